"""What a spec says of each pin, indexed by pin."""

from dataclasses import dataclass, field

from drc.catalog.current_limits import magnitude
from drc.catalog.model import STEADY_LEVELS, Clause, Row, Spec
from drc.errors import InputError, Problem
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, Name, Operation, names_in, parse

_OPERATING_KINDS = ("bias", "bias-nominal", "clock-low", "clock-mid", "clock-high", "clock-swing", "shutter-level")

# A row on a pin's whole span limits each of these.
_LEVELS_OF = {"level": STEADY_LEVELS, "voltage": (*STEADY_LEVELS, "pulse")}


@dataclass
class PinParameters:
    """The mappings are indexed by a pin, or by a pin and an attribute such as `rate`.

    `rated` pairs a pin with each side (0 below, 1 above) on which it has an absolute maximum rating. `wiring` has
    the conditions that the spec's rows of that kind put on a pin's phase; more than one means that it follows the mode.
    """

    capacitance: dict[str, Expression] = field(default_factory=dict)
    activity: dict[tuple[str, str], Expression] = field(default_factory=dict)
    idle: dict[str, list[Expression]] = field(default_factory=dict)
    assumptions: dict[tuple[str, str], str] = field(default_factory=dict)
    errata: dict[str, tuple[str, ...]] = field(default_factory=dict)
    operating_rows: dict[tuple[str, str], list[Clause]] = field(default_factory=dict)
    rated: set[tuple[str, int]] = field(default_factory=set)
    wiring: dict[str, set[str]] = field(default_factory=dict)


def pin_parameters_of(spec: Spec) -> PinParameters:
    parameters = PinParameters()
    for row in spec.rows:
        for clause in row.clauses:
            try:
                pins = spec.select(clause.pins) if clause.pins else ()
            except ExpressionError as error:
                raise InputError(Problem(str(error), row.location)) from None
            _add_row(parameters, row, clause, pins)
            if row.kind in _OPERATING_KINDS and not clause.during:
                _add_operating_row(parameters, clause, pins, spec)
    for activity in spec.activity:
        for key, expression in activity.values.items():
            for pin in spec.select(activity.pins):
                parameters.activity[pin, key] = expression
                if activity.assumption:
                    parameters.assumptions[pin, key] = activity.assumption
    for state in spec.idle:
        for pin in spec.select(state.pins):
            parameters.idle.setdefault(pin, []).append(state.when)
    return parameters


def _add_row(parameters: PinParameters, row: Row, clause: Clause, pins: tuple[str, ...]) -> None:
    if "dc_current" in row.cells:
        current = magnitude(parse(row.cells["dc_current"]))
        parameters.activity.update(((pin, "dc_current"), current) for pin in pins)
    if row.kind == "capacitance" and (value := clause.limits.nominal or clause.limits.max):
        for pin in pins:
            parameters.capacitance[pin], parameters.errata[pin] = value, clause.errata
            if clause.assumption:
                parameters.assumptions[pin, "capacitance"] = clause.assumption
    elif row.kind == "absolute-voltage" and clause.severity != "warning" and clause.value:
        # A rating that is written on a steady level does not see the ringing.
        whole = any(name.attribute == "voltage" for name in names_in(clause.value))
        limits = (clause.limits.min, clause.limits.max) if whole else ()
        parameters.rated.update((pin, side) for pin in pins for side, limit in enumerate(limits) if limit)
    elif row.kind == "wiring" and clause.require:
        for pin in pins:
            parameters.wiring.setdefault(pin, set()).add(clause.require.text)


def _add_operating_row(parameters: PinParameters, clause: Clause, pins: tuple[str, ...], spec: Spec) -> None:
    """Index a row by the level that it limits. A value of `pin.X - Y` is that level relative to Y."""
    value = clause.value
    if isinstance(value, Operation) and value.operators == ("-",) and not clause.relative_to:
        clause = clause._replace(relative_to=value.operands[1])
        value = value.operands[0]
    if isinstance(value, Name) and value.attribute and not clause.against:
        for pin in pins if value.name == "pin" else filter(None, [spec.pin_named(value.name)]):
            for key in _LEVELS_OF.get(value.attribute, (value.attribute,)):
                parameters.operating_rows.setdefault((pin, key), []).append(clause)
