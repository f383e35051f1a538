"""The public Translator."""

import os
import re
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from hanbridge.errors import HanbridgeError, import_extra
from hanbridge.languages import DEFAULT_TARGET, language
from hanbridge.trace import Sentence

_LINE_END = re.compile(r"(\r\n|[\n\r\x0b\x0c\x85\u2028\u2029])")
_ROUTES = {("ja", "ko"): ["ja-ko"], ("ko", "zh"): ["ko-zh"], ("ja", "zh"): ["ja-ko", "ko-zh"]}
Paths = Iterable[str | os.PathLike[str]]


class Translator:
    """Translates text of one language pair.

    `tables` are folders of the user's own tables, later ones over earlier. `style` forces a
    Korean speech level. `mark_unknown` puts * before each guessed word.
    """

    def __init__(
        self,
        source: str,
        target: str | None = None,
        *,
        tables: Paths = (),
        style: str | None = None,
        mark_unknown: bool = False,
    ) -> None:
        # Imported here so that `import hanbridge` loads no analyser.
        from hanbridge.stage import Stage

        self.source = language(source)
        self.target = language(target or DEFAULT_TARGET.get(self.source, self.source))
        pairs = _ROUTES.get((self.source, self.target[:2]))
        if pairs is None:
            raise HanbridgeError(
                f"cannot translate {self.source} to {self.target}; "
                "the pairs are ja to ko, ko to zh, and ja to zh"
            )
        self._stages = [Stage(pair, _paths(tables), style, mark_unknown) for pair in pairs]
        traditional = self.target == "zh-Hant"
        self._convert = (
            import_extra("opencc", "traditional").OpenCC("s2tw").convert if traditional else str
        )

    def translate(self, text: str) -> str:
        """Translate `text` line for line."""
        parts = _LINE_END.split(text)
        for stage in self._stages:
            parts[::2] = [stage.translate(line)[0] for line in parts[::2]]
        return str(self._convert("".join(parts)))

    def explain(self, text: str) -> list[dict[str, Any]]:
        """How each sentence is translated, as plain data. docs/commands.md lists the keys."""
        return [asdict(sentence) for sentence in self._trace(text)]

    def _trace(self, text: str) -> list[Sentence]:
        sentences = []
        for line in _LINE_END.split(text)[::2]:
            for stage in self._stages:
                line, traced = stage.translate(line, explain=True)
                sentences += traced
        return sentences


def _paths(paths: Paths | str | os.PathLike[str]) -> list[Path]:
    if isinstance(paths, str | os.PathLike):
        return [Path(paths)]
    return [Path(path) for path in paths]
