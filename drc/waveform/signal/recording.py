"""One run of a capture, or the part of it between two gaps, converted from signals to the sensor's pins."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from math import ceil, floor

import numpy as np

from drc.captures.model import AnalogueSignal, Capture, LogicSignal
from drc.catalog.model import PinRole
from drc.errors import InputError, Problem
from drc.files.yaml_fields import YamlFieldReader
from drc.values.formatting import show
from drc.waveform.config import CaptureEntry, ChannelMapping, switching_levels
from drc.waveform.signal.edge_detection import DigitisedClock, digitise, to_ticks
from drc.waveform.signal.logic_decode import decode
from drc.waveform.signal.logic_trace import LogicTrace, Timeline
from drc.waveform.signal.noise import is_clipped, noise_of
from drc.waveform.signal.ramp_detection import AnalogueTrace, PowerPhases, find_power_phases
from drc.waveform.signal.state_levels import find_levels

_FINE_TICK = Fraction(1, 10**13)
_MOST_TICKS = 10**17
_WIDEST_CODE = 62

NominalLevels = Mapping[str, Mapping[str, float]]
"""For each pin, the voltage that each of its levels is meant to have, where that is known."""


@dataclass(frozen=True, slots=True, eq=False)
class Recording:
    """`samples` has the analogue pins over the whole window; `timeline`, `traces` and `waves` leave out the ramps."""

    entry: CaptureEntry
    run: str | None
    notes: tuple[str, ...]
    timeline: Timeline
    traces: Mapping[str, LogicTrace]
    waves: Mapping[str, DigitisedClock]
    samples: Mapping[str, AnalogueTrace]
    phases: PowerPhases

    @property
    def name(self) -> str:
        return self.entry.name + (f" ({self.run})" if self.run else "")

    def sample_step(self, pin: str) -> float:
        """Return the seconds between an instrument's samples, or 0 for a simulator, which records every change."""
        if pin not in self.samples:
            return self.traces[pin].sample_step * float(self.timeline.tick)
        return self.samples[pin].sample_step

    def steady(self, pin: str) -> AnalogueTrace | None:
        part = self.samples[pin].between(*self.phases.steady) if self.phases.steady else None
        return part if part and len(part.times) > 1 else None


def build_recordings(entry: CaptureEntry, capture: Capture, nominal: NominalLevels) -> list[Recording]:
    """Return one recording for each part of the entry's window between the gaps in which nothing was dumped."""
    start, end = _window(entry, capture)
    bounds = [capture.start, *(time for gap in capture.gaps for time in gap), capture.end]
    parts = [(max(start, first), min(end, last)) for first, last in zip(bounds[::2], bounds[1::2], strict=True)]
    if capture.gaps and not (parts := [(first, last) for first, last in parts if last - first >= capture.timescale]):
        raise InputError(
            Problem(f"the window is all in a gap of {entry.name}, where dumping is off", entry.window_location)
        )
    names = {name.text for channel in entry.channels.values() for name in channel.signals}
    mapped = replace(capture, signals={name: capture.signals[name] for name in names})
    return [_build_recording(entry, mapped, nominal, *part) for part in parts]


def _build_recording(
    entry: CaptureEntry, capture: Capture, nominal: NominalLevels, start: Fraction, end: Fraction
) -> Recording:
    tick = capture.timescale
    if any(isinstance(signal, AnalogueSignal) for signal in capture.signals.values()):
        while tick > _FINE_TICK and max(abs(capture.start), abs(capture.end)) * 10 < _MOST_TICKS * tick:
            tick /= 10
    whole = Timeline(tick, ceil(start / tick), floor(end / tick))
    fields = YamlFieldReader()
    samples = {}
    for pin, channel in entry.channels.items():
        signal = capture.signals[channel.signals[0].text]
        if isinstance(signal, AnalogueSignal) and not (channel.levels or channel.invert):
            if signal.unit not in (None, "V"):
                fields.report(f"'{signal.name}' is in {signal.unit}; {pin} needs volts", channel.signals[0].location)
            samples[pin] = _analogue_trace(signal, channel, whole)
        elif not switching_levels(channel.pin):
            fields.report(f"'{signal.name}' is a logic signal and cannot show the voltage of {pin}", channel.location)
    fields.raise_any()
    biases = [pin for pin in samples if entry.channels[pin].pin.role is PinRole.BIAS]
    pulsed = [pin for pin in biases if entry.channels[pin].pin.pulsed]
    phases = find_power_phases(samples, biases, pulsed, float(start), float(end))
    timeline = whole
    if phases.ramps and phases.steady:
        timeline = Timeline(tick, *to_ticks(np.array(phases.steady), whole).tolist())
    traces: dict[str, LogicTrace] = {}
    waves: dict[str, DigitisedClock] = {}
    recording = Recording(entry, capture.run, capture.notes, timeline, traces, waves, samples, phases)
    for pin, channel in entry.channels.items():
        if pin not in samples:
            traces[pin] = _logic_trace(channel, capture, timeline, fields)
        elif switching_levels(channel.pin) and (steady := recording.steady(pin)):
            levels = find_levels(steady.times, steady.values, switching_levels(channel.pin), nominal[pin])
            levels = replace(levels, noise=min(levels.noise, steady.noise))
            waves[pin] = digitise(pin, steady.times, steady.values, levels, timeline)
            traces[pin] = waves[pin].trace
    fields.raise_any()
    return recording


def _window(entry: CaptureEntry, capture: Capture) -> tuple[Fraction, Fraction]:
    first, last = entry.window
    start = capture.start if first is None else max(first, capture.start)
    end = capture.end if last is None else min(last, capture.end)
    if end - start < capture.timescale and (start >= end or entry.window != (None, None)):
        covered = f"{show(float(capture.start), 's')} to {show(float(capture.end), 's')}"
        cause = "there is no time to check in" if entry.window == (None, None) else "the window holds nothing of"
        name = entry.name + (f" ({capture.run})" if capture.run else "")
        raise InputError(Problem(f"{cause} {name}, which runs from {covered}", entry.window_location))
    return start, end


def _analogue_trace(signal: AnalogueSignal, channel: ChannelMapping, timeline: Timeline) -> AnalogueTrace:
    times, values = signal.times, signal.values * channel.probe
    start, end = float(timeline.seconds(timeline.start)), float(timeline.seconds(timeline.end))
    if signal.held and len(times):
        changes = times[(times > start) & (times < end)]
        steps = np.unique(np.concatenate(([start], changes - float(timeline.tick), changes, [end])))
        return AnalogueTrace(steps, values[np.maximum(np.searchsorted(times, steps, "right") - 1, 0)], 0.0)
    unreliable_reason = f"{signal.clipped} of its samples are off the instrument's scale" if signal.clipped else ""
    slack = float(timeline.tick)
    samples = AnalogueTrace(times, values, 0.0, unreliable_reason).between(start - slack, end + slack)
    if len(samples.times) < (4 if signal.envelope else 2):
        raise InputError(Problem(f"'{signal.name}' has too few samples in the window", channel.signals[0].location))
    if not unreliable_reason and is_clipped(samples.values):
        unreliable_reason = "it is cut off flat, as if it were off the instrument's screen"
    samples = replace(samples, noise=noise_of(samples.values), unreliable_reason=unreliable_reason)
    if not signal.envelope:
        return samples
    pairs = len(samples.times) // 2
    times, values = (array[: 2 * pairs].reshape(pairs, 2).mean(axis=1) for array in (samples.times, samples.values))
    return AnalogueTrace(times, values, noise_of(values), unreliable_reason, samples)


def _logic_trace(channel: ChannelMapping, capture: Capture, timeline: Timeline, fields: YamlFieldReader) -> LogicTrace:
    signals, resolution, interpolated = [], 0.0, False
    for name in channel.signals:
        signal = capture.signals[name.text]
        if isinstance(signal, LogicSignal):
            factor = int(capture.timescale / timeline.tick)
            signals.append(signal if factor == 1 else replace(signal, ticks=signal.ticks * factor))
            resolution = max(resolution, float((capture.sample_interval or 0) / timeline.tick))
        else:
            signal, uncertainty = _threshold(signal, channel, timeline)
            signals.append(signal)
            resolution, interpolated = max(resolution, uncertainty), True
    width, order = sum(signal.width for signal in signals), switching_levels(channel.pin)
    if width > _WIDEST_CODE:
        raise InputError(Problem(f"a level's code has at most {_WIDEST_CODE} bits, not {width}", channel.location))
    meanings = {} if channel.levels else dict(enumerate(order[: 2**width]))
    if not channel.levels and width > 1 and len(order) == 2:
        message = f"'{signals[0].name}' has {width} bits and {channel.pin.name} two levels: give 'levels', or one bit"
        fields.report(message, channel.location)
    for written, level in channel.levels:
        code = _parse_code(written.text, width)
        if code is None or code in meanings:
            cause = "is given twice" if code is not None else f"is not a code that {width} bit(s) can hold"
            fields.report(f"'{written.text}' {cause}", written.location)
        else:
            meanings[code] = level
    trace = decode(channel.pin.name, signals, meanings, order, channel.invert, timeline)
    return replace(trace, resolution=resolution, interpolated=interpolated, sample_step=resolution)


def _parse_code(text: str, width: int) -> int | None:
    """Parse a code: as binary if it has a digit for each bit or starts with 0b, and otherwise as decimal."""
    digits = re.sub(r"^0?b|[\s,_]", "", text)
    if re.fullmatch(r"[01]{1,62}", digits) and (len(digits) == width or "b" in text):
        code = int(digits, 2)
    elif re.fullmatch(r"[0-9]{1,18}", text):
        code = int(text)
    else:
        return None
    return code if code < 2**width else None


def _threshold(signal: AnalogueSignal, channel: ChannelMapping, timeline: Timeline) -> tuple[LogicSignal, float]:
    """Convert an analogue channel that shows logic, or a column of codes, to a logic signal with its resolution."""
    samples = _analogue_trace(signal, replace(channel, probe=1.0), timeline)
    times, values = samples.times, samples.values
    codes = [int(code.text) for code, _ in channel.levels if re.fullmatch(r"[0-9]{1,2}", code.text)]
    if len(channel.signals) == 1 and codes and max(codes) > 1 and np.array_equal(values, np.abs(np.rint(values))):
        changed = np.append(True, values[1:] != values[:-1])
        ticks = np.append(timeline.start, to_ticks(times[changed][1:], timeline))
        uncertainty = 0.0 if signal.held else float(np.diff(times).min() / timeline.tick)
        width = max(*codes, int(min(values.max(), 2**30))).bit_length()
        return LogicSignal(signal.name, width, ticks, np.minimum(values[changed], 2**30).astype(np.int64)), uncertainty
    # Every logic family is low near 0 V and high above 1 V, which tells the level of a signal that never moves.
    levels = find_levels(times, values, ("0", "1"), {"0": 0.0, "1": 1.8})
    trace = digitise(signal.name, times, values, levels, timeline).trace
    # A channel that never moves has no edges to tell its resolution from.
    resolution = trace.resolution or samples.sample_step / float(timeline.tick)
    return LogicSignal(signal.name, 1, trace.ticks, trace.ranks + int(levels.names[0])), resolution
