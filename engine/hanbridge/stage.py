"""One language pair applied to one line."""

from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from hanbridge.documents.segments import Segment, Segmenter
from hanbridge.languages import SCRIPTS
from hanbridge.tables.store import Tables
from hanbridge.trace import Sentence


class Pipeline(Protocol):
    separator: str  # between sentences

    def translate(self, segment: Segment, explain: bool) -> Sentence: ...


def _pipeline(tables: Tables, style: str | None, mark_unknown: bool) -> Pipeline:
    # Imported here so that each pair loads only its own analyser.
    if tables.pair == "ja-ko":
        from hanbridge.connection.pipeline import JapaneseToKorean

        return JapaneseToKorean(tables, style, mark_unknown)
    from hanbridge.patterns.pipeline import KoreanToChinese

    return KoreanToChinese(tables, mark_unknown)


class Stage:
    def __init__(
        self, pair: str, folders: Sequence[Path], style: str | None, mark_unknown: bool
    ) -> None:
        self.tables = Tables(pair, folders)
        self._script = SCRIPTS[pair[:2]]
        self._segmenter = Segmenter(self.tables)
        self._pipeline = _pipeline(self.tables, style, mark_unknown)

    def translate(self, line: str, explain: bool = False) -> tuple[str, list[Sentence]]:
        """The translation, with the line's own indentation, and its sentences."""
        body = line.strip()
        sentences = [
            self._pipeline.translate(segment, explain)
            for segment in (self._segmenter.sentences(body) if body else ())
        ]
        if not self._script.search(body):
            return line, []
        text = self._pipeline.separator.join(s.translation for s in sentences if s.translation)
        indent = len(line) - len(line.lstrip())
        return line[:indent] + text + line[indent + len(body) :], sentences
