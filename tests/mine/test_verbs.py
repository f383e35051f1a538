import pytest

from hanbridge.mine.verbs import expand
from hanbridge.patterns.matching import verb_pattern_of
from hanbridge.tables.pattern_notation import verb_pattern
from hanbridge.tables.store import Tables


def expanded(*texts):
    tables = Tables("ko-zh")
    patterns = [verb_pattern_of(verb_pattern(text, tables.vocabulary)) for text in texts]
    return {new.text.partition(" >")[0] for new in expand(patterns, tables.section("light-verbs"))}


def test_the_papers_give():
    assert expanded(
        "A=HUMAN!가 B=CAR!를 드리!다 > A 给:v B",
        "A=HUMAN!가 B=HUMAN!에게 C=VEGETABLE!를 주!다 > A 给:v B C",
        "A=HUMAN!가 B=MONEY!를 수여하!다 > A 给:v B",
    ) == {
        "A=HUMAN!가 B=HUMAN!에게 C=VEGETABLE!를 드리!다",
        "A=HUMAN!가 B=MONEY!를 드리!다",
        "A=HUMAN!가 B=CAR!를 주!다",
        "A=HUMAN!가 B=MONEY!를 주!다",
        "A=HUMAN!가 B=CAR!를 수여하!다",
        "A=HUMAN!가 B=HUMAN!에게 C=VEGETABLE!를 수여하!다",
    }


@pytest.mark.parametrize(
    "pair",
    [
        ("A!가 B!를 열!다 > A 开:v B", "A!가 열리!다 @passive > A 开:v"),
        ("A!가 B!를 좋아하!다 > A 喜欢:v B", "A!가 B!가 마음!에 들!다 > A 喜欢:v B"),
        ("A!가 B=WORK!를 하!다 > A 进行:v B", "A!가 B=EVENT!를 치르!다 > A 进行:v B"),
        ("A!가 B!를 사!다 > A 买:v B", "A!가 B!를 구입하!다 > A 买:v B"),
    ],
    ids=["another voice", "an idiom", "a light verb", "known already"],
)
def test_filters(pair):
    assert expanded(*pair) == set()


def test_the_command_writes_a_table_that_loads(run):
    run("mine", "verbs", "--cautious", "-o", "new.yaml")
    assert run("check", "new.yaml").stdout.endswith(" 0 faults\n")
