"""KiCad's exported netlist, which is one tree written either as an s-expression or as XML."""

import re

from drc.netlist.model import Netlist, Node, Part, PartVariant, SymbolPin
from drc.netlist.readers.builder import NetlistBuilder
from drc.netlist.readers.elements import Element
from drc.netlist.readers.kicad_names import NEWEST_KICAD, shown_text, strip_pad_suffixes, unescape, user_fields

RECORD_DEPTH = 3
"""Where parts, symbols and nets stand: `export`, then a section, then its records."""

_NEWEST_FORMAT = "E"
_LEFT_OFF = ("dnp", "exclude_from_board")
# KiCad 5 spells the types its own way.
_OLD_TYPES = {"BiDi": "bidirectional", "3state": "tri_state", "NotConnected": "no_connect", "unspc": "unspecified"}
_TOOL_VERSION = re.compile(r"(?i)(?:eeschema|kicad)\D{0,20}([0-9]{1,4})\.([0-9]{1,4})")
_DEVELOPMENT_MINOR = 99
"""KiCad numbers the development builds of version 11 as 10.99."""


class KicadExport:
    """Takes each record as its parser closes it, so that the whole tree is never in memory."""

    def __init__(self, builder: NetlistBuilder) -> None:
        self._builder = builder
        self._parts: list[tuple[Part, str]] = []
        self._symbols: dict[str, tuple[SymbolPin, ...]] = {}
        self._words: dict[str, str] = {}

    def add_record(self, section: str, record: Element) -> None:
        if section == "nets" and record.tag == "net":
            self._add_net(record)
        elif section == "components" and record.tag == "comp":
            self._add_part(record)
        elif section == "libparts" and record.tag == "libpart":
            self._add_symbol(record)
        elif section == "variants":
            self._builder.variants.append(record.get("name"))

    def finish(self, root: Element, notation: str) -> Netlist:
        builder = self._builder
        sections = {child.tag for child in root.children} | root.attributes.keys()
        for section in ("components", "nets"):
            if section not in sections:
                cause = f"the netlist has no '{section}' section: it is truncated, or not a KiCad netlist"
                raise builder.error(cause, root.line)
        builder.parts += (Part(*part[:6], self._symbols.get(symbol, ()), *part[7:]) for part, symbol in self._parts)
        strip_pad_suffixes(builder)
        design = next(root.find("design"), Element("design", root.line, {}))
        builder.variants += (variant.get("name") for variant in design.find("variants", "variant"))
        self._note_version(root, design)
        return builder.finish(f"KiCad {notation} netlist", re.split(r"[/\\]", design.get("source"))[-1])

    def _note_version(self, root: Element, design: Element) -> None:
        tool = _TOOL_VERSION.match(design.get("tool"))
        if tool and (int(tool[1]), int(tool[2])) >= (NEWEST_KICAD, _DEVELOPMENT_MINOR):
            self._builder.note_newer_version(f"KiCad {tool[1]}.{tool[2]}", f"KiCad {NEWEST_KICAD}", design.line)
        elif root.get("version") > _NEWEST_FORMAT:
            self._builder.note_newer_version(f"netlist version {root.get('version')[:20]}", _NEWEST_FORMAT, root.line)

    def _add_part(self, record: Element) -> None:
        library = symbol = description = ""
        fields: dict[str, str] = {}
        properties: dict[str, str] = {}
        flags = []
        variants: tuple[PartVariant, ...] = ()
        for child in record.children:
            if child.tag == "property":
                name = child.get("name")
                properties[name] = child.get("value") or properties.get(name, "")
                if name in _LEFT_OFF and not child.get("value"):
                    flags.append(child)
            elif child.tag == "fields":
                fields.update((field.get("name"), field.text) for field in child.children)
            elif child.tag == "libsource":
                library, symbol, description = child.get("lib"), child.get("part"), child.get("description")
            elif child.tag == "variants":
                variants = tuple(map(_variant, child.find("variant")))
        part = Part(
            self._required(record, "ref"),
            record.line,
            shown_text(record.get("value")),
            symbol,
            record.get("footprint"),
            user_fields((properties | fields).items()),
            (),
            _has_own_flag(flags, fields),
            description or record.get("description"),
            variants,
        )
        self._parts.append((part, f"{library}:{symbol}"))

    def _add_symbol(self, record: Element) -> None:
        pins = tuple(
            SymbolPin(pin.get("num"), shown_text(pin.get("name")), _OLD_TYPES.get(pin.get("type"), pin.get("type")))
            for pin in record.find("pins", "pin")
        )
        for name in (record.get("part"), *(alias.text for alias in record.find("aliases", "alias"))):
            self._symbols[f"{record.get('lib')}:{name}"] = pins

    def _add_net(self, record: Element) -> None:
        name = unescape(record.get("name")) or f"Net-{record.attributes.get('code', record.line)}"
        nodes, once = self._builder.net(name, record.line), self._words.setdefault
        for node in record.children:
            if node.tag == "node":
                reference, pad = self._required(node, "ref"), node.attributes.get("pin")
                if pad is None:
                    pad = self._required(node, "pin")
                pin = node.attributes.get("pinfunction", "")
                kind = node.attributes.get("pintype", "").partition("+")[0]
                nodes.append(Node(once(reference, reference), pad, node.line, unescape(pin), once(kind, kind)))

    def _required(self, element: Element, attribute: str) -> str:
        text = element.attributes.get(attribute)
        if not text:
            raise self._builder.error(f"this '{element.tag}' has no '{attribute}'", element.line)
        return text


def _has_own_flag(empty_properties: list[Element], fields: dict[str, str]) -> bool:
    """Tell whether one of a part's empty `dnp` or `exclude_from_board` properties is KiCad's own flag.

    KiCad writes its flag with no value. It also repeats each field of the user's as a property, so an empty field
    of the same name accounts for one property with an empty value, and no more.
    """
    names = [element.get("name") for element in empty_properties]
    return any("value" not in element.attributes for element in empty_properties) or any(
        names.count(name) > (fields.get(name) == "") for name in names
    )


def _variant(element: Element) -> PartVariant:
    flags = [each.get("value") != "0" for each in element.find("property") if each.get("name") in _LEFT_OFF]
    fields = tuple((field.get("name"), field.text) for field in element.find("fields", "field"))
    return PartVariant(element.get("name"), any(flags) if flags else None, fields)
