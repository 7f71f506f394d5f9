"""Reads the rows of a delimited table. Regular blocks go through numpy, and any others are parsed line by line."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from drc.captures.byte_stream import Block, CaptureFile, excerpt
from drc.captures.model import Floats
from drc.captures.tables.bus_values import is_bus_value
from drc.captures.tables.cells import BLANK, INVALID, OUT_OF_RANGE, clock_time
from drc.captures.tables.column_roles import find_layout
from drc.captures.tables.dialect import STEP, SampleGrid, cell_at, is_comment
from drc.captures.tables.model import MAX_VALUES, Column, Run
from drc.captures.tables.text_columns import CellIndex, decode_column
from drc.files.encoding import decode

_STARTS_A_NUMBER = re.compile(r"[-+.,]?\d|[-+.]$")
_SHAPE = str.maketrans("123456789-", "000000000+")
_FRAME_MARKS = ("FRAME-BEGIN", "FRAME-END")


class DelimitedTable:
    """A table with one row to a line."""

    format: Literal["table"] = "table"

    def __init__(self, source: CaptureFile, grid: SampleGrid) -> None:
        self.source, self.grid, self.layout = source, grid, find_layout(source, grid)
        self.columns = self.layout.columns

    def read(self, positions: Collection[int]) -> tuple[Sequence[Run], Sequence[str]]:
        reading = _RowReader(self, sorted(positions))
        for block in self.source.blocks():
            reading.add(block)
        runs, notes = reading.runs(), [*self.layout.notes, *reading.notes]
        rows = len(runs[0].lines)
        if len(runs) == 1 and (size := self.layout.segment_rows):
            runs = [runs[0].part(f"segment {at // size + 1}", slice(at, at + size)) for at in range(0, rows, size)]
        elif len(runs) == 1 and rows < (self.layout.stated_rows or 0):
            notes.append(f"The file holds {rows} of the {self.layout.stated_rows} samples that its settings state.")
        return runs, notes


@dataclass(slots=True)
class _Section:
    """The rows after one step's title, or after the headings are repeated."""

    label: str | None
    numbers: list[bytearray]
    lines: bytearray = field(default_factory=bytearray)


class _RowReader:
    def __init__(self, table: DelimitedTable, kept: Sequence[int]) -> None:
        self._source, self._grid, self._layout, self._kept = table.source, table.grid, table.layout, kept
        self._dialect = table.grid.dialect
        self._positions = sorted({*table.layout.positions, *kept})
        self._text_columns = [column for column in table.columns if column.as_text and column.position in kept]
        self._indexes = {column.position: CellIndex() for column in self._text_columns}
        unread = {column.position for column in table.columns if column.as_text} - set(kept)
        self._converters: dict[int | str, Callable[[str], float]] = {
            at: index.__getitem__ for at, index in self._indexes.items()
        }
        self._converters |= dict.fromkeys(unread & {*self._positions}, lambda cell: 0)
        self._kept_indices = [self._positions.index(position) for position in kept]
        self._width = len(table.grid.rows[0])
        self._signals = {column.position for column in table.columns}
        self._sections: list[_Section] = []
        self._begin(next((step[1] for line in reversed(table.grid.above) if (step := STEP.match(line))), None))
        self._count = 0
        timing = table.columns[0].axis.position
        self._timed, self._time_index = timing is not None, self._positions.index(timing or self._layout.positions[0])
        self._latest = math.inf
        self._epoch: tuple[int, int] | None = None
        self._footer: tuple[int, str] | None = None
        self._recent: list[str] = []
        self.notes: list[str] = []

    def add(self, block: Block) -> None:
        text = block.data.decode("ascii") if block.data.isascii() else decode(block.data, self._source.path)
        lines = text.split("\n")
        unended = lines.pop()
        skipped = min(max(self._grid.first_line - block.line, 0), len(lines))
        self._add_lines(lines[skipped:], block.line + skipped)
        self._recent = (self._recent + lines[skipped:][-20:])[-20:]
        if unended.strip():
            self._check_last_row(unended, block.line + len(lines))
            self._add_line_by_line([unended], block.line + len(lines))

    def runs(self) -> list[Run]:
        runs = [
            Run(
                section.label,
                {at: np.frombuffer(column, np.float64) for at, column in zip(self._kept, section.numbers, strict=True)},
                np.frombuffer(section.lines, np.uint32),
            )
            for section in self._sections
            if section.lines
        ]
        if self._footer:
            self.notes.append(f"The text from line {self._footer[0]} on is left out: {excerpt(self._footer[1])}.")
        if not runs:
            raise self._source.error("the table has no rows of samples", self._grid.first_line)
        for column in self._text_columns:
            runs = self._decode(column, runs)
        if len(runs) == 1:
            return runs
        return [run.part(run.label or f"run {number}", slice(None)) for number, run in enumerate(runs, 1)]

    def _decode(self, column: Column, runs: Sequence[Run]) -> list[Run]:
        at = column.position
        decoded = decode_column(self._source, self._dialect, column, self._indexes[at], runs)
        self.notes += [decoded.note] if decoded.note else []
        return [
            replace(run, numbers={**run.numbers, at: values}, bus_widths={**run.bus_widths, at: decoded.bus_width})
            for run, values in zip(runs, decoded.values, strict=True)
        ]

    def _begin(self, label: str | None) -> None:
        if self._sections and not self._sections[-1].lines:
            label = label or self._sections[-1].label
            self._sections.pop()
        self._sections.append(_Section(label, [bytearray() for _ in self._kept]))

    def _add_lines(self, lines: Sequence[str], first: int) -> None:
        """Add rows. A block that numpy refuses is halved, so that one odd line does not slow down all the others."""
        if not lines:
            return
        if self._layout.clocks or self._footer:
            self._add_line_by_line(lines, first)
        elif (table := self._parse_with_numpy(lines)) is not None:
            self._keep(table, np.arange(first, first + len(lines)))
        elif len(lines) > 200 and any(self._parse_with_numpy(part) is not None for part in (lines[:20], lines[-20:])):
            self._add_lines(lines[: len(lines) // 2], first)
            self._add_lines(lines[len(lines) // 2 :], first + len(lines) // 2)
        else:
            self._add_line_by_line(lines, first)

    def _parse_with_numpy(self, lines: Sequence[str]) -> Floats | None:
        delimiter = self._dialect.delimiter
        if self._dialect.decimal_comma:
            if delimiter == ",":
                return None
            lines = "\n".join(lines).replace(",", ".").split("\n")
        if not lines[0].strip():
            return None
        # Told which columns to take, numpy no longer checks that all rows are equally long.
        columns = self._positions if delimiter and self._width != len(self._positions) else None
        # With no column of numbers, numpy would take a title or a footer for samples.
        if all(position in self._converters for position in self._positions):
            return None
        if columns and delimiter and "".join(lines).count(delimiter) != len(lines) * (self._width - 1):
            return None
        try:
            table = np.loadtxt(
                lines,
                delimiter=delimiter,
                usecols=columns,
                converters=self._converters or None,
                comments=None,
                quotechar='"',
                ndmin=2,
                encoding=None,
            )
        except ValueError:
            return None
        if table.shape != (len(lines), len(self._positions)):
            return None
        if not -OUT_OF_RANGE < table.min() <= table.max() < OUT_OF_RANGE:
            table[~(np.abs(table) < OUT_OF_RANGE)] = INVALID
        return table

    def _keep(self, table: Floats, lines: Sequence[int] | np.ndarray) -> None:
        self._count += len(table) * len(self._kept)
        if self._count > MAX_VALUES:
            raise self._source.unreadable(f"the columns in use hold more than the limit of {MAX_VALUES:,} values")
        section = self._sections[-1]
        if not section.lines and section.label is None and self._latest < table[0, self._time_index]:
            section = self._sections[-2]  # the time runs on, so this is a new page and not a new run
            self._sections.pop()
        if self._timed:
            self._latest = table[-1, self._time_index]
        for column, index in zip(section.numbers, self._kept_indices, strict=True):
            column += np.ascontiguousarray(table[:, index]).data
        section.lines += np.asarray(lines, np.uint32).data

    def _add_line_by_line(self, lines: Sequence[str], first: int) -> None:
        rows: list[list[float]] = []
        numbers: list[int] = []

        def flush() -> None:
            if rows:
                self._keep(np.array(rows, np.float64), numbers)
                rows.clear()
                numbers.clear()

        for number, line in enumerate(lines, first):
            cells = self._dialect.split(line)
            if self._is_row(line, cells):
                if self._footer:
                    message = f"{excerpt(self._footer[1])} stands among the samples, and is not a row of numbers"
                    raise self._source.error(message, self._footer[0])
                rows.append(self._row(cells, number))
                numbers.append(number)
            elif (step := STEP.match(line)) or line.strip() in (*self._layout.heading_lines, *_FRAME_MARKS):
                flush()
                self._begin(step[1] if step else None)
                self._footer = None
            elif any(cell_at(cells, position) for position in self._positions) and not is_comment(line):
                self._footer = self._footer or (number, line)
        flush()

    def _is_row(self, line: str, cells: Sequence[str]) -> bool:
        """Tell whether the line is meant as a row of samples, even a damaged one, and not as a title or a footer."""
        if is_comment(line) or line.strip() in self._layout.heading_lines:
            return False
        own = {position: cell for position in self._positions if (cell := cell_at(cells, position))}
        if not own or _STARTS_A_NUMBER.match(own[min(own)]):
            return bool(own)
        return all(
            self._dialect.number(cell) is not None or (position in self._converters and is_bus_value(cell))
            for position, cell in own.items()
        )

    def _row(self, cells: Sequence[str], line: int) -> list[float]:
        last = self._layout.positions[-1]
        # A block of columns may end before the blocks to its left do.
        following = next((at for at in self._layout.positions if at >= len(cells)), last)
        ends_early = following not in self._signals
        if len(cells) <= last and not ends_early:
            raise self._source.error(f"the row is cut short: it has {len(cells)} of {last + 1} cells", line)
        extra = [at for at in range(last + 1, len(cells)) if cells[at] and at not in self._signals]
        if extra and not self._grid.notes_beside:
            raise self._source.error(f"the row has more cells than the {last + 1} of the first rows", line)
        return [self._value(cell_at(cells, position), position, line) for position in self._positions]

    def _value(self, cell: str, position: int, line: int) -> float:
        if position in self._converters:
            return self._converters[position](cell)
        if not cell:
            return BLANK
        if position in self._layout.clocks:
            if moment := clock_time(cell):
                self._epoch = self._epoch or moment
                return ((moment[0] - self._epoch[0]) * 10**15 + moment[1] - self._epoch[1]) / 10**15
        elif (value := self._dialect.number(cell)) is not None:
            return value
        expected = "a date and time" if position in self._layout.clocks else "a number"
        raise self._source.error(f"{excerpt(cell)} in column {position + 1} is not {expected}", line)

    def _check_last_row(self, line: str, number: int) -> None:
        """Refuse a last row with no line end if it looks truncated: `1.5e-03` could be cut to `1.5`."""
        cells = self._dialect.split(line)
        if not self._is_row(line, cells):
            return
        rows = [row for text in self._recent if self._is_row(text, row := self._dialect.split(text))]
        last = self._layout.positions[-1]
        if len(cells) > last + 1:
            return
        endings = {_number_format(cell_at(row, last)) for row in rows}
        own = _number_format(cell_at(cells, last))
        closed = len(rows) > 1 and all(len(row) > last + 1 for row in rows)
        # Rows typed in by a person need not share a format, and there are few of them.
        uniform = len(endings) == 1 and (len(rows) > 10 or "e" in min(endings) or not cell_at(cells, last))
        if len(cells) <= last or closed or (uniform and (not cell_at(cells, last) or len(own) < len(min(endings)))):
            raise self._source.error(f"the file is cut short in the middle of the row {excerpt(line)}", number)
        if endings != {own}:
            self.notes.append(f"Line {number} has no line end; if the file was cut there, its last value is wrong.")


def _number_format(cell: str) -> str:
    """Return the format of a number after its whole part, such as `.00e+00` for `-3.25e-01`."""
    return cell.translate(_SHAPE).casefold().lstrip("+0")
