"""The board's edges rest on its drivers, so a slower one in the schematic makes them too good."""

from collections.abc import Iterator
from fractions import Fraction

from drc.catalog.pin_lists import listing
from drc.engine.messages import show_value
from drc.netlist.checks.clocks import on_drivers
from drc.netlist.checks.swing import TIME_CONSTANTS, allowed_resistance, longest_edge
from drc.netlist.feeds import WIRE
from drc.netlist.findings import Finding, found
from drc.netlist.network import conductances
from drc.netlist.survey import Site, Survey
from drc.values.formatting import show, to_float
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest


def driver_loads(survey: Survey) -> Iterator[Finding]:
    tracer, pins, sites = survey.tracer, survey.context.board.pins, on_drivers(survey)
    for site in sites:
        if driver := pins[site.pin].driver:
            extra = [other for other in sites if other.pin not in driver.pins and other.net in tracer.ties(site.net)]
            if extra:
                predicate = f"is on one net with {extra[0]}, so its driver has more load than the board gives it"
                yield found(site, "warn", predicate, extra[0].pin)
        yield from _capacitors(survey, site)
        yield from _resistors(survey, site)


def _capacitors(survey: Survey, site: Site) -> Iterator[Finding]:
    tracer, load = survey.tracer, survey.get(site.pin, "driver_load")
    if isinstance(load, Quantity):
        parts, drawn = tracer.shunt_capacitance(site.net)
        if drawn > greatest(load.form).value:
            planned = f"the board gives its driver a load of {show_value(load)} in all"
            yield found(site, "warn", f"has {listing(parts)} to ground; {planned}")


def _resistors(survey: Survey, site: Site) -> Iterator[Finding]:
    tracer, most = survey.tracer, allowed_resistance(survey, site)
    reach = tracer.coupled(site.net) if tracer.drivers(tracer.coupled(site.net)) else tracer.fitted(site.net)
    paths = [reach.path_to(net) for _, net in tracer.drivers(reach)]
    unrated = most is None and not isinstance(survey.get(site.pin, "capacitance"), Quantity)
    if not paths or (most is None and not unrated):
        return
    # Gates in parallel may each have a resistor. A part of unknown resistance counts as none.
    resistors = [
        (each.near, each.far, each.resistance or WIRE) for each in reach.branches if each.far not in reach.ends
    ]
    nets = {path.end for path in paths}
    drawn = Fraction(0) if site.net in nets else 1 / sum(conductances(site.net, nets, resistors).values(), Fraction(0))
    drawn = round(drawn, 6)  # less the wires
    has = f"has {show(to_float(drawn), 'ohm')} in series{paths[0].through}"
    if most is None:
        if tracer.limits.short < drawn <= tracer.limits.series and (edge := longest_edge(survey, site)):
            load = show(to_float(edge / (TIME_CONSTANTS * drawn)), "F")
            edges = f"the board's edges of {show(to_float(edge), 's')} hold only for a gate of up to {load}"
            yield found(site, "warn", f"{has}, so {edges}; the datasheet gives no capacitance")
    elif drawn > most * (1 + tracer.limits.value_departure):
        planned = survey.get(site.pin, "driver_resistance")
        board = (
            f"the board gives its driver {show_value(planned)} in all"
            if isinstance(planned, Quantity)
            else f"the board's edges allow {show(to_float(most), 'ohm')}"
        )
        yield found(site, "warn", f"{has}; {board}")
    else:
        yield found(site, "pass", "has no more load or series resistance than the board gives its driver")
