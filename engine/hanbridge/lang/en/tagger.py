"""English tokens and tags, by TextBlob's offline Brill tagger."""

import re
from collections.abc import Iterator
from functools import lru_cache

from hanbridge.errors import import_extra

_TOKEN = re.compile(r"\w+(?=n't\b)|n't\b|['’]\w+|\d+(?:[.,]\d+)*|\w+|\S")


class EnglishTagger:
    def __init__(self) -> None:
        self._parser = import_extra("textblob.en", "align").parser
        self._singular = lru_cache(1 << 16)(
            import_extra("textblob.en.inflect", "align").singularize
        )

    def tag(self, text: str, tokenized: bool) -> Iterator[tuple[str, str, str]]:
        """Surface, lemma and Penn tag of each token."""
        tokens = text.split() if tokenized else _TOKEN.findall(text)
        for token, tag in self._parser.find_tags(tokens) if tokens else ():
            lemma = token.lower()
            if tag == "NNS" and self._singular(lemma) in self._parser.lexicon:
                lemma = self._singular(lemma)
            yield token, lemma, tag
