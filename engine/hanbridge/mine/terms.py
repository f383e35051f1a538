"""Mining compound terms, after Lee, Choi and Lee: Dice, extension, alignment, re-estimation."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from hanbridge.align.reading import Progress, silently
from hanbridge.align.words import Side, is_of
from hanbridge.languages import HANGUL, KATAKANA

LONGEST_UNIT = 4
_MOST_ROUNDS = 10
_SETTLED = 0.002  # the share of pairs that may still change when the result counts as converged
_ROWS_AT_ONCE = 4000
_ONE_WORD = re.compile(f"[{HANGUL}]{{2}}|[{KATAKANA}]{{2}}")
Unit = tuple[str, ...]
Pair = tuple[int, int]


class Term(NamedTuple):
    other: str
    korean: str
    score: float
    count: int  # type: ignore[assignment]
    example: int  # the index of its shortest sentence pair


class Units:
    """The runs of up to four content words that stand often enough on one side of a corpus."""

    def __init__(
        self, sides: Sequence[Side], language: str, kinds: Mapping[str, frozenset[str]], least: int
    ) -> None:
        self._allowed, self._barred = kinds[f"term-{language}"], kinds["not-term"]
        self._joiners = kinds["term-joiners"]
        found = [list(self._occurrences(side)) for side in sides]
        counts = Counter(unit for sentence in found for unit in {u for u, _, _ in sentence})
        self.units = [unit for unit, count in counts.items() if count >= least]
        self.numbers = {unit: number for number, unit in enumerate(self.units)}
        # For each sentence and unit, the first and last word of each occurrence.
        self.places: list[dict[int, list[Pair]]] = []
        for sentence in found:
            places: dict[int, list[Pair]] = {}
            for unit, first, last in sentence:
                if unit in self.numbers:
                    places.setdefault(self.numbers[unit], []).append((first, last))
            self.places.append(places)

    def _occurrences(self, side: Side) -> Iterator[tuple[Unit, int, int]]:
        run: list[int] = []
        for index, word in enumerate(side.words):
            if is_of(word.tag, self._allowed) and word.tag not in self._barred:
                run = [*run[1 - LONGEST_UNIT :], index]
                ends_word = word.tag != "prefix" and not self._fused(side, index + 1)
                for start, first in enumerate(run if ends_word else ()):
                    if side.words[first].tag != "suffix" and not self._fused(side, first):
                        yield tuple(side.words[i].text for i in run[start:]), first, index
                if word.tag == "verb":  # a finite verb starts a unit at most
                    run = run[-1:]
            elif word.text not in self._joiners:
                run = []  # so no unit crosses a conjunction, a bracket or a particle

    def _fused(self, side: Side, index: int) -> bool:
        """Whether a word is written as one with the word before, as the pieces of a loan are."""
        if not 0 < index < len(side.words) or not (
            side.words[index].content and side.words[index - 1].content
        ):
            return False
        return _ONE_WORD.match(side.text, side.spans[index][0] - 1) is not None

    def matrix(self) -> Any:
        columns = [number for places in self.places for number in places]
        starts = np.cumsum([0, *map(len, self.places)])
        ones = np.ones(len(columns), np.float32)
        return sparse.csr_matrix((ones, columns, starts), (len(self.places), len(self.units)))

    def splits(self, number: int) -> list[Pair]:
        """Each way to cut a unit in two. A part that is no unit by itself is -1."""
        unit, numbers = self.units[number], self.numbers
        return [(numbers.get(unit[:n], -1), numbers.get(unit[n:], -1)) for n in range(1, len(unit))]


def dice_scores(left: Units, right: Units, least_count: int, least: float) -> dict[Pair, float]:
    """Equations 1 to 4, for all pairs of units."""
    one, other = left.matrix().T.tocsr(), right.matrix()
    totals = np.asarray(one.sum(1)).ravel(), np.asarray(other.sum(0)).ravel()
    scores: dict[Pair, float] = {}
    for start in range(0, one.shape[0], _ROWS_AT_ONCE):
        both = (one[start : start + _ROWS_AT_ONCE] @ other).tocoo()
        rows = both.row + start
        dice = 2 * both.data / (totals[0][rows] + totals[1][both.col])
        keep = (dice >= least) & (both.data >= least_count)
        scores.update(
            zip(
                zip(rows[keep].tolist(), both.col[keep].tolist(), strict=True),
                dice[keep].tolist(),
                strict=True,
            )
        )
    return scores


def may_extend(
    pair: Pair, left: Units, right: Units, scores: Mapping[Pair, float], constraint: str
) -> bool:
    """Equations 5 to 10: a longer pair must score at least the mean, or maximum, of its parts."""
    a, b = pair
    parts = [((x, b), (y, b)) for x, y in left.splits(a)]
    parts += [((a, x), (a, y)) for x, y in right.splits(b)]
    for x, y in left.splits(a):
        for u, v in right.splits(b):
            parts += [((x, u), (y, v)), ((x, v), (y, u))]
    values = ((scores.get(one, 0.0), scores.get(two, 0.0)) for one, two in parts)
    bounds = (max(v) if constraint == "max" else sum(v) / 2 for v in values)
    return all(scores[pair] >= bound - 1e-6 for bound in bounds)


def mine_terms(
    pairs: Sequence[tuple[Side, Side]],
    language: str,
    kinds: Mapping[str, frozenset[str]],
    settings: Mapping[str, float],
    constraint: str = "mean",
    least_count: int = 3,
    progress: Progress = silently,
) -> list[Term]:
    """The terms of a corpus, best first. `language` is the one beside Korean."""
    # A sentence that is repeated is evidence only once.
    numbers = list({(a.text, b.text): n for n, (a, b) in enumerate(pairs)}.values())
    pairs = [pairs[n] for n in numbers]
    left = Units([pair[0] for pair in pairs], language, kinds, least_count)
    right = Units([pair[1] for pair in pairs], "ko", kinds, least_count)
    initial = dice_scores(left, right, least_count, settings["term-dice"])
    allowed = {p: s for p, s in initial.items() if may_extend(p, left, right, initial, constraint)}
    partners: dict[int, set[int]] = {}
    for a, b in allowed:
        partners.setdefault(a, set()).add(b)
    candidates = [
        [(a, b) for a in own if a in partners for b in partners[a].intersection(other)]
        for own, other in zip(left.places, right.places, strict=True)
    ]
    scores = allowed
    links: list[tuple[Pair, int, Pair, Pair]] = []
    for _ in progress(range(_MOST_ROUNDS), "Re-estimating"):
        # Higher scores first, then larger units.
        ranked = sorted(
            scores,
            key=lambda p: (
                -round(scores[p], 1),
                -len(left.units[p[0]]) - len(right.units[p[1]]),
                -allowed[p],
                p,
            ),
        )
        ranks = {pair: rank for rank, pair in enumerate(ranked)}
        links = [
            (pair, index, *places)
            for index, sentence in enumerate(candidates)
            for pair, places in _align(sentence, ranks, left.places[index], right.places[index])
        ]
        before, scores = scores, _re_estimate([link[0] for link in links])
        if len(before) - len(scores) <= _SETTLED * len(before):
            break
    found: dict[Pair, list[tuple[int, str, str]]] = {}
    for pair, index, one, other in links:
        if scores[pair] >= settings["term-score"] and initial[pair] >= settings["term-evidence"]:
            found.setdefault(pair, []).append(
                (index, pairs[index][0].surface(*one), pairs[index][1].surface(*other))
            )
    terms = []
    for pair, uses in found.items():
        if len({use[0] for use in uses}) >= least_count:
            written = _usual([use[1] for use in uses]), _usual([use[2] for use in uses])
            example = min(
                (use[0] for use in uses), key=lambda index: abs(len(pairs[index][0].words) - 10)
            )
            score = (scores[pair] + initial[pair]) / 2 * len(uses) / (len(uses) + 1)
            terms.append(Term(written[0], written[1], score, len(uses), numbers[example]))
    terms = [term for term in terms if term.other.lower() != term.korean.lower()]
    return sorted(terms, key=lambda term: (-term.score, term.other, term.korean))


def _align(
    candidates: list[Pair],
    ranks: Mapping[Pair, int],
    left: Mapping[int, list[Pair]],
    right: Mapping[int, list[Pair]],
) -> Iterator[tuple[Pair, tuple[Pair, Pair]]]:
    """Within one sentence pair, each word goes to the best pair that is still free."""
    taken = [0, 0]  # a bit for each word
    for pair in sorted(filter(ranks.__contains__, candidates), key=ranks.__getitem__):
        for one in left[pair[0]]:
            if not taken[0] & (mask := (2 << one[1]) - (1 << one[0])):
                for other in right[pair[1]]:
                    if not taken[1] & (other_mask := (2 << other[1]) - (1 << other[0])):
                        taken = [taken[0] | mask, taken[1] | other_mask]
                        yield pair, (one, other)
                        break


def _re_estimate(links: list[Pair]) -> dict[Pair, float]:
    """Equation 11: Dice again, over the pairs that were really aligned."""
    left, right = Counter(a for a, _ in links), Counter(b for _, b in links)
    return {(a, b): 2 * count / (left[a] + right[b]) for (a, b), count in Counter(links).items()}


def _usual(spellings: list[str]) -> str:
    return Counter(spellings).most_common(1)[0][0]
