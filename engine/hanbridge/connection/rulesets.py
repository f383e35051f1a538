"""Testing many contexts at once. Rules are bits of a number, the first rule the lowest.

Each test is indexed by the tags it names, so the cost goes with the tags of a word and not with
the number of rules; and what is worked out for one set of tags is kept.
"""

from collections.abc import Sequence

from hanbridge.morpheme import Tags
from hanbridge.tables.rows import Context, Neighbour, Row

_MOST_KEPT = 20_000
_ADJACENT = ("self", "before", "after")


class Tests(dict[Tags, int]):
    """`tests[tags]` has the bit of each neighbour that such a word fits."""

    def __init__(self, neighbours: Sequence[Neighbour]) -> None:
        self.everything = (1 << len(neighbours)) - 1
        self.demanding = 0  # the neighbours that have any test
        self._denied: dict[str, int] = {}
        # The n-th demand of each neighbour: who names which tag, and who has an n-th at all.
        self._named: list[dict[str, int]] = []
        self._having: list[int] = []
        for number, neighbour in enumerate(neighbours):
            bit, depth = 1 << number, 0
            for names, denied in neighbour:
                self.demanding |= bit
                index = self._denied
                if not denied:
                    if depth == len(self._named):
                        self._named.append({})
                        self._having.append(0)
                    index = self._named[depth]
                    self._having[depth] |= bit
                    depth += 1
                for name in names:
                    index[name] = index.get(name, 0) | bit

    def __missing__(self, tags: Tags) -> int:
        mask = self.everything
        for index, having in zip(self._named, self._having, strict=True):
            met = ~having
            for tag in index.keys() & tags:
                met |= index[tag]
            mask &= met
        for tag in self._denied.keys() & tags:
            mask &= ~self._denied[tag]
        if len(self) > _MOST_KEPT:
            self.clear()
        self[tags] = mask
        return mask

    def first(self, tags: Tags) -> int:
        """The index of the first neighbour that fits, or -1."""
        return lowest(self[tags])


class RuleSet:
    """A list of contexts, by the place that each test looks at."""

    def __init__(self, contexts: Sequence[Context]) -> None:
        slots = [dict(context) for context in contexts]

        def at(slot: str, index: int) -> Tests:
            own = (s.get(slot, ()) for s in slots)
            return Tests([ns[index] if -len(ns) <= index < len(ns) else () for ns in own])

        def reach(slot: str) -> range:
            return range(1, 1 + max((len(s.get(slot, ())) for s in slots), default=0))

        self.own = at("self", 0)
        self.before = [(distance, at("before", -distance)) for distance in reach("before")]
        self.after = [(distance, at("after", distance - 1)) for distance in reach("after")]
        self.head = at("head", 0)
        self.argument = at("argument", 0)
        # What each rule asks beyond the adjacent words, and the rules that ask any such thing.
        self.rest = [tuple(item for item in c if item[0] not in _ADJACENT) for c in contexts]
        self.distant = sum(1 << number for number, rest in enumerate(self.rest) if rest)


class Ranked:
    """The rows that compete for one word, best first."""

    __slots__ = ("default", "rows", "rules")

    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = rows
        self.default = _representative([row for row in rows if not row.context])
        # Nothing after the first row without a context can win.
        count = next((n + 1 for n, row in enumerate(rows) if not row.context), len(rows))
        plain = not rows or not rows[0].context
        self.rules = None if plain else RuleSet([row.context for row in rows[:count]])


def _representative(plain: Sequence[Row]) -> Row | None:
    """The first row, completed with the class and columns of those it covers."""
    if len(plain) < 2:
        return plain[0] if plain else None
    same = [row for row in plain if row.target == plain[0].target]
    return plain[0]._replace(
        semantic_class=next((r.semantic_class for r in plain if r.semantic_class), ""),
        columns=next((r.columns for r in same if r.columns), ()),
        particles=next((r.particles for r in same if r.particles), ()),
    )


def lowest(mask: int) -> int:
    """The index of the lowest bit, or -1."""
    return (mask & -mask).bit_length() - 1
