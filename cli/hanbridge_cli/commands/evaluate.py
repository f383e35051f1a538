from pathlib import Path

import click

from hanbridge.documents.corpus import read_parallel
from hanbridge.quality.scores import evaluate
from hanbridge_cli.options import PATH, Setup, encoding_option, with_setup


@click.command()
@click.argument("source_file", metavar="SOURCE", type=PATH)
@click.argument("reference", type=PATH)
@with_setup
@encoding_option
def command(source_file: Path, reference: Path, setup: Setup, encoding: str | None) -> None:
    """Translate SOURCE and score it against REFERENCE, line for line."""
    sources, references = read_parallel(source_file, reference, setup.languages, (), encoding)
    translator = setup.translator("\n".join(sources[:200]))
    for line in evaluate(translator, sources, references):
        click.echo(line)
