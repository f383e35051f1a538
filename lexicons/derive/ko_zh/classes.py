"""The class of a Chinese noun, by the example of the written rows."""

from collections import Counter, defaultdict
from functools import cache

from lexicons.derive.batches import Row, usual_classes
from lexicons.derive.ko_zh import lexicon


def _examples() -> list[Row]:
    rows = lexicon.written.values()
    return [r for r in rows if r.pos == "noun" and r.semantic_class not in ("", "PERSON_NAME")]


@cache
def _by_word() -> dict[str, str]:
    votes: dict[str, Counter[str]] = defaultdict(Counter)
    for row in _examples():
        votes[row.target][row.semantic_class] += 1
    return {word: counts.most_common(1)[0][0] for word, counts in votes.items() if len(word) > 1}


@cache
def _by_ending() -> dict[str, str]:
    return usual_classes((row.target[-1], row.semantic_class) for row in _examples())


def of(target: str) -> str:
    """That of the same word, else of its last two characters, else of its last one."""
    return _by_word().get(target) or _by_word().get(target[-2:]) or _by_ending().get(target[-1], "")
