"""The character table (CKCT): Chinese characters to their Korean readings."""

import re

from hanbridge.lang.ko import hangul
from hanbridge.tables.store import Tables


class Characters:
    def __init__(self, tables: Tables) -> None:
        self._table: dict[str, str] = tables.section("characters")
        self._initial: dict[str, str] = tables.section("initial-sounds")
        self._rules = [
            (re.compile(hangul.decompose(left)), hangul.decompose(right))
            for left, right in tables.section("sino-rules")
        ]

    def readings(self, char: str) -> list[str]:
        """All readings of a character, the usual one first."""
        return self._table.get(char, "").split()[1:]

    def initial(self, syllable: str) -> str:
        """A syllable as it is written at the start of a word (the initial sound law)."""
        letters = hangul.decompose(syllable)
        onset = hangul.compose(letters[:2])
        return hangul.compose(hangul.decompose(self._initial.get(onset, onset)) + letters[2:])

    def read(self, word: str, starts_word: bool = True) -> str:
        """The usual Korean reading of a word. Other characters stay as they are."""
        syllables: list[str] = []
        for char in word:
            repeats = char == "\u3005" and syllables
            syllables.append(syllables[-1] if repeats else next(iter(self.readings(char)), char))
        if starts_word and syllables and self.readings(word[0]):
            syllables[0] = self.initial(syllables[0])
        letters = hangul.decompose("".join(syllables))
        for pattern, replacement in self._rules:
            letters = pattern.sub(replacement, letters)
        return hangul.compose(letters)
