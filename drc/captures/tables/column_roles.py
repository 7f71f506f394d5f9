"""Works out what each column of a table is, from its headings, the settings around it and its first rows."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from drc.captures.byte_stream import Source, shown
from drc.captures.instrument_units import Unit
from drc.captures.signal_names import split_bits
from drc.captures.tables import preamble as keys
from drc.captures.tables.cells import clock_time
from drc.captures.tables.column_names import Label, bare_unit
from drc.captures.tables.dialect import Grid, cell_at
from drc.captures.tables.header_rows import find_headings
from drc.captures.tables.model import Axis, Column
from drc.captures.tables.preamble import Preamble
from drc.captures.timebase import ASK_TIMESCALE, Doubt

_ENVELOPE = re.compile(
    r"glitch|peak.?det|envelope|\benv\b|\bpeak\b|min.?max|[ _(](?:min|max)(?:imum)?\b", re.IGNORECASE
)
# A prefixed unit that is neither part of a quantity (`5 ms`) nor of a scale (`mV/div`).
_LOOSE_UNIT = r"(?<![\d.])(?<![\d.][ ,;\t])(?<![^\W_])({})(?![^\W_]|/)"
_LOOSE_TIME = re.compile(_LOOSE_UNIT.format(r"[mµμunp][sS](?:ec)?|(?i:(?:milli|micro|nano|pico)seconds?)"))
_LOOSE_VOLTS = re.compile(_LOOSE_UNIT.format(r"[mµμu]V|(?i:(?:milli|micro)volts?)"))


@dataclass(frozen=True, slots=True)
class Layout:
    """`radixes` are given for the columns that are not decimal, and `clocks` hold the time of day."""

    columns: tuple[Column, ...]
    positions: tuple[int, ...]
    radixes: dict[int, int]
    clocks: frozenset[int]
    heading_lines: frozenset[str]
    stated_rows: int | None
    segment_rows: int | None
    notes: tuple[str, ...]


def find_layout(source: Source, grid: Grid) -> Layout:
    headings = find_headings(grid)
    labels = headings.labels
    if not grid.rows:
        raise source.error("the table has no rows of samples", grid.first_line)
    first = labels[min(labels)]
    if (first.unit and first.unit.symbol == "Hz") or re.match(r"freq", first.name, re.IGNORECASE):
        raise source.refusal(f"its first column, {shown(first.text)}, is frequency; a capture runs over time")
    settings = Preamble(grid, headings.rows)
    prose = settings.lines[: len(grid.above) - len(headings.lines)] if headings.lines else settings.lines
    times, indices = _time_columns(grid, labels)
    axes = {
        position: _axis(grid, settings, prose, position, labels[position], position in indices) for position in times
    }
    positions = [position for position in labels if position not in axes and position not in indices]
    if not positions:
        raise source.error("the table has times but no signals", grid.first_line)
    listed = settings.listed(keys.SOURCE)
    columns = []
    for number, position in enumerate(positions):
        own = max((at for at in axes if at < position), default=min(axes, default=None))
        axis = axes[own] if own is not None else _axis(grid, settings, prose, None, Label(), counts=True)
        label = labels[position]
        if not label.name or (label.name == label.text and bare_unit(label.name)):
            fallback = listed[number] if len(listed) == len(positions) and not grid.notes_beside else None
            name = fallback or (settings.own_text(keys.SOURCE, position) if grid.notes_beside else None)
            label = replace(label, name=name or label.name)
        since = own if own is not None and len(axes) > 1 and not grid.notes_beside else 0
        columns.append(_column(grid, settings, prose, position, label, axis, since))
    clocks = frozenset(position for position in axes if clock_time(cell_at(grid.rows[0], position)))
    notes = ["Times count from the first row."] if clocks else []
    if not headings.lines and axes and not grid.notes_beside:
        notes.append(f"The columns have no headings; column {min(axes) + 1} is taken as the time.")
    segments = settings.count(keys.SEGMENTS) or 1
    return Layout(
        _distinct(columns),
        tuple(labels),
        {position: label.radix for position, label in labels.items() if label.radix and label.radix != 10},
        clocks,
        frozenset(line.strip() for line in headings.lines),
        settings.count(keys.LENGTH),
        settings.count(keys.SEGMENT_LENGTH) if segments > 1 else None,
        tuple(notes),
    )


def _values(grid: Grid, position: int) -> list[float]:
    values = (grid.dialect.number(cell_at(row, position)) for row in grid.rows)
    return [value for value in values if value is not None and abs(value) < float("inf")]


def _rises(grid: Grid, position: int) -> bool:
    """Mostly, not always: a time column that steps back is to be reported, not taken for a signal."""
    if clock_time(cell_at(grid.rows[0], position)):
        return True
    values = _values(grid, position)
    ups, downs = sum(b > a for a, b in pairwise(values)), sum(b < a for a, b in pairwise(values))
    return ups >= 0.45 * (len(values) - 1) and downs <= max(0.02 * len(values), ups > 1)


def _time_columns(grid: Grid, labels: dict[int, Label]) -> tuple[list[int], list[int]]:
    """The positions that give times, and those that count samples. A count is in both where it is all there is."""
    first, *others = labels
    lead = labels[first]
    values = _values(grid, first)
    consecutive = len(values) > 1 and all(b - a == 1 for a, b in pairwise(values))
    is_index = consecutive and not (lead.unit and lead.unit.symbol == "s")
    is_index |= lead.says_index and lead.unit is None and _rises(grid, first) and all(v % 1 == 0 for v in values)
    expected = not lead.name or lead.says_axis
    # A first column under a name of its own is time only if nothing else is, and it never steps back.
    in_order = values == sorted(values) and not any(labels[position].says_time for position in others)
    rises = (expected or in_order) and _rises(grid, first)
    leads = bool(others) and (lead.says_time or (lead.unit is None and (is_index or rises)))
    times = [first] if leads or lead.says_time else []
    for position in others:
        label = labels[position]
        repeats = leads and label.text == lead.text and position != others[-1] and position - 1 not in times
        if repeats and not label.text:
            # With no headings, a further time column opens a block of its own or equals the first.
            repeats = position - 1 not in labels or _values(grid, position) == values
        named = (label.unit is not None and label.says_time) or (not leads or is_index) * (
            label.says_time or label.says_axis
        )
        if (repeats and label.says_time) or ((repeats or named) and _rises(grid, position)):
            times.append(position)
    if is_index and leads and len(times) > 1 and labels[times[1]].text != lead.text:
        return times[1:], [first]
    return times, times if is_index and leads else []


def _axis(
    grid: Grid, settings: Preamble, prose: Sequence[str], position: int | None, label: Label, counts: bool
) -> Axis:
    at = position or 0
    rate = settings.number(keys.RATE, "Hz", at)
    interval = settings.number(keys.INTERVAL, "s", at)
    horizontal = bare_unit(settings.text(keys.HORIZONTAL_UNIT, at) or "")
    if not interval or interval < 0:
        interval = 1 / rate if rate and rate > 0 else None
    unit = label.unit or (horizontal if not (counts and interval) else None)
    cell = cell_at(grid.rows[0], at)
    if position is not None and (clock_time(cell) or grid.dialect.unit(cell)):
        unit, counts = Unit("s"), False
    doubt = None
    if unit and unit.symbol != "s":
        doubt = Doubt("doubtful", f"its horizontal unit is {shown(unit.symbol)}", ASK_TIMESCALE)
    elif label.says_index and counts:
        unit = None
    elif unit is None and position is not None and not counts:
        loose = next(filter(None, map(_LOOSE_TIME.search, prose)), None)
        if label.remark:
            doubt = Doubt("doubtful", f"the unit of the column {shown(label.text)} is unknown", ASK_TIMESCALE)
        elif loose and not interval:
            doubt = Doubt(
                "doubtful", f"its times have no unit, and the text above them says '{loose[1]}'", ASK_TIMESCALE
            )
        elif label.name and not (label.says_time or label.says_axis):
            doubt = Doubt("doubtful", f"its first column, {shown(label.text)}, may not be time", ASK_TIMESCALE)
    start = settings.number(keys.START, "s", at) or Fraction(0)
    return Axis(position, unit.factor if unit else None, interval, start, counts and unit is None, doubt)


def _column(
    grid: Grid, settings: Preamble, prose: Sequence[str], position: int, label: Label, axis: Axis, since: int
) -> Column:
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
    if unit is None and not may_be_logic and (loose := next(filter(None, map(_LOOSE_VOLTS.search, prose)), None)):
        unit = Unit(f"V or {loose[1]}")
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


def _distinct(columns: Sequence[Column]) -> tuple[Column, ...]:
    """Columns under one heading go by their numbers; the heading alone is then ambiguous."""
    uses = Counter(column.name for column in columns)
    return tuple(
        replace(column, name=f"column{column.position + 1}", aliases=(column.name, *column.aliases))
        if uses[column.name] > 1
        else column
        for column in columns
    )
