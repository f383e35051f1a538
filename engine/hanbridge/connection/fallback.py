"""Guessing a Korean word for what no row covers, so that nothing is dropped."""

import re
from collections.abc import Callable
from functools import cached_property

from hanbridge.connection.guessing import Guesser
from hanbridge.lang.ckct import Characters
from hanbridge.lang.ko import hangul
from hanbridge.languages import HAN

_HAN = re.compile(f"[{HAN}]+")
_KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}
_LONGEST_COMPOUND = 40


class KoreanGuesser(Guesser):
    @cached_property
    def _characters(self) -> Characters:
        return Characters(self.tables)

    def attempt(self, method: str, word: str, reading: str) -> str | None:
        methods: dict[str, Callable[[], str | None]] = {
            "compound": lambda: self._compound(word),
            "known-end": lambda: self._known_end(word),
            "compound-verb": lambda: self._compound_verb(word),
            "characters": lambda: self._sino(word, True),
            "inner-characters": lambda: self._sino(word, False),
            "character-stem": lambda: self._sino("".join(_HAN.findall(word)), True),
            "reading": lambda: self._spell("japanese", reading or word),
            "kana": lambda: self._spell("japanese", word),
            "mixed": lambda: self._spell("japanese", self._characters.read(word)),
        }
        return methods[method]() if method in methods else self._spell(method, word)

    def _spell(self, name: str, word: str) -> str:
        spelt = self.transcription(name)(word.translate(_KATAKANA))
        # A final consonant that found no open syllable cannot be written.
        return re.sub("[\u1100-\u11ff]", "", hangul.compose(hangul.decompose(spelt)))

    def _sino(self, word: str, starts_word: bool) -> str | None:
        return self._characters.read(word, starts_word) if _HAN.fullmatch(word) else None

    def _compound(self, word: str) -> str | None:
        """The fewest known parts that make up the word."""
        if len(word) > _LONGEST_COMPOUND:
            return None
        shortest = 2 if _HAN.fullmatch(word) else 3
        best: dict[int, list[str]] = {0: []}
        for start in range(len(word)):
            for part in sorted(self.tables.prefixes(word[start:])) if start in best else ():
                end = start + len(part)
                if len(part) >= shortest:
                    target = self.target(part, "noun", "name", "adjectival")
                    target = target and target + " "
                elif shortest == 2 and end == len(word):
                    target = (suffix := self.target(part, "suffix")) and "\b" + suffix
                else:
                    target = self.target(part, "prefix") if shortest == 2 and not start else None
                if target and (end not in best or len(best[start]) + 1 < len(best[end])):
                    best[end] = [*best[start], target]
        parts = best.get(len(word), [])
        text = "".join(parts).replace(" \b", "").replace("\b", "").strip()
        return text if len(parts) > 1 and len(word) > 2 and "<" not in text else None

    def _known_end(self, word: str) -> str | None:
        """A loanword of which only the last part is known. Short parts would be chance."""
        for cut in range(2, min(len(word), _LONGEST_COMPOUND) - 4):
            if end := self.target(word[cut:], "noun"):
                start = self.target(word[:cut], "noun") if cut > 2 else None
                return f"{start or self._spell('loanword', word[:cut])} {end}"
        return None

    def _compound_verb(self, word: str) -> str | None:
        """A verb made of two: the second, which carries the grammar, after the first."""
        endings = self.tables.section("verb-stems")
        for cut in range(1, len(word) - 1):
            second = self.target(word[cut:], "verb")
            stem = word[:cut]
            forms = [stem + endings.get("else", ""), stem[:-1] + endings.get(stem[-1], "?")]
            first = next(filter(None, (self.target(form, "verb") for form in forms)), None)
            if first and second:
                return f"{_tagged(first)} <compound> {_tagged(second)}"
        return None


def _tagged(verb: str) -> str:
    return verb if ":" in verb else verb + ":v"
