"""A board's own conditions, under `require`."""

from collections.abc import Iterator
from dataclasses import replace

from drc.board.model import Board, Requirement
from drc.catalog.model import Clause, Limits, Rule
from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.rule_binding import bind_rule
from drc.errors import InputError, Problem
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, Name, Operation, Word, is_band, names_in

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


def _clause(requirement: Requirement) -> Clause:
    """A comparison of numbers becomes a value with limits, so that it has a margin."""
    condition, location = requirement
    if not isinstance(condition, Operation) or not all(operator in _MIRRORED for operator in condition.operators):
        return Clause(location, require=condition)
    operators, operands = condition.operators, condition.operands
    middle = 1 if len(operands) == 3 or not names_in(operands[0]) else 0
    sides: list[tuple[str, Expression]] = [(_MIRRORED[operators[0]], operands[0])] if middle else []
    sides += zip(operators[middle:], operands[middle + 1 :], strict=True)
    lows = [(operator, limit) for operator, limit in sides if operator[0] != "<"]
    highs = [(operator, limit) for operator, limit in sides if operator[0] != ">"]
    about_words = any(isinstance(part, Word) or (isinstance(part, Name) and "==" in operators) for part in operands[1:])
    if len(operands) > 3 or len(lows) > 1 or len(highs) > 1 or about_words:
        return Clause(location, require=condition)
    (low_operator, low), (high_operator, high) = (found[0] if found else ("", None) for found in (lows, highs))
    return Clause(
        location, value=operands[middle], limits=Limits(low, None, high, low_operator == ">", high_operator == "<")
    )


def _refuse_typos(condition: Expression, board: Board) -> None:
    for name in names_in(condition):
        if name.attribute is None and name.name in board.names and name.name in board.spec.figures:
            raise ExpressionError(f"'{name.name}' is both a figure of the sensor and a name of yours; rename yours")
    if isinstance(condition, Operation) and condition.operators == ("==",) and any(map(is_band, condition.operands)):
        raise ExpressionError("nothing equals a tolerance at every corner; write 'low <= value <= high'")


def requirement_outcomes(rule: Rule, evaluator: RuleEvaluator) -> Iterator[Outcome]:
    board, problems = evaluator.context.board, []
    for requirement in board.requirements:
        scope = evaluator.context.scope()
        scope.own_names = scope.exhaustive = True
        text = requirement.condition.text
        try:
            _refuse_typos(requirement.condition, board)
            scope.condition(requirement.condition)
            scope.exhaustive = False
            [case] = bind_rule(rule._replace(clauses=(_clause(requirement),)), board.spec)
            outcome = evaluator.outcome(case, scope)
            if outcome is None:
                raise ExpressionError("this board has no such value, so it would check nothing")
        except ExpressionError as error:
            problems.append(Problem(f"cannot use the requirement '{text[:60]}': {error}", requirement.location))
            continue
        # Two requirements on one figure are two checks, so each is known by its own text.
        check = outcome.check
        yield outcome._replace(
            check=replace(check, location=requirement.location, about=(text,), subjects=check.subjects or (text,))
        )
    if problems:
        raise InputError(*problems)
