"""Checking a captured power-up or power-down, by running the engine's rule evaluator on the captured sequence."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from drc.board.field_reader import GROUND
from drc.catalog.model import STEADY_LEVELS, PinRole, Rule
from drc.catalog.pin_lists import listing
from drc.engine.evaluator import RuleEvaluator
from drc.engine.models.pin import PinState
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context, Scope
from drc.result import Check
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic
from drc.values.parser import Call
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends
from drc.waveform.checks.back_annotation import RAMP_FUNCTIONS, WIRING_FUNCTIONS, keys_in, same_subject, walk
from drc.waveform.checks.datasheet_limits import relabel, source_of
from drc.waveform.checks.excerpts import ViolationLocator
from drc.waveform.checks.guard_band import LimitResult, unchecked, worst_first
from drc.waveform.language.ast import Definitions
from drc.waveform.measure.captured_sequence import CapturedSequence, NoSamplesError
from drc.waveform.measure.model import Key
from drc.waveform.measure.series import Occurrence

_SPANS = ("level", "voltage")
_FIRST_SHUTTER = Key("power", "first_shutter")


def check_power_sequence(
    rules: Iterable[BoundRule], declared: Context, defined: Definitions, locator: ViolationLocator
) -> Iterator[LimitResult]:
    """Check each rule of a ramp in the capture, on every subject for which the capture has a level."""
    for phase in locator.recording.phases.ramps:
        context = _RampContext(declared, CapturedSequence(declared.board, phase, locator.recording))
        for bound in rules if len(context.captured.times) > 1 else ():
            parts = walk(expressions_of(bound.clause, bound.limits), declared.scope())
            timed = phase == "power-up" and any(isinstance(e, Call) and e.function in RAMP_FUNCTIONS for e, _ in parts)
            if (bound.clause.during or (timed and phase)) != phase:
                continue
            rule = defined.rule_for_measurement["ramp-order" if timed or bound.clause.waits_for else "ramp-level"]
            against = tuple(pin for pin in bound.against if context.channels_for(Key(pin, "level")))
            for scope in scopes_of(bound._replace(against=against), context) if against or not bound.against else ():
                if result := _check_rule(bound, same_subject(scope, declared), context, timed, rule, locator):
                    yield result


def _check_rule(
    bound: BoundRule, scope: Scope, ramp: "_RampContext", timed: bool, rule: Rule, locator: ViolationLocator
) -> LimitResult | None:
    """`timed` marks a rule on when the levels start or settle, which counts from the first level to leave 0 V."""
    clause, declared, captured, source = bound.clause, ramp.declared, copy(ramp.captured), source_of(bound)
    main, read = (
        [name for key in keys_in(parts, scope, WIRING_FUNCTIONS) for name in ramp.channels_for(key)]
        for parts in ((clause.value, clause.require), expressions_of(clause, bound.limits))
    )
    if not (main if bound.row else read):
        return None
    lenient = same_subject(scope, _RampContext(declared, captured, assume_on=True))
    lenient.row = clause.limits
    truths = {condition: lenient.condition(condition) for condition in bound.conditions}
    if Truth.NEVER in truths.values() or ABSENT in truths.values():
        return None
    bound = bound._replace(conditions=tuple(each for each in truths if isinstance(truths[each], Missing)))
    if timed and not clause.during:
        captured.count_from_first_start()
    check = min(_evaluate(bound, scope, declared, captured), key=worst_first, default=None)
    pins = tuple(dict.fromkeys(main + read))
    if cause := _why_undecided(check, main if clause.waits_for else pins if timed else (), pins, captured):
        outcome = RuleEvaluator(declared).outcome(bound, scope)
        if not (check := check or (outcome and outcome.check)):
            return None
        message = f"{listing(check.about)} cannot be checked: {cause}"
        check = unchecked(check, message, f"Capture the whole {captured.phase}, with every channel on the screen.")
    assert check
    moment = check.instant.time if check.instant else check.detail.low if timed and check.detail else None
    seconds = float(captured.times[0]) if moment is None else moment + captured.origin
    tick = round(seconds / locator.recording.timeline.tick)
    check = replace(
        relabel(check, rule, rule.help if bound.row else check.help),
        subjects=tuple(dict.fromkeys(check.subjects + pins)),
        severity="warning" if check.status == "unchecked" else check.severity,
        message=f"{check.message} ({captured.phase} in {locator.recording.name}; rule {check.rule})",
        location=locator.location(pins),
        assumptions=(*check.assumptions, rule.assumption),
        instant=locator.instant(tick),
        waveform=locator.excerpt(pins, Occurrence(tick, tick, 0), []) if check.status in ("fail", "warn") else None,
    )
    return LimitResult(check, observed=not check.missing, source=source)


def _evaluate(bound: BoundRule, scope: Scope, declared: Context, captured: CapturedSequence) -> Iterator[Check]:
    """Evaluate the rule. Where a comparison in it changes during the ramp, evaluate it on each side of the change."""
    context = _RampContext(declared, captured)
    try:
        if outcome := RuleEvaluator(context).outcome(bound, same_subject(scope, context)):
            yield outcome.check
    except NoSamplesError:
        return
    except _ComparisonChangesError as change:
        for selected in change.args:
            part = copy(captured)
            part.selected = selected
            yield from _evaluate(bound, scope, declared, part)


def _why_undecided(check: Check | None, timed: Sequence[str], read: Sequence[str], captured: CapturedSequence) -> str:
    """Say why the capture cannot support a result. The result rests on when the `timed` channels leave 0 V."""
    if check is None:
        return "the capture does not include the time to which the rule applies"
    starts = [captured.first_away_from_zero(captured.voltage(name).form) for name in timed]
    if starts and min(starts) == len(captured.times) and not check.missing:
        return f"{listing(tuple(timed))} stays at 0 V throughout"
    if check.status != "pass":
        return ""
    if captured.never_reached or 0 in starts:
        return "the capture starts or ends part of the way through the ramps"
    traces = captured.recording.samples
    return next((f"on {name}, {why}" for name in read if (why := traces[name].unreliable_reason)), "")


class _ComparisonChangesError(ExpressionError):
    """A comparison is true at some samples and false at others. The arguments select each group of samples."""


class _SampledArithmetic(Arithmetic):
    def __init__(self, captured: CapturedSequence) -> None:
        super().__init__()
        self.captured = captured

    def compare(self, operator: str, a: Value, b: Value) -> Value:
        """Two values are equal where they differ by no more than the instrument's error."""
        difference = self.apply("-", a, b) if isinstance(a, Quantity) and isinstance(b, Quantity) else None
        if not isinstance(difference, Quantity) or not self.captured.progresses(difference.form):
            return super().compare(operator, a, b)
        values, offset, noise = self.captured.with_errors(difference.form, {})
        signs = np.sign(values) * (np.abs(values) > offset + noise)
        groups = {sign: mask for sign in (-1, 0, 1) if (mask := self.captured.among_selected(signs == sign)).any()}
        if len(groups) > 1:
            raise _ComparisonChangesError(*groups.values())
        return super().compare(operator, Quantity.exactly(next(iter(groups))), Quantity.exactly(0))


class _RampContext(Context):
    """The declared board, with one ramp as captured. With `assume_on`, levels that are not captured are already up."""

    def __init__(self, declared: Context, captured: CapturedSequence, assume_on: bool = False) -> None:
        first_shutter = declared.board.first_shutter._replace(value=captured.first_shutter())
        super().__init__(declared.board._replace(first_shutter=first_shutter), declared.pin_parameters)
        self.declared, self.captured, self.assume_on = declared, captured, assume_on
        self.arithmetic = _SampledArithmetic(captured)

    def sequence(self, phase: str) -> PowerSequence:
        return self.captured if phase == self.captured.phase else self.declared.sequence(phase)

    def pin(self, name: str, phase: str = "") -> PinState:
        return _RampPin(self, name) if phase == self.captured.phase else self.declared.pin(name, phase)

    def channels_for(self, key: Key) -> list[str]:
        """Return the channels that show a key: the pin's own, or else the rails that the board takes it from."""
        if key == _FIRST_SHUTTER:
            return self.captured.pulsed[:1] if isinstance(self.board.first_shutter.value, Quantity) else []
        if key.pin in self.captured.recording.samples:
            return [key.pin] if key.name in (*STEADY_LEVELS, *_SPANS) else []
        levels = STEADY_LEVELS if key.name in _SPANS else (key.name, "dc") if key.name in STEADY_LEVELS else ()
        return [rail for level in levels if (rail := self.captured.rail_of.get(Key(key.pin, level)))]


class _RampPin(PinState):
    def __init__(self, context: _RampContext, name: str) -> None:
        super().__init__(context, context.board.pins[name], context.captured)
        self.ramp = context

    def get(self, attribute: str) -> Value:
        if attribute not in (*STEADY_LEVELS, *_SPANS):
            return super().get(attribute)
        captured, declared = self.ramp.captured, self.ramp.declared
        channels = self.ramp.channels_for(Key(self.name, attribute))
        if channels == [self.name]:
            return self._own_channel(attribute)
        if channels:
            volts: list[Value] = [captured.voltage(rail) for rail in channels]
            return self.arithmetic.span(self.arithmetic.fold("min", volts), self.arithmetic.fold("max", volts))
        value = declared.pin(self.name, captured.phase).get(attribute)
        if value is ABSENT or self._is_constant(value):
            return value
        return captured.already_on() if self.ramp.assume_on else captured.not_captured(self.name)

    def _is_constant(self, value: Value) -> bool:
        sequence = self.ramp.declared.sequence(self.ramp.captured.phase)
        return all(isinstance(end, Quantity) and not sequence.progresses(end.form) for end in ends(value))

    def _own_channel(self, attribute: str) -> Value:
        """A clock's channel shows its positive levels while it is above ground, and its negative ones below."""
        captured, level = self.ramp.captured, self.ramp.declared.pin(self.name).get(attribute)
        if self.definition.role is not PinRole.CLOCK or attribute in _SPANS or isinstance(level, Missing):
            return captured.voltage(self.name, "bias" if self.definition.pulsed and attribute != "voltage" else "all")
        if not isinstance(level, Quantity) or not level.form.at({}):
            return GROUND if isinstance(level, Quantity) else level
        return captured.voltage(self.name, "positive" if level.form.at({}) > 0 else "negative")
