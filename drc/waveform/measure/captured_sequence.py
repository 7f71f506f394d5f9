"""A power sequence that answers the rule evaluator's questions from the samples of a capture.

Each channel enters a rule as one unknown, so any expression of the channels can be evaluated at every sample at once.
The samples are ordered from off to on, which makes power-down the mirror image of power-up.
"""

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import reduce, wraps
from math import ceil, floor, prod
from typing import Any, Literal, TypeVar, cast

import numpy as np

from drc.board.field_reader import GROUND
from drc.board.model import Board, Ramp, Setting
from drc.captures.model import Floats
from drc.engine.models.power_sequence import PowerSequence, Worst
from drc.needs import Need
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic
from drc.values.types import Missing, Quantity, Value
from drc.values.worst_case.solver import Extreme, least, substitute
from drc.values.worst_case.symbolic import Atom, SymbolicValue, Tolerance
from drc.waveform.signal.logic_trace import Mask
from drc.waveform.signal.noise import noise_of, noise_peak
from drc.waveform.signal.ramp_detection import level_when_on, without_pulses
from drc.waveform.signal.recording import Recording

Part = Literal["all", "bias", "positive", "negative"]

_STABLE = 0.02
"""A rail has left 0 V when it passes this fraction of its level, and is stable once it stays this near to it."""

_OFFSET_ERROR = 0.01
"""An instrument's zero may be out by this fraction of the channel's largest voltage."""


class NoSamplesError(ExpressionError):
    """The capture has no sample from the time to which a limit applies."""


_Method = TypeVar("_Method", bound=Callable[..., Any])


def _remembered(method: _Method) -> _Method:
    """Keep a method's answers for a sequence and its copies, as long as they have the same origin and all samples."""

    @wraps(method)
    def remembering(self: "CapturedSequence", *arguments: object) -> Any:
        if self.selected is not None:
            return method(self, *arguments)
        key = method, self.origin, *arguments
        if key not in self._answers:
            self._answers[key] = method(self, *arguments)
        return self._answers[key]

    return cast(_Method, remembering)


class CapturedSequence(PowerSequence):
    """If `selected` is set, only those samples are checked. Times count from `origin` seconds in the file."""

    def __init__(self, board: Board, phase: str, recording: Recording) -> None:
        super().__init__(board, phase, Arithmetic())
        self.recording = recording
        times = next(iter(recording.samples.values())).between(*recording.phases.ramps[phase]).times
        self.times = times if self.rising else times[::-1]
        self.selected: Mask | None = None
        self.origin = 0.0
        self.volts: dict[Tolerance, Floats] = {}
        self.never_reached: list[SymbolicValue] | None = None
        channels = recording.entry.channels
        self.rail_of = {key: name for name in recording.samples for key in channels[name].feeds}
        self.pulsed = [name for name in recording.samples if channels[name].pin.pulsed]
        self._deviation: dict[Tolerance, float] = {}
        # Many pins share a rail, so the same questions come again and again.
        self._answers: dict[tuple[object, ...], Any] = {}
        self._voltages: dict[tuple[str, Part], Quantity] = {}

    def voltage(self, name: str, part: Part = "all") -> Quantity:
        """Return a channel as an unknown: all of it, its bias with no shutter pulses, or one side of ground."""
        if (name, part) not in self._voltages:
            trace = self.recording.samples[name]
            volts = without_pulses(trace.times, trace.values) if part == "bias" else trace.values
            volts = np.interp(self.times, trace.times, volts)
            volts = np.clip(volts, 0 if part == "positive" else -np.inf, 0 if part == "negative" else np.inf)
            millivolts = floor(volts.min(initial=0) * 1000) - 1, ceil(volts.max(initial=0) * 1000) + 1
            source = Tolerance(Fraction(millivolts[0], 1000), Fraction(millivolts[1], 1000))
            self.volts[source], self._deviation[source] = volts, trace.noise
            self.ramps[source] = Ramp(GROUND, GROUND, self.recording.entry.channels[name].location)
            self._voltages[name, part] = Quantity.exactly(0, "V").with_form(SymbolicValue.of(source))
        return self._voltages[name, part]

    @_remembered
    def already_on(self) -> Quantity:
        """Return a level that is stable from the first sample."""
        source = Tolerance(Fraction(0), Fraction(1))
        self.volts[source] = np.ones(len(self.times))
        self.ramps[source] = Ramp(GROUND, GROUND, self.recording.entry.location)
        return Quantity.exactly(0, "V").with_form(SymbolicValue.of(source))

    def count_from_first_start(self) -> None:
        """Count time from the first level to leave 0 V, and note the levels that do not settle in the capture."""
        first = min(self.first_away_from_zero(self.voltage(name).form) for name in self.recording.samples)
        self.origin, self.never_reached = float(self.time_at(first).constant), []

    @_remembered
    def first_shutter(self) -> Value:
        for name in self.pulsed if self.rising else ():
            pulses = self._evaluate(self.voltage(name).form - self.voltage(name, "bias").form, {}) > 0
            if pulses.any():
                return Quantity.exactly(self.time_at(int(pulses.argmax())).constant, "s")
        return self.not_captured("the first shutter pulse")

    def not_captured(self, name: str) -> Missing:
        return Missing.of("captures", f"{name} to the {self.phase} capture {self.recording.entry.name}")

    def rail(self, name: str) -> Value:
        return self.voltage(name) if name in self.recording.samples else self.not_captured(name)

    def level(self, setting: Setting, lack: Need) -> Value:
        return self.not_captured("the pin")

    def among_selected(self, mask: Mask) -> Mask:
        return mask if self.selected is None else mask & self.selected

    def time_at(self, index: int) -> SymbolicValue:
        """An index past the last sample stands for the end of the capture."""
        return SymbolicValue(Fraction(float(self.times[min(index, len(self.times) - 1)]) - self.origin))

    def leaves_zero(self, progress: Tolerance) -> SymbolicValue:
        return self.time_at(self.first_away_from_zero(SymbolicValue.of(progress)))

    def passes(self, level: SymbolicValue, threshold: SymbolicValue | None) -> SymbolicValue | None:
        index = self.first_past(level, threshold)
        if index == len(self.times):
            if self.never_reached is None:
                return None
            self.never_reached.append(level)
        return self.time_at(index)

    @_remembered
    def first_away_from_zero(self, level: SymbolicValue) -> int:
        """Return the first sample at which a level is not 0 V, or the number of samples if there is none."""
        sizes = np.abs(self._evaluate(level, {}))
        away = sizes > max(_STABLE * float(sizes.max()), 1.5 * self._noise(level), 0.1)
        return int(away.argmax()) if away.any() else len(sizes)

    @_remembered
    def first_past(self, level: SymbolicValue, threshold: SymbolicValue | None) -> int:
        """Return the sample from which a level stays past a threshold, or is stable if there is no threshold."""
        if threshold is not None and threshold.is_zero:
            return self.first_away_from_zero(level)
        volts = self._evaluate(level, {})
        final = level_when_on(np.abs(self.times - self.times[0]), volts) or 0.0
        target = float(threshold.at({})) if threshold else final * (1 - _STABLE)
        shortfall = (target - volts) * np.sign(target) if target else np.full(len(volts), np.inf)
        start = int(np.flatnonzero(np.append(True, shortfall > self._noise(level)))[-1])
        return start + int(np.argmax(np.append(shortfall[start:] <= 0, True)))

    @_remembered
    def worst(self, margin: SymbolicValue, trigger: SymbolicValue | None) -> Worst:
        """Find the least margin of any sample before `trigger`. A breach within the instrument's error counts as 0."""
        if not self.progresses(margin):
            return Worst(least(margin), None)
        before = float(trigger.constant) + self.origin if trigger else np.inf if self.rising else -np.inf
        indices = np.flatnonzero(self.among_selected(self.times < before if self.rising else self.times > before))
        if not len(indices):
            raise NoSamplesError
        # Tolerances that are not measured are at their worst for a sample where a channel or the margin peaks.
        curves = (self._evaluate(margin, {}), *(self.volts[source] for source in self.progresses(margin)))
        peaks = {indices[pick(curve[indices])] for curve in curves for pick in (np.argmin, np.argmax)}
        fixed = ({s: SymbolicValue(Fraction(self.volts[s][i])) for s in self.progresses(margin)} for i in peaks)
        corners = [dict(least(substitute(margin, each)).corner) for each in fixed if margin.sources - each.keys()]
        corner = min(corners, key=lambda corner: float(self._evaluate(margin, corner)[indices].min()), default={})
        at, value = _deepest_breach(*(array[indices] for array in self.with_errors(margin, corner)))
        corner |= {source: Fraction(self.volts[source][indices[at]]) for source in self.progresses(margin)}
        return Worst(Extreme(Fraction(f"{value:.9f}"), corner, True), self.time_at(int(indices[at])).constant)

    def with_errors(self, form: SymbolicValue, corner: dict[Tolerance, Fraction]) -> tuple[Floats, Floats, Floats]:
        """Return a form's value at each sample, and how far offset errors and noise may each have moved it."""
        values = self._evaluate(form, corner)
        offset, noise = np.zeros(len(values)), np.zeros(len(values))
        for source in self.progresses(form):
            moved = (self._evaluate(form, corner | {source: self.volts[source] + step}) for step in (1e-4, -1e-4))
            slope = np.maximum(*(np.abs(each - values) for each in moved)) / 1e-4
            offset += slope * _OFFSET_ERROR * float(np.abs(self.volts[source]).max())
            noise += slope * self._noise(SymbolicValue.of(source))
        return values, offset, noise

    def _noise(self, form: SymbolicValue) -> float:
        deviations = (self._deviation.get(source, 0.0) for source in self.progresses(form))
        return noise_peak(len(self.times)) * max(deviations, default=0.0)

    def _evaluate(self, form: SymbolicValue, point: Mapping[Tolerance, Fraction | Floats]) -> Floats:
        """Evaluate a form at every sample. A tolerance that is neither a channel nor in `point` is at its nominal."""

        def value_of(atom: Atom) -> Floats:
            if isinstance(atom, Tolerance):
                return np.asarray(point.get(atom, self.volts.get(atom, atom.nominal)), dtype=np.float64)
            return reduce(np.maximum, (self._evaluate(part, point) for part in atom.parts))

        terms = (float(factor) * prod(value_of(a) ** n for a, n in atoms) for atoms, factor in form.terms.items())
        return np.asarray(sum(terms, np.full(len(self.times), float(form.constant))))


def _deepest_breach(margins: Floats, offset: Floats, noise: Floats) -> tuple[int, float]:
    """Return the worst sample and its margin. Means of ever longer runs of samples bring out a breach under noise."""
    smoothed, breached, size = margins, margins + offset + noise < 0, 4
    while not breached.any() and (margins + offset).min() < 0 and len(margins) >= 32 * size:
        means = np.pad(margins, (0, -len(margins) % size), mode="reflect").reshape(-1, size).mean(axis=1)
        smoothed = np.repeat(means, size)[: len(margins)]
        # Noise that neighbouring samples share falls more slowly than by the root of their number.
        breached = smoothed + offset + np.maximum(noise / size**0.5, noise_peak(len(means)) * noise_of(means)) < 0
        size *= 4
    if not breached.any():
        return int(margins.argmin()), max(float(margins.min()), 0.0)
    index = int(np.where(breached, smoothed, np.inf).argmin())
    return index, float(smoothed[index])
