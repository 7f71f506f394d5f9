import numpy as np
import pytest

from drc.waveform.measure import pulse_shape, timing
from tests.waveform.signals import NS, readings, trapezoid, wave

TIMES = np.arange(0, 1000 * NS, 0.1 * NS)
THREE = {"low": -9.0, "mid": 0.0, "high": 10.0}


def noise(deviation):
    return np.random.default_rng(1).normal(0, deviation, len(TIMES))


def values(series):
    return readings(series.blocks())


def test_a_clean_clock_gives_its_exact_figures():
    clock = wave(TIMES, trapezoid(TIMES))
    assert set(values(pulse_shape.level(clock, "low"))) == {-5}
    assert set(values(pulse_shape.swing(clock, "low", "high"))) == {5}
    assert values(pulse_shape.edge_times(clock, rising=True)) == pytest.approx([3.2 * NS] * 40, abs=1e-13)
    assert set(readings(timing.periods(clock.trace, "rises"))) == {25000}
    assert max(values(pulse_shape.excursion(clock, upward=True))) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("deviation", [0.02, 0.1, 0.3])
def test_noise_makes_no_false_edges_and_hardly_moves_the_figures(deviation):
    clock = wave(TIMES, trapezoid(TIMES) + noise(deviation))
    assert len(clock.trace.changes()) == 80
    assert values(pulse_shape.level(clock, "low")) == pytest.approx([-5] * 39, abs=0.05)
    assert np.median(values(pulse_shape.edge_times(clock, rising=False))) == pytest.approx(3.2 * NS, rel=0.15)
    overshoot = pulse_shape.excursion(clock, upward=True)
    assert max(values(overshoot)) <= overshoot.resolution


def test_noise_on_a_clock_that_has_stopped_is_one_level():
    clock = wave(TIMES, -5 + noise(0.1))
    assert (clock.levels.names, len(clock.trace.changes())) == (("low",), 0)


def test_one_weak_pulse_and_one_spike_are_found_at_their_times():
    volts = trapezoid(TIMES)
    volts[5050:5300] = np.minimum(volts[5050:5300], -0.8)
    volts[7220:7223] = -6.5
    clock = wave(TIMES, volts + noise(0.02))
    weakest, deepest = (
        pulse_shape.level(clock, "high").extent.least,
        pulse_shape.excursion(clock, upward=False).extent.greatest,
    )
    assert (weakest.reading, weakest.start) == (pytest.approx(-0.8, abs=0.02), pytest.approx(507_000, abs=100))
    assert deepest.reading == pytest.approx(1.5, abs=0.06)
    assert 722_000 <= deepest.start <= 722_200


def test_ringing_is_overshoot_and_not_level():
    since = (TIMES - 5 * NS) % (100 * NS)
    ring = np.exp(-(since % (50 * NS)) / (3 * NS)) * np.cos(2 * np.pi * (since % (50 * NS)) / (8 * NS))
    volts = np.where(since < 50 * NS, -5 * ring, -5 + 5 * ring)
    clock = wave(TIMES, volts)
    assert values(pulse_shape.level(clock, "high")) == pytest.approx([0] * 10, abs=0.01)
    assert values(pulse_shape.excursion(clock, upward=True)) == pytest.approx([volts.max()] * 10, abs=0.01)


def test_edges_between_two_samples_have_no_time():
    times = np.arange(0, 1000 * NS, 4 * NS)
    rises = pulse_shape.edge_times(wave(times, trapezoid(times, period=100 * NS, ramp=2 * NS)), rising=True)
    assert (rises.extent, len(rises.unresolved)) == (None, 10)


def test_an_eight_bit_instrument_makes_no_overshoot_beyond_its_resolution():
    clock = wave(TIMES, np.round((trapezoid(TIMES) + noise(0.012)) / 0.04) * 0.04)
    overshoot = pulse_shape.excursion(clock, upward=True)
    assert 0 < max(values(overshoot)) <= overshoot.resolution


def test_three_levels_are_told_apart():
    corners = np.array([0, 100, 110, 500, 510, 540, 550, 700, 710, 1000]) * NS
    clock = wave(TIMES, np.interp(TIMES, corners, [-9, -9, 0, 0, 10, 10, 0, 0, -9, -9]) + noise(0.03), THREE)
    assert clock.levels.volts == pytest.approx((-9, 0, 10), abs=0.02)
    assert readings(timing.widths(clock.trace.intervals_at("high"))) == pytest.approx([40_000], abs=200)


@pytest.mark.parametrize(("low", "high", "names"), [(-9, 0, ("low", "mid")), (0, 10, ("mid", "high"))])
def test_two_of_three_levels_are_named_by_their_voltage(low, high, names):
    assert wave(TIMES, trapezoid(TIMES, low, high), THREE).levels.names == names


def test_a_pulse_with_no_flat_top_has_its_peak_as_level():
    volts = np.interp(TIMES % (25 * NS), np.array([0, 5, 7, 9, 25]) * NS, [-3, -3, 2, -3, -3])
    assert wave(TIMES, volts, {"low": -3.0, "high": 2.0}).levels.volts == pytest.approx((-3, 2), abs=0.01)


@pytest.mark.parametrize(("lag", "heights"), [(0, {0.5}), (1, {0.375, 0.625})])
def test_a_lag_of_a_quarter_edge_moves_the_crossover_by_an_eighth(lag, heights):
    one, other = trapezoid(TIMES), trapezoid(TIMES, delay=(17.5 + lag) * NS)
    assert {round(value, 3) for value in values(pulse_shape.crossover(wave(TIMES, one), wave(TIMES, other)))} == heights
