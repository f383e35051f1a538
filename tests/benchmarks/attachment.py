"""Attachment accuracy of the Korean parser on CoNLL-U files, beside attaching to the next word.

python tests/benchmarks/attachment.py [--half 1|2] FILE...
"""

import argparse
from pathlib import Path

from hanbridge.documents.conllu import read_conllu
from hanbridge.patterns.dependencies import WordParser


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("files", nargs="+", type=Path)
    arguments.add_argument("--half", type=int, choices=(1, 2))
    options = arguments.parse_args()
    parser = WordParser()
    for path in options.files:
        trees = list(read_conllu(path))
        middle = len(trees) // 2
        trees = {1: trees[:middle], 2: trees[middle:]}.get(options.half, trees)
        results = {"all words": [], "words with a head to their right": []}
        for tree in trees:
            heads = parser.heads(tree.text, [(word.start, word.end) for word in tree.words])
            real = [i for i, word in enumerate(tree.words) if word.relation != "punct"]
            for index, following in zip(real, [*real[1:], None], strict=True):
                word = tree.words[index]
                outcome = (heads[index] == word.head, following == word.head)
                results["all words"].append(outcome)
                if word.head is not None and word.head > index:
                    results["words with a head to their right"].append(outcome)
        for name, outcomes in results.items():
            ours, baseline = (sum(column) / len(outcomes) for column in zip(*outcomes, strict=True))
            print(f"{path.name}, {name} ({len(outcomes)}): {ours:.1%}; next word {baseline:.1%}")


if __name__ == "__main__":
    main()
