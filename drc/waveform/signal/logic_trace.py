"""A pin's level over time, and the edges and intervals that can be read from it."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Codes, Ticks
from drc.waveform.signal.intervals import Intervals, quantile

Mask = NDArray[np.bool_]

_SAMPLED_EDGES = 1 << 16
"""The number of edges from which a clock's typical period and resting level are estimated."""


class Timeline(NamedTuple):
    """The part of a capture that is checked, in ticks of `tick` seconds."""

    tick: Fraction
    start: int
    end: int

    def seconds(self, ticks: int) -> Fraction:
        return int(ticks) * self.tick


@dataclass(frozen=True, eq=False)
class LogicTrace:
    """A pin is at `levels[ranks[i]]` from `ticks[i]` on. `levels` rise in voltage, and a negative rank is unknown.

    The first entry is the state at or before the timeline's start, not an edge, and neighbouring ranks differ. A time
    between two edges is accurate to `resolution` ticks. `interpolated` edges were found between analogue samples, so
    noise moves them. `sample_step` is the number of ticks between samples at its edges, or 0 if it was not sampled.
    """

    pin: str
    levels: tuple[str, ...]
    ticks: Ticks
    ranks: Codes
    timeline: Timeline
    resolution: float = 0
    interpolated: bool = False
    sample_step: float = 0

    @cached_property
    def is_known(self) -> bool:
        return bool(self.ranks.min() >= 0)

    @cached_property
    def alternates(self) -> bool:
        """Whether it only ever swaps between two neighbouring levels, so that every second edge is alike."""
        return self.is_known and int(self.ranks.max()) - int(self.ranks.min()) <= 1

    @cached_property
    def undersampled(self) -> bool:
        """Whether its pulses are barely one sample long, so that some may have fallen between two samples."""
        lengths = np.diff(self.changes()[:_SAMPLED_EDGES]) if self.sample_step else ()
        return bool(len(lengths) and np.quantile(lengths, 0.25) < 1.25 * self.sample_step)

    def rank_of(self, level: str) -> int:
        """A level that the capture cannot show has a rank that never occurs."""
        return self.levels.index(level) if level in self.levels else len(self.levels)

    def changes(self) -> Ticks:
        """Every edge. A change to or from an unknown level is none."""
        return self.ticks[1:] if self.is_known else self._edges(np.ones(len(self.ranks) - 1, dtype=np.bool_))

    def edges(self, direction: Literal["rises", "falls"]) -> Ticks:
        before, after = self.ranks[:-1], self.ranks[1:]
        if self.alternates and len(after):
            # A view, since the pixel clocks of a whole frame are too large to copy.
            return self.ticks[1 if (after[0] > before[0]) == (direction == "rises") else 2 :: 2]
        return self._edges(after > before if direction == "rises" else after < before)

    def reaches(self, level: str) -> Ticks:
        return self._edges(self.ranks[1:] == self.rank_of(level))

    def leaves(self, level: str) -> Ticks:
        return self._edges(self.ranks[:-1] == self.rank_of(level))

    def cycles(self) -> Ticks:
        """Return the edges that begin a clock cycle: those in the direction in which the clock leaves its rest."""
        return self.edges("rises" if self.rest_rank == 0 else "falls")

    def intervals_at(self, level: str) -> Intervals:
        rank = self.rank_of(level)
        if not self.alternates or len(self.ranks) < 3 or rank not in self.ranks[:2]:
            return self._runs(self.ranks == rank)
        first = int(self.ranks[0] != rank)
        starts, ends = self.ticks[first::2], self.ticks[first + 1 :: 2]
        return Intervals(starts, ends if len(ends) == len(starts) else np.append(ends, self.timeline.end))

    def pulses(self) -> Intervals:
        """Return the intervals in which the clock is away from its resting level."""
        return self._runs((self.ranks != self.rest_rank) & (self.ranks >= 0))

    @cached_property
    def unknown(self) -> Intervals:
        return Intervals.none() if self.is_known else self._runs(self.ranks < 0)

    @cached_property
    def rest_rank(self) -> int:
        """The rank at which the clock waits between pulses or bursts: the one with most of its long plateaus.

        The timing diagrams that would give each clock's polarity are missing, so it is taken from the waveform.
        """
        ticks, ranks = self.ticks[:_SAMPLED_EDGES], self.ranks[:_SAMPLED_EDGES]
        lengths = np.diff(np.append(np.maximum(ticks, self.timeline.start), self.timeline.end))
        counted = ranks >= 0
        if len(ticks) > 8:
            # The first plateau may be a reset, and the last may follow the end of the run.
            counted[[0, -1]] = False
        long = counted & (lengths > 2 * quantile(lengths[counted] if counted.any() else np.zeros(1), 0.25))
        # A clock never rests at its third level, and the plateaus beside that level may be its pedestals.
        long &= ranks < 2
        ordinary = long & (np.append(ranks[1:], 0) < 2) & (np.append(0, ranks[:-1]) < 2)
        long = ordinary if ordinary.any() else long
        if not long.any():
            return int(np.clip(ranks[0], 0, 1)) if len(ticks) <= 8 else 0
        return int(np.bincount(ranks[long], weights=1 + lengths[long] / lengths[long].sum()).argmax())

    @cached_property
    def typical_period(self) -> int | None:
        starts = self.cycles()[:_SAMPLED_EDGES]
        return int(quantile(np.diff(starts), 0.5)) if len(starts) > 1 else None

    def between(self, start: int, end: int) -> tuple[Ticks, Codes]:
        """Return the entries that apply from `start` to `end`, with the first one's tick moved up to `start`."""
        first = max(bisect_right(self.ticks, start) - 1, 0)
        last = max(bisect_left(self.ticks, end), first + 1)
        return np.maximum(self.ticks[first:last], start), self.ranks[first:last]

    def _edges(self, wanted: Mask) -> Ticks:
        if not self.is_known:
            wanted = wanted & (self.ranks[:-1] >= 0) & (self.ranks[1:] >= 0)
        return self.ticks[1:][wanted]

    def _runs(self, inside: Mask) -> Intervals:
        return Intervals.where(self.ticks, inside, self.timeline.end)
