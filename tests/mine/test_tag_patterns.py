import math

import pytest
from scipy.optimize import minimize_scalar

from hanbridge.mine.maxent import Model

COUNTS = {
    ("be adj", "verb"): 162,
    ("be adj", "adj"): 45,
    ("be adj", "noun copula"): 8,
    ("be adj", "noun"): 1,
    ("det noun", "noun"): 50,
    ("det noun", "det noun"): 14,
}


@pytest.mark.parametrize("active", [list(COUNTS), list(COUNTS)[:2]])
def test_the_weights_reproduce_the_empirical_probabilities(active):
    model = Model(COUNTS)
    model.activate(active)
    for x, y in active:
        total = sum(count for (own, _), count in COUNTS.items() if own == x)
        assert model.probability(x, y) == pytest.approx(COUNTS[x, y] / total, abs=1e-6)


@pytest.mark.parametrize("feature", list(COUNTS)[1:])
def test_the_gain_is_the_numerical_optimum_of_the_likelihood(feature):
    model = Model(COUNTS)
    model.activate([("be adj", "verb")])

    def likelihood(alpha):
        mass = {
            pair: model.probability(*pair) * math.exp(alpha * (pair == feature)) for pair in COUNTS
        }
        totals = {x: sum(m for (own, _), m in mass.items() if own == x) for x, _ in COUNTS}
        return (
            sum(n * math.log(mass[pair] / totals[pair[0]]) for pair, n in COUNTS.items())
            / model.total
        )

    best = minimize_scalar(lambda alpha: -likelihood(alpha), bounds=(-9, 9), method="bounded")
    assert model.gain(*feature) == pytest.approx(-best.fun - likelihood(0), abs=1e-8)


def test_the_aligner_loads_the_mined_table(run, corpus, write):
    table = run("mine", "patterns", *corpus("zh", "ko")).stdout
    assert "{pattern: 'pronoun:1 <> pronoun:1', weight: " in table
    assert table == run("mine", "patterns", *corpus("zh", "ko")).stdout
    write("mine/patterns.yaml", table)
    assert len(run("align", *corpus("zh", "ko"), "--tables", "mine").stdout.splitlines()) == 25


def test_the_best_path_aligns_words(run, corpus):
    line = run("mine", "patterns", *corpus("zh", "ko"), "--align").stdout.splitlines()[1]
    assert any("文件" in cell and "파일" in cell for cell in line.split("\t"))
