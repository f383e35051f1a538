"""Which Korean strings can have a derived row without shadowing something else."""

from collections.abc import Container
from functools import cache
from typing import Any

import mecab_ko

from lexicons.derive import hangul, korean
from lexicons.derive.files import data_words

NOMINAL_TAGS = ("NNG", "NNP", "XR", "XSN", "XPN", "UNKNOWN")
SURELY_A_WORD = 5  # syllables; so long a string is not something else by chance


@cache
def _tagger() -> Any:
    return mecab_ko.Tagger()


@cache
def _particles() -> set[str]:
    return data_words("korean-particles.txt")


def tags(word: str) -> list[str]:
    """The parts of speech that the analyser finds in a word that stands alone."""
    lines = _tagger().parse(word).splitlines()[:-1]
    return [line.split("\t")[1].partition(",")[0] for line in lines]


def safe(word: str, known: Container[str]) -> bool:
    """False for one syllable, an inflected form, a function word, or a known noun and particle."""
    if len(word) < 2 or not hangul.WORD.fullmatch(word) or word in korean.other_forms():
        return False
    if word + "다" in known:
        return False
    if word in korean.glosses():
        return not word.endswith("다") or word in korean.names()
    if any(word[:cut] in known and word[cut:] in _particles() for cut in range(1, len(word))):
        return False
    return len(word) >= SURELY_A_WORD or all(tag in NOMINAL_TAGS for tag in tags(word))
