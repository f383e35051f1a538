import io

import pytest

from hanbridge import HanbridgeError
from hanbridge.documents.decoding import decode, stream_lines

TEXTS = {"ja": "学校に行く。\n設定\n", "ko": "학교에 간다.\n저장\n", "zh": "我们去学校。\n设置\n"}
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
CASES = [
    *(("ja", e) for e in [*UNICODE, "cp932", "euc_jp", "iso2022_jp"]),
    *(("ko", e) for e in [*UNICODE, "cp949", "gb18030"]),
    ("zh", "gb18030"),
]


@pytest.mark.parametrize(("language", "encoding"), CASES)
def test_two_lines_are_enough(language, encoding):
    data = TEXTS[language].encode(encoding)
    assert decode(data, "f", [language]) == TEXTS[language]
    if language != "zh":
        assert decode(data, "f", ["ja", "ko"]) == TEXTS[language]


def test_evidence_may_come_late():
    text = "plain\n" * 30_000 + TEXTS["ja"]
    assert "".join(stream_lines(io.BytesIO(text.encode("cp932")), "f", ["ja"])) == text


def test_an_ambiguous_file_is_not_guessed():
    data = "設定".encode("euc_jp")
    with pytest.raises(HanbridgeError, match="--encoding"):
        decode(data, "f", ["ja", "zh"])
    assert decode(data, "f", ["ja", "zh"], "EUC-JP") == "設定"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ((TEXTS["ja"] * 9).encode() + b"\xff\n", None, "f:19: not valid utf-8"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), None, "binary"),
        (TEXTS["ja"].encode("cp932"), "utf-8", "f:1: not valid utf-8"),
        (b"a", "klingon", "unknown encoding"),
    ],
)
def test_faults(data, encoding, message):
    with pytest.raises(HanbridgeError, match=message):
        decode(data, "f", ["ja"], encoding)


def test_lines_keep_their_ends():
    assert list(stream_lines(io.BytesIO(b"a\r\nb\rc\n\nd"), "f")) == [
        "a\r\n",
        "b\r",
        "c\n",
        "\n",
        "d",
    ]
