"""Where a value and its limits go on a bar. Places run from 0 at the left to 1 at the right."""

from typing import NamedTuple

from drc.result import Check
from drc.result_details import Limits, Overview
from drc.values.formatting import show, show_apart

# The value and its own limits take this part of the bar. A rating too far off for that scale is pulled in to the edge.
_FOCUS = 0.24, 0.76
_EDGE = 0.06


class Tick(NamedTuple):
    """A limit. One that is `pulled_in` is further off than its place suggests."""

    place: float
    text: str
    absolute: bool
    upper: bool
    pulled_in: bool = False

    @property
    def label(self) -> str:
        return f"{'abs. ' * self.absolute}{'max' if self.upper else 'min'} {self.text}"


class Gauge(NamedTuple):
    low: float
    high: float
    text: str
    ticks: tuple[Tick, ...]

    def zone(self, absolute: bool) -> tuple[float, float]:
        """The part of the bar within the ratings, or else within every limit."""
        ticks = [tick for tick in self.ticks if tick.absolute or not absolute]
        start = max((tick.place for tick in ticks if not tick.upper), default=0.0)
        return start, max(start, min((tick.place for tick in ticks if tick.upper), default=1.0))

    def described(self) -> str:
        return f"{self.text}; " + ", ".join(tick.label for tick in self.ticks)


def gauge_of(check: Check, overview: Overview | None) -> Gauge | None:
    """None for a check with no number. An operating range is set inside the ratings of the same value."""
    detail = check.detail
    if detail is None:
        return None
    values = [value for value in (detail.low, detail.high) if value is not None]
    own = detail.minimum, detail.maximum
    limits = [limit for limit in own if limit is not None]
    if not values or not limits:
        return None
    text = " .. ".join(dict.fromkeys(_told_from(value, [*limits, *values], detail.unit) for value in sorted(values)))
    if check.margin and check.margin.value >= 0:
        # A limit that shares a tolerance with the value moves with it, so only one corner of the two can be drawn.
        for limit, end, sign in ((detail.minimum, min(values), 1), (detail.maximum, max(values), -1)):
            if limit is not None and sign * (end - limit) < 0:
                values = [limit + sign * check.margin.value]
                text = f"{show(values[0], detail.unit)} at the worst corner"
    ratings: Limits = None, None
    if overview and check.background and not check.absolute:
        ratings = overview.ratings.get(check.background.quantity, ratings)
    first, last = _focus(values, own, detail.unit)

    def place(value: float) -> float:
        return _FOCUS[0] + (value - first) / (last - first) * (_FOCUS[1] - _FOCUS[0])

    ticks = []
    for absolute, pair in ((check.absolute, own), (True, ratings)):
        for upper, limit in zip((False, True), pair, strict=True):
            if limit is not None:
                kept = min(max(place(limit), _EDGE), 1 - _EDGE)
                ticks.append(Tick(kept, show(limit, detail.unit), absolute, upper, kept != place(limit)))
    return Gauge(place(min(values)), place(max(values)), text, tuple(ticks))


def _told_from(value: float, others: list[float], unit: str) -> str:
    """With digits enough that it does not read as equal to what it is not."""
    return max((show_apart(value, other, unit)[0] for other in others), key=len)


def _focus(values: list[float], limits: Limits, unit: str) -> tuple[float, float]:
    """A lone limit gets room in proportion to itself, so that a value just inside it is drawn just inside it."""
    low, high = limits
    ends = [*values, *(limit for limit in limits if limit is not None)]
    if low is None or high is None or low == high:
        limit = ends[-1]
        room = abs(limit) * (0.1 if unit == "V" or low == high else 0.5) or (max(ends) - min(ends)) or 1.0
        ends += [limit - room] * (high is not None) + [limit + room] * (low is not None)
    return (min(ends), max(ends)) if max(ends) > min(ends) else (ends[0] - 1, ends[0] + 1)
