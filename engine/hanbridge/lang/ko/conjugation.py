"""Joining a stem and an ending, by the rules of tables/ko/conjugation.yaml."""

import re
from functools import lru_cache

from hanbridge.lang.ko import hangul
from hanbridge.tables.store import Tables

REGULAR = "regular"
_OPTIONAL = re.compile(r"\((.*?)\)")


class Conjugator:
    def __init__(self, tables: Tables) -> None:
        classes = tables.section("conjugations")
        self._dark_classes = {name for name, row in classes.items() if row.get("dark")}
        self._rules = {
            name: [
                (*hangul.decompose(left).partition("+")[::2], hangul.decompose(right))
                for left, right in row.get("rules", ())
            ]
            for name, row in classes.items()
        }
        self._stems: dict[str, str] = {
            hangul.decompose(word[:-1]): name
            for name, row in reversed(classes.items())
            for word in row.get("stems", ())
        }
        harmony = tables.section("harmony")
        self._dark, self._bright = (hangul.decompose(harmony[k]) for k in ("dark", "bright"))
        self._bright_vowels = {hangul.decompose(vowel) for vowel in harmony["after"]}
        self._transparent = {hangul.decompose(vowel) for vowel in harmony["transparent"]}
        self.join = lru_cache(maxsize=1 << 15)(self._join)

    def class_of(self, stem: str) -> str:
        """The class of the longest listed stem that `stem` ends in."""
        letters = hangul.decompose(stem)
        if whole := self._stems.get("^" + letters):
            return whole
        endings = (letters[start:] for start in range(len(letters)))
        return next((self._stems[e] for e in endings if e in self._stems), REGULAR)

    def _join(self, stem: str, ending: str, regular: bool = False) -> str:
        name = REGULAR if regular else self.class_of(stem)
        left, right = hangul.decompose(stem), hangul.decompose(ending)
        if (
            right.startswith(self._dark)
            and name not in self._dark_classes
            and self._is_bright(left)
        ):
            right = self._bright + right[len(self._dark) :]
        for tail, head, result in (*self._rules[name], *self._rules[REGULAR]):
            if left.endswith(tail) and right.startswith(head):
                return hangul.compose(left[: len(left) - len(tail)] + result + right[len(head) :])
        if optional := _OPTIONAL.match(right):
            right = (optional[1] if hangul.is_final(left[-1]) else "") + right[optional.end() :]
        return hangul.compose(left + right)

    def _is_bright(self, letters: str) -> bool:
        vowels = hangul.vowels(letters)
        if len(vowels) > 1 and letters[-1] in self._transparent:
            vowels.pop()
        return bool(vowels) and vowels[-1] in self._bright_vowels
