"""Regular expressions from tables, compiled and run only for text that they could match.

Python takes milliseconds to compile a class such as all Hangul, and the tables have hundreds.
"""

import importlib
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

Regex = tuple[str, str]  # a pattern, and characters of which each match needs one (or none known)
_MOST_TRIGGERS = 200
compiled = cache(re.compile)


def with_triggers(pattern: str) -> Regex:
    try:
        # Not a public module, so any failure only costs the shortcut.
        tree = importlib.import_module("re._parser").parse(pattern)
        return pattern, "" if tree.state.flags & re.IGNORECASE else "".join(sorted(_needed(tree)))
    except Exception:
        return pattern, ""


def _needed(sequence: Iterable[tuple[Any, Any]]) -> set[str]:
    """The smallest set of characters that some part of a sequence cannot do without."""
    options = (_needed_by(str(kind), value) for kind, value in sequence)
    return min((o for o in options if 0 < len(o) <= _MOST_TRIGGERS), key=len, default=set())


def _needed_by(kind: str, value: Any) -> set[str]:
    if kind == "LITERAL":
        return {chr(value)}
    if kind == "RANGE" and value[1] - value[0] < _MOST_TRIGGERS:
        return set(map(chr, range(value[0], value[1] + 1)))
    if kind in ("IN", "BRANCH"):
        each = [_needed([item]) for item in value] if kind == "IN" else list(map(_needed, value[1]))
        return set().union(*each) if all(each) else set()
    if kind == "SUBPATTERN":
        return set() if value[1] & re.IGNORECASE else _needed(value[3])
    if kind == "ASSERT" or (kind.endswith("_REPEAT") and value[0]):
        return _needed(value[-1])
    return set()


class Regexes:
    """Patterns, each with a value such as its replacement."""

    def __init__(self, rows: Iterable[tuple[Regex, str]]) -> None:
        self._rows = [(pattern, frozenset(chars), value) for (pattern, chars), value in rows]

    def possible(self, chars: set[str]) -> Iterator[tuple[re.Pattern[str], str]]:
        """In order, those that may match a text of these characters, which may grow meanwhile."""
        for pattern, triggers, value in self._rows:
            if not triggers or not triggers.isdisjoint(chars):
                yield compiled(pattern), value

    def rewrite(self, text: str) -> str:
        """Apply each replacement to the result of the one before."""
        for pattern, triggers, replacement in self._rows:
            if not triggers or not triggers.isdisjoint(text):
                text = compiled(pattern).sub(replacement, text)
        return text
