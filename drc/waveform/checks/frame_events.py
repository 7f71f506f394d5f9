"""Checking that each frame has the events that the board's timing needs, and that no gate is stuck active.

Every running clock must switch, and a three-level clock must reach its third level, unless the sensor's measurements
list it as `optional`. The shutter, and the `gates` that they list, may rest for ever but may not stay active.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from drc.catalog.model import PinRole
from drc.engine.scope import Context
from drc.result import Status
from drc.values.formatting import show
from drc.values.types import ABSENT, Truth
from drc.waveform.checks.excerpts import ViolationLocator, capture_check
from drc.waveform.checks.guard_band import LimitResult, unchecked
from drc.waveform.checks.planned_frame import PlannedFrame, extremes_of
from drc.waveform.language.ast import Definitions
from drc.waveform.measure.absence import gaps_between, idle_times, is_periodic, longest_absence, running_time
from drc.waveform.measure.events import EventFinder
from drc.waveform.measure.series import Occurrence
from drc.waveform.signal.intervals import Intervals
from drc.waveform.signal.logic_trace import LogicTrace

_MANY_CYCLES = 10
"""A clock with this many planned cycles in a frame runs all through the readout."""

_READOUT_LEFT = 0.1
"""Such a clock is missing if it is absent for all of a frame but this fraction of the readout."""

_IDLE = 0.05
"""The camera is idle where every such clock is still for this fraction of the readout."""

_SKIPPED = 1.5
"""An event that comes once a frame was skipped if two of them are this many planned frames apart."""


class _Event(NamedTuple):
    """Something that each frame must have. `happens` and `is_absent` are sentences that say whether it does."""

    pins: tuple[str, ...]
    present: Intervals
    happens: str
    is_absent: str
    frequent: bool
    gate: bool = False


class FrameChecker:
    """Checks one recording. Times are in its ticks."""

    def __init__(
        self,
        context: Context,
        defined: Definitions,
        frame: PlannedFrame,
        finder: EventFinder,
        locator: ViolationLocator,
    ) -> None:
        self.context, self.defined, self.frame, self.finder, self.locator = context, defined, frame, finder, locator
        self.timeline, tick = finder.timeline, float(finder.timeline.tick)
        self.period, self.readout = frame.period / tick, frame.readout / tick
        # Clocks need not have started yet in a capture of the supplies' ramps.
        self.traces = {} if locator.recording.phases.ramps else finder.all_traces
        pulsed = {pin: "pulse" for pin in self.traces if context.board.pins[pin].definition.pulsed}
        self.gates = pulsed | {pin: level for pin, level in defined.gates.items() if pin in self.traces}
        self._still = cache(lambda pin: self._gaps(Intervals(self.traces[pin].changes(), self.traces[pin].changes())))

    def results(self) -> Iterator[LimitResult]:
        for pin, trace in self.traces.items():
            if pin in self.gates:
                at_rest = Intervals.where(trace.ticks, trace.ranks != trace.rank_of(self.gates[pin]), self.timeline.end)
                frequent = self.gates[pin] == "pulse" or self._is_frequent(pin)
                yield self._check(_Event((pin,), at_rest, f"{pin} returns to rest", f"{pin} is active", frequent, True))
            elif self._must_run(pin):
                yield self._check_switches(pin, trace)
                if len(levels := self.context.board.pins[pin].definition.levels) > 2:
                    yield from self._check_third_level(pin, trace, levels[-1])
        for needed in self.defined.needed if self.traces else ():
            name = needed.text.replace("_", " ")
            for found in self.finder.intervals(needed):
                yield self._check(
                    _Event(found.pins, found.get(), f"'{name}' occurs", f"'{name}' does not occur", False)
                )

    def resting_gates(self) -> set[str]:
        """Return the gates that a whole frame shows to be unused, so that the limits on their pulses do not arise."""
        if self._running < self.period:
            return set()
        resting = {pin for pin, level in self.gates.items() if not len(self.traces[pin].intervals_at(level))}
        return {pin for pin in resting if not (self.gates[pin] == "pulse" and self.frame.needs_shutter)}

    def _must_run(self, pin: str) -> bool:
        state, rate = self.context.pin(pin), extremes_of(self.context.pin(pin).get("rate"))
        stopped = state.pin.open or state.held() or state.get("idle") is not Truth.NEVER or (rate and not rate[1])
        optional = state.definition.optional or (pin, "") in self.defined.optional
        return state.definition.role is PinRole.CLOCK and not (stopped or optional)

    def _is_frequent(self, pin: str) -> bool:
        rate = extremes_of(self.context.pin(pin).get("rate"))
        return bool(rate and rate[0] * self.frame.period >= _MANY_CYCLES)

    def _gaps(self, present: Intervals) -> Intervals:
        return gaps_between(present, self.timeline, _IDLE * self.readout)

    @cached_property
    def _idle(self) -> Intervals:
        """The time in which the readout's clocks are all still or, if none is seen, that before any clock starts."""
        running = [pin for pin, trace in self.traces.items() if len(trace.changes()) > 1 and pin not in self.gates]
        frequent = list(filter(self._is_frequent, running))
        if frequent or not running:
            return idle_times(map(self._still, frequent))
        first_edge = min(self.traces[pin].changes()[0] for pin in running)
        return Intervals(np.array([self.timeline.start]), np.array([first_edge]))

    @cached_property
    def _running(self) -> float:
        return float(running_time(self._gaps(Intervals.none()), self._idle)[0])

    def _check_switches(self, pin: str, trace: LogicTrace) -> LimitResult:
        edges, rate = trace.changes(), extremes_of(self.context.pin(pin).get("rate"))
        event = _Event(
            (pin,), Intervals(edges, edges), f"{pin} switches", f"{pin} does not switch", self._is_frequent(pin)
        )
        if rate and rate[0] * self.frame.period > 0.99:
            return self._check(event, self._still(pin))
        if len(edges):
            return self._result(event, "pass", f"{event.happens} in {self.locator.recording.name}")
        if rate:
            return self._undecided(event, "it need not switch in every frame", "Capture a time in which it does.")
        cause = "drc cannot tell whether it should, as the spec's `activity` or the board's timing gives it no rate"
        return self._undecided(
            event, cause, f"Give {pin} a `rate` under the spec's `activity`, and the keys that it reads."
        )

    def _check_third_level(self, pin: str, trace: LogicTrace, level: str) -> Iterator[LimitResult]:
        if (pin, level) in self.defined.optional or self.context.pin(pin).get(level) is ABSENT:
            return
        sentences = f"{pin} reaches its third level", f"{pin} does not reach its third level"
        event = _Event((pin,), trace.intervals_at(level), *sentences, frequent=False)
        if self.frame.is_assumed and not len(event.present):
            yield self._undecided(event, "the spec has no `frame_time`", "Add that figure to the spec.")
        elif level in trace.levels or pin in self.locator.recording.samples:
            yield self._check(event)
        elif self.frame.transfer_outlasts_line and self._running >= self.period and is_periodic(trace):
            yield self._check(event._replace(is_absent=f"{pin} repeats one line, with no frame transfer,"))
        else:
            event = event._replace(is_absent=f"{pin}'s third level is not seen")
            yield self._undecided(
                event, "its signal has only two levels", f"Map {pin} with `levels` that include {level}."
            )

    def _check(self, event: _Event, gaps: Intervals | None = None) -> LimitResult:
        gaps, seen = self._gaps(event.present) if gaps is None else gaps, len(event.present) > 0
        rare = self.period * (_SKIPPED if seen else 1)
        limit = self.period - _READOUT_LEFT * self.readout if event.frequent else rare
        worst, status = longest_absence(gaps, self._idle), "fail"
        if worst and worst.running < limit and event.frequent and not event.gate:
            # Every clock has stopped. That is no fault before they start, and may be none after a whole readout.
            worst = longest_absence(gaps[gaps.starts > self.timeline.start], Intervals.none())
            status = "warn" if self._running >= (1 - _READOUT_LEFT) * self.readout else "fail"
        if worst and worst.running >= limit:
            if not event.gate and (step := self._too_coarse(event.pins)):
                return self._undecided(
                    event, f"samples {step} apart can miss its pulses", "Capture it at a higher rate."
                )
            length, frame = show(self.locator.seconds(worst.length), "s"), show(self.frame.period, "s")
            message = (
                f"{event.is_absent} for {length}; a planned frame takes {frame} ({self.locator.when(worst.start)})"
            )
            doubtful = status == "warn" or (seen and self.frame.is_assumed)
            return self._result(event, "warn" if doubtful else "fail", message, Occurrence(worst.start, worst.end, 0))
        ends_active = event.gate and event.frequent and len(gaps) and gaps.ends[-1] >= self.timeline.end
        if seen and not ends_active:
            return self._result(event, "pass", f"{event.happens} in {self.locator.recording.name}")
        if self.frame.unknown_because:
            return self._undecided(
                event, self.frame.unknown_because, "Complete the board's timing, or the spec's figures."
            )
        cause = f"that is too short to tell, as a planned frame takes {show(self.frame.period, 's')}"
        return self._undecided(event, cause, "Capture a whole frame.")

    def _too_coarse(self, pins: tuple[str, ...]) -> str:
        """Return the time between samples if a pin's shortest pulse could fall between two of them."""
        for pin in pins:
            width, rate = (extremes_of(self.context.pin(pin).get(key)) for key in ("width", "rate"))
            shortest = width[0] if width else 0.5 / rate[1] if rate and rate[1] else np.inf
            if (step := self.locator.recording.sample_step(pin)) > shortest:
                return show(step, "s")
        return ""

    def _undecided(self, event: _Event, cause: str, remedy: str) -> LimitResult:
        result = self._result(event, "unchecked", "-")
        when = (
            f"at the end of {self.locator.recording.name}"
            if len(event.present)
            else f"in {self.locator.recording.name}"
        )
        return replace(
            result, check=unchecked(result.check, f"{event.is_absent} {when}, but {cause}", remedy), observed=False
        )

    def _result(self, event: _Event, status: Status, message: str, absence: Occurrence | None = None) -> LimitResult:
        rule, locator = self.defined.rule_for_measurement["stuck" if event.gate else "missing"], self.locator
        check = capture_check(
            rule, self.context.board.spec, event.pins[:1], status, message, locator.location(event.pins)
        )
        if absence:
            excerpt = locator.excerpt(event.pins, absence, [])
            severity = "warning" if status == "warn" else check.severity
            check = replace(check, severity=severity, instant=locator.instant(absence.start), waveform=excerpt)
        return LimitResult(replace(check, subjects=event.pins), source=event.happens, pins=(event.pins,))
