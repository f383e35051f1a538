"""The whole way from a Japanese sentence to a Korean one."""

from collections.abc import Iterator
from dataclasses import replace

from hanbridge.connection.government import Clauses
from hanbridge.connection.transfer import Choice, Transfer
from hanbridge.documents.segments import Segment
from hanbridge.documents.terms import with_terms
from hanbridge.lang.ja.analyser import JapaneseAnalyser
from hanbridge.lang.ko.generator import Generator, Unit
from hanbridge.lang.ko.pieces import Piece, parse_target
from hanbridge.tables.rows import Row
from hanbridge.tables.store import Tables
from hanbridge.trace import GUESS_MARK, Candidate, Sentence, Step, is_guess

_FUNCTION = frozenset({"particle", "auxiliary", "symbol"})
_WRITTEN_AS_IS = frozenset({"foreign", "variable", "numeral"})
_BOUND = ("ending", "suffix", "bound", "feature")


class JapaneseToKorean:
    separator = " "  # between sentences

    def __init__(self, tables: Tables, style: str | None, mark_unknown: bool) -> None:
        self._analyse = with_terms(JapaneseAnalyser(tables).analyse, tables)
        self._transfer = Transfer(tables)
        self._generator = Generator(tables, style)
        self._mark_unknown = mark_unknown

    def translate(self, segment: Segment, explain: bool) -> Sentence:
        view, choices = self._transfer.choose(self._analyse(segment))
        ends: list[int] | None = [] if explain else None
        text = self._generator.generate(self._units(view, choices), ends)
        sentence = Sentence(segment.source, text)
        start = 0
        for index, end in enumerate(ends or ()):
            end = min(max(end, start), len(text))
            start += text[start:end].startswith(" ")
            # An ending may have fused with the syllable before, and so have no span of its own.
            word_start = text.rfind(" ", 0, min(start + 1, end)) + 1
            word = text[word_start:end] + text[end:].partition(" ")[0]
            step = _step(view, index, choices[index], word if choices[index].target else "")
            step.surface = segment.source[step.start : step.end]
            step.target_start, step.target_end, start = start, end, end
            sentence.steps.append(step)
        return sentence

    def _units(self, view: Clauses, choices: list[Choice]) -> Iterator[Unit]:
        morphemes = view.morphemes
        pieces = [self._pieces(choice) for choice in choices]
        previous = None
        for index, m in enumerate(morphemes):
            choice, own = choices[index], pieces[index]
            free = bool(own) and own[0].kind not in _BOUND
            attached = False
            if previous is not None and free and not m.spaced:
                if choice.row.literal and choice.method in ("copied", "number"):
                    attached = ("symbol" in m.tags and not view.has_role("apart", index)) or (
                        previous.method in ("copied", "number") and previous.row.literal
                    )
                else:
                    attached = previous.method == "copied" and previous.row.pos.startswith("symbol")
                attached = attached or (
                    choice.target[:1] != "_" and view.has_role("attached", index)
                )
            elif m.spaced and own and own[0].kind == "attached-symbol" and "symbol.open" in m.tags:
                own = (own[0]._replace(kind="symbol"), *own[1:])
            elif m.spaced and m.pos == "symbol" and own and own[0].joins_next:
                own = (Piece("symbol", own[0].text),)  # the source writes it apart
            if choice.premodifier:
                own = (*parse_target(choice.premodifier), *own)
            content = free and _FUNCTION.isdisjoint(m.tags)
            closing: tuple[Piece, ...] = ()
            if choice.closing is not None:
                following = next(filter(None, pieces[index + 1 : index + 5]), None)
                # An auxiliary without a target of its own still decides the ending.
                continued = (
                    index + 1 < len(choices)
                    and choices[index + 1].closing
                    and not pieces[index + 1]
                )
                if not continued and (following is None or following[0].kind not in _BOUND):
                    closing = parse_target(choice.closing.target, "auxiliary")
                else:
                    choice.closing = None
            yield Unit(own, closing, content, attached, m.pos == "variable")
            previous = choice

    def _pieces(self, choice: Choice) -> tuple[Piece, ...]:
        if not choice.target:
            return ()
        if choice.row.literal and choice.pos not in ("verb", "adjective") and not choice.changed_by:
            symbol = choice.pos.startswith("symbol")
            return (Piece("symbol" if symbol else "word", choice.target),)
        pieces = parse_target(choice.target, choice.pos)
        if self._mark_unknown and is_guess(choice.method):
            return (pieces[0]._replace(text=GUESS_MARK + pieces[0].text), *pieces[1:])
        return pieces


def _step(view: Clauses, index: int, choice: Choice, generated: str) -> Step:
    m, row = view.morphemes[index], choice.row
    candidates = view.explain(choice.word.ranked.rows, index, row, choice.method)
    if choice.changed_by:
        candidates = [replace(candidate, chosen=False) for candidate in candidates]
        why = f"set by {choice.changed_by.word}"
        candidates.append(_note(why, choice.target, choice.changed_by))
    if choice.closing:
        why = f"closing, {choice.closing.context_text}"
        candidates.append(_note(why, choice.closing.target, choice.closing))
    content = _FUNCTION.isdisjoint(m.tags) and _WRITTEN_AS_IS.isdisjoint(m.tags)
    return Step.of(m, candidates, choice.target, generated, choice.method, content)


def _note(why: str, target: str, row: Row) -> Candidate:
    return Candidate(why, target, row.score, row.file, row.line, True)
