"""Checks and parsers for single values, shared by YAML tables and TSV lexicons."""

import re
import unicodedata

from hanbridge.errors import NotationError, unknown
from hanbridge.lang.ko.pieces import parse_target
from hanbridge.tables.notation import parse_context
from hanbridge.tables.patterns import TAGS
from hanbridge.tables.regexes import Regex, with_triggers
from hanbridge.tables.rows import Neighbour, Pairs
from hanbridge.tables.schema import Convert
from hanbridge.tables.vocabulary import Vocabulary

COLUMNS = ("verb", "adjective", "adverb", "classifier")
SIDES = ("before", "after", "argument")


def semantic_class(text: str, vocabulary: Vocabulary) -> str:
    if text and text not in vocabulary.classes:
        raise NotationError(unknown("class", text, vocabulary.classes))
    return text


def part_of_speech(text: str, vocabulary: Vocabulary) -> str:
    if text and text not in vocabulary.parts_of_speech:
        raise NotationError(unknown("part of speech", text, vocabulary.parts_of_speech))
    return text


def form(text: str, vocabulary: Vocabulary) -> str:
    if text and text not in vocabulary.forms:
        raise NotationError(unknown("form", text, vocabulary.forms))
    return text


def spellings(text: str, _: Vocabulary) -> list[str]:
    """The spellings of a word, which bars separate."""
    words = [text] if text == "|" else [word.strip() for word in text.split("|")]
    if not all(words):
        raise NotationError("the word is empty")
    return list(dict.fromkeys(unicodedata.normalize("NFC", word) for word in words))


def target(text: str, vocabulary: Vocabulary, pos: str = "") -> str:
    """Check a target in the notation of the Korean generator, if that is the language."""
    text = unicodedata.normalize("NFC", text)
    if vocabulary.korean_targets and (pos in ("verb", "adjective") or ":" in text or "<" in text):
        for piece in parse_target(text, pos):
            if piece.kind == "feature" and piece.text not in vocabulary.features:
                cause = unknown("feature", piece.text, vocabulary.features)
                raise NotationError(cause, text.find(piece.text))
            for trait in piece.traits.difference(vocabulary.traits):
                raise NotationError(unknown("tag", trait, vocabulary.traits), text.find(trait))
    elif pos in ("verb", "adjective"):
        for tag in set(text.split(":")[1:]).difference(TAGS, vocabulary.traits):
            raise NotationError(unknown("tag", tag, [*TAGS, *vocabulary.traits]), text.find(tag))
    return text


def particles(text: str, _: Vocabulary) -> Pairs:
    pairs = [item.partition(">") for item in re.sub(r"\s*>\s*", ">", text).split()]
    if not all(source and goal for source, _, goal in pairs):
        raise NotationError("write each particle as source>target, with spaces between them")
    return tuple((source, goal) for source, _, goal in pairs)


def consumes(text: str, _: Vocabulary) -> tuple[str, str]:
    side, _space, count = text.partition(" ")
    if side not in SIDES or count not in ("", "1", "2", "3"):
        raise NotationError("write before, after or argument, and a count if not 1: after 2")
    return side, count or "1"


def flag(text: str, _: Vocabulary) -> bool:
    if text.lower() not in ("true", "false", "yes", "no"):
        raise NotationError("write true or false")
    return text.lower() in ("true", "yes")


def integer(text: str, _: Vocabulary) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 20):
        raise NotationError("expected a whole number")
    return int(text)


def number(text: str, _: Vocabulary) -> float:
    if not re.fullmatch(r"-?\d+(\.\d*)?(e[-+]?\d\d?)?", text):
        raise NotationError("expected a number")
    return float(text)


def regex(text: str, _: Vocabulary) -> str:
    try:
        re.compile(text)
    except re.error as error:
        raise NotationError(f"not a regular expression: {error.msg}", error.pos or 0) from None
    return text


def rewrite(text: str, vocabulary: Vocabulary) -> tuple[str, str]:
    """A rule of the form `left > right`."""
    left, arrow, right = (text + " ").partition(" > ")
    if not arrow or not left:
        raise NotationError("write the rule as: what > what it becomes")
    return left.strip(), right.strip()


def regex_rewrite(text: str, vocabulary: Vocabulary) -> tuple[str, str]:
    left, right = rewrite(text, vocabulary)
    try:
        re.sub(regex(left, vocabulary), right, "")
    except (re.error, IndexError) as error:
        raise NotationError(f"bad replacement: {error}", len(left) + 3) from None
    return left, right


def quick_regex(text: str, vocabulary: Vocabulary) -> Regex:
    return with_triggers(regex(text, vocabulary))


def quick_rewrite(text: str, vocabulary: Vocabulary) -> tuple[Regex, str]:
    left, right = regex_rewrite(text, vocabulary)
    return with_triggers(left), right


def context(most: int) -> Convert:
    """A parser of contexts with up to `most` neighbours, which keeps the text and score."""

    def convert(text: str, vocabulary: Vocabulary) -> tuple[tuple[Neighbour, ...], int, str]:
        neighbours, score = parse_context(text, vocabulary)
        if len(neighbours) > most:
            raise NotationError(f"this context takes at most {most} neighbours", text.rfind("+"))
        return neighbours, score, text

    return convert


def neighbour(text: str, vocabulary: Vocabulary) -> Neighbour:
    result: Neighbour = context(1)(text, vocabulary)[0][0]
    return result


def condition(text: str, vocabulary: Vocabulary) -> Neighbour:
    return () if text == "else" else neighbour(text, vocabulary)


def predicate_state(text: str, vocabulary: Vocabulary) -> Neighbour:
    return () if text == "else" else parse_context(text, vocabulary, of_predicate=True)[0][0]
