"""A line scanner's timing: 16 counts of transfer, two of clearing and 8036 of readout."""

import numpy as np
import pytest

from tests.harness import the
from tests.waveform.bench import NS, US, Dump, burst, captured, findings, shown, write_table
from tests.waveform.signals import trapezoid

SIGNALS = {"H1A": "h1", "H2B": "h2", "TG1": "tg1", "TG2": "tg2", "PHIR": "r", "LOGR": "log"}


def scan(path, period=US, cycles=8036, parked=1, tg1=16, tg2=17, drain=(16, 4), reset=100 * NS, timing=None):
    """Two transfers, a line apart, with a few cycles before and after."""
    dump = Dump(h1=1, h2=0, tg1=0, tg2=0, r=0, log=0).wait(period)
    halves = {"h1": 0, "h2": 1}, {"h1": 1, "h2": 0}
    burst(dump, 200, period, *halves)
    for count in (cycles, 200):
        dump.set(h1=parked, h2=1 - parked, tg1=1, tg2=1).set(tg1 * period, tg1=0).set(tg2 * period, tg2=0)
        dump.set(round(drain[0] * period), log=1).set(round(sum(drain) * period), log=0).wait(18 * period)
        burst(dump, count, period, *halves, [("r", 0, reset)])
    return captured("kli-8023", {"file": dump.write(path / "run.vcd"), "signals": SIGNALS}, timing=timing or {})


def test_a_legal_line_counts_its_pause(tmp_path):
    result = scan(tmp_path)
    assert findings(result) == set()
    assert shown(result) >= {"pixel_clock", "clocks_per_line", "T_pd", "T_tg1", "T_tg2", "T_dr", "T_rst"}
    assert the(result, "waveform-timing-out-of-range", "clocks_per_line").margin.value == 0


def test_six_megahertz_passes_though_a_simulator_rounds_it(tmp_path):
    result = scan(tmp_path, period=166_666, drain=(16, 7), timing={"pixel_clock": "6 MHz", "T_dr": "1 us"})
    assert findings(result, "fail") == set()
    assert "rounding" in the(result, "waveform-timing-out-of-range", "T_tg2").message


@pytest.mark.parametrize(
    ("fault", "rule", "about"),
    [
        ({"cycles": 8035}, "timing-out-of-range", "clocks_per_line"),
        ({"cycles": 8021}, "kli-8023-register-not-emptied", "H1A"),
        ({"reset": 19 * NS}, "timing-out-of-range", "T_rst"),
        ({"drain": (16, 0.9)}, "timing-out-of-range", "T_dr"),
        ({"parked": 0}, "kli-8023-shift-clocks-not-parked", "H1A"),
        ({"tg2": 15}, "kli-8023-transfer-gates-out-of-order", "TG2"),
        ({"tg2": 0}, "kli-8023-transfer-gates-out-of-order", "TG2"),
        ({"tg1": 0}, "kli-8023-transfer-gates-out-of-order", "TG1"),
        ({"tg1": 2}, "kli-8023-transfer-pulse-short", "TG1"),
        ({"drain": (100, 4)}, "kli-8023-exposure-edge-in-readout", "LOGR"),
        ({"drain": (16, 4.25)}, "kli-8023-exposure-edge-in-readout", "LOGR"),
    ],
)
def test_faults(tmp_path, fault, rule, about):
    assert (rule, about) in findings(scan(tmp_path, **fault))


@pytest.mark.parametrize(("lag", "rule"), [(0, None), (40, "crossover-off-centre"), (200, "phases-wrong")])
def test_the_phases_cross_halfway(tmp_path, lag, rule):
    times, shape = np.arange(1000) * 5e-9, {"period": 1e-6, "ramp": 125e-9}
    one = trapezoid(times, 0, 6.6, delay=2e-7, **shape)
    other = trapezoid(times, 6.6, 0, delay=2e-7 + lag * 1e-9, **shape)
    file = write_table(tmp_path / "scope.csv", times, A=one, B=other)
    found = findings(captured("kli-8023", {"file": file, "signals": {"H1A": "A", "H2A": "B"}}))
    assert (f"kli-8023-shift-{rule}", "H1A, H2A") in found if rule else found == set()
