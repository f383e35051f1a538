"""The adapter from fugashi and UniDic to our own morphemes."""

import csv
import threading
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

import fugashi
import unidic_lite

from hanbridge.documents.segments import Segment
from hanbridge.lang.tokens import Reading, morphemes_of
from hanbridge.morpheme import Morpheme
from hanbridge.tables.store import Tables

_local = threading.local()  # a tagger reuses its lattice, so threads cannot share one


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
        tokens = ((node.surface, node.feature_raw) for node in _tagger()(segment.text))
        return morphemes_of(segment, tokens, self._words)

    def _read(self, surface: str, features: str) -> tuple[Reading, ...]:
        fields = next(csv.reader([features]))
        pos = _longest("-".join(fields[:4]), self._pos) or "noun"
        if len(fields) < 13:  # not in the dictionary
            return (Reading(surface, surface, surface, pos, "", "unknown", ""),)
        form = _longest(fields[5], self._forms)
        lemma = fields[7].partition("-")[0] or surface
        base, reading = fields[10] or surface, fields[6]
        if pos.startswith("name"):
            lemma, reading = base, fields[17] or reading  # its lemma is only its reading
        word = Reading(surface, lemma, base, pos, form, self._origins.get(fields[12], ""), reading)
        if pos == "verb" and len(fields) > 20 and _is_potential(fields[6], fields[20]):
            split = self._splits["potential"]
            stem = surface[: len(base) - 1]
            plain = word._replace(surface=stem, base=base[:-2] + lemma[-1], form=split["stem"])
            helper = Reading(
                surface[len(stem) :], split["lemma"], base[-1], split["pos"], form, "", ""
            )
            return (plain, *self._split(helper))
        return self._split(word)

    def _split(self, word: Reading) -> tuple[Reading, ...]:
        """UniDic folds some auxiliaries into the form of the word before; we want them apart."""
        split = self._splits.get(word.form)
        if split is None:
            return (word,)
        stem = word.surface.removesuffix(split["word"])
        rest = word.surface[len(stem) :]
        helper = Reading(rest, split["lemma"], split["word"], split["pos"], word.form, "", "")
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
