"""Match a foreign spelling against attested Korean words through weighted sound rules.

Rules only propose: they say what a spelling could become and at what cost. A search through the
attested words decides, so no spelling is ever invented.
"""

import itertools
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from lexicons.derive import hangul
from lexicons.derive.files import data_rows

NOTHING = "-"
VOWELS = "aeiouvEO"
CODAS = "KNLMPTG"
BREAK_COST = 0.8  # 김익 has the sounds of 기믹, but a loanword is seldom split so


@cache
def _letter_sounds() -> dict[tuple[str, str], str]:
    rows = data_rows("hangul-sounds.tsv")
    return {(place, letter): sound.strip(NOTHING) for place, letter, sound in rows}


@cache
def _syllable_sounds(syllable: str) -> str:
    letters = zip(("onset", "vowel", "coda"), hangul.split(syllable), strict=True)
    # No rule yields "?", so a word with a letter foreign to loanwords is never matched.
    return "".join(_letter_sounds().get(each, "?") for each in letters if each[1])


def _breaks(word: str) -> int:
    """How often a vowel starts a syllable after a consonant that would normally be its onset."""
    count = 0
    for part in word.split():
        for before, after in itertools.pairwise(map(_syllable_sounds, part)):
            filler = not after or after[0] in CODAS  # 으, 은: a syllable with no sound of its own
            count += filler or (after[0] in VOWELS and before[-1:] not in VOWELS + "G")
    return count


class Vocabulary:
    """Korean words, searchable by the beginning of their sounds."""

    def __init__(self, words: Iterable[str]) -> None:
        self.words: dict[str, list[str]] = defaultdict(list)
        for word in words:
            sounds = "".join(map(_syllable_sounds, word.replace(" ", "")))
            if "?" not in sounds:
                self.words[sounds].append(word)
        self.prefixes = {each[:end] for each in self.words for end in range(len(each) + 1)}


class Rules:
    def __init__(self, name: str) -> None:
        self.rules = []
        for pattern, options in data_rows(name):
            pairs = (option.partition("/") for option in options.split())
            outputs = [(sounds.strip(NOTHING), float(cost or 0)) for sounds, _, cost in pairs]
            # The look-ahead finds overlapping matches in one pass.
            self.rules.append((re.compile(f"(?=({pattern}))"), outputs))

    def match(self, source: str, vocabulary: Vocabulary, budget: float) -> dict[str, float]:
        """The words that the source can become within the budget, with their costs."""
        edges = defaultdict(list)
        for pattern, outputs in self.rules:
            for found in pattern.finditer(source):
                edges[found.start()].append((found.end(1), outputs))
        reached: list[dict[str, float]] = [{"": 0.0}, *({} for _ in source)]
        for start in range(len(source)):
            for prefix, spent in reached[start].items():
                for end, outputs in edges[start]:
                    for sounds, cost in outputs:
                        longer, total = prefix + sounds, spent + cost
                        if longer in vocabulary.prefixes and total < reached[end].get(
                            longer, budget
                        ):
                            reached[end][longer] = total
        return {
            word: cost + BREAK_COST * _breaks(word)
            for sounds, cost in reached[-1].items()
            for word in vocabulary.words.get(sounds, ())
        }


@cache
def rules(script: str) -> Rules:
    return Rules(f"{script}-rules.tsv")


@cache
def _kana_rewrites() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(old), new.strip(NOTHING)) for old, new in data_rows("kana-letters.tsv")]


@cache
def _kana_letter(kana: str) -> str:
    name = unicodedata.name(kana).removeprefix("KATAKANA LETTER ").replace("SMALL ", "^")
    return {"ー": ":", "ン": "N", "・": ""}.get(kana, name.lower())


def match_kana(katakana: str, vocabulary: Vocabulary, budget: float) -> dict[str, float]:
    letters = "".join(map(_kana_letter, katakana))
    for pattern, replacement in _kana_rewrites():
        letters = pattern.sub(replacement, letters)
    return rules("kana").match(letters, vocabulary, budget)
