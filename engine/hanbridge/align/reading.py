"""Analysing both sides of a corpus."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from typing import Any

from hanbridge.align.resources import Resources
from hanbridge.align.words import Side
from hanbridge.documents.corpus import Corpus
from hanbridge.documents.parallel import process_pool

Progress = Callable[[Sequence[Any], str], Iterable[Any]]
Pairs = list[tuple[Side, Side]]
_WORTH_A_PROCESS = 5000  # sentence pairs
_OWN_SHARE = 0.55  # the helper has to start, and to send its result


def silently(items: Sequence[Any], description: str) -> Iterable[Any]:
    return items


def read_sides(
    corpus: Corpus,
    resources: Resources,
    tokenized: bool,
    warn: Callable[[str], None],
    progress: Progress = silently,
) -> Pairs:
    """Each pair with the other language first. One that cannot be aligned has no words."""
    texts = corpus.pairs
    if len(texts) < _WORTH_A_PROCESS:
        pairs = _read(resources, progress(texts, "Analysing"), tokenized)
    else:
        cut = int(len(texts) * _OWN_SHARE)
        with process_pool(1) as pool:
            rest: Future[Pairs] = pool.submit(
                _read_apart, resources.arguments, texts[cut:], tokenized
            )
            pairs = _read(resources, progress(texts[:cut], "Analysing"), tokenized) + rest.result()
    for number, (other, korean) in enumerate(pairs, 1):
        if not (other.words and korean.words):
            long = other.text.strip() and korean.text.strip()
            cause = (
                f"over {resources.settings['longest']:.0f} words" if long else "one side is empty"
            )
            warn(f"{corpus.name}:{number}: left unaligned: {cause}")
    return pairs


def _read_apart(arguments: tuple[Any, ...], texts: list[tuple[str, str]], tokenized: bool) -> Pairs:
    return _read(Resources(*arguments), texts, tokenized)


def _read(resources: Resources, pairs: Iterable[tuple[str, str]], tokenized: bool) -> Pairs:
    result = []
    longest = resources.settings["longest"]
    for pair in pairs:
        texts = pair[::-1] if resources.korean_first else pair
        sides = [Side(text, [], [], [], True) for text in texts]
        if all(map(str.strip, texts)) and max(map(len, texts)) <= 20 * longest:
            read = [
                r.read(text, tokenized) for r, text in zip(resources.readers, texts, strict=True)
            ]
            if all(
                len(s.words) <= longest or sum(w.content for w in s.words) <= longest for s in read
            ):
                sides = read
        result.append((sides[0], sides[1]))
    return result
