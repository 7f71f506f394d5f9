"""The nodes of the solved circuit: nets that ties, beads and inductors join are one node."""

from collections.abc import Collection

from drc.netlist.components.circuit import Circuit
from drc.netlist.components.kinds import Kind
from drc.netlist.components.models import PartModels
from drc.netlist.components.paths import Path, Reach, walk
from drc.netlist.components.supplies import Supplies
from drc.netlist.solver.elements import GROUND
from drc.netlist.solver.inputs import Inputs, extremes
from drc.netlist.solver.parameters import Affine, Parameter
from drc.values.worst_case.symbolic import SymbolicValue


class Nodes:
    """Names each node after one of its nets, and holds the voltages and part values that are given.

    The nets in `apart` stay nodes of their own, so that a tie between them shows as a short.
    """

    def __init__(self, supplies: Supplies, models: PartModels, inputs: Inputs) -> None:
        self.circuit: Circuit = supplies.circuit
        self.supplies, self.models, self.values, self.inputs = supplies, models, supplies.values, inputs
        self.fixed: dict[str, Affine] = {GROUND: Affine(0.0)}
        self.exact_values: dict[Parameter, SymbolicValue] = {}
        """The values of the resistors, which `part()` in the board shares."""
        self.apart: set[str] = set()
        self._nodes: dict[str, str] = {}
        self._groups: dict[str, Reach] = {}
        self._values: dict[str, Parameter | None] = {}

    def tied_to(self, net: str) -> Reach:
        def is_end(other: str) -> bool:
            return other in self.apart or other in self._nodes or self.supplies.is_ground(other)

        return walk(self.circuit, [net], lambda branch: branch.fitted and branch.resistance == 0, is_end, dc=True)

    def node_of(self, net: str) -> str:
        if net not in self._nodes:
            if self.supplies.is_ground(net):
                return GROUND
            self._groups[net] = group = self.tied_to(net)
            self._nodes |= dict.fromkeys(group.inner, net)
        return self._nodes[net]

    def nets_of(self, node: str) -> Collection[str]:
        return self._groups[node].inner if node in self._groups else ()

    def is_decoupled(self, node: str) -> bool:
        """Tell whether a node has enough capacitance to ground to be a supply."""
        return any(map(self.supplies.decoupling, self.nets_of(node)))

    def ties_between(self, one: str, other: str) -> Path:
        """Return the ties that lead from one net of a node to another."""
        group = self._groups.get(self._nodes.get(one, ""))
        if group is None or other not in group.inner:
            return Path(one, ())
        there, back = group.path_to(one).branches, group.path_to(other).branches
        shared = sum(a is b for a, b in zip(there, back, strict=False))
        return Path(one, Path(one, there[shared:]).reversed().branches + back[shared:])

    def fix(self, node: str, voltage: Parameter) -> None:
        voltage.supply = node
        self.fixed[node] = Affine.of(voltage)

    def value_of(self, reference: str) -> Parameter | None:
        """Return the value of a resistor, trimmer or capacitor, or None if it cannot be read."""
        if reference not in self._values:
            value, parameter = self.values.readable(reference), None
            if value:
                location = self.circuit.netlist.at(self.circuit.parts[reference])
                parameter = Parameter(*extremes(value), reference, value.unit, location)
                parameter.part = "" if reference in self.values.in_board else reference
                self.exact_values[parameter] = value.form
            self._values[reference] = parameter
        return self._values[reference]

    def capacitors(self, node: str) -> dict[str, str]:
        """Return the far node of each fitted capacitor on a node."""
        branches = (each for net in self.nets_of(node) for each in self.circuit.branches(net))
        fitted = (each for each in branches if each.fitted and each.kind is Kind.CAPACITOR)
        return {branch.part.reference: self.node_of(branch.far) for branch in fitted}
