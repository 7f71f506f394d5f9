"""Works out what each column of a table is, from its headings, the settings around it and its first rows."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from drc.captures.byte_stream import CaptureFile, excerpt
from drc.captures.instrument_units import Unit
from drc.captures.signal_names import split_bits
from drc.captures.tables import preamble as keys
from drc.captures.tables.cells import clock_time
from drc.captures.tables.column_names import Heading, bare_unit
from drc.captures.tables.dialect import SampleGrid, cell_at
from drc.captures.tables.header_rows import find_headings
from drc.captures.tables.model import Column, TimeAxis
from drc.captures.tables.preamble import Preamble
from drc.captures.tables.time_columns import find_time_columns
from drc.captures.timebase import ASK_TIMESCALE, TimeUncertainty

_ENVELOPE = re.compile(
    r"glitch|peak.?det|envelope|\benv\b|\bpeak\b|min.?max|[ _(](?:min|max)(?:imum)?\b", re.IGNORECASE
)
# A prefixed unit that is neither part of a quantity (`5 ms`) nor of a scale (`mV/div`).
_UNIT_IN_PROSE = r"(?<![\d.])(?<![\d.][ ,;\t])(?<![^\W_])({})(?![^\W_]|/)"
_TIME_IN_PROSE = re.compile(_UNIT_IN_PROSE.format(r"[mµμunp][sS](?:ec)?|(?i:(?:milli|micro|nano|pico)seconds?)"))
_VOLTS_IN_PROSE = re.compile(_UNIT_IN_PROSE.format(r"[mµμu]V|(?i:(?:milli|micro)volts?)"))


@dataclass(frozen=True, slots=True)
class Layout:
    """The roles of a table's columns. `radixes` covers those that are not decimal; `clocks` hold the time of day."""

    columns: tuple[Column, ...]
    positions: tuple[int, ...]
    radixes: dict[int, int]
    clocks: frozenset[int]
    heading_lines: frozenset[str]
    stated_rows: int | None
    segment_rows: int | None
    notes: Sequence[str]


def find_layout(source: CaptureFile, grid: SampleGrid) -> Layout:
    """Sort the columns into times and signals, and read the settings that describe them."""
    headings = find_headings(grid)
    labels = headings.labels
    if not grid.rows:
        raise source.error("the table has no rows of samples", grid.first_line)
    first = labels[min(labels)]
    if (first.unit and first.unit.symbol == "Hz") or re.match(r"freq", first.name, re.IGNORECASE):
        raise source.unreadable(f"its first column, {excerpt(first.text)}, is frequency; a capture runs over time")
    settings = Preamble(grid, headings.rows)
    times, indices = find_time_columns(grid, labels)
    axes = {position: _axis(grid, settings, position, labels[position], position in indices) for position in times}
    signals = {position: labels[position] for position in labels if position not in (*times, *indices)}
    if not signals:
        raise source.error("the table has times but no signals", grid.first_line)
    clocks = frozenset(position for position in axes if clock_time(cell_at(grid.rows[0], position)))
    notes = ["Times count from the first row."] if clocks else []
    if not headings.lines and axes and not grid.notes_beside:
        notes.append(f"The columns have no headings; column {min(axes) + 1} is taken as the time.")
    columns = _make_names_unique(list(_signal_columns(grid, settings, signals, axes)))
    radixes = {position: label.radix for position, label in labels.items() if label.radix and label.radix != 10}
    segment_rows = settings.count(keys.SEGMENT_LENGTH) if (settings.count(keys.SEGMENTS) or 1) > 1 else None
    lines = frozenset(line.strip() for line in headings.lines)
    return Layout(columns, tuple(labels), radixes, clocks, lines, settings.count(keys.LENGTH), segment_rows, notes)


def _signal_columns(
    grid: SampleGrid, settings: Preamble, labels: dict[int, Heading], axes: dict[int, TimeAxis]
) -> Iterator[Column]:
    """Describe each signal. It takes the nearest time column to its left, and its name from the settings if needed."""
    listed = settings.listed(keys.SOURCE)
    for number, (position, label) in enumerate(labels.items()):
        own = max((at for at in axes if at < position), default=min(axes, default=None))
        axis = axes[own] if own is not None else _axis(grid, settings, None, Heading(), is_index=True)
        if not label.name or (label.name == label.text and bare_unit(label.name)):
            name = listed[number] if len(listed) == len(labels) else None
            name = settings.own_text(keys.SOURCE, position) if grid.notes_beside else name
            label = replace(label, name=name or label.name)
        since = own if own is not None and len(axes) > 1 and not grid.notes_beside else 0
        yield _column(grid, settings, position, label, axis, since)


def _axis(grid: SampleGrid, settings: Preamble, position: int | None, label: Heading, is_index: bool) -> TimeAxis:
    at = position or 0
    rate = settings.number(keys.RATE, "Hz", at)
    interval = settings.number(keys.INTERVAL, "s", at)
    horizontal = bare_unit(settings.text(keys.HORIZONTAL_UNIT, at) or "")
    if not interval or interval < 0:
        interval = 1 / rate if rate and rate > 0 else None
    unit = label.unit or (horizontal if not (is_index and interval) else None)
    cell = cell_at(grid.rows[0], at)
    if position is not None and (clock_time(cell) or grid.dialect.unit(cell)):
        unit, is_index = Unit("s"), False
    cause = None
    if unit and unit.symbol != "s":
        cause = f"its horizontal unit is {excerpt(unit.symbol)}"
    elif label.names_index and is_index:
        unit = None
    elif unit is None and position is not None and not is_index:
        if label.unknown_unit:
            cause = f"the unit of the column {excerpt(label.text)} is unknown"
        elif not interval and (mentioned := settings.search(_TIME_IN_PROSE)):
            cause = f"its times have no unit, and the text above them says '{mentioned}'"
        elif label.name and not (label.names_time or label.names_axis):
            cause = f"its first column, {excerpt(label.text)}, may not be time"
    uncertainty = TimeUncertainty("doubtful", cause, ASK_TIMESCALE) if cause else None
    start = settings.number(keys.START, "s", at) or Fraction(0)
    return TimeAxis(position, unit.factor if unit else None, interval, start, is_index and unit is None, uncertainty)


def _column(grid: SampleGrid, settings: Preamble, position: int, label: Heading, axis: TimeAxis, since: int) -> Column:
    cells = [cell for row in grid.rows if (cell := cell_at(row, position))]
    name = label.name or f"column{position + 1}"
    stem, bits = split_bits(name)
    if bits and bits[0] != bits[1] and label.unit is None:
        name = stem
    else:
        bits = None
    radix = label.radix or (16 if cells and all(cell.startswith("0x") for cell in cells) else None)
    in_cells = (Unit(unit.symbol) for cell in cells if (unit := grid.dialect.unit(cell)))
    own_unit = None if radix else next(in_cells, label.unit)
    binary = all(re.fullmatch(r"[01](?:[.,]0)?|[xXzZ]", cell) for cell in cells)
    may_be_logic = own_unit is None and bool(binary or bits or radix)
    unit = own_unit or _stated_unit(settings, name, position, since)
    if unit is None and not may_be_logic and (mentioned := settings.search(_VOLTS_IN_PROSE)):
        unit = Unit(f"V or {mentioned}")
    # Some instruments save the codes of their converter under a heading that says volts.
    whole = all(re.fullmatch(r"[-+]?\d+", cell) for cell in cells)
    if whole and not own_unit and axis.position is None and settings.text(keys.VERTICAL_SCALE, position):
        unit, may_be_logic = Unit("counts"), False
    nickname = settings.own_text(keys.NICKNAME, position)
    channel = re.search(r"\bCH\d+$", name)
    aliases = (label.text, label.alias, nickname, channel and channel[0], f"column{position + 1}")
    envelope = _ENVELOPE.search(name) or _ENVELOPE.search(settings.text(keys.ACQUISITION, position, since) or "")
    return Column(position, name, axis, unit, tuple(filter(None, aliases)), bool(envelope), may_be_logic, bits, radix)


def _stated_unit(settings: Preamble, name: str, position: int, since: int) -> Unit | None:
    text = settings.text(keys.VERTICAL_UNIT, position, since) or ""
    if ":" in text:  # `CH1:V CH2:A`
        match = re.search(rf"\b{re.escape(name)}:\s*([^\s,]+)", " ".join(settings.listed(keys.VERTICAL_UNIT)))
        text = match[1] if match else ""
    unit = bare_unit(text)
    return unit if unit and unit.symbol != "s" else None


def _make_names_unique(columns: Sequence[Column]) -> tuple[Column, ...]:
    """Rename columns that share a heading to `column2` and so on. The heading stays as an ambiguous alias."""
    uses = Counter(column.name for column in columns)
    return tuple(
        replace(column, name=f"column{column.position + 1}", aliases=(column.name, *column.aliases))
        if uses[column.name] > 1
        else column
        for column in columns
    )
