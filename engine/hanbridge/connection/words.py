"""From an analyser's morphemes to the words of the tables: corrected, classed and joined."""

import re
from collections.abc import Callable
from copy import copy
from functools import lru_cache
from typing import Any, NamedTuple

from hanbridge.connection.dictionary import Dictionary, inflects
from hanbridge.connection.rulesets import Ranked, RuleSet, Tests
from hanbridge.connection.scoring import Neighbours
from hanbridge.languages import KATAKANA
from hanbridge.morpheme import Morpheme, Tags
from hanbridge.tables.layer import key_of
from hanbridge.tables.rows import TABLES, USER
from hanbridge.tables.store import Tables

_KATAKANA = re.compile(f"[{KATAKANA}]+")
_LENGTHS = {1: "single", 2: "double"}
_NO_ROWS = Ranked(())
_SOUND, _WEAK = 1, 2  # a piece that may be part of a foreign word; one that suggests it is


class Word(NamedTuple):
    """What the tables have for a morpheme."""

    ranked: Ranked
    tags: Tags
    semantic_class: str
    corrections: int = 0  # the rules that may hold for it
    begins_entry: bool = False
    fragment: int = 0
    spelling: str = ""


class WordFinder:
    def __init__(self, tables: Tables, view: Callable[[list[Morpheme]], Neighbours]) -> None:
        self.dictionary = Dictionary(tables)
        self._view = view
        self._class_tags = tables.vocabulary.class_tags
        self._corrections = tables.section("corrections")
        self._correction_rules = RuleSet([rule["context"] for rule in self._corrections])
        fragments = tables.section("fragments")
        self._parts, self._weak = Tests(fragments["parts"]), Tests(fragments["weak"])
        self._mended_pos: str = fragments["pos"]
        self._classes: dict[str, str] = tables.section("analyser-classes")
        self._word = lru_cache(maxsize=1 << 15)(self._describe)
        self._joined = lru_cache(maxsize=1 << 14)(self._describe_joined)

    def find(self, morphemes: list[Morpheme]) -> tuple[list[Morpheme], list[Word]]:
        """The morphemes after joining, with their tags set, and the rows of each."""
        words = list(map(self.tag, morphemes))
        view = self._view(morphemes)
        rules = self._correction_rules
        for index, word in enumerate(words):
            if word.corrections and (number := view.first_holding(rules, index, index)) >= 0:
                words[index] = self._correct(morphemes[index], self._corrections[number])
        joined: list[Morpheme] = []
        found: list[Word] = []
        first, count = 0, len(morphemes)
        while first < count:
            last, morpheme, word = first, morphemes[first], words[first]
            if word.begins_entry and (entry := self._entry(view, first, word)):
                last, morpheme, word = entry
            if words[last].fragment and (run := self._mend(morphemes, words, first, last)):
                last, morpheme, word = run
            joined.append(morpheme)
            found.append(word)
            first = last + 1
        return joined, found

    def tag(self, m: Morpheme) -> Word:
        word = self._word(m.surface, m.base, m.lemma, m.pos, m.form, m.origin, m.reading)
        m.tags = m.lead = word.tags
        m.semantic_class = word.semantic_class
        m.spelling = m.spelling or word.spelling
        return word

    def _describe(
        self, surface: str, base: str, lemma: str, pos: str, form: str, origin: str, reading: str
    ) -> Word:
        ranked = (
            _NO_ROWS if pos == "variable" else self.dictionary.lookup(base, lemma, pos, reading)
        )
        default, rows = ranked.default, ranked.rows
        semantic_class = (default and default.semantic_class) or self._classes.get(pos, "")
        shape = (
            "katakana" if _KATAKANA.fullmatch(surface) else "",
            _LENGTHS.get(len(surface), ""),
            "" if rows else "unlisted",
            "noun-homograph"
            if form and self.dictionary.lookup(surface, surface, "noun").rows
            else "",
        )
        words = surface, base, lemma
        tags = self.dictionary.tags(pos, semantic_class, default, words, form, origin, *shape)
        begins = bool(surface or not form) and pos != "variable"
        fragment = 0
        if self._parts[tags]:
            fragment = (
                _WEAK if self._weak[tags] and not (rows and rows[0].layer >= USER) else _SOUND
            )
        corrections = self._correction_rules.own[tags]
        spelling = surface if form else lemma
        return Word(ranked, tags, semantic_class, corrections, begins, fragment, spelling)

    def _correct(self, morpheme: Morpheme, rule: dict[str, Any]) -> Word:
        if rule.get("pos") == "noun" and "noun-homograph" in morpheme.tags:
            morpheme.lemma = morpheme.base = morpheme.surface
            morpheme.reading = ""
        morpheme.pos = rule.get("pos", morpheme.pos)
        morpheme.form = rule.get("form", morpheme.form)
        morpheme.spelling = rule.get("spelling", "")
        if "lemma" in rule:
            morpheme.lemma = morpheme.base = rule["lemma"]
            morpheme.reading = ""
        word = self.tag(morpheme)
        if "class" in rule:
            self.reclass(morpheme, rule["class"])
        return word

    def reclass(self, morpheme: Morpheme, semantic_class: str) -> None:
        tags = morpheme.tags - self._class_tags(morpheme.semantic_class)
        morpheme.tags = morpheme.lead = self.dictionary.shared(
            tags | self._class_tags(semantic_class)
        )
        morpheme.semantic_class = semantic_class

    def _entry(self, view: Neighbours, first: int, word: Word) -> tuple[int, Morpheme, Word] | None:
        """The longest entry of several morphemes that has a row for this place."""
        for last, ranked in self.dictionary.spanning(view.morphemes, first):
            number = view.first_holding(ranked.rules, first, last) if ranked.rules else 0
            if number < 0:
                continue
            row, head, tail = ranked.rows[number], view.morphemes[first], view.morphemes[last]
            light = row.pos == "verb" and last == first + 1 and "noun" in head.tags
            own = word.ranked.default
            if light and own and own.layer > max(row.layer, TABLES):
                continue  # the user's word for the noun holds for its verb too
            morpheme = _join(view.morphemes[first : last + 1], key_of(row.word), row.pos or "noun")
            morpheme.form = tail.form if inflects(row) or row.pos.startswith("particle") else ""
            ends = head.tags, tail.tags, tail.semantic_class, head.base if light else ""
            word, morpheme.lead = self._joined(ranked, number, morpheme.form, *ends)
            morpheme.tags, morpheme.semantic_class = word.tags, word.semantic_class
            return last, morpheme, word
        return None

    def _describe_joined(
        self,
        ranked: Ranked,
        number: int,
        form: str,
        head: Tags,
        tail: Tags,
        tail_class: str,
        noun: str,
    ) -> tuple[Word, Tags]:
        """The word, and its `lead`. `noun` is the noun before a light verb, which it stands for."""
        row = ranked.rows[number]
        if ranked.default is None:  # the row that joined it still serves once the words are joined
            ranked = copy(ranked)
            ranked.default = row
        default, pos = ranked.default or row, row.pos or "noun"
        semantic_class = row.semantic_class or default.semantic_class
        if not semantic_class and pos.startswith(("noun", "name")):
            semantic_class = tail_class
        tags = self.dictionary.tags(pos, semantic_class, default, (key_of(row.word), noun))
        tags |= self._class_tags(default.semantic_class)
        if pos.startswith(("particle", "auxiliary", "ending")):
            lead, tags = tags | head, tags | (tail if inflects(row) else {form})
        else:
            lead = tags = tags | {form}
        return Word(ranked, self.dictionary.shared(tags), semantic_class), self.dictionary.shared(
            lead
        )

    def _mend(
        self, morphemes: list[Morpheme], words: list[Word], first: int, last: int
    ) -> tuple[int, Morpheme, Word] | None:
        """Make one word again of a foreign word that the analyser has cut into chance pieces."""
        end = last
        while end + 1 < len(words) and words[end + 1].fragment and not morphemes[end + 1].spaced:
            end += 1
        if end == last or not all(word.fragment for word in words[first:last]):
            return None
        pieces = words[first if last == first else last + 1 : end + 1]
        if all(word.fragment != _WEAK for word in pieces):
            return None
        morpheme = _join(morphemes[first : end + 1], "", self._mended_pos)
        return end, morpheme, self.tag(morpheme)


def _join(parts: list[Morpheme], word: str, pos: str) -> Morpheme:
    surface = "".join(part.surface for part in parts)
    word = word or surface
    return Morpheme(surface, parts[0].start, parts[-1].end, parts[0].spaced, word, word, pos)
