"""The nets of the rails themselves. A finding goes to each pin that takes a level from the rail."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from drc.netlist.checks.levels import divider, drops_to_ground
from drc.netlist.checks.second_feeds import is_switched
from drc.netlist.feeds import apart
from drc.netlist.findings import Finding, absent, found
from drc.netlist.kinds import Kind
from drc.netlist.paths import Path, walk
from drc.netlist.supplies import Link, Supply
from drc.netlist.survey import Site, Survey
from drc.netlist.unlisted import conducts, is_named_for, named_voltage, regulator_on, supplier_of
from drc.result import Status
from drc.values.formatting import show, to_float
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest
from drc.values.worst_case.symbolic import SymbolicValue


class _Fault(NamedTuple):
    """A finding on a rail, before it is given to a pin."""

    status: Status
    predicate: str
    needs: tuple[str, ...] = ()
    minor: bool = False


def _users(survey: Survey) -> Iterator[tuple[Site, str, Supply]]:
    for pin, planned in survey.context.board.pins.items():
        rails = dict.fromkeys(rail for setting in planned.fields.values() for rail in setting.rails)
        for site in survey.sites_of(pin)[:1]:
            for rail in filter(survey.entry.rail_nets.__contains__, rails):
                supply = survey.tracer.supplies.sources[survey.entry.rail_nets[rail]]
                if supply.rails:
                    yield site, rail, supply


def shorted_rails(survey: Survey) -> Iterator[Finding]:
    faults: dict[str, list[_Fault]] = {}
    for site, rail, supply in _users(survey):
        if supply.net not in faults:
            faults[supply.net] = list(_faults(survey, supply))
        for status, predicate, needs, minor in faults[supply.net]:
            finding = found(site, status, f"needs rail {rail} (net {supply.net}), which {predicate}")
            yield finding._replace(needs=needs, minor=minor)
        yield found(site, "pass", "needs no rail that is shorted to another")


def _faults(survey: Survey, supply: Supply) -> Iterator[_Fault]:
    if short := _short(survey, supply):
        yield _Fault("fail", short)
        return
    if other := _jumpered(survey, supply):
        needs = tuple(f"netlist.parts.{step.part.reference}" for step in other.path.branches if step.unsettled)
        yield _Fault("unchecked", f"reaches {other}, and the netlist does not say how that is set", needs)
    if supply.voltage:
        yield from _drained(survey, supply, supply.voltage.form)
        yield from _other_supplies(survey, supply, supply.voltage.form)


def _drained(survey: Survey, supply: Supply, level: SymbolicValue) -> Iterator[_Fault]:
    """A small resistor to ground, against what the supply can give."""
    tracer, reach = survey.tracer, survey.tracer.strong(supply.net)
    ratings = [survey.context.board.rails[rail].max_current for rail in supply.rails]
    most = max((greatest(each.form).value for each in ratings if isinstance(each, Quantity)), default=None)
    for end in reach.ends:
        other = Link(tracer.supplies.sources[end], reach.path_to(end))
        if not other.supply.rails and (ohms := other.path.least_resistance):
            current = abs(level.at({})) / ohms
            gives = f"gives {show(to_float(current), 'A')} to {other}"
            if most is not None and current > most:
                yield _Fault("fail", f"{gives}; its max_current is {show(to_float(most), 'A')}")
            elif most is None and current > tracer.limits.heavy_load:
                yield _Fault("warn", gives)


def _other_supplies(survey: Survey, supply: Supply, level: SymbolicValue) -> Iterator[_Fault]:
    """Those behind a diode that conducts, and those that the board does not list."""
    tracer, reach = survey.tracer, survey.tracer.ties(supply.net)
    for net in reach.inner:
        path = reach.path_to(net)
        for diode in (each for each in tracer.circuit.diodes(net) if conducts(tracer, each, level)):
            across = path.then(Path(net, (diode,)))
            if links := tracer.supplies.links(across):
                yield _Fault("fail", f"is shorted to {links[0]}, as {diode} is forward-biased")
            else:
                yield _unlisted(across, "which is forward-biased if that net has the voltage in its name")
        if net == supply.net or not (node := supplier_of(tracer, net)):
            continue
        named = is_named_for(tracer, net, level)
        own = regulator_on(tracer, supply.net) if regulator_on(tracer, net) and not is_switched(path) else None
        if named is False and named_voltage(net) != named_voltage(supply.net):
            yield _unlisted(path, f"and {node.reference} seems to supply that at another voltage")
        elif named is None and own and own.reference != node.reference:
            yield _unlisted(path, f"so both {own.reference} and {node.reference} supply it")._replace(minor=True)


def _unlisted(path: Path, remark: str) -> _Fault:
    return _Fault("unchecked", f"reaches net {path.end}{path.through}, {remark}", (f"a rail with the net {path.end}",))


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
            dropper = other.path.least_resistance > limits.tie and other.supply.rails
            if not (dropper and _is_shunt_regulated(survey, supply, other.supply)):
                return f"is shorted to {other}"
    return ""


def _is_shunt_regulated(survey: Survey, *pair: Supply) -> bool:
    """Whether the smaller of two rails has no source but the resistor between them, and a Zener or the like."""
    tracer, circuit = survey.tracer, survey.tracer.circuit
    levels = {supply.net: supply.voltage.form.at({}) for supply in pair if supply.voltage}
    net, source = sorted(levels, key=lambda each: abs(levels[each]))
    if levels[net] * levels[source] <= 0:
        return False
    pins = [node for inner in tracer.ties(net).inner for node in circuit.nets[inner].nodes if tracer.may_supply(node)]
    shunts = {node.reference for node in pins if {"A", "K"} <= set(circuit.pin_names(node.reference).values())}
    zeners = [
        diode
        for diode in circuit.diodes(net)
        if tracer.supplies.is_ground(diode.far) and diode.anode in (None, diode.far if levels[net] > 0 else diode.near)
    ]
    return bool(shunts or zeners) and all(node.reference in shunts for node in pins)


def _jumpered(survey: Survey, supply: Supply) -> Link | None:
    """A rail of another voltage that closing a jumper would short this one to."""
    tracer, sources = survey.tracer, survey.tracer.supplies.sources
    branches = (each for net in tracer.ties(supply.net).inner for each in tracer.circuit.conductors(net))
    if not any(each.kind is Kind.SWITCH for each in branches):
        return None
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
    feeds = feeds or _pumps(survey, reach.inner[1:])
    gaps = [] if feeds else tracer.gaps(reach.inner)
    if feeds or (not gaps and not all(map(tracer.listens, nodes))):
        return found(site, "pass", f"{needed}, which reaches {feeds[0] if feeds else nodes[0].reference}")
    certain = gaps and all(map(tracer.listens, nodes))
    return found(site, "fail" if certain else "warn", f"{needed}, which nothing is seen to supply{absent(gaps)}")


def _pumps(survey: Survey, nets: Iterable[str]) -> list[str]:
    """What drives a capacitor into a net between two diodes, as in a charge pump."""
    tracer = survey.tracer
    between = (net for net in nets if len(tracer.circuit.diodes(net)) > 1 and not tracer.active(net))
    return [node.reference for net in between for node, _ in tracer.drivers(tracer.coupled(net))]
