"""Stage 5: growing links to 1:n, n:1 and n:n."""

from collections.abc import Sequence

from hanbridge.align.dictionary import Similarity
from hanbridge.align.grid import Candidate
from hanbridge.align.links import Alignment, Link
from hanbridge.align.resources import Resources
from hanbridge.align.words import Side, Word, is_of

_STAGE = "expansion"


class Expansion:
    def __init__(self, resources: Resources, similarity: Similarity) -> None:
        self._resources = resources
        self._similarity = similarity

    def apply(self, alignment: Alignment, candidates: Sequence[Candidate]) -> None:
        """`candidates` are the pairs with some evidence, too little for a link of their own."""
        other, korean = _neighbours(alignment.other), _neighbours(alignment.korean)
        links = alignment.links
        for score, i, j in sorted(candidates, reverse=True):
            taken = alignment.other_links[i], alignment.korean_links[j]
            beside_other = not taken[0] and any((a, j) in links for a in other[i])
            beside_korean = not taken[1] and any((i, b) in links for b in korean[j])
            corner = not any(taken) and any((a, b) in links for a in other[i] for b in korean[j])
            if beside_other or beside_korean or corner:
                alignment.add(i, j, Link(_STAGE, score, sure=False))
        if self._resources.other == "zh":
            for i, j in list(links):
                for b in korean.get(j, ()):
                    word = alignment.korean.words[b]
                    if not alignment.korean_links[b] and self._is_part(
                        alignment.other.words[i], word
                    ):
                        alignment.add(i, b, Link(_STAGE, self._resources.settings["sure"], False))

    def _is_part(self, chinese: Word, korean: Word) -> bool:
        """Whether a Korean word translates the verb or the object inside a Chinese word."""
        if len(chinese.text) != 2 or not is_of(chinese.tag, self._resources.kinds["verb-object"]):
            return False
        part = chinese.text[0 if korean.tag == "verb" else 1]
        forms = self._resources.other_forms(korean.text)
        return part in forms or self._similarity.stem(korean) in self._resources.korean_forms(part)


def _neighbours(side: Side) -> dict[int, list[int]]:
    """For each content word, the content words beside it, with no punctuation between."""
    found: dict[int, list[int]] = {}
    last = None
    for index, word in enumerate(side.words):
        if word.content:
            found[index] = [] if last is None else [last]
            if last is not None:
                found[last].append(index)
            last = index
        elif word.tag == "symbol":
            last = None
    return found
