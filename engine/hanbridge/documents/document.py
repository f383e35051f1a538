"""Translating a whole document or file, in whichever format."""

import codecs
import importlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from io import BufferedReader
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from hanbridge.documents.decoding import decode, stream_lines
from hanbridge.documents.files import open_bytes, read_limited, write_atomically
from hanbridge.documents.job import MAX_DOCUMENT_BYTES, Job
from hanbridge.errors import HanbridgeError, unknown
from hanbridge.languages import detect

# Each format's module and function, and its extensions.
FORMATS = {
    "text": ("", (".txt", ".text")),
    "srt": ("subtitles.translate_srt", (".srt",)),
    "ass": ("subtitles.translate_ass", (".ass", ".ssa")),
    "vtt": ("subtitles.translate_vtt", (".vtt",)),
    "html": ("web.translate_html", (".html", ".htm", ".xhtml")),
    "markdown": ("markdown.translate_markdown", (".md", ".markdown")),
    "po": ("gettext.translate_po", (".po", ".pot")),
    "json": ("json_values.translate_json", (".json",)),
    "csv": ("delimited.translate_csv", (".csv",)),
    "tsv": ("delimited.translate_tsv", (".tsv",)),
    "xlsx": ("workbook.translate_xlsx", (".xlsx", ".xlsm")),
}
_SAMPLE_LINES = 50
Lines = Callable[[Iterable[str], Job], Iterable[str]]


def format_of(path: Path) -> str | None:
    suffix = path.suffix.lower()
    return next((name for name, (_, suffixes) in FORMATS.items() if suffix in suffixes), None)


def _handler(format: str) -> Callable[..., str | bytes]:
    if format not in FORMATS:
        raise HanbridgeError(unknown("format", format, FORMATS))
    module, _, function = FORMATS[format][0].partition(".")
    found = importlib.import_module(f"hanbridge.documents.formats.{module}")
    handler: Callable[..., str | bytes] = getattr(found, function)
    return handler


def translate_document(text: str, format: str, job: Job) -> str:
    if format == "text":
        return job.text(text, 1)
    if format == "xlsx":
        raise HanbridgeError("xlsx is not text; give it as a file")
    if len(text) > MAX_DOCUMENT_BYTES:
        raise job.fault(None, f"larger than the limit of {MAX_DOCUMENT_BYTES // 1_000_000} MB")
    body = text.removeprefix("\ufeff")
    return text[: len(text) - len(body)] + str(_handler(format)(body, job))


def sample_of(
    source: BufferedReader, name: str, format: str, languages: Sequence[str], encoding: str | None
) -> str:
    """Enough of a file's text to tell its language. The file is wound back."""
    start = source.tell()
    if format == "xlsx":
        from hanbridge.documents.sheets import workbook_sheets

        sheets = workbook_sheets(read_limited(source, name, MAX_DOCUMENT_BYTES), name)
        # The source is taken to stand left of any translation.
        cells = (next(filter(detect, row), "") for sheet in sheets for row in sheet.rows)
        sample = "\n".join(islice(cells, _SAMPLE_LINES))
    else:
        lines: Iterable[str] = stream_lines(source, name, languages, encoding)
        if format == "json":
            lines = (re.sub(r"\\u([0-9a-fA-F]{4})", lambda m: chr(int(m[1], 16)), x) for x in lines)
        elif format == "po":
            lines = (line for line in lines if line.startswith("msgid"))
        elif format in ("csv", "tsv"):
            lines = (next(filter(detect, re.split("[,;\t]", line)), "") for line in lines)
        sample = "".join(islice(filter(detect, lines), _SAMPLE_LINES))
    source.seek(start)
    return sample


def one_by_one(lines: Iterable[str], job: Job) -> Iterator[str]:
    for number, line in enumerate(lines, 1):
        yield job.text(line, number)


def translate_stream(
    source: BufferedReader,
    output: BinaryIO,
    job: Job,
    format: str,
    encoding: str | None,
    translate_lines: Lines = one_by_one,
) -> None:
    """Write UTF-8, with a byte-order mark if the input was UTF-8 with one."""
    if job.columns and format not in ("csv", "tsv", "xlsx"):
        raise job.fault(None, "only csv, tsv and xlsx have columns to choose")
    languages = [job.route.settings.source]
    mark = codecs.BOM_UTF8 if source.peek(3).startswith(codecs.BOM_UTF8) else b""
    if format == "text":
        output.write(mark)
        interactive = not source.seekable()
        for line in translate_lines(stream_lines(source, job.name, languages, encoding), job):
            output.write(line.encode())
            if interactive:
                output.flush()
        return
    data = read_limited(source, job.name, MAX_DOCUMENT_BYTES)
    result = data if format == "xlsx" else decode(data, job.name, languages, encoding)
    result = _handler(format)(result, job)
    output.write(result if isinstance(result, bytes) else mark + result.encode())


def translate_file(
    path: Path,
    output: Path,
    job: Job,
    format: str | None,
    encoding: str | None,
    translate_lines: Lines = one_by_one,
    overwrite_input: bool = False,
) -> None:
    with open_bytes(path) as source:
        if not overwrite_input and output.exists() and output.samefile(path):
            raise HanbridgeError(f"{output}: this is the input; choose another output")
        with write_atomically(output) as file:
            chosen = format or format_of(path) or "text"
            translate_stream(source, file, job, chosen, encoding, translate_lines)
            source.close()  # Windows cannot replace a file that is open
