"""Stage 4: linking the neighbours of sure links, where a transfer pattern fits both sides."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product

from hanbridge.align.links import Alignment, Link
from hanbridge.align.words import Word
from hanbridge.morpheme import word_tag

Element = tuple[frozenset[str], int]  # its tags and words (none for a gap), and its number
Pattern = tuple[tuple[Element, ...], tuple[Element, ...]]
# Where each number's words lie, counted from the anchor.
Placement = dict[int, list[int]]
_REACH = 4


class PatternStage:
    def __init__(self, patterns: Sequence[tuple[Pattern, float]]) -> None:
        self._scores = [score for _, score in patterns]
        self._sides = [_SideMatcher([pattern[side] for pattern, _ in patterns]) for side in (0, 1)]

    def apply(self, alignment: Alignment) -> None:
        sides = (
            (alignment.other.words, alignment.other_links),
            (alignment.korean.words, alignment.korean_links),
        )
        free = [
            {i for i, word in enumerate(words) if word.content and not linked[i]}
            for words, linked in sides
        ]
        if not self._scores or not (free[0] or free[1]):
            return
        labels = [
            matcher.labels(words) for matcher, (words, _) in zip(self._sides, sides, strict=True)
        ]
        found = []
        for (i, j), link in alignment.links.items():
            near = (
                free[0].intersection(range(i - 3, i + 4)),
                free[1].intersection(range(j - 4, j + 5)),
            )
            if link.sure and any(near):
                left = self._sides[0].matches(labels[0], i)
                right = self._sides[1].matches(labels[1], j) if left else {}
                found += [(key, i, j, left[key], right[key]) for key in left.keys() & right.keys()]
        # Earlier patterns first, so that the table's order is their priority.
        for (pattern, _), i, j, lefts, rights in sorted(found, key=lambda match: match[:3]):
            for left_place, right_place in product(lefts, rights):
                self._link(alignment, i, j, left_place, right_place, self._scores[pattern])

    def _link(
        self, alignment: Alignment, i: int, j: int, left: Placement, right: Placement, score: float
    ) -> None:
        """Complete the pattern's links, unless one of its words is linked elsewhere."""
        wanted = [(i + a, j + b) for number in left for a in left[number] for b in right[number]]
        have = [pair for pair in wanted if pair in alignment.links]
        rows, columns = {a for a, _ in have}, {b for _, b in have}
        if all(
            (a in rows or not alignment.other_links[a])
            and (b in columns or not alignment.korean_links[b])
            for a, b in wanted
        ):
            for a, b in wanted:
                alignment.add(a, b, Link("patterns", score, sure=False))


class _SideMatcher:
    """One side of all patterns, laid out round each of its numbered elements."""

    def __init__(self, sides: Sequence[tuple[Element, ...]]) -> None:
        self._words = {n for side in sides for names, _ in side for n in names if n[0] == "="}
        self._label = lru_cache(maxsize=None)(self._label_of)
        self._anchors: list[
            tuple[tuple[int, int], tuple[tuple[int, frozenset[str]], ...], Placement]
        ] = []
        for index, side in enumerate(sides):
            for layout in _layouts(side):
                for at, (_, number) in layout:
                    if number and all(abs(place - at) <= _REACH for place, _ in layout):
                        placement: Placement = {}
                        for place, (_, own) in layout:
                            if own:
                                placement.setdefault(own, []).append(place - at)
                        tests = tuple((place - at, names) for place, (names, _) in layout)
                        self._anchors.append(((index, number), tests, placement))
        self._allowed = lru_cache(maxsize=None)(self._allowed_by)
        self._decode = lru_cache(maxsize=1 << 16)(self._decode_bits)

    def _label_of(self, word: Word) -> frozenset[str]:
        own = {word_tag(word.text)} & self._words
        return frozenset({word.tag, word.tag.partition(".")[0], *own})

    def labels(self, words: Sequence[Word]) -> list[frozenset[str]]:
        edge: list[frozenset[str]] = [frozenset()] * _REACH
        return [*edge, *map(self._label, words), *edge]

    def _allowed_by(self, offset: int, label: frozenset[str]) -> int:
        """A bit for each anchoring that such a word at this distance does not rule out."""
        return sum(
            1 << bit
            for bit, (_, tests, _) in enumerate(self._anchors)
            if all(names & label for place, names in tests if place == offset)
        )

    def matches(
        self, labels: list[frozenset[str]], index: int
    ) -> dict[tuple[int, int], list[Placement]]:
        """By pattern and the anchor's number, the ways in which the word at `index` fits."""
        bits = -1
        for offset in range(-_REACH, _REACH + 1):
            bits &= self._allowed(offset, labels[index + _REACH + offset])
        return self._decode(bits)

    def _decode_bits(self, bits: int) -> dict[tuple[int, int], list[Placement]]:
        found: dict[tuple[int, int], list[Placement]] = {}
        while bits:
            key, _, placement = self._anchors[(bits & -bits).bit_length() - 1]
            found.setdefault(key, []).append(placement)
            bits &= bits - 1
        return found


def _layouts(side: tuple[Element, ...]) -> Iterator[list[tuple[int, Element]]]:
    """The elements with their places, for each way of filling the gaps."""
    for widths in product(*((1,) if names else (1, 2) for names, _ in side)):
        places = (sum(widths[:index]) for index in range(len(side)))
        yield [(place, element) for place, element in zip(places, side, strict=True) if element[0]]
