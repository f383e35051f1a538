"""The methods that derive Japanese-Korean rows."""

from lexicons.derive import hangul
from lexicons.derive.batches import COLUMNS, Lexicon

lexicon = Lexicon(
    "ja-ko",
    ("locales", "sino", "compounds", "cjk_names", "loans", "foreign_names", "mined"),
    COLUMNS,
    lambda row: all(map(hangul.WORD.fullmatch, row.target.split(" "))),
)
