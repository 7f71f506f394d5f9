"""Write help for a finding that names a value to change, and a range in which that value breaks no other rule."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from drc.catalog.pin_lists import listing
from drc.engine.rule_binding import BoundRule
from drc.engine.scenario import Scenario
from drc.result import Check
from drc.windows import range_text
from drc.windows.curve import FAILED, GOOD, WARNED
from drc.windows.incremental import IncrementalChecker
from drc.windows.obstacles import Attempt, Obstacles
from drc.windows.parameters import Parameter
from drc.windows.search import Interval, Targets, nearest_interval, nearest_point
from drc.windows.suspects import Suspects
from drc.windows.sweep import CheckRef, ParameterSweep, SweepCache

# This bounds the time spent on a board with many separate faults.
_MAX_PARAMETERS = 12
_NUMBERS = ("{allowed}", "{limit}", "{value}", "{row.")
_EMPTY_RANGE = "No value meets both limits at every corner. Tighten the tolerances of the values that they come from."


def add_fix_hints(scenarios: Sequence[tuple[Sequence[Check], Scenario]]) -> list[list[Check]]:
    """Return each scenario's checks, with help that suits every scenario that shares the value to be changed."""
    checkers = [IncrementalChecker(scenario, checks) for checks, scenario in scenarios]
    cache = SweepCache(checkers)
    suspects = {checker.name: Suspects(cache, checker) for checker in checkers}
    return [_Adviser(checker, suspects).checks() for checker in checkers]


def _gives_numbers(bound: BoundRule | None) -> bool:
    return bound is not None and any(word in (bound.clause.help or bound.rule.help) for word in _NUMBERS)


def _raises_limit(bound: BoundRule | None) -> bool:
    """Return whether a rule's help is to choose a part that can take the present value, such as a larger supply."""
    return bound is not None and "{value}" in (bound.clause.help or bound.rule.help)


def _is_in_sequence(check: Check) -> bool:
    return check.instant is not None and not check.instant.steady


def _is_empty_range(check: Check) -> bool:
    detail = check.detail
    return bool(
        detail and detail.minimum is not None and detail.maximum is not None and detail.minimum > detail.maximum
    )


class _Adviser:
    """Writes the help for the findings of one scenario. `suspects` has those of every scenario, by its name."""

    def __init__(self, checker: IncrementalChecker, suspects: Mapping[str | None, Suspects]) -> None:
        self.checker, self.suspects, self.obstacles = checker, suspects[checker.name], Obstacles(checker)
        self._all_suspects = suspects
        self._searched: dict[ParameterSweep, None] = {}
        # The ranges found for steady failures that leave no failure of their parameter at all.
        self._remedies: dict[ParameterSweep, Interval] = {}

    def checks(self) -> list[Check]:
        """Return the scenario's checks with help. Steady failures go first, since the rest may follow from them."""
        checks = list(self.checker.checks)
        for index, check in sorted(enumerate(checks), key=lambda each: (each[1].rank, _is_in_sequence(each[1]))):
            if check.status == "fail" and not check.final_help:
                checks[index] = replace(check, help=self._help_for_failure(check))
            elif self._needs_review(check):
                checks[index] = replace(check, help=self._help_for_warning(check))
        return checks

    def _needs_review(self, check: Check) -> bool:
        if check.status != "warn" or not check.detail or check.final_help:
            return False
        return _is_empty_range(check) or self._may_give_numbers(check)

    def _may_give_numbers(self, check: Check) -> bool:
        """Test a check quickly, which spares most boards that only have warnings the cost of indexing their rules."""
        return any(
            bound.rule.id == check.rule
            and (bound.about == check.about or check.about[0] in bound.pins or bound.clause.each)
            and _gives_numbers(bound)
            for bound in self.checker.scenario.deck.bound_rules
        )

    def _has_numbers(self, numbers: list[int]) -> bool:
        return any(_gives_numbers(self.checker.index.instances[number].bound) for number in numbers)

    def _help_for_failure(self, check: Check) -> str:
        """The rule's own help is kept too, unless it gives numbers, which take no account of the other rules."""
        if not check.detail or not (numbers := self.checker.behind(check)):
            return check.help
        lead_in = "" if self._has_numbers(numbers) or _is_empty_range(check) else check.help
        if _is_in_sequence(check):
            # A level that is wrong in itself also upsets the sequence, which then needs no change.
            for sweep, remedy in self._remedies.items():
                if self._own_targets(sweep, numbers, WARNED):
                    return self._advice(sweep, remedy)
        second_best = ""
        attempts: list[Attempt] = []
        for sweep in self.suspects.of(check, numbers):
            parameter, own = sweep.parameter, self._own_targets(sweep, numbers, WARNED)
            # A sequence is fixed by its times and a steady level by levels, so a value of the other kind cannot help.
            if not own or (check.instant and check.instant.steady == parameter.paths[0].startswith("power.")):
                continue
            if misread := tuple(name for name in parameter.reads if name in self.suspects.misread):
                return f"Correct {listing(misread)} first: {parameter.name} is computed from it."
            if (second_best and parameter.kind != "ripple") or not self._may_search(sweep):
                continue
            interval, targets = _best_interval(sweep, self._aims(sweep, own))
            if not interval:
                attempts.append(Attempt(sweep, targets, own))
                continue
            if parameter.kind == "condition" and _is_safe(sweep, own, self._least_aim(sweep, own)):
                return check.help
            advice = self._advice(sweep, interval, lead_in)
            is_whole = FAILED not in targets.values() and not _is_one_value(parameter, interval)
            if is_whole and not check.instant:
                self._remedies.setdefault(sweep, interval)
            if is_whole or all(each.kind != "ripple" for each in self.checker.parameters):
                return advice
            # Less ripple is the better remedy, if it leaves room for a tolerance and no failure.
            second_best = second_best or advice
        return second_best or self._help_without_range(check, numbers, attempts, lead_in)

    def _help_without_range(self, check: Check, numbers: list[int], attempts: list[Attempt], lead_in: str) -> str:
        causes = (attempt for attempt in attempts if self._is_cause(attempt, check))
        if help_ := next(filter(None, (self.obstacles.explain(cause, check, lead_in) for cause in causes)), lead_in):
            return help_
        # The diagnosis of the whole board may have moved the finding, and given it a remedy in place of the numbers.
        undiagnosed = [outcome.check for number in numbers if (outcome := self.checker.outcome(number))]
        if all(check.help != each.help for each in undiagnosed):
            return check.help
        cause = next((each for each in attempts if each.sweep.parameter.location == undiagnosed[0].location), None)
        return (self.obstacles.explain(cause, check) if cause else "") or self._unverified(check, numbers)

    def _is_cause(self, attempt: Attempt, check: Check) -> bool:
        """Return whether a failure points at a parameter, or other failures do and it can fix this one too."""
        sweep = attempt.sweep
        if sweep.parameter.location == check.location:
            return not sweep.parameter.members
        return sweep in self.suspects.blamed and nearest_point(sweep, attempt.own) is not None

    def _help_for_warning(self, check: Check) -> str:
        """The rule's own numbers stand if every value that they allow is safe; otherwise a safe range replaces them."""
        numbers, is_empty, first = self.checker.behind(check), _is_empty_range(check), None
        if not numbers or not (is_empty or self._has_numbers(numbers)):
            return check.help
        failure = self._related_failure(check, numbers)
        # A warning that comes with a failure is worth no search of its own, since fixing the failure will change it.
        sweeps = [each for each in self._searched if each.parameter.location == check.location] if failure else []
        if not failure:
            sweeps = [*self.suspects.at(check.location), *(self.suspects.tolerances(numbers) if is_empty else ())]
        for sweep in sweeps:
            if not (own := self._own_targets(sweep, numbers, GOOD)) or not self._may_search(sweep):
                continue
            # An error rule warns where the datasheet has two readings, and its numbers are those of one of them.
            stated = dict.fromkeys(own, WARNED if check.severity == "error" else GOOD)
            if not is_empty and _is_safe(sweep, stated, self._least_aim(sweep, stated)):
                return check.help
            interval, targets = _best_interval(sweep, self._aims(sweep, own))
            if interval:
                return self._advice(sweep, interval)
            first = first or Attempt(sweep, targets, own)
        obstacle = self.obstacles.explain(first, check) if first and not (is_empty or failure) else ""
        return obstacle or self._unverified(check, numbers)

    def _unverified(self, check: Check, numbers: list[int]) -> str:
        """With no safe range found, the rule's own numbers stand only if no other failure involves the same values."""
        if failure := self._related_failure(check, numbers):
            if check.status == "warn":
                return f"Fix {failure} first: this comes from the same values."
            return f"Fix this together with {failure}, which comes from the same values."
        return _EMPTY_RANGE if _is_empty_range(check) else check.help

    def _related_failure(self, check: Check, numbers: list[int]) -> str:
        """Name a failure of another rule that measures some of the same values as a check, if there is one."""
        index = self.checker.index
        entries = frozenset().union(*map(index.numbers_measured, numbers))
        raises_limit = _raises_limit(index.instances[numbers[0]].bound)
        for number in self._failing if self.suspects.misread.isdisjoint(check.about) else ():
            other = index.instances[number]
            is_alike = other.rule == check.rule or (raises_limit and _raises_limit(other.bound))
            if not is_alike and index.measures(number, entries):
                return f"{other.rule} on {listing(other.about)}"
        return ""

    @cached_property
    def _failing(self) -> list[int]:
        """The rule instances that fail, whether by a limit or by a condition."""
        failures = (check for check in self.checker.checks if check.status == "fail")
        return [number for check in failures for number in self.checker.behind(check)]

    def _may_search(self, sweep: ParameterSweep) -> bool:
        if len(self._searched) < _MAX_PARAMETERS:
            self._searched[sweep] = None
        return sweep in self._searched

    def _own_targets(self, sweep: ParameterSweep, numbers: list[int], grade: int) -> Targets:
        """Aim the checks of some rule instances at a grade. The result is empty unless the parameter moves them all."""
        name = self.checker.name
        known = sweep.scenarios[name].representative
        return {CheckRef(name, known[number]): grade for number in numbers} if known.keys() >= set(numbers) else {}

    def _aims(self, sweep: ParameterSweep, own: Targets) -> Iterator[Targets]:
        """Yield what to aim for, from no finding at all down to no failure that is this parameter's fault."""
        yield dict.fromkeys(sweep.grades, GOOD)
        no_new_warning = {**{ref: min(grade, WARNED) for ref, grade in sweep.grades.items()}, **own}
        no_failure = {**dict.fromkeys(sweep.grades, WARNED), **own}
        yield from (no_new_warning, no_failure)
        excused = (ref for name in sweep.scenarios for ref in self._all_suspects[name].excused(sweep))
        if left := {ref: FAILED for ref in excused if ref not in own}:
            yield from (no_new_warning | left, no_failure | left)

    def _least_aim(self, sweep: ParameterSweep, own: Targets) -> Targets:
        return list(self._aims(sweep, own))[-1]

    def _advice(self, sweep: ParameterSweep, interval: Interval, lead_in: str = "") -> str:
        parameter = sweep.parameter
        advice = range_text.advice(parameter, *(None if end is None else parameter.value_at(end) for end in interval))
        if parameter.reads and any(ref.shift for ref in sweep.grades):
            # Typed in as a number, the range would also apply in a scenario that needs the value elsewhere.
            advice += (
                f" That is for scenario {self.checker.name}: go on computing it from {listing(parameter.reads)},"
                " so that it moves in the others."
            )
        return f"{lead_in} With the rest as it is, {advice}" if lead_in else advice[0].upper() + advice[1:]


def _best_interval(sweep: ParameterSweep, aims: Iterable[Targets]) -> tuple[Interval | None, Targets]:
    """Return the first aim that has a range, or else the last aim. A range with a warning beats one exact value."""
    best: tuple[Interval | None, Targets] = None, {}
    for targets in aims:
        interval = nearest_interval(sweep, targets)
        if not interval or not _is_useful(sweep.parameter, interval):
            interval = None
        elif not _is_one_value(sweep.parameter, interval):
            return interval, targets
        best = best if best[0] else (interval, targets)
    return best


def _is_safe(sweep: ParameterSweep, own: Targets, everything: Targets) -> bool:
    """Return whether the range that a finding's own rule allows is one that the other rules allow too."""
    interval = nearest_interval(sweep, own)
    return interval is not None and interval == nearest_interval(sweep, everything)


def _is_useful(parameter: Parameter, interval: Interval) -> bool:
    """A current, time, ripple or tolerance of zero may silence a rule, but cannot be built."""
    only_zero = interval.high == parameter.domain[0] and (parameter.unit != "V" or parameter.kind == "ripple")
    return interval != (None, None) and not only_zero and not (parameter.members and interval.low is not None)


def _is_one_value(parameter: Parameter, interval: Interval) -> bool:
    """No supply or resistor has one exact value."""
    return parameter.unit in ("V", "ohm") and interval.low is not None and interval.low == interval.high
