"""The adapter from fugashi and UniDic to our own morphemes."""

import csv
import re
import threading
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import fugashi
import unidic_lite

from hanbridge.documents.segments import Segment
from hanbridge.morpheme import Morpheme
from hanbridge.tables.store import Tables

_NUMBER = re.compile(r"\d+(?:,\d{3})*(?:\.\d+)*")
_local = threading.local()  # a tagger reuses its lattice, so threads cannot share one


class _Word(NamedTuple):
    surface: str
    lemma: str
    base: str
    pos: str
    form: str
    origin: str
    reading: str


def _tagger() -> Any:
    if not hasattr(_local, "tagger"):
        folder = Path(unidic_lite.DICDIR).as_posix()
        _local.tagger = fugashi.GenericTagger(f'-r "{folder}/mecabrc" -d "{folder}"')
    return _local.tagger


class JapaneseAnalyser:
    def __init__(self, tables: Tables) -> None:
        self._pos: dict[str, str] = tables.section("analyser-pos")
        self._forms: dict[str, str] = tables.section("analyser-forms")
        self._origins: dict[str, str] = tables.section("analyser-origins")
        self._splits = tables.section("splits")
        self._words = lru_cache(maxsize=1 << 16)(self._read)

    def analyse(self, segment: Segment) -> list[Morpheme]:
        """Morphemes without their class and tags, which come from the tables."""
        text, offsets, spans = segment.text, segment.offsets, segment.spans
        morphemes: list[Morpheme] = []
        position = covered = 0
        for surface, features in self._tokens(text):
            start = text.find(surface, position)
            position = start + len(surface)
            if start < covered or surface.isspace():
                continue
            at = offsets[start]
            spaced = at > 0 and segment.source[at - 1].isspace()
            if start in spans:
                span = spans[start]
                word = span.text
                morphemes.append(Morpheme(word, span.start, span.end, spaced, word, word, span.pos))
            elif number := surface[0].isdigit() and _NUMBER.match(text, start):
                word, covered = number[0], number.end()
                morphemes.append(
                    Morpheme(word, at, offsets[covered], spaced, word, word, "numeral")
                )
                if covered < position:  # the dictionary has words such as 1st and 2D
                    word = text[covered:position]
                    end = offsets[position]
                    morphemes.append(
                        Morpheme(word, offsets[covered], end, False, word, word, "noun")
                    )
            else:
                for word, *fields in self._words(surface, features):
                    end = start + len(word)
                    morphemes.append(Morpheme(word, offsets[start], offsets[end], spaced, *fields))
                    start, spaced = end, False
        return morphemes

    def _tokens(self, text: str) -> Iterator[tuple[str, str]]:
        return ((node.surface, node.feature_raw) for node in _tagger()(text))

    def _read(self, surface: str, features: str) -> tuple[_Word, ...]:
        fields = next(csv.reader([features]))
        pos = _longest("-".join(fields[:4]), self._pos) or "noun"
        if len(fields) < 13:  # not in the dictionary
            return (_Word(surface, surface, surface, pos, "", "unknown", ""),)
        form = _longest(fields[5], self._forms)
        lemma = fields[7].partition("-")[0] or surface
        base, reading = fields[10] or surface, fields[6]
        if pos.startswith("name"):
            lemma, reading = base, fields[17] or reading  # its lemma is only its reading
        word = _Word(surface, lemma, base, pos, form, self._origins.get(fields[12], ""), reading)
        if pos == "verb" and len(fields) > 20 and _is_potential(fields[6], fields[20]):
            split = self._splits["potential"]
            stem = surface[: len(base) - 1]
            plain = word._replace(surface=stem, base=base[:-2] + lemma[-1], form=split["stem"])
            helper = _Word(
                surface[len(stem) :], split["lemma"], base[-1], split["pos"], form, "", ""
            )
            return (plain, *self._split(helper))
        return self._split(word)

    def _split(self, word: _Word) -> tuple[_Word, ...]:
        """UniDic folds some auxiliaries into the form of the word before; we want them apart."""
        split = self._splits.get(word.form)
        if split is None:
            return (word,)
        stem = word.surface.removesuffix(split["word"])
        rest = word.surface[len(stem) :]
        helper = _Word(rest, split["lemma"], split["word"], split["pos"], word.form, "", "")
        return word._replace(surface=stem, form=split["stem"]), helper


def _longest(name: str, table: Mapping[str, str]) -> str:
    """The table's value for a hyphenated name, or for its longest listed beginning."""
    while name and name not in table:
        name = name.rpartition("-")[0]
    return table.get(name, "")


def _is_potential(lemma_reading: str, own_reading: str) -> bool:
    """UniDic files a potential verb under its plain verb, which is one syllable shorter."""
    return (
        len(own_reading) == len(lemma_reading) + 1
        and own_reading[:-2] == lemma_reading[:-1]
        and own_reading[-2] in "\u30a8\u30b1\u30b2\u30bb\u30c6\u30cd\u30d9\u30e1\u30ec"
    )
