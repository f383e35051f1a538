from pathlib import Path

import click

from hanbridge.quality.cases import find_cases, run_cases
from hanbridge_cli.options import PATH, tables_option


@click.command()
@click.argument("paths", nargs=-1, type=PATH)
@tables_option
def command(paths: tuple[Path, ...], tables: tuple[Path, ...]) -> None:
    """Run the regression cases in PATHS (by default tests/rules)."""
    results = list(run_cases(find_cases(paths or [Path("tests/rules")]), tables))
    failed = [result for result in results if result.faults]
    for result in failed:
        click.echo(result.describe())
    click.echo(f"{len(results) - len(failed)} passed, {len(failed)} failed")
    if failed:
        raise SystemExit(1)
