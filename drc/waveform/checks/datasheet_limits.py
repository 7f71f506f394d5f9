"""The spec's rows and the plan's rules, held against measured values in place of planned ones."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from drc.catalog.model import Rule
from drc.engine.evaluator import RuleEvaluator
from drc.engine.messages import name_of
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context, Scope
from drc.result import Check
from drc.values.parser import Call, Expression, Name, names_in
from drc.values.types import Quantity, Span, Value
from drc.waveform.checks.back_annotation import BackAnnotatedContext, Corner, corner_shown, interval_quantity
from drc.waveform.checks.excerpts import ViolationLocator
from drc.waveform.checks.guard_band import LimitResult, check_with_guard_band, unchecked
from drc.waveform.measure.model import RINGING_KEYS, Key, Measurement

_EDGES = ("rise", "fall")
_ENDS = ("lowest", "highest")


def key_of(name: Name, scope: Scope) -> Key:
    spec = scope.context.board.spec
    if name.attribute is None or name.name == "timing":
        return Key("", spec.timing_named(name.attribute or name.name) or name.attribute or name.name)
    return Key(scope.pins.get(name.name) or spec.pin_named(name.name) or name.name, name.attribute)


def keys_in(expressions: Iterable[Expression | None], scope: Scope) -> dict[Key, Name]:
    return {key_of(name, scope): name for each in expressions if each for name in names_in(each)}


def row_checks(
    cases: Iterable[BoundRule],
    context: Context,
    measured: Mapping[Key, Measurement],
    duties: Mapping[str, Rule],
    witness: ViolationLocator,
) -> Iterator[tuple[Key, LimitResult]]:
    """A check for each case whose value is measured."""
    corner = corner_shown(context, measured)
    names = {key.name for key in measured}
    for case in cases:
        if case.clause.during or case.clause.each or not _may_read(case, names, context):
            continue
        for scope in scopes_of(case, context):
            named = keys_in((case.clause.value, case.clause.require), scope)
            key = _leading(case, scope, [key for key in named if key in measured], measured)
            rule = key and duties.get(key.name if key.pin else "timing")
            if key and rule and (held := _held(case, scope, key, named[key], measured, corner, rule, witness)):
                yield key, held


def _leading(case: BoundRule, scope: Scope, keys: list[Key], measured: Mapping[Key, Measurement]) -> Key | None:
    """The key whose occurrences are tried, or None for a case that a capture cannot decide."""
    # Ringing has the instant at which a level less its undershoot is lowest.
    key = min(keys, key=lambda key: key.name not in RINGING_KEYS, default=None)
    if key is None or not key.pin:
        return key
    # A condition on pins is about how they are wired; and a model of one pin's edge is no yardstick for another's.
    edges = (other for other in keys_in(expressions_of(case.clause, case.limits), scope) if other.name in _EDGES)
    modelled = any(other not in measured and other.pin != key.pin for other in edges)
    return None if case.clause.require or modelled else key


def _may_read(case: BoundRule, names: set[str], context: Context) -> bool:
    """Spares a dump of logic the many cases on pairs of voltages."""
    read = (name.rpartition(".")[2] for name in case.reads)
    return any(name in names or context.board.spec.timing_named(name) in names for name in read)


def _held(
    case: BoundRule,
    scope: Scope,
    key: Key,
    written: Name,
    measured: Mapping[Key, Measurement],
    corner: Corner,
    rule: Rule,
    witness: ViolationLocator,
) -> LimitResult | None:
    measurement, name = measured[key], name_of(written, scope)
    others = {
        other: value
        for other in keys_in((*expressions_of(case.clause, case.limits), *case.conditions), scope)
        if other in measured and (value := _standing_in(other, measured[other]))
    }

    # Levels that are taken from one rail ripple together.
    together = [key, *(other for other in others if measured[other] is measurement)]
    # The longer of two edges is not the plan's figure for the one that the capture does not show.
    if key.name in _EDGES and isinstance(slower := case.clause.value, Call) and slower.function == "max":
        edges = keys_in(slower.arguments, scope)
        together += (edge for edge in edges if edge.pin == key.pin and edge.name in _EDGES and edge not in others)

    def evaluated(value: Fraction) -> Check | None:
        tried = dict.fromkeys(together, Quantity.exactly(value, measurement.unit))
        context = BackAnnotatedContext(scope.context, others | tried, corner)
        outcome = RuleEvaluator(context, witness.explain).outcome(case, context.scope("", **scope.pins))
        return outcome and replace(outcome.check, rule=rule.id, category="waveform", help=_help(outcome.check, rule))

    extremes = measurement.extremes()
    some = [extreme.value for extreme in extremes] if extremes else [Fraction(1)]
    applies = next(filter(None, map(evaluated, some)), None)
    if applies is None:
        return None
    # A case whose own condition is on the measured value does not apply to every occurrence.
    exempt = replace(applies, status="pass", margin=None, detail=None, message=f"{name}: {case.rule.summary}")
    # Advice to stay near a nominal is not broken by idle time.
    shortest = measurement.shortest() if case.severity == "warning" else None
    text = case.clause.value.text if case.clause.value else ""
    ends = (end for word, end in zip(_ENDS, extremes or (), strict=False) if f"{word}({written.text})" in text)
    held = check_with_guard_band(
        measurement, lambda value: evaluated(value) or exempt, applies, name, witness, next(ends, shortest)
    )
    detail = held.check.detail
    too_long = detail and detail.maximum is not None and (detail.high or 0) > detail.maximum
    if shortest and too_long and measurement.planned != "shortest":
        message = f"{name} cannot be checked: {witness.recording.name} shows only that it is not too short"
        return LimitResult(unchecked(held.check, message, "Give it in the plan."), shown=False, plain=False)
    return held


def _help(check: Check, rule: Rule) -> str:
    """The plan's own remedies speak of the board file."""
    return check.help if check.needs else rule.help


def _standing_in(key: Key, measurement: Measurement) -> Value | None:
    """A pin's attribute takes all its values. A time takes its usual one: its worst comes at another moment."""
    extremes, usual = measurement.extremes(), measurement.usual()
    if extremes is None or usual is None:
        return None
    if not key.pin:
        return Quantity.exactly(usual, measurement.unit)
    low, high = (extreme.value for extreme in extremes)
    if key.name in ("rise", "fall", "level", "voltage") and low != high:
        return Span(Quantity.exactly(low, measurement.unit), Quantity.exactly(high, measurement.unit))
    return interval_quantity(low, high, measurement.unit, f"measured {key.pin} {key.name}")
