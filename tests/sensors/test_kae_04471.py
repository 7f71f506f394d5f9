"""The KAE-04471's tables and figures. Every limit here is typed from the datasheet."""

from decimal import Decimal

import pytest

from drc.catalog.library import Library
from tests.harness import EXAMPLES, SHARED, check_text, checker, having, needs_shared
from tests.sensors.boards import the
from tests.sensors.kae_04471 import BEM, OUT, RESET, SEM, VDD23, VERTICAL, board, on, probe_rule, quad, statuses
from tests.sensors.limits import sides

REVERSIBLE = quad("H1S H2S H1B H2B")
GATES_3V3 = REVERSIBLE + quad("H2SW2 H2SW3 H2L")
H1_H2, H2X, V1 = quad("H1 H2"), quad("H2X"), ["V1T", "V1B"]
HORIZONTAL = GATES_3V3 + H1_H2 + H2X + BEM + SEM
ABSOLUTE = "voltage-beyond-absolute-maximum"
STILL = {"overshoot": "0 V", "undershoot": "0 V"}


@pytest.mark.parametrize(
    ("rule", "pins", "key", "others", "limit", "sign", "unit"),
    sides(
        [
            # Table 7
            ("output-current-beyond-absolute-maximum", OUT, "current", {}, None, "15", "mA"),
            ("output-load-beyond-absolute-maximum", OUT, "load", {}, None, "10", "pF"),
            # Table 8. ESD is -8.15 V ± 1 %, from -8.2315 V to -8.0685 V.
            (ABSOLUTE, VDD23, "dc", {}, "-0.4", "17.5", "V"),
            (ABSOLUTE, quad("VDD1"), "dc", {}, "-0.4", "7", "V"),
            (ABSOLUTE, VERTICAL, "low", STILL, "-8.4685", None, "V"),
            (ABSOLUTE, V1, "high", STILL, None, "13.7685", "V"),
            (ABSOLUTE, VERTICAL[2:], "mid", STILL, None, "5.7685", "V"),
            (ABSOLUTE, HORIZONTAL, "low", STILL, "-0.4", None, "V"),
            (ABSOLUTE, RESET, "low", STILL | {"high": "3 V", "amplitude": None}, "-0.4", None, "V"),
            (ABSOLUTE, HORIZONTAL[:-8] + RESET, "high", STILL | {"low": 0, "amplitude": None}, None, "10", "V"),
            (ABSOLUTE, SEM, "high", STILL, None, "20", "V"),
            (ABSOLUTE, ["ESD"], "dc", {}, "-9", "0", "V"),
            (ABSOLUTE, ["SUB"], "pulse", {}, None, "40", "V"),
            ("kae-04471-pin-below-esd", VERTICAL, "low", {}, "-8.0685", None, "V"),
            ("kae-04471-pin-below-esd", [*quad("VSS1"), "+9V"], "dc", {}, "-8.0685", None, "V"),
            # Table 9, with VSUBREF at 8.5 V
            ("bias-out-of-range", quad("VSS1"), "dc", {}, "-8.3", "-7.7", "V"),
            ("bias-out-of-range", quad("VDD1"), "dc", {}, "4.5", "6", "V"),
            ("bias-out-of-range", [*VDD23, "VDD15ac", "VDD15bd"], "dc", {}, "14.7", "15.3", "V"),
            ("bias-out-of-range", ["SUB"], "dc", {}, "6", "36.5", "V"),
            ("bias-out-of-range", ["ESD"], "dc", {}, "-8.3", "-7.7", "V"),
            ("output-current-out-of-range", OUT, "current", {}, "2", "5", "mA"),
            # Table 10; the low levels are at GND, so the high level is the amplitude.
            ("clock-low-out-of-range", GATES_3V3 + H2X + BEM, "low", {}, None, "0.2", "V"),
            ("clock-low-out-of-range", SEM, "low", {}, None, "0.3", "V"),
            ("clock-swing-out-of-range", GATES_3V3, "high", {}, "3.1", "3.6", "V"),
            ("clock-swing-out-of-range", H2X, "high", {}, "6.2", "7", "V"),
            ("clock-swing-out-of-range", RESET, "amplitude", {}, "3.1", "3.6", "V"),
            ("clock-swing-out-of-range", BEM, "high", {}, "4.6", "5.4", "V"),
            ("clock-swing-out-of-range", SEM, "high", {}, "8", "18", "V"),
            ("clock-rings-too-far", HORIZONTAL, "undershoot", {}, None, "0.4", "V"),
            ("clock-rings-too-far", RESET, "overshoot", {}, None, "0.3", "V"),
            ("clock-rings-too-far", RESET, "undershoot", {}, None, "0.3", "V"),
            ("coupling-capacitor-out-of-range", RESET, "coupling", {}, "0.01", "0.1", "uF"),
            # Table 11
            ("clock-low-out-of-range", VERTICAL, "low", {}, "-8", "-6", "V"),
            ("clock-mid-out-of-range", VERTICAL, "mid", {}, "-0.2", "0.2", "V"),
            ("clock-high-out-of-range", V1, "high", {}, "8.5", "12.5", "V"),
            # VSUBREF + 22 V to VSUBREF + 28 V
            ("shutter-level-out-of-range", ["SUB"], "pulse", {}, "30.5", "36.5", "V"),
        ]
    ),
)
def test_pin_limits(rule, pins, key, others, limit, sign, unit):
    probe_rule(rule, pins, limit, sign, unit, lambda value: on(pins, others | {key: value}))


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            ("clock-low-out-of-range", H1_H2, "low", None, "0.2", "V"),
            ("clock-swing-out-of-range", H1_H2, "high", "3.1", "3.6", "V"),
            ("bias-far-from-nominal", ["+9V"], "dc", "6.75", "11.25", "V"),
            ("kae-04471-substrate-off-reference", ["SUB"], "dc", "7.7", "8.3", "V"),
            ("kae-04471-vertical-low-too-shallow", VERTICAL, "low", None, "-7.5", "V"),
        ]
    ),
)
def test_pin_advice(rule, pins, key, limit, sign, unit):
    probe_rule(rule, pins, limit, sign, unit, lambda value: on(pins, {key: value}), past="warn")


@pytest.mark.parametrize(
    ("rule", "section", "key", "past", "limit", "sign", "unit"),
    sides(
        [
            ("timing-out-of-range", "timing", "T_VA", "fail", "1.2", "2", "us"),
            ("timing-out-of-range", "timing", "T_VB", "fail", "1.2", "4", "us"),
            ("timing-out-of-range", "timing", "T_SUB", "fail", "2", "10", "us"),
            ("timing-out-of-range", "timing", "T_3", "fail", "3", "5", "us"),
            ("timing-out-of-range", "timing", "H2X_width", "fail", "12", None, "ns"),
            ("timing-out-of-range", "timing", "RG1_width", "fail", "14", None, "ns"),  # the example's H2X_width
            ("environment-beyond-absolute-maximum", "environment", "temperature", "fail", "-30", "40", "°C"),
            ("environment-beyond-absolute-maximum", "environment", "humidity", "fail", "5", "90", "%"),
            ("handling-against-advice", "environment", "temperature", "warn", None, "0", "°C"),
            ("storage-out-of-range", "environment", "storage_temperature", "fail", "-55", "80", "°C"),
            ("storage-out-of-range", "environment", "storage_humidity", "fail", "5", "90", "%"),
            ("kae-04471-gain-against-advice", "mode", "em_gain", "warn", "1", "100", ""),
            ("kae-04471-threshold-far-from-nominal", "mode", "switch_threshold", "warn", "90", "157.5", ""),
        ]
    ),
)
def test_key_limits(rule, section, key, past, limit, sign, unit):
    probe_rule(rule, [key], limit, sign, unit, lambda value: {section: {key: value}}, past)


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            (ABSOLUTE, quad("VOUT2 VOUT3"), "dc", "-0.4", "15", "V"),
            (ABSOLUTE, quad("VOUT1"), "dc", "-0.4", "7", "V"),
            ("output-current-out-of-range", ["ID"], "current", None, "0.3", "mA"),
        ]
    ),
)
def test_limits_on_what_a_board_may_leave_out(rule, pins, key, limit, sign, unit):
    for offset, status in (("0", "pass"), ("0.001", "fail")):
        result = board(only=rule, **on(pins, {key: f"{Decimal(limit) + sign * Decimal(offset)} {unit}"}))
        assert statuses(result, rule, pins) == {status}


@pytest.mark.parametrize(("value", "status"), [(6.499, "fail"), (6.5, "pass"), (10, "pass"), (10.001, "fail")])
def test_vsubref(value, status):
    assert the(board(device={"VSUBREF": f"{value} V"}), "device-value-out-of-range").status == status


@pytest.mark.parametrize(("pins", "limit"), [(GATES_3V3 + H2X + BEM, -0.2), (SEM, -0.3)])
def test_a_low_level_below_ground_is_disputed(pins, limit):
    rule = "clock-low-out-of-range"
    for low, status in ((-0.001, "warn"), (limit, "warn"), (limit - 0.001, "fail")):
        result = board(only=rule, **on(pins, {"low": f"{low:.3f} V"}))
        assert statuses(result, rule, pins) == {status}
    check = the(result, rule, pins[0])
    assert check.margin.value == pytest.approx(-0.001)
    assert {reference.section for reference in check.references} == {
        "Table 10. Clock Levels",
        "Power Up and Power Down Sequence",
    }


@pytest.mark.parametrize(("level", "status"), [(6.5, "pass"), (6.499, "warn"), (6, "warn"), (5.999, "fail")])
def test_the_substrates_minimum_is_disputed(level, status):
    check = the(board(rails={"VSUB": f"{level} V"}), ABSOLUTE, "SUB")
    assert (check.status, [erratum.id for erratum in check.errata]) == (status, ["substrate-minimum"])


def test_the_shutter_is_also_at_least_30_volts():
    def shutter(pulse):
        return {"device": {"VSUBREF": "7 V"}, **on(["SUB"], {"pulse": pulse})}

    probe_rule("shutter-level-out-of-range", ["SUB"], "30", -1, "V", shutter)


def test_a_fixed_shutter_cannot_suit_every_sensor():
    # 31 V is 1 V short of a 10 V reference plus 22 V.
    result = board(device={"VSUBREF": None}, **on(["SUB"], {"pulse": "31 V"}))
    assert the(result, "shutter-level-out-of-range").margin.value == -1


@pytest.mark.parametrize(
    ("last", "status", "margin"), [("5 mA", "pass", 0), ("-5.001 mA", "fail", -1e-6), (None, "unchecked", None)]
)
def test_sixty_milliamps_in_all(last, status, margin):
    result = board(pins={", ".join(OUT[:-1]): {"current": "5 mA"}, OUT[-1]: {"current": last}})
    check = the(result, "output-current-beyond-absolute-maximum", *OUT)
    assert (check.status, check.margin and check.margin.value) == (status, margin)


@pytest.mark.parametrize(("readout", "period"), [("intra-scene", "50"), ("normal-gain", "25")])
def test_pixel_period(readout, period):
    def clock(value):
        return {"mode": {"readout": readout}, "timing": {"pixel_clock": value and f"1 / {value}"}}

    probe_rule("pixel-clock-too-fast", ["pixel_clock"], period, -1, "ns", clock)


@pytest.mark.parametrize(("cycles", "status"), [(28, "pass"), (29, "warn"), (None, "unchecked")])
def test_black_clamp(cycles, status):
    assert the(board(timing={"clamp_end": cycles}), "timing-out-of-range", "clamp_end").status == status


@pytest.mark.parametrize(
    ("outputs", "clocks", "lines", "rate"),
    [
        ("single", 2316, 2144, 3.7),
        ("dual-left-right", 1158, 2144, 6.9),
        ("dual-top-bottom", 2316, 1072, 7.4),
        ("quad", 1158, 1072, 13.8),
    ],
)
def test_tables_17_and_18(outputs, clocks, lines, rate):
    for short, status in ((1, "fail"), (0, "pass")):
        timing = {"clocks_per_line": clocks - short, "lines_per_frame": lines - short}
        result = board(mode={"outputs": outputs}, timing=timing)
        for rule in ("line-length-wrong", "frame-length-wrong"):
            assert (the(result, rule).status, the(result, rule).margin.value) == (status, -short)
    assert round(result.figures["frame_rate"].nominal, 1) == rate
    assert result.figures["line_rate"].nominal == pytest.approx(1 / (clocks / 20e6 + 9.6e-6))


def test_capacitances_set_the_edges():
    result = board(**on(HORIZONTAL + RESET, {"driver": {"resistance": "10 ohm"}}))
    for pins, picofarads in ((SEM + BEM, 45), (H1_H2, 65), (REVERSIBLE, 75), (GATES_3V3[16:] + H2X + RESET, 15)):
        for pin in pins:
            assert the(result, "edge-longer-than-pulse", pin).detail.high == pytest.approx(22 * picofarads * 1e-12)


def test_power():
    storage = 2 * 45 * (12.4**2 + 12.6**2 + 12.3**2 + 12.5**2)
    others = 4 * ((2 * 65 + 4 * 75 + 5 * 15) * 3.35**2 + 15 * 6.6**2 + 2 * 45 * 5**2)
    clocks = (storage + others) * 1e-12 * 20e6
    milliwatts = 15 * (18 + 8 * 2.5 + 9) + 5 * (15 + 4 * 2.5) + 7.85 * 4 + 8.15 * 2 + 8 * 1 + 9 * 0.01
    result = board()
    assert result.figures["clock_power"].nominal == pytest.approx(clocks)
    assert result.figures["power"].nominal == pytest.approx(clocks + milliwatts / 1000)
    assert the(result, "rail-overloaded", "VP15").margin.value == pytest.approx(0.250 - 0.047)


@pytest.mark.parametrize(
    ("rail", "voltage", "together", "each"),
    [
        ("VP15", "15 V", 18 + 9 + 8 * 2.5, 8 * 18 + 2 * 9 + 8 * 2.5),
        ("VP5", "5 V ± 2%", 15 + 4 * 2.5, 4 * 15 + 4 * 2.5),
        ("VN8", "-7.85 V ± 1%", 4, 4 * 4),
    ],
)
def test_table_9s_currents_are_disputed(rail, voltage, together, each):
    def status(rule, milliamps):
        rails = {rail: {"voltage": voltage, "max_current": f"{milliamps:.1f} mA"}}
        return the(board(only=rule, rails=rails), rule, rail).status

    assert [status("rail-overloaded", together - short) for short in (0, 0.1)] == ["pass", "fail"]
    assert [status("kae-04471-rail-may-be-overloaded", each - short) for short in (0, 0.1)] == ["pass", "warn"]


@pytest.mark.parametrize(("level", "status"), [("19 V", "pass"), ("19.001 V", "fail"), (None, "unchecked")])
def test_the_substrate_does_not_rest_at_the_shutters_level(level, status):
    # Half way from the 8 V bias to the shutter's 30 V.
    rule = "kae-04471-shutter-always-on"
    assert the(board(only=rule, rails={"VSUB": level}), rule).status == status


def test_every_pad_is_accounted_for():
    [spec] = [spec for spec in Library().specs() if spec.sensor == "KAE-04471"]
    pads = sorted(pad for pin in spec.pins.values() for pad in pin.pads)
    grid = {f"{row}{column}" for row in "ABCDEF" for column in range(1, 27)}
    assert pads == sorted(grid - {"A1", "D3", "D4", "D23"})
    assert {name for name, pin in spec.pins.items() if pin.unsure} == {"V2T", "V3T"}
    assert spec.revision is None


@needs_shared
def test_pads_match_the_datasheet():
    [spec] = [spec for spec in Library().specs() if spec.sensor == "KAE-04471"]
    text = (SHARED / "datasheets" / "KAE-04471.txt").read_text(encoding="utf-8")
    table = text[text.index("Table 3.") : text.index("Table 4.")].replace("\N{CYRILLIC CAPITAL LETTER VE}", "B")
    rows = [line.split("\t") for line in table.splitlines() if line[1:2].isdigit()]
    printed = {row[0]: row[1].replace(" ", "") for row in rows if row[0] != "D3"}
    printed["D2"] = "N/C"  # Its label is lost, and its description says so.
    assert {pad: name for name, pin in spec.pins.items() for pad in pin.pads} == printed


def test_the_example_is_complete():
    assert {check.status for check in board().checks} == {"pass"}


def test_the_faulty_example():
    [result] = checker().check(str(EXAMPLES / "kae-04471-faulty.yaml"))
    assert result.verdict == "fail"
    assert {rule for rule, _ in having(result, "fail") if not rule.startswith("power-")} == {
        "kae-04471-multiplier-overfilled",
        "kae-04471-pin-below-esd",
        "shutter-level-out-of-range",
        "kae-04471-multiplier-level-shared",
        "pixel-clock-too-fast",
    }


def test_an_empty_board_is_incomplete():
    [result] = check_text("format: 1\nsensor: KAE-04471\n")
    assert result.verdict == "incomplete"
    assert not having(result, "warn")


@needs_shared
def test_the_reference_board():
    [result] = checker().check(str(SHARED / "boards" / "kae-04471.yaml"))
    assert {check.status for check in result.checks} == {"pass"}
