"""What can be told of a supply that the board does not list."""

import re
from fractions import Fraction

from drc.netlist.circuit import Branch, label_of
from drc.netlist.model import Node
from drc.netlist.tracer import Tracer
from drc.values.worst_case.solver import least
from drc.values.worst_case.symbolic import SymbolicValue

_VOLTAGE = re.compile(r"([+-]?\d{1,4})(?:\.(\d{1,4})V|V(\d{0,4}))[A-Z]?", re.IGNORECASE)


def named_voltage(net: str) -> Fraction | None:
    """As in `+38V`, `-7.5VA` and `3V3`."""
    match = _VOLTAGE.fullmatch(label_of(net))
    return Fraction(f"{match[1]}.{match[2] or match[3] or 0}") if match else None


def is_named_for(tracer: Tracer, net: str, level: SymbolicValue) -> bool | None:
    """Whether a net's name gives about this level; None if it gives none. A name with no sign may have either."""
    named, nominal = named_voltage(net), level.at({})
    if named is None:
        return None
    if label_of(net)[0].isdigit():
        nominal = abs(nominal)
    return abs(named - nominal) <= tracer.limits.value_departure * max(abs(named), abs(nominal))


def regulator_on(tracer: Tracer, net: str) -> Node | None:
    nodes = tracer.circuit.nets[net].nodes
    return next(
        (node for node in nodes if tracer.circuit.pin_type(node) == "power_out" and tracer.may_supply(node)), None
    )


def supplier_of(tracer: Tracer, net: str) -> Node | None:
    """A regulator's output, a connector under a supply's name, or any pin that may be a source under a voltage's."""
    named = tracer.limits.supply_names.fullmatch(label_of(net))
    supplies = tracer.is_connector if named_voltage(net) is None else tracer.may_supply
    return regulator_on(tracer, net) or next(filter(supplies, tracer.active(net) if named else ()), None)


def voltage_of(tracer: Tracer, net: str) -> SymbolicValue | None:
    """The voltage of the supply that a net is one with: the board's, or else that in the name of a supplied net."""
    if links := tracer.held(net):
        return links[0].supply.voltage.form if links[0].supply.voltage else None
    for each in tracer.ties(net).inner:
        if (named := named_voltage(each)) is not None and supplier_of(tracer, each):
            return SymbolicValue(named)
    return None


def conducts(tracer: Tracer, diode: Branch, level: SymbolicValue) -> bool:
    """Whether a diode from a net at this level to a supply is forward-biased at every corner. An LED drops more."""
    lights = any(name.upper().startswith("LED") for name in (diode.part.symbol, diode.part.reference))
    far = voltage_of(tracer, diode.far) if diode.anode and not lights else None
    if far is None:
        return False
    return least(level - far if diode.anode == diode.near else far - level).value > tracer.limits.diode_drop
