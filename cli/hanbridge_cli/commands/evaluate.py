from pathlib import Path

import click

from hanbridge.documents.job import Job
from hanbridge_cli.options import PATH, Setup, encoding_option, with_setup
from hanbridge_cli.printing import warn


@click.command()
@click.argument("source_file", metavar="SOURCE", type=PATH)
@click.argument("reference", type=PATH)
@with_setup
@encoding_option
def command(source_file: Path, reference: Path, setup: Setup, encoding: str | None) -> None:
    """Translate SOURCE and score it against REFERENCE, line for line."""
    from hanbridge.documents.corpus import read_parallel
    from hanbridge.quality.scores import evaluate

    expected = [setup.target[:2]] if setup.target else ["ko", "zh"]
    sources, references = read_parallel(source_file, reference, setup.languages, expected, encoding)
    job = Job(setup.route("\n".join(sources[:200])), str(source_file), warn)
    for line in evaluate(job, sources, references):
        click.echo(line)
