"""Attaching each phrase to a later one, by the `attachments` table.

Korean is head-final, so a phrase can depend only on the next phrase or on one of that phrase's
heads. Going from right to left, each is decided once, and time stays near linear.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from hanbridge.connection.rulesets import Tests, lowest
from hanbridge.morpheme import NO_TAGS
from hanbridge.patterns.tree import Node
from hanbridge.tables.store import Tables

_MOST_CANDIDATES = 24
FALLBACK = "unparsed"


class Parser:
    def __init__(self, tables: Tables, expects: Callable[[Node, Node], bool]) -> None:
        rows = tables.section("attachments")
        self._phrases = Tests([row["phrase"] for row in rows])
        self._heads = [*(_Heads(row["heads"]) for row in rows), _Heads([])]
        self._expects = expects
        parents = tables.vocabulary.classes
        self._narrow_classes = frozenset(name for name in parents if parents.get(parents[name]))
        self._with = lru_cache(maxsize=1 << 15)(lambda tags, *names: tags.union(names))

    def parse(self, nodes: list[Node]) -> None:
        """Set each phrase's head and relation, and note both in the tags."""
        for node in nodes:
            if node.inner:
                self.parse(node.inner)
            for aside in node.asides:
                self.parse(aside.inner)
        for index in range(len(nodes) - 2, -1, -1):
            node = nodes[index]
            head, node.relation = self._attach(node, nodes[index + 1])
            node.head = head
            head.dependents.insert(0, node)
            node.tags = self._with(node.tags, f"as-{node.relation}")
            head.tags = self._with(head.tags, f"has-{node.relation}", "has-dependent")

    def _attach(self, node: Node, next_node: Node) -> tuple[Node, str]:
        heads = self._heads[self._phrases.first(node.tags)]
        classes = self._narrow_classes & node.tags if heads.asks else NO_TAGS
        best: tuple[float, Node, str] = (float("-inf"), next_node, FALLBACK)
        candidate: Node | None = next_node
        distance = 0
        while (
            candidate is not None and heads.top - distance > best[0] and distance < _MOST_CANDIDATES
        ):
            expecting = heads.asks and candidate.predicate and self._expects(candidate, node)
            state = self._with(
                candidate.tags,
                "" if distance else "next",
                "expecting" if expecting else "",
                "" if classes.isdisjoint(candidate.tags) else "alike",
            )
            if mask := heads.tests[state]:
                rule = heads.rules[lowest(mask)]
                if rule["score"] - distance > best[0]:
                    best = (rule["score"] - distance, candidate, rule["relation"])
            candidate, distance = candidate.head, distance + 1
        return best[1:]


class _Heads:
    """The possible heads of one kind of phrase."""

    def __init__(self, rules: list[dict[str, Any]]) -> None:
        self.rules = rules
        self.tests = Tests([rule["head"] for rule in rules])
        self.top = max((rule["score"] for rule in rules), default=0)
        # These two are costly to work out, so that is done only where a rule asks.
        self.asks = any(n & {"expecting", "alike"} for rule in rules for n, _ in rule["head"])
