"""Whatever an IC is, its output stays between its own supplies, and so does a trimmer's however it is set."""

from collections.abc import Sequence
from typing import NamedTuple

from drc.catalog.pin_lists import listing
from drc.netlist.erc.context import ErcContext
from drc.netlist.solver.elements import GROUND, Resistor
from drc.netlist.solver.unknowns import Unknown
from drc.netlist.solver.wording import net_at
from drc.values.formatting import show
from drc.values.types import Quantity, Value

_BEYOND_SUPPLY = 0.5  # An IC's output is taken never to get further than this past its supplies.


class OutputRange(NamedTuple):
    """The voltages that one unknown part can give. `reason` is a clause that names its supplies."""

    low: float
    high: float
    reason: str

    def shortfall(self, level: Value) -> str:
        """Return a predicate that says that a level is out of reach, or an empty text."""
        if not isinstance(level, Quantity) or self.low <= (volts := float(level.form.at({}))) <= self.high:
            return ""
        return f"cannot reach {show(volts, 'V')}: {self.reason}"


def reach_of(erc: ErcContext, node: str, unknowns: Sequence[Unknown], is_also_fed: bool) -> OutputRange | None:
    """Return the reach of the only unknown part behind a node. A node that `is_also_fed` has a known source too."""
    system, network = erc.system, erc.network
    if len({each.part for each in unknowns}) != 1:
        return None
    part, nets = unknowns[0].part, () if is_also_fed else unknowns[0].powered_from
    supplies = {system.nodes.node_of(net): net for net in nets}
    island = network.island(node) or [node]
    divider = [each for near in island for each in network.setting(near) if each.part]
    if all(type(each) is Resistor for each in divider) and any(each.part == part for each in divider):
        supplies = {end: net_at(each, end) for each in divider for end in each.terminals if end not in island}
    levels = [system.voltage(each) for each in supplies if _is_settled(erc, each)]
    known = [each for each in levels if each is not None]
    if len(known) < max(len(supplies), 2):
        return None
    reason = f"{part} has only {listing(tuple(supplies.values()))} for supplies"
    return OutputRange(min(known) - _BEYOND_SUPPLY, max(known) + _BEYOND_SUPPLY, reason)


def _is_settled(erc: ErcContext, node: str) -> bool:
    """Tell whether a node has one known voltage. One with no supply counts as 0 V, unless it may have one unseen."""
    behind = erc.network.upstream(node)
    nets = (net for each in behind.nodes for net in erc.system.nodes.nets_of(each))
    may_be_fed = any(not each.part for each in behind.caveats) or erc.tracer.may_be_fed_elsewhere(nets)
    is_seen = behind.has_source or node == GROUND or not may_be_fed
    return is_seen and not behind.blockers and not behind.signals
