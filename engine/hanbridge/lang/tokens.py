"""What both MeCab adapters do alike: place tokens in the sentence, and restore its spans."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from hanbridge.documents.segments import Segment
from hanbridge.morpheme import Morpheme

_NUMBER = re.compile(r"\d+(?:,\d{3})*(?:\.\d+)*")


class Reading(NamedTuple):
    """A morpheme apart from its place."""

    surface: str
    lemma: str
    base: str
    pos: str
    form: str
    origin: str
    reading: str
    spelling: str = ""


def morphemes_of(
    segment: Segment,
    tokens: Iterable[Sequence[str]],
    read: Callable[[str, str], tuple[Reading, ...]],
) -> list[Morpheme]:
    """`tokens` are surfaces with their features; `read` interprets one."""
    text, offsets, spans = segment.text, segment.offsets, segment.spans
    morphemes: list[Morpheme] = []
    position = covered = 0
    for surface, features in tokens:
        start = text.find(surface, position)
        if start < 0 or not surface.strip():
            continue
        position = start + len(surface)
        if position <= covered:
            continue
        if start < covered:  # the dictionary has words that begin with a digit
            start, surface = covered, text[covered:position]
        at = offsets[start]
        spaced = at > 0 and segment.source[at - 1].isspace()
        if start in spans:
            span = spans[start]
            word = span.text
            morphemes.append(Morpheme(word, span.start, span.end, spaced, word, word, span.pos))
        elif number := surface[0].isdigit() and _NUMBER.match(text, start):
            word, covered = number[0], number.end()
            morphemes.append(Morpheme(word, at, offsets[covered], spaced, word, word, "numeral"))
            if word := text[covered:position]:
                end = offsets[position]
                morphemes.append(Morpheme(word, offsets[covered], end, False, word, word, "noun"))
        else:
            for word, lemma, base, pos, form, origin, reading, spelling in read(surface, features):
                end = min(start + len(word), position)
                morphemes.append(
                    Morpheme(
                        word,
                        offsets[start],
                        offsets[end],
                        spaced,
                        lemma,
                        base,
                        pos,
                        form,
                        origin,
                        reading,
                        "",
                        spelling,
                    )
                )
                start, spaced = end, False
    return morphemes
