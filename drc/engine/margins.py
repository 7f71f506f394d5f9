"""Comparing a value with its limits: the margin on each side, under each reading, at the worst corner and instant."""

from fractions import Fraction
from typing import NamedTuple

from drc.engine.models.power_sequence import PowerSequence, Worst
from drc.needs import Need
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic, describe_value
from drc.values.types import Choice, Missing, Quantity, Truth, Value, ends
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue

MINIMUM, MAXIMUM = 0, 1


class Bounds(NamedTuple):
    """One reading's limits, evaluated; `strict` tells for each side whether a value on the limit fails."""

    limits: tuple[Value, Value]
    strict: tuple[bool, bool]


class Side(NamedTuple):
    """The worst case of one end of the value against one limit."""

    side: int
    value: Quantity
    limit: Quantity
    worst: Worst
    strict: bool

    @property
    def margin(self) -> Fraction:
        return self.worst.extreme.value

    @property
    def holds(self) -> bool:
        return self.worst.extreme.value.numerator >= self.strict


class Assessment(NamedTuple):
    """`sides` has the limits that could be checked under each reading, and `needs` what the others lack.

    `deciding` is the side to report. A value is `disputed` when some readings allow it and others do not.
    """

    sides: tuple[tuple[Side, ...], ...]
    deciding: Side | None
    broken: bool
    disputed: bool
    needs: tuple[Need, ...]


def assess(
    arithmetic: Arithmetic,
    value: Value,
    readings: tuple[Bounds, ...],
    sequence: PowerSequence | None,
    trigger: SymbolicValue | None,
) -> Assessment:
    if isinstance(value, Truth | Choice):
        raise ExpressionError(f"the value is {describe_value(value)}; use 'require' for that")
    needs: list[Need] = []
    sides = []
    for bounds in readings:
        found = []
        for side in (MINIMUM, MAXIMUM):
            end, limit = ends(value)[side], ends(bounds.limits[side])[1 - side]
            margin = arithmetic.apply("-", end, limit) if side == MINIMUM else arithmetic.apply("-", limit, end)
            if isinstance(margin, Missing):
                needs += margin.needs
            elif isinstance(margin, Quantity):
                assert isinstance(end, Quantity)
                assert isinstance(limit, Quantity)
                if sequence is None:
                    found.append(Side(side, end, limit, Worst(least(margin.form), None), bounds.strict[side]))
                else:
                    found.append(_while_ramping(sequence, trigger, side, end, limit, margin.form))
        sides.append(tuple(found))
    every = [side for reading in sides for side in reading]
    needed = tuple(dict.fromkeys(needs))
    tightest = min(every, key=lambda side: (side.holds, side.margin), default=None)
    if tightest is None or tightest.holds:
        return Assessment(tuple(sides), tightest, False, False, needed)
    refused = _refused_by_all(sides) if len(sides) > 1 else tightest
    return Assessment(tuple(sides), refused or tightest, refused is not None, refused is None, needed)


def _while_ramping(
    sequence: PowerSequence,
    trigger: SymbolicValue | None,
    side: int,
    end: Quantity,
    limit: Quantity,
    margin: SymbolicValue,
) -> Side:
    """The worst instant of a ramp. Every pin starts at 0 V, so a limit that excludes 0 V is relaxed to allow it."""
    off = sequence.switched_off(margin)
    if least(off).value.numerator < 0:
        margin, limit = margin - off, limit.with_form(limit.form + off if side == MINIMUM else limit.form - off)
    return Side(side, end, limit, sequence.worst(margin, trigger), False)


def _refused_by_all(readings: list[tuple[Side, ...]]) -> Side | None:
    """The side to report if some corner is outside every reading."""
    broken = [{side.side: side for side in reading if not side.holds} for reading in readings]
    for side in (MINIMUM, MAXIMUM):
        if all(side in sides for sides in broken):
            return max((sides[side] for sides in broken), key=lambda found: found.margin)
    if not all(broken):
        return None
    # The value is past a different side of different readings, so it may lie in a gap between them.
    for lower in (sides[MAXIMUM] for sides in broken if MAXIMUM in sides):
        edge = least(lower.limit.form).value
        covered = any(
            all(
                (greatest(side.limit.form).value <= edge)
                if side.side == MINIMUM
                else (least(side.limit.form).value > edge)
                for side in reading
            )
            for reading in readings
        )
        starts = [greatest(s.limit.form).value for reading in readings for s in reading if s.side == MINIMUM]
        resumes = min((start for start in starts if start > edge), default=None)
        if not covered and resumes is not None and least(lower.value.form).value < resumes:
            return lower
    return None
