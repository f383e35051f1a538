"""Timing whole processes, for the benchmarks. It needs a POSIX system."""

import os
import subprocess
import sys
import time
from pathlib import Path

HANBRIDGE = [sys.executable, "-m", "hanbridge_cli"]


def lines_of(path):
    return Path(path).read_text(encoding="utf-8").removesuffix("\n").split("\n")


def write_lines(path, lines):
    path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
    return path


def measure(command, output=os.devnull, **options):
    """Seconds and peak megabytes of a command."""
    with open(output, "wb") as sink:
        start = time.perf_counter()
        process = subprocess.Popen([str(part) for part in command], stdout=sink, **options)
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024
