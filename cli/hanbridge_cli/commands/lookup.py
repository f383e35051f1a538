import click

from hanbridge.errors import HanbridgeError
from hanbridge_cli.options import Setup, typed_text, with_setup
from hanbridge_cli.printing import print_table


@click.command()
@click.argument("word", type=typed_text)
@with_setup
def command(word: str, setup: Setup) -> None:
    """Show all rows for WORD across the layers, and which wins."""
    from hanbridge.quality.lookup import lookup

    route = setup.route(word)
    rows = [
        (
            status,
            r.pos,
            r.target or "''",
            r.semantic_class,
            layer,
            f"{r.file}:{r.line}",
            r.context_text or r.reading,
        )
        for r, layer, status in lookup(word, route.stages[0])
    ]
    if not rows:
        guess = route.translate(word, lambda *_: None)
        raise HanbridgeError(f"no row for {word}; it comes out as {guess}, and `explain` shows why")
    print_table(("", "pos", "target", "class", "layer", "row", "context"), rows)
