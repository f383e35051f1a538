"""Chinese tokens and tags, by jieba."""

from collections.abc import Iterator
from functools import lru_cache

from hanbridge.errors import import_extra


class ChineseTagger:
    def __init__(self) -> None:
        self._tag = import_extra("rjieba", "align").tag
        self._tag_of = lru_cache(1 << 16)(lambda token: self._tag(token)[-1][1])

    def tag(self, text: str, tokenized: bool) -> Iterator[tuple[str, str, str]]:
        """Surface, lemma and jieba's tag of each token."""
        pairs = ((t, self._tag_of(t)) for t in text.split()) if tokenized else self._tag(text)
        return ((token, token.lower(), tag) for token, tag in pairs if not token.isspace())
