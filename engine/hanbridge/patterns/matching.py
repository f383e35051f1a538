"""Choosing the verb pattern of a predicate, and the transfer pattern of a marker."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from hanbridge.connection.rulesets import RuleSet, Tests, lowest
from hanbridge.connection.scoring import RULED_OUT, fits, rank
from hanbridge.morpheme import Tags
from hanbridge.patterns.tree import Node
from hanbridge.tables.patterns import VERB, Part, Slot, pattern_key
from hanbridge.tables.rows import USER, Row
from hanbridge.tables.store import Tables

Senses = Callable[[Node], Sequence[Tags]]  # a phrase's tags under each meaning, the usual first


class VerbPattern(NamedTuple):
    row: Row
    slots: tuple[Slot, ...]
    parts: tuple[Part, ...]
    voice: str

    @property
    def verb(self) -> Part:
        """The Chinese predicate."""
        return next(part for part in self.parts if part.kind == "text" and part.tags)


class TransferPattern(NamedTuple):
    row: Row
    names: tuple[str, ...]  # of the phrase itself, and of its head
    parts: tuple[Part, ...]
    place: str
    features: Tags


class Filler(NamedTuple):
    slot: Slot
    node: Node
    sense: int


class Match(NamedTuple):
    pattern: VerbPattern
    score: float
    fillers: Sequence[Filler]


class VerbFrames:
    """The patterns of one verb, with a bit for each of their slots."""

    def __init__(self, patterns: list[VerbPattern], subject: str) -> None:
        self.patterns = patterns
        slots = [slot for pattern in patterns for slot in pattern.slots]
        self.tests = Tests([slot.test for slot in slots])
        self.by_case: dict[str, int] = {}  # "" for the slots of words without a particle
        self.telling = 0  # all but subjects of any class
        self.required = []  # for each pattern, the slots that must be filled
        bits = (1 << number for number in range(len(slots)))
        for pattern in patterns:
            required = 0
            for slot, bit in zip(pattern.slots, bits, strict=False):
                for case in slot.cases or [""]:
                    self.by_case[case] = self.by_case.get(case, 0) | bit
                self.telling |= bit * bool(slot.test or subject not in slot.cases)
                droppable = slot is pattern.slots[0] and subject in slot.cases and slot.variable
                required |= bit * (not slot.optional and not droppable)
            self.required.append(required)

    def slots_for(self, cases: Iterable[str], tags: Tags) -> int:
        mask = 0
        for case in cases:
            mask |= self.by_case.get(case, 0)
        return mask and mask & self.tests[tags]


class Patterns:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._rivals = list(tables.section("rival-verbs").values())
        self._rival_tests = Tests(list(tables.section("rival-verbs")))
        self._class_tags = tables.vocabulary.class_tags
        self._subject = tables.section("unmarked-cases")["dropped"][0]
        self._gap_cases = frozenset(tables.section("unmarked-cases")["modified"])
        self._frames = lru_cache(maxsize=1 << 13)(self._frames_of)
        self._of_marker = lru_cache(maxsize=1 << 12)(self._load_marker)

    def _frames_of(self, lemma: str) -> VerbFrames:
        rows = self._tables.rows(pattern_key(VERB, lemma))
        return VerbFrames([verb_pattern_of(row) for row in rows], self._subject)

    def _load_marker(self, kind: str, marker: str) -> tuple[list[TransferPattern], Tests, Tests]:
        patterns = []
        for row in rank(self._tables.rows(pattern_key(kind, marker))):
            parts = _parts(row)
            place = next((part.place for part in parts if part.kind == "place"), "")
            features = frozenset(part.text for part in parts if part.kind == "feature")
            patterns.append(TransferPattern(row, row.pattern[0], parts, place, features))
        rules = RuleSet([pattern.row.context for pattern in patterns])
        return patterns, rules.own, rules.head

    def transfer(self, kind: str, marker: str, own: Tags, head: Tags) -> TransferPattern | None:
        patterns, own_tests, head_tests = self._of_marker(kind, marker)
        mask = own_tests[own] if patterns else 0
        if mask & -mask & head_tests.demanding:
            mask &= head_tests[head]
        return patterns[lowest(mask)] if mask else None

    def expects(self, verb: Node, phrase: Node) -> bool:
        """Whether a pattern of the verb asks for just such a phrase."""
        frames = self._frames(verb.lemma)
        return bool(frames.slots_for(phrase.cases, phrase.tags) & frames.telling)

    def matches(
        self, verb: Node, phrases: list[Node], gap: Node | None, senses: Senses
    ) -> list[Match]:
        """Every pattern of the verb with its score. `gap` is the noun that the clause modifies."""
        own = self._frames(verb.lemma)
        if not own.patterns:  # it would lose to any rival
            return []
        mask = self._rival_tests[verb.tags]
        rivals = (
            [self._frames(x) for n, x in enumerate(self._rivals) if mask >> n & 1] if mask else []
        )
        meanings = {phrase: senses(phrase) for phrase in phrases}
        if gap:
            meanings[gap] = [tags | {"modified"} for tags in senses(gap)]
        found = []
        for frames in (own, *rivals):
            fillable = 0
            for node, alternatives in meanings.items():
                cases = self._gap_cases if node is gap else (*node.cases, *node.possible_cases, "")
                for tags in alternatives:
                    fillable |= frames.slots_for(cases, tags)
            found += [
                Match(pattern, RULED_OUT, ())
                if required & ~fillable
                else self._match(pattern, phrases, gap, meanings.__getitem__)
                for pattern, required in zip(frames.patterns, frames.required, strict=True)
            ]
        return found

    def _match(
        self, pattern: VerbPattern, phrases: list[Node], gap: Node | None, senses: Senses
    ) -> Match:
        failed = Match(pattern, RULED_OUT, [])
        free = phrases[::-1]  # the phrase nearest to the verb has the first claim
        fillers: list[Filler] = []
        score = 0.0
        # Slots that a particle decides are filled before those left to a topic or the gap.
        slots = list(reversed(pattern.slots))
        for marked in (True, False):
            unfilled = []
            for slot in slots:
                if marked:
                    pool = [
                        n for n in free if n.cases & slot.cases or not (slot.cases or n.markers)
                    ]
                else:
                    pool = [n for n in free if n.possible_cases & slot.cases]
                    pool = self._topics_for(slot, pattern, pool, slots)
                    pool += [gap] if gap and slot.cases & self._gap_cases and slot.variable else []
                filler = _fill(slot, pool, senses)
                if filler is None:
                    clash = marked and pool and slot.cases & self._gap_cases
                    if clash and not any(s is not slot and s.cases & slot.cases for s in slots):
                        return failed
                    if not marked and slot.test and [n for n in pool if n is not gap and n.markers]:
                        return failed
                    unfilled.append(slot)
                    continue
                fillers.append(filler)
                score += slot.weight + self._depth(slot, senses(filler.node)[filler.sense])
                score -= 0.5 * (filler.sense > 0) + 0.25 * (not marked)
                if filler.node is gap:
                    gap = None
                else:
                    free.remove(filler.node)
            slots = unfilled
        for slot in slots:
            droppable = slot is pattern.slots[0] and self._subject in slot.cases and slot.variable
            # A pattern that hangs on its subject alone says nothing when the subject is dropped.
            if not slot.optional and (not droppable or (slot.test and not fillers)):
                return failed
        if not any(n.cases & self._gap_cases - {self._subject} for n in free):
            return Match(pattern, score, fillers)
        return failed  # it has no place for the object

    def _topics_for(
        self, slot: Slot, pattern: VerbPattern, pool: list[Node], open_slots: list[Slot]
    ) -> list[Node]:
        """A lone animate topic is the subject, unless a slot names its very class."""
        first = pattern.slots[0]
        if slot is first or slot.test or first not in open_slots or len(pool) > 1:
            return pool
        return [n for n in pool if not n.markers or "AGENT" not in n.tags]

    def _depth(self, slot: Slot, tags: Tags) -> float:
        """Of two classes that both fit, the narrower is the more specific."""
        if not slot.test:
            return 0
        shared = (name for names, denied in slot.test if not denied for name in names & tags)
        return max((len(self._class_tags(name)) for name in shared), default=0) / 10


def best(matches: Sequence[Match], floor: int) -> Match | None:
    """The most specific match. A user's pattern or row (at layer `floor`) beats built-in ones."""
    held = [m for m in matches if m.score != RULED_OUT]
    if floor >= USER:
        held = [m for m in held if m.pattern.row.layer >= floor]
    return max(held, key=lambda m: (m.pattern.row.layer, m.score), default=None)


def _fill(slot: Slot, pool: list[Node], senses: Senses) -> Filler | None:
    for node in pool:
        if not slot.variable and "counted" in node.tags:
            continue  # a numeral is never the word of an idiom
        for sense, tags in enumerate(senses(node)):
            if fits(slot.test, tags):
                return Filler(slot, node, sense)
    return None


def verb_pattern_of(row: Row) -> VerbPattern:
    return VerbPattern(row, tuple(map(Slot._make, row.pattern[0])), _parts(row), row.pattern[2])


def _parts(row: Row) -> tuple[Part, ...]:
    return tuple(map(Part._make, row.pattern[1]))
