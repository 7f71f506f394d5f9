"""The changes of a dump in batches, the form in which VCD and FST are handed on."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import UNKNOWN, Codes, Ticks


@dataclass(frozen=True, slots=True)
class Batch:
    """The changes in one stretch of a dump that began at tick `start`, up to tick `end`.

    Tap `taps[i]` takes `values[i]` at `ticks[i]`; the changes of one tap are in the file's order. `texts` holds the
    changes that no 64-bit integer can: channel, tick and value of reals, strings and very wide buses.
    """

    start: int
    end: int
    taps: NDArray[np.integer]
    ticks: Ticks
    values: Codes
    texts: Sequence[tuple[int, int, bytes]] = ()


def tap_type(count: int) -> type[np.integer]:
    """The smallest type that numbers `count` taps and one more: numpy sorts 8 and 16 bits in linear time."""
    return np.uint8 if count < 1 << 8 else np.uint16 if count < 1 << 16 else np.int32


def settle(batches: Iterable[Batch], count: int) -> Iterator[Batch]:
    """The same changes sorted by tap, without those that a later one at the same tick undoes or that change nothing.

    Each of the `count` taps begins with its state at the start of the dump.
    """
    state = np.full(count, np.iinfo(np.int64).min)
    waiting = None
    for batch in batches:
        if waiting is None:
            taps = np.arange(count, dtype=tap_type(count))
            ticks, values = np.full(count, batch.start, np.int64), np.full(count, UNKNOWN, np.int8)
            waiting = Batch(batch.start, batch.end, taps, ticks, values)
        taps = np.concatenate((waiting.taps, batch.taps))
        order = np.argsort(taps, kind="stable")
        taps = taps.take(order)
        ticks = np.concatenate((waiting.ticks, batch.ticks)).take(order)
        values = np.concatenate((waiting.values, batch.values)).take(order)
        kept = np.ones(len(taps), bool)
        kept[:-1] = (ticks[1:] != ticks[:-1]) | (taps[1:] != taps[:-1])
        # The next batch may hold more changes at the last tick of this one.
        late = np.flatnonzero(kept & (ticks == batch.end))
        waiting = Batch(batch.start, batch.end, taps[late], ticks[late], values[late])
        kept[late] = False
        yield _changed(Batch(batch.start, batch.end, taps[kept], ticks[kept], values[kept], batch.texts), state)
    if waiting is not None:
        yield _changed(waiting, state)


def group_starts(taps: NDArray[np.integer]) -> NDArray[np.intp]:
    """Where the changes of each tap begin in a sorted batch that is not empty."""
    return np.concatenate(([0], np.flatnonzero(taps[1:] != taps[:-1]) + 1))


def _changed(batch: Batch, state: NDArray[np.int64]) -> Batch:
    taps, values = batch.taps, batch.values
    if not len(taps):
        return batch
    firsts = group_starts(taps)
    changed = np.empty(len(taps), bool)
    changed[1:] = values[1:] != values[:-1]
    changed[firsts] = values[firsts] != state[taps[firsts]]
    state[taps[firsts]] = values[np.append(firsts[1:], len(taps)) - 1]
    if changed.all():
        return batch
    return Batch(batch.start, batch.end, taps[changed], batch.ticks[changed], values[changed], batch.texts)
