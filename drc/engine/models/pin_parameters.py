"""What a spec says of each pin, indexed by pin."""

from typing import NamedTuple

from drc.catalog.model import Spec
from drc.errors import InputError, Problem
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, parse


class PinParameters(NamedTuple):
    """`activity` is by pin and then `rate`, `width`, `supplies` or `dc_current`."""

    capacitance: dict[str, Expression]
    activity: dict[tuple[str, str], Expression]
    idle: dict[str, list[Expression]]
    assumptions: dict[tuple[str, str], str]
    errata: dict[str, tuple[str, ...]]


def pin_parameters_of(spec: Spec) -> PinParameters:
    traits = PinParameters({}, {}, {}, {}, {})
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
                    traits.activity[pin, "dc_current"] = parse(row.cells["dc_current"])
                if row.kind == "capacitance" and (value := clause.limits.nominal or clause.limits.max):
                    traits.capacitance[pin], traits.errata[pin] = value, clause.errata
                    if clause.assumption:
                        traits.assumptions[pin, "capacitance"] = clause.assumption
    for activity in spec.activity:
        for key, expression in (("rate", activity.rate), ("width", activity.width), ("supplies", activity.supplies)):
            for pin in spec.select(activity.pins) if expression else ():
                assert expression
                traits.activity[pin, key] = expression
                if activity.assumption:
                    traits.assumptions[pin, key] = activity.assumption
    for state in spec.idle:
        for pin in spec.select(state.pins):
            traits.idle.setdefault(pin, []).append(state.when)
    return traits
