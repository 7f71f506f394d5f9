"""A sensor whose vertical clocks move during the readout, and whose horizontal ones run through the shutter."""

import numpy as np
import pytest

from tests.waveform.bench import NS, US, Dump, burst, captured, findings, shown, write_table
from tests.waveform.signals import trapezoid

PIXEL = 58_824
SIGNALS = {"H1_A1": "h1", "H2_A1": "h2", "RESET_A": "r", "VH_A": "vh", "V1_A": "v1", "V2_A": "v2", "SUB": "sub"}


def readout(dump, cycles=222, reset=(2 * NS, 8 * NS), h2=1):
    burst(dump, cycles, PIXEL, {"h1": 0, "h2": h2}, {"h1": 1, "h2": 1 - h2}, [("r", *reset)] if reset else ())
    dump.set(h2=0)


def line(dump, vh=250 * NS, h1=1, v1=0, shutter=None, idle=0, width=250 * NS, cycle=(3, 10, 3, 10), **pixels):
    """`cycle` has the microseconds at which V1 rises and falls, and V2 falls and rises."""
    dump.set(h1=h1, v1=v1).set(vh, vh=1).set(vh + width, vh=0).wait(17 * PIXEL)
    for time, (name, level) in zip(cycle, (("v1", 1), ("v1", 0), ("v2", 0), ("v2", 1)), strict=False):
        dump.set(time * US, **{name: level})
    if shutter:
        dump.set(shutter, sub=1).set(shutter + 5 * US, sub=0)
    readout(dump, **pixels)
    dump.wait(idle)


def frame(path, signals=SIGNALS, third=10 * US, compensated=True, runs=True, **fault):
    dump = Dump({"v2": 2}, h1=1, h2=0, r=0, vh=0, v1=0, v2=1, sub=0).wait(US)
    line(dump)
    dump.hold(20 * US, v1=1).hold(third, v1=int(not compensated), v2=2).hold(200 * US, v1=1, v2=1).hold(2 * US, v1=0)
    for number in range(4):
        line(dump, **(fault if number == 2 else {}))
    dump.wait(17 * PIXEL).set(US, sub=1).set(6 * US, sub=0)
    readout(dump) if runs else dump.wait(222 * PIXEL)
    line(dump)
    return captured("kai-18000", {"file": dump.write(path / "run.vcd"), "signals": signals})


def test_a_legal_frame(tmp_path):
    result = frame(tmp_path)
    assert findings(result) == set()
    assert shown(result) >= {"pixel_clock", "clocks_per_line", "TVT", "TVHM", "TVHL", "TV2H", "TR", "THR", "TSH", "TL"}


def test_a_few_pins_raise_no_alarm(tmp_path):
    assert findings(frame(tmp_path, {"H2_B2": "h2", "VH_C": "vh", "V1_A": "v1", "V2_A": "v2[0]"}, third=0)) == set()


@pytest.mark.parametrize(
    ("fault", "rule", "about"),
    [
        ({"cycles": 221}, "timing-out-of-range", "clocks_per_line"),
        ({"third": 9 * US}, "timing-out-of-range", "TV2H"),
        ({"reset": (2 * NS, 5 * NS)}, "timing-out-of-range", "TR"),
        ({"reset": (5 * NS, 8 * NS)}, "timing-out-of-range", "THR"),
        ({"h1": 0}, "kai-18000-horizontal-not-parked", "H1_A1"),
        ({"vh": 251 * NS}, "kai-18000-horizontal-starts-too-soon", "VH_A"),
        ({"v1": 1}, "kai-18000-row-transfer-out-of-phase", "V1_A"),
        ({"h2": 0}, "kai-18000-horizontal-phases-wrong", "H1_A1, H2_A1"),
        ({"compensated": False}, "kai-18000-photodiode-edges-uncompensated", "V1_A"),
        ({"idle": 25 * US, "v1": 0}, "kai-18000-line-timing-stops", "VH_A"),
        ({"shutter": 4 * US}, "kai-18000-shutter-in-readout", "H1_A1"),
        ({"shutter": 8 * US}, "kai-18000-shutter-in-readout", "V1_A"),
        ({"idle": 100 * US}, "kai-18000-line-timing-stops", "VH_A"),
        ({"cycles": 0, "idle": 222 * PIXEL}, "kai-18000-line-timing-stops", "H1_A1"),
        ({"width": 0}, "kai-18000-vertical-cycle-wrong", "V1_A"),
        ({"cycle": ()}, "kai-18000-vertical-cycle-wrong", "V1_A"),
        ({"cycle": (3, 10)}, "kai-18000-vertical-cycle-wrong", "V2_A"),
        ({"cycle": (1, 8, 4, 11)}, "kai-18000-vertical-cycle-wrong", "V2_A"),
        ({"cycle": (3, 8, 3, 8)}, "kai-18000-level-time-out-of-range", "V2_A"),
        ({"width": 1001 * NS}, "kai-18000-level-time-out-of-range", "VH_A"),
        ({"reset": None}, "kai-18000-line-not-reset", "RESET_A"),
        ({"runs": False}, "kai-18000-horizontal-stops-in-shutter", "RESET_A"),
    ],
)
def test_faults(tmp_path, fault, rule, about):
    assert (rule, about) in findings(frame(tmp_path, **fault))


@pytest.mark.parametrize(("lag", "expected"), [(0, set()), (1.5e-6, {"kai-18000-vertical-crossover-off-centre"})])
def test_slow_vertical_edges_cross_halfway(tmp_path, lag, expected):
    times, shape = np.arange(3000) * 20e-9, {"period": 14.059e-6, "ramp": 4.029e-6}
    one, other = trapezoid(times, -9, 0, delay=1e-6, **shape), trapezoid(times, 0, -9, delay=1e-6 + lag, **shape)
    file = write_table(tmp_path / "scope.csv", times, A=one, B=other)
    result = captured("kai-18000", {"file": file, "signals": {"V1_A": "A", "V2_A": "B"}})
    assert {rule for rule, _ in findings(result) if rule != "differs-from-plan"} == expected
