"""A voltage as the schematic makes it, against the board's."""

from drc.catalog.pin_lists import listing
from drc.netlist.circuit import Branch
from drc.netlist.feeds import departure, parts_in, solve
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import Reach, walk
from drc.netlist.survey import Site, Survey
from drc.netlist.tracer import OUTPUTS
from drc.result import Check
from drc.values.formatting import show, to_float
from drc.values.types import Missing, Quantity
from drc.values.worst_case.symbolic import SymbolicValue


def volts(form: SymbolicValue) -> str:
    return show(to_float(form.at({})), "V")


def newly_broken(survey: Survey, site: Site, shift: SymbolicValue) -> Check | None:
    """The worst check of the board's own rules that a pin meets at its planned level, and not once that is shifted."""
    planned = survey.get(site.pin, "dc")
    if not isinstance(planned, Quantity) or shift.is_zero:
        return None
    after = survey.tried(site.pin, "dc", planned.with_form(planned.form + shift).with_origin(None), site.pad)
    broken = [check for check in after if check.status in ("fail", "warn")]
    before = survey.tried(site.pin, "dc", planned, site.pad) if broken else []
    known = {check.rule for check in before if check.status != "pass"}
    return min((check for check in broken if check.rule not in known), key=lambda check: check.status, default=None)


def judged(survey: Survey, site: Site, how: str, drawn: SymbolicValue, planned: Quantity) -> Finding:
    """The board's tolerances stand; only the nominal moves."""
    limits, share = survey.tracer.limits, departure(drawn, planned.form)
    versus = f"{how}, but the board has it at {volts(planned.form)}"
    if share > limits.marked_departure:
        return found(site, "fail", versus)
    if check := newly_broken(survey, site, SymbolicValue(drawn.at({}) - planned.form.at({}))):
        return found(site, check.status, f"{how}, so {check.message}")._replace(basis=check)
    return found(site, "warn", versus) if share > limits.slight_departure else found(site, "pass", how)


def drops_to_ground(survey: Survey, diode: Branch, level: Quantity) -> bool | None:
    """Whether a diode to ground faces so as to hold a net at its own drop. None if it is no such diode, or the level
    is too large for one, and may be a Zener's."""
    tracer, nominal = survey.tracer, level.form.at({})
    if (
        diode.kind is Kind.DIODE
        and tracer.supplies.is_ground(diode.far)
        and 0 < abs(nominal) <= tracer.limits.diode_drop
    ):
        return diode.anode in (None, diode.near if nominal > 0 else diode.far)
    return None


def resistive(survey: Survey, net: str, level: Quantity, tapped: bool = False) -> Reach | None:
    """The network behind a net, if resistors alone set its level. The pins on a `tapped` net are taken to watch it."""
    tracer = survey.tracer
    if not tapped and tracer.is_supplied(net):
        return None
    reach = walk(tracer.circuit, [net], lambda each: each.fitted and each.conducts, tracer.supplies.sources)
    # An input inside the network may be that of an amplifier that drives the net.
    pins = [node for node, on in tracer.actives(reach) if on != net] if tapped else tracer.drivers(reach)
    if pins or not reach.ends:
        return None
    # Protection diodes lead to the clocks, and from a negative bias to the substrate. They pass no current.
    negative = level.form.at({}) < 0
    guarded = {
        site.net
        for site in survey.sites("clock", "bias")
        if survey.switches(site.pin) and (negative or survey.role(site.pin) == "clock")
    }
    for branch in (each for inner in reach.inner for each in tracer.circuit.branches(inner) if each.fitted):
        idle = branch.far in guarded or drops_to_ground(survey, branch, level) is False
        if branch.unsettled or (branch.kind is Kind.DIODE and not idle):
            return None
    return reach


def is_fed(survey: Survey, reach: Reach, level: Quantity, rails: tuple[str, ...]) -> bool:
    """Whether a network leads to a rail that feeds it, and not only to those that are divided down from it."""
    tracer, planned = survey.tracer, survey.context.board.rails
    for supply in (tracer.supplies.sources[end] for end in reach.ends):
        if supply.rails and not any(set(rails) & set(planned[rail].voltage.rails) for rail in supply.rails):
            larger = supply.voltage and abs(supply.voltage.form.at({})) > abs(level.form.at({}))
            if larger or tracer.is_supplied(supply.net):
                return True
    return False


def divider(survey: Survey, site: Site, net: str, rail: str) -> Finding | None:
    """A rail against the resistors that make its net from other rails. None if anything else may make it."""
    tracer, setting = survey.tracer, survey.context.board.rails[rail].voltage
    sources = [survey.entry.rail_nets.get(source) for source in setting.rails]
    if not all(sources) or net in sources or not isinstance(setting.value, Quantity):
        return None
    # Where the board computes the rail, a connector or a pin of no stated type on it may be only a monitor.
    pins = tracer.active(net) if sources else []
    taps = [node for node in pins if not tracer.listens(node)]
    if any(not tracer.may_supply(node) or tracer.circuit.pin_type(node) in OUTPUTS for node in taps):
        return None
    reach = resistive(survey, net, setting.value, bool(taps))
    if reach is None or not (sources or is_fed(survey, reach, setting.value, (rail,))):
        return None
    if taps and not all(source in reach.ends for source in sources):
        return None
    if not sources and all(branch.resistance == 0 for end in reach.ends for branch in reach.path_to(end).branches):
        return None  # tied to another rail, which is for the rule on shorts to judge
    if taps and any(branch.resistance is None for branch in reach.branches):
        return None
    feed, parts = solve(tracer, reach, f"which sets rail {rail}"), listing(parts_in(reach))
    if isinstance(feed, Missing):
        predicate = f"needs rail {rail}, which is set by {parts}, not all of known value"
        return unchecked(site, predicate, feed.keys, minor=True)
    how = f"is put at {volts(feed.voltage)} by {parts}"
    if rail in survey.entry.rail_nets:
        how = f"needs rail {rail} (net {net}), which {how}"
    finding = judged(survey, site, how, feed.voltage, setting.value)
    if finding.status != "fail":
        return finding
    # A divider seldom powers an IC, and a regulator's output is at times drawn as a power input.
    doubts = taps or [
        node for node in tracer.active(net) if not sources and tracer.circuit.pin_type(node) == "power_in"
    ]
    unless = f"; that is right only if {doubts[0].reference} supplies it" if doubts else ""
    message = finding.message + absent(tracer.gaps(reach.inner)) + unless
    return finding._replace(status="warn" if doubts else "fail", message=message)
