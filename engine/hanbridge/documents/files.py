"""Reading and replacing files, with errors that name the file."""

import contextlib
import os
from collections.abc import Iterator
from io import BufferedReader
from pathlib import Path
from typing import BinaryIO

from hanbridge.errors import HanbridgeError


def open_bytes(path: Path) -> BufferedReader:
    try:
        return path.open("rb")
    except OSError as error:
        raise HanbridgeError(f"{path}: cannot read: {error.strerror}") from None


def read_bytes(path: Path, limit: int) -> bytes:
    with open_bytes(path) as file:
        return read_limited(file, str(path), limit)


def read_limited(file: BinaryIO, name: str, limit: int) -> bytes:
    """The rest of a file. One that is too large is refused before it is read, if it can be."""
    size = 0
    if file.seekable():
        start = file.tell()
        size = file.seek(0, os.SEEK_END) - start
        file.seek(start)
    data = b"" if size > limit else file.read(size or limit + 1)
    if max(size, len(data)) > limit:
        raise HanbridgeError(f"{name}: larger than the limit of {limit // 1_000_000} MB")
    return data


@contextlib.contextmanager
def write_atomically(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is whole."""
    real = path.resolve()
    draft = real.with_name(f".{real.name[:100]}.{os.urandom(4).hex()}.tmp")
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as file:  # a device or pipe must not be replaced
                yield file
            return
        with draft.open("xb") as file:
            yield file
        if real.exists():
            draft.chmod(real.stat().st_mode)
        draft.replace(real)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise HanbridgeError(f"{path}: cannot write: {error.strerror}") from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_text(path: Path, text: str) -> None:
    with write_atomically(path) as file:
        file.write(text.encode())
