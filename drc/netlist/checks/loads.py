"""The current and the capacitance that the parts on a video output give it."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.netlist.circuit import Branch
from drc.netlist.feeds import Feed, parts_in, solve
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind, regulates_current
from drc.netlist.paths import Path, Reach, walk
from drc.netlist.survey import Site, Survey
from drc.netlist.unlisted import conducts, voltage_of
from drc.result import Check
from drc.values.formatting import show, to_float
from drc.values.parser import names_in
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue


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


def _clamps(survey: Survey, site: Site, lowest: Fraction, highest: Fraction) -> Iterator[Finding]:
    """Diodes that conduct wherever the output rests between these levels."""
    tracer, reach = survey.tracer, survey.tracer.strong(site.net)
    for net in (each for each in reach.inner if each not in tracer.supplies):
        for diode in tracer.circuit.diodes(net):
            if conducts(
                tracer, diode, SymbolicValue(lowest if diode.anode == net else highest)
            ) and not regulates_current(diode.part):
                path = reach.path_to(net).then(Path(net, (diode,)))
                yield found(site, "fail", f"is shorted to net {diode.far}{path.through}, which is forward-biased")


def _pull_ups(survey: Survey, site: Site, highest: Fraction) -> Iterator[Finding]:
    """An output cannot sink, so the current from a higher supply comes off that of its load."""
    tracer, planned = survey.tracer, survey.get(site.pin, "current")
    reach, level = tracer.loading(site.net), highest * (1 - tracer.limits.output_level)
    for end in reach.ends:
        path, voltage = reach.path_to(end), voltage_of(tracer, end)
        buffered = any(not tracer.listens(node) for step in path.branches[1:] for node in tracer.active(step.near))
        if voltage is None or not path.resistance or buffered:
            continue
        current, pulled = (voltage.at({}) - level) / path.resistance, f"is pulled up to net {end}{path.through}"
        if current > 0 and path.resistance <= tracer.limits.short:
            yield found(site, "fail", f"is shorted to net {end}{path.through}")
        elif isinstance(planned, Quantity) and current > greatest(planned.form).value * tracer.limits.collapse:
            drawn = show(to_float(current), "A")
            yield found(
                site, "warn", f"{pulled}, which puts in {drawn} or more; the board has {show_value(planned)} out"
            )


def _emitter_loads(survey: Survey, site: Site, lowest: Fraction) -> Iterator[Finding]:
    """A follower's base takes a share of its emitter's current, and all of it once the transistor fails."""
    tracer, circuit = survey.tracer, survey.tracer.circuit
    emitters = [branch.far for branch in _across_follower(survey, site)]
    for node, _ in tracer.actives(tracer.direct(site.net)):
        names = circuit.pin_names(node.reference)
        if circuit.kind(node.reference) is Kind.TRANSISTOR and names[node.pad] == "B":
            emitters += (net.name for pin, net in circuit.connections(node.reference) if names[pin.pad] == "E")
    for emitter in dict.fromkeys(emitters):
        for link in tracer.held(emitter) or tracer.reached(tracer.strong(emitter)):
            low = link.supply.voltage and link.supply.voltage.form.at({}) < lowest
            if low and link.path.least_resistance <= tracer.limits.short and site.net not in _nets_of(link.path):
                yield found(
                    site, "warn", f"drives a follower whose emitter, net {emitter}, is all but shorted to {link}"
                )


def _nets_of(path: Path) -> list[str]:
    return [step.far for step in path.branches]


def overloads(survey: Survey, site: Site) -> Iterator[Finding]:
    tracer, supplies = survey.tracer, _amplifier_supplies(survey, site.pin)
    parts, capacitance = tracer.shunt_capacitance(site.net)
    if parts and (check := _beyond_rating(survey, site, "load", Quantity.exactly(capacitance, "F"))):
        yield found(site, "fail", f"has {listing(parts)} to ground, so {check.message}")._replace(basis=check)
    if not supplies:
        return
    level = min(supplies) * tracer.limits.output_level
    yield from _clamps(survey, site, level, max(supplies))
    yield from _pull_ups(survey, site, max(supplies))
    yield from _emitter_loads(survey, site, level)
    if load := _resistive_load(survey, site):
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
