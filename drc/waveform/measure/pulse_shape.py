"""What only an analogue capture shows of a clock: levels, swing, overshoot, edge times and crossover."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from drc.captures.model import Floats
from drc.waveform.measure.series import Block, Series, steadied
from drc.waveform.signal.edge_detection import DigitisedClock, crossing, switches, to_ticks
from drc.waveform.signal.intervals import Spans
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.noise import NOISE_PEAK, noise_peak
from drc.waveform.signal.plateaus import plateaus_at

_DIP = 0.05
"""A pulsed bias dips when it falls by this share of the pulse. The figure is ours."""


def level(wave: DigitisedClock, name: str) -> Series:
    """The voltage of each stay at a level, and of each runt pulse from it."""
    stays = plateaus_at(wave, wave.levels.names.index(name))
    series = Series.of((wave.trace.pin,), stays.block.joined(stays.runts), resolution=stays.doubt)
    return replace(series, unresolved=stays.unresolved)


def with_dips(wave: DigitisedClock, bias: Series) -> Series:
    """A pulsed bias, with the lowest sample of each stay that falls well below it, as one may after a coupled pulse."""
    lower, upper = wave.levels.volts[:2]
    lows = peaks(wave.trace, wave.times, wave.values, upward=False)
    depth = _DIP * (upper - lower) + noise_peak(len(wave.times)) * wave.levels.noise
    block = next(bias.blocks()).joined(lows[lows.readings < lower - depth])
    return replace(bias, blocks=lambda: iter((block,)))


def swing(wave: DigitisedClock, lower: str, upper: str) -> Series:
    """From each stay at one level to the stay at a lower one before it, or else after it."""
    lows, highs = (plateaus_at(wave, wave.levels.names.index(name)) for name in (lower, upper))
    block = lows.block
    if len(block):
        before = np.maximum(np.searchsorted(block.starts, highs.block.starts) - 1, 0)
        block = replace(highs.block, readings=highs.block.readings - block.readings[before])
    series = Series.of((wave.trace.pin,), block, resolution=lows.doubt + highs.doubt)
    return replace(series, unresolved=Spans.union((lows.unresolved, highs.unresolved)))


def peaks(trace: LogicTrace, times: Floats, values: Floats, upward: bool) -> Block:
    """The highest or the lowest sample of each stay at the highest or the lowest level."""
    ticks, sign = to_ticks(times, trace.timeline), 1 if upward else -1
    firsts = np.minimum(np.searchsorted(ticks, trace.ticks), len(values) - 1)
    firsts[0] = 0
    tops = np.maximum.reduceat(sign * values, firsts)
    places = np.flatnonzero(sign * values == np.repeat(tops, np.diff(firsts, append=len(values))))
    when = ticks[places[np.minimum(np.searchsorted(places, firsts), len(places) - 1)]]
    return Block(when, when, sign * tops)[trace.ranks == (len(trace.levels) - 1 if upward else 0)]


def excursion(wave: DigitisedClock, upward: bool) -> Series:
    """How far each stay at the highest level goes above it (overshoot), or at the lowest below it (undershoot)."""
    rank, sign = (len(wave.levels.names) - 1, 1) if upward else (0, -1)
    trace, tops = wave.trace, peaks(wave.trace, wave.times, wave.values, upward)
    stays, level = trace.stays(trace.levels[rank]), plateaus_at(wave, rank)
    settled = level.block
    bases = np.full(len(stays), wave.levels.volts[rank])
    bases[np.searchsorted(stays.starts, settled.starts)] = settled.readings
    block = replace(tops, readings=np.round(np.maximum(sign * (tops.readings - bases), 0), 6))
    return Series.of((trace.pin,), block, resolution=noise_peak(len(wave.times)) * wave.levels.noise + level.doubt)


def voltage_at_edges(wave: DigitisedClock, clock: DigitisedClock, rising: bool, arrived: bool = False) -> Series:
    """The voltage of `wave` as each edge of `clock` sets off, at 10 % of its step, or has `arrived`, at 90 %."""
    edges, timeline = clock.steps[0], wave.trace.timeline
    whole = (edges.rising == rising) & np.isfinite(edges.arrives - edges.leaves)
    good, bad, times = whole & edges.resolved, whole & ~edges.resolved, edges.arrives if arrived else edges.leaves
    when, unsure = to_ticks(times[good], timeline), to_ticks(times[bad], timeline)
    block = Block(when, when, np.interp(times[good], wave.times, wave.values))
    series = Series.of((wave.trace.pin, clock.trace.pin), block, resolution=NOISE_PEAK * wave.levels.noise)
    return replace(series, unresolved=Spans(unsure, unsure))


def edge_times(wave: DigitisedClock, rising: bool) -> Series:
    """The time from 10 % to 90 % of each step between neighbouring levels."""
    timeline, found, coarse, doubt = wave.trace.timeline, [], [], 0.0
    for step, edges in enumerate(wave.steps):
        lower, upper = wave.levels.volts[step : step + 2]
        whole = (edges.rising == rising) & np.isfinite(edges.arrives - edges.leaves)
        good, bad = whole & edges.resolved, whole & ~edges.resolved
        coarse.append(Spans(to_ticks(edges.leaves[bad], timeline), to_ticks(edges.arrives[bad], timeline)))
        if good.any():
            durations = (edges.arrives - edges.leaves)[good]
            # An RC edge is flattest at 90 %, where a change of 1 % of the step moves it by 4.5 % of the rise time.
            noise = 4.5 * NOISE_PEAK * wave.levels.noise / (upper - lower) * float(np.median(durations))
            noise = min(noise, 0.3 * float(np.median(durations)))
            # A level that is out by a tenth of the step puts the threshold on the level itself.
            unsettled = max(plateaus_at(wave, rank).doubt for rank in (step, step + 1)) / (0.1 * (upper - lower))
            doubt = max(doubt, noise / np.sqrt(len(durations)) + unsettled * float(np.median(durations)) / 2)
            found.append(np.stack((edges.leaves[good], edges.arrives[good], steadied(durations, noise))))
    table = np.concatenate(found, axis=1) if found else np.empty((3, 0))
    starts, ends, readings = table[:, np.argsort(table[0])]
    block = Block(to_ticks(starts, timeline), to_ticks(ends, timeline), readings)
    return replace(Series.of((wave.trace.pin,), block, resolution=doubt), unresolved=Spans.union(coarse))


def crossover(one: DigitisedClock, other: DigitisedClock) -> Series:
    """Where two opposite clocks cross, as a share of the step between the two lowest levels of each."""
    timeline, pins = one.trace.timeline, (one.trace.pin, other.trace.pin)
    shares, other_shares = _shares(one, one.times), _shares(other, one.times)
    gap = shares - other_shares
    after, before = switches(gap, 0, 0.5)
    when = crossing(one.times, gap, 0, after, before)
    noise = max(wave.levels.noise / (wave.levels.volts[1] - wave.levels.volts[0]) for wave in (one, other))
    doubt = max(3 * noise, 0.005)
    heights = np.interp(when, one.times, (shares + other_shares) / 2)
    starts, ends = to_ticks(one.times[after], timeline), to_ticks(one.times[before], timeline)
    # The gap passes through its middle half in about half an edge.
    good = before - after >= 2
    block = Block(starts[good], ends[good], steadied(heights[good], doubt))
    return replace(Series.of(pins, block, Fraction(1), doubt), unresolved=Spans(starts[~good], ends[~good]))


def _shares(wave: DigitisedClock, times: Floats) -> Floats:
    lower, upper = wave.levels.volts[:2]
    return np.minimum((np.interp(times, wave.times, wave.values) - lower) / (upper - lower), 1.0)
