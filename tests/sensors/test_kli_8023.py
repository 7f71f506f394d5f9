"""The KLI-8023 against PS-0052. Every limit here is typed from the datasheet."""

import pytest

from tests.harness import EXAMPLES, SHARED, check_text, checker, having, needs_shared
from tests.sensors.boards import the, varied
from tests.sensors.limits import probe, sides

H = ["H1A", "H1B", "H2A", "H2B"]
TG = ["TG1", "TG2"]
LOG = ["LOGR", "LOGG", "LOGB"]
VSS = ["VSSR", "VSSG", "VSSB"]
VID = ["VIDR", "VIDG", "VIDB"]
CLOCKS = [*H, *TG, *LOG, "PHIR"]
BIASES = [*VSS, "RD", "VDD", "LS", "ID", "OG", "IG"]
GROUNDED = "kli-8023-unused-exposure-gate-not-grounded"
ASYMMETRIC = "kli-8023-shift-edges-asymmetric"
CROWDED = "kli-8023-transfer-crowds-out-readout"
RESET = "kli-8023-reset-crowds-out-video"
EXPOSURE = "kli-8023-exposure-does-not-fit-line"
EXACT_RESISTORS = {"R1": "4k", "R2": "11k", "R3": "22k", "R4": "1k"}
PIN_TO_PIN = "pin-to-pin-beyond-absolute-maximum"


def board(rails=None, **overrides):
    """The example with exact dividers, which are much quicker to search."""
    return varied("kli-8023", rails=rails or {}, values=EXACT_RESISTORS, **overrides)


def high_range(**overrides):
    return board(mode={"dynamic_range": "high"}, **overrides)


def no_exposure_control(**overrides):
    return board(**{"mode": {"exposure_control": False}, "pins": {"LOG(R,G,B)": "GND"}, **overrides})


def setting(pins, key):
    return lambda value: {"pins": {", ".join(pins): {key: value}}}


def timing(key, **others):
    return lambda value: {"timing": {key: value, **others}}


def outcome(result, rule, *about):
    check = the(result, rule, *about)
    return check.status, pytest.approx(check.margin.value, rel=1e-9, abs=0)


def statuses(result):
    return {check.status for check in result.checks}


def each(rule, subjects):
    return {(rule, subject) for subject in subjects}


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            ("voltage-beyond-absolute-maximum", BIASES, "dc", "-0.5", "16", "V"),
            # The example's clocks ring 0.2 V past each level.
            ("voltage-beyond-absolute-maximum", CLOCKS, "low", "-0.3", None, "V"),
            ("voltage-beyond-absolute-maximum", CLOCKS, "high", None, "15.8", "V"),
            ("output-current-beyond-absolute-maximum", VID, "current", None, "10", "mA"),
            ("output-load-beyond-absolute-maximum", VID, "load", None, "15", "pF"),
            ("bias-out-of-range", [*VSS, "OG"], "dc", "0.5", "0.75", "V"),
            ("bias-out-of-range", ["RD"], "dc", "10.5", "11.5", "V"),
            ("bias-out-of-range", ["VDD"], "dc", "14.5", "15.5", "V"),
            ("bias-out-of-range", ["LS", "ID"], "dc", "12", "15.5", "V"),
            ("output-current-out-of-range", VID, "current", "2", "8", "mA"),
            ("kli-8023-bias-resistor-too-small", VID, "bias_resistor", "75", None, "ohm"),
            ("rise-time-out-of-range", H, "rise", "20", None, "ns"),
            ("clock-high-out-of-range", CLOCKS, "high", "6.25", "7", "V"),
            ("clock-low-out-of-range", CLOCKS, "low", "-0.1", "0.1", "V"),
            ("clock-rings-too-far", CLOCKS, "undershoot", None, "0.5", "V"),
            ("clock-swing-out-of-range", H, "high", "6.25", None, "V"),
        ]
    ),
)
def test_pin_limits(rule, pins, key, limit, sign, unit):
    # An edge is unknown only if the driver is left out too.
    driver = {"driver": None} if key == "rise" else {}
    probe(board, rule, pins, limit, sign, unit, lambda value: {"pins": {", ".join(pins): {key: value, **driver}}})


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            ("bias-out-of-range", ["RD"], "dc", "14.5", "15.5", "V"),
            ("clock-high-out-of-range", ["PHIR"], "high", "11.5", "12.5", "V"),
        ]
    ),
)
def test_limits_in_high_dynamic_range(rule, pins, key, limit, sign, unit):
    probe(high_range, rule, pins, limit, sign, unit, setting(pins, key))


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            ("kli-8023-test-gate-off-ground", ["IG"], "dc", "-0.1", "0.1", "V"),
            ("bypass-capacitor-against-advice", ["VDD", "RD"], "bypass", "0.08", None, "uF"),
        ]
    ),
)
def test_advice(rule, pins, key, limit, sign, unit):
    probe(board, rule, pins, limit, sign, unit, setting(pins, key), past="warn")


@pytest.mark.parametrize(
    ("rule", "section", "key", "limit", "sign", "unit"),
    sides(
        [
            ("clock-rate-beyond-absolute-maximum", "timing", "pixel_clock", None, "20", "MHz"),
            ("timing-out-of-range", "timing", "T_pd", "2666", None, "ns"),
            ("timing-out-of-range", "timing", "T_dr", "1000", None, "ns"),
            ("timing-out-of-range", "timing", "T_rst", "20", None, "ns"),
            ("timing-out-of-range", "timing", "T_cd", "6", None, "ns"),
            ("timing-out-of-range", "timing", "T_sd", "6", None, "ns"),
            ("environment-beyond-absolute-maximum", "environment", "temperature", "0", "70", "°C"),
            ("storage-out-of-range", "environment", "storage_temperature", "-25", "80", "°C"),
            ("soldering-too-hot", "environment", "soldering", None, "370", "°C"),
        ]
    ),
)
def test_key_limits(rule, section, key, limit, sign, unit):
    probe(board, rule, [key], limit, sign, unit, lambda value: {section: {key: value}})


@pytest.mark.parametrize(
    ("level", "expected"),
    [("-0.5 V", ("pass", 0)), ("-0.51 V", ("fail", -0.01)), ("16 V", ("pass", 0)), ("16.01 V", ("fail", -0.01))],
)
def test_a_driven_output_is_held_to_the_diode_rating(level, expected):
    result = board(pins={"VID(R,G,B)": level})
    assert [outcome(result, "voltage-beyond-absolute-maximum", pin) for pin in VID] == [expected] * 3


def test_the_example_leaves_nothing_unchecked():
    assert statuses(varied("kli-8023")) == {"pass"}


def test_the_faulty_example():
    [result] = checker().check(str(EXAMPLES / "kli-8023-faulty.yaml"))
    assert having(result, "fail") == {
        ("clock-high-out-of-range", "PHIR"),
        ("rise-time-out-of-range", "H2A"),
        ("rise-time-out-of-range", "H2B"),
        ("kli-8023-shift-edges-asymmetric", "H1A, H2A"),
        ("kli-8023-shift-edges-asymmetric", "H1B, H2B"),
        ("voltage-beyond-absolute-maximum", "TG1"),
        ("clock-rings-too-far", "TG1"),
        ("kli-8023-bias-resistor-too-small", "VIDB"),
        ("pixel-clock-too-fast", "pixel_clock"),
    }


@needs_shared
@pytest.mark.parametrize(("clock", "line"), [("1 MHz", 8054 / 1e6), ("6 MHz", 8054 / 6e6)])
def test_the_reference_board(clock, line):
    [result] = check_text(f"format: 1\nextends: {SHARED / 'boards/kli-8023.yaml'}\ntiming: {{pixel_clock: {clock}}}\n")
    assert having(result, "fail") == set()
    # Its shift clocks take about 100 ns to rise, and half a period at 6 MHz is 83 ns.
    assert having(result, "warn") == (each("edge-longer-than-pulse", H) if clock == "6 MHz" else set())
    assert result.figures["line_time"].nominal == pytest.approx(line)


def test_a_bare_board_passes_nothing_that_needs_an_input():
    [result] = check_text("format: 1\nsensor: KLI-8023\n")
    assert result.verdict == "incomplete"
    assert {subject for _, subject in having(result, "pass")} == {"SUB"}


def test_the_headline_rate_passes_with_one_cycle_gates():
    drivers = {"H1A, H1B": {"driver": {"resistance": "10 ohm"}}, "H2A, H2B": {"driver": {"resistance": "22 ohm"}}}
    result = board(timing={"pixel_clock": "6 MHz", "T_int": "8054 / pixel_clock", "T_rst": "20 ns"}, pins=drivers)
    assert statuses(result) == {"pass"}
    on_the_limit = [the(result, "timing-out-of-range", key) for key in ("T_tg1", "T_tg2", "T_int")]
    for check in (the(result, "pixel-clock-too-fast"), *on_the_limit):
        assert check.margin.value == 0
        assert "six-megahertz" in [erratum.id for erratum in check.errata]
    assert outcome(result, "timing-out-of-range", "T_pd") == ("pass", 16 / 6e6 - 2666e-9)


@pytest.mark.parametrize(
    "plan",
    [
        {"pixel_clock": "1 / 167 ns", "1L": "1.343 ms", "T_pd": "2666 ns", "T_tg1": "167 ns", "T_tg2": "167 ns"},
        {"pixel_clock": "1 MHz ± 50 ppm", "1L": "8.054 ms"},
    ],
)
def test_the_printed_line_periods_do_not_fail(plan):
    result = board(timing=plan)
    assert having(result, "fail") == set()
    check = the(result, "timing-out-of-range", "T_int")
    assert check.status == "warn"
    assert "line-period-rounding" in [erratum.id for erratum in check.errata]


@pytest.mark.parametrize("dynamic_range", ["normal", "high"])
@pytest.mark.parametrize("exposure_control", [True, False])
def test_the_headline_rate_in_every_mode(dynamic_range, exposure_control):
    pins = {"H1A, H1B": {"driver": {"resistance": "10 ohm"}}, "H2A, H2B": {"driver": {"resistance": "22 ohm"}}}
    if dynamic_range == "high":
        pins |= {"RD": {"dc": "VP15"}, "PHIR": {"high": "VP15 * 0.8"}}
    if not exposure_control:
        pins["LOG(R,G,B)"] = "GND"
    mode = {"dynamic_range": dynamic_range, "exposure_control": exposure_control}
    assert statuses(board(mode=mode, pins=pins, timing={"pixel_clock": "6 MHz", "exposure": "1.343 ms"})) == {"pass"}


@pytest.mark.parametrize("key", ["T_tg1", "T_tg2"])
def test_a_gate_clears_for_one_cycle_of_6_mhz(key):
    assert outcome(board(timing={key: "166.6 ns"}), "timing-out-of-range", key) == ("fail", 166.6e-9 - 1 / 6e6)
    assert the(board(timing={key: "167 ns"}), "timing-out-of-range", key).status == "pass"
    assert the(board(timing={key: None}), "timing-out-of-range", key).status == "unchecked"


@pytest.mark.parametrize(("megahertz", "damage"), [(6.001, "pass"), (20, "pass"), (20.001, "fail")])
def test_6_mhz_is_the_operating_limit_and_20_mhz_the_damage_limit(megahertz, damage):
    result = board(timing={"pixel_clock": f"{megahertz} MHz"})
    assert outcome(result, "pixel-clock-too-fast") == ("fail", 1e-6 / megahertz - 1e-6 / 6)
    operating, rating = the(result, "pixel-clock-too-fast"), the(result, "clock-rate-beyond-absolute-maximum")
    assert (operating.category, operating.absolute) == ("timing", False)
    assert (rating.category, rating.absolute, rating.status) == ("absolute-maximum", True, damage)


def test_the_pixel_rate_needs_a_clock():
    missing = {"pixel_clock": None, "T_pd": "16 us", "T_tg1": "1 us", "T_tg2": "1 us"}
    assert the(board(timing=missing), "pixel-clock-too-fast").status == "unchecked"


@pytest.mark.parametrize(("cycles", "status"), [(8053, "fail"), (8054, "pass"), (8100, "pass")])
def test_cycles_in_a_line(cycles, status):
    result = board(timing={"clocks_per_line": cycles})
    assert outcome(result, "line-length-wrong") == (status, cycles - 8054)
    assert having(result, "warn") == set()


def test_cycles_in_a_line_missing():
    result = board(timing={"clocks_per_line": None})
    assert the(result, "line-length-wrong").status == the(result, CROWDED, "T_pd").status == "unchecked"
    assert "line_rate" not in result.figures


def test_a_stated_line_period_holds_its_cycles():
    assert outcome(board(timing={"1L": "8.054 ms"}), "timing-out-of-range", "T_int") == ("pass", 0)
    assert outcome(board(timing={"tint": "8.053 ms"}), "timing-out-of-range", "T_int") == ("warn", -1e-6)
    # 8.054 ms / 1.002 is 8.0379 ms.
    assert the(board(timing={"T_int": "8.038 ms"}), "timing-out-of-range", "T_int").status == "warn"
    assert the(board(timing={"T_int": "8.037 ms"}), "timing-out-of-range", "T_int").status == "fail"
    fast = board(timing={"pixel_clock": "7 MHz", "T_int": "1.342 ms"})
    assert outcome(fast, "timing-out-of-range", "T_int") == ("fail", 1.342e-3 - 8054 / 6e6)


@pytest.mark.parametrize(
    ("plan", "line"),
    [
        ({}, 8.054e-3),
        ({"pixel_clock": "6 MHz"}, 8054 / 6e6),
        ({"clocks_per_line": 10000}, 10e-3),
        ({"T_int": "20 ms"}, 20e-3),
        ({"exposure": "25 ms"}, 25e-3),
        ({"exposure": "2 ms"}, 8.054e-3),
    ],
)
def test_line_rate(plan, line):
    figures = board(timing=plan).figures
    assert (figures["line_time"].nominal, figures["line_rate"].nominal) == pytest.approx((line, 1 / line))
    assert "frame_rate" not in figures


def test_power():
    once_a_line = (925 + 475 + 3 * 190) / 8054
    clocks = (4180 + 2000 + 11 + once_a_line) * 1e-12 * 6.6**2 * 1e6
    figures = board().figures
    assert figures["clock_power"].nominal == pytest.approx(clocks)
    assert figures["power"].nominal == pytest.approx(clocks + 15 * 3 * 4e-3)
    assert outcome(board(rails={"VP15": {"max_current": "11 mA"}}), "rail-overloaded", "VP15") == ("fail", -1e-3)


def test_16_v_from_each_bias_to_the_clocks_undershoot():
    probe(board, PIN_TO_PIN, BIASES, "15.8", 1, "V", setting(BIASES, "dc"))


@pytest.mark.parametrize("pin", CLOCKS)
def test_16_v_from_each_clocks_undershoot(pin):
    # Each pin is within its own rating, so only the difference can damage the sensor.
    result = board(rails={"VP15": "15.6 V"}, pins={pin: {"undershoot": "0.45 V"}})
    damaged = {(check.rule, *check.about) for check in result.checks if check.absolute and check.status == "fail"}
    assert damaged == each(PIN_TO_PIN, [pin, "VDD", "LS", "ID"])
    assert outcome(result, PIN_TO_PIN, pin) == ("fail", -0.05)
    assert the(result, PIN_TO_PIN, "VDD").subjects == ("VDD", pin)


def test_the_highest_supply_and_the_deepest_undershoot_just_meet_16_v():
    result = board(rails={"VP15": "15.5 V"}, pins={", ".join(CLOCKS): {"undershoot": "0.5 V"}})
    assert [outcome(result, PIN_TO_PIN, pin) for pin in [*CLOCKS, "VDD"]] == [("pass", 0)] * 11
    assert having(result, "fail") == set()


def test_undershoot_counts_from_the_low_level():
    result = board(pins={"TG2": {"low": "-0.1 V", "undershoot": "0.45 V"}})
    assert outcome(result, "clock-rings-too-far", "TG2") == ("fail", -0.05)


def test_rd_and_the_reset_clock_follow_the_mode():
    raised = {
        "rails": {"VRST": "VP15 * 0.8"},
        "pins": {"RD": {"dc": "VP15"}, "PHIR": {"high": "VRST"}},
    }
    both = {("bias-out-of-range", "RD"), ("clock-high-out-of-range", "PHIR")}
    assert statuses(high_range(**raised)) == {"pass"}
    assert having(high_range(), "fail") == having(board(**raised), "fail") == both
    assert having(board(mode={"dynamic_range": None}), "unchecked") == both


def test_two_legal_levels_make_too_small_a_swing():
    result = board(pins={"H1A": {"low": "0.1 V", "high": "6.3 V"}})
    assert having(result, "fail") == {("clock-swing-out-of-range", "H1A")}
    assert outcome(result, "clock-swing-out-of-range", "H1A") == ("fail", -0.05)


@pytest.mark.parametrize(("pin", "total"), [("H1A", 4180e-12), ("H1B", 4180e-12), ("H2A", 2000e-12), ("H2B", 2000e-12)])
def test_too_strong_a_driver_on_half_of_a_phase(pin, total):
    result = board(pins={pin: {"driver": {"resistance": "4 ohm"}}})
    assert outcome(result, "rise-time-out-of-range", pin) == ("fail", 2.2 * 4 * total / 2 - 20e-9)
    assert "3100 pF" in the(result, "rise-time-out-of-range", pin).errata[0].printed


def test_one_driver_on_both_pins_sees_the_whole_phase():
    result = board(drivers={"h1": {"resistance": "4 ohm"}}, pins={"H1A, H1B": {"driver": "h1"}})
    assert outcome(result, "rise-time-out-of-range", "H1A") == ("pass", 2.2 * 4 * 4180e-12 - 20e-9)


def test_gate_capacitances():
    result = board()
    edges = {"TG1": (47, 925, 1e-6), "TG2": (47, 475, 1e-6), "PHIR": (33, 11, 100e-9)}
    for pin, (ohms, picofarads, pulse) in (edges | dict.fromkeys(LOG, (100, 190, 2e-6))).items():
        assert outcome(result, "edge-longer-than-pulse", pin) == ("pass", pulse - 2.2 * ohms * picofarads * 1e-12)
        assert ("100 pF" if pin == "PHIR" else "500 pF") in the(result, "edge-longer-than-pulse", pin).errata[0].printed


def test_the_transfer_gates_may_share_a_driver_and_the_phases_may_not():
    drivers = {"one": {"resistance": "22 ohm"}}
    assert statuses(board(drivers=drivers, pins={"TG1, TG2": {"driver": "one"}})) == {"pass"}
    crossed = board(drivers=drivers, pins={"H1A, H2A": {"driver": "one"}})
    assert having(crossed, "fail") == each("driver-carries-two-signals", ["H1A", "H2A"])
    assert having(crossed, "warn") == each("driver-shared-by-different-clocks", ["H1A", "H2A"])


def test_phases():
    result = board(pins={"φ1A, ϕ2A": {"phase": "H1"}, "PHI1B, φ2B": {"phase": "H2"}})
    assert having(result, "fail") == each("clock-phase-wrong", ["H2A", "H1B"])


@pytest.mark.parametrize(("edge", "opposite"), [("rise", "fall"), ("fall", "rise")])
@pytest.mark.parametrize(
    ("time", "expected"),
    [("60 ns", ("pass", 0)), ("59 ns", ("warn", -1e-9)), ("135 ns", ("pass", 0)), ("136 ns", ("warn", -1e-9))],
)
def test_the_phases_mirror_each_other(edge, opposite, time, expected):
    result = board(pins={"H1A, H1B": {edge: "90 ns"}, "H2A, H2B": {opposite: time}})
    assert [outcome(result, ASYMMETRIC, f"H1{end}", f"H2{end}") for end in "AB"] == [expected] * 2


def test_symmetry_needs_the_edges():
    assert the(board(pins={"H2B": {"driver": None}}), ASYMMETRIC, "H1B", "H2B").status == "unchecked"


@pytest.mark.parametrize(("limit", "sign"), [("-0.1", -1), ("0.1", 1)])
def test_without_exposure_control_the_gates_are_grounded(limit, sign):
    def held_at(level):
        return {"pins": {"LOG(R,G,B)": level or {"low": None, "high": None}}}

    probe(no_exposure_control, GROUNDED, LOG, limit, sign, "V", held_at)


def test_grounded_exposure_gates_raise_no_alarm():
    assert statuses(no_exposure_control(timing={"T_dr": None})) == {"pass"}
    assert statuses(board(pins={"LOGB": "GND"})) == {"pass"}


def test_half_of_exposure_control_is_caught():
    assert having(board(mode={"exposure_control": False}), "fail") == each(GROUNDED, LOG)
    assert having(no_exposure_control(pins={"LOGR, LOGG": "GND"}), "fail") == {(GROUNDED, "LOGB")}
    assert having(board(pins={"LOGB": "VCLK"}), "fail") == {(GROUNDED, "LOGB")}
    assert having(board(pins={"LOG(R,G,B)": "GND"}), "fail") == each("clock-high-out-of-range", LOG)
    assert having(no_exposure_control(pins={"LOG(R,G,B)": "open"}), "fail") == each("required-pin-open", LOG)
    assert each(GROUNDED, LOG) <= having(board(mode={"exposure_control": None}), "unchecked")


@pytest.mark.parametrize("key", ["T_pd", "T_tg1", "T_tg2"])
def test_the_transfer_leaves_time_for_8022_cells(key):
    probe(board, CROWDED, [key], "32", 1, "us", timing(key), past="warn")
    assert outcome(board(timing={key: "100 us", "clocks_per_line": 8122}), CROWDED, key) == ("pass", 0)


@pytest.mark.parametrize(
    ("plan", "about", "expected"),
    [
        ({"T_rst": "750 ns"}, ["T_rst"], ("pass", 0)),
        ({"T_rst": "751 ns"}, ["T_rst"], ("warn", -1e-9)),
        ({"T_rst": "150 ns", "pixel_clock": "6 MHz"}, ["T_rst"], ("warn", 0.75 / 6e6 - 150e-9)),
        # The example's reset takes 100 ns, and each delay 10 ns.
        ({"T_cd": "889 ns"}, ["T_cd", "T_sd"], ("pass", 1e-9)),
        ({"T_cd": "890 ns"}, ["T_cd", "T_sd"], ("warn", 0)),
        ({"T_sd": "900 ns"}, ["T_cd", "T_sd"], ("warn", -10e-9)),
    ],
)
def test_the_reset_and_the_sampling_delays_fit_in_a_pixel(plan, about, expected):
    assert outcome(board(only=RESET, timing=plan), RESET, *about) == expected


def test_the_fit_in_a_pixel_needs_the_reset_pulse():
    assert having(board(only=RESET, timing={"T_rst": None}), "unchecked") == each(RESET, ["T_rst", "T_cd, T_sd"])


@pytest.mark.parametrize(
    ("example", "exposure", "expected"),
    [
        (no_exposure_control, "9.9 ms", ("pass", 0)),
        (no_exposure_control, "9.8 ms", ("warn", -1e-4)),
        (no_exposure_control, "10.1 ms", ("pass", 0)),
        (no_exposure_control, "10.2 ms", ("warn", -1e-4)),
        (board, "5 ms", ("pass", 5.1e-3)),
        (board, "10.1 ms", ("pass", 0)),
        (board, "10.2 ms", ("warn", -1e-4)),
    ],
)
def test_exposure_in_a_10_ms_line(example, exposure, expected):
    assert outcome(example(timing={"T_int": "10 ms", "exposure": exposure}), EXPOSURE, "exposure") == expected


@pytest.mark.parametrize(("plan", "room"), [({}, "8.054"), ({"exposure": "5 ms"}, "3.054")])
def test_the_drain_fits_beside_the_exposure(plan, room):
    probe(board, EXPOSURE, ["T_dr"], room, 1, "ms", timing("T_dr", **plan), past="warn")


def test_without_double_sampling_its_delays_are_not_needed():
    result = board(mode={"correlated_double_sampling": False}, timing={"T_cd": None, "T_sd": None})
    assert statuses(result) == {"pass"}


def test_outputs():
    assert statuses(board(pins={"VID(R,G,B)": {"current": "-4 mA", "bias_resistor": "none"}})) == {"pass"}
    result = board(pins={"VIDR": "open", "VIDG": "GND", "VIDB": {"current": "-11 mA"}})
    assert having(result, "fail") == {
        ("output-current-out-of-range", "VIDR"),
        ("output-driven", "VIDG"),
        ("output-current-out-of-range", "VIDB"),
        ("output-current-beyond-absolute-maximum", "VIDB"),
    }


def test_the_substrate_is_ground():
    assert having(board(pins={"SUB": "0.1 V"}), "fail") == {("ground-pin-off-ground", "SUB")}


def test_bypass_capacitors_left_off():
    pins = ["VDD", "RD", "OG", *VSS]
    result = board(**setting(pins, "bypass")("none"))
    assert having(result, "warn") == each("bypass-capacitor-against-advice", pins)


@pytest.mark.parametrize("soldering", [{"time": "2 s"}, {"method": "flow"}])
def test_soldering_advice(soldering):
    assert having(board(environment={"soldering": soldering}), "warn") == {("handling-against-advice", "soldering")}


def test_a_part_number_pasted_with_the_ordering_tables_space():
    assert board(sensor="KLI- 8023-AAA-ED-AE").sensor == "KLI-8023"


def test_pads():
    [spec] = [spec for spec in checker().library.specs() if spec.sensor == "KLI-8023"]
    families = [(H[:2], {19, 39}), (H[2:], {2, 22}), (LOG, {6, 7, 34}), (VSS, {13, 17, 24}), (VID, {14, 16, 25})]
    single = {"LS": 8, "TG2": 9, "PHIR": 12, "VDD": 26, "OG": 28, "RD": 29, "TG1": 32, "ID": 35, "IG": 36}
    expected = {name: pads for names, pads in families for name in names}
    expected |= {name: {pad} for name, pad in single.items()}
    expected["SUB"] = set(range(1, 41)).difference(*expected.values())
    assert {name: set(map(int, pin.pads)) for name, pin in spec.pins.items()} == expected
    assert {pin.family for pin in spec.pins.values()} == {(), *(tuple(names) for names, _ in families)}
