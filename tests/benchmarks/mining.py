"""What the miners find and what it is worth. Samples for judging go to a folder.

python tests/benchmarks/mining.py CORPORA SAMPLES terms|gain|patterns|paraphrases
"""

import random
import subprocess
import sys
from pathlib import Path

from measuring import HANBRIDGE, lines_of, measure, write_lines
from sacrebleu import corpus_chrf

from hanbridge import Translator
from hanbridge.align.aligner import Aligner
from hanbridge.align.reading import read_sides
from hanbridge.align.resources import Resources
from hanbridge.align.scores import read_links, score
from hanbridge.documents.corpus import Corpus, read_corpus
from hanbridge.mine.paraphrases import generalise, pivot_sets, ratios
from hanbridge.mine.seeds import corpus_relations, from_tokens
from hanbridge.mine.tag_paths import best_path
from hanbridge.mine.tag_patterns import mine_patterns, table_text

EVERYDAY = {
    "en": ("chat-en-ko", "textbook-en-ko", "tatoeba-en-ko", "dialogues"),
    "zh": ("dialogues",),
}


def sample(folder, name, lines):
    write_lines(folder / name, random.Random(1).sample(lines, min(100, len(lines))))


def mine_terms(files, source, target, output):
    command = [*HANBRIDGE, "mine", "terms", *files, "--from", source, "--to", target]
    return measure(command, output, stderr=subprocess.DEVNULL)


def terms(corpora, folder):
    files = [corpora / "work" / f"python-docs-en-ko.{side}" for side in ("en", "ko")]
    seconds, megabytes = mine_terms(files, "en", "ko", folder / "terms.tsv")
    found = lines_of(folder / "terms.tsv")[1:]
    print(f"en-ko: {len(found)} terms, {seconds:.0f} s, {megabytes:.0f} MB")
    sample(folder, "terms-sample.tsv", found)


def gain(corpora, folder):
    """Terms from the first nine tenths, scored on the last."""
    for pair in (("ja", "ko"), ("ko", "zh")):
        sides = [lines_of(corpora / "work" / f"python-docs-{'-'.join(pair)}.{x}") for x in pair]
        cut = len(sides[0]) * 9 // 10
        files = [
            write_lines(folder / f"train.{x}", side[:cut])
            for x, side in zip(pair, sides, strict=True)
        ]
        mine_terms(files, *pair, glossary := folder / f"terms-{pair[0]}.tsv")
        for glossaries in ([], [glossary]):
            translator = Translator(*pair, glossaries=glossaries)
            chrf = corpus_chrf(list(map(translator.translate, sides[0][cut:])), [sides[1][cut:]])
            count = len(lines_of(glossary)) - 1 if glossaries else 0
            print(f"{'-'.join(pair)} with {count} terms: chrF {chrf.score:.2f}")


def patterns(corpora, folder):
    """Trained on the first half with its links, measured on the second."""
    for language in ("en", "zh"):
        stem = corpora / "alignment" / f"{language}-ko"
        resources = Resources(language, "ko")
        corpus = read_corpus(
            stem.with_suffix(f".{language}"), stem.with_suffix(".ko"), (language, "ko")
        )
        pairs, gold = (
            read_sides(corpus, resources, True, print),
            read_links(stem.with_suffix(".gold")),
        )
        linked = [from_tokens(*pair, links) for pair, links in zip(pairs, gold, strict=True)]
        half = len(pairs) // 2
        mined = mine_patterns(linked[:half], resources.tables.section("mining"))
        print(
            f"{language}: {mined.seeds} seeds, "
            f"{len(mined.model.weights) - mined.seeds} of {mined.pool} selected"
        )
        alignments = Aligner(resources, pairs).run()[half:]
        for name, lexical in (("tags alone", False), ("with sure links", True)):
            outcomes = []
            for (other, korean, links), alignment in zip(linked[half:], alignments, strict=True):
                evidence = {
                    pair: 1.0 for pair, link in alignment.links.items() if link.sure and lexical
                }
                short = sum(word.tag != "symbol" for word in other.words) <= 14
                for left, right in best_path(mined, other, korean, evidence):
                    # A mapping is right if its linked words have a link within it.
                    wanted = [{j for a, j in links if a == i} for i in left.words]
                    if any(wanted):
                        outcomes.append((short, all(js & set(right.words) for js in wanted if js)))
            for part, kept in (
                ("up to 14 words", [r for s, r in outcomes if s]),
                ("all", [r for _, r in outcomes]),
            ):
                print(f"  best path, {name}, {part}: {sum(kept) / len(kept):.1%} of {len(kept)}")
        for name, off in (
            ("beside", ""),
            ("instead of", f"off: {{alignment-patterns: [{language}]}}"),
        ):
            (table := folder / f"patterns-{language}").mkdir(exist_ok=True)
            write_lines(table / "mined.yaml", [table_text(mined, language, 3), off])
            again = Aligner(Resources(language, "ko", [table]), pairs).run()[half:]
            before, after = (
                score([a.token_links(False) for a in x], gold[half:]) for x in (alignments, again)
            )
            print(
                f"  aligner F1 {before.f1:.1%}; with the mined "
                f"patterns {name} the written {after.f1:.1%}"
            )


def paraphrases(corpora, folder):
    for language, names in EVERYDAY.items():
        sides = (
            [x for n in names for x in lines_of(corpora / "work" / f"{n}.{side}")]
            for side in (language, "ko")
        )
        resources = Resources(language, "ko")
        pairs = read_sides(
            Corpus("", list(dict.fromkeys(zip(*sides, strict=True)))),
            resources,
            False,
            lambda _: None,
        )
        relations = list(corpus_relations(resources, pairs))
        found = generalise(relations)
        print(
            f"ko-{language}: {len(found)} patterns; "
            f"compression {ratios(found)[0]:.1%}, expansion {ratios(found)[1]:.2f}"
        )
        for own, roles in (("ko", (0, 1)), (language, (2, 3))):
            sets = [
                f"{' | '.join(p.sets[r])}\t{p}" for p in found for r in roles if len(p.sets[r]) > 1
            ]
            contexts = {(r[n], r[(n + 2) % 4]): r for r in relations for n in roles}
            pivoted = [
                f"{' | '.join(s)}\t{contexts[s[0], pivot]}"
                for pivot, s in pivot_sets(relations, own == "ko").items()
            ]
            print(f"  {own}: {len(sets)} sets with context, {len(pivoted)} by pivoting")
            sample(folder, f"ko-{language}-{own}-context.tsv", sets)
            sample(folder, f"ko-{language}-{own}-pivot.tsv", pivoted)


if __name__ == "__main__":
    corpora, folder, *names = sys.argv[1:]
    Path(folder).mkdir(exist_ok=True)
    for name in names:
        {f.__name__: f for f in (terms, gain, patterns, paraphrases)}[name](
            Path(corpora), Path(folder)
        )
