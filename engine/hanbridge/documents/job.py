"""What a file format needs in order to translate the text that it finds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from hanbridge.documents.markup import Item, translate_items
from hanbridge.errors import HanbridgeError
from hanbridge.route import Report, Route

MAX_DOCUMENT_BYTES = 200_000_000  # plain text is streamed, and has no limit
MAX_NESTING = 500
_MAX_TAGS = 2000  # in one paragraph; past it the paragraph is cut, to keep time linear


@dataclass
class Job:
    route: Route
    name: str  # of the file, for messages
    warn: Callable[[str], None]
    columns: tuple[str, ...] = ()

    def text(self, text: str, line: int) -> str:
        return self.route.translate(text, self._report(line))

    def items(self, items: Sequence[Item], line: int, escape: Callable[[str], str] = str) -> str:
        if all(item.kind == "text" for item in items):
            source = "".join(item.text for item in items)
            target = self.text(source, line)
            return "".join(item.raw for item in items) if target == source else escape(target)
        report = self._report(line)
        return "".join(
            translate_items(
                items[at : at + _MAX_TAGS], lambda t: self.route.align(t, report), escape
            )
            for at in range(0, len(items), _MAX_TAGS)
        )

    @property
    def joiner(self) -> str:
        """What stands for a line break inside a sentence of the source language."""
        return " " if self.route.settings.source == "ko" else ""

    def fault(self, line: int | None, cause: str) -> HanbridgeError:
        return HanbridgeError(f"{self.name}{f':{line}' if line else ''}: {cause}")

    def check_nesting(self, depth: int, line: int) -> None:
        if depth > MAX_NESTING:
            raise self.fault(line, f"nested more than {MAX_NESTING} levels deep")

    def _report(self, first: int) -> Report:
        def report(line: int, cause: str) -> None:
            self.warn(f"{self.name}:{first + line - 1}: a sentence was left untranslated: {cause}")

        return report


class Splicer:
    """Rebuilds a document from its own text, so that all but the replaced parts stays exact."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.line = 1
        self._parts: list[str] = []

    def skip_to(self, position: int) -> None:
        self.replace(position, self.text[self.position : position])

    def replace(self, end: int, new: str) -> None:
        """Put `new` in the place of the text from the present position to `end`."""
        self.line += self.text.count("\n", self.position, end)
        self._parts.append(new)
        self.position = end

    def result(self) -> str:
        return "".join([*self._parts, self.text[self.position :]])
