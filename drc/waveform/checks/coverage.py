"""Reporting what a capture was meant to show and that no rule could use, so that nothing is ignored in silence."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from drc.catalog.model import Rule, Spec
from drc.engine.check_builder import build_check
from drc.engine.rule_binding import BoundRule
from drc.engine.scope import Context
from drc.result import Check, Status
from drc.values.types import ABSENT, Truth
from drc.waveform.checks.back_annotation import WIRING_FUNCTIONS, keys_in
from drc.waveform.checks.excerpts import capture_check
from drc.waveform.signal.recording import Recording

_NO_MEASUREMENTS = "the {} has no `measurements` to say how its timing is read from a capture"
_ADD_MEASUREMENTS = "Define the timing keys under `measurements`, in a rules file with `stage: waveform`."


def check_useful(rule: Rule, spec: Spec, recording: Recording, count: int, has_measurements: bool) -> Check:
    """A capture in which no limit can be checked leaves the board incomplete, so this keeps its rule's severity."""
    message = f"{recording.name} has the data for {count or 'none'} of the {spec.sensor}'s limits"
    status: Status = "pass" if count else "unchecked"
    check = capture_check(rule, spec, tuple(recording.entry.channels), status, message, recording.entry.location)
    if not count and not has_measurements and recording.traces:
        check = replace(check, message=f"{message}: {_NO_MEASUREMENTS.format('spec')}", help=_ADD_MEASUREMENTS)
    return replace(check, severity=rule.severity)


def unmeasured_timing(
    rule: Rule, rules: Iterable[BoundRule], context: Context, recording: Recording
) -> Iterator[Check]:
    """Yield an unchecked check for each limit on a timing key, for a sensor that has no measurements at all."""
    scope, board = context.scope(), context.board
    for bound in rules if recording.traces else ():
        if bound.pins or bound.clause.each or bound.clause.during:
            continue
        scope.row = bound.clause.limits
        if any(scope.condition(condition) in (Truth.NEVER, ABSENT) for condition in bound.conditions):
            continue
        for pin, key in keys_in((bound.clause.value, bound.clause.require), scope, WIRING_FUNCTIONS):
            if not pin and key in board.timing and board.timing[key].stated:
                message = f"{key} cannot be checked in {recording.name}: {_NO_MEASUREMENTS.format(board.spec.sensor)}"
                check = capture_check(rule, board.spec, (key,), "unchecked", message, recording.entry.location)
                yield replace(check, references=bound.references, help=_ADD_MEASUREMENTS)


def unused_keys(rule: Rule, recording: Recording, used: Collection[str]) -> Iterator[Check]:
    """Warn of each mapped signal that is not `used`, and of each probe factor that has no voltage to scale."""
    entry = recording.entry
    for pin, channel in entry.channels.items():
        if pin not in used:
            message = f"no rule reads {pin} with this mode and these signals, so mapping it has no effect"
            remedy = "Map the clocks that it is timed against too, remove it, or add a rule of your own that reads it."
            yield build_check(rule, "warn", (pin,), channel.location, message, remedy=remedy)
        elif channel.probe_location and pin not in recording.samples:
            message = f"{pin} is read as logic in {entry.name}, so its `probe` has no effect on the result"
            remedy = "Remove `probe`. To check the voltage at the pin, map it with no `levels` or `invert`."
            yield build_check(rule, "warn", (pin,), channel.probe_location, message, remedy=remedy)
    if entry.probe_location and all(entry.channels[pin].probe_location for pin in recording.samples):
        message = f"the `probe` of {entry.name} scales no channel, so it has no effect on the result"
        yield build_check(rule, "warn", (entry.name,), entry.probe_location, message, remedy="Remove `probe`.")
