"""Reading Ehnd and Anemone user dictionaries, OmegaT glossaries and TBX."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from hanbridge.documents.decoding import decode
from hanbridge.documents.files import read_bytes
from hanbridge.documents.xmlfile import language_of, parse_xml
from hanbridge.errors import HanbridgeError
from hanbridge.lang.ko.pieces import DICTIONARY_ENDING
from hanbridge.languages import SCRIPTS
from hanbridge.tables.glossary import Term
from hanbridge.tables.layer import key_of
from hanbridge.tables.store import MAX_FILE_BYTES

FORMATS = ("ehnd", "omegat", "tbx")
_EHND_TAG = re.compile(r"#[A-Za-z]+\d*$")
_TBX_POS = {
    "noun": "noun",
    "propernoun": "name",
    "verb": "verb",
    "adjective": "adjective",
    "adverb": "adverb",
}


class Skipped(NamedTuple):
    place: str
    reason: str


def import_terms(
    path: Path, format: str | None, encoding: str | None
) -> tuple[list[Term], list[Skipped]]:
    """The terms of a file, and the rows that cannot be carried over."""
    data = read_bytes(path, MAX_FILE_BYTES[""])
    name = path.name.lower()
    if name.startswith(("prefilter", "postfilter")):
        raise HanbridgeError(f"{path}: a filter patches ezTrans's own output; it is no dictionary")
    if format == "tbx" or (not format and name.endswith((".tbx", ".xml"))):
        found = _tbx(parse_xml(data, str(path), encoding), path)
    else:
        text = decode(data, str(path), ("ja", "ko"), encoding)
        ehnd = name.startswith(("userdict", "anedic")) or re.search(r"(?m)(^|\t)//|#N\t", text)
        found = _tabbed(text, path, format == "ehnd" or bool(not format and ehnd))
    terms: dict[tuple[str, str], tuple[str, Term]] = {}
    skipped = []
    for place, term in found:
        reason = term if isinstance(term, str) else _refusal(term)
        if isinstance(term, Term) and not reason:
            first, _ = terms.setdefault((key_of(term.source), term.pos), (place, term))
            reason = "" if first == place else f"{term.source} was already given at {first}"
        if reason:
            skipped.append(Skipped(place, reason))
    return [term for _, term in terms.values()], skipped


def _refusal(term: Term) -> str:
    if not term.source:
        return "the source is empty"
    if not term.target:
        return "the target is empty"
    if not re.search(r"\w", term.source):
        return "the source is only symbols, which are not looked up in a glossary"
    if re.search(r"[。！？!?]\s*\w", term.source):
        return "the source is more than one sentence"
    return ""


def _tabbed(text: str, path: Path, ehnd: bool) -> Iterator[tuple[str, Term | str]]:
    for number, line in enumerate(text.split("\n"), 1):
        # A stray CR ends a row only if another row follows it.
        parts = line.split("\r")
        for row in parts if sum("\t" in part.strip() for part in parts) > 1 else ["".join(parts)]:
            row, _, comment = row.partition("//") if ehnd else (row, "", "")
            if not row.strip() or (not ehnd and row.startswith("#")):
                continue
            source, target, third, fourth, *_ = [*map(str.strip, row.split("\t")), "", "", ""]
            place = f"{path}:{number}"
            if "\t" not in row:
                yield place, "no tab between source and target"
            elif not ehnd:
                yield place, Term(source, target, note=third)
            else:
                person = "VHn" in fourth
                pos = "name" if person else "" if third in ("0", "2") else "noun"
                target = _EHND_TAG.sub("", target).strip()
                yield (
                    place,
                    Term(source, target, pos, "PERSON_NAME" if person else "", comment.strip()),
                )


def _tbx(root: Element, path: Path) -> Iterator[tuple[str, Term | str]]:
    entries = [element for element in root.iter() if element.tag in ("termEntry", "conceptEntry")]
    if root.tag not in ("martif", "tbx"):
        raise HanbridgeError(f"{path}:1: not TBX: the root is <{root.tag}>, not <martif>")
    for number, entry in enumerate(entries, 1):
        words = {
            language_of(section): [
                "".join(term.itertext()).strip() for term in section.iter("term")
            ]
            for section in entry
            if section.tag in ("langSet", "langSec")
        }
        notes = {
            e.get("type", e.tag): (e.text or "").strip()
            for e in entry.iter()
            if e.tag in ("note", "termNote", "descrip")
        }
        pos = _TBX_POS.get(notes.get("partOfSpeech", "").lower(), "")
        note = notes.get("note") or notes.get("definition", "")
        pairs = [(a, b) for a, b in (("ja", "ko"), ("ko", "zh")) if words.get(a) and words.get(b)]
        place = f"{path}: entry {number}"
        if not pairs:
            yield place, "it has neither Japanese with Korean nor Korean with Chinese"
        for source, target in pairs:
            usable = (
                pos not in ("verb", "adjective")
                or not SCRIPTS["ko"].search(words[target][0])
                or words[target][0].endswith(DICTIONARY_ENDING)
            )
            for word in words[source]:
                yield (
                    place,
                    Term(
                        word,
                        words[target][0],
                        pos if usable else "",
                        notes.get("semanticClass", ""),
                        note,
                    ),
                )
