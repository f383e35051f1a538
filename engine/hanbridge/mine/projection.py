"""Projecting Korean dependencies through word links onto chunks of the other language."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from hanbridge.align.links import Alignment
from hanbridge.align.words import Side, is_of
from hanbridge.lang.ko.pieces import DICTIONARY_ENDING


class Relation(NamedTuple):
    """A bilingual dependency pattern. Its first four fields are its phrases."""

    korean_modifier: str
    korean_head: str
    other_modifier: str
    other_head: str
    reverse: bool  # the other language has the head first
    marker: str = ""  # the modifier's particle or ending
    passive: tuple[bool, bool] = (False, False)  # whether each Korean phrase is

    @property
    def pairs(self) -> tuple[tuple[str, str], ...]:
        """Each Korean phrase with its translation."""
        return (self.korean_modifier, self.other_modifier), (self.korean_head, self.other_head)

    def __str__(self) -> str:
        modifier = f"{self.korean_modifier}{'+' * bool(self.marker)}{self.marker}"
        order = "Reverse" if self.reverse else "Forward"
        return f"<{modifier}:{self.other_modifier}, {self.korean_head}:{self.other_head}; {order}>"


def relations(
    alignment: Alignment,
    spans: Sequence[tuple[int, int]],
    heads: Sequence[int | None],
    kinds: Mapping[str, frozenset[str]],
    separator: str,
) -> Iterator[Relation]:
    """`spans` are the Korean sentence's spaced words, and `heads` what each depends on."""
    korean, other = alignment.korean, alignment.other
    phrases, heads_of = _base_phrases(korean, spans, heads, kinds["chunk-start"])
    partners: dict[int, set[int]] = {}
    for (i, j), link in alignment.links.items():
        if link.sure:
            partners.setdefault(j, set()).add(i)
    sides = {}
    passives = tuple(kinds["passive-suffixes"])
    barred = kinds["not-phrase"]
    for number, words in phrases.items():
        content = [j for j in words if korean.words[j].content]
        # Helper verbs and bound nouns after the first ending are grammar, not the phrase's words.
        ending = next(
            (j for j in words if korean.words[j].tag.startswith(("ending", "particle"))), None
        )
        content = [j for j in content if ending is None or j < ending]
        if content and all(j in partners for j in content):
            linked = sorted(i for j in content for i in partners[j])
            chunk = _chunk(other, linked, alignment.other_links, kinds["chunk-start"])
            ends = [korean.words[content[-1]], *(other.words[i] for i in chunk[-1:])]
            if chunk and not any(is_of(w.tag, barred) or w.text in barred for w in ends):
                last = korean.words[words[-1]]
                marker = "" if last.content or last.tag == "symbol" else last.text
                text = separator.join(other.words[i].text for i in chunk)
                sides[number] = _lemma(korean, content), text, chunk[0], marker
    for number, (text, translation, place, marker) in sides.items():
        head = sides.get(heads_of[number])
        if head and head[2] != place:
            passive = text.endswith(passives), head[0].endswith(passives)
            yield Relation(text, head[0], translation, head[1], head[2] < place, marker, passive)


def _base_phrases(
    korean: Side,
    spans: Sequence[tuple[int, int]],
    heads: Sequence[int | None],
    nouns: frozenset[str],
) -> tuple[dict[int, list[int]], dict[int, int]]:
    """The morphemes of each base phrase, and its head. A noun compound is one phrase."""
    members = [
        [j for j, (at, end) in enumerate(korean.spans) if start <= at - (at == end) < stop]
        for start, stop in spans
    ]
    members = [[j for j in words if korean.words[j].tag != "symbol"] for words in members]
    owner = list(range(len(spans)))
    for index in range(len(spans) - 2, -1, -1):
        bare = members[index] and is_of(korean.words[members[index][-1]].tag, nouns)
        before_noun = members[index + 1] and korean.words[members[index + 1][0]].tag in nouns
        if heads[index] == index + 1 and bare and before_noun:
            owner[index] = owner[index + 1]
    phrases: dict[int, list[int]] = {}
    for index, words in enumerate(members):
        phrases.setdefault(owner[index], []).extend(words)
    heads_of = {n: -1 if (head := heads[n]) is None else owner[head] for n in phrases}
    return {number: words for number, words in phrases.items() if words}, heads_of


def _chunk(other: Side, linked: list[int], taken: bytearray, nouns: frozenset[str]) -> list[int]:
    """The linked words with the rest of their noun compound; nothing if they are scattered."""
    first, last = linked[0], linked[-1]
    if any(other.words[i].content and i not in linked for i in range(first, last)):
        return []

    def extends(inner: int, outer: int) -> bool:
        inside = 0 <= outer < len(other.words) and not taken[outer]
        return inside and all(other.words[i].tag in nouns for i in (inner, outer))

    while extends(first, first - 1):
        first -= 1
    while extends(last, last + 1):
        last += 1
    return [i for i in range(first, last + 1) if other.words[i].content]


def _lemma(korean: Side, content: list[int]) -> str:
    """A phrase in its dictionary form, so that endings alone do not make paraphrases."""
    text = ""
    for j in content:
        spaced = korean.text[: korean.spans[j][0]].endswith(" ")
        text += " " * (spaced and bool(text)) + korean.words[j].text
    following = korean.words[content[-1] + 1 : content[-1] + 2]
    if (
        following
        and following[0].tag == "auxiliary.suffix"
        and not text.endswith(DICTIONARY_ENDING)
    ):
        text += following[0].text
    return text


def reliable(found: Sequence[Relation], least_dice: float) -> list[Relation]:
    """The relations whose phrases go with their translations often enough to be no mislink."""
    pairs = Counter(pair for relation in found for pair in relation.pairs)
    korean: Counter[str] = Counter()
    other: Counter[str] = Counter()
    for (phrase, translation), count in pairs.items():
        korean[phrase] += count
        other[translation] += count
    good = {
        (k, o)
        for (k, o), count in pairs.items()
        if 2 * count / (korean[k] + other[o]) >= least_dice
    }
    return [relation for relation in found if good.issuperset(relation.pairs)]
