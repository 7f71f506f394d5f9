"""Measuring the pin attributes that analogue signals show: levels, swing, ringing and edge times."""

from collections.abc import Iterator
from dataclasses import replace

from drc.catalog.model import PinDefinition, PinRole
from drc.waveform.config import switching_levels
from drc.waveform.measure import pulse_shape
from drc.waveform.measure.model import Key, Measurement
from drc.waveform.measure.series import Block, Series, suppress_noise
from drc.waveform.signal.edge_detection import DigitisedClock, to_ticks
from drc.waveform.signal.noise import bias_noise, noise_peak
from drc.waveform.signal.ramp_detection import AnalogueTrace
from drc.waveform.signal.recording import Recording

_BIAS_KEYS = ("dc", "level", "voltage")
_PEAK_DETECTED = "it was recorded with peak detection, which does not keep the shape of an edge"


def measure_pins(recording: Recording) -> dict[Key, Measurement]:
    """Measure every analogue channel. A pin's own channel takes precedence over that of its rail."""
    found: dict[Key, Measurement] = {}
    for pin in recording.samples:
        channel, steady = recording.entry.channels[pin], recording.steady(pin)
        if steady is None:
            continue
        if wave := recording.waves.get(pin):
            found |= {Key(pin, name): measurement for name, measurement in _measure_clock(channel.pin, wave, steady)}
            if channel.pin.pulsed and wave.levels.names == ("dc",):
                found |= dict.fromkeys((Key(pin, name) for name in _BIAS_KEYS), _measure_bias(pin, steady, recording))
            continue
        level = _measure_bias(pin, steady, recording)
        names = _BIAS_KEYS if channel.pin.pads and channel.pin.role is not PinRole.OUTPUT else ("voltage",)
        found |= {Key(pin, name): level for name in names}
        found |= {key: level for key in channel.feeds if key.pin not in recording.samples}
    return found


def _measure_bias(pin: str, samples: AnalogueTrace, recording: Recording) -> Measurement:
    """Each sample is an occurrence, so ripple and spikes count."""
    samples = samples.extremes or samples
    ticks = to_ticks(samples.times, recording.timeline)
    noise = bias_noise(samples.values) if samples.noise else 0.0
    readings = suppress_noise(samples.values, noise_peak(len(ticks)) * noise)
    noise_range = float(samples.values.min()), float(samples.values.max())
    series = replace(Series.of((pin,), Block(ticks, ticks, readings)), noise_range=noise_range if noise else ())
    return Measurement("V", (series,), unreliable_reason=samples.unreliable_reason, is_level=True)


def _measure_clock(
    pin: PinDefinition, wave: DigitisedClock, samples: AnalogueTrace
) -> Iterator[tuple[str, Measurement]]:
    order, seen, nothing = switching_levels(pin), wave.levels.names, Series.empty((pin.name,))
    levels = {name: pulse_shape.level(wave, name) if name in seen else nothing for name in order}
    if pin.pulsed and len(seen) > 1:
        levels["dc"] = pulse_shape.with_dips(wave, levels["dc"])
    for name, series in levels.items():
        yield name, Measurement("V", (series,), unreliable_reason=samples.unreliable_reason, is_level=True)
    plateaus = (levels["dc"],) if pin.pulsed else tuple(levels.values())
    yield "level", Measurement("V", plateaus, unreliable_reason=samples.unreliable_reason, is_level=True)
    for name, upper in () if pin.pulsed else (("amplitude", order[-1]), ("step", order[1])):
        series = pulse_shape.swing(wave, order[0], upper) if {order[0], upper} <= set(seen) else nothing
        yield name, Measurement("V", (series,), unreliable_reason=samples.unreliable_reason)
    peaks = samples.extremes or samples
    tops = (pulse_shape.peaks(wave.trace, peaks.times, peaks.values, upward) for upward in (False, True))
    noise = noise_peak(len(peaks.times)) * wave.levels.noise
    extremes = tuple(Series.of((pin.name,), top, resolution=noise) for top in tops)
    rises, falls = (pulse_shape.edge_times(wave, rising) for rising in (True, False))
    # An instrument too slow for the edge is too slow for the ringing that follows it.
    slow = "the sample rate is too low for its edges" if len(rises.unresolved) + len(falls.unresolved) else ""
    still = "" if wave.steps or pin.pulsed else "it never switches"
    unreliable_reason = samples.unreliable_reason or still or ("" if samples.extremes else slow)
    yield "voltage", Measurement("V", extremes, unreliable_reason=unreliable_reason, is_level=True)
    unreliable_reason = samples.unreliable_reason or (_PEAK_DETECTED if samples.extremes else "")
    for name, level, upward in (("overshoot", order[-1], True), ("undershoot", order[0], False)):
        series = pulse_shape.excursion(wave, upward) if level in seen and wave.steps else nothing
        yield name, Measurement("V", (series,), unreliable_reason=unreliable_reason or slow)
    for name, series in (("rise", rises), ("fall", falls)):
        if samples.extremes:
            series = replace(series, blocks=nothing.blocks)
        yield name, Measurement("s", (series,), unreliable_reason=unreliable_reason)
