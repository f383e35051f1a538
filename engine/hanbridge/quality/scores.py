"""Scoring translations against references."""

from collections.abc import Iterator, Sequence
from importlib.metadata import version

from hanbridge.errors import import_extra
from hanbridge.languages import SCRIPTS
from hanbridge.translator import Translator


def evaluate(
    translator: Translator, sources: Sequence[str], references: Sequence[str]
) -> Iterator[str]:
    """Lines of a report. It holds totals only, so it gives away nothing of a test set."""
    sacrebleu = import_extra("sacrebleu", "evaluate")
    outputs = [translator.translate(line) for line in sources]
    tokenize = "zh" if translator.target.startswith("zh") else "13a"
    for name, metric in (("chrF", sacrebleu.CHRF()), ("BLEU", sacrebleu.BLEU(tokenize=tokenize))):
        score = metric.corpus_score(outputs, [list(references)]).score
        yield f"{name} {score:.2f}  {metric.get_signature()}|hanbridge:{version('hanbridge')}"
    steps = (step for line in sources for s in translator._trace(line) for step in s.steps)
    guessed = [step.guessed for step in steps if step.content]
    yield f"content words from a row: {1 - sum(guessed) / max(1, len(guessed)):.2%}"
    left = SCRIPTS["ja" if translator.target == "ko" else "ko"]
    share = sum(left.search(output) is not None for output in outputs) / len(outputs)
    yield f"lines with untranslated script: {share:.2%}"
