"""The Korean spellings that the Japanese-Korean rows give to katakana words."""

from functools import cache

from lexicons.derive import batches, ja_ko, japanese, sounds

BUDGET = 2.6


@cache
def korean_spellings() -> dict[str, str]:
    """Without spaces. The mined batch is left out, to keep its corpora out of this pair."""
    paths = [path for each in ("loans", "foreign_names") for path in ja_ko.lexicon.batches(each)]
    rows = [*batches.read(paths), *ja_ko.lexicon.written.values()]
    return {r.word: r.target.replace(" ", "") for r in rows if japanese.KATAKANA.fullmatch(r.word)}


def spells(words: list[str], key: str) -> bool:
    """Whether the Korean word can be a spelling of these Latin words."""
    return bool(sounds.rules("latin").match("".join(words), sounds.Vocabulary([key]), BUDGET))
