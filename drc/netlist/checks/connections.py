"""What is open, and what is joined that should not be."""

from collections.abc import Iterator

from drc.catalog.model import LEVELS
from drc.catalog.pin_lists import listing
from drc.netlist.findings import Finding, absent, found
from drc.netlist.kinds import Kind
from drc.netlist.paths import Path
from drc.netlist.placement import Pad
from drc.netlist.survey import Site, Survey
from drc.netlist.tracer import OUTPUTS
from drc.result import Status
from drc.values.types import Choice, Quantity, Truth


def left_open(survey: Survey, pin: str, pad: Pad) -> Finding:
    """The finding for a pad that nothing is connected to."""
    if pad.net is None:
        return Finding(pin, pad, "fail", f"{pin} (pad {pad.label}) is on no net")
    return found(Site(pin, pad, pad.net), "fail", f"is open{absent(survey.tracer.left_off([pad.net]))}")


def open_pins(survey: Survey) -> Iterator[Finding]:
    for pin, pads in survey.placement.pads.items():
        planned = survey.context.board.pins[pin]
        if survey.role(pin) not in ("bias", "clock", "ground"):
            continue
        for pad in pads:
            if pad.net and survey.tracer.is_wired(pad.net):
                yield found(Site(pin, pad, pad.net), "pass", "is connected")
            elif planned.definition.optional and not planned.fields:
                yield Finding(pin, pad, "pass", f"{pin} (pad {pad.label}) is open, as it may be")
            else:
                yield left_open(survey, pin, pad)


def no_connects(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    pins_on = {
        pad.net: pin for pin, pads in survey.placement.pads.items() for pad in pads if survey.role(pin) != "no-connect"
    }
    for pin, pads in survey.placement.pads.items():
        for pad in pads if survey.role(pin) == "no-connect" else ():
            if pad.net and (tracer.is_wired(pad.net) or pad.net in pins_on):
                parts = dict.fromkeys(node.reference for node in tracer.neighbours(pad.net))
                fitted = tuple(filter(tracer.circuit.is_fitted, parts))
                to = next(map(str, tracer.held(pad.net)), "") or listing(fitted) or pins_on[pad.net]
                yield found(Site(pin, pad, pad.net), "fail", f"is connected to {to}; the datasheet leaves it open")
            else:
                yield Finding(pin, pad, "pass", f"{pin} (pad {pad.label}) is open")


def _joining(survey: Survey, one: str, other: str) -> Path | None:
    """The way between two nets that are one at DC."""
    tracer = survey.tracer
    if one == other:
        return Path(one, ())
    for link in tracer.held(one):
        for back in tracer.held(other):
            if link.supply is back.supply or {one, other} <= tracer.supplies.grounded:
                return link.path.then(back.path.reversed())
    reach = None if one in tracer.supplies else tracer.ties(one)
    return reach.path_to(other) if reach and other in reach else None


def split_pads(survey: Survey) -> Iterator[Finding]:
    tracer = survey.tracer
    for pin in survey.placement.pads:
        sites = survey.sites_of(pin)
        if len(sites) < 2 or survey.role(pin) == "no-connect":
            continue
        nets = [site.net for site in sites]
        first = max(sites, key=lambda site: nets.count(site.net))
        for site in sites:
            theirs = f"pad {first.pad.label} (net {first.net})"
            if site is first:
                continue
            if path := _joining(survey, site.net, first.net):
                yield found(site, "pass", f"is joined to {theirs}{path.through}")
            elif survey.role(pin) == "ground" and all(map(tracer.supplies.is_ground, (site.net, first.net))):
                yield found(site, "warn", f"is on another ground than {theirs}")
            elif site.net not in tracer.supplies and first.net in (reach := tracer.direct(site.net)):
                yield found(site, "warn", f"is joined to {theirs} only{reach.path_to(first.net).through}")
            else:
                yield found(site, "fail", f"is not joined to {theirs}")


def _phase(survey: Survey, site: Site) -> str | None:
    """The board's phase for a pin, or else the only one that its mode allows."""
    if isinstance(phase := survey.get(site.pin, "phase"), Choice):
        return phase.word
    phases = survey.plan.spec.phases
    allowed = [
        word
        for word in phases
        if {check.status for check in survey.tried(site.pin, "phase", Choice(word, phases), site.pad)} == {"pass"}
    ]
    return allowed[0] if len(allowed) == 1 else None


def _conflict(survey: Survey, one: Site, other: Site) -> str:
    """Why two pins cannot share a net; empty if they can."""
    arithmetic, pins = survey.context.arithmetic, survey.plan.spec.pins

    def differ(key: str) -> bool:
        """Two rails that are set apart differ, even where their tolerances overlap."""
        first, second = survey.get(one.pin, key), survey.get(other.pin, key)
        if not (isinstance(first, Quantity) and isinstance(second, Quantity)):
            return False
        settings = [survey.context.board.pins[site.pin].fields.get(key) for site in (one, other)]
        two_rails = len({setting.rails for setting in settings if setting and setting.rails}) == 2
        return first.form.at({}) != second.form.at({}) and (
            two_rails or arithmetic.compare("==", first, second) is Truth.NEVER
        )

    kinds = {"steady" if survey.level(site.pin) else survey.role(site.pin) for site in (one, other)}
    if kinds <= {"steady", "bias", "ground"}:
        if any(survey.get(site.pin, "pulse") != survey.get(one.pin, "pulse") for site in (one, other)):
            return "only one of them takes the shutter pulse"
        return "the board gives them different levels" if differ("dc") else ""
    if kinds != {"clock"}:
        driven = [site.pin for site in (one, other) if survey.role(site.pin) in ("output", "reference")]
        if driven and all(survey.unused(pin) is Truth.ALWAYS for pin in driven) and "clock" not in kinds:
            return ""
        return f"the sensor drives {' and '.join(driven)}" if driven else "only one of them is clocked"
    phases = _phase(survey, one), _phase(survey, other)
    if all(phases) and phases[0] != phases[1]:
        return f"they are on different phases, {phases[0]} and {phases[1]}"
    if not all(phases) and pins[one.pin].signal != pins[other.pin].signal:
        return "they are different clocks"
    return "the board gives them different levels" if any(map(differ, (*LEVELS, "amplitude"))) else ""


def _driver_net(survey: Survey, site: Site) -> str | None:
    """The nearest net with a pin that can drive a clock. A connector counts only where no part does."""
    tracer = survey.tracer
    pins = tracer.drivers(tracer.coupled(site.net))
    return min(pins, key=lambda pair: tracer.is_connector(pair[0]))[1] if pins else None


def shorts(survey: Survey) -> Iterator[Finding]:
    """Pins that meet on ground or on a rail are left to the rules on those."""
    tracer = survey.tracer
    roles = ("bias", "clock", "output", "reference")
    sites = list({(site.pin, site.net): site for site in survey.sites(*roles)}.values())
    groups: dict[tuple[str, str], list[Site]] = {}
    for site in sites:
        if site.net not in tracer.supplies:
            groups.setdefault(("net", min(tracer.ties(site.net).inner)), []).append(site)
            if survey.switches(site.pin) and (net := _driver_net(survey, site)):
                groups.setdefault(("driver", net), []).append(site)
    for (kind, net), group in sorted(groups.items(), key=lambda item: item[0][0] == "driver"):
        for site in group:
            pairs = ((other, _conflict(survey, site, other)) for other in group if other.pin != site.pin)
            other, why = next((pair for pair in pairs if pair[1]), (site, ""))
            if why and kind == "net":
                path = tracer.ties(site.net).path_to(other.net)
                yield found(site, "fail", f"is joined to {other}{path.through}, but {why}", other.pin)
            elif why:
                path = tracer.coupled(site.net).path_to(net)
                yield found(
                    site, "fail", f"is driven from net {net}{path.through}; so is {other}, but {why}", other.pin
                )
    signals = [site for site in sites if site.net not in tracer.supplies]
    yield from _nearly_joined(survey, signals)
    yield from _driven_outputs(survey, signals)
    yield from _twice_wired(survey)
    for site in sites:
        yield found(site, "pass", "shares its net with no pin that needs another signal")


def _nearly_joined(survey: Survey, sites: list[Site]) -> Iterator[Finding]:
    """Two clocks, or two outputs, with only a small resistor between them."""
    tracer, limits = survey.tracer, survey.tracer.limits
    for role in ("clock", "output"):
        alike = [site for site in sites if survey.role(site.pin) == role and not survey.level(site.pin)]
        for site in alike:
            reach = tracer.direct(site.net)
            for other in (each for each in alike if each.pin != site.pin and each.net in reach.arrivals):
                path = reach.path_to(other.net)
                ohms = path.resistance
                if ohms is not None and limits.tie < ohms <= limits.short and (why := _conflict(survey, site, other)):
                    status: Status = "fail" if ohms <= limits.hard_short else "warn"
                    yield found(site, status, f"is joined to {other}{path.through}, but {why}", other.pin)


def _twice_wired(survey: Survey) -> Iterator[Finding]:
    """Two pins of a symbol with one number put a pad on two nets, of which only one is traced."""
    for site in survey.sites():
        for net in filter(survey.tracer.is_wired, site.pad.other_nets):
            yield found(site, "fail", f"is on net {net} too: the netlist has this pad twice")


def _driven_outputs(survey: Survey, sites: list[Site]) -> Iterator[Finding]:
    """A pin that the sensor drives, within a resistor of a clock or on an IC's output."""
    tracer = survey.tracer
    clocks = {site.net: site for site in sites if survey.role(site.pin) == "clock" and survey.switches(site.pin)}
    for site in sites:
        if survey.role(site.pin) not in ("output", "reference") or survey.unused(site.pin) is Truth.ALWAYS:
            continue
        reach = tracer.direct(site.net)
        for clock in (clocks[net] for net in reach.inner if net in clocks):
            path = reach.path_to(clock.net)
            status: Status = (
                "fail" if path.resistance is not None and path.resistance <= tracer.limits.short else "warn"
            )
            yield found(site, status, f"is joined to the clock {clock}{path.through}", clock.pin)
        for node in tracer.active(site.net):
            if tracer.circuit.kind(node.reference) is Kind.OTHER and tracer.circuit.pin_type(node) in OUTPUTS:
                yield found(site, "warn", f"is on an output, {node.reference}.{node.pad}")
