"""Reading rows of cells from CSV, TSV and xlsx, for documents and glossaries alike."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hanbridge.errors import HanbridgeError, import_extra, unknown

MAX_UNPACKED_BYTES = 500_000_000
HEADER_ROWS = 10  # a header may stand this far down, below a title


class SheetRow(NamedTuple):
    line: int
    cells: list[str]
    raw: str


class Sheet(NamedTuple):
    path: str  # inside the archive
    rows: list[list[str]]
    text_cells: dict[tuple[int, int], str]  # row and column of each text, and its address


def find_delimiter(text: str, candidates: str) -> str:
    """The one that most lines have; a tie goes to the earlier candidate."""
    if declared := re.match(r'"?sep=(.)', text):
        return declared[1]
    unquoted = re.sub(r'"[^"]*"', "", text[:50_000])
    lines = [line for line in unquoted.splitlines() if not line.startswith("#")]
    return max(candidates, key=lambda mark: sum(mark in line for line in lines))


def delimited_rows(text: str, delimiter: str, name: str) -> Iterator[SheetRow]:
    lines = io.StringIO(text, newline="").readlines()
    csv.field_size_limit(1 << 30)
    index = 0
    while index < len(lines):
        line, count = lines[index], 1
        cells = line.rstrip("\r\n").split(delimiter)
        if '"' in line and not line.startswith("#"):
            rest = (lines[i] for i in range(index, len(lines)))
            reader = csv.reader(rest, delimiter=delimiter, strict=True, skipinitialspace=False)
            try:
                cells, count = next(reader), reader.line_num
            except csv.Error as error:
                if delimiter != "\t":  # in TSV a quotation mark may well be just text
                    raise HanbridgeError(f"{name}:{index + 1}: not valid CSV: {error}") from None
        yield SheetRow(index + 1, cells, "".join(lines[index : index + count]))
        index += count


def workbook_sheets(data: bytes, name: str, values: bool = False) -> list[Sheet]:
    """The sheets of an xlsx file. With `values`, formulas give their last result."""
    openpyxl = import_extra("openpyxl", "formats")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise HanbridgeError(f"{name}: unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values)
            sheets = []
            for page in book.worksheets:
                page.reset_dimensions()  # files often misstate their size
                sheet = Sheet(page._worksheet_path, [], {})
                for number, cells in enumerate(page.iter_rows()):
                    sheet.rows.append(["" if c.value is None else str(c.value) for c in cells])
                    for column, cell in enumerate(cells):
                        if cell.value and cell.data_type == "s":
                            sheet.text_cells[number, column] = cell.coordinate
                sheets.append(sheet)
    except HanbridgeError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise HanbridgeError(f"{name}: not a valid xlsx file: {error}") from None
    return sheets


def chosen_columns(
    rows: Sequence[Sequence[str]], wanted: Sequence[str], name: str
) -> tuple[set[int] | None, int]:
    """The columns that names, numbers or letters mean (None for all), and the first data row."""
    if not wanted:
        return None, 0
    top = [[cell.strip().casefold() for cell in row] for row in rows[:HEADER_ROWS]]
    width = max(map(len, rows), default=0)
    columns, first = set(), 0
    for column in wanted:
        key = column.strip().casefold()
        header = next((number for number, row in enumerate(top) if key in row), None)
        if key.isdecimal():
            index = int(key) - 1
        elif header is not None:
            index, first = top[header].index(key), max(first, header + 1)
        elif re.fullmatch("[A-Z]{1,2}", column):
            index = sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(column))) - 1
        else:
            headers = [cell for row in rows[:1] for cell in row if cell]
            raise HanbridgeError(f"{name}: {unknown('column', column, headers)}")
        if rows and not 0 <= index < width:
            raise HanbridgeError(f"{name}: there is no column {column}; it has {width}")
        columns.add(index)
    return columns, first
