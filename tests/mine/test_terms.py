import pytest


def terms(result):
    return dict(line.split("\t")[:2] for line in result.stdout.splitlines()[1:])


@pytest.mark.parametrize("constraint", ["mean", "max"])
def test_units_grow_to_whole_compounds(run, corpus, constraint):
    found = terms(run("mine", "terms", *corpus("en", "ko"), "--constraint", constraint))
    assert (found["hash table"], found["file"]) == ("해시 테이블", "파일")
    assert "hash" not in found


def test_units_of_four_words_but_none_across_a_conjunction_or_bracket(run, corpus):
    more = "".join(
        f"{n} default network proxy address\t{n} 기본 네트워크 프록시 주소\n"
        f"{n} cats and dogs (birds)\t{n} 고양이 및 강아지 (참새)\n"
        for n in range(4)
    )
    found = terms(run("mine", "terms", *corpus("en", "ko", more=more)))
    assert found["default network proxy address"] == "기본 네트워크 프록시 주소"
    assert not [term for term in found if "and" in term or "(" in term]


def test_the_output_is_a_glossary_and_new_leaves_out_what_is_known(run, corpus, write):
    more = (
        "".join(f"{n}번 사과\t{n}号蛇果\n" for n in range(4)).replace("번", "").replace("号", " ")
    )
    assert terms(run("mine", "terms", *corpus("ko", "zh", more=more)))["파일"] == "文件"
    result = run("mine", "terms", *corpus("ko", "zh", more=more), "--new")
    assert "파일" not in terms(result)
    glossary = write("g.tsv", result.stdout)
    assert run("translate", "--glossary", glossary, "--text", "사과").stdout == "蛇果\n"
    assert "<term>蛇果</term>" in run("export", glossary, "--format", "tbx").stdout


@pytest.mark.parametrize("what", ["terms", "patterns", "paraphrases"])
def test_a_small_corpus_is_called_so(run, write, what):
    result = run("mine", what, write("a.tsv", "book\t책\n"), "--from", "en", "--to", "ko", code=1)
    assert "the corpus is too small: 1 sentence pairs" in result.stderr
