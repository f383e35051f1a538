"""Finding the rows of a morpheme, and the entries that span several."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import compress

from hanbridge.connection.rulesets import Ranked
from hanbridge.connection.scoring import BOUNDARY, fits, rank
from hanbridge.languages import HAN
from hanbridge.morpheme import Morpheme, Tags, word_tag
from hanbridge.tables.rows import USER, Row
from hanbridge.tables.store import Tables

Rows = tuple[Row, ...]
Keys = tuple[str, ...]
Kind = tuple[str, bool, bool]  # of an entry: its part of speech, is it a user's, has it a space
Found = tuple[Keys, Keys, tuple[Kind, ...]]  # entries as written, those inflected, their kinds
_FUNCTION = ("particle", "auxiliary", "ending")
_HAN = re.compile(f"[{HAN}]")
_LONGEST = 24  # morphemes in one entry


class Dictionary:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._vocabulary = tables.vocabulary
        self._stand_ins: dict[str, list[str]] = tables.section("stand-ins")
        self._joins = tables.section("joins")
        self._named = tables.named_words()
        self._known: dict[Tags, Tags] = {}
        self._begins = lru_cache(maxsize=1 << 16)(tables.begins_word)
        self.ranked = lru_cache(maxsize=1 << 16)(self._ranked)
        self.lookup = lru_cache(maxsize=1 << 15)(self._lookup)
        self._entries = lru_cache(maxsize=1 << 15)(self._entries_of)
        self._subset = lru_cache(maxsize=1 << 14)(self._subset_of)
        self._distance = lru_cache(maxsize=None)(self._distance_of)
        self._row_tags = lru_cache(maxsize=1 << 14)(self._tags_of_row)

    def _ranked(self, word: str) -> Rows:
        rows = self._tables.rows(word)
        return tuple(rank(rows) if len(rows) > 1 else rows)

    def _distance_of(self, pos: str, row_pos: str, users: bool) -> int | None:
        """0 if a row is of a morpheme's part of speech, more if it may stand in, else None."""
        nominal = "noun" in self._vocabulary.pos_tags(pos)
        if (pos + ".").startswith(row_pos + "."):
            return 0
        if not row_pos:
            return 0 if nominal or not pos.startswith(_FUNCTION) else None
        if users and nominal and "noun" in self._vocabulary.pos_tags(row_pos):
            return 0
        stand_ins = self._stand_ins.get(pos) or self._stand_ins.get(pos.partition(".")[0], [])
        return stand_ins.index(row_pos) + 1 if row_pos in stand_ins else None

    def _lookup(self, base: str, lemma: str, pos: str, reading: str = "") -> Ranked:
        """The rows for one morpheme."""
        # Kana is ambiguous where the lemma is not; a character of its own tells more than the
        # lemma, under which the analyser gathers words that only sound alike.
        words = [base] if base == lemma else [base, lemma] if _HAN.search(base) else [lemma, base]
        found: list[tuple[tuple[int, ...], Row]] = []
        for order, word in enumerate(words):
            settled = order and word == lemma and any(not r.context and not k[2] for k, r in found)
            if settled and set(_HAN.findall(base)).difference(lemma):
                break
            for row in self.ranked(word):
                misread = bool(row.reading and reading and row.reading != reading)
                far = self._distance(pos, row.pos, row.layer >= USER)
                if far is not None and not (misread and row.context):
                    user = -row.layer if row.layer >= USER else 0
                    key = (user, misread, far, -row.layer, not row.context, -row.score, order)
                    found.append(((*key, not row.reading), row))
        if len(found) < 2:
            return Ranked([row for _, row in found])
        return Ranked(_unique(row for _, row in sorted(found, key=lambda item: item[0])))

    def _tags_of_row(self, pos: str, semantic_class: str, columns: tuple[str, ...]) -> Tags:
        tags = self._vocabulary.pos_tags(pos) | self._vocabulary.class_tags(semantic_class)
        return tags.union(f"has-{name}" for name in columns)

    def tags(
        self, pos: str, semantic_class: str, row: Row | None, words: Iterable[str], *more: str
    ) -> Tags:
        """What a word tells its neighbours: its kind, its class, the columns of its row, itself."""
        columns = tuple(name for name, _ in row.columns) if row and row.columns else ()
        return self.shared(
            self._row_tags(pos, semantic_class, columns).union(self.word_tags(words), more)
        )

    def word_tags(self, words: Iterable[str]) -> set[str]:
        """Only for words that some test names. So most words look alike, and share all caches."""
        return self._named.intersection(map(word_tag, words))

    def shared(self, tags: Tags) -> Tags:
        """One object for equal sets, which dictionaries then find without comparing them."""
        if len(self._known) > 1 << 16:
            self._known.clear()
        return self._known.setdefault(tags, tags)

    def spanning(self, morphemes: list[Morpheme], first: int) -> Iterator[tuple[int, Ranked]]:
        """Entries of several morphemes from `first` on, longest first: last index and rows."""
        # The text so far, ending in the last morpheme as written, and in its other spelling.
        as_written: Keys = (morphemes[first].surface,)
        respelt: Keys = (morphemes[first].spelling,)
        found = []
        for last in range(first + 1, min(len(morphemes), first + _LONGEST)):
            end = morphemes[last]
            bases = (end.base, end.lemma, end.spelling) if end.form else ()
            as_written, respelt, keys = self._entries(
                as_written, respelt, end.surface, end.spelling, bases
            )
            if keys:
                found.append((last, keys))
            if not (as_written or respelt):
                break
        for last, keys in reversed(found):
            allowed = tuple([self._may_join(kind, morphemes, first, last) for kind in keys[2]])
            if any(allowed):
                yield last, self._subset(keys, allowed)

    def _entries_of(
        self, as_written: Keys, respelt: Keys, surface: str, spelling: str, bases: Keys
    ) -> tuple[Keys, Keys, Found | None]:
        """One morpheme further: the texts that may go on, and the entries that end here."""
        # A morpheme without a surface has fused with the one before, whose surface holds both.
        starts = [s for s in dict.fromkeys(as_written + respelt if surface else respelt) if s]
        if surface:
            as_written = tuple(start + surface for start in starts)
        as_written = tuple(text for text in as_written if text and self._begins(text))
        respelt = tuple(start + spelling for start in starts if self._begins(start + spelling))
        written = tuple(key for key in dict.fromkeys(as_written + respelt) if self.ranked(key))
        texts = (start + base for start in starts for base in bases if base)
        inflected = tuple(key for key in dict.fromkeys(texts) if self.ranked(key))
        kinds = tuple(dict.fromkeys(map(_kind, self._rows_of(written, inflected))))
        return as_written, respelt, (written, inflected, kinds) if kinds else None

    def _rows_of(self, written: Keys, inflected: Keys) -> list[Row]:
        rows = [row for key in inflected for row in self.ranked(key) if inflects(row)]
        return rows + [r for key in written for r in self.ranked(key) if not (rows and inflects(r))]

    def _subset_of(self, found: Found, allowed: tuple[bool, ...]) -> Ranked:
        kinds = set(compress(found[2], allowed))
        return Ranked(_unique(rank(r for r in self._rows_of(*found[:2]) if _kind(r) in kinds)))

    def _may_join(self, kind: Kind, morphemes: list[Morpheme], first: int, last: int) -> bool:
        """The letters of an entry may also be the ends of two unrelated words."""
        pos, users, has_space = kind
        if users and not pos.startswith(_FUNCTION):
            return True
        rule = self._joins.get(pos) or self._joins.get(pos.partition(".")[0])
        if rule is None or not fits(rule.get("first", ()), morphemes[first].tags):
            return False
        parts = morphemes[first : last + 1]
        apart = "apart" in rule and not has_space and any(m.spaced for m in parts[1:])
        if apart and not all(fits(rule["apart"], m.tags) for m in parts):
            return False
        after = morphemes[last + 1].tags if last + 1 < len(morphemes) else BOUNDARY
        return (
            fits(rule.get("last", ()), morphemes[last].tags)
            and fits(rule.get("after", ()), after)
            and fits(rule.get("before", ()), morphemes[first - 1].tags if first else BOUNDARY)
        )


def _kind(row: Row) -> Kind:
    return row.pos, row.layer >= USER, " " in row.word


def inflects(row: Row) -> bool:
    """Whether an entry's last word may stand in any of its forms."""
    return row.pos.startswith(("verb", "adjective", "auxiliary"))


def _unique(rows: Iterable[Row]) -> Rows:
    """A row that was found under two of its spellings counts once."""
    unique: dict[tuple[str, int, str], Row] = {}
    for row in rows:
        unique.setdefault((row.file, row.line, row.context_text), row)
    return tuple(unique.values())
