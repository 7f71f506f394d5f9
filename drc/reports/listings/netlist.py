"""What `drc inspect` shows of a design."""

import json
import re
from collections.abc import Iterable
from typing import Any

from rich.console import Console

from drc.netlist.components.fitting import is_fitted
from drc.netlist.components.kinds import kind_of
from drc.netlist.model import DesignNote, Net, Netlist, Part
from drc.netlist.pinout.likely import Guess
from drc.reports.common.wrapping import Page, Piece

_LONGEST_CELL = 40


def netlist_data(netlist: Netlist, guess: Guess | None) -> dict[str, Any]:
    """Return the listing as JSON data."""
    return {
        "kind": "netlist",
        "components": len(netlist.parts),
        "nets": len(netlist.nets),
        "sensor": guess and guess.reference,
        "connections": {net.name: _pads_on(net) for net in netlist.nets},
    }


def write_netlist(netlist: Netlist, guess: Guess | None, notes: Iterable[DesignNote], console: Console) -> None:
    """Print the likely sensor with its pads, then every part and every net."""
    page = Page(console)
    page.line((netlist.file, "bold"), f"  {netlist.format}: {len(netlist.parts)} parts, {len(netlist.nets)} nets")
    if netlist.variants:
        page.line(("Assembly variants", "bold"), "  " + ", ".join(netlist.variants))
    for note in notes:
        if note.status != "pass":
            page.line(("warning", "yellow"), f"  {note.location}: {note.message}", hanging=2)
    page.line()
    if guess:
        page.line(("Likely sensor", "bold"), f"  {guess.reference}: {guess.reason}")
        entry = f"netlist: {{file: {_yaml(netlist.file)}, sensor: {_yaml(guess.reference)}}}"
        page.line((entry, "green"), indent=2)
        nets = {node.pad: net.name for node, net in netlist.connections(guess.reference)}
        names = netlist.pin_names(guess.reference)
        page.table([[pad, names[pad], nets.get(pad, "")] for pad in sorted(names, key=_natural)], right=[0])
    else:
        page.line(("Likely sensor", "bold"), "  none: no part has a known sensor's name or pin names")
    page.line()
    page.line(("Parts", "bold"))
    parts = netlist.part_by_reference
    page.table([_part_row(netlist, parts[reference]) for reference in sorted(parts, key=_natural)])
    page.line()
    page.line(("Nets", "bold"))
    for net in sorted(netlist.nets, key=lambda net: _natural(net.name)):
        page.line((net.name, "cyan"), "  " + " ".join(_pads_on(net)), indent=2, hanging=6)
    page.flush()


def _pads_on(net: Net) -> list[str]:
    return [f"{node.reference}.{node.pad}" for node in net.nodes]


def _part_row(netlist: Netlist, part: Part) -> list[Piece]:
    pads = len(netlist.pin_names(part.reference))
    return [
        (part.reference, "cyan"),
        _short(part.value),
        _short(part.symbol),
        kind_of(part, pads).value,
        f"{pads} pad{'s' * (pads != 1)}" + ("" if is_fitted(part) else ", not fitted"),
    ]


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 3] + "..."


def _natural(name: str) -> list[str]:
    """Return a sort key by which R2 comes before R10."""
    return [piece.zfill(12) if index % 2 else piece for index, piece in enumerate(re.split(r"([0-9]+)", name))]


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"[\w./][\w./-]*", text) else json.dumps(text, ensure_ascii=False)
