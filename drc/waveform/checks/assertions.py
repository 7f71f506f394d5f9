"""Checks of what a datasheet demands in words, and of the capture itself."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np

from drc.catalog.model import Rule, Spec
from drc.result import Check, Detail, Margin
from drc.values.formatting import show, show_apart, to_float
from drc.waveform.checks.excerpts import MOST_DRAWN, ViolationLocator, blank_check
from drc.waveform.checks.guard_band import LimitResult, Test, check_with_guard_band
from drc.waveform.language import ast
from drc.waveform.language.ast import Assertion
from drc.waveform.measure.dispatch import Measurer
from drc.waveform.measure.series import Occurrence, Series
from drc.waveform.signal.logic_decode import STATE_NAMES
from drc.waveform.signal.logic_trace import LogicTrace


def demand_checks(
    demand: Assertion, measurer: Measurer, spec: Spec, witness: ViolationLocator
) -> Iterator[LimitResult]:
    """One check for each pin, or pair of pins, that is mapped."""
    measurement, part = measurer.measure(demand.definition), demand.definition.part
    if measurement is None:
        return
    for pins in dict.fromkeys(series.pins for series in measurement.series):
        own = tuple(series for series in measurement.series if series.pins == pins)
        series = own[0]
        about = series.pins[:2] if isinstance(part, ast.PhaseRelation | ast.Crossover) else series.pins[:1]
        blank = blank_check(demand.rule, spec, about, "fail", "", witness.place(about))
        if isinstance(part, ast.State):
            name, test = _state(part, blank)
        else:
            name = _name(demand, series)
            share = _usual_pulse(measurer.finder.traces, series) if isinstance(part, ast.PhaseRelation) else Fraction(1)
            low, high = (None if limit is None else limit * share for limit in (demand.minimum, demand.maximum))
            test = limit_test(blank, name, measurement.unit, low, high)
        yield check_with_guard_band(replace(measurement, series=own), test, blank, name, witness)


def limit_test(broken: Check, name: str, unit: str, low: Fraction | None, high: Fraction | None) -> Test:
    """`broken` is the check to make where a value is outside the limits."""
    minimum, maximum = (None if limit is None else to_float(limit, unit) for limit in (low, high))
    advised = "advised " if broken.severity == "warning" else ""

    def test(value: Fraction) -> Check:
        sides = [(value - low, low, "minimum")] if low is not None else []
        sides += [(high - value, high, "maximum")] if high is not None else []
        margin, limit, side = min(sides)
        number = to_float(value, unit)
        texts = show_apart(number, to_float(limit, unit), unit)
        return replace(
            broken,
            status=broken.status if margin < 0 else "pass",
            message=f"{name} is {texts[0]}; the {advised}{side} is {texts[1]}",
            margin=Margin(to_float(margin, unit), unit),
            detail=Detail(name, unit, number, number, minimum, maximum),
        )

    return test


def unknown_checks(rule: Rule, spec: Spec, witness: ViolationLocator) -> Iterator[Check]:
    recording = witness.recording
    for pin, trace in recording.traces.items():
        if pin in recording.samples:
            continue
        check = blank_check(rule, spec, (pin,), "fail", "", witness.place((pin,)))
        if trace.known:
            yield replace(check, status="pass", message=f"{pin} is at a known level throughout {recording.name}")
            continue
        starts, ends = np.maximum(trace.unknown.starts, recording.timeline.start), trace.unknown.ends
        found = [Occurrence(int(start), int(end), 1) for start, end in zip(starts[:MOST_DRAWN], ends, strict=False)]
        first, state = found[0], STATE_NAMES[int(trace.ranks[np.argmax(trace.ranks < 0)])]
        length = show(witness.seconds(first.end - first.start), "s")
        times = "once" if len(starts) == 1 else f"the first of {len(starts):,} times"
        yield replace(
            check,
            message=f"{pin} is {state} for {length} ({witness.when(first.start)}; {times})",
            instant=witness.instant(first.start),
            waveform=witness.excerpt((pin,), first, found),
        )


def _state(state: ast.State, broken: Check) -> tuple[str, Test]:
    match state.during:
        case ast.NamedWindow(text=text):
            moment = f"during the {text.replace('_', ' ')}"
        case ast.Event(text=text):
            moment = f"as {text}"
        case ast.LevelPhrase(text=text):
            moment = f"with {text}"
        case None:
            moment = "throughout"
    kept, lost = (f"is {state.level}", f"is not {state.level}") if state.level else ("keeps still", "moves")

    def test(value: Fraction) -> Check:
        message = f"{broken.about[0]} {lost if value else kept} {moment}"
        return replace(broken, status=broken.status if value else "pass", message=message)

    return f"the state of {broken.about[0]} {moment}", test


def _name(demand: Assertion, series: Series) -> str:
    pin, other, part = series.pins[0], series.pins[min(1, len(series.pins) - 1)], demand.definition.part
    if demand.what:
        return demand.what.replace("{pin}", pin).replace("{other}", other)
    if isinstance(part, ast.PhaseRelation):
        return f"the time for which {pin} and {other} {'are alike' if part.opposite else 'differ'}"
    return f"the {type(part).__name__.lower()} of {pin}" + (f" and {other}" if other != pin else "")


def _usual_pulse(traces: dict[str, LogicTrace], series: Series) -> Fraction:
    """The shorter of a clock's two usual stays, in seconds."""
    trace = max((traces[pin] for pin in series.pins), key=lambda trace: len(trace.ticks))
    lengths = np.diff(trace.changes()[:4096])
    usual = np.quantile(lengths, 0.25, method="lower") if len(lengths) else trace.timeline.end - trace.timeline.start
    return trace.timeline.seconds(int(usual))
