"""A netlist as a graph: nets, and the passive parts between them. Only what is asked about is worked out."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from drc.netlist.bulk import collector_paused
from drc.netlist.fitting import is_fitted
from drc.netlist.kinds import CONDUCTORS, Kind, is_open_jumper, is_polarised, joined_pads, kind_of
from drc.netlist.model import Net, Netlist, Node, Part
from drc.netlist.values import UnreadableValueError, value_of


@dataclass(frozen=True, slots=True)
class Branch:
    """A passive part seen from one of its nets."""

    part: Part
    kind: Kind
    near: str
    far: str
    fitted: bool
    resistance: Fraction | None
    """At DC. None where it has none, or the netlist does not give it."""
    anode: str | None = None
    """The net on a diode's anode, where the symbol names its pins."""

    @property
    def conducts(self) -> bool:
        return self.kind is Kind.RESISTOR or self.kind in CONDUCTORS

    def __str__(self) -> str:
        if self.kind in (Kind.RESISTOR, Kind.CAPACITOR) and self.part.value:
            return f"{self.part.reference} ({self.part.value[:40]})"
        return self.part.reference


class Circuit:
    """`values` replaces the Value of parts, by reference, and with it any mark that they are not fitted.

    Nothing is traced through an `opaque` part, whatever its reference letters suggest.
    """

    @collector_paused()
    def __init__(self, netlist: Netlist, values: Mapping[str, str] | None = None, opaque: Iterable[str] = ()) -> None:
        self.netlist = netlist
        self.nets = {net.name: net for net in netlist.nets}
        self.parts = {part.reference: part for part in netlist.parts}
        for reference, value in (values or {}).items():
            part = self.parts[reference]
            self.parts[reference] = part._replace(value=value, fields=(), left_off=False)
        self._wired: dict[str, list[tuple[Node, Net]]] = {reference: [] for reference in self.parts}
        for net in netlist.nets:
            for node in net.nodes:
                self._wired[node.reference].append((node, net))
        self._kinds = dict.fromkeys(opaque, Kind.OTHER)
        self._fitted: dict[str, bool] = {}
        self._branches: dict[str, tuple[Branch, ...]] = {}

    def connections(self, reference: str) -> Sequence[tuple[Node, Net]]:
        """Each pad of a part that the netlist puts on a net, with that net."""
        return self._wired[reference]

    def pin_names(self, reference: str) -> dict[str, str]:
        """Every pad of a part, wired or not, with the name of its pin or else an empty one."""
        names = {pin.pad: pin.name for pin in self.parts[reference].pins}
        for node, _ in self._wired[reference]:
            names[node.pad] = node.name or names.get(node.pad, "")
        return names

    def pin_type(self, node: Node) -> str:
        return node.type or next((pin.type for pin in self.parts[node.reference].pins if pin.pad == node.pad), "")

    def kind(self, reference: str) -> Kind:
        if reference not in self._kinds:
            self._kinds[reference] = kind_of(self.parts[reference], len(self.pin_names(reference)))
        return self._kinds[reference]

    def is_fitted(self, reference: str) -> bool:
        if reference not in self._fitted:
            part = self.parts[reference]
            is_open = self.kind(reference) is Kind.SWITCH and is_open_jumper(part)
            self._fitted[reference] = is_fitted(part) and not is_open
        return self._fitted[reference]

    def branches(self, net: str) -> tuple[Branch, ...]:
        """The passive parts that lead from a net to another, those that are not fitted included."""
        if net not in self._branches:
            references = dict.fromkeys(node.reference for node in self.nets[net].nodes)
            self._branches[net] = tuple(branch for each in references for branch in self._branches_of(each, net))
        return self._branches[net]

    def nets_named(self, name: str) -> list[str]:
        """The nets that a name may mean: itself, or else those that end in it after a sheet path, in any case."""
        if name in self.nets:
            return [name]
        ending = "/" + name.lstrip("/")
        if ending in self.nets:
            return [ending]
        exact = [net for net in self.nets if ("/" + net).endswith(ending)]
        return exact or [net for net in self.nets if ("/" + net).casefold().endswith(ending.casefold())]

    def _branches_of(self, reference: str, net: str) -> list[Branch]:
        part, kind = self.parts[reference], self.kind(reference)
        names = self.pin_names(reference)
        pairs = joined_pads(part, kind, names)
        if not pairs:
            return []
        on = {node.pad: each.name for node, each in self.connections(reference)}
        branches = []
        for first, second in pairs:
            if first in on and second in on and on[first] != on[second] and net in (on[first], on[second]):
                far = on[second] if on[first] == net else on[first]
                anode = on[first] if kind is Kind.DIODE and is_polarised(names) else None
                branches.append(Branch(part, kind, net, far, self.is_fitted(reference), _resistance(part, kind), anode))
        return branches


def label_of(net: str) -> str:
    """A net's name without its sheet path."""
    return net.rpartition("/")[2]


def _resistance(part: Part, kind: Kind) -> Fraction | None:
    if kind is not Kind.RESISTOR:
        return Fraction(0) if kind in CONDUCTORS else None
    try:
        return value_of(part, "ohm").nominal
    except UnreadableValueError:
        return None
