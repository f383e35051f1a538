"""Translating the lines of a large file in several processes, in order."""

import gc
import multiprocessing
import signal
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from hanbridge.documents.job import Job
from hanbridge.route import Settings, shared_route

_BATCH_CHARACTERS = 8000


def process_pool(processes: int) -> ProcessPoolExecutor:
    context = multiprocessing.get_context("spawn")  # the only method that Windows has
    return ProcessPoolExecutor(processes, context, _start_worker)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.set_threshold(100_000, 50, 100)


def in_processes(lines: Iterable[str], job: Job, processes: int) -> Iterator[str]:
    """Only a few batches are under way at a time, so memory stays constant."""
    pool = process_pool(processes)
    pending: deque[Future[tuple[str, list[str]]]] = deque()
    try:
        for first, text in _batches(lines):
            pending.append(pool.submit(_work, job.route.settings, job.name, first, text))
            if len(pending) > 3 * processes:
                yield _collect(pending.popleft(), job)
        while pending:
            yield _collect(pending.popleft(), job)
    except BrokenProcessPool:
        raise job.fault(None, "a worker process died; try without --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _batches(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    first, batch, size = 1, [], 0
    for number, line in enumerate(lines, 1):
        batch.append(line)
        size += len(line)
        if size >= _BATCH_CHARACTERS:
            yield first, "".join(batch)
            first, batch, size = number + 1, [], 0
    if batch:
        yield first, "".join(batch)


def _work(settings: Settings, name: str, first: int, text: str) -> tuple[str, list[str]]:
    warnings: list[str] = []
    return Job(shared_route(settings), name, warnings.append).text(text, first), warnings


def _collect(future: Future[tuple[str, list[str]]], job: Job) -> str:
    text, warnings = future.result()
    for warning in warnings:
        job.warn(warning)
    return text
