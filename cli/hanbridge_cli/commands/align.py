from pathlib import Path

import click

from hanbridge_cli.corpus_options import Parallel, with_parallel
from hanbridge_cli.options import PATH
from hanbridge_cli.printing import progress

_FORMATS = ("pharaoh", "jsonl", "html")


@click.command()
@with_parallel
@click.option(
    "--format", type=click.Choice(_FORMATS), help="By default the output's extension, or pharaoh."
)
@click.option(
    "--train",
    multiple=True,
    metavar="FILE[,FILE]",
    help="More parallel text, for the statistics only.",
)
@click.option(
    "--gold", type=PATH, help="Reference links: print the scores after each stage instead."
)
def command(
    parallel: Parallel, format: str | None, train: tuple[str, ...], gold: Path | None
) -> None:
    """Link the words of SOURCE and TARGET, or of one TSV, TMX or `a ||| b` file."""
    pairs = parallel.read()
    from hanbridge.align.aligner import Aligner
    from hanbridge.align.output import WRITERS, tokens_of
    from hanbridge.align.scores import read_links, score

    training = [pair for files in train for pair in parallel.read(_files(files))]
    aligner = Aligner(parallel.resources, pairs, training)
    korean_first = parallel.resources.korean_first
    sides = (tokens_of(alignment, korean_first) for alignment in aligner.alignments)
    reference = gold and read_links(gold, [(len(a), len(b)) for a, b in sides])
    alignments = aligner.run(progress)
    if parallel.output or not reference:
        suffix = parallel.output.suffix[1:].lower() if parallel.output else ""
        write = WRITERS[format or (suffix if suffix in _FORMATS else "pharaoh")]
        parallel.emit("".join(write(alignments, (parallel.source, parallel.target))))
    for count, stage in enumerate(aligner.stages if reference else (), 1):
        links = (a.token_links(korean_first, aligner.stages[:count]) for a in alignments)
        click.echo(f"{count} {stage:<10}  {score(links, reference or [])}")


def _files(argument: str) -> tuple[Path, Path | None]:
    source, _, target = argument.partition(",")
    whole = not target or Path(argument).exists()
    return (Path(argument), None) if whole else (Path(source), Path(target))
