"""Move one parameter in every scenario that takes it from the same place in the file."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import ceil
from typing import Any, NamedTuple

from drc.result import Check
from drc.windows.curve import Curve, Sample
from drc.windows.incremental import IncrementalChecker, ScenarioSweep
from drc.windows.parameters import Parameter, tolerance_of


class CheckRef(NamedTuple):
    """A rule instance of a scenario, in which the parameter lies `shift` points from the value that is tried."""

    scenario: str | None
    number: int
    shift: int = 0


class ParameterSweep:
    """The checks that depend on one parameter in any scenario, which are found when they are first needed."""

    def __init__(self, parameter: Parameter, sweeps: Mapping[tuple[str | None, int], ScenarioSweep]) -> None:
        self.parameter, self._sweeps = parameter, sweeps
        self.scenarios = {scenario: sweep for (scenario, _), sweep in sweeps.items()}
        # `search` keeps its results here.
        self.results: dict[object, Any] = {}

    @cached_property
    def _curves(self) -> dict[CheckRef, Curve]:
        return {
            CheckRef(scenario, number, shift): curve
            for (scenario, shift), sweep in self._sweeps.items()
            for number, curve in sweep.curves.items()
        }

    @cached_property
    def findings(self) -> dict[CheckRef, Check]:
        """The checks that do not pass as the board stands."""
        outcomes = ((ref, self.scenarios[ref.scenario].checker.finding(ref.number)) for ref in self._curves)
        return {ref: outcome.check for ref, outcome in outcomes if outcome}

    @cached_property
    def grades(self) -> dict[CheckRef, int]:
        """The grade of each check as the board stands."""
        checkers = {name: sweep.checker for name, sweep in self.scenarios.items()}
        return {ref: checkers[ref[0]].grade(ref.number, checkers[ref[0]].finding(ref.number)) for ref in self._curves}

    def at(self, ref: CheckRef, point: int) -> Sample:
        return self._curves[ref].at(point + ref.shift)

    def meets(self, ref: CheckRef, point: int, grade: int) -> bool:
        return self._curves[ref].meets(point + ref.shift, grade)

    def run_end(self, ref: CheckRef, start: int, stop: int, grade: int) -> int:
        return self._curves[ref].run_end(start + ref.shift, stop + ref.shift, grade) - ref.shift

    def proposal(self, ref: CheckRef, good: int, bad: int, grade: int) -> int:
        return self._curves[ref].proposal(good + ref.shift, bad + ref.shift, grade) - ref.shift

    def samples(self, ref: CheckRef) -> dict[int, Sample]:
        """Return the samples that have been taken of a check so far."""
        return {point - ref.shift: sample for point, sample in self._curves[ref].samples.items()}

    def reported(self, ref: CheckRef) -> Check | None:
        """Return the check in the report that has this one's rule and subjects."""
        checker = self.scenarios[ref.scenario].checker
        return checker.reported.get(checker.index.instances[ref.number][:2])

    def can_fail(self, ref: CheckRef) -> bool:
        bound = self.scenarios[ref.scenario].checker.index.instances[ref.number].bound
        return bound is None or bound.severity == "error"


class SweepCache:
    """The sweeps of all the scenarios of one board. Scenarios in which a parameter has the same value share one."""

    def __init__(self, checkers: Sequence[IncrementalChecker]) -> None:
        self.checkers = checkers
        self._sweeps: dict[object, ParameterSweep] = {}

    def sweep(self, parameter: Parameter) -> ParameterSweep:
        sweeps: dict[tuple[str | None, int], ScenarioSweep] = {}
        for checker in self.checkers:
            if parameter.members:
                if members := [twin for member in parameter.members for twin in _twins(member, checker)]:
                    sweeps[checker.name, 0] = checker.sweep(tolerance_of(members))
                continue
            for twin in _twins(parameter, checker):
                sweep = checker.sweep(twin._replace(tracking=parameter.tracking))
                sweeps |= {(checker.name, shift): sweep for shift in _shifts(parameter, twin)}
        key = parameter.name, parameter.location, parameter.tracking, parameter.follows, *sweeps
        if key not in self._sweeps:
            self._sweeps[key] = ParameterSweep(parameter, sweeps)
        return self._sweeps[key]


def _twins(parameter: Parameter, checker: IncrementalChecker) -> list[Parameter]:
    """Return a scenario's parameters that come from the same place in the file and set some of the same fields."""
    return [
        twin
        for twin in checker.parameters
        if (twin.location, twin.kind) == (parameter.location, parameter.kind) and set(twin.paths) & set(parameter.paths)
    ]


def _shifts(parameter: Parameter, twin: Parameter) -> list[int]:
    """A value computed from names that a scenario overrides is offset there, and may have a wider tolerance."""
    shift = round((twin.value.form.nominal - parameter.value.form.nominal) / parameter.step)
    if parameter.tracking:
        return [shift]
    (low, nominal, high), (twin_low, twin_nominal, twin_high) = parameter.present, twin.present
    below = max(ceil(((twin_nominal - twin_low) - (nominal - low)) / parameter.step), 0)
    above = max(ceil(((twin_high - twin_nominal) - (high - nominal)) / parameter.step), 0)
    return sorted({shift - below, shift + above})
