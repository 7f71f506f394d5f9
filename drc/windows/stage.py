"""The window of each rail, driver resistance and clock."""

from collections.abc import Sequence

from drc.engine.scenario import Scenario
from drc.result import BoardResult, Figure
from drc.values.formatting import to_float
from drc.windows.incremental import GOOD, WARNED, Reading
from drc.windows.model import Bound, Range, Survey, Window
from drc.windows.parameters import Parameter
from drc.windows.search import Demands, conflict, nearest_stretch, own_first
from drc.windows.sweep import CheckRef, ParameterSweep, ScenarioSweeps, SweepCache

KINDS = ("rail", "driver", "clock")


def surveys_of(evaluations: Sequence[tuple[BoardResult, Scenario | None]]) -> list[Survey]:
    """One for each scenario of a board."""
    scenarios = {result.scenario: ScenarioSweeps(subject) for result, subject in evaluations if subject}
    workshop = SweepCache(list(scenarios.values()))
    surveys = []
    for result, subject in evaluations:
        knobs = scenarios[result.scenario].knobs if subject else []
        windows = (window_of(workshop, result.scenario, knob) for kind in KINDS for knob in knobs if knob.kind == kind)
        surveys.append(Survey(result, tuple(windows)))
    return surveys


def window_of(workshop: SweepCache, scenario: str | None, knob: Parameter) -> Window:
    """A rail that works only because it moves with another gets a window in which it goes on doing so."""
    window = _searched(workshop, scenario, knob)
    if not knob.follows or window.holds(window.advised):
        return window
    tracking = _searched(workshop, scenario, knob._replace(tracking=True))
    return max(window, tracking, key=lambda w: (w.holds(w.allowed), not w.allowed.conflict, w.holds(w.advised)))


def _searched(workshop: SweepCache, scenario: str | None, knob: Parameter) -> Window:
    trials = workshop.trials(knob)
    low, nominal, high = (to_float(number, knob.unit) for number in knob.present)
    checks = (reading.check for reading in trials.present.values() if reading.check)
    return Window(
        name=knob.name,
        kind=knob.kind,
        location=knob.location,
        present=Figure(low, nominal, high, knob.unit),
        allowed=_range(trials, scenario, own_first(dict.fromkeys(trials.items, WARNED), scenario)),
        advised=_range(trials, scenario, own_first(dict.fromkeys(trials.items, GOOD), scenario)),
        unchecked=tuple(dict.fromkeys(check.rule for check in checks if check.status == "unchecked")),
        follows=knob.follows if knob.tracking else (),
    )


def _is_idle(trials: ParameterSweep, item: CheckRef, grade: int) -> bool:
    """Whether a check reads the value only to learn that it applies, and misses by the same margin at every one."""
    readings = [point[item] for point in trials.points.values() if point[item].check or point[item].grade == GOOD]
    return bool(readings) and all(r.grade > grade and r.margins and r.margins == readings[0].margins for r in readings)


def _range(trials: ParameterSweep, scenario: str | None, demands: Demands) -> Range:
    def bound(point: int | None, item: CheckRef, reading: Reading) -> Bound:
        value = None if point is None else to_float(point * trials.knob.step, trials.knob.unit)
        rule, subjects = (reading.check.rule, reading.check.subjects) if reading.check else (None, ())
        return Bound(value, rule, subjects, None if item.scenario == scenario else item.scenario)

    def own_end(item: CheckRef, side: int) -> Bound:
        alone = nearest_stretch(trials, {item: demands[item]})
        end = alone[side] if alone else None
        readings = (trials.at(point)[item] for point in trials.points)
        return bound(*end) if end else bound(None, item, next(r for r in readings if r.grade > demands[item]))

    if stretch := nearest_stretch(trials, demands):
        low, high = (bound(*end) if end else None for end in stretch)
        return Range(low, high)
    live = {item: grade for item, grade in demands.items() if not _is_idle(trials, item, grade)}
    if len(live) < len(demands):
        return _range(trials, scenario, live)
    culprits = conflict(trials, demands)
    return Range(conflict=tuple(own_end(item, min(index, 1)) for index, item in enumerate(culprits)))
