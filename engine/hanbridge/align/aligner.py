"""Running the stages over a corpus."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from hanbridge.align import statistics
from hanbridge.align.classes import ClassSimilarity, load_cilin
from hanbridge.align.dictionary import Similarity
from hanbridge.align.expansion import Expansion
from hanbridge.align.grid import Floats, Grid
from hanbridge.align.links import Alignment
from hanbridge.align.patterns import PatternStage
from hanbridge.align.reading import Progress, silently
from hanbridge.align.resources import Resources
from hanbridge.align.words import Side
from hanbridge.errors import HanbridgeError, unknown

STAGES = ("dictionary", "statistics", "classes", "patterns", "expansion")


class Aligner:
    """Aligns `pairs`. `training` pairs only add to the statistics."""

    def __init__(
        self,
        resources: Resources,
        pairs: Sequence[tuple[Side, Side]],
        training: Sequence[tuple[Side, Side]] = (),
        thesaurus: Mapping[str, list[str]] | None = None,
    ) -> None:
        self.stages: list[str] = str(resources.tables.section("alignment-stages")).split()
        for stage in self.stages:
            if stage not in STAGES:
                raise HanbridgeError(unknown("alignment stage", stage, STAGES))
        self.alignments = [Alignment(*pair) for pair in pairs]
        self._resources = resources
        self._settings = resources.settings
        self._thesaurus = thesaurus
        self._words = Similarity(resources)
        self.grid = Grid([*pairs, *training])

    def run(self, progress: Progress = silently) -> list[Alignment]:
        for stage in progress(self.stages if len(self.grid.pairs) else [], "Aligning"):
            getattr(self, f"_{stage}")()
        return self.alignments

    @cached_property
    def similarity(self) -> Floats:
        return self._words.of_pairs(self.grid)

    @cached_property
    def posteriors(self) -> statistics.Posteriors:
        return statistics.train(self.grid, self.similarity, self._settings)

    def _compete(self, scores: Floats, stage: str) -> None:
        found = self.grid.candidates(scores, len(self.alignments))
        for alignment, candidates in zip(self.alignments, found, strict=True):
            alignment.compete(candidates, stage, self._settings["margin"])

    def _dictionary(self) -> None:
        enough = self.similarity >= self._settings["similarity"]
        self._compete((self.similarity * enough)[self.grid.pairs], "dictionary")

    def _statistics(self) -> None:
        settings = self._settings
        t_scores = statistics.t_scores(self.grid, bool(settings["t-score-of-paper"]))
        passing = t_scores >= settings["t-score"]
        least = np.where(passing, settings["posterior-with-t-score"], settings["posterior"])
        agreed = self.posteriors.agreed
        self._compete(agreed * (agreed >= least.astype(np.float32)[self.grid.pairs]), "statistics")

    def _classes(self) -> None:
        if self._resources.other != "en":  # English words have no classes
            thesaurus = self._thesaurus
            if thesaurus is None:
                thesaurus = load_cilin() if self._resources.other == "zh" else {}
            similarity = ClassSimilarity(self._resources, self._words, thesaurus)
            agreed = self.posteriors.agreed
            plausible = agreed >= self._settings["class-posterior"]
            chosen = np.flatnonzero(np.bincount(self.grid.pairs[plausible]))
            scores = np.zeros_like(self.similarity)
            scores[chosen] = [similarity(*pair) for pair in self.grid.word_pairs(chosen)]
            self._compete(scores[self.grid.pairs] * plausible, "classes")
        # The paper's filter: only strong links without a close rival anchor stage 4.
        for alignment in self.alignments:
            for pair, link in alignment.links.items():
                if link.sure and link.score < self._settings["sure"]:
                    alignment.links[pair] = link._replace(sure=False)

    def _patterns(self) -> None:
        rows = self._resources.tables.section("alignment-patterns").get(self._resources.other, ())
        patterns = [(row["pattern"], row.get("probability", 1.0)) for row in rows]
        least = self._settings["pattern-probability"]
        stage = PatternStage([pattern for pattern in patterns if pattern[1] >= least])
        for alignment in self.alignments:
            stage.apply(alignment)

    def _expansion(self) -> None:
        settings = self._settings
        similar = self.similarity * (self.similarity >= settings["expansion-similarity"])
        likely = np.maximum(*self.posteriors)
        scores = np.maximum(
            similar[self.grid.pairs], likely * (likely >= settings["expansion-posterior"])
        )
        expansion = Expansion(self._resources, self._words)
        found = self.grid.candidates(scores, len(self.alignments))
        for alignment, candidates in zip(self.alignments, found, strict=True):
            expansion.apply(alignment, candidates)
