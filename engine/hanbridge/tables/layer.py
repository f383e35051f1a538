"""One compiled layer: a trie of words, their rows, and the layer's other sections."""

import marshal
from array import array
from collections.abc import Iterable
from typing import Any, Self

import marisa_trie

from hanbridge.morpheme import word_tag
from hanbridge.tables.rows import Row


class Layer:
    """Rows are unpacked only when their word is asked for, so loading takes no time."""

    def __init__(self, packed: bytes) -> None:
        self.packed = packed
        trie, offsets, self._blob, sections, named = marshal.loads(packed)
        self.trie = marisa_trie.Trie()
        self.trie.frombytes(trie)
        self._offsets = array("Q", offsets)
        self.sections: dict[str, Any] = sections
        self.named_words: frozenset[str] = named

    @classmethod
    def build(cls, rows: Iterable[Row], sections: dict[str, Any]) -> Self:
        by_word: dict[str, list[tuple[Any, ...]]] = {}
        named: set[str] = set()
        _collect(sections, named)
        for row in rows:
            if row.context:
                _collect(row.context, named)
            by_word.setdefault(key_of(row.word), []).append(row[:-1])  # its layer is not known yet
        trie = marisa_trie.Trie(by_word)
        blob = bytearray()
        offsets = array("Q", [0])
        for index in range(len(trie)):
            blob += marshal.dumps(by_word[trie.restore_key(index)])
            offsets.append(len(blob))
        return cls(
            marshal.dumps(
                (trie.tobytes(), offsets.tobytes(), bytes(blob), sections, frozenset(named))
            )
        )

    def rows(self, word: str, level: int) -> list[Row]:
        index = self.trie.get(word)
        if index is None:
            return []
        packed = self._blob[self._offsets[index] : self._offsets[index + 1]]
        return [tuple.__new__(Row, (*row, level)) for row in marshal.loads(packed)]


def _collect(value: Any, named: set[str]) -> None:
    """Gather the word tags in all tests that lie within `value`."""
    if isinstance(value, frozenset):
        named.update(tag for tag in value if tag.startswith(word_tag("")))
    elif isinstance(value, dict | list | tuple):
        for item in value.items() if isinstance(value, dict) else value:
            if not isinstance(item, str):
                _collect(item, named)


def key_of(word: str) -> str:
    """Words are found whatever their spacing."""
    return "".join(word.split())
