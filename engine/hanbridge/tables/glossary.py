"""Reading a glossary: a sheet of terms, as people and spreadsheets save it."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from hanbridge.documents.decoding import decode
from hanbridge.documents.sheets import (
    HEADER_ROWS,
    SheetRow,
    delimited_rows,
    find_delimiter,
    workbook_sheets,
)
from hanbridge.errors import Fault, NotationError
from hanbridge.languages import SCRIPTS
from hanbridge.tables import values
from hanbridge.tables.rows import Row
from hanbridge.tables.schema import format_version
from hanbridge.tables.vocabulary import Vocabulary

HEADER = ("source", "target", "pos", "class", "note")
FORMULA = re.compile(r"'*[=+\-@#]")  # a spreadsheet would run such a cell; # starts a comment
_INVISIBLE = re.compile("[\x00\u200b\u2060\ufeff]")


class Term(NamedTuple):
    source: str
    target: str
    pos: str = ""
    semantic_class: str = ""
    note: str = ""


class Placed(NamedTuple):
    """A term with its row, and the column of each of its fields."""

    term: Term
    row: SheetRow
    columns: Mapping[str, int]

    def fault(self, name: str, field: str, cause: str) -> Fault:
        index = self.columns.get(field, 0)
        raw = self.row.raw.rstrip("\r\n").partition("\n")[0]
        skipped = sum(len(cell) + 1 for cell in self.row.cells[:index])
        cell = self.row.cells[index] if index < len(self.row.cells) else ""
        return Fault(name, self.row.line, max(raw.find(cell, skipped), skipped) + 1, cause, raw)


def read_terms(
    name: str,
    data: bytes,
    pair: str,
    names: Mapping[str, Any],
    faults: list[Fault],
    encoding: str | None = None,
) -> Iterator[Placed]:
    """The terms of a glossary. `names` is the `glossary` section of the tables."""
    if name.lower().endswith((".xlsx", ".xlsm")) or data.startswith(b"PK\x03\x04"):
        sheets = [
            [SheetRow(n, cells, "\t".join(cells)) for n, cells in enumerate(sheet.rows, 1)]
            for sheet in workbook_sheets(data, name, values=True)
        ]
    else:
        text = decode(data, name, pair.split("-"), encoding)
        delimiter = find_delimiter(text, ",;\t" if name.lower().endswith(".csv") else "\t,;")
        sheets = [list(delimited_rows(text, delimiter, name))]
    for rows in sheets:
        yield from _sheet_terms(name, rows, pair, names, faults)


def _sheet_terms(
    name: str, rows: list[SheetRow], pair: str, names: Mapping[str, Any], faults: list[Fault]
) -> Iterator[Placed]:
    for row in rows[:1]:
        if stated := re.match(r'"?# format: *(\w+)', row.raw):
            try:
                format_version(stated[1], Vocabulary({}))
            except NotationError as error:
                faults.append(Fault(name, 1, stated.start(1) + 1, str(error), row.raw.rstrip()))
    rows = [
        r for r in rows if any(map(_clean, r.cells)) and not re.match(r'"?(#|sep=)', r.raw.lstrip())
    ]
    columns, first = _header(rows, pair, names["columns"])
    for index, row in enumerate(rows[first:]):
        cells = [_clean(cell) for cell in row.cells]
        term = Term(
            *(cells[columns[f]] if columns.get(f, len(cells)) < len(cells) else "" for f in HEADER)
        )
        placed = Placed(term, row, columns)
        if term.source and term.target:
            yield placed
        elif len(cells) == 1 and (index or first or len(rows) == 1):
            if len(rows) == 1 or re.search(r"[\s=,;→]", term.source):
                cause = "this row has one cell; separate source and target as the other rows do"
                faults.append(placed.fault(name, "source", cause))
        elif term.target:
            faults.append(placed.fault(name, "source", "the source is empty"))
        # A source without a target is a title, or is yet to be filled in.


def _clean(cell: str) -> str:
    cell = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", cell)).split())
    return cell[1:] if cell.startswith("'") and FORMULA.match(cell) else cell


def _header(
    rows: Sequence[SheetRow], pair: str, aliases: Mapping[str, list[str]]
) -> tuple[dict[str, int], int]:
    """The column of each field, and the index of the first row of terms."""
    meaning = {alias.casefold(): field for field, names in aliases.items() for alias in names}
    by_language = dict(zip(pair.split("-"), HEADER, strict=False))
    for number, row in enumerate(rows[:HEADER_ROWS]):
        fields = [
            meaning.get(unicodedata.normalize("NFKC", _clean(c)).casefold(), "") for c in row.cells
        ]
        if sum(map(bool, fields)) < 2:
            continue
        columns: dict[str, int] = {}
        for index, field in enumerate(fields):
            columns.setdefault(by_language.get(field, field), index)
        for missing, languages in (("source", ("ja", "ko")), ("target", ("zh", "ko"))):
            other = next((columns[x] for x in languages if x in columns), None)
            if missing not in columns and other is not None:
                columns[missing] = other  # the other pair's glossary, whose rows will not fit
        if "source" in columns and "target" in columns:
            return columns, number + 1
    return {"source": 0, "target": 1, "note": 2}, 0


def glossary_rows(
    name: str,
    terms: Sequence[Placed],
    pair: str,
    names: Mapping[str, Any],
    vocabulary: Vocabulary,
    faults: list[Fault],
) -> Iterator[Row]:
    """The rows of those terms whose source is in the pair's source language."""
    aliases = {alias.casefold(): pos for pos, words in names["pos"].items() for alias in words}
    guesses = [(re.compile(pattern), pos) for pattern, pos in names["guesses"].items()]
    for placed in terms:
        source, target, pos, semantic_class, note = placed.term
        korean = SCRIPTS["ko"].search(source) is not None
        if korean != (pair == "ko-zh") and (korean or SCRIPTS["ja"].search(source)):
            continue
        if not korean and pair == "ko-zh" and SCRIPTS["ko"].search(target):
            continue
        # Text is normalised before it is analysed, so its terms must be as well.
        source = re.sub("[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a\uff61-\uff9f]+", _narrow, source)
        pos = aliases.get(pos.casefold(), pos.lower())
        pos = pos or next((p for shape, p in guesses if shape.search(f"{source} > {target}")), "")
        field = "pos"
        try:
            values.part_of_speech(pos, vocabulary)
            field = "class"
            semantic_class = values.semantic_class(semantic_class.upper(), vocabulary)
            field = "target"
            inflects = pos in ("verb", "adjective")
            target = values.target(target, vocabulary, pos) if inflects else target
        except NotationError as error:
            faults.append(placed.fault(name, field, str(error)))
            continue
        plain = pos not in ("verb", "adjective", "suffix", "prefix", "counter", "particle")
        yield Row(
            source, pos, target, name, placed.row.line, semantic_class, literal=plain, note=note
        )


def _narrow(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0])
