"""A netlist as a graph: nets, and the passive parts between them. Only what is asked about is worked out."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from drc.netlist.bulk import collector_paused
from drc.netlist.fitting import is_fitted
from drc.netlist.kinds import CONDUCTORS, UNSETTLED, Kind, is_open_jumper, is_polarised, joined_pads, kind_of
from drc.netlist.model import Net, Netlist, Node, Part
from drc.netlist.values import UnreadableValueError, value_of


class Branch(NamedTuple):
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

    @property
    def unsettled(self) -> bool:
        return self.kind in UNSETTLED

    def __str__(self) -> str:
        if self.kind in (Kind.RESISTOR, Kind.CAPACITOR) and self.part.value:
            return f"{self.part.reference} ({self.part.value[:40]})"
        return self.part.reference


class _Nature(NamedTuple):
    """What follows from a part's description, wherever it is wired. `pairs` are the pads that it lies between."""

    kind: Kind
    fitted: bool
    resistance: Fraction | None
    pairs: list[tuple[str, str]]
    polarised: bool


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
        self._natures = dict.fromkeys(opaque, _Nature(Kind.OTHER, True, None, [], False))
        self._alike: dict[tuple[object, ...], _Nature] = {}
        self._conducts: dict[tuple[object, ...], bool] = {}
        self._branches: dict[str, tuple[Branch, ...]] = {}
        self._conductors: dict[str, tuple[Branch, ...]] = {}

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
        return self._nature(reference).kind

    def is_fitted(self, reference: str) -> bool:
        return self._nature(reference).fitted

    def branches(self, net: str) -> tuple[Branch, ...]:
        """The passive parts that lead from a net to another, those that are not fitted included."""
        if net not in self._branches:
            self._branches[net] = self._leading_from(net, self._parts_on(net))
        return self._branches[net]

    def conductors(self, net: str) -> tuple[Branch, ...]:
        """Those that may pass DC. Most parts on a ground or a rail are ruled out by their names alone."""
        if net not in self._conductors:
            self._conductors[net] = self._leading_from(net, filter(self._may_conduct, self._parts_on(net)))
        return self._conductors[net]

    def diodes(self, net: str) -> list[Branch]:
        """Those that are fitted."""
        return [branch for branch in self.conductors(net) if branch.kind is Kind.DIODE and branch.fitted]

    def _parts_on(self, net: str) -> Iterable[str]:
        return dict.fromkeys([node.reference for node in self.nets[net].nodes])

    def _may_conduct(self, reference: str) -> bool:
        part, letters = self.parts[reference], reference.rstrip("0123456789")
        names = letters, letters == reference, part.symbol, part.footprint
        if names not in self._conducts:
            self._conducts[names] = kind_of(part, 2) in (*CONDUCTORS, *UNSETTLED, Kind.RESISTOR, Kind.DIODE)
        return self._conducts[names]

    def _leading_from(self, net: str, references: Iterable[str]) -> tuple[Branch, ...]:
        found = []
        for reference in references:
            kind, fitted, resistance, pairs, polarised = self._nature(reference)
            on = {node.pad: each.name for node, each in self._wired[reference]} if pairs else {}
            for first, second in pairs:
                one, other = on.get(first), on.get(second)
                if one and other and one != other and net in (one, other):
                    far, anode = other if one == net else one, one if polarised else None
                    found.append(Branch(self.parts[reference], kind, net, far, fitted, resistance, anode))
        return tuple(found)

    def nets_named(self, name: str) -> list[str]:
        """The nets that a name may mean: itself, or else those that end in it after a sheet path, in any case."""
        if name in self.nets:
            return [name]
        ending = "/" + name.lstrip("/")
        if ending in self.nets:
            return [ending]
        exact = [net for net in self.nets if ("/" + net).endswith(ending)]
        return exact or [net for net in self.nets if ("/" + net).casefold().endswith(ending.casefold())]

    def _nature(self, reference: str) -> _Nature:
        """A large board has thousands of parts on its rails, but few that differ in more than their number."""
        nature = self._natures.get(reference)
        if nature is None:
            part, letters = self.parts[reference], reference.rstrip("0123456789")
            pads = [(node.pad, node.name) for node, _ in self._wired[reference]]
            likeness = (letters, letters == reference, part.value == reference, part[2:], *pads)
            nature = self._alike.get(likeness)
            if nature is None:
                nature = self._alike[likeness] = _nature_of(part, self.pin_names(reference))
            self._natures[reference] = nature
        return nature


def _nature_of(part: Part, pads: Mapping[str, str]) -> _Nature:
    kind = kind_of(part, len(pads))
    fitted = is_fitted(part) and not (kind is Kind.SWITCH and is_open_jumper(part))
    polarised = kind is Kind.DIODE and is_polarised(pads)
    return _Nature(kind, fitted, _resistance(part, kind), joined_pads(part, kind, pads), polarised)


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
