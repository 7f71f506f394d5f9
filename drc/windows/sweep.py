"""Turning a value in every scenario that takes it from the same place in the file."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import ceil
from typing import NamedTuple

from drc.engine.evaluator import RuleEvaluator
from drc.engine.scenario import Scenario
from drc.windows.incremental import IncrementalChecker, Reading, Sweep
from drc.windows.parameters import Parameter, parameters_of


class ScenarioSweeps:
    """Nothing is worked out until it is asked for, since most scenarios are never searched."""

    def __init__(self, subject: Scenario, judge: RuleEvaluator | None = None) -> None:
        self.name, self._subject, self._judge = subject.draft.scenario, subject, judge
        self._sweeps: dict[Parameter, Sweep] = {}

    @cached_property
    def bench(self) -> IncrementalChecker:
        return IncrementalChecker(self._subject, self._judge)

    @cached_property
    def knobs(self) -> list[Parameter]:
        return parameters_of(self._subject)

    def sweep(self, knob: Parameter) -> Sweep:
        if knob not in self._sweeps:
            self._sweeps[knob] = Sweep(self.bench, knob)
        return self._sweeps[knob]


class CheckRef(NamedTuple):
    """A check by its number on a scenario's bench, where the value lies `shift` points from the one that is tried."""

    scenario: str | None
    number: int
    shift: int = 0


class ParameterSweep:
    """The checks that one knob can move in any scenario, and their readings at the points tried so far."""

    def __init__(self, knob: Parameter, sweeps: Mapping[tuple[str | None, int], Sweep]) -> None:
        self.knob = knob
        self._sweeps = {
            CheckRef(scenario, number, shift): sweep
            for (scenario, shift), sweep in sweeps.items()
            for number in sweep.numbers
        }
        self.items = list(self._sweeps)
        self.present = {item: sweep.bench.reading(item.number) for item, sweep in self._sweeps.items()}
        self.points: dict[int, Mapping[CheckRef, Reading]] = {}

    def at(self, point: int) -> Mapping[CheckRef, Reading]:
        if point not in self.points:
            self.points[point] = {
                item: sweep.at(point + item.shift)[item.number] for item, sweep in self._sweeps.items()
            }
        return self.points[point]


class SweepCache:
    """All the scenarios of a board. Those in which a knob has the same value share its trials."""

    def __init__(self, scenarios: Sequence[ScenarioSweeps]) -> None:
        self.scenarios = scenarios
        self._trials: dict[object, ParameterSweep] = {}

    def trials(self, knob: Parameter) -> ParameterSweep:
        sweeps: dict[tuple[str | None, int], Sweep] = {}
        for scenario in self.scenarios:
            for twin in scenario.knobs:
                if (twin.location, twin.kind) == (knob.location, knob.kind) and set(twin.paths) & set(knob.paths):
                    sweep = scenario.sweep(twin._replace(tracking=knob.tracking))
                    sweeps |= {(scenario.name, shift): sweep for shift in _shifts(knob, twin)}
        key = knob.name, knob.location, knob.tracking, knob.follows, *sweeps
        if key not in self._trials:
            self._trials[key] = ParameterSweep(knob, sweeps)
        return self._trials[key]


def _shifts(knob: Parameter, twin: Parameter) -> list[int]:
    """A value computed from names that a scenario overrides is offset there, and may have a wider tolerance."""
    shift = round((twin.value.form.at({}) - knob.value.form.at({})) / knob.step)
    if knob.tracking:
        return [shift]
    (low, nominal, high), (twin_low, twin_nominal, twin_high) = knob.present, twin.present
    below = max(ceil(((twin_nominal - twin_low) - (nominal - low)) / knob.step), 0)
    above = max(ceil(((twin_high - twin_nominal) - (high - nominal)) / knob.step), 0)
    return sorted({shift - below, shift + above})
