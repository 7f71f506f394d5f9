"""The way by which a supply reaches a node in one solution."""

import heapq
from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import count
from typing import NamedTuple

from drc.netlist.solver.elements import GROUND, Element
from drc.netlist.solver.operating_point import OperatingPoint

_NEAR_GROUND = 0.3


class Hop(NamedTuple):
    """One element on a route, from the node nearer the supply to the node nearer the pin."""

    element: Element
    source: str
    node: str
    ohms: float = 0.0


class Route(NamedTuple):
    """The hops from a `supply` node to the node in question, and their total resistance."""

    supply: str
    hops: tuple[Hop, ...] = ()
    ohms: float = 0.0


def routes_to(
    start: str,
    point: OperatingPoint,
    elements_at: Mapping[str, Iterable[Element]],
    is_end: Callable[[str], bool],
    ignored: Collection[Element],
) -> list[Route]:
    """Return the route of least resistance from each end that feeds a node, the nearest first."""
    order = count()
    queue: list[tuple[float, int, str, tuple[Hop, ...]]] = [(0.0, next(order), start, ())]
    seen, found = set(), []
    while queue:
        ohms, _, node, hops = heapq.heappop(queue)
        if node in seen:
            continue
        seen.add(node)
        if is_end(node):
            found.append(Route(node, hops, ohms))
            continue
        for element in (each for each in elements_at.get(node, ()) if each not in ignored):
            for far, step in element.feeds(node, point.voltages, point.regions[element]):
                heapq.heappush(queue, (ohms + step, next(order), far, (Hop(element, far, node, step), *hops)))
    return found


def main_route(routes: list[Route], voltage: float) -> Route | None:
    """Choose the nearest supply. For a divider that is its rail, even where ground is nearer."""
    rails = [route for route in routes if route.supply != GROUND and abs(voltage) > _NEAR_GROUND]
    return next(iter(rails or routes), None)
