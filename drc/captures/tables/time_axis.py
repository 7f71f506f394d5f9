"""The time of each row, from the file and from what the board states."""

from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from drc.captures.byte_stream import Source
from drc.captures.model import Floats, Ticks, TimeBase
from drc.captures.tables.model import Axis, Run
from drc.captures.timebase import ASK_INTERVAL, ASK_TIMESCALE, Doubt, spoken

# Our assumptions. Times with no unit are seconds unless they would make a capture slower or longer than these.
_SLOWEST_STEP = 0.25
_LONGEST_SPAN = 100.0
# Printed times are rounded, so even steps differ a little.
_STEP_TOLERANCE = 0.02
_MAX_TICK = 2**51


@dataclass(frozen=True, slots=True)
class Times:
    """Row `rows[i]` is at `start + stamps[i] * unit` seconds. `interval` is the time between samples, if known."""

    stamps: Floats
    rows: NDArray[np.bool_] | slice
    unit: Fraction = Fraction(1)
    start: Fraction = Fraction(0)
    interval: Fraction | None = None
    doubt: Doubt | None = None
    note: str | None = None

    def seconds(self) -> Floats:
        if self.unit == 1 and self.start == 0:
            return self.stamps
        # Dividing by a power of ten gives the float nearest to the decimal; multiplying by its inverse need not.
        return self.stamps * float(self.unit.numerator) / float(self.unit.denominator) + float(self.start)

    def ticks(self) -> tuple[Ticks, Fraction]:
        """The times as whole numbers of the longest decimal tick that holds them, and that tick."""
        offset = self.start / self.unit
        reach = max(abs(float(self.stamps[0])), abs(float(self.stamps[-1]))) + abs(float(offset))
        digits = 0
        while reach / 10**-digits > _MAX_TICK:
            digits -= 1
        while digits >= 0 and reach * 10 ** (digits + 1) <= _MAX_TICK and self.unit / 10**digits > Fraction(1, 10**15):
            scale = 10**digits
            if (offset * scale).denominator == 1 and _whole(self.stamps[:1000], scale) and _whole(self.stamps, scale):
                break
            digits += 1
        ticks = np.rint(self.stamps * 10.0**digits).astype(np.int64) + round(offset * Fraction(10) ** digits)
        return ticks, self.unit / Fraction(10) ** digits


def _whole(stamps: Floats, scale: int) -> bool:
    scaled = stamps * float(scale)
    return bool((np.abs(scaled - np.rint(scaled)) <= np.abs(scaled).max() * 2**-51).all())


def find_times(source: Source, axis: Axis, run: Run, stated: TimeBase, analogue: bool) -> Times:
    """`analogue` tells whether a sampled signal depends on these times."""
    if axis.position is None:
        return _counted(Times(np.arange(len(run.lines), dtype=np.float64), slice(None)), axis, stated)
    times = _stamps(source, axis, run)
    if axis.counts:
        return _counted(times, axis, stated)
    stamps = times.stamps
    span = float(stamps[-1] - stamps[0])
    step = span / max(len(stamps) - 1, 1)
    steps = np.diff(stamps)
    even = bool(len(steps) == 0 or steps.max() - steps.min() <= _STEP_TOLERANCE * step)
    unit = stated.timescale or axis.unit or Fraction(1)
    agrees = axis.interval is not None and abs(step * float(unit / axis.interval) - 1) < _STEP_TOLERANCE
    times = replace(times, unit=unit, interval=stated.sample_interval or axis.interval)
    if axis.interval and agrees and not even and _rounded(stamps, steps, float(axis.interval / unit)):
        return _respaced(times, stated.sample_interval or axis.interval, "The printed times have too few digits")
    if analogue and _too_coarse(steps):
        interval = stated.sample_interval or (axis.interval if agrees or not span else None)
        if interval:
            return _respaced(times, interval, "The printed times have too few digits")
        cause = "its times have too few digits to tell one sample from the next"
        return replace(times, doubt=Doubt("doubtful", cause, ASK_INTERVAL))
    if stated.timescale:
        differs = axis.unit not in (None, stated.timescale)
        return replace(
            times, note=f"One unit of time is {spoken(unit)} as stated, not the file's." if differs else None
        )
    if stated.sample_interval and even:
        if abs(step * float(unit / stated.sample_interval) - 1) < 1e-6:
            return times
        return _respaced(times, stated.sample_interval, "The file's own times are set aside")
    doubt = axis.doubt
    if axis.unit is None and not doubt and not agrees:
        if axis.interval and even and span:
            cause = f"its times have no unit and advance by {step:.6g}, but its settings say {spoken(axis.interval)}"
            doubt = Doubt("doubtful", cause, ASK_TIMESCALE)
        elif span > _LONGEST_SPAN or (span and float(np.median(steps[steps > 0])) > _SLOWEST_STEP):
            doubt = Doubt(
                "doubtful", f"its times have no unit, and as seconds they would span {span:.6g} s", ASK_TIMESCALE
            )
    assumed = axis.unit is None and not doubt and not agrees
    return replace(times, doubt=doubt, note="The times have no unit and are taken as seconds." if assumed else None)


def _stamps(source: Source, axis: Axis, run: Run) -> Times:
    assert axis.position is not None
    stamps, lines = run.numbers[axis.position], run.lines
    rows: NDArray[np.bool_] | slice = slice(None)
    if not np.isfinite(stamps).all():
        if np.isinf(stamps).any():
            raise source.error("this row has no valid time", int(lines[np.argmax(np.isinf(stamps))]))
        rows = ~np.isnan(stamps)
        stamps, lines = stamps[rows], lines[rows]
    if not len(stamps):
        raise source.error(f"column {axis.position + 1} holds no times", int(run.lines[0]))
    backwards = stamps[1:] < stamps[:-1]
    if backwards.any():
        row = int(np.argmax(backwards)) + 1
        raise source.error(f"time runs backwards: {stamps[row]:.12g} follows {stamps[row - 1]:.12g}", int(lines[row]))
    return Times(stamps, rows)


def _counted(times: Times, axis: Axis, stated: TimeBase) -> Times:
    interval = stated.sample_interval or stated.timescale or axis.interval
    if interval is None:
        cause = "it has no column of times" if axis.position is None else "its first column only counts the samples"
        return replace(times, doubt=Doubt("absent", f"{cause}, and no setting gives their rate", ASK_INTERVAL))
    note = None
    if axis.interval not in (None, interval):
        note = f"Samples are {spoken(interval)} apart as stated, not the file's {spoken(axis.interval or 0)}."
    doubt = axis.doubt if stated == TimeBase() else None
    if stated == TimeBase() and interval > _SLOWEST_STEP:
        doubt = Doubt("doubtful", f"its settings would put the samples {spoken(interval)} apart", ASK_INTERVAL)
    return replace(times, unit=interval, start=axis.start, interval=interval, note=note, doubt=doubt)


def _respaced(times: Times, interval: Fraction, reason: str) -> Times:
    start = Fraction(repr(float(times.stamps[0]))) * times.unit
    stamps = np.arange(len(times.stamps), dtype=np.float64)
    return Times(stamps, times.rows, interval, start, interval, note=f"{reason}; rows are {spoken(interval)} apart.")


def _rounded(stamps: Floats, steps: Floats, interval: float) -> bool:
    """Whether the times only scatter about even ones, as late in a long record. Lost rows would shorten no step."""
    scatter = np.abs(stamps - stamps[0] - np.arange(len(stamps)) * interval).max()
    return bool(steps.min() < (1 - _STEP_TOLERANCE / 2) * interval and scatter <= steps.max())


def _too_coarse(steps: Floats) -> bool:
    """Whether many rows share a time, other than in pairs: those are the two sides of a step, or of an envelope."""
    shared = steps == 0
    if shared.sum() <= max(0.1 * len(steps), 3):
        return False
    moving = steps[~shared]
    # Rounding to half the sample rate also makes pairs, but then every step is one unit of the last digit.
    rounded = len(moving) > 10 and moving.max() < 1.01 * moving.min() and not (shared[::2].all() or shared[1::2].all())
    return bool((shared[1:] & shared[:-1]).any() or rounded)
