"""What the miners start from: word links and dependency relations of a corpus."""

import re
from collections.abc import Sequence
from pathlib import Path

from hanbridge.align.aligner import Aligner
from hanbridge.align.reading import Progress, silently
from hanbridge.align.resources import Resources
from hanbridge.align.scores import read_links
from hanbridge.align.words import Side
from hanbridge.documents.conllu import read_conllu
from hanbridge.errors import HanbridgeError
from hanbridge.mine.projection import Relation, relations, reliable
from hanbridge.mine.tag_patterns import Linked
from hanbridge.patterns.dependencies import WordParser

Pairs = Sequence[tuple[Side, Side]]


def linked_sentences(
    resources: Resources, pairs: Pairs, links: Path | None = None, progress: Progress = silently
) -> list[Linked]:
    """The pairs with the given links between tokens, or else with the aligner's sure ones."""
    if links is None:
        return [
            Linked(a.other, a.korean, {pair for pair, link in a.links.items() if link.sure})
            for a in Aligner(resources, pairs).run(progress)
        ]
    order = -1 if resources.korean_first else 1
    sizes = [[len(side.token_texts()) for side in pair[::order]] for pair in pairs]
    given = read_links(links, [(a, b) for a, b in sizes])
    return [
        from_tokens(*pair, {(j, i) if order < 0 else (i, j) for i, j in own})
        for pair, own in zip(pairs, given, strict=True)
    ]


def from_tokens(other: Side, korean: Side, links: set[tuple[int, int]]) -> Linked:
    """A link between tokens holds for the content words in them."""
    left, right = (
        [(i, side.tokens[i]) for i, w in enumerate(side.words) if w.content]
        for side in (other, korean)
    )
    return Linked(other, korean, {(i, j) for i, a in left for j, b in right if (a, b) in links})


def corpus_relations(
    resources: Resources, pairs: Pairs, conllu: Path | None = None, progress: Progress = silently
) -> list[Relation]:
    trees = list(read_conllu(conllu)) if conllu else None
    if trees is not None and len(trees) != len(pairs):
        raise HanbridgeError(
            f"{conllu} has {len(trees)} trees but the corpus has {len(pairs)} lines"
        )
    parser = WordParser(resources.korean_tables)
    separator = " " if resources.other == "en" else ""
    alignments = Aligner(resources, pairs).run(progress)
    seen = set()
    found: list[Relation] = []
    for number, alignment in enumerate(progress(alignments, "Parsing")):
        text = alignment.korean.text
        if not alignment.links or (text, alignment.other.text) in seen:
            continue
        seen.add((text, alignment.other.text))
        if trees is None:
            spans = [match.span() for match in re.finditer(r"\S+", text)]
            heads = parser.heads(text, spans)
        else:
            tree = trees[number]
            spans = _locate([tree.text[w.start : w.end] for w in tree.words], text)
            if not spans:
                raise HanbridgeError(f"{conllu}: tree {number + 1} is not of line {number + 1}")
            heads = [word.head for word in tree.words]
        found += relations(alignment, spans, heads, resources.kinds, separator)
    return reliable(found, resources.tables.section("mining")["phrase-dice"])


def _locate(words: Sequence[str], text: str) -> list[tuple[int, int]]:
    spans = [(0, 0)]
    for word in words:
        start = text.find(word, spans[-1][1])
        if start < 0:
            return []
        spans.append((start, start + len(word)))
    return spans[1:]
