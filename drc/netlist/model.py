"""What a netlist says, whichever tool wrote it.

The rows are named tuples because a large file holds a million of them.
"""

from dataclasses import dataclass
from typing import NamedTuple

from drc.errors import Location


class SymbolPin(NamedTuple):
    """A pin as the library symbol draws it. `type` is the electrical type, such as `power_in`."""

    pad: str
    name: str
    type: str


class Part(NamedTuple):
    """A part of the schematic. What the format does not carry is empty."""

    reference: str
    line: int
    value: str = ""
    symbol: str = ""
    footprint: str = ""
    fields: tuple[tuple[str, str], ...] = ()
    pins: tuple[SymbolPin, ...] = ()
    left_off: bool = False
    """The tool's own do-not-populate flag. People also mark it in the value and the fields: see `fitting`."""


class Node(NamedTuple):
    """One pad on a net."""

    reference: str
    pad: str
    line: int
    name: str = ""
    type: str = ""


class Net(NamedTuple):
    name: str
    line: int
    nodes: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Netlist:
    """Net names are unique, and every node's reference is that of exactly one part."""

    file: str
    format: str
    parts: tuple[Part, ...]
    nets: tuple[Net, ...]

    def at(self, row: Part | Net | Node) -> Location:
        return Location(self.file, row.line)
