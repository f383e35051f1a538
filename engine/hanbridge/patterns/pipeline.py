"""The whole way from a Korean sentence to a Chinese one."""

from hanbridge.connection.government import Clauses, Roles
from hanbridge.connection.numbers import Numbers
from hanbridge.connection.words import Word, WordFinder
from hanbridge.documents.segments import Segment
from hanbridge.documents.terms import with_terms
from hanbridge.lang.ko.analyser import KoreanAnalyser
from hanbridge.lang.zh.clause import ClauseWriter
from hanbridge.patterns.chunker import Chunker
from hanbridge.patterns.explanation import describe
from hanbridge.patterns.fallback import ChineseGuesser
from hanbridge.patterns.matching import Patterns
from hanbridge.patterns.parser import Parser
from hanbridge.patterns.planner import Planner
from hanbridge.patterns.renderer import Renderer
from hanbridge.patterns.senses import TreeView, choose_sense
from hanbridge.patterns.tree import Node, walk
from hanbridge.tables.store import Tables
from hanbridge.trace import Sentence


class KoreanToChinese:
    separator = ""  # between sentences

    def __init__(self, tables: Tables, mark_unknown: bool = False) -> None:
        self._tables = tables
        self._mark_unknown = mark_unknown
        self._analyse = with_terms(KoreanAnalyser(tables).analyse, tables)
        self._roles = Roles(tables)
        self.finder = WordFinder(tables, self._roles.view)
        self._numbers = Numbers(tables)
        self._guesser = ChineseGuesser(tables, self.finder.dictionary)
        self._chunker = Chunker(tables, self.finder.dictionary)
        self._patterns = Patterns(tables)
        self._parser = Parser(tables, self._patterns.expects)
        self._writer = ClauseWriter(tables)

    def parse(self, segment: Segment) -> tuple[Clauses, list[Word], list[Node]]:
        """The words of a sentence, their rows, and its phrases with their heads."""
        morphemes, words = self.finder.find(self._numbers.join(self._analyse(segment)))
        view = self._roles.view(morphemes)
        phrases = self._chunker.chunk(view)
        self._parser.parse(phrases)
        return view, words, phrases

    def translate(self, segment: Segment, explain: bool) -> Sentence:
        view, words, phrases = self.parse(segment)
        if not phrases:
            return Sentence(segment.source, "")
        nodes = list(walk(phrases))
        tree = TreeView(view.morphemes, phrases)
        senses = {
            index: choose_sense(tree, index, words[index], self._numbers, self._guesser)
            for node in nodes
            for index in (*node.words, *node.trailing)
        }
        plans = Planner(self._tables, self._patterns, view, senses).plan(nodes)
        renderer = Renderer(
            self._tables, self._writer, view.morphemes, senses, plans, self._mark_unknown
        )
        tokens = self._writer.join(renderer.render(nodes, phrases[-1]))
        sentence = Sentence(segment.source, "".join(token.text for token in tokens))
        if explain:
            describe(sentence, tree, words, senses, plans, tokens)
        return sentence
