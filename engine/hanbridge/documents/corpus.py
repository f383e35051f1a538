"""Reading parallel text."""

from collections.abc import Sequence
from pathlib import Path

from hanbridge.documents.decoding import read_lines
from hanbridge.errors import HanbridgeError


def read_parallel(
    source: Path,
    target: Path,
    source_languages: Sequence[str],
    target_languages: Sequence[str],
    encoding: str | None = None,
) -> tuple[list[str], list[str]]:
    """The lines of two files that translate each other line for line."""
    sources = read_lines(source, source_languages, encoding)
    targets = read_lines(target, target_languages, encoding)
    if len(sources) != len(targets):
        raise HanbridgeError(
            f"{source} has {len(sources)} lines but {target} has {len(targets)}; "
            "they must match line for line"
        )
    if not sources:
        raise HanbridgeError(f"{source}: the file is empty")
    return sources, targets
