"""The netlist that OrCAD Capture writes for Allegro: nets in pstxnet.dat, parts in pstxprt.dat, symbols in pstchip.dat.

Each file is a list of statements that end in a semicolon, and finishes with `END.`.
"""

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from drc.errors import Location
from drc.files.encoding import decode
from drc.netlist.model import Netlist, Node, Part, SymbolPin
from drc.netlist.readers.builder import NetlistBuilder, once_each

FILE_NAMES = {"EXPANDEDNETLIST": "pstxnet.dat", "EXPANDEDPARTLIST": "pstxprt.dat", "LIBRARY_PARTS": "pstchip.dat"}

_QUOTED = r"'(?:[^']++|'')*+'"
_STATEMENT = re.compile(rf"(?:\s++|\{{[^}}]*+\}})*+((?:[^';]++|{_QUOTED})*+);")
_FILE_TYPE = re.compile(r"\s*FILE_TYPE\s*=\s*(\w+)")
_PROPERTY = re.compile(rf"(?<![\w])(\w++)\s*+=\s*+({_QUOTED})|{_QUOTED}")
_NET = re.compile(rf"NET_NAME\s+({_QUOTED})")
_NODE = re.compile(rf"NODE_NAME\s+(\S+)\s+(\S+)\s+{_QUOTED}\s*:\s*({_QUOTED})")
_PART = re.compile(rf"PART_NAME\s+(\S+)\s+({_QUOTED})")
_PRIMITIVE = re.compile(rf"(?i)primitive\s+({_QUOTED})")
_PIN = re.compile(rf"(?i)(?:pin\s+)?({_QUOTED})(?:<[^>]*>)?\s*:")
_PIN_USES = {"POWER": "power_in", "GROUND": "power_in", "NC": "no_connect", "UNSPEC": "passive", "TRI": "tri_state"}
_NOT_FIELDS = ("PART_NAME", "JEDEC_TYPE", "VALUE", "NC_PINS", "POWER_PINS", "POWER_GROUP")
_UNCONNECTED = "NC"
"""Allegro's name for the list of all pins that are on no net."""


class _Statement(NamedTuple):
    text: str
    line: int
    file: str

    def properties(self) -> list[tuple[str, str]]:
        return [(match[1].upper(), _unquote(match[2])) for match in _PROPERTY.finditer(self.text) if match[1]]


class _Primitive(NamedTuple):
    """A symbol in one package with one value. Each pin has its name and its properties."""

    pins: list[tuple[str, dict[str, str]]]
    body: list[tuple[str, str]]


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    nets, parts, primitives = _read_files(data, builder)
    nodes = None
    for statement in nets:
        if net := _NET.match(statement.text):
            name = _unquote(net[1])
            nodes = [] if name == _UNCONNECTED else builder.net(name, statement.line, statement.file)
        elif (node := _NODE.match(statement.text)) and nodes is not None:
            nodes.append(Node(node[1], node[2], statement.line, _pin_name(node[3]), file=statement.file))
        elif not _FILE_TYPE.match(statement.text):
            found = " ".join(statement.text.split())[:40]
            raise builder.error(f"expected a net or one of its nodes, found '{found}'", statement.line, statement.file)
    _add_parts(parts, _read_primitives(primitives), builder)
    builder.nodes = {name: once_each(members) for name, members in builder.nodes.items()}
    return builder.finish("Allegro netlist", exported_from="")


def companion_files(path: str) -> dict[str, str]:
    """Return the paths of the three files in a file's folder, by their FILE_TYPE. Their names may be in any case."""
    folder = os.path.dirname(path)
    try:
        present = {name.lower(): name for name in os.listdir(folder or os.curdir)}
    except OSError:
        present = {}
    return {kind: os.path.join(folder, present.get(name, name)) for kind, name in FILE_NAMES.items()}


def _read_files(data: bytes, builder: NetlistBuilder) -> Iterator[list[_Statement]]:
    """Yield the statements of the net, part and symbol files, whichever of them was named."""
    named = decode(data, builder.path)
    named_type = _FILE_TYPE.match(named)
    for kind, path in companion_files(builder.path).items():
        if named_type and named_type[1] == kind:
            yield _statements(named, builder.path, builder)
            continue
        if not os.path.exists(path):
            cause = f"an Allegro netlist is three files in one folder, and {FILE_NAMES[kind]} is missing"
            raise builder.error(cause, 1)
        text = decode(builder.read_file(path, Location(builder.path)), path)
        if not (stated := _FILE_TYPE.match(text)) or stated[1] != kind:
            raise builder.error(f"the file is truncated or of another kind: expected FILE_TYPE={kind}", 1, path)
        yield _statements(text, path, builder)


def _statements(text: str, path: str, builder: NetlistBuilder) -> list[_Statement]:
    statements = []
    line, counted, position = 1, 0, 0
    while match := _STATEMENT.match(text, position):
        line += text.count("\n", counted, match.start(1))
        counted, position = match.start(1), match.end()
        # A tilde at the end of a line continues it on the next.
        statements.append(_Statement(match[1].replace("~\n", ""), line, path))
    if text[position:].strip(" \t\n\0\x1a") != "END.":
        last_line = text.rstrip().count("\n") + 1
        raise builder.error("the file is truncated: its last statement is not followed by END.", last_line, path)
    return statements


def _read_primitives(statements: list[_Statement]) -> dict[str, _Primitive]:
    primitives: dict[str, _Primitive] = {}
    current, in_pins = _Primitive([], []), False
    for statement in statements:
        if primitive := _PRIMITIVE.match(statement.text):
            current, in_pins = _Primitive([], []), False
            primitives[_unquote(primitive[1])] = current
        elif pin := _PIN.match(statement.text):
            current.pins.append((_pin_name(pin[1]), dict(statement.properties())))
            in_pins = True
        elif statement.text.strip().lower() == "end_pin":
            in_pins = False
        elif in_pins:
            current.pins[-1][1].update(statement.properties())
        else:
            current.body.extend(statement.properties())
    return primitives


def _add_parts(statements: list[_Statement], primitives: dict[str, _Primitive], builder: NetlistBuilder) -> None:
    wired = {(node.reference, node.pad) for nodes in builder.nodes.values() for node in nodes}
    for statement in statements:
        if not (named := _PART.match(statement.text)):
            continue
        reference, primitive = named[1], primitives.get(_unquote(named[2]))
        if primitive is None:
            cause = f"pstchip.dat lacks the symbol {named[2][:80]} of {reference}; export all three files again"
            raise builder.error(cause, statement.line, statement.file)
        written = [*primitive.body, *statement.properties()]
        properties = dict(written)
        pins = [
            SymbolPin(pad, name, _pin_type(pin)) for name, pin in primitive.pins for pad in _pads(pin.get("PIN_NUMBER"))
        ]
        pins += (SymbolPin(pad, "NC", "no_connect") for pad in _pads(properties.get("NC_PINS")))
        # Hidden power pins are on no net's list. They join the net of their name, unless POWER_GROUP gives another.
        renamed = dict(re.findall(r"([^=;\s]+)\s*=\s*([^=;\s]+)", properties.get("POWER_GROUP", "")))
        for name, pad in _power_pins(written):
            pins.append(SymbolPin(pad, name, "power_in"))
            if (reference, pad) not in wired:
                node = Node(reference, pad, statement.line, name, "power_in", statement.file)
                builder.net(renamed.get(name, name), statement.line, statement.file).append(node)
        part = Part(
            reference,
            statement.line,
            properties.get("VALUE", ""),
            properties.get("PART_NAME", ""),
            properties.get("JEDEC_TYPE", ""),
            tuple((name, text) for name, text in properties.items() if text and name not in _NOT_FIELDS),
            tuple({pin.pad: pin for pin in pins}.values()),
            file=statement.file,
        )
        builder.parts.append(part)


def _power_pins(properties: list[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """Yield the name and the pad of each pin in `POWER_PINS='(VCC:14;GND:7,8)'`."""
    for key, text in properties:
        for group in text.strip("()").split(";") if key == "POWER_PINS" else ():
            name, _, pads = group.partition(":")
            yield from ((name.strip(), pad) for pad in _pads(pads))


def _pads(numbers: str | None) -> list[str]:
    """Return the pads in `(1,0,5)`, which has one for each gate of the package, and 0 where a gate lacks the pin."""
    return [pad for pad in re.findall(r"[^\s(),]+", numbers or "") if pad != "0"]


def _pin_type(properties: dict[str, str]) -> str:
    if use := _PIN_USES.get(properties.get("PINUSE", "")):
        return use
    if "BIDIRECTIONAL" in properties:
        return "bidirectional"
    return "output" if "OUTPUT_LOAD" in properties else "input" if "INPUT_LOAD" in properties else ""


def _pin_name(quoted: str) -> str:
    """Return a pin's name. Capture tells pins of one name apart as `GND#4` and `GND#5`."""
    return re.sub(r"#[A-Z]{0,2}[0-9]+$", "", _unquote(quoted))


def _unquote(quoted: str) -> str:
    return quoted[1:-1].replace("''", "'")
