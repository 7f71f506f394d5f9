import os

import pytest

from drc.pipeline import Checker, Options
from drc.view.watch import BoardWatcher
from tests.cli.command import NO_ADVICE

BARE = "format: 1\nsensor: KAI-0340\n"
RULE = """format: 1
rules:
  - {id: house-rate, category: timing, severity: error, value: pixel_clock, max: %s, summary: s, why: w, help: h}
"""


def watching(folder, text, **options):
    (folder / "board.yaml").write_text(text, encoding="utf-8")
    watch = BoardWatcher(str(folder / "board.yaml"), (), options.get("rules", ()))
    return watch, next(watch.reports())


def notices(watch):
    """A change counts once it has stood for two polls."""
    return [watch.is_stale(), watch.is_stale()] == [False, True]


def test_nothing_happens_until_a_file_changes(tmp_path):
    watch, _ = watching(tmp_path, BARE)
    (tmp_path / "unrelated.yaml").write_text("a: 1")
    assert not any(watch.is_stale() for _ in range(3))


def test_a_save_by_rename_is_seen_even_with_the_same_size_and_time(tmp_path):
    watch, _ = watching(tmp_path, BARE + "name: a\n")
    board, new = tmp_path / "board.yaml", tmp_path / "board.yaml.tmp"
    new.write_text(BARE + "name: b\n")
    os.utime(new, ns=(board.stat().st_atime_ns, board.stat().st_mtime_ns))
    board.rename(tmp_path / "board.yaml~")
    assert not watch.is_stale()
    new.rename(board)
    assert notices(watch)
    assert next(watch.reports()).boards[0].name == "b"
    assert not watch.is_stale()


@pytest.mark.parametrize(
    "naming",
    [
        "extends: sub/later",
        "timing: sub/later",
        "netlist: {file: sub/later, sensor: U1}",
        "captures: [{file: sub/later, signals: {H1S: h1}}]",
        "scenarios: {still: {timing: sub/later}}",
    ],
)
def test_a_file_that_is_missing_for_now_is_watched(tmp_path, naming):
    watch, report = watching(tmp_path, f"{BARE}{naming}\n")
    assert report.verdict == "invalid"
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub" / "later").write_text("format: 1\n")
    assert notices(watch)


def test_files_named_by_a_base_are_watched(tmp_path):
    (tmp_path / "base.yaml").write_text(f"{BARE}timing: plan.yaml\n")
    (tmp_path / "plan.yaml").write_text("pixel_clock: 40 MHz\n")
    watch, report = watching(tmp_path, "format: 1\nextends: base.yaml\n")
    assert report.verdict == "incomplete"
    (tmp_path / "plan.yaml").write_text("pixel_clock: 140 MHz\n")
    assert notices(watch)
    assert next(watch.reports()).verdict == "fail"


def test_a_teams_rules_are_read_again(tmp_path):
    rules = tmp_path / "rules"
    rules.mkdir()
    watch, report = watching(tmp_path, BARE + "timing: {pixel_clock: 20 MHz}\n", rules=[str(rules)])
    assert "holds no .yaml file" in report.boards[0].problems[0].message
    (rules / "house.yaml").write_text(RULE % "10 MHz")
    assert notices(watch)
    assert next(watch.reports()).verdict == "fail"


def test_a_failure_is_reported_at_once_and_then_with_a_safe_range(tmp_path):
    watch, _ = watching(tmp_path, BARE + "rails: {VN9: -9 V ± 3%}\npins: {ESD: VN9}\n")
    quick, full = ([c.help for c in report.boards[0].checks if c.status == "fail"] for report in watch.reports())
    assert "VN9" not in quick[0]
    assert "VN9" in full[0]


def test_a_fault_in_the_checker_becomes_a_problem(tmp_path, monkeypatch):
    monkeypatch.setattr(Checker, "check", lambda *_: 1 / 0)
    _, report = watching(tmp_path, BARE)
    assert "ZeroDivisionError" in report.boards[0].problems[0].message


def test_the_rules_that_a_board_names_are_read_again(tmp_path):
    (tmp_path / "base.yaml").write_text(f"{BARE}rules: house\n")
    rule = tmp_path / "house/rate.yaml"
    watch, report = watching(tmp_path, "format: 1\nextends: base.yaml\ntiming: {pixel_clock: 20 MHz}\n")
    assert "does not exist" in report.boards[0].problems[0].message
    rule.parent.mkdir()
    for limit, verdict in (("10 MHz", "fail"), ("30.0 MHz", "incomplete")):
        rule.write_text(RULE % limit)
        assert notices(watch)
        assert next(watch.reports()).verdict == verdict


def test_a_sign_off_is_shown_as_one(tmp_path):
    (tmp_path / "board.yaml").write_text(NO_ADVICE, encoding="utf-8")
    [report] = BoardWatcher(str(tmp_path / "board.yaml"), (), (), Options(sign_off=True)).reports()
    assert (report.verdict, report.sign_off) == ("incomplete", True)
