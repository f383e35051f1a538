"""Rebuild the character table and every derived batch, or those of one pair."""

import argparse
from importlib import import_module
from pathlib import Path

from lexicons.derive import batches, ckct, ja_ko, ko_zh
from lexicons.derive.ja_ko import mined


def _japanese_korean(corpora: Path | None) -> None:
    ckct.main()
    for method in ja_ko.lexicon.methods:
        if method != "mined":
            import_module(f"{ja_ko.__name__}.{method}").main()
    if corpora:
        mined.write(corpora)
    else:
        # The mined pairs are kept, less those that a surer batch now has.
        kept = list(batches.read(ja_ko.lexicon.batches("mined")))
        ja_ko.lexicon.write("mined", mined.ORIGIN, kept)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m lexicons.derive", description=__doc__)
    parser.add_argument("pair", nargs="?", choices=("ja-ko", "ko-zh"), help="by default both")
    parser.add_argument("--corpora", type=Path, help="directory of parallel NAME.ja and NAME.ko")
    arguments = parser.parse_args()
    if arguments.pair != "ko-zh":
        _japanese_korean(arguments.corpora)
    if arguments.pair != "ja-ko":
        for method in ko_zh.lexicon.methods:
            import_module(f"{ko_zh.__name__}.{method}").main()


if __name__ == "__main__":
    main()
