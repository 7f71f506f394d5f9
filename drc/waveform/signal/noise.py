"""Telling an instrument's noise from the signal. The figures here are ours."""

import numpy as np

from drc.captures.model import Floats

NOISE_PEAK = 5
"""Gaussian noise passes this many standard deviations in fewer than one sample in a million."""

_LAGS = (1, 2, 4, 8, 16)
"""An oscilloscope samples faster than its bandwidth, so samples up to this far apart may share their noise."""

_ENOUGH = 1 << 17
"""More samples than this make no estimate better."""


def noise_peak(samples: int) -> float:
    """The standard deviations that Gaussian noise stays within, in all but about one record in a thousand."""
    return max(NOISE_PEAK, float(np.sqrt(2 * np.log(1000 * max(samples, 1)))))


def noise_of(values: Floats, span: float | None = None) -> float:
    """The standard deviation of sample-to-sample noise, or of the instrument's steps where they are larger.

    Second differences cancel ramps, and their lower half leaves out corners and ringing. `span` is the signal's
    range, where `values` are only part of it.
    """
    if len(values) < 16:
        return 0.0
    # The median of |x| is 0.6745 of a Gaussian's deviation, and a second difference has 6 times the variance.
    noise = float(np.median(np.abs(np.diff(values, 2)))) / (0.6745 * np.sqrt(6))
    steps = np.diff(values)
    moves = steps[steps != 0]
    step = float(np.abs(moves).min()) if len(moves) else 0.0
    if step < (span or float(np.abs(values).max())) / 32:
        small = np.abs(moves) < 1.5 * step
        if np.count_nonzero(small[1:] & small[:-1] & (moves[1:] * moves[:-1] < 0)) > len(values) / 100:
            noise = max(noise, step / np.sqrt(12))
    return float(noise)


def bias_noise(values: Floats) -> float:
    """The noise on a steady voltage; 0 where ripple outweighs it, so that every sample counts."""
    lowest, low, high, highest = np.quantile(values, (0.01, 0.16, 0.84, 0.99))
    step = _step(values[:_ENOUGH])
    # The outer range of Gaussian noise is 2.3 times the inner, of a triangle 1.4 times, and of a sine 1.1 times.
    if highest - lowest + step < 1.8 * (high - low):
        return 0.0
    return max(noise_of(values), _at_lags(values[np.newaxis, :_ENOUGH], step)[0])


def clock_noise(times: Floats, values: Floats, edges: Floats) -> tuple[float, int]:
    """The noise on a clock, and how many samples in a row share it; 0 where its stays are too few or short to tell.

    Each stay is taken from the next at its level, which cancels their settling and ringing.
    """
    firsts, intervals = np.searchsorted(times, edges[:512]), np.diff(times[:_ENOUGH])
    # Uneven steps are a simulator's.
    if len(firsts) < 4 or intervals.max() > 2 * intervals.min():
        return 0.0, 1
    lengths = np.diff(firsts)
    shorter = np.minimum(lengths[:-2], lengths[2:])
    length = int(np.quantile(shorter, 0.75, method="higher"))
    pairs = np.flatnonzero(shorter >= 0.95 * length)
    flat = np.arange(int(0.4 * length), int(0.8 * length))[-_ENOUGH // len(pairs) :]
    gaps = values[firsts[pairs, np.newaxis] + flat] - values[firsts[pairs + 2, np.newaxis] + flat]
    noise, lag = _at_lags(gaps, _step(values[:_ENOUGH]))
    return noise / 2**0.5, 2 * lag - 1


def is_clipped(values: Floats) -> bool:
    """Whether a noisy signal lies dead flat at its highest or lowest sample, as it does off the instrument's screen."""
    span = float(np.ptp(values))
    for end in (values.max(), values.min()):
        flat = values == end
        if np.count_nonzero(flat[1:] & flat[:-1]) < 8 or np.count_nonzero(~flat) < 64:
            continue
        rest = values[~flat]
        distances = np.abs(rest - end)
        # Noise has fewer samples at its last step than at the one before.
        if np.count_nonzero(flat) <= 2 * np.count_nonzero(distances == distances.min()):
            continue
        moves = np.diff(rest[:_ENOUGH])
        sizes = np.maximum(np.abs(moves[1:]), np.abs(moves[:-1]))
        # Noise keeps turning round, and by more than one step; a simulator's curves and a quiet trace do not.
        noisy = (sizes > max(1.5 * _step(rest[:_ENOUGH]), span / 1000)) & (sizes < span / 10)
        if np.count_nonzero(noisy & (moves[1:] * moves[:-1] < 0)) > len(moves) / 30:
            return True
    return False


def _step(values: Floats) -> float:
    """The instrument's step; 0 where the smallest move is too large to be one."""
    moves = np.abs(np.diff(values))
    step = float(moves[moves > 0].min(initial=np.inf))
    return step if step < float(np.abs(values).max()) / 32 else 0.0


def _at_lags(rows: Floats, step: float) -> tuple[float, int]:
    """The greatest deviation that second differences along the rows show, and the first lag to show nearly all."""
    found = {}
    for lag in _LAGS:
        steps = rows[:, lag:] - rows[:, :-lag]
        sizes = np.abs(steps[:, lag:] - steps[:, :-lag])
        if sizes.size >= 64:
            # A median of whole steps is too coarse by itself, but tells which differences are spikes.
            usual = sizes[sizes <= 3.5 * (np.median(sizes) / 0.6745 + step)]
            found[lag] = float(np.sqrt(np.mean(usual**2) / 6))
    most = max(found.values(), default=0.0)
    return most, next((lag for lag, noise in found.items() if noise >= 0.9 * most), 1)
