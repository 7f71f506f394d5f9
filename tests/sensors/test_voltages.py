"""Levels on all five sensors: ringing under the datasheets' prose, power-down, and tolerances that are drc's own."""

import pytest

from tests.harness import having
from tests.sensors.boards import the, varied

DOWN = "power-down-level-wrong"


def falls(start, ramp):
    return {"start": f"{start} ms", "ramp": f"{ramp} ms"}


@pytest.mark.parametrize(
    ("example", "rule", "pin", "key", "last_good", "first_bad"),
    [
        # SUB is at least 10.45 V, and ESD at most -8.91 V.
        ("kai-0340", "kai-0340-substrate-below-esd", "SUB", "undershoot", "19.36 V", "19.361 V"),
        ("kai-10100", "bias-out-of-range", "SUB", "undershoot", "9.449 V", "9.45 V"),
        ("kai-10100", "bias-out-of-range", "SUB15", "undershoot", "14.849 V", "14.85 V"),
        ("kai-10100", "bias-out-of-range", "ESD", "overshoot", "8.574 V", "8.575 V"),
        ("kai-18000", "bias-out-of-range", "SUB", "undershoot", "9.949 V", "9.95 V"),
        # VSS1 is at least -7.9285 V, and ESD at most -8.0685 V.
        ("kae-04471", "kae-04471-pin-below-esd", "VSS1a", "undershoot", "0.14 V", "0.141 V"),
        ("kae-04471", "kae-04471-pin-below-esd", "TD-", "dc", "-8.0685 V", "-8.069 V"),
        # Pins with no printed limit on this side.
        ("kai-10100", "bias-out-of-range", "SUB", "dc", "18.75 V", "18.751 V"),
        ("kai-10100", "output-current-out-of-range", "VOUTA", "current", "98 mA", "98.1 mA"),
        ("kai-10100", "time-does-not-fit", "VOUTA", "load", "454 pF", "455 pF"),
        ("kae-04471", "level-far-out-of-range", "+9V", "dc", "11.25 V", "11.251 V"),
        ("kae-04471", "level-far-out-of-range", "TD+", "dc", "21.875 V", "21.876 V"),
        ("kli-8023", "bias-out-of-range", "IG", "dc", "2 V", "2.001 V"),
        ("kli-8023", "output-current-out-of-range", "VIDR", "bias_resistor", "6500 ohm", "6501 ohm"),
    ],
)
def test_limits_on_the_whole_voltage_and_on_unrated_pins(example, rule, pin, key, last_good, first_bad):
    checks = [the(varied(example, pins={pin: {key: value}}), rule, pin) for value in (last_good, first_bad)]
    assert [check.status for check in checks] == ["pass", "fail"]


@pytest.mark.parametrize(("level", "status"), [("25.2 V", "warn"), ("25.21 V", "fail")])
def test_the_identification_resistor_fails_at_its_highest_resistance(level, status):
    assert the(varied("kae-04471", pins={"ID": level}), "output-current-out-of-range", "ID").status == status


@pytest.mark.parametrize(("temperature", "status"), [("105 °C", "pass"), ("105.1 °C", "fail")])
def test_the_kai_10100_does_not_run_far_above_its_storage_limit(temperature, status):
    result = varied("kai-10100", environment={"temperature": temperature})
    assert the(result, "storage-out-of-range", "temperature").status == status


@pytest.mark.parametrize(
    ("example", "pin", "rail", "first", "share"),
    [
        ("kai-18000", "VDD1", "VP15", "VSUB", 0.5),
        ("kai-18000", "RD_A", "VRD", "VSUB", 0.5),
        ("kai-18000", "V2_A", "VP10", "VSUB", 0.5),
        ("kai-18000", "RD_A", "VRD", "VESD", 0.75),
        ("kae-04471", "VDD15ac", "VP15", "VSUB", 0.5),
        ("kae-04471", "H1SEMa", "VEMa", "VSUB", 0.5),
        ("kae-04471", "VDD1a", "VP5", "VESD", 0.75),
    ],
)
def test_no_pin_stays_up_once_the_substrate_or_esd_is_gone(example, pin, rail, first, share):
    def status(gone_at):
        # The pin's rail falls over 100 ms, and the other over the last millisecond before `gone_at`.
        down = {"VSUB, VESD": falls(200, 5), rail: falls(0, 100), first: falls(gone_at - 1, 1)}
        rails = {"VP15": "15 V"}
        return the(varied(example, rails=rails, power={"down": _split(down)}), DOWN, pin).status

    limit = round(100 * (1 - share))
    assert [status(limit), status(limit - 1)] == ["pass", "fail"]


def _split(down):
    return {name: ramp for names, ramp in down.items() for name in names.split(", ")}


@pytest.mark.parametrize(("example", "pin", "passes"), [("kai-18000", "VDD1", 70), ("kae-04471", "VDD2a", 50)])
def test_a_supply_does_not_escape_by_falling_just_before_the_substrate_ends(example, pin, passes):
    # SUB falls over 100 ms, from 10 V through 3 V or from 8 V through 4 V. The supply loses a quarter in 1 ms.
    def status(start):
        rails = {"VP15": "15 V", "VSUB": "10 V" if example == "kai-18000" else "8 V"}
        down = {"VSUB": falls(0, 100), "VESD": falls(200, 5), "VP15": falls(start, 4)}
        return the(varied(example, rails=rails, power={"down": down}), DOWN, pin).status

    assert [status(passes - 1), status(passes - 0.99)] == ["pass", "fail"]


def test_sub15_outlasts_vdd_as_it_comes_first():
    assert the(varied("kai-10100", power={"down": {"VREF15": falls(0, 1)}}), DOWN, "VDD").status == "fail"


@pytest.mark.parametrize(
    ("example", "last"),
    [("kai-10100", "VLOW, VSUB, VREF15"), ("kai-18000", "VESD, VSUB"), ("kae-04471", "VESD, VSUB")],
)
def test_rails_that_all_fall_together_only_warn(example, last):
    result = varied(example, power={"down": {last: falls(0, 5)}})
    assert result.verdict == "pass"
    assert "power-down-out-of-order" in {rule for rule, _ in having(result, "warn")}


@pytest.mark.parametrize(("level", "status"), [("10.25 V", "warn"), ("10.249 V", "fail")])
def test_a_substrate_nearer_the_other_vab_fails(level, status):
    result = varied("kai-0340", device={"VAB_1200mV": "10 V"}, rails={"VSUB": level})
    assert the(result, "kai-0340-substrate-too-low-for-rate").status == status


@pytest.mark.parametrize(
    ("rule", "pin", "key", "level"),
    [
        ("kai-18000-mid-levels-differ", "V1_A", "mid", "GND"),
        ("kai-18000-low-levels-differ", "VH_A", "low", "VN9"),
        ("kai-18000-low-levels-differ", "H1_A1", "low", "VN5"),
        ("kai-18000-high-levels-differ", "H1_A1", "high", "VHI"),
    ],
)
def test_levels_that_must_be_the_same_warn_near_and_fail_far(rule, pin, key, level):
    gaps = {"+ 0.15 V": "warn", "+ 0.151 V": "fail", "- 0.151 V": "fail", "± 0.25 V": "warn", "± 0.251 V": "fail"}
    found = {gap: the(varied("kai-18000", pins={pin: {key: f"{level} {gap}"}}), rule, pin).status for gap in gaps}
    assert found == gaps


def test_a_supply_that_is_not_quite_off_only_warns():
    result = varied("kai-18000", pins={"VDD7": "VP15 / 50", "VOUT7": "open"})
    assert (result.verdict, having(result, "warn")) == ("pass", {("kai-18000-output-half-off", "VOUT7, VDD7")})


@pytest.mark.parametrize(
    ("overshoot", "status"), [("0.1825 V", "pass"), ("0.183 V", "warn"), ("5.2895 V", "warn"), ("5.29 V", "fail")]
)
def test_vh_rings_past_its_range_and_then_past_the_disputed_rating(overshoot, status):
    # VH is at most 2.3175 V, and 17 V above the lowest ESD is 7.607 V.
    result = varied("kai-18000", pins={"VH_A": {"overshoot": overshoot}})
    assert the(result, "clock-rings-too-far", "VH_A").status == status


STOPPED_A = {"V(2,H)_A, H(1,2)_A(1,2), RESET_A, RD_A, OG_A": "GND"}


@pytest.mark.parametrize(
    ("example", "mode", "others", "pin", "rule", "most"),
    [
        ("kai-18000", {}, STOPPED_A, "V1_A", "kai-18000-quadrant-half-off", 12.75 * 1.25),
        ("kai-18000", {"state": "standby"}, {}, "V1_A", "kai-18000-clock-on-in-standby", 10.25 * 1.25),
        ("kae-04471", {"long_integration": "integrate"}, {"VDD1a": "GND"}, "VSS1a", "kae-04471-amplifier-half-off", 2),
    ],
)
def test_an_unrated_pin_that_is_switched_off_still_has_a_limit(example, mode, others, pin, rule, most):
    def status(overshoot):
        pins = others | {pin: {"dc": "GND", "overshoot": f"{overshoot:.4f} V"}}
        checks = varied(example, only=rule, mode=mode, pins=pins).checks
        [found] = [check.status for check in checks if pin in check.about]
        return found

    assert [status(most), status(most + 0.001)] == ["pass", "fail"]
