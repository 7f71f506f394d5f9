import json
from dataclasses import replace
from functools import cache
from io import StringIO

import pytest

from drc.ci.run import apply_baseline
from drc.reports.formats.json import write_json
from drc.result import Margin, Report
from tests.cli.command import (
    BAD,
    DAMAGING,
    GOOD,
    INCOMPLETE,
    RENAMED_RULE,
    WAIVER,
    WARNED,
    check,
    checks_in,
    invoke,
    put,
)
from tests.harness import check_text, the

RULE = "bias-out-of-range"


@cache
def results(text):
    return check_text(text)


def report_of(text, file="board.yaml", strict=False):
    return Report(tuple(replace(result, file=file) for result in results(text)), strict)


def as_json(report):
    write_json(report, out := StringIO())
    return out.getvalue()


@pytest.fixture
def since(tmp_path, monkeypatch):
    """Compares a report, or a board's text, with an earlier one."""
    monkeypatch.chdir(tmp_path)

    def compare(before, now, path="base.json"):
        before, now = (report_of(side) if isinstance(side, str) else side for side in (before, now))
        put(tmp_path, {path: as_json(before)})
        return apply_baseline(now, path)

    return compare


def changed(report):
    return {(c.rule, *c.about): c.baseline.change for board in report.boards for c in board.checks if c.baseline}


@pytest.mark.parametrize(
    ("tolerance", "change", "verdict"),
    [("3", "known", "pass"), ("3.0001", "worse", "fail"), ("2.9", "better", "pass"), ("2", "fixed", "pass")],
)
def test_a_known_finding_fails_only_with_a_worse_margin(since, tolerance, change, verdict):
    report = since(BAD, BAD.replace("-9 V ± 3%", f"-9 V ± {tolerance}%"))
    assert (report.verdict, changed(report)) == (verdict, {(RULE, "ESD"): change})
    assert the(report.boards[0], RULE, "ESD").baseline.margin == Margin(-0.02, "V")


def test_the_same_rule_on_another_pin_is_new(since):
    report = since(BAD, BAD.replace("15 V ± 1%", "15 V ± 2%"))
    assert report.verdict == "fail"
    assert changed(report) == {(RULE, "ESD"): "known", (RULE, "VDDL"): "new", (RULE, "VDDR"): "new"}


def test_moved_lines_and_renamed_rails_change_nothing(since):
    head, _, tail = BAD.partition("pins:\n")
    report = since(BAD, "# moved\n\npins:\n" + (tail + head).replace("VN9", "VNEG"))
    assert (report.verdict, changed(report)) == ("pass", {(RULE, "ESD"): "known"})


def test_a_finding_with_no_margin_is_known(since):
    miswired = GOOD.replace("phase: H1", "phase: H2")
    assert set(changed(since(miswired, miswired)).values()) == {"known"}


def test_a_passing_margin_may_shrink(since):
    report = since(GOOD, GOOD.replace("-9 V ± 1%", "-9 V ± 2%"))
    assert (report.verdict, changed(report)) == ("pass", {})


def test_warnings_fail_when_strict_and_new(since):
    assert since(GOOD, WARNED).verdict == "pass"
    assert since(GOOD, report_of(WARNED, strict=True)).verdict == "fail"
    assert since(WARNED, report_of(WARNED, strict=True)).verdict == "pass"


def test_a_baseline_does_not_excuse_a_missing_input(since):
    assert since(INCOMPLETE, INCOMPLETE).verdict == "incomplete"


def test_a_finding_is_not_fixed_by_leaving_its_input_out(since):
    report = since(BAD, BAD.replace("  ESD: VN9\n", ""))
    assert (report.verdict, changed(report)[RULE, "ESD"]) == ("incomplete", "worse")


def test_a_finding_whose_waiver_has_expired_is_new(since):
    report = since(BAD + WAIVER, BAD + WAIVER.replace("}", ", expires: 2001-01-01}"))
    assert (report.verdict, changed(report)[RULE, "ESD"]) == ("fail", "new")


def test_a_finding_whose_check_is_no_longer_made_is_gone(since):
    [board] = since(GOOD + "require: [frame_rate > 1 kHz]\n", GOOD).boards
    assert [(past.rule, past.about) for past in board.baseline.gone] == [
        ("requirement-not-met", ("frame_rate > 1 kHz",))
    ]


def test_each_scenario_has_its_own_findings(since):
    report = since(BAD + "scenarios: {a: {}}\n", BAD + "scenarios: {b: {}, a: {}}\n")
    assert [(board.scenario, board.verdict) for board in report.boards] == [("b", "fail"), ("a", "pass")]


def with_checks(*changes):
    [board] = report_of(BAD).boards
    return Report((replace(board, checks=tuple(replace(the(board, RULE, "ESD"), **change) for change in changes)),))


def test_a_warning_that_becomes_a_failure_is_worse(since):
    assert since(with_checks({"status": "warn"}), with_checks({})).verdict == "fail"


@pytest.mark.parametrize(("rail", "change", "verdict"), [("VN5", "known", "pass"), ("VP15", "new", "fail")])
def test_one_miswiring_of_a_pin_does_not_excuse_another(since, rail, change, verdict):
    wiring = {"category": "netlist", "margin": None}
    report = since(*(with_checks(wiring | {"message": f"ESD is on rail {name}"}) for name in ("VN5", rail)))
    assert (report.verdict, changed(report)) == (verdict, {(RULE, "ESD"): change})


def test_one_known_finding_does_not_excuse_two(since):
    twice = with_checks({"margin": Margin(-0.01, "V")}, {})
    assert [c.baseline.change for c in since(with_checks({}), twice).boards[0].checks] == ["new", "known"]


@pytest.mark.parametrize(
    "name", ["./hw/a.yaml", "hw\\a.yaml", "/builds/7/camera/hw/a.yaml", "C:\\work\\hw\\a.yaml", "../hw/a.yaml"]
)
def test_a_baseline_from_another_folder_or_machine(since, name):
    before = Report((*report_of(BAD, name).boards, *report_of(GOOD, name.replace("a.yaml", "b.yaml")).boards))
    now = Report((*report_of(BAD, "hw/a.yaml").boards, *report_of(BAD, "hw/b.yaml").boards))
    assert [board.verdict for board in since(before, now).boards] == ["pass", "fail"]


def test_paths_may_be_relative_to_the_baseline(since, tmp_path):
    put(tmp_path, {"hw/a.yaml": BAD, "a.yaml": GOOD})
    assert since(report_of(BAD, "a.yaml"), report_of(BAD, "hw/a.yaml"), "hw/base.json").verdict == "pass"


def test_one_boards_findings_do_not_excuse_anothers(since, tmp_path):
    other = BAD.replace("name: VGA", "name: Another")
    put(tmp_path, {"a.yaml": BAD, "copy/a.yaml": other})
    report = since(report_of(BAD, "a.yaml"), report_of(other, "copy/a.yaml"))
    assert (report.verdict, report.boards[0].baseline.board) == ("fail", None)


def test_a_board_is_not_taken_for_one_that_is_only_out_of_sight(since, tmp_path, monkeypatch):
    other = BAD.replace("name: VGA", "name: Another")
    put(tmp_path, {"one/a.yaml": BAD, "two/b.yaml": other})
    monkeypatch.chdir(tmp_path / "two")
    assert since(report_of(BAD, "one/a.yaml"), report_of(other, "b.yaml"), tmp_path / "base.json").verdict == "fail"


def test_a_board_is_not_taken_for_its_namesake_in_the_folder_above(since, tmp_path, monkeypatch):
    put(tmp_path, {"a.yaml": BAD, "next/a.yaml": BAD})
    monkeypatch.chdir(tmp_path / "next")
    before = Report((*report_of(BAD, "a.yaml").boards, *report_of(GOOD, "next/a.yaml").boards))
    report = since(before, report_of(BAD, "a.yaml"), tmp_path / "base.json")
    assert (report.verdict, report.boards[0].baseline.board) == ("fail", "next/a.yaml")


def test_a_lone_board_may_be_renamed(since):
    assert since(report_of(BAD, "old.yaml"), report_of(BAD, "new.yaml")).boards[0].baseline.board == "old.yaml"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_baseline_as_a_windows_shell_saves_it(tmp_path, encoding):
    put(tmp_path, {"base.json": as_json(report_of(BAD)).replace("\n", "\r\n").encode(encoding)})
    assert check(tmp_path, BAD, "--baseline", "base.json").exit_code == 0


CHECK = {"rule": RULE, "subjects": ["ESD"], "status": "fail", "margin": {"value": -0.02, "unit": "V"}}


def holding(**changes):
    return json.dumps(
        {"format": 1, "boards": [{"file": "board.yaml", "sensor": "KAI-0340", "checks": [CHECK | changes]}]}
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "it is empty"),
        ("FAIL  board.yaml", "not valid JSON"),
        ("[]", "not a JSON object"),
        ('{"version": "2.1.0", "runs": []}', "'format' in the report is missing"),
        ('{"format": 2, "boards": []}', "reads format 1"),
        ("[" * 100_000, "nested too deeply"),
        ('{"format": 1' + "0" * 5000 + "}", "too long"),
        (holding(status="ok"), "not a status"),
        (holding(subjects=[1]), "not text"),
        (holding(margin={"value": "-0.02", "unit": "V"}), "'value' in boards[0].checks[0].margin is of the wrong type"),
        (holding(margin={"value": float("-inf"), "unit": "V"}), "not a finite number"),
    ],
    ids=range(11),
)
def test_an_unusable_baseline_names_its_cause(tmp_path, text, cause):
    put(tmp_path, {"base.json": text})
    [board] = apply_baseline(report_of(GOOD), str(tmp_path / "base.json")).boards
    assert board.verdict == "invalid"
    assert cause in board.problems[0].message


def test_the_report_shows_what_got_better_and_worse(tmp_path):
    before = BAD.replace("time: 1.5 s", "time: 3 s").replace("load: 7 pF", "load: 12 pF")
    assert check(tmp_path, before, "--format", "json", "--output", "base.json").exit_code == 1
    now = DAMAGING.replace("-9 V ± 1%", "-9 V ± 4%")
    result = check(tmp_path, now, "--baseline", "base.json")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert result.exit_code == 1
    assert "CAUTION absolute maximum broken, as in the baseline, for VOUTL, VOUTR: the sensor may be damaged" in lines
    assert f"worse {RULE} ESD: margin -0.11 V, was -20 mV" in lines
    assert "better output-load-beyond-absolute-maximum VOUTL, VOUTR: margin -1 pF, was -2 pF" in lines
    assert [line for line in lines if line.startswith("fixed") and line.endswith("margin 500 ms, was -1 s")]
    found = checks_in(invoke(tmp_path, "check", "board.yaml", "--baseline", "base.json", "--format", "json"), "fail")
    past = {"change": "worse", "status": "fail", "margin": {"value": -0.02, "unit": "V"}}
    assert [check["baseline"] for check in found if check["rule"] == RULE] == [past]


def test_an_older_baseline_knows_a_finding_under_the_id_that_its_rule_has_replaced(tmp_path):
    put(tmp_path, {"house/rules.yaml": RENAMED_RULE})
    past = json.loads(
        check(tmp_path, GOOD + "rules: house\n", "--format", "json").stdout.replace("house-rate", "house-old")
    )
    del past["version"]
    put(tmp_path, {"base.json": json.dumps(past)})
    assert invoke(tmp_path, "check", "board.yaml", "--baseline", "base.json").exit_code == 0


def test_a_wiring_fault_that_an_older_version_worded_differently_is_known(tmp_path):
    before, now = (with_checks({"category": "netlist", "margin": None, "message": text}) for text in ("old", "new"))
    put(tmp_path, {"base.json": json.dumps(json.loads(as_json(before)) | {"version": "0.0.1"})})
    assert changed(apply_baseline(now, str(tmp_path / "base.json"))) == {(RULE, "ESD"): "known"}
