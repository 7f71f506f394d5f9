"""Locating a check in a capture: its time, its line in the board file, and the excerpt that reports draw."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from drc.captures.model import Floats
from drc.catalog.model import Rule, Spec
from drc.engine.check_builder import build_check
from drc.engine.messages import name_of
from drc.engine.rule_binding import references_of
from drc.engine.scope import Context
from drc.errors import Location
from drc.result import Check, Instant, Severity, Status
from drc.result_details import Trace, WaveformExcerpt
from drc.values.formatting import show
from drc.values.parser import Name
from drc.waveform.measure.model import Key
from drc.waveform.measure.series import Occurrence
from drc.waveform.signal.edge_detection import Indices
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.ramp_detection import AnalogueTrace
from drc.waveform.signal.recording import Recording

MOST_DRAWN = 8
"""How many violations of one check are drawn."""

_MOST_POINTS = 2000
_MOST_TRACES = 8


def capture_check(rule: Rule, spec: Spec, about: tuple[str, ...], status: Status, message: str, at: Location) -> Check:
    """An unchecked result is only a warning, since the declared values are still checked."""
    errata = (spec.errata[name] for name in rule.errata if name in spec.errata)
    severity: Severity = "warning" if status == "unchecked" else "error"
    cited = references_of(rule, spec)
    return build_check(rule, status, about, at, message, severity=severity, references=cited, errata=errata)


def name_of_key(key: Key, context: Context) -> str:
    is_pin = key.pin in context.board.pins
    return name_of(Name(key.name, key.pin, key.name), context.scope()) if is_pin else key.pin or key.name


class ViolationLocator:
    """Describes where something happens in one recording. It draws excerpts only if `explain` is set."""

    def __init__(self, recording: Recording, explain: bool) -> None:
        self.recording, self.explain = recording, explain

    def seconds(self, tick: int) -> float:
        return float(self.recording.timeline.seconds(tick))

    def instant(self, tick: int) -> Instant:
        return Instant(self.recording.entry.path, self.seconds(tick))

    def when(self, tick: int) -> str:
        return f"at {show(self.seconds(tick), 's', 9)} in {self.recording.name}"

    def location(self, pins: tuple[str, ...]) -> Location:
        return self.recording.entry.channels[pins[0]].location

    def excerpt(
        self, pins: tuple[str, ...], worst: Occurrence, others: list[Occurrence], limits: tuple[float, ...] = ()
    ) -> WaveformExcerpt | None:
        if not self.explain:
            return None
        rest = [other for other in others if other.start != worst.start][: MOST_DRAWN - 1]
        drawn = tuple(self._around(pins, other, limits) for other in rest)
        return replace(self._around(pins, worst, limits), others=drawn)

    def _around(self, pins: tuple[str, ...], mark: Occurrence, limits: tuple[float, ...]) -> WaveformExcerpt:
        recording, timeline = self.recording, self.recording.timeline
        length, trace = mark.end - mark.start, recording.traces.get(pins[0])
        cycle = trace.typical_period or 0 if trace else 0
        # Show three times the violation's length on each side, or less if it already spans many cycles.
        reach = length // 8 if 0 < 50 * cycle < length else 3 * length or cycle or (timeline.end - timeline.start) // 20
        start, end = max(mark.start - reach, timeline.start), min(mark.end + reach + 1, timeline.end)
        if recording.phases.ramps and pins[0] in recording.samples:
            times = recording.samples[pins[0]].times
            start, end = (round(time / float(timeline.tick)) for time in (times[0], times[-1]))
        # Limits are drawn across every analogue trace, so an excerpt with limits shows only the pins concerned.
        traces = self._traces(pins, () if limits else recording.entry.channels, start, end)
        span = self.seconds(mark.start), self.seconds(mark.end)
        return WaveformExcerpt(recording.name, self.seconds(start), self.seconds(end), span, traces, limits)

    def _traces(self, own: tuple[str, ...], others: Iterable[str], start: int, end: int) -> tuple[Trace, ...]:
        """Choose the check's own pins, then each other signal once. Signals that look like an earlier one go last."""
        recording, sources, pictures = self.recording, set(), set()
        first, repeats = list[Trace](), list[Trace]()
        for pin in dict.fromkeys((*own, *others)):
            source = recording.entry.channels[pin].source
            if len(first) == _MOST_TRACES or (source in sources and pin not in own):
                continue
            samples, seconds = recording.samples.get(pin), (self.seconds(start), self.seconds(end))
            trace = _analogue(pin, samples, *seconds) if samples else _logic(recording.traces[pin], start, end)
            (first if pin in own or (trace.times, trace.values) not in pictures else repeats).append(trace)
            sources.add(source)
            pictures.add((trace.times, trace.values))
        return (*first, *repeats)[:_MOST_TRACES]


def _logic(trace: LogicTrace, start: int, end: int) -> Trace:
    ticks, ranks = trace.between(start, end)
    kept = _envelope(ranks.astype(np.float64))
    times = (ticks[kept] * float(trace.timeline.tick)).tolist()
    values = tuple(float(rank) if rank >= 0 else None for rank in ranks[kept].tolist())
    return Trace(trace.pin, tuple(times), values, analogue=False)


def _analogue(pin: str, samples: AnalogueTrace, start: float, end: float) -> Trace:
    samples = samples.extremes or samples
    first = max(int(np.searchsorted(samples.times, start, "right")) - 1, 0)
    part = slice(first, int(np.searchsorted(samples.times, end)) + 1)
    times, values = np.clip(samples.times[part], start, end), samples.values[part]
    kept = _envelope(values)
    return Trace(pin, tuple(times[kept].tolist()), tuple(values[kept].tolist()), analogue=True)


def _envelope(values: Floats) -> Indices:
    """Choose the points to draw: all of them, or the lowest and the highest of each group, so that no peak is lost."""
    size = -(-2 * len(values) // _MOST_POINTS)
    if size <= 2:
        return np.arange(len(values))
    groups = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(groups)) * size
    chosen = np.concatenate(([0, len(values) - 1], starts + groups.argmin(axis=1), starts + groups.argmax(axis=1)))
    return np.unique(np.minimum(chosen, len(values) - 1))
