"""The currents that the solved circuit takes from its supplies, and the supplies that it shorts."""

from typing import NamedTuple

from drc.netlist.solver.amplifier import SINKING, SOURCING, Amplifier
from drc.netlist.solver.blocks import Block
from drc.netlist.solver.elements import Element
from drc.netlist.solver.operating_point import OperatingPoint
from drc.netlist.solver.system import System


class SupplyLoad(NamedTuple):
    """The current that leaves a supply in every state, and the elements that take most of it.

    `limited` is its regulator or amplifier, if that is at its current limit.
    """

    current: float
    takers: tuple[Element, ...]
    limited: Amplifier | None


def load_on(system: System, node: str) -> SupplyLoad:
    """Elements that rest on something unknown are left out, since their state is only a guess."""
    takers: dict[Element, float] = {}
    limited = None
    for block in system.blocks_at.get(node, ()):
        points = list(block.solution().points.values())
        if points:
            currents = [_currents(system, block, node, point) for point in points]
            takers |= min(currents, key=lambda each: abs(sum(each.values())))
            for maker in (each for each in system.contents.makers(node) if each in points[0].regions):
                regions = {point.regions[maker] for point in points}
                if regions <= {SOURCING, SINKING} and all(map(maker.is_driving, regions)):
                    limited = None if system.network.upstream(node).blockers else maker
    total = sum(takers.values())
    heavy = [each for each, current in takers.items() if current * total > 0.1 * total * total]
    return SupplyLoad(total, tuple(heavy), limited)


def _currents(system: System, block: Block, node: str, point: OperatingPoint) -> dict[Element, float]:
    def is_known(end: str) -> bool:
        upstream = system.network.upstream(end)
        return not upstream.blockers and upstream.signals.keys() <= system.states.bits.keys()

    found = {}
    for element in block.elements_at[node]:
        is_maker = isinstance(element, Amplifier) and element.output == node and node not in system.nodes.fixed
        ends = (*element.terminals, *element.controls)
        if not is_maker and all(map(is_known, ends)):
            found[element] = point.current_from(element, node)
    return found
