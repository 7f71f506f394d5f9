"""Solve the circuit in independent blocks, each in the states of its logic signals that are asked for."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from drc.netlist.solver.amplifier import Amplifier
from drc.netlist.solver.corners import CornerSearch, Probe
from drc.netlist.solver.elements import GROUND, Bipolar, Element, Mosfet
from drc.netlist.solver.latches import LatchSearch
from drc.netlist.solver.operating_point import Equations, NoSolutionError, OperatingPoint
from drc.netlist.solver.parameters import Affine, Corner, Parameter
from drc.netlist.solver.routes import Route, main_route, routes_to

_MOST_CACHED = 64
_NEAR_SUPPLY_VOLTS, _NEAR_SUPPLY_SHARE = 1.2, 0.1


class States:
    """Numbers the states of the logic signals. Each signal has one bit of the number, and signals that no node rests
    on together share a bit, so that a few states show every node in each combination of its own signals."""

    def __init__(self, groups: Sequence[Collection[str]]) -> None:
        self.bits: dict[str, int] = {}
        rivals: dict[str, set[str]] = {}
        for group in groups:
            for signal in group:
                rivals.setdefault(signal, set()).update(group)
        for signal in sorted(rivals, key=lambda signal: -len(rivals[signal])):
            taken = self.mask(rivals[signal])
            self.bits[signal] = ~taken & (taken + 1)

    def mask(self, signals: Collection[str]) -> int:
        return sum({self.bits.get(signal, 0) for signal in signals})

    def signals(self, state: int) -> dict[str, bool]:
        return {signal: bool(bit & state) for signal, bit in self.bits.items()}

    @staticmethod
    def within(mask: int) -> list[int]:
        return [state for state in range(mask + 1) if state & mask == state]


class Sample(NamedTuple):
    """One node in one state. It has no `route` if it floats."""

    value: Affine
    route: Route | None
    point: OperatingPoint


class BlockSolution(NamedTuple):
    """What one block does. `latches` gives, for each node that has several solutions, an element that causes them."""

    points: dict[int, OperatingPoint]
    samples: dict[tuple[str, int], Sample]
    currents: dict[tuple[Element, int], Affine]
    latches: dict[str, Element]
    is_solved: bool = True


class Block:
    """Elements that share nodes which are not fixed. `observed` gives each node the mask of the signals it rests on."""

    def __init__(self, elements: list[Element], fixed: Mapping[str, Affine], states: States) -> None:
        self.equations, self.states = Equations(elements, fixed), states
        self.elements_at: dict[str, list[Element]] = {}
        for element in elements:
            for node in dict.fromkeys(element.terminals):
                self.elements_at.setdefault(node, []).append(element)
        self.observed: dict[str, int] = {}
        self.supplies: set[str] = set()
        """The observed nodes that are rails or regulated, and from which the nodes near them are measured."""
        self.unknown: set[str] = set()
        """The observed nodes that rest on something unknown, and whose corners are therefore not searched."""
        self.metered: dict[Amplifier, int] = {}
        given = [each for value in self.equations.fixed.values() for each in value.terms]
        self._parameters = list(dict.fromkeys([*given, *(each for one in elements for each in one.parameters)]))
        self._solutions: dict[tuple[tuple[float, float, float], ...], BlockSolution] = {}
        self.present: BlockSolution | None = None
        """The last solution. Whoever changes a parameter clears it."""

    def solution(self) -> BlockSolution:
        """Solve for the present values of the parameters, unless that has been done."""
        if self.present:
            return self.present
        key = tuple([(each.low, each.nominal, each.high) for each in self._parameters])
        if key not in self._solutions:
            if len(self._solutions) > _MOST_CACHED:
                del self._solutions[list(self._solutions)[1]]
            try:
                self._solutions[key] = self._solve()
            except NoSolutionError:
                self._solutions[key] = BlockSolution({}, {}, {}, {}, is_solved=False)
        self.present = self._solutions[key]
        return self.present

    def routes(
        self, node: str, point: OperatingPoint, target: str = "", ignored: Collection[Element] = ()
    ) -> list[Route]:
        """Return the routes to a node from each supply that feeds it, and from a `target` node."""

        def is_end(other: str) -> bool:
            makers = (each for each in self.elements_at.get(other, ()) if isinstance(each, Amplifier) and each.stiff)
            is_made = any(each.output == other and each.is_driving(point.regions[each]) for each in makers)
            return other == target or other in self.equations.fixed or is_made

        return routes_to(node, point, self.elements_at, is_end, ignored)

    def _solve(self) -> BlockSolution:
        solution, search = BlockSolution({}, {}, {}, {}), CornerSearch(self.equations)
        latch_search = LatchSearch(self.equations, self.elements_at)
        masks = {0, *self.observed.values(), *self.metered.values()}
        for state in sorted({state for mask in masks for state in self.states.within(mask)}):
            point = self.equations.solve(Corner(), self.states.signals(state), solution.points.get(0))
            solution.points[state] = point
            solution.latches.update(latch_search.latches(point))
            nodes = [node for node, mask in self.observed.items() if state & mask == state]
            routes = {node: main_route(self.routes(node, point), point.voltages[node]) for node in nodes}
            probes = {node: Probe(node, self._base(node, routes[node], state, solution)) for node in nodes}
            meters = {
                each: Probe(each.own_unknown, unit="A") for each, mask in self.metered.items() if state & mask == state
            }
            names = {probe: node for node, probe in probes.items() if node not in self.unknown} | {
                probe: each.label for each, probe in meters.items()
            }
            values = {probe: Affine(probe.read(point)) for probe in probes.values()}
            values |= search.enclose(point, names) if names else {}
            solution.currents.update({(each, state): values[probe] for each, probe in meters.items()})
            for node in sorted(nodes, key=lambda node: (not self._is_made(node), node not in self.supplies)):
                value = values[probes[node]].plus(self._voltage(probes[node].base, state, solution))
                if node in self.supplies:
                    value = Affine.of(
                        Parameter(value.low, value.nominal, value.high, node, "V", None, False, node, value)
                    )
                solution.samples[node, state] = Sample(value, routes[node], point)
        return solution

    def _voltage(self, node: str, state: int, solution: BlockSolution) -> Affine:
        fixed = self.equations.fixed
        return fixed[node] if node in fixed else solution.samples[node, state & self.observed[node]].value

    def _base(self, node: str, route: Route | None, state: int, solution: BlockSolution) -> str:
        """Choose the supply that a node is measured from, so that the two stay exactly correlated."""
        voltages = solution.points[state].voltages
        for element, base, *_ in reversed(route.hops if route and not self._is_made(node) else ()):
            if node in self.supplies and isinstance(element, Bipolar | Mosfet):  # It may be inside a feedback loop.
                break
            if (
                base in self.equations.fixed
                or (base in self.supplies and node not in self.supplies)
                or self._is_made(base)
            ):
                at_rest = solution.points[state & self.observed.get(base, state)].voltages[base]
                near = max(_NEAR_SUPPLY_VOLTS, _NEAR_SUPPLY_SHARE * abs(at_rest))
                is_steady = abs(at_rest - voltages[base]) < 1e-3
                return base if is_steady and abs(voltages[node] - at_rest) < near else GROUND
        return GROUND

    def _is_made(self, node: str) -> bool:
        return node in self.supplies and any(
            isinstance(each, Amplifier) and each.stiff and each.output == node
            for each in self.elements_at.get(node, ())
        )


def split_into_blocks(elements: Sequence[Element], fixed: Mapping[str, Affine]) -> Iterator[list[Element]]:
    """Group the elements that are joined through nodes which are not fixed."""
    touching: dict[str, list[Element]] = {}
    for element in elements:
        for node in (*element.terminals, *element.controls):
            if node not in fixed:
                touching.setdefault(node, []).append(element)
    seen: set[Element] = set()
    for first in elements:
        if first not in seen:
            seen.add(first)
            group = [first]
            for element in group:
                for other in (
                    each for node in (*element.terminals, *element.controls) for each in touching.pop(node, ())
                ):
                    if other not in seen:
                        seen.add(other)
                        group.append(other)
            yield group
