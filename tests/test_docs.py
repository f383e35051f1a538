"""The docs' own examples. HANBRIDGE_COMMAND names another installation to run them with."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
INSTALLED = os.environ.get("HANBRIDGE_COMMAND")
COMMAND = [INSTALLED] if INSTALLED else [sys.executable, "-m", "hanbridge_cli"]


def blocks(name):
    return re.findall(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```", (ROOT / name).read_text("utf-8"))


@pytest.mark.parametrize("name", ["docs/tutorial.md", "README.md", "README.ko.md"])
def test_commands_print_what_the_page_says(name, write, tmp_path):
    checked = 0
    for kind, file, text in blocks(name):
        if file:
            write(file, text)
        for line, expected in re.findall(r"(?m)^\$ hanbridge (.*)\n((?:[^$].*\n)*)", text):
            result = subprocess.run(
                [*COMMAND, *shlex.split(line)], cwd=tmp_path, capture_output=True
            )
            assert (kind, result.returncode) == ("console", 0), result.stderr.decode()
            assert expected in ("...\n", result.stdout.decode().replace("\r\n", "\n"))
            checked += 1
    assert checked


@pytest.mark.parametrize("name", ["docs/tables.md", "docs/patterns.md", "docs/documents.md"])
def test_example_tables_load(name, run, write):
    for number, (_, _, text) in enumerate(block for block in blocks(name) if block[0] == "yaml"):
        pair = "" if "verb-patterns" in text else "pair: ja-ko\n"
        assert " 0 faults" in run("check", write(f"{number}/t.yaml", pair + text).parent).stdout


def test_the_library_example_and_the_dask_recipe(write, tmp_path):
    write("corpus/a.txt", "本を読む。\n水を飲む。\n")
    for kind, _, code in blocks("docs/commands.md"):
        if kind == "python":
            subprocess.run([sys.executable, write("example.py", code)], cwd=tmp_path, check=True)
    output = "".join(path.read_text("utf-8") for path in sorted(tmp_path.glob("translated/*")))
    assert output == "책을 읽는다.\n물을 마신다.\n"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
