"""Check that no part which a pin rests on or drives is past a rating, or has a pin beyond its supplies."""

from collections.abc import Iterator, Mapping
from functools import partial

from drc.netlist.components.behaviours import Figure
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, finding_at
from drc.netlist.solver.amplifier import Amplifier
from drc.netlist.solver.devices import Device, Rating
from drc.netlist.solver.elements import GROUND
from drc.netlist.solver.gates import Switch
from drc.netlist.solver.network import Upstream
from drc.netlist.solver.system import System
from drc.netlist.solver.wording import volts
from drc.result import Status

JUNCTION = 0.7  # An IC's protection diodes conduct at this many volts past its supplies.
_RESOLUTION = 0.005


def load_faults(erc: ErcContext, connection: PadConnection) -> Iterator[Finding]:
    """An amplifier that senses a pin loads it through a protection diode, unless it has the right supplies."""
    for device, supplies in erc.system.amplifiers_on(erc.solved(connection).node):
        behind = (each for node in supplies for each in overstressed(erc, erc.network.upstream(node)))
        for part, found in ((device.reference, _overstresses(erc.system, device, is_load=True)), *behind):
            via = f"{device.reference}, and that rests on " * (part != device.reference)
            for status, clause in found:
                yield finding_at(connection, status, f"drives {via}{part}, {clause}")._replace(cause=part)


def pulse_faults(erc: ErcContext, connection: PadConnection) -> Iterator[Finding]:
    """The levels behind a coupling capacitor are in no DC solution, so the parts on the pin are checked apart."""
    system, solved = erc.system, erc.solved(connection)
    if solved.stage is None:
        return
    for device in system.contents.devices_on(solved.node):
        for rating in (each for each in device.ratings if each.nodes.count(solved.node) == 1):
            is_first = rating.nodes[0] == solved.node
            other = rating.nodes[is_first]
            if other not in solved.stage.boundary or system.mask(other) or not _is_held(system, other, 0):
                continue
            for level in solved.steps:
                above = level.value.nominal - (system.voltage(other) or 0.0)
                if clause := _excess(rating, above if is_first else -above):
                    finding = finding_at(connection, "fail", f"is on {device.reference}, {clause}")
                    yield finding._replace(cause=device.reference)


def overstressed(erc: ErcContext, upstream: Upstream) -> Iterator[tuple[str, list[tuple[Status, str]]]]:
    """Yield each part behind a node, with its faults: how bad each is, and a clause that starts with "whose"."""
    parts = dict.fromkeys([each.part for each in upstream.gates] + [each.part for each in upstream.elements])
    for device in filter(None, map(erc.system.contents.devices.get, parts)):
        yield device.reference, erc.solution.remember(device, partial(_overstresses, erc.system, device))


def _overstresses(system: System, device: Device, is_load: bool = False) -> list[tuple[Status, str]]:
    """Check the whole part, since a spare gate or amplifier can destroy it too."""
    found = list(_exceeded_ratings(system, device))
    for gate in {each.gate: None for each in device.elements if isinstance(each, Switch)}:
        inputs = {system.nodes.node_of(net): pin for net, pin in gate.pins if net and pin}
        if gate.supplies != (GROUND, GROUND):
            levels = _on_supplies(system, gate.within_supplies)
            found += [("fail", clause) for _, clause in _beyond_supplies(system, levels, gate.supplies)]
            beyond = _beyond_supplies(system, _on_supplies(system, inputs), gate.supplies, gate.input_range)
            found += [("warn" if gate.inferred else "fail", clause) for _, clause in beyond]
        if gate.supplies != (GROUND, GROUND) and not (gate.inferred or gate.ground):
            driven = {node: pin for node, pin in inputs.items() if _is_driver_output(system, node)}
            found += [("warn", each) for _, each in _beyond_supplies(system, driven, gate.supplies, gate.input_range)]
    for each in device.elements:
        if isinstance(each, Amplifier) and each.high and each.low:
            for is_above, clause in _beyond_supplies(system, each.input_pins, (each.high.node, each.low.node)):
                # A few op-amps are built to take inputs above their positive supply, but no video buffer is.
                found.append(("warn" if is_above and device.model.inferred and not is_load else "fail", clause))
    return found


def _exceeded_ratings(system: System, device: Device) -> Iterator[tuple[Status, str]]:
    """A pin that floats, or whose voltage is not known, is passed over."""
    for rating in device.ratings:
        one, other = rating.nodes
        for state in system.states.within(system.mask(one) | system.mask(other)):
            clause = _excess(rating, (system.voltage(one, state) or 0.0) - (system.voltage(other, state) or 0.0))
            if clause and _is_held(system, one, state) and _is_held(system, other, state):
                yield "fail", clause


def _excess(rating: Rating, across: float) -> str:
    """Return a clause that starts with "whose" if a voltage is past a rating, or else an empty text."""
    (pin, reference), low, high = rating.pins, float(rating.voltage.low), float(rating.voltage.high)
    if low - _RESOLUTION <= across <= high + _RESOLUTION:
        return ""
    rated = f"it is rated for {volts(low)} to {volts(high)}"
    return f"whose pin {pin} is at {volts(across, 2)} from its pin {reference}; {rated}"


def _is_held(system: System, node: str, state: int) -> bool:
    point = system.point(node, state)
    is_fed = node in system.nodes.fixed or (point and system.block_of[node].routes(node, point))
    return bool(is_fed) and not system.network.upstream(node).blockers


def _is_driver_output(system: System, node: str) -> bool:
    """Tell whether a driver holds a solved node, with no resistor to limit the current into a protection diode."""
    elements = system.block_of[node].elements_at.get(node, ()) if node in system.block_of else ()
    return any(isinstance(each, Switch) and each.one_way and each.terminals[0] == node for each in elements)


def _on_supplies(system: System, pins: Mapping[str, str]) -> dict[str, str]:
    solved = (node for node in pins if node in system.block_of and node in system.block_of[node].watched)
    supplies = {node for node in solved if system.block_of[node].watched[node].is_supply}
    return {node: pin for node, pin in pins.items() if node in supplies or node in system.nodes.fixed}


def _beyond_supplies(
    system: System, pins: Mapping[str, str], supplies: tuple[str, str], allowed: Figure | None = None
) -> Iterator[tuple[bool, str]]:
    """Yield a clause for each pin that turns on a protection diode, after whether it is too high.

    `allowed` is a further range that the pins can stand, measured from the lower supply.
    """
    if not pins or any(system.voltage(node) is None or system.network.upstream(node).blockers for node in supplies):
        return
    top, bottom = max(system.voltages(supplies[0])), min(system.voltages(supplies[1]))
    least, most = (bottom + float(allowed.low), bottom + float(allowed.high)) if allowed else (bottom, top)
    for node, pin in pins.items():
        for state in system.states.within(system.mask(node)):
            level = system.voltage(node, state) or 0.0
            is_within = min(bottom - JUNCTION, least) <= level <= max(top + JUNCTION, most)
            if not is_within and _is_held(system, node, state):
                span = f"{volts(bottom, 2)} and {volts(top, 2)}"
                yield level > top, f"whose pin {pin} is at {volts(level, 2)}, beyond its supplies of {span}"
