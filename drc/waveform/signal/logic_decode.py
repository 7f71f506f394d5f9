"""Decoding logic signals into the levels of a pin."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from drc.captures.logic import concatenate
from drc.captures.model import FLOATING, UNKNOWN, LogicSignal
from drc.waveform.signal.logic_trace import LogicTrace, Timeline

UNLISTED = -3
"""The rank of a code that the board's `levels` give no meaning to."""

STATE_NAMES = {UNKNOWN: "X", FLOATING: "Z", UNLISTED: "at a code that `levels` does not list"}


def decode(
    pin: str,
    signals: Sequence[LogicSignal],
    meanings: Mapping[int, str],
    order: Sequence[str],
    invert: bool,
    timeline: Timeline,
) -> LogicTrace:
    """The trace of a pin whose level is `meanings[code]`. Several signals make one code, the first as its top bits.

    `order` names the pin's levels from the lowest up. `invert` complements every bit before the code is looked up.
    """
    parts = [_crop(signal, timeline) for signal in signals]
    if len(parts) > 1:
        parts = [replace(part, ticks=np.append(timeline.start, part.ticks[1:])) for part in parts]
    bus = concatenate(pin, parts)
    ticks, codes, width = bus.ticks, bus.values, bus.width
    levels = tuple(level for level in order if level in meanings.values())
    flip = (1 << width) - 1 if invert else 0
    rank_of = {code ^ flip: levels.index(level) for code, level in meanings.items()}
    if width == 1 and rank_of == {0: 0, 1: 1}:
        return LogicTrace(pin, levels, ticks, codes, timeline)
    ranks = np.minimum(codes, 0).astype(np.int8)
    ranks[ranks == 0] = UNLISTED
    for code, rank in rank_of.items():
        ranks[codes == code] = rank
    changed = np.append(True, ranks[1:] != ranks[:-1])
    if not changed.all():
        ticks, ranks = ticks[changed], ranks[changed]
    return LogicTrace(pin, levels, ticks, ranks, timeline)


def _crop(signal: LogicSignal, timeline: Timeline) -> LogicSignal:
    ticks = signal.ticks
    first = max(int(np.searchsorted(ticks, timeline.start, "right")) - 1, 0)
    last = max(int(np.searchsorted(ticks, timeline.end, "left")), first + 1)
    # A change on the last tick is kept if it is an edge, which ends a pulse, but not if the dump ends with X.
    if last < len(ticks) and ticks[last] == timeline.end and signal.values[last] >= 0:
        last += 1
    return replace(signal, ticks=ticks[first:last], values=signal.values[first:last])
