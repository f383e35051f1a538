"""Language codes, and telling the languages apart by script."""

import re

from hanbridge.errors import HanbridgeError

KANA = "\u3041-\u3096\u30a1-\u30fa\uff66-\uff9d"
KATAKANA = "\u30a1-\u30fa\u30fc"
HAN = "\u3005\u3006\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003134f"
HANGUL = "\u1100-\u11ff\uac00-\ud7a3"

SCRIPTS = {"ja": re.compile(f"[{KANA}{HAN}]"), "ko": re.compile(f"[{HANGUL}]")}
DEFAULT_TARGET = {"ja": "ko", "ko": "zh"}

_CODES = {
    "ja": ("ja", "jp", "jpn", "japanese"),
    "ko": ("ko", "kr", "kor", "korean"),
    "zh": ("zh", "zho", "chi", "cmn", "chinese"),
    "en": ("en", "eng", "english"),
}
_TRADITIONAL = {"hant", "tw", "hk", "mo"}
_KANA = re.compile(f"[{KANA}]")


def language(code: str) -> str:
    """Turn a code such as jpn or zh_CN into ja, ko, zh, zh-Hant or en."""
    main, *rest = re.split(r"[-_.]", code.strip().lower())
    for name, aliases in _CODES.items():
        if main in aliases:
            traditional = name == "zh" and "hans" not in rest and _TRADITIONAL.intersection(rest)
            return "zh-Hant" if traditional else name
    raise HanbridgeError(f"unknown language '{code}'; use ja, ko, zh, zh-Hant or en")


def is_in(text: str, source: str) -> bool:
    """Whether a text has anything to translate from the source language."""
    if source == "ko":
        return SCRIPTS["ko"].search(text) is not None
    if _KANA.search(text):
        return True
    # Without kana it is Japanese only if Japan uses all its characters, and it is not Korean.
    han = "".join(SCRIPTS["ja"].findall(text))
    return (
        bool(han) and b"?" not in han.encode("cp932", "replace") and not SCRIPTS["ko"].search(text)
    )


def detect(text: str) -> str | None:
    """The source language that the script suggests, if there is any evidence."""
    if len(SCRIPTS["ko"].findall(text)) > len(_KANA.findall(text)):
        return "ko"
    return "ja" if SCRIPTS["ja"].search(text) else None
