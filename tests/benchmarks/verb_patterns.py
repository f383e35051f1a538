"""The share of predicates that a verb pattern matches, with and without the generated patterns.

python tests/benchmarks/verb_patterns.py KOREAN-FILE...
"""

import sys

from measuring import lines_of

from hanbridge import Translator

translator = Translator("ko")
for name in sys.argv[1:]:
    sentences = (sentence for line in lines_of(name) for sentence in translator.explain(line))
    rows = [p["row"] for sentence in sentences for p in sentence["phrases"] if p["predicate"]]
    matched = sum(map(bool, rows))
    # Generated patterns serve only verbs without written ones, so none displaces another.
    written = sum(row.startswith("tables/") for row in rows)
    print(
        f"{name}: {len(rows)} predicates; "
        f"{written / len(rows):.2%} without, {matched / len(rows):.2%} with"
    )
