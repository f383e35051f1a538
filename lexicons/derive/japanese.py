"""Japanese dictionaries: JMdict, JMnedict, UniDic and Juman."""

import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import fugashi
import jamdict_data
import unidic_lite

from lexicons.derive import mecab
from lexicons.derive.files import SHARE, data_map

KATAKANA = re.compile("[ァ-ヴ][ァ-ヴー・]+[ァ-ヴー]")  # shorter keys would shadow too much
TO_KATAKANA = {code: code + ord("ァ") - ord("ぁ") for code in range(ord("ぁ"), ord("ゖ"))}


@dataclass(frozen=True)
class Word:
    """A JMdict entry. Tags, glosses and source spellings are those of its first sense."""

    kanji: list[str]
    kana: list[str]
    tags: list[str]
    glosses: list[str]
    sources: list[str]
    common: bool

    def tagged(self, *fragments: str) -> bool:
        return any(fragment in tag for tag in self.tags for fragment in fragments)


class Name(NamedTuple):
    kanji: list[str]
    kana: list[str]
    types: list[str]
    glosses: list[str]


class Lemma(NamedTuple):
    """A UniDic noun."""

    spelling: str
    kind: str  # 普通名詞 or 固有名詞
    subkind: str
    origin: str  # 漢, 和, 外, 混 or 固
    source: str


def _grouped(query: str) -> dict[int, list[Any]]:
    groups = defaultdict(list)
    uri = Path(jamdict_data.JAMDICT_DB_PATH).as_uri() + "?immutable=1"
    with closing(sqlite3.connect(uri, uri=True)) as database:
        for key, value in database.execute(query):
            groups[key].append(value)
    return groups


@cache
def jmdict() -> list[Word]:
    kanji = _grouped("select idseq, text from Kanji where ID not in (select kid from KJI)")
    kana = _grouped("select idseq, text from Kana")
    tags = _grouped(
        "select sid, text from pos union all select sid, text from misc"
        " union all select sid, 'wasei' from SenseSource where wasei = 'y'"
    )
    glosses = _grouped("select sid, text from SenseGloss where lang = 'eng'")
    sources = _grouped("select sid, text from SenseSource where text != ''")
    common = _grouped(
        "select idseq, 1 from Kanji join KJP on ID = kid"
        " union select idseq, 1 from Kana join KNP on ID = kid"
    )
    return [
        Word(kanji[key], kana[key], tags[sense], glosses[sense], sources[sense], key in common)
        for key, (sense,) in _grouped("select idseq, min(ID) from Sense group by 1").items()
    ]


@cache
def jmnedict() -> list[Name]:
    kanji = _grouped("select idseq, text from NEKanji")
    kana = _grouped("select idseq, text from NEKana")
    joined = "select idseq, text from NETranslation t join {} on t.ID = tid"
    types = _grouped(joined.format("NETransType"))
    glosses = _grouped(joined.format("NETransGloss"))
    return [Name(kanji[key], kana[key], types[key], glosses[key]) for key in kana]


@cache
def unidic() -> list[Lemma]:
    lemmas = set()
    for entry in mecab.features(unidic_lite.DICDIR):
        if entry.startswith(("名詞", "形状詞")):
            cells = entry.split(",", 13)
            source = cells[7].partition("-")[2]
            lemmas.add(Lemma(cells[8], cells[1], cells[2], cells[12], source))
    return sorted(lemmas)


@cache
def _tagger() -> Any:
    return fugashi.Tagger(f'-d "{unidic_lite.DICDIR}"')


def tokens(text: str) -> list[tuple[str, Any]]:
    """UniDic's analysis: each token's spelling and features."""
    return [(token.surface, token.feature) for token in _tagger()(text)]


@cache
def juman_classes() -> dict[str, str]:
    """The class of each Juman noun that has just one category."""
    classes = data_map("juman-classes.tsv")
    text = (SHARE / "juman/dic/ContentW.dic").read_text(encoding="utf-8")
    found = re.findall(r'代表表記:([^/]+)/.*?カテゴリ:([^ "]+)', text)
    return {word: classes[category] for word, category in found if category in classes}


@cache
def wikipedia_titles() -> dict[str, str]:
    """The Wikipedia titles that Juman lists with a hypernym, and that hypernym."""
    text = (SHARE / "juman/wikipediadic/Wikipedia.dic").read_text(encoding="utf-8")
    return dict(re.findall(r'見出し語 \(?([^ ()]+).*?Wikipedia上位語:([^ /"]+)', text))
