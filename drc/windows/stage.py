"""Compute the window of each rail, driver resistance and clock, for `drc windows`."""

from collections.abc import Sequence

from drc.engine.scenario import Scenario
from drc.result import BoardResult, Figure
from drc.values.formatting import to_float
from drc.windows.curve import GOOD, WARNED, Sample
from drc.windows.incremental import IncrementalChecker
from drc.windows.model import Bound, Range, Survey, Window
from drc.windows.parameters import Parameter
from drc.windows.search import Targets, broken_at, conflict, nearest_interval, own_first
from drc.windows.sweep import CheckRef, ParameterSweep, SweepCache

KINDS = ("rail", "driver", "clock")


def surveys_of(evaluations: Sequence[tuple[BoardResult, Scenario | None]]) -> list[Survey]:
    """Return the windows of each scenario of a board."""
    checkers = {result.scenario: IncrementalChecker(valid, result.checks) for result, valid in evaluations if valid}
    cache = SweepCache(list(checkers.values()))
    surveys = []
    for result, valid in evaluations:
        parameters = checkers[result.scenario].parameters if valid else []
        chosen = (parameter for kind in KINDS for parameter in parameters if parameter.kind == kind)
        surveys.append(Survey(result, tuple(window_of(cache, result.scenario, parameter) for parameter in chosen)))
    return surveys


def window_of(cache: SweepCache, scenario: str | None, parameter: Parameter) -> Window:
    """A rail that works only because it tracks another value gets a window in which it goes on tracking it."""
    window = _window(cache, scenario, parameter)
    if not parameter.follows or window.holds(window.advised):
        return window
    tracking = _window(cache, scenario, parameter._replace(tracking=True))
    return max(window, tracking, key=lambda w: (w.holds(w.allowed), not w.allowed.conflict, w.holds(w.advised)))


def _window(cache: SweepCache, scenario: str | None, parameter: Parameter) -> Window:
    sweep = cache.sweep(parameter)
    low, nominal, high = (to_float(number, parameter.unit) for number in parameter.present)
    return Window(
        name=parameter.name,
        kind=parameter.kind,
        location=parameter.location,
        present=Figure(low, nominal, high, parameter.unit),
        allowed=_range(sweep, scenario, own_first(dict.fromkeys(sweep.grades, WARNED), scenario)),
        advised=_range(sweep, scenario, own_first(dict.fromkeys(sweep.grades, GOOD), scenario)),
        unchecked=tuple(dict.fromkeys(check.rule for check in sweep.findings.values() if check.status == "unchecked")),
        follows=parameter.follows if parameter.tracking else (),
    )


def _misses_everywhere_alike(sweep: ParameterSweep, ref: CheckRef, grade: int) -> bool:
    """Return whether a check reads the value only to learn that it applies, and always misses by the same margin."""
    here, ends = sweep.parameter.start, sweep.parameter.domain
    if sweep.meets(ref, here, grade) or any(sweep.run_end(ref, here, end, grade) != end for end in ends):
        return False
    samples = [sample for sample in sweep.samples(ref).values() if sample.check]
    return bool(samples) and all(sample.margins and sample.margins == samples[0].margins for sample in samples)


def _range(sweep: ParameterSweep, scenario: str | None, targets: Targets) -> Range:
    def bound(point: int | None, ref: CheckRef, sample: Sample) -> Bound:
        value = None if point is None else sweep.parameter.value_at(point)
        rule, subjects = (sample.check.rule, sample.check.subjects) if sample.check else (None, ())
        return Bound(value, rule, subjects, None if ref.scenario == scenario else ref.scenario)

    def end(point: int | None, direction: int, among: Targets) -> Bound | None:
        if point is None:
            return None
        ref = broken_at(sweep, among, point + direction)
        return bound(point, ref, sweep.at(ref, point + direction))

    def own_end(ref: CheckRef, side: int) -> Bound:
        alone = nearest_interval(sweep, {ref: targets[ref]})
        found = end(alone[side], 2 * side - 1, {ref: targets[ref]}) if alone else None
        return found or bound(None, ref, next(s for s in sweep.samples(ref).values() if s.grade > targets[ref]))

    if interval := nearest_interval(sweep, targets):
        return Range(end(interval.low, -1, targets), end(interval.high, 1, targets))
    movable = {ref: grade for ref, grade in targets.items() if not _misses_everywhere_alike(sweep, ref, grade)}
    if len(movable) < len(targets):
        return _range(sweep, scenario, movable)
    return Range(conflict=tuple(own_end(ref, min(index, 1)) for index, ref in enumerate(conflict(sweep, targets))))
