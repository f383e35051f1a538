"""Writing Korean text from the pieces of targets."""

from collections.abc import Iterable
from typing import NamedTuple

from hanbridge.errors import HanbridgeError
from hanbridge.lang.ko.conjugation import REGULAR, Conjugator
from hanbridge.lang.ko.particles import Particles
from hanbridge.lang.ko.pieces import Piece
from hanbridge.lang.ko.predicates import PredicateRules
from hanbridge.morpheme import NO_TAGS
from hanbridge.tables.store import Tables

_MAX_DEPTH = 12


class Unit(NamedTuple):
    """The target of one source word."""

    pieces: tuple[Piece, ...]
    closing: tuple[Piece, ...] = ()  # written only if the predicate still lacks an ending
    content: bool = False  # starts afresh: the marks of an earlier predicate end here
    attached: bool = False  # no space before it, whatever its pieces say
    variable: bool = False  # a placeholder, whose sound is not known


class Generator:
    def __init__(self, tables: Tables, style: str | None = None) -> None:
        self.conjugator = Conjugator(tables)
        self.particles = Particles(tables)
        self.rules = PredicateRules(tables, style)

    def generate(self, units: Iterable[Unit], ends: list[int] | None = None) -> str:
        """The sentence. `ends`, if given, gets the length of the text after each unit."""
        writer = _Writer(self)
        for unit in units:
            if unit.content:
                writer.close()
                if ends:
                    ends[-1] = len(" ".join(writer.words))
            writer.unit(unit)
            if ends is not None:
                ends.append(len(" ".join(writer.words)))
        writer.close()
        text = " ".join(writer.words)
        if ends:
            ends[-1] = len(text)
        return text


class _Writer:
    """The state of one sentence. A predicate stays open, as a bare stem, until an ending comes."""

    def __init__(self, generator: Generator) -> None:
        self._conjugate = generator.conjugator.join
        self._particles = generator.particles
        self._rules = generator.rules
        self.words: list[str] = []
        self._stem = ""  # the open predicate; it is the end of the last word
        self._traits = NO_TAGS
        self._marks = NO_TAGS
        self._joins = False
        self._ended = False  # the last piece was an ending or particle
        self._variable = False
        self._last_suffix = "", "", "", False  # word, suffix, the two joined, was it a variable

    def unit(self, unit: Unit) -> None:
        if unit.content:
            self._marks = NO_TAGS
            self._ended = False
        if unit.attached:
            self._joins = True
        for piece in unit.pieces:
            self._piece(piece, 0)
        for piece in unit.closing if self._stem else ():
            self._piece(piece, 0)
        if unit.variable:
            self._variable = True

    def close(self) -> None:
        if self._stem:
            self._feature("final", 0)

    def _piece(self, piece: Piece, depth: int) -> None:
        kind, text, traits, joins_next = piece
        if kind == "feature":
            self._feature(text, depth + 1)
            return
        if kind == "bound":
            kind = "ending" if self._stem and not self._particles.knows(text) else "suffix"
        helper = self._ended
        if kind == "ending":
            self._ending(text, depth)
            helper = True
            text = self.words[-1][-len(text.rpartition(")")[2]) :] if self.words else text
        elif kind == "suffix" and self.words:
            if self._stem:
                self._feature("nominal", depth + 1)
            if traits:  # a predicate, though its stem may look like a particle
                self.words[-1] += text
            else:
                self._suffix(text)
            helper = False
        else:
            if self._stem:
                self._feature("final" if kind != "word" else "adnominal", depth + 1)
            self._word(text, kind == "attached-symbol")
            self._variable = self._variable and kind != "word"
            self._ended = False
        self._joins = joins_next
        if traits:
            self._open(
                text if kind != "suffix" or "copula" in traits else self.words[-1], traits, helper
            )

    def _open(self, stem: str, traits: frozenset[str], helper: bool) -> None:
        self._stem = stem
        self._traits = self._rules.traits_of(stem, traits | {"helper"} if helper else traits)
        if "copula" in traits:
            word = self.words[-1][: -len(stem)]
            if word and not self._variable and not self._particles.final_sound(word):
                self._traits |= {"after-vowel"}
        self._variable = False

    def _word(self, text: str, attached: bool) -> None:
        if self.words and (attached or self._joins):
            self.words[-1] = self.words[-1] + text
        else:
            self.words.append(text)

    def _suffix(self, text: str) -> None:
        word = self.words[-1]
        bare, particle, result, variable = self._last_suffix
        if result is word and self._particles.displaces(text, particle):
            word, self._variable = bare, variable
        before = " ".join([*self.words[-12:-1], ""]) if word[-1:] == ")" else ""
        self.words[-1] = self._particles.attach(word, text, self._variable, before)
        self._last_suffix = word, text, self.words[-1], self._variable
        self._variable = self._variable and len(text) == 1 and text.isascii()
        self._ended = False

    def _ending(self, ending: str, depth: int) -> None:
        if not self._stem:
            self._feature("copula", depth + 1)
        if not self._stem:
            self._word(ending.rpartition(")")[2], True)
            return
        stem, regular = self._stem, REGULAR in self._traits
        lead = self.words[-1][: -len(stem)]
        if "copula" in self._traits:
            # The conjugation table knows the copula by these marks: it is unlike any verb.
            stem = ("~" if "after-vowel" in self._traits else "=") + stem
        for mark, prefinal in self._rules.prefinal:
            if mark in self._marks:
                stem, regular = self._conjugate(stem, prefinal, regular), False
                self._marks -= {mark}
        form = self._conjugate(stem, ending, regular)
        self.words[-1] = lead + (form.lstrip("~=") if "copula" in self._traits else form)
        self._stem = ""
        self._ended = True

    def _feature(self, name: str, depth: int) -> None:
        if depth > _MAX_DEPTH:
            raise HanbridgeError(f"the feature <{name}> leads back to itself")
        if name in self._rules.marks:
            self._marks |= {name}
        elif name.startswith("no-") and name[3:] in self._rules.marks:
            self._marks -= {name[3:]}
        elif self._stem:
            if not self._replace_stem(name, depth):
                for piece in self._rules.realise(name, self._traits | self._marks, self._stem):
                    self._piece(piece, depth)
        elif self.words:
            state = self._marks | {"closed" if self._ended else "noun"}
            for piece in self._rules.realise(name, state, ""):
                self._piece(piece, depth)

    def _replace_stem(self, feature: str, depth: int) -> bool:
        pieces = self._rules.replace_stem(feature, self._stem, "helper" in self._traits)
        if pieces is None:
            return False
        lead = self.words.pop()[: -len(self._stem)]
        if lead:
            self.words.append(lead)
        self._stem, self._joins, self._ended = "", bool(lead), False
        for piece in pieces:
            self._piece(piece, depth)
        return True
