import os
import subprocess
import sys
import textwrap

import pytest
from click.testing import CliRunner
from hypothesis import settings

from hanbridge import Translator
from hanbridge_cli.main import cli

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """The tests neither read the user's settings nor fill the user's cache."""
    os.environ.pop("HANBRIDGE_TABLES", None)
    shared = tmp_path_factory.getbasetemp().parent  # the same for all test processes
    os.environ.setdefault("HANBRIDGE_CACHE", str(shared / "cache"))


@pytest.fixture(scope="session")
def ja():
    return Translator("ja", "ko")


@pytest.fixture(scope="session")
def ko():
    return Translator("ko", "zh")


@pytest.fixture
def write(tmp_path):
    """Write text or bytes to a file under the test's folder."""

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            content if isinstance(content, bytes) else textwrap.dedent(content).encode()
        )
        return path

    return write


@pytest.fixture
def layered(write):
    """A translator with one table of the user's over the built-in ones."""

    def layered(table, source="ja"):
        path = write("mine/table.yaml", "format: 1\n" + textwrap.dedent(table))
        return Translator(source, tables=[path.parent])

    return layered


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command within this process, in the test's folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, code=0):
        result = CliRunner().invoke(cli, [str(a) for a in arguments], catch_exceptions=False)
        assert result.exit_code == code, result.output
        return result

    return run


@pytest.fixture
def spawn(tmp_path):
    """Start the command as a process of its own, with pipes."""

    def spawn(*arguments, env=None, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [sys.executable, "-m", "hanbridge_cli", *map(str, arguments)]
        return subprocess.Popen(
            command, cwd=tmp_path, env=os.environ | (env or {}), **pipes | options
        )

    return spawn
