"""The errors that users see. Each names its place and cause."""

import importlib
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from types import ModuleType


class HanbridgeError(Exception):
    """The root of all errors that hanbridge raises on purpose."""


class NotationError(HanbridgeError):
    """A fault inside one value; whoever reads the file adds the place."""

    def __init__(self, cause: str, offset: int = 0) -> None:
        super().__init__(cause)
        self.offset = offset


@dataclass(frozen=True)
class Fault:
    """One thing wrong in a file. Lines and columns count from 1."""

    file: str
    line: int
    column: int
    cause: str
    text: str = ""

    def __str__(self) -> str:
        head = f"{self.file}:{self.line}:{self.column}: {self.cause}"
        if not self.text:
            return head
        start = max(0, self.column - 80)
        shown = self.text.replace("\t", " ")[start : start + 160]
        return f"{head}\n    {shown}\n    {' ' * text_width(shown[: self.column - 1 - start])}^"


class TableError(HanbridgeError):
    """All the faults found in a set of files."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__(list(faults))
        self.faults = list(faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def text_width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Say that a name is not known, and suggest the nearest that is."""
    from difflib import get_close_matches  # only a run that fails pays for it

    names = {k.lower(): k for k in sorted(known)}
    close = get_close_matches(name.lower(), names, n=1)
    if close:
        return f"unknown {kind} '{name}'; did you mean '{names[close[0]]}'?"
    if 0 < len(names) <= 16:
        return f"unknown {kind} '{name}'; use one of {', '.join(names.values())}"
    return f"unknown {kind} '{name}'"


def import_extra(module: str, extra: str) -> ModuleType:
    """Import an optional dependency, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise HanbridgeError(
            f"this needs {module}; in the hanbridge folder, run: pip install '.[{extra}]'"
        ) from error
