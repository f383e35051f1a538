"""Running regression cases, and comparing a corpus with its last accepted output."""

import difflib
import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hanbridge.documents.decoding import read_lines
from hanbridge.documents.files import write_text
from hanbridge.errors import HanbridgeError
from hanbridge.quality.cases import Case, pair_of
from hanbridge.route import Route, Settings
from hanbridge.tables.rows import TABLES, USER, Row
from hanbridge.trace import Step

_FORMAT = {"format": 1}


@dataclass(frozen=True)
class Result:
    file: str
    line: int
    source: str
    output: str
    faults: list[str]

    def describe(self) -> str:
        return "\n  ".join([f"{self.file}:{self.line}: {self.source}", *self.faults])


class Runner:
    def __init__(self, tables: tuple[Path, ...] = (), glossaries: tuple[Path, ...] = ()) -> None:
        self._layers = tables, glossaries
        self._routes: dict[tuple[str, str | None], Route] = {}
        self._used: set[tuple[str, int]] = set()

    def run(self, case: Case) -> Result:
        output, _, failures = self._translate(case.source, case.pair, case.style)
        faults = [*failures, *case.faults(output)]
        shown = [f"got:      {output}", *faults] if faults else []
        return Result(case.file, case.line, case.source, output, shown)

    def compare(self, corpus: Path, pair: str, accept: bool) -> Iterator[Result]:
        """A result for each sentence. With `accept`, today's output becomes the accepted one."""
        record = corpus.with_name(corpus.stem + ".accepted.jsonl")
        accepted = _read_accepted(record)
        rows = [_FORMAT]
        for line, source in enumerate(read_lines(corpus, ("ja", "ko")), 1):
            if not source.strip():
                continue
            output, steps, failures = self._translate(source, pair or pair_of(source), None)
            now: dict[str, Any] = {
                "source": source,
                "output": output,
                "words": [_choice(s) for s in steps],
            }
            rows.append(now)
            before = accepted.get(source)
            changes = []
            if before is None:
                changes = [f"+ {output}", "not accepted yet"]
            elif before["output"] != output:
                changes = [f"- {before['output']}", f"+ {output}", *_blame(before["words"], steps)]
            yield Result(str(corpus), line, source, output, failures + ([] if accept else changes))
        if accept:
            write_text(record, "".join(json.dumps(r, ensure_ascii=False) + "\n" for r in rows))

    def unused_rows(self) -> list[Row]:
        """The user's rows that won nowhere; without any, those of the built-in tables."""
        lowest = USER if any(self._layers) else TABLES
        rows = {
            (row.file, row.line): row
            for pair in ("ja-ko", "ko-zh")
            if lowest == USER or (pair, None) in self._routes
            for row in self._route(pair, None).stages[0].tables.all_rows(lowest)
            if not row.off and not row.joins_only
        }
        return [rows[place] for place in sorted(rows.keys() - self._used)]

    def _route(self, pair: str, style: str | None) -> Route:
        if (pair, style) not in self._routes:
            source, target = pair.split("-")
            settings = Settings(source, target, *self._layers, style)
            self._routes[pair, style] = Route(settings)
        return self._routes[pair, style]

    def _translate(
        self, source: str, pair: str, style: str | None
    ) -> tuple[str, list[Step], list[str]]:
        route = self._route(pair, style)
        failures: list[str] = []
        output = route.translate(source, lambda _, cause: failures.append(cause))
        steps = [step for sentence in route.trace(source) for step in sentence.steps]
        self._used |= {(c.file, c.line) for step in steps for c in step.candidates if c.chosen}
        return output, steps, failures


def _choice(step: Step) -> str:
    return f"{step.surface} > {' ; '.join(c.target for c in step.candidates if c.chosen)}"


def _blame(before: list[str], steps: list[Step]) -> Iterator[str]:
    """The rows that now decide those words whose choice has changed."""
    matcher = difflib.SequenceMatcher(None, before, [_choice(step) for step in steps], False)
    for kind, old_start, old_end, start, end in matcher.get_opcodes():
        old = " ".join(before[old_start:old_end])
        for step in steps[start:end] if kind != "equal" else ():
            for row in step.candidates:
                if row.chosen and not (
                    row.target and f" {row.target}" in old and step.surface in old
                ):
                    yield f"{step.surface} > {row.target}  by {row.file}:{row.line}"


def _read_accepted(path: Path) -> dict[str, dict[str, Any]]:
    accepted = {}
    for number, line in enumerate(read_lines(path, encoding="utf-8") if path.exists() else (), 1):
        try:
            row: Any = json.loads(line) if line.strip() else _FORMAT
            if "format" not in row:
                accepted[row["source"]] = {"output": row["output"], "words": list(row["words"])}
            elif row != _FORMAT:
                raise HanbridgeError(f"{path}:{number}: this release reads format 1")
        except (ValueError, KeyError, TypeError):
            raise HanbridgeError(f"{path}:{number}: damaged; mend or delete this line") from None
    return accepted
