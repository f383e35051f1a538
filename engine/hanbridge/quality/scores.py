"""Scoring translations against references."""

from collections.abc import Iterator, Sequence
from importlib.metadata import version

from hanbridge.documents.job import Job
from hanbridge.errors import import_extra
from hanbridge.languages import SCRIPTS
from hanbridge.quality.coverage import Coverage


def evaluate(job: Job, sources: Sequence[str], references: Sequence[str]) -> Iterator[str]:
    """Lines of a report. It holds totals only, so it gives away nothing of a test set."""
    sacrebleu = import_extra("sacrebleu", "evaluate")
    outputs = [job.text(line, number) for number, line in enumerate(sources, 1)]
    chinese = job.route.settings.target != "ko"
    bleu = sacrebleu.BLEU(tokenize="zh" if chinese else "13a", force=True)
    for name, metric in (("chrF", sacrebleu.CHRF()), ("BLEU", bleu)):
        score = metric.corpus_score(outputs, [list(references)]).score
        yield f"{name} {score:.2f}  {metric.get_signature()}|hanbridge:{version('hanbridge')}"
    coverage = Coverage(job.route)
    coverage.read(sources)
    yield f"content words from a row: {1 - coverage.guessed.total() / max(1, coverage.words):.2%}"
    left = SCRIPTS["ko" if chinese else "ja"]
    share = sum(left.search(output) is not None for output in outputs) / len(outputs)
    yield f"lines with untranslated script: {share:.2%}"
