"""Finding the stretches of time and the events that definitions name, in one recording."""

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
from drc.waveform.signal.intervals import Spans, locate
from drc.waveform.signal.logic_trace import LogicTrace
from drc.waveform.signal.recording import Recording

_T = TypeVar("_T")
_U = TypeVar("_U")


@dataclass(frozen=True, slots=True, eq=False)
class Found(Generic[_T]):
    """What one pin shows, or several together. `place` is the pin's index among its clocks, and their number.

    `get` works it out when it is wanted, so that only one pin's arrays are held at a time.
    """

    pins: tuple[str, ...]
    get: Callable[[], _T]
    place: tuple[int, int] = (0, 1)


def paired(ones: Sequence[Found[_T]], others: Sequence[Found[_U]]) -> Iterator[tuple[Found[_T], Found[_U]]]:
    """Each pin with itself; or else with the one at its place in the other list, such as its quadrant, or the first."""
    if not ones or not others:
        return
    same = [(one, other) for one in ones for other in others if one.pins == other.pins]
    if same:
        yield from same
        return
    places = {other.place: other for other in others}
    pairs = [(one, places.get(one.place, others[0])) for one in ones]
    yield from pairs
    yield from ((ones[0], other) for other in others if all(other is not taken for _, taken in pairs))


class Finder:
    """Pins that are `idle` in the board's mode are left out of `traces`."""

    def __init__(self, recording: Recording, idle: Collection[str]) -> None:
        self.timeline, self.all_traces = recording.timeline, recording.traces
        self.traces = {pin: trace for pin, trace in recording.traces.items() if pin not in idle}
        self._named: dict[NamedWindow, list[Found[Spans]]] = {}

    def clocks(self, clocks: Clocks) -> list[Found[LogicTrace]]:
        return self._each(clocks, lambda trace: trace)

    def stretches(self, stretch: Window) -> list[Found[Spans]]:
        if isinstance(stretch, LevelPhrase):
            return self._each(stretch.clocks, lambda trace: _stays(trace, stretch), stretch.level)
        if stretch not in self._named:
            self._named[stretch] = self._combined(stretch)
        return self._named[stretch]

    def union(self, stretches: Iterable[Window]) -> Spans:
        return Spans.union(found.get() for stretch in stretches for found in self.stretches(stretch))

    def events(self, event: Event) -> list[Found[Ticks]]:
        if isinstance(event.source, Clocks):
            return self._each(event.source, lambda trace: _edges(trace, event), event.level)

        def bounds(found: Found[Spans]) -> Found[Ticks]:
            def get() -> Ticks:
                ticks = found.get().starts if event.verb == "starts" else found.get().ends
                return ticks[(ticks > self.timeline.start) & (ticks < self.timeline.end)]

            return Found(found.pins, get, found.place)

        return [bounds(found) for found in self.stretches(event.source)]

    def has(self, needs: Iterable[Clocks]) -> bool:
        return all(self.clocks(clocks) for clocks in needs)

    def ticks(self, seconds: Fraction) -> int:
        return min(int(seconds / self.timeline.tick), self.timeline.end - self.timeline.start)

    def _each(self, clocks: Clocks, read: Callable[[LogicTrace], _T], level: str = "") -> list[Found[_T]]:
        """A pin whose signal has no way to show `level` counts as not mapped."""

        def of(index: int, pin: str) -> Found[_T]:
            return Found((pin,), lambda: read(self.traces[pin]), (index, len(clocks.pins)))

        shown = (pin in self.traces and level in ("", *self.traces[pin].levels) for pin in clocks.pins)
        return [of(index, pin) for index, pin in compress(enumerate(clocks.pins), shown)]

    def intervals(self, part: Window | Event) -> list[Found[Spans]]:
        def instants(found: Found[Ticks]) -> Found[Spans]:
            return Found(found.pins, lambda: Spans(found.get(), found.get()), found.place)

        return list(map(instants, self.events(part))) if isinstance(part, Event) else self.stretches(part)

    def _combined(self, named: NamedWindow) -> list[Found[Spans]]:
        parts = [found for part in named.parts for found in self.intervals(part)]
        marked = not named.overlapping or any(map(self.stretches, named.overlapping))
        if not (parts and marked and self.has(named.needs)):
            return self.stretches(named.otherwise) if named.otherwise else []
        pins = tuple(dict.fromkeys(pin for found in parts for pin in found.pins))
        return [Found(pins, cache(lambda: self._shaped(named, parts)))]

    def _shaped(self, named: NamedWindow, parts: list[Found[Spans]]) -> Spans:
        spans = Spans.union((found.get() for found in parts), self.ticks(named.joined_within or Fraction(0)))
        if named.widened_by:
            spans = spans.widened(self.ticks(named.widened_by))
        if named.longer_than or named.shorter_than or named.clear_of:
            # How long a cut interval is, and what its lost part overlaps, is not known.
            spans = spans.whole(self.timeline.start, self.timeline.end)
        lengths = spans.ends - spans.starts
        kept = np.ones(len(spans), dtype=np.bool_)
        for length, compare in ((named.longer_than, np.greater), (named.shorter_than, np.less)):
            if length and len(spans):
                usual = float(np.quantile(lengths, 0.5, method="lower"))
                kept &= compare(lengths, float(length.value) * usual if length.relative else self.ticks(length.value))
        spans = spans[kept]
        if named.overlapping and len(spans):
            spans = spans[self.union(named.overlapping).overlap(spans.starts, spans.ends)]
        if named.clear_of and len(spans):
            spans = spans[~self.union(named.clear_of).overlap(spans.starts, spans.ends)]
        if named.followed_by and (followers := self.events(named.followed_by)):
            ticks, until = followers[0].get(), np.append(spans.starts[1:], self.timeline.end)[: len(spans)]
            spans = spans[locate(ticks, until, "left") > locate(ticks, spans.ends, "left")]
        if named.then_still:
            clocks, time = named.then_still
            moves = np.full(len(spans), self.timeline.end)
            for edges in filter(len, (clock.get().changes() for clock in self.clocks(clocks))):
                index = locate(edges, spans.ends, "right")
                moves = np.where(index < len(edges), np.minimum(moves, edges[np.minimum(index, len(edges) - 1)]), moves)
            # Stillness up to the capture's end may be no more than the end of the run.
            spans = spans[(moves < self.timeline.end) & (moves - spans.ends >= self.ticks(time))]
        return spans


def _stays(trace: LogicTrace, stays: LevelPhrase) -> Spans:
    if stays.verb == "at":
        return trace.stays(stays.level)
    return trace.pulses() if stays.verb == "pulses" else timing.pauses(trace)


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
