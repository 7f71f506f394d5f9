"""Finding the edges of a sampled clock: when each comes, and how long it takes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Floats, Ticks
from drc.engine.models.clock_driver import TIME_CONSTANTS
from drc.waveform.signal.logic_trace import LogicTrace, Timeline
from drc.waveform.signal.noise import clock_noise, noise_peak
from drc.waveform.signal.state_levels import Levels

Indices = NDArray[np.intp]

HYSTERESIS = 0.2
"""An edge has to pass from 30 % to 70 % of the step, so that noise and ringing about the middle make none."""

MIN_SAMPLES_PER_EDGE = 2.5
"""drc measures a rise or fall time only if it spans this many sample intervals."""


@dataclass(frozen=True, slots=True, eq=False)
class Edges:
    """The edges between two neighbouring levels. Times are in seconds, and `middles` are at 50 % of the step.

    `leaves` and `arrives` are at 10 % and 90 % of the step, and NaN where the edge does not get that far.
    """

    rising: NDArray[np.bool_]
    middles: Floats
    leaves: Floats
    arrives: Floats
    sample_steps: Floats
    starts_above: bool

    @property
    def resolved(self) -> NDArray[np.bool_]:
        return self.arrives - self.leaves >= MIN_SAMPLES_PER_EDGE * self.sample_steps


class DigitisedClock(NamedTuple):
    """A sampled clock. `steps[i]` holds its edges between level `i` and level `i + 1`.

    `runts` are the samples at the peaks of the pulses that are too small to make an edge.
    """

    times: Floats
    values: Floats
    levels: Levels
    steps: tuple[Edges, ...]
    trace: LogicTrace
    runts: Indices


def to_ticks(seconds: Floats, timeline: Timeline) -> Ticks:
    return np.rint(seconds / float(timeline.tick)).astype(np.int64)


def digitise(pin: str, times: Floats, values: Floats, levels: Levels, timeline: Timeline) -> DigitisedClock:
    pairs = list(pairwise(levels.volts))
    steps = [_edges(times, (values - low) / (high - low), levels.noise / (high - low)) for low, high in pairs]
    middles = np.sort(np.concatenate([[], *(edges.middles for edges in steps)]))
    noise, correlated_samples = clock_noise(times, values, middles)
    if noise > 1.1 * levels.noise:
        levels = replace(levels, noise=noise, correlated_samples=correlated_samples)
    noises = (levels.noise / (high - low) for low, high in pairs)
    uncertainty = max(map(_timing_uncertainty, steps, noises), default=0.0)
    first = sum(edges.starts_above for edges in steps)
    ticks = np.concatenate([[timeline.start], *(to_ticks(edges.middles, timeline) for edges in steps)])
    moves = np.concatenate([[first], *(np.where(edges.rising, 1, -1) for edges in steps)])
    order = np.argsort(np.maximum(ticks, timeline.start), kind="stable")
    ticks, ranks = np.maximum(ticks[order], timeline.start), np.cumsum(moves[order]).astype(np.int8)
    last_of_tick = np.append(ticks[1:] > ticks[:-1], True)
    ticks, ranks = ticks[last_of_tick], ranks[last_of_tick]
    changed = np.append(True, ranks[1:] != ranks[:-1])
    ticks, ranks = ticks[changed], ranks[changed]
    interval = max((float(np.median(edges.sample_steps)) for edges in steps if len(edges.middles)), default=0.0)
    tick = float(timeline.tick)
    trace = LogicTrace(pin, levels.names, ticks, ranks, timeline, uncertainty / tick, True, interval / tick)
    both_ways = (*pairs, *(pair[::-1] for pair in pairs))
    runts = chain(*(_runts((values - a) / (b - a), levels.noise / abs(b - a)) for a, b in both_ways))
    return DigitisedClock(times, values, levels, tuple(steps), trace, np.array(sorted(runts), dtype=np.intp))


def schmitt_trigger(fractions: Floats, middle: float, margin: float) -> tuple[Indices, Indices]:
    """Return the last sample on one side of the hysteresis band and the first on the other, for each change."""
    decided = np.flatnonzero(np.abs(fractions - middle) >= margin)
    above = fractions[decided] > middle
    flips = np.flatnonzero(above[1:] != above[:-1])
    return decided[flips], decided[flips + 1]


def crossing(times: Floats, fractions: Floats, threshold: float, after: Indices, before: Indices) -> Floats:
    """Return when `threshold` is crossed between two samples; midway between the first and last if repeatedly."""
    crossings = _crossings(fractions, threshold)
    first, last = np.searchsorted(crossings, after), np.searchsorted(crossings, before) - 1
    early, late = (_interpolate_crossing(times, fractions, threshold, crossings[end]) for end in (first, last))
    return (early + late) / 2


def _edges(times: Floats, fractions: Floats, noise: float) -> Edges:
    edges = _raw_edges(times, fractions)
    samples = ((edges.arrives - edges.leaves) / edges.sample_steps)[edges.resolved]
    # Noise on a slow edge crosses 10 % late and 90 % early. A mean over a tenth of the edge adds under 1 % to it.
    half_width = int(np.quantile(samples, 0.1) / 20) if len(samples) and noise > 0.001 else 0
    if not half_width:
        return edges
    sums = np.cumsum(np.pad(fractions, (half_width + 1, half_width), mode="edge"))
    smooth = _raw_edges(times, (sums[2 * half_width + 1 :] - sums[: -2 * half_width - 1]) / (2 * half_width + 1))
    # Smoothing must not hide a glitch.
    if len(smooth.middles) != len(edges.middles):
        return edges
    # Nor may it slow down an edge that is much faster than the rest.
    fast = edges.arrives - edges.leaves < 10 * half_width * edges.sample_steps
    return replace(
        smooth,
        middles=np.where(fast, edges.middles, smooth.middles),
        leaves=np.where(fast, edges.leaves, smooth.leaves),
        arrives=np.where(fast, edges.arrives, smooth.arrives),
    )


def _raw_edges(times: Floats, fractions: Floats) -> Edges:
    after, before = schmitt_trigger(fractions, 0.5, HYSTERESIS)
    rising = fractions[before] > 0.5
    middles = crossing(times, fractions, 0.5, after, before)
    earliest, latest = np.append(0, before[:-1]), np.append(after[1:], len(fractions) - 1)
    leaves, arrives, sample_steps = (np.full(len(rising), np.nan) for _ in range(3))
    for which, out, into in ((rising, 0.1, 0.9), (~rising, 0.9, 0.1)):
        outs, ins = _crossings(fractions, out), _crossings(fractions, into)
        if not len(outs) or not len(ins) or not len(rising):
            continue
        first = outs[np.maximum(np.searchsorted(outs, after, "right") - 1, 0)]
        last = ins[np.minimum(np.searchsorted(ins, before - 1, "left"), len(ins) - 1)]
        left = which & (first <= after) & (first >= earliest)
        arrived = which & (last >= before - 1) & (last < latest)
        leaves[left] = _interpolate_crossing(times, fractions, out, first[left])
        arrives[arrived] = _interpolate_crossing(times, fractions, into, last[arrived])
        both = left & arrived
        sample_steps[both] = (times[last[both] + 1] - times[first[both]]) / (last[both] + 1 - first[both])
    sample_steps = np.where(np.isnan(sample_steps), (times[before] - times[after]) / (before - after), sample_steps)
    starts_above = not rising[0] if len(rising) else bool(np.median(fractions) > 0.5)
    return Edges(rising, middles, leaves, arrives, sample_steps, starts_above)


def _runts(fractions: Floats, noise: float) -> Iterator[int]:
    """Yield the peak of each pulse that starts under 10 %, passes 30 %, and returns without making an edge."""
    height_needed = max(0.5 - HYSTERESIS, 0.1 + noise_peak(len(fractions)) * noise)
    _, turns = schmitt_trigger(fractions, (height_needed + 0.1) / 2, (height_needed - 0.1) / 2)
    turns = turns[int(len(turns) > 0 and fractions[turns[0]] < fractions[turns[0] - 1]) :]
    starts, ends = turns[:-1:2], turns[1::2]
    heights = np.maximum.reduceat(fractions, turns)[:-1:2]
    # One or two samples may be all that shows of a full-size pulse.
    small = (heights < 0.5 + HYSTERESIS) & (ends - starts > 2)
    for start, end, height in zip(starts[small].tolist(), ends[small].tolist(), heights[small], strict=True):
        # What follows a greater swing the other way is ringing, and is measured as that.
        if height > -fractions[max(start - 4 * (end - start), 0) : start].min():
            yield start + int(fractions[start:end].argmax())


def _timing_uncertainty(edges: Edges, noise: float) -> float:
    """Estimate the uncertainty of the time between two edges, in seconds."""
    if not len(edges.middles):
        return 0.0
    interval = float(np.median(edges.sample_steps))
    durations = (edges.arrives - edges.leaves)[np.isfinite(edges.arrives - edges.leaves)]
    duration = float(np.median(durations)) if len(durations) else interval
    # With samples on the slope, interpolation errs by the curvature alone. Without, the edge is anywhere between two.
    ratio = interval / duration
    interpolation = interval * min(1.0, ratio**2 if ratio > 0.5 else ratio / 2)
    # An RC edge reaches 50 % sooner if the one before has not settled, so the first of a burst seems late.
    plateau = float(np.quantile(np.diff(edges.middles), 0.25)) if len(edges.middles) > 1 else np.inf
    unsettled = float(np.exp(-float(TIME_CONSTANTS) * plateau / duration))
    return interpolation + (6 * noise + unsettled) * duration / 0.8


def _crossings(fractions: Floats, threshold: float) -> Indices:
    """The samples after which `threshold` is crossed."""
    above = fractions > threshold
    return np.flatnonzero(above[1:] != above[:-1])


def _interpolate_crossing(times: Floats, fractions: Floats, threshold: float, index: Indices) -> Floats:
    part = (threshold - fractions[index]) / (fractions[index + 1] - fractions[index])
    return times[index] + part * (times[index + 1] - times[index])
