"""The compiled form of verb patterns and transfer patterns."""

from typing import NamedTuple

from hanbridge.tables.rows import Neighbour

KINDS = ("adjuncts", "noun-phrases", "focus", "auxiliaries", "endings", "links")
VERB = "verb-pattern"
USES = ("at", "classifier", "number")
TAGS = {"v": "action", "a": "quality"}  # the short names of traits in targets


class Slot(NamedTuple):
    variable: str  # empty for the fixed word of an idiom
    test: Neighbour
    weight: int
    cases: frozenset[str]  # empty for a word without a particle
    optional: bool


class Part(NamedTuple):
    """One item of a pattern's output."""

    kind: str  # variable, text, feature or place
    text: str
    tags: tuple[str, ...] = ()
    place: str = ""
    group: int = 0  # parts in brackets share a number, and vanish with their variable


def pattern_key(kind: str, word: str) -> str:
    """Patterns share the trie with entries, under keys that no text can spell."""
    return f"\x01{kind}\x01{''.join(word.split())}"


def pattern_word(key: str) -> str:
    return key.rpartition("\x01")[2]
