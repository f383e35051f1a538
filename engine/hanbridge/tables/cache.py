"""The per-user cache of compiled layers."""

import contextlib
import hashlib
import os
import sys
import zlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import platformdirs

from hanbridge.documents.files import write_atomically
from hanbridge.errors import HanbridgeError
from hanbridge.resources import DATA


def digest(parts: Iterable[bytes]) -> bytes:
    """A key for content, which also changes with the code and grammars that compile it."""
    state = hashlib.sha256(_compiler())
    for part in parts:
        state.update(len(part).to_bytes(8))
        state.update(part)
    return state.digest()


@cache
def _compiler() -> bytes:
    files = [*Path(__file__).parent.glob("*.py"), *(DATA / "grammars").glob("*.lark")]
    return b"".join([sys.version.encode(), *(file.read_bytes() for file in sorted(files))])


def _path(identity: str) -> Path:
    folder = os.environ.get("HANBRIDGE_CACHE") or platformdirs.user_cache_dir("hanbridge", False)
    # One file a layer, so that an edit replaces its old compilation instead of piling up.
    return Path(folder) / (hashlib.sha256(os.fsencode(identity)).hexdigest()[:24] + ".layer")


def _seal(key: bytes, packed: bytes) -> bytes:
    return key + zlib.crc32(packed).to_bytes(4)


def load(identity: str, key: bytes) -> bytes | None:
    """The stored layer, unless it is missing, damaged, or was made from other content."""
    try:
        with _path(identity).open("rb") as file:
            seal, packed = file.read(len(key) + 4), file.read()
    except OSError:
        return None
    return packed if seal == _seal(key, packed) else None


def save(identity: str, key: bytes, packed: bytes) -> None:
    # Without a writable cache every start is slow, but it still works.
    with contextlib.suppress(OSError, HanbridgeError):
        path = _path(identity)
        path.parent.mkdir(parents=True, exist_ok=True)
        with write_atomically(path) as file:
            file.write(_seal(key, packed) + packed)
