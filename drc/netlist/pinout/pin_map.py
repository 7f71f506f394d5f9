"""Which pad of the schematic carries which pin: by the board's pad map, the datasheet, or else the symbol."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from drc.catalog.model import PinDefinition, Spec
from drc.errors import Location
from drc.netlist.config import NetlistConfig
from drc.netlist.model import Net, Node, pad_key
from drc.netlist.pinout.names import is_unnamed, pins_named


class Pad(NamedTuple):
    """One pad of the sensor.

    `label` is its number, after its part's reference if that is not the sensor's own. `name` is the symbol's name for
    it, and `drawn` tells whether the netlist has it at all. It has `other_nets` if it is drawn twice.
    """

    label: str
    net: str | None
    name: str
    drawn: bool
    location: Location
    other_nets: tuple[str, ...] = ()


class PinMap(NamedTuple):
    """The pads of each pin."""

    pads: Mapping[str, tuple[Pad, ...]]
    uncertain: Mapping[str, str]
    """Why the pads of some pins are not certain."""
    open_families: tuple[tuple[str, ...], ...]
    """Groups of pins that are on their pads in an unknown order."""
    by_name: frozenset[str]
    """The pins that were found by the symbol's names alone."""
    strays: tuple[Pad, ...]
    """The pads that carry no pin."""
    taken_for_die: bool

    def nets_of(self, pins: tuple[str, ...]) -> dict[str, str]:
        """Return the nets that some pins are on, each with one of those pins."""
        return {pad.net: pin for pin in pins for pad in self.pads[pin] if pad.net}


def map_pins(config: NetlistConfig, spec: Spec) -> PinMap:
    """Find the pads of every pin of a sensor in a design."""
    return _PinMapper(config, spec).pin_map()


class _PinMapper:
    """Starts from the datasheet's pad numbers, and settles what they leave open by the symbol's names."""

    def __init__(self, config: NetlistConfig, spec: Spec) -> None:
        self.config, self.spec = config, spec
        self.drawn = {reference: _pads_of(config, reference) for reference in config.holders}
        own = self.drawn[config.sensor]
        self.names = {
            key: [] if is_unnamed(pad.name, pad.label) else pins_named(pad.name, spec) for key, pad in own.items()
        }
        self.unmapped = [pin for pin in spec.pins.values() if pin.name not in config.pads]
        is_numbered = spec.pads_are != "die" or config.die_numbers
        self.taken_for_die = not is_numbered and bool(self.unmapped) and _has_die_numbers(spec, own, self.names)
        self.is_numbered = is_numbered or self.taken_for_die
        taken = {key for pairs in config.pads.values() for reference, key in pairs if reference == config.sensor}
        self.keys = {
            pin.name: [key for key in map(pad_key, pin.pads) if key not in taken and self.is_numbered]
            for pin in self.unmapped
        }
        self.listed = taken.union(*self.keys.values())
        self.uncertain: dict[str, str] = {}
        self.by_name: set[str] = set()

    def pin_map(self) -> PinMap:
        config = self.config
        for pin in self.unmapped:
            if pin.unsure or not (self.is_numbered and pin.pads):
                self._find_by_name(pin)
        families = dict.fromkeys(pin.family for pin in self.unmapped if pin.family and self.is_numbered)
        unordered = [self._order_family(family) for family in families]
        pairs = {pin: tuple((config.sensor, key) for key in keys) for pin, keys in self.keys.items()} | dict(
            config.pads
        )
        used = {pair for each in pairs.values() for pair in each}
        return PinMap(
            {pin: tuple(self._pad(*pair) for pair in pairs[pin]) for pin in self.spec.pins},
            self.uncertain,
            tuple(members for members in unordered if len(members) > 1),
            frozenset(self.by_name),
            tuple(pad for key, pad in self.drawn[config.sensor].items() if (config.sensor, key) not in used),
            self.taken_for_die,
        )

    def _pad(self, reference: str, key: str) -> Pad:
        return self.drawn[reference].get(key) or _undrawn_pad(self.config, reference, key)

    def _find_by_name(self, pin: PinDefinition) -> None:
        """Give a pin whose pads the datasheet does not settle the spare pads that the symbol names for it."""
        if self.is_numbered:
            self.uncertain[pin.name] = "the datasheet is unsure of its pads" + f": {pin.unsure}" * bool(pin.unsure)
        else:
            self.uncertain[pin.name] = "the datasheet numbers only the pads of the die, not those of a package"
        claimed = [key for key, named in self.names.items() if key not in self.listed and named[:1] == [pin.name]]
        if claimed and not self.keys[pin.name]:
            self.by_name.add(pin.name)
        self.keys[pin.name] += claimed

    def _order_family(self, family: tuple[str, ...]) -> tuple[str, ...]:
        """Share out a family's pads as the symbol names them, and return the pins whose order is still unknown."""
        members = [pin for pin in family if pin in self.keys]
        free = list(self.keys[members[0]])
        if len(members) > 1:
            reason = f"the datasheet does not say which of pads {', '.join(free)} is which"
            self.uncertain |= dict.fromkeys(members, reason)
        for member in list(members):
            if key := next((key for key in free if member in self.names.get(key, ())), None):
                self.keys[member] = [key]
                members.remove(member)
                free.remove(key)
        self.keys |= {pin: free[index : index + 1] for index, pin in enumerate(members)}
        return tuple(members)


def _has_die_numbers(spec: Spec, pads: Mapping[str, Pad], names: Mapping[str, list[str]]) -> bool:
    """A symbol of the die names most pads as the datasheet does, or has no names and the same ground pads."""
    die = {pad_key(pad): pin for pin in spec.pins.values() for pad in pin.pads}
    if any(names.values()):
        return 4 * sum(pin.name in names.get(key, ()) for key, pin in die.items()) > 3 * len(die)
    grounds = {key for key, pin in die.items() if pin.role == "ground"}
    nets = Counter(pads[key].net for key in grounds if key in pads and pads[key].net)
    shared = {key for key, pad in pads.items() if nets and pad.net == nets.most_common(1)[0][0]}
    return 10 * len(shared & grounds) > 9 * len(grounds) and 2 * len(shared - grounds) < len(die) - len(grounds)


def _label(config: NetlistConfig, reference: str, pad: str) -> str:
    return pad if reference == config.sensor else f"{reference}.{pad}"


def _undrawn_pad(config: NetlistConfig, reference: str, pad: str) -> Pad:
    netlist = config.netlist
    return Pad(_label(config, reference, pad), None, "", False, netlist.at(netlist.part_by_reference[reference]))


def _pads_of(config: NetlistConfig, reference: str) -> dict[str, Pad]:
    netlist = config.netlist
    wired: dict[str, list[tuple[Node, Net]]] = {}
    for node, net in netlist.connections(reference):
        wired.setdefault(node.pad, []).append((node, net))
    pads = {}
    for number, name in netlist.pin_names(reference).items():
        pad = _undrawn_pad(config, reference, number)._replace(name=name, drawn=True)
        if number in wired:
            node, net = max(wired[number], key=lambda pair: len(pair[1].nodes))
            others = tuple(each.name for _, each in wired[number] if each is not net)
            pad = pad._replace(net=net.name, location=netlist.at(node), other_nets=others)
        pads[pad_key(number)] = pad
    return pads
