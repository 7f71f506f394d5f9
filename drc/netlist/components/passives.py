"""Find the parts at a pin that a board can also declare: its bypass and coupling capacitors, and its bias resistor."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from drc.netlist.components.circuit import Branch
from drc.netlist.components.kinds import Kind
from drc.netlist.components.part_values import PartValues
from drc.netlist.components.paths import walk
from drc.netlist.components.tracer import Tracer
from drc.values.operators import Arithmetic
from drc.values.types import Quantity
from drc.values.worst_case.solver import least


class Capacitors(NamedTuple):
    """Strings of capacitors in series, all in parallel. `remark` or `left_off` may say why there are none."""

    strings: list[list[Branch]]
    left_off: Sequence[str] = ()
    remark: str = ""

    def unread(self, values: PartValues) -> list[str]:
        """Return the capacitors whose values cannot be read."""
        references = (each.part.reference for string in self.strings for each in string)
        return [reference for reference in references if not values.readable(reference)]

    def total(self, values: PartValues) -> Quantity:
        """Return the capacitance of the strings whose values can all be read."""
        read = ([values.readable(each.part.reference) for each in string] for string in self.strings)
        known = (reciprocal_sum(list(filter(None, string))) for string in read if all(string))
        total = Arithmetic().fold("+", [Quantity.exactly(0, "F"), *known])
        assert isinstance(total, Quantity)
        return total


def bypass_capacitors(tracer: Tracer, net: str) -> Capacitors:
    """A capacitor behind a bead or an inductor does not bypass the pin."""
    supplies = tracer.supplies

    def is_direct(branch: Branch) -> bool:
        return supplies.is_tie(branch) and branch.kind not in (Kind.FERRITE, Kind.INDUCTOR)

    near = walk(tracer.circuit, [net], is_direct, supplies.grounded.__contains__)
    drawn = [branch for inner in near.inner for branch in supplies.bypasses(inner)]
    return Capacitors(
        [[each] for each in drawn if each.fitted], [each.part.reference for each in drawn if not each.fitted]
    )


def coupling_capacitors(tracer: Tracer, net: str) -> Capacitors:
    """Find the capacitors between a pin and an active part, unless one drives the pin directly."""
    if net in tracer.supplies:
        return Capacitors([])
    near = tracer.direct(net)
    for node, on in tracer.drivers(near):
        if not tracer.is_connector(node):
            return Capacitors([], remark=f"; {node.reference} drives it directly{near.path_to(on).through}")

    def leads_away(branch: Branch) -> bool:
        return branch.fitted and branch.far not in tracer.supplies and branch.far not in near.inner

    strings = []
    for first in (branch for inner in near.inner for branch in tracer.circuit.branches(inner)):
        if first.kind is Kind.CAPACITOR and first.fitted and first.far not in near and not tracer.is_steady(first.far):
            beyond = walk(tracer.circuit, [first.far], leads_away, lambda net: False)
            if pins := tracer.active_pins(beyond):
                rest = beyond.path_to(pins[0][1]).branches
                strings.append([first, *(step for step in rest if step.kind is Kind.CAPACITOR)])
    return Capacitors(strings, tracer.left_off(near.inner))


DRAWN_CAPACITORS: dict[str, Callable[[Tracer, str], Capacitors]] = {
    "coupling": coupling_capacitors,
    "bypass": bypass_capacitors,
}


def bias_resistors(tracer: Tracer, net: str) -> list[Branch]:
    """Return the resistors across the follower nearest to an output, from its base to one other pin of it."""
    circuit = tracer.circuit
    pins = tracer.active_pins(tracer.direct(net)) if net not in tracer.supplies else []
    pins = [(node, on) for node, on in pins if circuit.kind(node.reference) is Kind.TRANSISTOR]
    followers = {node.reference for node, on in pins if on == pins[0][1]}
    across = [
        branch
        for branch in (circuit.branches(pins[0][1]) if pins else ())
        if branch.kind is Kind.RESISTOR and branch.fitted and branch.far not in tracer.supplies
        if any(node.reference in followers for node in tracer.active_pins_on(branch.far))
    ]
    return across if len({branch.far for branch in across}) == 1 else []


def reciprocal_sum(values: Sequence[Quantity]) -> Quantity:
    """Combine resistors in parallel, or capacitors in series."""
    smallest = min(values, key=lambda each: least(each.form).value)
    if len(values) == 1 or least(smallest.form).value == 0:
        return smallest
    arithmetic, one = Arithmetic(), Quantity.exactly(1)
    total = arithmetic.apply("/", one, arithmetic.fold("+", [arithmetic.apply("/", one, each) for each in values]))
    assert isinstance(total, Quantity)
    return total
