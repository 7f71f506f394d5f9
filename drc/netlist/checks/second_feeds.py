"""What else drives a bias pin that reaches its rail: another supply, or an IC's output."""

from collections.abc import Iterator, Sequence

from drc.netlist.findings import Finding, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import Path, walk
from drc.netlist.survey import Site, Survey
from drc.netlist.tracer import OUTPUTS
from drc.netlist.unlisted import conducts, is_named_for, supplier_of, voltage_of
from drc.values.worst_case.symbolic import SymbolicValue


def _seems_supplied(site: Site, lead: str, path: Path, reference: str, minor: bool = False) -> Finding:
    predicate = f"{lead} net {path.end}{path.through}, which {reference} seems to supply"
    return unchecked(site, predicate, [f"a rail with the net {path.end}"], minor)


def is_switched(path: Path) -> bool:
    """An inductor leads to a converter's switch, whose pin is drawn as an output."""
    return any(step.kind is Kind.INDUCTOR for step in path.branches)


def unlisted_feeds(survey: Survey, site: Site, rails: Sequence[str], level: SymbolicValue | None) -> Iterator[Finding]:
    """Supplied nets beside the way to the nets of the pin's `rails`."""
    tracer = survey.tracer
    if site.net in tracer.supplies.sources:
        return
    reach = walk(tracer.circuit, [site.net], lambda each: each.fitted and each.conducts, tracer.supplies.sources)
    own = next((reach.path_to(net) for net in rails if net in reach), None)
    if own is None:
        return
    on_the_way = {step.near for step in own.branches}
    # Past this resistance a second supply moves the level too little to matter.
    most = max(own.least_resistance / tracer.limits.slight_departure, tracer.limits.tie)
    for net in reach.inner:
        if net not in on_the_way and (node := supplier_of(tracer, net)):
            path = reach.path_to(net)
            if path.least_resistance <= most and not (level is not None and is_named_for(tracer, net, level)):
                yield _seems_supplied(site, "also reaches", path, node.reference)


def diode_feeds(survey: Survey, site: Site, level: SymbolicValue) -> Iterator[Finding]:
    """Diodes on the pin's own net. Those on a net that is one with a rail are judged with the rail."""
    tracer = survey.tracer
    if site.net in tracer.supplies.sources:
        return
    for diode in tracer.circuit.diodes(site.net):
        path = Path(site.net, (diode,))
        if links := tracer.supplies.links(path):
            if site.net not in tracer.supplies and conducts(tracer, diode, level):
                yield found(site, "fail", f"also reaches {links[0]}, and {diode} is forward-biased")
        elif node := supplier_of(tracer, diode.far):
            if voltage_of(tracer, diode.far) is None:
                if diode.anode == diode.far and level.at({}) > 0:
                    yield _seems_supplied(site, "may also be fed from", path, node.reference, minor=True)
            elif site.net not in tracer.supplies and conducts(tracer, diode, level):
                yield _seems_supplied(site, "is also fed from", path, node.reference)


def overdriven(survey: Survey, site: Site, rails: Sequence[str], wanted: str) -> Iterator[Finding]:
    """An IC's output that is no farther from the pin than its rail is, where the rail has a source of its own."""
    tracer, circuit = survey.tracer, survey.tracer.circuit
    if site.net in tracer.supplies.sources or tracer.supplies.is_ground(site.net):
        return
    reach, tied = tracer.ties(site.net), site.net in tracer.supplies
    on_the_way = {step.near for net in rails if net in reach for step in reach.path_to(net).branches}
    for node, net in tracer.actives(reach):
        if not (tracer.may_supply(node) and circuit.pin_type(node) in OUTPUTS):
            continue
        path = reach.path_to(net)
        output = f"is on an output, {node.reference}.{node.pad}{path.through}"
        sources = [each for rail in rails for each in tracer.active(rail) if tracer.may_supply(each)]
        if not tied:
            if sources:
                yield found(site, "fail", f"{output}, which overrides its feed from {wanted}")
        # Other regulators beside the way are unlisted feeds, and one on it may be the source of the rail itself.
        elif not is_switched(path) and (
            net == site.net or (net not in on_the_way and circuit.pin_type(node) == "output")
        ):
            if driver := next((each for each in sources if circuit.pin_type(each) in OUTPUTS), None):
                yield found(site, "fail", f"{output}, and is tied to {wanted}, which {driver.reference} supplies")
            elif inlet := next(filter(tracer.is_connector, sources), None):
                yield found(site, "warn", f"{output}, and is tied to {wanted}, which {inlet.reference} may supply")
