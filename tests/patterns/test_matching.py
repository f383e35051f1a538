import pytest

# An invented sense of a real verb, so that built-in patterns play no part.
TABLE = """
    verb-patterns:
      타다:
        - A!가 B!를 타!다 > A 甲:v B
        - A!가 B=VEHICLE!를|에 타!다 > A 乙:v B
        - A!가 B=SHIP!를 타!다 > A 丙:v B
        - A!가 B=택시!를 타!다 > A 丁:v B
        - A!가 [C=HUMAN!에게] B=DRINK!를 타!다 > A [给 C] 戊:v B
        - A!가 추위!를 타!다 > A 己:v
"""


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        ("나는 책을 탄다.", "我甲书。"),  # the default pattern
        ("나는 기차를 탄다.", "我乙火车。"),  # an inherited class
        ("나는 기차에 탄다.", "我乙火车。"),  # a case alternant
        ("나는 배를 탄다.", "我丙船。"),  # the narrower class
        ("나는 택시를 탄다.", "我丁出租车。"),  # the word
        ("나는 커피를 탄다.", "我戊咖啡。"),
        ("나는 친구에게 커피를 탄다.", "我给朋友戊咖啡。"),  # the optional slot
        ("나는 추위를 탄다.", "我己。"),  # the idiom
        ("기차를 탄다.", "乙火车。"),  # dropped
        ("기차를 내가 탄다.", "我乙火车。"),  # scrambled
        ("기차는 내가 탄다.", "我乙火车。"),  # topic-marked
        ("내가 타는 기차", "我乙的火车"),  # the modified noun
    ],
)
def test_the_most_specific_pattern_wins(layered, text, translation):
    assert layered(TABLE, "ko").translate(text) == translation


def test_a_slot_chooses_among_homographs(ko):
    assert [ko.translate(t)[-2] for t in ("배를 먹는다.", "배를 탄다.")] == ["梨", "船"]


def test_a_transfer_pattern_joins_and_places_its_marker(layered):
    table = "transfer-patterns: {adjuncts: [A!를 둘러싸고 > 绕着 A ， @front]}"
    assert layered(table, "ko").translate("나는 집을 둘러싸고 달린다.").startswith("绕着")


def test_explain_has_the_tree_and_the_patterns(ko):
    (sentence,) = ko.explain("나는 어제 산 책을 읽었다.")
    phrases = sentence["phrases"]
    heads = {p["text"]: p["head"] is not None and phrases[p["head"]]["text"] for p in phrases}
    assert heads == {
        "나는": "읽었다",
        "어제": "산",
        "산": "책을",
        "책을": "읽었다",
        "읽었다": False,
    }
    assert "읽!다" in phrases[-1]["pattern"]


def test_what_does_not_parse_falls_back_alone(ko):
    assert ko.translate("나는 사과를 먹는다 책상을").startswith("我吃苹果")


@pytest.mark.parametrize(
    "text",
    [
        "정부가 발표한 새로운 계획에 따르면 학생, "
        "교사 및 부모는 내년부터 도서관(서울)에서 책을 빌릴 수 있다고 한다.",
        '그는 "시간이 없다"고 말했지만 친구에게 편지를 쓰기 위해 집에 돌아갔다.',
    ],
)
def test_no_noun_is_lost(ko, text):
    steps = [step for sentence in ko.explain(text) for step in sentence["steps"]]
    assert [
        s["surface"]
        for s in steps
        if s["pos"] in ("noun", "name")
        and not s["generated"]
        and not any(c["context"] == "slot" for c in s["candidates"])
    ] == []
