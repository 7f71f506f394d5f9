"""Comparing measured values with declared ones, and filling in the keys that the board leaves out."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial

from drc.board.keys import keys_of
from drc.board.model import Board, Setting
from drc.catalog.model import RINGING
from drc.engine.margins import Assessment
from drc.engine.messages import at_worst
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import Location
from drc.result import Check
from drc.values.formatting import show_apart, show_range, to_float
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends
from drc.values.worst_case.solver import greatest, least
from drc.waveform.checks.excerpts import ViolationLocator, capture_check, name_of_key
from drc.waveform.checks.guard_band import Limits, check_with_guard_band, limit_test
from drc.waveform.language.ast import Definitions
from drc.waveform.measure.model import Key, Measured, Measurement
from drc.waveform.measure.series import FINE_RESOLUTION

_COARSEST_VOLTS = 0.25
"""drc does not fill in a key from a voltage that is less certain than this."""


def declared_value(key: Key, context: Context) -> Value | None:
    """Return the board's value for a key, or None if a board cannot state it."""
    board = context.board
    if (pin := board.pins.get(key.pin)) is None:
        setting = board.rails[key.pin].voltage if key.pin else board.timing.get(key.name)
        return setting.value if setting else None
    return context.pin(key.pin).get(key.name) if key.name in keys_of(pin.definition) and not pin.open else None


def is_left_out(key: Key, context: Context) -> bool:
    # A swing follows from the levels, except on a clock whose offset the sensor sets.
    derived = key.name == "amplitude" and key.pin and not context.board.pins[key.pin].definition.self_biased
    return not derived and isinstance(declared_value(key, context), Missing)


def can_fill(measurement: Measurement) -> bool:
    """Tell whether the capture shows all of a quantity, and finely enough to stand for a declared value."""
    extremes = measurement.extremes()
    if not extremes or measurement.unreliable_reason or measurement.unresolved or measurement.declared_as == "never":
        return False
    if measurement.unit == "V":
        return all(series.resolution <= _COARSEST_VOLTS for series in measurement.series)
    return all(end.series.resolution <= FINE_RESOLUTION * abs(end.occurrence.reading) for end in extremes)


def back_annotated_values(measurement: Measurement) -> list[Fraction]:
    """Return the values that a filled key must cover. Occurrences that idle time has lengthened are left out."""
    shortest, typical = measurement.shortest(), measurement.typical()
    if shortest and typical is not None:
        return [shortest.value, typical]
    return [extreme.value for extreme in measurement.extremes() or ()]


def fill_in(scenario: Scenario, values: Mapping[Key, tuple[Quantity | Truth, Location]]) -> Scenario:
    def adjust(path: str, value: Value) -> Value:
        section, _, name = path.partition(".")
        return values[Key("", name)][0] if section == "timing" and Key("", name) in values else value

    def amend(board: Board) -> Board:
        pins = dict(board.pins)
        for key, (value, location) in values.items():
            if pin := pins.get(key.pin):
                fields = {**pin.fields, key.name: Setting(value, location)}
                pins[key.pin] = pin._replace(fields=fields, location=pin.location or location)
        return board._replace(pins=pins)

    return scenario._replace(adjust=adjust, amend=amend) if values else scenario


def compare_with_declared(
    context: Context, measured: Measured, definitions: Definitions, locator: ViolationLocator
) -> Iterator[Check]:
    """`context` is the board as written, before any key is filled in."""
    rule, spec = definitions.rule_for_measurement["plan"], context.board.spec
    for key, measurement in measured.items():
        (lowest, highest), extremes = ends(declared_value(key, context) or ABSENT), measurement.extremes()
        if not extremes or not isinstance(lowest, Quantity) or not isinstance(highest, Quantity):
            continue
        derived = key.name == "amplitude" and not context.pin(key.pin).declared(key.name)
        if derived or measurement.declared_as == "never":
            continue
        declared, name = (least(lowest.form).value, greatest(highest.form).value), name_of_key(key, context)
        location = locator.location(extremes[0].series.pins)
        failing = capture_check(rule, spec, (key.pin or key.name,), "fail", "", location)
        below, above = _agreeing_range(key, *declared, context, measured, definitions.tolerances)
        limits: Limits = below, above
        if only := measurement.shortest():
            too_long = only.value < below if only.series.inverse else only.value > above
            if measurement.declared_as == "minimum" or not too_long:
                limits = (None, above) if only.series.inverse else (below, None)
        test = limit_test(failing, name, measurement.unit, limits, partial(_describe, declared, measurement.unit))
        reliable = replace(measurement, unreliable_reason="")
        check = check_with_guard_band(reliable, test, failing, name, locator, only, "the declared value").check
        if check.status != "unchecked":
            yield replace(check, detail=None)


def check_held_clocks(context: Context, definitions: Definitions, locator: ViolationLocator) -> Iterator[Check]:
    """Check that each clock that the board holds at one level keeps still. Its first edge may be the end of reset."""
    rule = definitions.rule_for_measurement["plan"]
    for pin, trace in locator.recording.traces.items():
        if context.pin(pin).held():
            edges, location = trace.changes(), locator.location((pin,))
            found = (
                f"switches {locator.when(int(edges[1]))}"
                if len(edges) > 1
                else f"keeps still in {locator.recording.name}"
            )
            message = f"{pin} {found}; the board holds it at one level"
            yield capture_check(
                rule, context.board.spec, (pin,), "fail" if len(edges) > 1 else "pass", message, location
            )


def _describe(declared: tuple[Fraction, Fraction], unit: str, assessment: Assessment) -> str:
    assert assessment.deciding
    low, high = (to_float(end, unit) for end in declared)
    found = show_apart(at_worst(assessment.deciding)[0], low, unit)[0]
    return f"measures {found}; the board declares {show_range(low, high, unit)}"


def _agreeing_range(
    key: Key, low: Fraction, high: Fraction, context: Context, measured: Measured, tolerances: Mapping[str, Fraction]
) -> tuple[Fraction, Fraction]:
    """Widen a declared range by the amount that a measurement may differ from it and still agree."""
    measurement, size = measured[key], max(abs(low), abs(high))
    if measurement.unit == "V":
        # An oscilloscope's error grows with the range that it is set to, which has to cover the pin's whole swing.
        voltage = measured.get(Key(key.pin, "voltage"), measurement).extremes()
        slack = tolerances["level"] * max([size, *(abs(extreme.value) for extreme in voltage or ())])
        return -slack if key.name in RINGING else low - slack, high + slack
    if not measurement.unit:
        return low, high
    slack = size * tolerances["edge" if key.pin or measurement.unit == "%" else "time"]
    if not key.pin and measurement.unit in ("s", "Hz"):
        # A dump in nanoseconds cannot hold 3.125 ns.
        series = measurement.series[0]
        slack = max(slack, series.scale * (size * size if series.inverse else 1) * Fraction(99, 100))
    if not key.pin and measurement.unit == "s":
        # A timing plan times the logic; at the pin, the shape of the edges moves the instants at which they pass 50 %.
        edges = (measured.get(Key(pin, "rise")) for pin in measurement.series[0].pins)
        slack += max((edge.typical() or Fraction(0) for edge in edges if edge), default=Fraction(0)) / 2
    pixel = Fraction(0)
    if measurement.declared_as == "whole-pixels":
        rate = context.board.timing["pixel_clock"].value
        seen = measured[Key("", "pixel_clock")].extremes() if Key("", "pixel_clock") in measured else None
        pixel = 1 / least(rate.form).value if isinstance(rate, Quantity) else 1 / seen[0].value if seen else pixel
    return low - slack, high + slack + pixel
