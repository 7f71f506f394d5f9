"""What the capacitors on a pulsed bias do to its pulse."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.netlist.circuit import Branch
from drc.netlist.findings import Finding, found
from drc.netlist.kinds import Kind
from drc.netlist.survey import Site, Survey
from drc.values.types import Quantity


def _farads(survey: Survey, capacitors: list[Branch]) -> Fraction | None:
    values = [survey.tracer.values.readable(each.part.reference) for each in capacitors]
    return sum((value.form.at({}) for value in values if value), Fraction(0)) if all(values) else None


def shunted_pulses(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites("bias"):
        if survey.switches(site.pin) and not survey.tracer.supplies.is_ground(site.net):
            yield from _shunted(survey, site)


def _shunted(survey: Survey, site: Site) -> Iterator[Finding]:
    """A capacitor to a supply divides the pulse with the coupling capacitor."""
    tracer, limits = survey.tracer, survey.tracer.limits
    reach = tracer.strong(site.net)
    nets = [net for net in reach.arrivals if reach.path_to(net).least_resistance <= limits.hard_short]
    capacitors = [
        branch
        for net in nets
        if not tracer.supplies.is_ground(net)
        for branch in tracer.circuit.branches(net)
        if branch.kind is Kind.CAPACITOR and branch.fitted and branch.far not in nets
    ]
    shunts = [each for each in capacitors if each.far in tracer.supplies and _farads(survey, [each])]
    if not (shunt := _farads(survey, shunts)):
        return
    has = f"has {listing(tuple(map(str, shunts)))} to {tracer.held(shunts[0].far)[0].supply}"
    couplers = [
        each for each in capacitors if each.far not in tracer.supplies and tracer.drivers(tracer.direct(each.far))
    ]
    if coupling := _farads(survey, couplers):
        own = survey.get(site.pin, "capacitance")
        lost = shunt / (shunt + coupling + (own.form.at({}) if isinstance(own, Quantity) else 0))
        if lost > limits.marked_departure:
            takes = f"takes {round(100 * lost)} % of the pulse from {listing(tuple(map(str, couplers)))}"
            yield found(site, "fail" if lost > limits.collapse else "warn", f"{has}, which {takes}")
    elif shunt >= limits.decoupling:
        yield found(site, "warn", f"{has}, which decouples it; the board pulses it")
