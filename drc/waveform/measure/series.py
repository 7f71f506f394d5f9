"""Every occurrence of one measured quantity."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Floats, Ticks
from drc.waveform.signal.intervals import Intervals, quantile

Readings = NDArray[Any]
"""Whole ticks or counts from logic, floats from analogue signals."""

FINE_RESOLUTION = 0.05
"""drc takes a passing reading at face value if its resolution is within this fraction of it."""


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """Occurrences in order of time: each lasts from a start to an end tick and has one reading."""

    starts: Ticks
    ends: Ticks
    readings: Readings

    def __len__(self) -> int:
        return len(self.readings)

    def __getitem__(self, which: NDArray[np.bool_] | NDArray[np.intp]) -> "Block":
        return Block(self.starts[which], self.ends[which], self.readings[which])

    def merge(self, other: "Block") -> "Block":
        starts = np.append(self.starts, other.starts)
        order = np.argsort(starts, kind="stable")
        return Block(starts, np.append(self.ends, other.ends), np.append(self.readings, other.readings))[order]

    def occurrence(self, index: int) -> "Occurrence":
        return Occurrence(int(self.starts[index]), int(self.ends[index]), self.readings[index].item())


class Occurrence(NamedTuple):
    start: int
    end: int
    reading: float


@dataclass(frozen=True, slots=True)
class Extent:
    """The number of occurrences, the first with the least and with the greatest reading, and a typical reading."""

    count: int
    least: Occurrence
    greatest: Occurrence
    typical: float


@dataclass(frozen=True, eq=False)
class Series:
    """All occurrences on one pin. `blocks` recomputes them on each call, since a whole frame's are too large to keep.

    A reading times `scale` is the value in unprefixed units, or its reciprocal where `inverse` is set. Readings are
    accurate to `resolution`. `unresolved` are the occurrences for which the sample rate is too low. If only faulty
    occurrences are kept, `total_count` is the number of all. `noise_range` is the range before noise was suppressed.
    """

    pins: tuple[str, ...]
    blocks: Callable[[], Iterator[Block]]
    scale: Fraction = Fraction(1)
    resolution: float = 0
    inverse: bool = False
    unresolved: Intervals = field(default_factory=Intervals.none)
    total_count: int | None = None
    noise_range: tuple[float, ...] = ()

    @staticmethod
    def empty(pins: tuple[str, ...]) -> "Series":
        return Series(pins, lambda: iter(()))

    @staticmethod
    def of(pins: tuple[str, ...], block: Block, scale: Fraction = Fraction(1), resolution: float = 0) -> "Series":
        return Series(pins, lambda: iter((block,)), scale, resolution)

    def value(self, reading: float | Fraction) -> Fraction:
        # Nine digits drop a float's rounding error, so that a sample written as 5.5 is on a limit of 5.5.
        exact = Fraction(f"{reading:.9g}") if isinstance(reading, float) else Fraction(reading)
        return 1 / (exact * self.scale) if self.inverse else exact * self.scale

    def keep(self, wanted: Callable[[Block], NDArray[np.bool_]]) -> "Series":
        def kept() -> Iterator[Block]:
            for block in self.blocks():
                mask = wanted(block)
                yield block if mask.all() else block[mask]

        return replace(self, blocks=kept)

    def outside(self, intervals: Intervals) -> "Series":
        if not len(intervals):
            return self
        unresolved = self.unresolved[~intervals.overlap(self.unresolved.starts, self.unresolved.ends)]
        return replace(self.keep(lambda block: clear_of(block, intervals)), unresolved=unresolved)

    def inside(self, intervals: Intervals) -> "Series":
        unresolved = self.unresolved[intervals.overlap(self.unresolved.starts, self.unresolved.ends)]
        return replace(self.keep(lambda block: intervals.overlap(block.starts, block.ends)), unresolved=unresolved)

    @cached_property
    def extent(self) -> Extent | None:
        blocks = filter(len, self.blocks())
        if (first := next(blocks, None)) is None:
            return None
        count, ends = 0, list[Occurrence]()
        for block in chain([first], blocks):
            count += len(block)
            ends += (block.occurrence(int(index)) for index in (block.readings.argmin(), block.readings.argmax()))
        least, greatest = (pick(ends, key=lambda end: end.reading) for pick in (min, max))
        return Extent(count, least, greatest, quantile(first.readings[:4096], 0.5))

    def distinct(self) -> list[float]:
        """The readings that occur, in rising order."""
        readings: list[float] = _distinct(np.concatenate([_distinct(part.readings) for part in self.blocks()])).tolist()
        return readings

    def beyond(self, below: float | None, above: float | None, most: int) -> tuple[int, list[Occurrence]]:
        """Count the readings at or under `below` or at or over `above`, and return the first `most` of them."""
        count, first = 0, list[Occurrence]()
        for block in self.blocks():
            out = np.zeros(len(block), dtype=np.bool_)
            if below is not None:
                out |= block.readings <= below
            if above is not None:
                out |= block.readings >= above
            locations = np.flatnonzero(out)
            count += len(locations)
            first += [block.occurrence(int(location)) for location in locations[: most - len(first)]]
        return count, first


def _distinct(readings: Readings) -> Readings:
    """Return the sorted distinct readings. `numpy.unique` hashes integers, which takes many times as long."""
    ordered = np.sort(readings)
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def clear_of(block: Block, intervals: Intervals) -> NDArray[np.bool_]:
    """Tell which occurrences overlap no interval. There are far fewer intervals, so those are searched for."""
    if len(block):
        start, end = block.starts[0], block.ends[-1]
        intervals = intervals[intervals.ends.searchsorted(start) : intervals.starts.searchsorted(end, "right")]
    if len(block) < 8 * len(intervals) or (block.starts == block.ends).any():
        return ~intervals.overlap(block.starts, block.ends)
    first, last = block.ends.searchsorted(intervals.starts, "right"), block.starts.searchsorted(intervals.ends)
    first, lengths = first[last > first], (last - first)[last > first]
    clear = np.ones(len(block), dtype=np.bool_)
    clear[np.arange(lengths.sum()) + np.repeat(first - (np.cumsum(lengths) - lengths), lengths)] = False
    return clear


def suppress_noise(readings: Floats, noise: float | Floats) -> Floats:
    """Replace the readings that are within `noise` of the median by their mean, and keep the others.

    Without this, the worst of a thousand clean edges would be the instrument's worst sample.
    """
    if not len(readings) or not np.all(noise):
        return readings
    near = np.abs(readings - quantile(readings, 0.5)) <= noise
    digits = -int(np.floor(np.log10(np.min(noise) / np.sqrt(np.count_nonzero(near)))))
    return np.where(near, round(float(readings[near].mean()), digits), readings)
