"""What the solved circuit does at one of the sensor's pins: its levels, and the logic signal that switches it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from drc.catalog.model import PinDefinition, PinRole
from drc.needs import Need
from drc.netlist.solver.coupling import CoupledStage
from drc.netlist.solver.elements import GROUND, Bipolar, Diode, Element, Mosfet, Resistor
from drc.netlist.solver.gates import Gate, Switch
from drc.netlist.solver.network import Upstream
from drc.netlist.solver.operating_point import NoSolutionError
from drc.netlist.solver.parameters import Affine, Parameter, hull
from drc.netlist.solver.routes import Hop, Route
from drc.netlist.solver.states import has_few_states
from drc.netlist.solver.system import System
from drc.netlist.solver.unknowns import Effect, Unknown

_DISTINCT_LEVELS = 0.5
_SMALLEST_PULSE = 5.0
_LOWEST_ZENER = 2.0
_SHOOT_THROUGH = 1e-3  # amperes through both MOSFETs of a complementary pair
_CONTENTION = 0.05  # A state in which a switch or a transistor carries more amperes than this is taken not to be used.


class Level(NamedTuple):
    """One level of a pin, the states in which it has it, and its route in the first of those."""

    value: Affine
    route: Route | None
    states: tuple[int, ...]

    @property
    def state(self) -> int:
        return self.states[0]


class LogicSource(NamedTuple):
    """The logic net that takes a clock off its low level. `inferred` lists the gates that may or may not invert."""

    net: str
    inverted: bool
    inferred: tuple[str, ...] = ()


class PinSolution:
    """`levels` is by the board's keys, such as `dc` or `low`. `steps` are all its distinct levels, from the lowest.

    `blockers` leave it unsolved, but for a pulsed pin perhaps only its pulse. `latch` is an element that gives the
    circuit several solutions. `possible_zeners` are the diodes of unknown type that it holds in reverse.
    """

    floats = has_no_solution = False
    latch: Element | None = None
    source: LogicSource | None = None
    top_source: LogicSource | None = None
    """The logic net that selects a third level."""

    def __init__(self, node: str, upstream: Upstream, stage: CoupledStage | None) -> None:
        self.node, self.upstream, self.stage, self.blockers = node, upstream, stage, list(upstream.blockers)
        self.levels: dict[str, Level] = {}
        self.steps: list[Level] = []
        self.possible_zeners: list[Unknown] = []

    @property
    def is_solved(self) -> bool:
        return not (self.blockers or self.has_no_solution or self.latch)


def solve_pin(system: System, pin: PinDefinition, node: str, is_square: bool) -> PinSolution:
    """Find the levels of a pin on a node. A clock that `is_square` spends half its time at each level."""
    steady = system.network.upstream(node)
    upstream = system.pulse_upstream[node] if pin.role is PinRole.CLOCK or pin.pulsed else steady
    stage = system.stages.get(node) if upstream is not steady else None
    found = PinSolution(node, upstream, stage)
    if not has_few_states(system.network, upstream):
        reason = f"{len(upstream.signals)} logic signals, which have more states than drc solves"
        need = Need("netlist.parts", "a simpler model of the driver under netlist.parts")
        found.blockers.append(Unknown("", node, Effect.DRIVES, reason, need))
    if found.blockers and not (pin.pulsed and not steady.blockers and has_few_states(system.network, steady)):
        return found
    solved = [each for each in (node, *(stage.sampled if stage else ())) if each not in system.nodes.fixed]
    try:
        if not all(map(system.is_solved, solved)):
            raise NoSolutionError
        found.latch = next(filter(None, (system.block_of[each].solution.latches.get(each) for each in solved)), None)
        samples = _coupled_levels(system, pin, found, is_square) if stage else _direct_levels(system, pin, found)
    except NoSolutionError:
        found.has_no_solution = True
        return found
    found.steps = _group(samples, pin.name, len(samples))
    zeners = dict(_reversed_diodes(system, found))
    found.possible_zeners = list(zeners)
    if pin.role is PinRole.BIAS and not pin.pulsed and any(zeners.values()):  # A Zener may be what sets the bias.
        found.blockers += zeners
    elif found.steps and not found.latch:
        _name_levels(system, pin, found, samples)
    return found


def _reversed_diodes(system: System, found: PinSolution) -> Iterator[tuple[Unknown, bool]]:
    """Yield each diode that may be breaking down, and whether it is placed as a shunt regulator is."""
    swing = found.steps[-1].value.nominal - found.steps[0].value.nominal if found.steps else 0.0
    for node in found.upstream.nodes:
        for diode, zener in system.possible_zeners.get(node, ()):
            states = system.states.within(system.mask(diode.terminals[0]) | system.mask(diode.terminals[1]))
            ends = ([system.voltage(end, state) or 0.0 for end in diode.terminals] for state in states)
            is_clamp = found.stage and diode in found.stage.elements
            if max(swing if is_clamp else cathode - anode for anode, cathode in ends) > _LOWEST_ZENER:
                yield zener, diode in found.upstream.elements and GROUND in diode.terminals


def _direct_levels(system: System, pin: PinDefinition, found: PinSolution) -> list[Level]:
    """Leave out the states in which the pin floats or its drivers fight, if the others give it all its levels."""
    node, states = found.node, system.states.within(system.mask(found.node))
    samples = [Level(*system.sample(node, state)[:2], (state,)) for state in states]
    driven = [each for each in samples if each.route]
    usable = [each for each in driven if len(states) <= 2 or not _is_contended(system, node, each.state)]
    if len(_group(usable, pin.name, len(usable))) >= (2 if pin.role is PinRole.CLOCK else 1):
        return usable
    found.floats = len(driven) < len(samples)
    return driven


def _is_contended(system: System, node: str, state: int) -> bool:
    """Tell whether the switches behind a node fight in a state, or leave a MOSFET's gate floating."""
    point = system.sample(node, state).point
    for near in system.network.island(node):
        elements = system.block_of[near].elements_at.get(near, ())
        drains = [each for each in elements if isinstance(each, Mosfet) and each.terminals[0] == near]
        if len({each.sign for each in drains if abs(point.current_from(each, near)) > _SHOOT_THROUGH}) == 2:
            return True
        for each in elements:
            if isinstance(each, Mosfet) and not system.block_of[near].routes(each.controls[0], point):
                return True
            may_be_off = each.gate.can_float if isinstance(each, Switch) else isinstance(each, Bipolar | Mosfet | Diode)
            if may_be_off and each in point.regions and abs(point.current_from(each, near)) > _CONTENTION:
                return True
    return False


def _coupled_levels(system: System, pin: PinDefinition, found: PinSolution, is_square: bool) -> list[Level]:
    stage, node = found.stage, found.node
    assert stage
    alike: dict[tuple[object, ...], list[int]] = {}
    for state in system.states.within(system.states.mask(found.upstream.signals)):
        voltages = (round(system.sample(each, state).value.nominal, 2) for each in stage.boundary)
        alike.setdefault((*voltages, state & system.mask(node)), []).append(state)
    states = [group[0] for group in alike.values()]
    is_clamped = any(isinstance(each, Diode) for each in stage.elements)
    if pin.pulsed:  # The pulse is too short to move the capacitor's charge, and it goes up from the state of rest.
        trials = [[rest, *(each for each in states if each != rest)] for rest in states]
        if not stage.driver and node in (near for each in stage.drives for near in system.network.island(each)):
            trials = [min(trials, key=lambda order: system.sample(stage.capacitors[0].far, order[0]).value.nominal)]
        results = [(order, stage.solve(order, system.sample, Parameter.exactly(1.0))) for order in trials]
        states, values = max(results, key=lambda pair: max(each.nominal for each in pair[1]) - pair[1][0].nominal)
    else:
        share = 1 / len(states)
        least, most = (share, share) if is_square or len(states) == 1 else (0.1, 0.9) if is_clamped else (0.02, 0.98)
        values = stage.solve(
            states, system.sample, Parameter(least, share, most, f"{pin.name} duty", "%", assumed=True)
        )
        found.floats = not is_clamped and not any(system.sample(node, state).route for state in states)
        found.floats &= node in stage.drives or any(node in system.network.island(each) for each in stage.drives)
    groups = {group[0]: tuple(group) for group in alike.values()}
    levels = [
        Level(value, _coupled_route(system, stage, state), groups[state])
        for state, value in zip(states, values, strict=True)
    ]
    if pin.pulsed:
        levels[0] = Level(*system.sample(node, states[0])[:2], levels[0].states)
        found.floats = levels[0].route is None
    return levels


def _coupled_route(system: System, stage: CoupledStage, state: int) -> Route | None:
    """Return the way from the driver's supply through the first capacitor to the pin."""
    capacitor = stage.capacitors[0]
    before = _coupled_route(system, stage.driver, state) if stage.driver else system.sample(capacitor.far, state).route
    routes = system.block_of[stage.pin].routes(stage.pin, system.sample(stage.pin, state).point, capacitor.near)
    after = next((route for route in routes if route.supply == capacitor.near), Route(capacitor.near))
    link = Resistor(capacitor.far, capacitor.near, Parameter.exactly(0.0))
    link.part, link.label = capacitor.references[0], " and ".join(capacitor.references)
    if before is None:
        return None
    return Route(
        before.supply, (*before.hops, Hop(link, capacitor.far, capacitor.near), *after.hops), before.ohms + after.ohms
    )


def _group(samples: Sequence[Level], name: str, most: int, smallest_gap: float = _DISTINCT_LEVELS) -> list[Level]:
    """Merge the samples into at most so many levels, which are parted at the widest gaps between them."""
    ordered = sorted(samples, key=lambda each: each.value.nominal)
    gaps = [
        (after.value.nominal - before.value.nominal, index + 1)
        for index, (before, after) in enumerate(pairwise(ordered))
    ]
    cuts = sorted(index for gap, index in sorted(gaps, reverse=True)[: most - 1] if gap > smallest_gap)
    groups = [ordered[start:end] for start, end in pairwise([0, *cuts, len(ordered)]) if ordered]
    return [
        group[0]
        if len(group) == 1
        else Level(
            hull((each.value for each in group), name), group[0].route, tuple(s for each in group for s in each.states)
        )
        for group in groups
    ]


def _name_levels(system: System, pin: PinDefinition, found: PinSolution, samples: list[Level]) -> None:
    if pin.role is PinRole.CLOCK:
        levels = _group(samples, pin.name, len(pin.levels))
        if len(levels) > 1 and pin.self_biased:
            found.levels["amplitude"] = levels[-1]._replace(value=_driver_swing(system, found, levels))
        if not found.floats and not (pin.self_biased and found.stage):
            padded = levels + levels[-1:] * len(pin.levels)
            found.levels |= dict(zip(pin.levels, padded, strict=False)) if len(levels) > 1 else {"dc": levels[0]}
    else:
        levels = _group(
            samples, pin.name, 2 if pin.pulsed else 1, 0.0 if found.stage and len(samples) == 2 else _SMALLEST_PULSE
        )
        found.levels = {} if found.floats else dict(zip(("dc", "pulse"), levels, strict=False))
    if len(levels) > 1:
        found.source = _logic_source(system, found.upstream, levels[:2])
    if len(levels) > 2 and (top := _logic_source(system, found.upstream, levels[1:3])) != found.source:
        found.top_source = top


def _driver_swing(system: System, found: PinSolution, levels: list[Level]) -> Affine:
    """A board gives the amplitude of a self-biased clock ahead of its capacitor, where a load behind that lowers it."""
    at_pin = levels[-1].value.plus(levels[0].value, -1)
    if found.stage is None:
        return at_pin
    capacitor = found.stage.capacitors[0]
    low, high = (system.sample(capacitor.far, level.state).value for level in (levels[0], levels[-1]))
    swing, drives = high.plus(low, -1), found.stage.drives.get(capacitor.near, ())
    unloaded = swing.nominal * sum(drive.share.nominal for drive in drives)
    return Affine(0.0).plus(swing, round(at_pin.nominal / unloaded, 3)) if unloaded > at_pin.nominal else swing


def _logic_source(system: System, upstream: Upstream, levels: list[Level]) -> LogicSource | None:
    """Find the signal that parts two levels."""
    for signal in upstream.signals:
        low, raised = ({bool(state & system.states.bits[signal]) for state in level.states} for level in levels)
        if len(low) == len(raised) == 1 and low != raised:
            gates = (gate for gate in upstream.gates if gate.inferred and _takes(system, gate, signal))
            inferred = sorted(system.nodes.circuit.parts[gate.part].value for gate in gates)
            return LogicSource(signal, True in low, tuple(inferred))
    return None


def _takes(system: System, gate: Gate, signal: str) -> bool:
    """Tell whether a signal reaches a gate's inputs, and not only its supplies."""
    supplied = any(signal in system.network.upstream(node).signals for node in gate.supplies)
    return signal in system.network.gate(gate).signals and not supplied
