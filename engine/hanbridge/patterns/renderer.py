"""Carrying out the plans: from Korean phrases to Chinese tokens."""

from collections.abc import Iterable, Mapping

from hanbridge.lang.zh.clause import Clause, ClauseWriter, Phrase, Token
from hanbridge.morpheme import Morpheme
from hanbridge.patterns.matching import Match
from hanbridge.patterns.planner import Applied, Plan
from hanbridge.patterns.senses import Sense
from hanbridge.patterns.tree import Node
from hanbridge.tables.patterns import Part
from hanbridge.tables.store import Tables
from hanbridge.trace import GUESS_MARK, is_guess

Bindings = Mapping[str, tuple[Node, Phrase]]


class Renderer:
    """Renders one sentence."""

    def __init__(
        self,
        tables: Tables,
        writer: ClauseWriter,
        morphemes: list[Morpheme],
        senses: dict[int, Sense],
        plans: dict[Node, Plan],
        mark_unknown: bool,
    ) -> None:
        self._tables = tables
        self._writer = writer
        self._morphemes = morphemes
        self._senses = senses
        self._plans = plans
        self._mark_unknown = mark_unknown
        self._phrases: dict[Node, Phrase] = {}
        self._sent: dict[Node, Clause] = {}  # what a noun's modifiers send to its clause
        self._words: dict[Node, Phrase] = {}  # a phrase's own words, without its dependents

    def render(self, nodes: Iterable[Node], root: Node) -> Phrase:
        for node in nodes:
            self._phrases[node] = self._clause(node) if node.predicate else self._noun(node)
        return self._whole(root)

    def _whole(self, root: Node) -> Phrase:
        """A phrase that depends on nothing, with its particles and punctuation."""
        plan, phrase, spare = self._plans[root], self._phrases[root], Clause()
        for applied in filter(None, [plan.link, *plan.focus]):
            phrase = self._apply(applied, root, phrase, spare)
        extra = [token for place in list(spare.places) for token in spare.take(place)]
        weak = self._tables.section("punctuation")["weak"]
        while phrase and phrase[-1].source is None and phrase[-1].text in weak:
            phrase = phrase[:-1]
        return [*phrase, *extra, *map(self._token, root.trailing)]

    def _token(self, index: int, text: str | None = None) -> Token:
        sense = self._senses[index]
        if text is None:
            text = sense.row.target
            if not sense.row.literal and not sense.row.pos.startswith("symbol"):
                text = text.partition(":")[0]
        if self._mark_unknown and is_guess(sense.method):
            text = GUESS_MARK + text
        return Token(text, index, self._morphemes[index].spaced)

    def _asides(self, node: Node) -> Phrase:
        return [token for aside in node.asides for token in self._phrases[aside]]

    def _noun(self, node: Node) -> Phrase:
        words = [self._token(index) for index in node.words]
        if node.inner:
            words[1:1] = self._whole(node.inner[-1])
        phrase = self._words[node] = words + self._asides(node)
        spare = self._sent[node] = Clause()
        for dependent in reversed(node.dependents):
            plan, own = self._plans[dependent], self._phrases[dependent]
            pause = self._pause(dependent)
            if plan.link and plan.link[1].row.pos == "noun-phrases":
                marker, pattern = plan.link
                bound = dict(
                    zip(pattern.names, [(dependent, own + pause), (node, phrase)], strict=False)
                )
                phrase = self._expand(pattern.parts, bound, spare, dependent.start, marker)
            else:
                own = self._apply(plan.link, dependent, own, spare) if plan.link else own
                phrase = [*own, *map(self._token, dependent.trailing), *phrase]
        return phrase

    def _pause(self, node: Node) -> Phrase:
        """A phrase's own punctuation. Its commas are left to the patterns."""
        kept = (i for i in node.trailing if "symbol.comma" not in self._morphemes[i].tags)
        return [self._token(index) for index in kept]

    def _clause(self, node: Node) -> Phrase:
        plan, clause = self._plans[node], Clause()
        verb = [self._token(i, plan.verb if i == node.core else None) for i in node.words]
        self._words[node] = verb
        clause.add("verb", node.start, verb)
        clause.add("aside", node.start, self._asides(node))
        if plan.match:
            self._verb_pattern(node, plan.match, clause)
        for dependent in node.dependents:
            if not self._plans[dependent].in_slot:
                self._adjunct(dependent, plan, clause)
        objects = {id(t) for _, phrase in clause.places.get("object", ()) for t in phrase}
        for dependent in node.dependents:
            sent = self._sent.get(dependent)
            # Words such as "all" look back, so they cannot serve a phrase after the verb.
            if sent and sent.places and objects.isdisjoint(map(id, self._words[dependent])):
                for place in list(sent.places):
                    clause.add(place, node.start, sent.take(place))
        marks = self._endings(node, plan, clause)
        return self._writer.write(clause, plan.tags.union(marks), node.start)

    def _focused(self, node: Node, phrase: Phrase, clause: Clause) -> Phrase:
        for applied in self._plans[node].focus:
            phrase = self._apply(applied, node, phrase, clause)
        return phrase + self._pause(node)

    def _verb_pattern(self, node: Node, match: Match, clause: Clause) -> None:
        bound = {}
        for slot, filler, _ in match.fillers:
            if filler is node.head:
                continue
            phrase = self._focused(filler, self._phrases[filler], clause)
            if slot.variable:
                bound[slot.variable] = filler, phrase
            else:  # the verb has the idiom's word in it, but not that word's modifiers
                own = self._words[filler][: len(filler.words)]
                clause.add("manner", filler.start, [token for token in phrase if token not in own])
        parts = match.pattern.parts
        verb = parts.index(match.pattern.verb)
        results = self._tables.section("results")
        absent = {p.group for p in parts if p.kind == "variable" and p.text not in bound} - {0}
        for index, part in enumerate(parts):
            if index == verb or part.group in absent:
                continue
            following = parts[index + 1] if index + 1 < verb and part.kind == "text" else part
            if following.kind == "variable" and following.text not in bound and not following.group:
                continue  # a missing phrase takes its preposition with it
            place = "preposition" if index < verb else "object"
            at = node.start
            if index == 0 and part.kind == "variable":
                place, at = "subject", bound[part.text][0].start
            elif index == 1 and parts[0].text in bound and self._writer.is_localiser(part.text):
                place, at = "subject", bound[parts[0].text][0].start
            elif index == verb + 1 and part.text in results:
                place = "result"
            if place == "object" and part.kind == "variable" and _is_clause(bound[part.text][0]):
                self._plans[node].marks.add("reporting")
            clause.add(place, at, self._expand([part], bound, clause, at, node.core))

    def _adjunct(self, node: Node, head: Plan, clause: Clause) -> None:
        plan, phrase = self._plans[node], self._phrases[node]
        place = plan.link[1].place if plan.link else ""
        governed = head.row.particles if head.row else ()
        way = next((way for case, way in governed if case in node.cases), None)
        if way and place not in self._tables.section("reserved-places"):
            if way == "object":
                place = "object"
            elif way.startswith("+"):
                clause.add("result", node.start, [Token(way[1:])])
                place = "complement"
            else:
                place, phrase = "preposition", [Token(way), *phrase]
        elif plan.link:
            phrase = self._apply(plan.link, node, phrase, clause)
        if place == "object" and _is_clause(node):
            head.marks.add("reporting")
        clause.add(place or "link", node.start, self._focused(node, phrase, clause))

    def _endings(self, node: Node, plan: Plan, clause: Clause) -> set[str]:
        """Apply auxiliaries from the verb outwards. Returns the marks that are the verb's own."""
        marks = set(plan.marks)
        modals: Phrase = []
        denied = "negative" in marks and not any("negative" in p.features for _, p in plan.endings)
        negations = self._tables.section("negations")
        for marker, pattern in plan.endings:
            if "negative" in pattern.features:
                if modals:
                    first = modals[0].text
                    modals[0] = modals[0]._replace(
                        text=negations.get(first) or negations["else"] + first
                    )
                else:
                    denied = not denied
            middle = next((i for i, p in enumerate(pattern.parts) if p.kind == "variable"), 0)
            before, after = pattern.parts[:middle], pattern.parts[middle + 1 :]
            modals[:0] = self._expand(before, {}, clause, node.start, marker)
            clause.add("final", marker or 0, self._expand(after, {}, clause, node.start, marker))
        clause.add("modal", node.start, modals)
        return marks | {"negative"} if denied else marks - {"negative"}

    def _apply(self, applied: Applied, node: Node, phrase: Phrase, clause: Clause) -> Phrase:
        marker, pattern = applied
        bound = {pattern.names[0]: (node, phrase)}
        source = node.core if marker is None else marker
        return self._expand(pattern.parts, bound, clause, node.start, source)

    def _expand(
        self, parts: Iterable[Part], bound: Bindings, clause: Clause, at: int, source: int | None
    ) -> Phrase:
        """The tokens of an output side. Parts that name a place of their own go to `clause`."""
        phrase: Phrase = []
        for part in parts:
            if part.kind == "text":
                weak = part.text in self._tables.section("punctuation")["weak"]
                tokens = [Token(part.text, None if weak else source)]
            elif part.kind == "variable" and part.text in bound:
                tokens = self._use(part, *bound[part.text])
            else:
                continue
            if part.place:
                clause.add(part.place, at, tokens)
            else:
                phrase += tokens
        return phrase

    def _use(self, part: Part, node: Node, phrase: Phrase) -> Phrase:
        if "at" in part.tags:
            return [*phrase, Token(self._writer.localiser(self._plans[node].tags))]
        if "number" in part.tags:
            return [token for token in phrase if token.source != node.core]
        if "classifier" in part.tags:
            row = self._senses[node.core].row
            return [
                Token(
                    row.column("classifier")
                    or self._tables.section("default-columns")["classifier"]
                )
            ]
        return phrase


def _is_clause(node: Node) -> bool:
    """Whether a phrase is a clause, perhaps only wrapped in a word such as "the fact that"."""
    wrapper = "noun.bound" in node.tags and any(d.predicate for d in node.dependents)
    return node.predicate or wrapper or "sentence" in node.tags
