"""Turning the entries of a YAML table into rows."""

from collections.abc import Iterator, Mapping
from typing import Any

from hanbridge.errors import NotationError
from hanbridge.tables import values
from hanbridge.tables.patterns import KINDS, VERB, pattern_key
from hanbridge.tables.rows import Context, Row
from hanbridge.tables.sections import SLOTS
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import Node, YamlFile


def context_of(record: Mapping[str, Any]) -> Context:
    return tuple((slot, record[slot][0]) for slot in SLOTS if slot in record)


def row_of(record: Mapping[str, Any], entry: Mapping[str, Any]) -> Row:
    """The row of an entry or of one of its connections, still without its word."""
    slots = [slot for slot in SLOTS if slot in record]
    return Row(
        word="",
        pos=entry.get("pos", ""),
        target=record.get("target", ""),
        file=record["file"],
        line=record["line"],
        semantic_class=record.get("class", entry.get("class", "")),
        reading=entry.get("reading", ""),
        columns=tuple((name, record[name]) for name in values.COLUMNS if name in record),
        particles=record.get("particles", ()),
        context=context_of(record),
        context_text=", ".join(f"{slot}: {record[slot][2]}" for slot in slots),
        score=sum(record[slot][1] for slot in slots),
        consumes=tuple(record.get("consumes", ())),
        replaces=tuple(record.get("replaces", {}).items()),
        uses=record.get("uses", ""),
        premodifier=record.get("premodifier", ""),
        fixed=record.get("fixed", False),
        off=record.get("off", False),
    )


def entry_rows(entry: Mapping[str, Any], vocabulary: Vocabulary, file: YamlFile) -> Iterator[Row]:
    """The connection rows of an entry, then its representative, for each spelling."""
    connections = entry.get("connections", [])
    stands_alone = "target" in entry or entry.get("off") or "connections" not in entry
    for record in [*connections, entry] if stands_alone else connections:
        row = row_of(record, entry)
        try:
            _check(row, record, vocabulary)
        except NotationError as error:
            # The target's own line is at most a few below the row's first.
            near = list(enumerate(file.lines[row.line - 1 : row.line + 4], row.line))
            found = (
                (n, text.find(row.target) + 1)
                for n, text in near
                if row.target and row.target in text
            )
            file.report(Node("", *next(found, (row.line, record["column"]))), str(error))
            continue
        for word in entry["word"]:
            yield row._replace(word=word)


def pattern_rows(content: dict[str, Any], file: YamlFile) -> Iterator[Row]:
    """Take a table's verb and transfer patterns out of `content`, as rows."""
    for verb, patterns in content.pop("verb-patterns", {}).items():
        for row, name, line in patterns:
            if row.word != pattern_key(VERB, verb):
                place = Node("", line, file.lines[line - 1].find("-") + 3)
                file.report(place, f"this pattern is listed under {verb}, but has another verb")
            yield row._replace(file=name, line=line)
    transfer = content.pop("transfer-patterns", {})
    for kind in KINDS:
        for rows, name, line in transfer.get(kind, ()):
            yield from (row._replace(file=name, line=line) for row in rows)


def _check(row: Row, record: Mapping[str, Any], vocabulary: Vocabulary) -> None:
    if row.off:
        return
    if "target" not in record:
        raise NotationError("'target' is missing; write target: '' to drop the word")
    if row.target:
        values.target(row.target, vocabulary, row.pos)
    for side, _ in (*row.consumes, *row.replaces):
        if side == "argument" and side not in record:
            raise NotationError("this row changes an argument, so it needs an 'argument' context")
