"""The Hanja spellings of Korean words, in mainland character forms."""

from collections import defaultdict
from functools import cache

from lexicons.derive import chinese, hangul, hanja


@cache
def by_reading() -> dict[str, list[str]]:
    """libhangul's words of two or more syllables, less the North Korean readings."""
    found: dict[str, set[str]] = defaultdict(set)
    for spelling, readings in hanja.libhangul().items():
        for reading in readings:
            if len(reading) > 1 and hangul.word_initial(reading) == reading:
                found[reading].add(chinese.simplified(spelling))
    return {reading: sorted(each) for reading, each in sorted(found.items())}


@cache
def _standard() -> set[str]:
    return hanja.charset("gb2312")


def standard(word: str) -> bool:
    """Whether every character is in everyday mainland use."""
    return _standard().issuperset(word)
