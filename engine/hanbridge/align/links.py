"""The links of one sentence pair, and the competition for them."""

from collections.abc import Sequence
from typing import NamedTuple

from hanbridge.align.grid import Candidate
from hanbridge.align.words import Side


class Link(NamedTuple):
    stage: str
    score: float
    sure: bool = True


class Alignment:
    """Keys are the indexes of a word of the other language and of a Korean word."""

    __slots__ = ("korean", "korean_links", "links", "other", "other_links")

    def __init__(self, other: Side, korean: Side) -> None:
        self.other = other
        self.korean = korean
        self.links: dict[tuple[int, int], Link] = {}
        self.other_links = bytearray(len(other.words))  # whether each word has any
        self.korean_links = bytearray(len(korean.words))

    def add(self, i: int, j: int, link: Link) -> None:
        self.links.setdefault((i, j), link)
        self.other_links[i] = self.korean_links[j] = 1

    def compete(self, candidates: Sequence[Candidate], stage: str, margin: float) -> None:
        """Link free words one to one, best first. Close rivals are told apart by nearby links."""
        free = [c for c in candidates if not (self.other_links[c[1]] or self.korean_links[c[2]])]
        rows: dict[int, list[float]] = {}
        columns: dict[int, list[float]] = {}
        for score, i, j in sorted(free, reverse=True):
            rows.setdefault(i, []).append(score)
            columns.setdefault(j, []).append(score)
        contested = []
        for score, i, j in free:
            if all(
                s[0] == score and (len(s) < 2 or s[1] < score - margin)
                for s in (rows[i], columns[j])
            ):
                self.add(i, j, Link(stage, score))
            else:
                contested.append((score, i, j))
        contested = [
            c for c in contested if not (self.other_links[c[1]] or self.korean_links[c[2]])
        ]
        ranked = sorted(contested, key=lambda c: margin * self._distance(c[1], c[2]) - c[0])
        for score, i, j in ranked:
            if not (self.other_links[i] or self.korean_links[j]):
                self.add(i, j, Link(stage, score, sure=self._distance(i, j) < 0.5))

    def _distance(self, i: int, j: int) -> float:
        """From 0, beside a link on both sides, towards 2, far from all links and the diagonal."""
        nearest = min([abs(i - a) + abs(j - b) / 2 for a, b in self.links], default=99.0)
        return (
            nearest / (nearest + 6)
            + abs(i / len(self.other_links) - j / len(self.korean_links)) / 2
        )

    def token_links(
        self, korean_first: bool, stages: Sequence[str] = ()
    ) -> dict[tuple[int, int], Link]:
        """The links between tokens, source first; with `stages`, only those that they made."""
        found: dict[tuple[int, int], Link] = {}
        for (i, j), link in self.links.items():
            if not stages or link.stage in stages:
                pair = self.other.tokens[i], self.korean.tokens[j]
                found.setdefault(pair[::-1] if korean_first else pair, link)
        return dict(sorted(found.items()))
