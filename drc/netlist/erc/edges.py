"""Check the drivers that the board declares against the schematic: what they share, and what slows their edges."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.engine.models.clock_driver import TIME_CONSTANTS
from drc.needs import Need
from drc.netlist.components.paths import Reach
from drc.netlist.components.tracer import Tracer
from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.findings import Finding, finding_at, not_fitted, unchecked
from drc.netlist.solver.elements import GROUND, Resistor
from drc.netlist.solver.operating_point import Equations
from drc.netlist.solver.parameters import Corner, Parameter
from drc.values.formatting import show, to_float
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest, least


class SlowEdge(NamedTuple):
    """The least time that a clock's edges take as drawn, the board's edges that are shorter, and the cause."""

    seconds: Fraction
    keys: tuple[str, ...]
    cause: str


def _declared_clocks(erc: ErcContext) -> list[PadConnection]:
    """Return the running clocks whose drivers were not filled in from the schematic."""
    drivers = {each: erc.context.board.pins[each.pin].driver for each in erc.running_clocks()}
    declared = (each for each, driver in drivers.items() if not driver or all(s.stated for s in driver.fields.values()))
    return [each for each in declared if not erc.tracer.is_steady(each.net)]


def unshared_drivers(erc: ErcContext) -> Iterator[Finding]:
    """Check each pin against the largest set of its driver's pins that the schematic does join."""
    tracer, groups = erc.tracer, dict[str, list[PadConnection]]()
    for connection in (each for each in erc.running_clocks() if not tracer.is_steady(each.net)):
        if (driver := erc.context.board.pins[connection.pin].driver) and driver.path.startswith("drivers."):
            groups.setdefault(driver.path.removeprefix("drivers."), []).append(connection)
    for name, connections in groups.items():
        for connection in connections:
            others = [other for other in connections if other.pin != connection.pin]
            strangers = [other for other in others if other.net not in tracer.coupled(connection.net)]
            if strangers and len(others) + 1 <= 2 * len(strangers):
                yield _not_shared(erc, connection, strangers[0], name)
            elif others:
                joined = listing(tuple(dict.fromkeys(other.pin for other in others if other not in strangers)))
                yield finding_at(connection, "pass", f"shares driver {name} with {joined}, as in the board")


def _not_shared(erc: ErcContext, connection: PadConnection, other: PadConnection, driver: str) -> Finding:
    tracer, shares = erc.tracer, f"shares driver {driver} with {other}"
    reach = tracer.fitted(connection.net)
    if other.net in reach and (jumpers := [step for step in reach.path_to(other.net).branches if step.unsettled]):
        need = Need(f"netlist.parts.{jumpers[0].part.reference}")
        return unchecked(connection, f"{shares} only if {jumpers[0]} joins them", [need], minor=True)
    gaps = not_fitted(tracer.left_off(tracer.coupled(connection.net).inner))
    return finding_at(connection, "fail", f"{shares} in the board, but not in the schematic{gaps}", other.pin)


def slow_drivers(erc: ErcContext) -> Iterator[Finding]:
    """Warn where the schematic's series resistance or load makes an edge slower than the board declares."""
    tracer, connections = erc.tracer, _declared_clocks(erc)
    for connection in connections:
        driver = erc.context.board.pins[connection.pin].driver
        extra = [
            each
            for each in connections
            if driver and each.pin not in driver.pins and each.net in tracer.ties(connection.net)
        ]
        if extra:
            predicate = f"is on one net with {extra[0]}, so its driver has more load than the board gives it"
            yield finding_at(connection, "warn", predicate, extra[0].pin)
        load = erc.get(connection.pin, "driver_load")
        parts, capacitance = shunt_capacitance(erc, connection.net)
        if isinstance(load, Quantity) and capacitance > greatest(load.form).value:
            declared = f"the board gives its driver a load of {show_value(load)} in all"
            yield finding_at(connection, "warn", f"has {listing(parts)} to ground; {declared}")
        yield from _series_resistance(erc, connection)
        slow = _slow_edge(erc, connection)
        if slow and slow.seconds > 2 * (_longest_edge(erc, connection.pin) or 0):
            edge = show(to_float(slow.seconds), "s")
            yield finding_at(connection, "warn", f"has edges of {edge} or more, longer than the board's: {slow.cause}")


def slow_edges(erc: ErcContext) -> dict[str, SlowEdge]:
    """Return the pins whose edges must be longer than the board says, each by its slowest pad."""
    found = [(slow, each.pin) for each in _declared_clocks(erc) if (slow := _slow_edge(erc, each))]
    return {pin: slow for slow, pin in sorted(found)}


def _slow_edge(erc: ErcContext, connection: PadConnection) -> SlowEdge | None:
    """The resistance and the load are both lower bounds, since the driver may be unknown, and may feed other nets."""
    series, through = _resistance_to_drivers(erc, connection)
    drive = erc.solution.drive(erc.solved(connection))
    own = drive.own.low if drive and not erc.solution.binder.rests_on_assumptions(drive.own) else 0
    ohms = max(series + round(Fraction(own), 3), _least(erc, connection.pin, "driver_resistance"))
    capacitors, load = shunt_capacitance(erc, connection.net)
    for pin in {each.pin for each in erc.connections() if each.net == connection.net}:
        load += _least(erc, pin, "capacitance") / _net_count(erc, pin)
    seconds, declared = TIME_CONSTANTS * ohms * load, {key: erc.get(connection.pin, key) for key in ("rise", "fall")}
    longest = {key: greatest(edge.form).value for key, edge in declared.items() if isinstance(edge, Quantity)}
    keys = tuple(key for key, edge in longest.items() if seconds > edge * (1 + erc.limits.value_departure))
    if not keys:
        return None
    charged = show(to_float(load), "F") + (f", with {listing(capacitors)}," if capacitors else "")
    return SlowEdge(seconds, keys, f"{charged} is charged by {_ohms(ohms)}{through}")


def _net_count(erc: ErcContext, pin: str) -> int:
    """A pin whose pads are on several nets shares its load between them."""
    return len({each.net for each in erc.connections_of[pin]})


def _least(erc: ErcContext, pin: str, attribute: str) -> Fraction:
    value = erc.get(pin, attribute)
    return least(value.form).value if isinstance(value, Quantity) else Fraction(0)


def choked_clocks(erc: ErcContext) -> Iterator[Finding]:
    """Fail a clock whose series resistance is both large and over twice what the board allows."""
    for connection in _declared_clocks(erc):
        drawn, through = _resistance_to_drivers(erc, connection)
        most = _allowed_resistance(erc, connection)
        if drawn > erc.limits.series and (most is None or drawn > 2 * most):
            allowed = "that is too much for most gates" if most is None else f"the board allows {_ohms(most)}"
            yield finding_at(
                connection, "warn" if most is None else "fail", f"has {_ohms(drawn)} in series{through}; {allowed}"
            )


def shunt_capacitance(erc: ErcContext, net: str) -> tuple[tuple[str, ...], Fraction]:
    """Return the fitted capacitors of known value from a net to ground, and their nominal total."""
    fitted = (each for each in erc.tracer.supplies.bypasses(net) if each.fitted)
    values = {str(each): erc.tracer.values.readable(each.part.reference) for each in fitted}
    known = {name: value.form.at({}) for name, value in values.items() if value}
    return tuple(known), sum(known.values(), Fraction(0))


def _ohms(resistance: Fraction) -> str:
    return show(to_float(resistance), "ohm")


def _longest_edge(erc: ErcContext, pin: str) -> Fraction | None:
    edges = (erc.get(pin, key) for key in ("rise", "fall"))
    return max((greatest(edge.form).value for edge in edges if isinstance(edge, Quantity)), default=None)


def _allowed_resistance(erc: ErcContext, connection: PadConnection) -> Fraction | None:
    """Return the resistance that the board gives a pin's driver, or else the most that makes its declared edges."""
    if isinstance(resistance := erc.get(connection.pin, "driver_resistance"), Quantity):
        return greatest(resistance.form).value
    load, edge = erc.get(connection.pin, "capacitance"), _longest_edge(erc, connection.pin)
    if edge is None or not (isinstance(load, Quantity) and least(load.form).value > 0):
        return None
    return _net_count(erc, connection.pin) * edge / (TIME_CONSTANTS * least(load.form).value)


def _resistance_to_drivers(erc: ErcContext, connection: PadConnection) -> tuple[Fraction, str]:
    """Return the resistance from a pin to all its drivers in parallel, and the parts on the way to the nearest."""
    net = connection.net
    return erc.solution.remember((net, "series resistance"), lambda: _trace_resistance(erc.tracer, net))


def _trace_resistance(tracer: Tracer, start: str) -> tuple[Fraction, str]:
    reach: Reach = tracer.coupled(start)
    reach = reach if tracer.drivers(reach) else tracer.fitted(start)
    nets = dict.fromkeys((net for _, net in tracer.drivers(reach)), GROUND)
    if not nets or start in nets:
        return Fraction(0), ""
    nearest = reach.path_to(next(iter(nets)))
    if len(reach.branches) == len(nearest.branches):
        return nearest.least_resistance, nearest.through
    resistors = [
        Resistor(
            nets.get(each.near, each.near), nets.get(each.far, each.far), Parameter.exactly(float(each.resistance or 0))
        )
        for each in reach.branches
        if each.far not in reach.ends
    ]
    ohms = Equations(resistors, {}).solve(Corner(), {}).impedance_at(start)
    return round(Fraction(ohms), 2), nearest.through


def _series_resistance(erc: ErcContext, connection: PadConnection) -> Iterator[Finding]:
    limits, most = erc.limits, _allowed_resistance(erc, connection)
    drawn, through = _resistance_to_drivers(erc, connection)
    has = f"has {_ohms(drawn)} in series{through}"
    if most is None:
        is_unrated = not isinstance(erc.get(connection.pin, "capacitance"), Quantity)
        if is_unrated and limits.short < drawn <= limits.series and (edge := _longest_edge(erc, connection.pin)):
            load = show(to_float(edge / (TIME_CONSTANTS * drawn)), "F")
            edges = f"the board's edges of {show(to_float(edge), 's')} hold only for a gate of up to {load}"
            yield finding_at(connection, "warn", f"{has}, so {edges}; the datasheet gives no capacitance")
    elif drawn > most * (1 + limits.value_departure):
        is_stated = isinstance(erc.get(connection.pin, "driver_resistance"), Quantity)
        board = (
            f"the board gives its driver {_ohms(most)} in all"
            if is_stated
            else f"the board's edges allow {_ohms(most)}"
        )
        yield finding_at(connection, "warn", f"{has}; {board}")
    else:
        yield finding_at(connection, "pass", "has no more load or series resistance than the board gives its driver")
