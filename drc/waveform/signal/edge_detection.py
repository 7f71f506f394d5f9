"""From the samples of a clock to its edges: when each comes, and how long it takes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Floats, Ticks
from drc.waveform.signal.logic_trace import LogicTrace, Timeline
from drc.waveform.signal.noise import clock_noise, noise_peak
from drc.waveform.signal.state_levels import Levels

Indices = NDArray[np.intp]

HYSTERESIS = 0.2
"""An edge has to pass from 30 % to 70 % of the step, so that noise and ringing about the middle make none."""

FEWEST_STEPS = 2.5
"""An edge has a rise or fall time only if that spans this many sample intervals. The figure is ours."""


@dataclass(frozen=True, slots=True, eq=False)
class Edges:
    """The passages between two neighbouring levels, in seconds: through 50 %, out of one level and into the other.

    `leaves` and `arrives` are at 10 % and 90 % of the step, and NaN where the edge does not get that far.
    """

    rising: NDArray[np.bool_]
    middles: Floats
    leaves: Floats
    arrives: Floats
    intervals: Floats
    starts_above: bool

    @property
    def resolved(self) -> NDArray[np.bool_]:
        return self.arrives - self.leaves >= FEWEST_STEPS * self.intervals


@dataclass(frozen=True, slots=True, eq=False)
class DigitisedClock:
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
    noise, grain = clock_noise(times, values, np.sort(np.concatenate([[], *(edges.middles for edges in steps)])))
    if noise > 1.1 * levels.noise:
        levels = replace(levels, noise=noise, grain=grain)
    doubts = (_doubt(edges, levels.noise / (high - low)) for edges, (low, high) in zip(steps, pairs, strict=True))
    doubt = max(doubts, default=0.0)
    first = sum(edges.starts_above for edges in steps)
    ticks = np.concatenate([[timeline.start], *(to_ticks(edges.middles, timeline) for edges in steps)])
    moves = np.concatenate([[first], *(np.where(edges.rising, 1, -1) for edges in steps)])
    order = np.argsort(np.maximum(ticks, timeline.start), kind="stable")
    ticks, ranks = np.maximum(ticks[order], timeline.start), np.cumsum(moves[order]).astype(np.int8)
    last_of_tick = np.append(ticks[1:] > ticks[:-1], True)
    ticks, ranks = ticks[last_of_tick], ranks[last_of_tick]
    changed = np.append(True, ranks[1:] != ranks[:-1])
    interval = max((float(np.median(edges.intervals)) for edges in steps if len(edges.middles)), default=0.0)
    tick = float(timeline.tick)
    trace = LogicTrace(pin, levels.names, ticks[changed], ranks[changed], timeline, doubt / tick, True, interval / tick)
    runts = (
        peak
        for pair in pairs
        for rest, other in (pair, pair[::-1])
        for peak in _runts((values - rest) / (other - rest), levels.noise / abs(other - rest))
    )
    return DigitisedClock(times, values, levels, tuple(steps), trace, np.array(sorted(runts), dtype=np.intp))


def switches(shares: Floats, middle: float, margin: float) -> tuple[Indices, Indices]:
    """A Schmitt trigger: the last sample on one side and the first on the other, for each change of side."""
    decided = np.flatnonzero(np.abs(shares - middle) >= margin)
    above = shares[decided] > middle
    flips = np.flatnonzero(above[1:] != above[:-1])
    return decided[flips], decided[flips + 1]


def crossing(times: Floats, shares: Floats, threshold: float, after: Indices, before: Indices) -> Floats:
    """When `shares` passes `threshold` between two samples; midway between its first and last pass if it dithers."""
    passes = _passes(shares, threshold)
    first, last = passes[np.searchsorted(passes, after, "left")], passes[np.searchsorted(passes, before, "left") - 1]
    return (_between(times, shares, threshold, first) + _between(times, shares, threshold, last)) / 2


def _edges(times: Floats, shares: Floats, noise: float) -> Edges:
    edges = _raw_edges(times, shares)
    samples = ((edges.arrives - edges.leaves) / edges.intervals)[edges.resolved]
    # Noise on a slow edge crosses 10 % late and 90 % early. A mean over a tenth of the edge adds under 1 % to it.
    reach = int(np.quantile(samples, 0.1) / 20) if len(samples) and noise > 0.001 else 0
    if not reach:
        return edges
    sums = np.cumsum(np.pad(shares, (reach + 1, reach), mode="edge"))
    smooth = _raw_edges(times, (sums[2 * reach + 1 :] - sums[: -2 * reach - 1]) / (2 * reach + 1))
    # Smoothing must not hide a glitch.
    if len(smooth.middles) != len(edges.middles):
        return edges
    # Nor may it slow down an edge that is much faster than the rest.
    fast = edges.arrives - edges.leaves < 10 * reach * edges.intervals
    return replace(
        smooth,
        middles=np.where(fast, edges.middles, smooth.middles),
        leaves=np.where(fast, edges.leaves, smooth.leaves),
        arrives=np.where(fast, edges.arrives, smooth.arrives),
    )


def _raw_edges(times: Floats, shares: Floats) -> Edges:
    after, before = switches(shares, 0.5, HYSTERESIS)
    rising = shares[before] > 0.5
    middles = crossing(times, shares, 0.5, after, before)
    earliest, latest = np.append(0, before[:-1]), np.append(after[1:], len(shares) - 1)
    leaves, arrives, intervals = (np.full(len(rising), np.nan) for _ in range(3))
    for which, out, into in ((rising, 0.1, 0.9), (~rising, 0.9, 0.1)):
        outs, ins = _passes(shares, out), _passes(shares, into)
        if not len(outs) or not len(ins) or not len(rising):
            continue
        first = outs[np.maximum(np.searchsorted(outs, after, "right") - 1, 0)]
        last = ins[np.minimum(np.searchsorted(ins, before - 1, "left"), len(ins) - 1)]
        left = which & (first <= after) & (first >= earliest)
        arrived = which & (last >= before - 1) & (last < latest)
        leaves[left] = _between(times, shares, out, first[left])
        arrives[arrived] = _between(times, shares, into, last[arrived])
        both = left & arrived
        intervals[both] = (times[last[both] + 1] - times[first[both]]) / (last[both] + 1 - first[both])
    intervals = np.where(np.isnan(intervals), (times[before] - times[after]) / (before - after), intervals)
    starts_above = not rising[0] if len(rising) else bool(np.median(shares) > 0.5)
    return Edges(rising, middles, leaves, arrives, intervals, starts_above)


def _runts(shares: Floats, noise: float) -> Iterator[int]:
    """The peak of each pulse that sets off from under 10 %, passes 30 %, and comes back without making an edge."""
    reach = max(0.5 - HYSTERESIS, 0.1 + noise_peak(len(shares)) * noise)
    _, turns = switches(shares, (reach + 0.1) / 2, (reach - 0.1) / 2)
    turns = turns[int(len(turns) > 0 and shares[turns[0]] < shares[turns[0] - 1]) :]
    starts, ends = turns[:-1:2], turns[1::2]
    heights = np.maximum.reduceat(shares, turns)[:-1:2]
    # A sample or two may be all that shows of a whole pulse.
    small = (heights < 0.5 + HYSTERESIS) & (ends - starts > 2)
    for start, end, height in zip(starts[small].tolist(), ends[small].tolist(), heights[small], strict=True):
        # What follows a greater swing the other way is ringing, and is measured as that.
        if height > -shares[max(start - 4 * (end - start), 0) : start].min():
            yield start + int(shares[start:end].argmax())


def _doubt(edges: Edges, noise: float) -> float:
    """How far the time between two edges can be out, in seconds."""
    if not len(edges.middles):
        return 0.0
    interval = float(np.median(edges.intervals))
    durations = (edges.arrives - edges.leaves)[np.isfinite(edges.arrives - edges.leaves)]
    duration = float(np.median(durations)) if len(durations) else interval
    # With samples on the slope, interpolation errs by the curvature alone. Without, the edge is anywhere between two.
    interpolation = interval * min(
        1.0, (interval / duration) ** 2 if duration < 2 * interval else interval / duration / 2
    )
    # An RC edge gets to the middle sooner if the one before has not settled, so the first of a burst is out of step.
    stay = float(np.quantile(np.diff(edges.middles), 0.25)) if len(edges.middles) > 1 else np.inf
    unsettled = float(np.exp(-2.2 * stay / duration))
    return interpolation + (6 * noise + unsettled) * duration / 0.8


def _passes(shares: Floats, threshold: float) -> Indices:
    """The samples after which `threshold` is crossed."""
    above = shares > threshold
    return np.flatnonzero(above[1:] != above[:-1])


def _between(times: Floats, shares: Floats, threshold: float, index: Indices) -> Floats:
    part = (threshold - shares[index]) / (shares[index + 1] - shares[index])
    return times[index] + part * (times[index + 1] - times[index])
