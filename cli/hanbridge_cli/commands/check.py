from pathlib import Path

import click

from hanbridge_cli.options import PATH, tables_option


@click.command()
@click.argument("paths", metavar="[DIR]...", nargs=-1, type=PATH)
@tables_option
def command(paths: tuple[Path, ...], tables: tuple[Path, ...]) -> None:
    """Report all faults in table folders or glossaries; with none, in the built-in data."""
    from hanbridge.quality.checking import check

    faults, rows = check(list(dict.fromkeys([*tables, *paths])))
    for fault in faults:
        click.echo(fault)
    click.echo(f"{rows} rows, {len(faults)} fault{'' if len(faults) == 1 else 's'}")
    if faults:
        raise SystemExit(1)
