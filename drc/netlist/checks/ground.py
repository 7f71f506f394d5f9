"""Pins that belong on ground."""

from collections.abc import Iterator

from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.paths import walk
from drc.netlist.survey import Site, Survey
from drc.result import Status


def ground_pins(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites("ground"):
        yield grounding(survey, site)


def grounding(survey: Survey, site: Site) -> Finding:
    tracer, supplies = survey.tracer, survey.tracer.supplies
    links = tracer.held(site.net)
    if rail := next((link for link in links if link.supply.rails), None):
        return found(site, "fail", f"is on {rail}, not on ground")
    if supplies.main is None:
        if reason := tracer.biased.get(site.net):
            return found(site, "fail", f"is on the net that biases {reason}, not on ground", reason)
        return unchecked(site, "cannot be checked: no net is known to be ground", ["netlist.ground"])
    if site.net in supplies.grounded:
        link = next(link for link in links if link.supply.net in supplies.grounded)
        if other := supplies.rival or supplies.neighbour:
            return _apart(survey, site, link.supply.net, other, f"is on {link}, which")
        return found(site, "pass", f"is on {link}")
    return _apart(survey, site, site.net, supplies.main, "")


def _apart(survey: Survey, site: Site, net: str, ground: str, lead: str) -> Finding:
    """What lies between two nets that should be one ground."""
    tracer, supplies = survey.tracer, survey.tracer.supplies
    reach = walk(
        tracer.circuit,
        [net],
        lambda branch: branch.conducts or branch.unsettled,
        {ground, *(supply.net for supply in supplies.sources.values() if supply.rails)},
    )
    lead = f"{lead} " if lead else ""
    target = f"ground (net {ground})"
    if ground in reach:
        path = reach.path_to(ground)
        if gaps := [branch.part.reference for branch in path.branches if not branch.fitted]:
            return found(site, "fail", f"{lead}is not joined to {target}{absent(gaps)}")
        if path.resistance is None and path.least_resistance <= tracer.limits.tie:
            needs = (f"netlist.parts.{step.part.reference}" for step in path.branches if step.resistance is None)
            return unchecked(site, f"{lead}reaches {target}{path.through}, of unknown resistance", needs)
    if supplies.is_ground(net) and (shared := supplies.connectors_on([net]) & supplies.connectors_on([ground])):
        return found(site, "warn", f"{lead}is joined to {target} only if that is done beyond {min(shared)}")
    status: Status = "warn" if lead and not supplies.rival else "fail"
    if ground in reach:
        return found(site, status, f"{lead}reaches {target} only{reach.path_to(ground).through}")
    return found(site, status, f"{lead}is not joined to {target}")
