"""The KAI-18000's tables and figures against PS0067. Every limit here is typed from the datasheet."""

import re
from decimal import Decimal
from functools import cache

import pytest

from tests.harness import EXAMPLES, SHARED, check_text, checker, having, needs_shared, run_drc
from tests.sensors.boards import the, varied
from tests.sensors.limits import SCALES, STEP, probe, sides


def quadrants(*names):
    return [f"{name}_{quadrant}" for name in names for quadrant in "ABCD"]


V1, V2, VH, RESET, OG, RD = (quadrants(name) for name in ("V1", "V2", "VH", "RESET", "OG", "RD"))
H1, H2 = ([f"{pin}{half}" for pin in quadrants(phase) for half in "12"] for phase in ("H1", "H2"))
H = H1 + H2
VDD, VOUT = ([f"{name}{number}" for number in range(1, 41)] for name in ("VDD", "VOUT"))


def board(**overrides):
    return varied("kai-18000", **overrides)


def on(pins, **entry):
    return {"pins": {", ".join(pins): entry}}


def findings(result):
    return having(result, "fail") | having(result, "warn")


def each(rule, pins):
    return {(rule, pin) for pin in pins}


@cache
def example():
    return board()


# A row is (rule, section, subjects, key, status past the limit, minimum, maximum, unit). With some 1,000 checks on each
# board, the rows of one table are walked up to their limits together; none of them depends on another.
TABLES = {
    "operation": [
        ("bias-out-of-range", "pins", OG, "dc", "fail", "-3.25", "-2.75", "V"),
        ("bias-out-of-range", "pins", RD, "dc", "fail", "12.25", "12.75", "V"),
        ("bias-out-of-range", "pins", VDD, "dc", "fail", "14.5", "15.5", "V"),
        ("bias-out-of-range", "pins", ["SUB"], "dc", "fail", "8", "15", "V"),
        ("bias-out-of-range", "pins", ["ESD"], "dc", "fail", "-9.5", "-8.5", "V"),
        ("clock-high-out-of-range", "pins", V2, "high", "fail", "9.75", "10.25", "V"),
        ("clock-mid-out-of-range", "pins", V1 + V2, "mid", "fail", "-0.25", "0.25", "V"),
        ("clock-low-out-of-range", "pins", V1 + V2 + VH, "low", "fail", "-9.25", "-8.75", "V"),
        ("clock-high-out-of-range", "pins", H, "high", "fail", "0.25", "0.75", "V"),
        ("clock-low-out-of-range", "pins", H, "low", "fail", "-5.25", "-4.75", "V"),
        ("clock-low-out-of-range", "pins", RESET, "low", "fail", "-2.9", "-2.7", "V"),
        ("clock-high-out-of-range", "pins", VH, "high", "fail", "2", "2.5", "V"),
        ("shutter-level-out-of-range", "pins", ["SUB"], "pulse", "fail", "37", "44", "V"),
        ("output-current-beyond-absolute-maximum", "pins", VOUT, "current", "fail", None, "6", "mA"),
        ("output-load-beyond-absolute-maximum", "pins", VOUT, "load", "fail", None, "25", "pF"),
        ("rise-time-out-of-range", "pins", H, "rise", "fail", None, "10", "ns"),
        ("fall-time-out-of-range", "pins", H, "fall", "warn", None, "10", "ns"),
        ("rise-time-out-of-range", "pins", RESET, "rise", "warn", None, "4", "ns"),
        ("timing-out-of-range", "timing", ["TV2H"], None, "fail", "10", None, "us"),
        ("timing-out-of-range", "timing", ["TR"], None, "fail", "6", None, "ns"),
        ("timing-out-of-range", "timing", ["TR"], None, "warn", None, "8", "ns"),
        ("timing-out-of-range", "timing", ["THR"], None, "fail", "0", "4", "ns"),
        ("environment-beyond-absolute-maximum", "environment", ["temperature"], None, "fail", "-50", "50", "°C"),
        ("environment-beyond-absolute-maximum", "environment", ["humidity"], None, "fail", "5", "90", "%"),
        ("storage-out-of-range", "environment", ["storage_temperature"], None, "fail", "-55", "50", "°C"),
        ("storage-out-of-range", "environment", ["storage_humidity"], None, "fail", "5", "90", "%"),
    ],
    # Each is 25 % from the table's one figure.
    "nominals": [
        ("timing-far-from-nominal", "timing", ["TVD"], None, "warn", "1.5", "2.5", "us"),
        ("timing-far-from-nominal", "timing", ["TVT"], None, "warn", "0.75", "1.25", "us"),
        ("timing-far-from-nominal", "timing", ["TVHM"], None, "warn", "0.1875", "0.3125", "us"),
        ("timing-far-from-nominal", "timing", ["TVHL"], None, "warn", "0.375", "0.625", "us"),
        ("timing-far-from-nominal", "timing", ["TVM"], None, "warn", "2.25", "3.75", "us"),
        ("timing-far-from-nominal", "timing", ["TVPD"], None, "warn", "15", "25", "us"),
        ("timing-far-from-nominal", "timing", ["TVST"], None, "warn", "150", "250", "us"),
        ("timing-far-from-nominal", "timing", ["TSH"], None, "warn", "3.75", "6.25", "us"),
        ("timing-far-from-nominal", "pins", V1, "rise", "warn", "3.02175", "5.03625", "us"),
        ("timing-far-from-nominal", "pins", V2, "fall", "warn", "3.02175", "5.03625", "us"),
        ("bias-far-from-nominal", "pins", VOUT, "current", "warn", "3.75", None, "mA"),
        # The horizontal low level is -5.1 V to -4.9 V, and the swing's one figure is 5 V.
        ("clock-swing-out-of-range", "pins", H, "high", "warn", "-1.15", "1.15", "V"),
        # The reset low level is at most -2.75 V, and the swing at least 5.5 V.
        ("clock-swing-out-of-range", "pins", RESET, "high", "fail", "2.75", None, "V"),
    ],
    # Keys that a board may leave out.
    "optional": [
        ("device-value-out-of-range", "device", ["VAB"], None, "fail", "8", "15", "V"),
        ("device-value-out-of-range", "device", ["RL"], None, "fail", "-2.9", "-2.7", "V"),
        ("timing-far-from-nominal", "timing", ["TVS"], None, "warn", "3.02175", "5.03625", "us"),
        ("timing-far-from-nominal", "timing", ["TL"], None, "warn", "10.5435", "17.5725", "us"),
        ("timing-far-from-nominal", "timing", ["TH"], None, "warn", "16.05", "26.75", "ns"),
        ("timing-out-of-range", "timing", ["THT"], None, "fail", "0", "10", "ns"),
        ("timing-out-of-range", "timing", ["TRT"], None, "fail", "0", None, "ns"),
        ("timing-out-of-range", "timing", ["TRT"], None, "warn", None, "4", "ns"),
        ("timing-out-of-range", "timing", ["standby_flush"], None, "fail", "100", None, "ms"),
    ],
    # ESD is -9.3 V ± 1 %, from -9.393 V to -9.207 V, and the vertical clocks undershoot by 0.1 V.
    "ratings": [
        ("voltage-beyond-absolute-maximum", "pins", VDD, "dc", "fail", "0", "25", "V"),
        ("voltage-beyond-absolute-maximum", "pins", VH, "low", "warn", "-9.107", None, "V"),
        ("voltage-beyond-absolute-maximum", "pins", VH, "high", "warn", None, "7.607", "V"),
        ("kai-18000-vertical-clock-below-esd", "pins", V1 + V2, "low", "fail", "-9.507", None, "V"),
    ],
}


@cache
def walked(table, sign, offset):
    """The example with every minimum (-1) or maximum (1) of a table overstepped by `offset`, or left out if None."""
    overrides = {}
    for _, section, subjects, key, _, limit, side, unit in sides(TABLES[table]):
        value = None if offset is None else f"{Decimal(limit) + sign * offset} {unit}"
        for subject in subjects if side == sign else ():
            entries = overrides.setdefault(section, {})
            entries[subject] = entries.get(subject, {}) | {key: value} if key else value
    return board(**overrides)


@pytest.mark.parametrize(
    ("table", "rule", "subjects", "past", "sign", "unit"),
    [
        pytest.param(table, rule, subjects, past, sign, unit, id=f"{rule}-{subjects[0]}-{limit}")
        for table, rows in TABLES.items()
        for rule, _, subjects, _, past, limit, sign, unit in sides(rows)
    ],
)
def test_table_limits(table, rule, subjects, past, sign, unit):
    for offset, status in ((0, "pass"), (STEP, past), (-STEP, "pass")):
        margin = pytest.approx(-float(offset) * SCALES[unit], rel=1e-9, abs=0)
        for subject in subjects:
            check = the(walked(table, sign, offset), rule, subject)
            assert (check.status, check.margin.value) == (status, margin)
    if table != "optional":
        assert {the(walked(table, sign, None), rule, subject).status for subject in subjects} == {"unchecked"}


@pytest.mark.parametrize(
    ("rule", "key", "least"),
    [("line-length-wrong", "clocks_per_line", 222), ("frame-length-wrong", "lines_per_frame", 2112)],
)
def test_counts(rule, key, least):
    checks = [the(board(timing={key: count}), rule, key) for count in (least, least - 1, None)]
    assert [check.status for check in checks] == ["pass", "fail", "unchecked"]
    assert checks[1].margin.value == -1


@pytest.mark.parametrize(("key", "limit", "inward"), [("low", "-9.207", 1), ("high", "5.607", -1)])
def test_protected_pins_stay_strictly_between_esd_and_15_v_above_it(key, limit, inward):
    for offset, status in ((STEP, "pass"), (0, "fail"), (-STEP, "fail")):
        level = f"{Decimal(limit) + inward * offset} V"
        result = board(pins={", ".join(H + RESET): {key: level}, ", ".join(OG): level})
        for pin in H + RESET + OG:
            check = the(result, "voltage-beyond-absolute-maximum", pin)
            assert (check.status, check.margin.value) == (status, pytest.approx(float(offset)))
            assert [erratum.policy for erratum in check.errata] == ["stricter"]


@pytest.mark.parametrize(
    ("esd", "status"), [("-14.999 V", "pass"), ("-15 V", "fail"), ("-1 mV", "pass"), ("0", "fail")]
)
def test_ground_is_a_protected_pin(esd, status):
    assert the(board(pins={"ESD": esd}), "voltage-beyond-absolute-maximum", "GND").status == status


def test_ground_is_at_0_v():
    assert the(example(), "ground-pin-off-ground", "GND").status == "pass"
    assert ("ground-pin-off-ground", "GND") in having(board(pins={"GND": "1 mV"}), "fail")


def test_ringing_is_no_exception_to_the_esd_window():
    result = board(**on(["RESET_A"], overshoot="2.7 V"))
    assert findings(result) == {("voltage-beyond-absolute-maximum", "RESET_A")}
    assert the(result, "voltage-beyond-absolute-maximum", "RESET_A").margin.value == pytest.approx(15 - 3 - 2.7 - 9.393)


# The horizontal clocks go down to -5.1 V, and VH to -9.19 V with its undershoot.
@pytest.mark.parametrize(("pins", "limit", "past"), [(RESET + H, "11.9", "fail"), (VH, "7.81", "warn")])
def test_17_v_between_pins(pins, limit, past):
    probe(board, "pin-to-pin-beyond-absolute-maximum", pins, limit, 1, "V", lambda value: on(pins, high=value), past)


def test_the_output_gates_are_among_those_pins():
    # Reset goes up to 3 V.
    probe(board, "pin-to-pin-beyond-absolute-maximum", OG, "-14", -1, "V", lambda value: on(OG, dc=value))


@pytest.mark.parametrize(
    ("clock", "status"),
    [("17 MHz", "pass"), ("1 / 58.82353 ns", "pass"), ("17 MHz ± 50 ppm", "warn"), ("17.001 MHz", "warn"),
     ("18.5 MHz", "warn"), ("20 MHz", "warn"), ("20.001 MHz", "fail")],
)  # fmt: skip
def test_17_mhz_passes_and_up_to_20_mhz_warns(clock, status):
    result = board(timing={"pixel_clock": clock})
    check = the(result, "pixel-clock-too-fast", "pixel_clock")
    assert check.status == status
    assert having(result, "fail") == ({("pixel-clock-too-fast", "pixel_clock")} if status == "fail" else set())
    if status == "warn":
        assert "at most 17 MHz" in check.message
        assert "at most 20 MHz" in check.message
    elif status == "fail":
        assert check.margin.value == -1000
    else:
        assert having(result, "warn") == set()


@pytest.mark.parametrize(
    ("period", "status"), [("58.82353 ns", "pass"), ("1 / 17 MHz", "pass"), ("50 ns", "warn"), ("49.9 ns", "fail")]
)
def test_the_pixel_period_has_the_same_readings(period, status):
    assert the(board(timing={"TPIX": period}), "pixel-clock-too-fast", "TPIX").status == status


def test_line_time_and_frame_rate():
    figures = example().figures
    assert figures["line_time"].nominal == pytest.approx((222 + 17) / 17e6)
    assert round(figures["line_time"].nominal * 1e6, 5) == 14.05882
    assert round(figures["line_rate"].nominal / 1e6, 3) == 0.071
    assert figures["frame_rate"].nominal == pytest.approx(1 / (2314 * 239 / 17e6 + 237e-6))
    assert round(figures["frame_rate"].nominal, 1) == 30.5
    assert board(timing={"exposure": "100 ms"}).figures["frame_rate"].nominal == pytest.approx(10)


def test_each_term_of_the_power_table():
    figures = board(**on(H, low="-4.75 V", high="0.25 V")).figures
    terms = {
        "amplifier_power": 450, "output_power": 1400, "vertical_ground_power": 2305, "vertical_coupling_power": 553,
        "horizontal_ground_power": 340, "horizontal_coupling_power": 340,
    }  # fmt: skip
    assert {name: round(figures[name].nominal * 1000) for name in terms} == terms
    assert figures["power"].nominal == pytest.approx(sum(terms.values()) / 1000, abs=0.001)
    assert round(figures["power"].nominal, 1) == 5.4


def test_power_follows_the_boards_swing():
    assert example().figures["power"].nominal == pytest.approx(4.708 + 0.68 * (5.5 / 5) ** 2, abs=0.001)


def test_capacitances_set_the_edges():
    driver = {"driver": {"resistance": "10 ohm"}}
    result = board(
        pins={
            "V1_A, H1_A1, VH_A": driver,
            "RESET_A": driver,
            "SUB": {"rise": "1 us", "driver": {"peak_current": "1 A"}},
        }
    )
    # Each phase sees twice the capacitance to the other, and 3.1 pF for each pad.
    for pin, farads in {"V1_A": 62e-9 + 6.2e-12, "H1_A1": 104.1e-12, "VH_A": 53.1e-12}.items():
        assert the(result, "edge-longer-than-pulse", pin).detail.high == pytest.approx(2.2 * 10 * farads)
    assert the(result, "rise-time-out-of-range", "RESET_A").status == "unchecked"
    demand = 0.8 * (20e-9 + 12.4e-12) * (43 - 9.95) / 1e-6
    assert the(result, "driver-peak-current-exceeded", "SUB").margin.value == pytest.approx(1 - demand)


def test_dc_currents_load_the_rails():
    result = board(rails={name: {"max_current": "1 mA"} for name in ("VP15", "VRD", "VOG", "VESD")})
    loads = {rail: the(result, "rail-overloaded", rail).detail.high for rail in ("VP15", "VRD", "VOG", "VESD")}
    assert loads == pytest.approx({"VP15": 40 * 5.8e-3, "VRD": 4e-6, "VOG": 4e-6, "VESD": 1e-3})
    assert having(result, "fail") == {("rail-overloaded", "VP15")}


def spec():
    return next(spec for spec in checker().library.specs() if spec.sensor == "KAI-18000")


def test_pads_with_one_label_are_one_pin():
    pins = spec().pins
    assert spec().pads_are == "die"
    assert sorted(int(pad) for pin in pins.values() for pad in pin.pads) == list(range(1, 181))
    shared = {name: len(pin.pads) for name, pin in pins.items() if len(pin.pads) > 1}
    assert shared == {"GND": 42, "SUB": 4, "ESD": 2, "NC": 4, **dict.fromkeys(V1 + V2, 2)}
    assert [pins[name].pads for name in ("H2_C2", "H1_C2", "VDD35", "VOUT5")] == [("106",), ("107",), ("108",), ("14",)]
    [result] = check_text("format: 1\nsensor: KAI-18000\npins: {SUB: 10 V, VSUB: 11 V}\n")
    assert "SUB is already given" in result.problems[0].message


@needs_shared
def test_every_pad_against_the_datasheets_table():
    text = (SHARED / "datasheets/KAI-18000.txt").read_text(encoding="utf-8")
    rows = re.findall(r"(\d+) (\S+) \S+ (?:YES|NO) -?\d+ -?\d+", text)
    misread = {"VOUT5S": "VOUT5", "0G_C": "OG_C", "0OG_D": "OG_D", "N/C": "NC"}
    misread |= {"VvDD6": "VDD6", "VvDD18": "VDD18", "VOuUT23": "VOUT23"}
    printed = {pad: misread.get(name, name.upper()) for pad, name in rows}
    assert {pad: pin.name for pin in spec().pins.values() for pad in pin.pads} == printed


@pytest.mark.parametrize("name", ["4H0261", "KAI-18000-ABA-XR-AM", "KAI-18000-ABA-XR-AM- CUST PROPRIETARY PKG-MECH"])
def test_part_numbers(name):
    assert checker().library.find(name, spec().location)[1].number == "KAI-18000-ABA-XR-AM"


def test_the_example_leaves_nothing_unchecked():
    assert {check.status for check in example().checks} == {"pass"}


@needs_shared
def test_the_reference_board():
    [result] = checker().check(str(SHARED / "boards/kai-18000.yaml"))
    assert {check.status for check in result.checks} == {"pass"}
    assert round(result.figures["frame_rate"].nominal, 1) == 30.5


def test_the_faulty_example():
    [result] = checker().check(str(EXAMPLES / "kai-18000-faulty.yaml"))
    assert having(result, "fail") == {
        *each("clock-swing-out-of-range", RESET),
        ("kai-18000-output-half-off", "VOUT7, VDD7"),
        *each("kai-18000-low-levels-differ", VH),
        *each("output-load-beyond-absolute-maximum", VOUT),
        ("kai-18000-retrace-too-short", "TVT"),
        *each("power-up-beyond-absolute-maximum", OG),
        *each("power-up-out-of-order", OG),
    }


def test_a_bare_board_passes_nothing_that_needs_an_input():
    [result] = check_text("format: 1\nsensor: KAI-18000\n")
    assert result.verdict == "incomplete"
    assert {subject for _, subject in having(result, "pass")} == {"GND"}


def test_a_timing_plan_fails_without_any_pins():
    [result] = check_text("format: 1\nsensor: KAI-18000\ntiming: {pixel_clock: 25 MHz}\n")
    assert having(result, "fail") == {("pixel-clock-too-fast", "pixel_clock")}


def test_the_terminal_report_folds_the_forty_outputs(tmp_path):
    path = tmp_path / "board.yaml"
    pins = "pins:\n  VDD(1..40): GND\n  VOUT(1..40): {load: 28 pF}\n"
    path.write_text(f"format: 1\nextends: '{EXAMPLES / 'kai-18000.yaml'}'\n{pins}", encoding="utf-8")
    run = run_drc("check", path)
    errors = [line for line in run.stdout.splitlines() if line.startswith("error[")]
    assert (run.returncode, len(errors)) == (1, 2)
    assert all("VOUT(2..40)" in line for line in errors)
    assert "VOUT23" not in run.stdout
