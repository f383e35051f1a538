"""The notation of Korean targets, such as `-고 있다:v` or `+을/를 통해`."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from hanbridge.errors import NotationError

DICTIONARY_ENDING = "다"
_COPULA = "이다"
_KINDS = {"v": "verb", "a": "adjective", "copula": "copula"}
_FEATURE = re.compile(r"<([a-z][a-z-]*)>")
_TAGGED = re.compile(rf"(.*{DICTIONARY_ENDING})((?::[a-z]+)+)")
_SIGNED = re.compile(r"[-+_](?:[^\x00-\x7f]|\()")
_ATTACHING = ("particle", "suffix", "counter")


class Piece(NamedTuple):
    """One word, bound form or feature of a target."""

    # A "bound" piece is an ending after a predicate, and a suffix after anything else.
    kind: Literal["word", "suffix", "ending", "bound", "feature", "symbol", "attached-symbol"]
    text: str
    traits: frozenset[str] = frozenset()  # not empty for a predicate
    joins_next: bool = False


@lru_cache(maxsize=1 << 16)
def parse_target(target: str, pos: str = "") -> tuple[Piece, ...]:
    """The pieces of a target. The row's part of speech gives the defaults."""
    tokens = target.split()
    if pos.startswith("symbol"):
        return tuple(_symbol(token) for token in tokens)
    words = [index for index, token in enumerate(tokens) if not _FEATURE.fullmatch(token)]
    pieces = []
    for index, token in enumerate(tokens):
        if match := _FEATURE.fullmatch(token):
            pieces.append(Piece("feature", match[1]))
        else:
            pieces += _pieces(token, pos, first=index == 0, last=index == words[-1])
    return tuple(pieces)


def _symbol(token: str) -> Piece:
    if match := _FEATURE.fullmatch(token):
        return Piece("feature", match[1])
    attached = len(token) > 1 and token[0] == "+"
    text = token[attached:]
    joins = len(text) > 1 and text[-1] == "+"
    return Piece(
        "attached-symbol" if attached else "symbol", text[: len(text) - joins], joins_next=joins
    )


def _pieces(token: str, pos: str, first: bool, last: bool) -> list[Piece]:
    piece = Piece("word", token)
    if _SIGNED.match(token):
        kind: Literal["ending", "suffix", "word"]
        kind = "ending" if token[0] == "-" else "suffix" if token[0] == "+" else "word"
        piece = Piece(kind, token[1:])
    elif first and pos.startswith(_ATTACHING):
        piece = Piece("bound" if pos.startswith("particle") else "suffix", token)
    if last and len(token) > 1 and token[-1] == "+" and not token[-2].isascii():
        return [piece._replace(text=piece.text[:-1], joins_next=True)]
    if last and pos == "prefix":
        return [piece._replace(text=piece.text.removesuffix("_"), joins_next=token[-1] != "_")]

    tags = set()
    if match := _TAGGED.fullmatch(piece.text):
        piece = piece._replace(text=match[1])
        tags = {_KINDS.get(tag, tag) for tag in match[2][1:].split(":")}
    elif (
        not (last and pos in ("verb", "adjective"))
        or piece.kind == "ending"
        or (token[0] == "_" and not token.endswith(DICTIONARY_ENDING))
    ):
        return [piece]
    elif not token.endswith(DICTIONARY_ENDING) or len(piece.text) < 2:
        raise NotationError(
            f"the target of a {pos} must be a dictionary form, which ends in {DICTIONARY_ENDING}"
        )
    if pos == "adjective" and piece.text.endswith(_COPULA) and "verb" not in tags:
        tags = tags - {"adjective"} | {"copula"}
    if pos == "adjective" and "perfect" in tags:
        tags |= {"verb", "stative"}
    if not tags.intersection(_KINDS.values()):
        tags.add("adjective" if pos == "adjective" else "verb")
    piece = piece._replace(text=piece.text[:-1], traits=frozenset(tags))
    if "copula" in tags and len(piece.text) > 1:  # a noun and the copula, written as one
        return [Piece(piece.kind, piece.text[:-1]), Piece("suffix", piece.text[-1], piece.traits)]
    return [piece]
