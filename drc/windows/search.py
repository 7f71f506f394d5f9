"""The stretches of a knob's grid on which a set of checks all hold.

The gap between two tried points is closed once some check is bad right across it, or all are good right across it.
Otherwise it is split where a gauge is predicted to reach zero. The prediction is exact for sums and for quotients such
as 1/x, so most ends take two trials: the last good point and the first bad one.
"""

from bisect import bisect_left
from collections.abc import Mapping
from fractions import Fraction
from math import floor, isqrt
from typing import NamedTuple

from drc.windows.incremental import Reading
from drc.windows.sweep import CheckRef, ParameterSweep

# For each check, the worst grade that will do.
Demands = Mapping[CheckRef, int]
_Sample = tuple[int, Fraction]

# After this many splits every other one halves the gap, and after this many trials only a change of grade is followed.
_TRUSTED_SPLITS = 10
_MOST_TRIALS = 300


class End(NamedTuple):
    """The last good point, and the worst check on the next. Of equally bad ones, it is the first demanded."""

    point: int
    item: CheckRef
    reading: Reading


class Stretch(NamedTuple):
    """An end is None where the stretch runs off the grid."""

    low: End | None
    high: End | None


def own_first(demands: Demands, scenario: str | None) -> Demands:
    """In this order, another scenario's check is named only where none of this one's would do as well."""
    return {item: demands[item] for item in sorted(demands, key=lambda item: item.scenario != scenario)}


def nearest_stretch(trials: ParameterSweep, demands: Demands) -> Stretch | None:
    """The stretch that holds the present value, or else the one nearest to it."""
    if not demands:
        return Stretch(None, None)
    return _Search(trials, demands).nearest()


def conflict(trials: ParameterSweep, demands: Demands) -> tuple[CheckRef, ...]:
    """Where there is no stretch: the checks, two or one if possible, of which some is bad at every point.

    The check that rules out the lowest values comes first.
    """
    while True:
        culprits, tried = _cover(trials, demands), len(trials.points)
        if not nearest_stretch(trials, {item: demands[item] for item in culprits}) or len(trials.points) == tried:
            return culprits


def _cover(trials: ParameterSweep, demands: Demands) -> tuple[CheckRef, ...]:
    """Few checks that between them are bad at every point tried so far."""
    points = sorted(trials.points)
    culprits: list[CheckRef] = []
    while points:
        runs = {
            item: next((i for i, point in enumerate(points) if trials.at(point)[item].grade <= most), len(points))
            for item, most in demands.items()
        }
        culprits.append(max(runs, key=runs.__getitem__))
        points = points[runs[culprits[-1]] or len(points) :]
    return tuple(dict.fromkeys(culprits))


class _Search:
    def __init__(self, trials: ParameterSweep, demands: Demands) -> None:
        self.trials, self.demands = trials, demands

    def bad(self, point: int) -> list[CheckRef]:
        readings = self.trials.at(point)
        return [item for item, most in self.demands.items() if readings[item].grade > most]

    def unreadable(self, point: int) -> bool:
        return any(reading.unreadable for reading in self.trials.at(point).values())

    def nearest(self) -> Stretch | None:
        here = self.trials.knob.starts[0]
        for point in (*self.trials.knob.starts, *self.trials.knob.domain):
            self.trials.at(point)
        if not self.bad(here):
            return Stretch(self.edge(here, -1), self.edge(here, 1))
        above = self.change(here, 1)
        below = self.change(here, -1, above[1] - here if above else None)
        if below:
            return Stretch(self.edge(below[1], -1), self.end(below[1], below[0]))
        return Stretch(self.end(above[1], above[0]), self.edge(above[1], 1)) if above else None

    def edge(self, inside: int, direction: int) -> End | None:
        found = self.change(inside, direction)
        return self.end(*found) if found else None

    def change(self, start: int, direction: int, reach: int | None = None) -> tuple[int, int] | None:
        """The neighbours between which good first turns to bad, or bad to good, less than `reach` from the start."""
        points = sorted(self.trials.points)
        here, splits, was_good = start, 0, not self.bad(start)
        while reach is None or abs(here - start) < reach:
            index = bisect_left(points, here) + (direction > 0)
            if not 0 < index < len(points):
                break
            a, b = points[index - 1 : index + 1]
            guess = self.split(points[max(index - 3, 0) : index], points[index : index + 3]) if b - a > 1 else None
            if guess is None:
                before, here = here, b if direction > 0 else a
                if was_good == bool(self.bad(here)):
                    return (before, here) if reach is None or abs(here - start) < reach else None
                continue
            splits += 1
            point = floor(_middle(a, b) if splits > _TRUSTED_SPLITS and splits % 2 else guess)
            points.insert(index, min(max(point, a + 1), b - 1))
            self.trials.at(points[index])
        return None

    def end(self, point: int, outside: int) -> End:
        readings = self.trials.at(outside)
        worst = max(self.bad(outside), key=lambda item: readings[item].grade)
        return End(point, worst, readings[worst])

    def split(self, left: list[int], right: list[int]) -> Fraction | None:
        """Where to try next between the last of `left` and the first of `right`; None if that gap is closed."""
        a, b = left[-1], right[0]
        bad_a, bad_b = set(self.bad(a)), set(self.bad(b))
        thorough = len(self.trials.points) < _MOST_TRIALS
        if thorough and self.unreadable(a) != self.unreadable(b):
            # Nothing can be predicted from where the board cannot be read. That mostly begins at zero or next to it.
            return Fraction(0) if a <= 0 <= b else _middle(a, b)
        zeros: dict[CheckRef, list[Fraction]] = {}
        for item in bad_a & bad_b:
            zeros[item] = self.zeros(item, left, right) if thorough else []
            if not zeros[item]:
                return None
        for items, pick in ((bad_a - bad_b, max), (bad_b - bad_a, min)):
            if items:
                own = [zero for item in items for zero in self.zeros(item, left, right)]
                # A condition that several checks share is gauged on only the first of them.
                shared = (zero for item in self.trials.items for zero in self.zeros(item, left, right))
                return pick(own or shared, default=_middle(a, b))
        for item in zeros or (self.demands if thorough else ()):
            if found := zeros.get(item) or self.zeros(item, left, right):
                return found[0]
        return None

    def zeros(self, item: CheckRef, left: list[int], right: list[int]) -> list[Fraction]:
        """Where the margins and gauges of a check are expected to reach zero in the gap."""
        readings = {point: self.trials.points[point][item] for point in (*left, *right)}
        a, b = readings[left[-1]], readings[right[0]]
        found = []
        for are_margins in (True, False):
            rows = {point: reading.margins if are_margins else reading.gauges for point, reading in readings.items()}
            for index, ends in enumerate(zip(rows[left[-1]], rows[right[0]], strict=False)):
                # A margin that only touches zero changes nothing, unless its limit is a strict one.
                if ends[0] == ends[1] or (are_margins and a.grade == b.grade and min(ends) == 0):
                    continue
                before, after = (
                    [(point, rows[point][index]) for point in side if index < len(rows[point])]
                    for side in (left, right)
                )
                if (zero := _zero(before, after)) is not None:
                    found.append(zero)
        return found


def _middle(a: int, b: int) -> Fraction:
    """Halfway; across a gap of many decades, halfway in those."""
    near, far = sorted((a, b), key=abs)
    if abs(far) <= 8 * abs(near):
        return Fraction(a + b, 2)
    return Fraction(isqrt(max(abs(near), 1) * abs(far)) * (1 if far > 0 else -1))


def _zero(before: list[_Sample], after: list[_Sample]) -> Fraction | None:
    (a, at_a), (b, at_b) = before[-1], after[0]
    if at_a.numerator * at_b.numerator > 0:
        # A gauge that heads for zero and ends up no nearer has turned round in the gap, as abs() does.
        side = before[-2:] if abs(at_b) > abs(at_a) else after[:2]
        zero = _line(side) if len(side) == 2 else None
        return zero if zero is not None and a < zero < b else None
    if not at_a or not at_b:
        # One that stays at zero, as a margin in a power sequence does, leaves it somewhere in the gap.
        level, sloping = (after[:2], before[-2:]) if at_a else (before[-2:], after[:2])
        zero = _line(sloping) if len(sloping) == 2 else None
        if zero is not None and a <= zero <= b:
            return zero
        return Fraction(b if at_a else a) if any(value for _, value in level) else _middle(a, b)
    samples = [*before, *after]
    triples = sorted((samples[i : i + 3] for i in range(len(samples) - 2)), key=lambda three: three[2][0] - three[0][0])
    guesses = (
        *(_line(pair) for pair in (before[-2:], after[:2]) if len(pair) == 2 and len(samples) < 5),
        *map(_quotient, triples),
    )
    return next((zero for zero in guesses if zero is not None and a < zero < b), _line([before[-1], after[0]]))


def _line(samples: list[_Sample]) -> Fraction | None:
    (x1, y1), (x2, y2) = samples
    return x1 - y1 * (x2 - x1) / (y2 - y1) if y1 != y2 else None


def _quotient(samples: list[_Sample]) -> Fraction | None:
    """The zero of the (px + q) / (rx + s) through three samples, which keeps cross-ratios."""
    (x1, y1), (x2, y2), (x3, y3) = samples
    if y1 == y2 or y2 == y3:
        return None
    first, last = y1 * (y2 - y3) * (x2 - x1), y3 * (y2 - y1) * (x2 - x3)
    return (x1 * last - x3 * first) / (last - first) if first != last else None
