"""Validating and compiling the files of one layer. Imported only when the cache cannot serve."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from hanbridge.documents.decoding import decode
from hanbridge.errors import Fault, HanbridgeError, TableError
from hanbridge.tables import vocabulary as names
from hanbridge.tables.entries import context_of, entry_rows, pattern_rows, row_of
from hanbridge.tables.glossary import glossary_rows, read_terms
from hanbridge.tables.lexicon import is_lexicon, lexicon_rows
from hanbridge.tables.merging import merge
from hanbridge.tables.rows import Row
from hanbridge.tables.sections import SECTIONS, TABLE
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import YamlFile


@dataclass
class Compiled:
    """What is sound in a layer's files, and all that is not."""

    vocabulary: Vocabulary
    rows: list[Row] = field(default_factory=list)
    sections: dict[str, Any] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


def compile_files(files: Mapping[str, bytes], pair: str, below: Mapping[str, Any]) -> Compiled:
    """Compile `files` (name and content) over the merged sections of the layers `below`."""
    faults: list[Fault] = []
    tables = []
    sheets = {}
    for name, data in files.items():
        try:
            if name.lower().endswith((".yaml", ".yml")):
                tables.append(YamlFile(name, decode(data, name, pair.split("-"))))
            else:
                sheets[name] = data
        except HanbridgeError as error:
            faults += _faults(error, name)
    tables = [table for table in tables if _serves(table, pair)]
    result = Compiled(_vocabulary(tables, Vocabulary(below)), faults=faults)
    for table in tables:
        content = TABLE.read(table.root, table, result.vocabulary)
        for entry in content.pop("entries", None) or ():
            result.rows += entry_rows(entry, result.vocabulary, table)
        result.rows += pattern_rows(content, table)
        faults += sorted(table.faults, key=lambda fault: (fault.line, fault.column))
        result.sections = merge(_plain(content), result.sections)
    for name, data in sheets.items():
        try:
            _add_sheet(name, data, pair, below, result)
        except HanbridgeError as error:
            faults += _faults(error, name)
    return result


def _faults(error: HanbridgeError, name: str) -> list[Fault]:
    if isinstance(error, TableError):
        return error.faults
    place, _, cause = str(error).removeprefix(name).partition(" ")
    line = place.strip(":")
    return [Fault(name, int(line) if line.isdigit() else 1, 1, cause)]


def _add_sheet(
    name: str, data: bytes, pair: str, below: Mapping[str, Any], result: Compiled
) -> None:
    if name.lower().endswith(".tsv") and is_lexicon(text := decode(data, name, pair.split("-"))):
        result.rows += lexicon_rows(name, text, pair, result.vocabulary, result.faults)
        return
    terms = list(read_terms(name, data, pair, below["glossary"], result.faults))
    result.rows += glossary_rows(
        name, terms, pair, below["glossary"], result.vocabulary, result.faults
    )
    if terms and not result.rows:
        result.sections["without-terms"] = [name]


def _serves(table: YamlFile, pair: str) -> bool:
    """Whether a file is a table of this pair, and not regression cases or another pair's."""
    top = {str(key.value): value.value for key, value in table.root.pairs()}
    patterns = top.keys() & {"verb-patterns", "transfer-patterns"}
    own = top.get("pair", "ko-zh" if patterns else pair)
    other_pair = own in ("ja-ko", "ko-zh") and own != pair
    return bool(table.root.value) and not top.keys() & {"cases", "corpus"} and not other_pair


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
    plain = {name: value for name, value in content.items() if name in SECTIONS and value}
    for name in ("corrections", "guesses"):
        for record in plain.get(name, ()):
            record["context"] = context_of(record)
            record["context_text"] = row_of(record, {}).context_text
    if "roles" in plain:
        plain["roles"] = {
            role: [context_of(record) for record in records]
            for role, records in plain["roles"].items()
        }
    if "closings" in plain:
        plain["closings"] = [tuple(row_of(record, {})) for record in plain["closings"]]
    return plain
