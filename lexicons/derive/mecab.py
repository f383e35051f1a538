"""List the entries of a compiled MeCab dictionary, which MeCab itself can only look up."""

import struct
from collections.abc import Iterator
from pathlib import Path

HEADER = struct.Struct("<10I32x")


def features(directory: str) -> Iterator[str]:
    """The feature string of every entry."""
    with (Path(directory) / "sys.dic").open("rb") as file:
        *_, trie_size, token_size, feature_size, _ = HEADER.unpack(file.read(HEADER.size))
        file.seek(HEADER.size + trie_size + token_size)
        yield from filter(None, file.read(feature_size).decode().split("\0"))
