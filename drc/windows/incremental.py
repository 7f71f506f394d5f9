"""Evaluating a scenario again with one knob turned, on only the checks that the knob can move."""

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from drc.board.field_reader import Adjust
from drc.catalog.model import Spec
from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.rule_binding import BoundRule, expressions_of
from drc.engine.runner import scopes_of
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import InputError
from drc.result import Check
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic
from drc.values.parser import names_in
from drc.values.types import Quantity, Span, Value, ends
from drc.values.worst_case.solver import greatest, least
from drc.windows.parameters import Parameter
from drc.windows.taint import UNKNOWN, BlindContext

# How bad an outcome is.
GOOD, WARNED, FAILED = 0, 1, 2


class Reading(NamedTuple):
    """One check at one point. Its grade can change only where a margin, or the gauge of a condition, meets zero.

    There is no `check` where the rule does not apply, or the board cannot be read.
    """

    grade: int
    margins: Sequence[Fraction] = ()
    gauges: Sequence[Fraction] = ()
    check: Check | None = None

    @property
    def unreadable(self) -> bool:
        return self.grade == FAILED and self.check is None


class _Job(NamedTuple):
    case: BoundRule
    pins: dict[str, str]
    item: tuple[str, str] | None


class _SlackRecorder(Arithmetic):
    """Notes by how much each condition holds."""

    def __init__(self) -> None:
        super().__init__()
        self.gauges: list[Fraction] = []

    def compare(self, operator: str, a: Value, b: Value) -> Value:
        truth = super().compare(operator, a, b)
        if isinstance(a, Quantity | Span):
            lowest, highest = ends(self.apply("-", a, b))
            if isinstance(lowest, Quantity) and isinstance(highest, Quantity):
                self.gauges += least(lowest.form).value, greatest(highest.form).value
        return truth


class IncrementalChecker:
    """A board's checks as it stands, numbered: those of the plan, and then its requirements.

    Of checks that differ only in pins that are wired alike, the first stands for all. `failures` gives the numbers
    that stand for each failed rule and subject.
    """

    def __init__(self, subject: Scenario, judge: RuleEvaluator | None = None) -> None:
        self.subject = subject
        judge = judge or RuleEvaluator(Context(subject.board(), subject.plan.traits))
        self.board = judge.context.board
        self._jobs: list[_Job] = []
        self.outcomes: list[Outcome | None] = []
        self.failures: dict[tuple[str, tuple[str, ...]], list[int]] = {}
        self._wirings = {name: _wiring(judge.context, name) for name in judge.context.board.pins}
        numbers: dict[object, int] = {}
        for case in subject.plan.cases:
            named, shape = _shape(case, subject.plan.spec)
            for scope in scopes_of(case, judge.context):
                outcome = judge.outcome(case, scope)
                pins = tuple(self._wirings[pin] for pin in (*scope.pins.values(), *named))
                found = outcome and (outcome.check.status, outcome.margins, outcome.check.location)
                number = numbers.setdefault((shape, pins, scope.item, found), len(self._jobs))
                if number == len(self._jobs):
                    self._jobs.append(_Job(case, scope.pins, scope.item))
                self._note(number, outcome)
        for outcome in subject.requirements(judge):
            self._note(len(self.outcomes), outcome)

    def _note(self, number: int, outcome: Outcome | None) -> None:
        if number == len(self.outcomes):
            self.outcomes.append(outcome)
        if outcome and outcome.check.status == "fail":
            self.failures.setdefault((outcome.check.rule, outcome.check.about), []).append(number)

    def are_alike(self, these: Iterable[str], those: Iterable[str]) -> bool:
        """Whether some subject of each is the same, or wired like it."""
        return not {self._wirings.get(name, name) for name in these}.isdisjoint(self._wirings.get(n, n) for n in those)

    def help_template(self, number: int) -> str:
        case = self._jobs[number].case if number < len(self._jobs) else None
        return (case.clause.help or case.rule.help) if case else ""

    def run(
        self, change: Adjust, numbers: Iterable[int], kind: type[Context] = Context
    ) -> dict[int, tuple[Outcome | None, list[Fraction]]]:
        """These checks on the changed board, each with the gauges of its conditions. Empty if it cannot be read."""
        found = {}
        try:
            context = kind(self.subject.board(change), self.subject.plan.traits)
            arithmetic = context.arithmetic = _SlackRecorder()
            judge, requirements = RuleEvaluator(context), None
            for number in numbers:
                if number < len(self._jobs):
                    case, pins, item = self._jobs[number]
                    scope, arithmetic.gauges = context.scope(**pins), []
                    scope.item = item
                    found[number] = judge.outcome(case, scope), arithmetic.gauges
                    continue
                if requirements is None:
                    arithmetic.gauges = []
                    requirements = self.subject.requirements(judge)
                found[number] = requirements[number - len(self._jobs)], arithmetic.gauges
        except (InputError, ExpressionError):
            return {}
        return found

    def reading(self, number: int) -> Reading:
        """A check as the board stands."""
        outcome = self.outcomes[number]
        return Reading(self.grade(number, outcome), check=outcome.check if outcome else None)

    def grade(self, number: int, outcome: Outcome | None) -> int:
        """A check that comes to lack an input does not pass; one that lacks it already says nothing of the knob."""
        if outcome is None:
            return GOOD
        if outcome.check.status == "unchecked":
            before = self.outcomes[number]
            if before and before.check.status == "unchecked":
                return GOOD
            return FAILED if outcome.check.severity == "error" else WARNED
        return {"fail": FAILED, "warn": WARNED}.get(outcome.check.status, GOOD)


def _wiring(context: Context, name: str) -> object:
    """Equal for pins that get the very same values, and load them alike."""
    pin, load = context.board.pins[name], context.traits.capacitance.get(name)
    driver = pin.driver and (pin.driver.pins[1:], *(setting.location for setting in pin.driver.fields.values()))
    return pin.open, driver, load and load.text, *((key, setting.value) for key, setting in pin.fields.items())


def _shape(case: BoundRule, spec: Spec) -> tuple[list[str], object]:
    """The pins that a case names, and the rest of it, which is equal for repeats that differ only in those pins."""
    pins, rest = [], []
    for expression in (*case.conditions, *expressions_of(case.clause, case.limits)):
        text = expression.text
        for name in names_in(expression):
            if name.attribute and (pin := spec.pin_named(name.name)):
                pins.append(pin)
                text = text.replace(name.text, f".{name.attribute}")
        rest.append(text)
    return pins, (case.rule.id, case.clause.location, case.clause.during, *rest)


def _signature(outcome: Outcome | None) -> object:
    return outcome and (outcome.check.status, outcome.check.needs, outcome.margins)


class Sweep:
    """The checks of one scenario that a knob can move, and their readings at the points tried so far.

    Those checks are the ones that change when the knob is left out, since a missing input taints all that it touches.
    One that fails even so fails for another cause.
    """

    def __init__(self, bench: IncrementalChecker, knob: Parameter) -> None:
        self.bench, self.knob = bench, knob
        blind = bench.run(knob.replaced(UNKNOWN), range(len(bench.outcomes)), BlindContext)
        self.numbers = [
            number for number, before in enumerate(bench.outcomes) if not blind or _is_moved(before, blind[number][0])
        ]
        self._points: dict[int, Mapping[int, Reading]] = {}

    def at(self, point: int) -> Mapping[int, Reading]:
        if point not in self._points:
            found = self.bench.run(self.knob.turned_to(point), self.numbers)
            self._points[point] = {
                number: Reading(
                    self.bench.grade(number, outcome),
                    [margin for sides in outcome.margins for margin in sides] if outcome else (),
                    gauges,
                    outcome.check if outcome else None,
                )
                for number, (outcome, gauges) in found.items()
            } or dict.fromkeys(self.numbers, Reading(FAILED))
        return self._points[point]


def _is_moved(before: Outcome | None, blind: Outcome | None) -> bool:
    broken_anyway = blind and blind.check.status == "fail" and before and before.check.status == "fail"
    return _signature(before) != _signature(blind) and not broken_anyway
