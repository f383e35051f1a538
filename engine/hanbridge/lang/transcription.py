"""Writing a word in another script, by a table of rules and syllables."""

import re
from collections.abc import Mapping
from typing import Any


class Transcription:
    """The rules rewrite the word one after another; what is left goes syllable by syllable."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self._rules = [(re.compile(left), right) for left, right in table.get("rules", ())]
        self._syllables: dict[str, str] = table.get("syllables", {})
        longest_first = sorted(self._syllables, key=len, reverse=True)
        self._pattern = re.compile("|".join(map(re.escape, longest_first)) or "(?!)")

    def __call__(self, word: str) -> str:
        for pattern, replacement in self._rules:
            word = pattern.sub(replacement, word)
        return self._pattern.sub(lambda match: self._syllables[match[0]], word)
