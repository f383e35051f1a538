"""Our conjugation beside kiwipiepy's, over every predicate that the tables can produce."""

import re

import pytest
from kiwipiepy import Kiwi

from hanbridge.lang.ko.conjugation import Conjugator
from hanbridge.lang.ko.pieces import parse_target
from hanbridge.tables.store import Tables

# Our notation of an ending, and kiwi's morphemes for it.
ENDINGS = {
    "어서": [("어서", "EC")],
    "(으)면": [("면", "EC")],
    "(으)ㄴ": [("ᆫ", "ETM")],
    "(스)ㅂ니다": [("ᆸ니다", "EF")],
    "(으)ㅁ": [("ᆷ", "ETN")],
}


@pytest.fixture(scope="module")
def tables():
    return Tables("ja-ko")


def predicates(tables):
    for row in tables.all_rows(1):
        targets = [(row.target, row.pos)]
        targets += [(row.target + t[1:] if t[:1] == "-" else t, name) for name, t in row.columns]
        for target, pos in targets:
            for piece in parse_target(target, pos) if target and not row.joins_only else ():
                if piece.kind == "word" and piece.traits and re.fullmatch("[가-힣]+", piece.text):
                    yield (
                        piece.text,
                        "VV" if "verb" in piece.traits else "VA",
                        "regular" in piece.traits,
                    )


def kiwi_forms(kiwi, stem, tag, morphemes):
    """Kiwi's form by the class that its own dictionary gives the stem."""
    tokens = kiwi.tokenize(stem + "다")
    known = [t for t in tokens[:-1] if t.tag[0] in "VX"]
    tag = known[-1].tag if known and stem.endswith(known[-1].form) else tag
    cut = len(stem) - len(known[-1].form) if known and stem.endswith(known[-1].form) else 0
    return stem[:cut] + kiwi.join([(stem[cut:], tag), *morphemes])


def test_every_predicate_agrees_with_kiwi(tables):
    kiwi, conjugator = Kiwi(), Conjugator(tables)
    found = sorted(set(predicates(tables)))
    assert len(found) > 5000
    disagreements = {}
    for stem, tag, regular in found:
        for ending, morphemes in ENDINGS.items():
            ours = conjugator.join(stem, ending, regular)
            if ours != kiwi_forms(kiwi, stem, tag, morphemes):
                disagreements.setdefault(stem, ours)
    assert {stem: form for stem, form in disagreements.items() if not settled(stem, form)} == {}


def settled(stem, form):
    return any(re.fullmatch(pattern, f"{stem} {form}") for pattern in SETTLED)


# Where kiwi differs and our form stays: a pattern for the stem and our form.
SETTLED = [
    # Both are standard; kiwi contracts where writing mostly does not, and the other way round.
    r".*[되괴꾀쬐쐬뢰외개메베꼬누놓] .*[어아]서",
    r".+이 .+여서",
    # Contracted, these would read as other verbs (펴서, 셔서).
    r"(띠|삐|시|피) .어서",
    # Homographs, of which kiwi knows the other.
    r"(굽 굽어서|묻 묻어서|이르 이르러서)",
    # Kiwi does not know these stems, or conjugates them as regular.
    r"(곱아들 곱아든|공교롭 공교로워서|그러 그래서|다다르 "
    r"다다라서|.*뵙 .*뵈어서|싹트 싹터서|.+하 .+해서)",
]


@pytest.mark.parametrize(
    ("stem", "ending", "form"),
    [
        ("듣", "었", "들었"),
        ("덥", "(으)ㄴ", "더운"),
        ("돕", "어", "도와"),
        ("짓", "(으)면", "지으면"),
        ("그렇", "었", "그랬"),
        ("하얗", "어", "하얘"),
        ("부르", "어", "불러"),
        ("따르", "어", "따라"),
        ("푸르", "어", "푸르러"),
        ("푸", "어", "퍼"),
        ("만들", "(스)ㅂ니다", "만듭니다"),
        ("살", "(으)ㅁ", "삶"),
        ("살", "(으)러", "살러"),
        ("비", "었", "비었"),
        ("아프", "어", "아파"),
        ("애쓰", "어", "애써"),
        ("되", "어요", "돼요"),
        ("먹", "(느)ㄴ다", "먹는다"),
        ("알", "(느)ㄴ다", "안다"),
        ("하", "었", "했"),
    ],
)
def test_classes_and_contractions(tables, stem, ending, form):
    assert Conjugator(tables).join(stem, ending) == form
