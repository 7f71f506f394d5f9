"""The description of a table of samples: what each column is, and the numbers in it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, Protocol

import numpy as np
from numpy.typing import NDArray

from drc.captures.instrument_units import Unit
from drc.captures.model import Floats
from drc.captures.timebase import TimeUncertainty

MAX_VALUES = 200_000_000
FLOAT_BITS = 53
"""The widest bus whose values a float holds exactly."""


@dataclass(frozen=True, slots=True)
class TimeAxis:
    """The source of the times of some columns: the column at `position`, or the row numbers if that is None.

    `unit` is the seconds in one unit of that column, if stated. `interval` and `start` come from the file's settings.
    `is_index` marks a column that only counts the samples. `uncertainty` is a reason not to trust the times.
    `truncated` marks the times that sigrok writes, which are cut to whole units.
    """

    position: int | None
    unit: Fraction | None = None
    interval: Fraction | None = None
    start: Fraction = Fraction(0)
    is_index: bool = False
    uncertainty: TimeUncertainty | None = None
    truncated: bool = False


@dataclass(frozen=True, slots=True)
class Column:
    """A signal's column. If it `may_be_logic`, it is logic when all its values fit `bits`, and analogue otherwise.

    A column is read `as_text` if its first cells do not show how to read the rest: it may be a bus, or it is empty.
    """

    position: int
    name: str
    axis: TimeAxis
    unit: Unit | None = None
    aliases: tuple[str, ...] = ()
    envelope: bool = False
    may_be_logic: bool = False
    bits: tuple[int, int] | None = None
    radix: int | None = None
    as_text: bool = False


@dataclass(frozen=True, slots=True)
class Run:
    """The numbers of one run and the widths of its buses, keyed by column position, and the line of each row."""

    label: str | None
    numbers: Mapping[int, Floats]
    lines: NDArray[np.integer]
    bus_widths: Mapping[int, int] = field(default_factory=dict)

    def part(self, label: str, rows: slice) -> "Run":
        numbers = {position: column[rows] for position, column in self.numbers.items()}
        return replace(self, label=label, numbers=numbers, lines=self.lines[rows])


class Table(Protocol):
    @property
    def format(self) -> Literal["table", "spice"]: ...

    @property
    def columns(self) -> Sequence[Column]: ...

    def read(self, positions: Collection[int]) -> tuple[Sequence[Run], Sequence[str]]:
        """Return the runs with at least these columns, and notes on how they were read."""
