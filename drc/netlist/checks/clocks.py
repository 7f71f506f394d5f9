"""Clock pins, and the drivers behind them."""

from collections.abc import Iterator

from drc.catalog.pin_lists import listing
from drc.netlist.checks.pulse import shunted_pulses
from drc.netlist.checks.swing import allowed_resistance, pulled_off_bias, rectified, shunted, unclamped
from drc.netlist.circuit import label_of
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.survey import Site, Survey
from drc.netlist.tracer import ACTIVE
from drc.netlist.unlisted import regulator_on
from drc.values.formatting import show, to_float
from drc.values.types import Missing, Truth


def _running(survey: Survey) -> Iterator[Site]:
    """A clock that the board holds still is checked as a bias."""
    return (site for site in survey.sites("clock") if not survey.level(site.pin))


def tied_to(survey: Survey, net: str) -> str:
    """The supply that a net is one with, be it a known one or only the net of a bias or of a decoupling capacitor."""
    tracer = survey.tracer
    if links := tracer.held(net):
        return str(links[0])
    reach = tracer.ties(net)
    steady = next((each for each in reach.inner if tracer.steady(each)), None)
    return f"a supply (net {steady}: {tracer.steady(steady)}){reach.path_to(steady).through}" if steady else ""


def _pulled_to(survey: Survey, site: Site) -> str:
    """The supply that alone sets a pin that has no driver."""
    tracer = survey.tracer
    reach = tracer.loading(site.net)
    if tracer.actives(tracer.drawn(site.net)) or not reach.ends:
        return ""
    return next(
        map(str, tracer.reached(reach)), f"a supply (net {reach.ends[0]}){reach.path_to(reach.ends[0]).through}"
    )


def tied_clocks(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for site in _running(survey):
        supply = tied_to(survey, site.net) or _pulled_to(survey, site)
        idle = Truth.NEVER if survey.context.board.pins[site.pin].fields else survey.get(site.pin, "idle")
        if supply and isinstance(idle, Missing):
            yield unchecked(site, f"is tied to {supply}, which suits only some modes", idle.keys)
        elif supply and idle is Truth.ALWAYS:
            yield unchecked(site, f"is tied to {supply}, and the board gives it no level", [f"pins.{site.pin}"], True)
        elif supply:
            yield found(site, "fail", f"is tied to {supply}; the board clocks it")
        elif tracer.limits.supply_names.fullmatch(label_of(site.net)):
            yield found(site, "warn", "is on a net that is named like a supply; the board clocks it")
        elif finding := shunted(survey, site) or pulled_off_bias(survey, site) or _regulated(survey, site):
            yield finding
        else:
            yield found(site, "pass", "is tied to no supply and not to ground")
    yield from shunted_pulses(survey)


def _regulated(survey: Survey, site: Site) -> Finding | None:
    """Only a warning, since some symbols draw a driver's output so."""
    tracer, reach = survey.tracer, survey.tracer.coupled(site.net)
    for net in reach.inner:
        if (node := regulator_on(tracer, net)) and not tracer.is_connector(node):
            output = f"{node.reference}.{node.pad}{reach.path_to(net).through}"
            return found(site, "warn", f"is on {output}, which its symbol makes a power output; the board clocks it")
    return None


def undriven_clocks(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for site in survey.sites("bias"):
        # A shutter's driver may be on another board, behind the rail; only one that is drawn and left off is reported.
        if not survey.switches(site.pin) or site.net in tracer.supplies or tracer.actives(tracer.fitted(site.net)):
            continue
        gaps = tracer.left_off(tracer.fitted(site.net).inner)
        if gaps and (tracer.actives(tracer.drawn(site.net)) or any(tracer.circuit.kind(ref) in ACTIVE for ref in gaps)):
            yield found(site, "warn", f"reaches no driver for its shutter pulse{absent(gaps)}")
    for site in _running(survey):
        if tied_to(survey, site.net) or _pulled_to(survey, site):
            continue
        reach = tracer.fitted(site.net)
        pins = tracer.actives(reach)
        if tracer.drivers(reach):
            yield _driven(survey, site)
            yield from unclamped(survey, site)
            yield from rectified(survey, site)
        elif pins:
            inputs = listing(tuple(f"{node.reference}.{node.pad}" for node, _ in pins))
            gaps = tracer.left_off(reach.inner)
            yield found(site, "fail" if gaps else "warn", f"reaches only inputs, {inputs}{absent(gaps)}")
        else:
            end = reach.inner[-1]
            dead = f"; it ends at net {end}{reach.path_to(end).through}" if end != site.net else ""
            yield found(site, "fail", f"reaches no driver{dead}{absent(tracer.left_off(reach.inner))}")


def _driven(survey: Survey, site: Site) -> Finding:
    """By the surest way that leads to a driver."""
    tracer = survey.tracer
    sure = tracer.coupled(site.net)
    reach = sure if tracer.drivers(sure) else tracer.fitted(site.net)
    node, net = tracer.drivers(reach)[0]
    path = reach.path_to(net)
    driver = f"{node.reference}.{node.pad}{path.through}"
    if reach is not sure:
        most = allowed_resistance(survey, site)
        series = f"has {show(to_float(path.least_resistance), 'ohm')} on its way to {driver}"
        if most is not None and path.least_resistance > max(tracer.limits.series, most / tracer.limits.collapse):
            allowed = show(to_float(most), "ohm")
            return found(site, "fail", f"{series}; the board allows {allowed}")
        if most is None and path.least_resistance > tracer.limits.series:
            return found(site, "warn", f"{series}, which is too much for most gates")
        if jumpers := [f"netlist.parts.{step.part.reference}" for step in path.branches if tracer.is_jumper(step)]:
            return unchecked(site, f"reaches {driver}, and the netlist does not say how that is set", jumpers, True)
    return found(site, "pass", f"is driven by {driver}")


def on_drivers(survey: Survey) -> list[Site]:
    return [site for site in _running(survey) if not tied_to(survey, site.net)]


def unshared_drivers(survey: Survey) -> Iterator[Finding]:
    """Each pin is held against the largest set of its driver's pins that the schematic does join."""
    tracer, groups = survey.tracer, dict[str, list[Site]]()
    for site in on_drivers(survey):
        if (driver := survey.context.board.pins[site.pin].driver) and len(driver.pins) > 1:
            groups.setdefault(driver.path, []).append(site)
    for path, sites in groups.items():
        name = path.partition(".")[2]
        for site in sites:
            others = [other for other in sites if other.pin != site.pin]
            strangers = [other for other in others if other.net not in tracer.coupled(site.net)]
            if not strangers:
                if others:
                    names = listing(tuple(dict.fromkeys(other.pin for other in others)))
                    yield found(site, "pass", f"shares driver {name} with {names}, as in the board")
            elif len(others) + 1 > 2 * len(strangers):
                yield found(site, "pass", f"is with most of the pins of driver {name}")
            elif strangers[0].net in (reach := tracer.fitted(site.net)) and (
                switches := [step for step in reach.path_to(strangers[0].net).branches if step.unsettled]
            ):
                predicate = f"shares driver {name} with {strangers[0]} only if {switches[0]} joins them"
                yield unchecked(site, predicate, [f"netlist.parts.{switches[0].part.reference}"], minor=True)
            else:
                gaps = absent(tracer.left_off(tracer.coupled(site.net).inner))
                predicate = f"shares driver {name} with {strangers[0]} in the board, but not in the schematic{gaps}"
                yield found(site, "fail", predicate, strangers[0].pin)
