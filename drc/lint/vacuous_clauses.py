"""The parts of a working clause that would check nothing: a pin that it names, or a value or mode that no board has."""

from collections.abc import Iterator, Sequence
from itertools import product
from math import prod

from drc.catalog.model import Clause
from drc.catalog.pin_lists import expand
from drc.engine.models.attributes import ATTRIBUTES
from drc.engine.rule_binding import expressions_of
from drc.engine.scope import SECTIONS, Context
from drc.errors import Problem
from drc.values.parser import Call, Expression, Operation, Word, children, names_in
from drc.values.types import ABSENT, Choice, Truth

_MOST_MODES = 1000


def gaps(context: Context, clause: Clause, checked: set[str]) -> Iterator[Problem]:
    """Report what a clause names and cannot check. `checked` has the pins that it checks on the dummy board.

    A group may hold pins to which the clause does not apply; a pin that is named outright may not be one.
    """
    spec = context.board.spec
    named = expand(clause.pins.split(" except ")[0]) if clause.pins else ()
    for pin in (spec.pin_named(name) for name in named if name not in spec.groups):
        if pin and pin not in checked and pin in spec.select(clause.pins):
            yield Problem(f"this would check nothing on {pin}: the pin has no such value", clause.location)
    for expression in expressions_of(clause) + ([clause.when] if clause.when else []):
        for name in names_in(expression):
            pin = None if name.name in SECTIONS else spec.pin_named(name.name)
            if pin and name.attribute in ATTRIBUTES and _never_has(context, pin, name.attribute):
                yield Problem(f"this would check nothing: {pin} has no '{name.attribute}'", clause.location)
        for call in _sums(expression):
            selector, term = call.arguments
            pins = spec.select(selector.word) if isinstance(selector, Word) else ()
            for name in names_in(term):
                if name.name == "each" and all(_never_has(context, pin, name.attribute or "role") for pin in pins):
                    yield Problem(f"{call.text} is always 0: none of those pins has such a value", clause.location)


def in_no_mode(context: Context, conditions: Sequence[Expression]) -> bool:
    """Whether the parts of the conditions that read only the mode rule out every mode between them."""
    board = context.board
    parts = [
        part
        for condition in conditions
        for part in _conjuncts(condition)
        if all(name.name == "mode" and name.attribute in board.modes for name in names_in(part))
    ]
    read = {name.attribute for part in parts for name in names_in(part)}
    choices = {name: key.choices for name, key in board.spec.modes.items() if name in read}
    if not parts or not all(choices.values()) or prod(map(len, choices.values())) > _MOST_MODES:
        return False
    for words in product(*choices.values()):
        modes = {
            name: board.modes[name]._replace(value=Choice(word, choices[name]))
            for name, word in zip(choices, words, strict=True)
        }
        scope = Context(board._replace(modes={**board.modes, **modes}), context.pin_parameters).scope()
        if all(scope.condition(part) is not Truth.NEVER for part in parts):
            return False
    return True


def _conjuncts(condition: Expression) -> Iterator[Expression]:
    if isinstance(condition, Operation) and set(condition.operators) == {"and"}:
        for operand in condition.operands:
            yield from _conjuncts(operand)
    else:
        yield condition


def _never_has(context: Context, pin: str, attribute: str) -> bool:
    """The dummy board's clocks all run, while a real board may hold one at DC."""
    state = context.pin(pin)
    return state.get(attribute) is ABSENT and not (attribute == "dc" and state.definition.levels)


def _sums(expression: Expression) -> Iterator[Call]:
    if isinstance(expression, Call) and expression.function == "sum" and len(expression.arguments) == 2:
        yield expression
    for child in children(expression):
        yield from _sums(child)
