"""Netlist formats, told apart by their content. A reader is imported only when its format turns up."""

import re
from typing import TYPE_CHECKING

from drc.errors import InputError, Location, Problem
from drc.files.encoding import MEGABYTE, decode, encoding_of, read_bytes
from drc.netlist.bulk import collector_paused

if TYPE_CHECKING:
    from drc.netlist.model import Netlist

SIZE_LIMIT = 100 * MEGABYTE

_HEAD = 8192
_SEXPR = r"\s*\(\s*export\b"
_XML = r"(?s)\s*(?=<).*?<(?:!DOCTYPE\s+)?export[\s>/\[]"
_PADS = r"(?i)(?:\s*+(?:\*REMARK\*|//).*+)*+\s*(?:[*!]PADS(?!-LOGIC|-POWERLOGIC|-LIBRARY)|\*(?:PART|NET)\*)"
_NEAR_MISSES = (
    (r"\(kicad_sch\b|EESchema Schematic", "a KiCad schematic"),
    (r"\(kicad_pcb\b", "a KiCad layout"),
    (r"\( *\{|# EESchema Netlist", "an OrcadPCB2 netlist"),
    (r"\*PADS-(?:POWER)?LOGIC", "a PADS Logic schematic"),
    (r"(?i)\(edif\b", "an EDIF netlist"),
    (r"\[\n|PROTEL NETLIST", "a Protel netlist"),
    (r"(?s)<.*<eagle\b", "an Eagle design"),
)


def looks_like_netlist(head: bytes) -> bool:
    """Whether the first few thousand bytes of a file are those of a netlist that `read_netlist` knows."""
    text = _text_of(head)
    return any(re.match(pattern, text) for pattern in (_SEXPR, _XML, _PADS))


def is_near_miss(head: bytes) -> bool:
    """Whether they are those of a design file that is not read, and for which `read_netlist` has advice."""
    return any(re.match(pattern, _text_of(head).lstrip()) for pattern, _ in _NEAR_MISSES)


def read_netlist(path: str, named_at: Location | None = None) -> "Netlist":
    """The netlist in a file. `named_at` is where another file refers to it."""
    return parse_netlist(read_bytes(path, SIZE_LIMIT, named_at), path)


@collector_paused()
def parse_netlist(data: bytes, path: str) -> "Netlist":
    head = _text_of(data)
    if re.match(_SEXPR, head):
        from drc.netlist.readers.sexpr import read_sexpr

        return read_sexpr(decode(data, path), path)
    if re.match(_XML, head):
        from drc.netlist.readers.xml import read_xml

        return read_xml(data, path)
    if re.match(_PADS, head):
        from drc.netlist.readers.pads import read_pads

        return read_pads(decode(data, path), path)
    raise InputError(Problem(_not_a_netlist(head.lstrip()), Location(path)))


def _text_of(data: bytes) -> str:
    head = data[:_HEAD]
    text = head.decode(encoding_of(head) or "utf-8", errors="replace")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _not_a_netlist(head: str) -> str:
    wanted = "export the netlist as KiCad s-expression, KiCad XML or PADS ASCII"
    if not head:
        return f"the netlist is empty; {wanted}"
    for pattern, what in _NEAR_MISSES:
        if re.match(pattern, head):
            return f"unknown netlist format: this is {what}; {wanted}"
    return f"unknown netlist format; {wanted}"
