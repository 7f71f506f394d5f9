"""Solving a design that has no board file yet, to learn its supplies and what reaches each of the sensor's pins."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from drc.board.layers import LayerMerger, RawBoard
from drc.board.model import Board
from drc.catalog.library import Library
from drc.catalog.model import Part, PinRole
from drc.engine.rule_binding import RuleDeck
from drc.engine.scenario import Scenario
from drc.errors import Location
from drc.files.yaml_fields import YamlFieldReader, canonical
from drc.files.yaml_nodes import Node, Scalar, YamlMapping
from drc.netlist.components.kinds import Kind
from drc.netlist.config import Loaded
from drc.netlist.design.net_names import voltage_in_name
from drc.netlist.model import label_of
from drc.netlist.solver.elements import GROUND
from drc.netlist.stage import Schematic, load_schematic
from drc.netlist.summary import PinSummary, Supply, summarise

_MOST_PASSES = 8
_NAMED_BY_TOOL = re.compile(r"Net-|N\$|N[0-9]{4,}$|Net\w+_\w+$")


class DraftRail(NamedTuple):
    """A supply net that the draft lists. `sources` are the parts that make it, or by which it `enters`."""

    name: str
    net: str
    enters: bool
    sources: tuple[str, ...]


class Trial(NamedTuple):
    """A design solved with each incoming supply at the voltage in its net's name. `rails` is by the solver's node."""

    schematic: Schematic
    board: Board
    pins: Mapping[str, PinSummary]
    rails: Mapping[str, DraftRail]

    def node_of_pin(self, pin: str) -> str | None:
        """Return the solver's node for a pin, which stands for all the nets that are tied to the pin's."""
        schematic = self.schematic
        net = next((pad.net for pad in schematic.pin_map.pads[pin] if schematic.tracer.is_wired(pad.net)), None)
        return schematic.solution.nodes.node_of(net) if net else None


def solve_design(
    path: str, reference: str, deck: RuleDeck, part: Part | None, library: Library, loaded: Loaded
) -> Trial:
    """Solve the design until no more supplies turn up: each one that is given a voltage may uncover others."""
    rails: list[DraftRail] = []
    for _ in range(_MOST_PASSES):
        raw = _raw_board(path, reference, deck, part, rails)
        schematic = load_schematic(raw, deck, library, loaded)
        board = Scenario(raw, deck, library, schematic).board()
        pins, supplies = summarise(schematic)
        # A node is named after one of its nets, and not always after the same one.
        by_node = {schematic.solution.nodes.node_of(rail.net): rail for rail in rails}
        trial = Trial(schematic, board, pins, dict(by_node))
        for node, enters, sources in _supplies_in_use(trial, supplies):
            if node not in by_node:
                net = _net_to_name(schematic, node, sources)
                taken = [*board.names, *deck.spec.pins, *(rail.name for rail in rails)]
                by_node[node] = DraftRail(unused_name(_rail_name(net, node, trial), taken), net, enters, sources)
                rails.append(by_node[node])
        if len(by_node) == len(trial.rails):
            break
    return trial


def unused_name(wanted: str, taken: Collection[str]) -> str:
    """Return the name that is wanted, with a number after it if the board already has one like it."""
    used = {canonical(name) for name in (*taken, "GND")}
    names = (wanted if number == 1 else f"{wanted}_{number}" for number in range(1, len(used) + 2))
    return next(name for name in names if canonical(name) not in used)


def _raw_board(path: str, reference: str, deck: RuleDeck, part: Part | None, rails: Collection[DraftRail]) -> RawBoard:
    # A file's path is relative to the file that names it, so this one is placed in the working folder.
    location = Location("the draft")

    def mapping(entries: Mapping[str, Node | str]) -> YamlMapping:
        nodes = (Scalar(value, location) if isinstance(value, str) else value for value in entries.values())
        return YamlMapping([(Scalar(key, location), node) for key, node in zip(entries, nodes, strict=True)], location)

    def rail_entry(rail: DraftRail) -> YamlMapping:
        voltage = voltage_in_name(rail.net) if rail.enters else None
        return mapping({"net": rail.net, "voltage": "" if voltage is None else f"{float(voltage)} V"})

    raw = RawBoard(location.file, None, deck.spec, part, {"sensor": location})
    layer: dict[str, Node] = {
        "netlist": mapping({"file": path, "sensor": reference}),
        "rails": mapping({rail.name: rail_entry(rail) for rail in rails}),
    }
    LayerMerger(raw, YamlFieldReader()).add(layer)
    return raw


def _supplies_in_use(trial: Trial, supplies: list[Supply]) -> Iterator[tuple[str, bool, tuple[str, ...]]]:
    """Yield the node of each supply that needs a rail, whether it enters the board, and the parts that it comes from.

    Those are the supplies that enter, and those that are made and are a pin's level or power an unknown driver.
    """
    nodes = trial.schematic.solution.nodes
    for pin, summary in trial.pins.items():
        for unknown in (each for each in summary.blockers if each.supplies and each.part):
            node = nodes.node_of(unknown.net)
            definition = trial.board.spec.pins[pin]
            feeds_bias = definition.role is PinRole.BIAS and not definition.pulsed and node == trial.node_of_pin(pin)
            if unknown.need.key == "rails" or feeds_bias:
                yield node, True, (unknown.part,)
    levels = {level.supply for summary in trial.pins.values() for level in summary.levels.values()}
    for supply in supplies:
        if supply.enters or supply.net in levels:
            yield supply.net, supply.enters, supply.makers
    for net in (net for summary in trial.pins.values() for each in summary.blockers for net in each.powered_from):
        if (node := nodes.node_of(net)) != GROUND:
            pads = (pad for each in nodes.nets_of(node) for pad in nodes.circuit.nets[each].nodes)
            connectors = [pad.reference for pad in pads if nodes.circuit.kind(pad.reference) is Kind.CONNECTOR]
            makers = [each.part for each in trial.schematic.solution.system.contents.makers(node)]
            yield node, not makers and bool(connectors), tuple(dict.fromkeys(makers or connectors))


def _net_to_name(schematic: Schematic, node: str, sources: tuple[str, ...]) -> str:
    """Choose among a node's nets, which beads and ties join: best the one that its source is on."""
    nets = schematic.config.netlist.net_by_name

    def merit(net: str) -> tuple[bool, bool]:
        return any(pad.reference in sources for pad in nets[net].nodes), voltage_in_name(net) is not None

    return max(schematic.solution.nodes.nets_of(node), key=merit)


def _rail_name(net: str, node: str, trial: Trial) -> str:
    """Return `VP15` for `+15V` and `VN3V5A` for `-3.5VA`. A net that only its tool has named takes a pin's name."""
    users = (pin for pin, summary in trial.pins.items() if any(each.supply == node for each in summary.levels.values()))
    if _NAMED_BY_TOOL.match(label_of(net)) and (pin := next(users, None)):
        net = f"{pin}_SUPPLY"
    label = label_of(net).upper()
    number = re.fullmatch(r"[+\-−]?[0-9]+(?:\.[0-9]+V|V[0-9]*)(.*)", label)
    voltage = voltage_in_name(net)
    if number and voltage is not None:
        digits = f"{float(abs(voltage)):g}".replace(".", "V")
        label = f"V{'N' if voltage < 0 else 'P'}{digits}{number[1]}"
    name = re.sub(r"[^A-Z0-9]+", "_", label.replace("+", "P")).strip("_")[:40]
    return name if name[:1].isalpha() else f"V{name}"
