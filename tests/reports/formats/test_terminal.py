"""The terminal report."""

import re
from dataclasses import replace
from io import StringIO

import pytest
from rich.console import Console

from drc.errors import Location, Problem
from drc.reports.formats.terminal import write_text
from drc.result import Report, invalid
from tests.cli.command import BAD, GOOD, INCOMPLETE, INVALID, NO_ADVICE, WAIVER, check, line_of, put
from tests.harness import EXAMPLES, ROOT, check_text, checker, run_drc

UNFINISHED = NO_ADVICE.replace("  ESD: VN9\n", "  ESD:\n").replace("T_3L: 15 us", "T_3L:")
STYLE = re.compile("\x1b\\[[0-9;]*m")


def shown(boards, **console):
    write_text(Report(tuple(boards)), Console(file=(out := StringIO()), **console))
    return out.getvalue()


def test_the_verdict_leads_and_a_finding_shows_its_line_numbers_and_source(tmp_path):
    lines = check(tmp_path, BAD).stdout.splitlines()
    assert lines[:6] == [
        "FAIL  board.yaml  KAI-0340  VGA camera, two outputs at 40 MHz",
        "",
        "error[bias-out-of-range] ESD reaches -9.27 V; the minimum is -9.25 V",
        f"  board.yaml:{line_of(BAD, 'VN9: {v')}:18   VN9: {{voltage: -9 V ± 3%, max_current: 100 mA}}",
        "  allowed  -9.25 V .. -8.75 V     board  -9.27 V .. -8.73 V     margin  -20 mV",
        "  KAI-0340 PS-0024 rev 1.1, DC Bias Operating Conditions",
    ]
    assert lines[6].startswith("  help: ")
    assert re.fullmatch(r"\d+ checks: 1 failed, \d+ passed", lines[-1])


def test_the_sections_come_in_order(tmp_path):
    text = check(tmp_path, BAD.replace("  T_FD: 100 ns\n", "")).stdout
    places = [text.index(part) for part in ("error[", "\nTo do\n", "add timing.T_FD", "\nTightest", " fps")]
    assert places == sorted(places)


def test_equal_findings_on_many_pins_are_folded():
    text = shown(check_text(GOOD.replace("15 V ± 1%", "15 V ± 2%")))
    assert re.findall("^error.*", text, re.MULTILINE) == [
        "error[bias-out-of-range] VDDL reaches 14.7 V; the minimum is 14.75 V (likewise VDDR)"
    ]


def test_a_pulse_that_is_merely_above_zero_is_no_tight_margin():
    assert "above 0 s" not in shown(checker().check(str(EXAMPLES / "kli-8023.yaml")))


def test_a_waived_finding_gives_its_reason_and_date():
    text = shown(check_text(BAD + WAIVER.replace("}", ", expires: 1 Jan 2999}")))
    assert text.startswith("PASS")
    assert "waived[bias-out-of-range] ESD reaches -9.27 V" in text
    assert "reason: trimmed at test (until 2999-01-01)" in text


def test_a_problem_quotes_its_line(tmp_path):
    assert f"  board.yaml:{line_of(INVALID, 'VP5:')}:8   VP5: 5 mA ± 2%\n" in check(tmp_path, INVALID).stdout


def test_a_problem_that_boards_share_is_listed_once():
    problem = Problem("it is broken", Location("base.yaml"))
    assert shown(invalid(name, [problem]) for name in "abc").count("it is broken") == 1


def test_of_many_boards_those_that_pass_take_a_line_each():
    [good], [bad] = check_text(GOOD), check_text(BAD)
    lines = shown([*(replace(good, file=f"{n}.yaml") for n in range(20)), bad]).splitlines()
    assert lines[0] == lines[-1] == "FAIL  21 boards: 1 fail, 20 pass"
    assert [line.split()[:2] for line in lines[2:22]] == [["PASS", f"{n}.yaml"] for n in range(20)]


@pytest.mark.parametrize("width", [60, 80, 140])
def test_a_terminal_gets_colour_and_wrapped_lines_with_the_same_words(width, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    boards = [*checker().check("kai-0340-faulty.yaml"), replace(check_text(INCOMPLETE)[0], file="b.yaml")]
    styled = shown(boards, force_terminal=True, color_system="standard", no_color=False, width=width, height=25)
    piped, text = shown(boards, force_terminal=False), STYLE.sub("", styled)
    assert "\x1b[1;31mFAIL" in styled
    assert "\x1b" not in piped
    assert text.split() == piped.split()
    assert [line for line in text.splitlines() if len(line) > width] == []
    assert not re.search(r"[0-9]\n +[mµn]?[VAs]\b", text)
    assert [line for line in (text + piped).splitlines() if line.endswith(" ")] == []


def test_what_is_spelt_out_still_fits_the_terminal(tmp_path):
    put(tmp_path, {"board.yaml": BAD})
    terminal = {"FORCE_COLOR": "1", "TERM": "xterm", "COLUMNS": "80", "PYTHONIOENCODING": "ascii"}
    lines = STYLE.sub("", run_drc("check", "board.yaml", cwd=tmp_path, env=terminal).stdout).splitlines()
    assert max(map(len, lines)) <= 80
    assert len({line.index(word) for line in lines for word in ("the iron's", "T_HD is") if word in line}) == 1


def test_missing_keys_are_folded():
    text = shown(check_text(GOOD.replace("RR: {low: VN3, high: VP2,", "RR: {")))
    assert "add pins.{RL, RR}.{low, high}  (" in text


def test_no_color_is_honoured(tmp_path):
    put(tmp_path, {"board.yaml": BAD})
    text = run_drc(
        "check", "board.yaml", cwd=tmp_path, env={"FORCE_COLOR": "1", "NO_COLOR": "1", "TERM": "xterm"}
    ).stdout
    assert set(STYLE.findall(text)) == {"\x1b[0m", "\x1b[1m", "\x1b[2m"}


def test_a_console_that_is_not_utf_8_gets_symbols_spelt_out(tmp_path):
    put(tmp_path, {"board.yaml": BAD.replace("VGA camera", "相机")})
    result = run_drc("check", "board.yaml", cwd=tmp_path, env={"PYTHONIOENCODING": "ascii"})
    assert (result.returncode, result.stderr, result.stdout.isascii()) == (1, "", True)
    assert all(part in result.stdout for part in ("-9 V +/- 3%", "9.425 us", "\\u76f8\\u673a"))


def test_a_steady_level_is_one_finding_though_it_breaks_the_sequences_too(tmp_path):
    text = check(tmp_path, GOOD.replace("VN5: -5 V", "VN5: -10 V")).stdout
    assert re.search("also breaks  .*power-up-beyond-absolute-maximum, power-down-beyond-absolute-maximum", text)
    assert text.count("error[") == 1


@pytest.mark.parametrize(
    ("name", "text"), [("camera.yaml", BAD), ("unfinished.yaml", UNFINISHED)], ids=["fail", "to do"]
)
def test_the_manual_shows_real_output(name, text, tmp_path):
    manual = (ROOT / "docs/reports.md").read_text(encoding="utf-8")
    excerpt = re.search(rf"\$ drc check {name}\n(.*?)\.\.\.\n```", manual, re.DOTALL)[1]
    put(tmp_path, {name: text})
    assert run_drc("check", name, cwd=tmp_path).stdout.startswith(excerpt)
