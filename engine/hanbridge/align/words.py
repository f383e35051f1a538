"""Turning a sentence of any of the four languages into tagged words."""

import re
import sys
from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from hanbridge.documents.segments import Segmenter
from hanbridge.morpheme import Morpheme
from hanbridge.tables.store import Tables

_CODE = re.compile(
    r"(?::[a-z:]{1,20}:)?`{1,2}[^`]{1,300}`{1,2}_{0,2}|\*{1,2}[\w ]{1,60}\*{1,2}", re.ASCII
)
_Raw = tuple[str, str, int, int]  # lemma, tag, start, end


class Word(NamedTuple):
    text: str  # its lemma
    tag: str
    content: bool


class Side(NamedTuple):
    """One sentence. A Korean or Japanese token may hold several words."""

    text: str
    words: list[Word]
    spans: list[tuple[int, int]]  # of each word in `text`
    tokens: list[int]  # the token that each word lies in
    tokenized: bool

    def token_texts(self) -> list[str]:
        if self.tokenized:
            return self.text.split()
        texts: dict[int, str] = {}
        for token, (start, end) in zip(self.tokens, self.spans, strict=True):
            texts[token] = texts.get(token, "") + self.text[start:end]
        return list(texts.values())

    def surface(self, first: int, last: int) -> str:
        return self.text[self.spans[first][0] : self.spans[last][1]]


def is_of(tag: str, kinds: frozenset[str]) -> bool:
    return tag in kinds or tag.partition(".")[0] in kinds


class Reader:
    """`tables` are those of the pair in which the language is the source, with tables/align."""

    def __init__(self, language: str, tables: Tables) -> None:
        tags = tables.section("word-tags")
        self._tags: dict[str, str] = tags.get(language, {})
        self._fixed: dict[str, str] = tags.get(f"{language}-words", {})
        self._content = frozenset(tables.section("word-kinds")["content"])
        self._word = lru_cache(maxsize=None)(self._make_word)
        self._read: Callable[[str, bool], Iterator[_Raw]]
        if language in ("ja", "ko"):
            self._segmenter = Segmenter(tables)
            self._analyse = _analyser(language, tables)
            self._read = self._morphemes
        else:
            self._tagger = _tagger(language, tables)
            self._read = self._tagged

    def read(self, text: str, tokenized: bool) -> Side:
        raw = list(self._read(text, tokenized))
        if tokenized:
            starts = [match.start() for match in re.finditer(r"\S+", text)]
            tokens = [
                max(0, bisect_right(starts, start + (start == end) * -1) - 1)
                for _, _, start, end in raw
            ]
        else:  # an ending that has fused with its stem is no token of its own
            tokens, count = [], 0
            for _, _, start, end in raw:
                count += end > start
                tokens.append(max(0, count - 1))
        words = [self._word(lemma, tag) for lemma, tag, _, _ in raw]
        return Side(text, words, [(start, end) for _, _, start, end in raw], tokens, tokenized)

    def _make_word(self, lemma: str, tag: str) -> Word:
        if not any(map(str.isalnum, lemma)):
            tag = "symbol"
        elif lemma[0].isdigit() and not lemma[-1].isalpha():
            tag, lemma = "numeral", lemma.replace(",", "")
        elif tag != "numeral" and not tag.startswith(("particle", "ending")):
            tag = self._fixed.get(lemma, tag)
        return Word(sys.intern(lemma), tag, is_of(tag, self._content))

    def _morphemes(self, text: str, tokenized: bool) -> Iterator[_Raw]:
        shift = 0
        for segment in self._segmenter.sentences(text):
            morphemes = self._analyse(segment)
            for m, following in zip(morphemes, [*morphemes[1:], None], strict=False):
                tag = "foreign" if m.pos == "variable" else m.pos
                if following and following.pos == "auxiliary.suffix" and tag == "noun":
                    tag = (
                        "noun.stative" if following.origin == "adjective-making" else "noun.verbal"
                    )
                lemma = m.base.lower() if tag == "foreign" else m.base
                yield lemma, tag, shift + m.start, shift + m.end
            shift += len(segment.source)

    def _tagged(self, text: str, tokenized: bool) -> Iterator[_Raw]:
        # Code stays one word, as it does in Korean and Japanese.
        codes = {} if tokenized else {m.start(): m[0] for m in _CODE.finditer(text)}
        masked = _CODE.sub(lambda m: "X".ljust(len(m[0])), text) if codes else text
        position = 0
        for surface, lemma, tag in self._tagger(masked, tokenized):
            start = masked.find(surface, position)
            position = start + len(surface)
            if code := codes.get(position - 1):
                yield code.lower(), "foreign", position - 1, position - 1 + len(code)
            else:
                ours = self._fixed.get(surface.lower()) or next(
                    filter(None, map(self._tags.get, (tag, tag[:2], tag[:1]))), "noun"
                )
                yield lemma, "noun" if ours == "symbol" else ours, start, position


def _analyser(language: str, tables: Tables) -> Callable[..., list[Morpheme]]:
    if language == "ja":
        from hanbridge.lang.ja.analyser import JapaneseAnalyser

        return JapaneseAnalyser(tables).analyse
    from hanbridge.lang.ko.analyser import KoreanAnalyser

    return KoreanAnalyser(tables).analyse


def _tagger(language: str, tables: Tables) -> Callable[[str, bool], Iterator[tuple[str, str, str]]]:
    if language == "zh":
        from hanbridge.lang.zh.tagger import ChineseTagger

        return ChineseTagger().tag
    from hanbridge.lang.en.tagger import EnglishTagger

    return EnglishTagger(tables).tag
