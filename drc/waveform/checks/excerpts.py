"""What a check says and shows about where in a capture it is at its worst."""

from collections.abc import Iterable

import numpy as np

from drc import result_details
from drc.captures.model import Floats
from drc.catalog.model import Rule, Spec
from drc.engine.check_builder import build_check
from drc.engine.rule_binding import references_of
from drc.errors import Location
from drc.result import Check, Instant, Severity, Status
from drc.values.formatting import show
from drc.waveform.measure.series import Occurrence
from drc.waveform.signal.edge_detection import Indices
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.ramp_detection import AnalogueTrace
from drc.waveform.signal.recording import Recording

MOST_DRAWN = 8
"""How many violations of one check are drawn."""

_MOST_POINTS = 2000
_MOST_TRACES = 8


def blank_check(rule: Rule, spec: Spec, about: tuple[str, ...], status: Status, message: str, at: Location) -> Check:
    """A capture that does not show a thing leaves it to the plan, so that alone makes no board incomplete."""
    errata = (spec.errata[name] for name in rule.errata if name in spec.errata)
    severity: Severity = "warning" if status == "unchecked" else "error"
    return build_check(
        rule, status, about, at, message, severity=severity, references=references_of(rule, spec), errata=errata
    )


class ViolationLocator:
    """Words and pictures of one recording. Pictures are made only with `explain`."""

    def __init__(self, recording: Recording, explain: bool) -> None:
        self.recording, self.explain = recording, explain

    def seconds(self, tick: int) -> float:
        return float(self.recording.timeline.seconds(tick))

    def instant(self, tick: int) -> Instant:
        return Instant(self.recording.entry.path, self.seconds(tick))

    def when(self, tick: int) -> str:
        return f"at {show(self.seconds(tick), 's', 9)} in {self.recording.name}"

    def place(self, pins: tuple[str, ...]) -> Location:
        return self.recording.entry.ties[pins[0]].location

    def excerpt(
        self, pins: tuple[str, ...], worst: Occurrence, others: list[Occurrence], limits: tuple[float, ...] = ()
    ) -> result_details.WaveformExcerpt | None:
        if not self.explain:
            return None
        rest = [other for other in others if other.start != worst.start][: MOST_DRAWN - 1]
        return self._around(pins, worst, limits, tuple(self._around(pins, other, limits) for other in rest))

    def _around(
        self,
        pins: tuple[str, ...],
        mark: Occurrence,
        limits: tuple[float, ...],
        others: tuple[result_details.WaveformExcerpt, ...] = (),
    ) -> result_details.WaveformExcerpt:
        recording, timeline = self.recording, self.recording.timeline
        length, trace = mark.end - mark.start, recording.traces.get(pins[0])
        cycle = trace.usual_period or 0 if trace else 0
        # Three times its length either side, less for one that holds many cycles already, and never no time at all.
        reach = length // 8 if 0 < 50 * cycle < length else 3 * length or cycle or (timeline.end - timeline.start) // 20
        start, end = max(mark.start - reach, timeline.start), min(mark.end + reach + 1, timeline.end)
        if recording.phases.ramps and pins[0] in recording.samples:
            times = recording.samples[pins[0]].times
            start, end = (round(time / float(timeline.tick)) for time in (times[0], times[-1]))
        # Levels are drawn across every analogue trace, so with limits only the pins that they belong to are shown.
        traces = self._traces(pins, () if limits else recording.entry.ties, start, end)
        span = self.seconds(mark.start), self.seconds(mark.end)
        return result_details.WaveformExcerpt(
            recording.name, self.seconds(start), self.seconds(end), span, traces, limits, others
        )

    def _traces(
        self, own: tuple[str, ...], others: Iterable[str], start: int, end: int
    ) -> tuple[result_details.Trace, ...]:
        """A check's own pins, then each other signal once. One that only repeats a picture gets what room is left."""
        recording, sources, pictures = self.recording, set(), set()
        first: list[result_details.Trace] = []
        repeats: list[result_details.Trace] = []
        for pin in dict.fromkeys((*own, *others)):
            source = recording.entry.ties[pin].source
            if len(first) == _MOST_TRACES or (source in sources and pin not in own):
                continue
            trace = (
                _analogue(pin, recording.samples[pin], self.seconds(start), self.seconds(end))
                if pin in recording.samples
                else _logic(recording.traces[pin], start, end)
            )
            (first if pin in own or (trace.times, trace.values) not in pictures else repeats).append(trace)
            sources.add(source)
            pictures.add((trace.times, trace.values))
        return (*first, *repeats)[:_MOST_TRACES]


def tally(breaking: int, total: int) -> str:
    if not breaking:
        return f"the worst of {total:,}" if total > 1 else "seen once"
    return f"{breaking:,} of {total:,} {'breaks' if breaking == 1 else 'break'} the limit"


def _logic(trace: LogicTrace, start: int, end: int) -> result_details.Trace:
    ticks, ranks = trace.between(start, end)
    kept = _envelope(ranks.astype(np.float64))
    times = (ticks[kept] * float(trace.timeline.tick)).tolist()
    values = tuple(float(rank) if rank >= 0 else None for rank in ranks[kept].tolist())
    return result_details.Trace(trace.pin, tuple(times), values, analogue=False)


def _analogue(pin: str, samples: AnalogueTrace, start: float, end: float) -> result_details.Trace:
    samples = samples.extremes or samples
    first = max(int(np.searchsorted(samples.times, start, "right")) - 1, 0)
    part = slice(first, int(np.searchsorted(samples.times, end)) + 1)
    times, values = np.clip(samples.times[part], start, end), samples.values[part]
    kept = _envelope(values)
    return result_details.Trace(pin, tuple(times[kept].tolist()), tuple(values[kept].tolist()), analogue=True)


def _envelope(values: Floats) -> Indices:
    """The points to draw: all of them, or the lowest and the highest of each group, so that no peak is lost."""
    size = -(-2 * len(values) // _MOST_POINTS)
    if size <= 2:
        return np.arange(len(values))
    groups = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(groups)) * size
    chosen = np.concatenate(([0, len(values) - 1], starts + groups.argmin(axis=1), starts + groups.argmax(axis=1)))
    return np.unique(np.minimum(chosen, len(values) - 1))
