import pytest

TERM = {"source": "本", "target": "서적"}


def test_a_term_replaces_its_row_and_keeps_the_rest(serve, write):
    lines = ["# mine", "target\tsource\tnote", "책자\t本\tkeep", "# more", "워터\t水"]
    path = write("mine/glossary.tsv", "\r\n".join(lines).encode("utf-8-sig"))
    client = serve(glossaries=[write("other.tsv", "本\t도서\n")])
    client.post("page/term", json=TERM)
    client.post("page/term", json={"source": "火", "target": "=불\n꽃"})
    lines[2:] = ["서적\t本\tkeep", *lines[3:], "'=불 꽃\t火", ""]
    assert path.read_bytes() == "\r\n".join(lines).encode("utf-8-sig")
    assert client.get("translate?from=ja&to=ko&text=本").text == "서적"


def test_a_term_that_would_break_the_glossary_is_not_saved(serve, tmp_path):
    response = serve().post("page/term", json={"source": "走る", "target": "달리기", "pos": "verb"})
    assert "dictionary form" in response.json()["error"]
    assert not list((tmp_path / "mine").iterdir())


@pytest.mark.parametrize(
    "start",
    [
        None,
        "format: 1\ncases: []  # none\n",
        "format: 1\ncases:\n# one\n- {source: 水, right: 물}\ncorpus: []\n",
    ],
)
def test_a_case_is_added_once(serve, run, write, start):
    if start:
        write("mine/cases.yaml", start)
    client = serve()
    for right in ("wrong: '", "책"):
        assert client.post("page/case", json={"source": "本", "right": right}).status_code == 200
    assert run("test", "mine").stdout == f"{1 + ('水' in (start or ''))} passed, 0 failed\n"


@pytest.mark.parametrize(
    ("server", "headers", "status"),
    [
        ({}, {"Origin": "http://elsewhere.example"}, 403),
        ({}, {"Origin": "null"}, 403),
        ({}, {"Host": "elsewhere.example", "Origin": "http://elsewhere.example"}, 403),
        ({}, {"Content-Type": "text/plain"}, 415),
        ({"editable": False}, {}, 403),
        ({"host": "0.0.0.0"}, {}, 403),
        ({"host": "0.0.0.0", "token": "secret"}, {"Authorization": "Bearer wrong"}, 403),
        ({"host": "0.0.0.0", "token": "secret"}, {"Authorization": "Bearer secret"}, 200),
    ],
)
def test_who_may_write(serve, tmp_path, server, headers, status):
    assert serve(**server).post("page/term", json=TERM, headers=headers).status_code == status
    assert (tmp_path / "mine/glossary.tsv").exists() == (status == 200)
