import threading

import httpx
import pytest
from deep_translator import LibreTranslator
from libretranslatepy import LibreTranslateAPI

from hanbridge.route import Route


def test_libretranslatepy(serve):
    client = LibreTranslateAPI(str(serve().base_url))
    assert client.translate("本を読む。", "ja", "ko") == "책을 읽는다."
    assert client.detect("책을 읽는다.")[0]["language"] == "ko"
    assert "ko" in client.languages()[0]["targets"]


def test_deep_translator(serve):
    client = LibreTranslator("ko", "zh", api_key="ignored", custom_url=str(serve().base_url))
    assert client.translate("나는 사과를 먹는다.") == "我吃苹果。"


def test_libretranslate_lists_html_and_detection(serve):
    client = serve()
    request = {
        "q": ["<b>本</b>", "학교"],
        "source": "auto",
        "target": "ZH-hans",
        "format": "html",
        "alternatives": 2,
    }
    assert client.post("translate", json=request).json() == {
        "translatedText": ["<b>书</b>", "学校"],
        "detectedLanguage": [
            {"confidence": 90, "language": "ja"},
            {"confidence": 90, "language": "ko"},
        ],
        "alternatives": [[], []],
    }
    form = {
        name: (None, value) for name, value in {"q": "本", "source": "ja", "target": "ko"}.items()
    }
    assert client.post("translate", files=form).json() == {"translatedText": "책"}


@pytest.mark.parametrize(
    "body",
    [
        b"{",
        b"[1]",
        b'{"q": 1, "source": "ja", "target": "ko"}',
        b'{"q": "a", "source": "ko", "target": "ja"}',
        b'{"q": "\\ud800", "source": "ja", "target": "ko"}',
        b"{}",
    ],
)
def test_libretranslate_errors(serve, body):
    response = serve().post("translate", content=body, headers={"content-type": "application/json"})
    assert (response.status_code, list(response.json())) == (400, ["error"])


def test_apy(serve):
    client = serve()
    answer = client.get("translate?q=本&langpair=jpn|kor&markUnknown=no").json()
    assert answer == {
        "responseData": {"translatedText": "책"},
        "responseDetails": None,
        "responseStatus": 200,
    }
    assert {"sourceLanguage": "kor", "targetLanguage": "zho"} in client.get("listPairs").json()[
        "responseData"
    ]
    error = client.post("translate", data={"q": "a", "langpair": "en|ko"}).json()
    assert (error["status"], error["code"], error["message"]) == ("error", 400, "Bad Request")


def test_xunity(serve):
    assert serve().get("translate?from=ja&to=ko&text=ZMCZを見た").text == "ZMCZ을(를) 봤다"


def test_edits_count_at_once_and_a_broken_one_leaves_the_last_good_tables(serve, write):
    client = serve()
    for content, fault in (("本\t서적\n", False), ("本\t도서\n学校 학교\n", True)):
        write("mine/terms.tsv", content)
        assert client.get("translate?from=ja&to=ko&text=本").text == "서적"
        assert (
            "terms.tsv:2" in client.post("page/explain", json={"text": "本"}).json()["fault"]
        ) == fault
    assert client.get("health").json() == {"status": "ok", "tables": "broken"}


@pytest.mark.parametrize("body", [b"q=" + b"a" * 1_000_000, iter([b"a" * 100_000] * 11)])
def test_a_large_body_is_refused(serve, body):
    assert serve().post("translate", content=body).status_code == 413


def test_a_long_request_does_not_stall_the_others(serve, monkeypatch):
    started, released = threading.Event(), threading.Event()
    original = Route.translate

    def translate(self, text, report):
        if text == "long":
            started.set()
            released.wait(60)
        return original(self, text, report)

    monkeypatch.setattr(Route, "translate", translate)
    client = serve()
    slow = threading.Thread(
        target=httpx.get,
        args=(f"{client.base_url}translate?from=ja&to=ko&text=long",),
        kwargs={"timeout": 60},
    )
    slow.start()
    started.wait(60)
    assert (client.get("translate?from=ja&to=ko&text=本").text, slow.is_alive()) == ("책", True)
    released.set()
    slow.join()


def test_the_command_serves_on_loopback(ja, ko, spawn):
    with spawn("serve", "--port", "0") as process:
        try:
            url = process.stderr.readline().decode().split()[-1]
            assert url.startswith("http://127.0.0.1:")
            assert httpx.get(f"{url}/health", trust_env=False, timeout=60).json()["status"] == "ok"
        finally:
            process.terminate()
