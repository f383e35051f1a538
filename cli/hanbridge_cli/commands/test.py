from pathlib import Path

import click

from hanbridge.documents.files import write_text
from hanbridge.errors import HanbridgeError, TableError
from hanbridge_cli.options import PATH, glossary_option, tables_option


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1, type=PATH)
@tables_option
@glossary_option
@click.option("--accept", is_flag=True, help="Record today's output of each corpus as accepted.")
@click.option("--junit", type=PATH, metavar="FILE", help="Also write the results as JUnit XML.")
@click.option("--unused", is_flag=True, help="List the rows that no case exercises.")
def command(
    paths: tuple[Path, ...],
    tables: tuple[Path, ...],
    glossaries: tuple[Path, ...],
    accept: bool,
    junit: Path | None,
    unused: bool,
) -> None:
    """Run the regression cases in each PATH, with the tables that lie in it.

    Without PATH: those in the --tables folders, or else in tests/rules.
    """
    from hanbridge.quality.cases import find_cases
    from hanbridge.quality.junit import junit_xml
    from hanbridge.quality.regression import Runner

    paths = paths or tables or (Path("tests/rules"),)
    suite = find_cases(paths)
    if suite.faults:
        raise TableError(suite.faults)
    if not (suite.cases or suite.corpora):
        raise HanbridgeError(f"no regression cases in {', '.join(map(str, paths))}")
    runner = Runner(tuple(dict.fromkeys([*tables, *filter(Path.is_dir, paths)])), glossaries)
    results = [runner.run(case) for case in suite.cases]
    results += [r for corpus, pair in suite.corpora for r in runner.compare(corpus, pair, accept)]
    failed = [result for result in results if result.faults]
    for result in failed:
        click.echo(result.describe())
    for row in runner.unused_rows() if unused else ():
        word = "" if row.pattern else f"{row.word} > "
        click.echo(f"{row.file}:{row.line}: unused: {word}{row.target}")
    if junit:
        write_text(junit, junit_xml(results))
    click.echo(f"{len(results) - len(failed)} passed, {len(failed)} failed")
    if failed:
        raise SystemExit(1)
