"""Parsing the context notation (grammars/context.lark) into tests on tags."""

from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, UnexpectedInput

from hanbridge.errors import NotationError, unknown
from hanbridge.morpheme import word_tag
from hanbridge.resources import DATA
from hanbridge.tables.rows import Neighbour, Test
from hanbridge.tables.vocabulary import Vocabulary

# The weights of Kim and Lee (2004).
POS_WEIGHT, CLASS_WEIGHT, WORD_WEIGHT = 1, 2, 3


@cache
def _parser(grammar: str, start: str) -> Lark:
    text = (DATA / "grammars" / f"{grammar}.lark").read_text(encoding="utf-8")
    return Lark(text, start=start, parser="lalr", maybe_placeholders=False)


@lru_cache(maxsize=4096)
def parse(grammar: str, start: str, text: str, example: str) -> Any:
    """The tree of `text` by one of the grammars; `example` is shown with a syntax error."""
    try:
        return _parser(grammar, start).parse(text)
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        offset = len(text) if ended else error.pos_in_stream or 0
        what = "ends too early" if ended else f"cannot have '{text[offset : offset + 1]}' here"
        cause = f"this {start.replace('_', ' ')} {what}; write it like: {example}"
        raise NotationError(cause, offset) from None


def parse_context(
    text: str, vocabulary: Vocabulary, *, of_predicate: bool = False
) -> tuple[tuple[Neighbour, ...], int]:
    """The neighbours that `text` describes, and the score that they earn when all hold.

    With `of_predicate`, names are the marks and traits of a Korean predicate.
    """
    neighbours = []
    score = 0
    for node in parse("context", "context", text, "noun HUMAN + に").children:
        tests = [parse_test(test.children, vocabulary, of_predicate) for test in node.children]
        neighbours.append(tuple(test for test, _ in tests))
        score += sum(weight for _, weight in tests)
    return tuple(neighbours), score


def parse_test(
    tokens: list[Token], vocabulary: Vocabulary, of_predicate: bool = False
) -> tuple[Test, int]:
    """One set of alternatives. It weighs as much as its weakest; a denial weighs nothing."""
    denied = tokens[0].type == "NOT"
    items = dict(
        item for token in tokens[denied:] for item in _items(token, vocabulary, of_predicate, ())
    )
    return (frozenset(items), denied), 0 if denied else min(items.values())


def _items(
    token: Token, vocabulary: Vocabulary, of_predicate: bool, within: tuple[str, ...]
) -> list[tuple[str, int]]:
    text, offset = str(token), token.start_pos or 0
    if token.type == "GROUP":
        return _group(text[1:], offset, vocabulary, within)
    if token.type == "CLASS":
        if text not in vocabulary.classes:
            raise NotationError(unknown("class", text, vocabulary.classes), offset)
        return [(text, CLASS_WEIGHT)]
    if token.type != "NAME":
        return [(word_tag(text.strip('"')), WORD_WEIGHT)]
    if of_predicate:
        names = [*vocabulary.marks, *vocabulary.traits]
        if text not in names:
            raise NotationError(unknown("mark or trait", text, names), offset)
        return [(text, CLASS_WEIGHT)]
    if text in vocabulary.parts_of_speech:
        return [(text, POS_WEIGHT)]
    state = text in vocabulary.marks or text in vocabulary.traits
    filled = text.startswith("with-") and text[5:] in vocabulary.places
    if text in vocabulary.forms or (not vocabulary.korean_targets and (state or filled)):
        return [(text, CLASS_WEIGHT)]
    names = [*vocabulary.parts_of_speech, *vocabulary.forms, *vocabulary.classes]
    raise NotationError(unknown("part of speech or form", text, names), offset)


def _group(
    name: str, offset: int, vocabulary: Vocabulary, within: tuple[str, ...]
) -> list[tuple[str, int]]:
    if name not in vocabulary.groups:
        raise NotationError(unknown("group", name, vocabulary.groups), offset)
    if name in within:
        raise NotationError(f"the group '{name}' contains itself", offset)
    try:
        tree = parse("context", "context", vocabulary.groups[name], "HUMAN|ANIMAL")
        tests = [test for neighbour in tree.children for test in neighbour.children]
        if len(tests) != 1 or tests[0].children[0].type == "NOT":
            raise NotationError("a group is a list of alternatives, like HUMAN|ANIMAL")
        return [
            item
            for token in tests[0].children
            for item in _items(token, vocabulary, False, (*within, name))
        ]
    except NotationError as error:
        raise NotationError(f"in the group '{name}': {error}", offset) from None
