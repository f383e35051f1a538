"""Japanese to Korean: choose a row for each word, then let the rows act on their neighbours."""

from dataclasses import dataclass

from hanbridge.connection.fallback import KoreanGuesser
from hanbridge.connection.government import Clauses, Roles
from hanbridge.connection.numbers import Numbers
from hanbridge.connection.rulesets import RuleSet
from hanbridge.connection.scoring import rank
from hanbridge.connection.words import Word, WordFinder
from hanbridge.morpheme import Morpheme
from hanbridge.tables.rows import TABLES, Row
from hanbridge.tables.store import Tables


@dataclass(slots=True)
class Choice:
    """The row that a word got, and what has become of its target since."""

    word: Word
    row: Row
    method: str
    target: str
    pos: str  # under which the target is read
    changed_by: Row | None = None  # a neighbour's row
    closing: Row | None = None
    premodifier: str = ""

    @property
    def consumed(self) -> bool:
        return self.changed_by is not None and not self.target


class Transfer:
    def __init__(self, tables: Tables) -> None:
        self._roles = Roles(tables)
        self.finder = WordFinder(tables, self._roles.view)
        self._fallback = KoreanGuesser(tables, self.finder.dictionary)
        self._numbers = Numbers(tables)
        self._class_tags = tables.vocabulary.class_tags
        self._default_columns: dict[str, str] = tables.section("default-columns")
        self._unchanged = tables.section("equivalent-particles")
        closings = [Row._make(row) for row in tables.section("closings")]
        off = {row.context for row in closings if row.off}
        self._closings = rank(row for row in closings if row.context not in off)
        self._closing_rules = RuleSet([row.context for row in self._closings])

    def choose(self, morphemes: list[Morpheme]) -> tuple[Clauses, list[Choice]]:
        morphemes, words = self.finder.find(self._numbers.join(morphemes))
        view = self._roles.view(morphemes)
        self._pass_classes(view)
        choices = [self._choose(view, index, word) for index, word in enumerate(words)]
        # First, so that a word which has been consumed does nothing to others.
        for index, choice in enumerate(choices):
            if (choice.row.consumes or choice.row.replaces) and not choice.consumed:
                self._change_neighbours(view, choices, index)
        closings = self._closing_rules
        for index, choice in enumerate(choices):
            row = choice.row
            if row.uses and index and not choice.consumed:
                self._use_column(choices[index - 1], row)
            if (
                closings.own[morphemes[index].tags]
                and (at := view.first_holding(closings, index, index)) >= 0
            ):
                choice.closing = self._closings[at]
                if choice.closing.uses:
                    self._use_column(choice, choice.closing)
            if choice.method == "number":
                self._write_number(choices, index)
            if row.particles and not choice.consumed:
                self._govern(view, choices, index)
            if row.premodifier:
                choices[view.predicate_start(max(index - 1, 0))].premodifier = row.premodifier
        return view, choices

    def _pass_classes(self, view: Clauses) -> None:
        """Plural suffixes, closing quotes and light verbs stand for the word before them."""
        morphemes = view.morphemes
        opened: list[int] = []
        possible, bits = self._roles.rules.own, self._roles.bits
        passing = bits["aside-start"] | bits["aside-end"] | bits["light"] | bits["transparent"]
        dictionary = self.finder.dictionary
        for index, m in enumerate(morphemes):
            roles = possible[m.tags] & passing
            if not roles or not index:
                continue
            source, tags = morphemes[index - 1], m.tags
            if roles & bits["aside-start"]:
                opened.append(index - 1)
            elif roles & bits["aside-end"] and opened:
                tags |= self._class_tags(morphemes[opened.pop()].semantic_class)
            elif view.has_role("light", index):
                words = dictionary.word_tags((source.base, source.base + m.base))
                tags |= self._class_tags(source.semantic_class) | words
            elif view.has_role("transparent", index):
                tags = tags - self._class_tags(m.semantic_class) | self._class_tags(
                    source.semantic_class
                )
                m.semantic_class = source.semantic_class
            m.tags = dictionary.shared(tags)

    def _choose(self, view: Clauses, index: int, word: Word) -> Choice:
        m = view.morphemes[index]
        row = view.choose(word.ranked, index, index) if word.ranked.rules else None
        method = "row"
        if row is not None and row.context:
            if row.semantic_class and row.semantic_class != m.semantic_class:
                self.finder.reclass(m, row.semantic_class)
        elif m.pos == "numeral" and self._numbers.is_number(m.surface):
            row, method = Row(m.surface, m.pos, m.surface, "", 0, literal=True), "number"
        elif word.ranked.default is not None:
            row = word.ranked.default
        else:
            row, method = self._fallback.guess(view, index)
        return Choice(word, row, method, row.target, row.pos)

    def _use_column(self, choice: Choice, by: Row) -> None:
        """Turn a noun or root into the verb, adjective or adverb that its row gives."""
        if choice.pos == by.uses or choice.consumed:
            return
        column = choice.row.column(by.uses)
        default = choice.word.ranked.default
        regular = self._default_columns.get(by.uses, "")
        # Where no regular form exists, the word's usual one beats a bare dictionary form.
        if not column and default and (default.target == choice.target or not regular):
            column = default.column(by.uses)
        column = column or regular
        if column:
            choice.target = choice.target + column[1:] if column[0] == "-" else column
            choice.pos = by.uses

    def _write_number(self, choices: list[Choice], index: int) -> None:
        counter = choices[index + 1] if index + 1 < len(choices) else None
        choice = choices[index]
        choice.target, native = self._numbers.write(
            choice.target, counter.target if counter else ""
        )
        if counter and counter.pos == "counter" and (native or not choice.target[-1].isdigit()):
            counter.pos = "noun"

    def _govern(self, view: Clauses, choices: list[Choice], index: int) -> None:
        """Give a predicate's phrases the particles that its Korean word takes."""
        row = choices[index].row
        if index + 1 < len(choices) and view.has_role("light", index + 1):
            index += 1
        elif not view.has_role("predicate", index):
            return
        for source, goal in row.particles:
            for argument in view.arguments(index, index):
                at = argument.particle
                if at is None or view.morphemes[at].lemma != source or choices[at].row.fixed:
                    continue
                if not choices[at].consumed and choices[at].target not in self._unchanged.get(
                    goal, ()
                ):
                    _change(choices[at], goal, row)
                break

    def _change_neighbours(self, view: Clauses, choices: list[Choice], index: int) -> None:
        row = choices[index].row
        argument = None
        if wanted := dict(row.context).get("argument"):
            argument = view.argument(wanted, index, index)
        for side, count in row.consumes:
            if side == "argument":
                # The noun that a clause modifies has to stay, or nothing would be modified.
                spoken = argument is not None and argument.noun < index
                places = [argument.noun, argument.particle] if argument and spoken else []
            else:
                step = 1 if side == "after" else -1
                places = [index + step * n for n in range(1, int(count) + 1)]
            for place in places:
                if place is not None and 0 <= place < len(choices):
                    _change(choices[place], "", row)
        for side, target in row.replaces:
            place = {"before": index - 1, "after": index + 1}.get(side)
            place = argument.noun if argument and place is None else place
            if place is not None and 0 <= place < len(choices):
                _change(choices[place], target, row)


def _change(choice: Choice, target: str, by: Row) -> None:
    users = choice.row.layer > max(by.layer, TABLES) and not choice.row.pos.startswith("particle")
    if users or choice.row.pos in ("foreign", "variable"):
        return
    choice.target = target
    choice.changed_by = by
    if choice.method != "copied":
        choice.method = "row"
