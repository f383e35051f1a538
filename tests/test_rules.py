from pathlib import Path

import pytest

from hanbridge.quality.cases import find_cases
from hanbridge.quality.checking import check
from hanbridge.quality.regression import Runner

SUITE = find_cases([Path(__file__).parent / "rules"])


@pytest.fixture(scope="module")
def runner():
    return Runner()


@pytest.mark.parametrize(
    "case", SUITE.cases, ids=lambda c: f"{c.pair}/{Path(c.file).name}:{c.line}"
)
def test_case(runner, case):
    result = runner.run(case)
    assert not result.faults, result.describe()


def test_the_case_files_are_sound():
    assert not SUITE.faults


def test_the_built_in_data_checks_clean():
    faults, rows = check([])
    assert not faults, "\n".join(map(str, faults[:20]))
    assert rows > 200_000
