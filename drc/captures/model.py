"""What a capture holds, whatever file it came from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

UNKNOWN = -1
"""The value of a logic signal with any bit at X (or VHDL's U, W or -), or not yet dumped."""

FLOATING = -2
"""The value of a logic signal with all its bits at Z."""

MAX_LEVELS = 8
"""A summary lists no more levels than this."""

Ticks = NDArray[np.int64]
Codes = NDArray[np.signedinteger[Any]]
Floats = NDArray[np.float64]

Progress = Callable[[int, int], None]
"""Told the bytes done and the bytes in all, as a file is read."""


@dataclass(frozen=True, slots=True)
class TimeBase:
    """What a board states about a file's time, in seconds. It takes the place of what the file says.

    `sample_interval` is the time from one row to the next, `timescale` the length of one unit of the file's time
    stamps. Where the stamps count samples, the two mean the same.
    """

    sample_interval: Fraction | None = None
    timescale: Fraction | None = None


@dataclass(frozen=True, slots=True, eq=False)
class LogicSignal:
    """A wire or a bus: it takes `values[i]` at `ticks[i]` and holds it until the next entry.

    The first entry is the state at the capture's start, not an edge. Ticks rise strictly and neighbouring values
    differ: of several changes at one tick the last one counts. A value is the bus as an unsigned number, or `UNKNOWN`
    or `FLOATING`; the array is int8 up to 7 bits and int64 beyond.
    """

    name: str
    width: int
    ticks: Ticks
    values: Codes


@dataclass(frozen=True, slots=True, eq=False)
class AnalogueSignal:
    """Finite samples at strictly rising times, in seconds and in `unit`.

    `unit` has no prefix ("V", "A"), and is None where the file states none. A `held` signal keeps each value until
    the next (a real variable in a dump); any other is sampled from a continuous one. The samples of an `envelope` are
    in turn the lowest and the highest value of an interval (peak detection), so they show extremes but not the
    shape of an edge. `clipped` counts the samples left out because the instrument marked them as out of range.
    """

    name: str
    unit: str | None
    times: Floats
    values: Floats
    held: bool = False
    envelope: bool = False
    clipped: int = 0


Signal = LogicSignal | AnalogueSignal


@dataclass(frozen=True, slots=True, eq=False)
class Capture:
    """One recording: a whole file, or one run of a stepped simulation.

    `start` and `end` are the file's own times in seconds, and tick `n` is at exactly `n * timescale` seconds.
    `signals` is keyed by the names that were asked for. `sample_interval` is set where logic was sampled at a known
    rate, so that an edge may have come up to that much earlier than its tick. `run` names the step, if any. `notes`
    are the assumptions made in reading, as sentences for the user.
    """

    file: str
    timescale: Fraction
    start: Fraction
    end: Fraction
    signals: Mapping[str, Signal]
    sample_interval: Fraction | None = None
    run: str | None = None
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class SignalSummary:
    """One signal at a glance.

    `minimum` and `maximum` are None where it never has a known value. `levels` are the values it rests at, lowest
    first, and empty where there are too many or none. `period` is the usual time between rising edges, in seconds.
    `unknown` tells whether it is ever X or Z.
    """

    name: str
    kind: Literal["logic", "analogue", "text"]
    width: int | None
    unit: str | None
    minimum: float | None
    maximum: float | None
    levels: tuple[float, ...]
    edges: int
    period: float | None
    unknown: bool = False


@dataclass(frozen=True, slots=True)
class Summary:
    """A file at a glance, with its signals in the file's order.

    Where `time_base` is "absent", `duration` and all periods are None; where it is "doubtful", they are what the file
    claims. In both cases the first of `notes` says what the board has to state. Of stepped `runs`, extremes and edge
    counts cover all, and `duration` is that of the longest.
    """

    file: str
    format: Literal["vcd", "fst", "table"]
    time_base: Literal["known", "doubtful", "absent"]
    duration: float | None
    signals: tuple[SignalSummary, ...]
    runs: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
