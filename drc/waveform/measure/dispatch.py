"""From a definition to the series of its occurrences in one recording."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import ceil

import numpy as np

from drc.captures.model import Ticks
from drc.waveform.language import ast
from drc.waveform.language.ast import Definition, unit_of
from drc.waveform.measure import pulse_shape, timing
from drc.waveform.measure.events import Finder, Found, paired
from drc.waveform.measure.model import Measurement
from drc.waveform.measure.series import FINE, Block, Series, clear_of, steadied
from drc.waveform.signal.edge_detection import DigitisedClock
from drc.waveform.signal.intervals import Spans, locate
from drc.waveform.signal.logic_trace import LogicTrace

_STUCK = Fraction(1, 10_000)
"""A pulse on a bias that lasts this many seconds is measured, though the capture cuts it. The figure is ours."""


class Measurer:
    def __init__(self, finder: Finder, waves: Mapping[str, DigitisedClock]) -> None:
        self.finder, self.waves, self.timeline = finder, waves, finder.timeline

    def measure(self, definition: Definition) -> Measurement | None:
        """None where the pins that it needs are not mapped."""
        part, finder = definition.part, self.finder
        if not finder.has(definition.needs) or (
            definition.inside and not any(map(finder.stretches, definition.inside))
        ):
            return None
        if isinstance(part, ast.PhaseRelation):
            found = list(self._phases(part, finder.union(definition.unless)))
        else:
            found = list(self._series(part))
            left_out = finder.union(definition.unless if found else ())
            found = [series.outside(left_out) for series in found]
        if definition.inside and found:
            inside = finder.union(definition.inside)
            found = [series.inside(inside) for series in found]
        # An interval that begins or ends at X has no known length.
        found = [
            series.outside(Spans.union(finder.all_traces[pin].unknown for pin in series.pins).widened(1))
            for series in found
        ]
        if isinstance(part, ast.Count) and part.skip_empty:
            found = [_without_empty(series) for series in found]
        return Measurement(unit_of(part), tuple(found), definition) if found else None

    def _series(self, part: ast.MeasurementKind) -> Iterator[Series]:
        finder = self.finder
        match part:
            case ast.Period():
                for clock in finder.clocks(part.clocks):
                    for direction in ("rises", "falls") if clock.get().rest == 0 else ("falls", "rises"):
                        periods = partial(timing.periods, clock.get(), direction)
                        series = replace(self._times(clock.pins, periods), inverse=part.inverse)
                        yield _unresolved(series) if clock.get().lossy else series
            case ast.Interval():
                for event in finder.events(part.event):
                    yield self._times(event.pins, _later(_intervals, event))
            case ast.Width():
                for stretch in finder.stretches(part.stretch):
                    yield self._times(stretch.pins, partial(self._widths, stretch))
            case ast.Delay() | ast.Skew():
                for source, target in paired(finder.events(part.source), finder.events(part.target)):
                    between: Callable[..., Iterator[Block]]
                    if isinstance(part, ast.Skew):
                        between = partial(self._skews, within=part.within)
                    else:
                        own_edges = source.pins == target.pins and "changes" in (part.source.verb, part.target.verb)
                        between = partial(timing.delays, strictly=own_edges)
                    yield self._times(source.pins + target.pins, _later(between, source, target))
            case ast.Count():
                for source, target in paired(finder.events(part.source), finder.events(part.target)):
                    for event in finder.events(part.event):
                        yield self._count(part, event, source, target)
            case ast.State():
                yield from self._states(part)
            case ast.Crossover():
                for one, other in paired(self._waves(part.one), self._waves(part.other)):
                    both = one.get().steps and other.get().steps
                    yield pulse_shape.crossover(one.get(), other.get()) if both else Series.empty(one.pins + other.pins)
            case ast.Voltage():
                assert isinstance(part.at.source, ast.Clocks)
                for one, other in paired(self._waves(part.clocks), self._waves(part.at.source)):
                    yield _voltage(part, one.get(), other.get())

    def _whole(self, spans: Spans) -> Spans:
        return spans.whole(self.timeline.start, self.timeline.end)

    def _widths(self, stretch: Found[Spans]) -> Iterator[Block]:
        spans = stretch.get()
        if all("pulse" in self.finder.traces[pin].levels for pin in stretch.pins):
            cut = (spans.starts <= self.timeline.start) | (spans.ends >= self.timeline.end)
            lengths = spans.ends - np.maximum(spans.starts, self.timeline.start)
            stuck = lengths > float(_STUCK / self.timeline.tick)
            return timing.widths(Spans(spans.ends - lengths, spans.ends)[~cut | stuck])
        return timing.widths(self._whole(spans))

    def _waves(self, clocks: ast.Clocks) -> list[Found[DigitisedClock]]:
        def of(found: Found[LogicTrace]) -> Found[DigitisedClock]:
            return Found(found.pins, lambda: self.waves[found.pins[0]], found.place)

        return [of(found) for found in self.finder.clocks(clocks) if found.pins[0] in self.waves]

    def _times(self, pins: tuple[str, ...], blocks: Callable[[], Iterator[Block]]) -> Series:
        traces = [self.finder.traces[pin] for pin in pins]
        resolution = max(trace.resolution for trace in traces)

        def steady() -> Iterator[Block]:
            for block in blocks():
                fine = len(block) and resolution <= FINE * np.median(block.readings)
                yield (
                    replace(block, readings=steadied(block.readings.astype(np.float64), resolution)) if fine else block
                )

        scattered = any(trace.interpolated for trace in traces)
        return Series(tuple(dict.fromkeys(pins)), steady if scattered else blocks, self.timeline.tick, resolution)

    def _skews(self, edges: Ticks, references: Ticks, within: Fraction | None) -> Iterator[Block]:
        """An edge further than half a period from any reference comes while the reference has stopped."""
        usual = int(np.median(np.diff(references[:4096]))) if len(references) > 1 else 0
        return timing.skews(edges, references, self.finder.ticks(within) if within else usual // 2, self.timeline)

    def _count(self, count: ast.Count, event: Found[Ticks], source: Found[Ticks], target: Found[Ticks]) -> Series:
        pins = tuple(dict.fromkeys(event.pins + source.pins + target.pins))
        counts = timing.counts_with_pauses if count.with_pauses else timing.counts
        block, clock = next(counts(event.get(), source.get(), target.get()), None), self.finder.traces[pins[0]]
        if block is None:
            return Series.empty(pins)
        return _unresolved(Series.of(pins, block)) if clock.lossy else Series.of(pins, block)

    def _states(self, state: ast.State) -> Iterator[Series]:
        if state.during is None:
            traces = (self.finder.all_traces.get(pin) for pin in state.clocks.pins)
            yield from (Series.of((trace.pin,), _throughout(trace, state.level)) for trace in traces if trace)
            return
        for clock, during in paired(self.finder.clocks(state.clocks), self.finder.intervals(state.during)):
            pins = tuple(dict.fromkeys(clock.pins + during.pins))
            guard = ceil(max(self.finder.traces[pin].resolution for pin in pins))
            yield Series(pins, partial(self._departures, clock.get(), state.level, during, guard))

    def _departures(self, trace: LogicTrace, level: str | None, during: Found[Spans], guard: int) -> Iterator[Block]:
        spans = during.get()
        found = next(timing.departures(trace, level, self._whole(spans), guard))
        # A stretch that is cut cannot pass, but a clock that runs in it has failed. One edge may be the end of reset.
        cut = spans[(spans.starts <= self.timeline.start) | (spans.ends >= self.timeline.end)]
        edges = locate(trace.ticks, cut.ends - guard, "left") - locate(trace.ticks, cut.starts + guard, "right")
        running = Block(cut.starts, cut.ends, np.ones(len(cut), dtype=np.int64))[edges > 1]
        yield found.joined(running) if len(running) else found

    def _phases(self, phases: ast.PhaseRelation, left_out: Spans) -> Iterator[Series]:
        ones, others = self.finder.clocks(phases.one), self.finder.clocks(phases.other)
        pairs = paired(ones, others) if phases.opposite else ((ones[0], other) for other in ones[1:])
        for one, other in pairs:
            traces = one.get(), other.get()
            blocks = partial(self._mismatches, traces, phases.opposite, left_out)
            resolution, edges = max(trace.resolution for trace in traces), max(len(trace.ticks) - 1 for trace in traces)
            yield Series(one.pins + other.pins, blocks, self.timeline.tick, resolution, among=edges)

    def _mismatches(self, traces: tuple[LogicTrace, LogicTrace], opposite: bool, left_out: Spans) -> Iterator[Block]:
        """With none, the first edge is an occurrence of no length."""
        busier, found = max(traces, key=lambda trace: len(trace.ticks)), False
        for wrong in timing.mismatches(*traces, opposite):
            # What two stopped clocks rest at is for other rules to say; they may also be in reset.
            idle = ~clear_of(Block(wrong.starts, wrong.ends, wrong.ends), left_out)
            idle |= (wrong.starts <= self.timeline.start) | (wrong.ends >= self.timeline.end)
            idle |= wrong.ends - wrong.starts > 2 * (busier.usual_period or 0)
            suspects, moving = wrong[idle], np.zeros(np.count_nonzero(idle), dtype=np.bool_)
            for ticks in (trace.ticks for trace in traces):
                moving |= locate(ticks, suspects.ends, "left") > locate(ticks, suspects.starts, "right")
            wrong = Spans.union((wrong[~idle], suspects[moving].minus(left_out))) if moving.any() else wrong[~idle]
            found |= len(wrong) > 0
            yield Block(wrong.starts, wrong.ends, wrong.ends - wrong.starts)
        if not found:
            first = busier.changes()[:1]
            yield Block(first, first, first - first)


def _throughout(trace: LogicTrace, level: str | None) -> Block:
    """1 for each stay but a first one at the level. The stay before that may be the reset."""
    ticks, ranks = trace.between(trace.timeline.start, trace.timeline.end)
    if level is None:
        wrong = np.arange(len(ranks)) > 0
    else:
        wrong = ranks != trace.rank_of(level)
        wrong[0] &= len(ranks) == 1
    return Block(ticks, np.append(ticks[1:], trace.timeline.end), wrong.astype(np.int64))


def _unresolved(series: Series) -> Series:
    spans = [Spans(block.starts, block.starts) for block in series.blocks()]
    return replace(Series.empty(series.pins), unresolved=Spans.union(spans))


def _without_empty(series: Series) -> Series:
    """A clock that never runs at all keeps its counts of none."""
    filled = series.keep(lambda block: block.readings > 0)
    return filled if filled.extent else series


def _later(
    make: Callable[..., Iterator[Block]], *found: Found[Ticks] | Found[Spans] | Found[LogicTrace]
) -> Callable[[], Iterator[Block]]:
    return lambda: make(*(each.get() for each in found))


def _intervals(ticks: Ticks) -> Iterator[Block]:
    return timing.widths(Spans(ticks[:-1], ticks[1:]))


def _voltage(part: ast.Voltage, wave: DigitisedClock, clock: DigitisedClock) -> Series:
    if not clock.steps or (part.share and not wave.steps):
        return Series.empty((wave.trace.pin, clock.trace.pin))
    series = pulse_shape.voltage_at_edges(wave, clock, part.at.verb == "rises", part.arrived)
    if not part.share:
        return series
    lowest, highest = wave.levels.volts[0], wave.levels.volts[-1]
    block = next(series.blocks())
    above = replace(block, readings=block.readings - lowest)
    return replace(series, blocks=lambda: iter((above,)), scale=1 / Fraction(highest - lowest))
