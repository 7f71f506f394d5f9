"""Protel netlists, versions 1 (also called Tango) and 2, which Altium and EasyEDA export.

Each part is a block of lines between `[` and `]`, and each net one between `(` and `)`. Nothing marks the end of
the file, so one that is cut exactly between two nets cannot be told from a whole one.
"""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from drc.files.encoding import decode
from drc.netlist.model import Netlist, Node, Part
from drc.netlist.readers.builder import NetlistBuilder, once_each

_HEADER = re.compile(r"\s*PROTEL NETLIST *([0-9]{0,4})\S*")
_NEWEST_VERSION = 2
# Braces hold the layout directives of a net.
_CLOSING = {"[": "]", "(": ")", "{": "}"}
_PIN_TYPES = {
    "PASSIVE": "passive",
    "INPUT": "input",
    "OUTPUT": "output",
    "I/O": "bidirectional",
    "IO": "bidirectional",
    "POWER": "power_in",
    "HIZ": "tri_state",
    "OPENCOLLECTOR": "open_collector",
    "OPENEMITTER": "open_emitter",
    "UNDEFINED": "",
}
_PIN_TYPE = re.compile(r"(?i)(?:^|\s)((?:open ?)?\S+)$")


class _Block(NamedTuple):
    """The lines between a pair of brackets. `line` is the number of the first of them."""

    bracket: str
    line: int
    lines: list[str]


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    text = decode(data, builder.path).rstrip(" \t\n\0\x1a")
    header = _HEADER.match(text)
    if header and header[1] and int(header[1]) > _NEWEST_VERSION:
        builder.note_newer_version(header[0].strip()[:40], f"version {_NEWEST_VERSION}", header[0].count("\n") + 1)
    blocks = list(_blocks(text, builder))
    for block in blocks:
        if block.bracket == "[":
            part = _part_of_version_2(block) if header else _part_of_version_1(block)
            if not part.reference:
                raise builder.error("this part has no designator", block.line)
            builder.parts.append(part)
    parts = {part.reference: part for part in builder.parts}
    for block in blocks:
        if block.bracket == "(":
            if not block.lines or not block.lines[0]:
                raise builder.error("this net has no name", block.line)
            rows = enumerate(block.lines[1:], block.line + 1)
            nodes = builder.net(block.lines[0], block.line)
            nodes += once_each(_node(row, line, parts, builder) for line, row in rows if row)
    if not builder.nodes:
        raise builder.error("the netlist is truncated: it ends before its first net", text.count("\n") + 1)
    return builder.finish(f"Protel {2 if header else 1} netlist", exported_from="")


def _blocks(text: str, builder: NetlistBuilder) -> Iterator[_Block]:
    block, number = None, 0
    for number, written in enumerate(text.split("\n"), 1):
        line = written.strip()
        if block is None:
            if line in _CLOSING:
                block = _Block(line, number + 1, [])
            elif line and not _HEADER.match(line):
                raise builder.error(f"expected '[' before a part or '(' before a net, found '{line[:40]}'", number)
        elif line == _CLOSING[block.bracket]:
            yield block
            block = None
        elif line in ("[", "("):
            raise builder.error(f"the '{block.bracket}' on line {block.line - 1} is never closed", number)
        else:
            block.lines.append(line)
    if block:
        cause = f"the netlist is truncated: it ends inside the '{block.bracket}' that starts on line {block.line - 1}"
        raise builder.error(cause, number)


def _part_of_version_1(block: _Block) -> Part:
    """Read a designator, a footprint and a comment. Tango has the part's type there, and its value on the next line."""
    reference, footprint, comment, value = [*block.lines, "", "", "", ""][:4]
    return Part(reference, block.line, value or comment, comment if value else "", footprint)


def _part_of_version_2(block: _Block) -> Part:
    """Read pairs of lines, each a field's name and its text. A star is an empty text."""
    pairs = zip(block.lines[::2], block.lines[1::2], strict=False)
    fields = {name: text for name, text in pairs if name and text not in ("", "*")}
    reference, footprint, value, description = (
        fields.pop(name, "") for name in ("DESIGNATOR", "FOOTPRINT", "PARTTYPE", "DESCRIPTION")
    )
    if value.startswith("="):  # Altium's comment may stand for another field, as `=Value` does.
        value = next((text for name, text in fields.items() if name.casefold() == value[1:].casefold()), "")
    symbol = fields.get("Library Reference") or fields.get("LIBREFERENCE", "")
    return Part(reference, block.line + 1, value, symbol, footprint, tuple(fields.items()), description=description)


def _node(row: str, line: int, parts: Mapping[str, Part], builder: NetlistBuilder) -> Node:
    """Read `U1-5`, or version 2's `U1-5 LM317-ADJ INPUT`. A designator, a pad and a name may each hold a hyphen."""
    place, *described = row.split(None, 1)
    cuts = [match.start() for match in re.finditer("[-,](?=.)", place[:200]) if match.start()]
    if not cuts:
        raise builder.error(f"expected a pad such as U1-4, found '{row[:40]}'", line)
    cut = next((each for each in reversed(cuts) if place[:each] in parts), cuts[0])
    reference, pad, name, kind = place[:cut], place[cut + 1 :], "".join(described), ""
    if (last := _PIN_TYPE.search(name[-40:])) and (word := last[1].upper().replace(" ", "")) in _PIN_TYPES:
        name, kind = name.removesuffix(last[1]).rstrip(), _PIN_TYPES[word]
    part = parts.get(reference, Part(reference, line))
    owner = next((text for text in (part.value, part.symbol, part.description) if name.startswith(f"{text}-")), None)
    name = name[len(owner) + 1 :] if owner is not None else name[name.rfind("-", 0, -1) + 1 :]
    return Node(reference, pad, line, name, kind)
