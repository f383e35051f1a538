"""What the methods for words in kanji share: readings, Korean look-up and the shape of a row."""

import itertools
from functools import cache

import yaml

from lexicons.derive import hangul, hanja, japanese, korean
from lexicons.derive.batches import Row, usual_classes
from lexicons.derive.files import ROOT, data_map, data_words
from lexicons.derive.ja_ko import lexicon

MAX_SPELLINGS = 200
NUMERALS = "〇一二三四五六七八九十百千万億兆数何"


@cache
def table() -> dict[str, list[str]]:
    """The character table: traditional form, then readings."""
    text = (ROOT / "tables/ckct.yaml").read_text(encoding="utf-8")
    return {key: value.split() for key, value in yaml.safe_load(text)["characters"].items()}


def default_reading(word: str) -> str:
    """The Sino-Korean reading character by character, or nothing if one is unknown."""
    if not all(each in table() for each in word):
        return ""
    return hangul.word_initial("".join(table()[each][1] for each in word))


def traditional_spellings(word: str) -> list[str]:
    forms = (
        dict.fromkeys(
            [*table().get(each, [])[:1], *hanja.opencc("JPShinjitaiCharacters").get(each, []), each]
        )
        for each in word
    )
    return ["".join(each) for each in itertools.islice(itertools.product(*forms), MAX_SPELLINGS)]


def korean_word(word: str) -> str:
    """The Korean word written with the same characters, if libhangul has one."""
    readings = [r for each in traditional_spellings(word) for r in hanja.libhangul().get(each, [])]
    # The list also holds North Korean spellings, which ignore the initial sound law.
    southern = [each for each in readings if hangul.word_initial(each) == each]
    usual = default_reading(word)
    return max(
        southern,
        key=lambda each: (each in korean.glosses(), each in korean.nouns(), each == usual),
        default="",
    )


def overruled(key: str, target: str) -> bool:
    """Whether the written rows translate some run of its parts otherwise (裁判所 is 법원)."""
    edges = [0, *itertools.accumulate(len(part) for part, _ in japanese.tokens(key))]
    letters = target.replace(" ", "")
    for start, end in itertools.combinations(edges, 2):
        part = lexicon.written.get(key[start:end]) if 1 < end - start < len(key) else None
        if part and part.target.replace(" ", "") != hangul.word_initial(letters[start:end]):
            return True
    return False


def spaced(key: str, target: str) -> str:
    """Put spaces between the words of a compound, unless the dictionary writes it solid."""
    if target in korean.glosses():
        return target
    parts = [part for part, _ in japanese.tokens(key)]
    words = [""]
    start = 0
    for index, part in enumerate(parts):
        free = len(part) > 1 and part not in _bound_words()
        # After a single character there is no telling whether it was a prefix or a suffix.
        if free and index and len(parts[index - 1]) > 1:
            words.append("")
        words[-1] += target[start : start + len(part)]
        start += len(part)
    return " ".join(map(hangul.word_initial, words))


@cache
def _bound_words() -> set[str]:
    return {key for key in data_map("sino-suffixes.tsv") if len(key) > 1}


def unfold(spelling: str) -> str:
    """Write out the repetition mark 々."""
    return "".join(spelling[i - 1] if c == "々" and i else c for i, c in enumerate(spelling))


@cache
def _unusable_tags() -> list[str]:
    return sorted(data_words("unusable-tags.txt"))


def usable(word: japanese.Word) -> bool:
    """Whether an entry is a noun or な word in present-day use."""
    return word.tagged("noun (common)", "keiyodoshi") and not word.tagged(*_unusable_tags())


def row(spellings: list[str], target: str, word: japanese.Word, semantic_class: str = "") -> Row:
    key = spellings[0]
    verb = "-하다" if word.tagged("aux. verb suru") else ""
    adjective = ""
    if word.tagged("keiyodoshi"):
        takes_hada = target + "하다" in korean.glosses() or target + "하" in korean.adjectives()
        adjective = "-하다" if takes_hada or target in korean.roots() else "-이다"
    pos = "noun" if word.tagged("noun (common)") and not key.endswith("的") else "adjectival"
    if key.endswith("的") and adjective:
        adjective = "-이다"
    elif not adjective:
        pos = "noun"
    if pos == "noun":
        semantic_class = japanese.juman_classes().get(key) or semantic_class
        semantic_class = semantic_class or ("ACTION" if verb else class_by_ending(key))
    return Row("|".join(spellings), pos, target, semantic_class, verb, adjective)


@cache
def _classes_by_ending() -> dict[str, str]:
    return usual_classes(
        (row.word[-1], row.semantic_class)
        for row in lexicon.written.values()
        if row.pos == "noun" and row.semantic_class and not row.verb and len(row.word) > 1
    )


def class_by_ending(word: str) -> str:
    """The class that written nouns ending in the same character nearly always have."""
    return _classes_by_ending().get(word[-1], "")
