"""What is drawn around a violation in a capture."""

import numpy as np
import pytest

from drc.reports.html.plots import waveform_plot
from drc.result_details import Trace, WaveformExcerpt
from tests.harness import the
from tests.waveform.bench import NS, Dump, captured, write_table
from tests.waveform.signals import trapezoid


def test_only_a_limit_on_a_level_is_drawn_across_the_trace(tmp_path):
    # H1S needs a high level of -0.5 V to 0.5 V and a swing of 4.5 V; here it is -1 V, and swings 4 V.
    times = np.arange(3000) * 1e-10
    file = write_table(tmp_path / "scope.csv", times, CH1=trapezoid(times, low=-5, high=-1, ramp=3.6e-9))
    result = captured("kai-0340", {"file": file, "signals": {"H1S": "CH1"}}, explain=True)
    assert the(result, "waveform-clock-high-out-of-range").waveform.limits == (-0.5, 0.5)
    assert the(result, "waveform-clock-swing-out-of-range").waveform.limits == ()


def test_signals_that_repeat_one_picture_leave_room_for_those_that_differ(tmp_path):
    copies = {f"H1_{quadrant}{half}": f"h{quadrant}{half}" for quadrant in "ABCD" for half in "12"}
    dump = Dump(vh=0, v1=0, **dict.fromkeys(copies.values(), 0)).set(1000 * NS, vh="x").set(1100 * NS, vh=0)
    dump.set(900 * NS, **dict.fromkeys(copies.values(), 1)).set(1200 * NS, v1=1).wait(5000 * NS)
    signals = {**copies, "VH_A": "vh", "V1_A": "v1"}
    result = captured("kai-18000", {"file": dump.write(tmp_path / "run.vcd"), "signals": signals}, explain=True)
    names = [trace.name for trace in the(result, "waveform-level-unknown", "VH_A").waveform.traces]
    assert (names[:3], len(names)) == (["VH_A", "H1_A1", "V1_A"], 8)


@pytest.mark.parametrize(("low", "high"), [(-4.5, -0.3), (-3, 2), (14.6, 15.4), (0.6, 4.4)])
def test_each_analogue_trace_has_a_scale(low, high):
    traces = (Trace("A", (0, 1), (low, high), analogue=True),) * 2
    plot = waveform_plot(WaveformExcerpt("scope.csv", 0, 1, (0, 0), traces), "fail")
    assert plot.count("V</text>") >= 2 * len(traces)
