"""The layout of a bar that shows a value against its limits. Positions run from 0 (left) to 1 (right)."""

from typing import NamedTuple

from drc.result import Check
from drc.result_details import Limits, Overview
from drc.values.formatting import show, show_apart

# The value and its own limits take this span. A rating beyond that scale is drawn at the edge.
_MAIN_SPAN = 0.24, 0.76
_EDGE = 0.06


class Tick(NamedTuple):
    """A limit on the bar. An `off_scale` limit is drawn at the edge, nearer than it really is."""

    position: float
    text: str
    absolute: bool
    upper: bool
    off_scale: bool = False

    @property
    def label(self) -> str:
        return f"{'abs. ' * self.absolute}{'max' if self.upper else 'min'} {self.text}"


class MarginBar(NamedTuple):
    low: float
    high: float
    text: str
    ticks: tuple[Tick, ...]

    def zone(self, absolute: bool) -> tuple[float, float]:
        """Return the part of the bar inside the absolute ratings, or else the part inside every limit."""
        ticks = [tick for tick in self.ticks if tick.absolute or not absolute]
        start = max((tick.position for tick in ticks if not tick.upper), default=0.0)
        return start, max(start, min((tick.position for tick in ticks if tick.upper), default=1.0))

    def description(self) -> str:
        return f"{self.text}; " + ", ".join(tick.label for tick in self.ticks)


def margin_bar_of(check: Check, overview: Overview | None) -> MarginBar | None:
    """Lay out a check's bar, with the absolute ratings of the same value. Return None if it has no number."""
    detail = check.detail
    if detail is None:
        return None
    values = [value for value in (detail.low, detail.high) if value is not None]
    own_limits = detail.minimum, detail.maximum
    limits = [limit for limit in own_limits if limit is not None]
    if not values or not limits:
        return None
    text = " .. ".join(
        dict.fromkeys(_distinct_text(value, [*limits, *values], detail.unit) for value in sorted(values))
    )
    if check.margin and check.margin.value >= 0:
        # A limit that shares a tolerance with the value moves with it, so only one corner of the two can be drawn.
        for limit, end, sign in ((detail.minimum, min(values), 1), (detail.maximum, max(values), -1)):
            if limit is not None and sign * (end - limit) < 0:
                values = [limit + sign * check.margin.value]
                text = f"{show(values[0], detail.unit)} at the worst corner"
    ratings: Limits = None, None
    if overview and check.background and not check.absolute:
        ratings = overview.ratings.get(check.background.quantity, ratings)
    first, last = _scale_ends(values, own_limits, detail.unit)

    def position(value: float) -> float:
        return _MAIN_SPAN[0] + (value - first) / (last - first) * (_MAIN_SPAN[1] - _MAIN_SPAN[0])

    ticks = []
    for absolute, pair in ((check.absolute, own_limits), (True, ratings)):
        for upper, limit in zip((False, True), pair, strict=True):
            if limit is not None:
                clamped = min(max(position(limit), _EDGE), 1 - _EDGE)
                ticks.append(Tick(clamped, show(limit, detail.unit), absolute, upper, clamped != position(limit)))
    return MarginBar(position(min(values)), position(max(values)), text, tuple(ticks))


def _distinct_text(value: float, others: list[float], unit: str) -> str:
    """Format a value with enough digits to tell it from each of the others."""
    return max((show_apart(value, other, unit)[0] for other in others), key=len)


def _scale_ends(values: list[float], limits: Limits, unit: str) -> tuple[float, float]:
    """Return the values at the ends of the main span. A single limit is padded in proportion to its size."""
    low, high = limits
    ends = [*values, *(limit for limit in limits if limit is not None)]
    if low is None or high is None or low == high:
        limit = ends[-1]
        padding = abs(limit) * (0.1 if unit == "V" or low == high else 0.5) or (max(ends) - min(ends)) or 1.0
        ends += [limit - padding] * (high is not None) + [limit + padding] * (low is not None)
    return (min(ends), max(ends)) if max(ends) > min(ends) else (ends[0] - 1, ends[0] + 1)
