"""Expressions as an engineer would write them: only the branch that applies, and names spelt out."""

from collections.abc import Callable

from drc.engine.scope import Scope
from drc.values.parser import Call, Expression, Name, Operation
from drc.values.types import Truth

# Gets a name or a call, and the end of it that counts (0 the lowest, 1 the highest). None leaves a call as written.
Spelling = Callable[[Name | Call, int], str | None]

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_BINDING = {"or": 0, "and": 1, "+": 3, "-": 3, "*": 4, "/": 4}
LOOSEST, _COMPARISON, SUM, _TIGHTEST = -1, 2, 3, 5


def decided(expression: Expression, scope: Scope) -> Expression:
    """The branch of an `if` that holds at every corner; anything else as it is."""
    while isinstance(expression, Call) and expression.function == "if":
        truth = scope.condition(expression.arguments[0])
        if truth not in (Truth.ALWAYS, Truth.NEVER):
            break
        expression = expression.arguments[1 if truth is Truth.ALWAYS else 2]
    return expression


def formula(expression: Expression, scope: Scope, spell: Spelling, end: int = 1, within: int = LOOSEST) -> str:
    """`within` is how tightly the operator around the expression binds."""
    expression = decided(expression, scope)
    if isinstance(expression, Operation):
        binding = _BINDING.get(expression.operators[0], _COMPARISON)
        text = formula(expression.operands[0], scope, spell, end, binding - 1)
        for operator, operand in zip(expression.operators, expression.operands[1:], strict=True):
            right = formula(operand, scope, spell, 1 - end if operator in ("-", "/") else end, binding)
            text += f" {_SIGNS.get(operator, operator)} {right}"
        return f"({text})" if binding <= within else text
    if isinstance(expression, Name | Call) and (spelt := spell(expression, end)) is not None:
        return spelt
    if not isinstance(expression, Call):
        return expression.text
    function, arguments = expression.function, expression.arguments
    if function in ("lowest", "highest"):
        return formula(arguments[0], scope, spell, int(function == "highest"), within)
    if function in ("span", "only_in"):
        return formula(arguments[end if function == "span" else 0], scope, spell, end, within)
    if function == "negate":
        return "−" + formula(arguments[0], scope, spell, 1 - end, _TIGHTEST)
    if function == "not":
        return "not " + formula(arguments[0], scope, spell, end, _COMPARISON)
    parts = [formula(argument, scope, spell, end) for argument in arguments]
    if function == "in":
        return f"{parts[0]} is one of {', '.join(parts[1:])}"
    if function in ("±", ".."):
        return f"({f' {function} '.join(parts)})"
    return f"|{parts[0]}|" if function == "abs" else f"{function}({', '.join(parts)})"
