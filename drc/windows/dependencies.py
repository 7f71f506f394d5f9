"""Which of a scenario's checks read which entries of the board, and which checks are bound to come out alike."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import Any, NamedTuple

from drc.engine.rule_binding import REQUIREMENT_RULE, BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Scope
from drc.values.errors import ExpressionError
from drc.values.evaluator import FUNCTIONS
from drc.values.parser import Call, Expression, Name, children, names_in, parse
from drc.values.types import ABSENT, Quantity, Span, Truth, Value
from drc.windows.tracing import Entry, ReadRecorder, entries_of

# The result of each of these depends only on the values of its arguments.
_PURE_FUNCTIONS = frozenset((*FUNCTIONS, "±", "..", "negate", "not", "in"))
_IDLE = parse("pin.idle")


class Operand:
    """A name such as `pin.high` for one pin, or a call that looks into the board, with the entries that it reads."""

    __slots__ = ("reads", "signature", "users", "value")

    def __init__(self, value: Value | None, reads: Iterable[Entry]) -> None:
        self.value, self.reads = value, frozenset(reads)
        self.users: list[int] = []
        self.signature: int | None = None


class RuleInstance(NamedTuple):
    """One bound rule on one pin, pair of pins or key. A board's own requirement has no `bound`.

    The last `conditions` of the `operands` only decide whether the rule applies.
    """

    rule: str
    about: tuple[str, ...]
    bound: BoundRule | None
    pins: dict[str, str]
    item: tuple[str, str] | None = None
    operands: tuple[Operand, ...] = ()
    conditions: int = 0

    def measures(self, entries: frozenset[Entry]) -> bool:
        """Return whether the value or the limits read any of these entries. A requirement may read any entry."""
        if self.bound is None:
            return bool(entries)
        return any(
            not entries.isdisjoint(operand.reads) for operand in self.operands[: len(self.operands) - self.conditions]
        )


@cache
def _operands_in(text: str) -> tuple[tuple[Expression, tuple[str, ...]], ...]:
    """Return each operand of an expression, with those of `pin`, `other`, `item` and `row` that it refers to."""

    def find(expression: Expression) -> Iterator[Expression]:
        if isinstance(expression, Name) or (
            isinstance(expression, Call) and expression.function not in _PURE_FUNCTIONS
        ):
            yield expression
        else:
            for child in children(expression):
                yield from find(child)

    return tuple(
        (operand, tuple({name.name for name in names_in(operand)} & {"pin", "other", "item", "row"}))
        for operand in find(parse(text))
    )


class RuleIndex:
    """Every instance of a rule on one board, numbered in the order of the report, with the requirements last."""

    def __init__(self, cases: Iterable[BoundRule], context: ReadRecorder) -> None:
        self.context = context
        self.instances: list[RuleInstance] = []
        self._operands: dict[object, Operand] = {}
        self._signatures: dict[object, int] = {}
        self._shapes: dict[int, int] = {}
        self._present: dict[int, int] = {}
        for bound in cases:
            if not self._is_ruled_out(bound):
                self._add(bound)
        self.first_requirement = len(self.instances)
        for requirement in context.board.requirements:
            self.instances.append(RuleInstance(REQUIREMENT_RULE, (requirement.condition.text,), None, {}))

    @cached_property
    def _entries(self) -> dict[str, dict[str, Any]]:
        return {owner: dict(entries.items()) for owner, entries in entries_of(self.context.board).items()}

    @cached_property
    def numbers_of(self) -> dict[tuple[str, tuple[str, ...]], list[int]]:
        """The instances behind each check, by its rule and subjects."""
        numbers: dict[tuple[str, tuple[str, ...]], list[int]] = {}
        for number, instance in enumerate(self.instances):
            numbers.setdefault(instance[:2], []).append(number)
        return numbers

    def _is_ruled_out(self, bound: BoundRule) -> bool:
        """Return whether the board's choice of mode, which no number can change, keeps a rule from applying."""
        for condition in bound.conditions:
            if not any(refers_to for _, refers_to in _operands_in(condition.text)):
                found = self._operand(condition, (), self.context.scope(), bound)
                numbers = (getattr(self._entries[owner][key], "value", None) for owner, key in found.reads)
                if found.value in (Truth.NEVER, ABSENT) and not any(isinstance(n, Quantity | None) for n in numbers):
                    return True
        return False

    def _add(self, bound: BoundRule) -> None:
        phase = bound.clause.during
        measured = [found for part in expressions_of(bound.clause, bound.limits) for found in _operands_in(part.text)]
        deciding = [found for condition in bound.conditions for found in _operands_in(condition.text)]
        if bound.rule.unless_idle and bound.pins:
            deciding.append((_IDLE, ("pin",)))
        for scope in scopes_of(bound, self.context):
            scope.row = bound.clause.limits
            active = scope.rebound(phase) if phase else scope
            operands = [self._operand(*found, active, bound) for found in measured]
            operands += [self._operand(*found, scope, bound) for found in deciding]
            for operand in operands:
                operand.users.append(len(self.instances))
            about = bound.about or ((scope.pins["pin"],) if scope.pins else scope.item[1:] if scope.item else ())
            self.instances.append(
                RuleInstance(bound.rule.id, about, bound, scope.pins, scope.item, tuple(operands), len(deciding))
            )

    def _operand(self, expression: Expression, refers_to: tuple[str, ...], scope: Scope, bound: BoundRule) -> Operand:
        meanings = [scope.pins.get(name) or (scope.item if name == "item" else id(bound)) for name in refers_to]
        key = expression.text, scope.phase, *meanings
        if "row" in refers_to:
            key += tuple(scope.pins.values())
        operand = self._operands.get(key)
        if operand is None:
            self.context.start_trace()
            if "item" in refers_to and scope.item and scope.phase:
                self.context.trace |= dict.fromkeys((scope.item, ("ramps", scope.phase)))
            try:
                value = scope.evaluate(expression)
            except ExpressionError:
                value = None
            operand = self._operands[key] = Operand(value, self.context.trace)
        return operand

    def readers_of(self, changed: frozenset[Entry]) -> dict[int, int]:
        """Map each instance that may read a changed entry to the first one that responds to the change as it does."""
        responses: dict[Operand, object] = {}
        for operand in self._operands.values():
            if not changed.isdisjoint(operand.reads):
                responses[operand] = frozenset(map(self._entry_signature, operand.reads & changed))
        firsts: dict[object, int] = {}
        readers = {}
        for number in sorted({number for operand in responses for number in operand.users}):
            key = self.signature(number), *map(responses.get, self.instances[number].operands)
            readers[number] = firsts.setdefault(key, number)
        return readers | {number: number for number in range(self.first_requirement, len(self.instances))}

    def signature(self, number: int) -> int:
        """Return a number that is the same for instances that do the same arithmetic on equal values."""
        if number not in self._present:
            instance = self.instances[number]
            operands = map(self._operand_signature, instance.operands)
            self._present[number] = self._intern((self._shape(instance.bound), *operands) if instance.bound else number)
        return self._present[number]

    def _intern(self, key: object) -> int:
        return self._signatures.setdefault(key, len(self._signatures))

    def _shape(self, bound: BoundRule) -> int:
        """Identify a bound rule apart from its operands, so that rows which differ only in their pins are equal."""
        if id(bound) not in self._shapes:
            clause = bound.clause
            readings = (*bound.readings, bound.limits or ())
            parts = (clause.value, clause.require, clause.relative_to, *bound.conditions)
            groups = (parts, *readings, clause.until or (), clause.waits_for or ())
            texts = tuple(tuple(map(_without_operands, group)) for group in groups)
            self._shapes[id(bound)] = self._intern((bound.rule.id, bound.severity, clause.during, texts))
        return self._shapes[id(bound)]

    def _operand_signature(self, operand: Operand) -> int:
        if operand.signature is None:
            reads = frozenset(map(self._entry_signature, operand.reads))
            operand.signature = self._intern((_comparable(operand.value), reads))
        return operand.signature

    def _entry_signature(self, entry: Entry) -> object:
        """Identify an entry by its key, its value and how that is written, whichever pin or driver it belongs to."""
        setting = self._entries[entry[0]][entry[1]]
        expression = getattr(setting, "expression", None)
        return (entry[1], _comparable(setting.value), expression.text) if expression else entry


def _comparable(value: Value | None) -> object:
    if isinstance(value, Span):
        return tuple(map(_comparable, value))
    return value.form if isinstance(value, Quantity) else value


def _without_operands(part: object) -> object:
    text = getattr(part, "text", None)
    if text is None:
        return part
    for operand, _ in _operands_in(text):
        text = text.replace(operand.text, "\0", 1)
    return text
