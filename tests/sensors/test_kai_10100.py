"""The KAI-10100 against PS-0027. Every limit here is typed from the datasheet."""

import pytest

from drc.catalog.library import Library
from tests.harness import EXAMPLES, SHARED, check_text, checker, having, needs_shared
from tests.sensors.boards import the, varied
from tests.sensors.limits import probe, sides

ODD = ["V1", "V3", "V5", "V7", "V9", "V11", "V13", "V15"]
EVEN = ["V2-10", "V4-12", "V6-14", "V8-16"]
V = ODD + EVEN
H = ["H1", "H2", "H3", "H4"]
SMALL = [*H, "H4L", "HTG", "RG"]
OUT = ["VOUTA", "VOUTB"]
ABSOLUTE = "voltage-beyond-absolute-maximum"
SUBSTRATE = "kai-10100-substrate-not-for-mode"
# The datasheet's own nominals break its limits in these two places.
DISPUTED = {("clock-low-out-of-range", "HTG"), ("timing-out-of-range", "T_S")}


def board(**overrides):
    return varied("kai-10100", **overrides)


def findings(result):
    """The status of each (rule, subject) that does not pass, apart from the two warnings that the example waives."""
    found = {key: status for status in ("unchecked", "warn", "fail") for key in having(result, status)}
    return {key: status for key, status in found.items() if not (key in DISPUTED and status == "warn")}


def verdict(result, rule, *about):
    check = the(result, rule, *about)
    return check.status, check.margin and pytest.approx(check.margin.value, rel=1e-9, abs=0)


def on_pins(pins, key):
    return lambda value: {"pins": {", ".join(pins): {key: value}}}


def test_the_pin_table():
    [spec] = [spec for spec in Library().specs() if spec.sensor == "KAI-10100"]
    names = (
        "VOUTA RG GND VOUTB VDD COG H4L ESD GND SUB GND HTG H4 H3 H2 H1 "
        "V8-16 V6-14 V15 V7 V11 V3 SUB V13 V5 V9 V1 V4-12 V2-10 SUBV SUBS SUB15"
    )
    pads = {int(pad): name for name, pin in spec.pins.items() for pad in pin.pads}
    assert pads == dict(enumerate(names.split(), 1))


@pytest.mark.parametrize(
    ("rule", "pins", "key", "limit", "sign", "unit"),
    sides(
        [
            (ABSOLUTE, ["VDD", "SUB15"], "dc", "-0.4", "17.5", "V"),
            (ABSOLUTE, ["ESD"], "dc", "-10", "0", "V"),
            (ABSOLUTE, ["SUB"], "dc", "-0.4", None, "V"),
            (ABSOLUTE, ["SUB"], "pulse", None, "47.4", "V"),
            # ESD is -8.925 .. -8.575 V, and the vertical clocks undershoot by 0.2 V.
            (ABSOLUTE, V, "low", "-8.775", None, "V"),
            (ABSOLUTE, ODD, "high", None, "15.075", "V"),
            (ABSOLUTE, EVEN, "mid", None, "5.075", "V"),
            (ABSOLUTE, SMALL, "low", "-8.975", None, "V"),
            (ABSOLUTE, SMALL, "high", None, "5.075", "V"),
            ("clock-rings-too-far", V, "undershoot", None, "0.5", "V"),
            ("bias-out-of-range", ["VDD"], "dc", "14.5", "15.5", "V"),
            ("bias-out-of-range", ["SUB15"], "dc", "14.65", "15.35", "V"),
            ("bias-out-of-range", V, "low", "-8.775", "-8.725", "V"),
            ("clock-low-out-of-range", ["RG"], "low", "-0.2", "0.2", "V"),
            ("clock-low-out-of-range", V, "low", "-9", "-8.5", "V"),
            ("clock-mid-out-of-range", V, "mid", "-0.1", "0.1", "V"),
            ("clock-high-out-of-range", ODD, "high", "12.75", "13.25", "V"),
            ("clock-low-out-of-range", [*H, "H4L"], "low", "-4.3", "-3.9", "V"),
            ("clock-high-out-of-range", [*H, "H4L"], "high", "-0.1", "1", "V"),
            ("clock-swing-out-of-range", ["RG"], "high", "3.1", "4.3", "V"),
            ("clock-high-out-of-range", ["HTG"], "high", "3.9", "4.3", "V"),
        ]
    ),
)
def test_pin_limits(rule, pins, key, limit, sign, unit):
    probe(board, rule, pins, limit, sign, unit, on_pins(pins, key))


@pytest.mark.parametrize(
    ("pins", "limit", "sign"),
    [([*OUT, "SUBS", "SUBV"], -0.4, -1), ([*OUT, "SUBS", "SUBV"], 17.5, 1), (["COG"], -8.975, -1), (["COG"], 5.075, 1)],
)
def test_ratings_of_the_pins_that_the_sensor_drives(pins, limit, sign):
    for past, expected in ((0, ("pass", 0)), (0.001, ("fail", -0.001))):
        result = board(pins={", ".join(pins): f"{limit + sign * past:.3f} V"})
        assert [verdict(result, ABSOLUTE, pin) for pin in pins] == [expected] * len(pins)


@pytest.mark.parametrize("edge", ["rise", "fall"])
@pytest.mark.parametrize(
    ("pins", "limit", "sign", "unit"),
    sides([(V, "0.5", "1", "us"), (H, None, "4", "ns"), (["H4L", "RG"], None, "2", "ns")]),
)
def test_edge_limits(edge, pins, limit, sign, unit):
    def overrides(value):
        return {"pins": {", ".join(pins): {edge: value, "driver": None}}}

    probe(board, f"{edge}-time-out-of-range", pins, limit, sign, unit, overrides)


def test_edges_follow_from_the_capacitances():
    loads = {**dict.fromkeys(ODD, 6.5e-9), **dict.fromkeys(EVEN, 13e-9), **dict.fromkeys(H, 85e-12)}
    loads |= {"H4L": 10e-12, "RG": 10e-12, "HTG": 30e-12, "SUB": 4.3e-9}
    rules = {"HTG": "edge-longer-than-pulse", "SUB": "edge-longer-than-pulse"}
    result = board(pins={", ".join(loads): {"driver": {"resistance": "10 ohm"}}})
    edges = {pin: the(result, rules.get(pin, "rise-time-out-of-range"), pin).detail.high for pin in loads}
    assert edges == pytest.approx({pin: 22 * load for pin, load in loads.items()}, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("rule", "section", "key", "limit", "sign", "unit"),
    sides(
        [
            ("timing-out-of-range", "timing", "T_V3rd", "5", None, "us"),
            ("timing-out-of-range", "timing", "T_VE", "0", "100", "ns"),
            ("timing-out-of-range", "timing", "t_V1w", "2", None, "us"),
            ("timing-out-of-range", "timing", "t_V2w", "2", None, "us"),
            ("timing-out-of-range", "timing", "t_HT1r", "0", None, "ns"),
            ("timing-out-of-range", "timing", "t_HT1f", "13", None, "ns"),
            ("storage-out-of-range", "environment", "storage_temperature", "-20", "80", "°C"),
            ("storage-out-of-range", "environment", "storage_humidity", "5", "90", "%"),
            ("soldering-too-hot", "environment", "soldering", None, "370", "°C"),
        ]
    ),
)
def test_key_limits(rule, section, key, limit, sign, unit):
    probe(board, rule, [key], limit, sign, unit, lambda value: {section: {key: value}})


@pytest.mark.parametrize(
    ("rule", "section", "key", "limit", "sign", "unit"),
    sides(
        [
            # 25 % either side of the nominal, or of the two nominals.
            ("timing-far-from-nominal", "timing", "T_HD", "11.7", "19.5", "ns"),
            ("timing-far-from-nominal", "timing", "T_HTG", "6", "10", "us"),
            ("timing-far-from-nominal", "timing", "T_VCCD", "0.75", "2.5", "us"),
            ("timing-far-from-nominal", "timing", "T_3P", "1.5", "2.5", "us"),
            ("timing-far-from-nominal", "timing", "T_3D", "3", "5", "us"),
            ("timing-far-from-nominal", "timing", "T_R", "1.5", "2.5", "ns"),
            ("timing-far-from-nominal", "timing", "T_S", "0.525", "8.75", "us"),
            ("timing-far-from-nominal", "timing", "T_SD", "11.7", "19.5", "ns"),
            ("timing-out-of-range", "timing", "T_HD", "15.6", None, "ns"),
            ("timing-out-of-range", "timing", "T_S", None, "20", "ns"),
            ("handling-against-advice", "environment", "temperature", "-20", "80", "°C"),
            ("handling-against-advice", "environment", "humidity", "5", "90", "%"),
        ]
    ),
)
def test_keys_that_only_warn(rule, section, key, limit, sign, unit):
    probe(board, rule, [key], limit, sign, unit, lambda value: {section: {key: value}}, past="warn")


@pytest.mark.parametrize(
    ("rule", "key", "limit", "sign", "unit"),
    sides(
        [
            ("bias-far-from-nominal", "current", "3.75", "6.25", "mA"),
            ("kai-10100-output-load-high", "load", None, "12.5", "pF"),
        ]
    ),
)
def test_output_advice(rule, key, limit, sign, unit):
    probe(board, rule, OUT, limit, sign, unit, on_pins(OUT, key), past="warn")


def test_a_slower_clock_allows_more_load():
    result = board(timing={"pixel_clock": "15 MHz"}, pins={"VOUTA": {"load": "25 pF"}})
    assert verdict(result, "kai-10100-output-load-high", "VOUTA") == ("pass", 0)


def test_optional_pulse_widths():
    # Half a period at 25 MHz is 20 ns.
    widths = {"pixel_clock": "25 MHz", "t_H1w": "25 ns", "t_H3w": "15 ns", "t_H1Lw": "20 ns", "t_RGw": "2.5 ns"}
    assert findings(board(timing=widths | {"t_ESw": "20 ns"})) == {}
    off = {"t_H1w": "25.1 ns", "t_H3w": "14.9 ns", "t_H1Lw": "26 ns", "t_RGw": "2.6 ns"}
    assert findings(board(timing=widths | off | {"t_ESw": "21 ns"})) == {
        **{("timing-far-from-nominal", key): "warn" for key in off},
        ("timing-out-of-range", "t_ESw"): "warn",
    }


def test_pixel_period():
    rule = "pixel-clock-too-fast"
    probe(board, rule, ["pixel_clock"], "33", -1, "ns", lambda v: {"timing": {"pixel_clock": v and f"1 / {v}"}})
    assert findings(board(timing={"pixel_clock": "30 MHz ± 100 ppm"})) == {}
    assert verdict(board(timing={"T_H": "32 ns"}), rule, "T_H") == ("fail", -1e-9)


def test_the_datasheets_other_spellings():
    result = board(pins={"V2_V10, V4_12": {"mid": "0.2 V"}}, timing={"t_HT,1f": "12 ns"})
    assert having(result, "fail") == {
        ("clock-mid-out-of-range", "V2-10"), ("clock-mid-out-of-range", "V4-12"), ("timing-out-of-range", "t_HT1f"),
    }  # fmt: skip


# ESD and the vertical low level


def test_one_rail_on_esd_and_the_vertical_lows_passes():
    result = board(rails={"VLOW": "-8.75 V ± 2%"})
    assert [verdict(result, "bias-out-of-range", pin) for pin in V] == [("pass", 0.2)] * 12
    assert findings(result) == {}


def separate_esd(tolerance):
    return board(
        rails=dict.fromkeys(["VLOW", "VESD"], f"-8.75 V ± {tolerance}"),
        pins={"ESD": "VESD"},
        power={
            "up": {"VLOW, VESD": {"start": "0 ms", "ramp": "2 ms"}},
            "down": {"VESD": {"start": "20 ms", "ramp": "5 ms"}},
        },
    )


def test_two_such_rails_fail():
    # Each is off by up to 0.175 V, so they differ by 0.35 V where 0.2 V is allowed.
    result = separate_esd("2%")
    assert [verdict(result, "bias-out-of-range", pin) for pin in V] == [("fail", -0.15)] * 12
    assert result.verdict == "fail"


def test_two_tight_rails_meet_the_limit_and_not_the_advice():
    assert findings(separate_esd("0.1 V")) == {("kai-10100-esd-not-tied-to-vertical-low", "ESD"): "warn"}
    assert the(board(pins={"V7": {"low": None}}), "kai-10100-esd-not-tied-to-vertical-low").status == "unchecked"


def test_the_stricter_undershoot_limit_holds():
    assert findings(board(pins={"V5": {"undershoot": "0.4 V"}})) == {}
    result = board(pins={"V5": {"undershoot": "0.45 V"}})
    assert findings(result) == {(ABSOLUTE, "V5"): "fail"}
    assert [erratum.id for erratum in the(result, ABSOLUTE, "V5").errata] == ["vertical-undershoot"]


def test_an_even_pin_has_no_third_level():
    failed = having(board(pins={"V6-14": {"high": "VP13"}}), "fail")
    assert {("clock-level-not-in-datasheet", "V6-14"), (ABSOLUTE, "V6-14")} <= failed


@pytest.mark.parametrize(("pin", "inside"), [("SUB", "1 mV"), ("ESD", "-1 mV")])
def test_biases_stay_off_ground(pin, inside):
    statuses = [the(board(pins={pin: {"dc": dc}}), "bias-out-of-range", pin).status for dc in (inside, "GND", None)]
    assert statuses == ["pass", "fail", "unchecked"]


@pytest.mark.parametrize(
    ("low", "status"),
    [
        ("-4.701 V", "fail"), ("-4.7 V", "warn"), ("-4.301 V", "warn"), ("-4.3 V", "pass"), ("-4.1 V", "warn"),
        ("-3.9 V", "warn"), ("-3.899 V", "fail"), ("-4.3 V ± 2%", "warn"), (None, "unchecked"),
    ],
)  # fmt: skip
def test_htg_low_level_has_two_readings(low, status):
    check = the(board(pins={"HTG": {"low": low}}), "clock-low-out-of-range", "HTG")
    assert (check.status, [erratum.id for erratum in check.errata]) == (status, ["htg-low"])
    if status == "warn":
        assert "-4.7 V .. -4.3 V" in check.message
        assert "-4.3 V .. -3.9 V" in check.message


# The substrate and the shutter


@pytest.mark.parametrize(("limit", "sign", "unit"), sides([("30", "34", "V")]))
def test_shutter_amplitude(limit, sign, unit):
    def overrides(value):
        return {"pins": {"SUB": {"pulse": value and f"VSUB + {value}"}}}

    probe(board, "shutter-level-out-of-range", ["SUB"], limit, sign, unit, overrides)


def test_in_fd16_a_legal_33_v_shutter_breaks_the_absolute_maximum():
    def preview(amplitude):
        return board(mode={"readout": "FD16"}, rails={"VSUB": "15 V"}, pins={"SUB": {"pulse": f"VSUB + {amplitude}"}})

    result = preview("33 V")
    assert verdict(result, "shutter-level-out-of-range") == ("pass", 1)
    assert verdict(result, ABSOLUTE, "SUB") == ("fail", -0.6)
    assert findings(result) == {(ABSOLUTE, "SUB"): "fail"}
    assert findings(preview("32.4 V")) == {}
    assert findings(board(pins={"SUB": {"pulse": "VSUB + 33 V"}})) == {}


@pytest.mark.parametrize("width", ["7 us", "0.7 us"])
def test_a_nominal_shutter_width_does_not_fail(width):
    result = board(timing={"T_S": width})
    assert (result.verdict, findings(result)) == ("pass", {})
    check = the(result, "timing-out-of-range", "T_S")
    assert (check.status, [erratum.id for erratum in check.errata]) == ("warn", ["shutter-width"])
    assert {reference.section for reference in check.references} == {
        "Requirements and Characteristics",
        "Electronic Shuttering",
    }


def test_no_shutter_needs_no_shutter_times():
    result = board(pins={"SUB": {"pulse": "none"}}, timing={"T_S": None, "T_SD": None}, power={"first_shutter": None})
    assert findings(result) == {}


@pytest.mark.parametrize(
    ("edge", "width", "status"), [("7 us", "7 us", "pass"), ("7.001 us", "7 us", "warn"), ("1 us", None, "unchecked")]
)
def test_shutter_edges_fit_the_pulse(edge, width, status):
    result = board(pins={"SUB": {"rise": "1 us", "fall": edge}}, timing={"T_S": width})
    assert the(result, "edge-longer-than-pulse", "SUB").status == status


@pytest.mark.parametrize(
    ("readout", "level", "status"),
    [
        # This sensor's SUBS is 9.5 V and its SUBV 11.5 V.
        ("FA", "9.4 V", "pass"), ("FA", "9.399 V", "warn"), ("FA", "9.025 V", "warn"), ("FA", "9.024 V", "fail"),
        ("FA", "9.6 V", "pass"), ("FA", "9.601 V", "warn"),
        ("FB2", "SUBV", "pass"), ("FB2", "SUBS", "fail"), ("FB4", "SUBV", "pass"), ("FB4", "SUBS", "fail"),
        ("FD16", "14.65 V", "pass"), ("FD16", "14.649 V", "warn"), ("FD16", "15.35 V", "pass"),
        ("FD16", "15 V ± 5%", "warn"), ("FD16", "14.249 V", "fail"),
        ("FD16", "15.351 V", "warn"), ("FD16", "SUBV", "fail"), (None, "SUBS", "unchecked"), ("FA", None, "unchecked"),
    ],
)  # fmt: skip
def test_the_substrate_follows_the_mode(readout, level, status):
    assert the(board(mode={"readout": readout}, rails={"VSUB": level}), SUBSTRATE).status == status


def test_a_raised_substrate_still_peaks_within_nominal_plus_es():
    def overrides(value):
        return {"rails": {"VSUB": "SUBS + 2 V"}, "pins": {"SUB": {"pulse": value}}}

    probe(board, "bias-out-of-range", ["SUB"], "43.5", 1, "V", overrides)


@pytest.mark.parametrize(
    ("value", "expected"),
    [("7.45 V", ("pass", 0)), ("7.449 V", ("fail", -0.001)), ("13.39 V", ("pass", 0)), ("13.391 V", ("fail", -0.001))],
)
def test_reference_values(value, expected):
    result = board(device={"SUBS": value, "SUBV": value})
    assert [verdict(result, "device-value-out-of-range", key) for key in ("SUBS", "SUBV")] == [expected] * 2


def test_a_reference_left_out_is_its_whole_range_as_one_source():
    result = board(device={"SUBS": None})
    assert findings(result) == {}
    assert verdict(result, ABSOLUTE, "SUB") == ("pass", 47.4 - (13.39 + 0.05 + 33))
    assert the(board(device={"SUBS": None}, rails={"VSUB": "9.5 V"}), SUBSTRATE).status == "fail"


# Wiring


@pytest.mark.parametrize(
    ("pin", "entry", "rule", "status"),
    [
        ("COG", "open", "bypass-capacitor-out-of-range", "fail"),
        ("COG", {"bypass": "none"}, "bypass-capacitor-out-of-range", "fail"),
        ("COG", {"bypass": None}, "bypass-capacitor-out-of-range", "unchecked"),
        ("COG", "GND", "kai-10100-reference-driven", "fail"),
        ("SUBS", "VSUB", "kai-10100-reference-driven", "fail"),
        ("SUBV", "VREF15", "kai-10100-reference-driven", "fail"),
        ("SUBS", {"buffered": False}, "kai-10100-reference-loaded", "warn"),
        ("SUBV", {"buffered": False}, "kai-10100-reference-loaded", "warn"),
        ("SUBV", {"buffered": None}, "kai-10100-reference-loaded", "unchecked"),
        ("VOUTA", {"current": "0 mA"}, "output-current-out-of-range", "fail"),
        ("VOUTB", "open", "output-current-out-of-range", "fail"),
        ("VOUTB", "GND", "output-driven", "fail"),
    ],
)
def test_one_wiring_mistake_makes_one_finding(pin, entry, rule, status):
    assert findings(board(pins={pin: entry})) == {(rule, pin): status}


def test_the_sink_may_have_the_datasheets_sign():
    assert findings(board(pins={"VOUTA": {"current": "-5 mA"}})) == {}


@pytest.mark.parametrize(
    ("readout", "expected"),
    [
        ("FA", {"SUBS": "warn"}),
        ("FB4", {"SUBV": "warn"}),
        ("FD16", {}),
        (None, {"SUBS": "unchecked", "SUBV": "unchecked"}),
    ],
)
def test_only_the_modes_own_reference_is_needed(readout, expected):
    found = findings(board(mode={"readout": readout}, pins={"SUBS, SUBV": "open"}))
    assert {pin: status for (_, pin), status in found.items() if pin in ("SUBS", "SUBV")} == expected


@pytest.mark.parametrize(
    ("readout", "pins", "status"),
    [
        ("FA", "H1, H2", "fail"), ("FA", "H2, H4L", "fail"), ("FA", "H1, H3", "fail"), ("FA", "H4, H4L", "pass"),
        ("FA", "H3, H4", "pass"), ("FA", "V1, V9", "pass"), ("FA", "V1, V5", "fail"), ("FB2", "V1, V5", "pass"),
        ("FB2", "V1, V3", "fail"), ("FD16", "V2-10, V6-14", "fail"), ("FB4", "V2-10, V6-14", "pass"),
    ],
)  # fmt: skip
def test_shared_drivers(readout, pins, status):
    result = board(mode={"readout": readout}, drivers={"h": {"resistance": "5 ohm"}}, pins={pins: {"driver": "h"}})
    assert {the(result, "driver-carries-two-signals", pin).status for pin in pins.split(", ")} == {status}


def phase_rule(pin, phases):
    if pin not in ("H3", "H4", "H4L"):
        return "gate-on-wrong-phase"
    return "kai-10100-horizontal-phase-wrong" if phases.endswith("H3") else "clock-phase-wrong"


@pytest.mark.parametrize(
    ("phases", "blamed"),
    [
        ("H1 H2 H3 H4 H4", []),
        ("H1 H2 H4 H4 H4", []),
        ("H1 H1 H3 H4 H4", ["H2"]),
        ("H2 H1 H3 H4 H4", ["H1", "H2"]),
        ("H1 H2 H1 H2 H2", ["H3", "H4", "H4L"]),
        ("H1 H2 H3 H4 H3", ["H4L"]),
    ],
)
def test_horizontal_phases(phases, blamed):
    result = board(pins={pin: {"phase": phase} for pin, phase in zip([*H, "H4L"], phases.split(), strict=True)})
    assert findings(result) == {(phase_rule(pin, phases), pin): "fail" for pin in blamed}


@pytest.mark.parametrize(("pin", "phase"), [("H2", "H3"), ("H4L", "H1"), ("V1", "H1"), ("HTG", "H2")])
def test_one_wrong_phase_needs_no_other_to_show(pin, phase):
    assert findings(board(pins={pin: {"phase": phase}})) == {(phase_rule(pin, phase), pin): "fail"}


def test_vdd_supplies_both_output_loads():
    assert verdict(board(rails={"VP15": {"max_current": "9 mA"}}), "rail-overloaded", "VP15") == ("fail", -0.001)


# Power sequences


def ramp(start, duration):
    return {"start": f"{start} ms", "ramp": f"{duration} ms"}


def powered(up=None, down=None, **overrides):
    """With no tolerances: ESD, SUB and SUB15 ramp from 0 to 2 ms, SUB to 9 V, and all else from 10 ms."""
    plan = dict.fromkeys(["VLOW", "VSUB", "VREF15"], ramp(0, 2))
    plan |= dict.fromkeys(["VP15", "VP13", "VP4", "VP3", "VN4"], ramp(10, 2))
    power = {"up": plan | (up or {}), "down": down or {}, **overrides}
    return board(device={"SUBS": "9 V"}, rails={"VSUB": "SUBS", "VP15": "15 V", "VREF15": "15 V"}, power=power)


def test_the_alternate_power_up_is_legal():
    # VDD starts with SUB, before ESD is stable, and is at 5 V as SUB passes 3 V.
    result = powered({"VP15": ramp(0, 2)})
    assert findings(result) == {}
    assert result.verdict == "pass"


def test_vdd_stays_under_10_v_until_sub_passes_3_v():
    # SUB passes 3 V at 2/3 ms.
    assert verdict(powered({"VP15": ramp(0, 1)}), "power-up-level-wrong", "VDD") == ("pass", 0)
    assert verdict(powered({"VP15": ramp(0, 0.8)}), "power-up-level-wrong", "VDD") == ("fail", -2.5)
    assert the(powered({"VP15": {"start": None, "ramp": None}}), "power-up-level-wrong", "VDD").status == "unchecked"


def test_a_sequence_that_meets_neither_order_fails():
    result = powered({"VP15": ramp(0, 2), "VSUB": ramp(3, 2)})
    assert findings(result) == {("power-up-level-wrong", "VDD"): "fail"}
    assert verdict(result, "power-up-level-wrong", "VDD") == ("fail", -5)


@pytest.mark.parametrize("order", [(0, 3, 6), (3, 6, 0), (6, 0, 3), (6, 3, 0)])
def test_the_first_three_come_up_in_any_order(order):
    up = {rail: ramp(start, 2) for rail, start in zip(["VLOW", "VSUB", "VREF15"], order, strict=True)}
    assert findings(powered(up)) == {}


@pytest.mark.parametrize(
    ("first", "on_time"),
    # Each is there at 10 ms: ESD stable, SUB a third of the way to 9 V, SUB15 a fifth of the way to 15 V.
    [("VLOW", (8, 2)), ("VSUB", (9, 3)), ("VREF15", (9, 5))],
)
def test_the_clocks_wait_for_the_first_three(first, on_time):
    start, duration = on_time
    for late, expected in ((0, ("pass", 0)), (0.5, ("fail", -0.5e-3))):
        result = powered({first: ramp(start + late, duration)})
        assert [verdict(result, "power-up-out-of-order", pin) for pin in ODD + SMALL] == [expected] * 15


def test_a_vertical_mid_level_off_ground_waits_too():
    result = board(rails={"VMID": "50 mV"}, pins={"V2-10": {"mid": "VMID"}}, power={"up": {"VMID": ramp(0, 1)}})
    assert having(result, "fail") == {("power-up-out-of-order", "V2-10")}


def test_a_vertical_low_level_may_not_get_ahead_of_esd():
    result = board(rails={"VEARLY": "VLOW"}, pins={"V3": {"low": "VEARLY"}}, power={"up": {"VEARLY": ramp(0, 1)}})
    assert having(result, "fail") == {("power-up-beyond-absolute-maximum", "V3")}


@pytest.mark.parametrize(("sub15", "status"), [(4.6, "pass"), (4.61, "warn"), (5, "warn"), (5.01, "fail")])
def test_vdd_before_sub15(sub15, status):
    # VDD passes 10 V at 5 ms, and SUB15 takes 0.4 ms to reach 3 V.
    result = powered({"VP15": ramp(3, 3), "VREF15": ramp(sub15, 2)})
    assert findings(result) == ({} if status == "pass" else {("power-up-level-wrong", "VDD"): status})


@pytest.mark.parametrize(("start", "early"), [(0, None), (1.9, None), (2, 6e-3), (7.9, 1e-4), (8, None)])
def test_vdd_comes_with_sub_or_after_esd(start, early):
    # SUB and SUB15 are up at 2 ms, and ESD at 8 ms.
    result = powered({"VLOW": ramp(6, 2), "VP15": ramp(start, 2)})
    assert findings(result) == ({("power-up-out-of-order", "VDD"): "fail"} if early else {})
    if early:
        assert verdict(result, "power-up-out-of-order", "VDD") == ("fail", -early)


def test_vdd_may_start_as_one_ramp_of_the_first_three_ends():
    # The ramp takes 1.6 to 2.4 ms, so VDD is either with SUB or after ESD.
    assert findings(board(power={"up": {"VP15": ramp(2, 2)}})) == {}


@pytest.mark.parametrize(("time", "status"), [("5.6 ms", "pass"), ("5.601 ms", "fail")])
def test_when_vdd_starts(time, status):
    # At the earliest, ESD's 1.6 ms ramp and a 4 ms delay.
    assert board(require=[f"started(VDD.dc) >= {time}"]).verdict == status


def test_a_bias_that_dips_below_ground_on_the_way_up():
    # The negative rail is fully up before the positive one starts.
    result = board(
        rails={"VP24": "23.75 V", "VLOW": "-8.75 V"}, pins={"VDD": "VP24 + VLOW"}, power={"up": {"VP24": ramp(10, 2)}}
    )
    assert verdict(result, "power-up-level-wrong", "VDD") == ("fail", -8.75)


def test_the_shutter_waits_for_esd():
    def run(first_shutter):
        return powered({"VLOW": ramp(5, 2)}, first_shutter=first_shutter)

    probe(run, "shutter-pulsed-too-early", ["first_shutter"], "7", -1, "ms", lambda value: {"first_shutter": value})


@pytest.mark.parametrize(
    ("vdd", "status"),
    # SUB falls from 9 V between 20 and 26 ms, and so through 3 V at 24 ms.
    [((20, 6), "pass"), ((23, 3), "pass"), ((23.001, 3), "fail"), ((25.9, 3), "fail"), ((25.91, 3), "fail")],
)
def test_vdd_goes_down_before_sub(vdd, status):
    result = powered(down={"VSUB": ramp(20, 6), "VP15": ramp(*vdd)})
    assert the(result, "power-down-level-wrong", "VDD").status == status


def test_esd_going_down_first_fails():
    failed = having(powered(down={"VLOW": ramp(0, 1)}), "fail")
    assert failed == {("power-down-beyond-absolute-maximum", pin) for pin in [*H, "H4L", "HTG"]}


# Lines, frames and figures


@pytest.mark.parametrize(
    ("rule", "readout", "key", "counts"),
    [
        ("line-length-wrong", "FD16", "clocks_per_line", {1938: "pass", 1937: "fail", None: "unchecked"}),
        ("frame-length-wrong", "FA", "lines_per_frame", {2892: "pass", 2891: "fail", None: "unchecked"}),
        ("frame-length-wrong", "FB2", "lines_per_frame", {1446: "pass", 1445: "warn", 1420: "warn", 1419: "fail"}),
        ("frame-length-wrong", "FB4", "lines_per_frame", {1446: "pass", 1445: "warn", 1420: "warn", 1419: "fail"}),
        ("frame-length-wrong", "FD16", "lines_per_frame", {723: "pass", 722: "warn", 710: "warn", 709: "fail"}),
        ("kai-10100-flush-too-short", "FA", "flush_lines", {723: "pass", 722: "warn", None: "warn"}),
        ("kai-10100-flush-too-short", None, "flush_lines", {800: "unchecked"}),
    ],
)
def test_counts(rule, readout, key, counts):
    found = {count: the(board(mode={"readout": readout}, timing={key: count}), rule).status for count in counts}
    assert found == counts


def frame_rate(readout, lines, flush=0, **timing):
    plan = {"T_VCCD": "1 us", "lines_per_frame": lines, "flush_lines": flush, **timing}
    return board(mode={"readout": readout}, pins={"SUB": {"pulse": "none"}}, timing=plan).figures["frame_rate"].nominal


@pytest.mark.parametrize(
    ("readout", "lines", "flush", "steps", "fps"),
    [
        ("FB2", 1446, 0, 4, 10.07), ("FB4", 1446, 0, 4, 10.07), ("FD16", 723, 0, 8, 19.01),
        ("FA", 2892, 0, 8, 4.76), ("FA", 2892, 800, 8, 3.73),
    ],
)  # fmt: skip
def test_frame_rates(readout, lines, flush, steps, fps):
    rate = frame_rate(readout, lines, flush)
    assert rate == pytest.approx(1e6 / ((lines + flush) * (steps + 1940 / 30) + 80))
    assert rate == pytest.approx(fps, abs=0.01)


def test_the_exposure_adds_to_an_interlaced_frame_and_overlaps_a_progressive_one():
    readout = 2892 * (8 + 1940 / 30) * 1e-6 + 80e-6
    assert frame_rate("FA", 2892, T_MS="40 ms") == pytest.approx(1 / (readout + 0.04))
    assert frame_rate("FA", 2892, T_MS="40 ms", exposure="33 ms") == pytest.approx(1 / (readout + 0.04))
    assert frame_rate("FA", 2892, exposure="33 ms") == pytest.approx(1 / (readout + 0.033))
    assert frame_rate("FD16", 723, exposure="33 ms") == pytest.approx(19.01, abs=0.01)
    assert frame_rate("FD16", 723, exposure="100 ms") == pytest.approx(10)


def test_line_rate_and_power():
    figures = board().figures
    line_rate = 1e6 / (8 * 2 + 1940 / 30)
    fast = ((4 * 85 + 10) * 4.1**2 + 10 * 3.3**2) * 1e-12 * 30e6
    slow = ((8 * 6.5 + 4 * 13) * 1e-9 * 8.75**2 + 30e-12 * 8.2**2) * line_rate
    assert figures["line_rate"].nominal == pytest.approx(line_rate)
    assert figures["power"].nominal == pytest.approx(fast + slow + 15 * 0.01)


@pytest.mark.parametrize(
    ("soldering", "status"), [({"time": "1.99 s"}, "pass"), ({"time": "2 s"}, "warn"), ({"method": "flow"}, "warn")]
)
def test_soldering_advice(soldering, status):
    assert the(board(environment={"soldering": soldering}), "handling-against-advice", "soldering").status == status


# Whole boards


def test_the_example_leaves_nothing_unchecked():
    result = board()
    assert (result.verdict, findings(result), having(result, "warn")) == ("pass", {}, DISPUTED)


def test_the_scenarios_example():
    path = EXAMPLES / "kai-10100-scenarios.yaml"
    still, preview = checker().check(str(path))
    assert [(result.scenario, findings(result)) for result in (still, preview)] == [("still", {}), ("preview", {})]
    assert verdict(preview, ABSOLUTE, "SUB") == ("pass", 47.4 - (15.15 + 31.75))
    assert preview.figures["frame_rate"].nominal == pytest.approx(1e6 / (723 * (16 + 1940 / 30) + 80 + 7.0156))
    assert (still.verdict, preview.verdict) == ("pass", "pass")


def test_the_faulty_example():
    [result] = checker().check(str(EXAMPLES / "kai-10100-faulty.yaml"))
    assert having(result, "fail") == {
        (ABSOLUTE, "SUB"),
        ("power-up-level-wrong", "VDD"),
        *((rule, pin) for rule in (ABSOLUTE, "bias-out-of-range", "clock-rings-too-far") for pin in V),
        *((f"{edge}-time-out-of-range", pin) for edge in ("rise", "fall") for pin in EVEN),
    }


@needs_shared
def test_the_reference_board():
    [result] = checker().check(str(SHARED / "boards/kai-10100.yaml"))
    assert findings(result) == {("soldering-too-hot", "soldering"): "unchecked"}


def test_a_bare_board_passes_nothing_that_needs_an_input():
    [result] = check_text("format: 1\nsensor: KAI-10100\n")
    assert result.verdict == "incomplete"
    assert {subject for _, subject in having(result, "pass")} == {"GND"}


@pytest.mark.parametrize(("readout", "name"), [("FA", "SUBS"), ("FB2", "SUBV"), ("FD16", "its fixed level")])
def test_a_wrong_substrate_is_told_which_reference_to_follow(readout, name):
    result = varied("kai-10100", mode={"readout": readout}, rails={"VSUB": "5 V"})
    assert f"must follow {name}" in the(result, "kai-10100-substrate-not-for-mode", "SUB").message
