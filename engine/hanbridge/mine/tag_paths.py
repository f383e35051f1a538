"""Lexical alignment by the most probable path of tag mappings."""

import math
from collections.abc import Mapping, Sequence

from hanbridge.align.words import Side
from hanbridge.mine.tag_patterns import GAP, LONGEST, Mined, Run, runs

_BEAM = 30
_SKIP = math.log(0.002)  # for a content word that no mapping covers
_JUMP = 0.15  # for each morpheme between the Korean sides of two mappings in a row
_EVIDENCE = 8.0
Mapped = tuple[Run, Run]


def best_path(
    mined: Mined, other: Side, korean: Side, evidence: Mapping[tuple[int, int], float] | None = None
) -> list[Mapped]:
    """Cut the source into runs, and give each a Korean run that no other has.

    `evidence` scores pairs of words; without it the tags alone decide, as in the paper.
    """
    model = mined.model
    rights = list(runs(korean, LONGEST[1]))
    options: dict[int, list[tuple[float, int, Run, Run]]] = {}
    for left in runs(other, LONGEST[0]):
        for right in rights if GAP not in left.tags else ():
            if (left.tags, right.tags) in model.weights:
                score = math.log(model.probability(left.tags, right.tags))
                score += _lexical(left.words, right.words, other, evidence) if evidence else 0
                mask = sum(1 << word for word in right.words)
                options.setdefault(left.words[0], []).append((score, mask, left, right))
    # For each position, the paths that reach it, by the Korean words that they have used.
    paths: list[dict[int, tuple[float, list[Mapped]]]] = [{} for _ in range(len(other.words) + 1)]
    paths[0][0] = 0.0, []
    for position, word in enumerate(other.words):
        beam = sorted(paths[position].items(), key=lambda item: -item[1][0])[:_BEAM]
        for used, (total, path) in beam:
            steps = [(position + 1, used, total + _SKIP * (1 if word.content else 0.2), path)]
            for score, mask, left, right in options.get(position, ()):
                if not mask & used:
                    jump = abs(right.words[0] - (path[-1][1].words[-1] + 1 if path else 0))
                    steps.append(
                        (
                            left.words[-1] + 1,
                            used | mask,
                            total + score - _JUMP * min(jump, 12),
                            [*path, (left, right)],
                        )
                    )
            for end, mask, score, longer in steps:
                if mask not in paths[end] or score > paths[end][mask][0]:
                    paths[end][mask] = score, longer
    return max(paths[-1].values(), key=lambda path: path[0])[1]


def _lexical(
    left: Sequence[int],
    right: Sequence[int],
    other: Side,
    evidence: Mapping[tuple[int, int], float],
) -> float:
    content = [i for i in left if other.words[i].content]
    return _EVIDENCE * sum(max(evidence.get((i, j), 0.0) for j in right) - 0.3 for i in content)
