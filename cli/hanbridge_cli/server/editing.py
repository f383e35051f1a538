"""Saving a term or a regression case into the user's folder, keeping all else in the file."""

import codecs
import json
import re
import threading
from pathlib import Path

from hanbridge.documents.decoding import decode
from hanbridge.documents.files import read_bytes, write_text
from hanbridge.documents.sheets import find_delimiter
from hanbridge.errors import Fault, HanbridgeError, TableError
from hanbridge.exchange.exporting import sheet_lines
from hanbridge.tables.compiler import compile_files
from hanbridge.tables.glossary import HEADER, Term, read_terms
from hanbridge.tables.layer import key_of
from hanbridge.tables.store import MAX_FILE_BYTES, Tables
from hanbridge.tables.yamlfile import YamlFile
from hanbridge_cli.server.live import GLOSSARY

CASES = "cases.yaml"
_lock = threading.Lock()


class _File:
    """A text file as lines, which is written back with its own line ends and byte-order mark."""

    def __init__(self, path: Path, new: str, languages: list[str]) -> None:
        self.path = path
        data = read_bytes(path, MAX_FILE_BYTES[""]) if path.exists() else b""
        text = decode(data, str(path), languages)
        text = text if text.strip() else new
        self._mark = "\ufeff" * data.startswith(codecs.BOM_UTF8)
        self._end = "\r\n" if "\r\n" in text else "\n"
        self.lines = re.split(r"\r\n|\r|\n", text.rstrip("\r\n"))

    @property
    def text(self) -> str:
        return "".join(line + self._end for line in self.lines)

    def save(self) -> None:
        write_text(self.path, self._mark + self.text)


def save_term(folder: Path, term: Term, tables: Tables) -> Path:
    """Change the term's row if it has one, and else add it at the end."""
    if not (term.source.strip() and term.target.strip()):
        raise HanbridgeError("a term needs a source and a target")
    with _lock:
        file = _File(folder / GLOSSARY, "# format: 1\n" + "\t".join(HEADER), tables.pair.split("-"))
        name, names = str(file.path), tables.section("glossary")
        faults: list[Fault] = []
        # A probe row shows the columns even of a glossary that has no term yet.
        delimiter = find_delimiter(file.text, "\t,;")
        probe = (file.text + delimiter.join("?" * 20)).encode()
        *placed, last = read_terms(name, probe, tables.pair, names, faults)
        same = (p for p in placed if key_of(p.term.source) == key_of(term.source))
        old = next((p.row for p in same if not term.pos or p.term.pos in ("", term.pos)), None)
        cells = list(old.cells) if old else []
        for field, value in zip(HEADER, term, strict=True):
            if value and field in last.columns:
                cells += [""] * (last.columns[field] + 1 - len(cells))
                cells[last.columns[field]] = value
        at, count = (old.line - 1, len(old.raw.splitlines())) if old else (len(file.lines), 0)
        file.lines[at : at + count] = [next(sheet_lines([cells], delimiter)).rstrip("\n")]
        compiled = compile_files({name: file.text.encode()}, tables.pair, tables.sections)
        if compiled.faults:
            raise TableError(compiled.faults)
        file.save()
    return file.path


def save_case(folder: Path, source: str, right: str) -> Path:
    """Add a case after the last one, or change the answer of the case with this source."""
    if not (source.strip() and right.strip()):
        raise HanbridgeError("a case needs a source and its right translation")
    quoted = [json.dumps(text, ensure_ascii=False) for text in (source, right)]
    with _lock:
        file = _File(folder / CASES, "format: 1", ["ja", "ko"])
        pairs = YamlFile(str(file.path), file.text).root.pairs()
        index = next((n for n, (key, _) in enumerate(pairs) if key.value == "cases"), None)
        indent, at, count = "  ", len(file.lines) + 1, 0
        if index is None:
            file.lines.append("cases:")
        else:
            key, cases = pairs[index]
            at = pairs[index + 1][0].line - 1 if index + 1 < len(pairs) else len(file.lines)
            if not cases.value:
                file.lines[key.line - 1] = re.sub(r"\[\s*\]", "", file.lines[key.line - 1]).rstrip()
            for case in cases.value if isinstance(cases.value, list) else ():
                line = file.lines[case.line - 1]
                indent = line[: len(line) - len(line.lstrip())]
                fields = {str(k.value): v.value for k, v in case.pairs()}
                if (
                    fields.keys() == {"source", "right"}
                    and fields["source"] == source
                    and line.endswith("}")
                ):
                    at, count = case.line - 1, 1
        file.lines[at : at + count] = [f"{indent}- {{source: {quoted[0]}, right: {quoted[1]}}}"]
        YamlFile(str(file.path), file.text)  # never save what would not load
        file.save()
    return file.path
