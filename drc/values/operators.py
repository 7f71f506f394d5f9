"""Operators on values: dimensions are checked, and a missing input makes a missing result."""

from collections.abc import Callable

from drc.errors import suggest
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.types import ABSENT, Choice, Missing, Origin, Quantity, Span, Truth, Value, ends, unavailable
from drc.values.units import DEGREE, UNSTATED, Dimension, describe
from drc.values.worst_case.solver import greatest, larger, least, magnitude, reciprocal, smaller
from drc.values.worst_case.symbolic import SymbolicValue

_LARGEST_BITS = 2000
_LARGEST_POWER = 50
_ADDITIVE: dict[str, Callable[[SymbolicValue, SymbolicValue], SymbolicValue]] = {
    "+": SymbolicValue.__add__,
    "-": SymbolicValue.__sub__,
    "max": larger,
    "min": smaller,
}


def describe_value(value: Value) -> str:
    if isinstance(value, Span):
        return describe_value(value.lowest)
    if isinstance(value, Quantity):
        return "a percentage" if value.unit == "%" else describe(value.dimension)
    return "a choice" if isinstance(value, Choice) else "a condition"


def common_dimension(a: Quantity, b: Quantity) -> Dimension:
    if a.dimension == b.dimension:
        return a.dimension
    stated, bare = (a, b) if b.dimension.unstated else (b, a)
    if not bare.dimension.unstated:
        raise ExpressionError(f"it mixes {describe_value(a)} with {describe_value(b)}")
    if bare.dimension == UNSTATED and not bare.form.is_zero:
        if stated.dimension == DEGREE:
            raise ExpressionError("it mixes a temperature with a number that has only a prefix; write °C or kelvin")
        if stated.unit == "%":
            raise ExpressionError("it mixes a percentage with a number that has only a prefix; a tolerance takes ±")
    return stated.dimension


def _limit_size(form: SymbolicValue) -> SymbolicValue:
    """Reject a result that has grown too large, as repeated squaring in a file would make it."""
    bits = [part.bit_length() for number in (form.constant, *form.terms.values()) for part in number.as_integer_ratio()]
    powers = [abs(power) for product in form.terms for _, power in product]
    if max(bits) > _LARGEST_BITS or (powers and max(powers) > _LARGEST_POWER):
        raise ExpressionError("the result is too large or too finely divided to hold")
    return form


def _span(lowest: Value, highest: Value) -> Value:
    if lowest is highest and isinstance(lowest, Quantity):
        return lowest
    if isinstance(lowest, Missing) and isinstance(highest, Missing):
        return Missing(tuple(dict.fromkeys(lowest.needs + highest.needs)))
    if isinstance(lowest, Quantity | Missing) and isinstance(highest, Quantity | Missing):
        return Span(lowest, highest)
    return ABSENT


class Arithmetic:
    """Applies operators to values. Results are cached, so pins with the same inputs get the very same result."""

    def __init__(self) -> None:
        self._cache: dict[tuple[str, Quantity, Quantity], Quantity] = {}

    span = staticmethod(_span)

    def apply(self, operator: str, a: Value, b: Value) -> Value:
        """Apply one of + - * / min max. The result of a span is the span of the results."""
        if isinstance(a, Quantity) and isinstance(b, Quantity):
            key = (operator, a, b)
            cached = self._cache.get(key)
            if cached is None:
                cached = self._cache[key] = self._compute(operator, a, b)
            return cached
        if lacking := unavailable(a, b):
            return lacking
        for value in (a, b):
            if isinstance(value, Truth | Choice):
                raise ExpressionError(f"{describe_value(value)} stands where a number is needed")
        (a_low, a_high), (b_low, b_high) = ends(a), ends(b)
        if operator == "-":
            return _span(self.apply("-", a_low, b_high), self.apply("-", a_high, b_low))
        if operator in _ADDITIVE:
            return _span(self.apply(operator, a_low, b_low), self.apply(operator, a_high, b_high))
        if operator == "/" and self.compare(">", self.apply("*", b_low, b_high), _ZERO) in (
            Truth.NEVER,
            Truth.SOMETIMES,
        ):
            raise ZeroDivisorError
        results = [self.apply(operator, x, y) for x in (a_low, a_high) for y in (b_low, b_high)]
        return _span(self.fold("min", results), self.fold("max", results))

    def fold(self, operator: str, values: list[Value]) -> Value:
        result = values[0]
        for value in values[1:]:
            result = self.apply(operator, result, value)
        return result

    @staticmethod
    def _compute(operator: str, a: Quantity, b: Quantity) -> Quantity:
        origin = b.origin if a.origin is None or (not a.origin.rail and b.origin and b.origin.rail) else a.origin
        if operator == "*":
            # Multiplied out, the square of a sum would hide that it is least where the sum is zero.
            is_square = a is b and least(a.form).value < 0 < greatest(a.form).value
            return Quantity(
                _limit_size(a.form.power(2) if is_square else a.form * b.form), a.dimension.times(b.dimension), origin
            )
        if operator == "/":
            return Quantity(_limit_size(a.form * reciprocal(b.form)), a.dimension.times(b.dimension, -1), origin)
        dimension, form = common_dimension(a, b), _ADDITIVE[operator](a.form, b.form)
        for same in (a, b):
            if (
                form is same.form
                and dimension == same.dimension
                and (operator in ("min", "max") or same.origin is origin)
            ):
                return same
        return Quantity(form, dimension, origin, a.percent or b.percent)

    def with_origin(self, value: Value, origin: Origin) -> Value:
        """Return the value with a new origin, so that findings about it point at that location."""
        if not isinstance(value, Quantity):
            return value
        return self._cache.setdefault((str(origin.location), value, value), value.with_origin(origin))

    def negate(self, value: Value) -> Value:
        if isinstance(value, Span):
            return _span(self.negate(value.highest), self.negate(value.lowest))
        return self.apply("*", value, _MINUS_ONE)

    def absolute(self, value: Value) -> Value:
        if isinstance(value, Quantity):
            cached = self._cache.get(("abs", value, value))
            if cached is None:
                cached = self._cache["abs", value, value] = value.with_form(magnitude(value.form))
            return cached
        lowest, highest = ends(value)
        nearest = self.fold("max", [lowest, self.negate(highest), _ZERO])
        return _span(nearest, self.apply("max", highest, self.negate(lowest)))

    def compare(self, operator: str, a: Value, b: Value) -> Value:
        if isinstance(a, Choice | Truth) and type(a) is type(b):
            if operator not in ("==", "!="):
                raise ExpressionError(f"{describe_value(a)} can only be compared with == or !=")
            if isinstance(a, Choice) and isinstance(b, Choice):
                return Truth.of(_same_word(a, b) == (operator == "=="))
            return Truth.SOMETIMES if Truth.SOMETIMES in (a, b) else Truth.of((a is b) == (operator == "=="))
        lowest, highest = ends(self.apply("-", a, b))
        if not isinstance(lowest, Quantity) or not isinstance(highest, Quantity):
            return unavailable(lowest, highest) or ABSENT
        low, high = least(lowest.form).value, greatest(highest.form).value
        if operator in ("==", "!="):
            equal = Truth.ALWAYS if low == high == 0 else Truth.SOMETIMES if low <= 0 <= high else Truth.NEVER
            return equal if operator == "==" else Truth(2 - equal.value)
        if operator[0] == "<":
            low, high = -high, -low
        strict = len(operator) == 1
        if low > 0 or (low == 0 and not strict):
            return Truth.ALWAYS
        return Truth.SOMETIMES if high > 0 or (high == 0 and not strict) else Truth.NEVER


def _same_word(a: Choice, b: Choice) -> bool:
    for choice, literal in ((a, b), (b, a)):
        if choice.among and not literal.among and literal.word not in choice.among:
            hint = f" {', '.join(choice.among)}" if len(choice.among) < 10 else suggest(literal.word, choice.among)
            raise ExpressionError(f"'{literal.word}' is not one of the choices{hint}")
    return a.word == b.word


_MINUS_ONE = Quantity.exactly(-1)
_ZERO = Quantity(SymbolicValue(), Dimension(unstated=1))
