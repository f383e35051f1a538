from pathlib import Path

import click

from hanbridge.documents.files import write_text
from hanbridge.errors import HanbridgeError
from hanbridge_cli.options import PATH, encoding_option


@click.command("import")
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=PATH)
@click.option("-o", "--output", metavar="DIR", required=True, type=PATH, help="Your table folder.")
@click.option(
    "--format",
    type=click.Choice(["ehnd", "omegat", "tbx"]),
    help="If it is not detected. Anemone is ehnd.",
)
@encoding_option
def command(
    files: tuple[Path, ...], output: Path, format: str | None, encoding: str | None
) -> None:
    """Turn Ehnd or Anemone dictionaries, OmegaT glossaries or TBX into glossaries."""
    from hanbridge.exchange.exporting import glossary_text
    from hanbridge.exchange.importing import import_terms

    goals = [output / f"{path.stem}.tsv" for path in files]
    for goal in goals:
        if goal.exists() or goals.count(goal) > 1:
            raise HanbridgeError(f"{goal}: would be overwritten; move it or rename the input")
    results = [import_terms(path, format, encoding) for path in files]
    output.mkdir(parents=True, exist_ok=True)
    for goal, (terms, skipped) in zip(goals, results, strict=True):
        write_text(goal, "# format: 1\n" + glossary_text(terms))
        for place, reason in skipped:
            click.echo(f"{place}: left out: {reason}", err=True)
        click.echo(f"{goal}: {len(terms)} terms written, {len(skipped)} rows left out")
