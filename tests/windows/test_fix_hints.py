"""The help of a failed check, which can be followed without breaking another rule."""

import re

import pytest

from tests.harness import having, the, varied


def help_on(rule, subject, example="kai-0340", **overrides):
    return the(varied(example, advise=True, **overrides), rule, subject).help


def test_a_loose_rail_is_told_its_tolerance():
    # 0.25 V of 9 V is 2.78 %.
    assert help_on("bias-out-of-range", "ESD", rails={"VN9": "-9 V ± 3%"}) == (
        "Keep VN9 between -9.25 V and -8.75 V: tighten it to ± 2.7% or better."
    )


def test_the_range_is_that_of_all_the_pins_on_the_rail():
    # V1 alone would allow -9.5 V to -8.5 V; ESD shares its rail.
    assert "between -9.25 V and -8.75 V" in help_on("clock-low-out-of-range", "V1", rails={"VN9": "-8 V"})


def test_the_range_keeps_the_swing():
    assert "between 1.59 V and 2.5 V" in help_on("clock-high-out-of-range", "RL", rails={"VP2": "1 V"})


def test_where_no_value_works_the_other_rule_is_named():
    assert help_on("clock-high-out-of-range", "FD", pins={"FD, FDC": {"high": "VP15"}}) == (
        "No value of VP15 meets both this rule and bias-out-of-range on VDDL: give them separate rails."
    )


def test_a_range_with_a_warning_is_better_than_one_exact_voltage():
    # H1's low level is -4.3 V to -3.9 V. HTG shares the rail, and only -4.3 V meets both readings of its row.
    found = help_on("clock-low-out-of-range", "H1", "kai-10100", rails={"VN4": "-4.5 V ± 2%"})
    assert found == "Keep VN4 between -4.3 V and -3.9 V, such as -4.1 V ± 4.8%."


def test_ringing_is_named_where_no_rail_can_make_up_for_it():
    # The low level is on ESD's rail, and the rating is 0.4 V below ESD.
    found = help_on("voltage-beyond-absolute-maximum", "V1", "kai-10100", pins={"V1": {"undershoot": "1 V"}})
    assert found == "Keep V1 undershoot at 0.4 V or less."


def test_a_computed_value_is_given_no_tolerance_to_add_to_those_it_has():
    # 44 V to 52 V leaves 48 V ± 8.3 %; written after this sum, that would come on top of VP15's 0.15 V.
    found = help_on("shutter-level-out-of-range", "SUB", pins={"SUB": {"pulse": "VP15 + 33 V ± 10%"}})
    assert found == "Keep SUB pulse between 44 V and 52 V, with the tolerance of VP15 included."


@pytest.mark.parametrize("pulse", ["VSUB + 28 V", "VSUB + 28 V ± 0.5 V"])
def test_a_rail_that_cancels_out_is_not_blamed(pulse):
    check = the(varied("kai-10100", advise=True, pins={"SUB": {"pulse": pulse}}), "shutter-level-out-of-range", "SUB")
    assert check.location.file.endswith("board.yaml")
    # 30 V above the highest bias, 9.55 V, and 34 V above the lowest.
    assert "SUB pulse between 39.55 V and 43.45 V" in check.help


def test_two_swapped_rails_are_not_told_to_take_each_others_voltage():
    pins = {"RL, RR": {"low": "VP2", "high": "VN3"}}
    assert help_on("clock-low-out-of-range", "RL", pins=pins).endswith("swap them.")


def test_a_time_is_bounded_by_the_boards_requirement():
    # Each of 492 lines has 9.225 µs beside T_VCCD, and the frame and the shutter 38.3 µs more: 5 ms leaves 859.76 ns.
    found = help_on("timing-out-of-range", "T_VCCD", timing={"T_VCCD": "100 ns"}, require=["frame_rate >= 200 Hz"])
    assert found == "Keep T_VCCD between 200 ns and 859.7 ns."


def test_a_rail_that_starts_too_early_is_given_a_time():
    early = {"up": {"VN5": {"start": "0 ms", "ramp": "1 ms"}}}
    found = help_on("power-up-beyond-absolute-maximum", "H1S", power=early)
    # ESD, at -8.91 V over 2.4 ms, gets to -5.1 V at 1.37374 ms; VN5's ramp takes 1 ms.
    assert found.endswith("keep the power-up start of VN5 at 373.8 µs or more.")


@pytest.mark.parametrize(
    ("rail", "wrong"), [("VP15", "16 V"), ("VN9", "-10 V"), ("VN5", "-4 V"), ("VN3", "-2 V"), ("VSUB", "8.8 V")]
)
def test_following_the_help_leaves_a_clean_board(rail, wrong):
    failures = [
        check for check in varied("kai-0340", advise=True, rails={rail: wrong}).checks if check.status == "fail"
    ]
    [value] = {re.search(rf"eep {rail} between .* such as (.*%)\.", check.help)[1] for check in failures}
    mended = varied("kai-0340", rails={rail: value})
    assert having(mended, "fail") | having(mended, "warn") == set()


def test_a_range_is_found_beside_values_that_cannot_be_read():
    # VP3 is an amplitude too, which cannot be negative. The horizontal swing is 3.1 V to 3.6 V.
    found = help_on("clock-swing-out-of-range", "H2Ba", "kae-04471", rails={"VP3": "33.5 V ± 2%"})
    assert found.startswith("Keep VP3 between 3.1 V and 3.6 V")


def test_a_rule_that_applies_only_at_the_new_value_counts():
    # At 0 V the amplifiers would be off, with their outputs still sinking 5 mA.
    result = varied("kai-18000", advise=True, pins={"ESD": "VP15"})
    assert not [check.help for check in result.checks if "VP15 exactly 0 V" in check.help]


def test_no_range_is_built_on_a_misread_device_value():
    assert help_on("kai-10100-substrate-not-for-mode", "SUB", "kai-10100", device={"SUBS": "0.95 V"}) == (
        "Correct SUBS first: VSUB is computed from it."
    )


def test_a_rule_does_not_conflict_with_itself_on_a_pin_that_is_wired_alike():
    found = help_on("clock-swing-out-of-range", "RR", pins={"RL, RR": {"high": "VN5"}})
    assert found.startswith("No value of VN5")
    assert "clock-swing-out-of-range on RL" not in found


def test_separate_rails_are_not_advised_where_the_pin_has_no_value_of_its_own():
    # V1B's low level has to be below -6 V, and no more than 0.4 V below ESD.
    found = help_on("voltage-beyond-absolute-maximum", "V1B", "kae-04471", pins={"ESD": "GND"})
    assert found.endswith("another value has to change too.")


def test_a_level_on_ground_is_told_its_range_and_that_it_needs_a_rail():
    found = help_on("clock-high-out-of-range", "V1", "kai-10100", pins={"V1": {"high": "GND"}})
    assert "12.75 V" in found
    assert "add a rail for V1's high level" in found


def test_too_much_ripple_is_named_in_place_of_a_voltage_that_breaks_the_maximum():
    # 6.6 V ± 2 % is 6.468 V at least, and the minimum is 6.25 V: 0.218 V on each side.
    result = varied("kli-8023", advise=True, rails={"VCLK": {"ripple": "800 mV"}})
    assert {check.help for check in result.checks if check.status == "fail"} == {"Keep VCLK ripple at 0.436 V or less."}


def test_an_empty_range_is_answered_with_the_tolerance_that_opens_it():
    # The edges have to be within 10 % of each other: 1 - t >= 0.9 (1 + t) is t <= 5.26 %, and 1 + t <= 1.1 (1 - t) is
    # t <= 4.76 %.
    edges = {"driver": {"peak_current": "3 A"}, "rise": "80 ns ± 15%", "fall": "80 ns ± 15%"}
    overrides = {"mode": {"window": "center-rows"}, "timing": {"lines_per_frame": 163}}
    result = varied("kai-0340", advise=True, pins={"V1, V2": edges, "V1C, V2C": dict(edges)}, **overrides)
    found = the(result, "kai-0340-centre-edges-unequal", "V1", "V1C").help
    assert found.startswith("Tighten the tolerances of ")
    assert all(name in found for name in ("V1 rise", "V1 fall", "V1C rise", "V1C fall"))
    assert found.endswith("to ± 4.7% or better.")


def test_a_failure_that_points_at_another_value_does_not_close_the_range():
    early = {"up": {"VN5": {"start": "0 ms", "ramp": "1 ms"}}}
    found = help_on("bias-out-of-range", "ESD", rails={"VN9": "-9 V ± 3%"}, power=early)
    assert found.endswith("tighten it to ± 2.7% or better.")


def test_each_of_two_wrong_levels_is_told_its_own_range():
    result = varied("kai-0340", advise=True, rails={"VP2": "0.5 V", "VN3": "-1 V"})
    assert "VP2 between 1.5 V and 2.5 V" in the(result, "clock-high-out-of-range", "RL").help
    assert "VN3 between -3.5 V and -2.5 V" in the(result, "clock-low-out-of-range", "RL").help
    # A swing of 4.5 V would take either level out of its own range.
    assert the(result, "clock-swing-out-of-range", "RL").help.startswith("No value of")


def test_a_warning_is_not_given_a_range_that_another_rule_fails():
    # The substrate is stable at 2.4 ms, but the shutter also has to wait for ESD, which comes later.
    result = varied("kai-18000", advise=True, power={"first_shutter": "1 ms"})
    assert "2.4 ms" not in the(result, "shutter-before-rails-settle").help


def test_a_sequence_that_a_wrong_level_upsets_is_not_told_to_change_its_order():
    result = varied("kai-18000", advise=True, rails={"VESD": "-60 V"})
    helps = {check.help for check in result.checks if check.status == "fail"}
    assert all("eep VESD between" in each for each in helps), helps


def test_a_supply_that_is_far_too_weak_is_told_its_size():
    result = varied("kai-0340", advise=True, rails={"VP15": {"max_current": "1 nA"}})
    assert the(result, "rail-overloaded", "VP15").help.startswith("Choose a supply for VP15 that gives at least")


def test_a_rating_is_not_offered_as_the_range_of_a_level_that_should_not_exist():
    found = help_on("voltage-beyond-absolute-maximum", "H4", "kai-10100", pins={"H4": {"mid": "60 V"}})
    assert found.startswith("Fix this together with clock-level-not-in-datasheet on H4")
