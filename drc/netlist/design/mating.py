"""Joining the boards of a camera into one circuit, where their connectors mate."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from drc.errors import Location
from drc.netlist.design.net_names import voltage_in_name
from drc.netlist.model import DesignNote, Net, Netlist, Node, pad_key


class Mate(NamedTuple):
    """Two connectors that are plugged together. `pads` pairs their pads, by `pad_key`, and `absent` has whichever of
    the connectors is not fitted."""

    connectors: tuple[str, str]
    pads: tuple[tuple[str, str], ...]
    absent: tuple[str, ...]
    location: Location


def combine_boards(first: Netlist, others: Mapping[str, Netlist]) -> Netlist:
    """Return the boards as one design, still unconnected. Each other board's names start with its own and a slash."""
    if not others:
        return first
    parts, nets = list(first.parts), list(first.nets)
    for board, netlist in others.items():
        parts += (
            part._replace(reference=f"{board}/{part.reference}", file=part.file or netlist.file)
            for part in netlist.parts
        )
        taken = {net.name for net in nets}
        for net in netlist.nets:
            nodes = (
                node._replace(reference=f"{board}/{node.reference}", file=node.file or netlist.file)
                for node in net.nodes
            )
            name = f"{board}/{net.name.lstrip('/')}"
            # A sheet's own `/CLK` and the global `CLK` are different nets.
            if name in taken or (net.name.startswith("/") and net.name[1:] in netlist.net_by_name):
                name = f"{board}//{net.name.lstrip('/')}"
            nets.append(Net(name, net.line, tuple(nodes), net.file or netlist.file))
    return replace(first, parts=tuple(parts), nets=tuple(nets), boards=tuple(others))


def mate_connectors(netlist: Netlist, mates: Sequence[Mate]) -> tuple[Netlist, list[DesignNote]]:
    """Return the design with the nets of mated pads merged, and a note on each pair of connectors.

    The mated pads themselves are taken off their nets: a connector that is plugged in is no way in for a supply.
    """
    if not mates:
        return netlist, []
    order = {net.name: index for index, net in enumerate(netlist.nets)}
    merged_into: dict[str, str] = {}

    def leader(name: str) -> str:
        while name in merged_into:
            name = merged_into[name]
        return name

    mated: set[tuple[str, str]] = set()
    notes = []
    for mate in mates:
        one, other = ({pad_key(node.pad): net.name for node, net in netlist.connections(c)} for c in mate.connectors)
        mated.update(end for pads in mate.pads for end in zip(mate.connectors, pads, strict=True))
        links = [(a, one[a], b, other[b]) for a, b in mate.pads if a in one and b in other]
        notes.append(_note_on(mate, links))
        for _, near, _, far in () if mate.absent else links:
            kept, dropped = sorted((leader(near), leader(far)), key=order.__getitem__)
            if kept != dropped:
                merged_into[dropped] = kept
    groups: dict[str, list[Net]] = {}
    for net in netlist.nets:
        groups.setdefault(leader(net.name), []).append(net)
    nets = tuple(_merge(group, mated) for group in groups.values())
    return replace(netlist, nets=nets), notes


def _merge(group: list[Net], mated: set[tuple[str, str]]) -> Net:
    nodes: Iterable[Node] = (node for net in group for node in net.nodes)
    kept = tuple(node for node in nodes if (node.reference, pad_key(node.pad)) not in mated)
    return group[0]._replace(nodes=kept, aliases=tuple(net.name for net in group[1:]))


def _note_on(mate: Mate, links: list[tuple[str, str, str, str]]) -> DesignNote:
    """Warn of a connector that is not fitted, and of joined nets whose names give different voltages."""
    one, other = mate.connectors

    def note(message: str, *, is_sound: bool = False) -> DesignNote:
        return DesignNote("design-connectors-mismatch", one, "pass" if is_sound else "warn", message, mate.location)

    if mate.absent:
        return note(f"{mate.absent[0]} is not fitted, so nothing passes between {one} and {other}")
    clashes = [
        f"{one}.{near_pad} on {near} meets {other}.{far_pad} on {far}"
        for near_pad, near, far_pad, far in links
        if len(voltages := {voltage_in_name(near), voltage_in_name(far)}) > 1 and None not in voltages
    ]
    if clashes:
        return note(clashes[0] + f", and {len(clashes) - 1} more pads join different supplies" * (len(clashes) > 1))
    if not links:
        return note(f"no wired pad of {one} meets a wired pad of {other}")
    return note(f"{one} and {other} join {len(links)} pads", is_sound=True)
