"""What the parts around a pin do to its level: resistance in a supply, and diodes that conduct."""

from collections.abc import Iterator
from fractions import Fraction

from drc.netlist.checks.levels import newly_broken
from drc.netlist.circuit import Branch
from drc.netlist.feeds import solve
from drc.netlist.findings import Finding, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.survey import Site, Survey
from drc.netlist.unlisted import voltage_of
from drc.values.formatting import show, to_float
from drc.values.types import Missing, Quantity, ends
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue


def _current(survey: Survey, pin: str) -> Fraction:
    """The most that a pin draws, as far as the datasheet and the board say."""
    parts = (survey.get(pin, key) for key in ("dc_current", "supplies"))
    return sum((greatest(part.form).value for part in parts if isinstance(part, Quantity)), Fraction(0))


def feed_drops(survey: Survey) -> Iterator[Finding]:
    tracer, sites = survey.tracer, list(survey.sites("bias"))
    for site in sites:
        planned, setting = survey.get(site.pin, "dc"), survey.level(site.pin)
        if not (setting and isinstance(planned, Quantity) and _current(survey, site.pin)):
            continue
        nets = [survey.entry.rail_nets.get(rail) for rail in setting.rails]
        links = tracer.held(site.net) or tracer.reached(tracer.conducting(site.net))
        own = next((link for link in links if link.supply.net in nets), None)
        if own is None:
            continue
        resistance: Fraction | None = own.path.resistance
        if site.net not in tracer.supplies:
            steps = own.path.branches
            if unknown := [f"netlist.parts.{step.part.reference}" for step in steps if step.resistance is None]:
                yield unchecked(site, f"is fed{own.path.through}, of unknown resistance", unknown, minor=True)
                continue
            feed = solve(tracer, tracer.conducting(site.net), f"which feeds {site.pin}")
            resistance = resistance if isinstance(feed, Missing) else feed.resistance
        if not resistance:
            yield found(site, "pass", "has no resistance in its feed")
            continue
        shared = {step.part.reference for step in own.path.branches}
        current = sum(
            (_current(survey, pin) for pin in {other.pin for other in sites if _fed_by(survey, other, shared)}),
            Fraction(0),
        )
        yield _drop(survey, site, planned, resistance * current, f"{show(to_float(current), 'A')}{own.path.through}")


def _fed_by(survey: Survey, site: Site, parts: set[str]) -> bool:
    """Whether all of these parts carry a pin's current."""
    tracer = survey.tracer
    links = tracer.held(site.net) or tracer.reached(tracer.conducting(site.net))
    resistors = {each for each in parts if tracer.circuit.kind(each) is Kind.RESISTOR}
    return any(resistors <= {step.part.reference for step in link.path.branches} for link in links)


def _drop(survey: Survey, site: Site, planned: Quantity, drop: Fraction, cause: str) -> Finding:
    nominal = planned.form.at({})
    loses = f"loses up to {show(to_float(drop), 'V')} to {cause}"
    if drop > survey.tracer.limits.collapse * abs(nominal):
        return found(site, "fail", f"{loses}, which is no feed for {show(to_float(nominal), 'V')}")
    if check := newly_broken(survey, site, SymbolicValue(drop if nominal < 0 else -drop)):
        return found(site, "warn", f"{loses}, so {check.message}")._replace(basis=check)
    return found(site, "pass", loses)


def diodes(survey: Survey) -> Iterator[Finding]:
    """Only where the symbol names the anode and the board gives the levels at both ends."""
    tracer = survey.tracer
    levels = {site.net: site.pin for site in survey.sites("bias")}
    for site in survey.sites("bias", "clock"):
        lowest, highest = ends(survey.get(site.pin, "level"))
        if isinstance(pulse := survey.get(site.pin, "pulse"), Quantity):
            highest = pulse
        if not (isinstance(lowest, Quantity) and isinstance(highest, Quantity)):
            continue
        for diode in (each for net in _at_level(survey, site) for each in tracer.circuit.diodes(net)):
            if diode.anode and (far := _far_level(survey, diode, levels)) is not None:
                across = highest.form - far if diode.anode == diode.near else far - lowest.form
                forward = least(across).value
                if forward > tracer.limits.diode_drop:
                    predicate = f"forward-biases {diode}, to net {diode.far}, by {show(to_float(forward), 'V')}"
                    yield found(site, "warn", predicate)
                else:
                    yield found(site, "pass", "forward-biases none of its diodes")


def _at_level(survey: Survey, site: Site) -> list[str]:
    """The nets that have a pin's levels. A clock's clamp is usually ahead of its damping resistor."""
    tracer = survey.tracer
    if tracer.supplies.is_ground(site.net):
        return []
    if survey.role(site.pin) != "clock" or site.net in tracer.supplies:
        return [site.net]
    reach = tracer.direct(site.net)
    return [net for net in reach.inner if reach.path_to(net).least_resistance <= tracer.limits.short]


def _far_level(survey: Survey, diode: Branch, pins: dict[str, str]) -> SymbolicValue | None:
    if diode.far in survey.tracer.supplies or diode.far not in pins:
        return voltage_of(survey.tracer, diode.far)
    level = survey.get(pins[diode.far], "dc")
    return level.form if isinstance(level, Quantity) else None
