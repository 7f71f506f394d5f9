"""Evaluate a parsed expression to a value. Each subclass of `Evaluator` defines what the names mean."""

from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from drc.errors import Location, suggest
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic, common_dimension, describe_value
from drc.values.parser import Call, Expression, Name, Number, Operation, Word, names_in
from drc.values.types import ABSENT, Choice, Missing, Quantity, Span, Truth, Value, ends, unavailable
from drc.values.units import DEGREE, NUMBER, UNSTATED, symbol_of, unit_spelt
from drc.values.worst_case.solver import least
from drc.values.worst_case.symbolic import ONE, ZERO, SymbolicValue, Tolerance

FUNCTIONS = ("abs", "min", "max", "if", "given", "lowest", "highest")


@lru_cache(maxsize=8192)
def _literal(numerator: int, denominator: int, spelling: str, temperature: bool, difference: bool) -> Quantity:
    unit = unit_spelt(spelling, temperature)
    value = Fraction(numerator, denominator) * unit.scale + (ZERO if difference else unit.offset)
    return Quantity(
        SymbolicValue(value), unit.dimension if spelling or value else UNSTATED, percent=spelling[:1] == "%"
    )


def _is_ratio(expression: Expression) -> bool:
    return isinstance(expression, Number) and expression.unit.casefold() in ("%", "%rh", "percent", "ppm")


def refuse_bare_percentage(value: Value, other: Expression | None) -> None:
    """Reject a percentage that is compared with a plain number above 1: a humidity limit of 60 would mean 6000 %."""
    lowest = ends(value)[0]
    bare = isinstance(other, Number) and not other.unit and other.value > 1
    if other and bare and isinstance(lowest, Quantity) and lowest.unit == "%":
        raise ExpressionError(f"it compares a percentage with the plain number {other.text}; write {other.text} %")


class Evaluator:
    """Evaluates one field, whose unit is `unit`. Tolerances written in it are named by `label` and `location`."""

    unit: str | None = None
    label = ""
    location: Location | None = None
    functions: tuple[str, ...] = FUNCTIONS
    # Lint sets this to evaluate every branch of `and`, `or` and `if()`, so that it finds the errors in each.
    exhaustive = False

    def __init__(self, arithmetic: Arithmetic) -> None:
        self.arithmetic = arithmetic

    def lookup(self, name: Name) -> Value:
        raise ExpressionError(f"unknown name '{name.text}'")

    def evaluate(self, expression: Expression) -> Value:
        if type(expression) is Name:
            return self.lookup(expression)
        if type(expression) is Number:
            return self.number(expression)
        if type(expression) is Operation:
            return self._operation(expression)
        if type(expression) is Word:
            return Choice(expression.word)
        assert type(expression) is Call
        return self.call(expression)

    def number(self, number: Number, difference: bool = False) -> Quantity:
        """Convert a number to base units. A `difference` of temperatures has no offset: ± 5 K is ± 5 °C."""
        return _literal(number.value.numerator, number.value.denominator, number.unit, self.unit == "degC", difference)

    def condition(self, expression: Expression) -> Value:
        value = self.evaluate(expression)
        if isinstance(value, Quantity | Span | Choice):
            raise ExpressionError(f"'{expression.text}' is {describe_value(value)}, where a condition is needed")
        return value

    def _operation(self, operation: Operation) -> Value:
        operators, operands = operation.operators, operation.operands
        if operators[0] in ("and", "or"):
            return self._logic(operators[0], operands)
        result = self.evaluate(operands[0])
        if operators[0] not in "+-*/":
            truths = []
            for operator, (previous, operand) in zip(operators, pairwise(operands), strict=True):
                left, result = result, self.evaluate(operand)
                refuse_bare_percentage(left, operand)
                refuse_bare_percentage(result, previous)
                truths.append(self.arithmetic.compare(operator, left, result))
            return _combine("and", truths)
        for operator, operand in zip(operators, operands[1:], strict=True):
            right = self.number(operand, difference=True) if type(operand) is Number else self.evaluate(operand)
            result = self.arithmetic.apply(operator, result, right)
        return result

    def _logic(self, operator: str, operands: tuple[Expression, ...]) -> Value:
        decisive = Truth.NEVER if operator == "and" else Truth.ALWAYS
        truths = []
        for operand in operands:
            truths.append(self.condition(operand))
            if truths[-1] is decisive and not self.exhaustive:
                break
        return _combine(operator, truths)

    def call(self, call: Call) -> Value:
        function, arguments = call.function, call.arguments
        if function == "±":
            return self._tolerance(*arguments)
        if function == "..":
            return self._range(*arguments)
        if function == "negate":
            return self.arithmetic.negate(self.evaluate(arguments[0]))
        if function == "not":
            truth = self.condition(arguments[0])
            return Truth(2 - truth.value) if isinstance(truth, Truth) else truth
        if function == "in":
            value, *choices = map(self.evaluate, arguments)
            return _combine("or", [self.arithmetic.compare("==", value, choice) for choice in choices])
        if function in ("min", "max"):
            return self.arithmetic.fold(function, [self.evaluate(argument) for argument in arguments])
        if function == "if":
            return self._if(*self.arguments(call, 3))
        if function not in FUNCTIONS:
            raise ExpressionError(f"unknown function '{function}'{suggest(function, self.functions)}")
        value = self.evaluate(*self.arguments(call, 1))
        if function == "given":
            return Truth.of(not unavailable(*ends(value)))
        return self.arithmetic.absolute(value) if function == "abs" else ends(value)[function == "highest"]

    @staticmethod
    def arguments(call: Call, number: int) -> tuple[Expression, ...]:
        if len(call.arguments) != number:
            raise ExpressionError(f"{call.function}() takes {number} argument{'s' * (number > 1)}")
        return call.arguments

    def _if(self, condition: Expression, then: Expression, otherwise: Expression) -> Value:
        truth = self.condition(condition)
        if not isinstance(truth, Truth):
            return truth
        if truth is not Truth.SOMETIMES and not self.exhaustive:
            return self.evaluate(then if truth is Truth.ALWAYS else otherwise)
        a, b = self.evaluate(then), self.evaluate(otherwise)
        if isinstance(a, Truth) and isinstance(b, Truth):
            return a if a is b else Truth.SOMETIMES
        if isinstance(a, Choice) and isinstance(b, Choice):
            return (
                a if self.exhaustive or a.word == b.word else Missing.of("", f"a value that decides {condition.text}")
            )
        return self.arithmetic.span(
            ends(self.arithmetic.apply("min", a, b))[0], ends(self.arithmetic.apply("max", a, b))[1]
        )

    def _with_unit_of(self, first: Expression, second: Expression, ratio: bool) -> Value:
        """Evaluate `first`. With no unit of its own it takes that of `second`: `15 ± 0.15 V`, `14.8..15.3 V`."""
        if isinstance(first, Number) and isinstance(second, Number) and not first.unit and not ratio:
            return self.number(first._replace(unit=second.unit))
        return self.evaluate(first)

    def source(
        self, low: SymbolicValue, high: SymbolicValue, nominal: SymbolicValue | None, like: Quantity, label: str = ""
    ) -> SymbolicValue:
        """Create an independent tolerance from `low` to `high`, which may have tolerances of their own."""
        name = f"{self.label} {label}".strip()
        if low.terms or high.terms or (nominal is not None and nominal.terms):
            span = (high - low).at({})
            part = min(max((nominal - low).at({}) / span, ZERO), ONE) if nominal is not None and span else None
            return low + SymbolicValue.of(
                Tolerance(ZERO, ONE, part, f"{name} within its range", "%", self.location)
            ) * (high - low)
        unit = self.unit if self.unit is not None and like.dimension.unstated else like.unit
        ordered = sorted((low.constant, high.constant))
        return SymbolicValue.of(
            Tolerance(ordered[0], ordered[1], nominal.constant if nominal else None, name, unit, self.location)
        )

    def _range(self, first: Expression, second: Expression) -> Value:
        a, b = self._with_unit_of(first, second, ratio=False), self.evaluate(second)
        if not isinstance(a, Quantity) or not isinstance(b, Quantity):
            return _require_numbers(a, b)
        like = Quantity(a.form, common_dimension(a, b), a.origin or b.origin, a.percent or b.percent)
        return like.with_form(self.source(a.form, b.form, None, like))

    def is_relative(self, expression: Expression) -> bool:
        """Return whether an expression is a proportion: `1 %`, `50 ppm * 40`, or a name for one of these."""
        if isinstance(expression, Name):
            value = self.lookup(expression)
            return isinstance(value, Quantity) and value.unit == "%"
        if isinstance(expression, Call) and expression.function in ("min", "max", "abs"):
            return all(map(self.is_relative, expression.arguments))
        if not isinstance(expression, Operation):
            return _is_ratio(expression)
        relative = [self.is_relative(operand) for operand in expression.operands]
        if expression.operators[0] in "+-":
            return all(relative)
        signs = ("*", *expression.operators)
        return sum(1 if sign == "*" else -1 for sign, ratio in zip(signs, relative, strict=True) if ratio) > 0

    def _tolerance(self, middle: Expression, spread: Expression) -> Value:
        # 50 % ± 5 % means 45 % to 55 %: the wider of its two readings.
        ratio = _is_ratio(spread) and not _is_ratio(middle) and self.unit != "%"
        base = self._with_unit_of(middle, spread, ratio)
        width = self.number(spread, difference=True) if isinstance(spread, Number) else self.evaluate(spread)
        if not isinstance(base, Quantity) or not isinstance(width, Quantity):
            return _require_numbers(base, width)
        if least(width.form).value < 0:
            raise ExpressionError("a tolerance cannot be negative")
        if not ratio and width.dimension == NUMBER and not base.percent and self.unit != "%":
            # In `gain ± 1 % * gain` the percentage is already multiplied by the value, so the width is absolute.
            repeated = {name.text for name in names_in(middle)} & {name.text for name in names_in(spread)}
            ratio = width.percent or (self.is_relative(spread) and not repeated)
        if ratio:
            if base.dimension == DEGREE:
                raise ExpressionError("a temperature's tolerance needs degrees, not a percentage")
            if base.form.terms:
                factor = self.source(
                    SymbolicValue(ONE) - width.form,
                    SymbolicValue(ONE) + width.form,
                    None,
                    Quantity.exactly(0, "%"),
                    "factor",
                )
                return base.with_form(base.form * factor)
            width = base.with_form(width.form.scaled(base.form.constant))
        elif width.dimension == NUMBER and base.dimension not in (NUMBER, UNSTATED):
            raise ExpressionError(f"the tolerance needs a unit: % or {symbol_of(base.dimension)}")
        like = Quantity(base.form, common_dimension(base, width), base.origin, base.percent or width.percent)
        if base.form.terms:
            return like.with_form(base.form + self.source(-width.form, width.form, None, like, "offset"))
        return like.with_form(self.source(base.form - width.form, base.form + width.form, None, like))


def _require_numbers(*values: Value) -> Value:
    if lacking := unavailable(*values):
        return lacking
    raise ExpressionError("a tolerance or a range needs numbers")


def _combine(operator: str, truths: list[Value]) -> Value:
    """Combine conditions with `and` or `or` in three-valued logic. A condition on an absent value is false."""
    if len(truths) == 1:
        return truths[0]
    known = [Truth.NEVER if truth is ABSENT else truth for truth in truths]
    decisive = Truth.NEVER if operator == "and" else Truth.ALWAYS
    if decisive in known:
        return decisive
    return unavailable(*known) or (Truth.SOMETIMES if Truth.SOMETIMES in known else known[0])
