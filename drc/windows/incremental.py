"""Check one scenario again with one parameter changed, on only the rules that read it."""

from collections.abc import Sequence
from functools import cached_property, partial

from drc.board.field_reader import Adjust
from drc.board.model import Board
from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.scenario import Scenario
from drc.errors import InputError
from drc.result import Check
from drc.values.errors import ExpressionError
from drc.values.types import Missing
from drc.windows.curve import FAILED, GOOD, WARNED, Curve, Sample
from drc.windows.dependencies import RuleIndex
from drc.windows.parameters import Parameter, parameters_of
from drc.windows.rebuild import BoardRebuilder
from drc.windows.tracing import DecisionRecorder, Entry, ReadRecorder, changed_entries, entries_of, filled_entries

_LEFT_OUT = Missing.of("the parameter")


class IncrementalChecker:
    """One scenario with its `checks`. Nothing is computed until it is needed, since most scenarios need no search."""

    def __init__(self, scenario: Scenario, checks: Sequence[Check]) -> None:
        self.name, self.scenario, self.checks = scenario.raw.scenario, scenario, checks
        self._outcomes: dict[int, Outcome | None] = {}
        self._sweeps: dict[Parameter, ScenarioSweep] = {}

    @cached_property
    def rebuilder(self) -> BoardRebuilder:
        return BoardRebuilder(self.scenario)

    @cached_property
    def parameters(self) -> list[Parameter]:
        return parameters_of(self.rebuilder)

    @cached_property
    def index(self) -> RuleIndex:
        return RuleIndex(
            self.scenario.deck.bound_rules, ReadRecorder(self.rebuilder.board, self.scenario.deck.pin_parameters)
        )

    @cached_property
    def reported(self) -> dict[tuple[str, tuple[str, ...]], Check]:
        """The worst check of each rule and its subjects."""
        worst_last = sorted(self.checks, key=lambda check: check.status != "pass")
        return {(check.rule, check.about): check for check in worst_last}

    @cached_property
    def _evaluator(self) -> RuleEvaluator:
        return RuleEvaluator(self.index.context)

    def outcome(self, number: int) -> Outcome | None:
        return self.evaluate(number, self._evaluator)

    def finding(self, number: int) -> Outcome | None:
        """Return the present outcome of a rule instance or of one just like it, unless it passes or does not apply."""
        reported = self.reported.get(self.index.instances[number][:2])
        if not reported or reported.status == "pass":
            return None
        alike = self.index.signature(number)
        if alike not in self._outcomes:
            outcome = self.outcome(number)
            self._outcomes[alike] = outcome if outcome and outcome.check.status != "pass" else None
        return self._outcomes[alike]

    def behind(self, check: Check) -> list[int]:
        """Return the rule instances that give a check its status."""
        numbers = self.index.numbers_of.get((check.rule, check.about), ())
        return [number for number in numbers if (own := self.finding(number)) and own.check.status == check.status]

    def evaluate(self, number: int, evaluator: RuleEvaluator) -> Outcome | None:
        instance = self.index.instances[number]
        if instance.bound is None:
            return self.scenario.requirements(evaluator)[number - self.index.first_requirement]
        return evaluator.outcome(instance.bound, instance.scope(evaluator.context))

    def grade(self, number: int, outcome: Outcome | None) -> int:
        """A check that comes to lack an input does not pass. One that lacks it already says nothing about the value."""
        status = outcome.check.status if outcome else "pass"
        if outcome and status == "unchecked":
            before = self.finding(number)
            if before and before.check.status == "unchecked":
                return GOOD
            return FAILED if outcome.check.severity == "error" else WARNED
        return FAILED if status == "fail" else WARNED if status == "warn" else GOOD

    def sweep(self, parameter: Parameter) -> "ScenarioSweep":
        if parameter not in self._sweeps:
            self._sweeps[parameter] = ScenarioSweep(self, parameter)
        return self._sweeps[parameter]


class ScenarioSweep:
    """The rule instances of one scenario that depend on a parameter, each with its curve.

    A missing input spreads to all that is computed from it, so resolving the board without the parameter shows which
    entries it has `changed`. Of instances that respond alike, `representative` names the one that has a curve.
    """

    def __init__(self, checker: IncrementalChecker, parameter: Parameter) -> None:
        self.checker, self.parameter = checker, parameter
        self._evaluators: dict[int, RuleEvaluator | None] = {}
        self._board_without, self.changed = self._without_parameter()

    @cached_property
    def representative(self) -> dict[int, int]:
        board, index = self._board_without, self.checker.index
        without = board and RuleEvaluator(DecisionRecorder(board, index.context, self.changed))
        readers = index.readers_of(self.changed)
        unmoved = {first for first in set(readers.values()) if without and self._has_another_cause(first, without)}
        return {number: first for number, first in readers.items() if first not in unmoved}

    @cached_property
    def curves(self) -> dict[int, Curve]:
        firsts = dict.fromkeys(self.representative.values())
        return {number: Curve(partial(self._sample, number), self.parameter.feeds_circuit) for number in firsts}

    def _without_parameter(self) -> tuple[Board | None, frozenset[Entry]]:
        """Resolve the board without the parameter, and return it with the entries that depend on the parameter."""
        rebuilder, parameter = self.checker.rebuilder, self.parameter
        original = entries_of(rebuilder.board)
        # A regulator hides a missing supply, so all that is solved is taken to depend on every input of the circuit.
        paths = (*parameter.paths, *(rebuilder.solved_rails if parameter.feeds_circuit else ()))
        try:
            board = rebuilder.changed(paths, lambda path, value: _LEFT_OUT if path in paths else value)
        except (InputError, ExpressionError):
            return None, frozenset((owner, key) for owner in original for key in original[owner])
        changed = frozenset(changed_entries(original, board))
        solved = frozenset(filled_entries(rebuilder.board) if parameter.feeds_circuit else ())
        return board if solved <= changed else None, changed | solved

    def _has_another_cause(self, number: int, without: RuleEvaluator) -> bool:
        """Return whether a finding stays as it is, or still fails, when the parameter is left out."""
        if not (before := self.checker.finding(number)):
            return False
        try:
            after = self.checker.evaluate(number, without)
        except (InputError, ExpressionError):
            return False
        if not after or after.check.status != before.check.status:
            return False
        return after.check.status == "fail" or (after.check.needs, after.margins) == (
            before.check.needs,
            before.margins,
        )

    def _evaluator(self, change: Adjust) -> RuleEvaluator | None:
        try:
            board = self.checker.rebuilder.changed(self.parameter.paths, change)
        except (InputError, ExpressionError):
            return None
        return RuleEvaluator(DecisionRecorder(board, self.checker.index.context, self.changed))

    def _sample(self, number: int, point: int) -> Sample:
        if point not in self._evaluators:
            self._evaluators[point] = self._evaluator(self.parameter.set_to(point))
        if not (evaluator := self._evaluators[point]):
            return Sample(FAILED)
        context = evaluator.context
        assert isinstance(context, DecisionRecorder)
        context.start_trace()
        try:
            outcome = self.checker.evaluate(number, evaluator)
        except (InputError, ExpressionError):
            return Sample(FAILED)
        margins = [margin for sides in outcome.margins for margin in sides] if outcome else ()
        return Sample(self.checker.grade(number, outcome), margins, context.trace, outcome.check if outcome else None)
