"""Stage 1: word similarity by dictionary, character reading, spelling and sound."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from hanbridge.align.grid import Floats, Grid
from hanbridge.align.resources import Resources
from hanbridge.align.words import Word, is_of
from hanbridge.lang.ko import hangul

_NAME_LIKE = frozenset({"name", "foreign"})
_FEWEST_CONSONANTS = 2
_MASK_WORDS = 16  # 64-bit words in the signature of a set of characters


def dice(one: str, other: str) -> float:
    """Equation 1 of Huang and Choi (2000), for one pair of strings."""
    if one == other:
        return 1.0
    shared = set(one).intersection(other)
    if not shared:
        return 0.0
    return 2 * sum(min(one.count(c), other.count(c)) for c in shared) / (len(one) + len(other))


class Similarity:
    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self._discount = resources.settings["discount"]
        self._name_threshold = resources.settings["name-similarity"]
        self._kinds = lru_cache(maxsize=None)(self._kinds_of)
        self._sound = lru_cache(maxsize=1 << 18)(lambda a, b: SequenceMatcher(None, a, b).ratio())
        self.stem = lru_cache(maxsize=None)(self._stem)

    def _kinds_of(self, tag: str) -> frozenset[str]:
        kinds = self._resources.kinds
        return frozenset(k for k in ("nominal", "predicative") if is_of(tag, kinds[k]))

    def _stem(self, korean: Word) -> str:
        return self._resources.stem(korean.text, korean.tag in ("verb", "adjective"))

    def best(self, forms: Iterable[str], other: Word, korean: Word) -> float:
        """WordSim: the best Dice score of the Korean word with any of `forms`, discounted."""
        stem = self.stem(korean)
        return self._discounted(max((dice(f, stem) for f in forms), default=0.0), other, korean)

    def _discounted(self, score: float, other: Word, korean: Word) -> float:
        single = len(other.text) == 1 == len(self.stem(korean))
        differing = self._kinds(other.tag).isdisjoint(self._kinds(korean.tag))
        return score * self._discount if single or differing else score

    def by_characters(self, other: Word, korean: Word) -> float:
        resources = self._resources
        score = self.best(resources.korean_forms(other.text), other, korean)
        # A shared syllable may be chance; a shared Chinese character seldom is.
        if score < self._discount:
            score *= score
        back = max((dice(f, other.text) for f in resources.other_forms(korean.text)), default=0.0)
        return max(score, self._discounted(back, other, korean))

    def by_sound(self, other: Word, korean: Word) -> float:
        one, two = map(self._resources.consonants, (other.text, korean.text))
        score: float = self._sound(one, two)
        enough = min(len(one), len(two))
        return score * (1 - 0.5 / enough) + 0.1 if score >= self._name_threshold else 0.0

    def of_pairs(self, grid: Grid) -> Floats:
        """The similarity of each pair of word types in the grid."""
        resources, others, koreans = self._resources, grid.other.words, grid.korean.words
        left = _signatures((w.text, *resources.korean_forms(w.text)) for w in others)
        right = _signatures((self.stem(w), *resources.other_forms(w.text)) for w in koreans)
        shared = np.zeros(len(grid.pair_other), bool)
        for word in range(_MASK_WORDS):
            shared |= (left[word][grid.pair_other] & right[word][grid.pair_korean]) != 0
        scores = np.zeros(len(shared), np.float32)
        chosen = np.flatnonzero(shared)
        scores[chosen] = [self.by_characters(*pair) for pair in grid.word_pairs(chosen)]

        names = [self._names(others, resources.other == "en"), self._names(koreans, False)]
        sizes = names[0][grid.pair_other], names[1][grid.pair_korean]
        alike = (np.minimum(*sizes) >= _FEWEST_CONSONANTS) & (abs(sizes[0] - sizes[1]) <= 2)
        latin = [np.array([w.text.isascii() for w in words], bool) for words in (others, koreans)]
        chosen = np.flatnonzero(alike & ~(latin[0][grid.pair_other] & latin[1][grid.pair_korean]))
        sounds = np.array([self.by_sound(*pair) for pair in grid.word_pairs(chosen)], np.float32)
        scores[chosen] = np.maximum(scores[chosen], np.minimum(sounds, 0.95))

        numbers = {word.text: number for number, word in enumerate(others)}
        own = np.array([numbers[word.text] for word in others], np.int32)
        same = np.array([numbers.get(word.text, -1) for word in koreans], np.int32)
        scores[own[grid.pair_other] == same[grid.pair_korean]] = 1  # numbers and Latin strings
        return scores

    def _names(self, words: list[Word], any_noun: bool) -> NDArray[np.int16]:
        """The number of consonants of each word that may be a transcribed name or loanword."""

        def may_be(word: Word) -> bool:
            known = self._resources.korean_forms(word.text) if any_noun else ()
            plain = word.text.replace("·", "").isalpha() and 1 < len(word.text) < 24
            loan = word.tag == "noun" and not known and (any_noun or len(word.text) > 2)
            return plain and (is_of(word.tag, _NAME_LIKE) or loan)

        return np.array(
            [len(self._resources.consonants(w.text)) if may_be(w) else 0 for w in words], np.int16
        )


def _pieces(text: str) -> Iterable[str]:
    """Each Chinese character; but of Hangul each two syllables, since one says too little."""
    if not hangul.is_syllable(text[:1]):
        return () if text.isascii() else text
    return [text[start : start + 2] for start in range(max(1, len(text) - 1))]


def _signatures(words: Iterable[Iterable[str]]) -> NDArray[np.uint64]:
    """Bits for the pieces of each word's forms: words whose bits do not meet share no piece."""
    size = 64 * _MASK_WORDS
    bits = (
        {crc32(p.encode(errors="replace")) % size for f in forms for p in _pieces(f)}
        for forms in words
    )
    packed = b"".join(sum(1 << bit for bit in own).to_bytes(size // 8) for own in bits)
    return np.frombuffer(packed, np.uint64).reshape(-1, _MASK_WORDS).T.copy()
