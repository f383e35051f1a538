import json

import pytest

from hanbridge.align.scores import score

ZH, KO = "我 读 书 。", "나는 책을 읽는다 ."
PAIR = ("--from", "zh", "--to", "ko")
TMX = f"""<?xml version="1.0" encoding="UTF-16"?><tmx><body><tu>
<tuv xml:lang="ko-KR"><seg>{KO}</seg></tuv>
<tuv xml:lang="zh-CN"><seg><ph>b</ph>{ZH}</seg></tuv></tu></body></tmx>"""


@pytest.mark.parametrize(
    "files",
    [
        {"a.zh": ZH, "a.ko": KO.encode("cp949")},
        {"a.tsv": f"{ZH}\t{KO}"},
        {"a.txt": f"{ZH} ||| {KO}"},
        {"a.tmx": TMX.encode("utf-16")},
    ],
)
def test_inputs(run, write, files):
    paths = [write(name, content) for name, content in files.items()]
    assert run("align", *paths, *PAIR, "--tokenized").stdout == "0-0 1-2 2-1\n"


@pytest.mark.parametrize(
    ("line", "languages", "links"),
    [
        ("本を読む。\t책을 읽는다.", ("ja", "ko"), {("本", "책"), ("読む", "읽")}),
        (
            "Obama won in 2008.\t오바마는 2008년에 이겼다.",
            ("en", "ko"),
            {("Obama", "오바마"), ("2008", "2008")},
        ),
        ("학생이 간다.\t学生去。", ("ko", "zh"), {("학생", "学生"), ("간다", "去")}),
    ],
)
def test_raw_text_in_every_language(run, write, line, languages, links):
    output = run(
        "align",
        write("a.tsv", line),
        "--from",
        languages[0],
        "--to",
        languages[1],
        "--format",
        "jsonl",
    )
    record = json.loads(output.stdout)
    found = {
        (record["source"][x["source"]], record["target"][x["target"]])
        for x in record["links"]
        if x["stage"] == "dictionary"
    }
    assert links <= found


def test_the_page_is_self_contained_and_escaped(run, write, tmp_path):
    run("align", write("a.tsv", f"{ZH} <b>\t{KO}"), *PAIR, "--tokenized", "-o", "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert (page.count("<line"), "&lt;b&gt;" in page, "http" in page) == (3, True, False)


def test_gold_scores_each_stage(run, write):
    output = run(
        "align",
        write("a.tsv", f"{ZH}\t{KO}"),
        *PAIR,
        "--tokenized",
        "--gold",
        write("g", "0-0 1-2 2-1 3-3"),
    )
    assert output.stdout.splitlines()[4] == "5 expansion   P 100.0  R  75.0  F1  85.7  AER  14.3"


def test_links_of_unjudged_tokens_do_not_count():
    assert score([{(0, 0), (1, 0), (5, 5)}], [{(0, 0), (1, 1)}])[:2] == (0.5, 0.5)


def test_empty_and_overlong_pairs_keep_their_lines(run, write):
    result = run("align", write("a.tsv", f"\n{'书 ' * 300}\t책\n{ZH}\t{KO}"), *PAIR, "--tokenized")
    assert result.stdout == "\n\n0-0 1-2 2-1\n"
    assert "a.tsv:1: left unaligned: one side is empty" in result.stderr
    assert "a.tsv:2: left unaligned: over 200 words" in result.stderr


def test_unequal_files_give_both_counts(run, write):
    error = run("align", write("a", "书\n书\n"), write("b", "책\n"), *PAIR, code=1).stderr
    assert "has 2 lines but" in error
    assert "has 1;" in error


def test_training_text_and_the_stage_list(run, write):
    write("mine/s.yaml", "format: 1\nalignment-stages: statistics\n")
    write("more.tsv", "dog\t개\ncat\t고양이\n" * 9)
    arguments = (
        "--from",
        "en",
        "--to",
        "ko",
        "--tokenized",
        "--tables",
        "mine",
        "--train",
        "more.tsv",
    )
    assert run("align", write("a.tsv", "cat dog\t개 고양이"), *arguments).stdout == "0-1 1-0\n"
