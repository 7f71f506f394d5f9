"""Running a plan on a board."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.messages import listing, to_add
from drc.engine.rule_binding import BoundRule
from drc.engine.scope import Context, Scope
from drc.errors import InputError, Problem
from drc.result import Check, Figure
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.formatting import to_float
from drc.values.types import Quantity, ends
from drc.values.worst_case.solver import greatest, least


def scopes_of(case: BoundRule, context: Context) -> Iterator[Scope]:
    """One scope for each thing that a case is about."""
    if case.clause.each:
        for name in context.board.rails if case.clause.each == "rails" else context.board.modes:
            scope = context.scope()
            scope.item = case.clause.each, name
            yield scope
    elif not case.pins:
        yield context.scope()
    elif not case.against:
        for pin in case.pins:
            yield context.scope(pin=pin)
    else:
        attributes = sorted(name.removeprefix("other.") for name in case.reads if name.startswith("other."))
        alike: dict[object, list[str]] = {}
        for other in case.against:
            state = context.pin(other, case.clause.during)
            key = other if case.conditions else tuple(map(state.get, attributes))
            alike.setdefault(key, []).append(other)
        for pin in case.pins:
            for others in alike.values():
                if partner := next((other for other in others if other != pin), None):
                    yield context.scope(pin=pin, other=partner)


def outcomes(cases: Iterable[BoundRule], judge: RuleEvaluator) -> Iterator[tuple[BoundRule, Outcome]]:
    for case in cases:
        try:
            for scope in scopes_of(case, judge.context):
                if outcome := judge.outcome(case, scope):
                    yield case, outcome
        except ExpressionError as error:
            raise InputError(Problem(f"{error} (rule {case.rule.id})", case.clause.location)) from None


def _rank(check: Check) -> int:
    """An unchecked error outranks a warning, as it does in the verdict."""
    if check.status == "unchecked":
        return 1 if check.severity == "error" else 3
    return {"fail": 0, "warn": 2}.get(check.status, 4)


def _worse(a: Check, b: Check) -> Check:
    first, second = _rank(a), _rank(b)
    tighter = (
        first == second and a.margin and b.margin and a.margin.unit == b.margin.unit and b.margin.value < a.margin.value
    )
    worst, other = (b, a) if second < first or tighter else (a, b)
    if worst.status == "unchecked" and not set(other.needs) <= set(worst.needs):
        needs = tuple(dict.fromkeys(worst.needs + other.needs))
        message = f"{listing(worst.about)} cannot be checked: add {listing(needs)}"
        worst = replace(worst, needs=needs, message=message, help=to_add(needs))
    if other.errata and other.errata != worst.errata:
        worst = replace(worst, errata=tuple(dict.fromkeys(worst.errata + other.errata)))
    return worst


def merge_worst(checks: Iterable[Check]) -> list[Check]:
    """One check for each rule and subject: the worst."""
    found: dict[tuple[str, tuple[str, ...]], Check] = {}
    for check in checks:
        key = check.rule, check.about
        found[key] = _worse(found[key], check) if key in found else check
    return list(found.values())


def figures_of(context: Context) -> dict[str, Figure]:
    """The figures for which the board has all the inputs."""
    figures = {}
    for name, figure in context.board.spec.figures.items():
        try:
            lowest, highest = ends(context.defined(name, figure.value))
        except ZeroDivisorError:
            continue
        except ExpressionError as error:
            raise InputError(Problem(f"{error} (figure {name})", figure.location)) from None
        if isinstance(lowest, Quantity) and isinstance(highest, Quantity):
            numbers = (
                least(lowest.form).value,
                (lowest.form.at({}) + highest.form.at({})) / 2,
                greatest(highest.form).value,
            )
            low, nominal, high = (to_float(number, figure.unit) for number in numbers)
            figures[name] = Figure(low, nominal, high, figure.unit, figure.assumption)
    return figures
