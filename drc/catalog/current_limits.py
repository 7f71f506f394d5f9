"""Currents compare by magnitude, since datasheets differ on the sign of a current that leaves a pin."""

from fractions import Fraction

from drc.catalog.model import Limits
from drc.values.errors import ExpressionError
from drc.values.evaluator import Evaluator
from drc.values.operators import Arithmetic
from drc.values.parser import Call, Expression, Name, parse
from drc.values.types import Quantity


def is_pin_current(value: Expression | None) -> bool:
    """Whether a value is a pin's current, its magnitude or a sum of them, none of which can be negative."""
    if isinstance(value, Call) and value.function in ("sum", "abs", "min", "max"):
        return is_pin_current(value.arguments[-1])
    return isinstance(value, Name) and value.attribute == "current"


def _number(cell: Expression | None) -> Fraction | None:
    try:
        value = Evaluator(Arithmetic()).evaluate(cell) if cell else None
    except ExpressionError:
        return None
    return value.form.at({}) if isinstance(value, Quantity) else None


def magnitude(cell: Expression) -> Expression:
    return parse(f"abs({cell.text})") if (_number(cell) or 0) < 0 else cell


def by_magnitude(limits: Limits) -> Limits:
    """Turn limits that are typed as negative currents into the range of magnitudes that they allow.

    A negative limit that stands alone, under `min` or `max`, is the largest current allowed.
    """
    cells = [
        (_number(cell), cell, strict)
        for cell, strict in ((limits.min, limits.strict_min), (limits.max, limits.strict_max))
        if cell
    ]
    numbers = [number for number, _, _ in cells if number is not None]
    limits = limits._replace(nominal=limits.nominal and magnitude(limits.nominal))
    if len(numbers) < len(cells) or min(numbers, default=0) >= 0 or max(numbers) > 0:
        return limits
    *smaller, (_, largest, strict_max) = sorted(cells, key=lambda entry: abs(entry[0] or 0))
    low, strict_min = (magnitude(smaller[0][1]), smaller[0][2]) if smaller else (None, False)
    return limits._replace(min=low, max=magnitude(largest), strict_min=strict_min, strict_max=strict_max)
