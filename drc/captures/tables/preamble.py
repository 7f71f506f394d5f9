"""Reads the settings that an instrument writes above or beside its samples."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from drc.captures.instrument_units import Unit, quantity
from drc.captures.tables.column_names import parse_heading
from drc.captures.tables.dialect import SampleGrid, cell_at

# Keys are compared in lower case, without spaces or punctuation.
INTERVAL = (
    r"sampl(?:e|ing)(?:interval|period|time)|(?:x|t|time|horizontal|horiz)(?:inc|incr|increment|interval|step)"
    r"|increment|interval|dt|delta[tx]?|signalresolution"
)
RATE = r"sampl(?:e|ing)(?:rate|frequency|freq)|fs"
START = r"start|t0|x0|x(?:org|origin|start|zero)"
SOURCE = r"sources?|channels?(?:\d+)?|channelnames?"
NICKNAME = r"labels?"
VERTICAL_UNIT = r"(?:vertical|vert|y|voltage|amplitude)?units?"
VERTICAL_SCALE = r"verticalscale"
HORIZONTAL_UNIT = r"(?:horizontal|horiz|x|time)units?"
ACQUISITION = r"ptfmt|pointformat|(?:acq|acquire|acquisition)?(?:mode|type)|waveformtype"
LENGTH = r"recordlength|memorylength|points|samples"
SEGMENTS = r"segments"
SEGMENT_LENGTH = r"segmentsize"

_PAIR = re.compile(r"([^\W\d][^:=]{0,60}?)\s*[:=]\s*(.*)")
_MARKS = " \t#%;!/"
_MAX_LINES = 300


@dataclass(frozen=True, slots=True)
class _Setting:
    """One setting. Its `key` is in cell `position` of its row, and `values` are the cells to the right of that."""

    key: str
    key_unit: Unit | None
    position: int
    values: Sequence[str]


class Preamble:
    """Settings come as `key,value`, `key: value` or `key = value`, or as a key in the row above its value."""

    def __init__(self, grid: SampleGrid, headings: Sequence[Sequence[str]]) -> None:
        """Collect the settings. `headings` are the rows just above the samples, which name the columns and units."""
        self._beside = grid.notes_beside
        split = [*map(grid.dialect.split, grid.above[:_MAX_LINES]), *grid.rows]
        self._empty = set(range(max(map(len, split)))) - {at for row in split for at, cell in enumerate(row) if cell}
        lines = [line[:2000] for line in grid.above[:_MAX_LINES]]
        self._prose = lines[: len(grid.above) - len(headings)]
        self._settings: list[_Setting] = []
        for line in lines:
            line = line.lstrip(_MARKS) if line.startswith(("#", "%", "; ", "//")) else line
            if grid.dialect.delimiter:
                self._settings += _in_row(grid.dialect.split(line))
            if (pair := _PAIR.fullmatch(line.strip(' \t,;"'))) and pair[2]:
                self._settings.append(_setting(pair[1], 0, [pair[2]]))
            elif not grid.dialect.delimiter:
                # One column of samples does not show which delimiter the lines above it use.
                self._settings += _in_row([cell.strip(' "') for cell in re.split(r"[,;\t]|\s{2,}", line.strip())])
                self._settings += _in_row(re.split(r"\s+(?=[-+.\d])", line.strip(), maxsplit=1))
        below = [*headings[1:], *grid.rows[:1]]
        if headings and below:
            for position, key in enumerate(headings[0]):
                if position not in grid.positions:
                    self._settings.insert(0, _setting(key, 0, [cell_at(below[0], position)]))
        for row in reversed(grid.rows[:40]) if grid.notes_beside else ():
            self._settings[:0] = _in_row(["" if at in grid.positions else cell for at, cell in enumerate(row)])

    def text(self, keys: str, position: int = 0, since: int = 0) -> str | None:
        """Return the value for the column at `position`, ignoring keys to the left of column `since`."""
        return next((value for _, value, _ in self._values(keys, position, since)), None)

    def search(self, pattern: re.Pattern[str]) -> str | None:
        """Return the first group of the first match in the text above the headings."""
        return next((match[1] for line in self._prose if (match := pattern.search(line))), None)

    def own_text(self, keys: str, position: int) -> str | None:
        """Return a value only if it is given for this particular column."""
        if self._beside:
            return self.text(keys, position)
        cells = (cell_at(entry.values, position - entry.position - 1) for entry in self._find(keys, position - 1, 0))
        return next(cells, None) or None

    def listed(self, keys: str) -> list[str]:
        """Return the items of a setting that is a list."""
        entries = self._find(keys, 0, 0)
        lists = [[item for cell in entry.values for item in re.split(r",\s*", cell) if item] for entry in entries]
        return max(lists, key=len, default=[])

    def number(self, keys: str, symbol: str, position: int = 0) -> Fraction | None:
        for entry, text, following in self._values(keys, position, 0):
            text = re.sub(r"^[A-Za-z]\w*:\s*", "", text).split(" CH")[0]  # `CH1:1e-9 CH2:1e-9`
            value = quantity(f"{text} {following}", symbol) if following.isalpha() else None
            if value is None and (value := quantity(text, symbol)) and entry.key_unit and not text[-1].isalpha():
                value *= entry.key_unit.factor
            if value is not None:
                return value
        return None

    def count(self, keys: str) -> int | None:
        text = self.text(keys) or ""
        match = re.fullmatch(r"(?:Analog:)?\s*(\d{1,12}(?:\.\d*)?(?:[eE]\+?\d\d?)?)", text)
        return round(float(match[1])) if match else None

    def _find(self, keys: str, position: int, since: int) -> list[_Setting]:
        """Return the settings that match `keys` between columns `since` and `position`, the rightmost first."""
        found = [entry for entry in self._settings if re.fullmatch(keys, entry.key)]
        found = [entry for entry in found if since <= entry.position <= position]
        return sorted(found, key=lambda entry: -entry.position)

    def _values(self, keys: str, position: int, since: int) -> Iterator[tuple[_Setting, str, str]]:
        """Yield each matching setting, its value, and the next cell, which may hold the value's unit."""
        entries = self._find(keys, position, since) or self._find(keys, 1 << 30, position) * (not since)
        for entry in entries:
            reach = 1 if self._beside else max(position - entry.position, 1)
            while entry.position + reach in self._empty:
                reach += 1
            filled = [at for at, cell in enumerate(entry.values[:reach]) if cell]
            if filled:
                yield entry, entry.values[filled[-1]], cell_at(entry.values, filled[-1] + 1)


def _in_row(row: Sequence[str]) -> Iterator[_Setting]:
    for position, cell in enumerate(row[:200]):
        if cell[:1].isalpha():
            pair = _PAIR.fullmatch(cell)
            if pair and pair[2]:
                yield _setting(pair[1], 0, [pair[2]])
            else:
                yield _setting(cell, position, row[position + 1 :])


def _setting(key: str, position: int, values: Sequence[str]) -> _Setting:
    label = parse_heading(key.rstrip(": ="))
    return _Setting(re.sub(r"[\W_]", "", label.name).casefold(), label.unit, position, values)
