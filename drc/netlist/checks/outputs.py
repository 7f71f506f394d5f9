"""The pins that the sensor drives: video outputs and references."""

from collections.abc import Iterator

from drc.netlist.checks.clocks import tied_to
from drc.netlist.checks.connections import left_open
from drc.netlist.checks.loads import overloads, too_light
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind, regulates_current
from drc.netlist.survey import Site, Survey
from drc.netlist.unlisted import regulator_on, voltage_of
from drc.values.types import Missing, Quantity, Truth
from drc.values.worst_case.symbolic import SymbolicValue


def shorted_outputs(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for site in survey.sites("output", "reference"):
        is_output = survey.role(site.pin) == "output"
        links = [] if site.net in tracer.supplies else tracer.reached(tracer.conducting(site.net))
        low = [link for link in links if link.path.least_resistance <= tracer.limits.short]
        supply = tied_to(survey, site.net) if is_output or site.net in tracer.supplies else ""
        supply = supply or next((str(link) for link in low if link.path.resistance is not None), "")
        unused = survey.unused(site.pin)
        if supply and unused is Truth.ALWAYS:
            yield _tied_off(survey, site, supply)
        elif supply and isinstance(unused, Missing) and not survey.context.board.pins[site.pin].fields:
            yield unchecked(site, f"is tied to {supply}, which is right only if it is not used", unused.keys)
        elif supply:
            yield found(site, "fail", f"is shorted to {supply}")
        elif low and unused is not Truth.ALWAYS:
            needs = (f"netlist.parts.{step.part.reference}" for step in low[0].path.branches if step.resistance is None)
            yield unchecked(site, f"reaches {low[0]}, of unknown resistance", needs, minor=True)
        else:
            yield found(site, "pass", "is shorted to no supply and not to ground")
        if is_output and not supply and unused is not Truth.ALWAYS:
            yield from overloads(survey, site)


def _tied_off(survey: Survey, site: Site, supply: str) -> Finding:
    for link in survey.tracer.held(site.net):
        if link.supply.voltage and link.supply.voltage.form.at({}) < 0:
            return found(site, "warn", f"is not used, but is tied below ground, to {link}")
        rated = survey.tried(site.pin, "dc", link.supply.voltage, site.pad) if link.supply.voltage else []
        check = next((each for each in rated if each.status in ("fail", "warn")), None)
        if check and survey.role(site.pin) == "output":
            message = f"is not used, and is tied off to {link}; but its amplifier is supplied, and drives into that"
            return found(site, "warn", message)._replace(basis=check)
    return found(site, "pass", f"is not used, and is tied off to {supply}")


def unloaded_outputs(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for pin, pads in survey.placement.pads.items():
        for pad in pads if survey.role(pin) == "output" else ():
            unused = survey.unused(pin)
            if unused is Truth.ALWAYS:
                yield Finding(pin, pad, "pass", f"{pin} (pad {pad.label}) is not used, and needs no load")
                continue
            if pad.net and tracer.is_wired(pad.net) and tied_to(survey, pad.net):
                continue
            finding = _load(survey, Site(pin, pad, pad.net)) if pad.net and tracer.is_wired(pad.net) else None
            finding = finding or left_open(survey, pin, pad)
            if finding.status == "fail" and isinstance(unused, Missing) and not survey.context.board.pins[pin].fields:
                message = f"{finding.message}, which is right only if it is not used"
                finding = finding._replace(status="unchecked", message=message, needs=unused.keys)
            yield finding


def _sinks(survey: Survey, voltage: SymbolicValue | None) -> bool:
    """An output only sources current, so a resistor to the amplifier's own supply, or a higher one, is no load."""
    if voltage is None:
        return True
    biases = (pin for pin, definition in survey.plan.spec.pins.items() if definition.role == "bias")
    levels = [level.form.at({}) for pin in biases if isinstance(level := survey.get(pin, "dc"), Quantity)]
    return voltage.at({}) <= 0 or not levels or voltage.at({}) < max(levels)


def _load(survey: Survey, site: Site) -> Finding:
    tracer = survey.tracer
    reach = tracer.loading(site.net)
    links, pins = tracer.reached(reach), tracer.actives(reach)
    if sink := next((link for link in links if _sinks(survey, voltage_of(tracer, link.supply.net))), None):
        return too_light(survey, site) or found(site, "pass", f"is loaded to {sink}")
    unlisted = [end for end in reach.ends if end not in tracer.supplies and end not in tracer.biased]
    for end in (each for each in unlisted if _sinks(survey, voltage_of(tracer, each))):
        to = f"net {end}{reach.path_to(end).through}"
        regulator = regulator_on(tracer, end) if voltage_of(tracer, end) is None else None
        if regulator and not tracer.drivers(reach):
            predicate = f"is loaded only if {to}, which {regulator.reference} supplies, is well below it"
            return unchecked(site, predicate, [f"a rail with the net {end}"], minor=True)
        return found(site, "pass", f"is loaded to {to}")
    for diode in (each for net in reach.inner for each in tracer.circuit.diodes(net)):
        if regulates_current(diode.part) and diode.anode in (None, diode.near):
            return found(site, "pass", f"is loaded by {diode}")
    gaps = tracer.gaps(reach.inner)
    if pins:
        nets: dict[str, set[str]] = {}
        for node, net in pins:
            nets.setdefault(node.reference, set()).add(net)
        # A transistor with a resistor across two of its pins is a follower, which passes the current on.
        followers = {ref for ref, on in nets.items() if len(on) > 1 and tracer.circuit.kind(ref) is Kind.TRANSISTOR}
        sinks = [(node, net) for node, net in pins if not tracer.listens(node) and node.reference not in followers]
        node, net = (sinks or pins)[0]
        where = f"{node.reference}.{node.pad}{reach.path_to(net).through}"
        if not sinks:
            return found(site, "fail" if gaps else "warn", f"reaches {where}, but no current sink{absent(gaps)}")
        if cut := _cut_sinks(survey, site):
            return found(site, "warn", f"reaches {where}, but not ground{absent(cut)}")
        return found(site, "pass", f"is loaded by {where}")
    leads = [*map(str, links), *(f"net {end}{reach.path_to(end).through}" for end in unlisted)]
    only = f"; it leads only to {leads[0]}" if leads else ""
    return found(site, "fail", f"has no DC load{only}{absent(gaps)}")


def _cut_sinks(survey: Survey, site: Site) -> list[str]:
    """The resistors to ground that the schematic draws behind an output and leaves off the board."""
    tracer = survey.tracer
    return [
        branch.part.reference
        for net in tracer.loading(site.net).inner
        for branch in tracer.circuit.branches(net)
        if branch.conducts and not branch.fitted and tracer.supplies.is_ground(branch.far)
    ]


def buffers(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for site in survey.sites("reference"):
        setting = survey.context.board.pins[site.pin].fields.get("buffered")
        buffered = setting and setting.value is Truth.ALWAYS
        bypassed = survey.tried(site.pin, "bypass", Quantity.exactly(0, "F"), site.pad)
        if (buffered or bypassed) and site.net not in tracer.supplies:
            if links := tracer.reached(tracer.conducting(site.net)):
                why = "the board has it buffered" if buffered else "the datasheet asks for a capacitor alone"
                yield found(site, "warn", f"is loaded to {links[0]}; {why}")
            else:
                yield found(site, "pass", "has no resistor to a supply or to ground")
