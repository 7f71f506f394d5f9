"""Check the supplies that the pins rest on: that each is there, and has its declared voltage."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from drc.catalog.model import PinRole
from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.needs import Need
from drc.netlist.erc.context import ErcContext
from drc.netlist.erc.findings import Finding, finding_at, not_fitted
from drc.netlist.erc.levels import disagreement
from drc.netlist.erc.reach import reach_of
from drc.netlist.solver.elements import GROUND, Resistor
from drc.netlist.solver.parameters import Corner
from drc.netlist.solver.sources import RailOrigin
from drc.netlist.solver.unknowns import Effect
from drc.netlist.solver.wording import cause_of, volts
from drc.result import Status
from drc.values.types import Quantity


class SupplyFinding(NamedTuple):
    """What is found on one supply. `clause` follows the words "which"."""

    status: Status
    clause: str
    needs: tuple[Need, ...] = ()
    is_error: bool = False
    cause: str = ""


def rail_label(erc: ErcContext, rail: str) -> str:
    return f"rail {rail} (net {erc.config.rail_nets[rail]})"


def for_each_pin(
    erc: ErcContext,
    judge: Callable[[str], SupplyFinding | None],
    supplies_on: Mapping[str, list[tuple[str, str]]],
) -> Iterator[Finding]:
    """Judge each supply once, and report that on every pin that rests on it. `supplies_on` names those of each node."""
    verdicts: dict[str, SupplyFinding | None] = {}
    for connection in erc.connections(PinRole.BIAS, PinRole.CLOCK):
        supplies = [each for node in erc.solved(connection).upstream.nodes for each in supplies_on.get(node, ())]
        verdicts |= {supply: judge(supply) for supply, _ in supplies if supply not in verdicts}
        is_first = True
        for supply, name in supplies:
            if (verdict := verdicts[supply]) and (is_first or verdict.status != "pass"):
                is_first = False
                finding = finding_at(connection, verdict.status, f"needs {name}, which {verdict.clause}")
                yield finding._replace(
                    cause=verdict.cause or name, needs=verdict.needs, minor=bool(verdict.needs) and not verdict.is_error
                )


def _divider_on(erc: ErcContext, node: str) -> SupplyFinding | None:
    """A connector on a divider's tap may only watch it. Warn if the divider would give another voltage."""
    system = erc.system
    elements = (each for block in system.blocks_at.get(node, ()) for each in block.elements_at[node])
    to_rails = [each for each in elements if type(each) is Resistor and each.far_end(node) != GROUND]
    if not any(system.network.is_stiff(each.far_end(node)) for each in to_rails):
        return None
    legs = [each for each in system.contents.elements(node) if type(each) is Resistor]
    legs = [each for each in legs if system.network.is_stiff(each.far_end(node))]
    conductances = [(1 / each.ohms(Corner()), system.voltage(each.far_end(node)) or 0.0) for each in legs]
    tap = sum(siemens * far for siemens, far in conductances) / sum(siemens for siemens, _ in conductances)
    declared = system.voltage(node) or 0.0
    is_divider = any(each.far_end(node) == GROUND for each in legs)
    if is_divider and abs(tap - declared) > erc.limits.marked_departure * abs(declared):
        parts = listing(tuple(each.label for each in legs))
        return SupplyFinding("warn", f"{parts} put at {volts(tap)}, unless something else supplies it")
    return None


def rail_sources(erc: ErcContext) -> Iterator[Finding]:
    rails_on: dict[str, list[tuple[str, str]]] = {}
    for rail, node in erc.system.sources.rail_nodes.items():
        if node != GROUND:
            rails_on.setdefault(node, []).append((rail, rail_label(erc, rail)))
    return for_each_pin(erc, lambda rail: _source(erc, rail), rails_on)


def _out_of_reach(erc: ErcContext, rail: str, node: str) -> str:
    """A rail that is taken on trust must still be one that its only unknown part can make."""
    network = erc.network
    unknowns = [each for each in erc.system.contents.unknowns(node) if each.effect is not Effect.LOADS]
    neighbours = (end for each in network.setting(node) for end in each.rests_on(node) if end != node)
    is_also_fed = any(
        network.upstream(each).blockers
        or network.upstream(each).nodes.keys() & (erc.system.nodes.fixed.keys() - {node, GROUND})
        for each in neighbours
    )
    reach = reach_of(erc, node, unknowns, is_also_fed)
    return reach.shortfall(erc.context.board.rails[rail].voltage.value) if reach else ""


def _source(erc: ErcContext, rail: str) -> SupplyFinding | None:
    system, net = erc.system, erc.config.rail_nets[rail]
    origin, level = system.sources.origins[rail], erc.solution.rail(rail)
    node = system.sources.rail_nodes[rail]
    nets = system.nodes.nets_of(node)
    if origin is RailOrigin.UNSUPPLIED or (level and level.route is None):
        gaps = erc.tracer.feeds_left_off(nets)
        may_be_fed = erc.tracer.may_be_fed_elsewhere(nets) or system.contents.unknowns(node)
        is_sure = gaps or origin is RailOrigin.MADE or not may_be_fed
        return SupplyFinding("fail" if is_sure else "warn", f"nothing is seen to supply{not_fitted(gaps)}")
    if origin is not RailOrigin.MADE and (shortfall := _out_of_reach(erc, rail, node)):
        return SupplyFinding("fail", shortfall)
    if origin is RailOrigin.ENTERS:
        suppliers = tuple(dict.fromkeys(each.part for each in system.contents.unknowns(node) if each.supplies))
        return _divider_on(erc, node) or SupplyFinding("pass", f"is taken to come from {listing(suppliers, 2)}")
    if origin is RailOrigin.TRUSTED or level is None:
        return None
    declared, cause = erc.context.board.rails[rail].voltage, cause_of(system, net, level)
    is_at, value = f"is at {volts(level.value)}", declared.value if declared.stated else None
    if isinstance(value, Quantity) and (status := disagreement(erc, level.value, value)) != "pass":
        gaps = erc.tracer.feeds_left_off(nets)
        return SupplyFinding(status, f"{is_at}, where the board says {show_value(value)}: {cause}{not_fitted(gaps)}")
    return SupplyFinding("pass", f"{is_at}: {cause}")
