"""What `drc inspect` shows of a netlist."""

import json
import re
from typing import Any

from rich.console import Console

from drc.netlist.circuit import Circuit
from drc.netlist.likely import Guess
from drc.reports.common.wrapping import Page, Piece

_LONGEST_CELL = 40


def netlist_data(circuit: Circuit, guess: Guess | None) -> dict[str, Any]:
    return {
        "kind": "netlist",
        "components": len(circuit.netlist.parts),
        "nets": len(circuit.netlist.nets),
        "sensor": guess and guess.reference,
    }


def write_netlist(circuit: Circuit, guess: Guess | None, console: Console) -> None:
    netlist, page = circuit.netlist, Page(console)
    page.line(
        (netlist.file, "bold"), f"  {netlist.format} netlist: {len(netlist.parts)} parts, {len(netlist.nets)} nets"
    )
    page.line()
    if guess:
        page.line(("Likely sensor", "bold"), f"  {guess.reference}: {guess.reason}")
        entry = f"netlist: {{file: {_yaml(netlist.file)}, sensor: {_yaml(guess.reference)}}}"
        page.line((entry, "green"), indent=2)
        nets = {node.pad: net.name for node, net in circuit.connections(guess.reference)}
        names = circuit.pin_names(guess.reference)
        page.table([[pad, names[pad], nets.get(pad, "")] for pad in sorted(names, key=_natural)], right=[0])
    else:
        page.line(("Likely sensor", "bold"), "  none: no part has a known sensor's name or pin names")
    page.line()
    page.line(("Parts", "bold"))
    page.table([_part(circuit, reference) for reference in sorted(circuit.parts, key=_natural)])
    page.line()
    page.line(("Nets", "bold"))
    for name in sorted(circuit.nets, key=_natural):
        pads = " ".join(f"{node.reference}.{node.pad}" for node in circuit.nets[name].nodes)
        page.line((name, "cyan"), f"  {pads}", indent=2, hanging=6)
    page.flush()


def _part(circuit: Circuit, reference: str) -> list[Piece]:
    part, pads = circuit.parts[reference], len(circuit.pin_names(reference))
    return [
        (reference, "cyan"),
        _short(part.value),
        _short(part.symbol),
        circuit.kind(reference).value,
        f"{pads} pad{'s' * (pads != 1)}" + ("" if circuit.is_fitted(reference) else ", not fitted"),
    ]


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 3] + "..."


def _natural(name: str) -> list[str]:
    """R2 comes before R10."""
    return [piece.zfill(12) if index % 2 else piece for index, piece in enumerate(re.split(r"([0-9]+)", name))]


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"[\w./][\w./-]*", text) else json.dumps(text, ensure_ascii=False)
