"""One mistake is one finding, and two mistakes are never one."""

import json
from dataclasses import replace

import pytest

from drc.errors import Location
from drc.reports.common.causes import fold_by_cause
from drc.reports.common.check_text import findings
from drc.result import Comparison
from tests.cli.command import invoke
from tests.harness import EXAMPLES, the, varied

EARLY = {"up": {"VN5": {"start": "0 ms", "ramp": "1 ms"}}}


def rules_of(result):
    return [[each.first.rule for each in (finding, *finding.related)] for finding in findings(result)]


def test_an_early_rail_is_one_finding_led_by_the_absolute_maximum():
    assert rules_of(varied("kai-0340", power=EARLY)) == [["power-up-beyond-absolute-maximum", "power-up-level-wrong"]]


def test_each_mistake_of_the_faulty_example_is_one_finding():
    assert sorted(rules[0] for rules in rules_of(varied("kai-0340-faulty"))) == [
        "bias-out-of-range",
        "clock-phase-wrong",
        "kai-0340-substrate-too-low-for-rate",
        "power-up-beyond-absolute-maximum",
    ]


def test_a_warning_goes_under_its_twin_that_is_beyond_doubt():
    # 15 us edges on a reset pulse of a few nanoseconds.
    result = varied("kai-0340", pins={"RL": {"rise": "15 us", "fall": "1 ns"}})
    assert ["edge-never-reaches-level", "edge-longer-than-pulse"] in rules_of(result)


def test_one_rail_that_is_wrong_for_several_pins_is_one_finding():
    [finding] = findings(varied("kai-0340", rails={"VN9": "-8 V"}))
    assert {name for check in finding.all_checks for name in check.about} >= {"ESD", "V1", "V2", "FD"}


@pytest.mark.parametrize(
    ("example", "pins", "consequence"),
    [
        ("kli-8023", {"VDD": {"dc": "60 V"}}, "pin-to-pin-beyond-absolute-maximum"),
        ("kai-0340", {"H2BL": {"low": "60 V"}}, "clock-swing-out-of-range"),
    ],
)
def test_a_wrong_level_takes_in_its_swing_and_the_pins_that_are_measured_from_it(example, pins, consequence):
    [rules] = [rules for rules in rules_of(varied(example, pins=pins)) if consequence in rules]
    assert rules[0] == "voltage-beyond-absolute-maximum"


def test_a_reference_that_is_a_little_wrong_does_not_take_in_a_pin_that_is_far_out():
    # ESD is 20 mV too low, and RL's low level is 3 V under it.
    result = varied("kai-0340", rails={"VN9": "-9 V ± 3%"}, pins={"RL": {"low": "-12 V"}})
    assert ["bias-out-of-range"] in rules_of(result)


def test_faults_on_several_pads_are_joined_through_the_part_that_causes_them():
    check = the(varied("kai-0340", rails={"VN9": "-9 V ± 3%"}), "bias-out-of-range", "ESD")

    def on_pad(pin, line, cause):
        level = replace(check, about=(pin,), subjects=(pin,), location=Location("camera.net", line))
        return level, replace(level, rule="shorted", category="netlist", margin=None, detail=None, cause=cause)

    checks = [*on_pad("RL", 1, "D9"), *on_pad("RR", 2, "D9"), *on_pad("FD", 3, "D1")]
    assert [{c.about[0] for c in finding.all_checks} for finding in fold_by_cause(checks)] == [{"RL", "RR"}, {"FD"}]


def test_two_mistakes_on_one_pin_stay_apart():
    result = varied("kai-0340", pins={"V1": {"low": "-8 V", "mid": "1 V"}})
    assert {rules[0] for rules in rules_of(result)} >= {"clock-low-out-of-range", "clock-mid-out-of-range"}


def test_a_waived_finding_does_not_hide_a_failure_with_the_same_cause():
    waiver = {"rule": "power-up-beyond-absolute-maximum", "subjects": "H(1,2)(S,BL,BR)", "reason": "measured"}
    result = varied("kai-0340", power=EARLY, waivers=[waiver])
    assert rules_of(result) == [["power-up-level-wrong"], ["power-up-beyond-absolute-maximum"]]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"baseline": Comparison("known")}, {"baseline": Comparison("new")}),
        ({"category": "waveform", "detail": None}, {"category": "waveform", "detail": None}),
        ({"category": "netlist"}, {"category": "netlist", "about": ("SUB",), "subjects": ("SUB",)}),
    ],
    ids=["known and new", "one capture", "two pins of one part"],
)
def test_findings_that_only_point_at_one_line_stay_apart(first, second):
    check = the(varied("kai-0340", rails={"VN9": "-9 V ± 3%"}), "bias-out-of-range", "ESD")
    assert len(fold_by_cause([check, replace(check, rule="other")])) == 1
    assert len(fold_by_cause([replace(check, **first), replace(check, rule="other", **second)])) == 2


@pytest.mark.parametrize("format_", ["text", "markdown"])
def test_a_report_for_people_has_all_the_citations_in_one_finding(format_):
    text = invoke(EXAMPLES, "check", "kai-0340-faulty.yaml", "--format", format_).stdout
    assert text.count("below ESD; it must stay") == 1
    assert "power-up-level-wrong" in text
    assert "Maximum Voltage Ratings Between Pins; DC Bias Operating Conditions" in text


def test_the_json_keeps_each_check():
    [board] = json.loads(invoke(EXAMPLES, "check", "kai-0340-faulty.yaml", "--format", "json").stdout)["boards"]
    early = [check for check in board["checks"] if check["status"] == "fail" and check["instant"]]
    # Two rules, on each of the six horizontal gates.
    assert len(early) == 12
