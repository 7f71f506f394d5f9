"""A finding points at the line that is wrong, and not at a sound rail behind its value."""

import pytest

from tests.harness import EXAMPLES, check_text, the, varied

RATING = "voltage-beyond-absolute-maximum"


def edited(example, old, new):
    """The example with one edit, and a way to read the text from a check's place to the end of its line."""
    text = (EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8")
    assert text.count(old) == 1
    text = text.replace(old, new)
    [result] = check_text(text)
    return result, lambda check: text.splitlines()[check.location.line - 1][check.location.column - 1 :]


def is_override(check):
    return check.location.file.endswith("board.yaml")


def test_a_pin_on_the_wrong_rail():
    result = varied("kae-04471", pins={"VDD1a": "VP15"})
    failures = [check for check in result.checks if check.status == "fail"]
    assert {RATING, "bias-out-of-range", "power-up-beyond-absolute-maximum"} <= {check.rule for check in failures}
    assert all(map(is_override, failures))
    assert "No value of VP15 meets both" in the(result, "bias-out-of-range", "VDD1a").help


def test_two_levels_swapped():
    rails = {"VHIGH": "13 V", "VLOW": "-8.75 V"}
    result = varied("kai-10100", rails=rails, pins={"V1": {"low": "VHIGH", "high": "VLOW"}})
    for rule in ("clock-low-out-of-range", "clock-high-out-of-range"):
        assert "swap them" in the(result, rule, "V1").help


@pytest.mark.parametrize("level", ["15.4 V", "5 V", "-15 V"])
def test_a_rail_that_is_itself_wrong_keeps_the_blame(level):
    assert is_override(the(varied("kae-04471", rails={"VP15": level}), "bias-out-of-range", "VDD15ac"))


def test_a_rail_lowered_for_one_state_keeps_the_blame_for_a_pin_that_shares_the_entry():
    mode, down = {"long_integration": "integrate"}, {"VDD1(a,b,c,d), VSS1(a,b,c,d)": "GND"}
    result = varied("kae-04471", mode=mode, pins=down, rails={"VP15": "5 V"})
    assert is_override(the(result, "bias-out-of-range", "VDD15ac"))


def test_a_reference_of_the_wrong_sign():
    assert is_override(the(varied("kae-04471", rails={"VESD": "8.15 V"}), RATING, "V2B"))


def test_a_reference_that_is_wrong_the_other_way_is_not_blamed():
    # ESD is too low, which cannot put a clock below it.
    result = varied("kae-04471", rails={"VESD": "-8.35 V"}, pins={"V2B": {"undershoot": "2 V"}})
    assert the(result, RATING, "V2B").location.line != the(result, "bias-out-of-range", "ESD").location.line


def test_ringing_past_a_sound_level():
    result, text_at = edited("kae-04471", "high: VP9, undershoot: 0.1 V", "high: VP9, undershoot: 1 V")
    assert text_at(the(result, RATING, "V1B")).startswith("1 V")


def test_ringing_is_not_blamed_for_a_level_that_is_out_of_range():
    result, text_at = edited("kae-04471", "VN8: -7.85 V ± 1%", "VN8: -8.4 V")
    # -8.4 V - 0.1 V is 0.43 V below ESD's -8.07 V; without the 0.1 V it would pass.
    check = the(result, RATING, "V1B")
    assert (check.status, text_at(check)[:6]) == ("fail", "-8.4 V")


def test_a_swing_that_takes_the_high_level_past_its_rating():
    check = the(varied("kai-18000", pins={"RESET_A": {"amplitude": "10 V"}}), RATING, "RESET_A")
    assert check.status == "fail"
    assert is_override(check)


def test_a_plain_number_measured_from_a_sound_rail():
    assert is_override(the(varied("kae-04471", pins={"V1B": {"high": "15 V"}}), RATING, "V1B"))


def test_a_reference_tied_to_a_sound_rail():
    assert is_override(the(varied("kae-04471", pins={"VSUBREF": "VP15"}), "kae-04471-reference-loaded"))


def test_a_level_that_never_opens_the_gate():
    check = the(varied("kae-04471", pins={"SUB": {"dc": "GND"}}), "power-up-out-of-order", "VDD2a")
    assert is_override(check)
    assert "Fix the level of SUB" in check.help


def test_a_level_on_the_rail_that_it_waits_for():
    result = varied("kae-04471", pins={"VSS1a": "VESD"})
    assert "ramps together with ESD" in the(result, "power-up-out-of-order", "VSS1a").help
    assert "goes down sooner" in the(result, "power-down-out-of-order", "VSS1a").help


def test_a_level_with_no_rail():
    check = the(varied("kae-04471", pins={"VDD2a": "15 V"}), "power-up-out-of-order", "VDD2a")
    assert check.help == "Add a rail for VDD2a's dc level, listed under power.up."
    assert check.location.line == 4  # format, extends, pins, and then its entry


def test_a_rail_that_follows_another_is_told_to_get_a_ramp():
    result = varied("kae-04471", rails={"VRET": "VESD * 0.97"}, pins={"VSS1a": "VRET"})
    assert the(result, "power-up-out-of-order", "VSS1a").help.startswith("VRET follows VESD. Give it a ramp")


def test_the_other_pins_ringing():
    check = the(varied("kli-8023", pins={"H1A": {"overshoot": "12 V"}}), "pin-to-pin-beyond-absolute-maximum", "H2A")
    assert check.status == "fail"
    assert is_override(check)


def test_a_pulse_made_from_other_rails_than_its_bias():
    result = varied("kai-10100", pins={"SUB": {"pulse": "VSHUTTER + 2 V"}}, rails={"VSHUTTER": "30 V"})
    assert the(result, "shutter-level-out-of-range", "SUB").location.line == 5


def test_a_limit_on_the_undershoot_points_at_the_undershoot():
    assert is_override(the(varied("kli-8023", pins={"TG1": {"undershoot": "0.7 V"}}), "clock-rings-too-far", "TG1"))
