"""The multiplier's clocks, the floating gate's, and what they do while the shutter is pulsed."""

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import NS, US, Dump, burst, captured, findings, shown, write_table
from tests.waveform.signals import trapezoid

PARKED = {"h1": 1, "h2": 0, "s1": 1, "s2": 0}
SIGNALS = {
    "H1Sa, H1Bb": "h1", "H2Sa": "h2", "H1SEMa": "s1", "H2SEMa": "s2", "H2BEMa": "b2", "H2Xa": "x", "RG1a": "rg",
    "V1B": "v1", "V2B": "v2", "V3B": "v3", "V4B": "v4", "SUB": "sub",
}  # fmt: skip


def line(dump, cycles=1158, period=50 * NS, step=1200 * NS, parked=None, x=(4, 14), rg=(3, 16), b2=(8, 15), h2=1):
    dump.set(**PARKED | (parked or {})).wait(100 * NS)
    dump.hold(step, v1=0, v3=1).hold(step, v2=0, v4=1).hold(step, v1=1, v3=0).hold(step, v2=1, v4=0)
    pulses = [(name, delay * NS, width * NS) for name, (delay, width) in (("x", x), ("rg", rg), ("b2", b2))]
    burst(dump, cycles, period, {"h1": 0, "h2": h2, "s1": 0, "s2": 1}, PARKED, pulses)


def frame(path, signals=SIGNALS, third=3 * US, shutter=2500 * NS, multiplies=False, board=None, **fault):
    dump = Dump({"v1": 2}, v1=1, v2=1, v3=0, v4=0, b2=0, x=0, rg=0, sub=0, **PARKED).wait(US)
    dump.hold(third, v1=2).hold(2 * US, v1=1)
    line(dump, **fault)
    dump.wait(US).set(sub=1).set(shutter, sub=0)
    if multiplies:
        dump.set(US, s1=0, s2=1).set(US + 25 * NS, s1=1, s2=0)
    dump.wait(shutter + US)
    line(dump, cycles=20)
    return captured("kae-04471", {"file": dump.write(path / "run.vcd"), "signals": signals}, **(board or {}))


def routed(path, middle=None, phases=4, third="v1"):
    """Three lines. `middle` has the signals that are high, in place of the usual ones, in one pixel of the second."""
    usual, quiet = ("h2", "x", "s2", "sw3"), dict.fromkeys(("h2", "x", "s2", "sw2", "sw3"), 0)
    dump = Dump({"v1": 2}, v1=1, bit=1, v2=1, v3=1, v4=1, **quiet).wait(US)
    dump.hold(2 * US, v2=0).hold(3 * US, v1=2).hold(2 * US, v1=1).hold(2 * US, v2=1)
    for number in range(3):
        for level in (0, 1):
            for name in ("v1", "v2", "v3", "v4")[: phases if number == 1 else 4]:
                dump.hold(1200 * NS, **{name: level}, **({"bit": level} if name == "v1" else {}))
        for count, high in ((100, usual), (1, middle if middle and number == 1 else usual), (1057, usual)):
            burst(dump, count, 50 * NS, dict.fromkeys(high, 1), quiet)
        dump.wait(100 * NS)
    signals = {"H2Sa": "h2", "H2Xa": "x", "H2SEMa": "s2", "H2SW2a": "sw2", "H2SW3a": "sw3"}
    signals |= {"V1B": third, "V2B": "v2", "V3B": "v3", "V4B": "v4"}
    result = captured("kae-04471", {"file": dump.write(path / "run.vcd"), "signals": signals})
    return {(rule.removeprefix("kae-04471-"), pin) for rule, pin in findings(result) if rule != "differs-from-plan"}


@pytest.mark.parametrize(
    ("middle", "expected"),
    [
        (("h2", "x", "s2", "sw2"), set()),
        (("h2", "x", "s2", "sw2", "sw3"), {("both-switches-open", "H2SW2a")}),
        (("h2", "x", "s2"), {("output-gate-misses-pixels", "H2SW2a")}),
        (("h2", "x", "sw3"), {("output-gate-misses-pixels", "H2SEMa")}),
        (("h2", "s2", "sw3"), {("output-gate-misses-pixels", "H2Xa")}),
    ],
)
def test_each_pixel_takes_one_way_to_an_output(tmp_path, middle, expected):
    assert routed(tmp_path, middle) == expected


def test_a_row_transfer_needs_all_four_phases(tmp_path):
    assert routed(tmp_path, phases=3) == {("vertical-pulse-missing", "V4B")}


def test_a_third_level_that_is_not_mapped_is_no_long_step(tmp_path):
    assert routed(tmp_path, third="bit") == set()


def test_a_legal_frame(tmp_path):
    result = frame(tmp_path)
    assert findings(result) == set()
    assert shown(result) >= {"pixel_clock", "clocks_per_line", "T_SUB", "T_3", "H2X_width", "RG1_width"}


@pytest.mark.parametrize(
    ("fault", "rule", "about"),
    [
        ({"cycles": 1157}, "timing-out-of-range", "clocks_per_line"),
        ({"period": 48 * NS}, "timing-out-of-range", "pixel_clock"),
        ({"third": 5100 * NS}, "timing-out-of-range", "T_3"),
        ({"shutter": 1900 * NS}, "timing-out-of-range", "T_SUB"),
        ({"x": (4, 11)}, "timing-out-of-range", "H2X_width"),
        ({"rg": (4, 13)}, "timing-out-of-range", "RG1_width"),
        ({"multiplies": True}, "kae-04471-clock-moves-in-shutter", "H1SEMa"),
        ({"parked": {"s1": 0}}, "kae-04471-horizontal-not-parked", "H1SEMa"),
        ({"h2": 0}, "kae-04471-horizontal-phases-wrong", "H1Sa, H2Sa"),
        ({"step": 500 * NS}, "kae-04471-vertical-pulse-short", "V2B"),
        ({"step": 1100 * NS}, "kae-04471-vertical-step-out-of-range", "V1B"),
        ({"step": 6 * US}, "kae-04471-vertical-step-out-of-range", "V1B"),
        ({"x": (-1, 14)}, "kae-04471-exit-gate-too-early", "H1Sa"),
        ({"rg": (8, 16)}, "kae-04471-floating-gate-not-reset", "RG1a"),
        ({"b2": (8, 20)}, "kae-04471-multiplier-edges-out-of-order", "H2SEMa"),
    ],
)
def test_faults(tmp_path, fault, rule, about):
    assert (rule, about) in findings(frame(tmp_path, **fault))


@pytest.mark.parametrize(
    ("signals", "multiplies", "status"),
    [(SIGNALS, False, "pass"), (SIGNALS, True, "fail"), ({"H1Sa": "h1", "SUB": "sub"}, False, "unchecked")],
)
def test_a_capture_settles_whether_the_clocks_stop_only_if_it_shows_them(tmp_path, signals, multiplies, status):
    result = frame(
        tmp_path, signals, multiplies=multiplies, board={"timing": {"clocks_stop_for_shutter": None}, "whole": True}
    )
    assert the(result, "kae-04471-clocked-during-shutter").status == status


@pytest.mark.parametrize(("switch", "resets", "expected"), [("low", 1, set()), ("h2", 0, {"H2SW3a", "RG1a"})])
def test_the_bypass_keeps_the_switch_shut_and_resets_once_a_line(tmp_path, switch, resets, expected):
    dump = Dump(h2=0, low=0, rg=1, v2=1).wait(US)
    for cycles in (1158, 1158, 20):
        dump.hold(2400 * NS, v2=0, rg=1 - resets).hold(US, v2=1, rg=1)
        burst(dump, cycles, 50 * NS, {"h2": 1}, {"h2": 0})
    signals = {"H2Sa": "h2", "H2SW3a": switch, "RG1a": "rg", "V2B": "v2"}
    capture = {"file": dump.write(tmp_path / "run.vcd"), "signals": signals}
    assert {pin for _, pin in findings(captured("kae-04471", capture, mode={"readout": "normal-gain"}))} == expected


@pytest.mark.parametrize(("signal", "status"), [("high", "pass"), ("clock", "fail"), ("low", "fail")])
def test_an_unused_register_stays_high(tmp_path, signal, status):
    dump = Dump(high=0, low=0, clock=0).wait(100 * NS).set(high=1)
    burst(dump, 10, 50 * NS, {"clock": 1}, {"clock": 0})
    capture = {"file": dump.write(tmp_path / "run.vcd"), "signals": {"H1Sc": signal}}
    result = captured("kae-04471", capture, mode={"outputs": "dual-left-right"})
    assert the(result, "kae-04471-unused-register-clocked").status == status


@pytest.mark.parametrize(
    ("falling", "rising", "rule", "legal"),
    [
        (("H1Sa", 3.35, 0), ("H2Xa", 6.6), "exit-gate-too-early", 4),
        (("H2SEMa", 0, 12.4), ("H2BEMa", 5), "multiplier-edges-out-of-order", 4),
    ],
)
def test_one_edge_waits_until_another_is_over(tmp_path, falling, rising, rule, legal):
    times = np.arange(2000) * 0.1e-9
    for lag, status in ((legal, "pass"), (2, "fail")):
        first = trapezoid(times, *falling[1:], period=50e-9, ramp=4e-9)
        second = np.interp((times - (5 + lag) * 1e-9) % 50e-9, [0, 4e-9, 14e-9, 18e-9], [0, rising[1], rising[1], 0])
        file = write_table(tmp_path / "scope.csv", times, A=first, B=second)
        result = captured("kae-04471", {"file": file, "signals": {falling[0]: "A", rising[0]: "B"}})
        assert the(result, f"kae-04471-{rule}", falling[0]).status == status


@pytest.mark.parametrize(("cycles", "status"), [(10, "fail"), (0, "unchecked")])
@pytest.mark.parametrize(("first", "last"), [(1, 1), (1, 0), (0, 1)])
def test_a_shutter_pulse_that_the_capture_cuts_can_fail_but_not_pass(tmp_path, first, last, cycles, status):
    dump = Dump(sub=first, s1=0).wait(US).hold(US, sub=1).hold(US, s1=1)
    burst(dump, cycles, 50 * NS, {"s1": 0}, {"s1": 1})
    dump.wait(US).hold(US, sub=last)
    result = captured(
        "kae-04471", {"file": dump.write(tmp_path / "run.vcd"), "signals": {"SUB": "sub", "H1SEMa": "s1"}}
    )
    assert the(result, "kae-04471-clock-moves-in-shutter").status == status


@pytest.mark.parametrize(("start", "margin"), [(-1, -990e-6), (200e-6, -790e-6), (950e-6, None)])
def test_a_substrate_that_stays_at_the_shutter_level_fails(tmp_path, start, margin):
    times = np.arange(5001) * 200e-9
    file = write_table(tmp_path / "scope.csv", times, A=np.where(times > start, 33.5, 8))
    check = the(captured("kae-04471", {"file": file, "signals": {"SUB": "A"}}), "waveform-timing-out-of-range", "T_SUB")
    assert check.status == ("fail" if margin else "unchecked")
    assert not margin or check.margin.value == pytest.approx(margin, abs=200e-9)
