"""下雨天出门不方便 of Huang and Choi (2000), stage by stage."""

import numpy as np
import pytest

from hanbridge.align.aligner import Aligner
from hanbridge.align.classes import ClassSimilarity, class_net
from hanbridge.align.dictionary import Similarity, dice
from hanbridge.align.resources import Resources
from hanbridge.align.statistics import t_score
from hanbridge.align.words import Side, Word


def tagged(text):
    """A sentence with its tags given, as in the paper's Figure 3."""
    pairs = [item.split("/") for item in text.split()]
    words = [Word(word, tag, tag not in ("particle", "ending")) for word, tag in pairs]
    return Side(text, words, [(0, 0)] * len(words), list(range(len(words))), True)


EXAMPLE = (
    tagged("下雨/verb 天/noun 出门/verb 不/adverb 方便/adjective"),
    tagged(
        "비/noun 내리다/verb 는/ending 날/noun 는/particle "
        "외출/noun.verbal 기/ending 불편/noun.stative"
    ),
)
# The paper's dictionary is far smaller than ours, so it stands in for ours here.
DICTIONARY = {
    "出门": ["집을", "떠나", "외출", "밖에", "나가", "출가", "시집가", "결혼"],
    "天": ["날"],
    "下": ["내리"],
    "雨": ["비"],
}
CILIN = {"Ed48A": ["方便", "便利", "便当", "不便"]}
USUAL = [
    "猫/noun 고양이/noun",
    "难受/adjective 불편/noun.stative",
    "方便/adjective 편리/noun.stative",
    "落/verb 내리다/verb",
    "不/adverb 안/adverb",
]
TRAINING = [tuple(map(tagged, pair.split())) for pair in USUAL * 20 + ["下雨/verb 비/noun"] * 8]
GOING_OUT, OUTING = Word("出门", "verb", True), Word("외출", "noun.verbal", True)


@pytest.fixture(scope="module")
def resources():
    resources = Resources("zh", "ko")
    resources.korean_forms = lambda word: resources.readings(word) | set(DICTIONARY.get(word, ()))
    resources.other_forms = lambda word: frozenset()
    resources.classes = lambda word, korean: frozenset()
    return resources


def test_stage_1_similarities(resources):
    assert resources.readings("出门") == {"출문"}
    forms = ["출문", *DICTIONARY["出门"]]
    assert [dice(form, "외출") for form in forms] == [0.5, 0, 0, 1, 0, 0, 0.5, 0, 0]
    similarity = Similarity(resources)
    assert similarity.best(forms, GOING_OUT, OUTING) == 1
    discount = resources.settings["discount"]
    assert (
        similarity.best(["날"], Word("天", "noun", True), Word("날", "noun", True)) == discount < 1
    )
    assert similarity.best(forms, GOING_OUT, Word("외출", "name", True)) == discount


def test_stage_2_t_scores():
    both, one, other = (np.array([n]) for n in (16, 20, 20))
    assert t_score(both, one, other, 100, as_printed=True) == (16 * 100 - 400) / (100 * 10)
    assert t_score(both, one, other, 100, as_printed=False) == 3


def test_stage_3_similarities(resources):
    assert [dice(min(resources.readings(w)), "불편") for w in ("便利", "便当", "不便")] == [
        0.5,
        0.5,
        1,
    ]
    classes = ClassSimilarity(resources, Similarity(resources), CILIN)
    assert (
        classes.by_synonyms(Word("方便", "adjective", True), Word("불편", "noun.stative", True))
        == 1
    )


def test_the_class_net_ranks_classes_by_shared_words():
    net = class_net(
        {w: ["Ab01A"] for w in "人男女"}, [("人", "HUMAN"), ("男", "HUMAN"), ("女", "KIN")]
    )
    assert net["Ab01", "HUMAN"] > net["Ab01", "KIN"] > 0


def test_each_stage_adds_the_papers_links(resources):
    (alignment,) = Aligner(resources, [EXAMPLE], TRAINING, CILIN).run()
    other, korean = alignment.other.words, alignment.korean.words
    assert {
        (other[i].text, korean[j].text): link.stage for (i, j), link in alignment.links.items()
    } == {
        ("出门", "외출"): "dictionary",
        ("天", "날"): "dictionary",
        ("下雨", "비"): "statistics",
        ("方便", "불편"): "classes",
        ("不", "불편"): "patterns",
        ("下雨", "내리다"): "expansion",
    }
