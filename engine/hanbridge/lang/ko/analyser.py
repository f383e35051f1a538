"""The adapter from mecab-ko to our own morphemes."""

import re
import threading
import unicodedata
from functools import lru_cache
from itertools import pairwise
from typing import Any

import mecab_ko

from hanbridge.documents.segments import Segment
from hanbridge.lang.ko import hangul
from hanbridge.lang.ko.pieces import DICTIONARY_ENDING
from hanbridge.lang.tokens import Reading, morphemes_of
from hanbridge.morpheme import Morpheme
from hanbridge.tables.regexes import Regexes
from hanbridge.tables.store import Tables

_local = threading.local()  # a tagger reuses its lattice, so threads cannot share one
_PREDICATES = ("verb", "adjective", "copula", "auxiliary")
# The dictionary writes a lone final consonant now as a conjoining letter, now as an ordinary one.
_LETTERS = {
    code: unicodedata.lookup(
        unicodedata.name(chr(code)).replace("JONGSEONG", "LETTER").replace("CHOSEONG", "LETTER")
    )
    for code in (*range(0x1100, 0x1113), *range(0x11A8, 0x11C3))
}


class KoreanAnalyser:
    def __init__(self, tables: Tables) -> None:
        self._pos: dict[str, str] = tables.section("analyser-pos")
        self._origins: dict[str, str] = tables.section("analyser-origins")
        self._analyses: dict[str, str] = tables.section("analyses")
        self._allomorphs = {p: Regexes(r) for p, r in tables.section("allomorphs").items()}
        self._stem_changes = {
            hangul.decompose(final): re.compile(pattern)
            for final, pattern in tables.section("stem-changes").items()
        }
        self._words = lru_cache(maxsize=1 << 16)(self._read)

    def analyse(self, segment: Segment) -> list[Morpheme]:
        """Morphemes without their class and tags, which come from the tables."""
        lines = _tagger().parse(segment.text).split("\n")[:-2]
        morphemes = morphemes_of(segment, (line.split("\t", 1) for line in lines), self._words)
        for m, following in pairwise(morphemes):
            if m.form and m.spelling != m.surface and following.surface:
                self._check_stem(m, following.surface)
        return morphemes

    def _check_stem(self, m: Morpheme, following: str) -> None:
        """Take a stem as it is written, unless what follows explains its lost final."""
        full, written = hangul.decompose(m.spelling), hangul.decompose(m.surface)
        cause = self._stem_changes.get(full[-1]) if full[:-1] == written else None
        if cause and not cause.match(following):
            m.spelling = m.surface
            m.lemma = m.base = m.surface + DICTIONARY_ENDING

    def _read(self, surface: str, features: str) -> tuple[Reading, ...]:
        fields = features.split(",")
        tag = fields[0]
        analysis = self._analyses.get(f"{surface}/{tag}") or self._analyses.get(surface)
        if analysis is None and len(fields) > 7 and fields[4] in ("Inflect", "Preanalysis"):
            analysis = fields[7]
        if analysis is None:
            pos = self._pos.get(f"{tag}-{fields[1]}") or self._pos.get(tag, "noun")
            return (
                self._word(
                    surface,
                    surface,
                    pos,
                    self._origins.get(tag) or ("unknown" if fields[3] == "*" else ""),
                ),
            )
        words = []
        rest = surface
        parts = [part.split("/") for part in analysis.split("+")]
        for index, (form, tag, *_) in enumerate(part for part in parts if len(part) > 1):
            # Where morphemes have fused, the first has the whole spelling and the others none.
            own = form if rest.startswith(form) and index < len(parts) - 1 else rest
            words.append(
                self._word(
                    own,
                    form.translate(_LETTERS),
                    self._pos.get(tag, "noun"),
                    self._origins.get(tag, ""),
                )
            )
            rest = rest[len(own) :]
        return tuple(words)

    def _word(self, surface: str, form: str, pos: str, origin: str) -> Reading:
        if pos.startswith(_PREDICATES):
            lemma = form + DICTIONARY_ENDING
            return Reading(surface, lemma, lemma, pos, "stem", origin, "", form)
        if rules := self._allomorphs.get(pos.partition(".")[0]):
            form = rules.rewrite(form)
        return Reading(surface, form, form, pos, "", origin, "")


def _tagger() -> Any:
    if not hasattr(_local, "tagger"):
        _local.tagger = mecab_ko.Tagger()
    return _local.tagger
