"""Numbers in words or characters, written with digits and the target's large units."""

import re

from hanbridge.lang.numerals import small_number
from hanbridge.morpheme import Morpheme
from hanbridge.tables.store import Tables


class Numbers:
    def __init__(self, tables: Tables) -> None:
        self._digits: dict[str, int] = tables.section("digits")
        self._units: dict[str, str] = tables.section("large-units")
        self._native: dict[str, str] = tables.section("native-numerals")
        self._counters = frozenset(tables.section("native-counters"))
        self._number = re.compile(rf"[\d,.{''.join([*self._digits, *self._units])}]+")
        self._group = re.compile(f"([^{''.join(self._units)}]*)([{''.join(self._units)}]?)")

    def is_number(self, text: str) -> bool:
        return self._number.fullmatch(text) is not None

    def join(self, morphemes: list[Morpheme]) -> list[Morpheme]:
        """Make one morpheme of each number."""
        joined: list[Morpheme] = []
        for m in morphemes:
            last = joined[-1] if joined and m.pos == "numeral" else None
            if (
                last
                and last.pos == "numeral"
                and not (m.surface[:1].isdigit() and last.surface[-1:].isdigit())
                and self.is_number(last.surface + m.surface)
            ):
                last.surface = last.base = last.lemma = last.surface + m.surface
                last.end = m.end
            else:
                joined.append(m)
        return joined

    def write(self, text: str, counter: str) -> tuple[str, bool]:
        """The number, and whether it is a native numeral."""
        groups = [
            (
                small
                if small[:1].isdigit() and small[-1].isdigit() and small.isascii()
                else small_number(small, self._digits)
            )
            + self._units.get(unit, "")
            for small, unit in self._group.findall(text)
            if small or unit
        ]
        written = " ".join(groups)
        if not text[0].isdigit() and counter in self._counters and written in self._native:
            return self._native[written], True
        return written, False
