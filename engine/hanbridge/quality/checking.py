"""Finding all faults of a folder, a glossary or the built-in data at once."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from hanbridge.documents.decoding import decode
from hanbridge.errors import Fault, HanbridgeError
from hanbridge.quality.cases import find_cases
from hanbridge.tables.compiler import compile_files
from hanbridge.tables.lints import dead_rows
from hanbridge.tables.merging import merge
from hanbridge.tables.store import PAIRS, Tables, built_in_sources, read_files, table_files


def check(paths: Sequence[Path]) -> tuple[list[Fault], int]:
    """The faults and the number of rows in `paths`, or without any in the built-in data."""
    faults: dict[str, list[Fault]] = {}
    places = set()
    for pair in PAIRS:
        layers = [table_files(path, pair) if path.is_dir() else [path] for path in paths]
        below: dict[str, Any] = Tables(pair).sections if paths else {}
        for layer in layers or [files for _, files in built_in_sources(pair)]:
            files = read_files(layer)
            compiled = compile_files(files, pair, below)
            below = merge(below, compiled.sections)
            dead = dead_rows(compiled.rows, compiled.vocabulary, homographs=pair == "ko-zh")
            lines = _Lines(files, pair)
            found = compiled.faults + [lines.fault(row.file, row.line, why) for row, why in dead]
            faults.setdefault(pair, []).extend(found)
            places |= {(row.file, row.line) for row in compiled.rows}
    cases = find_cases([path for path in paths if path.is_dir()]).faults
    found = [*faults["ja-ko"], *faults["ko-zh"], *cases]
    return sorted(set(found), key=lambda f: (f.file, f.line, f.column, f.cause)), len(places)


class _Lines:
    def __init__(self, files: Mapping[str, bytes], pair: str) -> None:
        self._files = files
        self._languages = pair.split("-")
        self._lines: dict[str, list[str]] = {}

    def fault(self, name: str, line: int, cause: str) -> Fault:
        if name not in self._lines:
            try:
                self._lines[name] = decode(self._files[name], name, self._languages).splitlines()
            except HanbridgeError:  # a workbook has no lines to show
                self._lines[name] = []
        text = "".join(self._lines[name][line - 1 : line])
        return Fault(name, line, len(text) - len(re.sub(r"^\s*(- )?", "", text)) + 1, cause, text)
