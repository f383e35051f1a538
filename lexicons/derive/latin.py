"""Words in Latin letters, as the sound rules read them."""

import re
import unicodedata

MAX_WORDS = 4
UMLAUTS = "äöü"


def latin_words(gloss: str) -> list[str]:
    """The words of a gloss, without remarks and accents; none if it holds anything else."""
    text = re.sub(r"\(.*?\)|'", "", gloss).lower()
    text = "".join(c if c in UMLAUTS else unicodedata.normalize("NFD", c)[0] for c in text)
    words = text.replace("-", " ").split()
    plain = all(re.fullmatch(f"[a-z{UMLAUTS}]+", word) for word in words)
    return words if plain and len(words) <= MAX_WORDS else []
