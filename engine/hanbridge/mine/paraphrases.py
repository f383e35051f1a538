"""Paraphrases under a bilingual context, after Hwang, Kim and Park."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import permutations, product

from hanbridge.lang.ko.pieces import DICTIONARY_ENDING
from hanbridge.mine.projection import Relation

LARGEST_SET = 4
ROLES = ("korean modifier", "korean head", "other modifier", "other head")
Sets = tuple[tuple[str, ...], ...]  # the phrases for each of the four roles


@dataclass
class Generalised:
    """A dependency pattern whose phrases are sets of paraphrases. Each is the others' context."""

    members: list[Relation] = field(default_factory=list)

    @property
    def sets(self) -> Sets:
        """The phrases of each role, the most frequent first."""
        counts = (Counter(str(m[role]) for m in self.members) for role in range(len(ROLES)))
        return tuple(tuple(phrase for phrase, _ in count.most_common()) for count in counts)

    def __str__(self) -> str:
        phrases = ["{" + "|".join(s) + "}" if len(s) > 1 else s[0] for s in self.sets]
        return str(Relation(phrases[0], phrases[1], phrases[2], phrases[3], *self.members[0][4:]))


def generalise(relations: Iterable[Relation]) -> list[Generalised]:
    """Merge patterns that differ in one phrase only, again and again, until nothing changes.

    Two relations with the same translation are paraphrases (equation 1); if they also share one
    phrase, so are their other phrases (equation 2). In the next round a set counts as shared if
    any of its phrases is, which is the paper's replacing of a phrase by its set.
    """
    groups: dict[Relation, Generalised] = {}
    for relation in relations:
        groups.setdefault(relation, Generalised()).members.append(relation)
    patterns = sorted(groups.values(), key=lambda pattern: -len(pattern.members))
    while len(merged := _merge(patterns)) < len(patterns):
        patterns = merged
    return sorted(patterns, key=lambda pattern: (-len(pattern.members), pattern.members[0]))


def _merge(patterns: list[Generalised]) -> list[Generalised]:
    merged: list[Generalised] = []
    by_context: dict[tuple[object, ...], Generalised] = {}
    for pattern in patterns:
        sets = pattern.sets
        keys = [
            (free, *context, *pattern.members[0][len(ROLES) :])
            for free in range(len(ROLES))
            for context in product(*sets[:free], *sets[free + 1 :])
        ]
        partners = (by_context[key] for key in keys if key in by_context)
        home = next((p for p in partners if all(map(_may_unite, p.sets, sets))), None)
        if home is None:
            merged.append(home := Generalised())
        home.members += pattern.members
        for key in keys:
            by_context.setdefault(key, home)
    return merged


def _may_unite(one: tuple[str, ...], other: tuple[str, ...]) -> bool:
    """Large sets come from chains of wrong links, and a phrase within another from a lost word."""
    phrases = {*one, *other}
    nested = any(a in b for a, b in permutations((p.replace(" ", "") for p in phrases), 2))
    kinds = {phrase.endswith(DICTIONARY_ENDING) for phrase in phrases}
    return len(phrases) <= LARGEST_SET and not nested and len(kinds) == 1


def ratios(patterns: Sequence[Generalised]) -> tuple[float, float]:
    """The share of patterns that generalising saves, and how many times as many it covers."""
    distinct = max(1, sum(len(set(pattern.members)) for pattern in patterns))
    covered = sum(math.prod(map(len, pattern.sets)) for pattern in patterns)
    return 1 - len(patterns) / distinct, covered / distinct


def pivot_sets(relations: Iterable[Relation], korean: bool) -> dict[str, list[str]]:
    """The baseline without context: all phrases of one language that share a translation."""
    sets: dict[str, dict[str, None]] = {}
    for r in relations:
        for pair in r.pairs:
            phrase, pivot = pair if korean else pair[::-1]
            sets.setdefault(pivot, {})[phrase] = None
    return {pivot: list(phrases) for pivot, phrases in sets.items() if len(phrases) > 1}
