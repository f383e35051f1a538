"""What the tables know that alignment can use: translations, readings, classes and sounds."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from hanbridge.align.words import Reader
from hanbridge.errors import HanbridgeError
from hanbridge.lang.ckct import Characters
from hanbridge.lang.ko import hangul
from hanbridge.lang.ko.pieces import DICTIONARY_ENDING
from hanbridge.lang.transcription import Transcription
from hanbridge.languages import HAN, KATAKANA
from hanbridge.resources import DATA
from hanbridge.tables.patterns import VERB, pattern_key
from hanbridge.tables.rows import USER, Row
from hanbridge.tables.store import Tables

_Index = dict[str, list[tuple[str, str]]]  # the Korean stems of a Chinese word, with their classes
_HAN = re.compile(f"[{HAN}]+")
_KATAKANA = re.compile(f"[{KATAKANA}]+")
_KOREAN_WORD = re.compile("[\uac00-\ud7a3]+")


class Resources:
    """For one language beside Korean, called the other language."""

    def __init__(
        self,
        source: str,
        target: str,
        folders: Sequence[Path] = (),
        glossaries: Sequence[Path] = (),
    ) -> None:
        self.arguments = source, target, folders, glossaries  # to make them in another process
        source, target = source[:2], target[:2]
        if (source == "ko") == (target == "ko"):
            raise HanbridgeError("one of the two languages must be Korean, and the other not")
        self.korean_first = source == "ko"
        self.other = target if self.korean_first else source
        folders = [DATA / "tables" / "align", *folders]
        self.korean_tables = Tables("ko-zh", folders, glossaries)
        self.tables = (
            Tables("ja-ko", folders, glossaries) if self.other == "ja" else self.korean_tables
        )
        self.settings: Mapping[str, float] = self.tables.section("alignment")
        self.kinds = {k: frozenset(v) for k, v in self.tables.section("word-kinds").items()}
        self.readers = Reader(self.other, self.tables), Reader("ko", self.korean_tables)
        self._characters = Characters(self.tables)
        self._sounds: dict[str, str] = self.tables.section("sounds")
        self._suffixes = tuple(self.korean_tables.section("verbalisers"))
        self.korean_forms = lru_cache(maxsize=None)(self._korean_forms)
        self.other_forms = lru_cache(maxsize=None)(self._other_forms)
        self.consonants = lru_cache(maxsize=None)(self._consonants)

    def stem(self, word: str, predicate: bool) -> str:
        """A Korean word without the ending of its dictionary form."""
        suffix = next((s for s in self._suffixes if word.endswith(s) and word != s), "")
        return word.removesuffix(suffix or (DICTIONARY_ENDING if predicate else "")) or word

    def readings(self, word: str) -> frozenset[str]:
        """The Korean reading of a word in Chinese characters."""
        if not _HAN.fullmatch(word):
            return frozenset()
        return frozenset(self._characters.read(word, initial) for initial in (True, False))

    def _korean_forms(self, word: str) -> frozenset[str]:
        """The set k_c of the paper: a word's reading, and the stems of its translations."""
        forms = set(self.readings(word))
        if self.other == "zh":
            forms |= {stem for stem, _ in self._by_chinese.get(word, ())}
        for row in self.tables.rows(word) if self.other == "ja" else ():
            for target in (row.target, *dict(row.columns).values()):
                predicate = row.pos in ("verb", "adjective") or target != row.target
                forms |= {
                    self.stem(w, predicate)
                    for w in _KOREAN_WORD.findall(target)
                    if target[0] != "-"
                }
        return frozenset(forms)

    def _other_forms(self, word: str) -> frozenset[str]:
        """The Chinese translations of a Korean word, as itself and as the root of a predicate."""
        if self.other != "zh":
            return frozenset()
        lemmas = [word, *(word + suffix for suffix in self._suffixes[:2])]
        rows = [
            r for x in lemmas for key in (x, pattern_key(VERB, x)) for r in self.tables.rows(key)
        ]
        return frozenset(form for row in rows for form in _chinese(row))

    def classes(self, word: str, korean: bool) -> frozenset[str]:
        """The semantic classes of a word. A Chinese word has those of its Korean sources."""
        if korean or self.other == "ja":
            rows = (self.korean_tables if korean else self.tables).rows(word)
            return frozenset(row.semantic_class for row in rows) - {""}
        return frozenset(name for _, name in self._by_chinese.get(word, ())) - {""}

    def chinese_classes(self) -> list[tuple[str, str]]:
        """Each Chinese word of the lexicon with a class that it has there."""
        return [
            (word, name) for word, found in self._by_chinese.items() for _, name in found if name
        ]

    @cached_property
    def _by_chinese(self) -> _Index:
        if self.other != "zh":
            return {}
        built_in = (row for row in self.tables.all_rows() if row.layer < USER)
        index = self.tables.remember("by Chinese word", lambda: self._index(built_in, {}))
        return self._index(self.tables.all_rows(USER), index)

    def _index(self, rows: Iterable[Row], index: _Index) -> _Index:
        for row in rows:
            if not row.pattern:
                stem = self.stem(row.word, row.pos in ("verb", "adjective"))
                for form in _chinese(row):
                    index.setdefault(form, []).append((stem, row.semantic_class))
        return index

    @cached_property
    def _to_hangul(self) -> Transcription:
        tables = self.tables.section("transcriptions")
        if self.other == "ja":
            return Transcription(tables["loanword"])
        pairs = reversed(tables["foreign"]["syllables"].items())
        return Transcription({"syllables": {c: k for k, c in pairs if len(k) == len(c) == 1}})

    def _consonants(self, word: str) -> str:
        if _HAN.fullmatch(word) or _KATAKANA.fullmatch(word):
            word = self._characters.read(self._to_hangul(word), False)
        sounds = "".join(self._sounds.get(letter, "") for letter in hangul.decompose(word))
        return re.sub(r"(.)\1+", r"\1", sounds)


def _chinese(row: Row) -> list[str]:
    if row.pattern:
        return [part[1] for part in row.pattern[1] if part[0] == "text" and part[2]]
    targets = [row.target, *(text for name, text in row.columns if name != "classifier")]
    return [form for target in targets if (form := target.partition(":")[0])]
