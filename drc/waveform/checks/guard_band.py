"""Holding every occurrence of a measurement to one limit, allowing for what the capture can resolve."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from drc.result import Check, Margin
from drc.values.formatting import show, to_float
from drc.waveform.checks.excerpts import MOST_DRAWN, ViolationLocator, tally
from drc.waveform.measure.model import Extreme, Measurement
from drc.waveform.measure.series import FINE, Occurrence, Series

Test = Callable[[Fraction], Check]
"""The check that one value would get."""

_ROUNDING = Fraction(1, 10_000)
"""A simulator rounds each half of 1 / 6 MHz to whole ticks. So a limit that is no whole number of ticks may be missed
by two ticks if that is under this share of it, or by a tenth of this share."""

_ZERO_ERROR = 0.1
"""A level that has to be exact is not failed for this many volts. The figure is ours."""


@dataclass(frozen=True, slots=True)
class LimitResult:
    """`plain` is false where the check is not what the measured range, taken at its word, would get."""

    check: Check
    shown: bool = True
    plain: bool = True


def check_with_guard_band(
    measurement: Measurement,
    test: Test,
    applies: Check,
    name: str,
    witness: ViolationLocator,
    only: Extreme | None = None,
) -> LimitResult:
    """`applies` is any check of this limit, to make an unchecked one from; `name` is what is measured.

    The worst is the least or the greatest occurrence, unless `only` one is to be judged.
    """
    recording, extremes = witness.recording, (only, only) if only else measurement.extremes()
    coarse = measurement.unresolved
    pins = (coarse or measurement.series[0]).pins
    held = _worst(measurement, extremes, test, witness) if extremes else None
    if held and held.check.status != "pass":
        return held
    if coarse:
        start = int(coarse.unresolved.starts[0])
        cause = f"the sample rate is too low for {len(coarse.unresolved):,} of them, first {witness.when(start)}"
        remedy = "Capture it again at a higher sample rate."
    elif measurement.blind:
        cause, remedy = f"in {recording.name}, {measurement.blind}", "Capture it again, whole and at a higher rate."
    elif held:
        return held
    else:
        cause, remedy = f"{recording.name} never shows it whole", "Capture a stretch of time that includes it."
    check = unchecked(applies, f"{name} cannot be checked: {cause}", remedy)
    return LimitResult(replace(check, location=witness.place(pins)), shown=False, plain=False)


def unchecked(check: Check, message: str, remedy: str) -> Check:
    blank = replace(check, margin=None, detail=None, instant=None, needs=(), missing=(), waveform=None)
    return replace(blank, status="unchecked", severity="warning", message=message, help=remedy)


def _worst(
    measurement: Measurement, extremes: tuple[Extreme, Extreme], test: Test, witness: ViolationLocator
) -> LimitResult:
    ends = extremes if extremes[0].value != extremes[1].value else extremes[:1]
    judged = [
        (*_judged(extreme.series, extreme.occurrence.reading, measurement.unit, test), extreme) for extreme in ends
    ]

    def rank(each: tuple[Check, bool, Extreme]) -> tuple[int, float]:
        # A reading too near its limit to be judged has lost its margin.
        margin = each[0].margin or test(each[2].value).margin
        return each[0].rank, margin.value if margin else 0

    check, _, (_, series, occurrence) = min(judged, key=rank)
    assert series.extent
    plain, broken = all(each[1] for each in judged), check.status in ("fail", "warn")
    count, first = _breaking(series, measurement.unit, test) if broken else (0, [])
    if measurement.doubtful and check.status == "fail":
        check, plain = replace(check, status="warn", severity="warning"), False
    detail, limits = check.detail, tuple[float, ...]()
    if detail and detail.low == detail.high:
        values = [end.detail.low for end, *_ in judged if end.detail and end.detail.low is not None]
        detail = replace(detail, low=min(values, default=None), high=max(values, default=None))
    # Only a limit on the pin's own voltage is a level that can be drawn across its trace.
    if measurement.is_level and check.detail and check.detail.low == to_float(series.value(occurrence.reading)):
        limits = tuple(limit for limit in (check.detail.minimum, check.detail.maximum) if limit is not None)
    on = "" if series.pins[0] in check.about else f"on {series.pins[0]} "
    total = max(series.among or 0, series.extent.count)
    check = replace(
        check,
        subjects=tuple(dict.fromkeys((*check.subjects, *series.pins))),
        message=f"{check.message} ({on}{witness.when(occurrence.start)}; {tally(count, total)})",
        location=witness.place(series.pins),
        assumptions=(*check.assumptions, *measurement.assumptions, *witness.recording.notes),
        detail=detail,
        instant=witness.instant(occurrence.start),
        waveform=witness.excerpt(series.pins, occurrence, first, limits) if broken else None,
    )
    return LimitResult(check, plain=plain)


def _judged(series: Series, reading: float, unit: str, test: Test) -> tuple[Check, bool]:
    """The check of one reading, and whether it is that of the reading as it stands."""
    check = test(series.value(reading))
    if check.status == "unchecked":
        return replace(check, severity="warning"), True
    single = check.detail and check.detail.minimum == check.detail.maximum
    if single and unit == "V" and check.margin and -_ZERO_ERROR <= check.margin.value < 0:
        message = f"{check.message}, and an instrument's zero may be out by that much"
        return unchecked(check, message, "Give the level in the plan."), False
    if check.status == "pass" and any(test(series.value(end)).status != "pass" for end in series.scatter):
        low, high = (show(end, unit) for end in series.scatter)
        message = f"{check.message}, and what may be noise reaches from {low} to {high}"
        return unchecked(check, message, "Capture it again with less noise, as on a finer range with an offset."), False
    if not series.resolution:
        if check.status != "pass" and check.margin and _is_rounding(series, reading, check.margin, test):
            message = f"{check.message}, which it meets but for the file's rounding"
            return replace(check, status="pass", message=message, margin=Margin(0.0, check.margin.unit)), False
        return check, True
    if check.status == "pass" and series.resolution <= FINE * abs(reading) and unit != "V":
        return check, True
    shifted = [reading + series.resolution, reading - series.resolution]
    if series.inverse:
        shifted[1] = max(shifted[1], reading / 1000)
    values = [series.value(float(near)) for near in shifted]
    # A narrow band that passes may lie between two values that do not.
    reach = to_float(min(abs(value - series.value(reading)) for value in values), unit)
    near = check.margin and check.margin.unit == unit and -reach <= check.margin.value < 0
    if not near and all((test(value).status == "pass") == (check.status == "pass") for value in values):
        return check, True
    unit = "s" if series.inverse else unit
    doubt = show(to_float(Fraction(series.resolution) * series.scale, unit), unit, 2)
    message = f"{check.message}, and the capture resolves only {doubt}"
    return unchecked(check, message, "Capture it again at a higher sample rate, or with less noise."), False


def _is_rounding(series: Series, reading: float, margin: Margin, test: Test) -> bool:
    if not isinstance(reading, int) or not reading or series.scale >= 1 or margin.unit not in ("s", "Hz"):
        return False
    seconds = reading * float(series.scale)
    missed = abs(margin.value) * (seconds * reading if margin.unit == "Hz" else 1 / float(series.scale))
    rounding = max(min(Fraction(2), reading * _ROUNDING), reading * _ROUNDING / 10)
    whole = round(missed) and abs(missed - round(missed)) < 0.001
    return not whole and any(test(series.value(reading + sign * rounding)).status == "pass" for sign in (1, -1))


def _breaking(series: Series, unit: str, test: Test) -> tuple[int, list[Occurrence]]:
    """How many occurrences break the limit, and the first of them. The readings that pass lie together."""

    def breaks(reading: float) -> bool:
        return _judged(series, reading, unit, test)[0].status in ("fail", "warn")

    assert series.extent
    readings = series.distinct()
    tried = [bisect_left(readings, series.extent.usual), *range(0, len(readings), len(readings) // 32 + 1)]
    good = next((index for index in (*tried, len(readings) - 1) if not breaks(readings[index])), None)
    if good is None:
        return series.beyond(readings[-1], None, MOST_DRAWN)
    low = bisect_left(readings, True, 0, good, key=lambda reading: not breaks(reading))
    high = bisect_left(readings, True, good, key=breaks)
    return series.beyond(
        readings[low - 1] if low else None, readings[high] if high < len(readings) else None, MOST_DRAWN
    )
