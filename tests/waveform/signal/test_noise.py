"""What an oscilloscope adds to a signal or hides of it must make neither an alarm nor a pass."""

import math

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import attempt, captured, findings, write_table
from tests.waveform.signals import NS, trapezoid

TIMES = np.arange(10_000) * 2 * NS
BIAS = "waveform-bias-out-of-range"


def noise(deviation, shared=0):
    """Filtered over `shared` samples, as by an amplifier that is slower than the converter."""
    kernel = np.exp(-0.5 * (np.arange(-4 * shared, 4 * shared + 1) / max(shared, 1)) ** 2)
    white = np.random.default_rng(3).normal(0, deviation, len(TIMES))
    return np.convolve(white, kernel / np.linalg.norm(kernel), "same")


def stepped(values, step):
    return np.round(values / step) * step


def shift_clock(high=6.6):
    """The KLI-8023's at 1 MHz: it rises from 100 ns to 225 ns of each cycle, and falls from 600 ns."""
    return trapezoid(TIMES, 0, high, period=1000 * NS, ramp=125 * NS, delay=100 * NS)


def corners(*points):
    return np.interp(TIMES / NS, *zip(*points, strict=True))


@pytest.fixture
def run(tmp_path):
    def check(example="kai-0340", times=TIMES, **pins):
        file = write_table(tmp_path / "scope.csv", times, **pins)
        return captured(example, {"file": file, "signals": {pin: pin for pin in pins}})

    return check


@pytest.mark.parametrize("step", [0.04, 0.002])
@pytest.mark.parametrize("shared", [1, 2, 4])
def test_noise_that_samples_share_does_not_shorten_a_pixel(run, shared, step):
    times = TIMES / 10
    values = stepped(trapezoid(times, ramp=3.6 * NS) + noise(0.03, shared), step)
    result = run(times=times, H1S=values)
    assert findings(result) == set()
    assert the(result, "waveform-timing-out-of-range", "pixel_clock").status == "pass"


def test_a_short_pixel_stands_out_of_such_noise(run):
    times = TIMES / 10
    values = trapezoid(times + NS * (times > 1000 * NS), ramp=3.6 * NS) + noise(0.03, 2)
    check = the(run(times=times, H1S=values), "waveform-timing-out-of-range", "pixel_clock")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-NS, abs=0.15 * NS))


def test_the_first_edge_of_a_burst_through_a_resistor_is_no_short_pixel(run):
    times, values = TIMES / 20, np.full(len(TIMES), -5.0)
    for edge in range(78):
        values += (-1) ** edge * 5 * (1 - np.exp(-np.maximum(times / NS - 30 - 12.5 * edge, 0) / 2.8))
    assert findings(run(times=times, H1S=values), "fail") == set()


@pytest.mark.parametrize("period", [5.3, 10.3, 2000])
def test_ripple_is_not_noise_however_fast(run, period):
    check = the(run(VDDL=15 + 0.4 * np.sin(2 * np.pi * TIMES / (period * NS)) + noise(0.005)), BIAS)
    assert (check.status, check.margin.value) == ("fail", pytest.approx(0.25 - 0.4, abs=0.03))


@pytest.mark.parametrize("shared", [0, 3])
@pytest.mark.parametrize(
    ("volts", "deviation", "status"), [(15, 0.04, "pass"), (15, 0.08, "unchecked"), (15.3, 0.08, "fail")]
)
def test_a_bias_whose_noise_passes_a_limit_is_unchecked(run, volts, deviation, status, shared):
    assert the(run(VDDL=stepped(volts + noise(deviation, shared), 0.08)), BIAS).status == status


@pytest.mark.parametrize(("volts", "found"), [(-8.75, set()), (-8.95, {"clock-low-out-of-range"})])
def test_levels_from_one_rail_ripple_together(run, volts, found):
    """The vertical lows must be within 0.2 V of ESD, and no lower than -9 V."""
    result = run("kai-10100", VLOW=volts + 0.15 * np.sin(TIMES / (300 * NS)))
    assert {rule for rule, about in findings(result, "fail") if about == "V1"} == found


def test_one_fast_edge_among_slow_noisy_ones_keeps_its_time(run):
    values = shift_clock()
    one = (TIMES > 5000 * NS) & (TIMES < 5300 * NS)
    values[one] = corners((5150, 0), (5172.5, 6.6))[one]  # 18 ns from 10 % to 90 %
    check = the(run("kli-8023", H1A=values + noise(0.02)), "waveform-rise-time-out-of-range")
    assert (check.status, check.margin.value) == ("fail", pytest.approx(-2 * NS, abs=0.4 * NS))


@pytest.mark.parametrize(("at", "height", "level", "peak"), [(5780, 4, "low", 4), (5280, -3, "high", 3.6)])
def test_a_runt_counts_wherever_in_a_plateau_it_comes(run, at, height, level, peak):
    result = run("kli-8023", H1A=shift_clock() + corners((at - 20, 0), (at, height), (at + 20, 0)) + noise(0.02))
    assert findings(result, "fail") == {(f"clock-{level}-out-of-range", "H1A")}
    check = the(result, f"waveform-clock-{level}-out-of-range")
    assert check.instant.time == pytest.approx(at * NS)
    assert check.margin.value == pytest.approx(0.1 - peak if level == "low" else peak - 6.25, abs=0.08)


def test_pulses_that_the_samples_half_miss_do_not_lift_the_low_level(run):
    times = np.arange(400) * 3.42 * NS
    values = np.interp(times / NS % 25, [0, 1.9, 4, 5.9, 25], [-3, 2, 2, -3, -3])
    assert findings(run(times=times, RL=values), "fail") == set()


@pytest.mark.parametrize(("high", "screen", "status"), [(6.6, 8, "pass"), (8, 6.8, "unchecked"), (8, 7.2, "fail")])
def test_a_trace_cut_off_by_the_screen_passes_no_level(run, high, screen, status):
    values = np.minimum(stepped(shift_clock(high) + noise(0.03), 0.04), screen)
    assert the(run("kli-8023", H1A=values), "waveform-clock-high-out-of-range").status == status


@pytest.mark.parametrize(("after", "status"), [(10.5, "pass"), (5, "fail")])
def test_the_substrate_may_not_dip_after_the_shutter(run, after, status):
    values = corners((4000, 10.5), (4100, 48), (5500, 48), (5600, after), (6000, after), (8000, 10.5))
    assert the(run(SUB=values + noise(0.05)), BIAS).status == status


def test_a_spike_on_a_substrate_that_is_not_pulsed_counts(run):
    check = the(run(SUB=corners((4000, 10.5), (4010, 9.5), (4020, 10.5)) + noise(0.01)), BIAS)
    assert (check.status, check.instant.time) == ("fail", pytest.approx(4010 * NS))


@pytest.mark.parametrize(("peak", "status"), [(49, "pass"), (58, "warn"), (70, "fail")])
def test_the_shutters_overshoot_counts_though_the_plan_leaves_it_out(run, peak, status):
    values = corners((4000, 10.5), (4100, peak), (4200, 48), (5500, 48), (5600, 10.5))
    check = the(run(SUB=values + noise(0.1)), "waveform-peak-out-of-range")
    # The pulse may be 52 V, and it fails from 25 % above that. The lower side is 2.5 V from its limit.
    margin = {"pass": 2.5, "warn": 52 - peak, "fail": 65 - peak}[status]
    assert (check.status, check.margin.value) == (status, pytest.approx(margin, abs=0.5))


@pytest.mark.parametrize(("interval", "status"), [(None, "fail"), ("2 ns", "unchecked")])
def test_an_analyser_that_exports_only_changes_needs_its_sample_interval(tmp_path, interval, status):
    """At 500 MS/s, a 25 ns clock reads as 24 ns and 26 ns."""
    rows = (f"{2 * math.ceil(edge * 6.25) * 1e-9:.9f},{edge % 2}\n" for edge in range(40))
    (file := tmp_path / "digital.csv").write_text("Time [s],Channel 0\n" + "".join(rows))
    result = captured("kai-0340", {"file": str(file), "sample_interval": interval, "signals": {"H1S": "Channel 0"}})
    check = the(result, "waveform-timing-out-of-range", "pixel_clock")
    assert check.status == status
    assert "period is 24 ns" in check.message
    assert any("give sample_interval" in note for note in check.assumptions) == (interval is None)


def test_a_window_that_misses_one_run_names_it(tmp_path):
    runs = (
        f"Step Information: R={n} (Run: {n}/2)\n0\t0\n{end * 0.8}\t0\n{end}\t0\n" for n, end in ((1, 2e-7), (2, 5e-8))
    )
    (file := tmp_path / "steps.txt").write_text("time\tV(h1)\n" + "".join(runs))
    result = attempt("kai-0340", {"file": str(file), "window": {"start": "100 ns"}, "signals": {"H1S": "h1"}})
    assert ["R=2" in problem.message for problem in result.problems] == [True]


def write_runs(path, *highs):
    """A 40 MHz clock from -5 V to each run's high level."""
    times = np.arange(5000) * NS / 10
    with path.open("w") as file:
        file.write("time\tV(h1)\n")
        for number, high in enumerate(highs, 1):
            file.write(f"Step Information: R={number} (Run: {number}/{len(highs)})\n")
            np.savetxt(file, np.column_stack((times, trapezoid(times, -5, high, ramp=3.6 * NS))), delimiter="\t")
    return {"file": str(path), "signals": {"H1S": "h1"}}


@pytest.mark.parametrize(
    ("files", "status", "named"),
    [
        ([(0, 0)], "pass", "R=1"),
        ([(0, -5)], "unchecked", "R=2"),
        ([(-5, 0)], "unchecked", "R=1"),
        ([(-5,), (0,)], "pass", "1.txt"),
    ],
)
def test_a_dead_run_is_excused_by_another_capture_but_not_by_another_run(tmp_path, files, status, named):
    result = captured("kai-0340", *(write_runs(tmp_path / f"{n}.txt", *highs) for n, highs in enumerate(files)))
    check = the(result, "waveform-clock-high-out-of-range", "H1S")
    assert (check.status, named in check.message) == (status, True)
