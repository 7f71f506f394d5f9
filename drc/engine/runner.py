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


def scopes_of(bound: BoundRule, context: Context) -> Iterator[Scope]:
    """Yield one scope for each pin, pair of pins, rail or mode key that a rule checks."""
    if bound.clause.each:
        for name in context.board.rails if bound.clause.each == "rails" else context.board.modes:
            scope = context.scope()
            scope.item = bound.clause.each, name
            yield scope
    elif not bound.pins:
        yield context.scope()
    elif not bound.against:
        for pin in bound.pins:
            yield context.scope(pin=pin)
    else:
        attributes = sorted(name.removeprefix("other.") for name in bound.reads if name.startswith("other."))
        alike: dict[object, list[str]] = {}
        for other in bound.against:
            state = context.pin(other, bound.clause.during)
            key = other if bound.conditions else tuple(map(state.get, attributes))
            alike.setdefault(key, []).append(other)
        for pin in bound.pins:
            for others in alike.values():
                if partner := next((other for other in others if other != pin), None):
                    yield context.scope(pin=pin, other=partner)


def outcomes(bound_rules: Iterable[BoundRule], evaluator: RuleEvaluator) -> Iterator[tuple[BoundRule, Outcome]]:
    for bound in bound_rules:
        try:
            for scope in scopes_of(bound, evaluator.context):
                if outcome := evaluator.outcome(bound, scope):
                    yield bound, outcome
        except ExpressionError as error:
            raise InputError(Problem(f"{error} (rule {bound.rule.id})", bound.clause.location)) from None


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
