"""Sets of time intervals, and searching among sorted times."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Ticks

BLOCK = 1 << 17
"""Occurrences worked on at once. It bounds the memory that a measurement needs beside the edges themselves."""


def blocks(length: int) -> Iterator[slice]:
    return (slice(first, min(first + BLOCK, length)) for first in range(0, length, BLOCK))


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
class Spans:
    """Intervals in order of time that do not overlap. One cut by the capture's start or end reaches to it."""

    starts: Ticks
    ends: Ticks

    @staticmethod
    def none() -> "Spans":
        return Spans(np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64))

    @staticmethod
    def where(ticks: Ticks, inside: NDArray[np.bool_], end: int) -> "Spans":
        """The runs of entries that are `inside`, each entry lasting until the next and the last until `end`."""
        steps = np.diff(inside.view(np.int8), prepend=np.int8(0))
        starts, ends = ticks[steps > 0], ticks[steps < 0]
        return Spans(starts, ends if len(ends) == len(starts) else np.append(ends, end))

    @staticmethod
    def union(parts: Iterable["Spans"], within: int = 0) -> "Spans":
        """Intervals that overlap, or come `within` so many ticks of each other, become one."""
        filled = [part for part in parts if len(part)]
        if not filled:
            return Spans.none()
        starts = np.sort(np.concatenate([part.starts for part in filled]))
        ends = np.sort(np.concatenate([part.ends for part in filled]))
        gap = starts[1:] - within > ends[:-1]
        return Spans(starts[np.append(True, gap)], ends[np.append(gap, True)])

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, which: slice | NDArray[np.bool_]) -> "Spans":
        return Spans(self.starts[which], self.ends[which])

    def overlap(self, starts: Ticks, ends: Ticks) -> NDArray[np.bool_]:
        """For each of the given intervals, whether it shares time with one of these. An instant may be at an end."""
        if not len(self):
            return np.zeros(len(starts), dtype=np.bool_)
        slack = starts == ends
        begun, over = np.searchsorted(self.starts, ends + slack), np.searchsorted(self.ends, starts - slack, "right")
        return np.asarray(begun > over)

    def minus(self, other: "Spans") -> "Spans":
        if not len(self) or not len(other):
            return self
        cuts = np.sort(np.concatenate((self.starts, self.ends, other.starts, other.ends)), kind="stable")
        cuts = cuts[np.append(True, cuts[1:] != cuts[:-1])]
        inside = self.overlap(cuts[:-1], cuts[1:]) & ~other.overlap(cuts[:-1], cuts[1:])
        return Spans.where(cuts[:-1], inside, int(cuts[-1]))

    def widened(self, by: int) -> "Spans":
        return Spans.union([Spans(self.starts - by, self.ends + by)])

    def whole(self, start: int, end: int) -> "Spans":
        """Without those that are cut by `start` or `end`."""
        if not len(self):
            return self
        return self[int(self.starts[0] <= start) : len(self) - int(self.ends[-1] >= end)]
