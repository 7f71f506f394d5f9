from datetime import date, timedelta

import pytest

from drc.waivers import apply
from tests.cli.command import BAD, GOOD, INCOMPLETE, INVALID, RENAMED_RULE, WARNED, line_of, put
from tests.harness import EXAMPLES, check_text, having, the, varied

RULE = "bias-out-of-range"
# 15 V less 2 % is 14.7 V, under the 14.75 V of both amplifier supplies.
LOOSE = {"VP15": "15 V ± 2%"}


def waiver(subjects, rule=RULE, **more):
    return {"rule": rule, "subjects": subjects, "reason": "measured", **more}


def loose(*entries, **overrides):
    return varied("kai-0340", rails=LOOSE, waivers=list(entries), **overrides)


def remarks(result):
    return [check.message for check in result.checks if check.rule.startswith("waiver-") and check.status == "warn"]


@pytest.mark.parametrize("subjects", [["VDDL", "VDDR"], "VDDL, VDDR", "VDD(L,R)", ["vdd_l", "vddr"]])
def test_a_waived_check_keeps_its_numbers_and_no_longer_fails(subjects):
    result = loose(waiver(subjects))
    check = the(result, RULE, "VDDL")
    assert (result.verdict, remarks(result)) == ("pass", [])
    assert (check.status, check.margin.value) == ("waived", -0.05)
    assert (check.waiver.reason, check.waiver.status, check.waiver.expires) == ("measured", "fail", None)


def test_a_waiver_covers_only_its_subjects():
    result = loose(waiver("VDDL"))
    assert (having(result, "waived"), having(result, "fail")) == ({(RULE, "VDDL")}, {(RULE, "VDDR")})


def test_a_waiver_covers_only_its_rule():
    result = varied("kai-0340", pins={"VDDL": "26 V"}, waivers=[waiver("VDDL")])
    assert having(result, "waived") == {(RULE, "VDDL")}
    assert [check.about for check in result.checks if check.status == "fail" and check.absolute] == [("VDDL",)]


@pytest.mark.parametrize(("subjects", "waived"), [("H1S", True), ("H1S, ESD", True), ("ESD", False)])
def test_the_pin_that_a_check_is_measured_from_may_be_named_but_does_not_do_alone(subjects, waived):
    rule, early = "power-up-level-wrong", {"up": {"VN5": {"start": "0 ms", "ramp": "1 ms"}}}
    result = varied("kai-0340", power=early, waivers=[waiver(subjects, rule)])
    assert having(result, "waived") == ({(rule, "H1S")} if waived else set())
    assert bool(remarks(result)) != waived


def test_a_pin_is_known_by_the_datasheets_other_spelling():
    [result] = check_text(BAD + f"waivers: [{{rule: {RULE}, subjects: VESD, reason: x}}]\n")
    assert having(result, "waived") == {(RULE, "ESD")}


@pytest.mark.parametrize(("board", "was"), [(WARNED, "warn"), (INCOMPLETE, "unchecked")], ids=["warn", "unchecked"])
def test_whatever_would_not_pass_can_be_waived(board, was):
    open_checks = [check for check in check_text(board)[0].checks if check.status != "pass"]
    entries = "".join(f"  - {{rule: {c.rule}, subjects: [{', '.join(c.subjects)}], reason: x}}\n" for c in open_checks)
    [result] = check_text(board + "waivers:\n" + entries, strict=True)
    assert result.verdict == "pass"
    assert {check.waiver.status for check in result.checks if check.status != "pass"} == {was}


@pytest.mark.parametrize(("subject", "left"), [("frame_rate >= max(300 Hz, 1 Hz)", 1), ("line_rate", 1)])
def test_a_requirement_is_named_by_its_text_or_its_figure(subject, left):
    conditions = ["frame_rate >= max(300 Hz, 1 Hz)", "line_rate > 1 MHz"]
    result = varied("kai-0340", require=conditions, waivers=[waiver(subject, "requirement-not-met")])
    assert (len(having(result, "waived")), len(having(result, "fail")), remarks(result)) == (1, left, [])


@pytest.mark.parametrize(("days", "verdict"), [(1, "pass"), (0, "pass"), (-1, "fail")])
def test_a_waiver_holds_through_its_last_day(days, verdict, monkeypatch):
    class Frozen(date):
        @classmethod
        def today(cls):
            return date(2030, 6, 30)

    monkeypatch.setattr(apply, "date", Frozen)
    day = str(Frozen.today() + timedelta(days))
    result = loose(waiver("VDD(L,R)", expires=day))
    assert result.verdict == verdict
    assert remarks(result) == [f"the waiver of {RULE} for VDDL, VDDR expired on {day}"] * (days < 0)


@pytest.mark.parametrize("written", ["Dec 31, 2999", "31.12.2999", "2999-12-31"])
def test_dates_between_braces(written):
    [result] = check_text(BAD + f"waivers: [{{rule: {RULE}, expires: {written}, subjects: ESD, reason: x}}]\n")
    assert the(result, RULE, "ESD").waiver.expires == "2999-12-31"


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ([waiver("ESD")], "unused for ESD: the check passes"),
        ([waiver("VDDL, ESD")], "unused for ESD: the check passes"),
        ([waiver("VDLL")], "does not check 'VDLL'; did you mean 'VDDL'"),
        ([waiver("VDDL"), waiver("VDDL", reason="again")], "an earlier waiver covers it"),
        ([waiver("VDDL", "no-connect-pin-driven")], "makes no such check on this board"),
    ],
)
def test_an_unused_waiver_warns_and_says_why(entries, cause):
    [message] = remarks(loose(*entries))
    assert cause in message


def test_an_unused_waiver_fails_only_when_strict():
    text = GOOD + f"waivers:\n  - {{rule: {RULE}, subjects: ESD, reason: x}}\n"
    assert [check_text(text, strict=strict)[0].verdict for strict in (False, True)] == ["pass", "fail"]
    assert the(check_text(text)[0], "waiver-unused").location.line == line_of(text, "- {rule")


def test_an_inherited_waiver_that_this_board_does_not_need_can_itself_be_waived():
    result = varied("kai-0340", waivers=[waiver("ESD"), waiver("ESD", "waiver-unused")])
    assert (remarks(result), the(result, "waiver-unused").status) == ([], "waived")


SCENARIOS = "scenarios:\n  tight: {}\n  loose: {rails: {VN9: -9 V ± 3%}}\n"


def test_a_waiver_that_one_scenario_needs_is_not_unused():
    results = check_text(GOOD + SCENARIOS + f"waivers: [{{rule: {RULE}, subjects: ESD, reason: x}}]\n", strict=True)
    assert [(result.verdict, the(result, RULE, "ESD").status) for result in results] == [
        ("pass", "pass"),
        ("pass", "waived"),
    ]


def test_a_waiver_that_no_scenario_needs_warns_once():
    results = check_text(GOOD + SCENARIOS + f"waivers: [{{rule: {RULE}, subjects: VDDL, reason: x}}]\n")
    assert [len(remarks(result)) for result in results] == [1, 0]


def test_a_scenarios_waiver_stays_in_it():
    own = f"scenarios:\n  a: {{waivers: [{{rule: {RULE}, subjects: ESD, reason: x}}]}}\n  b: {{}}\n"
    assert [result.verdict for result in check_text(BAD + own)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (
            "{rule: bias-out-of-rang, subjects: ESD, reason: x}",
            f"unknown rule 'bias-out-of-rang'; did you mean '{RULE}",
        ),
        (f"{{rule: {RULE}, subjects: ESD}}", "needs 'reason'"),
        (f"{{rule: {RULE}, subjects: ESD, reason: '  '}}", "needs 'reason'"),
        (f"{{rule: {RULE}, subjects: [], reason: x}}", "needs 'subjects'"),
        ("{subjects: ESD, reason: x}", "needs 'rule'"),
        (f"{{rule: {RULE}, subjects: ESD, reason: x, expiers: 2999-01-01}}", "did you mean 'expires'"),
        (f"{{rule: {RULE}, subjects: ESD, reason: x, expires: 01/02/2999}}", "ambiguous"),
        (f"{{rule: {RULE}, subjects: ESD, reason: seen, and agreed}}", "quote text that holds a comma"),
        (f"{{rule: {RULE}, subjects: V(1..9999), reason: x}}", "limit of 1000"),
        (f"{{rule: {RULE}, subjects: [{'V(1..999), ' * 11}], reason: x}}", "limit of 10000"),
        (RULE, "a waiver is a mapping"),
    ],
)
def test_a_bad_waiver_is_a_located_problem(entry, cause):
    [result] = check_text(f"{BAD}waivers:\n  - {entry}\n")
    [problem] = result.problems
    assert cause in problem.message
    assert problem.location.line == BAD.count("\n") + 2


def test_a_bad_waiver_is_listed_with_the_boards_other_problems():
    [result] = check_text(INVALID + "waivers: [{rule: nope, subjects: ESD, reason: x}]\n")
    assert len(result.problems) == 2


@pytest.mark.parametrize("example", sorted(path.stem for path in EXAMPLES.glob("*-faulty.yaml")))
def test_subjects_copied_from_a_report_waive_its_findings_and_none_is_unused(example):
    findings = [check for check in varied(example).checks if check.status != "pass"]
    subjects = {}
    for check in (check for check in findings if check.status != "waived"):
        subjects.setdefault(check.rule, []).extend(check.subjects)
    result = varied(example, waivers=[waiver(names, rule) for rule, names in subjects.items()])
    assert (result.verdict, len(having(result, "waived")), remarks(result)) == ("pass", len(findings), [])


@pytest.mark.parametrize(
    ("limit", "status", "verdict"), [("3 s", "waived", "pass"), (None, "pass", "pass")], ids=["warns", "passes"]
)
def test_a_waiver_for_warnings_only_covers_a_warning(limit, status, verdict):
    entry = waiver("soldering", "handling-against-advice", warnings_only=True)
    result = varied("kai-0340", environment={"soldering": {"time": limit or "1 s"}}, waivers=[entry])
    assert (the(result, "handling-against-advice", "soldering").status, result.verdict) == (status, verdict)
    assert len(remarks(result)) == (status == "pass")


def test_a_waiver_for_warnings_only_leaves_a_failure_and_is_not_called_unused():
    result = loose(waiver("VDD(L,R)", warnings_only=True))
    assert (result.verdict, having(result, "waived"), remarks(result)) == ("fail", set(), [])


def test_a_waiver_of_a_replaced_id_covers_the_rule_that_replaced_it(tmp_path):
    put(tmp_path, {"house.yaml": RENAMED_RULE})
    text = f"{GOOD}rules: {tmp_path}\nwaivers: [{{rule: house-old, subjects: pixel_clock, reason: x}}]\n"
    [result] = check_text(text, strict=True)
    assert (result.verdict, having(result, "waived")) == ("pass", {("house-rate", "pixel_clock")})
