"""What the tables say a feature does to a Korean predicate."""

from functools import lru_cache

from hanbridge.connection.scoring import fits
from hanbridge.errors import HanbridgeError, unknown
from hanbridge.lang.ko.pieces import DICTIONARY_ENDING, Piece, parse_target
from hanbridge.morpheme import Tags, word_tag
from hanbridge.tables.store import Tables


class PredicateRules:
    def __init__(self, tables: Tables, style: str | None = None) -> None:
        self.marks: dict[str, str] = tables.section("marks")
        self.prefinal = [(mark, ending[1:]) for mark, ending in self.marks.items() if ending]
        self._features = tables.section("features")
        self._levels = tables.section("levels")
        self._stems = {
            feature: {word[:-1]: target for word, target in rows.items()}
            for feature, rows in tables.section("stems").items()
        }
        self._traits = [
            (trait, {word[:-1] for word in words})
            for trait, words in tables.section("traits").items()
            if words
        ]
        styles = tables.section("styles")
        if style is not None and style not in styles:
            raise HanbridgeError(unknown("style", style, styles))
        self._level = styles.get(style)
        self.traits_of = lru_cache(maxsize=1 << 14)(self._traits_of)
        self.realise = lru_cache(maxsize=1 << 14)(self._realise)
        self.replace_stem = lru_cache(maxsize=1 << 14)(self._replace_stem)

    def _traits_of(self, stem: str, given: Tags) -> Tags:
        keys = _keys(stem)
        listed = {trait for trait, stems in self._traits if not stems.isdisjoint(keys)}
        return given | listed

    def _realise(self, feature: str, state: Tags, stem: str) -> tuple[Piece, ...]:
        """The first row of a feature that holds. Only rows that say so apply to no predicate."""
        level = self._level or next(v for k, v in self._levels.items() if fits(k, state))
        state = state | {level, word_tag(stem + DICTIONARY_ENDING)}
        lacking = state & {"noun", "closed"}
        for condition, target in self._features.get(feature, {}).items():
            meant = not lacking or any(lacking & names and not no for names, no in condition)
            if meant and fits(condition, state):
                return parse_target(target)
        return ()

    def _replace_stem(self, feature: str, stem: str, helper: bool) -> tuple[Piece, ...] | None:
        """Another word that has the feature in itself, as a passive verb has the passive."""
        stems = self._stems.get(feature, {})
        for key in [f"helper {stem}"] if helper else _keys(stem):
            if key in stems:
                target = stems[key]
                if key[0] == "-":
                    target = stem[: len(stem) - len(key) + 1] + target[1:]
                return parse_target(target, "" if "<" in target else "verb") if target else None
        return None


def _keys(stem: str) -> list[str]:
    """A stem as tables may list it: whole, or by its end after a hyphen. Longest first."""
    return [stem, *("-" + stem[start:] for start in range(1, len(stem)))]
