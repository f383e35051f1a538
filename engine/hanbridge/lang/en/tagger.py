"""English tokens and tags, by TextBlob's offline Brill tagger."""

import re
from collections.abc import Iterator
from functools import lru_cache

from hanbridge.errors import import_extra
from hanbridge.tables.store import Tables

_PLAIN_TAGS = ("VB", "VBP", "NN")  # the lexicon gives a word only its usual tag
_TOKEN = re.compile(r"\w+(?=n't\b)|n't\b|['’]\w+|\d+(?:[.,]\d+)*|\w+|\S")


class EnglishTagger:
    def __init__(self, tables: Tables) -> None:
        self._irregular: dict[str, str] = tables.section("english-verbs")
        self._endings = tables.section("english-endings")
        self._plain = lru_cache(1 << 16)(self._plain_verb)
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
            elif tag.startswith("VB") and tag not in ("VB", "VBP"):
                lemma = self._plain(lemma)
            yield token, lemma, tag

    def _plain_verb(self, word: str) -> str:
        guesses = (re.sub(ending, plain, word) for ending, plain in self._endings)
        known = (
            g
            for g in guesses
            if g != word and len(g) > 2 and self._parser.lexicon.get(g) in _PLAIN_TAGS
        )
        return self._irregular.get(word) or next(known, word)
