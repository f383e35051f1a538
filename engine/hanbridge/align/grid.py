"""Every pairing of two content words of a sentence pair, over a whole corpus, in flat arrays."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hanbridge.align.words import Side, Word
from hanbridge.errors import HanbridgeError

Floats = NDArray[np.floating[Any]]  # 32 bits, to halve the memory
Ints = NDArray[np.int32]
Candidate = tuple[float, int, int]  # score, the other language's word, the Korean word


class Axis:
    """The content words of one language, numbered through the corpus."""

    def __init__(self, sides: Sequence[Side]) -> None:
        numbers: dict[Word, int] = {}
        types, places, lengths = [], [], []
        for side in sides:
            own = [index for index, word in enumerate(side.words) if word.content]
            types += [numbers.setdefault(side.words[i], len(numbers)) for i in own]
            places += own
            lengths.append(len(own))
        self.words = list(numbers)
        self.types: Ints = np.array(types, np.int32)
        self.places: Ints = np.array(places, np.int32)  # index among the sentence's words
        self.lengths: Ints = np.array(lengths, np.int32)
        self.starts = np.concatenate(([0], np.cumsum(self.lengths))).astype(np.int32)
        self.sentences: Ints = np.repeat(np.arange(len(sides), dtype=np.int32), self.lengths)
        self.positions = np.arange(len(types), dtype=np.int32) - self.starts[self.sentences]


class Grid:
    """A cell is one pairing. The cells of a sentence pair lie together, row by row."""

    def __init__(self, pairs: Sequence[tuple[Side, Side]]) -> None:
        self.other = Axis([pair[0] for pair in pairs])
        self.korean = Axis([pair[1] for pair in pairs])
        widths = self.korean.lengths[self.other.sentences]
        self.row_starts = np.concatenate(([0], np.cumsum(widths, dtype=np.int64)))
        self.rows: Ints = np.repeat(np.arange(len(widths), dtype=np.int32), widths)
        offsets = self.korean.starts[self.other.sentences] - self.row_starts[:-1]
        self.columns: Ints = (np.arange(len(self.rows)) + offsets[self.rows]).astype(np.int32)
        self.starts = self.row_starts[self.other.starts]
        count = max(1, len(self.korean.words))
        keys = (
            self.other.types[self.rows].astype(np.int64) * count + self.korean.types[self.columns]
        )
        # Each cell's pair of word types, and the two types of each such pair.
        distinct, self.pairs = _number(keys)
        self.pair_other: Ints = (distinct // count).astype(np.int32)
        self.pair_korean: Ints = (distinct % count).astype(np.int32)

    def word_pairs(self, chosen: NDArray[np.integer[Any]]) -> Iterator[tuple[Word, Word]]:
        others, koreans = self.other.words, self.korean.words
        for a, b in zip(
            self.pair_other[chosen].tolist(), self.pair_korean[chosen].tolist(), strict=True
        ):
            yield others[a], koreans[b]

    def candidates(self, scores: Floats, count: int) -> Iterator[list[Candidate]]:
        """For each of the first `count` sentence pairs, its cells that score above 0."""
        cells = np.flatnonzero(scores[: self.starts[count]] > 0)
        bounds = np.searchsorted(cells, self.starts[: count + 1]).tolist()
        columns = (
            scores[cells],
            self.other.places[self.rows[cells]],
            self.korean.places[self.columns[cells]],
        )
        for start, end in itertools.pairwise(bounds):
            yield list(zip(*(column[start:end].tolist() for column in columns), strict=True))


def _number(keys: NDArray[np.int64]) -> tuple[NDArray[np.int64], Ints]:
    """The distinct keys in order, and each key's index among them. `keys` is used up.

    This is np.unique with its inverse, in a third of the time and memory: each key carries its
    own position in its low bits, so one sort in place does it.
    """
    bits = len(keys).bit_length()
    if int(keys.max(initial=0)).bit_length() + bits > 63:
        raise HanbridgeError("the corpus is too large to align at once; split it")
    keys <<= bits
    keys |= np.arange(len(keys), dtype=np.int32)
    keys.sort()
    positions = (keys & ((1 << bits) - 1)).astype(np.int32)
    keys >>= bits
    new = np.ones(len(keys), bool)
    new[1:] = keys[1:] != keys[:-1]
    numbers = np.empty(len(keys), np.int32)
    numbers[positions] = np.cumsum(new, dtype=np.int32) - 1
    return keys[new], numbers
