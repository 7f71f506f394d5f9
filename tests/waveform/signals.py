"""Waveforms with known figures, for the tests."""

from fractions import Fraction

import numpy as np

from drc.waveform.signal.edge_detection import digitise
from drc.waveform.signal.logic_trace import LogicTrace, Timeline
from drc.waveform.signal.state_levels import find_levels

NS = 1e-9


def trace(changes, end, levels=("low", "high"), pin="P"):
    """From {tick: rank}, with ticks of 1 ns."""
    ticks, ranks = np.array(list(changes), dtype=np.int64), np.array(list(changes.values()), dtype=np.int8)
    return LogicTrace(pin, levels, ticks, ranks, Timeline(Fraction(1, 10**9), 0, end))


def readings(blocks):
    return [reading for block in blocks for reading in block.readings.tolist()]


def trapezoid(times, low=-5.0, high=0.0, period=25 * NS, ramp=4 * NS, delay=5 * NS):
    """Its edges take 0.8 * ramp from 10 % to 90 %, and it is high for half the period."""
    corners = [0, ramp, period / 2, period / 2 + ramp, period]
    return np.interp((times - delay) % period, corners, [low, high, high, low, low])


def wave(times, values, intended=None, pin="P"):
    intended = intended or {"low": -5.0, "high": 0.0}
    timeline = Timeline(Fraction(1, 10**12), round(times[0] * 1e12), round(times[-1] * 1e12))
    return digitise(pin, times, values, find_levels(times, values, list(intended), intended), timeline)
