import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from hanbridge import HanbridgeError, Translator
from hanbridge.quality.checking import check
from hanbridge.resources import DATA
from hanbridge.tables import json_schema

HEAD = "format: 1\nentries:\n"


@pytest.mark.parametrize(
    ("text", "place", "cause"),
    [
        (HEAD + "  - {word: 本, target: 책\n", (4, 1), "not valid YAML"),
        (HEAD + "  - {word: 本, taget: 책}\n", (3, 15), "did you mean 'target'"),
        (HEAD + "  - {word: 本, target: 책, class: HUMEN}\n", (3, 33), "did you mean 'HUMAN'"),
        (HEAD + "  - {word: 本, target: 책, pos: nuon}\n", (3, 31), "did you mean 'noun'"),
        (HEAD + "  - {word: 本, target: 책, target: 서}\n", (3, 26), "duplicate key"),
        (
            HEAD + "  - {word: 本, target: 책}\n  - {word: 本, target: 서}\n",
            (4, 5),
            "duplicate of the row",
        ),
        (HEAD + "  - {word: 走る, pos: verb, target: 달리기}\n", (3, 35), "dictionary form"),
        (
            HEAD + "  - {word: 本, connections: [{before: noun +, target: 책}]}\n",
            (3, 44),
            "ends too early",
        ),
        (
            HEAD + "  - word: 本\n    connections:\n      - {before: の|が, target: 책}\n"
            "      - {before: の, target: 서}\n",
            (6, 9),
            "never win",
        ),
        (
            HEAD
            + "  - word: 本\n    connections:\n      - {before: HUMAN not AGENT, target: 책}\n",
            (5, 9),
            "never win",
        ),
        (
            "format: 1\nverb-patterns:\n  타다:\n    - A!가 B!를 타!다 > A 坐:v\n",
            (4, 7),
            "B is missing",
        ),
        (
            "format: 1\nverb-patterns:\n  타다:\n    - A!가 타!다 > A 坐:v C\n",
            (4, 23),
            "C stands only right",
        ),
        ("format: 2\n", (1, 9), "reads format 1"),
        ("entries: []\n", (1, 1), "add 'format: 1'"),
        ("format: 1\na: &a [x, x]\nb: [*a, *a]\n", (2, 4), "not allowed"),
        ("format: !!python/object/apply:os.getcwd []\n", (1, 9), "not allowed"),
        ("format: " + "[" * 500 + "]" * 500, (1, 39), "levels deep"),
    ],
)
def test_a_fault_has_its_place_and_cause(write, text, place, cause):
    (fault,), _ = check([write("mine/t.yaml", text).parent])
    assert (fault.line, fault.column) == place
    assert cause in fault.cause


def test_all_faults_come_at_once(write):
    write(
        "mine/a.yaml",
        HEAD + "  - {word: 本, target: 책, class: X1}\n  - {word: 走る, pos: verb, target: 달}\n",
    )
    write("mine/b.tsv", "word\tpos\ttarget\n本\tnuon\t책\n")
    folder = write("mine/cases.yaml", "format: 1\ncases: [{source: 本}]\n").parent
    found = [(Path(fault.file).name, fault.line) for fault in check([folder])[0]]
    assert found == [("a.yaml", 3), ("a.yaml", 4), ("b.tsv", 2), ("cases.yaml", 2)]


def test_the_caret_stands_right_under_wide_characters(write):
    (fault,), _ = check([write("mine/t.yaml", HEAD + "- {word: 学校, pos: x}\n").parent])
    assert str(fault).splitlines()[-1] == " " * (4 + len("- {word: , pos: ") + 4) + "^"


@pytest.mark.parametrize("word", ["no", "on", "010", "1e3", "null", "~"])
def test_yaml_never_changes_a_word(layered, word):
    assert layered(f"entries: [{{word: 本, pos: noun, target: {word}}}]").translate("本") == word


def test_an_oversized_file_is_refused(write):
    with pytest.raises(HanbridgeError, match="larger than the limit"):
        Translator("ja", tables=[write("mine/t.yaml", b"#" * 9_000_000).parent])


def test_the_shipped_schemas_are_those_of_the_validator():
    for name, text in json_schema.schemas().items():
        assert (json_schema.FOLDER / name).read_text("utf-8") == text


def test_the_schema_accepts_real_tables_and_refuses_a_wrong_key():
    validator = jsonschema.Draft7Validator(json.loads(json_schema.schemas()["table.json"]))
    for name in (
        "ja-ko/particles.yaml",
        "ko/endings.yaml",
        "ko-zh/attachment.yaml",
        "align/zh-ko.yaml",
    ):
        validator.validate(yaml.load((DATA / "tables" / name).read_text("utf-8"), yaml.BaseLoader))
    assert not validator.is_valid({"format": 1, "entries": [{"word": "本", "taget": "책"}]})
