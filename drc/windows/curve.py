"""One check as a function of one value: its exact results at a few points, and where its grade changes between them.

A grade can change only where a margin or a decision (a comparison, or the side that `min`, `max` or `abs` takes) goes
through zero. Two samples solve for the zero of one that is linear in the value, and three for that of a quotient such
as 1/x. The points on both sides of the zero are then evaluated, so a wrong solution costs time and never gives a wrong
end. Anything else is found by repeating this, with bisection as the last resort.
"""

from bisect import bisect_right, insort
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from math import floor, isqrt
from typing import Any, NamedTuple

from drc.result import Check

# The grades of a result, from best to worst.
GOOD, WARNED, FAILED = 0, 1, 2

# After this many splits in one search, every other one bisects.
_SPLITS_BEFORE_BISECTING = 10
# With this many samples of one check, only a change of grade is followed.
_MAX_SAMPLES = 200

_Point = tuple[int, Fraction]


class Sample(NamedTuple):
    """One check at one point. There is no `check` where the rule does not apply, or the board is invalid."""

    grade: int
    margins: Sequence[Fraction] = ()
    decisions: Mapping[Any, Fraction] = {}
    check: Check | None = None

    @property
    def is_invalid(self) -> bool:
        return self.grade == FAILED and self.check is None


class Curve:
    """`evaluate` gives the check at a point of the grid. A point *meets* a grade if its own is no worse.

    On a curve that `is_costly`, a gap is searched only if its ends differ in grade or miss opposite limits.
    """

    def __init__(self, evaluate: Callable[[int], Sample], is_costly: bool = False) -> None:
        self._evaluate, self._is_costly = evaluate, is_costly
        self.samples: dict[int, Sample] = {}
        self._points: list[int] = []
        self._zeros: dict[tuple[int, int], list[Fraction]] = {}

    def at(self, point: int) -> Sample:
        if point not in self.samples:
            self.samples[point] = self._evaluate(point)
            insort(self._points, point)
        return self.samples[point]

    def meets(self, point: int, grade: int) -> bool:
        """Return whether a point meets a grade, with no new sample if its neighbours settle that."""
        index = bisect_right(self._points, point)
        if point not in self.samples and 0 < index < len(self._points) and self._split(index, grade, 1) is None:
            point = self._points[index]
        return self.at(point).grade <= grade

    def run_end(self, start: int, stop: int, grade: int) -> int:
        """Going from `start` to `stop`, return the last point before the answer of `meets` first changes."""
        direction, points = 1 if stop > start else -1, self._points
        here, splits, met = start, 0, self.meets(start, grade)
        while (stop - here) * direction > 0:
            index = bisect_right(points, here if direction > 0 else here - 1)
            if not 0 < index < len(points):
                self.at(stop)
                continue
            low, high = points[index - 1], points[index]
            ahead, guess = high if direction > 0 else low, self._split(index, grade, direction)
            if guess is None:
                if (self.samples[ahead].grade <= grade) != met:
                    return here
                here = ahead
            elif low < stop < high:
                self.at(stop)
            else:
                splits += 1
                point = floor(_middle(low, high) if splits > _SPLITS_BEFORE_BISECTING and splits % 2 else guess)
                self.at(min(max(point, low + 1), high - 1))
        return stop

    def proposal(self, good: int, bad: int, grade: int) -> int:
        """Return the next point to sample between one that meets a grade and one that does not, with none between."""
        low, high = sorted((good, bad))
        for point in (low, high):
            self.at(point)
        guess = self._split(bisect_right(self._points, low), grade, 1 if bad > good else -1)
        return min(max(floor(guess if guess is not None else _middle(low, high)), low + 1), high - 1)

    def _split(self, index: int, grade: int, direction: int) -> Fraction | None:
        """Choose the next sample in the gap before the sample at `index`, or return None if nothing changes there."""
        low, high = self._points[index - 1], self._points[index]
        a, b = self.samples[low], self.samples[high]
        if high - low == 1:
            return None
        differs = (a.grade <= grade) != (b.grade <= grade)
        if len(self._points) < _MAX_SAMPLES and (differs or not self._is_costly or _changes_sign(a, b)):
            if a.is_invalid != b.is_invalid:
                # An invalid board has no margins. Most values become invalid at zero, or next to it.
                return Fraction(0) if low <= 0 <= high else _middle(low, high)
            if (low, high) not in self._zeros:
                self._zeros[low, high] = list(self._zeros_in(index))
            if zeros := self._zeros[low, high]:
                return min(zeros) if direction > 0 else max(zeros)
        return _middle(low, high) if differs else None

    def _zeros_in(self, index: int) -> Iterator[Fraction]:
        """Solve for the zeros of the margins and decisions in the gap before the sample at `index`."""
        sides = self._points[max(index - 3, 0) : index], self._points[index : index + 3]
        a, b = self.samples[sides[0][-1]], self.samples[sides[1][0]]
        series: list[list[list[_Point]]] = []
        for number, (first, last) in enumerate(zip(a.margins, b.margins, strict=False)):
            # A margin that only touches zero changes nothing, unless its limit is a strict one.
            crosses = first.numerator * last.numerator <= 0
            if (crosses or len(self._points) > 2) and first != last and (a.grade != b.grade or min(first, last) != 0):
                margins = [[(point, self.samples[point].margins) for point in side] for side in sides]
                series.append([[(point, row[number]) for point, row in side if number < len(row)] for side in margins])
        for key, first in a.decisions.items():
            last = b.decisions.get(key, first)
            # `min`, `max` and `abs` bend a margin only where they cross zero; a comparison can change on reaching it.
            if first.numerator * last.numerator < key[-1] and first != last:
                decisions = [[(point, self.samples[point].decisions) for point in side] for side in sides]
                series.append([[(point, row[key]) for point, row in side if key in row] for side in decisions])
        return (zero for before, after in series if (zero := _zero(before, after)) is not None)


def _changes_sign(a: Sample, b: Sample) -> bool:
    """Return whether two samples with one grade lie on opposite sides of an allowed range."""
    pairs = list(zip(a.margins, b.margins, strict=False))
    return any(first < 0 <= last for first, last in pairs) and any(last < 0 <= first for first, last in pairs)


def _middle(a: int, b: int) -> Fraction:
    """Return the midpoint, or the geometric mean if the gap spans a decade or more."""
    near, far = sorted((a, b), key=abs)
    if abs(far) <= 8 * abs(near):
        return Fraction(a + b, 2)
    return Fraction(isqrt(max(abs(near), 1) * abs(far)) * (1 if far > 0 else -1))


def _zero(before: list[_Point], after: list[_Point]) -> Fraction | None:
    """Solve for a zero of a function in the gap between two runs of its samples."""
    (a, at_a), (b, at_b) = before[-1], after[0]
    if at_a.numerator * at_b.numerator > 0:
        # A function that heads for zero and ends up no nearer to it has turned round in the gap.
        side = before[-2:] if abs(at_b) > abs(at_a) else after[:2]
        zero = _linear_zero(side) if len(side) == 2 else None
        return zero if zero is not None and a < zero < b else None
    if not at_a or not at_b:
        # A margin in a power sequence stays at zero while it is met, so it leaves zero somewhere in the gap.
        flat, sloping = (after[:2], before[-2:]) if at_a else (before[-2:], after[:2])
        zero = _linear_zero(sloping) if len(sloping) == 2 else None
        if zero is not None and a <= zero <= b:
            return zero
        if any(value for _, value in flat):
            return Fraction(b if at_a else a)
        # A neighbour of the one sample on the slope gives the line.
        return _middle(a, b) if len(sloping) == 2 else Fraction(a if at_a else b)
    return next((zero for zero in _solutions(before, after) if zero is not None and a < zero < b), _middle(a, b))


def _solutions(before: list[_Point], after: list[_Point]) -> Iterator[Fraction | None]:
    """Yield the zeros of lines and quotients through the samples. Those that a further sample confirms come first."""
    samples = [*before, *after]
    if len(samples) > 3:
        lines = [_linear_zero(samples[i : i + 2]) for i in range(len(samples) - 1)]
        yield from (first for first, second in pairwise(lines) if first == second)
        quotients = [_quotient_zero(samples[i : i + 3]) for i in range(len(samples) - 2)]
        yield from (first for first, second in pairwise(quotients) if first == second)
        yield from (_linear_zero(side) for side in (before[-2:], after[:2]) if len(side) == 2)
    else:
        if len(samples) == 3:
            yield _quotient_zero(samples)
        yield _linear_zero([before[-1], after[0]])


def _linear_zero(samples: list[_Point]) -> Fraction | None:
    (x1, y1), (x2, y2) = samples
    return x1 - y1 * (x2 - x1) / (y2 - y1) if y1 != y2 else None


def _quotient_zero(samples: list[_Point]) -> Fraction | None:
    """Solve the (px + q) / (rx + s) through three samples, by the fact that it preserves cross-ratios."""
    (x1, y1), (x2, y2), (x3, y3) = samples
    if y1 == y2 or y2 == y3:
        return None
    first, last = y1 * (y2 - y3) * (x2 - x1), y3 * (y2 - y1) * (x2 - x3)
    return (x1 * last - x3 * first) / (last - first) if first != last else None
