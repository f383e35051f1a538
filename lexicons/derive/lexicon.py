"""Reading the written lexicon and writing derived batches beside it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from lexicons.derive import hangul
from lexicons.derive.files import ROOT, data_words

PAIR = ROOT / "lexicons/ja-ko"
COLUMNS = ("word", "pos", "target", "class", "verb", "adjective")
# The surest method first: a spelling goes to the first batch that has it.
METHODS = ("locales", "sino", "compounds", "cjk_names", "loans", "foreign_names", "mined")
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


@cache
def written() -> dict[str, Row]:
    """The first written row of each spelling."""
    return {row.word: row for row in reversed(list(read(PAIR.glob("written/*.tsv"))))}


def batches(method: str) -> list[Path]:
    return list(PAIR.glob(f"derived/{method.replace('_', '-')}*.tsv"))


def known_before(method: str) -> dict[str, Row]:
    """The written rows and those of the surer methods."""
    earlier = METHODS[: METHODS.index(method)]
    return {row.word: row for each in earlier for row in read(batches(each))} | written()


@cache
def _classes_by_ending() -> dict[str, str]:
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for row in written().values():
        if row.pos == "noun" and row.semantic_class and not row.verb and len(row.word) > 1:
            votes[row.word[-1]][row.semantic_class] += 1
    return {
        ending: usual
        for ending, counts in votes.items()
        for usual, count in counts.most_common(1)
        if count >= max(MIN_EXAMPLES, MIN_AGREEMENT * counts.total())
    }


def class_by_ending(word: str) -> str:
    """The class that written nouns ending in the same character nearly always have."""
    return _classes_by_ending().get(word[-1], "")


def write(method: str, origin: str, rows: Iterable[Row]) -> None:
    """Replace a method's batches with those of its spellings that nothing surer has."""
    taken = set(known_before(method)) | data_words("rejected.txt")
    lines = []
    for row in rows:
        spellings = [each for each in dict.fromkeys(row.word.split("|")) if each not in taken]
        if spellings and all(map(hangul.WORD.fullmatch, row.target.split(" "))):
            taken.update(spellings)
            lines.append("\t".join(("|".join(spellings), *row[1:])).rstrip("\t") + "\n")
    lines.sort()
    for path in batches(method):
        path.unlink()
    header = f"# format: 1\n# origin: derived; {origin}; CC BY-SA 4.0\n" + "\t".join(COLUMNS) + "\n"
    count = len("".join(lines).encode()) // MAX_BYTES + 1
    for index in range(count):
        name = method.replace("_", "-") + (f"-{index + 1}" if count > 1 else "")
        part = lines[index * len(lines) // count : (index + 1) * len(lines) // count]
        (PAIR / f"derived/{name}.tsv").write_bytes((header + "".join(part)).encode())
    print(f"{method}: {len(lines)} rows")
