"""Parsing verb and transfer patterns (grammars/patterns.lark) into rows."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from lark import Token, Tree

from hanbridge.errors import NotationError, unknown
from hanbridge.morpheme import word_tag
from hanbridge.tables.notation import POS_WEIGHT, parse, parse_test
from hanbridge.tables.patterns import TAGS, USES, VERB, Part, Slot, pattern_key
from hanbridge.tables.rows import Context, Neighbour, Row
from hanbridge.tables.vocabulary import Vocabulary

_VERB_EXAMPLE = "A=HUMAN!가 B=VEHICLE!를 타!다 > A 坐:v B"
_TRANSFER_EXAMPLE = "A=PLACE!에서 > 在 A @place"
_VOICES = ("passive", "causative")
# The part of speech that a marker of several morphemes gets when it is joined.
_MARKER_POS = {
    "adjuncts": "particle.case",
    "focus": "particle.adverbial",
    "auxiliaries": "auxiliary",
    "endings": "ending.final",
    "links": "ending.conjunctive",
}


def verb_pattern(text: str, vocabulary: Vocabulary) -> Row:
    """A row whose word is the verb, and whose pattern is its slots, output and voice."""
    text = unicodedata.normalize("NFC", text)
    left, off = _switch(text)
    tree = parse("patterns", "verb_pattern", left, _VERB_EXAMPLE)
    *nodes, verb = [c for c in tree.children if isinstance(c, Tree) and c.data != "output"]
    if verb.data != "slot" or [child.data for child in verb.children] != ["test", "cases"]:
        raise NotationError(f"the verb comes last before '>'; write it like: {_VERB_EXAMPLE}")
    word = "".join(str(child.children[0]) for child in verb.children)
    voice = next((str(c)[1:] for c in tree.children if _is(c, "PLACE")), "")
    if voice and voice not in _VOICES:
        raise NotationError(unknown("voice", voice, _VOICES), text.find("@"))
    slots = [_slot(node, vocabulary) for node in nodes]
    parts = _parts(tree, vocabulary)
    names = [slot.variable for slot in slots if slot.variable]
    _check_variables(names, [] if off else names, parts, text)
    if not off and sum(part.kind == "text" and bool(part.tags) for part in parts) != 1:
        raise NotationError("mark exactly one word as the predicate, as in 坐:v", text.find(">"))
    pattern = (tuple(map(tuple, slots)), tuple(map(tuple, parts)), voice)
    score = sum(slot.weight for slot in slots)
    # What it matches, in the shape of a context, so that rows can be compared and switched off.
    context: Context = tuple(
        (f"{sorted(slot.cases)} {slot.optional}", (slot.test,)) for slot in slots
    )
    context += ((voice, ()),)
    return Row(
        pattern_key(VERB, word),
        VERB,
        text,
        "",
        0,
        context=context,
        score=score,
        pattern=pattern,
        off=off,
    )


def transfer_pattern(text: str, vocabulary: Vocabulary, kind: str) -> list[Row]:
    """For each marker, the pattern's row, and an entry by which its morphemes are joined."""
    text = unicodedata.normalize("NFC", text)
    left, off = _switch(text)
    tree = parse("patterns", "transfer_pattern", left, _TRANSFER_EXAMPLE)
    variables = [_variable(node, vocabulary) for node in _subtrees(tree, "variable")]
    parts = _parts(tree, vocabulary)
    names = [name for name, _, _ in variables]
    # A function word such as 것 may vanish, but only if the pattern names it.
    named = [name for name, test, _ in variables if any(_names_word(t) for t in test)]
    needed = names if kind == "noun-phrases" else names[:1]
    _check_variables(
        needed, [name for name in needed if name not in named and not off], parts, text
    )
    context = tuple(
        (side, (test,)) for side, (_, test, _) in zip(("self", "head"), variables, strict=False)
    )
    score = sum(weight for _, _, weight in variables)
    pattern = (tuple(names), tuple(map(tuple, parts)))
    pos = _MARKER_POS.get(kind) or ("ending.adnominal" if names[0] == "S" else "particle.adnominal")
    rows = []
    for marker in next((c for c in tree.children if _is(c, "MARKERS")), "").split("|"):
        key = pattern_key(kind, marker)
        rows.append(
            Row(key, kind, text, "", 0, context=context, score=score, pattern=pattern, off=off)
        )
        if marker and not off:
            rows.append(Row(marker.strip(), pos, "", "", 0, joins_only=True))
    return rows


def template(text: str, vocabulary: Vocabulary) -> tuple[tuple[Any, ...], ...]:
    """An output side by itself."""
    tree = parse("patterns", "output", text, "了@aspect")
    return tuple(map(tuple, _output(tree, vocabulary)))


def alignment_pattern(
    text: str, _: Vocabulary
) -> tuple[tuple[tuple[frozenset[str], int], ...], ...]:
    """Both sides of a pattern of grammars/alignment.lark. A gap has no names."""
    tree = parse("alignment", "alignment_pattern", text, "noun:1 noun:2 <> noun:1 noun:2")
    sides = []
    for side in tree.children:
        elements = []
        for element in side.children:
            tokens = getattr(element, "children", [])
            names = (
                str(t) if t.type == "TAG" else word_tag(t.strip('"'))
                for t in tokens
                if t.type != "NUMBER"
            )
            elements.append((frozenset(names), sum(int(t) for t in tokens if t.type == "NUMBER")))
        sides.append(tuple(elements))
    left, right = ({number for _, number in side if number} for side in sides)
    if left != right or not left:
        raise NotationError(
            "both sides must have the same numbers, and at least one", text.find("<>")
        )
    return tuple(sides)


def _switch(text: str) -> tuple[str, bool]:
    """A pattern whose output is `off` hides the patterns with the same left side."""
    left, _, right = text.partition(">")
    return (left + ">", True) if right.strip() == "off" else (text, False)


def _is(node: Any, kind: str) -> bool:
    return isinstance(node, Token) and node.type == kind


def _names_word(test: tuple[frozenset[str], bool]) -> bool:
    return not test[1] and all(tag.startswith("=") for tag in test[0])


def _subtrees(tree: Any, name: str) -> list[Any]:
    return [child for child in tree.children if isinstance(child, Tree) and child.data == name]


def _tests(nodes: list[Any], vocabulary: Vocabulary) -> tuple[Neighbour, int]:
    tests = [parse_test(node.children, vocabulary) for node in nodes]
    return tuple(test for test, _ in tests), sum(weight for _, weight in tests)


def _variable(node: Any, vocabulary: Vocabulary) -> tuple[str, Neighbour, int]:
    return str(node.children[0]), *_tests(node.children[1:], vocabulary)


def _slot(node: Any, vocabulary: Vocabulary) -> Slot:
    optional = node.data == "optional_slot"
    filler, *rest = (node.children[0] if optional else node).children
    if filler.data == "variable":
        name, test, weight = _variable(filler, vocabulary)
    elif all(token.type == "WORD" for token in filler.children):
        name, (test, weight) = "", _tests([filler], vocabulary)
    else:
        raise NotationError("a class needs a variable, as in B=FOOD", filler.children[0].start_pos)
    cases = rest[0].children if rest else []
    for case in cases:
        if case not in vocabulary.cases:
            cause = f"unknown case '{case}'; use one of {' '.join(vocabulary.cases)}"
            raise NotationError(cause, case.start_pos)
    return Slot(name, test, POS_WEIGHT + weight, frozenset(map(str, cases)), optional)


def _parts(tree: Any, vocabulary: Vocabulary) -> list[Part]:
    return list(_output(_subtrees(tree, "output")[0], vocabulary))


def _output(output: Any, vocabulary: Vocabulary) -> Iterator[Part]:
    for number, child in enumerate(output.children, 1):
        if isinstance(child, Tree):
            yield from (_part(t, vocabulary)._replace(group=number) for t in child.children)
        else:
            yield _part(child, vocabulary)


def _part(token: Any, vocabulary: Vocabulary) -> Part:
    if token.type == "FEATURE":
        if token[1:-1] not in vocabulary.marks:
            raise NotationError(unknown("feature", token[1:-1], vocabulary.marks), token.start_pos)
        return Part("feature", str(token[1:-1]))
    quoted, _, rest = token[1:].partition('"') if token[0] == '"' else ("", "", str(token))
    body, _, place = rest.partition("@")
    if place and place not in vocabulary.places:
        raise NotationError(unknown("place", place, vocabulary.places), token.start_pos)
    text, *tags = body.split(":")
    known = USES if token.type == "USE" else (*TAGS, *vocabulary.traits)
    for tag in tags:
        if tag not in known:
            raise NotationError(unknown("tag", tag, known), token.start_pos)
    kind = {"USE": "variable", "TEXT": "text", "PLACE": "place"}[token.type]
    return Part(kind, quoted or text, tuple(TAGS.get(tag, tag) for tag in tags), place)


def _check_variables(known: list[str], needed: list[str], parts: list[Part], text: str) -> None:
    used = [part.text for part in parts if part.kind == "variable"]
    for name in used:
        if name not in known:
            raise NotationError(f"{name} stands only right of '>'", text.find(name, text.find(">")))
    for name in needed:
        if name not in used:
            raise NotationError(f"{name} is missing right of '>', so its words would be lost")
        if known.count(name) > 1:
            raise NotationError(f"two slots are called {name}")
