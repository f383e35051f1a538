"""The phrases of a Korean sentence, each with the phrase that it depends on."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from hanbridge.morpheme import NO_TAGS, Tags


@dataclass(slots=True, eq=False)
class Node:
    """A content word with its function words. Numbers are indexes of morphemes."""

    words: list[int]  # the content word with its prefixes, numeral and suffixes
    core: int  # the one among them that gives the phrase its class
    lemma: str
    predicate: bool = False
    derived_by: int | None = None  # the suffix that made a predicate of a noun
    markers: list[int] = field(default_factory=list)  # particles, endings and auxiliaries
    trailing: list[int] = field(default_factory=list)  # commas, full stops and other symbols
    inner: list["Node"] = field(default_factory=list)  # what a quotation holds
    asides: list["Node"] = field(default_factory=list)  # brackets after the word
    tags: Tags = NO_TAGS
    cases: Tags = NO_TAGS  # the case its particle shows
    possible_cases: Tags = NO_TAGS  # those it may have where no particle shows one
    head: "Node | None" = None
    relation: str = ""
    dependents: list["Node"] = field(default_factory=list)  # in the order of the text

    @property
    def start(self) -> int:
        return self.words[0]


def walk(nodes: list[Node]) -> Iterator[Node]:
    """All nodes, each after those that it contains or that depend on it."""
    for node in nodes:
        if node.inner or node.asides:
            yield from walk(node.inner + node.asides)
        yield node
