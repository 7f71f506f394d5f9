"""States in which nothing is read out, and what can overfill the KAE-04471's multiplier."""

import pytest

from tests.harness import having
from tests.sensors.boards import the, varied
from tests.sensors.kae_04471 import board

QUADRANTS_OFF = {"V(1,2,H)_(A,B,C,D), H(1,2)_(A,B,C,D)(1,2), RESET_(A,B,C,D), RD_(A,B,C,D), OG_(A,B,C,D)": "GND"}
AMPLIFIERS_OFF = {"VDD(1..40)": "GND", "VOUT(1..40)": "open"}
ONE_DRIVER = {"one": {"resistance": "10 ohm"}}


def statuses(rule, **overrides):
    """The statuses of one of the KAE-04471's rules, by subject, apart from its passes."""
    checks = board(only=rule, **overrides).checks
    return {", ".join(check.about): check.status for check in checks if check.rule == rule and check.status != "pass"}


@pytest.mark.parametrize(
    ("state", "pins", "status"),
    [
        ("imaging", QUADRANTS_OFF | AMPLIFIERS_OFF, "fail"),
        ("imaging", AMPLIFIERS_OFF, "fail"),
        ("imaging", {"VOUT(1..40)": "open"}, "fail"),
        (None, AMPLIFIERS_OFF, "warn"),
    ],
)
def test_a_kai_18000_with_no_working_output(state, pins, status):
    assert the(varied("kai-18000", mode={"state": state}, pins=pins), "kai-18000-nothing-read-out").status == status


@pytest.mark.parametrize(("outputs", "pins"), [("single", "VOUTL"), ("dual", "VOUTL, VOUTR")])
def test_a_kai_0340_with_no_output_connected(outputs, pins):
    result = varied("kai-0340", mode={"outputs": outputs}, pins={pins: "open"})
    assert the(result, "kai-0340-nothing-read-out").status == "fail"


def test_one_of_two_outputs_is_enough_to_read_something():
    assert varied("kai-0340", pins={"VOUTL": "open"}).verdict == "pass"


@pytest.mark.parametrize(("current", "status"), [("0.337 mA", "pass"), ("0.336 mA", "warn"), (None, "unchecked")])
def test_a_kai_0340_output_has_the_current_to_swing_its_load(current, status):
    # 7 pF by 600 mV in 12.5 ns takes 0.336 mA.
    result = varied("kai-0340", pins={"VOUTL": {"current": current}})
    assert the(result, "kai-0340-output-unloaded", "VOUTL").status == status


@pytest.mark.parametrize(("entry", "expected"), [("GND", {}), ({}, "warn"), ({"phase": "H2"}, "fail")])
@pytest.mark.parametrize("clock", ["20 MHz", "40 MHz"])
def test_the_bypass_does_not_feed_the_multiplier(clock, entry, expected):
    pins = {"H2SW3(b,c,d)": "GND", "H2SW3a": entry}
    overrides = {"mode": {"readout": "normal-gain"}, "timing": {"pixel_clock": clock}, "pins": pins}
    assert statuses("kae-04471-bypass-switch-open", **overrides) == (expected and {"H2SW3a": expected})


@pytest.mark.parametrize(
    ("pins", "expected"),
    [
        ({}, {}),
        ({"H2SW3a, H2Sa": {"driver": "one", "phase": "H2"}}, {"H2SW3a": "fail"}),
        ({"H2SW2a, H2SW3a": {"driver": "one"}}, {"H2SW2a": "fail", "H2SW3a": "fail"}),
        ({"H2SW3(a,b)": {"driver": "one"}}, {"H2SW3a": "warn", "H2SW3b": "warn"}),
        ({"H2SW3c": {"phase": "H2"}}, {"H2SW3c": "warn"}),
    ],
)
def test_the_switch_gates_are_driven_pixel_by_pixel(pins, expected):
    assert statuses("kae-04471-switch-cannot-steer", drivers=ONE_DRIVER, pins=pins) == expected


@pytest.mark.parametrize(
    ("readout", "pins", "fails"),
    [
        ("intra-scene", "H2La, H2Sa", False), ("intra-scene", "H2SW2a, H2Sa", True),
        ("normal-gain", "H2SW2a, H2Sa", False), ("intra-scene", "H1SEMa, H2SEMa", True),
        ("intra-scene", "H1BEMa, H1a", True), ("normal-gain", "RG1a, RG23a", True),
        ("intra-scene", "V2T, V4B", False), ("intra-scene", "V2B, V4B", True), ("intra-scene", "V2B, V3B", True),
    ],
)  # fmt: skip
def test_which_gates_can_share_a_driver(readout, pins, fails):
    overrides = {"mode": {"readout": readout}, "drivers": ONE_DRIVER, "pins": {pins: {"driver": "one"}}}
    found = statuses("driver-carries-two-signals", **overrides) | statuses("kae-04471-gates-share-driver", **overrides)
    assert set(found.values()) == ({"fail"} if fails else set())


@pytest.mark.parametrize(
    ("gain", "threshold", "status"),
    [(476, 10, "pass"), (477, 10, "fail"), (0.5, 20000, "pass"), (0.5, 20001, "fail")],
)
def test_a_low_threshold_or_gain_does_not_hide_an_overfilled_multiplier(gain, threshold, status):
    result = board(mode={"em_gain": gain, "switch_threshold": threshold})
    assert the(result, "kae-04471-multiplier-overfilled").status == status


@pytest.mark.parametrize(
    ("gain", "level", "warns"), [(20, "10.001 V", False), (20, "10 V", True), (1, "10 V", False), (1, "10.001 V", True)]
)
def test_the_gain_agrees_with_the_level(gain, level, warns):
    rails = {f"VEM{quadrant}": level for quadrant in "abcd"}
    found = statuses("kae-04471-gain-disagrees-with-level", mode={"em_gain": gain}, rails=rails)
    assert list(found.values()) == ["warn"] * 8 * warns


def test_levels_are_independent_by_their_sources():
    values = {"VREF": "2.5 V ± 0.1%", "CA": 2540, "CB": 2540}
    dacs = {"VEMa": "VREF * 8 * CA / 4096", "VEMb": "VREF * 8 * CB / 4096"}
    assert {check.status for check in board(values=values, rails=dacs).checks} == {"pass"}
    offset = statuses("kae-04471-multiplier-level-shared", rails={"VEMb": "VEMa + 0.2 V"})
    assert offset == {"H1SEMa": "fail", "H2SEMa": "fail"}
    taps = board(rails={"VEMa": "VP15 * 0.83", "VEMb": "VP15 * 0.84"})
    assert taps.verdict == "pass"
    assert having(taps, "warn") == {("kae-04471-multiplier-levels-track", f"H{n}SEM{q}") for n in "12" for q in "ab"}


@pytest.mark.parametrize(
    ("outputs", "level", "status"),
    [("quad", "VP15", "fail"), ("single", "VP15", "warn"), ("quad", "VP15 * 0.8", "warn"), ("quad", "VP9", "fail")],
)
def test_a_multipliers_level_can_be_adjusted_by_itself(outputs, level, status):
    overrides = {"mode": {"outputs": outputs}, "pins": {"H1SEMa, H2SEMa": {"high": level}}}
    assert statuses("kae-04471-multiplier-level-fixed", **overrides) == {"H1SEMa": status, "H2SEMa": status}
