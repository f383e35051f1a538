from pathlib import Path

import click

from hanbridge.documents.files import write_atomically
from hanbridge.errors import HanbridgeError
from hanbridge.resources import DATA
from hanbridge_cli.options import PATH


@click.command()
@click.argument("folder", metavar="DIR", type=PATH)
def command(folder: Path) -> None:
    """Start a folder of your own: a glossary, tables and regression cases."""
    files = {folder / file.name: file for file in (Path(__file__).parents[1] / "starter").iterdir()}
    for path in files:
        if path.exists():
            raise HanbridgeError(f"{path}: exists already; choose an empty folder")
    files |= {folder / ".schemas" / f.name: f for f in (DATA / "tables" / "schemas").iterdir()}
    for path, source in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with write_atomically(path) as file:
            file.write(source.read_bytes())
    click.echo(f"Wrote {folder}. Use it with: hanbridge translate --tables {folder}", err=True)
