"""Check that each working clock, and the shutter pulse, is switched by a driver that can work."""

from collections.abc import Iterator

from drc.catalog.model import PinRole
from drc.needs import Need
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, finding_at, not_fitted, unchecked
from drc.netlist.erc.levels import parts_left_off
from drc.netlist.erc.parts import part_faults
from drc.netlist.solver.elements import GROUND, Diode
from drc.netlist.solver.gates import Switch
from drc.netlist.solver.levels import PinSolution
from drc.netlist.solver.wording import cause_of, switched_off, volts
from drc.values.types import ABSENT, Missing, Truth


def _stands_still(solved: PinSolution) -> bool:
    return solved.is_solved and not solved.floats and len(solved.steps) == 1


def _has_driver(solved: PinSolution) -> bool:
    return bool(solved.upstream.gates) and any(
        isinstance(hop.element, Switch) for level in solved.steps for hop in (level.route.hops if level.route else ())
    )


def _has_own_bias(erc: ErcContext, solved: PinSolution) -> bool:
    direct = erc.network.upstream(solved.node)
    return not (direct.blockers or direct.signals) and (direct.has_source or GROUND in direct.nodes)


def tied_clocks(erc: ErcContext) -> Iterator[Finding]:
    system = erc.system
    for connection in erc.running_clocks():
        pin, solved = connection.pin, erc.solved(connection)
        decoupling = erc.tracer.supplies.decoupling(connection.net) if not solved.is_solved else ""
        if _stands_still(solved) and not _has_driver(solved):
            level = solved.steps[0]
            tied = f"stands still at {volts(level.value)}: {cause_of(system, connection.net, level)}"
            tied += not_fitted(parts_left_off(erc, solved))
            idle = Truth.NEVER if erc.context.board.pins[pin].fields else erc.get(pin, "idle")
            if isinstance(idle, Missing):
                yield unchecked(connection, f"{tied}, which suits only some modes", idle.needs)
            elif idle is Truth.ALWAYS:
                yield unchecked(connection, f"{tied}, and the board gives it no level", [Need(f"pins.{pin}")], True)
            else:
                yield finding_at(connection, "fail", f"{tied}; the board clocks it")
        elif decoupling:
            yield finding_at(connection, "fail", f"is decoupled by {decoupling}; the board clocks it")
        elif erc.spec.pins[pin].self_biased and _has_own_bias(erc, solved):
            yield finding_at(
                connection, "warn", "has a DC path behind its capacitor, though the sensor sets its offset"
            )
        elif solved.is_solved:
            yield finding_at(connection, "pass", "is tied to no supply and not to ground")


def undriven_clocks(erc: ErcContext) -> Iterator[Finding]:
    for connection in erc.connections(PinRole.CLOCK, PinRole.BIAS):
        pin, solved = connection.pin, erc.solved(connection)
        if erc.role(pin) is PinRole.CLOCK and erc.switches(pin):
            yield from _clock_drive(erc, connection, solved)
        elif erc.spec.pins[pin].pulsed and erc.get(pin, "pulse") is not ABSENT:
            yield from _shutter_drive(erc, connection, solved)
        if erc.switches(pin):
            yield from part_faults(erc, connection)


def _clock_drive(erc: ErcContext, connection: PadConnection, solved: PinSolution) -> Iterator[Finding]:
    system, gaps = erc.system, parts_left_off(erc, solved)
    is_self_biased = erc.spec.pins[connection.pin].self_biased
    if solved.floats and not solved.stage:
        when = "is driven on one edge only, and floats otherwise" if solved.steps else "reaches no driver"
        yield finding_at(connection, "fail", f"{when}{not_fitted(gaps)}{switched_off(system, solved)}")
    elif solved.stage and not is_self_biased and not any(isinstance(each, Diode) for each in solved.stage.elements):
        if solved.floats or solved.stage.pin in solved.stage.drives or gaps:
            predicate = f"is AC-coupled with no clamp, so its levels are not fixed{not_fitted(gaps)}"
            yield finding_at(connection, "fail" if gaps else "warn", predicate)
    elif solved.is_solved and len(solved.steps) == 1 and (_has_driver(solved) or solved.stage):
        cause = cause_of(system, connection.net, solved.steps[0])
        predicate = f"does not switch, and stays at {volts(solved.steps[0].value)}: {cause}{not_fitted(gaps)}"
        yield finding_at(connection, "fail", predicate)
    elif solved.is_solved and len(solved.steps) > 1:
        source = f" by net {solved.source.net}{', inverted' * solved.source.inverted}" if solved.source else ""
        yield finding_at(connection, "pass", f"is switched{source}")


def _shutter_drive(erc: ErcContext, connection: PadConnection, solved: PinSolution) -> Iterator[Finding]:
    """A pulse may come from another board, together with the bias, but not through a regulator or a decoupled net."""
    if not solved.is_solved or "dc" not in solved.levels:
        return
    if "pulse" in solved.levels:
        yield finding_at(connection, "pass", "is pulsed")
        return
    system, route, gaps = erc.system, solved.levels["dc"].route, parts_left_off(erc, solved)
    nodes = [route.supply, *(hop.node for hop in route.hops)] if route else []
    is_smoothed = any(map(system.nodes.is_decoupled, nodes))
    is_made_here = is_smoothed or not route or route.supply not in system.nodes.fixed
    predicate = f"gets no shutter pulse from this schematic{not_fitted(gaps)}"
    if solved.stage or gaps or (is_made_here and erc.switches(connection.pin)):
        yield finding_at(connection, "fail", predicate)
    elif erc.switches(connection.pin):
        need = Need("netlist", "the board that makes the pulse under netlist")
        yield unchecked(connection, predicate, [need], minor=True)
