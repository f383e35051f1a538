"""Listing the words of a text that no row covers."""

from collections import Counter
from collections.abc import Iterable, Iterator

from hanbridge.route import Route
from hanbridge.tables.glossary import Term

_GLOSSARY_POS = ("verb", "adjective", "name")


class Coverage:
    def __init__(self, route: Route) -> None:
        self._route = route
        self.words = 0
        self.guessed: Counter[tuple[str, str]] = Counter()
        self._first: dict[tuple[str, str], tuple[str, str, str]] = {}

    def read(self, lines: Iterable[str]) -> None:
        for line in lines:
            for sentence in self._route.trace(line):
                for step in sentence.steps:
                    self.words += step.content
                    if step.content and step.guessed:
                        pos = next((p for p in _GLOSSARY_POS if step.pos.startswith(p)), "")
                        key = step.lemma, pos
                        self.guessed[key] += 1
                        example = sentence.source[max(0, step.start - 30) : step.end + 30].strip()
                        self._first.setdefault(key, (step.semantic_class, step.target, example))

    def terms(self) -> Iterator[Term]:
        """A glossary with empty targets, the most frequent word first."""
        for key, count in self.guessed.most_common():
            semantic_class, guess, example = self._first[key]
            yield Term(
                key[0], "", key[1], semantic_class, f"{count}× guessed as {guess}: {example}"
            )
