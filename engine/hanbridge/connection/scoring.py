"""Testing contexts and choosing among rows, after Kim and Lee (2004).

Each field of a context earns its weight or rules the row out, so a row that holds always has
the same score. Rows are therefore ranked once, and the first that holds is the winner.
"""

from collections.abc import Iterable, Sequence

from hanbridge.connection.rulesets import Ranked, RuleSet
from hanbridge.morpheme import Morpheme, Tags
from hanbridge.tables.rows import Context, Neighbour, Row
from hanbridge.trace import Candidate, is_guess

BOUNDARY: Tags = frozenset({"boundary"})
RULED_OUT = -1


def fits(neighbour: Neighbour, tags: Tags) -> bool:
    for alternatives, denied in neighbour:  # noqa: SIM110 (a generator is much slower)
        if alternatives.isdisjoint(tags) != denied:
            return False
    return True


def rank(rows: Iterable[Row]) -> list[Row]:
    """Later layers first; then the highest score; then the earlier row; representatives last."""
    return sorted(rows, key=lambda row: (-row.layer, not row.context, -row.score))


class Neighbours:
    """The morphemes of a sentence, as contexts see them."""

    def __init__(self, morphemes: list[Morpheme]) -> None:
        self.morphemes = morphemes

    def holds(self, context: Context, first: int, last: int) -> bool:
        """Whether a context holds round the morphemes from `first` to `last`."""
        morphemes = self.morphemes
        for slot, neighbours in context:
            if slot == "self":
                if not fits(neighbours[0], morphemes[last].tags):
                    return False
            elif slot == "before":
                index = first - len(neighbours)
                for neighbour in neighbours:
                    if not fits(neighbour, morphemes[index].tags if index >= 0 else BOUNDARY):
                        return False
                    index += 1
            elif slot == "after":
                if not self.follows(neighbours, last + 1):
                    return False
            elif not self.distant(slot, neighbours, first, last):
                return False
        return True

    def follows(self, neighbours: Sequence[Neighbour], index: int) -> bool:
        morphemes = self.morphemes
        for neighbour in neighbours:
            if not fits(neighbour, morphemes[index].lead if index < len(morphemes) else BOUNDARY):
                return False
            index += 1
        return True

    def distant(self, slot: str, neighbours: Sequence[Neighbour], first: int, last: int) -> bool:
        """Contexts beyond the adjacent words. Subclasses add those that need structure."""
        return slot == "sentence" and any(
            self.follows(neighbours, index)
            for index in range(len(self.morphemes))
            if not first <= index <= last
        )

    def first_holding(self, rules: RuleSet, first: int, last: int, mask: int = -1) -> int:
        """The first of the rules in `mask` for which `holds` is true, or -1."""
        morphemes = self.morphemes
        mask &= rules.own[morphemes[last].tags]
        for distance, tests in rules.before:
            if mask & tests.demanding:
                mask &= tests[morphemes[first - distance].tags if first >= distance else BOUNDARY]
        for distance, tests in rules.after:
            if mask & tests.demanding:
                index = last + distance
                mask &= tests[morphemes[index].lead if index < len(morphemes) else BOUNDARY]
        if mask & -mask & rules.distant:
            mask = self.narrow(rules, first, last, mask)
        while mask:
            number = (mask & -mask).bit_length() - 1
            if not rules.rest[number] or self.holds(rules.rest[number], first, last):
                return number
            mask &= mask - 1
        return -1

    def narrow(self, rules: RuleSet, first: int, last: int, mask: int) -> int:
        """Drop rules whose distant contexts cannot hold, where that is quick to see."""
        return mask

    def choose(self, ranked: Ranked, first: int, last: int) -> Row | None:
        if ranked.rules is None:
            return ranked.rows[0] if ranked.rows else None
        number = self.first_holding(ranked.rules, first, last)
        return ranked.rows[number] if number >= 0 else None

    def explain(self, rows: Sequence[Row], index: int, used: Row, method: str) -> list[Candidate]:
        """Every row of a word with its score, in the order of the files, and any guess."""
        place = (used.file, used.line, used.context)
        candidates = []
        for row in sorted(rows, key=lambda r: (-r.layer, not r.context, r.file, r.line)):
            chosen = (row.file, row.line, row.context) == place
            score = row.score if chosen or self.holds(row.context, index, index) else RULED_OUT
            candidates.append(
                Candidate(row.context_text, row.target, score, row.file, row.line, chosen)
            )
        if is_guess(method):
            candidates.append(Candidate(f"guess: {method}", used.target, 0, *place[:2], True))
        return candidates
