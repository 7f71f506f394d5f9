"""Check what the solved circuit takes from each supply that a pin needs, and that nothing shorts it."""

from collections.abc import Iterator

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.netlist.components.kinds import Kind
from drc.netlist.components.supplies import named_voltage
from drc.netlist.erc.context import ErcContext
from drc.netlist.erc.findings import Finding
from drc.netlist.erc.overstress import JUNCTION
from drc.netlist.erc.rails import SupplyFinding, for_each_pin, rail_label
from drc.netlist.solver.amplifier import LINEAR, SINKING, SOURCING, Amplifier
from drc.netlist.solver.blocks import Block
from drc.netlist.solver.elements import GROUND, Bipolar, Diode, Element, Mosfet
from drc.netlist.solver.gates import Switch
from drc.netlist.solver.system import System
from drc.netlist.solver.unknowns import Effect, Unknown, UnknownLink, rail_need
from drc.netlist.solver.wording import amperes, net_at
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest

_NO_CURRENT = 1e-7
_LIFTED = 0.3  # volts


def _name(erc: ErcContext, node: str) -> str:
    rail = erc.solution.binder.rail_of.get(node)
    return rail_label(erc, rail) if rail else f"net {node}"


def shorted_rails(erc: ErcContext) -> Iterator[Finding]:
    nodes = (*erc.system.nodes.fixed, *filter(erc.network.is_stiff, erc.system.block_of))
    supplies_on = {node: [(node, _name(erc, node))] for node in nodes if node in erc.circuit.nets}
    return for_each_pin(erc, lambda node: _short(erc, node), supplies_on)


def _short(erc: ErcContext, node: str) -> SupplyFinding:
    system, limits = erc.system, erc.limits
    loads, voltage = _loads(system, node), system.voltage(node) or 0.0
    total = sum(loads.values())
    takers = [each for each, current in loads.items() if current * total > 0.1 * total * total]
    current, rail = abs(total), erc.solution.binder.rail_of.get(node)
    ends = dict.fromkeys(net_at(each, end) for each in takers for end in each.terminals[:2] if end != node)
    through = f"through {listing(tuple(dict.fromkeys(each.label for each in takers)))} to {listing(tuple(ends))}"
    most = erc.context.board.rails[rail].max_current if rail else None
    cause = min((each.part for each in takers), default="")
    if limited := _limited_maker(system, node):
        return SupplyFinding("fail", f"takes {limited.label} to its current limit, {through}", cause=cause)
    if clamp := _clamp_into(erc, node):
        lifts = f"a clock lifts or is clamped to through {clamp.label}, since its regulator cannot take a current"
        return SupplyFinding("fail", lifts, cause=clamp.part)
    if part := _reversed_ic(system, node):
        return SupplyFinding(
            "fail", f"is shorted through {part}, whose supply pins are the wrong way round", cause=part
        )
    is_dead = abs(voltage) <= current * limits.dead_short or any(_is_across(each, node) for each in takers)
    if current > limits.heavy_load and is_dead:
        return SupplyFinding("fail", f"is shorted {through}", cause=cause)
    suppliers = [erc.circuit.kind(each.part) for each in system.contents.unknowns(node) if each.supplies]
    is_from_outside = node in system.nodes.fixed and Kind.CONNECTOR in suppliers  # An unknown IC may be a shunt.
    if current > limits.reverse_current and total * voltage < 0 and is_from_outside:
        return SupplyFinding("fail", f"is fed {amperes(current)} by another supply, {through}", cause=cause)
    if isinstance(most, Quantity) and current > greatest(most.form).value and any(each.part for each in takers):
        return SupplyFinding("fail", f"gives {amperes(current)} {through}; its max_current is {show_value(most)}")
    if not isinstance(most, Quantity) and any(_is_heavy(erc, each, loads[each]) for each in takers):
        return SupplyFinding("warn", f"gives {amperes(current)} {through}")
    return _possible_short(erc, node, voltage) or SupplyFinding("pass", "is shorted to nothing")


def _is_heavy(erc: ErcContext, element: Element, current: float) -> bool:
    """What a regulator passes on is judged at its own output."""
    return bool(element.part) and not isinstance(element, Amplifier) and abs(current) > erc.limits.heavy_load


def _reversed_ic(system: System, node: str) -> str | None:
    """Return a known IC that has this supply and another the wrong way round, so that its substrate conducts."""
    for reference, pair in system.contents.supplied_from(node):
        if all(map(system.network.is_stiff, pair)) and not any(system.network.upstream(each).blockers for each in pair):
            top, bottom = map(system.voltage, pair)
            if top is not None and bottom is not None and bottom - top > 2 * JUNCTION:
                return reference
    return None


def _clamp_into(erc: ErcContext, node: str) -> Element | None:
    """Return a junction that takes a decoupled supply out of regulation in only some states."""
    block, makers = erc.system.block_of.get(node), erc.system.contents.makers(node)
    if not block or len(block.solution.points) < 2 or not erc.system.nodes.is_decoupled(node):
        return None
    points = list(block.solution.points.values())
    held = [each for each in points if any(each.regions.get(maker) == LINEAR for maker in makers)]
    for point in points if held and not erc.network.upstream(node).blockers else ():
        if abs(point.voltages[node]) - abs(held[0].voltages[node]) > _LIFTED:
            junctions = (each for each in block.elements_at[node] if isinstance(each, Diode | Bipolar))
            for each in junctions:
                if point.current_from(each, node) * point.voltages[node] < -_NO_CURRENT:
                    return each
    return None


def _is_across(element: Element, node: str) -> bool:
    """Tell whether a semiconductor takes a supply's current with nothing in series, so that it cannot be a load."""
    if isinstance(element, Switch) and element.one_way and element.terminals[0] == node:
        return True
    return isinstance(element, Diode | Bipolar | Mosfet | Switch) and {*element.terminals[-2:]} == {node, GROUND}


def _possible_short(erc: ErcContext, node: str, voltage: float) -> SupplyFinding | None:
    """Look for a second feed or a short through something that is not known."""
    system, limits = erc.system, erc.limits
    suppliers = [each for each in system.contents.unknowns(node) if each.supplies]
    for each in suppliers:
        named = float(named_voltage(each.net) or 0) if each.net not in erc.tracer.supplies.sources else 0.0
        if named and abs(named - voltage) > limits.value_departure * max(abs(named), abs(voltage)):
            return SupplyFinding(
                "unchecked", f"is tied to net {each.net}, which may be at another voltage", (rail_need(each.net),), True
            )
    outputs = [each for each in suppliers if each.effect is Effect.DRIVES]
    if outputs and any(
        each.part != outputs[0].part and (each in outputs or each.net != outputs[0].net) for each in suppliers
    ):
        return SupplyFinding("unchecked", f"has more than one feed, among them {outputs[0].reason}", (outputs[0].need,))
    for element in (each for block in system.blocks_at.get(node, ()) for each in block.elements_at[node]):
        far = element.far_end(node) if isinstance(element, UnknownLink | Diode) else node
        is_apart = (
            system.network.is_stiff(far) and abs((system.voltage(far) or 0.0) - voltage) > limits.failing_departure
        )
        if isinstance(element, UnknownLink) and is_apart:
            clause = f"may be shorted to {net_at(element, far)} by {element.unknown.reason}"
            return SupplyFinding("unchecked", clause, (element.unknown.need,))
        feeds = (
            isinstance(element, Diode) and element.terminals[voltage > 0] == node and not system.network.is_stiff(far)
        )
        for unknown in system.contents.unknowns(far) if feeds else ():
            if (
                unknown.supplies
                and unknown.part not in {each.part for each in suppliers}
                and _is_supply_pin(erc, unknown)
            ):
                return SupplyFinding(
                    "unchecked", f"{element.label} may feed from {unknown.reason}", (rail_need(unknown.net),)
                )
    return None


def _is_supply_pin(erc: ErcContext, unknown: Unknown) -> bool:
    types = (erc.circuit.pin_type(pad) for pad in erc.tracer.active_pins_on(unknown.net))
    return erc.tracer.supplies.looks_like_supply(unknown.net) or "power_out" in types


def _loads(system: System, node: str, skipped: Block | None = None) -> dict[Element, float]:
    """Return the currents that leave a supply, in the state of each block that takes the least."""
    found: dict[Element, float] = {}
    for block in (each for each in system.blocks_at.get(node, ()) if each is not skipped):
        passed_on = {each: _passed_on(system, each, node) for each in block.elements_at[node]}
        states = [
            {each: more + point.current_from(each, node) for each, more in passed_on.items()}
            for point in block.solution.points.values()
        ]
        known = {
            each
            for each in passed_on
            if any(abs(state[each]) > _NO_CURRENT for state in states) and _is_known_load(system, each, node)
        }
        states = [{each: current for each, current in state.items() if each in known} for state in states]
        found |= min(states, key=lambda each: abs(sum(each.values())), default={})
    return found


def _passed_on(system: System, element: Element, node: str) -> float:
    """Return what a regulator takes from a supply for the loads that are in other blocks than its own."""
    if not (isinstance(element, Amplifier) and element.output != node and element.output in system.block_of):
        return 0.0
    is_cut = len(system.blocks_at[element.output]) > 1
    current = sum(_loads(system, element.output, system.block_of[element.output]).values()) if is_cut else 0.0
    return current if node == element.supplies[current < 0] else 0.0


def _is_known_load(system: System, element: Element, node: str) -> bool:
    """The state of an element that rests on something unknown is only a guess."""
    if isinstance(element, Amplifier) and element.output == node and node not in system.nodes.fixed:
        return False
    upstreams = map(system.network.upstream, {*element.terminals, *element.controls})
    return all(not each.blockers and each.signals.keys() <= system.states.bits.keys() for each in upstreams)


def _limited_maker(system: System, node: str) -> Amplifier | None:
    """Return the regulator or amplifier of a supply, if that is at its current limit in every state."""
    is_known = node in system.block_of and not system.network.upstream(node).blockers
    for maker in system.contents.makers(node) if is_known else ():
        regions = {point.regions.get(maker, "") for point in system.block_of[node].solution.points.values()}
        if regions and regions <= {SOURCING, SINKING} and all(map(maker.is_driving, regions)):
            return maker
    return None
