from pathlib import Path

import click

from hanbridge.documents.decoding import read_lines
from hanbridge_cli.options import PATH, Setup, encoding_option, with_setup
from hanbridge_cli.printing import progress


@click.command()
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=PATH)
@with_setup
@encoding_option
def command(files: tuple[Path, ...], setup: Setup, encoding: str | None) -> None:
    """List the words that had to be guessed, by frequency, as a glossary to fill in."""
    from hanbridge.exchange.exporting import glossary_text
    from hanbridge.quality.coverage import Coverage

    lines = [line for path in files for line in read_lines(path, setup.languages, encoding)]
    coverage = Coverage(setup.route("\n".join(lines[:2000])))
    coverage.read(progress(lines, "Reading"))
    click.echo(glossary_text(coverage.terms()), nl=False)
    click.echo(
        f"{coverage.guessed.total()} of {coverage.words} content words were guessed", err=True
    )
