"""Alignment accuracy by stage and speed, beside eflomal (pip install eflomal).

python tests/benchmarks/alignment.py CORPORA [--half 1|2] [--eflomal] [--speed] [--tables DIR]
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import HANBRIDGE, lines_of, measure, write_lines

from hanbridge.align.aligner import Aligner
from hanbridge.align.reading import read_sides
from hanbridge.align.resources import Resources
from hanbridge.align.scores import read_links, score
from hanbridge.documents.corpus import read_corpus

LARGE = ("dialogues", "pawsx", "python-docs-ko-zh")


def eflomal(pairs, folder):
    """Its links between tokens where both directions agree, and its time.

    It gets the same analysis as our aligner does: lemmas, and Korean cut into morphemes.
    """
    files = [
        write_lines(
            folder / name,
            (" ".join("".join(w.text.split()) or "_" for w in p[side].words) for p in pairs),
        )
        for side, name in enumerate(("source", "target"))
    ]
    forward, reverse = folder / "forward", folder / "reverse"
    program = Path(sys.executable).with_name("eflomal-align")
    seconds, _ = measure(
        [program, "-s", files[0], "-t", files[1], "-f", forward, "-r", reverse, "--overwrite"]
    )
    results = {"both directions": [], "either direction": []}
    for (other, korean), a, b in zip(pairs, read_links(forward), read_links(reverse), strict=True):
        a, b = ({(other.tokens[i], korean.tokens[j]) for i, j in links} for links in (a, b))
        results["both directions"].append(a & b)
        results["either direction"].append(a | b)
    return results, seconds


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", type=Path)
    arguments.add_argument("--half", type=int, choices=(1, 2))
    arguments.add_argument("--languages", default="zh,en")
    arguments.add_argument("--tables", type=Path, action="append", default=[])
    arguments.add_argument("--eflomal", action="store_true")
    arguments.add_argument("--speed", action="store_true")
    options = arguments.parse_args()
    with tempfile.TemporaryDirectory() as name:
        for language in options.languages.split(","):
            run(options, language, Path(name))


def run(options, language, folder):
    stem = options.corpora / "alignment" / f"{language}-ko"
    resources = Resources(language, "ko", options.tables)
    corpus = read_corpus(
        stem.with_suffix(f".{language}"), stem.with_suffix(".ko"), (language, "ko")
    )
    pairs = read_sides(corpus, resources, True, print)
    gold = read_links(stem.with_suffix(".gold"))
    middle = len(gold) // 2
    part = {1: slice(middle), 2: slice(middle, len(gold))}.get(options.half, slice(len(gold)))
    aligner = Aligner(resources, pairs)
    alignments = aligner.run()[part]
    for count, stage in enumerate(aligner.stages, 1):
        links = [alignment.token_links(False, aligner.stages[:count]) for alignment in alignments]
        print(f"{language}-ko {count} {stage:<11}", score(links, gold[part]))
    if options.eflomal:
        for name, links in eflomal(pairs, folder)[0].items():
            print(f"{language}-ko eflomal, {name}", score(links[part], gold[part]))
    if options.speed and language == "zh":
        files = [
            write_lines(
                folder / side,
                (x for n in LARGE for x in lines_of(options.corpora / "work" / f"{n}.{side}")),
            )
            for side in ("zh", "ko")
        ]
        command = [*HANBRIDGE, "align", *files, "--from", "zh", "--to", "ko"]
        seconds, megabytes = measure(command, stderr=subprocess.DEVNULL)
        large = read_sides(read_corpus(*files, ("zh", "ko")), resources, False, lambda _: None)
        print(f"{len(large)} pairs, with analysis: {seconds:.0f} s, {megabytes:.0f} MB")
        links = [a.token_links(False) for a in Aligner(resources, pairs, large).run()[part]]
        print("zh-ko trained on them too", score(links, gold[part]))
        results, seconds = eflomal(pairs + large, folder)
        print(f"eflomal, without analysis: {seconds:.0f} s")
        for name, links in results.items():
            print(f"zh-ko eflomal trained on them too, {name}", score(links[part], gold[part]))


if __name__ == "__main__":
    main()
