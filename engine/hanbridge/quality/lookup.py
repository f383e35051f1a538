"""All the rows of a word, across the layers."""

from collections.abc import Iterator
from typing import NamedTuple

from hanbridge.connection.dictionary import Dictionary
from hanbridge.connection.scoring import rank
from hanbridge.stage import Stage
from hanbridge.tables.layer import key_of
from hanbridge.tables.patterns import KINDS, VERB, pattern_key
from hanbridge.tables.rows import USER, Row

_LAYERS = ("derived", "written", "tables")


class Found(NamedTuple):
    row: Row
    layer: str
    status: str


def lookup(word: str, stage: Stage) -> Iterator[Found]:
    """The rows of a word as written, and of its lemma if it is an inflected or variant form."""
    tables = stage.tables
    steps = [
        s for sentence in stage.translate(word, explain=True).sentences for s in sentence.steps
    ]
    heads = [step for step in steps if step.content]
    spellings = dict.fromkeys([word, *([heads[0].lemma] if len(heads) == 1 else [])])
    keys = [
        key for s in spellings for key in (key_of(s), *(pattern_key(k, s) for k in (VERB, *KINDS)))
    ]
    stored = [
        row
        for key in keys
        for level, layer in enumerate(tables.layers)
        for row in layer.rows(key, level)
        if not row.joins_only
    ]
    live = {(row.file, row.line) for key in keys for row in tables.rows(key)}
    dictionary = Dictionary(tables)
    seen = set()
    for row in rank(stored):
        if (place := (row.file, row.line, row.context_text)) in seen:
            continue
        seen.add(place)
        rivals = dictionary.lookup(row.word, row.word, row.pos or "noun", row.reading).rows
        winner = next((rival for rival in rivals if not rival.context), None)
        if row.pos == VERB:
            winner = next(
                (r for r in dictionary.lookup(word, word, "verb").rows if not r.context), None
            )
        if row.off:
            status = "switches off"
        elif place[:2] not in live:
            status = "switched off"
        elif winner and winner.layer > row.layer and not (row.pos == VERB and winner.layer < USER):
            status = "overridden"
        elif row.context:
            status = "wins where it fits"
        elif winner and (winner.file, winner.line) == place[:2]:
            status = "wins"
        else:
            status = "another meaning" if tables.pair == "ko-zh" else "overridden"
        yield Found(row, _LAYERS[row.layer] if row.layer < USER else "yours", status)
