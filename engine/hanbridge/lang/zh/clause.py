"""Putting a Chinese clause in order, by the tables in tables/zh."""

from collections.abc import Iterable
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from hanbridge.connection.rulesets import Tests
from hanbridge.connection.scoring import fits
from hanbridge.morpheme import Tags
from hanbridge.tables.patterns import Part
from hanbridge.tables.store import Tables


class Token(NamedTuple):
    text: str
    source: int | None = None  # the morpheme that it translates
    spaced: bool = False  # the source has a space before it, which Latin text keeps


Phrase = list[Token]


class Clause:
    """The phrases of one predicate, by their place. `at` is a position in the source."""

    def __init__(self) -> None:
        self.places: dict[str, list[tuple[int, Phrase]]] = {}

    def add(self, place: str, at: int, phrase: Phrase) -> None:
        if phrase:
            self.places.setdefault(place, []).append((at, phrase))

    def take(self, place: str) -> Phrase:
        items = self.places.pop(place, [])
        if len(items) == 1:
            return items[0][1]
        return [token for _, phrase in sorted(items, key=itemgetter(0)) for token in phrase]


class ClauseWriter:
    def __init__(self, tables: Tables) -> None:
        places: dict[str, str] = tables.section("places")
        self._order = {place: number for number, place in enumerate(places)}
        self._variables = {name: place for place, name in places.items() if name}
        self._leading = tables.section("leading-places")
        self._forms = [
            (Tests(list(rows)), [*([Part._make(p) for p in parts] for parts in rows.values()), []])
            for rows in tables.section("clause-forms").values()
        ]
        self._localisers = tables.section("localisers")
        self._punctuation = tables.section("punctuation")
        self._parts = lru_cache(maxsize=1 << 14)(self._select)
        self.localiser = lru_cache(maxsize=1 << 14)(self._localiser)

    def _select(self, state: Tags) -> list[Part]:
        return [part for tests, parts in self._forms for part in parts[tests.first(state)]]

    def _localiser(self, tags: Tags) -> str:
        return next((word for test, word in self._localisers.items() if fits(test, tags)), "")

    def is_localiser(self, word: str) -> bool:
        return word in self._localisers.values()

    def write(self, clause: Clause, state: Tags, verb: int) -> Phrase:
        """Add what `state` calls for (aspect, negation, mood), and read the places in order."""
        filled = (f"with-{place}" for place in clause.places)
        for part in self._parts(state.union(filled)):
            moved = part.kind == "variable"
            phrase = clause.take(self._variables[part.text]) if moved else [Token(part.text)]
            clause.add(part.place, verb, phrase)
        phrase = list(self._lead(clause))
        for place in sorted(clause.places.keys() - {"dropped"}, key=self._order.__getitem__):
            phrase += clause.take(place)
        return phrase

    def _lead(self, clause: Clause) -> Phrase:
        """Linked clauses keep their order, and what the source put before them stays there."""
        if "link" not in clause.places:
            return []
        last = max(at for at, _ in clause.places["link"])
        for place in self._leading:
            items = clause.places.get(place, [])
            clause.places["link"] += [item for item in items if item[0] < last]
            items[:] = [item for item in items if item[0] >= last]
        return clause.take("link")

    def join(self, tokens: Iterable[Token]) -> list[Token]:
        """Tokens with their final text: no doubled punctuation, and spaces only in Latin text."""
        weak, strong = self._punctuation["weak"], self._punctuation["strong"]
        result: list[Token] = []
        for token in tokens:
            if not token.text:
                continue
            if token.text[0] in weak and (not result or result[-1].text[-1] in weak + strong):
                token = token._replace(text=token.text[1:])
            elif token.text[0] in strong and result and result[-1].text in weak:
                result.pop()
            elif result and _needs_space(result[-1], token):
                result.append(Token(" "))
            if token.text:
                result.append(token)
        return result


def _needs_space(left: Token, right: Token) -> bool:
    if max(left.text[-1], right.text[0]) >= "\u2000":
        return False
    moved = left.source is not None and right.source not in (left.source, left.source + 1)
    return right.spaced or (moved and left.text[-1].isalnum() and right.text[0].isalnum())
