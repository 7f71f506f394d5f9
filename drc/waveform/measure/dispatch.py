"""Finding every occurrence of a defined measurement in one recording."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import ceil

import numpy as np

from drc.captures.model import Ticks
from drc.waveform.language import ast
from drc.waveform.language.ast import Definition, unit_of
from drc.waveform.measure import pulse_shape, timing
from drc.waveform.measure.events import EventFinder, PerPin, pair_up
from drc.waveform.measure.model import Measurement
from drc.waveform.measure.series import FINE_RESOLUTION, Block, Series, clear_of, suppress_noise
from drc.waveform.signal.edge_detection import DigitisedClock
from drc.waveform.signal.intervals import Intervals, locate, quantile
from drc.waveform.signal.logic_trace import LogicTrace

_STUCK_PULSE = Fraction(1, 10_000)
"""drc takes a pulse on a bias that lasts this many seconds to be stuck, and measures it even if it is cut off."""


class Measurer:
    def __init__(self, finder: EventFinder, waves: Mapping[str, DigitisedClock]) -> None:
        self.finder, self.waves, self.timeline = finder, waves, finder.timeline

    def measure(self, definition: Definition) -> Measurement | None:
        """Return None if the pins that the definition needs are not mapped."""
        kind, finder = definition.kind, self.finder
        inside_is_mapped = not definition.inside or any(map(finder.windows, definition.inside))
        if not (finder.are_mapped(definition.needs) and inside_is_mapped):
            return None
        if isinstance(kind, ast.PhaseRelation):
            found = list(self._phases(kind, finder.union(definition.unless)))
        else:
            found = list(self._series(kind))
            excluded = finder.union(definition.unless if found else ())
            found = [series.outside(excluded) for series in found]
        if definition.inside and found:
            inside = finder.union(definition.inside)
            found = [series.inside(inside) for series in found]
        # An interval that begins or ends at X has no known length.
        unknown = (Intervals.union(finder.all_traces[pin].unknown for pin in series.pins) for series in found)
        found = [series.outside(times.widen(1)) for series, times in zip(found, unknown, strict=True)]
        if isinstance(kind, ast.Count) and kind.skip_empty:
            found = [_without_empty(series) for series in found]
        return Measurement(unit_of(kind), tuple(found), definition) if found else None

    def _series(self, kind: ast.MeasurementKind) -> Iterator[Series]:
        finder = self.finder
        match kind:
            case ast.Period():
                for clock in finder.clocks(kind.clocks):
                    for direction in ("rises", "falls") if clock.get().rest_rank == 0 else ("falls", "rises"):
                        periods = partial(timing.periods, clock.get(), direction)
                        series = replace(self._times(clock.pins, periods), inverse=kind.inverse)
                        yield _mark_unresolved(series) if clock.get().undersampled else series
            case ast.Interval():
                for event in finder.events(kind.event):
                    yield self._times(event.pins, _deferred(_intervals, event))
            case ast.Width():
                for window in finder.windows(kind.window):
                    yield self._times(window.pins, partial(self._widths, window))
            case ast.Delay() | ast.Skew():
                for source, target in pair_up(finder.events(kind.source), finder.events(kind.target)):
                    between: Callable[..., Iterator[Block]]
                    if isinstance(kind, ast.Skew):
                        between = partial(self._skews, within=kind.within)
                    else:
                        own_edges = source.pins == target.pins and "changes" in (kind.source.verb, kind.target.verb)
                        between = partial(timing.delays, strictly=own_edges)
                    yield self._times(source.pins + target.pins, _deferred(between, source, target))
            case ast.Count():
                for source, target in pair_up(finder.events(kind.source), finder.events(kind.target)):
                    for event in finder.events(kind.event):
                        yield self._count(kind, event, source, target)
            case ast.State():
                yield from self._states(kind)
            case ast.Crossover():
                for one, other in pair_up(self._waves(kind.one), self._waves(kind.other)):
                    both = one.get().steps and other.get().steps
                    yield pulse_shape.crossover(one.get(), other.get()) if both else Series.empty(one.pins + other.pins)
            case ast.Voltage():
                assert isinstance(kind.at.source, ast.Clocks)
                for one, other in pair_up(self._waves(kind.clocks), self._waves(kind.at.source)):
                    yield _voltage(kind, one.get(), other.get())

    def _uncut(self, intervals: Intervals) -> Intervals:
        return intervals.uncut(self.timeline.start, self.timeline.end)

    def _widths(self, window: PerPin[Intervals]) -> Iterator[Block]:
        intervals = window.get()
        if all("pulse" in self.finder.traces[pin].levels for pin in window.pins):
            cut = (intervals.starts <= self.timeline.start) | (intervals.ends >= self.timeline.end)
            lengths = intervals.ends - np.maximum(intervals.starts, self.timeline.start)
            stuck = lengths > float(_STUCK_PULSE / self.timeline.tick)
            return timing.widths(Intervals(intervals.ends - lengths, intervals.ends)[~cut | stuck])
        return timing.widths(self._uncut(intervals))

    def _waves(self, clocks: ast.Clocks) -> list[PerPin[DigitisedClock]]:
        def of(found: PerPin[LogicTrace]) -> PerPin[DigitisedClock]:
            return PerPin(found.pins, lambda: self.waves[found.pins[0]], found.position)

        return [of(found) for found in self.finder.clocks(clocks) if found.pins[0] in self.waves]

    def _times(self, pins: tuple[str, ...], blocks: Callable[[], Iterator[Block]]) -> Series:
        traces = [self.finder.traces[pin] for pin in pins]
        resolution = max(trace.resolution for trace in traces)

        def denoised() -> Iterator[Block]:
            for block in blocks():
                fine = len(block) and resolution <= FINE_RESOLUTION * np.median(block.readings)
                readings = suppress_noise(block.readings.astype(np.float64), resolution) if fine else block.readings
                yield replace(block, readings=readings)

        scattered = any(trace.interpolated for trace in traces)
        return Series(tuple(dict.fromkeys(pins)), denoised if scattered else blocks, self.timeline.tick, resolution)

    def _skews(self, edges: Ticks, references: Ticks, within: Fraction | None) -> Iterator[Block]:
        """An edge further than half a period from any reference comes while the reference has stopped."""
        typical = quantile(np.diff(references[:4096]), 0.5) if len(references) > 1 else 0
        return timing.skews(edges, references, self.finder.ticks(within) if within else typical // 2, self.timeline)

    def _count(self, count: ast.Count, event: PerPin[Ticks], source: PerPin[Ticks], target: PerPin[Ticks]) -> Series:
        pins = tuple(dict.fromkeys(event.pins + source.pins + target.pins))
        counts = timing.counts_with_pauses if count.with_pauses else timing.counts
        block, clock = next(counts(event.get(), source.get(), target.get()), None), self.finder.traces[pins[0]]
        if block is None:
            return Series.empty(pins)
        return _mark_unresolved(Series.of(pins, block)) if clock.undersampled else Series.of(pins, block)

    def _states(self, state: ast.State) -> Iterator[Series]:
        if state.during is None:
            traces = (self.finder.all_traces.get(pin) for pin in state.clocks.pins)
            for trace in filter(None, traces):
                yield Series.of((trace.pin,), _violations_throughout(trace, state.level))
            return
        for clock, during in pair_up(self.finder.clocks(state.clocks), self.finder.intervals(state.during)):
            pins = tuple(dict.fromkeys(clock.pins + during.pins))
            guard = ceil(max(self.finder.traces[pin].resolution for pin in pins))
            yield Series(pins, partial(self._state_violations, clock.get(), state.level, during, guard))

    def _state_violations(
        self, trace: LogicTrace, level: str | None, during: PerPin[Intervals], guard: int
    ) -> Iterator[Block]:
        intervals = during.get()
        found = next(timing.state_violations(trace, level, self._uncut(intervals), guard))
        # A window that is cut off cannot pass, but fails if the clock runs in it. One edge may be the end of reset.
        cut = intervals[(intervals.starts <= self.timeline.start) | (intervals.ends >= self.timeline.end)]
        edges = locate(trace.ticks, cut.ends - guard, "left") - locate(trace.ticks, cut.starts + guard, "right")
        running = Block(cut.starts, cut.ends, np.ones(len(cut), dtype=np.int64))[edges > 1]
        yield found.merge(running) if len(running) else found

    def _phases(self, phases: ast.PhaseRelation, excluded: Intervals) -> Iterator[Series]:
        ones, others = self.finder.clocks(phases.one), self.finder.clocks(phases.other)
        pairs = pair_up(ones, others) if phases.opposite else ((ones[0], other) for other in ones[1:])
        for one, other in pairs:
            traces = one.get(), other.get()
            blocks = partial(self._mismatches, traces, phases.opposite, excluded)
            resolution, edges = max(trace.resolution for trace in traces), max(len(trace.ticks) - 1 for trace in traces)
            yield Series(one.pins + other.pins, blocks, self.timeline.tick, resolution, total_count=edges)

    def _mismatches(self, traces: Sequence[LogicTrace], opposite: bool, excluded: Intervals) -> Iterator[Block]:
        """Yield the times when the phases are wrong or, if they never are, one occurrence of zero length."""
        busier, found = max(traces, key=lambda trace: len(trace.ticks)), False
        for wrong in timing.mismatches(traces[0], traces[1], opposite):
            # Other rules check the levels of two stopped clocks, which may also be in reset.
            idle = ~clear_of(Block(wrong.starts, wrong.ends, wrong.ends), excluded)
            idle |= (wrong.starts <= self.timeline.start) | (wrong.ends >= self.timeline.end)
            idle |= wrong.ends - wrong.starts > 2 * (busier.typical_period or 0)
            suspects, moving = wrong[idle], np.zeros(np.count_nonzero(idle), dtype=np.bool_)
            for ticks in (trace.ticks for trace in traces):
                moving |= locate(ticks, suspects.ends, "left") > locate(ticks, suspects.starts, "right")
            wrong = Intervals.union((wrong[~idle], suspects[moving].minus(excluded))) if moving.any() else wrong[~idle]
            found |= len(wrong) > 0
            yield Block(wrong.starts, wrong.ends, wrong.ends - wrong.starts)
        if not found:
            first = busier.changes()[:1]
            yield Block(first, first, first - first)


def _violations_throughout(trace: LogicTrace, level: str | None) -> Block:
    """Read 1 for each interval at a wrong level, or after any edge if no level is given. The first may be reset."""
    ticks, ranks = trace.between(trace.timeline.start, trace.timeline.end)
    if level is None:
        wrong = np.arange(len(ranks)) > 0
    else:
        wrong = ranks != trace.rank_of(level)
        wrong[0] &= len(ranks) == 1
    return Block(ticks, np.append(ticks[1:], trace.timeline.end), wrong.astype(np.int64))


def _mark_unresolved(series: Series) -> Series:
    intervals = [Intervals(block.starts, block.starts) for block in series.blocks()]
    return replace(Series.empty(series.pins), unresolved=Intervals.union(intervals))


def _without_empty(series: Series) -> Series:
    """Drop the counts of zero, unless the clock never runs at all."""
    filled = series.keep(lambda block: block.readings > 0)
    return filled if filled.extent else series


def _deferred(make: Callable[..., Iterator[Block]], *found: PerPin[Ticks]) -> Callable[[], Iterator[Block]]:
    return lambda: make(*(each.get() for each in found))


def _intervals(ticks: Ticks) -> Iterator[Block]:
    return timing.widths(Intervals(ticks[:-1], ticks[1:]))


def _voltage(kind: ast.Voltage, wave: DigitisedClock, clock: DigitisedClock) -> Series:
    if not clock.steps or (kind.share and not wave.steps):
        return Series.empty((wave.trace.pin, clock.trace.pin))
    series = pulse_shape.voltage_at_edges(wave, clock, kind.at.verb == "rises", kind.arrived)
    if not kind.share:
        return series
    lowest, highest = wave.levels.volts[0], wave.levels.volts[-1]
    block = next(series.blocks())
    above = replace(block, readings=block.readings - lowest)
    return replace(series, blocks=lambda: iter((above,)), scale=1 / Fraction(highest - lowest))
