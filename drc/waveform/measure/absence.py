"""Finding the longest time for which something does not happen, with and without the time that the camera is idle."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

import numpy as np

from drc.captures.model import Floats, Ticks
from drc.waveform.signal.intervals import Intervals, blocks
from drc.waveform.signal.logic_trace import LogicTrace, Timeline


class Absence(NamedTuple):
    """An interval without the event, in ticks. `running` is its length less the time in which the clocks are idle."""

    start: int
    end: int
    running: float

    @property
    def length(self) -> int:
        return self.end - self.start


def gaps_between(present: Intervals, timeline: Timeline, longer_than: float) -> Intervals:
    """Return the long intervals between, before and after those that are `present`."""
    if not len(present):
        return Intervals(np.array([timeline.start]), np.array([timeline.end]))
    first, last = present.starts[:1], present.ends[-1:]
    outer = Intervals(np.append(timeline.start, last), np.append(first, timeline.end))
    found = [outer[outer.ends - outer.starts > longer_than]]
    for part in blocks(len(present) - 1):
        gaps = Intervals(present.ends[:-1][part], present.starts[1:][part])
        found.append(gaps[gaps.ends - gaps.starts > longer_than])
    starts, ends = np.concatenate([gaps.starts for gaps in found]), np.concatenate([gaps.ends for gaps in found])
    return Intervals(np.sort(starts), np.sort(ends))


def idle_times(gaps: Iterable[Intervals]) -> Intervals:
    """Return the time that is in a gap of every clock, or none if there are no clocks."""
    every = list(gaps)
    return reduce(lambda common, more: common.minus(common.minus(more)), every) if every else Intervals.none()


def running_time(intervals: Intervals, idle: Intervals) -> Floats:
    """Return the length of each interval, less its overlap with `idle`."""

    def idle_until(ticks: Ticks) -> Floats:
        totals = np.cumsum(idle.ends - idle.starts)
        bounds = np.column_stack((idle.starts, idle.ends)).ravel()
        return np.asarray(np.interp(ticks, bounds, np.column_stack((np.append(0, totals[:-1]), totals)).ravel()))

    lengths = (intervals.ends - intervals.starts).astype(np.float64)
    return lengths - (idle_until(intervals.ends) - idle_until(intervals.starts)) if len(idle) else lengths


def longest_absence(gaps: Intervals, idle: Intervals) -> Absence | None:
    """Return the gap with the most running time."""
    if not len(gaps):
        return None
    running = running_time(gaps, idle)
    index = int(running.argmax())
    return Absence(int(gaps.starts[index]), int(gaps.ends[index]), float(running[index]))


def is_periodic(trace: LogicTrace) -> bool:
    """Tell whether a two-level trace repeats one cycle from the start of the capture to its end, to within 2 %."""
    edges, timeline = trace.changes(), trace.timeline
    if len(edges) < 8 or not trace.alternates:
        return False
    lengths = np.diff(edges)
    steady = all(np.ptp(each) <= 0.02 * each.min() + 2 * trace.resolution for each in (lengths[::2], lengths[1::2]))
    return steady and bool(max(edges[0] - timeline.start, timeline.end - edges[-1]) <= 1.5 * lengths.max())
