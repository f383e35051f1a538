"""The connection tables of Kim and Lee (2004), and what our table language adds to them."""

import pytest

PAPER = """
    entries:
      - {word: てくる|て来る, off: true}
      - word: に
        pos: particle.case
        target: 에
        connections:
          - {before: noun HUMAN, target: 에게}
          - {before: noun ANIMAL, target: 에게}
          - {before: verb continuative, target: (으)러}
          - {before: particle attributive, target: 데}
      - word: 行く
        pos: verb
        target: 가다
        connections:
          - {after: particle て, target: 가다}
          - {after: particle て + particle から, target: 가다}
          - {after: particle て + auxiliary, target: 가다}
          - {after: particle て + verb, target: '가다:v <past> -다', consumes: after}
          - {after: auxiliary た + particle ば, target: 가다}
          - {after: auxiliary た + particle が, target: 가다}
          - {after: auxiliary た + particle ので, target: 가다}
          - {after: auxiliary た + particle から, target: 가다}
"""


def own_rows(translator, text, surface):
    step = next(s for s in translator.explain(text)[0]["steps"] if s["surface"] == surface)
    rows = [row for row in step["candidates"] if row["file"].endswith("table.yaml")]
    return [row["score"] for row in rows], [row["chosen"] for row in rows].index(True)


def test_table_7_falls_to_the_representative(layered):
    assert own_rows(layered(PAPER), "学校に行って来ました。", "に") == ([-1, -1, -1, -1, 0], 4)


def test_table_8_chooses_the_fourth_row(layered):
    translator = layered(PAPER)
    scores, winner = own_rows(translator, "学校に行って来ました。", "行っ")
    assert (scores[:8], winner) == ([4, -1, -1, 5, -1, -1, -1, -1], 3)
    assert translator.translate("学校に行って来ました。") == "학교에 갔다 왔습니다."


@pytest.mark.parametrize(
    ("context", "score"),
    [
        ("before: particle", 1),  # CF1
        ("after: particle を", 4),  # CF2
        ("before: の, after: particle.case", 4),  # CF3
        ("before: noun HUMAN 友達 + の", 9),  # CF4
        ("after: を + verb terminal", 6),  # CF5
        ("before: AGENT + の", 5),  # a class above the word's own
        ("before: HUMAN|友達 + not が", 2),
        ("head: 読む", 3),
        ("sentence: 友達", 3),
        ("before: ANIMAL + の", -1),  # one mismatch outweighs any match
    ],
)
def test_weights(layered, context, score):
    row = f"{{{context}, target: 서적}}"
    table = f"entries: [{{word: 本, pos: noun, target: 책, connections: [{row}]}}]"
    assert own_rows(layered(table), "友達の本を読む。", "本") == ([score, 0], int(score < 0))


def test_a_tie_goes_to_the_earlier_row(layered):
    rows = "[{before: の, target: 하나}, {after: を, target: 둘}]"
    translator = layered(f"entries: [{{word: 本, pos: noun, connections: {rows}}}]")
    assert translator.translate("友達の本を読む。").endswith(" 하나를 읽는다.")


@pytest.mark.parametrize(
    ("row", "text", "translation"),
    [
        ("{argument: BOOK + を, target: 훑다}", "本をゆっくり読む。", "책을 천천히 훑는다."),
        ("{argument: BOOK + を, target: 훑다}", "読んだ本", "훑은 책"),
        ("{argument: 本 + を, target: 독서하다, consumes: argument}", "本を読む。", "독서한다."),
        ("{argument: 本 + を, target: 보다, replaces: {argument: 글}}", "本を読む。", "글을 본다."),
        ("{argument: 本 + を, target: 빠지다, particles: を>에}", "本を読む。", "책에 빠진다."),
    ],
)
def test_rows_reach_their_arguments(layered, row, text, translation):
    assert (
        layered(f"entries: [{{word: 読む, pos: verb, connections: [{row}]}}]").translate(text)
        == translation
    )


def test_the_longest_entry_wins_and_conjugates(layered):
    translator = layered(
        """
        entries:
          - {word: 青い本, pos: noun, target: 청서}
          - {word: 青い本を読む, pos: verb, target: 공부하다}
        """
    )
    assert (
        translator.translate("青い本を買った。青い本を読みました。") == "청서를 샀다. 공부했습니다."
    )
