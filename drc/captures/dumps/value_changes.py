"""Batches of value changes, the common output of the VCD and FST parsers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import UNKNOWN, Codes, Ticks


class Switch(NamedTuple):
    """A `$dumpon` or a `$dumpoff`."""

    tick: int
    on: bool


@dataclass(frozen=True, slots=True)
class Batch:
    """The changes in one interval of a dump. The dump began at tick `start`, and this interval ends at tick `end`.

    The bit slice numbered `slices[i]` takes `values[i]` at `ticks[i]`; each slice's changes are in the file's order.
    `texts` holds the channel, tick and value of what fits no 64-bit integer: reals, strings and very wide buses.
    """

    start: int
    end: int
    slices: NDArray[np.integer]
    ticks: Ticks
    values: Codes
    texts: Sequence[tuple[int, int, bytes]] = ()
    switches: Sequence[Switch] = ()


def index_type(count: int) -> type[np.integer]:
    """Return the smallest integer type that holds 0 to `count`, since numpy sorts 8 and 16 bits in linear time."""
    return np.uint8 if count < 1 << 8 else np.uint16 if count < 1 << 16 else np.int32


def drop_redundant(batches: Iterable[Batch], count: int) -> Iterator[Batch]:
    """Sort the changes by slice, dropping those that repeat a value or that a later one at the same tick overrides.

    Each of the `count` slices begins with its state at the start of the dump.
    """
    state = np.full(count, np.iinfo(np.int64).min)
    waiting = None
    for batch in batches:
        if waiting is None:
            slices = np.arange(count, dtype=index_type(count))
            ticks, values = np.full(count, batch.start, np.int64), np.full(count, UNKNOWN, np.int8)
            waiting = Batch(batch.start, batch.end, slices, ticks, values)
        slices = np.concatenate((waiting.slices, batch.slices))
        ticks, values = np.concatenate((waiting.ticks, batch.ticks)), np.concatenate((waiting.values, batch.values))
        # The next batch may hold more changes at the last tick of this one, so those sort to the end and wait for it.
        late = np.flatnonzero(ticks == batch.end)
        waiting = _sort_changes(Batch(batch.start, batch.end, slices[late], ticks[late], values[late]), len(late))
        slices[late] = count
        merged = replace(batch, slices=slices, ticks=ticks, values=values)
        yield _drop_repeats(_sort_changes(merged, len(slices) - len(late)), state)
    if waiting is not None:
        yield _drop_repeats(waiting, state)


def _sort_changes(batch: Batch, length: int) -> Batch:
    """Sort the changes by slice, keep the first `length`, and of several at one tick keep only the last."""
    order = np.argsort(batch.slices, kind="stable")[:length]
    slices, ticks, values = batch.slices.take(order), batch.ticks.take(order), batch.values.take(order)
    overridden = np.flatnonzero((ticks[1:] == ticks[:-1]) & (slices[1:] == slices[:-1]))
    if len(overridden):
        slices, ticks, values = (np.delete(array, overridden) for array in (slices, ticks, values))
    return replace(batch, slices=slices, ticks=ticks, values=values)


def group_starts(slices: NDArray[np.integer]) -> NDArray[np.intp]:
    """Return the index of each slice's first change in a sorted, non-empty batch."""
    return np.concatenate(([0], np.flatnonzero(slices[1:] != slices[:-1]) + 1))


def _drop_repeats(batch: Batch, state: NDArray[np.int64]) -> Batch:
    slices, values = batch.slices, batch.values
    if not len(slices):
        return batch
    firsts = group_starts(slices)
    changed = np.empty(len(slices), bool)
    changed[1:] = values[1:] != values[:-1]
    changed[firsts] = values[firsts] != state[slices[firsts]]
    state[slices[firsts]] = values[np.append(firsts[1:], len(slices)) - 1]
    if changed.all():
        return batch
    return replace(batch, slices=slices[changed], ticks=batch.ticks[changed], values=values[changed])
