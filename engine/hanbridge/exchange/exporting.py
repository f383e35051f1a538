"""Writing terms as TSV, CSV and TBX."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from xml.etree import ElementTree

from hanbridge.tables.glossary import FORMULA, HEADER, Term

FORMATS = ("tsv", "csv", "tbx")
_TBX_POS = {
    "noun": "noun",
    "name": "properNoun",
    "verb": "verb",
    "adjective": "adjective",
    "adverb": "adverb",
}


def sheet_lines(rows: Iterable[Sequence[str]], delimiter: str = "\t") -> Iterator[str]:
    """A cell that a spreadsheet would run, or that we would take for a comment, gets a ' first."""
    for row in rows:
        cells = [" ".join(cell.split()) for cell in row]
        buffer = io.StringIO()
        writer = csv.writer(buffer, delimiter=delimiter, lineterminator="\n")
        writer.writerow("'" + cell if FORMULA.match(cell) else cell for cell in cells)
        yield buffer.getvalue()


def glossary_text(terms: Iterable[Term], delimiter: str = "\t") -> str:
    return "".join(sheet_lines([HEADER, *terms], delimiter))


def export(terms: Iterable[Term], format: str, languages: Sequence[str]) -> str:
    if format == "tbx":
        return _tbx(terms, languages)
    # Without the mark, Excel reads a CSV file in the system's code page.
    return glossary_text(terms) if format == "tsv" else "\ufeff" + glossary_text(terms, ",")


def _tbx(terms: Iterable[Term], languages: Sequence[str]) -> str:
    add = ElementTree.SubElement
    root = ElementTree.Element("martif", {"type": "TBX", "xml:lang": languages[0]})
    add(add(add(add(root, "martifHeader"), "fileDesc"), "sourceDesc"), "p").text = "hanbridge"
    body = add(add(root, "text"), "body")
    for number, term in enumerate(terms, 1):
        entry = add(body, "termEntry", id=f"t{number}")
        if term.semantic_class:
            add(entry, "descrip", type="semanticClass").text = term.semantic_class
        if term.note:
            add(entry, "note").text = term.note
        for code, word in zip(languages, term[:2], strict=True):
            group = add(add(entry, "langSet", {"xml:lang": code}), "tig")
            add(group, "term").text = word
            if term.pos in _TBX_POS:
                add(group, "termNote", type="partOfSpeech").text = _TBX_POS[term.pos]
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'
