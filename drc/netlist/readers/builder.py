"""Collecting the parts and nets that a reader finds, and checking that they make one consistent netlist."""

import hashlib
from collections.abc import Iterable

from drc.errors import InputError, Location, Problem
from drc.files.encoding import read_bytes
from drc.netlist.model import DesignNote, Net, Netlist, Node, Part
from drc.result import InputFile

_MOST_PROBLEMS = 20


class NetlistBuilder:
    """One design while it is read. `path` is the file that was named."""

    def __init__(self, path: str, data: bytes, size_limit: int) -> None:
        self.path = path
        self.parts: list[Part] = []
        self.nodes: dict[str, list[Node]] = {}
        """The pads on each net, by the net's name."""
        self.variants: list[str] = []
        self._size_limit = size_limit
        self._net_places: dict[str, tuple[int, str]] = {}
        self._notes: list[DesignNote] = []
        self._inputs = {path: InputFile(path, hashlib.sha256(data).hexdigest())}

    def read_file(self, path: str, named_at: Location) -> bytes:
        """Read a further file of the design, and record it as an input."""
        data = read_bytes(path, self._size_limit, named_at)
        self._inputs[path] = InputFile(path, hashlib.sha256(data).hexdigest())
        return data

    def net(self, name: str, line: int, file: str = "") -> list[Node]:
        """Return the list of a net's pads, to add to. A name that comes again is the same net, as in a layout."""
        if name not in self.nodes:
            self.nodes[name], self._net_places[name] = [], (line, file)
        return self.nodes[name]

    def error(self, cause: str, line: int, file: str = "") -> InputError:
        return InputError(Problem(cause, Location(file or self.path, line)))

    def note_newer_version(self, version: str, newest_known: str, line: int, file: str = "") -> None:
        """Warn, once for a design, that it is in a later version of its format than drc knows."""
        if not any(note.rule == "design-version-newer" for note in self._notes):
            message = f"the design is written as {version}, and the newest that drc knows is {newest_known}"
            location = Location(file or self.path, line)
            self._notes.append(DesignNote("design-version-newer", "netlist", "warn", message, location))

    def note_not_followed(self, message: str, location: Location) -> None:
        """Report something in the design that may change its circuit and that the reader cannot follow."""
        self._notes.append(DesignNote("design-partly-read", "netlist", "unchecked", message, location))

    def finish(self, format_name: str, exported_from: str | None = None) -> Netlist:
        """Return the netlist. Raises InputError if a pad on a net does not belong to exactly one part."""
        places = self._net_places
        nets = tuple(Net(name, places[name][0], tuple(nodes), places[name][1]) for name, nodes in self.nodes.items())
        used = (variant.name for part in self.parts for variant in part.variants)
        netlist = Netlist(
            self.path,
            format_name,
            tuple(self.parts),
            nets,
            tuple(filter(None, dict.fromkeys((*self.variants, *used)))),
            tuple(self._notes),
            tuple(self._inputs.values()),
            exported_from,
        )
        if problems := _reference_problems(netlist):
            raise InputError(*problems[:_MOST_PROBLEMS])
        return netlist


def once_each(nodes: Iterable[Node]) -> list[Node]:
    """Return the nodes of a net without the repeats of a pad."""
    first: dict[tuple[str, str], Node] = {}
    for node in nodes:
        first.setdefault((node.reference, node.pad), node)
    return list(first.values())


def _reference_problems(netlist: Netlist) -> list[Problem]:
    """List the references that are used twice or never defined. Parts without pads, such as logos, may share one."""
    wired = {node.reference for net in netlist.nets for node in net.nodes}
    problems = []
    first: dict[str, Part] = {}
    for part in netlist.parts:
        earlier = first.setdefault(part.reference, part)
        if earlier is not part and part.reference in wired:
            where = f"line {earlier.line}" + f" of {netlist.at(earlier).file}" * (earlier.file != part.file)
            remedy = "annotate the design" + " and export it again" * (netlist.exported_from is not None)
            message = f"{part.reference} is also the reference of the part on {where}; {remedy}"
            problems.append(Problem(message, netlist.at(part)))
    if missing := wired - first.keys():
        for net in netlist.nets:
            for node in net.nodes:
                if node.reference in missing:
                    missing.remove(node.reference)
                    message = f"net {net.name} names {node.reference}, which is not among the netlist's components"
                    problems.append(Problem(message, netlist.at(node)))
    return problems
