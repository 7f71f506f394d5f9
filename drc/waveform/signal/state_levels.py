"""The levels that an analogue signal rests at, and the noise on them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import Floats
from drc.waveform.signal.noise import NOISE_PEAK, noise_of

_BINS = 200
_BAND = 4
"""A level gathers the samples within this many bins of it: 2 % of the signal's range."""

_MIN_SEPARATION = 0.15
"""Levels are at least this fraction of the signal's range apart."""

_MIN_SWING = 0.05
"""A signal whose range is under this fraction of the pin's nominal swing is not switching."""


@dataclass(frozen=True, slots=True)
class Levels:
    """The levels seen, lowest first, and the noise's standard deviation, which `correlated_samples` in a row share."""

    names: tuple[str, ...]
    volts: tuple[float, ...]
    noise: float
    correlated_samples: int = 1


def find_levels(times: Floats, values: Floats, order: Sequence[str], nominal: Mapping[str, float]) -> Levels:
    """Find up to one level for each name in `order`. If there are fewer, the `nominal` voltages identify them."""
    noise, span = noise_of(values), float(np.ptp(values))
    swing = max(nominal.values()) - min(nominal.values()) if nominal else 0.0
    # Ten deviations would swallow a clock sampled a few times a cycle, whose own shape then looks like noise.
    quiet = max(_MIN_SWING * swing, min(2 * NOISE_PEAK * noise, swing / 2 if swing else np.inf))
    if span <= quiet:
        found = [float(np.median(values))]
    else:
        found = sorted(_histogram_peaks(times, values, len(order), noise))
        nearest = np.array(found)[np.searchsorted(np.convolve(found, [0.5, 0.5], "valid"), values)]
        offsets = values - nearest
        noise = min(noise, noise_of(offsets[np.abs(offsets) < _MIN_SEPARATION * span], span))
    return Levels(_name_levels(found, order, nominal), tuple(found), noise)


def _histogram_peaks(times: Floats, values: Floats, most: int, noise: float) -> list[float]:
    span = float(np.ptp(values))
    dwell, edges = np.histogram(values, _BINS, weights=np.gradient(times))
    centres = (edges[:-1] + edges[1:]) / 2
    band = min(max(_BAND, int(2 * noise / span * _BINS)), _BINS // 10)
    gathered = np.convolve(dwell, np.ones(2 * band + 1), "same")
    width = (band + 0.5) * span / _BINS
    found: list[float] = []
    free = gathered > 0
    while len(found) < most and free.any():
        peak = int(np.argmax(np.where(free, gathered, -1)))
        near = np.abs(values - centres[peak]) <= width * 1.001
        level = float(np.median(values[near]))
        sides = [gathered[side] for side in (peak - 2 * band - 1, peak + 2 * band + 1) if 0 <= side < _BINS]
        # The crest of a ring holds 2.4 times the samples of the band beside it; a level holds far more.
        if not found or (gathered[peak] > 4 * max(sides) and _dwells(times, near)):
            found.append(level)
            free &= np.abs(centres - level) > _MIN_SEPARATION * span
        else:
            free[max(peak - band, 0) : peak + band + 1] = False
    if len(found) == 1 and most > 1:
        found.append(_typical_peak(values, found[0]))
    return found


def _dwells(times: Floats, near: NDArray[np.bool_]) -> bool:
    """Whether the signal stays in a band, and does not merely have samples there on its way through."""
    steps = np.diff(near.view(np.int8), prepend=np.int8(0), append=np.int8(0))
    first, last = np.flatnonzero(steps > 0), np.flatnonzero(steps < 0) - 1
    return bool(np.any((last - first >= 3) | (times[last] - times[first] > 3 * np.diff(times).min())))


def _typical_peak(values: Floats, base: float) -> float:
    """Return the typical peak of pulses that are too short to have a flat top."""
    sign = 1 if values.max() - base >= base - values.min() else -1
    height = sign * (values - base)
    starts = np.flatnonzero(np.diff((height > height.max() / 2).view(np.int8), prepend=np.int8(0)) > 0)
    return base + sign * float(np.median(np.maximum.reduceat(height, starts)))


def _name_levels(found: Sequence[float], order: Sequence[str], nominal: Mapping[str, float]) -> tuple[str, ...]:
    def distance(names: tuple[str, ...]) -> float:
        return sum(abs(nominal[name] - volts) for name, volts in zip(names, found, strict=True))

    choices = combinations(order, len(found))
    return min(choices, key=distance) if all(name in nominal for name in order) else next(choices)
