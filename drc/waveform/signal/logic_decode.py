"""From logic signals to the levels of a pin."""

from collections.abc import Mapping, Sequence

import numpy as np

from drc.captures.model import FLOATING, UNKNOWN, Codes, LogicSignal, Ticks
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
    parts = [_window(signal, timeline) for signal in signals]
    ticks, codes = parts[0] if len(parts) == 1 else _joined(parts, [signal.width for signal in signals])
    width = sum(signal.width for signal in signals)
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


def _window(signal: LogicSignal, timeline: Timeline) -> tuple[Ticks, Codes]:
    ticks = signal.ticks
    first = max(int(np.searchsorted(ticks, timeline.start, "right")) - 1, 0)
    last = max(int(np.searchsorted(ticks, timeline.end, "left")), first + 1)
    # A change on the last instant lasts no time. As an edge it still ends a pulse; as X it is the dump shutting down.
    if last < len(ticks) and ticks[last] == timeline.end and signal.values[last] >= 0:
        last += 1
    return ticks[first:last], signal.values[first:last]


def _joined(parts: Sequence[tuple[Ticks, Codes]], widths: Sequence[int]) -> tuple[Ticks, Codes]:
    begin = max(int(ticks[0]) for ticks, _ in parts)
    merged = np.sort(np.maximum(np.concatenate([ticks for ticks, _ in parts]), begin), kind="stable")
    merged = merged[np.append(True, merged[1:] != merged[:-1])]
    codes = np.zeros(len(merged), dtype=np.int64)
    unknown = np.zeros(len(merged), dtype=np.int64)
    for (ticks, values), width in zip(parts, widths, strict=True):
        held = values[np.searchsorted(ticks, merged, "right") - 1]
        codes = codes << width | np.maximum(held, 0)
        unknown = np.minimum(unknown, held)
    return merged, np.where(unknown < 0, unknown, codes)
