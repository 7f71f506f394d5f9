"""Ways of writing a value that are valid arithmetic, and are never what was meant."""

import re

from drc.values.errors import ExpressionError
from drc.values.syntax import Call, Expression, Number, Operation, children, is_band

_SIGNED_PAIR = re.compile(r".*[^ (] +([-+])([0-9.][^-+*/]*?) +([-+])([0-9.][^-+*/]*)")


def is_literal(expression: Expression) -> bool:
    return isinstance(expression, Number) or (
        isinstance(expression, Call) and all(map(is_literal, expression.arguments))
    )


def refuse_dash_range(expression: Expression) -> None:
    """`0 °C - 50 °C` would be taken for -50 °C, and a current of `4 mA - 12 mA` for 8 mA."""
    if (
        isinstance(expression, Operation)
        and expression.operators == ("-",)
        and all(map(is_literal, expression.operands))
    ):
        raise ExpressionError(
            "write a range with two dots, as in " + " .. ".join(part.text for part in expression.operands)
        )
    for child in children(expression):
        refuse_dash_range(child)


def refuse_uneven_tolerance(expression: Expression) -> None:
    """`15 V +0.4 V -0.3 V` would be taken for exactly 15.1 V."""
    if not isinstance(expression, Operation) or set(expression.operators[-2:]) != {"+", "-"}:
        return
    if all(isinstance(part, Number) for part in expression.operands[-2:]) and _SIGNED_PAIR.fullmatch(
        expression.text[-200:]
    ):
        raise ExpressionError("write an uneven tolerance as a range: 'low .. high' or {min, nominal, max}")


def refuse_millihertz(expression: Expression) -> None:
    """`40 mhz` is 40 MHz, while a bare `40m` would be 0.04 Hz."""
    if isinstance(expression, Number) and expression.unit == "m":
        raise ExpressionError(f"a bare 'm' is milli; write {expression.text[:-1].strip()} MHz, or the value in Hz")
    if is_band(expression):
        refuse_millihertz(children(expression)[0])
