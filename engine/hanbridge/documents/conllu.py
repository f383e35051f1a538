"""Reading dependency trees in CoNLL-U."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from hanbridge.documents.decoding import read_lines
from hanbridge.errors import HanbridgeError


class TreeWord(NamedTuple):
    start: int  # span in the tree's text
    end: int
    head: int | None  # index among the tree's words
    relation: str


class Tree(NamedTuple):
    text: str
    words: list[TreeWord]


def read_conllu(path: Path, encoding: str | None = None) -> Iterator[Tree]:
    text = ""
    words: list[TreeWord] = []
    for number, line in enumerate([*read_lines(path, ["ko"], encoding), ""], 1):
        cells = line.split("\t")
        if not line.strip():
            if any(word.head is not None and word.head >= len(words) for word in words):
                raise HanbridgeError(f"{path}:{number - 1}: a head lies outside its sentence")
            if words:
                yield Tree(text.rstrip(), words)
            text, words = "", []
        elif line.startswith("#") or (len(cells) == 10 and not cells[0].isdigit()):
            continue  # comments, ranges and empty nodes
        elif len(cells) != 10 or not cells[6].isdigit():
            raise HanbridgeError(f"{path}:{number}: expected 10 columns, with a head in the 7th")
        else:
            head = int(cells[6]) - 1 if int(cells[6]) else None
            words.append(TreeWord(len(text), len(text) + len(cells[1]), head, cells[7]))
            text += cells[1] + ("" if "SpaceAfter=No" in cells[9] else " ")
