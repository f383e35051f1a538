"""Running `translate` over its inputs: where each goes, and in which language it is."""

import contextlib
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from io import BufferedReader, BytesIO
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from hanbridge.documents.decoding import stream_lines
from hanbridge.documents.document import (
    Lines,
    format_of,
    one_by_one,
    sample_of,
    translate_file,
    translate_stream,
)
from hanbridge.documents.files import open_bytes, read_limited, write_atomically
from hanbridge.documents.job import MAX_DOCUMENT_BYTES, Job
from hanbridge.errors import HanbridgeError, TableError
from hanbridge.route import Route
from hanbridge_cli.options import Setup
from hanbridge_cli.printing import progress, warn


@dataclass
class Batch:
    make_route: Callable[[str], Route]
    setup: Setup
    format: str | None
    encoding: str | None
    columns: tuple[str, ...]
    processes: int
    failed: bool = False
    _routes: dict[str | None, Route] = field(default_factory=dict)

    def files(self, paths: Sequence[Path], output: Path | None, overwrite: bool) -> None:
        if output is None:
            for path in paths:
                with open_bytes(path) as source:
                    self.stream(source, str(path), None, format_of(path))
            return
        goals = _goals(paths, output)
        inputs = {path.resolve() for path in goals}
        for goal in goals.values():
            if goal.resolve() in inputs and not overwrite:
                raise HanbridgeError(f"{goal}: this is an input; add --overwrite to replace it")
        for path, goal in progress(list(goals.items()), "Translating"):
            try:
                self._file(path, goal, goal != output)
            except TableError:
                raise
            except HanbridgeError as error:  # the other files are still worth having
                self._warn(str(error))

    def _file(self, path: Path, goal: Path, make_folder: bool) -> None:
        with open_bytes(path) as source:
            if not source.seekable():
                self.stream(source, str(path), goal, format_of(path))
                return
            job = self._job(source, str(path), self.format or format_of(path) or "text")
        if make_folder:
            goal.parent.mkdir(parents=True, exist_ok=True)
        translate_file(path, goal, job, self.format, self.encoding, self._lines, True)

    def stream(
        self, source: BufferedReader, name: str, output: Path | None, format: str | None = None
    ) -> None:
        format = self.format or format or "text"
        if format == "xlsx" and not output and sys.stdout.isatty():
            raise HanbridgeError(f"{name}: xlsx cannot be shown; name a file with -o")
        sink = write_atomically(output) if output else contextlib.nullcontext(sys.stdout.buffer)
        with sink as out:
            if format == "text" and not source.seekable() and not self.setup.source_for(""):
                self._filter(source, name, out)
                return
            if format != "text" and not source.seekable():
                source = BufferedReader(BytesIO(read_limited(source, name, MAX_DOCUMENT_BYTES)))
            job = self._job(source, name, format)
            translate_stream(source, out, job, format, self.encoding, self._lines)

    def _filter(self, source: BufferedReader, name: str, out: BinaryIO) -> None:
        """A pipe cannot be read ahead, so its first line with any script shows the language."""
        out.write(b"\xef\xbb\xbf" * source.peek(3).startswith(b"\xef\xbb\xbf"))
        lines = stream_lines(source, name, self.setup.languages, self.encoding)
        for passed, line in enumerate(lines):
            rest: Iterable[str] = [line]
            if self.setup.source_for(line):
                job = Job(self._route(line), name, self._warn)
                rest = self._lines(chain([""] * passed, [line], lines), job)
            for text in rest:
                out.write(text.encode())
                out.flush()

    def _job(self, source: BufferedReader, name: str, format: str) -> Job:
        sample = ""
        if not self.setup.source_for(""):
            sample = sample_of(source, name, format, self.setup.languages, self.encoding)
        return Job(self._route(sample), name, self._warn, self.columns)

    def _route(self, sample: str) -> Route:
        language = self.setup.source_for(sample)
        if language not in self._routes:
            self._routes[language] = self.make_route(sample)
        return self._routes[language]

    @property
    def _lines(self) -> Lines:
        if self.processes == 1:
            return one_by_one
        from hanbridge.documents.parallel import in_processes

        return partial(in_processes, processes=self.processes)

    def _warn(self, message: str) -> None:
        self.failed = True
        warn(message)


def _goals(paths: Sequence[Path], output: Path) -> dict[Path, Path]:
    """The output file of each input file."""
    if len(paths) == 1 and not paths[0].is_dir() and not output.is_dir():
        return {paths[0]: output}
    goals: dict[Path, Path] = {}
    taken: dict[Path, Path] = {}
    for path in paths:
        for file, relative in (
            _documents(path, output) if path.is_dir() else [(path, Path(path.name))]
        ):
            if taken.setdefault(output / relative, file) != file:
                raise HanbridgeError(
                    f"{taken[output / relative]} and {file} would both become {output / relative}"
                )
            goals[file] = output / relative
    if not goals:
        raise HanbridgeError(f"{paths[0]}: it holds no file in a known format")
    return goals


def _documents(folder: Path, output: Path) -> Iterator[tuple[Path, Path]]:
    inner_output = output.resolve() != folder.resolve() and output.resolve().is_relative_to(
        folder.resolve()
    )
    for file in sorted(folder.rglob("*")):
        relative = file.relative_to(folder)
        hidden = any(part.startswith((".", "~$")) for part in relative.parts)
        if (
            hidden
            or not file.is_file()
            or (inner_output and file.resolve().is_relative_to(output.resolve()))
        ):
            continue
        if format_of(file):
            yield file, relative
        else:
            warn(f"{file}: skipped, since its extension names no format")
