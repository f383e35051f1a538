"""Hangul syllables: taking them apart, putting them together, and the initial sound law."""

import re
from functools import cache

from lexicons.derive.files import data_map

ONSETS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ"
VOWELS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ"
CODAS = ["", *"ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ"]
FIRST = ord("가")
WORD = re.compile("[가-힣]+")


def split(syllable: str) -> tuple[str, str, str]:
    """Onset, vowel and coda (possibly empty) of one syllable."""
    rest, coda = divmod(ord(syllable) - FIRST, len(CODAS))
    onset, vowel = divmod(rest, len(VOWELS))
    return ONSETS[onset], VOWELS[vowel], CODAS[coda]


def join(onset: str, vowel: str, coda: str = "") -> str:
    index = ONSETS.index(onset) * len(VOWELS) + VOWELS.index(vowel)
    return chr(FIRST + index * len(CODAS) + CODAS.index(coda))


@cache
def _initial_law() -> dict[str, str]:
    return data_map("initial-sound-law.tsv")


def word_initial(reading: str) -> str:
    """A Sino-Korean reading as it is written at the start of a word: 로동 -> 노동."""
    onset, vowel, coda = split(reading[0])
    changed = _initial_law().get(join(onset, vowel))
    return join(*split(changed)[:2], coda) + reading[1:] if changed else reading
