"""Start-up, and runs of many boards."""

import json

from drc.cli import batch
from drc.pipeline import Options
from tests.cli.command import BAD, GOOD, INVALID, put
from tests.harness import run_drc

BARE = "format: 1\n"
BOARDS = {f"board{index:02}.yaml": (BARE, BARE, BAD, INVALID, INVALID, GOOD)[index % 6] for index in range(24)}
VERDICTS = ["invalid", "invalid", "fail", "invalid", "invalid", "pass"] * 4


def test_a_plain_check_loads_none_of_the_heavy_libraries():
    done = run_drc("check", "examples/kai-0340.yaml", env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "yaml" in loaded
    assert loaded.isdisjoint(("rich", "textual", "numpy", "pint", "jsonschema"))


def test_boards_checked_side_by_side_keep_their_order(tmp_path):
    put(tmp_path, BOARDS)
    done = run_drc("check", *BOARDS, "--format", "json", cwd=tmp_path)
    boards = json.loads(done.stdout)["boards"]
    assert (done.returncode, done.stderr) == (2, "")
    assert [(board["file"], board["verdict"]) for board in boards] == list(zip(BOARDS, VERDICTS, strict=True))


def test_where_no_process_can_be_started_every_board_is_still_checked(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise OSError("no semaphores here")

    put(tmp_path, BOARDS)
    monkeypatch.setattr(batch, "_processors", lambda: 2)
    monkeypatch.setattr("drc.cli.workers.ProcessPoolExecutor", refuse)
    report = batch.check_all([str(tmp_path / name) for name in BOARDS], [], [], Options(advise=False))
    assert [board.verdict for board in report.boards] == VERDICTS
