"""The stages that lead from a source language to a target, applied to text."""

import logging
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hanbridge.documents.markup import Link
from hanbridge.errors import HanbridgeError, import_extra
from hanbridge.trace import Sentence

if TYPE_CHECKING:
    from hanbridge.stage import Stage

_log = logging.getLogger("hanbridge")
ROUTES = {("ja", "ko"): ["ja-ko"], ("ko", "zh"): ["ko-zh"], ("ja", "zh"): ["ja-ko", "ko-zh"]}
_LINE_END = re.compile(r"(\r\n|[\n\r\x0b\x0c\x1c-\x1e\x85\u2028\u2029])")
Report = Callable[[int, str], None]  # takes a line, counted from 1, and why it failed


@dataclass(frozen=True)
class Settings:
    """All that makes a route. It is what gets pickled."""

    source: str
    target: str
    tables: tuple[Path, ...] = ()
    glossaries: tuple[Path, ...] = ()
    style: str | None = None
    mark_unknown: bool = False

    @property
    def pairs(self) -> list[str]:
        pairs = ROUTES.get((self.source, self.target[:2]))
        if pairs is None:
            raise HanbridgeError(
                f"cannot translate {self.source} to {self.target}; "
                "the pairs are ja to ko, ko to zh, and ja to zh"
            )
        return pairs


class Route:
    def __init__(self, settings: Settings, stages: "list[Stage] | None" = None) -> None:
        """`stages` are built from the settings, unless ones that are loaded are given."""
        # Imported here so that `import hanbridge` and --help load no analyser.
        from hanbridge.stage import Stage

        self.settings = s = settings
        self.stages = stages or [
            Stage(p, s.tables, s.glossaries, s.style, s.mark_unknown) for p in s.pairs
        ]
        for path in s.glossaries:
            if not any(stage.tables.has_terms(path) for stage in self.stages):
                _log.warning(
                    "%s: no term in it has a source in %s; "
                    "the first column is the source, unless a header says otherwise",
                    path,
                    s.source,
                )
        self._convert: Callable[[str], str] = str
        if s.target == "zh-Hant":
            self._convert = _traditional(import_extra("opencc", "traditional").OpenCC("s2tw"))

    def translate(self, text: str, report: Report) -> str:
        parts = _LINE_END.split(text)
        for index in range(0, len(parts), 2):
            line = source = parts[index]
            for stage in self.stages:
                result = stage.translate(line)
                line = result.text
                for failure in result.failures:
                    report(index // 2 + 1, failure)
            parts[index] = line if line == source else self._convert(line)
        return "".join(parts)

    def align(self, text: str, report: Report) -> tuple[str, list[Link]]:
        """The translation, and where each word of `text` has gone in it."""
        output, all_links, position = "", [], 0
        for index, part in enumerate(_LINE_END.split(text)):
            line, links = part, None
            for stage in () if index % 2 else self.stages:
                result = stage.translate(line, explain=True)
                line = result.text
                links = result.links if links is None else _compose(links, result.links)
                for failure in result.failures:
                    report(index // 2 + 1, failure)
            shift = len(output)
            all_links += [
                Link(position + a, position + b, shift + c, shift + d, content)
                for a, b, c, d, content in links or ()
            ]
            output += line if line == part else self._convert(line)
            position += len(part)
        return output, all_links

    def trace(self, text: str) -> Iterator[Sentence]:
        """Each sentence of each stage. Its `start` counts from the start of its line."""
        for number, line in enumerate(_LINE_END.split(text)[::2], 1):
            for stage in self.stages:
                result = stage.translate(line, explain=True)
                line = result.text
                for sentence in result.sentences:
                    sentence.pair, sentence.line = stage.tables.pair, number
                    if stage is self.stages[-1]:
                        sentence.translation = self._convert(sentence.translation)
                    yield sentence


@lru_cache(maxsize=4)
def shared_route(settings: Settings) -> Route:
    """One route a process, for workers that get the same settings with every task."""
    return Route(settings)


def _traditional(converter: Any) -> Callable[[str], str]:
    def convert(text: str) -> str:
        return re.sub("[\u3400-\u9fff]+", lambda match: converter.convert(match[0]), text)

    return convert


def _compose(first: list[Link], second: list[Link]) -> list[Link]:
    by_position = {at: link for link in second for at in range(link.start, link.end)}
    return [
        link._replace(target_start=onward.target_start, target_end=onward.target_end)
        for link in first
        if link.target_end > link.target_start and (onward := by_position.get(link.target_start))
    ]
