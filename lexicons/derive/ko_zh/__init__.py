"""The methods that derive Korean-Chinese rows."""

import re

from lexicons.derive.batches import COLUMNS, Lexicon, Row
from lexicons.derive.ko_zh import keys

TARGET = re.compile("[一-鿿]+([·-][一-鿿]+)*")


def _acceptable(row: Row) -> bool:
    return bool(TARGET.fullmatch(row.target)) and keys.safe(row.word, lexicon.written)


lexicon: Lexicon = Lexicon(
    "ko-zh",
    (
        "locales",
        "sino",
        "loans",
        "foreign_names",
        "japanese_names",
        "chinese_names",
        "korean_places",
        "readings",
        "attested_names",
    ),
    COLUMNS[:4],
    _acceptable,
)
