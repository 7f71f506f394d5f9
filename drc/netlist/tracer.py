"""The questions that the checks ask of a circuit. Each walk is made once."""

from collections.abc import Callable, Container, Iterable
from fractions import Fraction

from drc.netlist.circuit import Branch, Circuit
from drc.netlist.kinds import Kind
from drc.netlist.model import Node
from drc.netlist.parts import PartValues
from drc.netlist.paths import Crossing, Path, Reach, walk
from drc.netlist.supplies import Link, Supplies

ACTIVE = (Kind.OTHER, Kind.TRANSISTOR, Kind.CONNECTOR)
OUTPUTS = ("output", "power_out")
_DRIVING = ("output", "tri_state", "bidirectional")


class _Where:
    """The nets for which a test holds."""

    def __init__(self, test: Callable[[str], bool]) -> None:
        self.test = test

    def __contains__(self, net: object) -> bool:
        return isinstance(net, str) and self.test(net)


class Tracer:
    """`sensors` carry the sensor's pads. `biased` gives the nets of its bias pins, with a pin for each."""

    def __init__(self, supplies: Supplies, values: PartValues, sensors: Container[str], biased: dict[str, str]) -> None:
        self.circuit: Circuit = supplies.circuit
        self.supplies, self.values, self.limits = supplies, values, supplies.limits
        self.sensors, self.biased = sensors, biased
        self._steady = _Where(lambda net: net in supplies or bool(self.steady(net)))
        self._walks = {("ties", net): group for net, group in supplies.groups.items()}
        self._active: dict[str, list[Node]] = {}
        self._wired: dict[str, bool] = {}
        self._reasons: dict[str, str] = {}

    def _walk(self, kind: str, net: str, crosses: Crossing, stops: Container[str], dc: bool = False) -> Reach:
        if (kind, net) not in self._walks:
            self._walks[kind, net] = walk(self.circuit, [net], crosses, stops, dc)
        return self._walks[kind, net]

    def ties(self, net: str) -> Reach:
        """What is one net at DC, as far as the nets of the rails and of ground."""
        return self._walk("ties", net, self.supplies.is_tie, self.supplies.sources, dc=True)

    def strong(self, net: str) -> Reach:
        """Across resistances low enough to count as a short, as far as the nets of the rails and of ground."""
        return self._walk(
            "strong",
            net,
            lambda branch: branch.fitted and branch.resistance is not None and branch.resistance <= self.limits.short,
            self.supplies.sources,
            dc=True,
        )

    def conducting(self, net: str) -> Reach:
        """Across all that passes DC, as far as the known supplies."""
        return self._walk("conducting", net, lambda branch: branch.fitted and branch.conducts, self.supplies)

    def loading(self, net: str) -> Reach:
        """The same, as far as anything that looks like a supply."""
        return self._walk("loading", net, lambda branch: branch.fitted and branch.conducts, self._steady)

    def direct(self, net: str) -> Reach:
        """Across what carries a clock at DC."""
        return self._walk("direct", net, self._in_series, self._steady)

    def coupled(self, net: str) -> Reach:
        """Across what is sure to carry a clock."""
        return self._walk(
            "coupled",
            net,
            lambda branch: self._in_series(branch) or (branch.fitted and branch.kind is Kind.CAPACITOR),
            self._steady,
        )

    def uncoupled(self, net: str) -> Reach:
        """Across all on the board that may set a DC level."""
        return self._walk("uncoupled", net, lambda each: each.fitted and each.kind is not Kind.CAPACITOR, self._steady)

    def fitted(self, net: str) -> Reach:
        """Across every passive part that is on the board."""
        return self._walk("fitted", net, lambda branch: branch.fitted, self._steady)

    def drawn(self, net: str) -> Reach:
        """Across every passive part, fitted or not."""
        return self._walk("drawn", net, lambda branch: True, self._steady)

    def _in_series(self, branch: Branch) -> bool:
        return branch.fitted and branch.conducts and (branch.resistance or 0) <= self.limits.series

    def held(self, net: str) -> list[Link]:
        """The supplies that a net is tied to."""
        return self.supplies.links(Path(net, ()))

    def reached(self, reach: Reach) -> list[Link]:
        return [link for end in reach.ends for link in self.supplies.links(reach.path_to(end))]

    def neighbours(self, net: str) -> list[Node]:
        """The pads of other parts on a net, fitted or not. Test points join nothing."""
        return list(filter(self._is_neighbour, self.circuit.nets[net].nodes))

    def _is_neighbour(self, node: Node) -> bool:
        return node.reference not in self.sensors and self.circuit.kind(node.reference) is not Kind.TEST_POINT

    def is_wired(self, net: str | None) -> bool:
        if net is None:
            return False
        if net not in self._wired:
            parts = (node.reference for node in self.circuit.nets[net].nodes if self._is_neighbour(node))
            self._wired[net] = net in self.supplies.sources or any(map(self.circuit.is_fitted, parts))
        return self._wired[net]

    def active(self, net: str) -> list[Node]:
        """The pins on a net that can drive it or load it: those of ICs, transistors and connectors."""
        if net not in self._active:
            self._active[net] = list(filter(self.is_active, self.circuit.nets[net].nodes))
        return self._active[net]

    def is_active(self, node: Node) -> bool:
        reference = node.reference
        return (
            self.circuit.kind(reference) in ACTIVE
            and reference not in self.sensors
            and self.circuit.is_fitted(reference)
        )

    def actives(self, reach: Reach) -> list[tuple[Node, str]]:
        """With their nets, the nearest first."""
        return [(node, net) for net in reach.inner for node in self.active(net)]

    def is_connector(self, node: Node) -> bool:
        return self.circuit.kind(node.reference) is Kind.CONNECTOR

    def listens(self, node: Node) -> bool:
        return self.circuit.pin_type(node) in ("input", "power_in", "no_connect")

    def may_supply(self, node: Node) -> bool:
        """An input is no source, and a transistor is as often a load."""
        return (
            self.is_active(node) and not self.listens(node) and self.circuit.kind(node.reference) is not Kind.TRANSISTOR
        )

    def is_supplied(self, net: str) -> bool:
        return any(map(self.may_supply, self.circuit.nets[net].nodes))

    def drivers(self, reach: Reach) -> list[tuple[Node, str]]:
        """The active pins that are not known to be inputs."""
        return [(node, net) for node, net in self.actives(reach) if not self.listens(node)]

    def is_jumper(self, branch: Branch) -> bool:
        """A link between two pads, which the netlist shows neither open nor closed."""
        return branch.kind is Kind.SWITCH and branch.fitted and len(self.circuit.pin_names(branch.part.reference)) == 2

    def left_off(self, nets: Iterable[str]) -> list[str]:
        """The parts on these nets that are not fitted."""
        references = dict.fromkeys(node.reference for net in nets for node in self.neighbours(net))
        return [reference for reference in references if not self.circuit.is_fitted(reference)]

    def gaps(self, nets: Iterable[str]) -> list[str]:
        """Those of them that would have carried DC."""
        return [each for each in self.left_off(nets) if self.circuit.kind(each) is not Kind.CAPACITOR]

    def bypasses(self, net: str) -> list[Branch]:
        return [
            branch
            for branch in self.circuit.branches(net)
            if branch.kind is Kind.CAPACITOR and self.supplies.is_ground(branch.far)
        ]

    def shunt_capacitance(self, net: str) -> tuple[tuple[str, ...], Fraction]:
        """The fitted capacitors of known value from a net to ground, and their nominal total."""
        values = {str(each): self.values.readable(each.part.reference) for each in self.bypasses(net) if each.fitted}
        known = {name: value.form.at({}) for name, value in values.items() if value}
        return tuple(known), sum(known.values(), Fraction(0))

    def steady(self, net: str) -> str:
        """Why a net that the board does not name is a supply all the same; empty if nothing says so."""
        if net not in self._reasons:
            self._reasons[net] = self._why_steady(net)
        return self._reasons[net]

    def _why_steady(self, net: str) -> str:
        if net in self.biased:
            return f"it biases {self.biased[net]}"
        for branch in self.bypasses(net):
            value = self.values.readable(branch.part.reference)
            if branch.fitted and (value.form.at({}) if value else Fraction(0)) >= self.limits.decoupling:
                return f"{branch} decouples it"
        types = {self.circuit.pin_type(node): node for node in self.active(net)}
        if "power_in" in types and not any(kind in types for kind in _DRIVING):
            return f"it powers {types['power_in'].reference}"
        return ""
