"""From a definition to the series of its occurrences in one recording."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

import numpy as np

from drc.captures.model import Ticks
from drc.waveform import language, shape, timing
from drc.waveform.digitise import Wave
from drc.waveform.events import Finder, Found, paired
from drc.waveform.language import Definition, Event, unit_of
from drc.waveform.measurement import Measurement
from drc.waveform.series import FINE, Block, Series, steadied
from drc.waveform.spans import Spans, locate
from drc.waveform.trace import Trace

_SAMPLES_TO_COUNT = 2.5
"""With fewer samples in a cycle, a whole pulse can fall between two of them."""


class Measurer:
    def __init__(self, finder: Finder, waves: Mapping[str, Wave]) -> None:
        self.finder, self.waves, self.timeline = finder, waves, finder.timeline

    def measure(self, definition: Definition) -> Measurement | None:
        """None where the pins that it needs are not mapped."""
        part, left_out = definition.part, self.finder.union(definition.unless)
        if isinstance(part, language.Phases):
            found, left_out = list(self._phases(part, left_out)), Spans.none()
        else:
            found = list(self._series(part))
        kept = []
        for series in found:
            unknown = Spans.union(self.finder.traces[pin].unknown for pin in series.pins)
            kept.append(replace(series.outside(left_out).outside(unknown), scale=series.scale * definition.scale))
        return Measurement(unit_of(part), tuple(kept), definition) if kept else None

    def _series(self, part: language.Part) -> Iterator[Series]:
        finder = self.finder
        match part:
            case language.Period():
                for clock in finder.clocks(part.clocks):
                    yield replace(self._times(clock.pins, _later(timing.periods, clock)), inverse=part.inverse)
            case language.Interval():
                for event in finder.events(part.event):
                    yield self._times(event.pins, _later(_intervals, event))
            case language.Width():
                for stretch in finder.stretches(part.stretch):
                    yield self._times(stretch.pins, _later(lambda spans: timing.widths(self._whole(spans)), stretch))
            case language.Delay() | language.Skew():
                between = timing.delays if isinstance(part, language.Delay) else _skews
                for source, target in paired(finder.events(part.source), finder.events(part.target)):
                    yield self._times(source.pins + target.pins, _later(between, source, target))
            case language.Count():
                for source, target in paired(finder.events(part.source), finder.events(part.target)):
                    for event in finder.events(part.event):
                        yield self._count(part.event, event, source, target)
            case language.State():
                yield from self._states(part)
            case language.Crossover():
                for one, other in paired(self._waves(part.one), self._waves(part.other)):
                    both = one.get().steps and other.get().steps
                    yield shape.crossover(one.get(), other.get()) if both else Series.empty(one.pins + other.pins)
            case language.Voltage():
                assert isinstance(part.at.source, language.Clocks)
                for one, other in paired(self._waves(part.clocks), self._waves(part.at.source)):
                    yield _voltage(part, one.get(), other.get())

    def _whole(self, spans: Spans) -> Spans:
        return spans.whole(self.timeline.start, self.timeline.end)

    def _waves(self, clocks: language.Clocks) -> list[Found[Wave]]:
        def of(found: Found[Trace]) -> Found[Wave]:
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

    def _count(self, of: Event, event: Found[Ticks], source: Found[Ticks], target: Found[Ticks]) -> Series:
        pins = tuple(dict.fromkeys(event.pins + source.pins + target.pins))
        block = next(timing.counts(event.get(), source.get(), target.get()))
        clock = self.finder.traces[pins[0]]
        if (
            isinstance(of.source, language.Clocks)
            and 0 < (clock.usual_period or 0) < _SAMPLES_TO_COUNT * clock.resolution
        ):
            return replace(Series.empty(pins), unresolved=Spans(block.starts, block.ends))
        return Series.of(pins, block)

    def _states(self, state: language.State) -> Iterator[Series]:
        def departures(trace: Trace, during: Spans | Ticks) -> Iterator[Block]:
            spans = self._whole(during) if isinstance(during, Spans) else Spans(during - 1, during - 1)
            return timing.departures(trace, state.level, spans)

        def of(clock: Found[Trace], during: Found[Spans] | Found[Ticks]) -> Series:
            return Series(tuple(dict.fromkeys(clock.pins + during.pins)), lambda: departures(clock.get(), during.get()))

        clocks = self.finder.clocks(state.clocks)
        if isinstance(state.during, Event):
            yield from (of(*pair) for pair in paired(clocks, self.finder.events(state.during)))
        else:
            yield from (of(*pair) for pair in paired(clocks, self.finder.stretches(state.during)))

    def _phases(self, phases: language.Phases, left_out: Spans) -> Iterator[Series]:
        ones, others = self.finder.clocks(phases.one), self.finder.clocks(phases.other)
        pairs = paired(ones, others) if phases.opposite else ((ones[0], other) for other in ones[1:])
        for one, other in pairs:
            wrong = timing.mismatches(one.get(), other.get(), phases.opposite)
            edges = max(one.get().changes(), other.get().changes(), key=len)
            if len(wrong):
                # Before the clocks start and after they stop they may be in reset.
                cut = (wrong.starts <= self.timeline.start) | (wrong.ends >= self.timeline.end)
                moving = locate(edges, wrong.ends, "left") > locate(edges, wrong.starts, "right")
                wrong = wrong[~cut | moving].minus(left_out)
            shown = wrong if len(wrong) else Spans(edges[:1], edges[:1])
            resolution = max(one.get().resolution, other.get().resolution)
            block = Block(shown.starts, shown.ends, shown.ends - shown.starts)
            yield replace(Series.of(one.pins + other.pins, block, self.timeline.tick, resolution), among=len(edges))


def _later(
    make: Callable[..., Iterator[Block]], *found: Found[Ticks] | Found[Spans] | Found[Trace]
) -> Callable[[], Iterator[Block]]:
    return lambda: make(*(each.get() for each in found))


def _intervals(ticks: Ticks) -> Iterator[Block]:
    return timing.widths(Spans(ticks[:-1], ticks[1:]))


def _skews(edges: Ticks, references: Ticks) -> Iterator[Block]:
    """An edge further than half a period from any reference comes while the reference has stopped."""
    reach = int(np.median(np.diff(references[:4096]))) // 2 if len(references) > 1 else 0
    return timing.skews(edges, references, reach)


def _voltage(part: language.Voltage, wave: Wave, clock: Wave) -> Series:
    if not clock.steps or (part.share and not wave.steps):
        return Series.empty((wave.trace.pin, clock.trace.pin))
    series = shape.voltage_at_edges(wave, clock, part.at.verb == "rises")
    if not part.share:
        return series
    lowest, highest = wave.levels.volts[0], wave.levels.volts[-1]
    block = next(series.blocks())
    above = replace(block, readings=block.readings - lowest)
    return replace(series, blocks=lambda: iter((above,)), scale=1 / Fraction(highest - lowest))
