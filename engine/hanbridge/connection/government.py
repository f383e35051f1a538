"""Which predicate governs a phrase, and which phrases a predicate has, without a full parse.

Japanese puts a predicate after all its phrases, so the next predicate is mostly the right one.
The `roles` table says what counts as a predicate, and where that guess fails.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from hanbridge.connection.rulesets import RuleSet
from hanbridge.connection.scoring import Neighbours, fits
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
        roles: dict[str, list[Context]] = tables.section("roles")
        self.rules = RuleSet([context for contexts in roles.values() for context in contexts])
        self.bits: dict[str, int] = defaultdict(int)  # the rules of each role
        self.unconditional = 0  # the rules that look at the word alone
        pairs = ((role, context) for role, contexts in roles.items() for context in contexts)
        for number, (role, context) in enumerate(pairs):
            self.bits[role] |= 1 << number
            self.unconditional |= all(slot == "self" for slot, _ in context) << number
        self.unmarked = {
            key: frozenset(map(word_tag, cases))
            for key, cases in tables.section("unmarked-cases").items()
        }

    def view(self, morphemes: list[Morpheme]) -> "Clauses":
        return Clauses(morphemes, self)


class Clauses(Neighbours):
    def __init__(self, morphemes: list[Morpheme], roles: Roles) -> None:
        self.morphemes = morphemes
        self._roles = roles
        self._heads: dict[int, int | None] = {}
        self._arguments: dict[int, list[Argument]] = {}

    def has_role(self, role: str, index: int) -> bool:
        roles = self._roles
        mask = roles.rules.own[self.morphemes[index].tags] & roles.bits[role]
        if not mask or mask & roles.unconditional:
            return bool(mask)
        return self.first_holding(roles.rules, index, index, mask) >= 0

    def narrow(self, rules: RuleSet, first: int, last: int, mask: int) -> int:
        if mask & rules.head.demanding:
            head = self.head(last)
            mask &= ~rules.head.demanding if head is None else rules.head[self.morphemes[head].tags]
        if mask & rules.argument.demanding:
            possible = ~rules.argument.demanding
            for argument in self.arguments(first, last):
                possible |= rules.argument[self.morphemes[argument.noun].tags]
            mask &= possible
        return mask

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
        possible, predicates = self._roles.rules.own, self._roles.bits["predicate"]
        for later in range(index + 1, min(len(self.morphemes), index + _REACH)):
            tags = self.morphemes[later].tags
            if "symbol" in tags:
                depth += ("symbol.open" in tags) - ("symbol.close" in tags)
                if depth < 0 or (not depth and "symbol.period" in tags):
                    return None
            elif (
                not depth
                and possible[tags] & predicates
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
        for argument in self.arguments(first, last):
            if fits(neighbours[0], self.morphemes[argument.noun].tags) and (
                len(neighbours) == 1 or fits(neighbours[1], argument.cases)
            ):
                return argument
        return None

    def arguments(self, first: int, last: int) -> list[Argument]:
        while first > 0 and "auxiliary" in self.morphemes[first].tags:
            first = last = first - 1  # an auxiliary has the phrases of its predicate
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
            if "particle.conjunctive" in morpheme.tags and index < start - 1:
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
        promoted = unmarked.get("promoted", NO_TAGS)
        promotes = last + 1 < len(morphemes) and self.has_role("promoting", last + 1)
        if promotes and not promoted <= marked:
            found = [
                a._replace(cases=a.cases | promoted) if a.cases & promoted else a for a in found
            ]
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
