"""Reading a lexicon: a TSV file with a header, one word a line."""

from collections.abc import Iterator

from hanbridge.errors import Fault, NotationError, unknown
from hanbridge.languages import SCRIPTS
from hanbridge.tables import values
from hanbridge.tables.rows import Row
from hanbridge.tables.schema import format_version
from hanbridge.tables.vocabulary import Vocabulary

HEADER = ("word", "reading", "pos", "target", "class", *values.COLUMNS, "particles", "note")


def is_lexicon(text: str) -> bool:
    """Whether a TSV file has a lexicon's header. Any other is a glossary."""
    lines = (line for line in text[:10_000].splitlines() if line.strip() and line[0] != "#")
    header = {cell.strip().lower() for cell in next(lines, "").split("\t")} - {""}
    # In a file that states its format, an unknown column is a slip and not someone's remarks.
    return {"word", "target"} <= header and (header <= set(HEADER) or "# format:" in text[:200])


def lexicon_rows(
    name: str, text: str, pair: str, vocabulary: Vocabulary, faults: list[Fault]
) -> Iterator[Row]:
    """The rows of a lexicon, one for each spelling. Faults are added to `faults`."""
    header: list[str] = []
    other_script = SCRIPTS["ko" if pair == "ja-ko" else "ja"]  # a folder may serve both pairs
    for number, line in enumerate(text.splitlines(), 1):
        cells = [cell.strip() for cell in line.split("\t")]
        try:
            if line.startswith("# format:"):
                format_version(cells[0].removeprefix("# format:").strip(), vocabulary)
            if line.startswith("#") or not any(cells):
                continue
            if not header:
                header = _header(cells)
            elif not other_script.search(cells[min(header.index("word"), len(cells) - 1)]):
                yield from _rows(header, cells, name, number, vocabulary)
        except NotationError as error:
            column = sum(len(cell) + 1 for cell in line.split("\t")[: error.offset]) + 1
            faults.append(Fault(name, number, column, str(error), line))
            if not header:
                return


def _header(cells: list[str]) -> list[str]:
    header = [cell.lower() for cell in cells]
    while not header[-1]:
        header.pop()
    for index, name in enumerate(header):
        if name not in HEADER:
            raise NotationError(unknown("column", name, HEADER), index)
        if name in header[:index]:
            raise NotationError(f"the column '{name}' stands twice", index)
    return header


def _rows(
    header: list[str], cells: list[str], name: str, line: int, vocabulary: Vocabulary
) -> list[Row]:
    """A NotationError from here has the index of the cell as its offset."""
    if any(cells[len(header) :]):
        raise NotationError(f"more cells than the header's {len(header)}", len(header))
    cell = {key: value for key, value in zip(header, cells, strict=False) if value}
    key = "word"
    try:
        words = values.spellings(cell.get(key, ""), vocabulary)
        pos = values.part_of_speech(cell.get(key := "pos", ""), vocabulary)
        semantic_class = values.semantic_class(cell.get(key := "class", ""), vocabulary)
        if (key := "target") not in cell:
            raise NotationError("the target is empty")
        target = values.target(cell[key], vocabulary, pos)
        particles = values.particles(cell[key], vocabulary) if (key := "particles") in cell else ()
        columns = []
        for key in values.COLUMNS:
            if key in cell:
                columns.append((key, values.target(cell[key], vocabulary, key)))
    except NotationError as error:
        raise NotationError(str(error), header.index(key)) from None
    rest = (semantic_class, cell.get("reading", ""), tuple(columns), particles)
    return [Row(word, pos, target, name, line, *rest) for word in words]
