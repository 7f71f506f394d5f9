"""Builds logic signals from samples, and buses from narrower signals."""

from collections.abc import Sequence

import numpy as np

from drc.captures.model import FLOATING, UNKNOWN, Codes, LogicSignal, Ticks


def code_type(width: int) -> type[np.int8] | type[np.int64]:
    return np.int8 if width <= 7 else np.int64


def from_samples(name: str, width: int, ticks: Ticks, values: Codes) -> LogicSignal:
    """Build a signal from its value at each of the sorted `ticks`, keeping only the changes."""
    settled = np.append(ticks[1:] != ticks[:-1], True)
    ticks, values = ticks[settled], values[settled]
    changed = np.insert(values[1:] != values[:-1], 0, True)
    return LogicSignal(name, width, ticks[changed], values[changed].astype(code_type(width)))


def concatenate(name: str, parts: Sequence[LogicSignal]) -> LogicSignal:
    """Join signals that start at the same tick into one bus, with the most significant part first."""
    if len(parts) == 1:
        return LogicSignal(name, parts[0].width, parts[0].ticks, parts[0].values)
    ticks = np.sort(np.concatenate([part.ticks for part in parts]), kind="stable")
    values = np.zeros(len(ticks), np.int64)
    unknown, floating = np.zeros(len(ticks), bool), np.ones(len(ticks), bool)
    for part in parts:
        held = part.values[np.searchsorted(part.ticks, ticks, side="right") - 1]
        values = (values << part.width) | np.maximum(held, 0)
        unknown |= held < 0
        floating &= held == FLOATING
    values[unknown] = UNKNOWN
    values[floating] = FLOATING
    return from_samples(name, sum(part.width for part in parts), ticks, values)
