"""Tables for the terminal."""

from collections.abc import Sequence

import click
from rich.cells import cell_len


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Aligned columns. No cell is wrapped or cut, so that file:line can be clicked and copied."""
    widths = [max(map(cell_len, column)) for column in zip(header, *rows, strict=True)]
    for index, row in enumerate((header, *rows)):
        cells = (c + " " * (width - cell_len(c)) for c, width in zip(row, widths, strict=True))
        click.secho("  ".join(cells).rstrip(), bold=not index)
