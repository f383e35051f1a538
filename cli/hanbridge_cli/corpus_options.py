"""The arguments with which `align` and `mine` take parallel text."""

import functools
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from hanbridge.errors import import_extra
from hanbridge_cli.options import (
    PATH,
    Command,
    encoding_option,
    glossary_option,
    language_option,
    tables_option,
)
from hanbridge_cli.printing import emit, progress, warn

if TYPE_CHECKING:
    from hanbridge.align.resources import Resources
    from hanbridge.align.words import Side


@dataclass(frozen=True)
class Parallel:
    source_file: Path
    target_file: Path | None
    source: str
    target: str
    tokenized: bool
    tables: tuple[Path, ...]
    glossaries: tuple[Path, ...]
    encoding: str | None
    output: Path | None

    @functools.cached_property
    def resources(self) -> "Resources":
        for module in ("numpy", "scipy"):
            import_extra(module, "align")
        from hanbridge.align.resources import Resources

        return Resources(self.source, self.target, self.tables, self.glossaries)

    def read(self, files: tuple[Path, Path | None] | None = None) -> "list[tuple[Side, Side]]":
        """The analysed pairs of the main corpus, or of another, which is taken as raw text."""
        resources = self.resources
        from hanbridge.align.reading import read_sides
        from hanbridge.documents.corpus import read_corpus

        paths = files or (self.source_file, self.target_file)
        corpus = read_corpus(*paths, (self.source, self.target), self.encoding)
        return read_sides(corpus, resources, self.tokenized and not files, warn, progress)

    def emit(self, text: str) -> None:
        emit(text, self.output, (self.source_file, self.target_file))


def with_parallel(command: Command) -> Command:
    """Add the corpus's arguments to a command, which gets them as one `parallel`."""

    @click.argument("source_file", metavar="SOURCE", type=PATH)
    @click.argument("target_file", metavar="[TARGET]", type=PATH, required=False)
    @language_option("--from", "source", "ko, zh, ja or en.", required=True)
    @language_option("--to", "target", "One of the two must be ko.", required=True)
    @click.option("--tokenized", is_flag=True, help="Take the given space-separated tokens.")
    @click.option("-o", "--output", type=PATH, help="Write to this file.")
    @tables_option
    @glossary_option
    @encoding_option
    @functools.wraps(command)
    def wrapper(**options: Any) -> Any:
        parallel = Parallel(**{field.name: options.pop(field.name) for field in fields(Parallel)})
        return command(parallel=parallel, **options)

    decorated: Command = wrapper
    return decorated
