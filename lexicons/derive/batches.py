"""Reading a pair's written lexicon and writing derived batches beside it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from lexicons.derive.files import ROOT, data_words

COLUMNS = ("word", "pos", "target", "class", "verb", "adjective")
MAX_BYTES = 1_400_000
MIN_EXAMPLES = 4
MIN_AGREEMENT = 0.75


class Row(NamedTuple):
    word: str  # spellings separated by |
    pos: str
    target: str
    semantic_class: str = ""
    verb: str = ""
    adjective: str = ""


def read(paths: Iterable[Path]) -> Iterator[Row]:
    """The rows of some batches, one for each spelling."""
    for path in sorted(paths):
        lines = path.read_text(encoding="utf-8").splitlines()
        header, *rows = (line.split("\t") for line in lines if line and line[0] != "#")
        for cells in rows:
            named = dict(zip(header, cells, strict=False))
            word, *rest = (named.get(column, "") for column in COLUMNS)
            yield from (Row(spelling, *rest) for spelling in word.split("|"))


def usual_classes(examples: Iterable[tuple[str, str]]) -> dict[str, str]:
    """From pairs of a word ending and a class, the class that each ending nearly always has."""
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for ending, semantic_class in examples:
        votes[ending][semantic_class] += 1
    return {
        ending: usual
        for ending, counts in votes.items()
        for usual, count in counts.most_common(1)
        if count >= max(MIN_EXAMPLES, MIN_AGREEMENT * counts.total())
    }


@dataclass
class Lexicon:
    pair: str
    methods: tuple[str, ...]  # the surest first: a spelling goes to the first batch that has it
    columns: tuple[str, ...]
    acceptable: Callable[[Row], bool]

    @property
    def folder(self) -> Path:
        return ROOT / "lexicons" / self.pair

    @cached_property
    def written(self) -> dict[str, Row]:
        """The first written row of each spelling."""
        return {row.word: row for row in reversed(list(read(self.folder.glob("written/*.tsv"))))}

    def batches(self, method: str) -> list[Path]:
        return list(self.folder.glob(f"derived/{method.replace('_', '-')}*.tsv"))

    def known_before(self, method: str) -> dict[str, Row]:
        """The written rows and those of the surer methods."""
        earlier = self.methods[: self.methods.index(method)]
        return {
            row.word: row for each in earlier for row in read(self.batches(each))
        } | self.written

    def write(self, method: str, origin: str, rows: Iterable[Row]) -> None:
        """Replace a method's batches with those of its spellings that nothing surer has."""
        taken = set(self.known_before(method)) | data_words(f"rejected-{self.pair}.txt")
        lines = []
        agrees: dict[str, bool] = {}
        for row in filter(self.acceptable, rows):
            spellings = [each for each in dict.fromkeys(row.word.split("|")) if each not in taken]
            if spellings:
                taken.update(spellings)
                lines.append("\t".join(("|".join(spellings), *row[1:])).rstrip("\t") + "\n")
            elif row.word in self.written:
                agrees.setdefault(row.word, self.written[row.word].target == row.target)
        self._save(method, origin, sorted(lines))
        score = f"{sum(agrees.values())} of {len(agrees)} written words get the written target"
        print(f"{self.pair} {method}: {len(lines)} rows; {score}")

    def _save(self, method: str, origin: str, lines: list[str]) -> None:
        for path in self.batches(method):
            path.unlink()
        header = f"# format: 1\n# origin: derived; {origin}; CC BY-SA 4.0\n"
        header += "\t".join(self.columns) + "\n"
        count = len("".join(lines).encode()) // MAX_BYTES + 1
        (self.folder / "derived").mkdir(exist_ok=True)
        for index in range(count):
            name = method.replace("_", "-") + (f"-{index + 1}" if count > 1 else "")
            part = lines[index * len(lines) // count : (index + 1) * len(lines) // count]
            (self.folder / f"derived/{name}.tsv").write_bytes((header + "".join(part)).encode())
