"""Which of a scenario's checks read which entries of the board, and which checks are bound to come out alike."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from drc.engine.rule_binding import REQUIREMENT_RULE, BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scope import Context, Scope
from drc.values.errors import ExpressionError
from drc.values.evaluator import FUNCTIONS
from drc.values.parser import Call, Expression, Name, Operation, children, names_in, parse
from drc.values.types import ABSENT, Quantity, Span, Truth, Value
from drc.windows.tracing import Entry, ReadRecorder, entries_of

# Each of these depends only on the values of its arguments. `given` counts as an operand, since it hides that value.
_PURE_FUNCTIONS = frozenset((*FUNCTIONS, "±", "..", "negate", "not", "in")) - {"given"}
_RUNNING = parse("not pin.idle")
# An expression, with those of the names `pin`, `other`, `item` and `row` that it uses.
_Part = tuple[Expression, tuple[str, ...]]


class RuleInstance(NamedTuple):
    """One bound rule on one pin, pair of pins or key. A board's own requirement has no `bound`."""

    rule: str
    about: tuple[str, ...]
    bound: BoundRule | None
    pins: dict[str, str]
    item: tuple[str, str] | None = None

    def scope(self, context: Context) -> Scope:
        scope = context.scope(**self.pins)
        scope.item, scope.row = self.item, self.bound.clause.limits if self.bound else None
        return scope


class _Input:
    """The value of a condition or an operand for one pin, with the entries that it reads and the instances using it."""

    __slots__ = ("reads", "signature", "users", "value")

    def __init__(self, value: Value | None, reads: Iterable[Entry]) -> None:
        self.value, self.reads = value, frozenset(reads)
        self.users: list[int] = []
        self.signature: int | None = None


@cache
def _part(text: str) -> _Part:
    expression = parse(text)
    return expression, tuple({name.name for name in names_in(expression)} & {"pin", "other", "item", "row"})


@cache
def _operands(text: str) -> tuple[_Part, ...]:
    """Return the names in an expression, such as `pin.high`, and the calls in it that look into the board."""

    def find(node: Expression) -> Iterator[_Part]:
        if isinstance(node, Name) or (isinstance(node, Call) and node.function not in _PURE_FUNCTIONS):
            yield _part(node.text)
        else:
            for child in children(node):
                yield from find(child)

    return tuple(find(parse(text)))


def _conditions(bound: BoundRule) -> list[Expression]:
    """Return the conditions on which a rule applies. An `and` is split, so that pins can share its parts."""
    found = [_RUNNING] if bound.rule.unless_idle and bound.pins else []
    for condition in bound.conditions:
        found += (
            condition.operands if isinstance(condition, Operation) and "and" in condition.operators else [condition]
        )
    return found


class RuleIndex:
    """The instances of the rules on one board, numbered in the order of the report, with the requirements last.

    Only operands and conditions are evaluated, once for each pin, which costs much less than the rules themselves.
    """

    def __init__(self, bound_rules: Iterable[BoundRule], context: ReadRecorder) -> None:
        self.context = context
        self.instances: list[RuleInstance] = []
        self._entries = {owner: dict(entries.items()) for owner, entries in entries_of(context.board).items()}
        self._inputs: dict[object, _Input] = {}
        self._measured: dict[int, list[_Input]] = {}
        self._signed: dict[int, tuple[int, list[_Input]]] = {}
        self._signatures: dict[object, int] = {}
        self._shapes: dict[int, int] = {}
        for bound in bound_rules:
            self._add(bound)
        self.first_requirement = len(self.instances)
        for requirement in context.board.requirements:
            self.instances.append(RuleInstance(REQUIREMENT_RULE, (requirement.condition.text,), None, {}))

    @cached_property
    def numbers_of(self) -> dict[tuple[str, tuple[str, ...]], list[int]]:
        """The instances behind each check, by its rule and subjects."""
        numbers: dict[tuple[str, tuple[str, ...]], list[int]] = {}
        for number, instance in enumerate(self.instances):
            numbers.setdefault(instance[:2], []).append(number)
        return numbers

    def _add(self, bound: BoundRule) -> None:
        conditions = [_part(condition.text) for condition in _conditions(bound)]
        shared = (self._input(part, self.context.scope()) for part in conditions if not part[1])
        if any(map(self._never_holds, shared)):
            return
        operands = _measured_operands(bound)
        for scope in scopes_of(bound, self.context):
            scope.row, number = bound.clause.limits, len(self.instances)
            inputs = []
            for part in conditions:
                inputs.append(self._input(part, scope))
                if inputs[-1].value is Truth.NEVER or inputs[-1].value is ABSENT:
                    # Whatever else changes, the rule cannot apply until this condition does.
                    inputs = inputs[-1:]
                    break
            else:
                active = scope.rebound(bound.clause.during) if bound.clause.during else scope
                self._measured[number] = [self._input(part, active) for part in operands]
                inputs += self._measured[number]
            for found in inputs:
                found.users.append(number)
            about = bound.about or ((scope.pins["pin"],) if scope.pins else scope.item[1:] if scope.item else ())
            self.instances.append(RuleInstance(bound.rule.id, about, bound, scope.pins, scope.item))

    def _never_holds(self, condition: _Input) -> bool:
        """Return whether a condition is false and reads no number, as one on the board's mode does."""
        values = (getattr(self._entries[owner][key], "value", None) for owner, key in condition.reads)
        return condition.value in (Truth.NEVER, ABSENT) and not any(isinstance(v, Quantity | None) for v in values)

    def _input(self, part: _Part, scope: Scope) -> _Input:
        expression, names = part
        key: tuple[object, ...] = expression.text, scope.phase
        if "row" in names:
            key += id(scope.row), scope.item, *scope.pins.values()
        else:
            for name in names:
                key += (scope.pins.get(name, scope.item),)
        found = self._inputs.get(key)
        if found is None:
            self.context.start_trace()
            if "item" in names and scope.item and scope.phase:
                self.context.trace |= dict.fromkeys((scope.item, ("ramps", scope.phase)))
            try:
                value = scope.evaluate(expression)
            except ExpressionError:
                value = None
            found = self._inputs[key] = _Input(value, self.context.trace)
        return found

    def measures(self, number: int, entries: frozenset[Entry]) -> bool:
        """Return whether an instance's value or limits read any of these entries. A requirement may read any."""
        if number >= self.first_requirement:
            return bool(entries)
        return any(not entries.isdisjoint(operand.reads) for operand in self._measured.get(number, ()))

    def numbers_measured(self, number: int) -> frozenset[Entry]:
        """Return the numeric entries that an instance's value and limits read."""
        reads = frozenset().union(*(operand.reads for operand in self._measured.get(number, ())))
        return frozenset(e for e in reads if isinstance(getattr(self._entries[e[0]][e[1]], "value", None), Quantity))

    def readers_of(self, changed: frozenset[Entry]) -> dict[int, int]:
        """Map each instance that may read a changed entry to the first one that responds to the change as it does."""
        response = cache(lambda found: frozenset(map(self._entry_signature, found.reads & changed)))
        users = (found.users for found in self._inputs.values() if not changed.isdisjoint(found.reads))
        firsts: dict[object, int] = {}
        readers = {}
        for number in sorted(set[int]().union(*users)):
            signature, operands = self._sign(number)
            readers[number] = firsts.setdefault((signature, *map(response, operands)), number)
        return readers | {number: number for number in range(self.first_requirement, len(self.instances))}

    def signature(self, number: int) -> int:
        """Return a number that is the same for instances that do the same arithmetic on equal values."""
        return self._sign(number)[0] if number < self.first_requirement else -number

    def _sign(self, number: int) -> tuple[int, list[_Input]]:
        if number not in self._signed:
            instance = self.instances[number]
            bound, scope = instance.bound, instance.scope(self.context)
            assert bound
            operands = self._measured.get(number)
            if operands is None:
                operands = [self._input(part, scope.rebound(bound.clause.during)) for part in _measured_operands(bound)]
            deciding = (part for condition in _conditions(bound) for part in _operands(condition.text))
            operands = [*operands, *(self._input(part, scope) for part in deciding)]
            self._signed[number] = self._intern((self._shape(bound), *map(self._input_signature, operands))), operands
        return self._signed[number]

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

    def _input_signature(self, operand: _Input) -> int:
        if operand.signature is None:
            reads = frozenset(map(self._entry_signature, operand.reads))
            operand.signature = self._intern((_comparable(operand.value), reads))
        return operand.signature

    def _entry_signature(self, entry: Entry) -> object:
        """Identify an entry by its key, its value and how that is written, whichever pin or driver it belongs to."""
        setting = self._entries[entry[0]][entry[1]]
        expression = getattr(setting, "expression", None)
        value = getattr(setting, "value", None)
        if expression is None and isinstance(value, Quantity | None):
            return entry
        return entry[1], _comparable(value), expression and expression.text


def _measured_operands(bound: BoundRule) -> list[_Part]:
    return [part for expression in expressions_of(bound.clause, bound.limits) for part in _operands(expression.text)]


def _comparable(value: Value | None) -> object:
    if isinstance(value, Span):
        return tuple(map(_comparable, value))
    return value.form if isinstance(value, Quantity) else value


def _without_operands(part: object) -> object:
    text = getattr(part, "text", None)
    if text is None:
        return part
    for operand, _ in _operands(text):
        text = text.replace(operand.text, "\0", 1)
    return text
