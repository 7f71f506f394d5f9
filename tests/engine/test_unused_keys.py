"""A key that a board gives and that nothing reads."""

import pytest

from tests.engine.invented import board, scenarios


def unused(result):
    return [check.message.split()[3].rstrip(",") for check in result.checks if check.rule == "key-not-used"]


@pytest.mark.parametrize(
    ("overrides", "path"),
    [
        ({"pins": {"VDD": {"bypass": "100 nF"}}}, "pins.VDD.bypass"),
        ({"pins": {"OUT": {"load": "5 pF"}}}, "pins.OUT.load"),
        ({"timing": {"T_N": "1 us"}}, "timing.T_N"),
        ({"timing": {"lines_per_frame": 100}}, "timing.lines_per_frame"),
        ({"environment": {"temperature": "20 °C"}}, "environment.temperature"),
        ({"values": {"spare": "1 V"}}, "values.spare"),
        ({"rails": {"LOGIC": "3.3 V"}}, "rails.LOGIC"),
        ({"rails": {"VP12": {"net": "+12V"}}}, "rails.VP12.net"),
        ({"rails": {"VP4": {"max_current": "1 mA"}}}, "rails.VP4.max_current"),
        ({"drivers": {"extra": {"resistance": "1 ohm"}}}, "drivers.extra"),
    ],
)
def test_it_warns_and_the_board_still_passes(overrides, path):
    result = board(**overrides)
    assert (unused(result), result.verdict) == ([path], "pass")


@pytest.mark.parametrize(
    "overrides",
    [
        {"timing": {"T_N": "1 us"}, "require": ["T_N < 2 us"]},
        {"timing": {"T_N": "1 us", "T_D": "2 * T_N"}},
        {"values": {"spare": "1 V"}, "pins": {"VDD": "VP12 + spare"}},
        {"pins": {"OUT": {"load": "5 pF"}}, "require": ["OUT.load < 6 pF"]},
        # The base board uses VP4.
        {"pins": {"OG": "VP5"}},
        {"pins": {"V": {"high": "VN5", "overshoot": "0.1 V"}}},
    ],
)
def test_a_key_that_a_requirement_or_another_value_reads_is_used(overrides):
    assert unused(board(**overrides)) == []


def test_a_key_that_one_scenario_reads_is_used_in_all():
    results = scenarios(values={"boost": "1 V"}, scenarios={"plain": {}, "boosted": {"pins": {"VDD": "VP12 + boost"}}})
    assert list(map(unused, results)) == [[], []]


def test_the_warning_can_be_waived():
    waiver = {"rule": "key-not-used", "subjects": "LOGIC", "reason": "It supplies the timing generator."}
    result = board(rails={"LOGIC": "3.3 V"}, waivers=[waiver])
    assert {check.status for check in result.checks} == {"pass", "waived"}
