"""Countries, regions, cities, languages, currencies and units from locale data."""

from collections.abc import Iterator

from lexicons.derive import chinese, korean, locale_data
from lexicons.derive.batches import Row
from lexicons.derive.files import data_map
from lexicons.derive.ko_zh import fallback, lexicon

ORIGIN = "names paired by their code; Unicode CLDR (Unicode licence), iso-codes (LGPL-2.1+)"
NOT_A_STEM = ("大区", "地区", "自治区", "行政区", "教区", "自治市", "部省", "部区", "部州")
DISTINCTIVE = 4  # syllables; a shorter name must not be a known word or person too


def _free(name: str) -> bool:
    taken = name in korean.nouns() or name in korean.people() or fallback.looks_korean(name)
    return len(name) >= DISTINCTIVE or (not taken and (len(name) > 2 or name in korean.places()))


def rows() -> Iterator[Row]:
    divisions = data_map("divisions.tsv")
    for spaced, pos, name, semantic_class in locale_data.pairs("ko", "zh_CN"):
        key, target = spaced.replace(" ", ""), chinese.simplified(name)
        if semantic_class == "LANGUAGE" and not key.endswith("어"):
            continue
        if semantic_class == "REGION":
            divided = key[-1:] in divisions and target[-1:] in divisions.values()
            whole = len(target) > 2 and not target.endswith(NOT_A_STEM)
            if divided and whole and _free(key[:-1]) and key[:-1] in korean.places():
                yield Row(key[:-1], pos, target[:-1], semantic_class)
        if _free(key):
            yield Row(key, pos, target, semantic_class)


def main() -> None:
    lexicon.write("locales", ORIGIN, rows())


if __name__ == "__main__":
    main()
