"""Add to a finding of the datasheet's rules the parts of the schematic that cause it."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from drc.netlist.erc.context import ErcContext, PadConnection
from drc.netlist.erc.edges import SlowEdge
from drc.netlist.erc.findings import RuleResult
from drc.netlist.erc.levels import levels_in_use
from drc.netlist.solver.parameters import Affine
from drc.netlist.solver.wording import cause_of, drive_of, inference_note, load_of
from drc.result import Check
from drc.values.types import Quantity

_MOST_PINS = 2
_EDGES = ("pin.rise", "pin.fall", "other.rise", "other.fall", "pin.peak_demand")
_SWINGS = ("pin.amplitude", "pin.swing", "pin.step")
_HELP = "The schematic sets this value. Check the values of the parts named, and the nets that they are on."


def with_cause(
    erc: ErcContext,
    result: RuleResult,
    solved: Mapping[str, Mapping[str, Affine]],
    edges: Mapping[str, SlowEdge],
    at_fault: Collection[str],
) -> Check:
    """Of two pins that are compared, the one to name has findings of its own, or is furthest from what is declared."""
    check = result.check
    slow = [pin for pin in check.subjects if pin in edges and _is_about_edges(result)]
    known = slow or [pin for pin in check.subjects if pin in solved or pin in erc.annotation.filled_drivers]
    departures = {pin: _departure(erc, pin, solved.get(pin, {})) for pin in known}
    blamed = [pin for pin in known if pin in at_fault and departures[pin] >= max(departures.values()) / 2] or known
    connections = [found[0] for pin in blamed[:_MOST_PINS] if (found := erc.connections_of[pin])]
    if not connections or check.instant:
        return check
    causes = {each.pin: edges[each.pin].cause if slow else _cause(erc, each, result) for each in connections}
    phrases = (cause if pin in check.about else f"for {pin}, {cause}" for pin, cause in causes.items())
    notes = filter(None, (inference_note(erc.system, erc.solved(each)) for each in connections))
    return replace(
        check,
        message=f"{check.message}: {'; '.join(phrases)}",
        location=connections[0].pad.location,
        cause=check.cause or causes[connections[0].pin],
        help=_HELP,
        assumptions=tuple(dict.fromkeys((*check.assumptions, *notes))),
    )


def _is_about_edges(result: RuleResult) -> bool:
    return result.check.category == "timing" or not result.reads.isdisjoint(_EDGES)


def _departure(erc: ErcContext, pin: str, solved: Mapping[str, Affine]) -> float:
    """Return how far a pin's solved values are from its declared ones."""
    declared = {key: setting.value for key in solved if (setting := erc.declared(pin, key))}
    nominals = {key: float(value.form.at({})) for key, value in declared.items() if isinstance(value, Quantity)}
    return max((abs(solved[key].nominal - nominal) for key, nominal in nominals.items()), default=0.0)


def _cause(erc: ErcContext, connection: PadConnection, result: RuleResult) -> str:
    system, solved, levels = erc.system, erc.solved(connection), levels_in_use(erc, connection)
    if not levels:
        return load_of(system, solved)
    if _is_about_edges(result):
        return drive_of(system, solved)
    keys = _levels_at_fault(result, connection.pin, list(levels))
    return "; ".join(dict.fromkeys(cause_of(system, connection.net, levels[key]) for key in keys))


def _levels_at_fault(result: RuleResult, pin: str, keys: list[str]) -> list[str]:
    """Choose among a pin's levels, which run upwards: the one that the rule reads, both ends, or the nearer end."""
    if read := [key for key in keys if not result.reads.isdisjoint((f"pin.{key}", f"{pin}.{key}"))]:
        return read[-1:]
    if not result.reads.isdisjoint(_SWINGS):
        return [keys[0], keys[-1]]
    high, maximum = (result.check.detail.high, result.check.detail.maximum) if result.check.detail else (None, None)
    is_too_high = high is not None and maximum is not None and high > maximum
    return keys[-1:] if is_too_high == (pin in result.check.about) else keys[:1]
