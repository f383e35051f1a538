"""Speed and memory, as whole processes, beside the bare analysers and Apertium.

python tests/benchmarks/speed.py CORPORA
Apertium is left out unless it is installed
(Debian: apertium apertium-spa-cat cg3 apertium-lex-tools).
"""

import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import HANBRIDGE, lines_of, measure, write_lines

# Each reads every token's surface and features, which is the least that any translator must do.
BARE = {
    "ja": (
        "import fugashi; t = fugashi.Tagger(); "
        "f = lambda x: [(w.surface, w.feature_raw) for w in t(x)]"
    ),
    "ko": (
        "import mecab_ko; t = mecab_ko.Tagger(); "
        "f = lambda x: [w.split('\\t') for w in t.parse(x).split('\\n')]"
    ),
}
LOOP = "\nimport sys\nfor line in open(sys.argv[1], encoding='utf-8'): f(line)"


def best(command, runs=3):
    return min(measure(command) for _ in range(runs))


def translate(*arguments):
    return [*HANBRIDGE, "translate", *arguments]


def apertium(corpora, folder, count):
    """There are only 997 Spanish sentences; it keeps no cache, so they are repeated."""
    lines = lines_of(corpora / "check" / "flores-dev.es")
    path = write_lines(folder / "es.txt", (lines * 3)[:count])
    return best(["apertium", "spa-cat", path])[0]


def pair(corpora, folder, language):
    names = ("check/flores-dev", "work/pud", "work/pawsx")
    lines = list(
        dict.fromkeys(x for name in names for x in lines_of(corpora / f"{name}.{language}"))
    )
    one, some, more = (write_lines(folder / f"{n}.txt", lines[:n]) for n in (1, 2000, 4000))
    print(
        f"{language}: first run ever {measure(translate(one))[0]:.1f} s; "
        f"one sentence {best(translate(one), 5)[0]:.2f} s"
    )
    times = [best(translate(path))[0] for path in (some, more)]
    bare = [best([sys.executable, "-c", BARE[language] + LOOP, path])[0] for path in (one, more)]
    rate, limit = 2000 / (times[1] - times[0]), 4000 / (bare[1] - bare[0])
    print(f"  2,000 sentences {times[0]:.2f} s; the next 2,000 at {rate:.0f} a second")
    print(f"  bare analyser {limit:.0f} a second; we take {limit / rate:.1f} times as long")

    technical = list(dict.fromkeys(lines_of(corpora / "work" / f"python-docs-ja-ko.{language}")))
    random.Random(1).shuffle(technical)
    small, large = (write_lines(folder / f"{n}.txt", technical[:n]) for n in (1500, 15_000))
    (short, low), (long, high) = (measure(translate(path)) for path in (small, large))
    print(
        f"  1,500 paragraphs {short:.1f} s, {low:.0f} MB; "
        f"15,000 {long:.1f} s, {high:.0f} MB ({long / short:.1f} times)"
    )
    print(f"  --jobs 2: {long / measure(translate(large, '--jobs', 2))[0]:.2f} times as fast")

    letters = [
        chr(c) for c in (range(0x30AB, 0x30F3) if language == "ja" else range(0xAC00, 0xD7A3, 28))
    ]
    chance = random.Random(1)
    terms = {"".join(chance.choices(letters, k=5)) for _ in range(100_000)}
    glossary = write_lines(folder / "glossary.tsv", (f"{term}\tterm" for term in sorted(terms)))
    print(
        f"  a glossary of {len(terms)} rows: "
        f"{best(translate(some, '--glossary', glossary))[0] / times[0] - 1:+.0%}"
    )

    (tables := folder / "mine").mkdir(exist_ok=True)
    edits = []
    for n in range(4):
        row = f"entries: [{{word: 本, connections: [{{before: noun HUMAN, target: '{n}'}}]}}]"
        write_lines(tables / "table.yaml", ["format: 1", row])
        edits.append(measure(translate(one, "--tables", tables))[0])
    print(f"  one sentence after a table edit {min(edits):.2f} s")


def main(corpora):
    with tempfile.TemporaryDirectory() as name:
        os.environ["HANBRIDGE_CACHE"] = os.path.join(name, "cache")
        if shutil.which("apertium"):
            print(f"Apertium: 2,000 sentences {apertium(corpora, Path(name), 2000):.2f} s")
        for language in ("ja", "ko"):
            pair(corpora, Path(name), language)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
