"""A dump as a capture or a summary."""

import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Literal, Protocol, TypeVar

from drc.captures.byte_stream import Source
from drc.captures.dumps.collect import collect
from drc.captures.dumps.statistics import Figures, Tally
from drc.captures.dumps.value_changes import Batch, settle
from drc.captures.dumps.vcd import Body, FractionalStampError
from drc.captures.dumps.vcd_header import Header, read_header
from drc.captures.logic import concatenate
from drc.captures.model import MAX_LEVELS, Capture, Signal, SignalSummary, Summary, TimeBase
from drc.captures.signal_names import MAX_BUS_BITS, Declaration, Tap, select
from drc.captures.timebase import ASK_INTERVAL, ASK_TIMESCALE, Doubt, spoken
from drc.errors import Location

_Result = TypeVar("_Result")

# An on-chip logic analyser adds these to its probes, and writes the number of each sample as its time.
_ANALYSER_SIGNALS = {"_TRIGGER", "_WINDOW"}


class Dump(Protocol):
    @property
    def format(self) -> Literal["vcd", "fst"]: ...

    @property
    def header(self) -> Header: ...

    def batches(self, taps: Sequence[Tap], as_text: Collection[int], subdivision: int) -> Iterator[Batch]: ...


class Vcd:
    format: Literal["vcd"] = "vcd"

    def __init__(self, source: Source) -> None:
        self._source = source
        self.header, self._blocks = read_header(source)

    def batches(self, taps: Sequence[Tap], as_text: Collection[int], subdivision: int) -> Iterator[Batch]:
        blocks = self._blocks if subdivision == 1 else read_header(self._source)[1]
        return Body(self._source, self.header, taps, as_text, subdivision).batches(blocks)


def read_dump(source: Source, dump: Dump, wanted: Mapping[str, Location], stated: TimeBase) -> Capture:
    header = dump.header
    unit, doubt, notes = _time_unit(header, stated)
    if doubt:
        raise doubt.error(source)
    selections = select(wanted, header.declarations, source.path)
    channels = header.channels()
    every_tap = dict.fromkeys(tap for selection in selections.values() for tap in selection)
    taps = [tap for tap in every_tap if channels[tap.channel].kind == "logic"]
    reals = {tap.channel for tap in every_tap if channels[tap.channel].kind != "logic"}
    if texts := [channels[channel].name for channel in reals if channels[channel].kind == "text"]:
        raise source.error(f"'{texts[0]}' holds text, not levels")
    collected, subdivision = _consume(dump, taps, reals, lambda batches: collect(source, batches, taps))
    timescale = unit / subdivision
    signals: dict[str, Signal] = {}
    for name, selection in selections.items():
        if selection[0].channel in reals:
            signals[name] = real = collected.real(name, selection[0].channel, timescale)
            if not len(real.times):
                raise source.refusal(f"the real '{name}' never has a value")
        else:
            signals[name] = concatenate(name, [collected.logic[taps.index(tap)] for tap in selection])
    start, end = collected.start * timescale, collected.end * timescale
    interval = stated.sample_interval or header.sample_interval
    return Capture(source.path, timescale, start, end, signals, interval, notes=notes)


def summarize_dump(source: Source, dump: Dump, stated: TimeBase) -> Summary:
    unit, doubt, notes = _time_unit(dump.header, stated)
    channels = dump.header.channels()
    narrow = [entry for entry in channels if entry.kind == "logic" and entry.width <= MAX_BUS_BITS]
    taps = [Tap(entry.channel, 0, entry.width) for entry in narrow]
    others = set(range(len(channels))) - {tap.channel for tap in taps}
    tally, subdivision = _consume(dump, taps, others, lambda batches: Tally(batches, taps, channels))
    timescale = None if doubt and doubt.degree == "absent" else unit / subdivision
    return Summary(
        source.path,
        dump.format,
        doubt.degree if doubt else "known",
        float((tally.end - tally.start) * timescale) if timescale else None,
        tuple(_summary(entry, tally.figures[entry.channel], timescale) for entry in dump.header.declarations),
        notes=(doubt.note(), *notes) if doubt else notes,
    )


def _consume(
    dump: Dump, taps: Sequence[Tap], as_text: Collection[int], consumer: Callable[[Iterator[Batch]], _Result]
) -> tuple[_Result, int]:
    """The consumer's result, and into how many ticks a unit of the file's time had to be divided."""
    subdivision = 1
    while True:
        try:
            return consumer(settle(dump.batches(taps, as_text, subdivision), len(taps))), subdivision
        except FractionalStampError:
            subdivision *= 1000


def _time_unit(header: Header, stated: TimeBase) -> tuple[Fraction, Doubt | None, tuple[str, ...]]:
    doubt = None
    if header.timescale is None:
        doubt = Doubt("absent", "it declares no $timescale", ASK_TIMESCALE)
    elif {entry.name.rpartition(".")[2] for entry in header.declarations} >= _ANALYSER_SIGNALS:
        cause = f"it comes from an on-chip logic analyser, which counts each sample as {spoken(header.timescale)}"
        doubt = Doubt("doubtful", cause, ASK_INTERVAL)
    elif header.timescale == 1:
        cause = "its $timescale is 1 s, which a simulator writes when the design has no `timescale"
        doubt = Doubt("doubtful", cause, ASK_TIMESCALE)
    unit = stated.timescale or (stated.sample_interval if doubt else None)
    if unit is None:
        return header.timescale or Fraction(1), doubt, ()
    if header.timescale in (None, unit):
        return unit, None, ()
    return unit, None, (f"One unit of time is {spoken(unit)} as stated, not the file's {spoken(header.timescale)}.",)


def _summary(entry: Declaration, figures: Figures, timescale: Fraction | None) -> SignalSummary:
    def bounded(value: float) -> float:
        return float(min(value, sys.float_info.max))  # a bus may be wider than a float's exponent

    period = figures.period()
    return SignalSummary(
        entry.name,
        entry.kind,
        entry.width if entry.kind == "logic" else None,
        None,
        None if figures.minimum is None else bounded(figures.minimum),
        None if figures.maximum is None else bounded(figures.maximum),
        tuple(sorted(map(bounded, figures.levels))) if len(figures.levels) <= MAX_LEVELS else (),
        figures.edges,
        float(period * timescale) if period and timescale else None,
        figures.unknown,
    )
