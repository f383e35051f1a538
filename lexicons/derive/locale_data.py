"""Names that CLDR and iso-codes give in two languages under one code."""

import gettext
import json
from collections.abc import Iterator
from xml.etree import ElementTree

from lexicons.derive.files import SHARE, data_rows

ISO_LISTS = (("3166-1", "name", "COUNTRY"), ("3166-2", "name", "REGION"))


def _cldr(folder: str, language: str, path: str, child: str) -> dict[str, str]:
    root = ElementTree.parse(SHARE / f"unicode/cldr/common/{folder}/{language}.xml")
    return {
        element.attrib["type"]: element.findtext(child) or ""
        for element in root.iterfind(path)
        if "alt" not in element.attrib
    }


def pairs(source: str, target: str) -> Iterator[tuple[str, str, str, str]]:
    """Name in the source locale, part of speech, name in the target locale, and class."""
    for folder, path, child, pos, semantic_class in data_rows("cldr-lists.tsv"):
        keys, targets = (
            _cldr(folder, language.partition("_")[0], path, child) for language in (source, target)
        )
        yield from ((keys[c], pos, targets[c], semantic_class) for c in keys if c in targets)
    for standard, field, semantic_class in ISO_LISTS:
        text = (SHARE / f"iso-codes/json/iso_{standard}.json").read_text(encoding="utf-8")
        to_source, to_target = (
            gettext.translation(f"iso_{standard}", SHARE / "locale", [language]).gettext
            for language in (source, target)
        )
        for entry in json.loads(text)[standard]:
            yield to_source(entry[field]), "name", to_target(entry[field]), semantic_class
