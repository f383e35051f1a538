import pytest

EHND = (
    "\ufeff// a comment\r\n"
    "ミルカ\t미르카#N\t1\tVHn\t//인물\r\n"
    "おはようっす\t안녕하심까\t0\r\r\n"
    "魔剣\t마검 // 무기\r聖剣\t성검\r\n"
    "壊れた行\r\n"
    "魔剣\t요검\r\n"
)


def test_ehnd(run, write):
    result = run("import", write("UserDict_a.txt", EHND.encode()).name, "-o", "mine")
    assert "4 terms written, 2 rows left out" in result.stdout
    assert "UserDict_a.txt:5: left out: no tab" in result.stderr
    assert "UserDict_a.txt:6: left out: 魔剣 was already given" in result.stderr
    run("check", "mine")
    output = run(
        "translate", "--tables", "mine", "--text", "ミルカに聖剣をあげた。おはようっす！"
    ).stdout
    assert output == "미르카에게 성검을 주었다. 안녕하심까!\n"
    assert "would be overwritten" in run("import", "UserDict_a.txt", "-o", "mine", code=1).stderr


def test_a_large_dictionary(run, write):
    rows = "".join(f"用語{n}\t용어{n}#N\t1\r\n" for n in range(20_000))
    assert "20000 terms" in run("import", write("AneDic.txt", rows.encode()), "-o", "mine").stdout


def test_omegat(run, write, tmp_path):
    run("import", write("terms.txt", "# comment\n本\t서적\ta note\n"), "-o", "mine")
    assert (tmp_path / "mine/terms.tsv").read_text("utf-8").endswith("本\t서적\t\t\ta note\n")


def test_tbx_there_and_back(run, write, tmp_path):
    text = (
        "source\ttarget\tpos\tclass\tnote\n"
        "ミルカ\t미르카\tname\tHUMAN\t<a & b>\n走る\t내닫다\tverb\t\t\n"
    )
    run("export", write("g.tsv", text), "-o", "back.tbx")
    run("import", "back.tbx", "-o", "mine")
    assert (tmp_path / "mine/back.tsv").read_text("utf-8") == "# format: 1\n" + text


def test_tbx_entities_are_refused(run, write):
    path = write("a.tbx", '<!DOCTYPE martif [<!ENTITY a "aaa">]><martif>&a;</martif>')
    assert "entities are not allowed" in run("import", path, "-o", "mine", code=1).stderr


@pytest.mark.parametrize("target", ["=1+1", "+가", "-가", "@가"])
def test_a_formula_stays_text_and_reads_back(run, write, tmp_path, target):
    run("export", write("g.tsv", f"本\t{target}\n"), "-o", "out.csv")
    assert f"本,'{target}," in (tmp_path / "out.csv").read_text("utf-8-sig")
    assert run("translate", "--glossary", "out.csv", "--text", "本").stdout == f"{target}\n"


def test_a_folder_exports_its_plain_rows(run):
    run("init", "mine")
    result = run("export", "mine")
    assert [line.split("\t")[0] for line in result.stdout.splitlines()] == [
        "source",
        "ミルカ",
        "마나 포션",
    ]
    assert "3 rows depend on a context" in result.stderr
