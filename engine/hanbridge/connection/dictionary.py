"""Finding the rows of a morpheme, and the entries that span several."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from hanbridge.connection.scoring import BOUNDARY, fits, rank
from hanbridge.languages import HAN
from hanbridge.morpheme import Morpheme, Tags, word_tag
from hanbridge.tables.rows import USER, Row
from hanbridge.tables.store import Tables

Rows = tuple[Row, ...]
_HAN = re.compile(f"[{HAN}]")
_LONGEST = 24  # morphemes in one entry


class Dictionary:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._vocabulary = tables.vocabulary
        self._stand_ins: dict[str, list[str]] = tables.section("stand-ins")
        self._joins = tables.section("joins")
        self.begins_word = lru_cache(maxsize=1 << 17)(tables.begins_word)
        self.ranked = lru_cache(maxsize=1 << 17)(self._ranked)
        self.lookup = lru_cache(maxsize=1 << 16)(self._lookup)
        self.row_tags = lru_cache(maxsize=1 << 14)(self._row_tags)

    def _ranked(self, word: str) -> Rows:
        return tuple(rank(self._tables.rows(word)))

    def _lookup(self, base: str, lemma: str, pos: str, reading: str = "") -> Rows:
        """The rows for one morpheme, ranked."""
        stand_ins = self._stand_ins.get(pos) or self._stand_ins.get(pos.partition(".")[0], [])

        def distance(row: Row) -> int | None:
            if (pos + ".").startswith(row.pos + "."):
                return 0
            if not row.pos or (row.layer >= USER and "noun" in self._vocabulary.pos_tags(row.pos)):
                nominal = "noun" in self._vocabulary.pos_tags(pos)
                if nominal or (
                    not row.pos and not pos.startswith(("particle", "auxiliary", "ending"))
                ):
                    return 0
            return stand_ins.index(row.pos) + 1 if row.pos in stand_ins else None

        # Kana is ambiguous where the lemma is not; a character of its own tells more than the
        # lemma, under which the analyser gathers words that only sound alike.
        distinct = bool(_HAN.search(base))
        found: list[tuple[tuple[int, ...], Row]] = []
        for order, word in enumerate(dict.fromkeys((base, lemma) if distinct else (lemma, base))):
            if order and distinct and any(not r.context and not key[2] for key, r in found):
                own = set(_HAN.findall(base)) - set(_HAN.findall(lemma))
                if own:
                    break
            for row in self.ranked(word):
                if (far := distance(row)) is not None:
                    misread = bool(row.reading and reading and row.reading != reading)
                    if misread and row.context:
                        continue
                    user = -row.layer if row.layer >= USER else 0
                    key = (user, misread, far, -row.layer, not row.context, -row.score, order)
                    found.append(((*key, not row.reading), row))
        found.sort(key=lambda item: item[0])
        return _unique(row for _, row in found)

    def default(self, rows: Rows) -> Row | None:
        """The representative row, completed with the class and columns of those it covers."""
        plain = [row for row in rows if not row.context]
        if len(plain) < 2:
            return plain[0] if plain else None
        same = [row for row in plain if row.target == plain[0].target]
        return plain[0]._replace(
            semantic_class=next((r.semantic_class for r in plain if r.semantic_class), ""),
            columns=next((r.columns for r in same if r.columns), ()),
            particles=next((r.particles for r in same if r.particles), ()),
        )

    def _row_tags(self, semantic_class: str, columns: tuple[str, ...]) -> Tags:
        """What a word's row tells its neighbours: its class, and which columns it has."""
        return self._vocabulary.class_tags(semantic_class) | {f"has-{name}" for name in columns}

    def tags(self, pos: str, row: Row | None, *words: str) -> Tags:
        tags = self._vocabulary.pos_tags(pos).union(map(word_tag, words))
        if row is None:
            return tags
        return tags | self.row_tags(row.semantic_class, tuple(name for name, _ in row.columns))

    def spanning(self, morphemes: list[Morpheme], first: int) -> Iterator[tuple[int, Rows]]:
        """Entries of several morphemes from `first` on, longest first: last index and rows."""
        # The text so far, ending in the last morpheme as written, and in its other spelling.
        as_written, respelt = [morphemes[first].surface], [_other_spelling(morphemes[first])]
        found = []
        for last in range(first + 1, min(len(morphemes), first + _LONGEST)):
            end = morphemes[last]
            starts = [t for t in dict.fromkeys(as_written + respelt) if t and self.begins_word(t)]
            if not starts:
                break
            if end.surface:
                as_written = [start + end.surface for start in starts]
            else:  # fused with the morpheme before, whose surface holds both
                starts = [start for start in starts if start in respelt]
            respelt = [start + _other_spelling(end) for start in starts]
            written = [r for text in dict.fromkeys(as_written + respelt) for r in self.ranked(text)]
            bases = dict.fromkeys((end.base, end.lemma, end.spelling)) if end.form else ()
            inflected = [r for start in starts for b in bases if b for r in self.ranked(start + b)]
            if written or inflected:
                found.append((last, written, inflected))
        for last, written, inflected in reversed(found):
            rows = [row for row in inflected if inflects(row)]
            rows += [row for row in written if not inflects(row) or not rows]
            allowed = [row for row in rows if self._may_join(row, morphemes, first, last)]
            if allowed:
                yield last, _unique(rank(allowed))

    def _may_join(self, row: Row, morphemes: list[Morpheme], first: int, last: int) -> bool:
        """The letters of an entry may also be the ends of two unrelated words."""
        if row.layer >= USER and not row.pos.startswith(("particle", "auxiliary", "ending")):
            return True
        after = morphemes[last + 1].tags if last + 1 < len(morphemes) else BOUNDARY
        rule = self._joins.get(row.pos) or self._joins.get(row.pos.partition(".")[0])
        if rule is None:
            return False
        parts = morphemes[first : last + 1]
        apart = "apart" in rule and " " not in row.word and any(m.spaced for m in parts[1:])
        if apart and not all(fits(rule["apart"], m.tags) for m in parts):
            return False
        return (
            fits(rule.get("first", ()), morphemes[first].tags)
            and fits(rule.get("last", ()), morphemes[last].tags)
            and fits(rule.get("after", ()), after)
            and fits(rule.get("before", ()), morphemes[first - 1].tags if first else BOUNDARY)
        )


def inflects(row: Row) -> bool:
    """Whether an entry's last word may stand in any of its forms."""
    return row.pos.startswith(("verb", "adjective", "auxiliary"))


def _other_spelling(m: Morpheme) -> str:
    return m.spelling or (m.surface if m.form else m.lemma)


def _unique(rows: Iterable[Row]) -> Rows:
    """A row that was found under two of its spellings counts once."""
    unique: dict[tuple[str, int, str], Row] = {}
    for row in rows:
        unique.setdefault((row.file, row.line, row.context_text), row)
    return tuple(unique.values())
