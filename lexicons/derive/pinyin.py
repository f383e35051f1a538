"""Mandarin in Hangul."""

from functools import cache

from lexicons.derive import hangul
from lexicons.derive.files import data_map


@cache
def _pinyin_tables() -> tuple[dict[str, str], dict[str, str]]:
    return data_map("pinyin-initials.tsv"), data_map("pinyin-finals.tsv")


def transcribe(syllable: str) -> str:
    """One pinyin syllable by the official table for Chinese."""
    initials, finals = _pinyin_tables()
    plain = syllable.lower().rstrip("12345").replace("u:", "v")
    if plain in finals:
        return finals[plain]
    initial = plain[:2] if plain[:2] in initials else plain[:1]
    final = finals.get("-" + plain[len(initial) :])
    if initial not in initials or not final:
        return "?"  # not Hangul, so the row is dropped
    _, vowel, coda = hangul.split(final[0])
    first = hangul.join(initials[initial], vowel, coda)
    bare = hangul.join(initials[initial], vowel)
    onset, vowel, _ = hangul.split(finals.get(bare, first))
    return hangul.join(onset, vowel, coda) + final[1:]
