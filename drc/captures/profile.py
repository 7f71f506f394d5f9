"""The levels, edges and period of a signal that is in memory. They help to write a mapping; no check rests on them."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from drc.captures.model import MAX_LEVELS, AnalogueSignal, Capture, Floats, LogicSignal, SignalSummary

_BINS = 50
# Our assumptions: a level holds this much of the time, and this many times more than the valley beside it.
_LEAST_SHARE = 0.004
_PROMINENCE = 4


def profile(name: str, captures: Sequence[Capture], timed: bool) -> SignalSummary:
    """Extremes and edges cover all the runs; levels and period are those of the first."""
    runs = [_of(capture.signals[name], float(capture.timescale)) for capture in captures]
    first = runs[0]
    return SignalSummary(
        name,
        first.kind,
        first.width,
        first.unit,
        min((run.minimum for run in runs if run.minimum is not None), default=None),
        max((run.maximum for run in runs if run.maximum is not None), default=None),
        first.levels,
        sum(run.edges for run in runs),
        first.period if timed else None,
        any(run.unknown for run in runs),
    )


def _of(signal: LogicSignal | AnalogueSignal, timescale: float) -> SignalSummary:
    if isinstance(signal, AnalogueSignal):
        return _analogue(signal)
    known = signal.values >= 0
    values, ticks = signal.values[known], signal.ticks[known]
    levels = tuple(map(float, np.unique(values)))
    period = _usual(np.diff(ticks[1:][values[1:] > values[:-1]]).astype(np.float64))
    return SignalSummary(
        signal.name,
        "logic",
        signal.width,
        None,
        min(levels, default=None),
        max(levels, default=None),
        levels if len(levels) <= MAX_LEVELS else (),
        int(np.count_nonzero(np.diff(values))),
        period and period * timescale,
        not known.all(),
    )


def _analogue(signal: AnalogueSignal) -> SignalSummary:
    times, values = signal.times, signal.values
    if not len(values):
        return SignalSummary(signal.name, "analogue", None, signal.unit, None, None, (), 0, None)
    lowest, highest = float(values.min()), float(values.max())
    levels = _levels(times, values) if highest - lowest > 1e-9 * max(-lowest, highest, 1e-200) else (lowest,)
    steps = list(pairwise(levels))
    if not steps and len(values) > 20:
        span, off_level = highest - lowest, np.abs(values - np.median(values))
        smooth = np.median(np.abs(values[2:] - values[:-2])) < 0.1 * span
        if smooth and values.std() > 0.25 * span:  # a sine or a ramp rests nowhere
            levels, steps = (), [(lowest, highest)]
        elif smooth and np.quantile(off_level, 0.8) < 0.04 * span:  # brief pulses
            steps = [(lowest, highest)]
    crossings = [_crossings(times, values, low, high) for low, high in steps]
    edges = sum(count for _, count in crossings)
    period = _usual(np.diff(crossings[0][0])) if crossings else None
    return SignalSummary(signal.name, "analogue", None, signal.unit, lowest, highest, levels, edges, period)


def _levels(times: Floats, values: Floats) -> tuple[float, ...]:
    """The peaks of the time spent at each value that stand clear of each other."""
    weights = np.gradient(times)
    # Bins finer than the converter's step would make a peak of every code.
    distinct = np.unique(values[:: max(len(values) // 100_000, 1)])
    span = float(np.ptp(values))
    quantum = float(np.diff(distinct).min()) if len(distinct) > 4 else 0
    bins = int(min(_BINS, max(span / (2 * quantum), 1))) if quantum > span / 1000 else _BINS
    dwell, borders = np.histogram(values, bins, weights=weights / weights.sum())
    peaks: list[int] = []
    for index in np.argsort(-dwell, kind="stable").tolist():
        valleys = (dwell[min(index, peak) : max(index, peak) + 1].min() for peak in peaks)
        clear = all(valley * _PROMINENCE < dwell[index] for valley in valleys)
        if dwell[index] >= _LEAST_SHARE and clear and all(abs(index - peak) > bins // 8 for peak in peaks):
            peaks.append(index)
    # A spike, or a sample that falls on every edge at the same height, is no level: the signal does not stay there.
    levels = []
    for peak in sorted(peaks):
        near = (values >= borders[max(peak - 1, 0)]) & (values <= borders[min(peak + 2, bins)])
        if peak == peaks[0] or near.mean() > 0.15 or (near[1:] & near[:-1]).sum() > 0.6 * near.sum():
            levels.append(float(np.median(values[near])))
    # Noise about one level jumps from sample to sample as far as its peaks are apart.
    if len(levels) > 1 and np.median(np.abs(np.diff(values))) > 0.5 * min(np.diff(levels)):
        return (float(np.median(values)),) if len(values) > 20 else tuple(levels)
    return tuple(levels) if len(levels) <= MAX_LEVELS else ()


def _crossings(times: Floats, values: Floats, low: float, high: float) -> tuple[Floats, int]:
    """The times of the rises between two levels, and the count of rises and falls. Hysteresis keeps noise out."""
    upper = low + 0.7 * (high - low)
    decided = np.flatnonzero((values > upper) | (values < low + 0.3 * (high - low)))
    above = values[decided] > upper
    after = decided[1:][above[1:] & ~above[:-1]]
    share = (upper - values[after - 1]) / (values[after] - values[after - 1])
    return times[after - 1] + share * (times[after] - times[after - 1]), int(np.count_nonzero(np.diff(above)))


def _usual(intervals: Floats) -> float | None:
    return float(np.sort(intervals)[(len(intervals) - 1) // 2]) if len(intervals) else None
