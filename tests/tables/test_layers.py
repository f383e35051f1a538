import os

import pytest

from hanbridge import HanbridgeError, Translator
from hanbridge.tables import cache, compiler


def entry(target):
    return f"entries: [{{word: 学校, pos: noun, target: {target}}}]"


def test_an_edit_counts_on_the_next_run_and_explain_points_at_it(layered):
    assert layered(entry("배움터")).translate("学校に行く。") == "배움터에 간다."
    step = layered(entry("서당")).explain("学校")[0]["steps"][0]
    winner = next(row for row in step["candidates"] if row["chosen"])
    assert (winner["target"], os.path.basename(winner["file"]), winner["line"]) == (
        "서당",
        "table.yaml",
        2,
    )


def test_an_edit_recompiles_only_its_own_layer(ja, layered, monkeypatch):
    compiled = []
    original = compiler.compile_files
    monkeypatch.setattr(
        compiler,
        "compile_files",
        lambda files, *a: compiled.append(len(files)) or original(files, *a),
    )
    layered(entry("서당"))
    layered(entry("서당"))
    assert compiled == [1]


def test_later_layers_win(write):
    first, second = (write(f"{n}/t.yaml", "format: 1\n" + entry(n)).parent for n in ("하나", "둘"))
    assert Translator("ja", tables=[first, second]).translate("学校") == "둘"
    glossary = write("g.tsv", "学校\t셋\n")
    assert Translator("ja", tables=[first], glossaries=[glossary]).translate("学校") == "셋"


@pytest.mark.parametrize(
    "damage",
    [lambda d: b"", lambda d: d[:-9], lambda d: d[:-1] + b"\xff", lambda d: os.urandom(99)],
)
def test_a_damaged_cache_is_rebuilt(layered, tmp_path, damage):
    layered(entry("서당"))
    path = cache._path(f"ja-ko {(tmp_path / 'mine').resolve()}")
    path.write_bytes(damage(path.read_bytes()))
    assert layered(entry("서당")).translate("学校") == "서당"


def test_an_unwritable_cache_does_no_harm(write, monkeypatch):
    monkeypatch.setenv("HANBRIDGE_CACHE", str(write("a-file", "")))
    cache.save("layer", b"key", b"content")
    assert cache.load("layer", b"key") is None


@pytest.mark.parametrize(
    ("table", "source", "text", "translation"),
    [
        ("entries: [{word: 勉強, off: true}]", "ja", "勉強", "면강"),
        (
            "entries: [{word: に, connections: [{before: verb continuative, off: true}]}]",
            "ja",
            "見に行く",
            "보는 것에 간다",
        ),
        ("off: {contractions: [나+가]}", "ja", "私が行く。", "나가 간다."),
        ("verb-patterns: {자다: [A=WATCH!가 자!다 > off]}", "ko", "시계가 잔다", "睡觉"),
        ("transfer-patterns: {noun-phrases: [A!의 B > A 之 B]}", "ko", "학교의 역사", "学校之历史"),
        ("protected: [{pattern: '＠\\w+＠'}]", "ja", "＠勇者＠を見た。", "＠勇者＠을(를) 봤다."),
        (
            "classes: {ANIMAL: [SLIME]}\n"
            "entries: [{word: ゼリー, pos: noun, target: 젤리, class: SLIME}]",
            "ja",
            "ゼリーに見せる",
            "젤리에게 보여 준다",
        ),
    ],
)
def test_a_folder_adds_replaces_and_switches_off(layered, table, source, text, translation):
    assert layered(table, source).translate(text).endswith(translation)


def test_a_folder_may_hold_lexicons_for_both_pairs(write):
    path = write("mine/words.tsv", "word\tpos\ttarget\n走る\tverb\t내닫다\n달리다\tverb\t飞奔\n")
    assert Translator("ja", tables=path.parent).translate("走った。") == "내달았다."
    assert Translator("ko", tables=path.parent).translate("달린다.") == "飞奔。"


def test_a_missing_folder_is_named():
    with pytest.raises(HanbridgeError, match="nowhere: no such folder"):
        Translator("ja", tables=["nowhere"])
