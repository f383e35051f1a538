"""A maximum-entropy model of p(y | x) with one feature for each pair, after Kim, Yoon and Song."""

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from typing import Generic, TypeVar

X = TypeVar("X", bound=Hashable)
Y = TypeVar("Y", bound=Hashable)
_TOLERANCE = 1e-9
_MOST_STEPS = 2000


class Model(Generic[X, Y]):
    """`counts` are the training events. A pair without an active feature has the weight 0."""

    def __init__(self, counts: Mapping[tuple[X, Y], int]) -> None:
        self.counts = counts
        self.total = sum(counts.values())
        self.weights: dict[tuple[X, Y], float] = {}
        self._outcomes: dict[X, list[Y]] = {}
        self._occurrences: Counter[X] = Counter()
        for (x, y), count in counts.items():
            self._outcomes.setdefault(x, []).append(y)
            self._occurrences[x] += count
        self._normalisers = {x: float(len(ys)) for x, ys in self._outcomes.items()}

    def probability(self, x: X, y: Y) -> float:
        return math.exp(self.weights.get((x, y), 0.0)) / self._normalisers[x]

    def empirical(self, x: X, y: Y) -> float:
        return self.counts[x, y] / self._occurrences[x]

    def activate(self, features: Iterable[tuple[X, Y]]) -> None:
        """Add features, and fit all weights of their x by iterative scaling."""
        new = [feature for feature in features if feature not in self.weights]
        self.weights |= dict.fromkeys(new, 0.0)
        for x in dict.fromkeys(x for x, _ in new):
            active = [y for y in self._outcomes[x] if (x, y) in self.weights]
            for _ in range(_MOST_STEPS):
                steps = [math.log(self.empirical(x, y) / self.probability(x, y)) for y in active]
                for y, step in zip(active, steps, strict=True):
                    self.weights[x, y] += step
                inactive = len(self._outcomes[x]) - len(active)
                self._normalisers[x] = inactive + sum(math.exp(self.weights[x, y]) for y in active)
                if max(map(abs, steps)) < _TOLERANCE:
                    break

    def gain_at(self, x: X, y: Y, alpha: float) -> float:
        """G(alpha): the rise in log-likelihood from a new feature of this weight."""
        normaliser = 1 + self.probability(x, y) * math.expm1(alpha)
        return (
            alpha * self.counts[x, y] - self._occurrences[x] * math.log(normaliser)
        ) / self.total

    def gain(self, x: X, y: Y) -> float:
        """The maximum of G, by the paper's form of Newton's method."""
        probability, wanted = self.probability(x, y), self.empirical(x, y)
        sign = 1 if wanted >= probability else -1  # the paper prints this test the wrong way round
        alpha = 0.0
        for _ in range(_MOST_STEPS):
            expected = probability * math.exp(alpha) / (1 + probability * math.expm1(alpha))
            slope, curvature = wanted - expected, -expected * (1 - expected)
            if abs(slope) < _TOLERANCE:
                break
            alpha += sign * math.log(1 - sign * slope / curvature)
        return self.gain_at(x, y, alpha)
