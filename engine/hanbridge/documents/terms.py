"""Making the analyser respect a user's terms, such as invented names that it would cut wrongly."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from hanbridge.documents.segments import STAND_IN, Segment, Span
from hanbridge.languages import HAN, HANGUL, KATAKANA
from hanbridge.morpheme import Morpheme
from hanbridge.tables.rows import USER
from hanbridge.tables.store import Tables

Analyse = Callable[[Segment], list[Morpheme]]
_ONE_WORD = re.compile(f"[{KATAKANA}]{{2}}|[{HAN}]{{2}}|[A-Za-z]{{2}}")
_HANGUL = re.compile(f"[{HANGUL}]")
_AFTER_NOUN = ("particle", "copula", "suffix", "symbol", "auxiliary")
_LONGEST = 40


def with_terms(analyse: Analyse, tables: Tables) -> Analyse:
    """`analyse`, but a user's noun that it cuts across is first made one word."""
    layers = [(n, x) for n, x in enumerate(tables.layers) if n >= USER and len(x.trie)]

    def occurrences(text: str) -> Iterator[tuple[int, int]]:
        end = 0
        for start in range(len(text) - 1):
            if start < end:
                continue
            lengths = [
                len(word)
                for level, layer in layers
                for word in layer.trie.prefixes(text[start : start + _LONGEST])
                if len(word) > 1
                and any(
                    _is_noun(row.pos) and not row.context and not row.off
                    for row in layer.rows(word, level)
                )
            ]
            if lengths:
                end = start + max(lengths)
                yield start, end

    def analyse_with_terms(segment: Segment) -> list[Morpheme]:
        morphemes = analyse(segment)
        for start, end in reversed(list(occurrences(segment.text))):
            if _is_miscut(segment, morphemes, start, end):
                forced = _force(segment, start, end)
                again = analyse(forced)
                if _stands_as_noun(forced, again, segment.offsets[end]):
                    segment, morphemes = forced, again
        return morphemes

    return analyse_with_terms if layers else analyse


def _is_noun(pos: str) -> bool:
    return not pos or pos.startswith(("noun", "name"))


def _is_miscut(segment: Segment, morphemes: list[Morpheme], start: int, end: int) -> bool:
    text, first, last = segment.text, segment.offsets[start], segment.offsets[end]
    if any(start <= at < end for at in segment.spans):
        return False
    touched = [m for m in morphemes if m.start < last and m.end > first]
    if not touched or (
        len(touched) == 1 and touched[0].origin != "unknown" and touched[0].pos != "name.person"
    ):
        return False  # it is that word, or lies within an unrelated one
    if touched[0].start < first and (
        _ONE_WORD.match(text, start - 1) or _HANGUL.match(text, start - 1)
    ):
        return False
    if touched[-1].end > last and _ONE_WORD.match(text, end - 1):
        return False
    cut_across = touched[0].start < first or touched[-1].end > last
    return cut_across or any(not _is_noun(m.pos) for m in touched)


def _force(segment: Segment, start: int, end: int) -> Segment:
    text, offsets = segment.text, segment.offsets
    shift = len(STAND_IN) - (end - start)
    spans = {at + shift * (at >= end): span for at, span in segment.spans.items()}
    spans[start + 1] = Span(offsets[start], offsets[end], "noun", text[start:end])
    return replace(
        segment,
        text=text[:start] + STAND_IN + text[end:],
        offsets=[*offsets[:start], *[offsets[start]] * len(STAND_IN), *offsets[end:]],
        spans=spans,
    )


def _stands_as_noun(segment: Segment, morphemes: list[Morpheme], end: int) -> bool:
    """In Korean, only a particle or the like may follow a noun within the same word."""
    following = next((m for m in morphemes if m.start >= end), None)
    if following is None or following.spaced or not _HANGUL.match(following.surface):
        return True
    return following.pos.startswith(_AFTER_NOUN)
