"""Holds the columns of a table that are read as text first, because only all their cells show what they mean."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from drc.captures.byte_stream import CaptureFile, excerpt
from drc.captures.model import Floats
from drc.captures.tables.bus_values import Notation, find_notation, parse_bus_value
from drc.captures.tables.cells import BLANK, INVALID, Dialect
from drc.captures.tables.model import FLOAT_BITS, Column, Run

_RADIX_NAMES = {2: "binary", 8: "octal", 10: "decimal", 16: "hexadecimal"}


class CellIndex(dict[str, int]):
    """Numbers the distinct cells of a column in the order in which they are looked up."""

    def __missing__(self, cell: str) -> int:
        self[cell] = len(self)
        return self[cell]


@dataclass(frozen=True, slots=True)
class DecodedColumn:
    """The values of a column in each run. `bus_width` is 0 unless it is a bus; `note` says what had to be assumed."""

    values: Sequence[Floats]
    bus_width: int
    note: str | None


def decode_column(
    source: CaptureFile, dialect: Dialect, column: Column, index: CellIndex, runs: Sequence[Run]
) -> DecodedColumn:
    """Turn a column that holds the numbers from `index` into the values that those cells stand for."""
    numbers = [run.numbers[column.position].astype(np.intp) for run in runs]
    texts = [text.strip() for text in index]
    # A block that numpy gave up on may have left cells in the index that are not samples.
    cells = {number: texts[number] for number in np.unique(np.concatenate(numbers)).tolist() if texts[number]}
    width = abs(column.bits[0] - column.bits[1]) + 1 if column.bits else None
    notation = Notation(column.radix) if column.radix else None
    has_quantities = column.unit and all(dialect.number(cell) is not None for cell in cells.values())
    if notation is None and cells and not has_quantities:
        notation = find_notation(cells.values(), width)
    values = np.full(len(texts), BLANK)
    for number, cell in cells.items():
        if (value := _value(cell, notation, dialect)) is None:
            line = next(run.lines[own == number][0] for run, own in zip(runs, numbers, strict=True) if number in own)
            expected = f"a {_RADIX_NAMES[notation.radix]} number" if notation else "a number"
            raise source.error(f"{excerpt(cell)} in column {column.position + 1} is not {expected}", int(line))
        values[number] = value
    decoded = [values[own] for own in numbers]
    if notation is None:
        return DecodedColumn(decoded, 0, None)
    highest = int(values[np.isfinite(values)].max(initial=1))
    guessed = not column.radix and highest > 1 and all(cell.isdigit() for cell in cells.values())
    note = f"'{column.name}' is taken as a bus in {_RADIX_NAMES[notation.radix]}." if guessed else None
    return DecodedColumn(decoded, min(notation.width or highest.bit_length(), FLOAT_BITS), note)


def _value(cell: str, notation: Notation | None, dialect: Dialect) -> float | None:
    if notation is None:
        return dialect.number(cell)
    try:
        value = parse_bus_value(cell, notation.radix)
    except ValueError:
        return None
    # A value that is too wide for a float must not come back rounded.
    return value if value is not None and abs(value) < 2**FLOAT_BITS else INVALID
