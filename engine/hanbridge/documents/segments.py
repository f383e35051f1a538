"""Cutting a line into sentences, and preparing each for its analyser."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hanbridge.tables.regexes import Regexes
from hanbridge.tables.store import Tables

MAX_SENTENCE = 600  # longer runs are cut, which keeps time linear in the length of a line

_OPENERS, _CLOSERS = "「『（(“‘【《〈", "」』）)”’】》〉"
_BREAK = re.compile(
    rf"[{_OPENERS}]|[{_CLOSERS}]|[。｡！？!?．]+(?![\d０-９])|(?<![\x00-\x7f])\.+(?=\s)|\t"
)
_STRAIGHT_QUOTES = re.compile(r'"([^"\t]*)"')
_SOFT_BREAK = re.compile(r"(?s:.*)[\s、,，。]")
STAND_IN = " X"  # both analysers take a lone Latin letter for a noun
_UNUSUAL = re.compile(
    "(?P<invisible>[\x00-\x08\x0e-\x1a\x1c-\x1f\x7f\u00ad\u200b\u200c\u2060\ufeff\ufe00-\ufe0d"
    "\U000e0100-\U000e01ef]+)"
    "|[\uff61-\uff9f]+|[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a\uff05]+|[\uf900-\ufaff]"
    "|[\u1100-\u11ff]+|[\u3041-\u30fa][\u3099\u309a]"
)


class Span(NamedTuple):
    """Text that passes through untranslated, as a word of this part of speech."""

    start: int
    end: int
    pos: str
    text: str


@dataclass(slots=True)
class Segment:
    """A sentence as the analyser gets it."""

    source: str
    text: str
    # For each position in `text`, and for its end, the position in `source`.
    offsets: Sequence[int]
    spans: dict[int, Span]  # by the position of their stand-in in `text`
    codes: list[Span]  # spans that are no words, which the analyser does not see


class Segmenter:
    def __init__(self, tables: Tables) -> None:
        rows = tables.section("protected")
        self._protected = Regexes((row["pattern"], row.get("pos", "variable")) for row in rows)
        self._respellings = Regexes(tables.section("respellings"))

    def sentences(self, line: str) -> Iterator[Segment]:
        """The sentences of a line, which together are the whole line."""
        text, offsets = _normalise(line)
        if not text:
            yield Segment(line, "", [0], {}, [])
        spans = self._spans(line, text, offsets)
        parts, position = [], 0
        for span in spans:
            parts += [text[position : span.start], "\0" * (span.end - span.start)]
            position = span.end
        masked = "".join([*parts, text[position:]])
        start = index = 0
        for end in _sentence_ends(masked):
            first = index
            while index < len(spans) and spans[index].start < end:
                index += 1
            yield self._segment(line, text, offsets, start, end, spans[first:index])
            start = end

    def _spans(self, line: str, text: str, offsets: Sequence[int]) -> list[Span]:
        """Protected spans in order. Where two overlap, the earlier pattern has its way."""
        spans = []
        for pattern, pos in self._protected.possible(set(text)):
            if not pattern.search(text):
                continue
            matches = [match for match in pattern.finditer(text) if match[0]]
            for match in matches:
                start, end = match.span()
                exact = line[offsets[start] : offsets[end]]
                if pos == "foreign" and "\0" not in match[0] and not exact[0].isascii():
                    exact = match[0]  # full-width Latin
                spans.append(Span(start, end, pos, exact))
            text = pattern.sub(lambda match: "\0" * len(match[0]), text)
        kept: list[Span] = []
        for span in sorted(spans, key=lambda span: (span.start, -span.end)):
            if not kept or span.start >= kept[-1].end:
                kept.append(span)
            elif span.end > kept[-1].end:
                start = kept[-1].start
                exact = line[offsets[start] : offsets[span.end]]
                kept[-1] = Span(start, span.end, kept[-1].pos, exact)
        return kept

    def _segment(
        self, line: str, text: str, offsets: Sequence[int], start: int, end: int, spans: list[Span]
    ) -> Segment:
        shift = offsets[start] if start else 0
        parts: list[str] = []
        places: list[int] = []
        stand_ins = {}
        codes = []
        for span in [*spans, Span(end, end, "", "")]:
            plain, where = text[start : span.start], offsets[start : span.start]
            chars = set(plain)
            for pattern, replacement in self._respellings.possible(chars):
                if pattern.search(plain):
                    edits = [(m, m.expand(replacement)) for m in pattern.finditer(plain)]
                    plain, where = _edit(plain, where, edits)
                    chars.update(plain)
            parts.append(plain)
            places += where
            if span.pos:
                first, last = offsets[span.start], offsets[span.end]
                placed = Span(first - shift, last - shift, span.pos, span.text)
                if span.pos == "symbol":
                    codes.append(placed)
                else:
                    stand_ins[len(places) + 1] = placed
                    parts.append(STAND_IN)
                    places += (first, first)
            start = span.end
        places.append(offsets[end])
        if shift:
            places = [place - shift for place in places]
        return Segment(line[shift : offsets[end]], "".join(parts), places, stand_ins, codes)


def _normalise(line: str) -> tuple[str, Sequence[int]]:
    """Give half-width, full-width and decomposed characters their usual form."""
    edits = [
        (match, "" if match["invisible"] else unicodedata.normalize("NFKC", match[0]))
        for match in _UNUSUAL.finditer(line)
    ]
    offsets = range(len(line) + 1)
    return _edit(line, offsets, edits) if edits else (line, offsets)


def _edit(
    text: str, offsets: Sequence[int], edits: list[tuple[re.Match[str], str]]
) -> tuple[str, list[int]]:
    parts: list[str] = []
    places: list[int] = []
    position = 0
    for match, replacement in edits:
        start, end = match.span()
        parts += (text[position:start], replacement)
        places += offsets[position:start]
        last = min(max(start, end - 1), len(offsets) - 1)
        places += (offsets[min(start + i, last)] for i in range(len(replacement)))
        position = end
    return "".join([*parts, text[position:]]), [*places, *offsets[position:]]


def _sentence_ends(text: str) -> Iterator[int]:
    """Where sentences end. A full stop within brackets or quotes ends none."""
    start = depth = 0
    ends = []
    if '"' in text:
        text = _STRAIGHT_QUOTES.sub(r"“\1”", text)
    for match in _BREAK.finditer(text):
        if match[0] == "\t":  # it separates cells
            ends.append(match.start())
            depth = 0
        elif match[0] in _OPENERS:
            depth += 1
        elif match[0] in _CLOSERS:
            depth = max(0, depth - 1)
        elif not depth and text[match.end() : match.end() + 1] not in _CLOSERS + "\"'":
            ends.append(match.end())
    for end in [*ends, len(text)]:
        while end - start > MAX_SENTENCE:
            soft = _SOFT_BREAK.match(text, start + MAX_SENTENCE // 2, start + MAX_SENTENCE)
            start = soft.end() if soft else start + MAX_SENTENCE
            while start < end and text[start - 1] == text[start] == "\0":
                start += 1
            yield start
        if end > start:
            yield end
        start = end
