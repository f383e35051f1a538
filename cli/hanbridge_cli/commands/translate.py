import contextlib
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from hanbridge.documents.decoding import stream_lines
from hanbridge.documents.files import open_bytes, write_atomically
from hanbridge_cli.options import PATH, Setup, encoding_option, with_setup


@click.command()
@click.argument("files", nargs=-1, type=PATH)
@click.option("--text", help="Translate this text instead of files.")
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@with_setup
@encoding_option
@click.option("--mark-unknown", is_flag=True, help="Put * before each guessed word.")
def command(
    files: tuple[Path, ...],
    text: str | None,
    output: Path | None,
    setup: Setup,
    encoding: str | None,
    mark_unknown: bool,
) -> None:
    """Translate FILES, --text, or standard input line for line."""
    if files and text is not None:
        raise click.UsageError("give either files or --text")
    lines = [text + "\n"] if text is not None else _lines(files, setup, encoding)
    with write_atomically(output) if output else contextlib.nullcontext(sys.stdout.buffer) as out:
        translator = None
        for line in lines:
            if translator is None and setup.source_for(line):
                translator = setup.translator(line, mark_unknown)
            out.write((translator.translate(line) if translator else line).encode())
            out.flush()


def _lines(files: Iterable[Path], setup: Setup, encoding: str | None) -> Iterator[str]:
    if not files:
        yield from stream_lines(sys.stdin.buffer, "standard input", setup.languages, encoding)
    for path in files:
        with open_bytes(path) as file:
            yield from stream_lines(file, str(path), setup.languages, encoding)
