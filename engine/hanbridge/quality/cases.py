"""Regression cases: a source, and what its translation must be or hold."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hanbridge.documents.decoding import decode
from hanbridge.errors import Fault, TableError
from hanbridge.languages import DEFAULT_TARGET, detect
from hanbridge.tables.sections import CASE_FILE
from hanbridge.tables.store import read_files, table_files
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import Node, YamlFile


@dataclass(frozen=True)
class Case:
    file: str
    line: int
    pair: str
    source: str
    right: tuple[str, ...] = ()
    must: tuple[str, ...] = ()
    must_not: tuple[str, ...] = ()
    style: str | None = None

    def faults(self, output: str) -> list[str]:
        wrong = [f"expected: {' | '.join(self.right)}"] if self.right else []
        return [
            *(wrong if output not in self.right else []),
            *(f"missing:  {part}" for part in self.must if part not in output),
            *(f"unwanted: {part}" for part in self.must_not if part in output),
        ]


@dataclass
class Suite:
    cases: list[Case] = field(default_factory=list)
    corpora: list[tuple[Path, str]] = field(default_factory=list)  # each with its pair, if stated
    faults: list[Fault] = field(default_factory=list)


def pair_of(text: str) -> str:
    source = detect(text) or "ja"
    return f"{source}-{DEFAULT_TARGET[source]}"


def find_cases(paths: Sequence[Path]) -> Suite:
    """The cases in the given files, and in each YAML file of cases in the given folders."""
    suite = Suite()
    for path in paths:
        files = (
            [f for f in table_files(path) if f.suffix.lower() in (".yaml", ".yml")]
            if path.is_dir()
            else [path]
        )
        for name, data in read_files(files).items():
            try:
                file = YamlFile(name, decode(data, name, ("ja", "ko")))
            except TableError as error:
                suite.faults += error.faults
                continue
            if not path.is_dir() or any(
                k.value in ("cases", "corpus") for k, _ in file.root.pairs()
            ):
                _read(file, suite)
                suite.faults += file.faults
    return suite


def _read(file: YamlFile, suite: Suite) -> None:
    content = CASE_FILE.read(file.root, file, Vocabulary({}))
    folder = Path(file.name).parent
    suite.corpora += [
        (folder / name, content.get("pair", "")) for name in content.get("corpus", ())
    ]
    for case in content.get("cases", ()):
        answers = [tuple(case.get(key, ())) for key in ("right", "must", "must-not")]
        if not any(answers):
            file.report(Node("", case["line"], case["column"]), "add right, must or must-not")
        pair = content.get("pair") or pair_of(case["source"])
        right, must, must_not = answers
        suite.cases.append(
            Case(
                file.name,
                case["line"],
                pair,
                case["source"],
                right,
                must,
                must_not,
                case.get("style"),
            )
        )
