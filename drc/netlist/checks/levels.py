"""A voltage as the schematic makes it, against the board's."""

from drc.engine.wording import listing
from drc.netlist.feeds import departure, parts_in, solve
from drc.netlist.findings import Finding, absent, found, unchecked
from drc.netlist.kinds import Kind
from drc.netlist.paths import walk
from drc.netlist.survey import Site, Survey
from drc.result import Check
from drc.values.display import show, to_float
from drc.values.form import Form
from drc.values.model import Missing, Quantity


def volts(form: Form) -> str:
    return show(to_float(form.at({})), "V")


def newly_broken(survey: Survey, site: Site, shift: Form) -> Check | None:
    """The worst check of the board's own rules that a pin meets at its planned level, and not once that is shifted."""
    planned = survey.get(site.pin, "dc")
    if not isinstance(planned, Quantity) or shift.is_zero:
        return None
    after = survey.tried(site.pin, "dc", planned.having(planned.form + shift).set_at(None), site.pad)
    broken = [check for check in after if check.status in ("fail", "warn")]
    before = survey.tried(site.pin, "dc", planned, site.pad) if broken else []
    known = {check.rule for check in before if check.status != "pass"}
    return min((check for check in broken if check.rule not in known), key=lambda check: check.status, default=None)


def judged(survey: Survey, site: Site, how: str, drawn: Form, planned: Quantity) -> Finding:
    """The board's tolerances stand; only the nominal moves."""
    limits, share = survey.tracer.limits, departure(drawn, planned.form)
    versus = f"{how}, but the board has it at {volts(planned.form)}"
    if share > limits.marked_departure:
        return found(site, "fail", versus)
    if check := newly_broken(survey, site, Form(drawn.at({}) - planned.form.at({}))):
        return found(site, check.status, f"{how}, so {check.message}")._replace(basis=check)
    return found(site, "warn", versus) if share > limits.slight_departure else found(site, "pass", how)


def divider(survey: Survey, site: Site, net: str, rail: str) -> Finding | None:
    """A rail that the board computes from others. None unless resistors alone make its net."""
    tracer, setting = survey.tracer, survey.context.board.rails[rail].voltage
    sources = [survey.entry.rail_nets.get(source) for source in setting.rails]
    if not sources or not all(sources) or net in sources or not isinstance(setting.value, Quantity):
        return None
    reach = walk(tracer.circuit, [net], lambda each: each.fitted and each.conducts, tracer.supplies.sources)
    kinds = {branch.kind for inner in reach.inner for branch in tracer.circuit.branches(inner) if branch.fitted}
    driven = any(not tracer.listens(node) for node, _ in tracer.actives(reach))
    if driven or kinds & {Kind.DIODE, Kind.SWITCH} or not reach.ends:
        return None
    feed, parts = solve(tracer, reach, f"which sets rail {rail}"), listing(parts_in(reach))
    if isinstance(feed, Missing):
        return unchecked(site, f"needs rail {rail}, which {parts} set", feed.keys, minor=True)
    how = f"needs rail {rail} (net {net}), which is put at {volts(feed.voltage)} by {parts}"
    finding = judged(survey, site, how, feed.voltage, setting.value)
    gaps = absent(tracer.gaps(reach.inner)) if finding.status == "fail" else ""
    return finding._replace(message=finding.message + gaps)
