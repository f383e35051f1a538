"""Countries, regions, cities, languages, currencies and units from locale data."""

import re
from collections.abc import Iterator

from lexicons.derive import hangul, japanese, locale_data
from lexicons.derive.batches import Row
from lexicons.derive.ja_ko import lexicon

ORIGIN = "names paired by their code; Unicode CLDR (Unicode licence), iso-codes (LGPL-2.1+)"
# A katakana name, perhaps with a word in kanji on either side; kanji alone are too ambiguous.
KEY = re.compile("[東西南北中央古代]*[ァ-ヴ][ァ-ヴー・]{2,}[一-鿿]*")
DIVISIONS = ("州주", "県주", "県현")


def rows() -> Iterator[Row]:
    words = {kana for word in japanese.jmdict() for kana in word.kana}
    people = {k for name in japanese.jmnedict() if "place" not in name.types for k in name.kana}
    for key, pos, target, semantic_class in locale_data.pairs("ja", "ko"):
        if not KEY.fullmatch(key) or key.endswith("・") or not hangul.WORD.match(target):
            continue
        if semantic_class in ("REGION", "CITY"):
            bare = japanese.KATAKANA.fullmatch(key)
            # Either both sides name the kind of division (州, 주) or neither does.
            stem, _, kind = target.rpartition(" ")
            if bare and (key in words or key in people or stem):
                continue
            if semantic_class == "REGION" and bare and re.search("[주현도구군시]$", target):
                continue
            if not bare and not re.search("[주현도구군시방역섬]$", target):
                continue
            if len(kind) == 1:
                target = stem + kind  # attached since the 2017 spelling rules
            # The name without its division is worth a row too: ハリスコ from ハリスコ州.
            name = key[:-1]
            unclaimed = name not in words and name not in people and " " not in target
            if (
                key[-1] + target[-1] in DIVISIONS
                and unclaimed
                and japanese.KATAKANA.fullmatch(name)
            ):
                key_only = "|".join((name, name.replace("・", "")))
                yield Row(key_only, pos, target[:-1], semantic_class)
        elif semantic_class == "LANGUAGE" and not target.endswith("어"):
            continue
        yield Row("|".join((key, key.replace("・", ""))), pos, target, semantic_class)


def main() -> None:
    lexicon.write("locales", ORIGIN, rows())


if __name__ == "__main__":
    main()
