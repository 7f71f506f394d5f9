"""Finds the intervals in which a simulator had its dump switched off, between `$dumpoff` and `$dumpon`."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from drc.captures.dumps.value_changes import Switch
from drc.captures.logic import from_samples
from drc.captures.model import UNKNOWN, LogicSignal, Ticks
from drc.captures.timebase import format_time


@dataclass(frozen=True, slots=True)
class Coverage:
    """The ticks that a dump recorded: from `start` to `end`, except in `gaps`. `stopped` is true if it ends off."""

    start: int
    end: int
    gaps: tuple[tuple[int, int], ...] = ()
    stopped: bool = False

    def contains(self, ticks: Ticks) -> NDArray[np.bool_]:
        """Tell for each tick whether the dump was on."""
        borders = [self.start, *(tick for gap in self.gaps for tick in gap), self.end + (not self.stopped)]
        return np.asarray(np.searchsorted(borders, ticks, "right") % 2 == 1)

    def restrict(self, signal: LogicSignal) -> LogicSignal:
        """Cut a signal to the recorded time, and make it unknown in the gaps, whatever the simulator wrote there."""
        if not (self.gaps or self.stopped or signal.ticks[0] < self.start):
            return signal
        borders = np.array([self.start, *(tick for gap in self.gaps for tick in gap)], np.int64)
        held = signal.values[np.searchsorted(signal.ticks, borders, "right") - 1]
        held[1::2] = UNKNOWN
        kept = self.contains(signal.ticks)
        ticks, values = signal.ticks[kept], signal.values[kept]
        at = np.searchsorted(ticks, borders)
        return from_samples(signal.name, signal.width, np.insert(ticks, at, borders), np.insert(values, at, held))

    def notes(self, timescale: Fraction) -> tuple[str, ...]:
        if not self.gaps:
            return ()
        spans = [f"from {format_time(off * timescale)} to {format_time(on * timescale)}" for off, on in self.gaps[:3]]
        more = f", and in {len(self.gaps) - 3} more intervals" if len(self.gaps) > 3 else ""
        return (f"Nothing is recorded {', '.join(spans)}{more}: $dumpoff had switched the dump off.",)


def find_coverage(start: int, end: int, switches: Sequence[Switch]) -> Coverage | None:
    """Work out what was recorded between ticks `start` and `end`. Return None if the dump was off throughout."""
    borders = [start]
    for tick, on in switches:
        if on == (len(borders) % 2 == 1):  # it is in that state already
            continue
        tick = min(max(tick, start), end)
        if borders and tick <= borders[-1]:  # the last state lasted no time
            borders.pop()
        else:
            borders.append(tick)
    if len(borders) > 1 and len(borders) % 2 == 1 and borders[-1] == end:
        borders.pop()
    if not borders:
        return None
    stopped = len(borders) % 2 == 0
    first, *inner, last = borders if stopped else [*borders, end]
    return Coverage(first, last, tuple(zip(inner[::2], inner[1::2], strict=True)), stopped)
