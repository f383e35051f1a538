"""What the translator makes of a word without a row: the mark that a derived row must beat."""

import re
from functools import cache
from typing import Any

import yaml

from lexicons.derive import hangul
from lexicons.derive.files import ROOT


@cache
def _table() -> Any:
    return yaml.safe_load((ROOT / "tables/ko-zh/transcription.yaml").read_text(encoding="utf-8"))


@cache
def _rules() -> list[tuple[re.Pattern[str], str]]:
    sides = (rule.split(" >") for rule in _table()["transcriptions"]["foreign"]["rules"])
    return [(re.compile(left), right.strip()) for left, right in sides]


@cache
def _pieces() -> re.Pattern[str]:
    syllables = _table()["transcriptions"]["foreign"]["syllables"]
    longer = sorted((each for each in syllables if len(each) > 1), key=len, reverse=True)
    return re.compile("|".join([*longer, "."]))


def pieces(word: str) -> list[tuple[str, str]]:
    """The word cut as the transcription table cuts it, each piece with its characters."""
    syllables = _table()["transcriptions"]["foreign"]["syllables"]
    for pattern, replacement in _rules():
        word = pattern.sub(replacement, word)
    found = []
    for piece in _pieces().findall(word):
        if piece in syllables:
            found.append((piece, syllables[piece]))
        elif hangul.WORD.fullmatch(piece):
            onset, vowel, coda = hangul.split(piece)
            found.append((piece, syllables[hangul.join(onset, vowel)] + _table()["finals"][coda]))
    return found


def transcribe(word: str) -> str:
    return "".join(characters for _, characters in pieces(word))


def looks_korean(name: str) -> bool:
    """Whether the name has the shape of a surname and a given name."""
    given = _table()["transcriptions"]["given-name"]["syllables"]
    return name[:-2] in _table()["surnames"] and all(each in given for each in name[-2:])
