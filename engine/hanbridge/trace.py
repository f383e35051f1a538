"""What a translation run records about itself, for `explain` and for coverage."""

from dataclasses import dataclass, field
from typing import Self

from hanbridge.morpheme import Morpheme

GUESS_MARK = "*"
_BOUND = ("particle", "auxiliary", "ending", "copula", "suffix", "counter", "symbol")


def is_guess(method: str) -> bool:
    return method not in ("row", "copied", "number")


@dataclass(frozen=True)
class Candidate:
    """A row that was considered. Its score is -1 if a neighbour ruled it out."""

    context: str
    target: str
    score: int
    file: str
    line: int
    chosen: bool


@dataclass
class Step:
    """What became of one word."""

    surface: str
    start: int
    end: int
    lemma: str
    pos: str
    form: str
    semantic_class: str
    candidates: list[Candidate]
    target: str
    generated: str
    # "row", "copied" for text that needs no translation, or the name of the fallback used.
    method: str
    content: bool
    target_start: int = 0  # its own span in the translation; `generated` is the whole word
    target_end: int = 0

    @classmethod
    def of(
        cls,
        m: Morpheme,
        candidates: list[Candidate],
        target: str,
        generated: str,
        method: str,
        content: bool,
    ) -> Self:
        analysis = (m.surface, m.start, m.end, m.lemma, m.pos, m.form, m.semantic_class)
        return cls(*analysis, candidates, target, generated, method, content)

    @property
    def opens_phrase(self) -> bool:
        return self.pos == "symbol.open" or not self.pos.startswith(_BOUND)

    @property
    def guessed(self) -> bool:
        return is_guess(self.method)


@dataclass(frozen=True)
class Phrase:
    """A node of a Korean sentence's tree."""

    text: str
    start: int
    end: int
    head: int | None  # its index among the sentence's phrases
    relation: str
    predicate: bool
    pattern: str  # the verb pattern that was chosen, if any
    row: str  # that pattern's file and line


@dataclass
class Sentence:
    """One sentence of one pair, word by word."""

    source: str
    translation: str
    steps: list[Step] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    pair: str = ""
    line: int = 1
    start: int = 0  # where it starts in its line, and in that line's translation
    target_start: int = 0
