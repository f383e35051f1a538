"""The Korean parse as dependencies between given words, for measuring and for mining."""

from bisect import bisect_right
from collections.abc import Sequence

from hanbridge.documents.segments import Segmenter
from hanbridge.patterns.pipeline import KoreanToChinese
from hanbridge.patterns.tree import walk
from hanbridge.tables.store import Tables


class WordParser:
    def __init__(self, tables: Tables | None = None) -> None:
        tables = tables or Tables("ko-zh")
        self._segmenter = Segmenter(tables)
        self._pipeline = KoreanToChinese(tables)

    def heads(self, text: str, spans: Sequence[tuple[int, int]]) -> list[int | None]:
        """For each span of `text`, the index of the span that it depends on."""
        starts = [start for start, _ in spans]
        heads: list[int | None] = [None] * len(spans)
        shift = 0
        for segment in self._segmenter.sentences(text):
            view, _, phrases = self._pipeline.parse(segment)
            words = [max(0, bisect_right(starts, shift + m.start) - 1) for m in view.morphemes]
            nodes = list(walk(phrases))
            outer = {node.inner[-1]: node for node in nodes if node.inner}
            owners = {aside: node for node in nodes for aside in node.asides}
            for node in nodes:
                own = words[node.core]
                # Prefixes, auxiliaries and the later words of a long particle hang from the core.
                for index in (*node.words, *node.markers, *node.trailing):
                    last = bisect_right(starts, shift + view.morphemes[index].end - 1)
                    for word in range(words[index], last):
                        if word != own:
                            heads[word] = own
                top = node
                while top in outer:
                    top = outer[top]
                head = top.head or owners.get(top)
                if head is None or words[head.core] != own:
                    heads[own] = None if head is None else words[head.core]
            shift += len(segment.source)
        return heads
