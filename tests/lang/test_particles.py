import pytest

from hanbridge.lang.ko.particles import Particles
from hanbridge.tables.store import Tables


@pytest.fixture(scope="module")
def particles():
    return Particles(Tables("ja-ko"))


@pytest.mark.parametrize(
    ("word", "particle", "form"),
    [
        ("책", "를", "을"),
        ("학교", "이/가", "가"),
        ("연필", "(으)로", "로"),
        ("집", "로", "으로"),
        ("책", "(이)라고", "이라고"),
        ("3", "는", "은"),
        ("2", "은", "는"),
        ("10", "가", "이"),
        ("7", "(으)로", "로"),
        ("Google", "는", "은"),
        ("Windows", "을", "를"),
        ("Python", "와", "과"),
        ("URL", "를", "을"),
        ("Facebook", "가", "이"),
        ("API", "을", "를"),
        ('"책"', "를", "을"),
        ("책(도서)", "를", "을"),
        ("5%", "이", "가"),
    ],
)
def test_alternation(particles, word, particle, form):
    assert particles.attach(word, particle, False, "") == word + form


def test_an_unknown_value_gets_both_forms(particles):
    assert particles.attach("%s", "를", True, "") == "%s을(를)"
