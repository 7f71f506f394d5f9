"""Decides which columns of a table hold times or count the samples."""

import math
from itertools import pairwise

from drc.captures.tables.bus_values import may_be_bus
from drc.captures.tables.cells import clock_time
from drc.captures.tables.column_names import Heading
from drc.captures.tables.dialect import SampleGrid, cell_at


def find_time_columns(grid: SampleGrid, labels: dict[int, Heading]) -> tuple[list[int], list[int]]:
    """Return the positions of time columns and of index columns. An index that is the only time axis is in both."""
    first, *others = labels
    is_index = _counts_samples(grid, first, labels[first])
    leads = bool(others) and _starts_with_axis(grid, labels, is_index)
    times = [first] if leads or labels[first].names_time else []
    for position in others:
        label = labels[position]
        repeats = leads and _repeats_first_column(grid, labels, position, times)
        needs_time = (is_index or not leads) and (label.names_time or label.names_axis)
        named = needs_time or (label.unit is not None and label.names_time)
        if (repeats and label.names_time) or ((repeats or named) and _mostly_rises(grid, position)):
            times.append(position)
    if not (is_index and leads):
        return times, []
    has_real_times = len(times) > 1 and labels[times[1]].text != labels[first].text
    return (times[1:], [first]) if has_real_times else (times, times)


def _counts_samples(grid: SampleGrid, position: int, label: Heading) -> bool:
    values = _values(grid, position)
    if len(values) > 1 and all(b - a == 1 for a, b in pairwise(values)):
        return not (label.unit and label.unit.symbol == "s")
    return label.names_index and not label.unit and _mostly_rises(grid, position) and all(v % 1 == 0 for v in values)


def _starts_with_axis(grid: SampleGrid, labels: dict[int, Heading], is_index: bool) -> bool:
    """Tell whether the first column is the time or the index of the others, and not a signal."""
    first, *others = labels
    label, values = labels[first], _values(grid, first)
    if label.names_time or label.unit:
        return label.names_time
    if label.name and not (label.names_axis or label.names_index) and may_be_bus([row[first] for row in grid.rows]):
        return False
    # A column with some other name is the time only if it never steps back and no other heading names time.
    in_order = values == sorted(values) and not any(labels[position].names_time for position in others)
    return is_index or ((not label.name or label.names_axis or in_order) and _mostly_rises(grid, first))


def _repeats_first_column(grid: SampleGrid, labels: dict[int, Heading], position: int, times: list[int]) -> bool:
    """Tell whether a column looks like a second copy of the first, which gives the next signals their own times."""
    first, *_, last = labels
    if labels[position].text != labels[first].text or position == last or position - 1 in times:
        return False
    own, reference = _values(grid, position), _values(grid, first)
    if labels[first].text or own == reference:
        return True
    # With no headings and other numbers, it has to follow an empty column and cover about the same time as the first.
    spans = sorted(max(values, default=0) - min(values, default=0) for values in (own, reference))
    return position - 1 not in labels and spans[1] <= 2 * spans[0]


def _values(grid: SampleGrid, position: int) -> list[float]:
    values = (grid.dialect.number(cell_at(row, position)) for row in grid.rows)
    return [value for value in values if value is not None and math.isfinite(value)]


def _mostly_rises(grid: SampleGrid, position: int) -> bool:
    """Allow a few steps back, so that a damaged time column is reported and not taken for a signal."""
    if clock_time(cell_at(grid.rows[0], position)):
        return True
    values = _values(grid, position)
    ups, downs = sum(b > a for a, b in pairwise(values)), sum(b < a for a, b in pairwise(values))
    return ups >= 0.45 * (len(values) - 1) and downs <= max(0.02 * len(values), ups > 1)
