"""Reading and replacing files, with errors that name the file."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from hanbridge.errors import HanbridgeError


def open_bytes(path: Path) -> BinaryIO:
    try:
        return path.open("rb")
    except OSError as error:
        raise HanbridgeError(f"{path}: cannot read: {error.strerror}") from None


def read_bytes(path: Path, limit: int) -> bytes:
    with open_bytes(path) as file:
        size = os.fstat(file.fileno()).st_size
        # A pipe reports no size.
        data = b"" if size > limit else file.read() if size else file.read(limit + 1)
    if max(size, len(data)) > limit:
        raise HanbridgeError(f"{path}: larger than the limit of {limit // 1_000_000} MB")
    return data


@contextlib.contextmanager
def write_atomically(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is whole."""
    if path.exists() and not path.is_file():
        with path.open("wb") as file:  # a device or pipe must not be replaced
            yield file
        return
    path = path.resolve()
    draft = path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as file:
            yield file
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
