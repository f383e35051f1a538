"""Grouping morphemes into phrases, by the `roles` and `case-markers` tables."""

from collections.abc import Sequence
from functools import lru_cache

from hanbridge.connection.dictionary import Dictionary
from hanbridge.connection.government import Clauses
from hanbridge.morpheme import NO_TAGS, Tags
from hanbridge.patterns.tree import Node
from hanbridge.tables.store import Tables

_MAX_NESTING = 8  # deeper brackets count as plain symbols
_TRAILING = {"symbol.comma": "comma", "symbol.period": "stopped"}
_PREDICATE = frozenset({"verb", "adjective", "copula"})


class Chunker:
    def __init__(self, tables: Tables, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._described = lru_cache(maxsize=1 << 15)(self._tags_and_cases)
        self._pos_tags = tables.vocabulary.pos_tags
        self._cases: dict[str, frozenset[str]] = {}
        for case, markers in tables.section("case-markers").items():
            for marker in markers:
                key = "".join(marker.split())
                self._cases[key] = self._cases.get(key, NO_TAGS) | {case}
        self._unmarked = {k: frozenset(v) for k, v in tables.section("unmarked-cases").items()}
        self._closers: dict[str, str] = tables.section("brackets")

    def chunk(self, view: Clauses) -> list[Node]:
        return self._chunk(view, 0, len(view.morphemes), 0)

    def _chunk(self, view: Clauses, index: int, end: int, depth: int) -> list[Node]:
        nodes: list[Node] = []
        while index < end:
            m = view.morphemes[index]
            last = nodes[-1] if nodes else None
            opens = m.surface in self._closers and depth < _MAX_NESTING
            close = self._closing(view, index, end) if opens else None
            if close is not None:
                node = Node([index, close], index, "")
                view.morphemes[close].tags |= {"closing"}
                node.inner = self._chunk(view, index + 1, close, depth + 1)
                if last and view.has_role("aside", index):
                    last.asides.append(node)
                else:
                    node.core = node.inner[-1].core if node.inner else index
                    nodes.append(node)
                index = close
            elif last is None or not self._extends(view, last, index):
                predicate = not _PREDICATE.isdisjoint(m.tags)
                nodes.append(Node([index], index, m.lemma, predicate))
            index += 1
        for position, node in enumerate(nodes):
            self._describe(view, node, nodes[position + 1 : position + 2])
        return nodes

    def _closing(self, view: Clauses, index: int, end: int) -> int | None:
        """Where the bracket or quotation that opens at `index` closes."""
        opener = view.morphemes[index].surface
        closer = self._closers.get(opener)
        depth = 0
        for later in range(index + 1, end) if closer else ():
            surface = view.morphemes[later].surface
            if surface == closer and not depth:
                return later
            depth += (surface == opener) - (surface == closer)
        return None

    def _extends(self, view: Clauses, node: Node, index: int) -> bool:
        """Add a morpheme to the phrase before it, if it belongs there."""
        m = view.morphemes[index]
        open_word = not (node.markers or node.trailing or node.predicate or node.inner)
        if view.has_role("marker", index):
            node.markers.append(index)
        elif view.has_role("trailing", index):
            node.trailing.append(index)
        elif open_word and view.has_role("verbaliser", index):
            node.lemma = "".join(view.morphemes[i].lemma for i in node.words) + m.lemma
            node.predicate, node.derived_by = True, index
        elif open_word and view.has_role("affix", index):
            node.words.append(index)
        elif open_word and not node.asides and view.has_role("continuation", index):
            node.words.append(index)
            node.core, node.lemma = index, m.lemma
            node.predicate = not _PREDICATE.isdisjoint(m.tags)
        else:
            return False
        return True

    def _describe(self, view: Clauses, node: Node, following: list[Node]) -> None:
        """Set what the attachment rules and patterns can ask about a phrase."""
        morphemes = view.morphemes
        flags = ["predicate" if node.predicate else "", "" if following else "last"]
        words: Sequence[str] = ()
        if node.derived_by is not None:
            words = node.lemma, morphemes[node.derived_by].lemma
            flags.append("adjective" if view.has_role("adjectiviser", node.derived_by) else "verb")
        elif node.inner:
            flags += ["quoted", "sentence" if node.inner[-1].predicate else ""]
        elif len(node.words) > 1:
            words = tuple(morphemes[index].lemma for index in node.words)
            counted = node.core != node.start and "numeral" in morphemes[node.start].tags
            flags.append("counted" if counted else "")
        for index in node.trailing:
            flags.append(_TRAILING.get(morphemes[index].pos, ""))
        if following and morphemes[following[0].start].pos == "copula":
            flags.append("complement")
        markers = tuple([(morphemes[index].lemma, morphemes[index].pos) for index in node.markers])
        named = frozenset(self._dictionary.word_tags(words)) if words else NO_TAGS
        described = self._described(morphemes[node.core].tags, named, markers, tuple(flags))
        node.tags, node.cases, node.possible_cases = described

    def _tags_and_cases(
        self, core: Tags, words: Tags, markers: tuple[tuple[str, str], ...], flags: tuple[str, ...]
    ) -> tuple[Tags, Tags, Tags]:
        tags = {*core, *flags}
        if "verb" in flags or "adjective" in flags:  # a noun has been made a predicate
            quality = "adjective" in flags or ("has-adjective" in core and "has-verb" not in core)
            tags = {t for t in core if t.isupper() or t.startswith(("=", "has-"))} | {*flags}
            tags = tags - {"verb"} | {"adjective"} if quality else tags
        elif "quoted" in flags:
            tags = {t for t in core if t.isupper()} | {"noun", *flags}
        lemmas, kinds = [lemma for lemma, _ in markers], [pos for _, pos in markers]
        tags |= words | self._dictionary.word_tags(lemmas)
        if markers:
            # A topic particle hides neither the case nor the ending before it.
            showing = next((k for k in reversed(kinds) if k != "particle.topic"), kinds[-1])
            tags |= self._pos_tags(showing) | self._pos_tags(kinds[-1])
        else:
            tags.add("bare")
        cases = next((self._cases[x] for x in reversed(lemmas) if x in self._cases), NO_TAGS)
        predicate = "predicate" in flags
        if predicate and not tags & {"particle", "ending.conjunctive"}:
            cases = NO_TAGS
        possible = NO_TAGS
        if not cases and (not predicate or "particle" in tags) and "adverb" not in tags:
            possible = self._unmarked.get(lemmas[-1] if lemmas else "none", NO_TAGS)
        return self._dictionary.shared(frozenset(tags)), cases, possible
