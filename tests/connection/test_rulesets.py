from pathlib import Path

from hanbridge.connection.transfer import Transfer
from hanbridge.documents.segments import Segmenter
from hanbridge.lang.ja.analyser import JapaneseAnalyser
from hanbridge.quality.cases import find_cases
from hanbridge.tables.store import Tables


def test_testing_all_rows_at_once_agrees_with_testing_each():
    tables = Tables("ja-ko")
    segmenter, analyser, transfer = Segmenter(tables), JapaneseAnalyser(tables), Transfer(tables)
    conditional = 0
    for case in find_cases([Path(__file__).parents[1] / "rules" / "ja-ko"]).cases:
        for segment in segmenter.sentences(case.source):
            view, choices = transfer.choose(analyser.analyse(segment))
            for index, choice in enumerate(choices):
                ranked = choice.word.ranked
                holding = (row for row in ranked.rows if view.holds(row.context, index, index))
                row = view.choose(ranked, index, index)
                assert row == next(holding, None)
                conditional += bool(row and row.context)
    assert conditional > 500
