"""Checking the spec's rows and the rules of steady operation against measured values."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache

from drc.catalog.model import RINGING, VOLTAGES, Rule
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context, Scope
from drc.result import Check
from drc.values.parser import Call, Operation
from drc.values.types import Quantity, Span, Value
from drc.waveform.checks import back_annotation
from drc.waveform.checks.back_annotation import RAMP_FUNCTIONS, WIRING_FUNCTIONS, Corner, keys_in, same_subject, walk
from drc.waveform.checks.excerpts import ViolationLocator, name_of_key
from drc.waveform.checks.guard_band import LimitResult, check_with_guard_band, unchecked
from drc.waveform.checks.measured_vs_declared import declared_value
from drc.waveform.language.ast import Definitions
from drc.waveform.measure.model import FROM_PLATEAUS, PLATEAU_KEYS, Extreme, Key, Measured, Measurement

_EDGES = ("rise", "fall")
_NOT_MEASURED = (*WIRING_FUNCTIONS, *RAMP_FUNCTIONS)


def check_limits(
    rules: Iterable[BoundRule], declared: Context, measured: Measured, defined: Definitions, locator: ViolationLocator
) -> Iterator[tuple[Key, LimitResult]]:
    """Check each rule that reads a measured value, and yield the result with the key whose occurrences were tried."""
    corner, spec = back_annotation.measured_corner(declared, measured), declared.board.spec
    names = {key.name for key in measured} | spec.definitions.keys()
    pins = {key.pin for key in measured}
    names |= set(FROM_PLATEAUS if names.intersection(PLATEAU_KEYS) else ())
    for bound in rules:
        # This quick test spares a logic dump the many rules on pairs of voltages.
        read = (name.rpartition(".")[2] for name in bound.reads)
        if bound.clause.during or not any(name in names or spec.timing_named(name) in names for name in read):
            continue
        # A rule that reads only its own pin need not be tried on the many pins that are not measured.
        own_pin_only = all(name.startswith(("pin.", "row.")) for name in bound.reads)
        for scope in scopes_of(bound, declared):
            if own_pin_only and scope.pins.get("pin") not in pins:
                continue
            if choice := _key_to_vary(bound, scope, measured):
                asked, key = choice
                rule = defined.rule_for_measurement[asked.name if asked.pin else "timing"]
                if result := _check_rule(bound, scope, key, measured, corner, rule, locator):
                    read_from = tuple(series.pins for series in measured[key].series)
                    yield key, replace(result, source=source_of(bound), pins=read_from)


def source_of(bound: BoundRule) -> object:
    """Identify a requirement across captures. The rows that one rule reads from the spec count as one requirement."""
    return bound.rule.id if bound.row else id(bound)


def _key_to_vary(bound: BoundRule, scope: Scope, measured: Measured) -> tuple[Key, Key] | None:
    """Choose a key that the rule reads, and the measured key whose every occurrence is tried for it."""
    keys = keys_in((bound.clause.value, bound.clause.require), scope, _NOT_MEASURED)
    if not bound.row:
        keys += (key for key in keys_in(expressions_of(bound.clause), scope, _NOT_MEASURED) if key.name in VOLTAGES)
    # In `low - undershoot` the worst instant is that of the undershoot, so ringing is preferred to a level.
    choices = ((key, source) for key in keys for source in _measured_among([key], measured))
    return min(choices, key=lambda choice: choice[0].name not in RINGING, default=None)


def _measured_among(keys: Iterable[Key], measured: Measured) -> Iterator[Key]:
    """Yield the keys that are measured, and the measured levels that any of the others follow from."""
    for key in keys:
        follows = key not in measured and key.name in FROM_PLATEAUS
        yield from filter(measured.__contains__, [Key(key.pin, name) for name in PLATEAU_KEYS] if follows else [key])


def _check_rule(
    bound: BoundRule, scope: Scope, key: Key, measured: Measured, corner: Corner, rule: Rule, locator: ViolationLocator
) -> LimitResult | None:
    measurement, name, clause = measured[key], name_of_key(key, scope.context), bound.clause
    read = keys_in((*expressions_of(clause, bound.limits), *bound.conditions), scope)
    fixed = {other: value for other in _measured_among(read, measured) if (value := _summarise(other, measured[other]))}
    # Levels that are taken from one rail ripple together.
    varied = [key, *(other for other in fixed if measured[other] is measurement)]
    # In `max(rise, fall)`, an edge that the capture lacks must not bring in its declared time.
    if key.name in _EDGES and isinstance(clause.value, Call) and clause.value.function == "max":
        edges = keys_in(clause.value.arguments, scope)
        varied += (edge for edge in edges if edge.pin == key.pin and edge.name in _EDGES and edge not in fixed)

    @cache
    def evaluate(value: Fraction) -> Check | None:
        values = fixed | dict.fromkeys(varied, Quantity.exactly(value, measurement.unit))
        context = back_annotation.BackAnnotatedContext(scope.context, values, corner)
        outcome = RuleEvaluator(context, locator.explain).outcome(bound, same_subject(scope, context))
        return outcome and relabel(outcome.check, rule, rule.help)

    extremes = measurement.extremes()
    template = next(filter(None, map(evaluate, [end.value for end in extremes] if extremes else [Fraction(1)])), None)
    if template is None:
        return None
    if reason := _why_not_measurable(bound, scope, key, measured):
        check = unchecked(template, f"{name} cannot be checked in {locator.recording.name}: {reason[0]}", reason[1])
        return LimitResult(replace(check, location=locator.location(measurement.series[0].pins)), observed=False)
    # A rule whose `when` reads the measured value does not apply to every occurrence.
    exempt = replace(template, status="pass", margin=None, detail=None, message=f"{name}: {bound.rule.summary}")
    # Idle time does not break advice to stay near a nominal time, or the need for a time to fit into its line.
    shortest = measurement.shortest() if bound.severity == "warning" or clause.beyond_doubt else None
    only = _end_asked_for(bound, scope, key, extremes) or shortest
    result = check_with_guard_band(measurement, lambda value: evaluate(value) or exempt, template, name, locator, only)
    detail = result.check.detail
    too_long = detail and detail.maximum is not None and (detail.high or 0) > detail.maximum
    if shortest and too_long and measurement.declared_as != "shortest":
        if isinstance(declared_value(key, scope.context), Quantity):
            # The capture gives only an upper bound, so the check of the declared value is the one that counts.
            return None
        message = f"{name} cannot be checked: {locator.recording.name} shows only that it is not too short"
        return LimitResult(unchecked(result.check, message, "Give it in the timing plan."), False, False)
    return result


def relabel(check: Check, rule: Rule, remedy: str) -> Check:
    """Report the evaluator's check under a waveform rule. It keeps the severity and citations of its own rule."""
    return replace(check, rule=rule.id, category=rule.category, help=check.help if check.missing else remedy)


def _why_not_measurable(bound: BoundRule, scope: Scope, key: Key, measured: Measured) -> tuple[str, str] | None:
    """Return the cause and the remedy if a rule reads a measured value but a capture cannot decide it."""
    for other in keys_in(expressions_of(bound.clause, bound.limits), scope) if key.name in _EDGES else ():
        if other.name in _EDGES and other.pin != key.pin and other not in measured:
            return f"it is compared with the edge of {other.pin}, which is not measured", f"Capture {other.pin} too."
    for node, inner in walk([bound.clause.require], scope) if measured[key].unit == "V" else ():
        if isinstance(node, Operation) and node.operators[0] in ("==", "!=") and key in keys_in([node], inner):
            return f"no instrument can show that {node.text} exactly", "Give the rule a tolerance."
    return None


def _end_asked_for(bound: BoundRule, scope: Scope, key: Key, ends: tuple[Extreme, Extreme] | None) -> Extreme | None:
    """Return the one occurrence that counts if the rule reads the key through lowest() or highest()."""
    for node, inner in walk([bound.clause.value], scope) if ends else ():
        if isinstance(node, Call) and node.function in ("lowest", "highest") and keys_in([node], inner) == [key]:
            return ends and ends[node.function == "highest"]
    return None


def _summarise(key: Key, measurement: Measurement) -> Value | None:
    """A pin's attribute ranges over all its readings. A time takes its typical one, as its worst comes elsewhere."""
    extremes, typical, unit = measurement.extremes(), measurement.typical(), measurement.unit
    if extremes is None or typical is None:
        return None
    if not key.pin:
        return Quantity.exactly(typical, unit)
    low, high = (extreme.value for extreme in extremes)
    if key.name in (*_EDGES, "level", "voltage") and low != high:
        return Span(Quantity.exactly(low, unit), Quantity.exactly(high, unit))
    return back_annotation.interval_quantity(low, high, unit, f"measured {key.pin} {key.name}")
