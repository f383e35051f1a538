"""The one record that entries, connections, lexicon rows and glossary terms compile to."""

from typing import Any, NamedTuple

from hanbridge.morpheme import Tags

Test = tuple[Tags, bool]  # the alternatives, and whether they are forbidden
Neighbour = tuple[Test, ...]
Context = tuple[tuple[str, tuple[Neighbour, ...]], ...]  # by slot: before, after, head ...
Pairs = tuple[tuple[str, str], ...]

# Layers, later over earlier. Each folder and glossary of the user's takes the next number.
DERIVED, WRITTEN, TABLES, USER = range(4)


class Row(NamedTuple):
    """A target for a word. Without a context it is the representative target."""

    word: str
    pos: str
    target: str
    file: str
    line: int
    semantic_class: str = ""
    reading: str = ""
    columns: Pairs = ()  # further targets by use: verb, adjective, adverb, classifier
    particles: Pairs = ()  # source particle of an argument, and what it becomes
    context: Context = ()
    context_text: str = ""
    score: int = 0
    consumes: Pairs = ()  # side and count
    replaces: Pairs = ()  # side and its new target
    uses: str = ""  # column that the word before switches to
    premodifier: str = ""  # an adverb that goes before the predicate this word is attached to
    fixed: bool = False  # a predicate's `particles` leave this row alone
    off: bool = False  # hides the rows of earlier layers
    literal: bool = False  # the target is plain text, not target notation
    pattern: tuple[Any, ...] = ()  # a verb or transfer pattern, as patterns.py describes it
    joins_only: bool = False  # it makes one word of a pattern's marker, and has no target
    note: str = ""
    layer: int = 0

    def column(self, name: str) -> str:
        for key, value in self.columns:
            if key == name:
                return value
        return ""
