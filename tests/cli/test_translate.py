import json
import os
import signal
import sys

import pytest

from hanbridge.connection.pipeline import JapaneseToKorean
from hanbridge.documents import document

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX devices and signals")


@pytest.fixture(autouse=True)
def compiled(ja, ko):
    """So that no process here prints that it is compiling."""


def test_the_filter_answers_each_line_at_once_and_in_utf8(spawn):
    with spawn(
        "translate", env={"LC_ALL": "C", "PYTHONIOENCODING": "cp1252", "PYTHONUTF8": "0"}
    ) as process:
        for line, answer in (
            ("ok\n", "ok\n"),
            ("学校に行って来ました。\r\n", "학교에 갔다 왔습니다.\r\n"),
        ):
            process.stdin.write(line.encode())
            process.stdin.flush()
            assert process.stdout.readline().decode() == answer
        assert process.communicate() == (b"", b"")
    assert process.returncode == 0


@posix
def test_text_arguments_survive_the_c_locale(spawn):
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    with spawn("translate", "--text", "本", env=ascii_only) as process:
        assert process.communicate()[0].decode() == "책\n"


def test_the_script_decides_the_pair(run, write):
    assert run("translate", "--text", "학교").stdout == "学校\n"
    assert run("translate", write("a.txt", "x\n学校".encode("cp932"))).stdout == "x\n학교"
    assert run("translate", write("a.json", json.dumps(["학교"]))).stdout == json.dumps(["学校"])


def test_a_byte_order_mark_is_kept(run, write):
    assert run("translate", write("a.txt", "本".encode("utf-8-sig"))).stdout_bytes == "책".encode(
        "utf-8-sig"
    )


def test_a_folder_goes_to_a_folder_and_one_bad_file_stops_no_other(run, write, tmp_path):
    write("in/a.json", "{")
    write("in/sub/b.txt", "本")
    write("in/c.png", b"\x89")
    result = run("translate", "in", "-o", "out", code=1)
    assert (tmp_path / "out/sub/b.txt").read_text("utf-8") == "책"
    assert "a.json:1: not valid JSON" in result.stderr
    assert "c.png: skipped" in result.stderr


def test_an_input_is_overwritten_only_when_asked(run, write):
    path = write("a.txt", "本")
    assert "--overwrite" in run("translate", path, "-o", path, code=1).stderr
    assert path.read_text("utf-8") == "本"
    run("translate", path, "-o", path, "--overwrite")
    assert path.read_text("utf-8") == "책"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.txt"], "missing.txt: cannot read"),
        (["binary.txt"], "binary file"),
        (["--text", "本", "--from", "ko", "--to", "ja"], "cannot translate ko to ja"),
        (["--text", "本", "-o", "no/such/folder"], "cannot write"),
        (["a.csv", "--columns", "nothing"], "unknown column"),
        pytest.param(["--text", "本", "-o", "/dev/full"], "No space left", marks=posix),
    ],
)
def test_a_fault_is_one_clear_line(run, write, arguments, message):
    write("binary.txt", bytes(range(256)) * 4)
    write("a.csv", "a,b\n本,水\n")
    (line,) = run("translate", *arguments, code=1).stderr.splitlines()
    assert message in line


def test_wrong_usage_exits_with_2(run):
    assert "unknown language" in run("translate", "--from", "xx", code=2).stderr


def test_an_oversized_document_is_refused(run, write, monkeypatch):
    monkeypatch.setattr(document, "MAX_DOCUMENT_BYTES", 10)
    assert (
        "larger than the limit"
        in run("translate", write("a.json", '["学校と学校"]'), code=1).stderr
    )


def test_a_failed_sentence_shows_in_the_exit_code(run, write, monkeypatch):
    monkeypatch.setattr(JapaneseToKorean, "translate", lambda *_: 1 / 0)
    result = run("translate", write("a.txt", "x\n本\n").name, code=1)
    assert (result.stdout, result.stderr[:19]) == ("x\n本\n", "hanbridge: a.txt:2:")


@posix
def test_a_closed_pipe_and_ctrl_c_end_quietly(spawn, write):
    with spawn("translate", write("long.txt", "学校に行く。\n" * 50_000)) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)
    with spawn(
        "translate", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        process.stdin.write("本\n".encode())
        process.stdin.flush()
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"", 130)


@posix
def test_a_full_standard_output_is_one_line(spawn):
    with (
        open("/dev/full", "wb") as full,
        spawn("translate", "--text", "本", stdout=full) as process,
    ):
        assert process.stderr.read() == b"hanbridge: output: No space left on device\n"
    assert process.returncode == 1


@posix
def test_a_terminal_gets_a_progress_bar(spawn, write):
    import pty

    for name in "ab":
        write(f"in/{name}.txt", "本")
    master, terminal = pty.openpty()
    with spawn("translate", "in", "-o", "out", stderr=terminal, env={"TERM": "xterm"}) as process:
        process.wait()
        assert b"Translating" in os.read(master, 4096)


def test_jobs_keep_the_order(spawn, write):
    path = write("a.txt", "".join(f"本を{n}冊買う。\n" for n in range(4000)))
    with spawn("translate", path, "--jobs", "2") as process:
        output, errors = process.communicate()
    assert (output.decode(), errors) == ("".join(f"책을 {n}권 산다.\n" for n in range(4000)), b"")
