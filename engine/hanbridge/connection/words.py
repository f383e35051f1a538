"""From an analyser's morphemes to the words of the tables: corrected, classed and joined."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from hanbridge.connection.dictionary import Dictionary, Rows, inflects
from hanbridge.connection.scoring import Neighbours, fits
from hanbridge.languages import KATAKANA
from hanbridge.morpheme import Morpheme, Tags, word_tag
from hanbridge.tables.layer import key_of
from hanbridge.tables.rows import TABLES, USER, Context, Row
from hanbridge.tables.store import Tables

_KATAKANA = re.compile(f"[{KATAKANA}]+")
_SOUND, _WEAK = 1, 2  # a piece that may be part of a foreign word; one that suggests it is


class Word(NamedTuple):
    """What the tables have for a morpheme."""

    rows: Rows
    default: Row | None
    tags: Tags
    semantic_class: str
    corrections: tuple[dict[str, Any], ...] = ()
    begins_entry: bool = False
    fragment: int = 0


def own_tests_hold(context: Context, tags: Tags) -> bool:
    """Whether a context can hold for a word at all, whatever its neighbours."""
    return all(fits(neighbours[0], tags) for slot, neighbours in context if slot == "self")


class WordFinder:
    def __init__(self, tables: Tables, view: Callable[[list[Morpheme]], Neighbours]) -> None:
        self.dictionary = Dictionary(tables)
        self._view = view
        self._vocabulary = tables.vocabulary
        self._corrections = tables.section("corrections")
        self._fragments = tables.section("fragments")
        self._classes: dict[str, str] = tables.section("analyser-classes")
        self._word = lru_cache(maxsize=1 << 16)(self._describe)

    def find(self, morphemes: list[Morpheme]) -> tuple[list[Morpheme], list[Word]]:
        """The morphemes after joining, with their tags set, and the rows of each."""
        words = [self.tag(morpheme) for morpheme in morphemes]
        view = self._view(morphemes)
        for index, word in enumerate(words):
            for rule in word.corrections:
                if view.holds(rule["context"], index, index):
                    words[index] = self._correct(morphemes[index], rule)
                    break
        joined: list[Morpheme] = []
        found: list[Word] = []
        first = 0
        while first < len(morphemes):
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
        return word

    def _describe(
        self, surface: str, base: str, lemma: str, pos: str, form: str, origin: str, reading: str
    ) -> Word:
        rows = () if pos == "variable" else self.dictionary.lookup(base, lemma, pos, reading)
        default = self.dictionary.default(rows)
        semantic_class = (default and default.semantic_class) or self._classes.get(pos, "")
        tags = self.dictionary.tags(pos, default, surface, base, lemma)
        tags |= self._vocabulary.class_tags(semantic_class) | {form, origin}
        if _KATAKANA.fullmatch(surface):
            tags |= {"katakana"}
        if len(surface) in (1, 2):
            tags |= {"single" if len(surface) == 1 else "double"}
        if not rows:
            tags |= {"unlisted"}
        corrections = tuple(r for r in self._corrections if own_tests_hold(r["context"], tags))
        spellings = (
            surface,
            lemma[:-1] if form else lemma,
            *(rule.get("spelling") for rule in corrections),
        )
        begins = any(s and self.dictionary.begins_word(s) for s in spellings)
        begins = begins and bool(surface or not form) and pos != "variable"
        fragment = 0
        if any(fits(test, tags) for test in self._fragments["parts"]):
            weak = any(fits(test, tags) for test in self._fragments["weak"])
            fragment = _WEAK if weak and not (rows and rows[0].layer >= USER) else _SOUND
        return Word(rows, default, tags, semantic_class, corrections, begins, fragment)

    def _correct(self, morpheme: Morpheme, rule: dict[str, Any]) -> Word:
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
        class_tags = self._vocabulary.class_tags
        tags = morpheme.tags - class_tags(morpheme.semantic_class) | class_tags(semantic_class)
        morpheme.tags = morpheme.lead = tags
        morpheme.semantic_class = semantic_class

    def _entry(self, view: Neighbours, first: int, word: Word) -> tuple[int, Morpheme, Word] | None:
        """The longest entry of several morphemes that has a row for this place."""
        for last, rows in self.dictionary.spanning(view.morphemes, first):
            row = view.choose(rows, first, last)
            if row is None:
                continue
            head, tail = view.morphemes[first], view.morphemes[last]
            light = row.pos == "verb" and last == first + 1 and "noun" in head.tags
            if light and word.default and word.default.layer > max(row.layer, TABLES):
                continue  # the user's word for the noun holds for its verb too
            default = self.dictionary.default(rows) or row
            pos = row.pos or "noun"
            semantic_class = row.semantic_class or default.semantic_class
            if not semantic_class and pos.startswith(("noun", "name")):
                semantic_class = tail.semantic_class
            name = key_of(row.word)
            tags = self.dictionary.tags(pos, default, name)
            tags |= self._vocabulary.class_tags(semantic_class)
            form = tail.form if inflects(row) or pos.startswith("particle") else ""
            if pos.startswith(("particle", "auxiliary", "ending")):
                lead, tags = tags | head.tags, tags | (tail.tags if inflects(row) else {form})
            else:
                lead = tags = tags | {form}
                if light:
                    lead = tags = tags | {word_tag(head.base)}  # a noun with its light verb
            morpheme = replace(
                _join(view.morphemes[first : last + 1], name, pos),
                form=form,
                semantic_class=semantic_class,
                tags=tags,
                lead=lead,
            )
            return last, morpheme, Word(rows, default, tags, semantic_class)
        return None

    def _mend(
        self, morphemes: list[Morpheme], words: list[Word], first: int, last: int
    ) -> tuple[int, Morpheme, Word] | None:
        """Make one word again of a foreign word that the analyser has cut into chance pieces."""
        end = last
        while end + 1 < len(words) and words[end + 1].fragment and not morphemes[end + 1].spaced:
            end += 1
        if end == last or not all(word.fragment for word in words[first:last]):
            return None
        if all(
            word.fragment != _WEAK for word in words[first if last == first else last + 1 : end + 1]
        ):
            return None
        morpheme = _join(morphemes[first : end + 1], "", self._fragments["pos"])
        return end, morpheme, self.tag(morpheme)


def _join(parts: list[Morpheme], word: str, pos: str) -> Morpheme:
    surface = "".join(part.surface for part in parts)
    word = word or surface
    return Morpheme(surface, parts[0].start, parts[-1].end, parts[0].spaced, word, word, pos)
