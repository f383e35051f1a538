"""Finding rows that load well but can never be chosen."""

from collections.abc import Iterable, Iterator, Sequence

from hanbridge.connection.scoring import rank
from hanbridge.morpheme import Tags
from hanbridge.tables.layer import key_of
from hanbridge.tables.patterns import VERB
from hanbridge.tables.rows import Context, Neighbour, Row, Test
from hanbridge.tables.vocabulary import Vocabulary


def dead_rows(
    rows: Iterable[Row], vocabulary: Vocabulary, homographs: bool
) -> Iterator[tuple[Row, str]]:
    """The rows of one layer that lose under each of their spellings, with the reason.

    With `homographs`, rows of different classes are meanings that a pattern can choose.
    """
    groups: dict[tuple[str, str, str], list[Row]] = {}
    for row in rows:
        if not row.off and not row.joins_only:
            groups.setdefault((key_of(row.word), row.pos, row.reading), []).append(row)
    verdicts: dict[tuple[str, int, str, str], tuple[Row, str]] = {}
    for group in groups.values():
        ranked = rank(group)
        for index, row in enumerate(ranked):
            cause = _cause(row, ranked[:index], vocabulary, homographs)
            place = (row.file, row.line, row.context_text, row.target)
            if not cause or place not in verdicts:
                verdicts[place] = row, cause
    return (verdict for verdict in verdicts.values() if verdict[1])


def _cause(row: Row, earlier: Sequence[Row], vocabulary: Vocabulary, homographs: bool) -> str:
    if any(_impossible(n, vocabulary) for _, ns in row.context for n in ns):
        return "this row can never win: it asks for what it also denies; drop one of the two"
    for other in earlier:
        where = f"{other.file}:{other.line}"
        if (other.file, other.line, other.target) == (row.file, row.line, row.target):
            continue
        if row.context == other.context:
            if not (homographs and not row.context and row.semantic_class != other.semantic_class):
                return f"duplicate of the row at {where}, which wins; remove one of them"
        elif other.context and row.pos != VERB and _covers(other.context, row.context, vocabulary):
            return (
                f"this row can never win: the row at {where} holds wherever it does, "
                "and scores as much; move it up or make it more specific"
            )
    return ""


def _above(name: str, vocabulary: Vocabulary) -> Tags:
    return vocabulary.class_tags(name) | vocabulary.pos_tags(name) | {name}


def _impossible(neighbour: Neighbour, vocabulary: Vocabulary) -> bool:
    denied = frozenset().union(*(names for names, no in neighbour if no))
    return any(
        not no and all(_above(n, vocabulary) & denied for n in names) for names, no in neighbour
    )


def _covers(wide: Context, narrow: Context, vocabulary: Vocabulary) -> bool:
    slots = dict(narrow)
    for slot, neighbours in wide:
        others = slots.get(slot, ())
        if len(others) < len(neighbours):
            return False
        aligned = others[-len(neighbours) :] if slot == "before" else others
        for neighbour, other in zip(neighbours, aligned, strict=False):
            if not all(any(_implies(o, test, vocabulary) for o in other) for test in neighbour):
                return False
    return True


def _implies(narrow: Test, wide: Test, vocabulary: Vocabulary) -> bool:
    if narrow[1] != wide[1]:
        return False
    small, large = (wide[0], narrow[0]) if wide[1] else (narrow[0], wide[0])
    return all(_above(name, vocabulary) & large for name in small)
