"""The voltage and source resistance that a passive network gives a net."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from drc.needs import Need
from drc.netlist.circuit import Branch
from drc.netlist.kinds import Kind
from drc.netlist.network import conductances
from drc.netlist.paths import Reach
from drc.netlist.tracer import Tracer
from drc.values.types import Missing, Quantity
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue

# Stands in for no resistance at all, which has no conductance.
WIRE = Fraction(1, 10**9)
_MOST_BRANCHES = 100


class Feed(NamedTuple):
    """With the resistors at their nominal values, and diodes taken as wires."""

    voltage: SymbolicValue
    resistance: Fraction


def solve(tracer: Tracer, reach: Reach, purpose: str) -> Feed | Missing:
    """The feed of the net that a walk started from, which has to have reached a supply."""
    start, branches = reach.inner[0], _carrying(reach)
    if len(branches) > _MOST_BRANCHES:
        return Missing.of("rails", "a rail with a net nearer to the pin")
    unknown = [
        branch.part.reference for branch in branches if branch.kind is Kind.RESISTOR and branch.resistance is None
    ]
    needs = [f"netlist.parts.{each}" for each in unknown if tracer.values.needed(each, purpose) is None]
    ends = {end: tracer.held(end)[0].supply for end in reach.ends}
    needs += (f"rails.{supply.rails[0]}.voltage" for supply in ends.values() if supply.voltage is None)
    if needs:
        return Missing(tuple(map(Need, dict.fromkeys(needs))))
    weights = conductances(start, ends, ((each.near, each.far, each.resistance or WIRE) for each in branches))
    total, voltage = sum(weights.values(), Fraction(0)), SymbolicValue()
    for end, weight in weights.items():
        level = ends[end].voltage
        assert level is not None
        voltage += level.form.scaled(weight / total)
    return Feed(voltage, 1 / total)


def _carrying(reach: Reach) -> list[Branch]:
    """The branches that current flows in: without those that lead to a dead end."""
    touching: dict[str, set[int]] = {}
    for index, branch in enumerate(reach.branches):
        for net in (branch.near, branch.far):
            touching.setdefault(net, set()).add(index)
    kept, dropped = {reach.inner[0], *reach.ends}, set()
    loose = list(touching)
    for net in loose:
        if net not in kept and len(touching[net]) == 1:
            dropped.add(index := touching[net].pop())
            for end in (reach.branches[index].near, reach.branches[index].far):
                touching[end].discard(index)
                loose.append(end)
    return [branch for index, branch in enumerate(reach.branches) if index not in dropped]


def parts_in(reach: Reach) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(str, _carrying(reach))))


def departure(drawn: SymbolicValue, planned: SymbolicValue) -> Fraction:
    """How far two nominal voltages are apart, as a share of the larger."""
    one, other = drawn.at({}), planned.at({})
    return abs(one - other) / (max(abs(one), abs(other)) or 1)


def apart(voltages: Iterable[Quantity | None], share: Fraction) -> bool:
    """Whether two voltages are known, are equal at no corner, and differ by more than a share."""
    one, other = voltages
    if one is None or other is None:
        return False
    difference = one.form - other.form
    return not least(difference).value <= 0 <= greatest(difference).value and departure(one.form, other.form) > share
