"""Collects the changes of the wanted signals into compact arrays."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np

from drc.captures.byte_stream import CaptureFile
from drc.captures.dumps.gaps import Coverage
from drc.captures.dumps.value_changes import Batch, Switch, group_starts
from drc.captures.logic import code_type
from drc.captures.model import AnalogueSignal, LogicSignal, Ticks
from drc.captures.signal_names import BitSlice

MAX_CHANGES = 400_000_000


@dataclass(frozen=True, slots=True)
class Collected:
    """The signal of each bit slice, and the ticks and values of each real channel, from tick `start` to `end`."""

    start: int
    end: int
    logic: Sequence[LogicSignal]
    reals: Mapping[int, tuple[bytearray, bytearray]]
    switches: Sequence[Switch]

    def real(self, name: str, channel: int, timescale: Fraction, coverage: Coverage) -> AnalogueSignal:
        raw_ticks, raw_values = self.reals.get(channel, (bytearray(), bytearray()))
        ticks = np.frombuffer(raw_ticks, np.int64).astype(np.float64)
        times = ticks * float(timescale.numerator) / float(timescale.denominator)
        values = np.frombuffer(raw_values, np.float64)
        settled = np.ones(len(times), bool)
        settled[:-1] = times[1:] != times[:-1]
        settled &= coverage.contains(np.frombuffer(raw_ticks, np.int64))
        kept = settled & np.isfinite(values)
        return AnalogueSignal(name, None, times[kept], values[kept], held=True, clipped=int((settled & ~kept).sum()))


@dataclass(slots=True)
class _SharedTicks:
    """Slices that have so far always changed together, as complementary phases do, and so share their ticks."""

    slices: list[int]
    ticks: bytearray


def collect(source: CaptureFile, batches: Iterable[Batch], slices: Sequence[BitSlice]) -> Collected:
    """Join batches from `drop_redundant`. Bytearrays grow in place, whereas joining arrays needs twice the memory."""
    groups = [_SharedTicks(list(range(len(slices))), bytearray())] if slices else []
    values = [bytearray() for _ in slices]
    reals: dict[int, tuple[bytearray, bytearray]] = {}
    switches: list[Switch] = []
    start = end = total = 0
    for batch in batches:
        start, end = batch.start, batch.end
        switches += batch.switches
        total += len(batch.slices) + len(batch.texts)
        if total > MAX_CHANGES:
            raise source.unreadable(f"the mapped signals change more than the limit of {MAX_CHANGES:,} times")
        if batch.texts:
            _add_reals(reals, batch.texts)
        if not len(batch.slices):
            continue
        pieces = [batch.ticks[:0]] * len(slices)
        firsts = group_starts(batch.slices)
        borders = pairwise([*firsts.tolist(), len(batch.slices)])
        for index, (first, stop) in zip(batch.slices[firsts].tolist(), borders, strict=True):
            pieces[index] = batch.ticks[first:stop]
            values[index] += batch.values[first:stop].astype(code_type(slices[index].width), copy=False).data
        groups = [part for group in groups for part in _extend(group, pieces)]
    ticks: dict[int, Ticks] = {}
    for group in groups:
        ticks |= dict.fromkeys(group.slices, np.frombuffer(group.ticks, np.int64))
    logic = []
    for number, entry in enumerate(slices):
        signal = LogicSignal("", entry.width, ticks[number], np.frombuffer(values[number], code_type(entry.width)))
        signal.ticks.flags.writeable = signal.values.flags.writeable = False
        logic.append(signal)
    return Collected(start, end, logic, reals, switches)


def _extend(group: _SharedTicks, pieces: Sequence[Ticks]) -> list[_SharedTicks]:
    parts = [_SharedTicks(group.slices[:1], group.ticks)]
    for index in group.slices[1:]:
        for part in parts:
            if np.array_equal(pieces[index], pieces[part.slices[0]]):
                part.slices.append(index)
                break
        else:
            parts.append(_SharedTicks([index], bytearray(group.ticks)))
    for part in parts:
        part.ticks += pieces[part.slices[0]].data
    return parts


def _add_reals(reals: dict[int, tuple[bytearray, bytearray]], texts: Sequence[tuple[int, int, bytes]]) -> None:
    channels, ticks, words = zip(*texts, strict=True)
    owners, all_ticks, all_values = np.array(channels), np.array(ticks, np.int64), np.array(list(map(float, words)))
    for channel in set(channels):
        kept_ticks, kept_values = reals.setdefault(channel, (bytearray(), bytearray()))
        kept_ticks += all_ticks[owners == channel].data
        kept_values += all_values[owners == channel].data
