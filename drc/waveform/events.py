"""Finding the stretches of time and the events that definitions name, in one recording."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from drc.captures.model import Ticks
from drc.waveform import timing
from drc.waveform.language import Clocks, Event, Named, Stays, Stretch
from drc.waveform.recording import Recording
from drc.waveform.spans import Spans, locate
from drc.waveform.trace import Trace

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
    """Each pin with the one at its place in the other list, such as that of its quadrant, or else with the first."""
    if not ones or not others:
        return
    places = {other.place: other for other in others}
    pairs = [(one, places.get(one.place, others[0])) for one in ones]
    yield from pairs
    yield from ((ones[0], other) for other in others if all(other is not taken for _, taken in pairs))


class Finder:
    """Pins that are `idle` in the board's mode are not looked at."""

    def __init__(self, recording: Recording, idle: Collection[str]) -> None:
        self.timeline = recording.timeline
        self.traces = {pin: trace for pin, trace in recording.traces.items() if pin not in idle}
        self._named: dict[Named, list[Found[Spans]]] = {}

    def clocks(self, clocks: Clocks) -> list[Found[Trace]]:
        return self._each(clocks, lambda trace: trace)

    def stretches(self, stretch: Stretch) -> list[Found[Spans]]:
        if isinstance(stretch, Stays):
            return self._each(stretch.clocks, lambda trace: _stays(trace, stretch))
        if stretch not in self._named:
            self._named[stretch] = self._combined(stretch)
        return self._named[stretch]

    def union(self, stretches: Iterable[Stretch]) -> Spans:
        return Spans.union(found.get() for stretch in stretches for found in self.stretches(stretch))

    def events(self, event: Event) -> list[Found[Ticks]]:
        if isinstance(event.source, Clocks):
            return self._each(event.source, lambda trace: _edges(trace, event))

        def bounds(found: Found[Spans]) -> Found[Ticks]:
            def get() -> Ticks:
                ticks = found.get().starts if event.verb == "starts" else found.get().ends
                return ticks[(ticks > self.timeline.start) & (ticks < self.timeline.end)]

            return Found(found.pins, get, found.place)

        return [bounds(found) for found in self.stretches(event.source)]

    def _each(self, clocks: Clocks, read: Callable[[Trace], _T]) -> list[Found[_T]]:
        def of(index: int, pin: str) -> Found[_T]:
            return Found((pin,), lambda: read(self.traces[pin]), (index, len(clocks.pins)))

        return [of(index, pin) for index, pin in enumerate(clocks.pins) if pin in self.traces]

    def _combined(self, named: Named) -> list[Found[Spans]]:
        pins = tuple(dict.fromkeys(pin for part in named.parts for found in self.stretches(part) for pin in found.pins))
        if not pins:
            return []
        spans = self.union(named.parts)
        if named.overlapping:
            marks = self.union([named.overlapping])
            if len(marks) or named.or_longer_than is None:
                spans = spans[marks.overlap(spans.starts, spans.ends)]
            else:
                spans = spans.whole(self.timeline.start, self.timeline.end)
                spans = spans[spans.ends - spans.starts > int(named.or_longer_than / self.timeline.tick)]
        if named.clear_of:
            # What the cut-off part of an interval overlaps is not known.
            spans = spans.whole(self.timeline.start, self.timeline.end)
            spans = spans[~self.union(named.clear_of).overlap(spans.starts, spans.ends)]
        if named.followed_by and (followers := self.events(named.followed_by)):
            ticks, until = followers[0].get(), np.append(spans.starts[1:], self.timeline.end)[: len(spans)]
            spans = spans[locate(ticks, until, "left") > locate(ticks, spans.ends, "left")]
        return [Found(pins, lambda: spans)]


def _stays(trace: Trace, stays: Stays) -> Spans:
    if stays.verb == "at":
        return trace.stays(stays.level)
    return trace.pulses() if stays.verb == "pulses" else timing.pauses(trace)


def _edges(trace: Trace, event: Event) -> Ticks:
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
