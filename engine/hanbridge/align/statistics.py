"""Stage 2: the t-score, and a lexical model trained by EM in both directions."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from hanbridge.align.grid import Axis, Floats, Grid, Ints


class Posteriors(NamedTuple):
    """For each cell, the probability that its one word chooses the other."""

    by_korean: Floats
    by_other: Floats

    @property
    def agreed(self) -> Floats:
        mean: Floats = np.sqrt(self.by_korean * self.by_other)
        return mean


def t_score(
    both: NDArray[Any], one: NDArray[Any], other: NDArray[Any], total: int, as_printed: bool
) -> NDArray[Any]:
    """The paper's equation 2 has the root of `total` where the usual score has that of `both`."""
    result: NDArray[Any] = (both - one * other / total) / np.sqrt(total if as_printed else both)
    return result


def t_scores(grid: Grid, as_printed: bool) -> Floats:
    """For each pair of word types, from the numbers of sentence pairs that hold them."""
    left, right = _occurrences(grid.other), _occurrences(grid.korean)
    together = (left.T @ right).tocsr()
    together.sort_indices()  # now in the order of the grid's pairs
    one = np.asarray(left.sum(0)).ravel()[grid.pair_other]
    other = np.asarray(right.sum(0)).ravel()[grid.pair_korean]
    return t_score(together.data, one, other, left.shape[0], as_printed).astype(np.float32)


def _occurrences(axis: Axis) -> Any:
    ones = np.ones(len(axis.types), np.float32)
    shape = len(axis.lengths), len(axis.words)
    return sparse.csr_matrix((ones, (axis.sentences, axis.types)), shape).sign()


def train(grid: Grid, similarity: Floats, settings: Mapping[str, float]) -> Posteriors:
    """Both directions learn from what they agree on.

    A cell's weight is the product of its words' translation probability, with `similarity` as
    the prior; the affinity of their tags; their places; and the links of their neighbours.
    """
    relative = [(a.positions + 0.5) / a.lengths[a.sentences] for a in (grid.other, grid.korean)]
    distance = abs(
        relative[0].astype(np.float32)[grid.rows] - relative[1].astype(np.float32)[grid.columns]
    )
    base = np.exp(-settings["diagonal"] * distance)
    del distance
    base *= (1 + settings["similarity-weight"] * similarity**2)[grid.pairs]
    prior = settings["prior"] * similarity**2
    tag_pairs = _tag_pairs(grid)
    occurrences = np.bincount(grid.pairs).astype(np.float32)
    counts = np.zeros_like(similarity)
    weights, affinity = base, np.ones_like(similarity)
    directions = (grid.pair_other, grid.columns), (grid.pair_korean, grid.rows)

    def choose(direction: tuple[Ints, Ints]) -> Floats:
        given, choosers = direction
        totals = _sum(given, counts + prior) + 1
        cells: Floats = ((counts + prior + settings["smoothing"]) / totals[given] * affinity).take(
            grid.pairs
        )
        cells *= weights
        cells /= (_sum(choosers, cells) + np.float32(nothing)).take(choosers)
        return cells

    nothing = settings["unaligned"] / 100
    with ThreadPoolExecutor(2) as pool:  # numpy lets the two directions run side by side
        for _ in range(int(settings["iterations"]) - 1):
            agreed = Posteriors(*pool.map(choose, directions)).agreed
            counts = _sum(grid.pairs, agreed)
            rate = (_sum(tag_pairs, counts) + 0.1) / (_sum(tag_pairs, occurrences) + 2)
            affinity = (rate / max(float(counts.sum()) / len(agreed), 1e-6))[tag_pairs]
            counts *= 1 - 0.9 / occurrences  # a pair seen once would only be confirming itself
            weights = _neighbours(grid, agreed)
            del agreed  # the next round is the peak of memory
            weights *= settings["support"]
            weights += 1
            weights *= base
            nothing = settings["unaligned"] / 10
        return Posteriors(*pool.map(choose, directions))


def _sum(groups: Ints, values: Floats) -> Floats:
    """Like np.bincount, which would copy both arrays to 64 bits."""
    sums = np.zeros(int(groups.max()) + 1, np.float32)
    np.add.at(sums, groups, values)
    return sums


def _tag_pairs(grid: Grid) -> Ints:
    left, right = (
        np.unique([w.tag for w in a.words], return_inverse=True)[1]
        for a in (grid.other, grid.korean)
    )
    width = int(right.max()) + 1
    pairs = left[grid.pair_other] * width + right[grid.pair_korean]
    return pairs.astype(np.int32)


def _neighbours(grid: Grid, links: Floats) -> Floats:
    """How strongly the cells round each cell are linked, within its sentence pair."""
    support = np.zeros_like(links)
    starts = grid.starts.tolist()
    for index, (height, width) in enumerate(
        zip(grid.other.lengths.tolist(), grid.korean.lengths.tolist(), strict=True)
    ):
        if height > 1 and width > 1:
            cells = slice(starts[index], starts[index + 1])
            support[cells] = (
                _band(height) @ links[cells].reshape(height, width) @ _band(width)
            ).ravel()
    return support


_NEARNESS = np.array([0, 1, 0.35, 0.15, 0], np.float32)  # by distance in content words


@cache
def _band(size: int) -> Floats:
    places = np.arange(size)
    band: Floats = _NEARNESS[np.minimum(abs(places[:, None] - places), len(_NEARNESS) - 1)]
    return band
