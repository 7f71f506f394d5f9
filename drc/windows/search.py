"""Find the range of a parameter in which a set of checks all hold, or the checks that leave no such range.

The checks are taken one at a time, and each can only narrow what the others left. So most are evaluated twice, just
outside the two ends of the range.
"""

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple, TypeVar

from drc.windows.curve import GOOD, WARNED
from drc.windows.sweep import CheckRef, ParameterSweep

_T = TypeVar("_T")
# For each check, the worst grade that is acceptable.
Targets = Mapping[CheckRef, int]


class Interval(NamedTuple):
    """The first and last acceptable point of the parameter's grid. An end is None where no check sets one."""

    low: int | None
    high: int | None


def own_first(targets: Targets, scenario: str | None) -> Targets:
    """Put one scenario's checks first, so that another's is named only where it alone sets the limit."""
    return {ref: targets[ref] for ref in sorted(targets, key=lambda ref: ref.scenario != scenario)}


def nearest_interval(sweep: ParameterSweep, targets: Targets) -> Interval | None:
    """Return the acceptable interval that holds the present value, or else the one nearest to it."""
    return _remembered(_nearest_interval, sweep, targets)


def nearest_point(sweep: ParameterSweep, targets: Targets) -> int | None:
    """Return the acceptable point that is nearest to the present value."""
    return _remembered(_nearest_point, sweep, targets)


def conflict(sweep: ParameterSweep, targets: Targets) -> tuple[CheckRef, ...]:
    """Where no value is acceptable, return a few checks that between them rule out all, from the lowest values up."""
    return _remembered(_conflict, sweep, targets)


def _remembered(search: Callable[[ParameterSweep, Targets], _T], sweep: ParameterSweep, targets: Targets) -> _T:
    """Search once for each set of targets, since the findings on many pins ask for the same."""
    key = search, tuple(targets), tuple(targets.values())
    if key not in sweep.results:
        sweep.results[key] = search(sweep, targets)
    result: _T = sweep.results[key]
    return result


def _nearest_interval(sweep: ParameterSweep, targets: Targets) -> Interval | None:
    # A rule that can only warn meets a target of a warning everywhere. One check is kept to show an invalid board.
    live = {ref: grade for ref, grade in targets.items() if grade == GOOD or (grade == WARNED and sweep.can_fail(ref))}
    targets = live or dict(list(targets.items())[:1])
    # The nearest value that fixes the findings usually suits the other checks too, which then need no sample there.
    for required in ([ref for ref in targets if sweep.grades[ref] > targets[ref]], list(targets)):
        point = nearest_point(sweep, {ref: targets[ref] for ref in required})
        if point is None:
            return None
        if interval := _interval_around(sweep, targets, point):
            return interval
    return None


def _urgency(sweep: ParameterSweep, ref: CheckRef) -> tuple[bool, bool, float]:
    """Order checks so that those which move the search furthest come first: steady ones that miss by the most."""
    check = sweep.findings.get(ref)
    return not check, bool(check and check.instant), check.margin.value if check and check.margin else inf


def _tightness(sweep: ParameterSweep, ref: CheckRef) -> tuple[bool, bool, float]:
    """Order checks so that those which are likeliest to set an end come first, and spare the others a search."""
    check = sweep.reported(ref)
    if not check or not check.margin:
        return True, True, inf
    return bool(check.instant), check.margin.unit != sweep.parameter.unit, check.margin.value


def _nearest_point(sweep: ParameterSweep, targets: Targets) -> int | None:
    order = sorted(targets, key=lambda ref: _urgency(sweep, ref))
    here, (first, last) = sweep.parameter.start, sweep.parameter.domain
    above = _first_acceptable(sweep, targets, order, here, last)
    if above == here:
        return here
    below = _first_acceptable(sweep, targets, order, here, first if above is None else max(2 * here - above, first))
    return above if below is None else below


def _first_acceptable(
    sweep: ParameterSweep, targets: Targets, order: list[CheckRef], start: int, stop: int
) -> int | None:
    point, unopposed, index = start, 0, 0
    while unopposed < len(order):
        ref = order[index % len(order)]
        if not sweep.meets(ref, point, targets[ref]):
            point, unopposed = sweep.run_end(ref, point, stop, targets[ref]), 0
            if point == stop:
                return None
            point += 1 if stop > start else -1
        unopposed, index = unopposed + 1, index + 1
    return point


def _interval_around(sweep: ParameterSweep, targets: Targets, point: int) -> Interval | None:
    """Return the acceptable interval that holds a point, or None if some check misses its target there."""
    stops = list(sweep.parameter.domain)
    ends: list[int | None] = [None, None]
    if sweep.parameter.feeds_circuit:
        if not all(sweep.meets(ref, point, grade) for ref, grade in targets.items()):
            return None
        return Interval(*(_common_end(sweep, targets, point, stop) for stop in stops))
    for ref in sorted(targets, key=lambda ref: _tightness(sweep, ref)):
        if None not in ends and not sweep.samples(ref):
            sweep.at(ref, stops[0])
            sweep.at(ref, stops[1])
        if not sweep.meets(ref, point, targets[ref]):
            return None
        for side, direction in enumerate((-1, 1)):
            if (last := sweep.run_end(ref, point, stops[side], targets[ref])) != stops[side]:
                ends[side], stops[side] = last, last + direction
    return Interval(*ends)


def _common_end(sweep: ParameterSweep, targets: Targets, good: int, stop: int) -> int | None:
    """Find one end for all the checks together, which takes the fewest points where each needs the circuit solved."""

    def broken(point: int) -> list[CheckRef]:
        return [ref for ref, grade in targets.items() if sweep.at(ref, point).grade > grade]

    tried = {point for ref in targets for point in sweep.samples(ref) if min(good, stop) <= point <= max(good, stop)}
    for bad in sorted(tried | {stop}, key=lambda point: abs(point - stop), reverse=True):
        if broken(bad):
            break
        good = bad
    else:
        return None
    strikes = 0
    while abs(bad - good) > 1:
        proposals = [sweep.proposal(ref, good, bad, targets[ref]) for ref in broken(bad)]
        # A regulator bends every margin, so after two steps that fail to halve the gap, the next one bisects.
        point = (max if bad < good else min)(proposals)
        if strikes > 1:
            point, strikes = (good + bad) // 2, 0
        gap = abs(bad - good)
        good, bad = (good, point) if broken(point) else (point, bad)
        strikes += 2 * abs(bad - good) > gap
    return good


def broken_at(sweep: ParameterSweep, targets: Targets, point: int) -> CheckRef:
    """Return the worst of the checks that miss their targets at a point. Of equally bad ones, it is the first."""
    broken = (
        ref
        for ref, grade in targets.items()
        if (grade == GOOD or sweep.can_fail(ref)) and not sweep.meets(ref, point, grade)
    )
    return max(broken, key=lambda ref: sweep.at(ref, point).grade, default=next(iter(targets)))


def _conflict(sweep: ParameterSweep, targets: Targets) -> tuple[CheckRef, ...]:
    (point, last), found = sweep.parameter.domain, []
    while point <= last:
        best, end = None, point - 1
        for ref, grade in targets.items():
            if end < last and not sweep.meets(ref, end + 1, grade) and not sweep.meets(ref, point, grade):
                reached = sweep.run_end(ref, point, last, grade)
                best, end = (ref, reached) if reached > end else (best, end)
        if best is None:
            break
        found.append(best)
        point = end + 1
    return tuple(dict.fromkeys(found))
