"""Where the built-in grammars, tables and lexicons are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the data inside the package; an editable install reads the checkout.
DATA = _PACKAGE / "data" if (_PACKAGE / "data" / "tables").is_dir() else _PACKAGE.parents[1]
