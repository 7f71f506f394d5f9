"""What a spec says of each pin, indexed by pin."""

from typing import NamedTuple

from drc.catalog.model import Spec
from drc.errors import InputError, Problem
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, parse


class PinParameters(NamedTuple):
    """`activity` and `assumptions` are indexed by a pin and an attribute, such as `rate`; the rest by a pin."""

    capacitance: dict[str, Expression]
    activity: dict[tuple[str, str], Expression]
    idle: dict[str, list[Expression]]
    assumptions: dict[tuple[str, str], str]
    errata: dict[str, tuple[str, ...]]


def pin_parameters_of(spec: Spec) -> PinParameters:
    parameters = PinParameters({}, {}, {}, {}, {})
    for row in spec.rows:
        if row.kind != "capacitance" and "dc_current" not in row.cells:
            continue
        for clause in row.clauses:
            try:
                pins = spec.select(clause.pins)
            except ExpressionError as error:
                raise InputError(Problem(str(error), row.location)) from None
            for pin in pins:
                if "dc_current" in row.cells:
                    parameters.activity[pin, "dc_current"] = parse(row.cells["dc_current"])
                if row.kind == "capacitance" and (value := clause.limits.nominal or clause.limits.max):
                    parameters.capacitance[pin], parameters.errata[pin] = value, clause.errata
                    if clause.assumption:
                        parameters.assumptions[pin, "capacitance"] = clause.assumption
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
