"""Writing a word in another script, by a table of rules and syllables."""

from collections.abc import Mapping
from typing import Any

from hanbridge.tables.regexes import Regexes


class Transcription:
    """The rules rewrite the word one after another; what is left goes syllable by syllable."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self._rules = Regexes(table.get("rules", ()))
        self._syllables: dict[str, str] = table.get("syllables", {})
        self._longest = max(map(len, self._syllables), default=0)

    def __call__(self, word: str) -> str:
        word = self._rules.rewrite(word)
        written, start = "", 0
        while start < len(word):
            end = min(start + self._longest, len(word))
            while end > start + 1 and word[start:end] not in self._syllables:
                end -= 1
            piece = word[start : max(end, start + 1)]
            written, start = written + self._syllables.get(piece, piece), start + len(piece)
        return written
