"""Output that nobody reads, that cannot be written, or that is not UTF-8; and Ctrl-C."""

import os
import signal
import subprocess
import sys

import pytest

from drc.cli import batch
from tests.cli.command import GOOD, INCOMPLETE, put
from tests.harness import ROOT, run_drc

posix = pytest.mark.skipif(os.name == "nt", reason="needs POSIX pipes and signals")
workers = pytest.mark.skipif(batch._processors() < 2, reason="one processor gets no workers")


def start(folder, *arguments, **streams):
    command = [sys.executable, "-m", "drc", *arguments]
    return subprocess.Popen(command, cwd=folder, env={**os.environ, "PYTHONPATH": str(ROOT)}, **streams)


@pytest.fixture
def unread_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.mark.parametrize(("board", "format_", "code"), [(GOOD, "text", 0), (INCOMPLETE, "json", 3)], ids=["0", "3"])
def test_a_reader_that_has_left_does_not_change_the_exit_code(tmp_path, unread_pipe, board, format_, code):
    put(tmp_path, {"board.yaml": board})
    run = start(tmp_path, "check", "board.yaml", "--format", format_, stdout=unread_pipe, stderr=subprocess.PIPE)
    assert (run.communicate()[1], run.returncode) == (b"", code)


def test_the_report_is_saved_though_nobody_reads_the_log(tmp_path, unread_pipe):
    put(tmp_path, {"board.yaml": GOOD})
    assert start(tmp_path, "check", "board.yaml", "--output", "report", stderr=unread_pipe).wait() == 0
    assert (tmp_path / "report").read_text(encoding="utf-8").startswith("PASS")


@posix
def test_closed_streams_do_not_change_the_exit_code(tmp_path):
    put(tmp_path, {"board.yaml": INCOMPLETE})
    assert start(tmp_path, "check", "board.yaml", "--format=json", preexec_fn=lambda: os.closerange(1, 3)).wait() == 3


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
def test_a_full_disk_is_exit_2(tmp_path):
    put(tmp_path, {"board.yaml": GOOD})
    with open("/dev/full", "wb") as full:
        run = start(tmp_path, "check", "board.yaml", stdout=full, stderr=subprocess.PIPE)
    [line] = run.communicate()[1].splitlines()
    assert (line.startswith(b"error: cannot write to standard output"), run.returncode) == (True, 2)


def test_a_starter_is_utf8_whatever_the_console():
    assert "°C" in run_drc("init", "KAI-0340", env={"PYTHONIOENCODING": "cp437"}).stdout


def start_workers(folder, on_ctrl_c):
    """A run whose first board is a pipe. Opening `0.yaml` returns once a worker reads it. The others are invalid."""
    put(folder, {f"{index}.yaml": "format: 1\n" for index in range(1, 24)})
    os.mkfifo(folder / "0.yaml")
    return start(
        folder,
        "check",
        *(f"{index}.yaml" for index in range(24)),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, on_ctrl_c),
    )


@posix
@workers
def test_ctrl_c_does_not_wait_for_the_workers_boards(tmp_path):
    run = start_workers(tmp_path, signal.SIG_DFL)
    with open(tmp_path / "0.yaml", "wb"):
        os.killpg(run.pid, signal.SIGINT)
        assert (run.communicate(timeout=120)[1].strip(), run.returncode) == (b"", 130)


@posix
@workers
def test_the_workers_of_a_background_job_ignore_ctrl_c(tmp_path):
    run = start_workers(tmp_path, signal.SIG_IGN)
    try:
        with open(tmp_path / "0.yaml", "w", encoding="utf-8") as board:
            os.killpg(run.pid, signal.SIGINT)
            board.write(GOOD)
        assert (run.communicate(timeout=120)[1], run.returncode) == (b"", 2)
    finally:
        run.kill()
