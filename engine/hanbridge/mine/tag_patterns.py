"""Mining mappings between tag sequences, after Kim, Yoon and Song."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hanbridge.align.reading import Progress, silently
from hanbridge.align.words import Side
from hanbridge.mine.maxent import Model

GAP = "..."
LONGEST = (3, 5)  # words of the other language, and Korean morphemes
Tags = tuple[str, ...]
Feature = tuple[Tags, Tags]
Links = set[tuple[int, int]]


class Run(NamedTuple):
    """Words in a row, or in two rows with a gap between."""

    tags: Tags
    words: tuple[int, ...]

    def text(self, side: Side) -> str:
        return side.surface(self.words[0], self.words[-1])


class Linked(NamedTuple):
    """A sentence pair with links between its words."""

    other: Side
    korean: Side
    links: Links


@dataclass
class Mined:
    model: Model[Tags, Tags]
    gains: dict[Feature, float]
    seeds: int
    pool: int
    # For each feature, how often each way of linking its words was seen, and an example of it.
    linkings: dict[Feature, Counter[str]]
    examples: dict[str, str]


def runs(side: Side, longest: int) -> Iterator[Run]:
    """All adjacent sequences, and those interrupted once by one or two words."""
    tags = [word.tag for word in side.words]
    for start in range(len(tags)):
        for end in range(start + 1, min(start + longest, len(tags)) + 1):
            if tags[end - 1] == "symbol":
                break
            yield Run(tuple(tags[start:end]), tuple(range(start, end)))
            for after in (end + 1, end + 2) if end - start < longest - 1 else ():
                if after < len(tags) and "symbol" not in tags[end : after + 1]:
                    yield Run((*tags[start:end], GAP, tags[after]), (*range(start, end), after))


def _events(sentence: Linked) -> Iterator[tuple[Run, Run, bool]]:
    """Pairs of runs that share a link and have none to outside; and whether that is a seed.

    A seed is what a person would mark: adjacent words, with every content word linked.
    """
    links = sorted(sentence.links)
    masks = [[0] * len(side.words) for side in sentence[:2]]  # for each word, a bit for each link
    for bit, pair in enumerate(links):
        for side in (0, 1):
            masks[side][pair[side]] |= 1 << bit
    by_links: list[dict[int, list[tuple[Run, bool]]]] = [{}, {}]
    for side, own in enumerate((sentence.other, sentence.korean)):
        for run in runs(own, LONGEST[side]):
            mask = sum(masks[side][word] for word in run.words)
            whole = GAP not in run.tags and all(
                masks[side][w] or not own.words[w].content for w in run.words
            )
            # Korean function words belong to the word before them.
            if mask and (not side or own.words[run.words[0]].content):
                by_links[side].setdefault(mask, []).append((run, whole))
    for mask, lefts in by_links[0].items():
        for left, left_whole in lefts:
            for right, right_whole in by_links[1].get(mask, ()):
                yield left, right, left_whole and right_whole


def _similarity(one: Tags, other: Tags) -> float:
    return (Counter(one) & Counter(other)).total() / max(len(one), len(other))


def mine_patterns(
    sentences: Sequence[Linked], settings: Mapping[str, float], progress: Progress = silently
) -> Mined:
    counts: Counter[Feature] = Counter()
    seeds: dict[Tags, set[Tags]] = {}
    linkings: dict[Feature, Counter[str]] = {}
    examples: dict[str, str] = {}
    for sentence in progress(sentences, "Counting"):
        for left, right, is_seed in _events(sentence):
            feature = left.tags, right.tags
            counts[feature] += 1
            if is_seed:
                seeds.setdefault(left.tags, set()).add(right.tags)
            text = _notation(left, right, sentence.links)
            linkings.setdefault(feature, Counter())[text] += 1
            if text not in examples:
                examples[text] = f"{left.text(sentence.other)} <> {right.text(sentence.korean)}"
    active = [(x, y) for x, y in counts if y in seeds.get(x, ())]
    pool = [
        (x, y)
        for (x, y), count in counts.items()
        if count >= settings["pattern-count"]
        and y not in seeds.get(x, ())
        and any(
            _similarity(y, known) >= settings["pattern-similarity"] for known in seeds.get(x, ())
        )
    ]
    model = Model({feature: counts[feature] for feature in (*active, *pool)})
    gains = {feature: model.gain(*feature) for feature in active}
    model.activate(active)
    gains |= {feature: model.gain(*feature) for feature in pool}
    model.activate(feature for feature in pool if gains[feature] >= settings["pattern-gain"])
    return Mined(model, gains, len(active), len(pool), linkings, examples)


def _notation(left: Run, right: Run, links: Links) -> str:
    """The pair as a pattern for the aligner: words that links connect share a number."""
    numbers: dict[tuple[int, int], int] = {}
    for i in left.words:
        partners = [(1, j) for j in right.words if (i, j) in links]
        if partners:
            known = (numbers[partner] for partner in partners if partner in numbers)
            number = next(known, max(numbers.values(), default=0) + 1)
            numbers |= {word: numbers.get(word, number) for word in [(0, i), *partners]}
    sides = []
    for side, run in enumerate((left, right)):
        words = iter(run.words)
        marks = (numbers.get((side, next(words))) if tag != GAP else None for tag in run.tags)
        sides.append(" ".join(f"{t}:{n}" if n else t for t, n in zip(run.tags, marks, strict=True)))
    return " <> ".join(sides)


def table_text(mined: Mined, language: str, least_count: int) -> str:
    """The active features that were seen often enough, as a table that the aligner loads."""
    model = mined.model
    lines = [
        "# Generated by `hanbridge mine patterns`. `probability` is p(Korean tags | source tags).",
        "format: 1",
        "alignment-patterns:",
        f"  {language}:",
    ]
    for feature in sorted(model.weights, key=lambda f: (-model.counts[f], f)):
        if model.counts[feature] >= least_count:
            text = mined.linkings[feature].most_common(1)[0][0]
            example = json.dumps(mined.examples[text], ensure_ascii=False)
            lines.append(
                f"    - {{pattern: '{text}', weight: {model.weights[feature]:.3f}, "
                f"probability: {model.probability(*feature):.4f}, "
                f"gain: {mined.gains[feature]:.6f}, "
                f"count: {model.counts[feature]}, example: {example}}}"
            )
    return "\n".join([*lines, ""])
