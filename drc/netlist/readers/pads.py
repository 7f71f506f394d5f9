"""PADS ASCII netlists, as Altium, OrCAD, PADS Logic and others write them.

They carry no pin names, leave open pads out, and may list no parts at all.
"""

import re
from collections.abc import Iterator

from drc.errors import InputError
from drc.files.encoding import decode
from drc.netlist.model import Netlist, Node, Part
from drc.netlist.readers.builder import NetlistBuilder, once_each

_KEYWORD = re.compile(r"\*([A-Za-z][\w.-]*)\*?\s*(.*)")
_ATTRIBUTE = re.compile(r'(?:"([^"]*)"|(\S+))\s+(.+)')
_WITH_WIDTHS = re.compile(r"(\S++)(?:\s++-*+[\d.]++)*+")
_LAYOUT_SECTIONS = ("ROUTE", "PARTDECAL")
# A part type is a value only if it has a prefix or a unit: `0603` and `1206R` are packages.
_VALUE_LIKE = re.compile(r"(?!0\d|1206|1210|1812|2010|2512)(?:[\d.]+\s?[pnuµμmkrefΩ\u2126]|DN[PFI]\b)", re.IGNORECASE)


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    text = decode(data, builder.path)
    parts: dict[str, Part] = {}
    descriptions: dict[str, tuple[str, str, str]] = {}
    attribute_lines: list[str] = []
    nodes: list[Node] | None = None
    section = ""
    number = 0

    def refuse(cause: str) -> InputError:
        return builder.error(cause, number)

    lines = text.rstrip(" \t\n\0\x1a").split("\n")
    for number, written in enumerate(lines, 1):
        line = written.strip()
        if not line or line.startswith("//"):
            continue
        if line[0] == "*" and (keyword := _KEYWORD.match(line)):
            word = keyword[1].upper()
            if word in ("SIGNAL", "SIG"):
                if not keyword[2]:
                    raise refuse("this *SIGNAL* has no name" + _if_last(number, lines))
                section, nodes = "NET", builder.net(_signal_name(keyword[2]), number)
            elif word in _LAYOUT_SECTIONS:
                raise refuse("this is a PADS layout, not a netlist; export the netlist from the schematic")
            elif word != "REMARK":
                section, nodes = word, None
        elif section in ("NET", "CONNECTION"):
            if nodes is None:
                raise refuse("pads are listed before any *SIGNAL* names their net")
            for item in line.split():
                reference, _, pad = item.partition(".")
                if not (reference and pad):
                    raise refuse(f"expected a pad such as U1.4, found '{item[:40]}'" + _if_last(number, lines))
                nodes.append(Node(reference, pad, number))
        elif section == "PART":
            reference = line.split(None, 1)[0]
            rest = line[len(reference) :]
            described = descriptions.get(rest) or descriptions.setdefault(rest, _description(rest.lstrip()))
            part = Part(reference, number, *described)
            if (earlier := parts.setdefault(part.reference, part)) is not part:
                raise refuse(f"{part.reference} is also the reference of the part on line {earlier.line}")
        elif section == "MISC":
            attribute_lines.append(line)
    if section != "END":
        raise refuse("the netlist is truncated: it does not finish with *END*")
    if not builder.nodes:
        raise refuse("the netlist has no *SIGNAL*: this may be the parts half of an export in two files")
    if "*CONNECTION" in text.upper():  # That section lists a net as pairs of pads, so most pads come twice.
        builder.nodes = {name: once_each(members) for name, members in builder.nodes.items()}
    builder.parts += _complete_parts(parts, builder, attribute_lines)
    return builder.finish("PADS ASCII netlist", exported_from="")


def _complete_parts(parts: dict[str, Part], builder: NetlistBuilder, attribute_lines: list[str]) -> list[Part]:
    """Add the parts that only the nets name, and give each part its attributes."""
    for members in builder.nodes.values():
        for node in members:
            if node.reference not in parts:
                parts[node.reference] = Part(node.reference, node.line)
    for reference, fields in _attributes(attribute_lines):
        if owner := parts.get(reference):
            value = next((text for name, text in fields if name.casefold() == "value"), owner.value)
            parts[reference] = owner._replace(value=value, fields=owner.fields + fields)
    return list(parts.values())


def _if_last(number: int, lines: list[str]) -> str:
    return ": the netlist is truncated" if number == len(lines) else ""


def _signal_name(rest: str) -> str:
    """Return a net's name. PADS follows it with track widths and colours; other tools let a name hold spaces."""
    if rest.startswith('"'):
        return rest[1:].partition('"')[0]
    widths = _WITH_WIDTHS.fullmatch(rest)
    return widths[1] if widths else rest


def _description(text: str) -> tuple[str, str, str]:
    """Return the value, symbol and footprint in `0603`, `RES@0603`, `10k@0603` or `RES,10k,1%@0603`."""
    kind, _, footprint = text.partition("@")
    if _VALUE_LIKE.match(kind):
        return kind, "", footprint
    symbol, _, value = kind.partition(",")
    return value, symbol, footprint


def _attributes(lines: list[str]) -> Iterator[tuple[str, tuple[tuple[str, str], ...]]]:
    """Yield the reference and fields of each `PART R1 { "Value" 10k }` block, which has one item on each line."""
    reference = ""
    fields: list[tuple[str, str]] = []
    for line in lines:
        if not reference:
            if line.startswith(("PART ", "PART\t")):
                reference, fields = line.split()[1], []
        elif line == "}":
            yield reference, tuple(fields)
            reference = ""
        elif attribute := _ATTRIBUTE.match(line):
            fields.append((attribute[1] or attribute[2] or "", attribute[3].strip('"')))
