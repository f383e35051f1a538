"""All the tables of a language pair, layer over layer."""

import logging
import marshal
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from hanbridge.documents.files import read_bytes
from hanbridge.errors import HanbridgeError, TableError
from hanbridge.resources import DATA
from hanbridge.tables import cache
from hanbridge.tables.layer import Layer, key_of
from hanbridge.tables.merging import merge, switch_off
from hanbridge.tables.rows import USER, Row
from hanbridge.tables.vocabulary import Vocabulary

MAX_FILE_BYTES = {".yaml": 8_000_000, ".yml": 8_000_000, "": 64_000_000}
PAIRS = ("ja-ko", "ko-zh")
_SUFFIXES = (".yaml", ".yml", ".tsv", ".csv", ".xlsx")
_log = logging.getLogger("hanbridge")


class Tables:
    """Derived lexicons, written lexicons, built-in tables, each folder, each glossary."""

    def __init__(
        self, pair: str, folders: Sequence[Path] = (), glossaries: Sequence[Path] = ()
    ) -> None:
        self.pair = pair
        self.sections: dict[str, Any] = {}
        self._keys: list[bytes] = []
        self.vocabulary = Vocabulary({})
        built_in, *lexicons = (self._load(*source) for source in built_in_sources(pair))
        self.layers = [*lexicons, built_in]
        self.layers += [self._load(folder, table_files(folder, pair)) for folder in folders]
        self.layers += [self._load(path, [path]) for path in glossaries]

    def section(self, name: str) -> Any:
        """A merged section; empty if no table has it."""
        return self.sections.get(name, {})

    def has_terms(self, glossary: Path) -> bool:
        """False if all that a glossary holds is for another language."""
        return str(glossary) not in self.section("without-terms")

    def rows(self, word: str) -> list[Row]:
        """The rows of a word that are in force, later layers first."""
        word = key_of(word)
        found: list[Row] = []
        hidden: list[Row] = []
        for level in reversed(range(len(self.layers))):
            for row in self.layers[level].rows(word, level):
                if row.off:
                    hidden.append(row)
                elif not (hidden and any(h.layer > level and _hides(h, row) for h in hidden)):
                    found.append(row)
        return found

    def named_words(self) -> set[str]:
        """The tags of all words that some test asks about."""
        return set().union(*(layer.named_words for layer in self.layers))

    def begins_word(self, prefix: str) -> bool:
        """Whether some word starts with `prefix`."""
        for layer in reversed(self.layers):
            for _ in layer.trie.iterkeys(prefix):
                return True
        return False

    def prefixes(self, text: str) -> set[str]:
        """The words with which `text` starts."""
        return {word for layer in self.layers for word in layer.trie.prefixes(text)}

    def all_rows(self, lowest_layer: int = 0) -> Iterator[Row]:
        for level, layer in enumerate(self.layers[lowest_layer:], lowest_layer):
            for word in layer.trie:
                yield from layer.rows(word, level)

    def remember(self, name: str, build: Callable[[], Any]) -> Any:
        """Something plain that is made from the built-in rows, cached until they change."""
        identity, key = f"{self.pair} {DATA} {name}", cache.digest(self._keys[:USER])
        packed = cache.load(identity, key)
        if packed is None:
            cache.save(identity, key, packed := marshal.dumps(build()))
        return marshal.loads(packed)

    def _load(self, source: Path, paths: Sequence[Path]) -> Layer:
        files = read_files(paths)
        contents = (part for name, data in files.items() for part in (ascii(name).encode(), data))
        key = cache.digest([self._names(paths), *contents])
        self._keys.append(key)
        identity = f"{self.pair} {source.resolve()}"
        if packed := cache.load(identity, key):
            layer = Layer(packed)
        else:
            # Imported here so that a start from the cache loads neither lark nor yaml.
            from hanbridge.tables.compiler import compile_files

            if _is_built_in(source):
                _log.info("compiling %s for %s, once", _name(source), self.pair)
            compiled = compile_files(files, self.pair, self.sections)
            if compiled.faults:
                raise TableError(compiled.faults)
            layer = Layer.build(compiled.rows, compiled.sections)
            cache.save(identity, key, layer.packed)
        if layer.sections:
            below = switch_off(self.sections, layer.sections.get("off", {}))
            self.sections = merge(below, layer.sections)
            self.vocabulary = Vocabulary(self.sections)
        return layer

    def _names(self, paths: Sequence[Path]) -> bytes:
        """What from the layers below a layer's compilation depends on."""
        v = self.vocabulary
        kinds = (v.classes, v.parts_of_speech, v.traits, v.features)
        if all(_is_built_in(path) and path.suffix == ".tsv" for path in paths):  # they use no more
            return repr([sorted(kind) for kind in kinds[:2]]).encode()
        own = (v.groups, self.section("glossary"))
        return repr(([sorted(k) for k in (*kinds, v.forms, v.cases, v.places)], own)).encode()


def built_in_sources(pair: str) -> list[tuple[Path, list[Path]]]:
    """The built-in tables, derived lexicons and written lexicons: each folder, and its files."""
    root = DATA / "tables"
    tables = [
        *sorted(root.glob("*.yaml")),
        *table_files(root / pair[3:]),
        *table_files(root / pair),
    ]
    lexicons = [DATA / "lexicons" / pair / kind for kind in ("derived", "written")]
    return [(root, tables), *((folder, table_files(folder)) for folder in lexicons)]


def table_files(folder: Path, pair: str = "") -> list[Path]:
    """The table files in a folder, but not hidden ones or those in another pair's subfolder."""
    if not folder.is_dir():
        raise HanbridgeError(f"{folder}: no such folder")
    others = set(PAIRS) - {pair} if pair else set()
    found = [path.relative_to(folder) for path in folder.rglob("*")]
    return [
        folder / path
        for path in sorted(found, key=Path.as_posix)
        if path.suffix.lower() in _SUFFIXES
        and not any(part in others or part.startswith((".", "~$")) for part in path.parts)
    ]


def read_files(paths: Sequence[Path]) -> dict[str, bytes]:
    """The content of table files, by the names under which messages show them."""
    return {
        _name(path): read_bytes(path, MAX_FILE_BYTES.get(path.suffix.lower(), MAX_FILE_BYTES[""]))
        for path in paths
    }


def _is_built_in(path: Path) -> bool:
    return str(path).startswith((str(DATA / "tables"), str(DATA / "lexicons")))


def _name(path: Path) -> str:
    return path.relative_to(DATA).as_posix() if _is_built_in(path) else str(path)


def _hides(switch: Row, row: Row) -> bool:
    """An entry that is off hides the whole word; a connection, the row with its context."""
    same_pos = not switch.pos or (row.pos + ".").startswith(switch.pos + ".")
    return same_pos and (not switch.context or switch.context == row.context)
