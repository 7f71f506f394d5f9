"""The KAI-0340 against PS-0024. Every limit here is typed from the datasheet."""

import pytest

from tests.harness import EXAMPLES, SHARED, check_text, checker, having, needs_shared
from tests.sensors.boards import the, varied
from tests.sensors.limits import probe, sides

H = ["H1S", "H2S", "H1BL", "H2BL", "H1BR", "H2BR"]
R = ["RL", "RR"]
V = ["V1", "V1C", "V2", "V2C"]
OUT = ["VOUTL", "VOUTR"]


def board(**overrides):
    return varied("kai-0340", **overrides)


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            ("bias-out-of-range", ["VDDL", "VDDR"], "dc", "14.75", "15.25", "V"),
            ("bias-out-of-range", ["SUB"], "dc", "8", "15", "V"),
            ("bias-out-of-range", ["ESD"], "dc", "-9.25", "-8.75", "V"),
            ("output-current-out-of-range", OUT, "current", None, "10", "mA"),
            ("output-current-beyond-absolute-maximum", OUT, "current", None, "10", "mA"),
            ("output-load-beyond-absolute-maximum", OUT, "load", None, "10", "pF"),
            ("voltage-beyond-absolute-maximum", ["VDDL", "VDDR"], "dc", "0", "25", "V"),
            ("clock-high-out-of-range", ["V2", "V2C"], "high", "9.5", "10.5", "V"),
            ("clock-mid-out-of-range", V, "mid", "-0.2", "0.2", "V"),
            ("clock-low-out-of-range", V, "low", "-9.5", "-8.5", "V"),
            ("clock-high-out-of-range", H, "high", "-0.5", "0.5", "V"),
            ("clock-low-out-of-range", H, "low", "-5.5", "-4.5", "V"),
            ("clock-high-out-of-range", R, "high", "1.5", "2.5", "V"),
            ("clock-low-out-of-range", R, "low", "-3.5", "-2.5", "V"),
            ("shutter-level-out-of-range", ["SUB"], "pulse", "44", "52", "V"),
            ("clock-high-out-of-range", ["FD", "FDC"], "high", "4", "5.5", "V"),
            ("clock-low-out-of-range", ["FD", "FDC"], "low", "-9.5", "-8.5", "V"),
            # ESD is -9 V ± 1 %: 0 V above its highest is -8.91 V, and 17 V above its lowest is 7.91 V.
            ("voltage-beyond-absolute-maximum", H + R, "low", "-8.91", None, "V"),
            ("voltage-beyond-absolute-maximum", H + R, "high", None, "7.91", "V"),
            # The horizontal clocks go down to -5.1 V, and their high level is 0 V.
            ("pin-to-pin-beyond-absolute-maximum", R, "high", None, "11.9", "V"),
            ("pin-to-pin-beyond-absolute-maximum", H, "low", "-14.94", None, "V"),
            ("clock-swing-out-of-range", H, "low", None, "-4.5", "V"),
            ("clock-swing-out-of-range", R, "low", None, "-2.56", "V"),
        ]
    ),
)
def test_pin_limits(rule, pins, key, limit, sign, unit):
    probe(board, rule, pins, limit, sign, unit, lambda value: {"pins": {", ".join(pins): {key: value}}})


@pytest.mark.parametrize(
    ("rule", "section", "key", "limit", "sign", "unit"),
    sides(
        [
            *(
                ("timing-out-of-range", "timing", key, limit, None, unit)
                for key, limit, unit in [
                    ("T_HD", "200", "ns"), ("T_VCCD", "200", "ns"), ("T_V3rd", "300", "ns"), ("T_3P", "15", "us"),
                    ("T_3D", "5", "us"), ("T_3L", "15", "us"), ("T_EL", "25", "ns"), ("T_R", "2.5", "ns"),
                    ("T_S", "1", "us"), ("T_SD", "1", "us"), ("T_FD", "75", "ns"), ("T_OV", "50", "%"),
                ]
            ),
            ("environment-beyond-absolute-maximum", "environment", "temperature", "-50", "70", "°C"),
            ("environment-beyond-absolute-maximum", "environment", "humidity", "5", "90", "%"),
            ("storage-out-of-range", "environment", "storage_temperature", "-55", "80", "°C"),
            ("storage-out-of-range", "environment", "storage_humidity", "5", "90", "%"),
            ("soldering-too-hot", "environment", "soldering", None, "370", "°C"),
        ]
    ),
)  # fmt: skip
def test_key_limits(rule, section, key, limit, sign, unit):
    probe(board, rule, [key], limit, sign, unit, lambda value: {section: {key: value}})


def test_pixel_period():
    probe(
        board,
        "pixel-clock-too-fast",
        ["pixel_clock"],
        "25",
        -1,
        "ns",
        lambda v: {"timing": {"pixel_clock": v and f"1 / {v}"}},
    )
    assert the(board(timing={"pixel_clock": "40 MHz ± 50 ppm"}), "pixel-clock-too-fast").status == "fail"
    assert the(board(timing={"T_H": "24 ns"}), "pixel-clock-too-fast", "T_H").margin.value == -1e-9


def test_the_example_leaves_nothing_unchecked():
    assert {check.status for check in board().checks} == {"pass"}


@needs_shared
def test_the_reference_board():
    [result] = checker().check(str(SHARED / "boards/kai-0340.yaml"))
    assert having(result, "fail") == having(result, "warn") == set()
    assert round(result.figures["frame_rate"].nominal) == 214


def test_the_faulty_example():
    [result] = checker().check(str(EXAMPLES / "kai-0340-faulty.yaml"))
    assert {rule for rule, _ in having(result, "fail")} == {
        "bias-out-of-range", "kai-0340-substrate-too-low-for-rate", "clock-phase-wrong",
        "power-up-beyond-absolute-maximum", "power-up-level-wrong",
    }  # fmt: skip


def test_a_bare_board_passes_nothing_that_needs_an_input():
    [result] = check_text("format: 1\nsensor: KAI-0340\n")
    assert result.verdict == "incomplete"
    assert {subject for _, subject in having(result, "pass")} <= {"GND", "VOUTL"}


def test_two_legal_levels_make_too_small_a_swing():
    result = board(pins={"H1S": {"low": "-4.6 V", "high": "-0.4 V"}})
    assert having(result, "fail") == {("clock-swing-out-of-range", "H1S")}
    assert the(result, "clock-swing-out-of-range", "H1S").margin.value == -0.3


@pytest.mark.parametrize(("low", "status"), [("-4.7 V", "pass"), ("-4.699 V", "warn"), (None, "unchecked")])
def test_swing_advice(low, status):
    check = the(board(pins={"H1S": {"low": low}}), "kai-0340-horizontal-swing-below-advice", "H1S")
    assert (check.status, [erratum.id for erratum in check.errata]) == (status, ["horizontal-swing"])


# Each makes the 80 ns edge of the example's shared drivers.
OWN_DRIVERS = {"V1, V1C, V2, V2C, FD, FDC": {"driver": {"peak_current": "3 A"}, "rise": "80 ns", "fall": "80 ns"}}
MODES = [
    ("single", "full", 708, 492, 112), ("dual", "full", 360, 492, 214),
    ("single", "center-columns", 246, 492, 306), ("dual", "center-columns", 120, 492, 581),
    ("single", "center-rows", 708, 163, 325), ("dual", "center-rows", 360, 163, 618),
    ("single", "center-rows-columns", 246, 163, 877), ("dual", "center-rows-columns", 120, 163, 1637),
]  # fmt: skip


@pytest.mark.parametrize(("outputs", "window", "clocks", "lines", "fps"), MODES)
def test_modes(outputs, window, clocks, lines, fps):
    def run(extra, swapped=outputs == "single"):
        return board(
            mode={"outputs": outputs, "window": window},
            timing={"clocks_per_line": clocks + extra, "lines_per_frame": lines + extra},
            pins={"SUB": {"pulse": "none"}}
            | (OWN_DRIVERS if window != "full" else {})
            | ({"H1BR": {"phase": "H2"}, "H2BR": {"phase": "H1"}} if swapped else {}),
        )

    line, frame = ("line-length-wrong", "clocks_per_line"), ("frame-length-wrong", "lines_per_frame")
    assert having(run(0), "fail") == set()
    assert run(0).figures["frame_rate"].nominal == pytest.approx(fps, abs=1)
    assert having(run(-1), "fail") == {line, frame}
    assert having(run(1), "fail") == {*[line] * ("columns" in window), *[frame] * ("rows" in window)}
    assert having(run(0, outputs != "single"), "fail") == {("clock-phase-wrong", "H1BR"), ("clock-phase-wrong", "H2BR")}


def test_a_mode_left_out_leaves_its_rules_unchecked():
    result = board(mode={"outputs": None})
    assert the(result, "line-length-wrong").needs == ("mode.outputs",)
    assert the(result, "clock-phase-wrong", "H1BR").status == "unchecked"


@pytest.mark.parametrize(("outputs", "status"), [("dual", "fail"), ("single", "pass"), (None, "pass")])
def test_a_single_output_part(outputs, status):
    assert (
        the(board(sensor="KAI-0340-ABB-CB-AA-Single", mode={"outputs": outputs}), "mode-not-on-part").status == status
    )


def test_one_output_needs_both_supplies_and_no_second_load():
    single = {"mode": {"outputs": "single"}, "timing": {"clocks_per_line": 708}}
    pins = {"H1BR": {"phase": "H2"}, "H2BR": {"phase": "H1"}, "VOUTR": "open"}
    assert board(**single, pins=pins).verdict == "pass"
    assert ("required-pin-open", "VDDR") in having(board(**single, pins=pins | {"VDDR": "open"}), "fail")
    assert ("bias-out-of-range", "VDDR") in having(board(**single, pins=pins | {"VDDR": "GND"}), "fail")


@pytest.mark.parametrize("net", ["GND", "VP15", "VN9"])
def test_the_unused_output_is_not_shorted(net):
    # The output rests at 6 to 12 V behind 200 Ω at most, and is rated for 10 mA.
    least = {"GND": 6, "VP15": 14.85 - 12, "VN9": 6 + 8.91}[net] / 200
    check = the(board(mode={"outputs": "single"}, pins={"VOUTR": net}), "tied-output-over-rating", "VOUTR")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(0.01 - least))


def test_a_single_parts_disabled_output_only_warns_at_ground():
    result = board(
        sensor="KAI-0340-ABB-CB-AA-Single",
        mode={"outputs": "single"},
        timing={"clocks_per_line": 708},
        pins={"H1BR": {"phase": "H2"}, "H2BR": {"phase": "H1"}, "VOUTR": "GND"},
    )
    assert (result.verdict, having(result, "warn")) == ("pass", {("kai-0340-unused-output-tied", "VOUTR")})


def test_an_output_in_use_is_neither_open_nor_shorted():
    assert having(board(pins={"VOUTR": "open"}), "warn") == {("kai-0340-output-unloaded", "VOUTR")}
    assert having(board(pins={"VOUTR": "GND"}), "fail") == {
        ("output-driven", "VOUTR"),
        ("tied-output-over-rating", "VOUTR"),
    }


@pytest.mark.parametrize(
    ("clock", "level", "expected"),
    [
        ("40 MHz", "10.4 V", "pass"), ("40 MHz", "10.399 V", "warn"), ("40 MHz", "10.6 V", "pass"),
        ("40 MHz", "9.975 V", "warn"), ("40 MHz", "9.974 V", "fail"), ("40 MHz", "VAB_600mV ± 1%", "warn"),
        ("40 MHz", "10.601 V", "warn"), ("20.001 MHz", "8.8 V", "fail"), ("20 MHz ± 1%", "8.8 V", "fail"),
        ("20 MHz", "8.8 V", "pass"), ("20 MHz", "10.5 V", "pass"),
        ("20 MHz", "8.9 V", "pass"), ("20 MHz", "8.901 V", "warn"), (None, "10.5 V", "unchecked"),
    ],
)  # fmt: skip
def test_substrate_follows_the_clock_rate(clock, level, expected):
    result = board(timing={"pixel_clock": clock}, rails={"VSUB": level})
    statuses = {check.status for check in result.checks if check.rule.startswith("kai-0340-substrate")}
    assert (statuses - {"pass"} or {"pass"}) == {expected}


def test_a_device_value_left_out_is_its_whole_range_as_one_source():
    result = board(device={"VAB_600mV": None})
    assert the(result, "bias-out-of-range", "SUB").margin.value == -0.05
    assert the(result, "kai-0340-substrate-too-low-for-rate").margin.value == 0.05
    assert the(board(device={"VAB_1200mV": "7.9 V"}), "device-value-out-of-range", "VAB_1200mV").margin.value == -0.1


@pytest.mark.parametrize(("low", "status"), [("VN9 + 1 mV", "pass"), ("VN9", "fail"), (None, "unchecked")])
def test_esd_is_strictly_below_the_clocks(low, status):
    assert the(board(pins={"RL": {"low": low}}), "kai-0340-esd-not-below-clocks", "RL").status == status


def test_ringing_counts_towards_an_absolute_maximum():
    check = the(board(pins={"H1S": {"undershoot": "3.82 V"}}), "voltage-beyond-absolute-maximum", "H1S")
    assert (check.status, check.margin.value) == ("fail", -0.01)


def test_a_third_level_on_a_two_level_clock_fails():
    assert ("clock-level-not-in-datasheet", "V1") in having(board(pins={"V1": {"high": "VP10"}}), "fail")


def test_no_shutter_needs_no_shutter_times():
    assert (
        board(
            pins={"SUB": {"pulse": "none"}}, timing={"T_S": None, "T_SD": None}, power={"first_shutter": None}
        ).verdict
        == "pass"
    )


@pytest.mark.parametrize(
    ("centre", "status"),
    [
        ("10 ohm", "pass"), ("11 ohm", "pass"), ("11.01 ohm", "warn"), ("15 ohm", "warn"), ("15.01 ohm", "fail"),
        ("6 ohm", "fail"), (None, "unchecked"),
    ],
)  # fmt: skip
def test_centre_rows_need_equal_edges(centre, status):
    # 6 ohm on V1's 5 nF matches 10 ohm on V1C's 3 nF.
    pins = {"V1": {"driver": {"resistance": "6 ohm"}}, "V1C": {"driver": {"resistance": centre}}}
    assert (
        the(board(mode={"window": "center-rows"}, pins=pins), "kai-0340-centre-edges-unequal", "V1", "V1C").status
        == status
    )


@pytest.mark.parametrize(
    ("rise", "status"),
    [
        ("150 ns", "pass"),
        ("150.1 ns", "warn"),
        ("66 ns", "warn"),
        ("400 ns", "warn"),
        ("401 ns", "fail"),
        ("10 ns", "warn"),
        ("9.9 ns", "fail"),
    ],
)
def test_vertical_symmetry(rise, status):
    pins = {"V1": {"rise": "100 ns", "fall": "100 ns"}, "V2": {"rise": rise, "fall": "100 ns"}}
    assert the(board(pins=pins), "kai-0340-vertical-edges-asymmetric", "V1", "V2").status == status


def test_centre_rows_need_equal_edges_in_the_line_timing_too():
    # V2 takes 2.2 × 6 ohm × 5 nF = 66 ns. V2C takes 0.8 × 2 nF × 19 V / 0.475 A = 64 ns in a frame, 30 ns in a line.
    pins = {
        "V2": {"driver": {"resistance": "6 ohm"}},
        "V2C": {"driver": {"resistance": "1 ohm", "peak_current": "475 mA"}},
    }
    result = board(mode={"window": "center-rows"}, rails={"VN9": "-9 V", "VP10": "10 V"}, pins=pins)
    check = the(result, "kai-0340-centre-edges-unequal", "V2", "V2C")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(0.8 * 2e-9 * 9 / 0.475 - 66e-9 / 1.5))


def test_dump_gates_that_never_dump_may_rest_low():
    result = board(pins={"FD, FDC": "VN9"}, timing={"T_FD": None})
    assert {check.status for check in result.checks} == {"pass"}
    for level in ("GND", "VP5"):
        assert ("clock-low-out-of-range", "FD") in having(board(pins={"FD, FDC": level}), "fail")
    one = board(pins={"FD": "VN9"}, timing={"T_FD": None})
    assert having(one, "warn") == {("kai-0340-halves-on-separate-drivers", "FD, FDC")}
    assert ("timing-out-of-range", "T_FD") in having(one, "unchecked")


@pytest.mark.parametrize(
    ("window", "pin", "statuses"),
    [
        ("center-columns", "FD", ["fail"]), ("center-rows-columns", "FD", ["fail"]), ("center-columns", "FDC", []),
        ("center-rows", "FDC", ["warn"]), (None, "FD", ["unchecked"]),
    ],
)  # fmt: skip
def test_a_window_needs_its_dump_gate(window, pin, statuses):
    result = board(mode={"window": window}, pins={pin: "VN9"}, only="kai-0340-window-without-dump")
    assert [check.status for check in result.checks if check.rule.startswith("kai")] == statuses


@pytest.mark.parametrize(("value", "status"), [("10.4 V", "pass"), ("10.5 V", "pass"), ("10.501 V", "warn")])
def test_the_vab_values_are_in_order(value, status):
    assert the(board(device={"VAB_1200mV": value}), "kai-0340-vab-values-swapped").status == status


@pytest.mark.parametrize(
    ("key", "value", "status"),
    [
        ("T_H", "25.25 ns", "pass"), ("T_H", "25.26 ns", "warn"), ("T_H", "24.74 ns", "warn"),
        ("T_R", "18.75 ns", "pass"), ("T_R", "18.76 ns", "warn"), ("T_R", None, "unchecked"),
    ],
)  # fmt: skip
def test_the_plan_agrees_with_itself(key, value, status):
    rule = "kai-0340-timing-inconsistent"
    assert the(board(timing={key: value}, only=rule), rule, key).status == status


@pytest.mark.parametrize("rule", ["line-length-wrong", "frame-length-wrong"])
def test_a_window_says_why_it_cannot_be_overclocked(rule):
    assert "forbids overclocking" in the(board(mode={"window": "center-rows-columns"}), rule).help


def test_drivers_follow_the_window():
    apart = {"V1C, FDC": {"driver": {"resistance": "12 ohm"}}}
    separate, together = "kai-0340-halves-on-separate-drivers", "kai-0340-window-on-one-driver"
    assert {(separate, "V1, V1C"), (separate, "FD, FDC")} <= having(board(pins=apart), "warn")
    windowed = board(mode={"window": "center-rows-columns"}, pins=apart)
    assert {(together, "V1, V1C"), (together, "FD, FDC")} <= having(windowed, "pass")
    assert the(windowed, together, "V2", "V2C").status == "fail"
    assert the(board(mode={"window": None}), together, "V2", "V2C").status == "unchecked"


@pytest.mark.parametrize(
    ("soldering", "status"), [({"time": "1.99 s"}, "pass"), ({"time": "2 s"}, "warn"), ({"method": "reflow"}, "warn")]
)
def test_soldering_advice(soldering, status):
    assert the(board(environment={"soldering": soldering}), "handling-against-advice").status == status


def test_a_socket_needs_no_iron():
    assert board(environment={"soldering": {"method": "socket", "temperature": None}}).verdict == "pass"


@pytest.mark.parametrize(("overshoot", "status"), [("2 V", "pass"), ("2.001 V", "warn")])
def test_the_shutters_overshoot_is_checked_against_the_pulses_maximum(overshoot, status):
    # The pulse reaches 50 V, and its maximum is 52 V.
    result = varied("kai-0340", pins={"SUB": {"overshoot": overshoot}})
    assert the(result, "ringing-out-of-range", "SUB").status == status
