"""The rules that hold for every sensor with no printed limit, on an invented one with round figures."""

import re

import pytest

from tests.engine.invented import SPEC, board, status
from tests.harness import having, the


def test_the_sound_board_has_no_finding():
    assert {check.status for check in board().checks} == {"pass"}


@pytest.mark.parametrize(
    ("edge", "warning", "failure"),
    [
        ("50 ns", "pass", "pass"),
        ("51 ns", "warn", "pass"),
        ("150 ns", "warn", "pass"),
        ("151 ns", "warn", "fail"),
        (None, "unchecked", "unchecked"),
    ],
)
def test_an_edge_against_a_pulse_of_50_ns(edge, warning, failure):
    result = board(pins={"H1": {"fall": edge}})
    assert status(result, "edge-longer-than-pulse", "H1") == warning
    assert status(result, "edge-never-reaches-level", "H1") == failure


def test_a_failure_beyond_doubt_gives_its_reason_as_an_assumption():
    check = the(board(pins={"H1": {"rise": "1 s"}}), "edge-never-reaches-level", "H1")
    assert "prints no such limit" in check.assumptions[0]
    assert "no charge moves" in check.assumptions[0]


def test_a_missing_input_of_a_rule_beyond_doubt_is_an_unchecked_warning():
    result = board(pins={"H1": {"rise": None}})
    assert (result.verdict, the(result, "edge-never-reaches-level", "H1").severity) == ("pass", "warning")


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ({}, None),
        ({"rise": "30 us", "fall": "1 us"}, "pass"),
        ({"rise": "31 us", "fall": "1 us"}, "fail"),
        ({"rise": "31 us"}, "fail"),
        # 2.2 × 1 kohm × (1 nF + 12 nF) is 28.6 µs, and 30.8 µs with 13 nF.
        ({"driver": {"resistance": "1k"}, "bypass": "12 nF"}, "pass"),
        ({"driver": {"resistance": "1k"}, "bypass": "13 nF"}, "fail"),
    ],
)
def test_the_shutters_edges_against_its_pulse_of_10_us(entry, expected):
    assert status(board(pins={"SUB": entry}), "edge-never-reaches-level", "SUB") == expected


@pytest.mark.parametrize(
    ("key", "time", "pin", "expected"),
    [
        ("T_R", "99 ns", "R", "pass"),
        ("T_R", "100 ns", "R", "fail"),
        ("T_R", "0 ns", "R", "fail"),
        ("T_R", None, "R", "unchecked"),
        ("T_S", "-1 s", "SUB", "fail"),
    ],
)
def test_a_pulse_is_longer_than_zero_and_shorter_than_its_cycle(key, time, pin, expected):
    assert status(board(timing={key: time}), "pulse-does-not-fit", pin) == expected


@pytest.mark.parametrize(
    ("rule", "key", "passing", "on_limit", "past"),
    [
        ("needed-pulse-missing", "T_V", "1 ps", "1 ps", ("0 s", "fail")),
        ("events-out-of-order", "T_D", "1 ns", "0 s", ("-1 ns", "fail")),
        ("time-does-not-fit", "T_D", "1 us", "1 ms", ("1.001 ms", "fail")),
        ("time-negative", "T_K", "-1 ns", "-5 ns", ("-6 ns", "warn")),
        ("time-far-above-minimum", "T_V", "10 us", "1 ms", ("1.001 ms", "warn")),
    ],
)
def test_the_rules_on_times(rule, key, passing, on_limit, past):
    for time, expected in ((passing, "pass"), (on_limit, "pass"), past, (None, "unchecked")):
        assert status(board(timing={key: time}), rule, key) == expected


@pytest.mark.parametrize(
    ("pulse", "exposure", "expected"), [("none", "10 ms", "pass"), ("none", "9 ms", "warn"), ("38 V", "9 ms", None)]
)
def test_the_exposure_agrees_with_the_shutter(pulse, exposure, expected):
    result = board(pins={"SUB": {"pulse": pulse}}, timing={"exposure": exposure})
    assert status(result, "exposure-disagrees-with-shutter", "exposure") == expected


@pytest.mark.parametrize(
    ("first", "second", "entry", "expected"),
    [
        ("H1", "H1L", {}, "pass"),
        ("H1", "H2", {}, "fail"),
        ("H1", "R", {}, "fail"),
        ("H1", "HB", {}, "pass"),
        ("H1", "HB", {"phase": "H2"}, "fail"),
        ("H2", "HB", {"phase": "H2"}, "pass"),
        # One swing is 10 V, so the other may be 12.5 V.
        ("H1", "H1L", {"high": "7.5 V"}, "pass"),
        ("H1", "H1L", {"high": "7.6 V"}, "fail"),
    ],
)
def test_one_driver_carries_one_signal(first, second, entry, expected):
    pins = {first: {"driver": "shared"}, second: {"driver": "shared", **entry}}
    result = board(drivers={"shared": {"resistance": "10 ohm"}}, pins=pins)
    assert status(result, "driver-carries-two-signals", second) == expected


@pytest.mark.parametrize(
    ("pin", "phase", "expected"),
    [("H1L", "H1", "pass"), ("H1L", "H2", "fail"), ("V", "H1", "fail"), ("R", "H2", "fail"), ("HB", "H2", None)],
)
def test_a_phase_is_checked_on_every_clock(pin, phase, expected):
    assert status(board(pins={pin: {"phase": phase}}), "gate-on-wrong-phase", pin) == expected


def test_gates_with_fixed_phases_cannot_share_a_driver_though_the_board_states_none():
    rows = "".join(f"      - {{kind: wiring, pins: {pin}, require: pin.phase == '{pin}'}}\n" for pin in ("H1", "H2"))
    result = board(SPEC + rows, drivers={"shared": {"resistance": "10 ohm"}}, pins={"H1, H2": {"driver": "shared"}})
    assert status(result, "driver-carries-two-signals", "H1") == "fail"


def test_a_phase_that_the_spec_does_not_settle_is_unchecked():
    spec = SPEC.replace("name: H1L, role: clock, signal: H1", "name: H1L, role: clock")
    assert status(board(spec, pins={"H1L": {"phase": "H1"}}), "gate-on-wrong-phase", "H1L") == "unchecked"


@pytest.mark.parametrize(
    ("pin", "key", "level", "expected"),
    [
        # 25 % of the nominal 4 V is under 2 V, so the 2 V decide.
        ("OG", "dc", "6 V", "pass"),
        ("OG", "dc", "6.1 V", "fail"),
        ("OG", "dc", "2 V", "pass"),
        ("OG", "dc", "1.9 V", "fail"),
        ("OG", "dc", None, "unchecked"),
        # 25 % of the advised 12 V is 3 V.
        ("V", "high", "15 V", "pass"),
        ("V", "high", "15.1 V", "fail"),
    ],
)
def test_a_level_with_no_hard_limit_fails_far_from_its_figure(pin, key, level, expected):
    assert status(board(pins={pin: {key: level}}), "level-far-out-of-range", pin) == expected


@pytest.mark.parametrize(
    ("pin", "key", "ringing", "warning", "failure"),
    [
        # H1 runs from -5 V to 5 V, and may be 1 V past either.
        ("H1", "overshoot", "1 V", "pass", "pass"),
        ("H1", "overshoot", "3 V", "warn", "pass"),
        ("H1", "overshoot", "3.1 V", "warn", "fail"),
        ("H1", "undershoot", "1.1 V", "warn", "pass"),
        ("H1", "undershoot", "3.1 V", "warn", "fail"),
        # The pulse is 38 V and may be 40 V, of which 25 % is 10 V.
        ("SUB", "overshoot", "12 V", "warn", "pass"),
        ("SUB", "overshoot", "12.1 V", "warn", "fail"),
        # VDD has a rating, which judges its ringing.
        ("VDD", "overshoot", "7 V", None, None),
    ],
)
def test_ringing_on_a_pin_with_no_rating(pin, key, ringing, warning, failure):
    result = board(pins={pin: {key: ringing}})
    assert status(result, "ringing-out-of-range", pin) == warning
    assert status(result, "voltage-far-out-of-range", pin) == failure


def test_a_pin_that_the_spec_does_not_limit_is_unchecked():
    result = board(SPEC.replace("pins: SUB, value: pin.dc, min: 8 V, max: 12 V", "pins: SUB, value: pin.dc, max: 12 V"))
    assert "lower limit of SUB.dc" in the(result, "voltage-far-out-of-range", "SUB").message


@pytest.mark.parametrize(
    ("pin", "coupling", "warning", "failure"),
    [
        # V swings 10 V into 1 nF, and needs 8 V: 4 nF leaves exactly that, and 97 % of it takes 3.46 nF.
        ("V", "4 nF", "pass", "pass"),
        ("V", "3.5 nF", "warn", "pass"),
        ("V", "3.4 nF", "warn", "fail"),
        ("V", "none", None, None),
        # The shutter steps 28 V into 1 nF, and needs 26 V: 13 nF leaves exactly that.
        ("SUB", "13 nF", "pass", "pass"),
        ("SUB", "1 nF", "warn", "fail"),
    ],
)
def test_a_coupling_capacitor_divides_the_swing(pin, coupling, warning, failure):
    result = board(pins={pin: {"coupling": coupling}})
    assert status(result, "coupling-reduces-swing", pin) == warning
    assert status(result, "coupling-divides-swing", pin) == failure


def test_coupling_into_an_unknown_capacitance_is_unchecked():
    result = board(SPEC.replace('"V, SUB", nominal', "SUB, nominal"), pins={"V": {"coupling": "1 nF"}})
    assert status(result, "coupling-divides-swing", "V") == "unchecked"


@pytest.mark.parametrize(
    ("bypass", "shutter", "warning", "failure"),
    [
        # 28 V in 14 µs takes 2 A for each µF.
        ("1 uF", "14 us", "pass", "pass"),
        ("1.1 uF", "14 us", "warn", "pass"),
        ("10 uF", "14 us", "warn", "pass"),
        ("11 uF", "14 us", "warn", "fail"),
        ("1 uF", None, "unchecked", "unchecked"),
    ],
)
def test_a_bypass_capacitor_on_the_pulsed_pin(bypass, shutter, warning, failure):
    result = board(pins={"SUB": {"bypass": bypass}}, timing={"T_S": shutter})
    assert status(result, "shutter-pin-bypassed", "SUB") == warning
    assert status(result, "shutter-pulse-shorted", "SUB") == failure


@pytest.mark.parametrize(("tie", "expected"), [("GND", "fail"), ("3.9 V", "fail"), ("4 V", "pass"), ("7 V", "pass")])
def test_a_tied_output_fails_over_its_rating_at_the_kindest_corner(tie, expected):
    # At least 6 V behind at most 200 ohm gives 10 mA into 4 V.
    result = board(pins={"OUT": tie})
    assert status(result, "tied-output-over-rating", "OUT") == expected
    assert status(result, "tied-output-near-rating", "OUT") == "warn"


@pytest.mark.parametrize(("offset", "expected"), [("6 V .. 8 V", "pass"), ("6 V .. 8.1 V", "warn")])
def test_a_tied_output_warns_over_its_rating_at_some_corner(offset, expected):
    result = board(SPEC.replace("6 V .. 9 V", offset), pins={"OUT": "7 V"})
    assert status(result, "tied-output-near-rating", "OUT") == expected


@pytest.mark.parametrize(
    ("key", "value", "expected"),
    [
        ("humidity", "100 %", "pass"),
        ("humidity", "101 %", "fail"),
        ("storage_humidity", "-1 %", "fail"),
        ("temperature", "-273.15 °C", "pass"),
        ("storage_temperature", "-274 °C", "fail"),
    ],
)
def test_an_impossible_environment(key, value, expected):
    assert status(board(environment={key: value}), "environment-impossible", key) == expected


def test_a_spec_with_no_activity_leaves_those_checks_unchecked():
    result = board(re.sub(r"activity:\n(  - .*\n)+", "", SPEC), pins={"H1": {"rise": "1 ms"}, "OUT": "GND"})
    for rule, pin in (
        ("edge-never-reaches-level", "H1"),
        ("pulse-does-not-fit", "SUB"),
        ("tied-output-over-rating", "OUT"),
    ):
        check = the(result, rule, pin)
        assert (check.status, check.needs) == ("unchecked", ())
        assert "the spec's `activity`" in check.message


@pytest.mark.parametrize(
    "limits",
    ["min: -30 mA", "max: -30 mA", "min: -30 mA, max: 0 mA", "min: -30 mA, max: -1 mA", "min: -1 mA, max: -30 mA"],
)
def test_a_current_rating_typed_with_a_minus_sign_is_a_magnitude(limits):
    spec = SPEC.replace("value: pin.current, max: 10 mA", f"value: pin.current, {limits}")
    for current, expected in (("-30 mA", "pass"), ("5 mA", "pass"), ("-31 mA", "fail"), ("500 mA", "fail")):
        result = board(spec, pins={"OUT": {"current": current}})
        assert status(result, "output-current-beyond-absolute-maximum", "OUT") == expected


@pytest.mark.parametrize("where", ["values", "rails"])
@pytest.mark.parametrize(("drop", "needs_a_ramp"), [("0.6 V ± 0.4 V", False), ("0.6 V ± 0.41 V", True)])
def test_a_diodes_drop_needs_no_rail_or_ramp(where, drop, needs_a_ramp):
    result = board(**{where: {"Vd": drop}}, pins={"VDD": "Vd"})
    assert (("power-up-beyond-absolute-maximum", "VDD") in having(result, "unchecked")) == needs_a_ramp


@pytest.mark.parametrize(("driver", "difference"), [("shared", 0), ({"resistance": "1 ohm"}, 2e-9), (None, 2e-9)])
def test_an_edge_tolerance_written_once_is_separate_on_each_driver(driver, difference):
    result = board(
        drivers={"shared": {"resistance": "1 ohm"}},
        pins={"H1, H1L": {"driver": driver, "rise": "10 ns ± 1 ns"}},
        require=["H1.rise - H1L.rise <= 0 s"],
    )
    assert the(result, "requirement-not-met").margin.value == pytest.approx(-difference)
