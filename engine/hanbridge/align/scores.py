"""Scoring links against a reference."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from hanbridge.documents.decoding import read_lines
from hanbridge.errors import HanbridgeError

Links = set[tuple[int, int]]


class Scores(NamedTuple):
    precision: float
    recall: float
    f1: float
    aer: float

    def __str__(self) -> str:
        return "  ".join(
            f"{name} {100 * x:5.1f}" for name, x in zip(("P", "R", "F1", "AER"), self, strict=True)
        )


def read_links(path: Path, sizes: Sequence[tuple[int, int]] | None = None) -> list[Links]:
    """Lines of i-j links. `sizes` are the numbers of tokens that they must stay within."""
    lines = read_lines(path)
    if sizes is not None and len(lines) != len(sizes):
        raise HanbridgeError(f"{path} has {len(lines)} lines but the corpus has {len(sizes)}")
    result = []
    for number, line in enumerate(lines, 1):
        links = set()
        for item in line.split():
            if not (match := re.fullmatch(r"(\d{1,6})-(\d{1,6})", item)):
                raise HanbridgeError(f"{path}:{number}: '{item}' is not a link such as 0-1")
            i, j = int(match[1]), int(match[2])
            if sizes and (i >= sizes[number - 1][0] or j >= sizes[number - 1][1]):
                raise HanbridgeError(
                    f"{path}:{number}: {item} lies outside its sentences; is --tokenized missing?"
                )
            links.add((i, j))
        result.append(links)
    return result


def score(proposed: Iterable[Iterable[tuple[int, int]]], gold: Iterable[Links]) -> Scores:
    """A proposed link counts only if both its tokens have some link in the reference.

    References often link content words alone, and say nothing of the rest.
    """
    right = made = wanted = 0
    for links, reference in zip(proposed, gold, strict=True):
        sources, targets = {i for i, _ in reference}, {j for _, j in reference}
        judged = {(i, j) for i, j in links if i in sources and j in targets}
        right, made, wanted = (
            right + len(judged & reference),
            made + len(judged),
            wanted + len(reference),
        )
    f1 = 2 * right / max(1, made + wanted)
    return Scores(right / max(1, made), right / max(1, wanted), f1, 1 - f1)
