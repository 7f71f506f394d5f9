"""The voltage of each stay of a sampled clock at one of its levels. The figures here are ours."""

from dataclasses import dataclass

import numpy as np

from drc.captures.model import Floats
from drc.waveform.measure.series import Block, steadied
from drc.waveform.signal.edge_detection import DigitisedClock, to_ticks
from drc.waveform.signal.intervals import Spans
from drc.waveform.signal.noise import NOISE_PEAK

_SETTLED = (0.5, 0.85)
"""The part of a stay whose mean is its level: late enough for ringing to have died, and before the next edge."""

_FEWEST_SAMPLES = 1.9
"""In a shorter stay, every sample may be on an edge."""

_ENOUGH_SAMPLES = 6
"""In a shorter stay, a level is only as good as neighbouring samples, and the stays themselves, agree."""


@dataclass(frozen=True, slots=True, eq=False)
class Plateaus:
    """The readings are good to `doubt`. The `unresolved` stays hold too few samples to have one.

    A stay with one of the `runts` in it has no reading either, as its mean would be neither the level nor the runt.
    """

    block: Block
    doubt: float
    unresolved: Spans
    runts: Block


def plateaus_at(wave: DigitisedClock, rank: int) -> Plateaus:
    trace, times = wave.trace, wave.times
    tick = float(trace.timeline.tick)
    stays = trace.stays(trace.levels[rank])
    begin, end = np.maximum(stays.starts * tick, times[0]), np.minimum(stays.ends * tick, times[-1])
    arrived, leaving, edge = _flat_parts(wave, stays, begin, end)
    cut = (stays.starts <= trace.timeline.start) | (stays.ends >= trace.timeline.end)
    passing = (leaving - arrived < edge / 2) & (0 < rank < len(trace.levels) - 1)
    positions = np.arange(len(times))
    held = np.interp(end, times, positions) - np.interp(begin, times, positions)
    # A simulator leaves out samples where nothing moves, so it is the spacing at the edges that tells how fine it is.
    held = np.maximum(held, (end - begin) / trace.interval / tick if trace.interval else np.inf)
    coarse = held < _FEWEST_SAMPLES
    # Where many stays are that short, the longer ones are beats between the clock and the samples.
    coarse |= 4 * np.count_nonzero(coarse & ~cut & ~passing) > np.count_nonzero(~passing)
    # A stay that the capture cuts short may not have settled.
    kept = (leaving > arrived) & ~passing & ~coarse & ~(cut & (leaving - arrived < 3 * edge))
    ticks = to_ticks(times[wave.runts], trace.timeline)
    runts = Block(ticks, ticks, wave.values[wave.runts])
    runts = runts[trace.ranks[np.maximum(np.searchsorted(trace.ticks, ticks, "right") - 1, 0)] == rank]
    kept &= np.searchsorted(runts.starts, stays.starts) == np.searchsorted(runts.starts, stays.ends)
    first, last = (arrived[kept] + share * (leaving - arrived)[kept] for share in _SETTLED)
    sums = np.append(0, np.cumsum(wave.values - wave.values[0]))
    samples = np.maximum(np.searchsorted(times, last) - np.searchsorted(times, first), 1)
    noise = NOISE_PEAK * wave.levels.noise / np.sqrt(np.maximum(samples / wave.levels.grain, 1))
    readings = np.round(steadied(_means(wave, sums, first, last), noise), 6)
    if not wave.steps or trace.lossy:
        # Pulses that the samples all but miss would move a mean.
        readings = np.full(len(readings), round(wave.levels.volts[rank], 6))
    doubt = 0.0
    if kept.any() and wave.steps:
        # A level that is still on its way back from an overshoot has about as far to go as it has come.
        sign = 1 if rank else -1
        early = _means(wave, sums, arrived[kept] + 0.25 * (leaving - arrived)[kept], first)
        late = _means(wave, sums, (first + last) / 2, last)
        scatter = float(np.median(noise)) / np.sqrt(len(noise))
        doubt = max(2 * (float(np.median(sign * (early - late))) - scatter), scatter)
        if np.median(held[kept]) < _ENOUGH_SAMPLES:
            index = np.clip(np.searchsorted(times, (arrived + leaving)[kept] / 2), 1, len(times) - 1)
            slope = float(np.median(np.abs(wave.values[index] - wave.values[index - 1]))) - 2 * wave.levels.noise
            doubt += max(slope, 0.0) + float(np.ptp(readings))
    block = Block(stays.starts[kept], stays.ends[kept], readings)
    return Plateaus(block, round(doubt, 6), stays[coarse & ~cut & ~passing], runts)


def _flat_parts(wave: DigitisedClock, stays: Spans, begin: Floats, end: Floats) -> tuple[Floats, Floats, float]:
    """From the end of the edge before each stay to the start of the one after it; and the slowest edge."""
    arrived, leaving, slowest = begin.copy(), end.copy(), 0.0
    for edges in wave.steps:
        if len(edges.middles):
            middles = to_ticks(edges.middles, wave.trace.timeline)
            for ticks, bounds, moved in ((stays.starts, edges.arrives, arrived), (stays.ends, edges.leaves, leaving)):
                index = np.minimum(np.searchsorted(middles, ticks), len(middles) - 1)
                match = (middles[index] == ticks) & np.isfinite(bounds[index])
                moved[match] = bounds[index[match]]
            slowest = max(slowest, float(np.nanmax(np.append(edges.arrives - edges.leaves, 0))))
    return arrived, leaving, slowest


def _means(wave: DigitisedClock, sums: Floats, first: Floats, last: Floats) -> Floats:
    """Over the samples inside each interval, or the sample nearest to its start where it has none."""
    times, values = wave.times, wave.values
    begin, end = np.searchsorted(times, first), np.searchsorted(times, last, "right")
    inside = values[0] + (sums[end] - sums[begin]) / np.maximum(end - begin, 1)
    nearest = values[np.rint(np.interp(first, times, np.arange(len(times)))).astype(np.intp)]
    return np.where(end > begin, inside, nearest)
