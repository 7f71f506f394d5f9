"""Turns the value changes of a VCD or FST dump into a capture or a summary."""

import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Literal, Protocol, TypeVar

from drc.captures.byte_stream import CaptureFile
from drc.captures.dumps.collect import Collected, collect
from drc.captures.dumps.gaps import Coverage, find_coverage
from drc.captures.dumps.statistics import ChannelStatistics, DumpStatistics
from drc.captures.dumps.value_changes import Batch, drop_redundant
from drc.captures.dumps.vcd import FractionalStampError, VcdBody
from drc.captures.dumps.vcd_header import Header, read_header
from drc.captures.logic import concatenate
from drc.captures.model import MAX_LEVELS, Capture, Signal, SignalSummary, Summary, TimeBase
from drc.captures.signal_names import MAX_BUS_BITS, BitSlice, Declaration, select
from drc.captures.timebase import ASK_INTERVAL, ASK_TIMESCALE, TimeUncertainty, format_time
from drc.errors import Location

_Result = TypeVar("_Result")

# An on-chip logic analyser adds these to its probes, and writes the number of each sample as its time.
_ANALYSER_SIGNALS = {"_TRIGGER", "_WINDOW"}


class Dump(Protocol):
    @property
    def format(self) -> Literal["vcd", "fst"]: ...

    @property
    def header(self) -> Header: ...

    def batches(self, slices: Sequence[BitSlice], as_text: Collection[int], subdivision: int) -> Iterator[Batch]: ...


class Vcd:
    format: Literal["vcd"] = "vcd"

    def __init__(self, source: CaptureFile) -> None:
        self._source = source
        self.header, self._blocks = read_header(source)

    def batches(self, slices: Sequence[BitSlice], as_text: Collection[int], subdivision: int) -> Iterator[Batch]:
        blocks = self._blocks if subdivision == 1 else read_header(self._source)[1]
        return VcdBody(self._source, self.header, slices, as_text, subdivision).batches(blocks)


def read_dump(source: CaptureFile, dump: Dump, wanted: Mapping[str, Location], stated: TimeBase) -> Capture:
    header = dump.header
    unit, uncertainty, notes = _time_unit(header, stated)
    if uncertainty:
        raise uncertainty.error(source)
    selections = select(wanted, header.declarations, source.path)
    channels = header.channels()
    every_slice = dict.fromkeys(part for selection in selections.values() for part in selection)
    slices = [part for part in every_slice if channels[part.channel].kind == "logic"]
    reals = {part.channel for part in every_slice if channels[part.channel].kind != "logic"}
    if texts := [channels[channel].name for channel in reals if channels[channel].kind == "text"]:
        raise source.error(f"'{texts[0]}' holds text, not levels")
    collected, subdivision = _consume(dump, slices, reals, lambda batches: collect(source, batches, slices))
    timescale = unit / subdivision
    coverage = _coverage(source, collected)
    logic = [coverage.restrict(signal) for signal in collected.logic]
    signals: dict[str, Signal] = {}
    for name, selection in selections.items():
        if selection[0].channel in reals:
            signals[name] = real = collected.real(name, selection[0].channel, timescale, coverage)
            if not len(real.times):
                raise source.unreadable(f"the real '{name}' never has a value")
        else:
            signals[name] = concatenate(name, [logic[slices.index(part)] for part in selection])
    start, end = coverage.start * timescale, coverage.end * timescale
    gaps = tuple((off * timescale, on * timescale) for off, on in coverage.gaps)
    interval = stated.sample_interval or header.sample_interval
    return Capture(source.path, timescale, start, end, signals, interval, None, notes + coverage.notes(timescale), gaps)


def summarize_dump(source: CaptureFile, dump: Dump, stated: TimeBase) -> Summary:
    unit, uncertainty, notes = _time_unit(dump.header, stated)
    channels = dump.header.channels()
    narrow = [entry for entry in channels if entry.kind == "logic" and entry.width <= MAX_BUS_BITS]
    slices = [BitSlice(entry.channel, 0, entry.width) for entry in narrow]
    others = set(range(len(channels))) - {part.channel for part in slices}
    totals, subdivision = _consume(dump, slices, others, lambda batches: DumpStatistics(batches, slices, channels))
    timescale = None if uncertainty and uncertainty.degree == "absent" else unit / subdivision
    coverage = _coverage(source, totals)
    notes += coverage.notes(timescale) if timescale else ()
    return Summary(
        source.path,
        dump.format,
        uncertainty.degree if uncertainty else "known",
        float((coverage.end - coverage.start) * timescale) if timescale else None,
        tuple(_summary(entry, totals.statistics[entry.channel], timescale) for entry in dump.header.declarations),
        notes=(uncertainty.note(), *notes) if uncertainty else notes,
    )


def _coverage(source: CaptureFile, changes: Collected | DumpStatistics) -> Coverage:
    coverage = find_coverage(changes.start, changes.end, changes.switches)
    if coverage is None:
        raise source.unreadable("it records nothing: $dumpoff switches it off at its start")
    return coverage


def _consume(
    dump: Dump,
    slices: Sequence[BitSlice],
    as_text: Collection[int],
    consumer: Callable[[Iterator[Batch]], _Result],
) -> tuple[_Result, int]:
    """Feed the changes to `consumer`. Return its result, and the ticks per unit that fractional time stamps needed."""
    subdivision = 1
    while True:
        try:
            return consumer(drop_redundant(dump.batches(slices, as_text, subdivision), len(slices))), subdivision
        except FractionalStampError:
            subdivision *= 1000


def _time_unit(header: Header, stated: TimeBase) -> tuple[Fraction, TimeUncertainty | None, tuple[str, ...]]:
    uncertainty = None
    if header.timescale is None:
        uncertainty = TimeUncertainty("absent", "it declares no $timescale", ASK_TIMESCALE)
    elif {entry.name.rpartition(".")[2] for entry in header.declarations} >= _ANALYSER_SIGNALS:
        cause = f"it comes from an on-chip logic analyser, which counts each sample as {format_time(header.timescale)}"
        uncertainty = TimeUncertainty("doubtful", cause, ASK_INTERVAL)
    elif header.timescale == 1:
        cause = "its $timescale is 1 s, which a simulator writes when the design has no `timescale"
        uncertainty = TimeUncertainty("doubtful", cause, ASK_TIMESCALE)
    unit = stated.timescale or (stated.sample_interval if uncertainty else None)
    if unit is None:
        return header.timescale or Fraction(1), uncertainty, ()
    if header.timescale in (None, unit):
        return unit, None, ()
    note = f"One unit of time is {format_time(unit)} as stated, not the file's {format_time(header.timescale)}."
    return unit, None, (note,)


def _summary(entry: Declaration, statistics: ChannelStatistics, timescale: Fraction | None) -> SignalSummary:
    def bounded(value: float) -> float:
        return float(min(value, sys.float_info.max))  # a bus may be wider than a float's exponent

    period = statistics.period()
    return SignalSummary(
        entry.name,
        entry.kind,
        entry.width if entry.kind == "logic" else None,
        None,
        None if statistics.minimum is None else bounded(statistics.minimum),
        None if statistics.maximum is None else bounded(statistics.maximum),
        tuple(sorted(map(bounded, statistics.levels))) if len(statistics.levels) <= MAX_LEVELS else (),
        statistics.edges,
        float(period * timescale) if period and timescale else None,
        statistics.unknown,
    )
