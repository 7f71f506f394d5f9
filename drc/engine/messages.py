"""The wording of a check's message and help."""

import re
from collections.abc import Mapping

from drc.catalog.pin_lists import listing
from drc.engine.margins import MINIMUM, Assessment, Side
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.scope import SECTIONS, Scope
from drc.values.formatting import show, show_apart, show_range, to_float
from drc.values.parser import Expression, Name, parse
from drc.values.types import Choice, Origin, Quantity, Span, Truth, Value
from drc.values.worst_case.solver import greatest, least

PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_ATTRIBUTES = {
    "dc": "", "voltage": "", "level": "", "low": " low level", "mid": " mid level", "high": " high level",
    "amplitude": " swing", "pulse": " shutter pulse", "rise": " rise time", "fall": " fall time",
    "coupling": " coupling capacitor", "bypass": " bypass capacitor", "current": " bias current",
    "width": " shortest pulse", "coupled_swing": " swing after its coupling capacitor",
}  # fmt: skip


def name_of(expression: Expression, scope: Scope) -> str:
    """What to call an expression in a message."""
    bound = {**scope.pins, **({"item": scope.item[1]} if scope.item else {})}
    if not isinstance(expression, Name) or expression.attribute is None:
        return re.sub(r"\b(pin|other|item)\.", lambda match: f"{bound.get(match[1], match[1])}.", expression.text)
    if expression.name in SECTIONS:
        return expression.attribute
    owner = bound.get(expression.name) or scope.context.board.spec.pin_named(expression.name) or expression.name
    return owner + _ATTRIBUTES.get(expression.attribute, f" {expression.attribute.replace('_', ' ')}")


def show_value(value: Value) -> str:
    if isinstance(value, Quantity):
        unit = value.unit
        return show_range(to_float(least(value.form).value, unit), to_float(greatest(value.form).value, unit), unit)
    if isinstance(value, Span):
        return f"{show_value(value.lowest)} to {show_value(value.highest)}"
    if isinstance(value, Truth):
        return "true" if value is Truth.ALWAYS else "false"
    return value.word if isinstance(value, Choice) else "?"


def fill_template(template: str, scope: Scope, extra: Mapping[str, str]) -> str:
    """A template with each `{expression}` replaced by its value, or by its entry in `extra`."""
    if "{" not in template:
        return template
    return PLACEHOLDER.sub(lambda match: extra.get(match[1]) or show_value(scope.evaluate(parse(match[1]))), template)


def unit_of(side: Side) -> str:
    return side.limit.unit if side.value.dimension.unstated else side.value.unit


def at_worst(side: Side) -> tuple[float, float]:
    """The value and the limit at the worst corner. Where the margin is only a bound, so is the value."""
    limit = side.limit.form.at(side.worst.extreme.corner)
    unit = unit_of(side)
    return to_float(limit + side.margin if side.side == MINIMUM else limit - side.margin, unit), to_float(limit, unit)


def allowed(sides: tuple[Side, ...]) -> tuple[float | None, float | None]:
    limits = {side.side: to_float(side.limit.form.at(side.worst.extreme.corner), unit_of(side)) for side in sides}
    return limits.get(0), limits.get(1)


def comparison(assessment: Assessment, single: bool, advice: bool, relative: bool, sections: list[str]) -> str:
    """The part of a message after the value's name, such as "reaches 5.1 V; the maximum is 5 V".

    `single` says that only one value is allowed. If the value is `relative`, `{0}` stands for its reference.
    """
    side = assessment.deciding
    assert side is not None
    unit, (value, limit) = unit_of(side), at_worst(side)
    word = "above" if side.side == MINIMUM else "below"
    if relative:
        texts = show_apart(abs(value), abs(limit), unit)
        found = f"is {texts[0]} {'above' if value > 0 else 'below'} {{0}}" if value else "is level with {0}"
        bound = f"{texts[1]} {'above' if limit > 0 else 'below'} {{0}}" if limit else "{0}"
    else:
        texts = show_apart(value, limit, unit)
        found, bound = f"{'reaches' if side.value.form.terms else 'is'} {texts[0]}", texts[1]
    if assessment.disputed:
        readings = (
            f"{show_range(*allowed(sides), unit) if sides else 'no limit'} ({section})"
            for sides, section in zip(assessment.sides, sections, strict=True)
        )
        return f"{found}; the datasheet can be read to allow {' or '.join(readings)}"
    verb = "should" if advice else "must"
    if single:
        return f"{found}; it {verb} be {'level with ' if relative and not limit else ''}{bound}"
    if side.strict:
        return f"{found}; it {verb} stay {word} {'a level ' if relative and limit else ''}{bound}"
    if relative and not limit:
        return f"{found}; it {verb} stay at or {word} {bound}"
    if relative and limit < 0:
        return f"{found}; it {verb} be at {'most' if side.side == MINIMUM else 'least'} {bound}"
    extreme = "minimum" if side.side == MINIMUM else "maximum"
    return f"{found}; the {'advised ' if advice else ''}{extreme} is {bound}"


def when(phase: str, time: float) -> str:
    return f"at {show(time, 's')} " if phase == "power-up" else f"in power-down, at {show(time, 's')} "


def reorder(sequence: PowerSequence, origin: Origin | None, partner: str) -> str:
    """The help for a level that a delay cannot move: its rail has no ramp of its own, or shares `partner`'s."""
    remedy = "starts later" if sequence.rising else "goes down sooner"
    if origin and origin.rail and origin.rail not in sequence.board.ramps[sequence.phase]:
        parents = listing(sequence.board.rails[origin.rail].voltage.rails)
        return f"{origin.rail} follows {parents}. Give it a ramp of its own under {sequence.key}, which {remedy}."
    return partner and f"This level ramps together with {partner}. Take it from a separate rail that {remedy}."
