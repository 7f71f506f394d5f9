"""Checking what a datasheet requires in its text, and that each logic signal has a known level."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

import numpy as np

from drc.catalog.model import Rule, Spec
from drc.engine.messages import comparison
from drc.result import Check
from drc.values.formatting import show
from drc.waveform.checks.excerpts import MOST_DRAWN, ViolationLocator, capture_check
from drc.waveform.checks.guard_band import LimitResult, Test, check_with_guard_band, limit_test
from drc.waveform.language import ast
from drc.waveform.measure.dispatch import Measurer
from drc.waveform.measure.series import Occurrence, Series
from drc.waveform.signal.intervals import quantile
from drc.waveform.signal.logic_decode import STATE_NAMES
from drc.waveform.signal.logic_trace import LogicTrace


def check_assertion(
    assertion: ast.Assertion, measurer: Measurer, spec: Spec, locator: ViolationLocator
) -> Iterator[LimitResult]:
    """Yield one result for each pin, or pair of pins, that is mapped."""
    measurement, kind = measurer.measure(assertion.definition), assertion.definition.kind
    if measurement is None:
        return
    for pins in dict.fromkeys(series.pins for series in measurement.series):
        own = tuple(series for series in measurement.series if series.pins == pins)
        about = pins[:2] if isinstance(kind, ast.PhaseRelation | ast.Crossover) else pins[:1]
        failing = capture_check(assertion.rule, spec, about, "fail", "", locator.location(about))
        if isinstance(kind, ast.State):
            name, test = _state_test(kind, failing)
        else:
            name = _name_of(assertion, own[0])
            scale = _typical_pulse(measurer.finder.traces, pins) if isinstance(kind, ast.PhaseRelation) else 1
            low, high = (None if limit is None else limit * scale for limit in (assertion.minimum, assertion.maximum))
            describe = partial(comparison, single=False, advice=failing.status == "warn", relative=False, sections=[])
            test = limit_test(failing, name, measurement.unit, (low, high), describe)
        yield check_with_guard_band(replace(measurement, series=own), test, failing, name, locator)


def check_levels_known(rule: Rule, spec: Spec, locator: ViolationLocator) -> Iterator[Check]:
    recording = locator.recording
    for pin, trace in recording.traces.items():
        if pin in recording.samples:
            continue
        check = capture_check(rule, spec, (pin,), "fail", "", locator.location((pin,)))
        if trace.is_known:
            yield replace(check, status="pass", message=f"{pin} is at a known level throughout {recording.name}")
            continue
        starts, ends = np.maximum(trace.unknown.starts, recording.timeline.start), trace.unknown.ends
        found = [Occurrence(int(start), int(end), 1) for start, end in zip(starts[:MOST_DRAWN], ends, strict=False)]
        first, state = found[0], STATE_NAMES[int(trace.ranks[np.argmax(trace.ranks < 0)])]
        length = show(locator.seconds(first.end - first.start), "s")
        times = "once" if len(starts) == 1 else f"the first of {len(starts):,} times"
        message = f"{pin} is {state} for {length} ({locator.when(first.start)}; {times})"
        excerpt = locator.excerpt((pin,), first, found)
        yield replace(check, message=message, instant=locator.instant(first.start), waveform=excerpt)


def _state_test(state: ast.State, failing: Check) -> tuple[str, Test]:
    """Return the name of a required state, and the test of its readings, which are 1 where it is broken."""
    lead = {ast.NamedWindow: "during the", ast.Event: "as", ast.LevelPhrase: "with"}
    text = state.during.text if state.during else ""
    text = text.replace("_", " ") if isinstance(state.during, ast.NamedWindow) else text
    moment = f"{lead[type(state.during)]} {text}" if state.during else "throughout"
    holds, breaks = (f"is {state.level}", f"is not {state.level}") if state.level else ("keeps still", "moves")

    def test(value: Fraction) -> Check:
        message = f"{failing.about[0]} {breaks if value else holds} {moment}"
        return replace(failing, status=failing.status if value else "pass", message=message)

    return f"the state of {failing.about[0]} {moment}", test


def _name_of(assertion: ast.Assertion, series: Series) -> str:
    pin, other, kind = series.pins[0], series.pins[min(1, len(series.pins) - 1)], assertion.definition.kind
    if assertion.what:
        return assertion.what.replace("{pin}", pin).replace("{other}", other)
    if isinstance(kind, ast.PhaseRelation):
        return f"the time for which {pin} and {other} {'are alike' if kind.opposite else 'differ'}"
    return f"the {type(kind).__name__.lower()} of {pin}" + (f" and {other}" if other != pin else "")


def _typical_pulse(traces: dict[str, LogicTrace], pins: tuple[str, ...]) -> Fraction:
    """Return the typical length, in seconds, of the shorter half of the busiest clock's cycle."""
    trace = max((traces[pin] for pin in pins), key=lambda trace: len(trace.ticks))
    lengths = np.diff(trace.changes()[:4096])
    typical = quantile(lengths, 0.25) if len(lengths) else trace.timeline.end - trace.timeline.start
    return trace.timeline.seconds(int(typical))
