"""The KAE-04471's prose: its power sequence, its multiplier, and the states in which parts of it are off."""

import pytest

from tests.harness import EXAMPLES, checker, having
from tests.sensors.boards import the
from tests.sensors.kae_04471 import (
    BEM,
    OUT,
    RESET,
    SEM,
    VDD23,
    VERTICAL,
    board,
    entries,
    on,
    probe_rule,
    quad,
    statuses,
)
from tests.sensors.limits import sides

AMPLIFIER_1 = quad("VDD1 VSS1")
POWERED_DOWN = entries(AMPLIFIER_1, "GND") | entries(VDD23, "VP5")
TOP = quad("H1 H2 H1S H2S H1B H2B H2L H2SW2 H2SW3 H2X", "cd")
INTEGRATE, RESTART = {"long_integration": "integrate"}, {"long_integration": "restart"}
BYPASS, LEFT_RIGHT = {"readout": "normal-gain"}, {"outputs": "dual-left-right"}
SWITCH_SHUT = entries(quad("H2SW3"), "GND")
SHARED_LEVEL = "kae-04471-multiplier-level-shared"
UNEXPLAINED = ("kae-04471-amplifiers-down-unexplained", "warn")


def findings(result):
    return {(check.rule, check.status) for check in result.checks if check.status != "pass"}


def left_right(pins):
    return board(mode=LEFT_RIGHT, timing={"lines_per_frame": 2144}, pins=entries(TOP, "VP3") | pins)


def test_every_state_of_the_example_is_clean():
    results = checker().check(str(EXAMPLES / "kae-04471-states.yaml"))
    assert [findings(result) for result in results] == [set()] * 5
    rates = {result.scenario: result.figures["frame_rate"].nominal for result in results}
    assert rates["bypass"] == pytest.approx(1 / (1072 * (1158 / 40e6 + 9.6e-6) + 5.5e-6))
    assert rates["long-read"] == pytest.approx(1 / (120 + 1072 * 67.5e-6 + 5.5e-6))


@pytest.mark.parametrize(
    ("esd", "start", "status", "margin"),
    [
        # SUB takes 10 ms to reach 8 V, so it passes 4 V at 5 ms.
        (2, "10 ms", "pass", 0),
        (2, "9.999 ms", "warn", -1e-6),
        (2, "5 ms", "warn", -5e-3),
        (2, "4.999 ms", "fail", -1e-6),
        (12, "12 ms", "pass", 0),
        (12, "11.999 ms", "fail", -1e-6),
    ],
)
def test_substrate_and_esd_come_first(esd, start, status, margin):
    up = {
        "VSUB": {"start": 0, "ramp": "10 ms"},
        "VESD": {"start": 0, "ramp": f"{esd} ms"},
        "VP15": {"start": start, "ramp": "1 ms"},
    }
    result = board(rails={"VSUB": "8 V"}, power={"up": up})
    for pin in [*VDD23, "VDD15ac", "VDD15bd"]:
        check = the(result, "power-up-out-of-order", pin)
        assert (check.status, check.margin.value) == (status, pytest.approx(margin))


def test_no_pin_is_below_esd_while_rails_ramp():
    early = {"start": 0, "ramp": "0.1 ms"}
    result = board(power={"up": {"VN8": early}, "down": {"VESD": early}})
    for rule in ("power-up-level-wrong", "power-down-level-wrong"):
        assert statuses(result, rule, VERTICAL + quad("VSS1")) == {"fail"}


def test_one_rail_may_feed_esd_and_the_negative_levels():
    result = board(pins={"ESD": "VN8"})
    assert statuses(result, "kae-04471-pin-below-esd", VERTICAL + quad("VSS1")) == {"pass"}


def test_a_vertical_low_level_may_ramp_with_esd_and_a_bias_may_not():
    up = {"VSUB": {"start": 0, "ramp": "1 ms"}, "VESD": {"after": "VSUB", "ramp": "2 ms"}}
    pins = {", ".join(VERTICAL): {"low": "VESD"}, "VSS1(a,b,c,d)": "VESD"}
    result = board(rails={"VESD": "-7.9 V ± 1%"}, power={"up": up}, pins=pins)
    assert statuses(result, "power-up-out-of-order", VERTICAL) == {"warn"}
    assert statuses(result, "power-up-out-of-order", quad("VSS1")) == {"fail"}


def test_a_vertical_low_level_on_a_rail_of_its_own_waits_for_esd():
    result = board(power={"up": {"VN8": {"start": "1.5 ms", "ramp": "20 ms"}}})
    assert statuses(result, "power-up-out-of-order", VERTICAL) == {"fail"}


@pytest.mark.parametrize(("level", "status"), [("18.9 V", "pass"), ("18.91 V", "warn")])
def test_a_voltage_on_id_is_held_to_its_current(level, status):
    # 0.3 mA through the least resistance, 63 kΩ.
    assert the(board(pins={"ID": level}), "output-current-out-of-range", "ID").status == status


def test_a_colder_sensor_may_raise_its_vertical_low_level():
    result = board(environment={"temperature": "-25 °C .. -10.1 °C"}, **on(VERTICAL, {"low": "VN8 * 0.8"}))
    assert findings(result) == set()


@pytest.mark.parametrize(
    ("entry", "status"),
    [("open", "pass"), ({"buffered": False}, "warn"), ({"dc": "VP9"}, "warn"), ({"buffered": None}, "unchecked")],
)
def test_the_reference_is_buffered(entry, status):
    assert the(board(pins={"VSUBREF": entry}), "kae-04471-reference-loaded").status == status


@pytest.mark.parametrize(("ohms", "status"), [(75, "pass"), (75.001, "warn")])
def test_reset_damping(ohms, status):
    result = board(**on(RESET, {"driver": {"resistance": f"{ohms} ohm"}}))
    assert statuses(result, "kae-04471-reset-overdamped", RESET) == {status}


@pytest.mark.parametrize(("stopped", "status"), [(True, "pass"), (False, "fail"), (None, "unchecked")])
def test_clocks_stop_for_the_shutter(stopped, status):
    result = board(timing={"clocks_stop_for_shutter": stopped})
    assert the(result, "kae-04471-clocked-during-shutter", "clocks_stop_for_shutter").status == status


def test_without_a_shutter_nothing_is_asked_of_it():
    timing = {"clocks_stop_for_shutter": False, "T_SUB": None, "exposure": "72.4 ms"}
    result = board(pins={"SUB": {"pulse": "none"}}, timing=timing)
    assert findings(result) == set()


@pytest.mark.parametrize(("width", "status"), [("37.5 ns", "pass"), ("37.501 ns", "warn"), (None, "unchecked")])
def test_pulses_leave_a_quarter_of_the_pixel(width, status):
    result = board(timing={"H2X_width": width, "RG1_width": width})
    assert statuses(result, "kae-04471-pulse-longer-than-pixel", ["H2X_width", "RG1_width"]) == {status}


@pytest.mark.parametrize(
    ("rule", "threshold", "status", "margin"),
    [
        ("near-full", 750, "pass", 0),
        ("near-full", 751, "warn", -20),
        ("near-full", None, "unchecked", None),
        ("overfilled", 1000, "pass", 0),
        ("overfilled", 1001, "fail", -20),
        ("overfilled", None, "unchecked", None),
    ],
)
def test_charge_after_a_gain_of_twenty(rule, threshold, status, margin):
    check = the(board(mode={"switch_threshold": threshold}), f"kae-04471-multiplier-{rule}")
    assert (check.status, check.margin and check.margin.value) == (status, margin)


@pytest.mark.parametrize(
    ("outputs", "failing"), [("quad", "abcd"), ("dual-left-right", "ab"), ("dual-top-bottom", "ac"), ("single", "")]
)
def test_multipliers_in_use_have_their_own_levels(outputs, failing):
    result = board(mode={"outputs": outputs}, **on(SEM, {"high": "VEMa"}))
    assert {pin for rule, pin in having(result, "fail") if rule == SHARED_LEVEL} == set(quad("H1SEM H2SEM", failing))


@pytest.mark.parametrize(
    ("rails", "status"),
    [({"VEMb": "12 V", "VEMd": "12 V"}, "pass"), ({"VEMd": "VEMb"}, "fail"), ({"VEMd": None}, "unchecked")],
)
def test_equal_levels_are_not_one_level(rails, status):
    assert statuses(board(rails=rails), SHARED_LEVEL, quad("H1SEM H2SEM", "bd")) == {status}


def test_a_level_is_not_shared_across_phases_either():
    result = board(only=SHARED_LEVEL, pins={"H2SEMa": {"high": "VEMb"}, "H2SEMb": {"high": "VEMa"}})
    assert {pin for _, pin in having(result, "fail")} == set(quad("H1SEM H2SEM", "ab"))


def test_one_exact_rail_is_one_level():
    result = board(rails={"VEMa": "12 V"}, **on(SEM, {"high": "VEMa"}))
    assert statuses(result, SHARED_LEVEL, SEM) == {"fail"}


@pytest.mark.parametrize(
    ("offset", "status"), [("+ 0.1 V", "pass"), ("+ 0.101 V", "warn"), ("- 0.101 V", "warn"), (None, "unchecked")]
)
def test_the_two_phases_are_equal(offset, status):
    result = board(pins={f"H2SEM{q}": {"high": offset and f"VEM{q} {offset}"} for q in "abcd"})
    for q in "abcd":
        assert the(result, "kae-04471-multiplier-phases-unequal", f"H1SEM{q}", f"H2SEM{q}").status == status


def test_the_bypass_asks_nothing_of_the_multiplier():
    result = board(
        mode=BYPASS | {"em_gain": None, "switch_threshold": None},
        timing={"pixel_clock": "40 MHz", "H2X_width": None, "RG1_width": None},
        pins=entries(SEM, {"high": "VEMa"}) | SWITCH_SHUT,
    )
    assert findings(result) == set()


@pytest.mark.parametrize(("level", "status"), [("0.2 V", "pass"), ("0.201 V", "fail"), ("VP3", "fail")])
def test_in_bypass_the_multipliers_switch_rests_at_ground(level, status):
    result = board(mode=BYPASS, **on(quad("H2SW3"), level))
    assert statuses(result, "kae-04471-bypass-switch-open", quad("H2SW3")) == {status}


def test_in_bypass_the_other_gates_still_run():
    pins = quad("RG23 H2X H2SW2")
    assert statuses(board(mode=BYPASS, **on(pins, "VP3")), "clock-swing-out-of-range", pins) == {"fail"}


@pytest.mark.parametrize(("level", "also"), [("VP3", set()), ("VP9", {("clock-swing-out-of-range", "fail")})])
def test_in_bypass_rg1_should_go_low_once_a_line(level, also):
    result = board(mode=BYPASS, pins=entries(quad("RG1"), level) | SWITCH_SHUT)
    assert findings(result) == {("kae-04471-bypass-reset-never-low", "warn")} | also


@pytest.mark.parametrize(("entry", "status"), [({}, "pass"), ({"dc": "VP3"}, "fail"), ({"high": None}, "unchecked")])
def test_h1_and_h2_run_where_pixels_are_read(entry, status):
    rule, pins = "kae-04471-register-stopped", quad("H1 H2")
    assert statuses(board(only=rule, **on(pins, entry)), rule, pins) == {status}


@pytest.mark.parametrize(("phases", "status"), [(("H1", "H2"), "pass"), (("H2", "H1"), "fail")])
def test_a_phase_given_to_the_other_gates_is_checked(phases, status):
    first, second = quad("H1SEM H1BEM"), quad("H2SEM H2BEM H2L H2X H2SW2 H2SW3")
    pins = entries(first, {"phase": phases[0]}) | entries(second, {"phase": phases[1]})
    assert statuses(board(only="clock-phase-wrong", pins=pins), "clock-phase-wrong", first + second) == {status}


def test_in_bypass_only_the_floating_gate_keeps_its_amplifier():
    result = board(mode=BYPASS, pins=entries(AMPLIFIER_1, "GND") | entries(quad("VDD3"), "VP5") | SWITCH_SHUT)
    assert findings(result) == {("kae-04471-floating-gate-unpowered", "warn")}


def test_nothing_in_use_may_be_off():
    result = board(pins=POWERED_DOWN | entries(SEM + BEM + quad("H2SW3"), "GND") | entries(OUT, "open"))
    assert statuses(result, "bias-out-of-range", AMPLIFIER_1 + VDD23) == {"fail"}
    assert statuses(result, "clock-swing-out-of-range", SEM + BEM + quad("H2SW3")) == {"fail"}
    assert statuses(result, "output-current-out-of-range", OUT) == {"fail"}


@pytest.mark.parametrize(
    ("outputs", "reversed_pins", "status"),
    [("single", quad("H1B H2B", "b"), "fail"), ("dual-top-bottom", quad("H1B H2B", "bd"), "fail")],
)
def test_whole_lines_need_one_half_reversed(outputs, reversed_pins, status):
    def wrong(**overrides):
        checks = board(mode={"outputs": outputs}, **overrides).checks
        return {(*check.about, check.status) for check in checks if check.rule == "clock-phase-wrong"} - {
            (*check.about, "pass") for check in checks
        }

    assert wrong() == {(pin, status) for pin in reversed_pins}
    assert wrong(pins={pin: {"phase": "H2" if pin[1] == "1" else "H1"} for pin in reversed_pins}) == set()


def test_top_and_bottom_towards_the_other_outputs_only_warns():
    pins = entries(quad("H1B", "ac"), {"phase": "H2"}) | entries(quad("H2B", "ac"), {"phase": "H1"})
    result = board(mode={"outputs": "dual-top-bottom"}, pins=pins)
    assert statuses(result, "clock-phase-wrong", quad("H1B H2B")) == {"warn"}


def test_quad_wiring():
    first, second = quad("H1 H1S H1B"), quad("H2 H2S H2B")
    result = board(pins=entries(first, {"phase": "H2"}) | entries(second, {"phase": "H1"}))
    assert statuses(result, "clock-phase-wrong", first + second) == {"fail"}


@pytest.mark.parametrize(
    ("pins", "limit", "sign", "unit"), sides([(TOP[:-2], "3.1", "3.6", "V"), (TOP[-2:], "3.1", "7", "V")])
)
def test_an_unused_register_is_held_high(pins, limit, sign, unit):
    def held(value):
        return {"mode": LEFT_RIGHT, **on(pins, {"low": value, "high": value})}

    probe_rule("kae-04471-unused-register-not-high", pins, limit, sign, unit, held)


@pytest.mark.parametrize("outputs", ["single", "dual-left-right"])
def test_an_unused_register_is_not_clocked(outputs):
    assert statuses(board(mode={"outputs": outputs}), "kae-04471-unused-register-not-high", TOP) == {"fail"}


def test_unused_quadrants_may_be_wholly_off():
    pins = (
        entries(quad("VOUT1 VOUT2 VOUT3", "cd"), "open")
        | entries(quad("VDD1 VSS1 H1SEM H2SEM", "cd"), "GND")
        | entries(quad("VDD2 VDD3", "cd"), "VP5")
        | entries(quad("RG1 RG23 H1BEM H2BEM", "cd"), "VP3")
    )
    assert findings(left_right(pins)) == set()


@pytest.mark.parametrize(
    ("pins", "rule"),
    [
        ({"VOUT2c": {"current": "0.1 mA .. 5 mA"}}, None),
        ({"VOUT2c": {"current": "5.001 mA"}}, "output-current-out-of-range"),
        ({"VOUT2c": "GND"}, "output-driven"),
        ({"VOUT2b": "open"}, "output-current-out-of-range"),
        ({"VDD2c": "GND"}, "kae-04471-amplifier-supply-grounded"),
        ({"VDD2c": "VP15 + 1 V"}, "bias-out-of-range"),
        ({"VDD1c": "GND"}, "kae-04471-amplifier-half-off"),
        ({"VSS1d": "GND"}, "kae-04471-amplifier-half-off"),
        ({"H1SEMc": "open"}, "required-pin-open"),
    ],
)
def test_an_unused_output_still_has_limits(pins, rule):
    # At least 8 V behind 140 Ω is 57 mA, where the rating is 15 mA.
    shorted = (
        {("tied-output-over-rating", "fail"), ("tied-output-near-rating", "warn")} if rule == "output-driven" else set()
    )
    assert findings(left_right(pins)) == ({(rule, "fail")} if rule else set()) | shorted


@pytest.mark.parametrize(("exposure", "status"), [("29.999 s", "pass"), ("30 s", "warn"), (None, "unchecked")])
def test_amplifiers_glow_from_thirty_seconds(exposure, status):
    assert the(board(timing={"exposure": exposure}), "kae-04471-amplifiers-glow", "exposure").status == status


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        ({"timing": {"exposure": "30 s"}}, set()),
        ({"mode": INTEGRATE}, set()),
        ({"timing": {"exposure": "29.999 s"}}, {UNEXPLAINED}),
        ({"timing": {"exposure": "1 s .. 60 s"}}, {UNEXPLAINED}),
        ({"timing": {"exposure": "0.999 s"}}, {UNEXPLAINED, ("bias-out-of-range", "fail")}),
        ({"timing": {"exposure": "30 s"}, "mode": {"long_integration": "read"}}, {("bias-out-of-range", "fail")}),
    ],
)
def test_amplifiers_are_down_only_to_integrate(overrides, expected):
    assert findings(board(pins=POWERED_DOWN, **overrides)) == expected


def test_one_low_supply_is_no_long_integration():
    result = board(timing={"exposure": "60 s"}, pins={"VDD3b": "VP5"})
    assert having(result, "fail") == {("bias-out-of-range", "VDD3b")}


@pytest.mark.parametrize(
    ("pins", "limit", "sign", "unit"), sides([(AMPLIFIER_1, "-0.5", "0.5", "V"), (VDD23, "4.5", "5.5", "V")])
)
def test_powered_down_levels(pins, limit, sign, unit):
    def integrating(value):
        return {"mode": INTEGRATE, **on(pins, {"dc": value})}

    probe_rule("kae-04471-amplifier-off-level-wrong", pins, limit, sign, unit, integrating, past="warn")


@pytest.mark.parametrize(("level", "status"), [("GND", "fail"), ("2.499 V", "fail"), ("2.5 V", "pass")])
def test_vdd2_and_vdd3_are_never_grounded(level, status):
    result = board(mode=INTEGRATE, pins=POWERED_DOWN | entries(VDD23, level))
    assert statuses(result, "kae-04471-amplifier-supply-grounded", VDD23) == {status}


@pytest.mark.parametrize(
    ("swing", "status"),
    [("6.499 V", "fail"), ("6.5 V", "pass"), ("7.5 V", "pass"), ("7.501 V", "fail"), ("8 V", "pass")],
)
def test_the_multiplier_may_restart_before_the_integration_ends(swing, status):
    rule = "clock-swing-out-of-range"
    assert statuses(board(only=rule, mode=INTEGRATE, **on(SEM, {"high": swing})), rule, SEM) == {status}


def test_vdd15_stays_up():
    result = board(mode=INTEGRATE, pins=POWERED_DOWN | {"VDD15ac, VDD15bd": "VP5"})
    assert having(result, "fail") == {("bias-out-of-range", "VDD15ac"), ("bias-out-of-range", "VDD15bd")}


@pytest.mark.parametrize(("step", "status"), [(0, "pass"), (0.001, "fail")])
@pytest.mark.parametrize("sign", [-1, 1])
def test_stopped_clocks_stay_within_their_levels(sign, step, status):
    # From the lowest low level, to the highest low level plus the largest amplitude.
    ranges = [
        (quad("H1 H2 H1S H2S H1B H2B H2L H2SW2 H2SW3"), -0.2, 3.8),
        (quad("H2X"), -0.2, 7.2),
        (BEM, -0.2, 5.6),
        (SEM, -0.3, 18.3),
        (VERTICAL, -8, 0.2),
    ]
    levels = {", ".join(pins): f"{ends[sign > 0] + sign * step:.3f} V" for pins, *ends in ranges}
    result = board(mode=INTEGRATE, pins=POWERED_DOWN | levels)
    stopped = [pin for pins, *_ in ranges for pin in pins]
    assert statuses(result, "kae-04471-stopped-clock-off-level", stopped) == {status}


@pytest.mark.parametrize(
    ("rule", "past", "limit", "sign", "unit"),
    sides(
        [
            ("kae-04471-restart-level-wrong", "warn", "6.5", "7.5", "V"),
            ("clock-swing-out-of-range", "fail", None, "18", "V"),
        ]
    ),
)
def test_restart(rule, past, limit, sign, unit):
    probe_rule(rule, SEM, limit, sign, unit, lambda value: {"mode": RESTART, **on(SEM, {"high": value})}, past)
