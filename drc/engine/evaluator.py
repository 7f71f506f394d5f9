"""Evaluating one bound rule for one pin or key, which gives its check."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.model import Clause, Limits, SequenceTrigger
from drc.catalog.pin_lists import listing
from drc.engine import messages
from drc.engine.check_builder import build_check
from drc.engine.diagnosis.locations import locate_forbidden_by_rule, locate_forbidden_key, locate_offset
from drc.engine.margins import Assessment, Bounds, assess
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.scope import Context, Scope
from drc.errors import Location
from drc.needs import Need
from drc.result import Check, Detail, Instant, Margin, Status, Term
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.evaluator import refuse_bare_percentage
from drc.values.formatting import show, show_allowed, show_apart, to_float
from drc.values.parser import names_in
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends, origin_of, unavailable
from drc.values.units import UNSTATED, VOLT
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import Point, SymbolicValue

# Attributes that are computed from a pin's capacitance, so that its errata apply to them.
_FROM_CAPACITANCE = ("rise", "fall", "driver_load", "peak_demand", "power", "capacitance", "coupled_swing")
_MODELLED = frozenset(f"pin.{key}" for key in (*_FROM_CAPACITANCE, "rate", "width", "voltage"))


class Outcome(NamedTuple):
    """A check, with its exact margins to the minimum and the maximum under each reading, and the clause with them."""

    check: Check
    margins: tuple[tuple[Fraction, ...], ...]
    clause: Clause | None = None


class _MarginSummary(NamedTuple):
    """The part of a numeric check that pins with the same inputs have in common."""

    assessment: Assessment
    margins: tuple[tuple[Fraction, ...], ...]
    phrase: str
    margin: Margin | None
    detail: Detail | None
    instant: Instant | None
    location: Location | None
    fillings: dict[str, str]


def corner_terms(corner: Point) -> tuple[Term, ...]:
    named = sorted((source for source in corner if source.name), key=lambda source: source.key)
    return tuple(
        Term(source.name, to_float(corner[source], source.unit), source.unit, source.location) for source in named
    )


class RuleEvaluator:
    """Evaluates bound rules on one board. With `explain`, each check also gets its arithmetic and background."""

    def __init__(self, context: Context, explain: bool = False) -> None:
        self.context, self.explainer = context, None
        if explain:
            from drc.engine.explain.explainer import Explainer

            self.explainer = Explainer()
        self._summaries: dict[tuple[object, ...], _MarginSummary] = {}
        self._triggers: dict[tuple[Value, Value | None, str, str], tuple[Value, SymbolicValue | None, str]] = {}

    def outcome(self, bound: BoundRule, scope: Scope) -> Outcome | None:
        """Evaluate a rule in a scope of steady operation. Return None if it does not apply there."""
        try:
            return self._outcome(bound, scope)
        except ZeroDivisorError:
            return self._unchecked(bound, scope, (Need("", "values that keep every divisor away from zero"),))

    def _outcome(self, bound: BoundRule, scope: Scope) -> Outcome | None:
        clause, exhaustive = bound.clause, self.context.exhaustive
        scope.row, truths = clause.limits, []
        for condition in bound.conditions:
            truths.append(scope.condition(condition))
            if truths[-1] is Truth.NEVER and not exhaustive:
                return None
        if bound.rule.unless_idle and "pin" in scope.pins:
            idle = self.context.pin(scope.pins["pin"]).get("idle")
            truths.append(Truth(2 - idle.value) if isinstance(idle, Truth) else idle)
        if ABSENT in truths or (Truth.NEVER in truths and not exhaustive):
            return None
        active = scope.rebound(clause.during) if clause.during else scope
        if clause.require:
            outcome = self._check_condition(bound, active)
        elif clause.waits_for:
            outcome = self._check_order(bound, active, clause.waits_for)
        else:
            outcome = self._check_limits(bound, active)
        undecided = unavailable(*truths)
        if outcome and isinstance(undecided, Missing):
            return self._unchecked(bound, scope, undecided.needs + outcome.check.missing)
        return outcome

    def _check_condition(self, bound: BoundRule, scope: Scope) -> Outcome | None:
        clause = bound.clause
        assert clause.require
        truth = scope.condition(clause.require)
        if not isinstance(truth, Truth):
            return self._unchecked(bound, scope, truth.needs) if isinstance(truth, Missing) else None
        if truth is Truth.ALWAYS and not self.context.exhaustive:
            message = f"{listing(self._about(bound, scope))}: {bound.rule.summary}"
        else:
            message = (
                messages.fill_template(clause.message, scope, {})
                or f"{messages.name_of(clause.require, scope)} does not hold"
            )
        location = None if truth is Truth.ALWAYS else locate_forbidden_key(clause.require, scope)
        check = self._check(bound, scope, "pass" if truth is Truth.ALWAYS else "fail", message, location=location)
        return Outcome(self.explainer.required(bound, scope, check) if self.explainer else check, ())

    def _trigger(self, scope: Scope, trigger: SequenceTrigger) -> tuple[Value, SymbolicValue | None, str]:
        """The level that a sequence rule waits for, when it is reached (if ever), and that event's name."""
        level = scope.evaluate(trigger.level)
        threshold = scope.rebound("").evaluate(trigger.reaches) if trigger.reaches else None
        key = level, threshold, messages.name_of(trigger.level, scope), scope.phase
        if key not in self._triggers:
            self._triggers[key] = self._trigger_time(*key)
        return self._triggers[key]

    def _trigger_time(
        self, level: Value, threshold: Value | None, name: str, phase: str
    ) -> tuple[Value, SymbolicValue | None, str]:
        if gap := unavailable(level, *([threshold] if threshold else [])):
            return gap, None, name
        is_level = isinstance(level, Quantity) and level.dimension in (VOLT, UNSTATED)
        if not (isinstance(level, Quantity) and is_level and isinstance(threshold, Quantity | None) and phase):
            raise ExpressionError("'until' and 'waits_for' take one level, such as a pin's dc, and go with 'during'")
        self.context.arithmetic.apply("-", level, threshold or level)
        sequence = self.context.sequence(phase)
        if threshold is None:
            event = "is stable" if sequence.rising else "starts to go"
        else:
            event = f"{'passes' if sequence.rising else 'falls back through'} {messages.show_value(threshold)}"
        return level, sequence.passes(level.form, threshold.form if threshold else None), f"{name} {event}"

    def _check_order(self, bound: BoundRule, scope: Scope, trigger: SequenceTrigger) -> Outcome | None:
        """Check that a level leaves 0 V only after the trigger and, in power-down, is back at 0 V before it."""
        assert bound.clause.value
        levels = ends(scope.evaluate(bound.clause.value))
        level, reached, event = self._trigger(scope, trigger)
        forms = [end.form for end in levels if isinstance(end, Quantity)]
        if len(forms) == 2 and all(form.is_zero for form in forms):
            return None
        if gap := unavailable(*levels, level):
            return self._unchecked(bound, scope, gap.needs) if isinstance(gap, Missing) else None
        sequence, name = self.context.sequence(scope.phase), self._name(bound, scope)
        awaited = messages.name_of(trigger.level, scope)
        if reached is None:
            message = f"{name} is on, and there may be no moment at which {event}"
            names = (scope.locate(name) for name in names_in(trigger.level))
            check = self._check(bound, scope, "fail", message, location=next(filter(None, names), None))
            return Outcome(replace(check, help=f"Fix the level of {awaited} first; no delay can help."), ())
        leads = [(sequence.lead(step, reached), step) for step in sequence.progresses(*forms)]
        if not leads:
            return None
        worst, progress = min(leads, key=lambda lead: lead[0].value)
        time, margin = to_float(sequence.leaves_zero(progress).at(worst.corner)), to_float(worst.value)
        order = (
            f"{show(abs(margin), 's')} {'after' if (margin > 0) == sequence.rising else 'before'}"
            if margin
            else "just as"
        )
        verb = "leaves" if sequence.rising else "is back at"
        check = self._check(
            bound,
            scope,
            "pass" if worst.value >= 0 else "fail",
            f"{messages.when(scope.phase, time)}{name} {verb} 0 V, {order} {event}",
            Margin(margin, "s"),
            Detail(
                f"time between {name} and {event}",
                "s",
                margin,
                None,
                0.0,
                None,
                corner_terms(worst.corner),
                worst.exact,
            ),
            Instant(scope.phase, time),
            sequence.ramps[progress].location,
        )
        assert isinstance(level, Quantity)
        if worst.value < 0 and not bound.clause.help:
            early = [end for end in levels if isinstance(end, Quantity) and progress in end.form.sources]
            shared = progress in level.form.sources
            check = replace(check, help=messages.reorder(sequence, origin_of(*early), awaited * shared) or check.help)
        if self.explainer:
            check = self.explainer.ordered(bound, scope, (worst, progress), (reached, event), check)
        return Outcome(check, ((worst.value,),))

    @staticmethod
    def _bounds(bound: BoundRule, scope: Scope, reading: Limits) -> Bounds:
        scope.row = reading
        limits = bound.limits or reading
        low, high = (scope.evaluate(limit) if limit else ABSENT for limit in (limits.min, limits.max))
        return Bounds((low, high), (limits.strict_min, limits.strict_max))

    def _check_limits(self, bound: BoundRule, scope: Scope) -> Outcome | None:
        clause, arithmetic = bound.clause, self.context.arithmetic
        if clause.value is None:
            raise ExpressionError("there is nothing to check: give 'value' and a limit, or 'require'")
        scope.row = clause.limits
        value = own = scope.evaluate(clause.value)
        if clause.relative_to:
            value = arithmetic.apply("-", value, scope.evaluate(clause.relative_to))
        if value is ABSENT:
            return None
        level, trigger, event = self._trigger(scope, clause.until) if clause.until else (ABSENT, None, "")
        limits = bound.limits or clause.limits
        refuse_bare_percentage(value, limits.min)
        refuse_bare_percentage(value, limits.max)
        readings = tuple([self._bounds(bound, scope, reading) for reading in bound.readings])
        scope.row = clause.limits
        if isinstance(level, Missing):
            return self._unchecked(bound, scope, level.needs)
        key = id(bound), value, readings, trigger
        summary = self._summaries.get(key)
        if summary is None:
            sequence = self.context.sequence(scope.phase) if scope.phase else None
            summary = self._summaries[key] = self._summarise_margin(
                bound, value, own, assess(arithmetic, value, readings, sequence, trigger), sequence
            )
        assessment, side = summary.assessment, summary.assessment.deciding
        if assessment.needs and not assessment.broken:
            return self._unchecked(bound, scope, assessment.needs)
        if side is None or summary.detail is None:
            return None
        status: Status = "fail" if assessment.broken else "warn" if assessment.disputed else "pass"
        detail, extra = summary.detail, summary.fillings
        if clause.message and (status == "fail" or self.context.exhaustive):
            message = messages.fill_template(clause.message, scope, extra)
        else:
            phrase = (
                summary.phrase.replace("{0}", messages.name_of(clause.relative_to, scope))
                if clause.relative_to
                else summary.phrase
            )
            message = f"{self._name(bound, scope)} {phrase}" + (
                f" {'until' if scope.phase == 'power-up' else 'once'} {event}" if event else ""
            )
        if summary.instant:
            message = messages.when(scope.phase, summary.instant.time) + message
        entry = None
        if status != "pass" and not scope.phase:
            entry = locate_forbidden_by_rule(bound.rule, clause, scope) or locate_offset(clause, scope)
        check = self._check(
            bound, scope, status, message, summary.margin, detail, summary.instant, entry or summary.location, extra
        )
        if self.explainer:
            check = self.explainer.limited(bound, scope, assessment, check)
        return Outcome(check, summary.margins, clause)

    @staticmethod
    def _summarise_margin(
        bound: BoundRule, value: Value, own: Value, assessment: Assessment, sequence: PowerSequence | None
    ) -> _MarginSummary:
        clause, side = bound.clause, assessment.deciding
        margins = tuple(tuple(side.margin for side in sides) for sides in assessment.sides)
        if side is None:
            return _MarginSummary(assessment, margins, "", None, None, None, None, {})
        assert clause.value
        unit, extreme = messages.unit_of(side), side.worst.extreme
        mine = ends(own)[side.side]
        origin = (origin_of(mine) if clause.relative_to else None) or origin_of(side.value, side.limit)
        location = origin.location if origin else None
        steady = bool(sequence and not clause.until and all(extreme.corner.get(p, 1) == 1 for p in sequence.ramps))
        low: float | None
        high: float | None
        if sequence is None:
            low, high = (
                to_float(find(end.form).value, unit) if isinstance(end, Quantity) else None
                for end, find in zip(ends(value), (least, greatest), strict=True)
            )
        else:
            low = high = messages.at_worst(side)[0]
            forms = [mine.form] if isinstance(mine, Quantity) else []
            if not steady:
                location = sequence.locate(*forms, side.value.form, side.limit.form) or location
        detail = Detail(
            clause.value.text + (f" - {clause.relative_to.text}" if clause.relative_to else ""),
            unit,
            low,
            high,
            *messages.allowed(next(sides for sides in assessment.sides if any(one is side for one in sides))),
            corner_terms(extreme.corner),
            extreme.exact,
            bound.row.title if bound.row else "",
        )
        sections = [reading.section or bound.references[0].section for reading in bound.readings]
        phrase = messages.comparison(
            assessment,
            detail.minimum == detail.maximum,
            bound.severity == "warning",
            clause.relative_to is not None,
            sections,
        )
        instant = None
        if sequence and side.worst.time is not None:
            instant = Instant(sequence.phase, to_float(side.worst.time), steady)
        templates, fillings = clause.message + (clause.help or bound.rule.help), {}
        if "{allowed}" in templates:
            fillings["allowed"] = show_allowed(detail.minimum, detail.maximum, unit)
        if "{value}" in templates or "{limit}" in templates:
            fillings["value"], fillings["limit"] = show_apart(*messages.at_worst(side), unit, outward=True)
        margin = Margin(to_float(side.margin, unit), unit)
        return _MarginSummary(assessment, margins, phrase, margin, detail, instant, location, fillings)

    def _name(self, bound: BoundRule, scope: Scope) -> str:
        assert bound.clause.value
        return messages.fill_template(bound.clause.what, scope, {}) or messages.name_of(bound.clause.value, scope)

    @staticmethod
    def _about(bound: BoundRule, scope: Scope) -> tuple[str, ...]:
        return bound.about or ((scope.pins["pin"],) if "pin" in scope.pins else (scope.item[1],) if scope.item else ())

    def _unchecked(self, bound: BoundRule, scope: Scope, needs: tuple[Need, ...]) -> Outcome:
        location = self.context.board.locate(needs[0].key)
        check = self._check(bound, scope, "unchecked", "", location=location, needs=needs)
        return Outcome(self.explainer.unchecked(bound, check) if self.explainer else check, ())

    def _locate(self, bound: BoundRule, scope: Scope) -> Location:
        board = self.context.board
        locations = (scope.locate(name) for expression in expressions_of(bound.clause) for name in names_in(expression))
        return next(filter(None, locations), None) or board.locate(
            f"pins.{scope.pins['pin']}" if "pin" in scope.pins else "sensor"
        )

    def _check(
        self,
        bound: BoundRule,
        scope: Scope,
        status: Status,
        message: str,
        margin: Margin | None = None,
        detail: Detail | None = None,
        instant: Instant | None = None,
        location: Location | None = None,
        extra: dict[str, str] | None = None,
        needs: tuple[Need, ...] = (),
    ) -> Check:
        rule, pin, about = bound.rule, scope.pins.get("pin"), self._about(bound, scope)
        related = (*bound.related, scope.pins["other"]) if "other" in scope.pins and not needs else bound.related
        errata, assumptions = bound.errata, bound.assumptions
        if pin is not None and not needs and not _MODELLED.isdisjoint(bound.reads):
            pin_parameters, state = self.context.pin_parameters, self.context.pin(pin)
            keys = [key for key in ("rate", "width") if f"pin.{key}" in bound.reads]
            if state.pin.driver and any(
                f"pin.{key}" in bound.reads and state.declared(key) is None for key in _FROM_CAPACITANCE
            ):
                keys.append("capacitance")
                errata += tuple(self.context.board.spec.errata[name] for name in pin_parameters.errata.get(pin, ()))
            assumptions += tuple(
                pin_parameters.assumptions[pin, key] for key in keys if (pin, key) in pin_parameters.assumptions
            )
            if "pin.voltage" in bound.reads and not scope.phase and state.get("driver") is not ABSENT:
                unstated = [key for key in ("overshoot", "undershoot") if state.declared(key) is None]
                assumptions += (
                    (f"The board gives no {' or '.join(unstated)}, so there is taken to be none.",) if unstated else ()
                )
        if needs:
            remedy = None
        elif instant and instant.steady and status != "pass":
            remedy = "The steady levels break this, so no order of the rails can fix it."
        else:
            remedy = messages.fill_template(bound.clause.help or rule.help, scope, extra or {})
        return build_check(
            rule,
            status,
            about,
            location or self._locate(bound, scope),
            message,
            related=related,
            severity="warning" if needs and bound.clause.beyond_doubt else bound.severity,
            references=bound.references,
            remedy=remedy,
            missing=needs,
            errata=errata,
            assumptions=assumptions,
            margin=margin,
            detail=detail,
            instant=instant,
        )
