"""Measuring the shape of an analogue clock: levels, swing, overshoot, edge times and crossover."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from drc.captures.model import Floats
from drc.waveform.measure.series import Block, Series, suppress_noise
from drc.waveform.signal.edge_detection import DigitisedClock, crossing, schmitt_trigger, to_ticks
from drc.waveform.signal.intervals import Intervals
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.noise import NOISE_PEAK, noise_peak
from drc.waveform.signal.plateaus import plateaus_at

_DIP = 0.05
"""drc counts a fall of a pulsed bias as a dip when it exceeds this fraction of the pulse."""


def level(wave: DigitisedClock, name: str) -> Series:
    """Measure each plateau at a level, and each runt pulse that leaves it."""
    plateaus = plateaus_at(wave, wave.levels.names.index(name))
    series = Series.of((wave.trace.pin,), plateaus.block.merge(plateaus.runts), resolution=plateaus.uncertainty)
    return replace(series, unresolved=plateaus.unresolved)


def with_dips(wave: DigitisedClock, bias: Series) -> Series:
    """Add the dips below a pulsed bias, such as follow an AC-coupled pulse, to its readings."""
    lower, upper = wave.levels.volts[:2]
    lows = peaks(wave.trace, wave.times, wave.values, upward=False)
    depth = _DIP * (upper - lower) + noise_peak(len(wave.times)) * wave.levels.noise
    block = next(bias.blocks()).merge(lows[lows.readings < lower - depth])
    return replace(bias, blocks=lambda: iter((block,)))


def swing(wave: DigitisedClock, lower: str, upper: str) -> Series:
    """Measure from each plateau at `upper` to the previous one at `lower`, or to the next if there is none."""
    lows, highs = (plateaus_at(wave, wave.levels.names.index(name)) for name in (lower, upper))
    block = lows.block
    if len(block):
        before = np.maximum(np.searchsorted(block.starts, highs.block.starts) - 1, 0)
        block = replace(highs.block, readings=highs.block.readings - block.readings[before])
    series = Series.of((wave.trace.pin,), block, resolution=lows.uncertainty + highs.uncertainty)
    return replace(series, unresolved=Intervals.union((lows.unresolved, highs.unresolved)))


def peaks(trace: LogicTrace, times: Floats, values: Floats, upward: bool) -> Block:
    """Find the highest sample of each plateau at the top level, or the lowest of each at the bottom level."""
    ticks, sign = to_ticks(times, trace.timeline), 1 if upward else -1
    firsts = np.minimum(np.searchsorted(ticks, trace.ticks), len(values) - 1)
    firsts[0] = 0
    tops = np.maximum.reduceat(sign * values, firsts)
    locations = np.flatnonzero(sign * values == np.repeat(tops, np.diff(firsts, append=len(values))))
    when = ticks[locations[np.minimum(np.searchsorted(locations, firsts), len(locations) - 1)]]
    return Block(when, when, sign * tops)[trace.ranks == (len(trace.levels) - 1 if upward else 0)]


def excursion(wave: DigitisedClock, upward: bool) -> Series:
    """Measure the overshoot of each plateau at the top level, or the undershoot of each at the bottom level."""
    rank, sign = (len(wave.levels.names) - 1, 1) if upward else (0, -1)
    trace, tops = wave.trace, peaks(wave.trace, wave.times, wave.values, upward)
    plateaus, level = trace.intervals_at(trace.levels[rank]), plateaus_at(wave, rank)
    settled, noise = level.block, noise_peak(len(wave.times)) * wave.levels.noise
    bases = np.full(len(plateaus), wave.levels.volts[rank])
    bases[np.searchsorted(plateaus.starts, settled.starts)] = settled.readings
    block = replace(tops, readings=np.round(np.maximum(sign * (tops.readings - bases), 0), 6))
    return Series.of((trace.pin,), block, resolution=noise + level.uncertainty)


def voltage_at_edges(wave: DigitisedClock, clock: DigitisedClock, rising: bool, arrived: bool = False) -> Series:
    """Read `wave` as each edge of `clock` starts, at 10 % of its step, or has `arrived`, at 90 %."""
    edges, timeline = clock.steps[0], wave.trace.timeline
    whole = (edges.rising == rising) & np.isfinite(edges.arrives - edges.leaves)
    good, bad, times = whole & edges.resolved, whole & ~edges.resolved, edges.arrives if arrived else edges.leaves
    when, unresolved = to_ticks(times[good], timeline), to_ticks(times[bad], timeline)
    block = Block(when, when, np.interp(times[good], wave.times, wave.values))
    series = Series.of((wave.trace.pin, clock.trace.pin), block, resolution=NOISE_PEAK * wave.levels.noise)
    return replace(series, unresolved=Intervals(unresolved, unresolved))


def edge_times(wave: DigitisedClock, rising: bool) -> Series:
    """The time from 10 % to 90 % of each step between neighbouring levels."""
    timeline, found, coarse, uncertainty = wave.trace.timeline, [], [], 0.0
    for step, edges in enumerate(wave.steps):
        lower, upper = wave.levels.volts[step : step + 2]
        whole = (edges.rising == rising) & np.isfinite(edges.arrives - edges.leaves)
        good, bad = whole & edges.resolved, whole & ~edges.resolved
        coarse.append(Intervals(to_ticks(edges.leaves[bad], timeline), to_ticks(edges.arrives[bad], timeline)))
        if good.any():
            durations = (edges.arrives - edges.leaves)[good]
            typical = float(np.median(durations))
            # An RC edge is flattest at 90 %, where a change of 1 % of the step moves it by 4.5 % of the rise time.
            noise = 4.5 * NOISE_PEAK * wave.levels.noise / (upper - lower) * typical
            noise = min(noise, 0.3 * typical)
            # A level that is out by a tenth of the step puts the threshold on the level itself.
            unsettled = max(plateaus_at(wave, rank).uncertainty for rank in (step, step + 1)) / (0.1 * (upper - lower))
            uncertainty = max(uncertainty, noise / np.sqrt(len(durations)) + unsettled * typical / 2)
            found.append(np.stack((edges.leaves[good], edges.arrives[good], suppress_noise(durations, noise))))
    table = np.concatenate(found, axis=1) if found else np.empty((3, 0))
    starts, ends, readings = table[:, np.argsort(table[0])]
    block = Block(to_ticks(starts, timeline), to_ticks(ends, timeline), readings)
    return replace(Series.of((wave.trace.pin,), block, resolution=uncertainty), unresolved=Intervals.union(coarse))


def crossover(one: DigitisedClock, other: DigitisedClock) -> Series:
    """Measure where two opposite clocks cross, as a fraction of the step between the two lowest levels of each."""
    timeline, pins = one.trace.timeline, (one.trace.pin, other.trace.pin)
    fractions, other_fractions = _fractions(one, one.times), _fractions(other, one.times)
    gap = fractions - other_fractions
    after, before = schmitt_trigger(gap, 0, 0.5)
    when = crossing(one.times, gap, 0, after, before)
    noise = max(wave.levels.noise / (wave.levels.volts[1] - wave.levels.volts[0]) for wave in (one, other))
    uncertainty = max(3 * noise, 0.005)
    heights = np.interp(when, one.times, (fractions + other_fractions) / 2)
    starts, ends = to_ticks(one.times[after], timeline), to_ticks(one.times[before], timeline)
    # The difference of the clocks crosses its hysteresis band in about half an edge, which needs two samples.
    good = before - after >= 2
    block = Block(starts[good], ends[good], suppress_noise(heights[good], uncertainty))
    return replace(Series.of(pins, block, Fraction(1), uncertainty), unresolved=Intervals(starts[~good], ends[~good]))


def _fractions(wave: DigitisedClock, times: Floats) -> Floats:
    lower, upper = wave.levels.volts[:2]
    return np.minimum((np.interp(times, wave.times, wave.values) - lower) / (upper - lower), 1.0)
