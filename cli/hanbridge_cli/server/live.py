"""Translators that follow the user's files while the server runs."""

import contextlib
import logging
import threading
from collections.abc import Sequence
from pathlib import Path

from hanbridge.errors import HanbridgeError
from hanbridge.route import Route, Settings
from hanbridge.stage import Stage
from hanbridge.tables.store import PAIRS, table_files

GLOSSARY = "glossary.tsv"
_log = logging.getLogger("hanbridge")


class Live:
    """After a broken edit the last good tables stay in use, and `fault` says what is wrong."""

    def __init__(
        self,
        tables: Sequence[Path] = (),
        glossaries: Sequence[Path] = (),
        folder: Path | None = None,
        style: str | None = None,
    ) -> None:
        self.folder = folder
        self.fault = ""
        self._tables = (*(t for t in tables if t != folder), *([folder] if folder else []))
        self._glossaries = tuple(glossaries)
        self._style = style
        self._lock = threading.Lock()
        self._seen = self._state()
        self._loaded = self._load()

    def route(self, source: str, target: str) -> Route:
        self.refresh()
        stages, routes = self._loaded
        if (source, target) not in routes:
            settings = Settings(source, target)
            routes[source, target] = Route(settings, [stages[pair] for pair in settings.pairs])
        return routes[source, target]

    def refresh(self) -> None:
        if self._state() == self._seen:
            return
        with self._lock:
            if (state := self._state()) != self._seen:
                try:
                    self._loaded, self.fault = self._load(), ""
                except HanbridgeError as error:
                    self.fault = str(error)
                    _log.warning("keeping the last good tables:\n%s", error)
                self._seen = state

    def _load(self) -> tuple[dict[str, Stage], dict[tuple[str, str], Route]]:
        glossaries = self._glossaries
        # What is saved from the page must win, also over the glossaries on the command line.
        if glossaries and self.folder and (self.folder / GLOSSARY).exists():
            glossaries += (self.folder / GLOSSARY,)
        return {pair: Stage(pair, self._tables, glossaries, self._style) for pair in PAIRS}, {}

    def _state(self) -> list[tuple[Path, int, int, int]]:
        paths = list(self._glossaries)
        for folder in self._tables:
            with contextlib.suppress(HanbridgeError):
                paths += table_files(folder)
        state = []
        for path in paths:
            with contextlib.suppress(OSError):  # loading will say that it is gone
                stat = path.stat()
                state.append((path, stat.st_mtime_ns, stat.st_size, stat.st_ino))
        return state
