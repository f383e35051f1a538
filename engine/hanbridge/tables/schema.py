"""The building blocks with which the shape of every YAML file is declared and checked."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from hanbridge.errors import NotationError, unknown
from hanbridge.tables.vocabulary import Vocabulary
from hanbridge.tables.yamlfile import Node, YamlFile

_EXAMPLES = {"format": "1"}
Convert = Callable[[str, Vocabulary], Any]


class Shape(Protocol):
    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        """The value of `node`, or None after reporting a fault to `file`."""


@dataclass(frozen=True)
class Text:
    """One value, which `convert` may check and parse."""

    convert: Convert | None = None
    choices: tuple[str, ...] = ()  # all the values there are, for editors

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        if not isinstance(node.value, str):
            file.report(node, "expected one value here; quote it if it starts with [ or {")
            return None
        try:
            return self.convert(node.value, vocabulary) if self.convert else node.value
        except NotationError as error:
            file.report(node, str(error), error.offset)
            return None


@dataclass(frozen=True)
class Located:
    """A value together with its file and line."""

    shape: Shape

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        value = self.shape.read(node, file, vocabulary)
        return None if value is None else (value, file.name, node.line)


@dataclass(frozen=True)
class Many:
    """A list. A single value counts as a list of one, and nothing as an empty list."""

    item: Shape

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        if node.is_mapping:
            file.report(node, "expected a list here; start each row with '- '")
            return None
        nodes = node.value if isinstance(node.value, list) else [node] if node.value else []
        items = [self.item.read(child, file, vocabulary) for child in nodes]
        return [item for item in items if item is not None]


@dataclass(frozen=True)
class Keyed:
    """A mapping whose keys the writer chooses. Their order is kept."""

    value: Shape
    key: Text = field(default_factory=Text)

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        pairs = [
            (self.key.read(key, file, vocabulary), self.value.read(value, file, vocabulary))
            for key, value in unique_pairs(node, file)
        ]
        return {key: value for key, value in pairs if key is not None and value is not None}


@dataclass(frozen=True)
class Record:
    """A mapping with known keys. Its value also tells its `file` and `line`."""

    fields: Mapping[str, Shape]
    required: tuple[str, ...] = ()
    shorthand: str = ""  # the key that a plain value stands for
    partial: bool = False  # gives what is sound in spite of faults, so that checks can go on

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        if self.shorthand and isinstance(node.value, str):
            node = Node(
                [Node(self.shorthand, node.line, node.column), node], node.line, node.column, True
            )
        before = len(file.faults)
        record: dict[str, Any] = {"file": file.name, "line": node.line, "column": node.column}
        for key, value in unique_pairs(node, file):
            name = str(key.value)
            if name in self.fields:
                record[name] = self.fields[name].read(value, file, vocabulary)
            else:
                file.report(key, unknown("key", name, self.fields))
        if len(file.faults) == before or self.partial:
            for name in self.required:
                if name not in record and (node.is_mapping or not node.value):
                    file.report(
                        node,
                        f"'{name}' is missing; add '{name}: {_EXAMPLES.get(name, '...')}'",
                    )
        broken = any(value is None for value in record.values()) or any(
            n not in record for n in self.required
        )
        if self.partial:
            return {name: value for name, value in record.items() if value is not None}
        return None if broken or len(record) < len(node.pairs()) + 3 else record


@dataclass(frozen=True)
class Hierarchy:
    """Nested names, read as a mapping from each name to its parent."""

    def read(self, node: Node, file: YamlFile, vocabulary: Vocabulary) -> Any:
        parents: dict[str, str] = {}
        self._walk(node, "", parents, file)
        # A known name at the top only says where the new ones go, and keeps its own place.
        known = vocabulary.classes | vocabulary.parts_of_speech
        return {name: parent or known.get(name, "") for name, parent in parents.items()}

    def _walk(self, node: Node, parent: str, parents: dict[str, str], file: YamlFile) -> None:
        if node.is_mapping:
            for key, value in unique_pairs(node, file):
                self._walk(key, parent, parents, file)
                self._walk(value, str(key.value), parents, file)
        elif isinstance(node.value, list):
            for child in node.value:
                self._walk(child, parent, parents, file)
        elif node.value in parents:
            file.report(node, f"'{node.value}' stands twice in this hierarchy")
        elif node.value:
            parents[node.value] = parent


def unique_pairs(node: Node, file: YamlFile) -> list[tuple[Node, Node]]:
    """The pairs of a mapping. YAML would let a repeated key win silently; here it is a fault."""
    if not node.is_mapping and node.value:
        file.report(node, "expected 'key: value' here")
    seen: dict[str, int] = {}
    pairs = []
    for key, value in node.pairs():
        if not isinstance(key.value, str):
            file.report(key, "a key must be plain text; quote it")
        elif key.value in seen:
            file.report(key, f"duplicate key '{key.value}', first on line {seen[key.value]}")
        else:
            seen[key.value] = key.line
            pairs.append((key, value))
    return pairs


def one_of(kind: str, *names: str) -> Text:
    def convert(text: str, _: Vocabulary) -> str:
        if text not in names:
            raise NotationError(unknown(kind, text, names))
        return text

    return Text(convert, names)


def format_version(text: str, _: Vocabulary) -> str:
    if text != "1":
        raise NotationError(f"format '{text}' is not known; this release reads format 1")
    return text
