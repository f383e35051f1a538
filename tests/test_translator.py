import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import hanbridge
from hanbridge import HanbridgeError, Translator

SAMPLES = Path(__file__).parents[1] / "docs" / "samples"


def test_the_public_api_is_small():
    assert hanbridge.__all__ == ["HanbridgeError", "Translator"]


@pytest.mark.parametrize(
    ("source", "target", "text", "translation"),
    [
        ("jpn", None, "学校", "학교"),
        ("ko_KR", "zh_CN", "학교", "学校"),
        ("ko", "zh-Hant", "학교", "學校"),
        ("ja", "zh-Hans", "私はりんごを食べる。", "我吃苹果。"),
    ],
)
def test_languages(source, target, text, translation):
    assert Translator(source, target).translate(text) == translation


@pytest.mark.parametrize(("source", "target"), [("ko", "ja"), ("en", "ko"), ("xx", "ko")])
def test_unsupported_pairs(source, target):
    with pytest.raises(HanbridgeError, match=source):
        Translator(source, target)


@pytest.mark.parametrize(
    ("style", "translation"),
    [
        ("합니다", "책을 읽었습니다."),
        ("해요", "책을 읽었어요."),
        ("한다", "책을 읽었다."),
        ("해", "책을 읽었어."),
    ],
)
@pytest.mark.parametrize("text", ["本を読んだ。", "本を読みました。"])
def test_style_overrides_the_source(style, translation, text):
    assert Translator("ja", style=style).translate(text) == translation


def test_an_unknown_style_is_refused():
    with pytest.raises(HanbridgeError, match="합니다"):
        Translator("ja", style="rude")


def test_mark_unknown_marks_only_guesses():
    assert Translator("ja", mark_unknown=True).translate("ヌポゾラが来た。") == "*누포조라가 왔다."
    assert Translator("ko", mark_unknown=True).translate("뷁쉚이 왔다.").count("*") == 1


def test_explain_reports_the_real_run(ja):
    (sentence,) = ja.explain("友達に会う。")
    assert sentence["translation"] == ja.translate("友達に会う。") == "친구를 만난다."
    particle = sentence["steps"][1]
    assert (particle["surface"], particle["target"], particle["generated"]) == (
        "に",
        "를",
        "친구를",
    )
    (winner,) = [row for row in particle["candidates"] if row["chosen"]]
    line = (SAMPLES.parents[1] / winner["file"]).read_text("utf-8").split("\n")[winner["line"] - 1]
    assert "に>를" in line


def test_a_translator_pickles_as_its_settings(ja):
    data = pickle.dumps(ja)
    assert len(data) < 1000
    assert pickle.loads(data).translate("本を読む。") == "책을 읽는다."


@pytest.mark.parametrize("language", ["ja", "ko"])
def test_threads_share_a_translator(language):
    lines = (SAMPLES / f"{language}.txt").read_text("utf-8").splitlines() * 60
    expected = list(map(Translator(language).translate, lines))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(Translator(language).translate, lines)) == expected


def test_help_loads_no_analyser():
    code = (
        "import sys; from hanbridge_cli.main import cli; cli(['--help'], standalone_mode=False);"
        "assert not {'fugashi', 'mecab_ko', 'lark', 'numpy'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0
