"""The signals of a capture and their summaries, independent of the file's format."""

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
"""A callback that receives the bytes read so far and the size of the file."""


@dataclass(frozen=True, slots=True)
class TimeBase:
    """The time base that a board states for a capture, in seconds. It overrides the file's own.

    `sample_interval` is the time from one row to the next, and `timescale` the length of one unit of the file's time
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
    are the assumptions made in reading, as sentences for the user. `gaps` are the intervals, in seconds, in which
    nothing was recorded: every logic signal is `UNKNOWN` there, and a real has no sample.
    """

    file: str
    timescale: Fraction
    start: Fraction
    end: Fraction
    signals: Mapping[str, Signal]
    sample_interval: Fraction | None = None
    run: str | None = None
    notes: tuple[str, ...] = ()
    gaps: tuple[tuple[Fraction, Fraction], ...] = ()


@dataclass(frozen=True, slots=True)
class SignalSummary:
    """The statistics of one signal that `drc inspect` lists.

    `minimum` and `maximum` are None if it never has a known value. `levels` are the values it rests at, lowest first,
    and empty if there are too many or none. `period` is the median time between rising edges, in seconds. `unknown`
    tells whether it is ever X or Z.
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
    """The description of a file that `drc inspect` prints, with its signals in the file's order.

    If `time_base` is "absent", `duration` and all periods are None; if it is "doubtful", they are what the file claims.
    In both cases the first of `notes` says what the board has to state. With several `runs`, extremes and edge counts
    cover all of them, and `duration` is that of the longest.
    """

    file: str
    format: Literal["vcd", "fst", "table", "spice"]
    time_base: Literal["known", "doubtful", "absent"]
    duration: float | None
    signals: tuple[SignalSummary, ...]
    runs: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
