"""Gathering the terms of glossaries and table folders, for export."""

from collections.abc import Sequence
from pathlib import Path

from hanbridge.errors import Fault, TableError
from hanbridge.tables.compiler import compile_files
from hanbridge.tables.glossary import Term, read_terms
from hanbridge.tables.rows import Row
from hanbridge.tables.store import Tables, read_files, table_files


def collect(paths: Sequence[Path], languages: Sequence[str]) -> tuple[list[Term], int]:
    """The terms, and the number of rows that are none because they depend on a context."""
    pair = "-".join(languages)
    if languages[0] == "en":  # mined terms, which no translator loads
        faults: list[Fault] = []
        names = Tables("ja-ko").section("glossary")
        files = read_files(paths).items()
        terms = [
            p.term for name, data in files for p in read_terms(name, data, pair, names, faults)
        ]
        if faults:
            raise TableError(faults)
        return terms, 0
    tables = Tables(pair)
    rows: list[Row] = [] if paths else sorted(tables.all_rows(), key=lambda r: (r.file, r.line))
    for path in paths:
        files_of_path = read_files(table_files(path, pair) if path.is_dir() else [path])
        compiled = compile_files(files_of_path, pair, tables.sections)
        if compiled.faults:
            raise TableError(compiled.faults)
        rows += compiled.rows
    rows = [row for row in rows if not row.joins_only]
    plain = [row for row in rows if row.target and not row.context and not row.off]
    terms = [Term(r.word, r.target, r.pos, r.semantic_class, r.note) for r in plain]
    return terms, len(rows) - len(plain)
