"""Guessing a Chinese word for what no row covers, so that nothing is dropped."""

from hanbridge.connection.dictionary import Dictionary
from hanbridge.connection.guessing import Guesser
from hanbridge.lang.ko import hangul
from hanbridge.tables.store import Tables

_LONGEST_COMPOUND = 24


class ChineseGuesser(Guesser):
    def __init__(self, tables: Tables, dictionary: Dictionary) -> None:
        super().__init__(tables, dictionary)
        self._finals = {hangul.decompose(k): v for k, v in tables.section("finals").items()}
        self._surnames: dict[str, str] = tables.section("surnames")

    def attempt(self, method: str, word: str, reading: str) -> str | None:
        if method == "compound":
            return self._compound(word)
        if method == "compound-verb":
            return self._compound_verb(word)
        if method == "person":
            return self._person(word)
        return self._spell(method, word)

    def _spell(self, name: str, word: str) -> str:
        """A syllable that the table lacks is spelt as its open syllable and its final."""
        spell = self.transcription(name)
        text = spell(word)
        return "".join(
            spell(hangul.compose(hangul.decompose(c)[:2])) + self._finals.get(hangul.final(c), "")
            if hangul.is_syllable(c)
            else c
            for c in text
        )

    def _person(self, word: str) -> str | None:
        for length in (2, 1):
            if word[:length] in self._surnames and len(word) - length == 2:
                return self._surnames[word[:length]] + self.transcription("given-name")(
                    word[length:]
                )
        return None

    def _compound(self, word: str) -> str | None:
        """The fewest known parts. One syllable counts only as a prefix or suffix."""
        best: dict[int, list[str]] = {0: []}
        for start in range(len(word) if len(word) <= _LONGEST_COMPOUND else 0):
            for part in sorted(self.tables.prefixes(word[start:])) if start in best else ():
                end = start + len(part)
                kinds: tuple[str, ...] = ("noun", "name", "adverb") if len(part) > 1 else ()
                kinds = kinds or (("suffix",) if start > 1 else ("prefix",) if not start else ())
                target = self.target(part, *kinds)
                if target and (end not in best or len(best[start]) + 1 < len(best[end])):
                    best[end] = [*best[start], target.partition(":")[0]]
        parts = best.get(len(word), [])
        return "".join(parts) if len(parts) > 1 and len(word) > 2 else None

    def _compound_verb(self, word: str) -> str | None:
        """A noun with a verb's suffix, or a verb whose last part is a known verb."""
        for cut in range(len(word) - 2, 0, -1):
            noun = self.target(word[:cut], "noun", "adverb") if cut > 1 else None
            if noun and word[cut:] in self.tables.section("verbalisers"):
                return noun
        for cut in range(1, len(word) - 1):
            if verb := self.target(word[cut:], "verb", "adjective"):
                first = self.target(word[:cut] + word[-1], "verb") or self.target(
                    word[:cut], "noun"
                )
                return (first or "").partition(":")[0] + verb
        return None
