"""The commands with which a user finds, corrects and guards a translation."""

import json
from xml.etree import ElementTree


def test_init_writes_a_folder_that_checks_clean_and_passes(run):
    run("init", "mine")
    assert run("check", "mine").stdout.endswith(" 0 faults\n")
    assert run("test", "mine").stdout == "3 passed, 0 failed\n"
    assert "exists already" in run("init", "mine", code=1).stderr


def test_the_environment_names_the_tables(run, monkeypatch):
    run("init", "mine")
    monkeypatch.setenv("HANBRIDGE_TABLES", "mine")
    assert run("translate", "--text", "魔法を唱える。").stdout == "마법을 시전한다.\n"


def test_explain_shows_rows_and_the_tree(run):
    assert "tables/ja-ko/particles.yaml:" in run("explain", "学校に行く。").stdout
    assert "└─ 사과를 [object]" in run("explain", "사과를 먹는다.").stdout
    assert json.loads(run("explain", "--json", "本").stdout)[0]["translation"] == "책"


def test_lookup_shows_which_row_wins(run, write):
    lines = run("lookup", "学校", "--glossary", write("g.tsv", "学校\t서당\n")).stdout.splitlines()
    assert lines[1].split()[:2] == ["wins", "서당"]
    assert lines[2].startswith("overridden")
    assert "A!가" in run("lookup", "탔다").stdout
    assert "no row" in run("lookup", "ヌポゾラ", code=1).stderr


def test_coverage_is_a_glossary_to_fill_in(run, write):
    table = run("coverage", write("a.txt", "ゾルゲバと本\nヌポゾラが来た。ヌポゾラだ。\n")).stdout
    rows = [line.split("\t") for line in table.splitlines()]
    assert [row[:2] for row in rows] == [["source", "target"], ["ヌポゾラ", ""], ["ゾルゲバ", ""]]
    glossary = write("g.tsv", table.replace("ヌポゾラ\t", "ヌポゾラ\t누포"))
    assert (
        run("translate", "--text", "ヌポゾラが来た。", "--glossary", glossary).stdout
        == "누포가 왔다.\n"
    )


def test_failed_cases_junit_and_unused_rows(run, write, tmp_path):
    write("mine/g.tsv", "本\t서적\n水\t워터\n")
    write(
        "mine/c.yaml",
        "format: 1\ncases:\n- {source: 本, right: [책, 도서]}\n"
        "- {source: 本, must: 서, must-not: 책}\n",
    )
    output = run("test", "mine", "--junit", "r.xml", "--unused", code=1).stdout
    assert "c.yaml:3: 本\n  got:      서적\n  expected: 책 | 도서" in output
    assert output.endswith("g.tsv:2: unused: 水 > 워터\n1 passed, 1 failed\n")
    suite = ElementTree.parse(tmp_path / "r.xml").getroot()
    assert (suite.get("tests"), len(suite.findall("testcase/failure"))) == ("2", 1)


def test_a_corpus_shows_changes_with_their_rows_until_they_are_accepted(run, write):
    write("mine/c.yaml", "format: 1\ncorpus: [lines.txt]\n")
    write("mine/lines.txt", "本を読む。\n水を飲む。\n")
    assert "not accepted yet" in run("test", "mine", code=1).stdout
    run("test", "mine", "--accept")
    write("mine/g.tsv", "本\t서적\n")
    output = run("test", "mine", code=1).stdout
    assert "- 책을 읽는다.\n  + 서적을 읽는다.\n  本 > 서적  by mine" in output
    run("test", "mine", "--accept")
    assert run("test", "mine").stdout == "2 passed, 0 failed\n"


def test_evaluate_prints_scores_with_a_signature(run, write):
    source = write("a.ja", "昨日買った本を読む。\n")
    output = run("evaluate", source, write("a.ko", "어제 산 책을 읽는다.\n")).stdout
    assert output.startswith("chrF 100.00  nrefs:1|")
    assert "BLEU 100.00" in output
    assert "has 1 lines but" in run("evaluate", source, write("b.ko", "가\n나\n"), code=1).stderr
