"""`drc view`, driven through Textual's pilot and, once, in a real terminal."""

import asyncio
import functools
import io
import os
import shlex
import shutil
import subprocess
import sys
import time
from contextlib import asynccontextmanager

import pytest
from textual.events import Key

from drc.result import Report
from drc.view.app import ReportView, WatcherUpdate
from drc.view.ascii_fallback import install_ascii_fallback
from tests.cli.command import without_advice
from tests.harness import EXAMPLES, ROOT, run_drc

SMALL = """format: 1
name: "[/bold] <b>camera</b> \\e[31m"
sensor: KAI-0340
rails:
  VP15: 15 V ± 1%
  VN9: -9 V ± 3%
pins:
  VDDL, VDDR: VP15
  ESD: VN9
"""
# How long a test waits before it gives up; none of them depends on how long a check takes.
PATIENCE = 60


def piloted(test):
    return functools.wraps(test)(lambda *arguments, **named: asyncio.run(test(*arguments, **named)))


class Session:
    def __init__(self, view, pilot):
        self.view, self.pilot = view, pilot

    async def press(self, *keys):
        """The pilot's own waits for an idle processor after each key, which is most of a test's time."""
        for key in keys:
            name = {"/": "slash", "?": "question_mark"}.get(key, key)
            self.view.post_message(Key(name, {"slash": "/"}.get(key, key if len(key) == 1 else None)))
            if len(key) > 1 or key in "1234?":
                await self.pilot.pause()
        await self.pilot.pause()

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.view.screen._compositor.render_strips())

    @property
    def listed(self):
        return [item.line(300).plain for item in self.view.rows.items]

    async def sees(self, *texts):
        deadline = time.monotonic() + PATIENCE
        while not all(text in self.screen for text in texts):
            assert time.monotonic() < deadline, self.screen
            await self.pilot.pause(0.05)


@asynccontextmanager
async def viewing(path, size=(160, 50)):
    view = ReportView(str(path))
    view.animation_level = "none"
    with without_advice():
        async with view.run_test(size=size, notifications=True) as pilot:
            session = Session(view, pilot)
            await session.sees("checked at")
            yield session


@pytest.fixture
def board(tmp_path):
    path = tmp_path / "board.yaml"
    path.write_text(SMALL, encoding="utf-8")
    return path


@piloted
async def test_a_finding_shows_its_arithmetic_corner_line_and_row(board):
    async with viewing(board) as session:
        await session.sees("[/bold] <b>camera</b> \\x1b[31m", "✗ FAIL  bias-out-of-range", "-20 mV")
        await session.sees("ESD − minimum", "VN9 = -9.27 V", "VN9: -9 V ± 3%", "ESD  min -9.25 V  nominal -9 V")
        await session.press("p", *"vddl", "enter", "c", *"dc", "enter", "s", *"pass", "enter")
        await session.sees("14.85 V .. 15.15 V", "abs. min 0 V", "min 14.75 V", "max 15.25 V", "abs. max 25 V")
        assert len(session.listed) == 1
        assert "VDDL reaches 14.85 V" in session.listed[0]
        assert "VDDR" not in session.listed[0]


@piloted
async def test_search_and_escape(board):
    async with viewing(board, (80, 24)) as session:
        await session.sees("-20 mV")
        everything = len(session.listed)
        await session.press("slash", *"t_sd", "enter")
        await session.sees("add timing.", "T_SD cannot be checked")
        await session.press("slash", *"[/q", "enter")
        await session.sees("No check matches")
        await session.press("escape")
        assert len(session.listed) == everything
        await session.pilot.click("#pages", offset=(13, 0))
        await session.sees("Over all corners")
        await session.pilot.click(session.view.rows, offset=(5, 1))
        await session.sees("Checks on RL")


@piloted
async def test_a_half_typed_file_shows_its_problems_and_the_view_lives_on(board):
    async with viewing(board, (80, 24)) as session:
        board.write_text(SMALL + "  SUB: {dc: [/bold\n", encoding="utf-8")
        await session.sees("INVALID", "not valid YAML", "SUB: {dc: [/bold")
        await session.press("2", "3", "p", "enter", "escape", "1")
        board.unlink()
        await session.sees("cannot read")
        board.write_text(SMALL.replace("3%", "1%"), encoding="utf-8")
        await session.sees("INCOMPLETE", "1 gone")


@piloted
async def test_the_list_is_back_once_an_opened_problem_is_mended(board):
    board.write_text(SMALL + "  SUB: [\n", encoding="utf-8")
    async with viewing(board, (80, 24)) as session:
        await session.press("enter")
        board.write_text(SMALL, encoding="utf-8")
        await session.sees("FAIL", "▌✗")


@piloted
async def test_a_check_that_ends_while_the_view_closes_is_dropped(board):
    async with viewing(board) as session:
        view = session.view
    shown = view.report
    view.on_watcher_update(WatcherUpdate(Report(shown.boards)))
    assert view.report is shown


@pytest.mark.skipif(os.name == "nt", reason="Windows has no way to send Ctrl-C to one process")
@piloted
async def test_ctrl_c_in_the_editor_does_not_end_the_view(board, monkeypatch):
    # The terminal sends it to both.
    monkeypatch.setenv("EDITOR", "sh -c 'kill -INT $PPID; exit 3'")
    async with viewing(board) as session:
        await session.press("e")
        await session.sees("exit code 3")


@piloted
async def test_every_page_keeps_its_columns_in_ascii(monkeypatch):
    terminal = io.TextIOWrapper(io.BytesIO(), "ascii")
    monkeypatch.setattr(sys, "__stderr__", terminal)
    install_ascii_fallback()
    async with viewing(EXAMPLES / "kai-0340-faulty.yaml") as session:
        for key in "1234?":
            await session.press(key)
            shown = session.screen.encode("ascii", terminal.errors)
            assert (len(shown), shown.count(b"?")) == (len(session.screen), session.screen.count("?"))


@piloted
async def test_scenarios_pins_power_and_figures(tmp_path):
    path = tmp_path / "board.yaml"
    path.write_text(
        f"format: 1\nextends: {EXAMPLES / 'kai-0340.yaml'}\n"
        "waivers: [{rule: output-load-beyond-absolute-maximum, subjects: [VOUTL], reason: a probe}]\n"
        "pins: {VOUTL: {load: 12 pF}}\n"
        "scenarios: {still: {}, rushed: {power: {up: {VN5: {start: 0 ms, ramp: 1 ms}}}}}\n",
        encoding="utf-8",
    )
    async with viewing(path) as session:
        await session.sees("absolute maximum waived for VOUTL", "[rushed]", "[still]")
        await session.press("3")
        await session.sees("▼ ✗ 1 ms", "5.6 ms .. 10.4 ms", "Power-down")
        await session.sees("▆" * 120)
        await session.press("n", *"sti", "enter")
        await session.sees(" still ", "Power-up")
        assert "▼" not in session.screen
        await session.press("4")
        await session.sees("frame rate", "clocks_per_line / pixel_clock", "95.5 %", "Errata used")
        await session.press("2")
        await session.sees("Left video output", "load 12 pF")
        await session.press("enter")
        await session.sees("◇ WAIVED", "a probe")
        assert all("VOUTL" in line and "[rushed]" not in line for line in session.listed)
        await session.press("escape", "slash", *"advice swing", "enter")
        await session.sees("erratum", "4.5 V is the limit")


@piloted
async def test_one_cause_is_one_row_and_a_missing_key_is_a_row_at_its_line(tmp_path):
    path = tmp_path / "board.yaml"
    early = "power: {up: {VN5: {start: 0 ms, ramp: 1 ms}}}"
    path.write_text(f"format: 1\nextends: {EXAMPLES / 'kai-0340.yaml'}\n{early}\npins:\n  VDDL: {{dc: }}\n", "utf-8")
    async with viewing(path) as session:
        await session.sees("12× at 1 ms H1S", "also", "power-up-level-wrong")
        await session.press("down")
        await session.sees("to do", "add pins.VDDL", "Waiting for it")
        assert session.view.rows.item.location.line == 5


@piloted
async def test_forty_outputs_fold_into_one_line():
    async with viewing(EXAMPLES / "kai-18000.yaml", (80, 24)) as session:
        assert len(session.listed) < len(session.view.report.boards[0].checks) / 5
        assert all("VOUT(2..40)" in line for line in session.listed if "VOUT" in line)
        await session.press("end", "2")
        await session.sees("VOUT(1..40)", "VDD(1..40)")


@piloted
async def test_a_key_opens_the_line_in_the_editor_and_the_save_is_checked(board, tmp_path, monkeypatch):
    editor, log = tmp_path / "editor.py", tmp_path / "arguments"
    editor.write_text(
        "import pathlib, sys\n"
        f"pathlib.Path({str(log)!r}).write_text(repr(sys.argv[1:]))\n"
        "board = pathlib.Path(sys.argv[-1])\n"
        "board.write_bytes(board.read_bytes().replace(b'3%', b'1%'))\n"
    )
    async with viewing(board, (80, 24)) as session:
        await session.sees("-20 mV")
        monkeypatch.setenv("EDITOR", "no-such-[/editor]")
        await session.press("e")
        await session.sees("Cannot run the editor")
        monkeypatch.setenv("EDITOR", f'"{sys.executable}" "{editor}" --flag')
        await session.press("e")
        await session.sees("INCOMPLETE")
    assert log.read_text() == repr(["--flag", "+6", str(board)])


def test_without_a_terminal_it_says_to_use_check():
    run = run_drc("view", EXAMPLES / "kai-0340.yaml")
    assert (run.returncode, run.stdout) == (2, "")
    assert "use `drc check`" in run.stderr


def test_a_plain_check_imports_neither_report():
    run = run_drc("check", EXAMPLES / "kai-0340.yaml", env={"PYTHONPROFILEIMPORTTIME": "1"})
    assert "drc.engine.evaluator" in run.stderr
    for module in ("textual", "drc.view", "drc.reports.html", "drc.result_details", "drc.engine.explain.explainer"):
        assert module not in run.stderr


@pytest.mark.skipif(not shutil.which("tmux"), reason="tmux is not installed")
def test_in_a_real_terminal(board, tmp_path):
    def tmux(*arguments):
        command = ["tmux", "-u", "-f", os.devnull, "-S", "socket", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=True).stdout

    def sees(text):
        deadline = time.monotonic() + PATIENCE
        while text not in (screen := tmux("capture-pane", "-p")):
            assert time.monotonic() < deadline, screen
            time.sleep(0.1)

    editor = "sh -c 'echo editing $0; read answer'"
    settings = [f"PYTHONPATH={ROOT}", "PYTHONUTF8=1", f"EDITOR={editor}"]
    # Importing readline exports a size, which would override the terminal's.
    drc = shlex.join(["env", "-u", "COLUMNS", "-u", "LINES", *settings, sys.executable, "-m", "drc"])
    tmux("new-session", "-d", "-x", "80", "-y", "24", f'{drc} view board.yaml; echo "exit $?"; read answer')
    try:
        sees("ESD reaches -9.27 V")
        tmux("send-keys", "e")
        sees("editing +6")
        tmux("send-keys", "Enter")
        sees("ESD reaches -9.27 V")
        tmux("resize-window", "-x", "160", "-y", "50")
        sees("│ ✗ FAIL  bias-out-of-range")
        # Typed in one burst, as when pasted: `e` and `q` must reach the box, and not edit or quit.
        tmux("send-keys", "p", "vddr", "Enter")
        sees("p  VDDR ")
        tmux("send-keys", "/", "seq", "Enter")
        sees("/  seq ")
        tmux("send-keys", "q")
        sees("exit 0")
    finally:
        tmux("kill-server")
