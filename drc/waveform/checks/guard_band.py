"""Checking every occurrence of a measurement against one limit, with a guard band for the capture's resolution."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from drc.engine.margins import Assessment, Bounds, assess
from drc.result import Check, Detail, Margin
from drc.values.formatting import show, to_float
from drc.values.operators import Arithmetic
from drc.values.types import ABSENT, Quantity
from drc.waveform.checks.excerpts import MOST_DRAWN, ViolationLocator
from drc.waveform.measure.model import Extreme, Measurement
from drc.waveform.measure.series import FINE_RESOLUTION, Occurrence, Series

Test = Callable[[Fraction], Check]
"""Returns the check that one value would get."""

Limits = tuple[Fraction | None, Fraction | None]

_ROUNDING = Fraction(1, 10_000)
"""A simulator rounds each half of 1 / 6 MHz to whole ticks. So a limit that is not a whole number of ticks may be
missed by two ticks if that is under this fraction of it, or by a tenth of this fraction."""

_ZERO_ERROR = 0.1
"""drc assumes that an instrument's zero may be out by this many volts, so it cannot fail a level that must be exact."""


@dataclass(frozen=True, slots=True)
class LimitResult:
    """A check of one capture. It is not `observed` if the capture lacks what is needed, which another one may have.

    `at_face_value` is false if the guard band changed the result. `source` identifies the requirement checked, and
    `pins` has the pins of each series that was measured for it.
    """

    check: Check
    observed: bool = True
    at_face_value: bool = True
    source: object = None
    pins: tuple[tuple[str, ...], ...] = ()


def worst_first(check: Check) -> tuple[int, float]:
    return check.rank, check.margin.value if check.margin else 0.0


def unchecked(check: Check, message: str, remedy: str) -> Check:
    blank = replace(check, margin=None, detail=None, instant=None, needs=(), missing=(), waveform=None)
    return replace(blank, status="unchecked", severity="warning", message=message, help=remedy)


def limit_test(failing: Check, name: str, unit: str, limits: Limits, describe: Callable[[Assessment], str]) -> Test:
    """Compare values with plain limits. `failing` is the check for a value outside them; `describe` follows `name`."""
    low, high = (ABSENT if limit is None else Quantity.exactly(limit, unit) for limit in limits)
    minimum, maximum = (None if limit is None else to_float(limit, unit) for limit in limits)

    def test(value: Fraction) -> Check:
        found = assess(Arithmetic(), Quantity.exactly(value, unit), (Bounds((low, high), (False, False)),), None, None)
        assert found.deciding
        return replace(
            failing,
            status=failing.status if found.broken else "pass",
            message=f"{name} {describe(found)}",
            margin=Margin(to_float(found.deciding.margin, unit), unit),
            detail=Detail(name, unit, to_float(value, unit), to_float(value, unit), minimum, maximum),
        )

    return test


def check_with_guard_band(
    measurement: Measurement,
    test: Test,
    template: Check,
    name: str,
    locator: ViolationLocator,
    only: Extreme | None = None,
    limit_name: str = "the limit",
) -> LimitResult:
    """Check the least and the greatest occurrence, or `only` one. An unchecked result is made from `template`."""
    recording, extremes = locator.recording, (only, only) if only else measurement.extremes()
    result = _check_extremes(measurement, extremes, test, locator, limit_name) if extremes else None
    undersampled, reason = measurement.unresolved, measurement.unreliable_reason
    pins = tuple(series.pins for series in measurement.series)
    if result and (result.check.status != "pass" or not (undersampled or reason)):
        return replace(result, pins=pins)
    if undersampled:
        first = locator.when(int(undersampled.unresolved.starts[0]))
        cause = f"the sample rate is too low for {len(undersampled.unresolved):,} occurrences, the first {first}"
        remedy = "Capture it again at a higher sample rate."
    elif reason:
        cause, remedy = f"in {recording.name}, {reason}", "Capture it again, all on the screen and at a higher rate."
    else:
        cause, remedy = f"{recording.name} has no complete occurrence to measure", "Capture a time that includes one."
    check = unchecked(template, f"{name} cannot be checked: {cause}", remedy)
    location = locator.location((undersampled or measurement.series[0]).pins)
    return LimitResult(replace(check, location=location), observed=False, at_face_value=False, pins=pins)


def _check_extremes(
    measurement: Measurement, extremes: tuple[Extreme, Extreme], test: Test, locator: ViolationLocator, limit_name: str
) -> LimitResult:
    ends = extremes if extremes[0].value != extremes[1].value else extremes[:1]
    tried = [(*_check_reading(end.series, end.occurrence.reading, measurement.unit, test), end) for end in ends]

    def order(each: tuple[Check, bool, Extreme]) -> tuple[int, float]:
        # An unchecked reading has no margin, so the one at face value breaks the tie.
        return each[0].rank, worst_first(each[0] if each[0].margin else test(each[2].value))[1]

    check, _, (_, series, occurrence) = min(tried, key=order)
    assert series.extent
    at_face_value, broken = all(each[1] for each in tried), check.status in ("fail", "warn")
    count, first = _violations(series, measurement.unit, test) if broken else (0, [])
    if measurement.only_warns and check.status == "fail":
        check, at_face_value = replace(check, status="warn", severity="warning"), False
    detail, limits = check.detail, tuple[float, ...]()
    if detail and detail.low == detail.high:
        values = [end.detail.low for end, *_ in tried if end.detail and end.detail.low is not None]
        detail = replace(detail, low=min(values, default=None), high=max(values, default=None))
    # Only a limit on the pin's own voltage is a level that can be drawn across its trace.
    if measurement.is_level and check.detail and check.detail.low == to_float(series.value(occurrence.reading)):
        limits = tuple(limit for limit in (check.detail.minimum, check.detail.maximum) if limit is not None)
    on = "" if series.pins[0] in check.about else f"on {series.pins[0]} "
    total = max(series.total_count or 0, series.extent.count)
    tally = f"the worst of {total:,}" if total > 1 else "seen once"
    tally = f"{count:,} of {total:,} {'breaks' if count == 1 else 'break'} {limit_name}" if count else tally
    check = replace(
        check,
        subjects=tuple(dict.fromkeys((*check.subjects, *series.pins))),
        message=f"{check.message} ({on}{locator.when(occurrence.start)}; {tally})",
        location=locator.location(series.pins),
        assumptions=(*check.assumptions, *measurement.assumptions, *locator.recording.notes),
        detail=detail,
        instant=locator.instant(occurrence.start),
        waveform=locator.excerpt(series.pins, occurrence, first, limits) if broken else None,
    )
    return LimitResult(check, at_face_value=at_face_value)


def _check_reading(series: Series, reading: float, unit: str, test: Test) -> tuple[Check, bool]:
    """Check one reading with its uncertainty. Also return whether that is the result at face value."""
    check = test(series.value(reading))
    if check.status == "unchecked":
        return replace(check, severity="warning"), True
    exact = check.detail and check.detail.minimum == check.detail.maximum
    if exact and unit == "V" and check.margin and -_ZERO_ERROR <= check.margin.value < 0:
        message = f"{check.message}, and an instrument's zero may be out by that much"
        return unchecked(check, message, "Give the level in the board file."), False
    if check.status == "pass" and any(test(series.value(end)).status != "pass" for end in series.noise_range):
        low, high = (show(end, unit) for end in series.noise_range)
        message = f"{check.message}, and what may be noise reaches from {low} to {high}"
        return unchecked(check, message, "Capture it again with less noise, as on a finer range with an offset."), False
    if not series.resolution:
        if check.status != "pass" and check.margin and _is_rounding(series, reading, check.margin, test):
            message = f"{check.message}, which it meets but for the file's rounding"
            return replace(check, status="pass", message=message, margin=Margin(0.0, check.margin.unit)), False
        return check, True
    if check.status == "pass" and series.resolution <= FINE_RESOLUTION * abs(reading) and unit != "V":
        return check, True
    lower = max(reading - series.resolution, reading / 1000 if series.inverse else -float("inf"))
    values = [series.value(float(shifted)) for shifted in (reading + series.resolution, lower)]
    # A narrow range that passes may lie between two values that do not.
    band = to_float(min(abs(value - series.value(reading)) for value in values), unit)
    near = check.margin and check.margin.unit == unit and -band <= check.margin.value < 0
    if not near and all((test(value).status == "pass") == (check.status == "pass") for value in values):
        return check, True
    unit = "s" if series.inverse else unit
    resolution = show(to_float(Fraction(series.resolution) * series.scale, unit), unit, 2)
    message = f"{check.message}, and the capture resolves only {resolution}"
    return unchecked(check, message, "Capture it again at a higher sample rate, or with less noise."), False


def _is_rounding(series: Series, reading: float, margin: Margin, test: Test) -> bool:
    """Tell whether a limit is missed only because the simulator rounded a time to whole ticks."""
    if not isinstance(reading, int) or not reading or series.scale >= 1 or margin.unit not in ("s", "Hz"):
        return False
    seconds = reading * float(series.scale)
    ticks_missed = abs(margin.value) * (seconds * reading if margin.unit == "Hz" else 1 / float(series.scale))
    rounding = max(min(Fraction(2), reading * _ROUNDING), reading * _ROUNDING / 10)
    whole = round(ticks_missed) and abs(ticks_missed - round(ticks_missed)) < 0.001
    return not whole and any(test(series.value(reading + sign * rounding)).status == "pass" for sign in (1, -1))


def _violations(series: Series, unit: str, test: Test) -> tuple[int, list[Occurrence]]:
    """Count the occurrences that break the limit, and return the first few. Passing readings form one range."""

    def breaks(reading: float) -> bool:
        return _check_reading(series, reading, unit, test)[0].status in ("fail", "warn")

    assert series.extent
    readings = series.distinct()
    tried = [bisect_left(readings, series.extent.typical), *range(0, len(readings), len(readings) // 32 + 1)]
    good = next((index for index in (*tried, len(readings) - 1) if not breaks(readings[index])), None)
    if good is None:
        return series.beyond(readings[-1], None, MOST_DRAWN)
    low = bisect_left(readings, True, 0, good, key=lambda reading: not breaks(reading))
    high = bisect_left(readings, True, good, key=breaks)
    below, above = readings[low - 1] if low else None, readings[high] if high < len(readings) else None
    return series.beyond(below, above, MOST_DRAWN)
