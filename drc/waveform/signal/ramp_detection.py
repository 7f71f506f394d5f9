"""Telling a capture of power-up or power-down from one of steady operation."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from drc.captures.model import Floats
from drc.waveform.signal.noise import NOISE_PEAK

_OFF = 0.1
"""A bias that starts or ends under this fraction of its level is off at that time."""

_PART_WAY = 0.5
"""A supply under this fraction is not up: a boost converter passes its input, and an unloaded rail falls slowly."""

_MIN_RAMP_VOLTS = 0.25
"""A pin that stays within this many volts of ground has no ramp."""


@dataclass(frozen=True, slots=True, eq=False)
class AnalogueTrace:
    """A pin's voltage. `unreliable_reason` says why its peaks cannot be trusted, and is empty if they can.

    `extremes` has the separate minima and maxima of a capture that was made with peak detection.
    """

    times: Floats
    values: Floats
    noise: float
    unreliable_reason: str = ""
    extremes: "AnalogueTrace | None" = None

    @property
    def sample_step(self) -> float:
        """The seconds between samples, or 0 if the steps are uneven, as a simulator's are."""
        steps = np.diff(self.times[:4096])
        return float(steps.max()) if len(steps) > 1 and steps.max() <= 2 * steps.min() else 0.0

    def between(self, start: float, end: float) -> "AnalogueTrace":
        part = slice(np.searchsorted(self.times, start, "left"), np.searchsorted(self.times, end, "right"))
        extremes = self.extremes and self.extremes.between(start, end)
        return AnalogueTrace(self.times[part], self.values[part], self.noise, self.unreliable_reason, extremes)


class PowerPhases(NamedTuple):
    """The start and end, in seconds, of `power-up` and `power-down` if present, and of steady operation."""

    ramps: Mapping[str, tuple[float, float]]
    steady: tuple[float, float] | None


def level_when_on(times: Floats, values: Floats) -> float | None:
    """Return the voltage, other than ground, at which a signal spends most time; None if it is still ramping."""
    peak = float(np.abs(values).max())
    on = np.abs(values) > _OFF * peak
    if not on.any():
        return None
    dwell, edges = np.histogram(values[on], 50, (-peak, peak), weights=np.gradient(times)[on])
    fullest = int(dwell.argmax())
    # On a linear ramp every bin holds the same time.
    if np.count_nonzero(dwell) > 5 and dwell[fullest] < 1.5 * np.median(dwell[dwell > 0]):
        return None
    width = edges[1] - edges[0]
    return float(np.median(values[np.abs(values - edges[fullest] - width / 2) <= width]))


def _top_level(times: Floats, values: Floats) -> float | None:
    """Return a supply's final level, even if it waits part of the way up for longer than it is seen there."""
    level = level_when_on(times, values)
    higher = np.abs(values) > abs(level or np.inf) / _PART_WAY
    return level_when_on(times, np.where(higher, values, 0)) if higher[0] or higher[-1] else level


def find_power_phases(
    signals: Mapping[str, AnalogueTrace], biases: Collection[str], pulsed: Collection[str], start: float, end: float
) -> PowerPhases:
    """Find power-up and power-down from the biases alone, since 0 V is a working level of many clocks."""
    settled_at: dict[str, float] = {}
    drops_at: dict[str, float] = {}
    switched_off = set()
    for pin, samples in signals.items():
        times, values, supply = samples.times, samples.values, pin in biases and pin not in pulsed
        level = (_top_level if supply else level_when_on)(times, values)
        size = level if level is not None else float(values[np.abs(values).argmax()])
        if abs(size) < max(_MIN_RAMP_VOLTS, 2 * NOISE_PEAK * samples.noise):
            continue
        fractions = values / size
        low = _PART_WAY if supply else _OFF
        at_level = times[fractions >= 0.998]
        # The ramp is extended by a tenth, for the tail that noise hides.
        if -_OFF < fractions[0] < low:
            moving = times[fractions >= _OFF + (fractions[0] if fractions[0] >= _OFF else 0)]
            settled_at[pin] = end if level is None else at_level[0] + (at_level[0] - moving[0]) / 10
        if -_OFF < fractions[-1] < low:
            moving = times[fractions >= _OFF + (fractions[-1] if fractions[-1] >= _OFF else 0)]
            drops_at[pin] = start if level is None else at_level[-1] - (moving[-1] - at_level[-1]) / 10
        if abs(fractions[-1]) < _OFF:
            switched_off.add(pin)
    # A supply that sags while none goes off is a fault, not a power-down.
    rising, falling = (any(pin in biases for pin in ramping) for ramping in (settled_at, switched_off))
    first, last = max(settled_at.values()) if rising else start, min(drops_at.values()) if falling else end
    midpoint = (first + last) / 2
    ramps = {}
    if rising:
        ramps["power-up"] = start, midpoint if falling else end
    if falling:
        ramps["power-down"] = midpoint if rising else start, end
    return PowerPhases(ramps, (first, last) if first < last else None)


def without_pulses(times: Floats, values: Floats) -> Floats:
    """Return a pulsed bias with each shutter pulse, edges included, replaced by the bias. A pulse is over twice it."""
    bias = level_when_on(times, values) or 0.0
    raised = values > 1.05 * bias
    runs = np.cumsum(~raised)
    return np.where(raised & np.isin(runs, runs[values > 2 * bias]), bias, values) if bias > 0 else values
