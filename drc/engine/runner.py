"""Running a rule deck on a board, and computing the board's figures."""

from collections.abc import Iterable, Iterator

from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.rule_binding import BoundRule
from drc.engine.scope import Context, Scope
from drc.errors import InputError, Problem
from drc.result import Figure
from drc.values.errors import ExpressionError, ZeroDivisorError
from drc.values.formatting import to_float
from drc.values.types import Quantity, ends
from drc.values.worst_case.solver import greatest, least


def scopes_of(case: BoundRule, context: Context) -> Iterator[Scope]:
    """Yield one scope for each pin, pair of pins, rail or mode key that a rule checks."""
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


def outcomes(cases: Iterable[BoundRule], evaluator: RuleEvaluator) -> Iterator[tuple[BoundRule, Outcome]]:
    for case in cases:
        try:
            for scope in scopes_of(case, evaluator.context):
                if outcome := evaluator.outcome(case, scope):
                    yield case, outcome
        except ExpressionError as error:
            raise InputError(Problem(f"{error} (rule {case.rule.id})", case.clause.location)) from None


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
