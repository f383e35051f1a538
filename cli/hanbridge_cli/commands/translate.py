import io
import sys
from functools import partial
from pathlib import Path
from typing import cast

import click

from hanbridge.documents.document import FORMATS
from hanbridge_cli.batch import Batch
from hanbridge_cli.options import PATH, Setup, encoding_option, typed_text, with_setup


@click.command()
@click.argument("files", metavar="[FILE]...", nargs=-1, type=PATH)
@click.option(
    "--text", type=typed_text, metavar="TEXT", help="Translate this text instead of files."
)
@click.option("-o", "--output", type=PATH, help="A file; for several files or a folder, a folder.")
@with_setup
@click.option(
    "--format", type=click.Choice(list(FORMATS)), help="By default the extension decides."
)
@encoding_option
@click.option(
    "--columns",
    metavar="LIST",
    help="For csv, tsv and xlsx: names, numbers or letters, with commas. By default all.",
)
@click.option("--mark-unknown", is_flag=True, help="Put * before each guessed word.")
@click.option("--overwrite", is_flag=True, help="Let the output replace an input.")
@click.option("--jobs", type=click.IntRange(1, 61), default=1, help="Processes for plain text.")
def command(
    files: tuple[Path, ...],
    text: str | None,
    output: Path | None,
    setup: Setup,
    format: str | None,
    encoding: str | None,
    columns: str | None,
    mark_unknown: bool,
    overwrite: bool,
    jobs: int,
) -> None:
    """Translate files, folders, --text, or standard input line for line."""
    if files and text is not None:
        raise click.UsageError("give either files or --text")
    if not output and any(path.is_dir() for path in files):
        raise click.UsageError("a folder needs -o DIR")
    chosen = tuple(columns.split(",")) if columns else ()
    batch = Batch(
        partial(setup.route, mark_unknown=mark_unknown), setup, format, encoding, chosen, jobs
    )
    if text is not None:
        batch.encoding = "utf-8"
        data = io.BytesIO((text + "\n").encode())
        batch.stream(io.BufferedReader(data), "--text", output)
    elif files and files != (Path("-"),):
        batch.files(files, output, overwrite)
    else:
        batch.stream(cast(io.BufferedReader, sys.stdin.buffer), "standard input", output)
    if batch.failed:
        raise SystemExit(1)
