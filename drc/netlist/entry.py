"""A board's `netlist` key, and the nets of its rails, read and matched to the schematic."""

import hashlib
from collections.abc import Mapping
from typing import NamedTuple

from drc.board.layers import RawBoard
from drc.board.reader import beside
from drc.catalog.pin_lists import alternatives, expand
from drc.errors import InputError, Location, Problem, suggest
from drc.files.encoding import read_bytes
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar
from drc.netlist.circuit import Circuit, label_of
from drc.netlist.model import Netlist
from drc.netlist.readers import SIZE_LIMIT, parse_netlist
from drc.netlist.schema import NETLIST_SCHEMA
from drc.result import InputFile
from drc.values.errors import ExpressionError

# The files read so far, by path, so that the scenarios of a board share them.
Loaded = dict[str, tuple[Netlist, InputFile]]


class Entry(NamedTuple):
    """Every net and reference here is in the circuit. `pads` gives pins their (reference, pad) pairs, and `holders` are
    the parts that those are on."""

    circuit: Circuit
    file: InputFile
    sensor: str
    holders: tuple[str, ...]
    grounds: tuple[str, ...]
    rail_nets: Mapping[str, str]
    pads: Mapping[str, tuple[tuple[str, str], ...]]
    die_numbers: bool
    location: Location


def pad_key(pad: str) -> str:
    """`a01` and `A1` are one pad."""
    letters = pad.strip().upper().rstrip("0123456789")
    digits = pad.strip()[len(letters) :]
    return letters + (digits.lstrip("0") or digits[:1])


def read_entry(draft: RawBoard, loaded: Loaded) -> Entry:
    assert draft.netlist is not None
    fields, place = YamlFieldReader(), draft.netlist.location
    record = fields.record(draft.netlist, "netlist", NETLIST_SCHEMA["properties"])
    name = fields.scalar(record.get("file"), "the netlist's file")
    if name is None:
        needed = Problem("'netlist' needs a 'file' and a 'sensor', as in {file: camera.net, sensor: U1}", place)
        raise InputError(*fields.ordered(), needed)
    path = beside(name)
    if path not in loaded:
        try:
            data = read_bytes(path, SIZE_LIMIT, name.location)
            loaded[path] = parse_netlist(data, path), InputFile(path, hashlib.sha256(data).hexdigest())
        except InputError as error:
            raise InputError(*fields.ordered(), *error.problems) from None
    netlist, file = loaded[path]
    reader = _Reader(draft, netlist, fields)
    sensor = reader.sensor(record.get("sensor"), place)
    die = isinstance(node := record.get("pads"), Scalar) and node.text.casefold() == "die"
    pads = {} if die else reader.pads(node, sensor)
    holders = tuple(dict.fromkeys((sensor, *(reference for pairs in pads.values() for reference, _ in pairs))))
    circuit = Circuit(netlist, reader.values(record.get("parts")), holders)
    grounds = [reader.net(circuit, item, "ground") for item in fields.items(record.get("ground"))]
    rail_nets = {rail: reader.net(circuit, keys.get("net"), "net") for rail, keys in draft.rails.items()}
    fields.raise_any()
    nets = {rail: net for rail, net in rail_nets.items() if net}
    return Entry(circuit, file, sensor, holders, tuple(filter(None, grounds)), nets, pads, die, place)


class _Reader:
    def __init__(self, draft: RawBoard, netlist: Netlist, fields: YamlFieldReader) -> None:
        self.spec, self.netlist, self.fields = draft.spec, netlist, fields
        self.references = dict.fromkeys(part.reference for part in netlist.parts)

    def sensor(self, node: Node | None, place: Location) -> str:
        name = self.fields.scalar(node, "the netlist's sensor")
        if name and name.text in self.references:
            return name.text
        from drc.netlist.likely import likely_sensor

        guess = likely_sensor(Circuit(self.netlist), [self.spec])
        hint = f"; the likely sensor is {guess.reference}" if guess else ""
        if name:
            hint = hint or suggest(name.text, self.references)
            self.fields.report(f"there is no part {name.text} in {self.netlist.file}{hint}", name.location)
        else:
            self.fields.report(f"'netlist' needs 'sensor', the sensor's reference designator{hint}", place)
        return ""

    def values(self, node: Node | None) -> dict[str, str]:
        values = {}
        for key, value in self.fields.entries(node, "the netlist's parts"):
            if key.text not in self.references:
                hint = suggest(key.text, self.references)
                self.fields.report(f"there is no part {key.text} in {self.netlist.file}{hint}", key.location)
            elif text := self.fields.text(value, key.text):
                values[key.text] = text
        return values

    def net(self, circuit: Circuit, node: Node | None, what: str) -> str | None:
        name = self.fields.scalar(node, what)
        if name is None:
            return None
        found = circuit.nets_named(name.text)
        if len(found) == 1:
            return found[0]
        if found:
            cause = f"'{name.text}' fits several nets, so give its sheet path too: {', '.join(found[:10])}"
        else:
            cause = f"there is no net '{name.text}' in {self.netlist.file}"
            cause += suggest(label_of(name.text), map(label_of, circuit.nets))
        self.fields.report(cause, name.location)
        return None

    def pads(self, node: Node | None, sensor: str) -> dict[str, tuple[tuple[str, str], ...]]:
        """One pin takes all the pads listed for it, and several pins take one each."""
        found: dict[str, tuple[tuple[str, str], ...]] = {}
        owners: dict[tuple[str, str], str] = {}
        for key, value in self.fields.entries(node, "the netlist's pads"):
            texts = filter(None, (self.fields.text(item, "a pad") for item in self.fields.items(value)))
            try:
                names = expand(key.text)
                pads = [pad for text in texts for item in expand(text) for pad in alternatives(item)]
            except ExpressionError as error:
                self.fields.report(str(error), key.location)
                continue
            if pads and len(names) not in (1, len(pads)):
                self.fields.report(f"{len(names)} pins need {len(names)} pads, not {len(pads)}", value.location)
                continue
            for index, name in enumerate(names):
                pin = self.spec.pin_named(name)
                if pin is None:
                    hint = suggest(name, self.spec.pins)
                    self.fields.report(f"the {self.spec.sensor} has no pin '{name}'{hint}", key.location)
                elif pin in found:
                    self.fields.report(f"duplicate key: the pads of {pin} are already given", key.location)
                elif pads:
                    mine = pads if len(names) == 1 else [pads[index]]
                    found[pin] = tuple(dict.fromkeys(self._pad(pad, sensor, value.location) for pad in mine))
                    for pair in found[pin]:
                        if (owner := owners.setdefault(pair, pin)) != pin:
                            self.fields.report(f"pad {pair[1]} is given to both {owner} and {pin}", value.location)
        return found

    def _pad(self, text: str, sensor: str, place: Location) -> tuple[str, str]:
        """`J2.5` is a pad of another part, such as a socket's second strip."""
        reference, dot, pad = text.rpartition(".")
        if dot and reference not in self.references:
            self.fields.report(f"there is no part {reference} in {self.netlist.file}", place)
        return reference if dot else sensor, pad_key(pad)
