"""Deciding, for every phrase, the patterns by which it will be put into Chinese."""

from dataclasses import dataclass, field
from functools import lru_cache

from hanbridge.connection.government import Clauses
from hanbridge.morpheme import NO_TAGS, Tags, word_tag
from hanbridge.patterns.matching import Match, Patterns, TransferPattern, best
from hanbridge.patterns.senses import Sense
from hanbridge.patterns.tree import Node
from hanbridge.tables.patterns import TAGS
from hanbridge.tables.rows import Row
from hanbridge.tables.store import Tables

Applied = tuple[int | None, TransferPattern]  # the marker's morpheme, if any, and its pattern


@lru_cache(maxsize=1 << 15)
def _union(tags: Tags, *names: str) -> Tags:
    """Cached, so that equal sets are one object, which has its hash and is found at once."""
    return tags.union(names)


@lru_cache(maxsize=1 << 13)
def _reclassed(tags: Tags, classes: Tags) -> Tags:
    return classes.union(tag for tag in tags if not tag.isupper())


@dataclass(slots=True)
class Plan:
    tags: Tags
    marks: set[str] = field(default_factory=set)
    verb: str = ""  # the Chinese predicate
    row: Row | None = None  # the lexicon's row for it
    match: Match | None = None
    matches: list[Match] = field(default_factory=list)
    endings: list[Applied] = field(default_factory=list)
    link: Applied | None = None  # how it joins its head, unless a verb pattern has it in a slot
    focus: list[Applied] = field(default_factory=list)
    in_slot: bool = False


class Planner:
    """Plans one sentence."""

    def __init__(
        self, tables: Tables, patterns: Patterns, view: Clauses, senses: dict[int, Sense]
    ) -> None:
        self._tables = tables
        self._patterns = patterns
        self._view = view
        self._senses = senses
        self.plans: dict[Node, Plan] = {}

    def plan(self, nodes: list[Node]) -> dict[Node, Plan]:
        """`nodes` has every phrase after its dependents."""
        asking: set[Node | None] = set()
        for node in nodes:
            plan = self.plans[node] = Plan(node.tags)
            if node in asking or self._view.has_role("question-word", node.core):
                plan.marks.add("asking")
                if not (node.predicate and (node.cases or node.relation == "quotation")):
                    asking.add(node.head)  # an embedded question keeps its question word
            if node.predicate:
                self._endings(node, plan)
        for node in nodes:
            if node.predicate:
                self._predicate(node, self.plans[node])
        for node in nodes:
            self._link(node, self.plans[node])
        return self.plans

    def _state(self, node: Node) -> Tags:
        """All that a transfer pattern can ask about a phrase, as things stand."""
        plan = self.plans[node]
        return _union(plan.tags, "" if node.dependents else "simple", *plan.marks)

    def _endings(self, node: Node, plan: Plan) -> None:
        morphemes = self._view.morphemes
        if node.derived_by is not None:
            suffix = morphemes[node.derived_by].lemma
            plan.marks.update(self._tables.section("verbalisers").get(suffix, ()))
        if any(self._view.has_role("question-mark", index) for index in node.trailing):
            plan.marks.add("question")
        final = node.head is None or "stopped" in node.tags
        for index in node.markers:
            m = morphemes[index]
            if m.pos == "auxiliary" or m.pos == "ending.prefinal" or final:
                kind = "auxiliaries" if m.pos == "auxiliary" else "endings"
                pattern = self._patterns.transfer(kind, m.lemma, self._state(node), NO_TAGS)
                if pattern:
                    plan.endings.append((index, pattern))
                    plan.marks |= pattern.features
                    if pattern.parts[0].kind == "text" and not pattern.parts[0].place:
                        plan.marks.add("with-modal")

    def _predicate(self, node: Node, plan: Plan) -> None:
        sense = self._senses[node.core]
        reserved = self._tables.section("reserved-places")
        phrases = [
            phrase
            for phrase in node.dependents
            if not ((link := self._find_link(phrase)) and link[1].place in reserved)
        ]
        gap = node.head if node.relation == "relative" else None
        plan.matches = self._patterns.matches(node, phrases, gap, self._sense_tags)
        plan.match = best(plan.matches, sense.row.layer)
        rival = sense.row.score if sense.row.context and node.derived_by is None else 0
        if plan.match and plan.match.score >= rival:
            verb = plan.match.pattern.verb
            plan.verb, traits = verb.text, set(verb.tags)
            # The pattern says whether Chinese marks the passive, whatever the Korean suffix is.
            plan.marks.discard("overt-passive")
            plan.marks.update(filter(None, [plan.match.pattern.voice]))
            for filler in plan.match.fillers:
                if filler.node is not gap:
                    self.plans[filler.node].in_slot = True
                if filler.sense:
                    rows = self._senses[filler.node.core].rows
                    rows[:] = [rows[filler.sense]]
        else:
            plan.match = None
            plan.verb, traits = self._lexical_verb(node, sense.row)
        plan.row = sense.row
        for prefix, mark in self._tables.section("verb-prefixes").items():
            if plan.verb.startswith(prefix) and len(plan.verb) > len(prefix):
                plan.verb = plan.verb[len(prefix) :]
                plan.marks.update(mark)
        if traits.isdisjoint(("quality", "stative", "absolute")):
            traits.add("action")
        if len(plan.verb) == 1:
            traits.add("short")
        plan.tags = _union(plan.tags, word_tag(plan.verb), *traits)

    def _lexical_verb(self, node: Node, row: Row) -> tuple[str, set[str]]:
        quality = "adjective" in node.tags
        text = row.target
        if node.derived_by is not None:
            both = ("adjective", "verb") if quality else ("verb", "adjective")
            column = next((name for name in both if row.column(name)), None)
            text, quality = (
                (row.column(column), column == "adjective") if column else (text, quality)
            )
        verb, *tags = [text] if row.literal else text.split(":")
        return verb, {TAGS.get(tag, tag) for tag in tags} or {"quality" if quality else "action"}

    def _sense_tags(self, node: Node) -> list[Tags]:
        class_tags = self._tables.vocabulary.class_tags
        for dependent in node.dependents:
            if dependent.relation == "counted":  # three books are books
                return [node.tags | dependent.tags]
        rows = self._senses[node.core].rows
        if node.inner or (len(rows) == 1 and not rows[0].context):
            return [node.tags]
        return [
            _reclassed(node.tags, class_tags(row.semantic_class))
            if row.semantic_class
            else node.tags
            for row in rows
        ]

    def _kinds(self, node: Node) -> tuple[str, ...]:
        if node.head is not None and not node.head.predicate:
            return ("noun-phrases", "links", "adjuncts")
        if node.predicate and "particle.case" not in node.tags:
            return ("links", "adjuncts")
        return ("adjuncts", "links")

    def _find_link(self, node: Node) -> Applied | None:
        """The pattern of the marker that ties a phrase to its head, or of its lack of one."""
        morphemes = self._view.morphemes
        own = self._state(node)
        head = self._state(node.head) if node.head else frozenset({"boundary"})
        done = {index for index, _ in self.plans[node].endings}
        markers = [
            i for i in node.markers if i not in done and morphemes[i].pos != "ending.prefinal"
        ]
        if (
            node.head is None
            and node.predicate
            and (not markers or markers[-1] != node.markers[-1])
        ):
            return None
        # The last marker decides, unless it only adds focus to a case or ending.
        if len(markers) > 1:
            markers.sort(key=lambda i: (self._view.has_role("focus", i), -i))
        kinds = self._kinds(node)
        for index in (*markers, None):
            marker = "" if index is None else morphemes[index].lemma
            for kind in kinds:
                if pattern := self._patterns.transfer(kind, marker, own, head):
                    return index, pattern
        return None

    def _link(self, node: Node, plan: Plan) -> None:
        if not node.predicate:
            plan.tags = self._sense_tags(node)[0]
        if plan.in_slot:
            plan.marks.add("embedded")
        else:
            plan.link = self._find_link(node)
        if plan.link:
            owner = plan if node.predicate or node.head is None else self.plans[node.head]
            owner.marks |= plan.link[1].features
        for index in node.markers:
            if self._view.has_role("focus", index):
                head = self._state(node.head) if node.head else NO_TAGS
                lemma = self._view.morphemes[index].lemma
                if pattern := self._patterns.transfer("focus", lemma, self._state(node), head):
                    plan.focus.append((index, pattern))
