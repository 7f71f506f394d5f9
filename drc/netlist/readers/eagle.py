"""Eagle's XML schematics and layouts, from version 6 on, which Fusion's electronics editor also exports."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from drc.netlist.model import Netlist, Node, Part, PartVariant, SymbolPin
from drc.netlist.readers.builder import NetlistBuilder, once_each
from drc.netlist.readers.elements import Element
from drc.netlist.readers.xml import parse_xml

_NEWEST_VERSION = 9
_GRAPHICS = frozenset({"wire", "text", "rectangle", "circle", "polygon", "vertex", "via", "layer", "junction", "label"})
_PIN_TYPES = {
    "nc": "no_connect",
    "in": "input",
    "out": "output",
    "io": "bidirectional",
    "oc": "open_collector",
    "pwr": "power_in",
    "pas": "passive",
    "hiz": "tri_state",
    "sup": "power_out",
}

# The pads of a part, by the gate and the pin that they belong to.
_Pads = Mapping[tuple[str, str], list[SymbolPin]]


class _Device(NamedTuple):
    """A library's device: a set of gates in one package."""

    deviceset: Element
    device: Element
    pads: _Pads


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    def on_close(closed: Element, parents: list[Element]) -> None:
        if closed.tag not in _GRAPHICS:
            parents[-1].children.append(closed)

    root = parse_xml(data, builder.path, on_close)
    if (version := re.match("[0-9]{1,4}", root.get("version"))) and int(version[0]) > _NEWEST_VERSION:
        builder.note_newer_version(f"Eagle {root.get('version')[:20]}", f"Eagle {_NEWEST_VERSION}", root.line)
    if schematic := next(root.find("drawing", "schematic"), None):
        design, kind = schematic, "schematic"
        _read_schematic(schematic, builder)
    elif board := next(root.find("drawing", "board"), None):
        design, kind = board, "layout"
        _read_layout(board, builder)
    else:
        raise builder.error("this Eagle file is a library, not a design; name the schematic or the layout", root.line)
    builder.variants += (variant.get("name") for variant in design.find("variantdefs", "variantdef"))
    builder.nodes = {name: once_each(nodes) for name, nodes in builder.nodes.items() if nodes}
    return builder.finish(f"Eagle {kind}")


def _read_schematic(schematic: Element, builder: NetlistBuilder) -> None:
    for instance in schematic.find("sheets", "sheet", "moduleinsts", "moduleinst"):
        cause = f"the schematic places the module {instance.get('module')}, and drc does not read Eagle's modules"
        raise builder.error(f"{cause}; name the layout (.brd), which has all their parts and nets", instance.line)
    devices = _devices(schematic)
    pads: dict[str, _Pads] = {}
    for element in schematic.find("parts", "part"):
        key = (element.get("library"), element.get("library_urn"), element.get("deviceset"), element.get("device"))
        if key not in devices:
            cause = f"the file's libraries lack the device {key[2]}{key[3]} of {element.get('name')}"
            raise builder.error(cause, element.line)
        pads[element.get("name")] = devices[key].pads
        if devices[key].pads:  # Frames and supply symbols have none.
            builder.parts.append(_schematic_part(element, devices[key]))
    for net in schematic.find("sheets", "sheet", "nets", "net"):
        nodes = builder.net(net.get("name"), net.line)
        for pin in net.find("segment", "pinref"):
            reference, key_of_pin = pin.get("part"), (pin.get("gate"), pin.get("pin"))
            if reference not in pads or (pads[reference] and key_of_pin not in pads[reference]):
                cause = f"net {net.get('name')} names pin {pin.get('pin')} of {reference}, which the design lacks"
                raise builder.error(cause, pin.line)
            nodes += (Node(reference, each.pad, pin.line, *each[1:]) for each in pads[reference].get(key_of_pin, ()))
    _connect_unplaced_supplies(schematic, pads, builder)


def _connect_unplaced_supplies(schematic: Element, pads: Mapping[str, _Pads], builder: NetlistBuilder) -> None:
    """Connect each power pin of a gate that is on no sheet to the net of the pin's name, as Eagle does."""
    placed = {
        (each.get("part"), each.get("gate")) for each in schematic.find("sheets", "sheet", "instances", "instance")
    }
    for part in builder.parts:
        for (gate, _), pins in pads[part.reference].items():
            for pin in pins:
                if pin.type == "power_in" and (part.reference, gate) not in placed:
                    builder.net(pin.name, part.line).append(Node(part.reference, pin.pad, part.line, *pin[1:]))


def _devices(schematic: Element) -> dict[tuple[str, str, str, str], _Device]:
    """Return the devices of the libraries in the file, by library, library URN, device set and name."""
    devices = {}
    for library in schematic.find("libraries", "library"):
        directions = {
            (symbol.get("name"), pin.get("name")): pin.get("direction") or "io"
            for symbol in library.find("symbols", "symbol")
            for pin in symbol.find("pin")
        }
        for deviceset in library.find("devicesets", "deviceset"):
            symbols = {gate.get("name"): gate.get("symbol") for gate in deviceset.find("gates", "gate")}
            for device in deviceset.find("devices", "device"):
                pads = {}
                for connect in device.find("connects", "connect"):
                    gate, pin = connect.get("gate"), connect.get("pin")
                    kind = _PIN_TYPES.get(directions.get((symbols.get(gate, ""), pin), ""), "")
                    # `GND@1` and `GND@2` are two pins named GND, and one pin may have several pads.
                    pads[gate, pin] = [
                        SymbolPin(pad, pin.partition("@")[0], kind) for pad in connect.get("pad").split()
                    ]
                key = (library.get("name"), library.get("urn"), deviceset.get("name"), device.get("name"))
                devices[key] = _Device(deviceset, device, pads)
    return devices


def _schematic_part(element: Element, device: _Device) -> Part:
    def technology_fields(name: str) -> dict[str, str]:
        technologies = device.device.find("technologies", "technology")
        return _attributes(each for each in technologies if each.get("name") == name)

    def default_value(technology: str) -> str:
        """Return the device's full name, which is the value of a part that is given none."""
        name = device.deviceset.get("name")
        name = name.replace("*", technology) if "*" in name else name + technology
        return name.replace("?", device.device.get("name")) if "?" in name else name + device.device.get("name")

    is_named_by_device = not element.get("value") and device.deviceset.get("uservalue") != "yes"
    own_fields, variants = _attributes([element]), []
    for written in element.find("variant"):
        variant = _variant(written)
        if technology := written.get("technology"):
            changed = technology_fields(technology) | own_fields
            changed |= {"Value": default_value(technology)} if is_named_by_device else {}
            variant = variant._replace(fields=(*changed.items(), *variant.fields))
        variants.append(variant)
    return Part(
        element.get("name"),
        element.line,
        default_value(element.get("technology")) if is_named_by_device else element.get("value"),
        device.deviceset.get("name"),
        device.device.get("package"),
        tuple((technology_fields(element.get("technology")) | own_fields).items()),
        tuple(pin for pins in device.pads.values() for pin in pins),
        description=next(map(_headline, device.deviceset.find("description")), ""),
        variants=tuple(variants),
    )


def _read_layout(board: Element, builder: NetlistBuilder) -> None:
    pads = {
        (library.get("name"), library.get("urn"), package.get("name")): tuple(
            SymbolPin(pad.get("name"), "", "") for pad in package.children if pad.tag in ("pad", "smd")
        )
        for library in board.find("libraries", "library")
        for package in library.find("packages", "package")
    }
    for element in board.find("elements", "element"):
        part = Part(
            element.get("name"),
            element.line,
            element.get("value"),
            footprint=element.get("package"),
            fields=tuple(_attributes([element]).items()),
            pins=pads.get((element.get("library"), element.get("library_urn"), element.get("package")), ()),
            left_off=element.get("populate") == "no",
            variants=tuple(map(_variant, element.find("variant"))),
        )
        builder.parts.append(part)
    for signal in board.find("signals", "signal"):
        nodes = builder.net(signal.get("name"), signal.line)
        nodes += (Node(pad.get("element"), pad.get("pad"), pad.line) for pad in signal.find("contactref"))


def _headline(description: Element) -> str:
    """Return the first line of a description, without its HTML."""
    return re.sub("<[^<>]*>", "", description.text[:400].partition("\n")[0]).strip()


def _attributes(owners: Iterable[Element]) -> dict[str, str]:
    attributes = (attribute for owner in owners for attribute in owner.find("attribute"))
    return {attribute.get("name"): attribute.get("value") for attribute in attributes if attribute.get("value")}


def _variant(element: Element) -> PartVariant:
    value = (("Value", element.get("value")),) if element.get("value") else ()
    return PartVariant(element.get("name"), element.get("populate") == "no", value)
