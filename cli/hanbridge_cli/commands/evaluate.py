from pathlib import Path

import click

from hanbridge.documents.decoding import read_lines
from hanbridge.documents.job import Job
from hanbridge.languages import DEFAULT_TARGET, detect
from hanbridge_cli.options import PATH, Setup, encoding_option, with_setup
from hanbridge_cli.printing import warn


@click.command()
@click.argument("source_file", metavar="SOURCE", type=PATH)
@click.argument("reference", type=PATH)
@with_setup
@encoding_option
def command(source_file: Path, reference: Path, setup: Setup, encoding: str | None) -> None:
    """Translate SOURCE and score it against REFERENCE, line for line."""
    from hanbridge.documents.corpus import read_corpus
    from hanbridge.quality.scores import evaluate

    source = (
        setup.source_for("")
        or detect("".join(read_lines(source_file, setup.languages, encoding)[:200]))
        or "ja"
    )
    languages = source, setup.target or DEFAULT_TARGET.get(source, "ko")
    sources, references = zip(
        *read_corpus(source_file, reference, languages, encoding).pairs, strict=True
    )
    job = Job(setup.route("\n".join(sources[:200])), str(source_file), warn)
    for line in evaluate(job, sources, references):
        click.echo(line)
