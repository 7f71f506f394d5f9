"""The window of each rail, driver resistance and clock."""

from drc.engine.subject import Subject
from drc.result import BoardResult, Check, Figure
from drc.values.display import to_float
from drc.windows.knobs import Knob, knobs_of
from drc.windows.model import Bound, Range, Survey, Window
from drc.windows.search import End, conflict, nearest_stretch
from drc.windows.trials import GOOD, WARNED, Bench, Trials

KINDS = ("rail", "driver", "clock")


def survey_of(result: BoardResult, subject: Subject | None) -> Survey:
    if subject is None:
        return Survey(result)
    bench, knobs = Bench(subject), knobs_of(subject)
    return Survey(result, tuple(window_of(bench, knob) for kind in KINDS for knob in knobs if knob.kind == kind))


def window_of(bench: Bench, knob: Knob) -> Window:
    """A rail that works only because it moves with another gets a window in which it goes on doing so."""
    window = _searched(Trials(bench, knob))
    if not knob.follows or window.holds(window.advised):
        return window
    tracking = _searched(Trials(bench, knob._replace(tracking=True)))
    return max(window, tracking, key=lambda w: (w.holds(w.allowed), not w.allowed.conflict, w.holds(w.advised)))


def _searched(trials: Trials) -> Window:
    knob = trials.knob
    low, nominal, high = (to_float(number, knob.unit) for number in knob.present)
    checks = (outcome.check for number in trials.numbers if (outcome := trials.bench.outcomes[number]))
    return Window(
        name=knob.name,
        kind=knob.kind,
        location=knob.location,
        present=Figure(low, nominal, high, knob.unit),
        allowed=_range(trials, WARNED, trials.numbers),
        advised=_range(trials, GOOD, trials.numbers),
        unchecked=tuple(dict.fromkeys(check.rule for check in checks if check.status == "unchecked")),
        follows=knob.follows if knob.tracking else (),
    )


def _is_idle(trials: Trials, number: int, grade: int) -> bool:
    """Whether a check reads the value only to learn that it applies, and misses by the same margin at every one."""
    readings = [point[number] for point in trials.points.values() if point[number].check or point[number].grade == GOOD]
    return bool(readings) and all(r.grade > grade and r.margins and r.margins == readings[0].margins for r in readings)


def _range(trials: Trials, grade: int, numbers: list[int]) -> Range:
    def bound(point: int | None, check: Check | None) -> Bound:
        value = None if point is None else to_float(point * trials.knob.step, trials.knob.unit)
        return Bound(value, check.rule if check else None, check.subjects if check else ())

    def own_end(number: int, side: int) -> Bound:
        alone = nearest_stretch(trials, {number: grade})
        end: End | None = alone[side] if alone else None
        readings = (trials.at(point)[number] for point in trials.points)
        return bound(*end) if end else bound(None, next(r.check for r in readings if r.grade > grade))

    demands = dict.fromkeys(numbers, grade)
    if stretch := nearest_stretch(trials, demands):
        low, high = (bound(*end) if end else None for end in stretch)
        return Range(low, high)
    if idle := [number for number in demands if _is_idle(trials, number, grade)]:
        return _range(trials, grade, [number for number in numbers if number not in idle])
    culprits = conflict(trials, demands)
    return Range(conflict=tuple(own_end(number, min(index, 1)) for index, number in enumerate(culprits)))
