"""KiCad's netlist, which is one tree written either as an s-expression or as XML."""

import re

from drc.errors import InputError, Location, Problem
from drc.netlist.model import Net, Netlist, Node, Part, SymbolPin

MAX_DEPTH = 32
"""KiCad nests eight deep at most."""

RECORD_DEPTH = 3
"""Where parts, symbols and nets stand: `export`, then a section, then its records."""

_MAX_PROBLEMS = 20
_LEFT_OFF = ("dnp", "exclude_from_board")
_BOOKKEEPING = frozenset({"Sheetname", "Sheetfile", "ki_keywords", "ki_fp_filters", "ki_description"})
_ESCAPES = {"slash": "/", "backslash": "\\", "space": " ", "colon": ":", "dblquote": '"', "lt": "<", "gt": ">"}
_ESCAPE = re.compile(r"\{(" + "|".join(_ESCAPES) + r")\}")
# KiCad 5 spells the types its own way.
_OLD_TYPES = {"BiDi": "bidirectional", "3state": "tri_state", "NotConnected": "no_connect", "unspc": "unspecified"}


class Element:
    """A branch of the tree. Its leaves, `(ref R1)`, `ref="R1"` or `<ref>R1</ref>`, are its attributes."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, line: int, attributes: dict[str, str]) -> None:
        self.tag = tag
        self.line = line
        self.attributes = attributes
        self.children: list[Element] = []
        self.text = ""


class Export:
    """Takes each record as its parser closes it, so that the whole tree is never in memory."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._parts: list[tuple[Part, str]] = []
        self._symbols: dict[str, tuple[SymbolPin, ...]] = {}
        self._nets: dict[str, Net] = {}
        self._repeats: dict[str, list[Node]] = {}
        self._words: dict[str, str] = {}

    def take(self, section: str, record: Element) -> None:
        if section == "nets" and record.tag == "net":
            self._take_net(record)
        elif section == "components" and record.tag == "comp":
            self._take_part(record)
        elif section == "libparts" and record.tag == "libpart":
            self._take_symbol(record)

    def finish(self, root: Element, notation: str) -> Netlist:
        sections = {child.tag for child in root.children} | root.attributes.keys()
        for section in ("components", "nets"):
            if section not in sections:
                message = f"the netlist has no '{section}' section: it is truncated, or not a KiCad netlist"
                raise InputError(Problem(message, Location(self._path, root.line)))
        for name, nodes in self._repeats.items():
            self._nets[name] = self._nets[name]._replace(nodes=(*self._nets[name].nodes, *nodes))
        parts = tuple(Part(*part[:6], self._symbols.get(symbol, ()), part.left_off) for part, symbol in self._parts)
        netlist = Netlist(self._path, f"KiCad {notation}", parts, tuple(self._nets.values()))
        _require_known_references(netlist)
        return netlist

    def _take_part(self, record: Element) -> None:
        library = symbol = ""
        fields: dict[str, str] = {}
        properties: dict[str, str] = {}
        for child in record.children:
            if child.tag == "property":
                properties[child.attributes.get("name", "")] = child.attributes.get("value", "")
            elif child.tag == "fields":
                fields.update((field.attributes.get("name", ""), field.text) for field in child.children)
            elif child.tag == "libsource":
                library, symbol = child.attributes.get("lib", ""), child.attributes.get("part", "")
        # A field of the user's is repeated as a property; KiCad's own flags are properties alone, with no value.
        left_off = any(properties.get(flag) == "" and flag not in fields for flag in _LEFT_OFF)
        kept = tuple(item for item in (properties | fields).items() if item[1] and item[0] not in _BOOKKEEPING)
        value, footprint = record.attributes.get("value", ""), record.attributes.get("footprint", "")
        reference = self._need(record, "ref")
        part = Part(reference, record.line, "" if value == "~" else value, symbol, footprint, kept, (), left_off)
        self._parts.append((part, f"{library}:{symbol}"))

    def _take_symbol(self, record: Element) -> None:
        pins: list[SymbolPin] = []
        names = [record.attributes.get("part", "")]
        for child in record.children:
            if child.tag == "pins":
                for pin in child.children:
                    name, kind = pin.attributes.get("name", ""), pin.attributes.get("type", "")
                    name = "" if name == "~" else _unescape(name)
                    pins.append(SymbolPin(pin.attributes.get("num", ""), name, _OLD_TYPES.get(kind, kind)))
            elif child.tag == "aliases":
                names += [alias.text for alias in child.children]
        for name in names:
            self._symbols[f"{record.attributes.get('lib', '')}:{name}"] = tuple(pins)

    def _take_net(self, record: Element) -> None:
        nodes = []
        once = self._words.setdefault
        for node in record.children:
            if node.tag == "node":
                reference, pad = self._need(node, "ref"), node.attributes.get("pin")
                if pad is None:
                    pad = self._need(node, "pin")
                name = node.attributes.get("pinfunction", "")
                kind = node.attributes.get("pintype", "").partition("+")[0]
                nodes.append(Node(once(reference, reference), pad, node.line, _unescape(name), once(kind, kind)))
        name = _unescape(record.attributes.get("name", "")) or f"Net-{record.attributes.get('code', record.line)}"
        if name in self._nets:  # the layout joins nets by name
            self._repeats.setdefault(name, []).extend(nodes)
        else:
            self._nets[name] = Net(name, record.line, tuple(nodes))

    def _need(self, element: Element, attribute: str) -> str:
        text = element.attributes.get(attribute)
        if not text:
            raise InputError(Problem(f"this '{element.tag}' has no '{attribute}'", Location(self._path, element.line)))
        return text


def _unescape(name: str) -> str:
    return _ESCAPE.sub(lambda match: _ESCAPES[match[1]], name) if "{" in name else name


def _require_known_references(netlist: Netlist) -> None:
    """Parts without pads, such as logos, may share a reference; a part on a net may not."""
    wired = {node.reference for net in netlist.nets for node in net.nodes}
    problems = []
    first: dict[str, Part] = {}
    for part in netlist.parts:
        earlier = first.setdefault(part.reference, part)
        if earlier is not part and part.reference in wired:
            message = f"{part.reference} is also the reference of the part on line {earlier.line}"
            problems.append(Problem(f"{message}; annotate the schematic and export it again", netlist.at(part)))
    if missing := wired - first.keys():
        for net in netlist.nets:
            for node in net.nodes:
                if node.reference in missing:
                    missing.remove(node.reference)
                    message = f"net {net.name} names {node.reference}, which is not among the netlist's components"
                    problems.append(Problem(message, netlist.at(node)))
    if problems:
        raise InputError(*problems[:_MAX_PROBLEMS])
