"""Accumulates statistics of every signal in a dump, in memory that does not grow with the dump's length."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import median_low

import numpy as np
from numpy.typing import NDArray

from drc.captures.dumps.value_changes import Batch, Switch, group_starts
from drc.captures.model import MAX_LEVELS, Ticks
from drc.captures.signal_names import BitSlice, Declaration

_MAX_INTERVALS = 2_000_000
_WEAK_LEVELS = bytes.maketrans(b"lLhH", b"0011")


@dataclass(slots=True)
class ChannelStatistics:
    """The totals of one channel. `intervals` are the ticks between its first rising edges, up to a limit."""

    minimum: float | None = None
    maximum: float | None = None
    levels: set[float] = field(default_factory=set)
    edges: int = 0
    unknown: bool = False
    intervals: list[int] = field(default_factory=list)

    def period(self) -> int | None:
        return median_low(self.intervals) if self.intervals else None


class DumpStatistics:
    """Tallies all channels. An edge is a change between two known values, with or without X or Z between them.

    The X that `$dumpoff` writes is not an unknown value, and the value that `$dumpon` writes is not an edge.
    """

    def __init__(self, batches: Iterable[Batch], slices: Sequence[BitSlice], channels: Sequence[Declaration]) -> None:
        self.start = self.end = 0
        self.switches: list[Switch] = []
        self._last_switch: dict[int, bool] = {}
        self.statistics = [ChannelStatistics() for _ in channels]
        self._of_slice = [self.statistics[part.channel] for part in slices]
        self._max_intervals = min(max(_MAX_INTERVALS // len(channels), 16), 50_000)
        self._lowest = np.full(len(slices), np.iinfo(np.int64).max)
        self._highest, self._known, self._rise = (np.full(len(slices), -1, np.int64) for _ in range(3))
        self._edges, self._intervals = np.zeros(len(slices), np.int64), np.zeros(len(slices), np.int64)
        self._unknown = np.zeros(len(slices), bool)
        self._few_levels = np.array([part.width > 1 for part in slices], bool)
        self._text_values: dict[int, float | bytes] = {}
        self._text_rises: dict[int, int] = {}
        # Each channel's latest value is held back, since another at the same tick would override it.
        waiting: dict[int, tuple[int, bytes]] = {}
        for batch in batches:
            self.start, self.end = batch.start, batch.end
            self.switches += batch.switches
            self._last_switch.update(batch.switches)
            self._add(batch)
            for channel, tick, text in batch.texts:
                if channel in waiting and waiting[channel][0] != tick:
                    self._add_text(channels[channel], *waiting[channel])
                waiting[channel] = tick, text
        for channel, change in waiting.items():
            self._add_text(channels[channel], *change)
        for number, statistics in enumerate(self._of_slice):
            statistics.edges, statistics.unknown = int(self._edges[number]), bool(self._unknown[number])
            if self._highest[number] >= 0:
                statistics.minimum, statistics.maximum = int(self._lowest[number]), int(self._highest[number])
                statistics.levels |= {statistics.minimum, statistics.maximum}

    def _add(self, batch: Batch) -> None:
        known = batch.values >= 0
        self._unknown[batch.slices[~known][~self._is_switched(batch.ticks[~known], on=False)]] = True
        slices, ticks, values = batch.slices[known], batch.ticks[known], batch.values[known].astype(np.int64)
        if not len(slices):
            return
        firsts = group_starts(slices)
        owners = slices[firsts]
        self._lowest[owners] = np.minimum(self._lowest[owners], np.minimum.reduceat(values, firsts))
        self._highest[owners] = np.maximum(self._highest[owners], np.maximum.reduceat(values, firsts))
        before = _previous(slices, values, self._known)
        edges = (before >= 0) & (values != before) & ~self._is_switched(ticks, on=True)
        self._edges[owners] += np.add.reduceat(edges, firsts, dtype=np.int64)
        rises = np.flatnonzero(edges & (values > before) & (self._intervals < self._max_intervals).take(slices))
        if len(rises):
            self._add_rises(slices[rises], ticks[rises])
        sparse = np.flatnonzero(self._few_levels.take(slices))
        for index, value in set(zip(slices[sparse].tolist(), values[sparse].tolist(), strict=True)):
            if len(levels := self._of_slice[index].levels) <= MAX_LEVELS:
                levels.add(value)
            else:
                self._few_levels[index] = False

    def _is_switched(self, ticks: Ticks, on: bool) -> NDArray[np.bool_]:
        """Tell for each tick whether the dump was switched on, or off, at that tick."""
        recent = self.switches[bisect_left(self.switches, (int(ticks.min(initial=self.end)),)) :]
        chosen = [tick for tick, _ in recent if self._last_switch[tick] == on]
        return np.isin(ticks, chosen) if chosen else np.zeros(len(ticks), bool)

    def _add_rises(self, slices: NDArray[np.integer], ticks: Ticks) -> None:
        before = _previous(slices, ticks, self._rise)
        found = defaultdict(list)
        for index, interval in zip(slices[before >= 0].tolist(), (ticks - before)[before >= 0].tolist(), strict=True):
            found[index].append(interval)
        for index, intervals in found.items():
            self._of_slice[index].intervals += intervals[: self._max_intervals - self._intervals[index]]
            self._intervals[index] += len(intervals)

    def _add_text(self, entry: Declaration, tick: int, text: bytes) -> None:
        statistics = self.statistics[entry.channel]
        value = text if entry.kind == "text" else _number(entry, text)
        if value is None:
            statistics.unknown |= self._last_switch.get(tick, True)
            return
        before = self._text_values.get(entry.channel, value)
        self._text_values[entry.channel] = value
        statistics.edges += value != before and tick not in self._last_switch
        if isinstance(value, bytes) or isinstance(before, bytes):
            return
        if value > before:
            if entry.channel in self._text_rises and len(statistics.intervals) < self._max_intervals:
                statistics.intervals.append(tick - self._text_rises[entry.channel])
            self._text_rises[entry.channel] = tick
        statistics.minimum = value if statistics.minimum is None else min(statistics.minimum, value)
        statistics.maximum = value if statistics.maximum is None else max(statistics.maximum, value)
        if len(statistics.levels) <= MAX_LEVELS:
            statistics.levels.add(value)


def _number(entry: Declaration, text: bytes) -> float | None:
    if entry.kind == "analogue":
        return value if math.isfinite(value := float(text)) else None
    bits = text.translate(_WEAK_LEVELS)
    return int(bits, 2) if bits and not bits.strip(b"01") else None


def _previous(slices: NDArray[np.integer], values: NDArray[np.int64], latest: NDArray[np.int64]) -> NDArray[np.int64]:
    """Return each value's predecessor on the same slice. `latest` carries the last values from batch to batch."""
    firsts = group_starts(slices)
    before = np.roll(values, 1)
    before[firsts] = latest[slices[firsts]]
    latest[slices[firsts]] = values[np.append(firsts[1:], len(slices)) - 1]
    return before
