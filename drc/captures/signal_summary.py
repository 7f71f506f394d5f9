"""Estimates the levels, edges and period of a loaded signal for `drc inspect`. No check depends on them."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from drc.captures.model import MAX_LEVELS, AnalogueSignal, Capture, Floats, LogicSignal, SignalSummary

_BINS = 50
# drc assumes that a level takes up this share of the time, and this many times more than the valley beside it.
_LEAST_SHARE = 0.004
_PROMINENCE = 4


def summarize_signal(name: str, captures: Sequence[Capture], timed: bool) -> SignalSummary:
    """Summarise a signal. Extremes and edge counts cover all runs; levels and period come from the first run."""
    runs = [_summarize_run(capture.signals[name], float(capture.timescale)) for capture in captures]
    return replace(
        runs[0],
        minimum=min((run.minimum for run in runs if run.minimum is not None), default=None),
        maximum=max((run.maximum for run in runs if run.maximum is not None), default=None),
        edges=sum(run.edges for run in runs),
        period=runs[0].period if timed else None,
        unknown=any(run.unknown for run in runs),
    )


def _summarize_run(signal: LogicSignal | AnalogueSignal, timescale: float) -> SignalSummary:
    if isinstance(signal, AnalogueSignal):
        return _analogue(signal)
    known = signal.values >= 0
    values, ticks = signal.values[known], signal.ticks[known]
    distinct = tuple(map(float, np.unique(values)))
    lowest, highest = min(distinct, default=None), max(distinct, default=None)
    levels, edges = distinct if len(distinct) <= MAX_LEVELS else (), int(np.count_nonzero(np.diff(values)))
    period = _median(np.diff(ticks[1:][values[1:] > values[:-1]]) * timescale)
    unknown = not known.all()
    return SignalSummary(signal.name, "logic", signal.width, None, lowest, highest, levels, edges, period, unknown)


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
        if smooth and values.std() > 0.25 * span:  # a sine or a ramp has no levels
            levels, steps = (), [(lowest, highest)]
        elif smooth and np.quantile(off_level, 0.8) < 0.04 * span:  # brief pulses
            steps = [(lowest, highest)]
    crossings = [_crossings(times, values, low, high) for low, high in steps]
    edges = sum(count for _, count in crossings)
    period = _median(np.diff(crossings[0][0])) if crossings else None
    return SignalSummary(signal.name, "analogue", None, signal.unit, lowest, highest, levels, edges, period)


def _levels(times: Floats, values: Floats) -> tuple[float, ...]:
    """Find the levels as the well-separated peaks in a histogram of the time spent at each value."""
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
    """Return the times of the rising edges between two levels, and the count of all edges, with hysteresis."""
    upper = low + 0.7 * (high - low)
    decided = np.flatnonzero((values > upper) | (values < low + 0.3 * (high - low)))
    above = values[decided] > upper
    after = decided[1:][above[1:] & ~above[:-1]]
    share = (upper - values[after - 1]) / (values[after] - values[after - 1])
    return times[after - 1] + share * (times[after] - times[after - 1]), int(np.count_nonzero(np.diff(above)))


def _median(intervals: Floats) -> float | None:
    return float(np.sort(intervals)[(len(intervals) - 1) // 2]) if len(intervals) else None
