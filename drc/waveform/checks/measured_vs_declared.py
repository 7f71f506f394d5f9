"""Measured values beside the board's plan: filling the keys that it leaves out, and warning where the two differ."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from drc.board.keys import keys_of
from drc.board.model import Board, Setting
from drc.engine.messages import name_of
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import Location
from drc.result import Check, Margin
from drc.values.formatting import show_apart, show_range, to_float
from drc.values.parser import Name
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends
from drc.values.worst_case.solver import greatest, least
from drc.waveform.checks.excerpts import ViolationLocator, blank_check
from drc.waveform.checks.guard_band import check_with_guard_band
from drc.waveform.language.ast import Definitions
from drc.waveform.measure.model import RINGING_KEYS, Key, Measurement
from drc.waveform.measure.series import FINE

_COARSEST = 0.25
"""A voltage that is less certain than this fills no key. The figure is ours."""


def planned_value(key: Key, context: Context) -> Value | None:
    """None for what a board cannot state."""
    if not key.pin:
        return context.board.timing[key.name].value if key.name in context.board.timing else None
    pin = context.board.pins[key.pin]
    return context.pin(key.pin).get(key.name) if key.name in keys_of(pin.definition) and not pin.open else None


def is_left_out(key: Key, context: Context) -> bool:
    value = planned_value(key, context)
    if key.name == "amplitude" and key.pin and not context.board.pins[key.pin].definition.self_biased:
        return False
    return isinstance(value, Missing)


def can_fill(measurement: Measurement) -> bool:
    """Whether the capture shows all of it, and finely enough to plan with."""
    extremes = measurement.extremes()
    if extremes is None or measurement.blind or measurement.unresolved or measurement.planned == "never":
        return False
    if measurement.unit == "V":
        return all(series.resolution <= _COARSEST for series in measurement.series)
    return all(extreme.series.resolution <= FINE * abs(extreme.occurrence.reading) for extreme in extremes)


def back_annotated_values(measurement: Measurement) -> list[Fraction]:
    """The values that a filled key has to take in. Idle time in a few lines is no part of a plan."""
    shortest, usual = measurement.shortest(), measurement.usual()
    if shortest and usual is not None:
        return [shortest.value, usual]
    return [extreme.value for extreme in measurement.extremes() or ()]


def filled(subject: Scenario, values: Mapping[Key, tuple[Quantity | Truth, Location]]) -> Scenario:
    def adjust(path: str, value: Value) -> Value:
        section, _, name = path.partition(".")
        return values[Key("", name)][0] if section == "timing" and Key("", name) in values else value

    def amend(board: Board) -> Board:
        pins = dict(board.pins)
        for key, (value, location) in values.items():
            if key.pin:
                pin = pins[key.pin]
                fields = {**pin.fields, key.name: Setting(value, location)}
                pins[key.pin] = pin._replace(fields=fields, location=pin.location or location)
        return board._replace(pins=pins)

    return subject._replace(adjust=adjust, amend=amend) if values else subject


def plan_checks(
    context: Context, measured: Mapping[Key, Measurement], definitions: Definitions, witness: ViolationLocator
) -> Iterator[Check]:
    """`context` is the board as written, before any key is filled."""
    rule, spec = definitions.duties["plan"], context.board.spec
    for key, measurement in measured.items():
        planned = ends(planned_value(key, context) or ABSENT)
        extremes = measurement.extremes()
        if not extremes or not isinstance(planned[0], Quantity) or not isinstance(planned[1], Quantity):
            continue
        if measurement.planned == "never" or (key.name == "amplitude" and not context.pin(key.pin).written(key.name)):
            continue
        low, high = least(planned[0].form).value, greatest(planned[1].form).value
        name = name_of(Name(key.name, key.pin, key.name), context.scope()) if key.pin else key.name
        blank = blank_check(rule, spec, (key.pin or key.name,), "fail", "", witness.place(extremes[0].series.pins))
        below, above = _allowed(key, measurement, low, high, context, measured, definitions.tolerances)
        only = measurement.shortest()
        allowed: tuple[Fraction | None, Fraction | None] = below, above
        if only:
            too_long = only.value < below if only.series.inverse else only.value > above
            if measurement.planned == "minimum" or not too_long:
                allowed = (None, above) if only.series.inverse else (below, None)
        test = _Comparison(blank, name, measurement.unit, (low, high), allowed)
        held = check_with_guard_band(replace(measurement, blind=""), test, blank, name, witness, only)
        if held.check.status != "unchecked":
            yield replace(held.check, message=held.check.message.replace(" the limit)", " the plan)"))


def _allowed(
    key: Key,
    measurement: Measurement,
    low: Fraction,
    high: Fraction,
    context: Context,
    measured: Mapping[Key, Measurement],
    tolerances: Mapping[str, Fraction],
) -> tuple[Fraction, Fraction]:
    size = max(abs(low), abs(high))
    if measurement.unit == "V":
        # An oscilloscope's error goes with the range that it is set to, which has to take the pin's whole swing.
        voltage = measured.get(Key(key.pin, "voltage"), measurement).extremes()
        slack = tolerances["level"] * max([size, *(abs(extreme.value) for extreme in voltage or ())])
        return -slack if key.name in RINGING_KEYS else low - slack, high + slack
    if not measurement.unit:
        return low, high
    slack = size * tolerances["edge" if key.pin or measurement.unit == "%" else "time"]
    if not key.pin and measurement.unit in ("s", "Hz"):
        # A dump in nanoseconds cannot hold 3.125 ns.
        series = measurement.series[0]
        slack = max(slack, series.scale * (size * size if series.inverse else 1) * Fraction(99, 100))
    if not key.pin and measurement.unit == "s":
        # A plan times the logic; at the pin, the shape of the edges moves the instants at which they pass 50 %.
        edges = (measured.get(Key(pin, "rise")) for pin in measurement.series[0].pins)
        slack += max((edge.usual() or Fraction(0) for edge in edges if edge), default=Fraction(0)) / 2
    cycle = Fraction(0)
    if measurement.planned == "whole-pixels":
        rate = context.board.timing["pixel_clock"].value
        seen = measured[Key("", "pixel_clock")].extremes() if Key("", "pixel_clock") in measured else None
        cycle = 1 / least(rate.form).value if isinstance(rate, Quantity) else 1 / seen[0].value if seen else cycle
    return low - slack, high + slack + cycle


class _Comparison:
    def __init__(
        self,
        broken: Check,
        name: str,
        unit: str,
        planned: tuple[Fraction, Fraction],
        allowed: tuple[Fraction | None, Fraction | None],
    ) -> None:
        self.broken, self.name, self.unit, self.planned, self.allowed = broken, name, unit, planned, allowed

    def __call__(self, value: Fraction) -> Check:
        unit = self.unit
        margin = min(sign * (value - end) for sign, end in zip((1, -1), self.allowed, strict=True) if end is not None)
        low, high = (to_float(end, unit) for end in self.planned)
        found = show_apart(to_float(value, unit), low, unit)[0]
        return replace(
            self.broken,
            status=self.broken.status if margin < 0 else "pass",
            message=f"{self.name} measures {found}; the plan has {show_range(low, high, unit)}",
            margin=Margin(to_float(margin, unit), unit),
        )
