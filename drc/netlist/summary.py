"""What the solved circuit says of each pin and supply, as plain data from which a board can be drafted."""

from collections.abc import Mapping
from typing import NamedTuple

from drc.catalog.model import PinRole
from drc.netlist.solver.elements import GROUND
from drc.netlist.solver.levels import Level, LogicSource
from drc.netlist.solver.unknowns import Unknown
from drc.netlist.solver.wording import cause_of
from drc.netlist.stage import Schematic

_SAME_VOLTS = 1e-3


class Supply(NamedTuple):
    """A supply net that some pin rests on, with its least, nominal and greatest voltage if that is known.

    `makers` are the regulators, amplifiers or feeds that make it; for one that `enters`, the connector or unknown part
    that it comes from. With `is_named`, its voltage rests on a net's name alone.
    """

    net: str
    voltage: tuple[float, float, float] | None
    makers: tuple[str, ...]
    enters: bool
    is_named: bool


class PinLevel(NamedTuple):
    """One solved level. `supply` is the net of the last supply on its way, or None for ground.

    It `is_supply` if it has that supply's voltage, with no drop or divider.
    """

    voltage: tuple[float, float, float]
    supply: str | None
    is_supply: bool
    cause: str


class PinSummary(NamedTuple):
    """`blockers` stop a pin's levels from being solved, and `caveats` leave them in doubt. Each has the line to add."""

    levels: Mapping[str, PinLevel]
    current: tuple[float, float, float] | None
    driver_ohms: float | None
    source: LogicSource | None
    blockers: tuple[Unknown, ...]
    caveats: tuple[Unknown, ...]


def summarise(schematic: Schematic) -> tuple[dict[str, PinSummary], list[Supply]]:
    """Describe each connected bias, clock and output, and the supplies behind them, once the board has been read."""
    solution, pins, supplies = schematic.solution, {}, dict[str, Supply]()
    for pin, pads in schematic.pin_map.pads.items():
        net = next((pad.net for pad in pads if schematic.tracer.is_wired(pad.net)), None)
        role = solution.spec.pins[pin].role
        if net is None or role not in (PinRole.BIAS, PinRole.CLOCK, PinRole.OUTPUT):
            continue
        solved = solution.pin(pin, net)
        current, drive = solution.current(solved), solution.drive(solved) if role is PinRole.CLOCK else None
        levels = {key: _level(schematic, net, level) for key, level in solved.levels.items()}
        pins[pin] = PinSummary(
            levels if role is not PinRole.OUTPUT else {},
            (current.low, current.nominal, current.high) if current else None,
            drive.own.nominal + drive.series.nominal if drive else None,
            solved.source,
            tuple(solved.blockers),
            tuple(solved.upstream.caveats),
        )
        supplies |= {node: each for node in solved.upstream.nodes if (each := _supply(schematic, node))}
    return pins, list(supplies.values())


def _level(schematic: Schematic, net: str, level: Level) -> PinLevel:
    system, value = schematic.solution.system, level.value
    supply = system.from_last_supply(level.route).supply if level.route else GROUND
    if system.network.is_made(node := system.nodes.node_of(net)):
        supply = node
    is_supply = abs((system.voltage(supply, level.state) or 0.0) - value.nominal) < _SAME_VOLTS
    voltage = value.low, value.nominal, value.high
    return PinLevel(voltage, None if supply == GROUND else supply, is_supply, cause_of(system, net, level))


def _supply(schematic: Schematic, node: str) -> Supply | None:
    solution, system = schematic.solution, schematic.solution.system
    if node == GROUND or node not in system.nodes.circuit.nets:
        return None
    is_made, upstream = system.network.is_made(node), system.network.upstream(node)
    outside = [each.part for each in system.contents.unknowns(node) if each.supplies]
    looks_like_supply = any(map(system.nodes.supplies.looks_like_supply, system.nodes.nets_of(node)))
    if not (is_made or node in system.nodes.fixed or (outside and looks_like_supply)):
        return None
    enters = (
        bool(outside) and not system.contents.makers(node) and (node in system.nodes.fixed or not upstream.has_source)
    )
    makers = [each.part for each in system.contents.makers(node) or system.network.setting(node) if each.part]
    is_solved = not upstream.blockers and system.is_solved(node)
    value = system.sample(node, 0).value if is_solved else None
    return Supply(
        node,
        (value.low, value.nominal, value.high) if value else None,
        tuple(dict.fromkeys(outside if enters else makers)),
        enters,
        bool(value and solution.binder.rests_on_names(value)),
    )
