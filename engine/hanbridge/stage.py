"""One language pair applied to one line."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from hanbridge.documents.markup import Item, Link, place_tags
from hanbridge.documents.segments import Segment, Segmenter, Span
from hanbridge.languages import is_in
from hanbridge.tables.store import Tables
from hanbridge.trace import Sentence

_log = logging.getLogger("hanbridge")


class Pipeline(Protocol):
    separator: str  # between sentences

    def translate(self, segment: Segment, explain: bool) -> Sentence: ...


@dataclass(slots=True)
class Line:
    """A translated line. Sentences have steps, and so links, only if those were asked for."""

    text: str
    sentences: list[Sentence] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # why a sentence was left as it is


class Stage:
    def __init__(
        self,
        pair: str,
        folders: Sequence[Path] = (),
        glossaries: Sequence[Path] = (),
        style: str | None = None,
        mark_unknown: bool = False,
    ) -> None:
        self.tables = Tables(pair, folders, glossaries)
        self.segmenter = Segmenter(self.tables)
        self._source = pair[:2]
        self._pipeline = _pipeline(self.tables, style, mark_unknown)

    def translate(self, line: str, explain: bool = False) -> Line:
        """The translation, with the line's own indentation."""
        if not is_in(line, self._source):
            return Line(line)
        result = Line("")
        parts: list[str] = []
        position = length = 0
        for segment in self.segmenter.sentences(line):
            source = segment.source
            body = source.strip()
            sentence = self._sentence(segment, explain, result) if body else Sentence(source, "")
            lead = source[: len(source) - len(source.lstrip())]
            # Indentation, tabs and the space round untranslated text stay as they are.
            keep = not parts or not body or "\t" in lead or sentence.translation == body
            gap = lead if keep else self._pipeline.separator
            parts += (gap, sentence.translation)
            length += len(gap)
            if explain and sentence.steps:
                sentence.start, sentence.target_start = position, length
                result.sentences.append(sentence)
                result.links += (
                    Link(
                        position + s.start,
                        position + s.end,
                        length + s.target_start,
                        length + s.target_end,
                        s.opens_phrase,
                    )
                    for s in sentence.steps
                )
            position += len(source)
            length += len(sentence.translation)
            if body and position == len(line):
                parts.append(source[len(source.rstrip()) :])
        result.text = "".join(parts)
        return result

    def _sentence(self, segment: Segment, explain: bool, result: Line) -> Sentence:
        untouched = Sentence(segment.source, segment.source.strip())
        if not is_in(segment.text, self._source):
            return untouched
        try:
            sentence = self._pipeline.translate(segment, explain or bool(segment.codes))
            if segment.codes:
                _restore_codes(sentence, segment.codes)
        except Exception as error:  # one sentence must not cost the user the whole file
            _log.debug("a sentence failed", exc_info=True)
            result.failures.append(f"{type(error).__name__}: {error}")
            return untouched
        for span in segment.spans.values():
            if span.pos == "variable" and span.text not in sentence.translation:
                result.failures.append(f"a row would drop {span.text}")
                return untouched
        return sentence


def _restore_codes(sentence: Sentence, codes: list[Span]) -> None:
    """Put the codes that are no words, such as colours and line breaks, back by their words."""
    source, target = sentence.source, sentence.translation
    for code in codes:
        source = source[: code.start] + "\0" * (code.end - code.start) + source[code.end :]
    links = [
        Link(s.start, s.end, s.target_start, s.target_end, s.opens_phrase) for s in sentence.steps
    ]
    items = [Item("point", code.text) for code in codes]
    first, last = len(source) - len(source.lstrip("\0 \t")), len(source.rstrip("\0 \t"))
    starts = [0 if c.start < first else len(source) if c.start >= last else c.start for c in codes]
    for at, index in reversed(place_tags(items, starts, source, target, links)):
        text = codes[index].text
        target = target[:at] + text + target[at:]
        for step in sentence.steps:
            step.target_end += len(text) * (step.target_end > at or step.target_start >= at)
            step.target_start += len(text) * (step.target_start >= at)
    sentence.translation = target


def _pipeline(tables: Tables, style: str | None, mark_unknown: bool) -> Pipeline:
    # Imported here so that each pair loads only its own analyser.
    if tables.pair == "ja-ko":
        from hanbridge.connection.pipeline import JapaneseToKorean

        return JapaneseToKorean(tables, style, mark_unknown)
    from hanbridge.patterns.pipeline import KoreanToChinese

    return KoreanToChinese(tables, mark_unknown)
