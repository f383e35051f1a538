"""Writing down what a Korean to Chinese run decided."""

from hanbridge.connection.words import Word
from hanbridge.lang.zh.clause import Token
from hanbridge.patterns.planner import Plan
from hanbridge.patterns.senses import Sense, TreeView
from hanbridge.patterns.tree import Node
from hanbridge.tables.rows import Row
from hanbridge.trace import Candidate, Phrase, Sentence, Step

_NOT_CONTENT = frozenset({"symbol", "foreign", "variable", "numeral", "particle", "ending"})


def describe(
    sentence: Sentence,
    view: TreeView,
    words: list[Word],
    senses: dict[int, Sense],
    plans: dict[Node, Plan],
    tokens: list[Token],
) -> None:
    patterns = _patterns(plans)
    spans: dict[int | None, list[tuple[int, int]]] = {}
    position = 0
    for token in tokens:
        spans.setdefault(token.source, []).append((position, position + len(token.text)))
        position += len(token.text)
    for index, m in enumerate(view.morphemes):
        sense = senses.get(index)
        candidates = patterns.get(index, [])
        method = "row"
        if sense and not any(c.chosen and c.context != "transfer" for c in candidates):
            candidates = (
                view.explain(words[index].ranked.rows, index, sense.row, sense.method) + candidates
            )
            method = sense.method
        own = spans.get(index, [])
        generated = " ".join(sentence.translation[start:end] for start, end in own)
        target = next((candidate.target for candidate in candidates if candidate.chosen), generated)
        content = sense is not None and _NOT_CONTENT.isdisjoint(m.tags)
        step = Step.of(m, candidates, target, generated, method, content)
        step.target_start, step.target_end = own[0] if own else (0, 0)
        sentence.steps.append(step)
    numbers = {node: number for number, node in enumerate(plans)}
    containers = {inner: node for node in plans for inner in (*node.inner[-1:], *node.asides)}
    for node, plan in plans.items():
        suffix = [] if node.derived_by is None else [node.derived_by]
        parts = [view.morphemes[i] for i in (*node.words, *suffix, *node.markers)]
        start, end = min(m.start for m in parts), max(m.end for m in parts)
        head = node.head or containers.get(node)
        row = plan.match.pattern.row if plan.match else None
        sentence.phrases.append(
            Phrase(
                sentence.source[start:end],
                start,
                end,
                None if head is None else numbers[head],
                node.relation or ("root" if head is None else "bracket"),
                node.predicate,
                row.target if row else "",
                f"{row.file}:{row.line}" if row else "",
            )
        )


def _patterns(plans: dict[Node, Plan]) -> dict[int, list[Candidate]]:
    """The patterns that were considered, by the morpheme that they belong to."""
    found: dict[int, list[Candidate]] = {}
    for node, plan in plans.items():
        for match in plan.matches:
            row = match.pattern.row
            candidate = _candidate("verb pattern", row, round(match.score), match is plan.match)
            found.setdefault(node.core, []).append(candidate)
        if plan.match:
            row = plan.match.pattern.row
            for slot, filler, _ in plan.match.fillers:
                idiom = [] if slot.variable else [filler.core]
                for index in (*idiom, *filler.markers[-1:]) if filler is not node.head else ():
                    found.setdefault(index, []).append(_candidate("slot", row, row.score, True))
        for marker, pattern in filter(None, [*plan.endings, plan.link, *plan.focus]):
            candidate = _candidate("transfer", pattern.row, pattern.row.score, True)
            found.setdefault(node.core if marker is None else marker, []).append(candidate)
    return found


def _candidate(kind: str, row: Row, score: int, chosen: bool) -> Candidate:
    return Candidate(kind, row.target.partition(" ;")[0], score, row.file, row.line, chosen)
