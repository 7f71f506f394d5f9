"""The nets of the rails themselves. A finding goes to each pin that takes a level from the rail."""

from collections.abc import Iterator

from drc.netlist.checks.levels import divider, drops_to_ground
from drc.netlist.feeds import apart
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import walk
from drc.netlist.supplies import Link, Supply
from drc.netlist.survey import Site, Survey
from drc.values.model import Quantity


def _users(survey: Survey) -> Iterator[tuple[Site, str, Supply]]:
    for pin, planned in survey.context.board.pins.items():
        rails = dict.fromkeys(rail for setting in planned.fields.values() for rail in setting.rails)
        for site in survey.sites_of(pin)[:1]:
            for rail in filter(survey.entry.rail_nets.__contains__, rails):
                supply = survey.tracer.supplies.sources[survey.entry.rail_nets[rail]]
                if supply.rails:
                    yield site, rail, supply


def shorted_rails(survey: Survey) -> Iterator[Finding]:
    faults: dict[str, str] = {}
    jumpered: dict[str, Link | None] = {}
    for site, rail, supply in _users(survey):
        if supply.net not in faults:
            faults[supply.net] = _short(survey, supply)
            jumpered[supply.net] = _jumpered(survey, supply)
        if fault := faults[supply.net]:
            yield found(site, "fail", f"needs rail {rail} (net {supply.net}), which {fault}")
        elif other := jumpered[supply.net]:
            needs = (f"netlist.parts.{step.part.reference}" for step in other.path.branches if step.unsettled)
            predicate = f"needs rail {rail} (net {supply.net}), which reaches {other}"
            yield unchecked(site, f"{predicate}, and the netlist does not say how that is set", needs)
        else:
            yield found(site, "pass", "needs no rail that is shorted to another")


def _short(survey: Survey, supply: Supply) -> str:
    tracer, rails = survey.tracer, survey.context.board.rails
    limits = tracer.limits
    for rail in supply.rails:
        value = rails[rail].voltage.value
        if isinstance(value, Quantity) and apart((value, supply.voltage), limits.slight_departure):
            return f"has one net for {supply.rails[0]} and {rail}, though their voltages differ"
    reach = tracer.strong(supply.net)
    for end in reach.ends:
        other = Link(tracer.supplies.sources[end], reach.path_to(end))
        pairs = ((supply.rails, other.supply.rails), (other.supply.rails, supply.rails))
        derived = any(set(rails[rail].voltage.rails) & set(sources) for made, sources in pairs for rail in made)
        # A low resistance may be a load on a rail, or the upper leg of a divider.
        most = limits.tie if derived or not other.supply.rails else limits.short
        share = limits.slight_departure if other.path.least_resistance <= limits.tie else limits.marked_departure
        if other.path.least_resistance <= most and apart((supply.voltage, other.supply.voltage), share):
            return f"is shorted to {other}"
    return ""


def _jumpered(survey: Survey, supply: Supply) -> Link | None:
    """A rail of another voltage that closing a jumper would short this one to."""
    tracer, sources = survey.tracer, survey.tracer.supplies.sources
    reach = walk(
        tracer.circuit, [supply.net], lambda each: tracer.supplies.is_tie(each) or tracer.is_jumper(each), sources, True
    )
    for other in (sources[end] for end in reach.ends):
        if other.rails and apart((supply.voltage, other.voltage), tracer.limits.slight_departure):
            return Link(other, reach.path_to(other.net))
    return None


def rail_sources(survey: Survey) -> Iterator[Finding]:
    for site, rail, supply in _users(survey):
        yield divider(survey, site, supply.net, rail) or _source(survey, site, rail, supply.net)


def _source(survey: Survey, site: Site, rail: str, net: str) -> Finding:
    """Only a link left off makes it a fault that no source is seen."""
    tracer, sources = survey.tracer, survey.tracer.supplies.sources
    needed = f"needs rail {rail} (net {net})"

    if node := next(filter(tracer.may_supply, tracer.circuit.nets[net].nodes), None):
        return found(site, "pass", f"{needed}, which reaches {node.reference}")
    if (level := sources[net].voltage) is not None:
        for branch in (each for inner in tracer.ties(net).inner for each in tracer.circuit.branches(inner)):
            if branch.fitted and drops_to_ground(survey, branch, level):
                return found(site, "pass", f"{needed}, which the drop of {branch} sets")
    reach = walk(tracer.circuit, [net], lambda each: each.fitted and each.kind is not Kind.CAPACITOR, sources)
    nodes = [node for node, _ in tracer.actives(reach)]
    feeds = [node.reference for node in nodes if tracer.may_supply(node)] + [
        end for end in reach.ends if sources[end].rails
    ]
    gaps = [] if feeds else tracer.gaps(reach.inner)
    if feeds or (not gaps and not all(map(tracer.listens, nodes))):
        return found(site, "pass", f"{needed}, which reaches {feeds[0] if feeds else nodes[0].reference}")
    certain = gaps and all(map(tracer.listens, nodes))
    return found(site, "fail" if certain else "warn", f"{needed}, which nothing is seen to supply{absent(gaps)}")
