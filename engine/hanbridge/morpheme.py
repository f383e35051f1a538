"""The record that every analyser's output is turned into."""

from dataclasses import dataclass

Tags = frozenset[str]
NO_TAGS: Tags = frozenset()


def word_tag(word: str) -> str:
    """The tag of a word. The mark keeps it apart from classes and parts of speech."""
    return "=" + word


@dataclass(slots=True)
class Morpheme:
    """One morpheme, or several that a table entry has joined."""

    surface: str
    start: int  # span in the sentence as the user wrote it
    end: int
    spaced: bool  # white space stands before it
    lemma: str
    base: str  # dictionary form in the spelling of the text
    pos: str
    form: str = ""
    origin: str = ""
    reading: str = ""
    semantic_class: str = ""
    spelling: str = ""  # another way to write it inside an entry of several morphemes
    # All that a context can ask about, with the ancestors of class and part of speech.
    tags: Tags = NO_TAGS
    # What a word on its left sees. It differs for joined function words, which start as one
    # kind of morpheme and end as another.
    lead: Tags = NO_TAGS
