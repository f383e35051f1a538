"""Choosing the form of a particle by the sound before it."""

import re
from functools import lru_cache

from hanbridge.lang.ko import hangul
from hanbridge.tables.store import Tables

_OPTIONAL = re.compile(r"\((.)\)(.*)")
_TRAILER = re.compile(r"(?:(?<=\S)\s?\([^()]*\)|[^\w%+#℃°])+$")


class Particles:
    def __init__(self, tables: Tables) -> None:
        # After a consonant, after a vowel, after the liquid, and after an unknown value.
        self._forms: dict[str, list[str]] = {}
        for name, forms in tables.section("particles").items():
            four = forms if len(forms) == 4 else [name] * 4
            self._forms |= dict.fromkeys([name, four[0], four[1], four[3]], four)
        self._sounds = [
            (re.compile(f"(?:{pattern})$"), sound)
            for pattern, sound in tables.section("final-sounds").items()
        ]
        self._contractions: dict[str, str] = tables.section("contractions")
        self._displacements = {
            (one, other)
            for earlier, laters in tables.section("displacements").items()
            for later in laters
            for one in (earlier, *self._forms.get(earlier, ()))
            for other in (later, *self._forms.get(later, ()))
        }
        self._liquid = hangul.decompose(tables.section("harmony")["liquid"])
        self.attach = lru_cache(maxsize=1 << 15)(self._attach)

    def knows(self, text: str) -> bool:
        return text in self._forms

    def displaces(self, later: str, earlier: str) -> bool:
        return (earlier, later) in self._displacements

    def final_sound(self, text: str) -> str:
        """The last consonant as it is spoken. Closing quotes and an aside are not heard."""
        text = _TRAILER.sub("", text[-80:]) or text.rstrip(")")
        if text and not hangul.is_syllable(text[-1]):
            text = next((sound for pattern, sound in self._sounds if pattern.search(text)), "")
        return hangul.final(text[-1]) if text else ""

    def _attach(self, word: str, particle: str, unknown: bool, before: str) -> str:
        """`word` with its particle. `before` is the text that leads up to a closing bracket."""
        forms = self._forms.get(particle)
        if forms is None and (optional := _OPTIONAL.match(particle)):
            forms = [optional[1] + optional[2], optional[2], optional[1] + optional[2], particle]
        if forms is None:
            return word + particle
        sound = self.final_sound(before + word)
        form = forms[3 if unknown else 2 if sound == self._liquid else 0 if sound else 1]
        bare = word.lstrip("\"'([")
        return word[: len(word) - len(bare)] + self._contractions.get(f"{bare}+{form}", bare + form)
