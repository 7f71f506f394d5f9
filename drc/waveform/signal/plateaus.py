"""Measuring the voltage of each plateau of a sampled clock. The thresholds here are drc's own assumptions."""

from typing import NamedTuple

import numpy as np

from drc.captures.model import Floats
from drc.waveform.measure.series import Block, suppress_noise
from drc.waveform.signal.edge_detection import DigitisedClock, to_ticks
from drc.waveform.signal.intervals import Intervals
from drc.waveform.signal.noise import NOISE_PEAK

_SETTLED_PART = (0.5, 0.85)
"""The part of a plateau whose mean is its level: after ringing has died away, and before the next edge."""

_FEWEST_SAMPLES = 1.9
"""In a plateau with fewer samples than this, every sample may be on an edge."""

_ENOUGH_SAMPLES = 6
"""With fewer samples than this, the spread of neighbouring samples and plateaus adds to the uncertainty."""


class Plateaus(NamedTuple):
    """The plateaus at one level. The `unresolved` ones have too few samples to give a reading.

    A plateau with one of the `runts` in it has no reading either, as its mean would be neither the level nor the runt.
    """

    block: Block
    uncertainty: float
    unresolved: Intervals
    runts: Block


def plateaus_at(wave: DigitisedClock, rank: int) -> Plateaus:
    trace, times = wave.trace, wave.times
    tick = float(trace.timeline.tick)
    intervals = trace.intervals_at(trace.levels[rank])
    begin, end = np.maximum(intervals.starts * tick, times[0]), np.minimum(intervals.ends * tick, times[-1])
    arrived, leaving, edge = _flat_parts(wave, intervals, begin, end)
    cut = (intervals.starts <= trace.timeline.start) | (intervals.ends >= trace.timeline.end)
    in_transit = (leaving - arrived < edge / 2) & (0 < rank < len(trace.levels) - 1)
    positions = np.arange(len(times))
    sample_count = np.interp(end, times, positions) - np.interp(begin, times, positions)
    # A simulator leaves out samples where nothing moves, so it is the spacing at the edges that tells how fine it is.
    sample_count = np.maximum(sample_count, (end - begin) / trace.sample_step / tick if trace.sample_step else np.inf)
    undersampled = sample_count < _FEWEST_SAMPLES
    # Where many plateaus are that short, the longer ones are beats between the clock and the sample rate.
    undersampled |= 4 * np.count_nonzero(undersampled & ~cut & ~in_transit) > np.count_nonzero(~in_transit)
    # A plateau that the capture cuts short may not have settled.
    kept = (leaving > arrived) & ~in_transit & ~undersampled & ~(cut & (leaving - arrived < 3 * edge))
    ticks = to_ticks(times[wave.runts], trace.timeline)
    runts = Block(ticks, ticks, wave.values[wave.runts])
    runts = runts[trace.ranks[np.maximum(np.searchsorted(trace.ticks, ticks, "right") - 1, 0)] == rank]
    kept &= np.searchsorted(runts.starts, intervals.starts) == np.searchsorted(runts.starts, intervals.ends)
    first, last = (arrived[kept] + share * (leaving - arrived)[kept] for share in _SETTLED_PART)
    sums = np.append(0, np.cumsum(wave.values - wave.values[0]))
    samples = np.maximum(np.searchsorted(times, last) - np.searchsorted(times, first), 1)
    noise = NOISE_PEAK * wave.levels.noise / np.sqrt(np.maximum(samples / wave.levels.correlated_samples, 1))
    readings = np.round(suppress_noise(_means(wave, sums, first, last), noise), 6)
    if not wave.steps or trace.undersampled:
        # Pulses that the samples all but miss would move a mean.
        readings = np.full(len(readings), round(wave.levels.volts[rank], 6))
    uncertainty = 0.0
    if kept.any() and wave.steps:
        # A level that is still on its way back from an overshoot has about as far to go as it has come.
        sign = 1 if rank else -1
        early = _means(wave, sums, arrived[kept] + 0.25 * (leaving - arrived)[kept], first)
        late = _means(wave, sums, (first + last) / 2, last)
        standard_error = float(np.median(noise)) / np.sqrt(len(noise))
        uncertainty = max(2 * (float(np.median(sign * (early - late))) - standard_error), standard_error)
        if np.median(sample_count[kept]) < _ENOUGH_SAMPLES:
            index = np.clip(np.searchsorted(times, (arrived + leaving)[kept] / 2), 1, len(times) - 1)
            slope = float(np.median(np.abs(wave.values[index] - wave.values[index - 1]))) - 2 * wave.levels.noise
            uncertainty += max(slope, 0.0) + float(np.ptp(readings))
    block = Block(intervals.starts[kept], intervals.ends[kept], readings)
    return Plateaus(block, round(uncertainty, 6), intervals[undersampled & ~cut & ~in_transit], runts)


def _flat_parts(wave: DigitisedClock, intervals: Intervals, begin: Floats, end: Floats) -> tuple[Floats, Floats, float]:
    """Return when the edge before each plateau ends and the one after it starts, and the slowest edge's time."""
    arrived, leaving, slowest = begin.copy(), end.copy(), 0.0
    for edges in wave.steps:
        if len(edges.middles):
            middles = to_ticks(edges.middles, wave.trace.timeline)
            sides = (intervals.starts, edges.arrives, arrived), (intervals.ends, edges.leaves, leaving)
            for ticks, bounds, moved in sides:
                index = np.minimum(np.searchsorted(middles, ticks), len(middles) - 1)
                match = (middles[index] == ticks) & np.isfinite(bounds[index])
                moved[match] = bounds[index[match]]
            slowest = max(slowest, float(np.nanmax(np.append(edges.arrives - edges.leaves, 0))))
    return arrived, leaving, slowest


def _means(wave: DigitisedClock, sums: Floats, first: Floats, last: Floats) -> Floats:
    """Average the samples inside each interval, or take the sample nearest to its start if it has none."""
    times, values = wave.times, wave.values
    begin, end = np.searchsorted(times, first), np.searchsorted(times, last, "right")
    inside = values[0] + (sums[end] - sums[begin]) / np.maximum(end - begin, 1)
    nearest = values[np.rint(np.interp(first, times, np.arange(len(times)))).astype(np.intp)]
    return np.where(end > begin, inside, nearest)
