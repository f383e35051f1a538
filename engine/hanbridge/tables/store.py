"""All the tables of a language pair, layer over layer."""

import logging
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from hanbridge.documents.files import read_bytes
from hanbridge.errors import HanbridgeError
from hanbridge.resources import DATA
from hanbridge.tables import cache
from hanbridge.tables.layer import Layer
from hanbridge.tables.merging import merge
from hanbridge.tables.rows import Row
from hanbridge.tables.vocabulary import Vocabulary

MAX_FILE_BYTES = 64_000_000
PAIRS = ("ja-ko", "ko-zh")
_SUFFIXES = (".yaml", ".yml", ".tsv")
_log = logging.getLogger("hanbridge")


class Tables:
    """Derived lexicons, written lexicons, built-in tables, then the user's folders."""

    def __init__(self, pair: str, folders: Sequence[Path] = ()) -> None:
        self.pair = pair
        self.sections: dict[str, Any] = {}
        self.vocabulary = Vocabulary({})
        root = DATA / "tables"
        shared = sorted(root.glob("*.yaml"))
        built_in = self._load(root, [*shared, *_files(root / pair[3:]), *_files(root / pair)])
        lexicons = [DATA / "lexicons" / pair / kind for kind in ("derived", "written")]
        self.layers = [*(self._load(folder, _files(folder)) for folder in lexicons), built_in]
        for folder in folders:
            if not folder.is_dir():
                raise HanbridgeError(f"{folder}: no such folder")
            self.layers.append(self._load(folder, _files(folder, pair)))

    def section(self, name: str) -> Any:
        """A merged section; empty if no table has it."""
        return self.sections.get(name, {})

    def rows(self, word: str) -> list[Row]:
        """The rows of a word that are in force, later layers first."""
        found: list[Row] = []
        hidden: list[Row] = []
        for level in reversed(range(len(self.layers))):
            rows = self.layers[level].rows(word, level)
            found += [r for r in rows if not r.off and not any(_hides(h, r) for h in hidden)]
            hidden += [row for row in rows if row.off]
        return found

    def begins_word(self, prefix: str) -> bool:
        """Whether some word starts with `prefix`."""
        return any(next(layer.trie.iterkeys(prefix), None) for layer in self.layers)

    def prefixes(self, text: str) -> set[str]:
        """The words with which `text` starts."""
        return {word for layer in self.layers for word in layer.trie.prefixes(text)}

    def all_rows(self) -> Iterator[Row]:
        for level, layer in enumerate(self.layers):
            for word in layer.trie:
                yield from layer.rows(word, level)

    def _load(self, folder: Path, paths: Sequence[Path]) -> Layer:
        built_in = folder.is_relative_to(DATA / "tables") or folder.is_relative_to(
            DATA / "lexicons"
        )
        files = {
            path.relative_to(DATA).as_posix() if built_in else str(path): read_bytes(
                path, MAX_FILE_BYTES
            )
            for path in paths
        }
        key = cache.digest(
            [
                self._names(paths),
                *(part for n, data in files.items() for part in (ascii(n).encode(), data)),
            ]
        )
        identity = f"{self.pair} {folder.resolve()}"
        if packed := cache.load(identity, key):
            layer = Layer(packed)
        else:
            # Imported here so that a start from the cache loads neither lark nor yaml.
            from hanbridge.tables.compiler import compile_layer

            if built_in:
                _log.info("compiling %s for %s, once", folder.relative_to(DATA), self.pair)
            layer = compile_layer(files, self.pair, self.vocabulary)
            cache.save(identity, key, layer.packed)
        if layer.sections:
            self.sections = merge(self.sections, layer.sections)
            self.vocabulary = Vocabulary(self.sections)
        return layer

    def _names(self, paths: Sequence[Path]) -> bytes:
        """The names from below on which a layer's compilation depends."""
        names = self.vocabulary
        uses_groups = any(path.suffix.lower() != ".tsv" for path in paths)
        groups = names.groups if uses_groups else {}
        kinds = (
            names.classes,
            names.parts_of_speech,
            names.forms,
            names.features,
            names.traits,
            names.cases,
            names.places,
        )
        return repr(([sorted(kind) for kind in kinds], groups)).encode()


def _hides(switch: Row, row: Row) -> bool:
    """An entry that is off hides the whole word; a connection, the row with its context."""
    same_pos = not switch.pos or (row.pos + ".").startswith(switch.pos + ".")
    return same_pos and (not switch.context or switch.context == row.context)


def _files(folder: Path, pair: str = "") -> list[Path]:
    """The table files in a folder, but not hidden ones or those in another pair's subfolder."""
    others = set(PAIRS) - {pair} if pair else set()
    found = [path.relative_to(folder) for path in folder.rglob("*")]
    return [
        folder / path
        for path in sorted(found, key=Path.as_posix)
        if path.suffix.lower() in _SUFFIXES
        and not any(part in others or part.startswith((".", "~$")) for part in path.parts)
    ]
