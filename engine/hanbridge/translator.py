"""The public Translator."""

import logging
import os
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from hanbridge.documents.document import translate_document, translate_file
from hanbridge.documents.job import Job
from hanbridge.languages import DEFAULT_TARGET, language
from hanbridge.route import Route, Settings, shared_route

PathLike = str | os.PathLike[str]
_log = logging.getLogger("hanbridge")


class Translator:
    """Translates from ja to ko, from ko to zh or zh-Hant, or from ja to Chinese through Korean.

    `tables` are folders of your own tables and `glossaries` are files of terms; later ones win.
    `style` forces a Korean speech level, and `mark_unknown` puts * before each guessed word.
    A Translator can be pickled, and shared between threads.

    Bad tables and bad input raise HanbridgeError. A sentence that fails inside the engine is
    left as it is, with a warning to the logger `hanbridge`.
    """

    def __init__(
        self,
        source: str,
        target: str | None = None,
        *,
        tables: Iterable[PathLike] = (),
        glossaries: Iterable[PathLike] = (),
        style: str | None = None,
        mark_unknown: bool = False,
    ) -> None:
        source = language(source)
        target = language(target or DEFAULT_TARGET.get(source, source))
        settings = Settings(source, target, _paths(tables), _paths(glossaries), style, mark_unknown)
        self._route = Route(settings)

    def translate(self, text: str, *, format: str = "text") -> str:
        """Translate plain text line for line, or a document in one of the text formats."""
        return translate_document(text, format, Job(self._route, "text", _log.warning))

    def translate_file(
        self,
        path: PathLike,
        output: PathLike,
        *,
        format: str | None = None,
        encoding: str | None = None,
        columns: Iterable[str] = (),
    ) -> None:
        """Translate a file into another. Its extension gives the format, unless `format` does."""
        chosen = (columns,) if isinstance(columns, str) else tuple(map(str, columns))
        job = Job(self._route, str(path), _log.warning, chosen)
        translate_file(Path(path), Path(output), job, format, encoding)

    def explain(self, text: str) -> list[dict[str, Any]]:
        """How each sentence is translated, as plain data. docs/commands.md lists the keys."""
        return [asdict(sentence) for sentence in self._route.trace(text)]

    def __getstate__(self) -> Settings:
        return self._route.settings

    def __setstate__(self, settings: Settings) -> None:
        self._route = shared_route(settings)


def _paths(paths: Iterable[PathLike] | PathLike) -> tuple[Path, ...]:
    if isinstance(paths, str | os.PathLike):
        return (Path(paths),)
    return tuple(map(Path, paths))
