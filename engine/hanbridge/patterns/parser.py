"""Attaching each phrase to a later one, by the `attachments` table.

Korean is head-final, so a phrase can depend only on the next phrase or on one of that phrase's
heads. Going from right to left, each is decided once, and time stays near linear.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from hanbridge.connection.scoring import fits
from hanbridge.morpheme import Tags
from hanbridge.patterns.tree import Node
from hanbridge.tables.store import Tables

_MOST_CANDIDATES = 24
FALLBACK = "unparsed"


class Parser:
    def __init__(self, tables: Tables, expects: Callable[[Node, Node], bool]) -> None:
        self._rules: list[dict[str, Any]] = tables.section("attachments")
        self._expects = expects
        self._classes = tables.vocabulary.classes
        self._rules_for = lru_cache(maxsize=1 << 15)(self._select)

    def _select(self, tags: Tags) -> list[dict[str, Any]]:
        """The rules of the first row whose `phrase` fits."""
        return next((row["heads"] for row in self._rules if fits(row["phrase"], tags)), [])

    def parse(self, nodes: list[Node]) -> None:
        states = {node: set(node.tags) for node in nodes}
        for node in nodes:
            self.parse(node.inner)
            for aside in node.asides:
                self.parse(aside.inner)
        for index in range(len(nodes) - 2, -1, -1):
            node = nodes[index]
            head, node.relation = self._attach(node, nodes[index + 1], states)
            node.head = head
            head.dependents.insert(0, node)
            states[node] |= {f"as-{node.relation}"}
            states[head] |= {f"has-{node.relation}", "has-dependent"}

    def _attach(
        self, node: Node, next_node: Node, states: dict[Node, set[str]]
    ) -> tuple[Node, str]:
        rules = self._rules_for(node.tags)
        asked = any(rule["asks"] for rule in rules)
        best: tuple[float, Node, str] = (float("-inf"), next_node, FALLBACK)
        candidate: Node | None = next_node
        distance = 0
        while candidate is not None and distance < _MOST_CANDIDATES:
            tags = states[candidate]
            extra = {"next"} if not distance else set()
            if asked:
                if candidate.predicate and self._expects(candidate, node):
                    extra.add("expecting")
                if self._alike(node, candidate):
                    extra.add("alike")
            state = frozenset(tags | extra)
            for rule in rules:
                if fits(rule["head"], state):
                    if rule["score"] - distance > best[0]:
                        best = (rule["score"] - distance, candidate, rule["relation"])
                    break
            candidate, distance = candidate.head, distance + 1
        return best[1:]

    def _alike(self, one: Node, other: Node) -> bool:
        """Whether two phrases share a class below the top two levels."""
        parents = self._classes
        return any(parents.get(parents.get(tag, "")) for tag in one.tags & other.tags)
