"""Questions about how nets are joined, which need no solution of the circuit. Each walk is made once."""

from collections.abc import Callable, Container, Iterable, Mapping

from drc.netlist.components.circuit import Branch, Circuit
from drc.netlist.components.kinds import Kind
from drc.netlist.components.paths import Crossing, Path, Reach, walk
from drc.netlist.components.supplies import Link, Supplies
from drc.netlist.model import Node

_ACTIVE = (Kind.OTHER, Kind.TRANSISTOR, Kind.CONNECTOR)
_DRIVING = ("output", "tri_state", "bidirectional")


class Tracer:
    """`sensors` are the parts that carry the sensor's pads. `biased` gives a bias pin for each net that has one."""

    def __init__(self, supplies: Supplies, sensors: Container[str], biased: Mapping[str, str]) -> None:
        self.circuit: Circuit = supplies.circuit
        self.supplies, self.values, self.limits = supplies, supplies.values, supplies.limits
        self.sensors, self.biased = sensors, biased
        self._walks = {("ties", net): group for net, group in supplies.groups.items()}
        self._active: dict[str, list[Node]] = {}
        self._wired: dict[str, bool] = {}

    def _walk(self, name: str, net: str, crosses: Crossing, stops_at: Callable[[str], bool] | None = None) -> Reach:
        if (name, net) not in self._walks:
            self._walks[name, net] = walk(self.circuit, [net], crosses, stops_at or self.is_steady, dc=name == "ties")
        return self._walks[name, net]

    def ties(self, net: str) -> Reach:
        """Walk what is one net at DC, as far as the nets of the rails and of ground."""
        return self._walk("ties", net, self.supplies.is_tie, self.supplies.sources.__contains__)

    def direct(self, net: str) -> Reach:
        """Walk across the resistors that can carry a clock, as far as the supplies."""
        return self._walk("direct", net, self._is_in_series)

    def coupled(self, net: str) -> Reach:
        """Walk across those resistors and across capacitors."""
        return self._walk(
            "coupled", net, lambda each: self._is_in_series(each) or (each.fitted and each.kind is Kind.CAPACITOR)
        )

    def fitted(self, net: str) -> Reach:
        """Walk across every passive part that is fitted."""
        return self._walk("fitted", net, lambda branch: branch.fitted)

    def _is_in_series(self, branch: Branch) -> bool:
        return branch.fitted and branch.conducts and (branch.resistance or 0) <= self.limits.series

    def supplies_of(self, net: str) -> list[Link]:
        """Return the rails and grounds that a net is tied to."""
        return self.supplies.links(Path(net, ()))

    def is_steady(self, net: str) -> bool:
        """Tell whether a net is a supply: one of the board's, or one that is decoupled or powers something."""
        if net in self.supplies or net in self.biased or self.supplies.decoupling(net):
            return True
        types = {self.circuit.pin_type(node) for node in self.active_pins_on(net)}
        return "power_in" in types and types.isdisjoint(_DRIVING)

    def neighbours(self, net: str) -> list[Node]:
        """Return the pads of other parts on a net, fitted or not. Test points do not count."""
        return list(filter(self._is_neighbour, self.circuit.nets[net].nodes))

    def _is_neighbour(self, node: Node) -> bool:
        return node.reference not in self.sensors and self.circuit.kind(node.reference) is not Kind.TEST_POINT

    def is_wired(self, net: str | None) -> bool:
        """Tell whether a net is a supply's or has a fitted part on it."""
        if net is None:
            return False
        if net not in self._wired:
            parts = (node.reference for node in self.circuit.nets[net].nodes if self._is_neighbour(node))
            self._wired[net] = net in self.supplies.sources or any(map(self.circuit.is_fitted, parts))
        return self._wired[net]

    def active_pins_on(self, net: str) -> list[Node]:
        """Return the pins on a net that can drive it or load it: those of ICs, transistors and connectors."""
        if net not in self._active:
            others = (node for node in self.circuit.active_pads(net) if node.reference not in self.sensors)
            fitted = (node for node in others if self.circuit.is_fitted(node.reference))
            self._active[net] = [node for node in fitted if self.circuit.kind(node.reference) in _ACTIVE]
        return self._active[net]

    def active_pins(self, reach: Reach) -> list[tuple[Node, str]]:
        """Return the active pins that a walk passed, each with its net, the nearest first."""
        return [(node, net) for net in reach.inner for node in self.active_pins_on(net)]

    def is_connector(self, node: Node) -> bool:
        return self.circuit.kind(node.reference) is Kind.CONNECTOR

    def listens(self, node: Node) -> bool:
        return self.circuit.pin_type(node) in ("input", "power_in", "no_connect")

    def drivers(self, reach: Reach) -> list[tuple[Node, str]]:
        """Return the active pins that are not known to be inputs."""
        return [(node, net) for node, net in self.active_pins(reach) if not self.listens(node)]

    def left_off(self, nets: Iterable[str]) -> list[str]:
        """Return the parts on some nets that are not fitted."""
        references = dict.fromkeys(node.reference for net in nets for node in self.neighbours(net))
        return [reference for reference in references if not self.circuit.is_fitted(reference)]

    def feeds_left_off(self, nets: Iterable[str]) -> list[str]:
        """Return those of them that could have passed a direct current."""
        return [each for each in self.left_off(nets) if self.circuit.kind(each) is not Kind.CAPACITOR]

    def may_be_fed_elsewhere(self, nets: Iterable[str]) -> bool:
        """A wire may go to a test point, and a design with no connector may be a part of one, with supplies outside."""
        kind, wired = self.circuit.kind, [self.circuit.nets[net].nodes for net in nets]
        if any(kind(pad.reference) is Kind.TEST_POINT for pads in wired for pad in pads):
            return True
        return any(len(pads) > 1 for pads in wired) and Kind.CONNECTOR not in map(kind, self.circuit.parts)
