"""One compiled layer: a trie of words, their rows, and the layer's other sections."""

import marshal
from array import array
from collections.abc import Iterable
from typing import Any, Self

import marisa_trie

from hanbridge.tables.rows import Row


class Layer:
    """Rows are unpacked only when their word is asked for, so loading takes no time."""

    def __init__(self, packed: bytes) -> None:
        self.packed = packed
        trie, offsets, self._blob, sections = marshal.loads(packed)
        self.trie = marisa_trie.Trie()
        self.trie.frombytes(trie)
        self._offsets = array("Q", offsets)
        self.sections: dict[str, Any] = sections

    @classmethod
    def build(cls, rows: Iterable[Row], sections: dict[str, Any]) -> Self:
        by_word: dict[str, list[tuple[Any, ...]]] = {}
        for row in rows:
            by_word.setdefault(key_of(row.word), []).append(tuple(row))
        trie = marisa_trie.Trie(by_word)
        blob = bytearray()
        offsets = array("Q", [0])
        for index in range(len(trie)):
            blob += marshal.dumps(by_word[trie.restore_key(index)])
            offsets.append(len(blob))
        return cls(marshal.dumps((trie.tobytes(), offsets.tobytes(), bytes(blob), sections)))

    def rows(self, word: str, level: int) -> list[Row]:
        index = self.trie.get(word)
        if index is None:
            return []
        packed = self._blob[self._offsets[index] : self._offsets[index + 1]]
        return [Row._make((*row[:-1], level)) for row in marshal.loads(packed)]


def key_of(word: str) -> str:
    """Words are found whatever their spacing."""
    return "".join(word.split())
