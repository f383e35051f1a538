import pytest


@pytest.mark.parametrize(
    ("word", "translation", "method"),
    [
        ("ヌポゾラ", "누포조라", "loanword"),
        ("鼇", "오", "characters"),
        ("勅使河原", "데시가와라", "reading"),
    ],
)
def test_nothing_is_dropped(ja, word, translation, method):
    (sentence,) = ja.explain(word)
    assert (sentence["translation"], sentence["steps"][0]["method"]) == (translation, method)


def test_an_unknown_katakana_compound_is_split(ja):
    assert ja.translate("バナナサーバーケーブル") == "바나나 서버 케이블"
