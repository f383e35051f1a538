"""Taking Hangul syllables apart and putting them together."""

import unicodedata
from functools import cache

_FINALS = range(0x11A8, 0x11C3)
_VOWELS = range(0x1161, 0x1176)


@cache
def _letters() -> dict[int, int]:
    """Tables write a lone consonant for a final, and a lone vowel for a syllable's vowel."""
    by_name = {unicodedata.name(chr(c)).split()[-1]: c for c in (*_FINALS, *_VOWELS)}
    names = {c: unicodedata.name(chr(c)).split()[-1] for c in range(0x3131, 0x3164)}
    return {c: by_name[name] for c, name in names.items() if name in by_name}


def decompose(text: str) -> str:
    return unicodedata.normalize("NFD", text).translate(_letters())


def compose(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def is_syllable(char: str) -> bool:
    return "\uac00" <= char <= "\ud7a3"


def is_final(letter: str) -> bool:
    return ord(letter) in _FINALS


def vowels(letters: str) -> list[str]:
    return [letter for letter in letters if ord(letter) in _VOWELS]


def final(syllable: str) -> str:
    """The final consonant of a syllable, or nothing."""
    index = (ord(syllable) - 0xAC00) % 28
    return chr(_FINALS[index - 1]) if index else ""
