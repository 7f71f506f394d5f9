"""Turns a table of samples into captures or a summary."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from math import gcd, lcm

import numpy as np

from drc.captures.byte_stream import CaptureFile
from drc.captures.logic import concatenate, from_samples
from drc.captures.model import UNKNOWN, AnalogueSignal, Capture, Floats, LogicSignal, Signal, Summary, Ticks, TimeBase
from drc.captures.signal_names import BitSlice, Declaration, Selection, select
from drc.captures.signal_summary import summarize_signal
from drc.captures.tables.dialect import find_grid
from drc.captures.tables.model import FLOAT_BITS, Column, Run, Table, TimeAxis
from drc.captures.tables.rows import DelimitedTable
from drc.captures.tables.spice.binary import binary_plots, is_binary_raw
from drc.captures.tables.spice.table import SpiceTable
from drc.captures.tables.spice.text import is_listing, is_raw, listed_plots, raw_plots
from drc.captures.tables.time_axis import RowTimes, find_times
from drc.captures.timebase import TimeUncertainty
from drc.errors import Location
from drc.files.encoding import decode

HEAD_BYTES = 1 << 20
_MAX_ABSENCE_NOTES = 8
_ENVELOPE_NOTE = "is an envelope of lowest and highest values, which hides the shape of edges."


def open_table(source: CaptureFile) -> Table:
    if is_binary_raw(source):
        notes: list[str] = []
        return SpiceTable(source, binary_plots(source, notes), notes)
    head = bytearray()
    for block in replace(source, progress=None).blocks():
        head += block.data
        if len(head) >= HEAD_BYTES:
            break
    lines = decode(bytes(head), source.path).split("\n")
    if is_raw(lines) or is_listing(lines):
        return SpiceTable(source, list(raw_plots(source) if is_raw(lines) else listed_plots(source)))
    return DelimitedTable(source, find_grid(source, lines))


def read_table(
    source: CaptureFile, table: Table, wanted: Mapping[str, Location], stated: TimeBase
) -> tuple[Capture, ...]:
    selections = select(wanted, [_declaration(column) for column in table.columns], source.path)
    channels = {part.channel for selection in selections.values() for part in selection}
    columns = [column for column in table.columns if column.position in channels] or table.columns[:1]
    captures, uncertainty = _captures(source, table, columns, stated)
    if uncertainty:
        raise uncertainty.error(source)
    by_position = {column.position: column for column in columns}
    for position in sorted(channels):
        if absence := _absence(by_position[position], captures):
            raise source.unreadable(absence)
    return tuple(
        replace(
            capture,
            signals={name: _select_bits(source, name, selections[name], capture, by_position) for name in wanted},
        )
        for capture in captures
    )


def summarize_table(source: CaptureFile, table: Table, stated: TimeBase) -> Summary:
    captures, uncertainty = _captures(source, table, table.columns, stated)
    timed = not (uncertainty and uncertainty.degree == "absent")
    notes = dict.fromkeys(note for capture in captures for note in capture.notes)
    absences = [absence for column in table.columns if (absence := _absence(column, captures))]
    notes |= dict.fromkeys(f"{absence}." for absence in absences[:_MAX_ABSENCE_NOTES])
    having = {column.name: [run for run in captures if column.name in run.signals] for column in table.columns}
    return Summary(
        source.path,
        table.format,
        uncertainty.degree if uncertainty else "known",
        float(max(capture.end - capture.start for capture in captures)) if timed else None,
        tuple(summarize_signal(name, runs, timed) for name, runs in having.items() if runs),
        tuple(capture.run for capture in captures if capture.run),
        (uncertainty.note(), *notes) if uncertainty else tuple(notes),
    )


def _absence(column: Column, captures: Sequence[Capture]) -> str | None:
    """Say where a column has no samples, or return None if every run has some."""
    lacking = [capture.run for capture in captures if column.name not in capture.signals]
    if len(lacking) == len(captures):
        return f"'{column.name}' is an empty column"
    more = f" and {len(lacking) - 1} more" if len(lacking) > 1 else ""
    return f"'{column.name}' is missing from {lacking[0]}{more}" if lacking else None


def _declaration(column: Column) -> Declaration:
    bits = column.bits or ((FLOAT_BITS - 1, 0) if column.radix or column.as_text else (0, 0))
    return Declaration(
        column.name, column.position, "logic" if column.may_be_logic else "analogue", bits, column.aliases
    )


def _captures(
    source: CaptureFile, table: Table, columns: Sequence[Column], stated: TimeBase
) -> tuple[list[Capture], TimeUncertainty | None]:
    """Build a capture for each run, with its signals under the columns' own names."""
    axes = list(dict.fromkeys(column.axis for column in columns))
    timing = {axis.position for axis in axes if axis.position is not None}
    runs, notes = table.read(timing | {column.position for column in columns})
    widths = {column: _logic_width(source, column, runs) for column in columns}
    captures, uncertainty = [], None
    for run in runs:
        times = {
            axis: find_times(source, axis, run, stated, any(not widths[own] for own in columns if own.axis == axis))
            for axis in axes
        }
        uncertainty = uncertainty or next((entry.uncertainty for entry in times.values() if entry.uncertainty), None)
        captures.append(_capture(source, run, widths, times, notes))
    return captures, uncertainty


def _capture(
    source: CaptureFile,
    run: Run,
    widths: Mapping[Column, int],
    times: Mapping[TimeAxis, RowTimes],
    notes: Sequence[str],
) -> Capture:
    ticks, timescale = _common_ticks(source, times)
    start, end = min(int(own[0]) for own in ticks.values()), max(int(own[-1]) for own in ticks.values())
    seconds = {axis: own.seconds() for axis, own in times.items()}
    notes = [*notes, *(own.note for own in times.values() if own.note)]
    signals: dict[str, Signal] = {}
    for column, width in widths.items():
        rows = times[column.axis].rows
        values = run.numbers.get(column.position)
        if values is None or (column.as_text and np.isnan(values).all()):
            continue
        if not isinstance(rows, slice) and (untimed := ~rows & ~np.isnan(values)).any():
            raise source.error("this row has a value but no time", int(run.lines[np.argmax(untimed)]))
        if width:
            signals[column.name] = _logic(column.name, width, start, ticks[column.axis], values[rows])
            continue
        signals[column.name] = signal = _analogue(column, seconds[column.axis], values[rows])
        if signal.envelope:
            notes.append(f"'{signal.name}' {_ENVELOPE_NOTE}")
        if signal.clipped:
            notes.append(f"'{column.name}' is out of range or invalid in {signal.clipped} of its samples.")
    intervals = [own.interval for own in times.values() if own.interval]
    interval = max(intervals, default=None)
    if interval is None and any(isinstance(signal, LogicSignal) for signal in signals.values()):
        notes.append("The times of the logic are taken as exact; if an analyser sampled it, give sample_interval.")
    unique = tuple(dict.fromkeys(notes))
    return Capture(source.path, timescale, start * timescale, end * timescale, signals, interval, run.label, unique)


def _common_ticks(source: CaptureFile, times: Mapping[TimeAxis, RowTimes]) -> tuple[dict[TimeAxis, Ticks], Fraction]:
    own = {axis: entry.ticks() for axis, entry in times.items()}
    scales = [scale for _, scale in own.values()]
    common = Fraction(gcd(*(scale.numerator for scale in scales)), lcm(*(scale.denominator for scale in scales)))
    if any(max(-int(ticks[0]), int(ticks[-1]), 1) * scale / common >= 2**62 for ticks, scale in own.values()):
        raise source.unreadable("its columns of times differ too much in range to be read together")
    scaled = {axis: ticks if scale == common else ticks * int(scale / common) for axis, (ticks, scale) in own.items()}
    return scaled, common


def _logic_width(source: CaptureFile, column: Column, runs: Sequence[Run]) -> int:
    """Return the number of bits of a logic column, or 0 if the column is analogue."""
    if not column.may_be_logic:
        return 0
    width, highest = _declaration(column).width, 1
    bus_width = runs[0].bus_widths.get(column.position, 0)
    if column.as_text and not (bus_width or column.bits):  # its cells turned out to be plain numbers
        width = 1
    for run in runs:
        values = run.numbers[column.position]
        known = np.where(np.isfinite(values), values, 0)
        unfit = (known < 0) | (known >= 2 ** min(width, FLOAT_BITS)) | (known != np.rint(known))
        if unfit.any():
            if not column.bits:
                return 0
            if column.radix == 10 and known.min() < 0:  # a bus shown as signed
                return 0
            row = int(np.argmax(unfit))
            message = f"{values[row]:.15g} is not a value of the {width}-bit signal '{column.name}'"
            raise source.error(message, int(run.lines[row]))
        highest = max(highest, int(known.max()))
    return width if column.bits else max(bus_width, highest.bit_length())


def _logic(name: str, width: int, start: int, ticks: Ticks, values: Floats) -> LogicSignal:
    """Build a logic signal from a column. A blank cell keeps the previous value."""
    given = ~np.isnan(values)
    codes = np.where(np.isinf(values[given]), UNKNOWN, values[given]).astype(np.int64)
    return from_samples(name, width, np.insert(ticks[given], 0, start), np.insert(codes, 0, UNKNOWN))


def _analogue(column: Column, times: Floats, values: Floats) -> AnalogueSignal:
    clipped = 0
    if not (finite := np.isfinite(values)).all():
        clipped = int(np.isinf(values).sum())
        times, values = times[finite], values[finite]
    unit = column.unit
    if unit and unit.factor != 1:
        values = values * float(unit.factor.numerator) / float(unit.factor.denominator)
    envelope = column.envelope or _alternates(values)
    return AnalogueSignal(
        column.name, unit.symbol if unit else None, _separate_equal_times(times), values, False, envelope, clipped
    )


def _alternates(values: Floats) -> bool:
    """Detect a peak-detection envelope: the samples are pairs of a low and a high one, also during the edges."""
    if len(values) < 64:
        return False
    steps = np.diff(values)
    for within, between in ((steps[::2], steps[1::2]), (steps[1::2], steps[::2])):
        if np.abs(within).max() < 0.5 * np.abs(between).max():  # the edges fall between pairs, so this is ripple
            continue
        for sign in (np.greater, np.less):
            if not sign(0, within).any() and sign(within, 0).mean() > 0.5 and sign(0, between).mean() > 0.5:
                return True
    return False


def _separate_equal_times(times: Floats) -> Floats:
    """Move samples that share a time minutely apart, since dropping one of them might drop a peak."""
    shared = np.flatnonzero(times[1:] <= times[:-1]) + 1
    if not len(shared):
        return times
    times = times.copy()
    epsilon = 4 * np.spacing(max(abs(times[0]), abs(times[-1]), 1e-15))
    for index in shared.tolist():
        while index < len(times) and times[index] <= times[index - 1]:
            times[index] = times[index - 1] + epsilon
            index += 1
    return times


def _select_bits(
    source: CaptureFile, name: str, slices: Selection, capture: Capture, columns: Mapping[int, Column]
) -> Signal:
    signals = [capture.signals[columns[part.channel].name] for part in slices]
    logic = [signal for signal in signals if isinstance(signal, LogicSignal)]
    if len(logic) == len(slices):
        return concatenate(name, [_bits(signal, part) for signal, part in zip(logic, slices, strict=True)])
    signal = next(signal for signal in signals if isinstance(signal, AnalogueSignal))
    if len(slices) > 1 or slices[0].width != _declaration(columns[slices[0].channel]).width:
        raise source.unreadable(f"'{name}' selects bits, but '{signal.name}' holds analogue values")
    if not len(signal.values):
        raise source.unreadable(f"'{signal.name}' has no valid sample")
    return replace(signal, name=name)


def _bits(signal: LogicSignal, part: BitSlice) -> LogicSignal:
    if part.shift == 0 and part.width >= signal.width:
        return signal
    values = signal.values.astype(np.int64)
    bits = np.where(values < 0, values, (values >> part.shift) & ((1 << part.width) - 1))
    return from_samples(signal.name, part.width, signal.ticks, bits)
