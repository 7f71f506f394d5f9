"""Keeps the changes of the wanted signals, in as little memory as their arrays allow."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from drc.captures.byte_stream import Source
from drc.captures.dumps.value_changes import Batch, group_starts
from drc.captures.logic import code_type
from drc.captures.model import AnalogueSignal, LogicSignal, Ticks
from drc.captures.signal_names import Tap

MAX_CHANGES = 400_000_000


@dataclass(frozen=True, slots=True)
class Collected:
    """The signal of each tap, and the ticks and values of each real channel."""

    start: int
    end: int
    logic: Sequence[LogicSignal]
    reals: Mapping[int, tuple[bytearray, bytearray]]

    def real(self, name: str, channel: int, timescale: Fraction) -> AnalogueSignal:
        raw_ticks, raw_values = self.reals.get(channel, (bytearray(), bytearray()))
        ticks = np.frombuffer(raw_ticks, np.int64).astype(np.float64)
        times = ticks * float(timescale.numerator) / float(timescale.denominator)
        values = np.frombuffer(raw_values, np.float64)
        settled = np.ones(len(times), bool)
        settled[:-1] = times[1:] != times[:-1]
        kept = settled & np.isfinite(values)
        return AnalogueSignal(name, None, times[kept], values[kept], held=True, clipped=int((settled & ~kept).sum()))


@dataclass(slots=True)
class _Twins:
    """Taps that have always changed together, as complementary phases do. They share one array of ticks."""

    taps: list[int]
    ticks: bytearray


def collect(source: Source, batches: Iterable[Batch], taps: Sequence[Tap]) -> Collected:
    """`batches` are settled. A bytearray grows in place, where joining pieces would need the memory twice."""
    groups = [_Twins(list(range(len(taps))), bytearray())] if taps else []
    values = [bytearray() for _ in taps]
    reals: dict[int, tuple[bytearray, bytearray]] = {}
    start = end = total = 0
    for batch in batches:
        start, end = batch.start, batch.end
        total += len(batch.taps) + len(batch.texts)
        if total > MAX_CHANGES:
            raise source.refusal(f"the mapped signals change more than the limit of {MAX_CHANGES:,} times")
        if batch.texts:
            _add_reals(reals, batch.texts)
        if not len(batch.taps):
            continue
        pieces = [batch.ticks[:0]] * len(taps)
        firsts = group_starts(batch.taps).tolist()
        for first, stop in zip(firsts, [*firsts[1:], len(batch.taps)], strict=True):
            tap = int(batch.taps[first])
            pieces[tap] = batch.ticks[first:stop]
            values[tap] += batch.values[first:stop].astype(code_type(taps[tap].width), copy=False).data
        groups = [part for group in groups for part in _extend(group, pieces)]
    ticks = {tap: shared for group in groups for shared in [np.frombuffer(group.ticks, np.int64)] for tap in group.taps}
    logic = []
    for number, entry in enumerate(taps):
        signal = LogicSignal("", entry.width, ticks[number], np.frombuffer(values[number], code_type(entry.width)))
        signal.ticks.flags.writeable = signal.values.flags.writeable = False
        logic.append(signal)
    return Collected(start, end, logic, reals)


def _extend(group: _Twins, pieces: Sequence[Ticks]) -> list[_Twins]:
    parts = [_Twins(group.taps[:1], group.ticks)]
    for tap in group.taps[1:]:
        for part in parts:
            if np.array_equal(pieces[tap], pieces[part.taps[0]]):
                part.taps.append(tap)
                break
        else:
            parts.append(_Twins([tap], bytearray(group.ticks)))
    for part in parts:
        part.ticks += pieces[part.taps[0]].data
    return parts


def _add_reals(reals: dict[int, tuple[bytearray, bytearray]], texts: Sequence[tuple[int, int, bytes]]) -> None:
    channels, ticks, words = zip(*texts, strict=True)
    owners, all_ticks, all_values = np.array(channels), np.array(ticks, np.int64), np.array(list(map(float, words)))
    for channel in set(channels):
        kept_ticks, kept_values = reals.setdefault(channel, (bytearray(), bytearray()))
        kept_ticks += all_ticks[owners == channel].data
        kept_values += all_values[owners == channel].data
