"""Evaluating a board again with one knob turned, on only the checks that the knob can move."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from drc.board.quantities import Adjust
from drc.engine.cases import Case
from drc.engine.judge import Judge, Outcome
from drc.engine.run import scopes_of
from drc.engine.scope import Context
from drc.engine.subject import Subject
from drc.problems import InputError
from drc.result import Check
from drc.values.arithmetic import Arithmetic
from drc.values.errors import ExpressionError
from drc.values.exact import Fraction
from drc.values.extremes import greatest, least
from drc.values.model import Missing, Quantity, Span, Value, ends
from drc.windows.knobs import Knob

# How bad an outcome is.
GOOD, WARNED, FAILED = 0, 1, 2
_UNKNOWN = Missing(("the knob",))


class Reading(NamedTuple):
    """One check at one point. Its grade can change only where one of its `gauges` passes through zero.

    There is no `check` where the rule does not apply, or the board cannot be read.
    """

    grade: int
    gauges: tuple[Fraction, ...] = ()
    check: Check | None = None


class _Job(NamedTuple):
    case: Case
    pins: dict[str, str]
    item: tuple[str, str] | None


class _Gauging(Arithmetic):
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


class Bench:
    """A board's checks as it stands, numbered: those of the plan, and then its requirements."""

    def __init__(self, subject: Subject, judge: Judge | None = None) -> None:
        self.subject = subject
        judge = judge or Judge(Context(subject.board(), subject.plan.traits))
        scopes = [(case, scope) for case in subject.plan.cases for scope in scopes_of(case, judge.context)]
        self._jobs = [_Job(case, scope.pins, scope.item) for case, scope in scopes]
        self.outcomes = [*(judge.outcome(case, scope) for case, scope in scopes), *subject.requirements(judge)]

    def help_template(self, number: int) -> str:
        case = self._jobs[number].case if number < len(self._jobs) else None
        return (case.clause.help or case.rule.help) if case else ""

    def run(self, change: Adjust, numbers: Iterable[int]) -> dict[int, tuple[Outcome | None, list[Fraction]]]:
        """These checks on the changed board, each with the gauges of its conditions. Empty if it cannot be read."""
        found = {}
        try:
            context = Context(self.subject.board(change), self.subject.plan.traits)
            arithmetic = context.arithmetic = _Gauging()
            judge, requirements = Judge(context), None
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


def _essence(outcome: Outcome | None) -> object:
    return outcome and (outcome.check.status, outcome.check.needs, outcome.margins)


class Trials:
    """The checks that one knob can move, and their readings at the points tried so far.

    Those checks are the ones that change when the knob is left out, since a missing input taints all that it touches.
    One that fails even so fails for another cause.
    """

    def __init__(self, bench: Bench, knob: Knob) -> None:
        self.bench, self.knob = bench, knob
        blind = bench.run(knob.replaced(_UNKNOWN), range(len(bench.outcomes)))
        self.numbers = [
            number for number, before in enumerate(bench.outcomes) if not blind or _is_moved(before, blind[number][0])
        ]
        self.points: dict[int, Mapping[int, Reading]] = {}

    def at(self, point: int) -> Mapping[int, Reading]:
        if point not in self.points:
            found = self.bench.run(self.knob.turned_to(point), self.numbers)
            self.points[point] = {
                number: Reading(
                    self.bench.grade(number, outcome),
                    (*gauges, *(margin for reading in outcome.margins for margin in reading))
                    if outcome
                    else (*gauges,),
                    outcome.check if outcome else None,
                )
                for number, (outcome, gauges) in found.items()
            } or dict.fromkeys(self.numbers, Reading(FAILED))
        return self.points[point]


def _is_moved(before: Outcome | None, blind: Outcome | None) -> bool:
    broken_anyway = blind and blind.check.status == "fail" and before and before.check.status == "fail"
    return _essence(before) != _essence(blind) and not broken_anyway
