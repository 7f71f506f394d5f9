"""KiCad layouts (`.kicad_pcb`), versions 5 to 10: the footprints, and the net that each pad is assigned to."""

import re

from drc.files.encoding import decode
from drc.netlist.model import Netlist, Node, Part, PartVariant, SymbolPin
from drc.netlist.readers.builder import NetlistBuilder, once_each
from drc.netlist.readers.kicad_names import note_file_version, shown_text, strip_pad_suffixes, unescape, user_fields
from drc.netlist.readers.sexpr import SexprList, parse_sexpr

_NEWEST_FORMAT = 20260206
_WANTED = frozenset(
    {"version", "footprint", "module", "property", "fp_text", "layer", "attr", "tags", "net_tie_pad_groups"}
    | {"pad", "net", "pinfunction", "pintype", "variants", "variant", "name", "dnp", "field", "value"}
)
_SOLDER_JUMPER = re.compile(r"SolderJumper-([23])_[^_]*_(Open|Bridged)(?:2Bar)?([0-9]*)")
_VARIABLE = re.compile(r"\$\{([^{}]*)\}")


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    root = parse_sexpr(decode(data, builder.path), builder.path, _WANTED)
    for version in root.find("version"):
        note_file_version(builder, version.word(0), _NEWEST_FORMAT, version.line)
    builder.variants += (variant.get("name") for listed in root.find("variants") for variant in listed.children)
    net_names = {net.word(0): net.word(1) for net in root.find("net")}
    variables = {each.word(0): each.word(1) for each in root.find("property")}
    for footprint in root.find("footprint", "module"):
        _add_footprint(builder, footprint, net_names, variables)
    # A pad may be drawn as several shapes of one number.
    builder.nodes = {name: once_each(nodes) for name, nodes in builder.nodes.items()}
    strip_pad_suffixes(builder)
    return builder.finish("KiCad layout")


def _add_footprint(
    builder: NetlistBuilder, footprint: SexprList, net_names: dict[str, str], variables: dict[str, str]
) -> None:
    # Up to version 7, the reference and the value are texts and not properties.
    fields = {text.word(0).title(): text.word(1) for text in footprint.find("fp_text") if text.word(0) != "user"}
    fields |= {each.word(0): each.word(1) for each in footprint.find("property")}
    reference = fields.get("Reference", "")
    pads = [(pad, _net_of(pad, net_names)) for pad in footprint.find("pad") if pad.word(0)]
    if (not reference or "*" in reference) and len({net for _, net in pads if net}) <= 1:
        return  # A logo, a mounting hole or a stitching via that is still `REF**` connects nothing.
    if not reference:
        raise builder.error("this footprint has no reference; annotate the design", footprint.line)
    pins: dict[str, SymbolPin] = {}
    for pad, net in pads:
        number, name, kind = pad.word(0), shown_text(pad.get("pinfunction")), pad.get("pintype").partition("+")[0]
        # The name of a pad on a net is its node's, which may yet lose KiCad 10's suffix.
        pins.setdefault(number, SymbolPin(number, "" if net else name.removesuffix(f"_{number}"), kind))
        if net:
            builder.net(net, pad.line).append(Node(reference, number, pad.line, name, kind))
    value = _VARIABLE.sub(
        lambda match: fields.get(match[1], variables.get(match[1], match[0])), fields.get("Value", "")
    )
    part = Part(
        reference,
        footprint.line,
        shown_text(value),
        _symbol_of(footprint, set(pins)),
        footprint.word(0),
        user_fields(fields.items()),
        tuple(pins.values()),
        _has_dnp_flag(footprint),
        fields.get("Description") or fields.get("ki_description", ""),
        tuple(map(_variant, footprint.find("variant"))),
    )
    builder.parts.append(part)


def _has_dnp_flag(footprint: SexprList) -> bool:
    """Tell whether KiCad's own flag is set.

    Version 7 has no attribute for it, and copies it from the schematic as an empty property. From version 8, a
    property has a place on the board, and an empty one is a field of the user's.
    """
    return any("dnp" in attributes.words for attributes in footprint.find("attr")) or any(
        each.words == ["dnp", ""] and not each.children for each in footprint.find("property")
    )


def _net_of(pad: SexprList, net_names: dict[str, str]) -> str:
    """Return the name of a pad's net. Version 10 writes `(net "GND")`, and earlier ones `(net 3 "GND")`."""
    net = next(pad.find("net"), None)
    if net is None:
        return ""
    return unescape(net.word(1) if len(net.words) > 1 else net_names.get(net.word(0), net.word(0)))


def _symbol_of(footprint: SexprList, pads: set[str]) -> str:
    """Return the KiCad symbol that a solder jumper or a net tie stands for. A layout names no symbols."""
    if jumper := _SOLDER_JUMPER.search(footprint.word(0)):
        return f"SolderJumper_{jumper[1]}_{jumper[2]}{jumper[3]}"
    groups = [set(re.split(r"\s*,\s*", group)) for each in footprint.find("net_tie_pad_groups") for group in each.words]
    return "Net-Tie" if pads in groups or footprint.get("tags").startswith("net tie") else ""


def _variant(variant: SexprList) -> PartVariant:
    left_off = next((flag.word(0) != "no" for flag in variant.find("dnp")), None)
    fields = tuple((field.get("name"), field.get("value")) for field in variant.find("field"))
    return PartVariant(variant.get("name"), left_off, fields)
