"""Results, messages and progress."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import click

from hanbridge.documents.files import write_text
from hanbridge.errors import HanbridgeError, text_width

T = TypeVar("T")


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Aligned columns. No cell is wrapped or cut, so that file:line can be clicked and copied."""
    widths = [max(map(text_width, column)) for column in zip(header, *rows, strict=True)]
    for index, row in enumerate((header, *rows)):
        cells = (c + " " * (width - text_width(c)) for c, width in zip(row, widths, strict=True))
        click.secho("  ".join(cells).rstrip(), bold=not index)


def warn(message: str) -> None:
    click.echo(f"hanbridge: {message}", err=True)


def progress(items: Sequence[T], description: str) -> Iterable[T]:
    """`items`, with a bar on standard error if that is a terminal."""
    if len(items) < 2 or not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)


def emit(text: str, output: Path | None, inputs: Iterable[Path | None] = ()) -> None:
    """Write a result to a file, which must not be one of the inputs, or to standard output."""
    if output is None:
        sys.stdout.buffer.write(text.encode())
    elif any(path and path.resolve() == output.resolve() for path in inputs):
        raise HanbridgeError(f"{output}: this is an input; choose another output")
    else:
        write_text(output, text)
