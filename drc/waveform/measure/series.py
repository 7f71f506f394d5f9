"""Every occurrence of one measured quantity."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Floats, Ticks
from drc.waveform.signal.intervals import Spans

Readings = NDArray[Any]
"""Whole ticks or counts from logic, floats from analogue signals."""

FINE = 0.05
"""A reading is taken at its word where its resolution is within this share of it. The figure is ours."""


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """Occurrences in order of time: each lasts from a start to an end tick and has one reading."""

    starts: Ticks
    ends: Ticks
    readings: Readings

    def __len__(self) -> int:
        return len(self.readings)

    def __getitem__(self, which: NDArray[np.bool_]) -> "Block":
        return Block(self.starts[which], self.ends[which], self.readings[which])

    def joined(self, other: "Block") -> "Block":
        starts = np.append(self.starts, other.starts)
        order = np.argsort(starts, kind="stable")
        return Block(
            starts[order], np.append(self.ends, other.ends)[order], np.append(self.readings, other.readings)[order]
        )

    def occurrence(self, index: int) -> "Occurrence":
        return Occurrence(int(self.starts[index]), int(self.ends[index]), self.readings[index].item())


@dataclass(frozen=True, slots=True)
class Occurrence:
    start: int
    end: int
    reading: float


@dataclass(frozen=True, slots=True)
class Extent:
    """How many occurrences there are, the first with the least and with the greatest reading, and a usual reading."""

    count: int
    least: Occurrence
    greatest: Occurrence
    usual: float


@dataclass(frozen=True, eq=False)
class Series:
    """The occurrences, made anew by `blocks` each time they are wanted: a frame's worth is too large to keep.

    A reading times `scale` is the value in unprefixed units, or its reciprocal where `inverse` is set. Readings are
    good to `resolution`. `unresolved` are the occurrences that the sample rate is too low to give a reading for.
    Where only the faulty occurrences are kept, `among` is the number of all. `scatter` is the least and the greatest
    reading with the noise left in.
    """

    pins: tuple[str, ...]
    blocks: Callable[[], Iterator[Block]]
    scale: Fraction = Fraction(1)
    resolution: float = 0
    inverse: bool = False
    unresolved: Spans = field(default_factory=Spans.none)
    among: int | None = None
    scatter: tuple[float, ...] = ()

    @staticmethod
    def empty(pins: tuple[str, ...]) -> "Series":
        return Series(pins, lambda: iter(()))

    @staticmethod
    def of(pins: tuple[str, ...], block: Block, scale: Fraction = Fraction(1), resolution: float = 0) -> "Series":
        return Series(pins, lambda: iter((block,)), scale, resolution)

    def value(self, reading: float | Fraction) -> Fraction:
        # Nine digits drop the binary dust of a float, so that a sample written as 5.5 is on a limit of 5.5.
        exact = Fraction(f"{reading:.9g}") if isinstance(reading, float) else Fraction(reading)
        return 1 / (exact * self.scale) if self.inverse else exact * self.scale

    def keep(self, wanted: Callable[[Block], NDArray[np.bool_]]) -> "Series":
        def kept() -> Iterator[Block]:
            for block in self.blocks():
                mask = wanted(block)
                yield block if mask.all() else block[mask]

        return replace(self, blocks=kept)

    def outside(self, spans: Spans) -> "Series":
        if not len(spans):
            return self
        unresolved = self.unresolved[~spans.overlap(self.unresolved.starts, self.unresolved.ends)]
        return replace(self.keep(lambda block: clear_of(block, spans)), unresolved=unresolved)

    def inside(self, spans: Spans) -> "Series":
        unresolved = self.unresolved[spans.overlap(self.unresolved.starts, self.unresolved.ends)]
        return replace(self.keep(lambda block: spans.overlap(block.starts, block.ends)), unresolved=unresolved)

    @cached_property
    def extent(self) -> Extent | None:
        found: Extent | None = None
        for block in self.blocks():
            if not len(block):
                continue
            least, greatest = (
                block.occurrence(int(block.readings.argmin())),
                block.occurrence(int(block.readings.argmax())),
            )
            if found is None:
                usual = np.quantile(block.readings[:4096], 0.5, method="lower").item()
                found = Extent(len(block), least, greatest, usual)
            else:
                least = least if least.reading < found.least.reading else found.least
                greatest = greatest if greatest.reading > found.greatest.reading else found.greatest
                found = Extent(found.count + len(block), least, greatest, found.usual)
        return found

    def distinct(self) -> list[float]:
        """The readings that occur, in rising order."""
        readings: list[float] = _distinct(np.concatenate([_distinct(part.readings) for part in self.blocks()])).tolist()
        return readings

    def beyond(self, below: float | None, above: float | None, most: int) -> tuple[int, list[Occurrence]]:
        """How many readings are at or under `below` or at or over `above`, and the first `most` of them."""
        count, first = 0, list[Occurrence]()
        for block in self.blocks():
            out = np.zeros(len(block), dtype=np.bool_)
            if below is not None:
                out |= block.readings <= below
            if above is not None:
                out |= block.readings >= above
            places = np.flatnonzero(out)
            count += len(places)
            first += [block.occurrence(int(place)) for place in places[: most - len(first)]]
        return count, first


def _distinct(readings: Readings) -> Readings:
    """`numpy.unique` hashes integers, which takes many times as long."""
    ordered = np.sort(readings)
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def clear_of(block: Block, spans: Spans) -> NDArray[np.bool_]:
    """Which occurrences overlap no span. The spans are looked up among them, as there are far fewer spans."""
    if len(block):
        start, end = block.starts.min(), block.ends.max()
        spans = spans[np.searchsorted(spans.ends, start, "left") : np.searchsorted(spans.starts, end, "right")]
    if len(block) < 8 * len(spans) or (block.starts == block.ends).any():
        return ~spans.overlap(block.starts, block.ends)
    first, last = np.searchsorted(block.ends, spans.starts, "right"), np.searchsorted(block.starts, spans.ends, "left")
    first, lengths = first[last > first], (last - first)[last > first]
    clear = np.ones(len(block), dtype=np.bool_)
    clear[np.arange(lengths.sum()) + np.repeat(first - (np.cumsum(lengths) - lengths), lengths)] = False
    return clear


def steadied(readings: Floats, noise: float | Floats) -> Floats:
    """Readings that noise alone can have moved from the usual one are given its value; the others keep their own.

    Without this the worst of a thousand clean edges would be the instrument's worst sample.
    """
    if not len(readings) or not np.all(noise):
        return readings
    near = np.abs(readings - np.quantile(readings, 0.5, method="lower")) <= noise
    digits = -int(np.floor(np.log10(np.min(noise) / np.sqrt(np.count_nonzero(near)))))
    return np.where(near, round(float(readings[near].mean()), digits), readings)
