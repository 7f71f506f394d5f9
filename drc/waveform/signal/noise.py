"""Separating an instrument's noise from the signal. The thresholds here are drc's own assumptions."""

import numpy as np

from drc.captures.model import Floats

NOISE_PEAK = 5
"""Gaussian noise passes this many standard deviations in fewer than one sample in a million."""

_LAGS = (1, 2, 4, 8, 16)
"""An oscilloscope samples faster than its bandwidth, so samples up to this far apart may share their noise."""

_MOST_SAMPLES = 1 << 17
"""More samples than this do not improve an estimate."""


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
    step = _quantisation_step(values[:_MOST_SAMPLES])
    # The outer range of Gaussian noise is 2.3 times the inner, of a triangle 1.4 times, and of a sine 1.1 times.
    if highest - lowest + step < 1.8 * (high - low):
        return 0.0
    return max(noise_of(values), _noise_over_lags(values[np.newaxis, :_MOST_SAMPLES], step)[0])


def clock_noise(times: Floats, values: Floats, edges: Floats) -> tuple[float, int]:
    """Return a clock's noise and how many consecutive samples share it; 0 if its plateaus are too few or short.

    Each plateau is subtracted from the next at the same level, which cancels their settling and ringing.
    """
    firsts, intervals = np.searchsorted(times, edges[:512]), np.diff(times[:_MOST_SAMPLES])
    # Uneven time steps come from a simulator, which has no noise.
    if len(firsts) < 4 or intervals.max() > 2 * intervals.min():
        return 0.0, 1
    lengths = np.diff(firsts)
    shorter = np.minimum(lengths[:-2], lengths[2:])
    length = int(np.quantile(shorter, 0.75, method="higher"))
    pairs = np.flatnonzero(shorter >= 0.95 * length)
    flat = np.arange(int(0.4 * length), int(0.8 * length))[-_MOST_SAMPLES // len(pairs) :]
    gaps = values[firsts[pairs, np.newaxis] + flat] - values[firsts[pairs + 2, np.newaxis] + flat]
    noise, lag = _noise_over_lags(gaps, _quantisation_step(values[:_MOST_SAMPLES]))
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
        # Unclipped noise has fewer samples at its extreme value than at the next one.
        if np.count_nonzero(flat) <= 2 * np.count_nonzero(distances == distances.min()):
            continue
        moves = np.diff(rest[:_MOST_SAMPLES])
        sizes = np.maximum(np.abs(moves[1:]), np.abs(moves[:-1]))
        # Noise keeps turning round, and by more than one step; a simulator's curves and a quiet trace do not.
        noisy = (sizes > max(1.5 * _quantisation_step(rest[:_MOST_SAMPLES]), span / 1000)) & (sizes < span / 10)
        if np.count_nonzero(noisy & (moves[1:] * moves[:-1] < 0)) > len(moves) / 30:
            return True
    return False


def _quantisation_step(values: Floats) -> float:
    """Return the instrument's voltage resolution, or 0 if the smallest change is too large to be that."""
    moves = np.abs(np.diff(values))
    step = float(moves[moves > 0].min(initial=np.inf))
    return step if step < float(np.abs(values).max()) / 32 else 0.0


def _noise_over_lags(rows: Floats, step: float) -> tuple[float, int]:
    """Return the largest noise that second differences show at any lag, and the first lag to show nearly all."""
    found = {}
    for lag in _LAGS:
        steps = rows[:, lag:] - rows[:, :-lag]
        sizes = np.abs(steps[:, lag:] - steps[:, :-lag])
        if sizes.size >= 64:
            # A median of whole steps is too coarse by itself, but tells which differences are spikes.
            typical = sizes[sizes <= 3.5 * (np.median(sizes) / 0.6745 + step)]
            found[lag] = float(np.sqrt(np.mean(typical**2) / 6))
    most = max(found.values(), default=0.0)
    return most, next((lag for lag, noise in found.items() if noise >= 0.9 * most), 1)
