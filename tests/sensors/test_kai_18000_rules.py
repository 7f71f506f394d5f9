"""The KAI-18000's notes and prose: equal levels, the line, the power sequence and the operating states."""

import pytest

from tests.harness import EXAMPLES, check_text, checker, having
from tests.sensors.boards import the, varied
from tests.sensors.limits import probe
from tests.sensors.test_kai_18000 import H1, H2, OG, RD, RESET, V1, V2, VDD, VH, H, board, each, findings, on

STOPPED = {", ".join(V1 + V2 + VH + H): "GND"}
OUTPUTS = {"A": "1..10", "B": "11..20", "C": "31..40", "D": "21..30"}


def statuses(result):
    return {check.status for check in result.checks}


def clocks_of(quadrant):
    return f"V(1,2,H)_{quadrant}, H(1,2)_{quadrant}(1,2)"


def powered_down(quadrant):
    return {
        clocks_of(quadrant): "GND",
        **{f"{name}_{quadrant}": "GND" for name in ("RESET", "RD", "OG")},
        f"VDD({OUTPUTS[quadrant]})": "GND",
        f"VOUT({OUTPUTS[quadrant]})": {"current": "0 mA"},
    }


# The example has V low at -9.09 V to -8.91 V, H low at -5.1 V to -4.9 V, H high at 0.45 V to 0.55 V and SUB at 10 V.
@pytest.mark.parametrize(
    ("rule", "moved", "subjects", "key", "limit", "sign", "past"),
    [
        ("kai-18000-mid-levels-differ", V1, V1, "mid", "0.05", 1, "warn"),
        ("kai-18000-mid-levels-differ", V2, V1, "mid", "-0.05", -1, "warn"),
        ("kai-18000-high-levels-differ", H2, H1, "high", "0.5", 1, "warn"),
        ("kai-18000-vertical-clock-below-esd", VH, VH, "undershoot", "0.517", 1, "fail"),
        ("kai-18000-substrate-not-vab", ["SUB"], ["SUB"], "dc", "9.9", -1, "warn"),
        ("kai-18000-substrate-not-vab", ["SUB"], ["SUB"], "dc", "10.1", 1, "warn"),
        ("kai-18000-reset-low-not-rl", RESET, RESET, "low", "-2.9", -1, "warn"),
        ("kai-18000-reset-low-not-rl", RESET, RESET, "low", "-2.7", 1, "warn"),
        ("kai-18000-shutter-below-advice", ["SUB"], ["SUB"], "pulse", "40", -1, "warn"),
    ],
)
def test_levels(rule, moved, subjects, key, limit, sign, past):
    def exact(**overrides):
        return board(rails={"VHI": "0.45 V"}, **overrides)

    probe(exact, rule, subjects, limit, sign, "V", lambda value: on(moved, **{key: value}), past)


@pytest.mark.parametrize(("moved", "subjects", "limit"), [(V2, V1 + VH, "-8.95"), (H2, H1, "-4.95")])
def test_low_levels_are_equal(moved, subjects, limit):
    def exact(**overrides):
        return board(rails={"VN9": "-9 V", "VN5": "-5 V"}, **overrides)

    probe(exact, "kai-18000-low-levels-differ", subjects, limit, 1, "V", lambda value: on(moved, low=value), "warn")


def test_v1_and_vh_cannot_lie_on_opposite_sides_of_v2():
    result = board(pins={"V1_A": {"low": "VN9 - 40 mV"}, "VH_A": {"low": "VN9 + 40 mV"}})
    assert findings(result) == {("kai-18000-low-levels-differ", "VH_A")}


def test_two_rails_of_the_same_nominal_are_not_the_same_voltage():
    result = board(rails={"VN9B": "-9 V ± 1%"}, **on(["V1_B"], low="VN9B"))
    check = the(result, "kai-18000-low-levels-differ", "V1_B")
    assert (check.status, check.subjects, check.margin.value) == ("warn", ("V1_B", "V2_B"), pytest.approx(0.05 - 0.18))


def test_quadrants_may_differ_from_each_other():
    assert findings(board(rails={"VN9B": "-8.9 V ± 1%"}, **on(["V1_B", "V2_B", "VH_B"], low="VN9B"))) == set()


def test_a_level_too_far_below_esd_fails_without_its_undershoot():
    result = board(**on(["V1_A"], low="-10 V", undershoot=None))
    assert the(result, "kai-18000-vertical-clock-below-esd", "V1_A").status == "fail"


def test_vh_below_esd_shows_both_readings():
    result = board(rails={"VESD": "-9 V ± 1%"})
    check = the(result, "voltage-beyond-absolute-maximum", "VH_A")
    assert (result.verdict, check.status, check.margin.value) == ("pass", "warn", pytest.approx(-0.28))
    assert "0 V .. 17 V" in check.message
    assert "no limit" in check.message


@pytest.mark.parametrize(
    ("pulse", "found"),
    [
        ("38 V", "kai-18000-shutter-below-advice"),
        ("36 V", "shutter-level-out-of-range"),
        ("46 V", "shutter-level-out-of-range"),
    ],
)
def test_the_shutter_table_fails_and_its_text_warns(pulse, found):
    assert findings(board(**on(["SUB"], pulse=pulse))) == {(found, "SUB")}


def test_without_a_shutter_its_times_are_not_asked_for():
    assert statuses(board(**on(["SUB"], pulse="none"), timing={"TSH": None}, power={"first_shutter": None})) == {"pass"}


def test_a_phase_is_checked_where_it_is_given():
    result = board(pins={"H1_C2": {"phase": "H2"}, "H2_A1": {"phase": "H1"}, "H2_A2": {"phase": None}})
    assert findings(result) == each("clock-phase-wrong", ["H1_C2", "H2_A1"])
    assert having(result, "unchecked") == set()


@pytest.mark.parametrize(
    ("rule", "subjects", "key", "limit", "sign", "unit", "past"),
    [
        ("kai-18000-retrace-too-short", ["TVT"], "TVT", "750", -1, "ns", "fail"),
        # TVT is 1 µs, of which TVHM takes 250 ns.
        ("kai-18000-retrace-too-short", ["TVT"], "TVHL", "750", 1, "ns", "warn"),
        ("kai-18000-retrace-too-short", ["TVHL"], "TVHL", "500", -1, "ns", "warn"),
    ],
)
def test_the_retrace_holds_the_vh_transfer(rule, subjects, key, limit, sign, unit, past):
    probe(board, rule, subjects, limit, sign, unit, lambda value: {"timing": {key: value}}, past)


def test_the_retrace_holds_the_edges_of_vh_too():
    # Of TVT's 1 µs, TVHM takes 250 ns, the transfer 500 ns and the rise 100 ns.
    def edges(fall):
        return on(VH, rise="100 ns", fall=fall, driver=None)

    probe(board, "kai-18000-retrace-too-short", VH, "150", 1, "ns", edges, "warn")


def test_a_stated_tvs_fits_into_a_line():
    # The line is 14 µs, of which twice TVM takes 6 µs.
    plans = ({"TVS": edge, "TVT": "14 us - 222 / pixel_clock"} for edge in ("4 us", "4.001 us"))
    checks = [the(board(timing=plan), "kai-18000-vertical-cycle-too-long", "TVS") for plan in plans]
    assert [(check.status, check.margin.value) for check in checks] == [("pass", 0), ("warn", pytest.approx(-2e-9))]


def test_a_stated_line_time_agrees_with_the_plan():
    def status(line, **more):
        timing = {"TL": line, "TVT": "14 us - 222 / pixel_clock", **more}
        return the(board(timing=timing), "kai-18000-line-times-differ", "TL").status

    assert [status(f"{line} us") for line in (13.859, 13.86, 14.14, 14.141)] == ["warn", "pass", "pass", "warn"]
    assert status("14 us", clocks_per_line=None) == "unchecked"
    assert statuses(board(timing={"TL": "14.058 us", "TVS": "4.029 us"})) == {"pass"}


def test_the_vh_pulse_takes_under_1_us():
    results = [board(**on(VH, rise="375 ns", fall=fall)) for fall in ("374 ns", "375 ns")]
    results.append(board(timing={"TVHM": None}))
    for pin in VH:
        assert [the(one, "kai-18000-vh-pulse-too-long", pin).status for one in results] == ["pass", "warn", "unchecked"]


def test_a_vertical_cycle_fits_into_a_line():
    def plan(flat):
        return {"timing": {"TVM": flat and f"{flat} / 2", "TVT": "14.058 us - 222 / pixel_clock"}}

    probe(board, "kai-18000-vertical-cycle-too-long", V1 + V2, "6", 1, "us", plan, "warn")


@pytest.mark.parametrize(("edge", "limit", "sign"), [("rise", "3.6261", -1), ("fall", "4.4319", 1)])
def test_v1_mirrors_v2(edge, limit, sign):
    probe(board, "kai-18000-vertical-edges-unequal", V1, limit, sign, "us", lambda t: on(V1, **{edge: t}), "warn")


def test_the_lines_run_for_the_whole_exposure():
    frame = "2314 * 239 / pixel_clock + 237 us + 0.6 ms"
    assert statuses(board(timing={"exposure": "1 / 30 Hz"})) == {"pass"}
    assert statuses(board(timing={"exposure": frame})) == {"pass"}
    assert findings(board(timing={"exposure": f"{frame} + 1 ns"})) == {("kai-18000-vertical-clocks-pause", "exposure")}
    assert statuses(board(timing={"exposure": "100 ms", "lines_per_frame": 7200})) == {"pass"}
    unknown = board(timing={"exposure": "1 ms", "lines_per_frame": None})
    assert the(unknown, "kai-18000-vertical-clocks-pause").status == "unchecked"


def test_esd_is_below_the_protected_pins_during_power_up():
    early = {"start": "0 ms", "ramp": "1 ms"}
    result = board(power={"up": {"VN5, VOG, VRL": early}})
    for pins, depth in ((H, 5.1), (OG, 3.06), (RESET, 2.85)):
        for pin in pins:
            check = the(result, "power-up-beyond-absolute-maximum", pin)
            assert (check.status, check.margin.value) == ("fail", pytest.approx(-depth))
    assert the(board(rails={"VESD": "1 V"}), "power-up-beyond-absolute-maximum", "GND").status == "fail"


def test_esd_outlasts_the_protected_and_the_vertical_pins():
    result = board(power={"down": {"VN5, VN9": {"start": "30 ms"}}})
    assert having(result, "fail") == {
        *each("power-down-beyond-absolute-maximum", H),
        *each("power-down-level-wrong", V1 + V2 + VH),
    }
    assert the(result, "power-down-level-wrong", "V1_A").margin.value == pytest.approx(0.4 - 9.09)


LATER = "VP15, VRD, VP10, VRH, VP2, VHI, VRL, VOG, VN5, VN9"
WAITING = VDD + RD + OG + H + RESET + V1 + V2 + VH


def test_everything_waits_until_esd_is_stable():
    # ESD is stable by 2.4 + 1 + 2.4 ms.
    def start(time):
        return {"power": {"up": {LATER: {"start": time or "1 s", "ramp": time and "2 ms"}}}}

    probe(board, "power-up-out-of-order", WAITING, "5.8", -1, "ms", start)


def test_everything_waits_until_sub_passes_3_v():
    def start(time):
        up = {
            "VESD": {"start": "0 ms"},
            "VSUB": {"ramp": "100 ms"},
            LATER: {"start": time or "1 s", "ramp": time and "2 ms"},
        }
        return {"rails": {"VSUB": "10 V"}, "power": {"up": up}}

    probe(board, "power-up-out-of-order", WAITING, "30", -1, "ms", start)


def test_a_low_level_on_the_esd_rail_only_warns():
    result = board(rails={"VESD": "-9 V ± 1%"}, **on(V1 + V2 + VH, low="VESD"))
    assert having(result, "fail") == set()
    assert {the(result, "power-up-out-of-order", pin).status for pin in V1 + V2 + VH} == {"warn"}


def test_another_rail_of_the_same_voltage_has_to_wait_for_esd():
    early = {"VN9": {"start": "4.5 ms", "ramp": "5 ms"}}
    result = board(rails={"VESD": "-9.2 V", "VN9": "-9.2 V"}, power={"up": early})
    assert having(result, "fail") == each("power-up-out-of-order", V1 + V2 + VH)
    assert the(result, "power-up-out-of-order", "V1_A").margin.value == pytest.approx(4.5e-3 - 5.8e-3)


def test_vdd_at_the_foot_of_its_range_is_up_too():
    result = board(rails={"VP15": "14.5 V"}, power={"down": {"VP15": {"start": "30 ms"}}})
    assert having(result, "fail") == each("power-down-level-wrong", VDD)


def test_vdd_is_never_up_with_sub_at_0_v():
    up = board(power={"up": {"VESD": {"start": "0 ms"}, "VSUB": {"start": "30 ms"}}})
    down = board(power={"down": {"VP15": {"start": "30 ms"}}})
    assert having(down, "fail") == each("power-down-level-wrong", VDD)
    for result, rule in ((up, "power-up-level-wrong"), (down, "power-down-level-wrong")):
        assert [the(result, rule, pin).margin.value for pin in VDD] == pytest.approx([7.5 - 15.15] * 40)


def test_sub_is_never_below_ground():
    assert the(board(rails={"VSUB": "-0.1 V"}), "power-up-level-wrong", "SUB").status == "fail"


def test_the_first_shutter_waits_for_esd():
    rule = "shutter-pulsed-too-early"
    probe(board, rule, ["first_shutter"], "5.8", -1, "ms", lambda time: {"power": {"first_shutter": time}})


def test_every_state_of_the_example_is_clean():
    results = {result.scenario: result for result in checker().check(str(EXAMPLES / "kai-18000-states.yaml"))}
    assert [statuses(result) for result in results.values()] == [{"pass"}] * 4
    power = {name: result.figures["power"].nominal for name, result in results.items()}
    assert power["video"] - power["output-7-off"] == pytest.approx(1.85 / 40)
    assert power["quadrant-b-off"] == pytest.approx(power["video"] * 3 / 4)
    assert power["standby"] == pytest.approx(1.85)


@pytest.mark.parametrize("output", [{"current": "0 mA", "load": None}, "open", "GND"])
def test_outputs_that_are_properly_off_raise_no_alarm(output):
    assert statuses(board(pins={"VDD(1..39)": "0 V", "VOUT(1..39)": output})) == {"pass"}


@pytest.mark.parametrize(("entry", "hint"), [("VDD7: off", "write GND"), ("VOUT7: {current: none}", "write 0 mA")])
def test_off_as_a_word_is_refused_with_what_to_write(entry, hint):
    [result] = check_text(f"format: 1\nsensor: KAI-18000\npins: {{{entry}}}\n")
    [problem] = result.problems
    assert hint in problem.message


def test_a_supply_at_0_v_with_its_sink_on_fails():
    result = board(pins={"VDD(1..40)": "GND"})
    half_off = {("kai-18000-output-half-off", f"VOUT{n}, VDD{n}") for n in range(1, 41)}
    assert findings(result) == half_off | {("kai-18000-nothing-read-out", "state")}
    assert the(result, "kai-18000-output-half-off", "VOUT9", "VDD9").margin.value == -0.005
    unknown = board(pins={"VDD9": "GND", "VOUT9": None})
    assert (unknown.verdict, the(unknown, "kai-18000-output-half-off").status) == ("incomplete", "unchecked")


def test_other_ways_to_half_switch_off_an_output():
    result = board(
        pins={
            "VOUT1": "open", "VOUT2": {"current": "0 mA"}, "VOUT3": "GND",
            "VDD4": "0.25 V", "VDD5": "2.001 V", "VDD6": "open", "VOUT(4..6)": "open",
            "VDD7": "GND", "VOUT7": "VP15",
        }
    )  # fmt: skip
    assert having(result, "fail") == {
        ("output-driven", "VOUT3"), ("bias-out-of-range", "VDD5"), ("required-pin-open", "VDD6"),
        ("output-driven", "VOUT7"), ("tied-output-over-rating", "VOUT3"), ("tied-output-over-rating", "VOUT7"),
    }  # fmt: skip
    assert having(result, "warn") == {
        *each("kai-18000-output-unloaded", ["VOUT1", "VOUT2", "VOUT5", "VOUT6"]),
        *each("tied-output-near-rating", ["VOUT3", "VOUT7"]),
    }


@pytest.mark.parametrize("quadrant", "ABCD")
def test_a_quadrant_is_off_fully_or_caught(quadrant):
    assert statuses(board(pins=powered_down(quadrant))) == {"pass"}
    result = board(pins={clocks_of(quadrant): "GND"})
    first, last = map(int, OUTPUTS[quadrant].split(".."))
    assert having(result, "fail") == each(
        "kai-18000-quadrant-half-off", [f"{name}_{quadrant}" for name in ("RESET", "RD", "OG")]
    )
    assert having(result, "warn") == each("kai-18000-output-on-in-dead-quadrant", VDD[first - 1 : last])


@pytest.mark.parametrize(("limit", "sign"), [("-0.25", -1), ("0.25", 1)])
def test_how_near_ground_a_quadrants_biases_are(limit, sign):
    def overrides(level):
        return {"pins": powered_down("A") | {"RD_A": level, "OG_A": level}}

    probe(board, "kai-18000-quadrant-half-off", ["RD_A", "OG_A"], limit, sign, "V", overrides, "warn")
    for level, status in ((2, "warn"), (2.001, "fail")):
        assert the(board(**overrides(f"{sign * level} V")), "kai-18000-quadrant-half-off", "RD_A").status == status


@pytest.mark.parametrize(("high", "off"), [("0 V ± 20 mV", True), ("0.25 V", True), ("2.001 V", False)])
def test_a_stopped_clock_may_be_written_as_two_levels_near_ground(high, off):
    pins = powered_down("B")
    del pins[clocks_of("B")]
    pins |= {"V(1,2)_B, H(1,2)_B(1,2)": "GND", "VH_B": {"low": "0 V ± 20 mV", "high": high}}
    found = findings(board(pins=pins))
    assert found == set() if off else ("clock-low-out-of-range", "VH_B") in found


def test_biases_at_0_v_under_running_clocks_fail():
    assert findings(board(pins={"RD_A, OG_A": "GND"})) == each("bias-out-of-range", ["RD_A", "OG_A"])


def test_one_running_clock_keeps_a_quadrant_under_its_limits():
    result = board(pins={"V(1,2,H)_A, H1_A(1,2), H2_A1, RESET_A, RD_A, OG_A": "GND"})
    assert {("clock-low-out-of-range", "V1_A"), ("bias-out-of-range", "RD_A")} <= having(result, "fail")


def test_a_quadrant_that_is_off_keeps_its_ratings_and_excuses_no_other():
    result = board(pins=powered_down("A") | {"RESET_A": {"dc": "GND", "overshoot": "6 V"}, "RD_B": "12 V"})
    assert findings(result) == {("voltage-beyond-absolute-maximum", "RESET_A"), ("bias-out-of-range", "RD_B")}


def test_stopped_clocks_are_standby_and_need_100_ms_of_clocking():
    def overrides(time):
        return {"pins": STOPPED, "timing": {"standby_flush": time}}

    probe(board, "timing-out-of-range", ["standby_flush"], "100", -1, "ms", overrides)


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"RESET_(A,B,C,D)": "VRH"},
        {"VOUT(1..40)": {"current": "0 mA"}},
        {"RESET_B, RD_B, OG_B, VDD(11..20)": "GND", "VOUT(11..20)": "open"},
    ],
)
def test_standby_raises_no_alarm(more):
    assert statuses(board(pins=STOPPED | more, timing={"standby_flush": "100 ms"})) == {"pass"}


def test_standby_keeps_the_limits_of_the_biases():
    result = board(pins=STOPPED | {"RD_A": "13 V", "OG_B": "GND", "RESET_C": "VN5"})
    assert {
        ("bias-out-of-range", "RD_A"),
        ("kai-18000-quadrant-half-off", "RD_B"),
        ("clock-low-out-of-range", "RESET_C"),
    } <= having(result, "fail")


@pytest.mark.parametrize(("limit", "sign"), [("-0.25", -1), ("0.25", 1)])
def test_the_clocks_rest_at_0_v_in_standby(limit, sign):
    def overrides(level):
        return {"mode": {"state": "standby"}, "pins": dict.fromkeys(STOPPED, level)}

    probe(board, "kai-18000-clock-on-in-standby", V1 + V2 + VH + H, limit, sign, "V", overrides, "warn")
    for level, status in ((2, "warn"), (2.001, "fail")):
        assert the(board(**overrides(f"{sign * level} V")), "kai-18000-clock-on-in-standby", "V1_A").status == status


def test_the_stated_state_holds_over_the_pins():
    running = board(mode={"state": "standby"})
    assert findings(running) == each("kai-18000-clock-on-in-standby", V1 + V2 + VH + H)
    stopped = board(mode={"state": "imaging"}, pins=STOPPED)
    assert having(stopped, "fail") == {
        *each("kai-18000-quadrant-half-off", RESET + RD + OG),
        ("kai-18000-nothing-read-out", "state"),
    }


@pytest.mark.parametrize(("overshoot", "status"), [("1 V", "pass"), ("1.001 V", "warn")])
def test_the_shutters_overshoot_is_checked_against_the_pulses_maximum(overshoot, status):
    # The pulse reaches 43 V, and its maximum is 44 V.
    result = varied("kai-18000", pins={"SUB": {"overshoot": overshoot}})
    assert the(result, "ringing-out-of-range", "SUB").status == status


@pytest.mark.parametrize(("rise", "status"), [("0.6715 us", "warn"), ("0.671 us", "fail")])
def test_an_edge_of_a_sixth_of_the_opposite_one_fails(rise, status):
    assert the(board(**on(["V1_A"], rise=rise)), "kai-18000-vertical-edges-unequal", "V1_A").status == status


@pytest.mark.parametrize(("level", "status"), [("0.35 V", "warn"), ("0.34 V", "fail"), ("0.34 V ± 0.02 V", "fail")])
def test_a_tolerance_does_not_excuse_unequal_levels(level, status):
    """H1's high level is 0.5 V ± 0.05 V."""
    result = varied("kai-18000", only="kai-18000-high-levels-differ", pins={"H2_A1": {"high": level}})
    assert the(result, "kai-18000-high-levels-differ", "H1_A1").status == status
