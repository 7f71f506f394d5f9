"""What the parts between a driver and its gate do to a clock's levels."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.netlist.checks.levels import volts
from drc.netlist.circuit import Branch
from drc.netlist.feeds import WIRE
from drc.netlist.findings import Finding, absent, found
from drc.netlist.kinds import Kind
from drc.netlist.network import conductances
from drc.netlist.paths import Path, walk
from drc.netlist.survey import Site, Survey
from drc.values.types import Quantity, ends
from drc.values.worst_case.solver import greatest, least

# From 10 to 90 %, as in the driver model.
TIME_CONSTANTS = Fraction(22, 10)
_DRIVER = ""
"""Stands for the ideal source behind every driver. No net has this name."""


def longest_edge(survey: Survey, site: Site) -> Fraction | None:
    edges = (survey.get(site.pin, key) for key in ("rise", "fall"))
    return max((greatest(edge.form).value for edge in edges if isinstance(edge, Quantity)), default=None)


def allowed_resistance(survey: Survey, site: Site) -> Fraction | None:
    """The series resistance that the board gives a pin's driver, or else the most that makes its stated edges."""
    if isinstance(resistance := survey.get(site.pin, "driver_resistance"), Quantity):
        return greatest(resistance.form).value
    load, edge = survey.get(site.pin, "capacitance"), longest_edge(survey, site)
    if edge is None or not (isinstance(load, Quantity) and least(load.form).value > 0):
        return None
    feeds = len({each.net for each in survey.sites_of(site.pin)})
    return feeds * edge / (TIME_CONSTANTS * least(load.form).value)


def shunted(survey: Survey, site: Site) -> Finding | None:
    """A resistor to ground or to a supply divides the swing with the series resistance."""
    tracer, limits = survey.tracer, survey.tracer.limits
    reach = tracer.loading(site.net)
    drivers = tracer.drivers(reach)
    # The resistor beside a transistor may be the other half of the driver.
    if not (drivers and reach.ends and all(tracer.may_supply(node) for node, _ in drivers)):
        return None
    known = [branch for branch in reach.branches if branch.resistance is not None]
    resistors = [(each.near, each.far, each.resistance or WIRE) for each in known]
    resistors += [(net, _DRIVER, limits.tie) for net in {net for _, net in drivers}]
    weights = conductances(site.net, [_DRIVER, *reach.ends], resistors)
    if _DRIVER not in weights:
        return None
    left = weights.pop(_DRIVER)
    lost = 1 - left / (left + sum(weights.values()))
    if lost <= limits.marked_departure or _is_planned(survey, site, known):
        return None
    end = max(weights, key=weights.__getitem__)
    path = reach.path_to(end)
    to = _supply_at(survey, path)
    hard = path.least_resistance <= (limits.short if lost > limits.collapse else limits.hard_short)
    return found(site, "fail" if hard else "warn", f"is pulled to {to}, which takes {round(100 * lost)} % of its swing")


def _is_planned(survey: Survey, site: Site, branches: list[Branch]) -> bool:
    """Whether the board works a level of the pin out from its rails, or with `part()` from these parts."""
    board = survey.context.board
    parts = {survey.entry.circuit.netlist.at(branch.part) for branch in branches}
    for key in ("low", "high", "amplitude"):
        setting = board.pins[site.pin].fields.get(key)
        if setting and isinstance(setting.value, Quantity):
            rails = [board.rails[rail].voltage.value for rail in setting.rails]
            levels = [rail.form.at({}) for rail in rails if isinstance(rail, Quantity)]
            if levels and setting.value.form.at({}) not in levels:
                return True
            if any(source.location in parts for source in setting.value.form.sources):
                return True
    return False


def pulled_off_bias(survey: Survey, site: Site) -> Finding | None:
    """The sensor sets the offset of a self-biased clock through a diode, which any DC path works against."""
    tracer = survey.tracer
    if not survey.plan.spec.pins[site.pin].self_biased:
        return None
    reach = tracer.loading(site.net)
    if not reach.ends or tracer.drivers(reach):
        return None
    return found(
        site, "warn", f"is pulled to {_supply_at(survey, reach.path_to(reach.ends[0]))}; the sensor sets its offset"
    )


def _supply_at(survey: Survey, path: Path) -> str:
    return next(map(str, survey.tracer.supplies.links(path)), f"a supply (net {path.end}){path.through}")


def rectified(survey: Survey, site: Site) -> Iterator[Finding]:
    """A diode in series makes one edge. The other needs a second diode, or a resistor that is small enough."""
    tracer = survey.tracer
    if tracer.drivers(tracer.coupled(site.net)):
        return
    reach = tracer.fitted(site.net)
    near = walk(tracer.circuit, [site.net], lambda each: each.fitted and each.kind is not Kind.DIODE, reach.ends)
    if tracer.drivers(near):
        return
    diodes = [each for net in near.inner for each in tracer.circuit.diodes(net) if each.far in reach.inner]
    facings = {each.anode and each.anode == each.near for each in diodes}
    if len(diodes) > 1 and (len(facings) > 1 or None in facings):
        return
    lone = (
        f"is driven only through {listing(tuple(dict.fromkeys(map(str, diodes))))}, which makes only one of its edges"
    )
    pulls = tracer.loading(site.net)
    if not pulls.ends:
        yield found(site, "fail", lone + absent(tracer.gaps(near.inner)))
        return
    pull, most = pulls.path_to(pulls.ends[0]), allowed_resistance(survey, site)
    if pull.least_resistance > (tracer.limits.series if most is None else most / tracer.limits.collapse):
        yield found(site, "warn", f"{lone}; the other is left to {_supply_at(survey, pull)}")


def unclamped(survey: Survey, site: Site) -> Iterator[Finding]:
    """Behind a capacitor, a clock needs a diode at one of its levels. A resistor sets only its mean."""
    tracer = survey.tracer
    reach = tracer.uncoupled(site.net)
    if survey.plan.spec.pins[site.pin].self_biased or tracer.drivers(reach):
        return
    low, high = ends(survey.get(site.pin, "level"))
    if not (isinstance(low, Quantity) and isinstance(high, Quantity)):
        return
    lowest, highest, drop = low.form.at({}), high.form.at({}), tracer.limits.diode_drop
    if any(each.unsettled or (each.kind is Kind.DIODE and each.far in reach.inner) for each in reach.branches):
        return
    means, wrong = [], []
    for branch in (each for each in reach.branches if each.far in reach.ends):
        voltage = next((link.supply.voltage for link in tracer.held(branch.far)), None)
        if voltage is None:
            return
        level = voltage.form.at({})
        if branch.kind is not Kind.DIODE:
            means.append(level)
            continue
        # How far the clock would forward-bias the diode, for each way that it may face.
        facing = {branch.near: highest - level, branch.far: level - lowest}
        forward = [across for anode, across in facing.items() if branch.anode in (None, anode)]
        if any(abs(across) <= drop for across in forward):
            return
        if branch.anode and forward[0] > drop:
            end = "high" if branch.anode == branch.near else "low"
            wrong.append(f"; {branch} holds its {end} level at {volts(voltage.form)}")
    if not wrong and means and min(means) < highest and max(means) > lowest:
        return
    gaps = tracer.gaps(reach.inner)
    predicate = (
        f"is AC-coupled, and no diode holds its low level at {volts(low.form)} or its high at {volts(high.form)}"
    )
    yield found(site, "fail" if gaps or wrong else "warn", predicate + "".join(wrong[:1]) + absent(gaps))
