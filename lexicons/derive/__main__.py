"""Rebuild the character table and every derived batch."""

import argparse
from importlib import import_module
from pathlib import Path

from lexicons.derive import ckct, lexicon, mined


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m lexicons.derive", description=__doc__)
    parser.add_argument("--corpora", type=Path, help="directory of parallel NAME.ja and NAME.ko")
    corpora = parser.parse_args().corpora
    ckct.main()
    for method in lexicon.METHODS:
        if method != "mined":
            import_module(f"lexicons.derive.{method}").main()
    if corpora:
        mined.write(corpora)
    else:
        # The mined pairs are kept, less those that a surer batch now has.
        lexicon.write("mined", mined.ORIGIN, list(lexicon.read(lexicon.batches("mined"))))


if __name__ == "__main__":
    main()
