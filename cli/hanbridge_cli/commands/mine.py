from collections.abc import Sized
from pathlib import Path
from typing import TYPE_CHECKING

import click

from hanbridge.errors import HanbridgeError
from hanbridge_cli.corpus_options import Parallel, with_parallel
from hanbridge_cli.options import PATH, tables_option
from hanbridge_cli.printing import emit, progress

if TYPE_CHECKING:
    from hanbridge.align.words import Side


@click.group()
def command() -> None:
    """Find new table rows in parallel text, or in the patterns that exist."""


def _read(parallel: Parallel) -> "list[tuple[Side, Side]]":
    pairs = parallel.read()
    usable = sum(bool(other.words and korean.words) for other, korean in pairs)
    least = int(parallel.resources.tables.section("mining")["fewest-sentences"])
    if usable < least:
        raise HanbridgeError(
            f"{parallel.source_file}: the corpus is too small: {usable} sentence pairs; "
            f"mining needs at least {least}, and thousands to be of use"
        )
    return pairs


def _require(found: Sized, what: str, parallel: Parallel) -> None:
    if not found:
        raise HanbridgeError(f"{parallel.source_file}: the corpus is too small: no {what}")


@command.command()
@with_parallel
@click.option(
    "--constraint",
    type=click.Choice(["mean", "max"]),
    default="mean",
    help="What a longer pair must score, of its parts' scores.",
)
@click.option(
    "--min-count", type=click.IntRange(2), default=3, help="Sentences that a pair must be seen in."
)
@click.option("--new", is_flag=True, help="Leave out what the tables already give.")
def terms(parallel: Parallel, constraint: str, min_count: int, new: bool) -> None:
    """Print a glossary of the terms in parallel text, best first."""
    pairs = _read(parallel)
    from hanbridge.exchange.exporting import sheet_lines
    from hanbridge.mine.terms import mine_terms
    from hanbridge.route import ROUTES, Route, Settings

    resources = parallel.resources
    settings = resources.tables.section("mining")
    found = mine_terms(
        pairs, resources.other, resources.kinds, settings, constraint, min_count, progress
    )
    _require(found, f"pair of terms stands in {min_count} sentences", parallel)
    order = -1 if resources.korean_first else 1
    rows: dict[str, tuple[str, ...]] = {}
    for term in found:
        source, target = (term.other, term.korean)[::order]
        example = " ||| ".join(side.text for side in pairs[term.example][::order])
        # A glossary takes one target for a source.
        rows.setdefault(
            "".join(source.split()), (source, target, f"{term.score:.3f}", str(term.count), example)
        )
    kept = list(rows.values())
    if new and (parallel.source, parallel.target[:2]) in ROUTES:
        route = Route(
            Settings(parallel.source, parallel.target, parallel.tables, parallel.glossaries)
        )
        kept = [
            r
            for r in kept
            if route.translate(r[0], lambda *_: None).replace(" ", "") != r[1].replace(" ", "")
        ]
    parallel.emit("".join(sheet_lines([("source", "target", "score", "count", "example"), *kept])))
    click.echo(f"{len(kept)} terms", err=True)


@command.command()
@with_parallel
@click.option(
    "--links",
    type=PATH,
    help="i-j links between tokens, as seeds. By default the aligner's sure links.",
)
@click.option(
    "--align",
    "paths",
    is_flag=True,
    help="Print each pair's best path of mappings instead of the table.",
)
def patterns(parallel: Parallel, links: Path | None, paths: bool) -> None:
    """Write a table of tag sequence mappings, which `align --tables` loads."""
    pairs = _read(parallel)
    from hanbridge.mine.seeds import linked_sentences
    from hanbridge.mine.tag_paths import best_path
    from hanbridge.mine.tag_patterns import mine_patterns, table_text

    resources = parallel.resources
    settings = resources.tables.section("mining")
    sentences = linked_sentences(resources, pairs, links, progress)
    mined = mine_patterns(sentences, settings, progress)
    _require(mined.model.weights, "words could be linked", parallel)
    if paths:
        lines = []
        for other, korean, known in progress(sentences, "Searching"):
            path = best_path(mined, other, korean, dict.fromkeys(known, 1.0))
            cells = (f"{a.text(other)} <> {b.text(korean)}" for a, b in path)
            lines.append("\t".join(cells) + "\n")
        parallel.emit("".join(lines))
    else:
        parallel.emit(table_text(mined, resources.other, int(settings["pattern-count"])))
    selected = len(mined.model.weights) - mined.seeds
    click.echo(
        f"{mined.seeds} seed features; {selected} selected from a pool of {mined.pool}", err=True
    )


@command.command()
@with_parallel
@click.option("--conllu", type=PATH, help="Trees of the Korean sentences, instead of our parser's.")
def paraphrases(parallel: Parallel, conllu: Path | None) -> None:
    """Write paraphrase sets with their contexts, and the patterns that they generalise."""
    pairs = _read(parallel)
    from hanbridge.mine.paraphrase_table import table_text
    from hanbridge.mine.paraphrases import generalise, ratios
    from hanbridge.mine.seeds import corpus_relations

    resources = parallel.resources
    found = generalise(corpus_relations(resources, pairs, conllu, progress))
    sets = [phrases for pattern in found for phrases in pattern.sets if len(phrases) > 1]
    _require(sets, "two phrases share a context", parallel)
    parallel.emit(table_text(found, resources.other, resources.korean_tables))
    compression, expansion = ratios(found)
    click.echo(
        f"{len(sets)} paraphrase sets, {len(found)} patterns; "
        f"compression {compression:.1%}, expansion {expansion:.2f} times",
        err=True,
    )


@command.command()
@tables_option
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@click.option(
    "--cautious", is_flag=True, help="Only give oblique cases to verbs that have no pattern."
)
def verbs(tables: tuple[Path, ...], output: Path | None, cautious: bool) -> None:
    """Write new verb patterns for review, made from those of verbs with the same translation."""
    from hanbridge.mine.verbs import generate, table_text
    from hanbridge.tables.store import Tables

    generated = generate(Tables("ko-zh", tables), cautious)
    emit(table_text(generated), output)
    click.echo(f"{len(generated)} patterns", err=True)
