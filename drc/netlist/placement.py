"""Which pad of the schematic carries which pin: by the board's pad map, the datasheet, or else the symbol."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from drc.catalog.model import Spec
from drc.errors import Location
from drc.netlist.entry import Entry, pad_key
from drc.netlist.model import Net, Node
from drc.netlist.naming import is_unnamed, pins_named


class Pad(NamedTuple):
    """`label` is the pad's number, after its reference if it is not on the sensor's own part. `name` is the symbol's
    name for it, and `drawn` tells whether the netlist has it at all. It has `other_nets` if it is drawn twice."""

    label: str
    net: str | None
    name: str
    drawn: bool
    location: Location
    other_nets: tuple[str, ...] = ()


class Placement(NamedTuple):
    """`doubts` says why the pads of a pin are not certain. The pins of each `open_families` entry are on their pads in
    an unknown order. `strays` are the pads that carry no pin. `by_name` pins are where the symbol says they are."""

    pads: Mapping[str, tuple[Pad, ...]]
    doubts: Mapping[str, str]
    open_families: tuple[tuple[str, ...], ...]
    by_name: frozenset[str]
    strays: tuple[Pad, ...]
    taken_for_die: bool


def place_pins(entry: Entry, spec: Spec) -> Placement:
    drawn = {(reference, key): pad for reference in entry.holders for key, pad in _pads_of(entry, reference).items()}
    own = {key: pad for (reference, key), pad in drawn.items() if reference == entry.sensor}
    names = {key: [] if is_unnamed(pad.name, pad.label) else pins_named(pad.name, spec) for key, pad in own.items()}
    taken = {key for pairs in entry.pads.values() for reference, key in pairs if reference == entry.sensor}
    unmapped = [pin for pin in spec.pins.values() if pin.name not in entry.pads]
    numbered = spec.pads_are != "die" or entry.die_numbers
    taken_for_die = not numbered and bool(unmapped) and _has_die_numbers(spec, own, names)
    numbered |= taken_for_die
    keys = {pin.name: [k for k in map(pad_key, pin.pads) if k not in taken] if numbered else [] for pin in unmapped}
    listed = taken.union(*keys.values())
    doubts: dict[str, str] = {}
    by_name = set()

    for pin in unmapped:
        if pin.unsure or not (numbered and pin.pads):
            doubts[pin.name] = "the datasheet is unsure of its pads" + f": {pin.unsure}" * bool(pin.unsure)
            if not numbered:
                doubts[pin.name] = "the datasheet numbers only the pads of the die, not those of a package"
            claimed = [key for key in own if key not in listed and names[key][:1] == [pin.name]]
            if claimed and not keys[pin.name]:
                by_name.add(pin.name)
            keys[pin.name] += claimed

    open_families = []
    for family in dict.fromkeys(pin.family for pin in unmapped if pin.family and numbered):
        members = [pin for pin in family if pin in keys]
        free = list(keys[members[0]])
        if len(members) > 1:
            doubts |= dict.fromkeys(members, f"the datasheet does not say which of pads {', '.join(free)} is which")
        for member in list(members):
            if key := next((key for key in free if member in names.get(key, ())), None):
                keys[member] = [key]
                members.remove(member)
                free.remove(key)
        keys |= {pin: free[index : index + 1] for index, pin in enumerate(members)}
        open_families += [tuple(members)] * (len(members) > 1)

    pairs = {pin: tuple((entry.sensor, key) for key in own_keys) for pin, own_keys in keys.items()} | dict(entry.pads)
    used = {pair for each in pairs.values() for pair in each}
    return Placement(
        {pin: tuple(drawn.get(pair) or _absent(entry, *pair) for pair in pairs[pin]) for pin in spec.pins},
        doubts,
        tuple(open_families),
        frozenset(by_name),
        tuple(pad for key, pad in own.items() if (entry.sensor, key) not in used),
        taken_for_die,
    )


def _has_die_numbers(spec: Spec, pads: Mapping[str, Pad], names: Mapping[str, list[str]]) -> bool:
    """A symbol of the die names most pads as the datasheet does, or has no names and the same ground pads."""
    die = {pad_key(pad): pin for pin in spec.pins.values() for pad in pin.pads}
    if any(names.values()):
        return 4 * sum(pin.name in names.get(key, ()) for key, pin in die.items()) > 3 * len(die)
    grounds = {key for key, pin in die.items() if pin.role == "ground"}
    nets = Counter(pads[key].net for key in grounds if key in pads and pads[key].net)
    shared = {key for key, pad in pads.items() if nets and pad.net == nets.most_common(1)[0][0]}
    return 10 * len(shared & grounds) > 9 * len(grounds) and 2 * len(shared - grounds) < len(die) - len(grounds)


def _label(entry: Entry, reference: str, pad: str) -> str:
    return pad if reference == entry.sensor else f"{reference}.{pad}"


def _absent(entry: Entry, reference: str, pad: str) -> Pad:
    circuit = entry.circuit
    return Pad(_label(entry, reference, pad), None, "", False, circuit.netlist.at(circuit.parts[reference]))


def _pads_of(entry: Entry, reference: str) -> dict[str, Pad]:
    circuit = entry.circuit
    wired: dict[str, list[tuple[Node, Net]]] = {}
    for node, net in circuit.connections(reference):
        wired.setdefault(node.pad, []).append((node, net))
    pads = {}
    for number, name in circuit.pin_names(reference).items():
        pad = _absent(entry, reference, number)._replace(name=name, drawn=True)
        if number in wired:
            node, net = max(wired[number], key=lambda pair: len(pair[1].nodes))
            others = tuple(each.name for _, each in wired[number] if each is not net)
            pad = pad._replace(net=net.name, location=circuit.netlist.at(node), other_nets=others)
        pads[pad_key(number)] = pad
    return pads
