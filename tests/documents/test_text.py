import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hanbridge.connection.pipeline import JapaneseToKorean
from hanbridge.documents.segments import MAX_SENTENCE, Segmenter
from hanbridge.tables.store import Tables

SPANS = [
    "https://example.org/a?b=1&c=2", "me@example.org", r"C:\Games\save.dat", "/usr/bin/env",
    "`a b`", "%s", "%1$s", "%(count)d", "{name}", "{{名前}}", "${name}", r"\n", r"\C[2]", "[r]",
    "ZMCZ",
]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        (unicodedata.normalize("NFD", "データがある。"), "데이터가 있다."),
        ("ﾃﾞｰﾀがある。", "데이터가 있다."),
        ("ＡＢＣは１２３です。", "ABC는 123입니다."),
        ("学\u200b校に行\0く。", "학교에 간다."),
        ("本を読む😀", "책을 읽는다😀"),
        ("  本\r\n\n\t本\t本 \n本", "  책\r\n\n\t책\t책 \n책"),
        ("Hello,  world! (it's 5 o'clock)", "Hello,  world! (it's 5 o'clock)"),
        ("이것은 한국어다.", "이것은 한국어다."),
        ("这是中文。", "这是中文。"),
        ("設定", "설정"),
        ("\x1b[32m本を読む。\x1b[0m", "\x1b[32m책을 읽는다.\x1b[0m"),
        ("{name}を見た。", "{name}을(를) 봤다."),
        ("ZMCZは%sに行く。", "ZMCZ은(는) %s에 간다."),
        (r"\C[2]本\C[0]を読む。\n水を飲む。[r]", r"\C[2]책\C[0]을 읽는다. \n물을 마신다.[r]"),
    ],
)
def test_japanese_text(ja, text, translation):
    assert ja.translate(text) == translation


def test_stretched_vowels(ja):
    assert ja.translate("待ってーー！") == ja.translate("待って！")


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        (unicodedata.normalize("NFD", "학교에 간다."), "去学校。"),
        ("학교(學校)에 간다.", "去学校。"),
        ("저장", "保存"),
        ("日本語です。", "日本語です。"),
        ("나는 {name}을(를) 읽는다.", "我读{name}。"),
        (r"나는 \C[2]사과\C[0]를 먹는다.", r"我吃\C[2]苹果\C[0]。"),
    ],
)
def test_korean_text(ko, text, translation):
    assert ko.translate(text) == translation


@pytest.mark.parametrize("span", SPANS)
def test_a_protected_span_passes_through(ja, ko, span):
    assert (
        re.fullmatch(
            rf"{re.escape(span)}(을|를|을\(를\)) (본|읽는)다\.", ja.translate(f"{span}を見る。")
        )
        or span == r"\n"
    )
    assert span in ja.translate(f"私は{span}を見る。")
    assert span in ko.translate(f"나는 {span} 파일을 본다.")


WORDS = st.sampled_from(
    [
        *"。、「」()!?.\"' \n\r\t",
        "学校",
        "に",
        "行く",
        "ない",
        "の",
        "です",
        "학교",
        "에 ",
        "간다",
        "하고 ",
        "의 ",
        "123",
        "カナ",
    ]
)
NOISE = st.lists(st.one_of(WORDS, st.text(st.characters(), max_size=3)), max_size=25).map("".join)


@settings(max_examples=400)
@given(NOISE)
def test_any_text_keeps_its_lines_and_raises_nothing(ja, ko, text):
    for translator in (ja, ko):
        failures = []
        output = translator._route.translate(
            text, lambda _, cause, seen=failures: seen.append(cause)
        )
        assert failures == []
        assert (
            re.findall(r"\r\n|[\r\n]", output) == re.findall(r"\r\n|[\r\n]", text) or "\r" in text
        )
        assert output.count("\n") == text.count("\n")


@settings(max_examples=300)
@given(NOISE, st.sampled_from(SPANS), NOISE)
def test_any_text_keeps_its_protected_spans(ja, ko, before, span, after):
    for translator in (ja, ko):
        assert span in translator.translate(f"{before} {span} {after}")


@pytest.mark.parametrize("unit", ["学校に行く", "「", "a", "あ"])
def test_a_long_line_is_cut_and_loses_nothing(unit):
    line = "本" + unit * (1_000_000 // len(unit.encode()))
    segments = list(Segmenter(Tables("ja-ko")).sentences(line))
    assert "".join(segment.source for segment in segments) == line
    assert max(len(segment.text) for segment in segments) <= MAX_SENTENCE + 2


def test_a_failing_sentence_passes_through_with_a_warning(ja, monkeypatch, caplog):
    original = JapaneseToKorean.translate
    monkeypatch.setattr(
        JapaneseToKorean,
        "translate",
        lambda self, s, e: 1 / 0 if "水" in s.text else original(self, s, e),
    )
    assert ja.translate("本\n本を読む。水を飲む。") == "책\n책을 읽는다.水を飲む。"
    assert "text:2: a sentence was left untranslated" in caplog.text
