"""Compiling the files of one layer. Imported only when the cache cannot serve."""

from collections.abc import Mapping
from typing import Any

from hanbridge.documents.decoding import decode
from hanbridge.errors import Fault, TableError
from hanbridge.tables import vocabulary as names
from hanbridge.tables.entries import context_of, entry_rows, pattern_rows, row_of
from hanbridge.tables.layer import Layer
from hanbridge.tables.lexicon import lexicon_rows
from hanbridge.tables.merging import merge
from hanbridge.tables.rows import Row
from hanbridge.tables.sections import SECTIONS, TABLE
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import YamlFile


def compile_layer(files: Mapping[str, bytes], pair: str, below: Vocabulary) -> Layer:
    """Validate `files` (name and content) and compile them, or raise all their faults."""
    faults: list[Fault] = []
    texts = {name: decode(data, name, pair.split("-")) for name, data in files.items()}
    tables = []
    for name, text in texts.items():
        if not name.lower().endswith(".tsv"):
            try:
                tables.append(YamlFile(name, text))
            except TableError as error:
                faults += error.faults
    tables = [table for table in tables if _serves(table, pair)]
    vocabulary = _vocabulary(tables, below)
    rows: list[Row] = []
    sections: dict[str, Any] = {}
    for table in tables:
        content = TABLE.read(table.root, table, vocabulary) or {}
        faults += table.faults
        for entry in content.pop("entries", ()):
            rows += entry_rows(entry, vocabulary, faults)
        rows += pattern_rows(content, faults)
        sections = merge(_plain(content), sections)
    for name, text in texts.items():
        if name.lower().endswith(".tsv"):
            rows += lexicon_rows(name, text, vocabulary, faults)
    if faults:
        raise TableError(faults)
    return Layer.build(rows, sections)


def _serves(table: YamlFile, pair: str) -> bool:
    """Whether a file is a table of this pair, and not regression cases or another pair's."""
    top = {str(key.value): value.value for key, value in table.root.pairs()}
    other_pair = top.get("pair") in ("ja-ko", "ko-zh") and top["pair"] != pair
    return bool(table.root.value) and "cases" not in top and not other_pair


def _vocabulary(tables: list[YamlFile], below: Vocabulary) -> Vocabulary:
    """Collect declared names first, so that a file may use names from any other."""
    sections = below.sections
    for table in tables:
        for key, value in table.root.pairs():
            if key.value == "features":
                found: Any = {str(name.value): {} for name, _ in value.pairs()}
            elif key.value in names.SECTIONS:
                found = SECTIONS[str(key.value)].read(value, table, below)
            else:
                continue
            sections = merge(sections, {str(key.value): found})
        table.faults.clear()  # they are found again when the whole file is read
    return Vocabulary(sections)


def _plain(content: dict[str, Any]) -> dict[str, Any]:
    """Give the sections that hold contexts the form in which the engine tests them."""
    plain = {name: value for name, value in content.items() if name in SECTIONS}
    for name in ("corrections", "guesses"):
        for record in plain.get(name, ()):
            record["context"] = context_of(record)
    for row in plain.get("attachments", ()):
        for rule in row["heads"]:  # these two are costly to work out, so only on demand
            rule["asks"] = any(names & {"expecting", "alike"} for names, _ in rule["head"])
    if "roles" in plain:
        plain["roles"] = {
            role: [context_of(record) for record in records]
            for role, records in plain["roles"].items()
        }
    if "closings" in plain:
        plain["closings"] = [tuple(row_of(record, {})) for record in plain["closings"]]
    return plain
