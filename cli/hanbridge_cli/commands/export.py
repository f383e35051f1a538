from pathlib import Path

import click

from hanbridge.errors import HanbridgeError
from hanbridge_cli.options import PATH, language_option
from hanbridge_cli.printing import emit

_FORMATS = ("tsv", "csv", "tbx")


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=PATH)
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@click.option(
    "--format", type=click.Choice(_FORMATS), help="By default the output's extension, or tsv."
)
@language_option("--from", "source", "ja, ko or en. By default the script decides.")
def command(
    paths: tuple[Path, ...], output: Path | None, format: str | None, source: str | None
) -> None:
    """Write the terms of glossaries and table folders; with none, the built-in ones."""
    from hanbridge.exchange.collecting import collect
    from hanbridge.exchange.exporting import export

    routes = {"ja": ("ja", "ko"), "ko": ("ko", "zh"), "en": ("en", "ko")}
    if source not in (*routes, None) or not (source or paths):
        raise click.UsageError("name what to export, or give --from ja, ko or en")
    found = {code: collect(paths, routes[code]) for code in ([source] if source else ["ja", "ko"])}
    found = {code: result for code, result in found.items() if result[0]}
    if not found:
        raise HanbridgeError("there are no terms to export")
    suffix = output.suffix.lower()[1:] if output else ""
    format = format or (suffix if suffix in _FORMATS else "tsv")
    if (
        format == "tbx"
        and not source
        and all(t.source.isascii() for ts, _ in found.values() for t in ts)
    ):
        found = {"en": collect(paths, routes["en"])}
    if format == "tbx" and len(found) > 1:
        raise HanbridgeError(
            "there are terms of both pairs; choose one with --from ja or --from ko"
        )
    terms = dict.fromkeys(term for terms, _ in found.values() for term in terms)
    emit(export(terms, format, routes[next(iter(found))]), output, inputs=paths)
    if left_out := sum(count for _, count in found.values()):
        click.echo(f"{left_out} rows depend on a context and were left out", err=True)
