"""One compiled layer: a trie of words, their rows, and the layer's other sections."""

import marshal
from array import array
from collections.abc import Iterable
from itertools import accumulate
from typing import Any, Self

import marisa_trie

from hanbridge.morpheme import word_tag
from hanbridge.tables.rows import Row

_FILE = Row._fields.index("file")
_SHORT = Row._fields.index("context")  # a lexicon's rows need no field from here on
_DEFAULTS = Row("", "", "", "", 0)[_SHORT:]


class Layer:
    """Rows are unpacked only when their word is asked for, so loading takes no time."""

    def __init__(self, packed: bytes) -> None:
        self.packed = packed
        size = int.from_bytes(packed[:8])
        trie, offsets, self._files, sections, named = marshal.loads(packed[8 : 8 + size])
        self._rows = memoryview(packed)[8 + size :]
        self.trie = marisa_trie.Trie()
        self.trie.frombytes(trie)
        self._offsets = array("I", offsets)
        self.sections: dict[str, Any] = sections
        self.named_words: frozenset[str] = named

    @classmethod
    def build(cls, rows: Iterable[Row], sections: dict[str, Any]) -> Self:
        by_word: dict[str, list[tuple[Any, ...]]] = {}
        files: dict[str, int] = {}
        named: set[str] = set()
        _collect(sections, named)
        for row in rows:
            if row.context:
                _collect(row.context, named)
            size = _SHORT if row[_SHORT:] == _DEFAULTS else -1  # its layer is not known yet
            short = (files.setdefault(row.file, len(files)), *row[:_FILE], *row[_FILE + 1 : size])
            by_word.setdefault(key_of(row.word), []).append(short)
        trie = marisa_trie.Trie(by_word)
        packed = [marshal.dumps(by_word[trie.restore_key(index)]) for index in range(len(trie))]
        offsets = array("I", accumulate(map(len, packed), initial=0))
        head = (trie.tobytes(), offsets.tobytes(), list(files), sections, frozenset(named))
        first = marshal.dumps(head)
        return cls(b"".join([len(first).to_bytes(8), first, *packed]))

    def rows(self, word: str, level: int) -> list[Row]:
        index = self.trie.get(word)
        if index is None:
            return []
        packed = self._rows[self._offsets[index] : self._offsets[index + 1]]
        return [
            Row(word, pos, target, self._files[file], *rest, layer=level)  # type: ignore[misc]
            for file, word, pos, target, *rest in marshal.loads(packed)
        ]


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
