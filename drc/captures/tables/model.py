"""A text capture once its layout is known: what each column is, and the numbers in them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from drc.captures.instrument_units import Unit
from drc.captures.model import Floats
from drc.captures.timebase import Doubt

MAX_VALUES = 200_000_000


@dataclass(frozen=True, slots=True)
class Axis:
    """Where the times of some columns come from: the column at `position`, or else the numbers of the rows.

    `unit` is the seconds in one unit of that column, if the file says. `interval` and `start` are what its settings
    say of the samples. A column that `counts` samples is no time by itself. `doubt` is a reason not to trust it.
    """

    position: int | None
    unit: Fraction | None = None
    interval: Fraction | None = None
    start: Fraction = Fraction(0)
    counts: bool = False
    doubt: Doubt | None = None


@dataclass(frozen=True, slots=True)
class Column:
    """A signal. One that `may_be_logic` is, if all its values fit its `bits`; one with a `radix` has to be."""

    position: int
    name: str
    axis: Axis
    unit: Unit | None = None
    aliases: tuple[str, ...] = ()
    envelope: bool = False
    may_be_logic: bool = False
    bits: tuple[int, int] | None = None
    radix: int | None = None


@dataclass(frozen=True, slots=True)
class Run:
    """The numbers of one run by position, and the line of each row."""

    label: str | None
    numbers: Mapping[int, Floats]
    lines: NDArray[np.integer]

    def part(self, label: str, rows: slice) -> "Run":
        return Run(label, {position: column[rows] for position, column in self.numbers.items()}, self.lines[rows])


class Sheet(Protocol):
    @property
    def columns(self) -> Sequence[Column]: ...

    def read(self, positions: Collection[int]) -> tuple[Sequence[Run], Sequence[str]]:
        """The runs with at least these columns, and notes on how they were read."""
