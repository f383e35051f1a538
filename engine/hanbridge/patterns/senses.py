"""Choosing the row of each Korean word, with the scorer that Japanese uses."""

from collections.abc import Sequence
from dataclasses import dataclass

from hanbridge.connection.guessing import Guesser
from hanbridge.connection.numbers import Numbers
from hanbridge.connection.scoring import Neighbours, fits
from hanbridge.connection.words import Word
from hanbridge.morpheme import Morpheme, word_tag
from hanbridge.patterns.tree import Node, walk
from hanbridge.tables.rows import Neighbour, Row


@dataclass(slots=True)
class Sense:
    """The meanings still open for a word. A verb pattern may move another to the front."""

    rows: list[Row]
    method: str = "row"

    @property
    def row(self) -> Row:
        return self.rows[0]


class TreeView(Neighbours):
    """Gives `head` and `argument` contexts their meaning by the parse."""

    def __init__(self, morphemes: list[Morpheme], nodes: list[Node]) -> None:
        self.morphemes = morphemes
        self.node_of = {index: node for node in walk(nodes) for index in node.words}

    def distant(self, slot: str, neighbours: Sequence[Neighbour], first: int, last: int) -> bool:
        node = self.node_of.get(last)
        if slot == "head":
            return bool(node and node.head and fits(neighbours[0], node.head.tags))
        if slot != "argument":
            return super().distant(slot, neighbours, first, last)
        return node is not None and any(
            fits(neighbours[0], phrase.tags)
            and (
                len(neighbours) == 1
                or fits(
                    neighbours[1], frozenset(map(word_tag, phrase.cases | phrase.possible_cases))
                )
            )
            for phrase in node.dependents
        )


def choose_sense(
    view: TreeView, index: int, word: Word, numbers: Numbers, guesser: Guesser
) -> Sense:
    m = view.morphemes[index]
    row = view.choose(word.ranked, index, index)
    if row is not None and row.context:
        same = (r for r in word.ranked.rows if not r.context and r.target == row.target)
        plain = next(same, row)  # a connection keeps the columns of the meaning that it picks
        return Sense(
            [
                row._replace(
                    columns=row.columns or plain.columns, particles=row.particles or plain.particles
                )
            ]
        )
    if m.pos == "numeral" and numbers.is_number(m.surface) and (len(m.surface) > 1 or not row):
        text = numbers.write(m.surface, "")[0].replace(" ", "")
        return Sense([Row(m.surface, m.pos, text, "", 0, literal=True)], "number")
    rows, default = word.ranked.rows, word.ranked.default
    if row is None or default is None:
        row, method = guesser.guess(view, index)
        return Sense([row], method)
    if len(rows) == 1:
        return Sense([default])
    # A user's row is meant to win; built-in rows of one kind are the meanings of a homograph.
    others = [r for r in rows if not r.context and r is not row and r.pos == row.pos]
    return Sense([default, *(r for r in others if r.layer == row.layer)])
