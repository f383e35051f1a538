"""Regression cases: a source, and what its translation must be or hold."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from hanbridge.documents.decoding import decode
from hanbridge.documents.files import read_bytes
from hanbridge.errors import Fault, HanbridgeError, TableError
from hanbridge.languages import DEFAULT_TARGET, detect
from hanbridge.tables.schema import Many, Record, Text, format_version, one_of
from hanbridge.tables.store import MAX_FILE_BYTES
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import YamlFile
from hanbridge.translator import Translator

_TEXTS = Many(Text())
_CASE = Record(
    {"source": Text(), "right": _TEXTS, "must": _TEXTS, "must-not": _TEXTS, "style": Text()},
    required=("source",),
)
CASE_FILE = Record(
    {
        "format": Text(format_version),
        "pair": one_of("pair", "ja-ko", "ko-zh", "ja-zh"),
        "cases": Many(_CASE),
    },
    required=("format", "cases"),
)


@dataclass(frozen=True)
class Case:
    file: str
    line: int
    pair: str
    source: str
    right: tuple[str, ...]
    must: tuple[str, ...]
    must_not: tuple[str, ...]
    style: str | None

    def faults(self, output: str) -> list[str]:
        wrong = [f"expected: {' | '.join(self.right)}"] if self.right else []
        return [
            *(wrong if output not in self.right else []),
            *(f"missing:  {part}" for part in self.must if part not in output),
            *(f"unwanted: {part}" for part in self.must_not if part in output),
        ]


@dataclass(frozen=True)
class Result:
    case: Case
    output: str
    faults: list[str]

    def describe(self) -> str:
        lines = [f"source:   {self.case.source}", f"got:      {self.output}", *self.faults]
        return "\n  ".join([f"{self.case.file}:{self.case.line}: failed", *lines])


def find_cases(paths: Iterable[Path]) -> list[Case]:
    """The cases in the given files, and in every YAML file with `cases` in the given folders."""
    cases: list[Case] = []
    faults: list[Fault] = []
    for path in paths:
        for name in sorted(path.rglob("*.y*ml")) if path.is_dir() else [path]:
            file = YamlFile(str(name), decode(read_bytes(name, MAX_FILE_BYTES), str(name)))
            if name == path or any(key.value == "cases" for key, _ in file.root.pairs()):
                cases += _read(file)
                faults += file.faults
    if faults:
        raise TableError(faults)
    if not cases:
        raise HanbridgeError(f"no regression cases in {', '.join(map(str, paths))}")
    return cases


def _read(file: YamlFile) -> Iterator[Case]:
    content = CASE_FILE.read(file.root, file, Vocabulary({})) or {}
    for case in content.get("cases", ()):
        source = detect(case["source"]) or "ja"
        pair = content.get("pair", f"{source}-{DEFAULT_TARGET[source]}")
        right, must, must_not = (tuple(case.get(k, ())) for k in ("right", "must", "must-not"))
        if not (right or must or must_not):
            file.faults.append(Fault(file.name, case["line"], 1, "give right, must or must-not"))
        yield Case(
            file.name, case["line"], pair, case["source"], right, must, must_not, case.get("style")
        )


def run_cases(cases: Iterable[Case], tables: Sequence[Path] = ()) -> Iterator[Result]:
    translators: dict[tuple[str, str | None], Translator] = {}
    for case in cases:
        key = case.pair, case.style
        if key not in translators:
            translators[key] = Translator(*case.pair.split("-"), tables=tables, style=case.style)
        output = translators[key].translate(case.source)
        yield Result(case, output, case.faults(output))
