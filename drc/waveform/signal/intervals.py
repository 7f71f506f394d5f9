"""Sets of time intervals, and searching among sorted times."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Ticks

BLOCK = 1 << 15
"""The number of occurrences handled at once. It bounds the memory used, and keeps the arrays in the CPU's cache."""


def blocks(length: int) -> Iterator[slice]:
    return (slice(first, min(first + BLOCK, length)) for first in range(0, length, BLOCK))


def quantile(values: NDArray[Any], fraction: float) -> Any:
    """Return the value at or just below a quantile. `numpy.quantile` takes 20 ms to import what it needs."""
    index = int(fraction * (len(values) - 1))
    return np.partition(values, index)[index].item()


def locate(times: Ticks, wanted: Ticks, side: Literal["left", "right"]) -> NDArray[np.intp]:
    """`numpy.searchsorted` for sorted `wanted`, which does not copy all of `times` where that is a strided view."""
    if times.flags.c_contiguous or not len(wanted):
        return np.searchsorted(times, wanted, side)
    first, last = bisect_left(times, wanted[0]), bisect_right(times, wanted[-1])
    found = np.full(len(wanted), first, dtype=np.intp)
    for part in blocks(last - first):
        piece = times[first:last][part]
        begin, end = np.searchsorted(wanted, piece[0], "left"), np.searchsorted(wanted, piece[-1], "right")
        found[begin:end] += np.searchsorted(piece, wanted[begin:end], side)
        found[end:] += len(piece)
    return found


@dataclass(frozen=True, slots=True, eq=False)
class Intervals:
    """Sorted intervals that do not overlap. One that the capture cuts off extends to the capture's start or end."""

    starts: Ticks
    ends: Ticks

    @staticmethod
    def none() -> "Intervals":
        return Intervals(np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64))

    @staticmethod
    def where(ticks: Ticks, inside: NDArray[np.bool_], end: int) -> "Intervals":
        """Return the runs of entries that are `inside`. Each entry lasts until the next, and the last until `end`."""
        steps = np.diff(inside.view(np.int8), prepend=np.int8(0))
        starts, ends = ticks[steps > 0], ticks[steps < 0]
        return Intervals(starts, ends if len(ends) == len(starts) else np.append(ends, end))

    @staticmethod
    def union(parts: Iterable["Intervals"], within: int = 0) -> "Intervals":
        """Intervals that overlap, or come `within` so many ticks of each other, become one."""
        filled = [part for part in parts if len(part)]
        if not filled:
            return Intervals.none()
        starts = np.sort(np.concatenate([part.starts for part in filled]))
        ends = np.sort(np.concatenate([part.ends for part in filled]))
        gap = starts[1:] - within > ends[:-1]
        return Intervals(starts[np.append(True, gap)], ends[np.append(gap, True)])

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, which: slice | NDArray[np.bool_]) -> "Intervals":
        return Intervals(self.starts[which], self.ends[which])

    def overlap(self, starts: Ticks, ends: Ticks) -> NDArray[np.bool_]:
        """Tell for each given interval whether it overlaps one of these. An instant also overlaps at either end."""
        if not len(self):
            return np.zeros(len(starts), dtype=np.bool_)
        slack = starts == ends
        begun, over = np.searchsorted(self.starts, ends + slack), np.searchsorted(self.ends, starts - slack, "right")
        return np.asarray(begun > over)

    def minus(self, other: "Intervals") -> "Intervals":
        if not len(self) or not len(other):
            return self
        cuts = np.sort(np.concatenate((self.starts, self.ends, other.starts, other.ends)), kind="stable")
        cuts = cuts[np.append(True, cuts[1:] != cuts[:-1])]
        inside = self.overlap(cuts[:-1], cuts[1:]) & ~other.overlap(cuts[:-1], cuts[1:])
        return Intervals.where(cuts[:-1], inside, int(cuts[-1]))

    def widen(self, by: int) -> "Intervals":
        return Intervals.union([Intervals(self.starts - by, self.ends + by)])

    def uncut(self, start: int, end: int) -> "Intervals":
        """Drop the intervals that `start` or `end` cuts off."""
        if not len(self):
            return self
        return self[int(self.starts[0] <= start) : len(self) - int(self.ends[-1] >= end)]
