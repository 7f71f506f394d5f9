"""The current and the capacitance that the parts on a video output give it."""

from collections.abc import Iterator
from fractions import Fraction

from drc.engine.wording import listing, show_value
from drc.netlist.circuit import Branch
from drc.netlist.feeds import Feed, parts_in, solve
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import Reach, walk
from drc.netlist.survey import Site, Survey
from drc.result import Check
from drc.values.display import show, to_float
from drc.values.extremes import greatest, least
from drc.values.model import Quantity
from drc.values.syntax import names_in


def _amplifier_supplies(survey: Survey, output: str) -> list[Fraction]:
    """The nominal levels of the supplies that pass an output's current on, where they are switched on."""
    spec, activity = survey.plan.spec, survey.context.traits.activity
    loads = {pin: activity[pin, "supplies"] for pin in spec.groups["biases"] if (pin, "supplies") in activity}
    own = [pin for pin, load in loads.items() if any(spec.pin_named(name.name) == output for name in names_in(load))]
    levels = (level.form.at({}) for pin in own or loads if isinstance(level := survey.get(pin, "dc"), Quantity))
    return [level for level in levels if level > 0]


def _resistive_load(survey: Survey, site: Site) -> tuple[Feed, Reach] | None:
    """The resistors of known value that lead to known supplies, past no pin that may carry their current."""
    tracer = survey.tracer
    own = tracer.ties(site.net)

    def crosses(branch: Branch) -> bool:
        if not branch.fitted or branch.resistance is None:
            return False
        return branch.far in tracer.supplies or branch.far in own or all(map(tracer.listens, tracer.active(branch.far)))

    reach = walk(tracer.circuit, [site.net], crosses, tracer.supplies, dc=True)
    feed = solve(tracer, reach, f"which loads {site.pin}") if reach.ends else None
    return (feed, reach) if isinstance(feed, Feed) else None


def _beyond_rating(survey: Survey, site: Site, key: str, value: Quantity) -> Check | None:
    """A rating of this pin alone, and not one of all the outputs together."""
    checks = survey.tried(site.pin, key, value, site.pad)
    return next(
        (each for each in checks if each.absolute and each.status == "fail" and each.about == (site.pin,)), None
    )


def overloads(survey: Survey, site: Site) -> Iterator[Finding]:
    tracer = survey.tracer
    parts, capacitance = tracer.shunt_capacitance(site.net)
    if parts and (check := _beyond_rating(survey, site, "load", Quantity.exactly(capacitance, "F"))):
        yield found(site, "fail", f"has {listing(parts)} to ground, so {check.message}")._replace(basis=check)
    if (load := _resistive_load(survey, site)) and (supplies := _amplifier_supplies(survey, site.pin)):
        level = min(supplies) * tracer.limits.output_level
        feed, reach = load
        current = (level - feed.voltage.at({})) / feed.resistance
        loaded = f"is loaded by {listing(parts_in(reach))}; if it rests at only {show(to_float(level), 'V')}"
        planned = survey.get(site.pin, "current")
        if current > 0 and (check := _beyond_rating(survey, site, "current", Quantity.exactly(current, "A"))):
            yield found(site, "fail", f"{loaded}, {check.message}")._replace(basis=check)
        elif isinstance(planned, Quantity) and current * tracer.limits.collapse > greatest(planned.form).value:
            drawn = show(to_float(current), "A")
            yield found(site, "warn", f"{loaded}, that draws {drawn}, and the board has {show_value(planned)}")


def too_light(survey: Survey, site: Site) -> Finding | None:
    """A pull-down is no load, if it draws little even with the output at its supply."""
    tracer, planned = survey.tracer, survey.get(site.pin, "current")
    reach = tracer.conducting(site.net)
    unknown = any(branch.resistance is None for branch in reach.branches)
    if not isinstance(planned, Quantity) or unknown or tracer.drivers(reach):
        return None
    if (load := _resistive_load(survey, site)) and (supplies := _amplifier_supplies(survey, site.pin)):
        most = (max(supplies) - load[0].voltage.at({})) / load[0].resistance
        if most < least(planned.form).value * tracer.limits.slight_load:
            drawn = f"{listing(parts_in(reach))}, for at most {show(to_float(most), 'A')}"
            gaps = tracer.gaps(reach.inner)
            predicate = f"is loaded only by {drawn}; the board has {show_value(planned)}{absent(gaps)}"
            return found(site, "fail" if gaps else "warn", predicate)
    return None


def _across_follower(survey: Survey, site: Site) -> list[Branch]:
    """The resistors from the nearest transistor's pin to one other pin of it."""
    tracer, circuit = survey.tracer, survey.tracer.circuit
    pins = tracer.actives(tracer.direct(site.net))
    pins = [(node, net) for node, net in pins if circuit.kind(node.reference) is Kind.TRANSISTOR]
    if not pins:
        return []
    base = pins[0][1]
    followers = {node.reference for node, net in pins if net == base}
    across = [
        branch
        for branch in circuit.branches(base)
        if branch.kind is Kind.RESISTOR and branch.fitted and branch.far not in tracer.supplies
        if any(node.reference in followers for node in tracer.active(branch.far))
    ]
    return across if len({branch.far for branch in across}) == 1 else []


def bias_resistors(survey: Survey) -> Iterator[Finding]:
    """The resistance across a follower's base and emitter, which sets the output's current."""
    tracer = survey.tracer
    for site in survey.sites("output"):
        across = [] if site.net in tracer.supplies else _across_follower(survey, site)
        if not (across and survey.tried(site.pin, "bias_resistor", Quantity.exactly(1, "ohm"), site.pad)):
            continue
        has = f"has bias resistor {' in parallel with '.join(map(str, across))}"
        references = [branch.part.reference for branch in across]
        values = {each: tracer.values.needed(each, f"the bias resistor of {site.pin}") for each in references}
        if needs := [f"netlist.parts.{each}" for each, value in values.items() if value is None]:
            yield unchecked(site, f"{has}, of unknown value", needs, minor=True)
            continue
        total = _in_parallel(survey, [value for value in values.values() if value])
        for check in survey.tried(site.pin, "bias_resistor", total, site.pad):
            yield found(site, check.status, has + f": {check.message}" * (check.status != "pass"))._replace(basis=check)


def _in_parallel(survey: Survey, resistances: list[Quantity]) -> Quantity:
    smallest = min(resistances, key=lambda each: least(each.form).value)
    if len(resistances) == 1 or least(smallest.form).value == 0:
        return smallest
    arithmetic, one = survey.context.arithmetic, Quantity.exactly(1)
    total = arithmetic.apply("/", one, arithmetic.fold("+", [arithmetic.apply("/", one, each) for each in resistances]))
    assert isinstance(total, Quantity)
    return total
