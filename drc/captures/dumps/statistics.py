"""Running figures of every signal in a dump, in memory that does not grow with the dump's length."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from statistics import median_low

import numpy as np
from numpy.typing import NDArray

from drc.captures.dumps.value_changes import Batch, group_starts
from drc.captures.model import MAX_LEVELS, Ticks
from drc.captures.signal_names import Declaration, Tap

_INTERVALS_IN_ALL = 2_000_000
_WEAK_LEVELS = bytes.maketrans(b"lLhH", b"0011")


@dataclass(slots=True)
class Figures:
    """Of one channel. `intervals` are ticks from one rise to the next, for as many early rises as there is room."""

    minimum: float | None = None
    maximum: float | None = None
    levels: set[float] = field(default_factory=set)
    edges: int = 0
    unknown: bool = False
    intervals: list[int] = field(default_factory=list)

    def period(self) -> int | None:
        return median_low(self.intervals) if self.intervals else None


class Tally:
    """An edge is a change from one known value to another, with or without X or Z between them."""

    def __init__(self, batches: Iterable[Batch], taps: Sequence[Tap], channels: Sequence[Declaration]) -> None:
        self.start = self.end = 0
        self.figures = [Figures() for _ in channels]
        self._of_tap = [self.figures[tap.channel] for tap in taps]
        self._room = min(max(_INTERVALS_IN_ALL // len(channels), 16), 50_000)
        self._lowest = np.full(len(taps), np.iinfo(np.int64).max)
        self._highest, self._known, self._rise = (np.full(len(taps), -1, np.int64) for _ in range(3))
        self._edges, self._intervals = np.zeros(len(taps), np.int64), np.zeros(len(taps), np.int64)
        self._unknown = np.zeros(len(taps), bool)
        self._few_levels = np.array([tap.width > 1 for tap in taps], bool)
        self._text_values: dict[int, float | bytes] = {}
        self._text_rises: dict[int, int] = {}
        # The latest value of each channel waits: another may follow at the same tick.
        waiting: dict[int, tuple[int, bytes]] = {}
        for batch in batches:
            self.start, self.end = batch.start, batch.end
            self._add(batch)
            for channel, tick, text in batch.texts:
                if channel in waiting and waiting[channel][0] != tick:
                    self._add_text(channels[channel], *waiting[channel])
                waiting[channel] = tick, text
        for channel, change in waiting.items():
            self._add_text(channels[channel], *change)
        for number, figures in enumerate(self._of_tap):
            figures.edges, figures.unknown = int(self._edges[number]), bool(self._unknown[number])
            if self._highest[number] >= 0:
                figures.minimum, figures.maximum = int(self._lowest[number]), int(self._highest[number])
                figures.levels |= {figures.minimum, figures.maximum}

    def _add(self, batch: Batch) -> None:
        known = batch.values >= 0
        self._unknown[batch.taps[~known]] = True
        taps, ticks, values = batch.taps[known], batch.ticks[known], batch.values[known].astype(np.int64)
        if not len(taps):
            return
        firsts = group_starts(taps)
        owners = taps[firsts]
        self._lowest[owners] = np.minimum(self._lowest[owners], np.minimum.reduceat(values, firsts))
        self._highest[owners] = np.maximum(self._highest[owners], np.maximum.reduceat(values, firsts))
        before = _previous(taps, values, self._known)
        edges = (before >= 0) & (values != before)
        self._edges[owners] += np.add.reduceat(edges, firsts, dtype=np.int64)
        rises = np.flatnonzero(edges & (values > before) & (self._intervals < self._room).take(taps))
        if len(rises):
            self._add_rises(taps[rises], ticks[rises])
        sparse = np.flatnonzero(self._few_levels.take(taps))
        for tap, value in set(zip(taps[sparse].tolist(), values[sparse].tolist(), strict=True)):
            if len(levels := self._of_tap[tap].levels) <= MAX_LEVELS:
                levels.add(value)
            else:
                self._few_levels[tap] = False

    def _add_rises(self, taps: NDArray[np.integer], ticks: Ticks) -> None:
        before = _previous(taps, ticks, self._rise)
        found = defaultdict(list)
        for tap, interval in zip(taps[before >= 0].tolist(), (ticks - before)[before >= 0].tolist(), strict=True):
            found[tap].append(interval)
        for tap, intervals in found.items():
            self._of_tap[tap].intervals += intervals[: self._room - self._intervals[tap]]
            self._intervals[tap] += len(intervals)

    def _add_text(self, entry: Declaration, tick: int, text: bytes) -> None:
        figures = self.figures[entry.channel]
        value = text if entry.kind == "text" else _number(entry, text)
        if value is None:
            figures.unknown = True
            return
        before = self._text_values.get(entry.channel, value)
        self._text_values[entry.channel] = value
        figures.edges += value != before
        if isinstance(value, bytes) or isinstance(before, bytes):
            return
        if value > before:
            if entry.channel in self._text_rises and len(figures.intervals) < self._room:
                figures.intervals.append(tick - self._text_rises[entry.channel])
            self._text_rises[entry.channel] = tick
        figures.minimum = value if figures.minimum is None else min(figures.minimum, value)
        figures.maximum = value if figures.maximum is None else max(figures.maximum, value)
        if len(figures.levels) <= MAX_LEVELS:
            figures.levels.add(value)


def _number(entry: Declaration, text: bytes) -> float | None:
    if entry.kind == "analogue":
        return value if math.isfinite(value := float(text)) else None
    bits = text.translate(_WEAK_LEVELS)
    return int(bits, 2) if bits and not bits.strip(b"01") else None


def _previous(taps: NDArray[np.integer], values: NDArray[np.int64], latest: NDArray[np.int64]) -> NDArray[np.int64]:
    """The value before each one on its own tap. `latest` carries each tap's last value from batch to batch."""
    firsts = group_starts(taps)
    before = np.roll(values, 1)
    before[firsts] = latest[taps[firsts]]
    latest[taps[firsts]] = values[np.append(firsts[1:], len(taps)) - 1]
    return before
