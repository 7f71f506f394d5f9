"""The voltages that a spec's rows allow on a pin in the board's mode, for rules that apply to every sensor."""

from drc.catalog.model import LEVELS, Clause, Limits
from drc.engine.models.pin import PinState
from drc.values.parser import Expression, parse
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends


def allowed(pin: PinState, key: str) -> Value:
    """The span that the rows in force allow for one of a pin's levels, its pulse or its amplitude.

    On each side the strictest limit applies. Where there is only advice or a nominal, the most lenient one does.
    """
    scope, limits, advice = pin.context.scope(pin=pin.name), list[Clause](), list[Clause]()
    for clause in pin.context.pin_parameters.operating_rows.get((pin.name, key), ()):
        applies = scope.condition(clause.when) if clause.when else Truth.ALWAYS
        if isinstance(applies, Missing):
            return applies
        if applies in (Truth.ALWAYS, Truth.SOMETIMES):
            (advice if clause.is_advisory else limits).append(clause)
    sides = []
    for side, (stricter, kinder, word) in enumerate((("max", "min", "lower"), ("min", "max", "upper"))):
        bounds, choose = _bounds(pin, limits, side), stricter
        if not bounds:
            bounds, choose = _bounds(pin, advice, side), kinder
        hint = f"a row with the {word} limit of {pin.name}.{key} to the spec, which has none"
        sides.append(pin.arithmetic.fold(choose, bounds) if bounds else Missing.of("", hint))
    return pin.arithmetic.span(*sides)


def _bounds(pin: PinState, clauses: list[Clause], side: int) -> list[Value]:
    """Each reading's minimum (`side` 0) or maximum (1), as a voltage to ground."""
    scope, found = pin.context.scope(pin=pin.name), []
    for clause in clauses:
        for reading in (clause.limits, *clause.readings):
            if cell := _or_nominal(reading)[side]:
                bound = scope.evaluate(cell)
                if clause.relative_to:
                    bound = pin.arithmetic.apply("+", bound, scope.evaluate(clause.relative_to))
                found += [ends(bound)[side]] if bound is not ABSENT else []
    return found


def _or_nominal(reading: Limits) -> tuple[Expression | None, Expression | None]:
    return (reading.min, reading.max) if reading.min or reading.max else (reading.nominal, reading.nominal)


def allowed_voltage(pin: PinState) -> Value:
    """The span from the least that the pin's lowest level may be to the most that its highest, or its pulse, may be."""
    levels = pin.definition.levels or ("dc",)
    top = "pulse" if isinstance(pin.get("pulse"), Quantity) else levels[-1]
    if pin.held() and not isinstance(ends(allowed(pin, top))[1], Quantity):
        top = levels[0]
    return pin.derive("allowed_voltage", f"span(allowed(pin.{levels[0]}), allowed(pin.{top}))")


def least_swing(pin: PinState) -> Value:
    """The smallest swing that the rows allow: by a limit on the swing itself, or by those on the two levels."""
    top = "pulse" if pin.definition.pulsed else (pin.definition.levels or LEVELS)[-1]
    base = "pin.dc" if pin.definition.pulsed else "highest(allowed(pin.low))"
    scope = pin.context.scope(pin=pin.name)
    formulas = ["lowest(allowed(pin.amplitude))", f"lowest(allowed(pin.{top})) - {base}"]
    known = [formula for formula in formulas if isinstance(scope.evaluate(parse(formula)), Quantity)]
    return pin.derive("least_swing", f"max({', '.join(known)})" if len(known) > 1 else known[0]) if known else ABSENT


def is_rated(pin: PinState, side: int) -> Value:
    """Whether an absolute maximum rating limits the pin's voltage from below (`side` 0) or from above (1)."""
    return Truth.of((pin.name, side) in pin.context.pin_parameters.rated)
