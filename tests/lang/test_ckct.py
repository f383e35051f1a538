import pytest

from hanbridge.lang.ckct import Characters
from hanbridge.tables.store import Tables


@pytest.fixture(scope="module")
def characters():
    return Characters(Tables("ja-ko"))


@pytest.mark.parametrize(("encoding", "count"), [("gb2312", 6763), ("euc_jp", 6355)])
def test_every_character_of_the_standards_has_a_reading(characters, encoding, count):
    cells = (bytes((row, cell)) for row in range(0xB0, 0xFF) for cell in range(0xA1, 0xFF))
    chars = [char for cell in cells if len(char := cell.decode(encoding, "ignore")) == 1]
    assert len(chars) == count
    assert [char for char in chars if not characters.readings(char)] == []


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("労働", "노동"),
        ("勤労", "근로"),
        ("比率", "비율"),
        ("確率", "확률"),
        ("学习", "학습"),
        ("不当", "부당"),
        ("旅行", "여행"),
        ("堂々", "당당"),
    ],
)
def test_reading(characters, word, reading):
    assert characters.read(word) == reading


def test_a_character_may_have_several_readings(characters):
    assert {"락", "악"} <= set(characters.readings("楽"))
