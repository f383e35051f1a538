"""The names that rows may use: classes, parts of speech, forms, groups and features."""

from collections.abc import Mapping
from typing import Any

from hanbridge.morpheme import NO_TAGS, Tags

SECTIONS = (
    "classes",
    "parts-of-speech",
    "forms",
    "groups",
    "marks",
    "traits",
    "features",
    "case-markers",
    "places",
)


class Vocabulary:
    """A view of the sections that declare names. They are read before all others."""

    def __init__(self, sections: Mapping[str, Any]) -> None:
        self.sections = {name: sections[name] for name in SECTIONS if name in sections}
        self.classes: dict[str, str] = sections.get("classes", {})
        self.parts_of_speech: dict[str, str] = sections.get("parts-of-speech", {})
        self.forms: dict[str, str] = sections.get("forms", {})
        self.groups: dict[str, str] = sections.get("groups", {})
        self.marks: dict[str, str] = sections.get("marks", {})
        self.traits: dict[str, Any] = sections.get("traits", {})
        self.cases = list(sections.get("case-markers", ()))
        self.places = list(sections.get("places", ()))
        self.korean_targets = "features" in sections
        self.features = frozenset(
            (*sections.get("features", ()), *self.marks, *(f"no-{m}" for m in self.marks))
        )
        self._class_tags = {name: _lineage(name, self.classes) for name in self.classes}
        self._pos_tags = {
            name: _lineage(name, self.parts_of_speech) for name in self.parts_of_speech
        }

    def class_tags(self, name: str) -> Tags:
        """A class and all classes above it."""
        return self._class_tags.get(name, NO_TAGS)

    def pos_tags(self, name: str) -> Tags:
        """A part of speech and all that it is a kind of."""
        return self._pos_tags.get(name, NO_TAGS)


def _lineage(name: str, parents: Mapping[str, str]) -> Tags:
    names = set()
    while name and name not in names:
        names.add(name)
        name = parents.get(name, "")
    return frozenset(names)
