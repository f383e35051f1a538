"""Reading parallel text: two files, a TSV, `source ||| target` lines, or TMX."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from hanbridge.documents.decoding import read_lines
from hanbridge.documents.files import read_bytes
from hanbridge.documents.job import MAX_DOCUMENT_BYTES
from hanbridge.documents.xmlfile import language_of, parse_xml
from hanbridge.errors import HanbridgeError

_TMX_CODES = ("bpt", "ept", "it", "ph", "ut")  # they hold the original's markup, not its text


class Corpus(NamedTuple):
    name: str
    pairs: list[tuple[str, str]]


def read_corpus(
    source: Path, target: Path | None, languages: Sequence[str], encoding: str | None = None
) -> Corpus:
    """`languages` are those of the source and of the target."""
    languages = [language[:2] for language in languages]
    if target is not None:
        sources = read_lines(source, languages[:1], encoding)
        targets = read_lines(target, languages[1:], encoding)
        if len(sources) != len(targets):
            raise HanbridgeError(
                f"{source} has {len(sources)} lines but {target} has {len(targets)}; "
                "they must match line for line"
            )
        pairs = list(zip(sources, targets, strict=True))
    elif source.suffix.lower() == ".tmx":
        pairs = _tmx(source, languages, encoding)
    else:
        pairs = _joined(source, read_lines(source, languages, encoding))
    if not pairs:
        raise HanbridgeError(f"{source}: the file is empty")
    return Corpus(str(source), pairs)


def _joined(path: Path, lines: list[str]) -> list[tuple[str, str]]:
    bars = sum("|||" in line for line in lines) > sum("\t" in line for line in lines)
    pairs = []
    for number, line in enumerate(lines, 1):
        cells = line.split("|||" if bars else "\t")
        if len(cells) < 2 and line.strip():
            raise HanbridgeError(
                f"{path}:{number}: no {'|||' if bars else 'tab'} between source and target; "
                "for two parallel files, name both"
            )
        pairs.append((cells[0].strip(), "".join(cells[1:2]).strip()))
    return pairs


def _tmx(path: Path, languages: Sequence[str], encoding: str | None) -> list[tuple[str, str]]:
    pairs = []
    for unit in parse_xml(read_bytes(path, MAX_DOCUMENT_BYTES), str(path), encoding).iter("tu"):
        texts = {language_of(v): _text(seg) for v in unit.iter("tuv") for seg in v.iter("seg")}
        pairs.append((texts.get(languages[0], ""), texts.get(languages[1], "")))
    if not any(all(pair) for pair in pairs):
        raise HanbridgeError(f"{path}: no unit has both {languages[0]} and {languages[1]}")
    return pairs


def _text(segment: Element) -> str:
    for code in [element for element in segment.iter() if element.tag in _TMX_CODES]:
        code.text = ""
    return " ".join("".join(segment.itertext()).split())
