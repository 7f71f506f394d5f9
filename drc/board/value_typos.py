"""Typos in values: text that is valid arithmetic but never what was meant, and hints for text that cannot be read."""

import re
from collections.abc import Callable

from drc.values.errors import ExpressionError
from drc.values.parser import PASTED, Call, Expression, Name, Number, Operation, children, is_band, names_in
from drc.values.units import NUMBER, UNSTATED, unit_spelt

_SIGNED_PAIR = re.compile(r".*[^ (] +([-+])([0-9.][^-+*/]*?) +([-+])([0-9.][^-+*/]*)")

# `+2%/-1%`, `(+0.3 V / -0 V)`, `+0/-0.3 V`
_SLASHED_PAIR = re.compile(r"[^ (*/] *\(? *([-+])(?:[0-9.][^-+*/()]*| +0 *[V%]? *)/ *(?!\1)[-+] *[0-9.][^-+*/()]*\)?$")
_UNEVEN = "write an uneven tolerance as a range: 'low .. high', {min, nominal, max} or 'value * (0.99 .. 1.02)'"
_CLOCKS = re.compile(r"(.*[0-9)]) *(?:clocks?|clks?|cycles?|ticks?|pixels?)", re.IGNORECASE)
_RATE = re.compile(r"[0-9] ?°?[^\W\d_]+/([^\W\d_]+)\b")
_BRACKETED_TOLERANCE = re.compile(r"[^ (*/+-] *[(,;] *(?:±|\+/?-)")


def is_literal(expression: Expression) -> bool:
    return isinstance(expression, Number) or (
        isinstance(expression, Call) and all(map(is_literal, expression.arguments))
    )


def refuse_dash_range(expression: Expression) -> None:
    """`0 °C - 50 °C` would be taken for -50 °C, and a current of `4 mA - 12 mA` for 8 mA.

    A difference that is multiplied or divided, as in `(0.7 V - 10 V) / 3k3`, is meant as one.
    """
    if isinstance(expression, Operation) and expression.operators[0] in "*/":
        return
    if (
        isinstance(expression, Operation)
        and expression.operators == ("-",)
        and all(map(is_literal, expression.operands))
    ):
        first, second = expression.operands
        negative = f"; or a negative value as -{second.text}" if first.text == "0" else ""
        raise ExpressionError(f"write a range with two dots, as in {first.text} .. {second.text}{negative}")
    for child in children(expression):
        refuse_dash_range(child)


def refuse_uneven_tolerance(expression: Expression) -> None:
    """`15 V +0.4 V -0.3 V` would be taken for exactly 15.1 V."""
    if not isinstance(expression, Operation) or set(expression.operators[-2:]) != {"+", "-"}:
        return
    if all(isinstance(part, Number) for part in expression.operands[-2:]) and _SIGNED_PAIR.fullmatch(
        expression.text[-200:]
    ):
        raise ExpressionError(_UNEVEN)


def refuse_slashed_tolerance(text: str) -> None:
    """`15 V +0/-0.3 V` would be taken for exactly 15 V."""
    if _SLASHED_PAIR.search(text[-200:].translate(PASTED)):
        raise ExpressionError(_UNEVEN)


def refuse_unitless_dash_range(expression: Expression) -> None:
    """`0-0.2 V` would be taken for -0.2 V."""
    if isinstance(expression, Operation) and isinstance(first := expression.operands[0], Number) and not first.unit:
        refuse_dash_range(expression)


def refuse_named_step(expression: Expression, definition: Callable[[Name], Expression | None]) -> None:
    """A name for `9 °F` stands for -12.8 °C, also where it is added as a rise of 5 °C."""
    added = isinstance(expression, Operation) and expression.operators[0] in "+-"
    if added or (isinstance(expression, Call) and expression.function == "±"):
        for name in (name for step in children(expression)[1:] for name in names_in(step)):
            if (written := definition(name)) and _has_other_zero(written):
                raise ExpressionError(f"{name.text} is used as a difference of temperatures, so give it in °C")
    for child in children(expression):
        refuse_named_step(child, definition)


def _has_other_zero(expression: Expression) -> bool:
    if isinstance(expression, Number):
        return bool(unit_spelt(expression.unit).offset)
    return any(map(_has_other_zero, children(expression)))


def refuse_millihertz(expression: Expression) -> None:
    """`40 mhz` is 40 MHz, while a bare `40m` would be 0.04 Hz."""
    if isinstance(expression, Number) and expression.unit == "m":
        raise ExpressionError(f"a bare 'm' is milli; write {expression.text[:-1].strip()} MHz, or the value in Hz")
    if is_band(expression):
        refuse_millihertz(children(expression)[0])


def remedy(text: str, unit: str | None) -> str | None:
    """How to write a value that could not be read, where it follows a common habit."""
    text = text[:200].translate(PASTED).strip()
    if unit == "s" and (count := _CLOCKS.fullmatch(text)):
        return f"a time in clock cycles is their number over the clock rate, as in {count[1]} / pixel_clock"
    if text.startswith(("±", "+/-", "+-")):
        return "a tolerance needs a value before it; ripple is given peak to peak, and ringing as a magnitude"
    if _BRACKETED_TOLERANCE.search(text):
        return "write the tolerance straight after the value, as in 15 V ± 1%"
    if "~" in text.lstrip("~"):
        return f"write a range with two dots, as in {re.sub(' *~ *', ' .. ', text)}"
    if "||" in text or "∥" in text:
        return "write two resistors in parallel as R1 * R2 / (R1 + R2)"
    if (rate := _RATE.search(text)) and _is_unit(rate[1]):
        return f"a unit needs a number before it, also below the line: write '/ 1 {rate[1]}'"
    return None


def _is_unit(spelling: str) -> bool:
    try:
        return unit_spelt(spelling).dimension not in (NUMBER, UNSTATED)
    except ExpressionError:
        return False
