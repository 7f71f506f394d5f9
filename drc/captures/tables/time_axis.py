"""Works out the time of each row from the file and from the time base that the board states."""

from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from drc.captures.byte_stream import CaptureFile
from drc.captures.model import Floats, Ticks, TimeBase
from drc.captures.tables.model import Run, TimeAxis
from drc.captures.timebase import ASK_INTERVAL, ASK_TIMESCALE, TimeUncertainty, format_time

# drc assumes that times with no unit are seconds, unless they would make a capture slower or longer than these.
_SLOWEST_STEP = 0.25
_LONGEST_SPAN = 100.0
# Printed times are rounded, so even steps differ a little.
_STEP_TOLERANCE = 0.02
_MAX_TICK = 2**51


@dataclass(frozen=True, slots=True)
class RowTimes:
    """The times of a run: row `rows[i]` is at `start + stamps[i] * unit` seconds. Samples are `interval` apart."""

    stamps: Floats
    rows: NDArray[np.bool_] | slice
    unit: Fraction = Fraction(1)
    start: Fraction = Fraction(0)
    interval: Fraction | None = None
    uncertainty: TimeUncertainty | None = None
    note: str | None = None

    def distrust(self, cause: str, request: str) -> "RowTimes":
        return replace(self, uncertainty=TimeUncertainty("doubtful", cause, request))

    def seconds(self) -> Floats:
        if self.unit == 1 and self.start == 0:
            return self.stamps
        # Dividing by a power of ten gives the float nearest to the decimal; multiplying by its inverse need not.
        return self.stamps * float(self.unit.numerator) / float(self.unit.denominator) + float(self.start)

    def ticks(self) -> tuple[Ticks, Fraction]:
        """Return the times as integer ticks, and the tick's length: the longest decimal one that keeps them exact."""
        offset = self.start / self.unit
        reach = max(abs(float(self.stamps[0])), abs(float(self.stamps[-1]))) + abs(float(offset))
        digits = 0
        while reach / 10**-digits > _MAX_TICK:
            digits -= 1
        while digits >= 0 and reach * 10 ** (digits + 1) <= _MAX_TICK and self.unit / 10**digits > Fraction(1, 10**15):
            scale = 10**digits
            if (offset * scale).denominator == 1 and _are_integers(self.stamps, scale):
                break
            digits += 1
        ticks = np.rint(self.stamps * 10.0**digits).astype(np.int64) + round(offset * Fraction(10) ** digits)
        return ticks, self.unit / Fraction(10) ** digits


def _are_integers(stamps: Floats, scale: int) -> bool:
    parts = (part * float(scale) for part in (stamps[:1000], stamps))  # the first few usually decide it
    return all((np.abs(part - np.rint(part)) <= np.abs(part).max() * 2**-51).all() for part in parts)


def find_times(source: CaptureFile, axis: TimeAxis, run: Run, stated: TimeBase, analogue: bool) -> RowTimes:
    """Return the times of a run's rows. `analogue` tells whether an analogue signal uses this axis."""
    if axis.position is None:
        return _times_from_count(RowTimes(np.arange(len(run.lines), dtype=np.float64), slice(None)), axis, stated)
    times = _read_stamps(source, axis, run)
    if axis.is_index:
        return _times_from_count(times, axis, stated)
    if axis.truncated and axis.interval and axis.unit and not stated.timescale:
        period = axis.interval / axis.unit
        if (numbers := _sigrok_sample_numbers(times.stamps, period)) is not None:
            counted = _times_from_count(replace(times, stamps=numbers), axis, stated)
            note = f"sigrok cuts its times to whole units; by its rate, samples are {format_time(counted.unit)} apart."
            return replace(counted, uncertainty=None, note=counted.note or (note if period % 1 else None))
        if period % 1 and not stated.sample_interval:
            return replace(times, unit=axis.unit).distrust("its times do not fit its stated sample rate", ASK_TIMESCALE)
    stamps, steps = times.stamps, np.diff(times.stamps)
    span = float(stamps[-1] - stamps[0])
    step = span / max(len(steps), 1)
    even = bool(len(steps) == 0 or steps.max() - steps.min() <= _STEP_TOLERANCE * step)
    unit = stated.timescale or axis.unit or Fraction(1)
    agrees = axis.interval is not None and abs(step * float(unit / axis.interval) - 1) < _STEP_TOLERANCE
    times = replace(times, unit=unit, interval=stated.sample_interval or axis.interval)
    if axis.interval and agrees and not even and _is_rounded(stamps, steps, float(axis.interval / unit)):
        return _space_evenly(times, stated.sample_interval or axis.interval, "The printed times have too few digits")
    if analogue and _is_too_coarse(steps):
        if interval := stated.sample_interval or (axis.interval if agrees or not span else None):
            return _space_evenly(times, interval, "The printed times have too few digits")
        return times.distrust("its times have too few digits to tell one sample from the next", ASK_INTERVAL)
    if stated.timescale:
        note = f"One unit of time is {format_time(unit)} as stated, not the file's."
        return times if axis.unit in (None, stated.timescale) else replace(times, note=note)
    if stated.sample_interval and even:
        if abs(step * float(unit / stated.sample_interval) - 1) < 1e-6:
            return times
        return _space_evenly(times, stated.sample_interval, "The file's own times are set aside")
    if axis.unit is not None or axis.uncertainty or agrees:
        return replace(times, uncertainty=axis.uncertainty)
    if axis.interval and even and span:
        cause = f"its times have no unit and advance by {step:.6g}, but its settings say {format_time(axis.interval)}"
        return times.distrust(cause, ASK_TIMESCALE)
    if span > _LONGEST_SPAN or (span and float(np.median(steps[steps > 0])) > _SLOWEST_STEP):
        return times.distrust(f"its times have no unit, and as seconds they would span {span:.6g} s", ASK_TIMESCALE)
    return replace(times, note="The times have no unit and are taken as seconds.")


def _read_stamps(source: CaptureFile, axis: TimeAxis, run: Run) -> RowTimes:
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
    return RowTimes(stamps, rows)


def _times_from_count(times: RowTimes, axis: TimeAxis, stated: TimeBase) -> RowTimes:
    interval = stated.sample_interval or stated.timescale or axis.interval
    if interval is None:
        cause = "it has no column of times" if axis.position is None else "its first column only counts the samples"
        absent = TimeUncertainty("absent", f"{cause}, and no setting gives their rate", ASK_INTERVAL)
        return replace(times, uncertainty=absent)
    times = replace(times, unit=interval, start=axis.start, interval=interval)
    if stated != TimeBase():
        note = f"Samples are {format_time(interval)} apart as stated, not the file's {format_time(axis.interval or 0)}."
        return times if axis.interval in (None, interval) else replace(times, note=note)
    if interval > _SLOWEST_STEP:
        return times.distrust(f"its settings would put the samples {format_time(interval)} apart", ASK_INTERVAL)
    return replace(times, uncertainty=axis.uncertainty)


def _sigrok_sample_numbers(stamps: Floats, period: Fraction) -> Floats | None:
    """Recover the number of each sample from sigrok's times, or return None if they are on no grid of `period`.

    libsigrok 0.5 cuts the sample period to a whole unit and adds it up from the first sample, so its error grows: at
    400 MHz it writes 2, 4, 6 for 2.5, 5, 7.5 ns. Later versions start at 0 and cut each time on its own: 0, 2, 5, 7.
    """
    if (stamps != np.rint(stamps)).any():
        return None
    summed, nearest = stamps / int(period), np.ceil(stamps / float(period) - 1e-6)
    # A time that is a whole number may have been computed as slightly less, and so have lost a whole unit.
    readings = [
        (summed, (summed == np.rint(summed)).all()),
        (nearest, (nearest * float(period) - stamps <= 1).all() and (np.diff(nearest) > 0).all()),
    ]
    return next((numbers for numbers, fits in (readings if stamps[0] else readings[::-1]) if fits), None)


def _space_evenly(times: RowTimes, interval: Fraction, reason: str) -> RowTimes:
    start = Fraction(repr(float(times.stamps[0]))) * times.unit
    note = f"{reason}; rows are {format_time(interval)} apart."
    return RowTimes(np.arange(len(times.stamps), dtype=np.float64), times.rows, interval, start, interval, note=note)


def _is_rounded(stamps: Floats, steps: Floats, interval: float) -> bool:
    """Tell whether uneven times are even ones printed with too few digits. Lost rows would never shorten a step."""
    deviation = np.abs(stamps - stamps[0] - np.arange(len(stamps)) * interval).max()
    return bool(steps.min() < (1 - _STEP_TOLERANCE / 2) * interval and deviation <= steps.max())


def _is_too_coarse(steps: Floats) -> bool:
    """Tell whether many rows share a time, other than in pairs, which are the two sides of a step or an envelope."""
    shared = steps == 0
    if shared.sum() <= max(0.1 * len(steps), 3):
        return False
    moving = steps[~shared]
    # Rounding to half the sample rate also makes pairs, but then every step is one unit of the last digit.
    rounded = len(moving) > 10 and moving.max() < 1.01 * moving.min() and not (shared[::2].all() or shared[1::2].all())
    return bool((shared[1:] & shared[:-1]).any() or rounded)
