"""One case on one subject, to a check."""

from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.model import Limits, SequenceTrigger
from drc.catalog.pin_lists import listing
from drc.engine import messages
from drc.engine.check_builder import build_check
from drc.engine.diagnosis.locations import locate_forbidden_key, locate_offset
from drc.engine.margins import Assessment, Bounds, assess
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.scope import Context, Scope
from drc.errors import Location
from drc.needs import Need
from drc.result import Check, Detail, Instant, Margin, Status, Term
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.evaluator import refuse_bare_percentage
from drc.values.formatting import show, show_apart, show_range, to_float
from drc.values.parser import names_in
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends, origin_of, unavailable
from drc.values.units import UNSTATED, VOLT
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import Point, SymbolicValue

# Attributes that rest on a pin's capacitance, and so on its errata.
_FROM_CAPACITANCE = ("rise", "fall", "driver_load", "peak_demand", "power", "capacitance")
_MODELLED = frozenset(f"pin.{key}" for key in (*_FROM_CAPACITANCE, "rate", "width", "voltage"))


class Outcome(NamedTuple):
    """A check, with the exact margins behind it: for each reading, those of the sides that could be checked."""

    check: Check
    margins: tuple[tuple[Fraction, ...], ...]


class _Numbers(NamedTuple):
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
    """With `explain`, each check also gets the terms of its arithmetic and its background."""

    def __init__(self, context: Context, explain: bool = False) -> None:
        self.context, self.explainer = context, None
        if explain:
            from drc.engine.explain.explainer import Explainer

            self.explainer = Explainer()
        self._numbers: dict[tuple[object, ...], _Numbers] = {}
        self._gates: dict[tuple[Value, Value | None, str, str], tuple[Value, SymbolicValue | None, str]] = {}

    def outcome(self, case: BoundRule, scope: Scope) -> Outcome | None:
        """None where the case does not apply. `scope` is that of steady operation."""
        try:
            return self._outcome(case, scope)
        except ZeroDivisorError:
            return self._unchecked(case, scope, (Need("", "values that keep every divisor away from zero"),))

    def _outcome(self, case: BoundRule, scope: Scope) -> Outcome | None:
        clause, exhaustive = case.clause, self.context.exhaustive
        truths = [scope.condition(condition) for condition in case.conditions]
        if case.rule.unless_idle and "pin" in scope.pins:
            idle = self.context.pin(scope.pins["pin"]).get("idle")
            truths.append(Truth(2 - idle.value) if isinstance(idle, Truth) else idle)
        if ABSENT in truths or (Truth.NEVER in truths and not exhaustive):
            return None
        active = scope.rebound(clause.during) if clause.during else scope
        if clause.require:
            outcome = self._required(case, active)
        elif clause.waits_for:
            outcome = self._ordered(case, active, clause.waits_for)
        else:
            outcome = self._limited(case, active)
        undecided = unavailable(*truths)
        if outcome and isinstance(undecided, Missing):
            return self._unchecked(case, scope, undecided.needs + outcome.check.missing)
        return outcome

    def _required(self, case: BoundRule, scope: Scope) -> Outcome | None:
        clause = case.clause
        assert clause.require
        truth = scope.condition(clause.require)
        if not isinstance(truth, Truth):
            return self._unchecked(case, scope, truth.needs) if isinstance(truth, Missing) else None
        if truth is Truth.ALWAYS and not self.context.exhaustive:
            message = f"{listing(self._about(case, scope))}: {case.rule.summary}"
        else:
            message = (
                messages.fill_template(clause.message, scope, {})
                or f"{messages.name_of(clause.require, scope)} does not hold"
            )
        place = None if truth is Truth.ALWAYS else locate_forbidden_key(clause.require, scope)
        check = self._check(case, scope, "pass" if truth is Truth.ALWAYS else "fail", message, location=place)
        return Outcome(self.explainer.required(case, scope, check) if self.explainer else check, ())

    def _gate(self, scope: Scope, gate: SequenceTrigger) -> tuple[Value, SymbolicValue | None, str]:
        """The gate's level, its time if it ever opens, and its name."""
        level = scope.evaluate(gate.level)
        threshold = scope.rebound("").evaluate(gate.reaches) if gate.reaches else None
        key = level, threshold, messages.name_of(gate.level, scope), scope.phase
        if key not in self._gates:
            self._gates[key] = self._opening(*key)
        return self._gates[key]

    def _opening(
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

    def _ordered(self, case: BoundRule, scope: Scope, gate: SequenceTrigger) -> Outcome | None:
        """The value may leave 0 V only once the gate is open, and is back there before it closes."""
        assert case.clause.value
        levels = ends(scope.evaluate(case.clause.value))
        level, opens, event = self._gate(scope, gate)
        forms = [end.form for end in levels if isinstance(end, Quantity)]
        if len(forms) == 2 and all(form.is_zero for form in forms):
            return None
        if gap := unavailable(*levels, level):
            return self._unchecked(case, scope, gap.needs) if isinstance(gap, Missing) else None
        sequence, name = self.context.sequence(scope.phase), self._name(case, scope)
        awaited = messages.name_of(gate.level, scope)
        if opens is None:
            message = f"{name} is on, and there may be no moment at which {event}"
            names = (scope.place(name) for name in names_in(gate.level))
            check = self._check(case, scope, "fail", message, location=next(filter(None, names), None))
            return Outcome(replace(check, help=f"Mend the level of {awaited} first; no delay can help."), ())
        leads = [(sequence.lead(step, opens), step) for step in sequence.progresses(*forms)]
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
            case,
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
        if worst.value < 0 and not case.clause.help:
            early = [end for end in levels if isinstance(end, Quantity) and progress in end.form.sources]
            shared = progress in level.form.sources
            check = replace(check, help=messages.reorder(sequence, origin_of(*early), awaited * shared) or check.help)
        if self.explainer:
            check = self.explainer.ordered(case, scope, (worst, progress), (opens, event), check)
        return Outcome(check, ((worst.value,),))

    @staticmethod
    def _bounds(case: BoundRule, scope: Scope, reading: Limits) -> Bounds:
        scope.row = reading
        limits = case.limits or reading
        low, high = (scope.evaluate(limit) if limit else ABSENT for limit in (limits.min, limits.max))
        return Bounds((low, high), (limits.strict_min, limits.strict_max))

    def _limited(self, case: BoundRule, scope: Scope) -> Outcome | None:
        clause, arithmetic = case.clause, self.context.arithmetic
        if clause.value is None:
            raise ExpressionError("there is nothing to check: give 'value' and a limit, or 'require'")
        scope.row = clause.limits
        value = own = scope.evaluate(clause.value)
        if clause.relative_to:
            value = arithmetic.apply("-", value, scope.evaluate(clause.relative_to))
        if value is ABSENT:
            return None
        level, gate, event = self._gate(scope, clause.until) if clause.until else (ABSENT, None, "")
        limits = case.limits or clause.limits
        refuse_bare_percentage(value, limits.min)
        refuse_bare_percentage(value, limits.max)
        readings = tuple([self._bounds(case, scope, reading) for reading in case.readings])
        scope.row = clause.limits
        if isinstance(level, Missing):
            return self._unchecked(case, scope, level.needs)
        key = id(case), value, readings, gate
        numbers = self._numbers.get(key)
        if numbers is None:
            sequence = self.context.sequence(scope.phase) if scope.phase else None
            numbers = self._numbers[key] = self._worked_out(
                case, value, own, assess(arithmetic, value, readings, sequence, gate), sequence
            )
        assessment, side = numbers.assessment, numbers.assessment.deciding
        if assessment.needs and not assessment.broken:
            return self._unchecked(case, scope, assessment.needs)
        if side is None or numbers.detail is None:
            return None
        status: Status = "fail" if assessment.broken else "warn" if assessment.disputed else "pass"
        detail, extra = numbers.detail, numbers.fillings
        if clause.message and (status == "fail" or self.context.exhaustive):
            message = messages.fill_template(clause.message, scope, extra)
        else:
            phrase = (
                numbers.phrase.replace("{0}", messages.name_of(clause.relative_to, scope))
                if clause.relative_to
                else numbers.phrase
            )
            message = f"{self._name(case, scope)} {phrase}" + (
                f" {'until' if scope.phase == 'power-up' else 'once'} {event}" if event else ""
            )
        if numbers.instant:
            message = messages.when(scope.phase, numbers.instant.time) + message
        offset = locate_offset(clause, scope) if status != "pass" and not scope.phase else None
        check = self._check(
            case, scope, status, message, numbers.margin, detail, numbers.instant, offset or numbers.location, extra
        )
        if self.explainer:
            check = self.explainer.limited(case, scope, assessment, check)
        return Outcome(check, numbers.margins)

    @staticmethod
    def _worked_out(
        case: BoundRule, value: Value, own: Value, assessment: Assessment, sequence: PowerSequence | None
    ) -> _Numbers:
        clause, side = case.clause, assessment.deciding
        margins = tuple(tuple(side.margin for side in sides) for sides in assessment.sides)
        if side is None:
            return _Numbers(assessment, margins, "", None, None, None, None, {})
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
                location = sequence.place(*forms, side.value.form, side.limit.form) or location
        detail = Detail(
            clause.value.text + (f" - {clause.relative_to.text}" if clause.relative_to else ""),
            unit,
            low,
            high,
            *messages.allowed(next(sides for sides in assessment.sides if any(one is side for one in sides))),
            corner_terms(extreme.corner),
            extreme.exact,
            case.row.title if case.row else "",
        )
        sections = [reading.section or case.references[0].section for reading in case.readings]
        phrase = messages.comparison(
            assessment,
            detail.minimum == detail.maximum,
            case.severity == "warning",
            clause.relative_to is not None,
            sections,
        )
        instant = None
        if sequence and side.worst.time is not None:
            instant = Instant(sequence.phase, to_float(side.worst.time), steady)
        templates, fillings = clause.message + (clause.help or case.rule.help), {}
        if "{allowed}" in templates:
            fillings["allowed"] = show_range(detail.minimum, detail.maximum, unit)
        if "{value}" in templates or "{limit}" in templates:
            fillings["value"], fillings["limit"] = show_apart(*messages.at_worst(side), unit)
        margin = Margin(to_float(side.margin, unit), unit)
        return _Numbers(assessment, margins, phrase, margin, detail, instant, location, fillings)

    def _name(self, case: BoundRule, scope: Scope) -> str:
        assert case.clause.value
        return messages.fill_template(case.clause.what, scope, {}) or messages.name_of(case.clause.value, scope)

    @staticmethod
    def _about(case: BoundRule, scope: Scope) -> tuple[str, ...]:
        return case.about or ((scope.pins["pin"],) if "pin" in scope.pins else (scope.item[1],) if scope.item else ())

    def _unchecked(self, case: BoundRule, scope: Scope, needs: tuple[Need, ...]) -> Outcome:
        place = self.context.board.place(needs[0].key)
        check = self._check(case, scope, "unchecked", "", location=place, needs=needs)
        return Outcome(self.explainer.unchecked(case, check) if self.explainer else check, ())

    def _place(self, case: BoundRule, scope: Scope) -> Location:
        board = self.context.board
        places = (scope.place(name) for expression in expressions_of(case.clause) for name in names_in(expression))
        return next(filter(None, places), None) or board.place(
            f"pins.{scope.pins['pin']}" if "pin" in scope.pins else "sensor"
        )

    def _check(
        self,
        case: BoundRule,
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
        rule, pin, about = case.rule, scope.pins.get("pin"), self._about(case, scope)
        related = (*case.related, scope.pins["other"]) if "other" in scope.pins and not needs else case.related
        errata, assumptions = case.errata, case.assumptions
        if pin is not None and not needs and not _MODELLED.isdisjoint(case.reads):
            traits, state = self.context.traits, self.context.pin(pin)
            keys = [key for key in ("rate", "width") if f"pin.{key}" in case.reads]
            if state.pin.driver and any(
                f"pin.{key}" in case.reads and state.written(key) is None for key in _FROM_CAPACITANCE
            ):
                keys.append("capacitance")
                errata += tuple(self.context.board.spec.errata[name] for name in traits.errata.get(pin, ()))
            assumptions += tuple(traits.assumptions[pin, key] for key in keys if (pin, key) in traits.assumptions)
            if "pin.voltage" in case.reads and not scope.phase and state.get("driver") is not ABSENT:
                unstated = [key for key in ("overshoot", "undershoot") if state.written(key) is None]
                assumptions += (
                    (f"The board gives no {' or '.join(unstated)}, so there is taken to be none.",) if unstated else ()
                )
        if needs:
            remedy = None
        elif instant and instant.steady and status != "pass":
            remedy = "The steady levels break this, so no order of the rails can fix it."
        else:
            remedy = messages.fill_template(case.clause.help or rule.help, scope, extra or {})
        return build_check(
            rule,
            status,
            about,
            location or self._place(case, scope),
            message,
            related=related,
            severity=case.severity,
            references=case.references,
            remedy=remedy,
            missing=needs,
            errata=errata,
            assumptions=assumptions,
            margin=margin,
            detail=detail,
            instant=instant,
        )
