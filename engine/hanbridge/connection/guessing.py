"""Running the `guesses` table, which says what to try for each kind of word without a row."""

from functools import lru_cache

from hanbridge.connection.dictionary import Dictionary
from hanbridge.connection.rulesets import RuleSet
from hanbridge.connection.scoring import Neighbours
from hanbridge.lang.transcription import Transcription
from hanbridge.languages import SCRIPTS
from hanbridge.tables.rows import Row
from hanbridge.tables.store import Tables


class Guesser:
    """Each pair supplies its methods in `attempt`."""

    def __init__(self, tables: Tables, dictionary: Dictionary) -> None:
        self.tables = tables
        self._dictionary = dictionary
        self._script = SCRIPTS[tables.pair[:2]]
        self._guesses = tables.section("guesses")
        self._rules = RuleSet([rule["context"] for rule in self._guesses])
        self.transcription = lru_cache(maxsize=None)(self._compile)
        self._attempt = lru_cache(maxsize=1 << 14)(self.attempt)

    def attempt(self, method: str, word: str, reading: str) -> str | None:
        raise NotImplementedError

    def guess(self, view: Neighbours, index: int) -> tuple[Row, str]:
        """A row made for the word, at the place of the rule that made it, and the method."""
        m = view.morphemes[index]
        foreign = m.pos in ("foreign", "variable", "symbol") or not self._script.search(m.base)
        untried = 0 if foreign else -1
        while untried and (number := view.first_holding(self._rules, index, index, untried)) >= 0:
            rule, untried = self._guesses[number], -1 << (number + 1)
            text = self._attempt(rule["method"], m.base, m.reading)
            if text and (rule is self._guesses[-1] or not self._script.search(text)):
                target = rule.get("target", "*").replace("*", text)
                pos = m.pos if m.pos in ("prefix", "suffix", "counter") else "noun"
                return Row(m.base, pos, target, rule["file"], rule["line"]), rule["method"]
        return Row(m.surface, m.pos, m.surface, "", 0, literal=True), "copied"

    def target(self, word: str, *kinds: str) -> str | None:
        """The representative target of a word as the first of `kinds` that it has."""
        rows = self._dictionary.ranked(word)
        found = (r for kind in kinds for r in rows if not r.context and r.pos.startswith(kind))
        return next((row.target.strip("_") for row in found), None)

    def _compile(self, name: str) -> Transcription:
        return Transcription(self.tables.section("transcriptions").get(name, {}))
