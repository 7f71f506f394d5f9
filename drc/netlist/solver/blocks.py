"""Solve one block of the circuit, in the states of its logic signals that are asked for."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from drc.netlist.solver.amplifier import Amplifier
from drc.netlist.solver.corners import CornerSearch, Probe
from drc.netlist.solver.elements import GROUND, Bipolar, Element, Mosfet, Resistor
from drc.netlist.solver.latches import LatchSearch
from drc.netlist.solver.operating_point import Equations, NoSolutionError, OperatingPoint
from drc.netlist.solver.parameters import Affine, Corner, Parameter
from drc.netlist.solver.routes import Route, main_route, routes_to
from drc.netlist.solver.states import States

_MOST_CACHED = 64
_NEAR_SUPPLY_VOLTS, _NEAR_SUPPLY_SHARE = 1.2, 0.1


class Sample(NamedTuple):
    """One node in one state. It has no `route` if it floats."""

    value: Affine
    route: Route | None
    point: OperatingPoint


class Watch(NamedTuple):
    """A node whose value is wanted. `mask` has the bits of the signals that it rests on.

    Nodes near one that `is_supply` are measured from it, and so are the taps of one that `is_rail` of the board.
    Corners are searched only for one that `is_known`. `meter` is an element on it whose current is wanted too.
    """

    mask: int
    is_supply: bool
    is_rail: bool
    is_known: bool
    meter: Amplifier | None


class BlockSolution(NamedTuple):
    """What one block does. `points` are the nominal solutions by state, and `corners` all that were found.

    `latches` gives, for each node that has several solutions, an element that causes them. `drawn` has currents
    that span all those which the block may draw from each of its cuts.
    """

    points: dict[int, OperatingPoint]
    corners: list[OperatingPoint]
    samples: dict[tuple[str, int], Sample]
    currents: dict[tuple[Element, int], Affine]
    latches: dict[str, Element]
    drawn: dict[str, list[float]]
    is_solved: bool = True


class Block:
    """Elements that share `free` nodes. Its other nodes are fixed, or are `cuts` whose voltages other blocks set."""

    solution: BlockSolution

    def __init__(
        self,
        elements: Sequence[Element],
        fixed: Mapping[str, Affine],
        cuts: frozenset[str],
        states: States,
        watched: Mapping[str, Watch],
    ) -> None:
        self.elements, self.states = elements, states
        self.elements_at: dict[str, list[Element]] = {}
        for element in elements:
            for node in dict.fromkeys(element.terminals):
                self.elements_at.setdefault(node, []).append(element)
        nodes = dict.fromkeys([node for each in elements for node in (*each.terminals, *each.controls)])
        self.nodes, self.cuts = nodes.keys(), cuts.intersection(nodes)
        self.given = {node: fixed[node] for node in (GROUND, *nodes) if node in fixed}
        self.free = self.nodes - self.cuts - self.given.keys()
        self.watched = {node: watched[node] for node in nodes if node in watched and node in self.free}
        self._parameters = [each for element in elements for each in element.parameters]
        self._solutions: dict[tuple[object, ...], BlockSolution] = {}

    def solve(self, voltages: Mapping[str, Affine]) -> BlockSolution:
        """Solve for some voltages at the cuts and the present values of the parameters, unless that has been done."""
        self.given.update({node: voltages[node] for node in sorted(self.cuts)})
        given = [each for value in self.given.values() for each in value.terms]
        key = (*given, *[(each.low, each.nominal, each.high) for each in (*given, *self._parameters)])
        if key not in self._solutions:
            if len(self._solutions) > _MOST_CACHED:
                del self._solutions[list(self._solutions)[1]]
            try:
                self._solutions[key] = self._solve()
            except NoSolutionError:
                self._solutions[key] = BlockSolution({}, [], {}, {}, {}, {}, is_solved=False)
        self.solution = self._solutions[key]
        return self.solution

    def routes(
        self, node: str, point: OperatingPoint, target: str = "", ignored: Collection[Element] = ()
    ) -> list[Route]:
        """Return the routes to a node from each supply that feeds it, and from a `target` node."""

        def is_end(other: str) -> bool:
            return (
                other == target
                or other in self.given
                or any(m.is_driving(point.regions[m]) for m in self._makers(other))
            )

        return routes_to(node, point, self.elements_at, is_end, ignored)

    def _makers(self, node: str) -> list[Amplifier]:
        elements = self.elements_at.get(node, ())
        return [each for each in elements if isinstance(each, Amplifier) and each.stiff and each.output == node]

    def _solve(self) -> BlockSolution:
        equations, watched = Equations(self.elements, self.given), self.watched
        search = CornerSearch(equations, {node: on for node, on in self.elements_at.items() if node in self.cuts})
        may_latch = any(isinstance(each, Bipolar | Mosfet) or each.own_unknown for each in self.elements)
        latch_search = LatchSearch(equations, self.elements_at) if may_latch else None
        solution = BlockSolution({}, search.points, {}, {}, {}, search.drawn)
        order = sorted(
            watched, key=lambda node: (not self._makers(node), not watched[node].is_rail, not watched[node].is_supply)
        )
        masks = {0, *(each.mask for each in watched.values())}
        for state in sorted({state for mask in masks for state in self.states.within(mask)}):
            near = solution.points.get(state & (state - 1)) or solution.points.get(0)
            point = solution.points[state] = equations.solve(Corner(), self.states.signals(state), near)
            solution.latches.update(latch_search.latches(point) if latch_search else ())
            nodes = [node for node in order if state & watched[node].mask == state]
            routes = {node: main_route(self.routes(node, point), point.voltages[node]) for node in nodes}
            probes = {node: self._probe(node, routes[node], state, solution) for node in nodes}
            meters = {each: Probe(each.own_unknown, unit="A") for node in nodes if (each := watched[node].meter)}
            names = {probe: node for node, probe in probes.items() if watched[node].is_known}
            values = search.enclose(point, names | {probe: each.label for each, probe in meters.items()})
            solution.currents.update({(each, state): values[probe] for each, probe in meters.items()})
            for node, probe in probes.items():
                base = (
                    self.given.get(probe.base) or solution.samples[probe.base, state & watched[probe.base].mask].value
                )
                value = (values.get(probe) or Affine(probe.read(point))).plus(base, probe.share)
                if watched[node].is_supply:
                    value = _as_supply(node, _lumped(node, value) if len(watched) == 1 else value)
                solution.samples[node, state] = Sample(value, routes[node], point)
        return solution

    def _probe(self, node: str, route: Route | None, state: int, solution: BlockSolution) -> Probe:
        """Choose the supply that a node is measured from, so that the two stay exactly correlated."""
        voltages, own = solution.points[state].voltages, self.watched[node]
        is_tap, may_be_in_loop = True, False
        for element, base, *_ in reversed(route.hops if route and not self._makers(node) else ()):
            may_be_in_loop |= own.is_supply and isinstance(element, Bipolar | Mosfet)
            watch, is_tap = self.watched.get(base), is_tap and type(element) is Resistor
            is_rail = watch and watch.is_rail and not own.is_rail
            if may_be_in_loop and not is_rail:
                continue
            if (
                base in self.given
                or is_rail
                or (watch and watch.is_supply and (self._makers(base) or not own.is_supply))
            ):
                at_rest = solution.points[state & watch.mask if watch else state].voltages[base]
                if abs(at_rest - voltages[base]) > 1e-3:
                    break
                if abs(voltages[node] - at_rest) < max(_NEAR_SUPPLY_VOLTS, _NEAR_SUPPLY_SHARE * abs(at_rest)):
                    return Probe(node, base)
                is_tap = is_tap and bool(is_rail) and 0 < voltages[node] * at_rest < at_rest * at_rest
                return Probe(node, base, share=round(voltages[node] / at_rest, 6)) if is_tap else Probe(node)
        return Probe(node)


def _as_supply(node: str, value: Affine) -> Affine:
    return Affine.of(Parameter(value.low, value.nominal, value.high, node, "V", supply=node, definition=value))


def _lumped(node: str, value: Affine) -> Affine:
    """Join the tolerances of the parts that set only this supply into one, which is exact and much quicker to check."""
    own = Affine(value.constant, {each: factor for each, factor in value.terms.items() if not each.is_shared})
    if len(own.terms) < 2:
        return value
    parts = dict.fromkeys(each.part for each in own.terms if each.part)
    location = next(filter(None, (each.location for each in own.terms)), None)
    low, high = (round(each - own.nominal, 6) for each in (own.low, own.high))
    joint = Parameter(low, 0.0, high, f"error of {node} from {', '.join(parts)}", "V", location)
    joint.is_remainder = True
    shared = {each: factor for each, factor in value.terms.items() if each.is_shared}
    return Affine(round(own.nominal, 6), {joint: 1.0} | shared)
