"""Oscilloscope captures of the KAI-0340's clocks and biases."""

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import captured, findings, write_table
from tests.waveform.signals import NS, trapezoid

TIMES = np.arange(3000) * 0.1 * NS
RAMP = 3.6 * NS  # 2.9 ns from 10 % to 90 %, as the example's drivers give


def scope(values, noise=0.02, seed=1, step=10 / 256):
    """With an 8-bit converter's steps."""
    return np.round((values + np.random.default_rng(seed).normal(0, noise, len(values))) / step) * step


def clock(times=TIMES, **shape):
    return trapezoid(times, **{"ramp": RAMP} | shape)


def ring(times, at, volts, period=2 * NS):
    since = np.maximum(times - at, 0)
    return volts * np.exp(0.25 - since / period) * np.sin(2 * np.pi * since / period)


@pytest.fixture
def run(tmp_path):
    def check(times=TIMES, overrides=None, capture=None, example="kai-0340", **pins):
        file = write_table(tmp_path / "scope.csv", times, **{f"CH{n}": each for n, each in enumerate(pins.values(), 1)})
        signals = {pin: f"CH{number}" for number, pin in enumerate(pins, 1)}
        return captured(example, {"file": file, "signals": signals, **(capture or {})}, **(overrides or {}))

    return check


@pytest.mark.parametrize(("noise", "seed"), [(0, 0), (0.02, 1), (0.05, 2), (0.1, 3), (0.15, 4)])
def test_noise_makes_no_edge_and_no_alarm(run, noise, seed):
    result = run(H1S=scope(clock(), noise, seed), overrides={"whole": True})
    assert findings(result) == set()
    assert the(result, "waveform-clock-low-out-of-range").margin.value == pytest.approx(0.5, abs=0.06)
    assert the(result, "waveform-clock-swing-out-of-range").detail.low == pytest.approx(5, abs=0.1)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("shape", "rule", "margin"),
    [
        ({"low": -5.5}, "clock-low", 0),
        ({"low": -5.6}, "clock-low", -0.1),
        ({"high": 0.7}, "clock-high", -0.2),
        ({"low": -4.6, "high": -0.3}, "clock-swing", -0.2),
    ],
)
def test_levels_on_and_past_their_limits(run, shape, rule, margin):
    result = run(H1S=clock(**shape))
    assert findings(result, "fail") == ({(f"{rule}-out-of-range", "H1S")} if margin else set())
    assert the(result, f"waveform-{rule}-out-of-range").margin.value == pytest.approx(margin, abs=1e-6)


def test_one_sagging_pulse_among_many_is_found(run):
    values = clock()
    fifth = (TIMES > 105 * NS) & (TIMES < 122 * NS)
    values[fifth] = np.minimum(values[fifth], -0.8)
    check = the(run(H1S=scope(values)), "waveform-clock-high-out-of-range")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-0.3, abs=0.03))
    assert 105 * NS < check.instant.time < 118 * NS
    assert "1 of 12 breaks the limit" in check.message


def test_one_ring_below_the_protection_bias_fails_at_its_time(run):
    check = the(run(H1S=scope(clock() + ring(TIMES, 146.2 * NS, -4.6))), "waveform-peak-out-of-range")
    # ESD may be at -8.91 V.
    assert (check.status, check.absolute) == ("fail", True)
    assert check.margin.value == pytest.approx(-0.69, abs=0.12)
    assert check.instant.time == pytest.approx(146.7 * NS, abs=0.3 * NS)


def test_ringing_on_every_edge_is_not_a_level_or_an_edge(run):
    rings = sum(ring(TIMES, (8.6 + 12.5 * n) * NS, 1.2 * (-1) ** n) for n in range(23))
    assert findings(run(H1S=scope(clock() + rings))) == set()


def test_a_fast_clock_fails_and_slow_edges_differ_from_the_plan(run):
    result = run(H1S=scope(clock(period=22 * NS, ramp=6 * NS)))
    assert the(result, "waveform-timing-out-of-range").margin.value == pytest.approx(-3 * NS, abs=0.1 * NS)
    assert "time measures 4." in the(result, "waveform-differs-from-plan", "H1S").message


def test_an_edge_that_the_capture_lacks_is_not_taken_from_the_plan(run):
    # One rise of 40 ns from 10 % to 90 %, and no fall; the plan's edges take 900 ns.
    times = np.arange(1500) * NS
    slow = {"pins": {"FD": {"rise": "900 ns", "fall": "900 ns"}}}
    result = run(times, slow, FD=np.interp(times / NS, [700, 750], [-9, 5]))
    times_found = [
        check.detail.high for check in result.checks if check.rule == "waveform-rise-time-out-of-range" and check.detail
    ]
    assert times_found
    assert times_found == pytest.approx([40 * NS] * len(times_found), rel=0.05)


def test_too_low_a_sample_rate_leaves_edges_and_peaks_unchecked(run):
    times = np.arange(1000) * 3.1 * NS
    result = run(times, H1S=scope(clock(times)))
    assert findings(result) == set()
    for rule in ("rise-time", "peak"):
        check = the(result, f"waveform-{rule}-out-of-range")
        assert (check.status, "sample rate is too low" in check.message) == ("unchecked", True)
    assert the(result, "waveform-clock-low-out-of-range").status == "pass"


def test_a_probe_factor_scales_the_volts(run):
    assert findings(run(H1S=clock() / 10, capture={"probe": "10x"})) == set()
    assert ("clock-low-out-of-range", "H1S") in findings(run(H1S=clock() / 10), "fail")


def test_a_dead_clock_passes_no_swing(run):
    result = run(H1S=scope(np.full(len(TIMES), -5.0)))
    assert findings(result, "pass") & {("clock-swing-out-of-range", "H1S"), ("clock-high-out-of-range", "H1S")} == set()


def test_a_short_reset_pulse_keeps_its_levels(run):
    corners = np.array([0, 1.2, 3.125, 4.325, 25]) * NS
    result = run(RL=scope(np.interp((TIMES - 5 * NS) % (25 * NS), corners, [-3, 2, 2, -3, -3])))
    assert findings(result) == set()
    assert the(result, "waveform-timing-out-of-range", "T_R").detail.low == pytest.approx(3.125 * NS, rel=0.02)


def test_a_three_level_clock(run):
    times = np.arange(6000) * 8 * NS
    corners = np.array([1, 1.06, 16, 16.06, 16.3, 16.36, 21.3, 21.36, 36.3, 36.36, 36.5, 36.56]) * 1e-6
    for third, failing in ((10, set()), (11, {("clock-high-out-of-range", "V2")})):
        values = np.interp(times, corners, [-9, 0, 0, third, third, 0, 0, -9, -9, 0, 0, -9])
        result = run(times, V2=scope(values, 0.04, step=25 / 256))
        assert findings(result, "fail") == failing
        assert the(result, "waveform-timing-out-of-range", "T_V3rd").detail.low == pytest.approx(300 * NS, rel=0.01)


@pytest.mark.parametrize(("lead", "height"), [(12, 60), (-12, 40)])
def test_the_vertical_overlap_is_the_height_of_the_crossing(run, lead, height):
    times = np.arange(2000) * NS
    v1 = np.interp(times / NS, [500, 560, 700, 760], [0, -9, -9, 0])
    v2 = np.interp(times / NS, np.array([500 - lead, 560 - lead, 700 + lead, 760 + lead]), [-9, 0, 0, -9])
    check = the(run(times, V1=v1, V2=v2), "waveform-timing-out-of-range", "T_OV")
    assert check.margin.value == pytest.approx(height - 50, abs=0.5)
    assert check.status == ("pass" if height > 50 else "warn")


def test_a_shutter_pulse(run):
    times = np.arange(2500) * 2 * NS
    values = np.interp(times / NS, [1000, 1100, 2500, 2600], [10.5, 43, 43, 10.5])
    result = run(times, SUB=scope(values, 0.1, step=0.2))
    assert findings(result, "fail") == {("shutter-level-out-of-range", "SUB")}
    assert the(result, "waveform-timing-out-of-range", "T_S").margin.value == pytest.approx(500 * NS, rel=0.02)


def test_ripple_on_a_bias_counts_and_noise_does_not(run):
    flat, ripple = np.full(len(TIMES), 15.0), 0.4 * np.sin(TIMES / (10 * NS))
    assert findings(run(VDDL=scope(flat, 0.1))) == set()
    check = the(run(VDDL=flat + ripple), "waveform-bias-out-of-range")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-0.15, abs=1e-3))


def test_a_rail_stands_for_the_levels_taken_from_it(run):
    result = run(VN9=np.full(len(TIMES), -9.4))
    assert findings(result, "fail") == {("bias-out-of-range", "ESD")}
    assert the(result, "waveform-clock-low-out-of-range", "V2C").margin.value == pytest.approx(0.1)


def test_a_measured_level_settles_the_tolerances_that_it_shares(run):
    """With no VAB given, the plan's SUB is VAB for any VAB from 8 V to 15 V."""
    unknown = {"device": {"VAB_600mV": None}}
    result = run(SUB=np.full(len(TIMES), 10.5), overrides=unknown)
    assert findings(result) == set()
    assert ("bias-out-of-range", "SUB") in findings(run(SUB=np.full(len(TIMES), 9.9)), "fail")


def test_ripple_on_a_shared_rail_does_not_unwire_it(run):
    assert findings(run(example="kai-10100", ESD=-8.75 + 0.05 * np.sin(TIMES / (10 * NS)))) == set()


@pytest.mark.parametrize(("volts", "status"), [(0, "pass"), (0.02, "unchecked"), (0.3, "fail")])
def test_a_ground_is_not_failed_for_the_instruments_zero(run, volts, status):
    assert the(run(GND=np.full(len(TIMES), volts)), "waveform-bias-out-of-range").status == status


@pytest.mark.parametrize(("depth", "status"), [(0.3, "pass"), (0.6, "fail")])
def test_one_undershoot_past_its_limit_is_found_at_its_time(run, depth, status):
    values = clock(low=0, high=3.35, period=50 * NS) + ring(TIMES, 133.7 * NS, -depth)
    check = the(run(example="kae-04471", H1Sa=scope(values, 0.005, step=0.01)), "waveform-rings-too-far")
    assert (check.status, check.margin.value) == (status, pytest.approx(0.4 - depth, abs=0.03))
    assert check.instant.time == pytest.approx(134.2 * NS, abs=0.3 * NS)


@pytest.mark.parametrize(("centre", "status"), [(42, "pass"), (30, "warn")])
def test_the_centre_rows_edges_are_compared_with_the_outer_ones_only_if_both_are_measured(run, centre, status):
    times, window = np.arange(1500) * NS, {"mode": {"window": "center-rows"}}
    outer, inner = (np.interp(times / NS, [500, 500 + ramp, 700, 700 + ramp], [0, -9, -9, 0]) for ramp in (40, centre))
    assert the(run(times, window, V1=outer, V1C=inner), "waveform-rise-time-out-of-range", "V1", "V1C").status == status
    assert the(run(times, window, V1C=inner), "waveform-rise-time-out-of-range", "V1", "V1C").status == "unchecked"


@pytest.mark.parametrize(("volts", "status"), [(3.35, "pass"), (3.7, "fail"), (12, "fail")])
def test_a_rail_also_sets_the_swing_and_the_peaks_of_its_clocks(run, volts, status):
    """The KAE-04471's table limits the horizontal clocks' swing to 3.6 V, and their rating is 10 V."""
    result = run(example="kae-04471", VP3=np.full(len(TIMES), float(volts)))
    check = the(result, "waveform-clock-swing-out-of-range", "H1Sa")
    assert (check.status, check.margin.value) == (status, pytest.approx(3.6 - volts))
    assert the(result, "waveform-peak-out-of-range", "H1Sa").status == ("fail" if volts > 10 else "pass")
