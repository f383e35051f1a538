"""The sections that a table file may have, and the shape of each."""

from functools import partial

from hanbridge.tables import values
from hanbridge.tables.pattern_notation import (
    alignment_pattern,
    template,
    transfer_pattern,
    verb_pattern,
)
from hanbridge.tables.patterns import KINDS
from hanbridge.tables.schema import (
    Hierarchy,
    Keyed,
    Located,
    Many,
    Record,
    Shape,
    Text,
    format_version,
    one_of,
)

TEXT = Text()
WORDS = Many(TEXT)
TEXT_MAP = Keyed(TEXT)
POS = Text(values.part_of_speech)
CLASS = Text(values.semantic_class)
TARGET = Text(values.target)
FLAG = Text(values.flag)
NEIGHBOUR = Text(values.neighbour)

# Cheap slots come first, since they are tested in this order.
SLOTS: dict[str, Shape] = {
    "self": Text(values.context(1)),
    "before": Text(values.context(3)),
    "after": Text(values.context(3)),
    "head": Text(values.context(3)),
    "argument": Text(values.context(2)),
    "sentence": Text(values.context(2)),
}
_EFFECTS: dict[str, Shape] = {
    "target": TARGET,
    "class": CLASS,
    "particles": Text(values.particles),
    "uses": one_of("column", *values.COLUMNS),
    "premodifier": TEXT,
    "off": FLAG,
    **dict.fromkeys(values.COLUMNS, TARGET),
}
CONNECTION = Record(
    {
        **SLOTS,
        **_EFFECTS,
        "consumes": Many(Text(values.consumes)),
        "replaces": Keyed(TARGET, one_of("side", *values.SIDES)),
        "fixed": FLAG,
    }
)
ENTRY = Record(
    {
        "word": Text(values.spellings),
        "pos": POS,
        "reading": TEXT,
        **_EFFECTS,
        "connections": Many(CONNECTION),
    },
    required=("word",),
)
CONDITIONS = Many(Record(SLOTS))
_ALIGNMENT_SETTINGS = """
    longest discount similarity name-similarity margin t-score t-score-of-paper iterations
    prior similarity-weight smoothing unaligned diagonal support posterior
    posterior-with-t-score class-similarity class-posterior sure pattern-probability
    expansion-similarity expansion-posterior
"""
_MINING_SETTINGS = """
    term-dice term-score term-evidence pattern-count pattern-similarity pattern-gain
    phrase-dice
    fewest-sentences
"""
_ALIGNMENT_PATTERN = Record(
    {
        "pattern": Text(alignment_pattern),
        "example": TEXT,
        **dict.fromkeys(("weight", "probability", "gain", "count"), Text(values.number)),
    },
    required=("pattern",),
    shorthand="pattern",
)
_HEAD = Record(
    {"head": NEIGHBOUR, "relation": TEXT, "score": Text(values.integer)},
    required=("head", "relation", "score"),
)
_TRANSCRIPTION = Record({"rules": Many(Text(values.quick_rewrite)), "syllables": TEXT_MAP})

SECTIONS: dict[str, Shape] = {
    "format": Text(format_version),
    "pair": one_of("pair", "ja-ko", "ko-zh"),
    # Names
    "classes": Hierarchy(),
    "parts-of-speech": Hierarchy(),
    "forms": TEXT_MAP,
    "groups": TEXT_MAP,
    "glossary": Record(
        {
            "columns": Keyed(WORDS),
            "pos": Keyed(WORDS, POS),
            "guesses": Keyed(POS, Text(values.regex)),
        }
    ),
    # Text before analysis
    "protected": Many(
        Record(
            {"pattern": Text(values.quick_regex), "pos": POS, "name": TEXT}, required=("pattern",)
        )
    ),
    "respellings": Many(Text(values.quick_rewrite)),
    # Analysis
    "analyser-pos": Keyed(POS),
    "analyser-forms": Keyed(Text(values.form)),
    "analyser-origins": Keyed(Text(values.form)),
    "analyser-classes": Keyed(CLASS, POS),
    "splits": Keyed(Record({"word": TEXT, "lemma": TEXT, "pos": POS, "stem": TEXT})),
    "corrections": Many(
        Record(
            {
                **SLOTS,
                "pos": POS,
                "class": CLASS,
                "lemma": TEXT,
                "form": Text(values.form),
                "spelling": TEXT,
            }
        )
    ),
    "fragments": Record({"parts": Many(NEIGHBOUR), "weak": Many(NEIGHBOUR), "pos": POS}),
    "stand-ins": Keyed(Many(POS), POS),
    "joins": Keyed(
        Record(dict.fromkeys(("first", "last", "before", "after", "apart"), NEIGHBOUR)), POS
    ),
    "roles": Keyed(CONDITIONS),
    "unmarked-cases": Keyed(WORDS),
    "equivalent-particles": Keyed(WORDS),
    # Transfer
    "entries": Many(ENTRY),
    "closings": Many(CONNECTION),
    "default-columns": Keyed(TARGET, one_of("column", *values.COLUMNS)),
    "characters": TEXT_MAP,
    "initial-sounds": TEXT_MAP,
    "sino-rules": Many(Text(values.regex_rewrite)),
    "transcriptions": Keyed(_TRANSCRIPTION),
    "verb-stems": TEXT_MAP,
    "guesses": Many(Record({**SLOTS, "method": TEXT, "target": TEXT}, required=("method",))),
    "digits": Keyed(Text(values.integer)),
    "large-units": TEXT_MAP,
    "native-numerals": TEXT_MAP,
    "native-counters": WORDS,
    # Korean analysis and its transfer
    "analyses": TEXT_MAP,
    "rival-verbs": Keyed(TEXT, NEIGHBOUR),
    "stem-changes": Keyed(Text(values.regex)),
    "allomorphs": Keyed(Many(Text(values.quick_rewrite)), POS),
    "brackets": TEXT_MAP,
    "case-markers": Keyed(WORDS),
    "verbalisers": Keyed(WORDS),
    "attachments": Many(Record({"phrase": NEIGHBOUR, "heads": Many(_HEAD)}, ("phrase", "heads"))),
    "verb-patterns": Keyed(Many(Located(Text(verb_pattern)))),
    "transfer-patterns": Record(
        {kind: Many(Located(Text(partial(transfer_pattern, kind=kind)))) for kind in KINDS}
    ),
    "surnames": TEXT_MAP,
    "finals": TEXT_MAP,
    "light-verbs": WORDS,
    # Alignment and mining
    "alignment-stages": TEXT,
    "alignment": Keyed(Text(values.number), one_of("setting", *_ALIGNMENT_SETTINGS.split())),
    "mining": Keyed(Text(values.number), one_of("setting", *_MINING_SETTINGS.split())),
    "word-tags": Keyed(TEXT_MAP),
    "word-kinds": Keyed(WORDS),
    "sounds": TEXT_MAP,
    "english-verbs": TEXT_MAP,
    "english-endings": Many(Text(values.regex_rewrite)),
    "alignment-patterns": Keyed(Many(_ALIGNMENT_PATTERN), one_of("language", "zh", "ja", "en")),
    # What `mine paraphrases` writes for people to read; translation does not use it.
    "paraphrases": Many(Record({"language": TEXT, "set": WORDS, "context": TEXT})),
    "dependency-patterns": Many(Record({"pattern": TEXT, "count": Text(values.integer)})),
    # Chinese generation
    "places": TEXT_MAP,
    "leading-places": WORDS,
    "reserved-places": WORDS,
    "clause-forms": Keyed(Keyed(Text(template), Text(values.condition))),
    "localisers": Keyed(TEXT, Text(values.condition)),
    "negations": TEXT_MAP,
    "results": WORDS,
    "verb-prefixes": Keyed(WORDS),
    "punctuation": Record({"weak": TEXT, "strong": TEXT}),
    # Korean generation
    "marks": TEXT_MAP,
    "traits": Keyed(WORDS),
    "levels": Keyed(TEXT, Text(values.predicate_state)),
    "styles": TEXT_MAP,
    "features": Keyed(Keyed(TARGET, Text(values.predicate_state))),
    "stems": Keyed(Keyed(TARGET)),
    "harmony": Record(
        {"dark": TEXT, "bright": TEXT, "after": WORDS, "transparent": WORDS, "liquid": TEXT}
    ),
    "conjugations": Keyed(
        Record({"stems": WORDS, "rules": Many(Text(values.rewrite)), "dark": FLAG})
    ),
    "particles": Keyed(WORDS),
    "contractions": TEXT_MAP,
    "displacements": Keyed(WORDS),
    "final-sounds": Keyed(TEXT, Text(values.regex)),
}
SECTIONS["off"] = Keyed(WORDS, one_of("section", *SECTIONS))
TABLE = Record(SECTIONS, required=("format",), partial=True)

_CASE = Record(
    {"source": TEXT, "right": WORDS, "must": WORDS, "must-not": WORDS, "style": TEXT},
    required=("source",),
)
CASE_FILE = Record(
    {
        "format": Text(format_version),
        "pair": one_of("pair", "ja-ko", "ko-zh", "ja-zh"),
        "cases": Many(_CASE),
        "corpus": WORDS,
    },
    required=("format",),
    partial=True,
)
