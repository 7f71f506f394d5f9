"""The kinds of value that an expression can have."""

from enum import Enum
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from drc.errors import Location
from drc.needs import Need
from drc.values.units import DIMENSIONS, NUMBER, Dimension, symbol_of
from drc.values.worst_case.symbolic import SymbolicValue


class Origin(NamedTuple):
    """The location in the board file that sets a value. `rail` is the name of the rail there, if it is one."""

    location: Location
    rail: str | None = None


class Quantity:
    """A number in base units, with its tolerances in `form`. It is immutable and compares by identity."""

    __slots__ = ("dimension", "form", "origin", "percent")

    def __init__(
        self, form: SymbolicValue, dimension: Dimension, origin: Origin | None = None, percent: bool = False
    ) -> None:
        self.form, self.dimension, self.origin, self.percent = form, dimension, origin, percent

    @staticmethod
    def exactly(value: int | Fraction, unit: str = "") -> "Quantity":
        return Quantity(SymbolicValue(Fraction(value)), DIMENSIONS[unit], percent=unit == "%")

    @property
    def unit(self) -> str:
        return "%" if self.percent and self.dimension == NUMBER else symbol_of(self.dimension)

    def with_form(self, form: SymbolicValue) -> "Quantity":
        return Quantity(form, self.dimension, self.origin, self.percent)

    def with_origin(self, origin: Origin | None) -> "Quantity":
        return Quantity(self.form, self.dimension, origin, self.percent)


class Missing(NamedTuple):
    """A value that cannot be computed, with the inputs that it is waiting for."""

    needs: tuple[Need, ...]

    @staticmethod
    def of(key: str, hint: str = "") -> "Missing":
        return Missing((Need(key, hint),))

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(need.key for need in self.needs)


class Absent(Enum):
    """A value that does not exist and is not needed, such as the rise time of a pin at DC or an empty table cell."""

    ABSENT = "absent"


ABSENT = Absent.ABSENT


class Span(NamedTuple):
    """The two extremes of a signal such as a clock. A minimum limit applies to one, a maximum to the other."""

    lowest: Quantity | Missing
    highest: Quantity | Missing


class Truth(Enum):
    """Whether a condition is true at no corner of the tolerances, at some, or at all of them."""

    NEVER = 0
    SOMETIMES = 1
    ALWAYS = 2

    @staticmethod
    def of(condition: object) -> "Truth":
        return Truth.ALWAYS if condition else Truth.NEVER


class Choice(NamedTuple):
    """A word, such as a mode. `among` lists the words that it could have been, where those are known."""

    word: str
    among: tuple[str, ...] = ()


Value: TypeAlias = Quantity | Span | Truth | Choice | Missing | Absent


def unavailable(*values: Value) -> Missing | Absent | None:
    """Return ABSENT if any value is absent, else a `Missing` with all that they lack, or None if all are there."""
    needs: list[Need] = []
    for value in values:
        if value is ABSENT:
            return ABSENT
        if isinstance(value, Missing):
            needs += value.needs
    return Missing(tuple(dict.fromkeys(needs))) if needs else None


def ends(value: Value) -> tuple[Value, Value]:
    return (value.lowest, value.highest) if isinstance(value, Span) else (value, value)


def origin_of(*values: Value) -> Origin | None:
    """Return the origin that a finding should point at: the first rail, or else the first value from the board."""
    found = None
    for value in values:
        origin = origin_of(*value) if isinstance(value, Span) else value.origin if isinstance(value, Quantity) else None
        if origin and origin.rail:
            return origin
        found = found or origin
    return found
