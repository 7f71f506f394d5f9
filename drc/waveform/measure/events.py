"""Finding the time windows and events that definitions name, in one recording."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import compress
from typing import Generic, TypeVar

import numpy as np

from drc.captures.model import Ticks
from drc.waveform.language.ast import Clocks, Event, LevelPhrase, NamedWindow, Window
from drc.waveform.measure import timing
from drc.waveform.signal.intervals import Intervals, locate, quantile
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.recording import Recording

_T = TypeVar("_T")
_U = TypeVar("_U")


@dataclass(frozen=True, slots=True, eq=False)
class PerPin(Generic[_T]):
    """A result for one pin, or for several together. `position` is the pin's index in its set, and the set's size.

    `get` computes the result on demand, so that only one pin's arrays are in memory at a time.
    """

    pins: tuple[str, ...]
    get: Callable[[], _T]
    position: tuple[int, int] = (0, 1)


def pair_up(ones: Sequence[PerPin[_T]], others: Sequence[PerPin[_U]]) -> Iterator[tuple[PerPin[_T], PerPin[_U]]]:
    """Pair each pin with itself, or else with the pin at its position (such as its quadrant), or the first."""
    if not ones or not others:
        return
    same = [(one, other) for one in ones for other in others if one.pins == other.pins]
    if same:
        yield from same
        return
    by_position = {other.position: other for other in others}
    pairs = [(one, by_position.get(one.position, others[0])) for one in ones]
    yield from pairs
    yield from ((ones[0], other) for other in others if all(other is not taken for _, taken in pairs))


class EventFinder:
    """Evaluates windows and events. `traces` leaves out the pins that are `idle` in the board's mode."""

    def __init__(self, recording: Recording, idle: Collection[str]) -> None:
        self.timeline, self.all_traces = recording.timeline, recording.traces
        self.traces = {pin: trace for pin, trace in recording.traces.items() if pin not in idle}
        self._named: dict[NamedWindow, list[PerPin[Intervals]]] = {}

    def clocks(self, clocks: Clocks) -> list[PerPin[LogicTrace]]:
        return self._each(clocks, lambda trace: trace)

    def windows(self, window: Window) -> list[PerPin[Intervals]]:
        if isinstance(window, LevelPhrase):
            return self._each(window.clocks, lambda trace: _phrase_intervals(trace, window), window.level)
        if window not in self._named:
            self._named[window] = self._resolve_named(window)
        return self._named[window]

    def union(self, windows: Iterable[Window]) -> Intervals:
        return Intervals.union(result.get() for window in windows for result in self.windows(window))

    def events(self, event: Event) -> list[PerPin[Ticks]]:
        if isinstance(event.source, Clocks):
            return self._each(event.source, lambda trace: _edges(trace, event), event.level)

        def bounds(result: PerPin[Intervals]) -> PerPin[Ticks]:
            def get() -> Ticks:
                ticks = result.get().starts if event.verb == "starts" else result.get().ends
                return ticks[(ticks > self.timeline.start) & (ticks < self.timeline.end)]

            return PerPin(result.pins, get, result.position)

        return [bounds(result) for result in self.windows(event.source)]

    def are_mapped(self, needs: Iterable[Clocks]) -> bool:
        return all(self.clocks(clocks) for clocks in needs)

    def ticks(self, seconds: Fraction) -> int:
        return min(int(seconds / self.timeline.tick), self.timeline.end - self.timeline.start)

    def _each(self, clocks: Clocks, read: Callable[[LogicTrace], _T], level: str = "") -> list[PerPin[_T]]:
        """A pin whose signal has no way to show `level` counts as not mapped."""

        def of(index: int, pin: str) -> PerPin[_T]:
            return PerPin((pin,), lambda: read(self.traces[pin]), (index, len(clocks.pins)))

        mapped = (pin in self.traces and level in ("", *self.traces[pin].levels) for pin in clocks.pins)
        return [of(index, pin) for index, pin in compress(enumerate(clocks.pins), mapped)]

    def intervals(self, part: Window | Event) -> list[PerPin[Intervals]]:
        def instants(result: PerPin[Ticks]) -> PerPin[Intervals]:
            return PerPin(result.pins, lambda: Intervals(result.get(), result.get()), result.position)

        return list(map(instants, self.events(part))) if isinstance(part, Event) else self.windows(part)

    def _resolve_named(self, named: NamedWindow) -> list[PerPin[Intervals]]:
        parts = [result for part in named.parts for result in self.intervals(part)]
        marked = not named.overlapping or any(map(self.windows, named.overlapping))
        if not (parts and marked and self.are_mapped(named.needs)):
            return self.windows(named.otherwise) if named.otherwise else []
        pins = tuple(dict.fromkeys(pin for result in parts for pin in result.pins))
        return [PerPin(pins, cache(lambda: self._apply_steps(named, parts)))]

    def _apply_steps(self, named: NamedWindow, parts: list[PerPin[Intervals]]) -> Intervals:
        intervals = Intervals.union((result.get() for result in parts), self.ticks(named.joined_within or Fraction(0)))
        if named.widened_by:
            intervals = intervals.widen(self.ticks(named.widened_by))
        if named.longer_than or named.shorter_than or named.clear_of:
            # An interval that the capture cuts off has no known length, and its missing part may overlap anything.
            intervals = intervals.uncut(self.timeline.start, self.timeline.end)
        lengths = intervals.ends - intervals.starts
        kept = np.ones(len(intervals), dtype=np.bool_)
        for length, compare in ((named.longer_than, np.greater), (named.shorter_than, np.less)):
            if length and len(intervals):
                typical = float(quantile(lengths, 0.5))
                kept &= compare(lengths, float(length.value) * typical if length.relative else self.ticks(length.value))
        intervals = intervals[kept]
        if named.overlapping and len(intervals):
            intervals = intervals[self.union(named.overlapping).overlap(intervals.starts, intervals.ends)]
        if named.clear_of and len(intervals):
            intervals = intervals[~self.union(named.clear_of).overlap(intervals.starts, intervals.ends)]
        if named.followed_by and (followers := self.events(named.followed_by)):
            ticks, until = followers[0].get(), np.append(intervals.starts[1:], self.timeline.end)[: len(intervals)]
            intervals = intervals[locate(ticks, until, "left") > locate(ticks, intervals.ends, "left")]
        if named.then_still:
            clocks, time = named.then_still
            moves = np.full(len(intervals), self.timeline.end)
            for edges in filter(len, (clock.get().changes() for clock in self.clocks(clocks))):
                index = locate(edges, intervals.ends, "right")
                moves = np.where(index < len(edges), np.minimum(moves, edges[np.minimum(index, len(edges) - 1)]), moves)
            # Clocks that are still until the capture ends may only show that the simulation has stopped.
            intervals = intervals[(moves < self.timeline.end) & (moves - intervals.ends >= self.ticks(time))]
        return intervals


def _phrase_intervals(trace: LogicTrace, phrase: LevelPhrase) -> Intervals:
    if phrase.verb == "at":
        return trace.intervals_at(phrase.level)
    return trace.pulses() if phrase.verb == "pulses" else timing.pauses(trace)


def _edges(trace: LogicTrace, event: Event) -> Ticks:
    match event.verb:
        case "rises":
            return trace.edges("rises")
        case "falls":
            return trace.edges("falls")
        case "cycles":
            return trace.cycles()
        case "reaches":
            return trace.reaches(event.level)
        case "leaves":
            return trace.leaves(event.level)
    return trace.changes()
