"""Splits a line into cells, and parses a cell as a number or a time of day."""

import csv
import math
import re
from dataclasses import dataclass
from datetime import UTC, datetime

from drc.captures.instrument_units import Unit, unit_of
from drc.captures.tables.bus_values import is_bus_value

BLANK = math.nan
"""A cell with nothing in it: the channel has no sample in this row."""

INVALID = math.inf
"""A cell that the instrument marks as out of range or unknown."""

# SCPI instruments write 9.9e37 for infinity and 9.91e37 for not-a-number.
OUT_OF_RANGE = 9e37

_PLAIN = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_INVALID_MARK = re.compile(r"[-+]?(?:nan|inf|infinity|∞|\?|1\.#(?:inf|ind|qnan)0*)|#?n/a|\*+|[xz]", re.IGNORECASE)
_HEXADECIMAL = re.compile(r"0[xX][0-9a-fA-F]{1,13}")
_CLOCK = re.compile(
    r"((?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d)(?:[.,](\d{1,15}))? ?(Z|[-+]\d\d:?\d\d)?", re.ASCII | re.IGNORECASE
)
_TYPOGRAPHY = str.maketrans("−–\u00a0\u202f", "--  ")


@dataclass(frozen=True, slots=True)
class Dialect:
    """The way a file writes its rows. A `delimiter` of None stands for runs of spaces and tabs.

    In a file that `has_buses`, cells such as `h1F` and `0A` count as samples; elsewhere they would be names.
    """

    delimiter: str | None
    decimal_comma: bool = False
    has_buses: bool = False

    def split(self, line: str) -> list[str]:
        if not line.isascii():
            line = line.translate(_TYPOGRAPHY)
        if '"' in line:
            try:
                text = line if self.delimiter else line.strip().replace("\t", " ")
                cells = next(csv.reader([text], delimiter=self.delimiter or " ", skipinitialspace=True))
                return [cell.strip() for cell in cells]
            except csv.Error:
                pass
        return [cell.strip() for cell in line.split(self.delimiter)]

    def number(self, cell: str) -> float | None:
        """Return the value of a cell, converted to the unprefixed unit if it has one, or None if the cell is text."""
        if self.decimal_comma:
            cell = cell.replace(",", ".")
        match = _PLAIN.match(cell)
        if match and match.end() == len(cell):
            return value if abs(value := float(cell)) < OUT_OF_RANGE else INVALID
        if not cell:
            return BLANK
        if _INVALID_MARK.fullmatch(cell):
            return INVALID
        if _HEXADECIMAL.fullmatch(cell):
            return int(cell, 16)
        if match and (unit := self.unit(cell)):
            return float(match[0]) * unit.factor.numerator / unit.factor.denominator
        return None

    def unit(self, cell: str) -> Unit | None:
        """Return the unit written after the number in a cell."""
        match = _PLAIN.match(cell.replace(",", "."))
        unit = unit_of(cell[match.end() :]) if match and match.end() < len(cell) else None
        return unit if unit and unit.symbol in ("s", "V", "A") else None

    def is_value(self, cell: str) -> bool:
        """Tell whether a cell belongs in a row of samples, even if it is blank or marked as invalid."""
        return self.number(cell) is not None or (self.has_buses and is_bus_value(cell))

    def is_sample(self, cell: str) -> bool:
        if self.has_buses and is_bus_value(cell) and cell.strip("xXzZ"):
            return True
        value = self.number(cell)
        return clock_time(cell) is not None if value is None else math.isfinite(value)


def clock_time(cell: str) -> tuple[int, int] | None:
    """Parse an ISO 8601 time into whole seconds and femtoseconds, as one float cannot hold both."""
    match = _CLOCK.fullmatch(cell)
    if not match:
        return None
    text = match[1] if len(match[1]) > 8 else f"1970-01-01T{match[1]}"
    try:
        moment = datetime.fromisoformat(text.upper() + (match[3] or "Z").upper())
    except ValueError:
        return None
    return int((moment - datetime(1970, 1, 1, tzinfo=UTC)).total_seconds()), int((match[2] or "").ljust(15, "0"))
