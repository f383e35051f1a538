import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hanbridge.tables.regexes import Regexes, with_triggers

PATTERNS = [
    "a+b",
    "ab?|c",
    "[^a]b*",
    "(?i)A",
    "(?i:A)c?",
    "(?<=a)b?",
    "(?!a).",
    "[a-c]{0,2}",
    r"[\da]",
    "(a|)",
]


@pytest.mark.parametrize("pattern", PATTERNS)
@given(text=st.text("abc1", max_size=5))
def test_the_shortcut_never_hides_a_match(pattern, text):
    assert Regexes([(with_triggers(pattern), "x")]).rewrite(text) == re.sub(pattern, "x", text)


def test_a_rare_character_is_the_trigger():
    assert with_triggers(r"(?<=[가-힣])\s?\([一-鿿]+\)")[1] == "("
