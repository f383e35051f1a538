"""Which predicate governs a phrase, and which phrases a predicate has, without a full parse.

Japanese puts a predicate after all its phrases, so the next predicate is mostly the right one.
The `roles` table says what counts as a predicate, and where that guess fails.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from hanbridge.connection.scoring import Neighbours, fits
from hanbridge.connection.words import own_tests_hold
from hanbridge.morpheme import NO_TAGS, Morpheme, Tags, word_tag
from hanbridge.tables.rows import Context, Neighbour
from hanbridge.tables.store import Tables

_REACH = 40  # morphemes


class Argument(NamedTuple):
    noun: int
    particle: int | None  # None for the noun that a clause modifies, and where it is left out
    cases: Tags


class Roles:
    """The `roles` and `unmarked-cases` tables."""

    def __init__(self, tables: Tables) -> None:
        self._roles: dict[str, list[Context]] = tables.section("roles")
        self.unmarked = {
            key: frozenset(map(word_tag, cases))
            for key, cases in tables.section("unmarked-cases").items()
        }
        self.possible: Callable[[Tags], dict[str, list[Context]]]
        self.possible = lru_cache(maxsize=1 << 16)(self._possible)

    def _possible(self, tags: Tags) -> dict[str, list[Context]]:
        found = {
            role: [context for context in contexts if own_tests_hold(context, tags)]
            for role, contexts in self._roles.items()
        }
        return {role: contexts for role, contexts in found.items() if contexts}

    def view(self, morphemes: list[Morpheme]) -> "Clauses":
        return Clauses(morphemes, self)


class Clauses(Neighbours):
    def __init__(self, morphemes: list[Morpheme], roles: Roles) -> None:
        self.morphemes = morphemes
        self._roles = roles
        self._heads: dict[int, int | None] = {}
        self._arguments: dict[int, list[Argument]] = {}

    def has_role(self, role: str, index: int) -> bool:
        for context in self._roles.possible(self.morphemes[index].tags).get(role, ()):
            if self.holds(context, index, index):
                return True
        return False

    def distant(self, slot: str, neighbours: Sequence[Neighbour], first: int, last: int) -> bool:
        if slot == "head":
            head = self.head(last)
            if head is None:
                return False
            return fits(neighbours[0], self.morphemes[head].tags) and self.follows(
                neighbours[1:], head + 1
            )
        if slot == "argument":
            return self.argument(neighbours, first, last) is not None
        return super().distant(slot, neighbours, first, last)

    def predicate_start(self, index: int) -> int:
        """The word that an auxiliary or light verb at `index` continues."""
        while index > 0 and self.has_role("bound", index):
            index -= 1
        return index

    def head(self, index: int) -> int | None:
        """The predicate that governs the phrase at `index`."""
        if index not in self._heads:
            self._heads[index] = self._find_head(index)
        return self._heads[index]

    def _find_head(self, index: int) -> int | None:
        depth = 0
        for later in range(index + 1, min(len(self.morphemes), index + _REACH)):
            tags = self.morphemes[later].tags
            if "symbol" in tags:
                depth += ("symbol.open" in tags) - ("symbol.close" in tags)
                if depth < 0 or (not depth and "symbol.period" in tags):
                    return None
            elif (
                not depth
                and self.has_role("predicate", later)
                and (
                    not self.has_role("modifier", later)
                    or (later == index + 1 and self.has_role("close-argument", index))
                )
            ):
                return later
        return None

    def argument(self, neighbours: Sequence[Neighbour], first: int, last: int) -> Argument | None:
        """The nearest phrase of the predicate that fits a noun and, if given, a particle."""
        while first > 0 and "auxiliary" in self.morphemes[first].tags:
            first = last = first - 1  # an auxiliary has the phrases of its predicate
        for argument in self.arguments(first, last):
            if fits(neighbours[0], self.morphemes[argument.noun].tags) and (
                len(neighbours) == 1 or fits(neighbours[1], argument.cases)
            ):
                return argument
        return None

    def arguments(self, first: int, last: int) -> list[Argument]:
        if first not in self._arguments:
            self._arguments[first] = self._find_arguments(first, last)
        return self._arguments[first]

    def _find_arguments(self, first: int, last: int) -> list[Argument]:
        morphemes, unmarked = self.morphemes, self._roles.unmarked
        found = []
        start = first - (first > 0 and self.has_role("light", first))
        modifier = self.has_role("modifier", last)
        if start and self.has_role("bare-argument", start - 1):
            found.append(Argument(start - 1, None, unmarked.get("none", NO_TAGS)))
        for index in range(start - 1, max(0, start - _REACH), -1):
            morpheme = morphemes[index]
            if modifier and (index < start - 1 or not self.has_role("close-argument", index)):
                break
            if "symbol.period" in morpheme.tags or (
                self.has_role("predicate", index) and not self.has_role("modifier", index)
            ):
                break
            if "particle" in morpheme.tags and (
                index == start - 1 or not self.has_role("link", index)
            ):
                cases = morpheme.tags | unmarked.get(morpheme.lemma, NO_TAGS)
                found.append(Argument(index - 1, index, cases))
        marked = NO_TAGS.union(*(morphemes[a.particle].tags for a in found if a.particle))
        found = [
            a._replace(cases=a.cases - (marked - morphemes[a.particle].tags)) if a.particle else a
            for a in found
        ]
        if last + 1 < len(morphemes) and self.has_role("promoting", last + 1):
            promoted = unmarked.get("promoted", NO_TAGS)
            found = (
                [a._replace(cases=a.cases | promoted) if a.cases & promoted else a for a in found]
                if not promoted <= marked
                else found
            )
        if (noun := self._modified_noun(last)) is not None:
            found.append(Argument(noun, None, unmarked.get("modified", NO_TAGS) - marked))
        return found

    def _modified_noun(self, last: int) -> int | None:
        index, count = last + 1, len(self.morphemes)
        while index < count and "auxiliary" in self.morphemes[index].tags:
            index += 1
        if index == count or not self.has_role("modified", index):
            return None
        while index + 1 < count and "noun" in self.morphemes[index + 1].tags:
            index += 1
        return index
