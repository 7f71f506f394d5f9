"""The attributes of pins that analogue signals show: the same that a board may plan."""

from collections.abc import Iterator
from dataclasses import replace

from drc.catalog.model import PinDefinition, PinRole
from drc.waveform.config import levels_of
from drc.waveform.measure import pulse_shape
from drc.waveform.measure.model import Key, Measurement
from drc.waveform.measure.series import Block, Series, steadied
from drc.waveform.signal.edge_detection import DigitisedClock, to_ticks
from drc.waveform.signal.noise import bias_noise, noise_peak
from drc.waveform.signal.ramp_detection import AnalogueTrace
from drc.waveform.signal.recording import Recording

_STEADY = ("dc", "level", "voltage")
_PEAK_DETECTED = "it was recorded with peak detection, which does not keep the shape of an edge"


def attributes_of(recording: Recording) -> dict[Key, Measurement]:
    """What a pin shows itself comes before what its rail does."""
    found: dict[Key, Measurement] = {}
    for pin in recording.samples:
        tie, steady = recording.entry.ties[pin], recording.steady(pin)
        if steady is None:
            continue
        if wave := recording.waves.get(pin):
            found |= {Key(pin, name): measurement for name, measurement in _of_clock(tie.pin, wave, steady)}
            if tie.pin.pulsed and wave.levels.names == ("dc",):
                found |= dict.fromkeys((Key(pin, name) for name in _STEADY), _of_level(pin, steady, recording))
            continue
        level = _of_level(pin, steady, recording)
        if tie.pin.pads:
            names = ("voltage",) if tie.pin.role is PinRole.OUTPUT else _STEADY
            found |= {Key(pin, name): level for name in names}
        for key in tie.feeds:
            if key.pin not in recording.samples:
                found[key] = level
    return found


def _of_level(pin: str, samples: AnalogueTrace, recording: Recording) -> Measurement:
    """Each sample is an occurrence, so ripple and spikes count."""
    samples = samples.extremes or samples
    ticks = to_ticks(samples.times, recording.timeline)
    noise = bias_noise(samples.values) if samples.noise else 0.0
    readings = steadied(samples.values, noise_peak(len(ticks)) * noise)
    scatter = float(samples.values.min()), float(samples.values.max())
    series = replace(Series.of((pin,), Block(ticks, ticks, readings)), scatter=scatter if noise else ())
    return Measurement("V", (series,), blind=samples.blind, is_level=True)


def _of_clock(pin: PinDefinition, wave: DigitisedClock, samples: AnalogueTrace) -> Iterator[tuple[str, Measurement]]:
    order, seen, nothing = levels_of(pin), wave.levels.names, Series.empty((pin.name,))
    levels = {name: pulse_shape.level(wave, name) if name in seen else nothing for name in order}
    if pin.pulsed and len(seen) > 1:
        levels["dc"] = pulse_shape.with_dips(wave, levels["dc"])
    for name, series in levels.items():
        yield name, Measurement("V", (series,), blind=samples.blind, is_level=True)
    held = (levels["dc"],) if pin.pulsed else tuple(levels.values())
    yield "level", Measurement("V", held, blind=samples.blind, is_level=True)
    for name, upper in () if pin.pulsed else (("amplitude", order[-1]), ("step", order[1])):
        series = pulse_shape.swing(wave, order[0], upper) if {order[0], upper} <= set(seen) else nothing
        yield name, Measurement("V", (series,), blind=samples.blind)
    peaks = samples.extremes or samples
    tops = (pulse_shape.peaks(wave.trace, peaks.times, peaks.values, upward) for upward in (False, True))
    extremes = tuple(
        Series.of((pin.name,), top, resolution=noise_peak(len(peaks.times)) * wave.levels.noise) for top in tops
    )
    rises, falls = (pulse_shape.edge_times(wave, rising) for rising in (True, False))
    # An instrument too slow for the edge is too slow for the ringing that follows it.
    slow = "the sample rate is too low for its edges" if len(rises.unresolved) + len(falls.unresolved) else ""
    still = "" if wave.steps or pin.pulsed else "it never switches"
    blind = samples.blind or still or ("" if samples.extremes else slow)
    yield "voltage", Measurement("V", extremes, blind=blind, is_level=True)
    blind = samples.blind or (_PEAK_DETECTED if samples.extremes else "")
    for name, level, upward in (("overshoot", order[-1], True), ("undershoot", order[0], False)):
        series = pulse_shape.excursion(wave, upward) if level in seen and wave.steps else nothing
        yield name, Measurement("V", (series,), blind=blind or slow)
    for name, series in (("rise", rises), ("fall", falls)):
        if samples.extremes:
            series = replace(series, blocks=nothing.blocks)
        yield name, Measurement("s", (series,), blind=blind)
