"""10,000 one-sentence requests from 8 clients on loopback, with a table edit in the middle.

python tests/benchmarks/server.py JAPANESE-FILE      (Linux, for the memory figure)
"""

import http.client
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

from measuring import HANBRIDGE, lines_of, write_lines

from hanbridge import Translator

REQUESTS, CLIENTS = 10_000, 8


def ask(connection, text):
    start = time.perf_counter()
    connection.request("GET", "/translate?" + urlencode({"from": "ja", "to": "ko", "text": text}))
    response = connection.getresponse()
    return response.status, response.read().decode(), start, time.perf_counter()


def run(server, port, folder, lines, before, after):
    edit, memory = [], []

    def client(number):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        for index in range(number, REQUESTS, CLIENTS):
            if index == REQUESTS // 2:
                edit.append(time.perf_counter())
                os.replace(folder / "next.txt", folder / "glossary.tsv")
                edit.append(time.perf_counter())
            if index % 2000 == 1000:
                # Not VmRSS, which counts the one mapped dictionary again for each thread.
                status = Path(f"/proc/{server.pid}/status").read_text()
                memory.append(int(re.search(r"RssAnon:\s*(\d+)", status)[1]) // 1024)
            yield index, *ask(connection, lines[index])

    with ThreadPoolExecutor(CLIENTS) as pool:
        results = [r for part in pool.map(lambda n: list(client(n)), range(CLIENTS)) for r in part]
    errors = sum(status != 200 for _, status, *_ in results)
    # Only a request that overlaps the edit may get either answer.
    wrong = sum(
        not ((text == before[i] and start < edit[1]) or (text == after[i] and end > edit[0]))
        for i, _, text, start, end in results
    )
    changed = sum(a != b for a, b in zip(before, after, strict=True))
    print(f"{len(results)} requests: {errors} errors, {wrong} wrong; the edit changes {changed}")
    print(f"memory along the way, MB: {memory}")
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    times = [end - start for *_, start, end in (ask(connection, x) for x in lines[REQUESTS:])]
    print(f"one client: median {statistics.median(times) * 1000:.1f} ms")


def main(path):
    lines = (lines_of(path) * 11_000)[: REQUESTS + 1000]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        glossary = write_lines(folder / "next.txt", ["トム\t토머스"])
        before, after = (
            list(map(Translator("ja", glossaries=g).translate, lines)) for g in ([], [glossary])
        )
        Translator("ko")  # compiled now, so that the server's first line is its address
        command = [*HANBRIDGE, "serve", "--port", "0", "--tables", folder]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
            try:
                port = int(server.stderr.readline().rpartition(":")[2])
                run(server, port, folder, lines, before, after)
            finally:
                server.terminate()


if __name__ == "__main__":
    main(sys.argv[1])
