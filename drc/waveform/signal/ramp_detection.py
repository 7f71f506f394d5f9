"""Telling a capture of power-up or power-down from one of steady operation."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from drc.captures.model import Floats
from drc.waveform.signal.noise import NOISE_PEAK

_OFF = 0.1
"""A bias that starts or ends under this share of its level is off there."""

_PART_WAY = 0.5
"""A supply under this share is on its way: a boost converter passes its input, and a rail with no load falls slowly."""

_SMALLEST = 0.25
"""A pin that stays within this many volts of ground has no ramp."""


@dataclass(frozen=True, slots=True, eq=False)
class AnalogueTrace:
    """A pin's voltage. `blind` says why its peaks cannot be trusted, if they cannot.

    `extremes` are the peaks that go with `values` where the instrument kept them apart.
    """

    times: Floats
    values: Floats
    noise: float
    blind: str = ""
    extremes: "AnalogueTrace | None" = None

    def between(self, start: float, end: float) -> "AnalogueTrace":
        part = slice(np.searchsorted(self.times, start, "left"), np.searchsorted(self.times, end, "right"))
        extremes = self.extremes and self.extremes.between(start, end)
        return AnalogueTrace(self.times[part], self.values[part], self.noise, self.blind, extremes)


@dataclass(frozen=True, slots=True)
class PowerPhases:
    """The seconds that each of `ramps`, `power-up` and `power-down`, covers, and those in which all is up."""

    ramps: Mapping[str, tuple[float, float]]
    steady: tuple[float, float] | None


def level_when_on(times: Floats, values: Floats) -> float | None:
    """The voltage, away from ground, that a signal spends most time at; None if it is still on its way there."""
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
    """As `level_when_on`, for a supply that may wait part of the way up for longer than it is seen at its level."""
    level = level_when_on(times, values)
    higher = np.abs(values) > abs(level or np.inf) / _PART_WAY
    return level_when_on(times, np.where(higher, values, 0)) if higher[0] or higher[-1] else level


def phases_of(
    signals: Mapping[str, AnalogueTrace], biases: Collection[str], pulsed: Collection[str], start: float, end: float
) -> PowerPhases:
    """Only a bias tells that the power comes or goes, since 0 V is a working level of many clocks."""
    ups: dict[str, float] = {}
    downs: dict[str, float] = {}
    gone = set()
    for pin, samples in signals.items():
        times, values, supply = samples.times, samples.values, pin in biases and pin not in pulsed
        level = (_top_level if supply else level_when_on)(times, values)
        size = level if level is not None else float(values[np.abs(values).argmax()])
        if abs(size) < max(_SMALLEST, 2 * NOISE_PEAK * samples.noise):
            continue
        shares = values / size
        low = _PART_WAY if supply else _OFF
        there = times[shares >= 0.998]
        # A tenth of the ramp more, for the tail that noise hides.
        if -_OFF < shares[0] < low:
            moving = times[shares >= _OFF + (shares[0] if shares[0] >= _OFF else 0)]
            ups[pin] = end if level is None else there[0] + (there[0] - moving[0]) / 10
        if -_OFF < shares[-1] < low:
            moving = times[shares >= _OFF + (shares[-1] if shares[-1] >= _OFF else 0)]
            downs[pin] = start if level is None else there[-1] - (moving[-1] - there[-1]) / 10
        if abs(shares[-1]) < _OFF:
            gone.add(pin)
    # A supply that sags while none goes off is a fault, not a power-down.
    rising, falling = (any(pin in biases for pin in ramping) for ramping in (ups, gone))
    first, last = max(ups.values()) if rising else start, min(downs.values()) if falling else end
    turn = (first + last) / 2
    ramps = {}
    if rising:
        ramps["power-up"] = start, turn if falling else end
    if falling:
        ramps["power-down"] = turn if rising else start, end
    return PowerPhases(ramps, (first, last) if first < last else None)
