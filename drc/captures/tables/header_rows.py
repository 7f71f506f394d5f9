"""Finds the rows that name the columns of a table and give their units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from drc.captures.instrument_units import Unit
from drc.captures.tables.bus_values import radixes_of
from drc.captures.tables.column_names import Heading, bare_unit, parse_heading
from drc.captures.tables.dialect import STEP, SampleGrid, cell_at

# Words that stand where a name or a unit might, and are neither.
_FILLERS = frozenset(
    {"logic", "value", "values", "sequence", "samples", "unit", "units", "-", "()", "[]", "(-)", "[-]", "(logic)"}
)
_NAMES_LEAD = re.compile(r"|source|channels?|name|signal", re.IGNORECASE)
_RULE = re.compile(r"[\s\-=_*+|#%,;\"]*")
_WIDE_BRACKETS = str.maketrans("\uff08\uff09\uff3b\uff3d", "()[]")
_SETTING = re.compile(r"[^\W\d][^:=\[(]*(?:[=]|:(?:\s|$)).*")


@dataclass(frozen=True, slots=True)
class Headings:
    """The heading of each column by position, the `lines` that they came from, and those lines as `rows` of cells."""

    labels: dict[int, Heading]
    lines: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()


def find_headings(grid: SampleGrid) -> Headings:
    lines = [line for line in grid.above[-50:] if not _RULE.fullmatch(line) and not STEP.match(line)]
    rows = [_cells(grid, line) for line in lines[-2:]]
    positions = grid.positions
    if len(rows) == 2 and (radixes := radixes_of(rows[1])) and max(radixes) < len(rows[0]):
        labels = {at: replace(parse_heading(rows[0][at]), radix=radix) for at, radix in radixes.items()}
        return Headings(labels, lines[-2:], rows)
    if rows and _are_units(grid, rows[-1]):
        named = len(rows) == 2 and _names_above_units(grid, rows[0], rows[1])
        labels = {}
        for position in positions:
            label = parse_heading(cell_at(rows[0], position)) if named else Heading()
            text = cell_at(rows[-1], position)
            if not named and text.casefold() not in _FILLERS:
                label = Heading(text, "" if text[:1] in "([" else text)
            if text.casefold() in ("sequence", "samples"):
                label = Heading(text, text)
            unknown = Unit(text[1:-1]) if text[:1] in ("(", "[") and text.casefold() not in _FILLERS else None
            labels[position] = replace(label, unit=bare_unit(text) or label.unit or unknown)
        return Headings(labels, lines[-1 - named :], rows[-1 - named :])
    if len(rows) == 2 and _are_units(grid, rows[0]) and _are_names(grid, rows[1]):
        names = {at: parse_heading(cell_at(rows[1], at)) for at in positions}
        labels = {at: replace(name, unit=name.unit or bare_unit(cell_at(rows[0], at))) for at, name in names.items()}
        return Headings(labels, lines[-2:], rows)
    if rows and _are_names(grid, rows[-1]):
        return Headings({at: parse_heading(cell_at(rows[-1], at)) for at in positions}, lines[-1:], rows[-1:])
    return Headings(dict.fromkeys(positions, Heading()))


def find_empty_columns(grid: SampleGrid, headings: Headings) -> dict[int, Heading]:
    """Return the named columns that have no value in the first rows, such as channels that were switched off."""
    if not headings.rows or not grid.dialect.delimiter or grid.notes_beside:
        return {}
    width = min(map(len, grid.rows))
    found = {}
    for position in sorted(set(range(width)) - set(headings.labels)):
        name, *below = (cell_at(row, position) for row in headings.rows)
        # Some instruments put their settings here, as `t0 = 0s`, or as a key above its value.
        if name and not _SETTING.fullmatch(name) and not any(map(grid.dialect.is_sample, below)):
            heading = parse_heading(name)
            if not (heading.names_time or bare_unit(name) or name.casefold() in _FILLERS):
                found[position] = replace(heading, unit=heading.unit or bare_unit("".join(below)))
    return found


def _cells(grid: SampleGrid, line: str) -> list[str]:
    line = line.translate(_WIDE_BRACKETS)
    line = re.sub(r"^\s*(?:[#%]+|//|; )\s*(?=[^,;\t])", "", line)
    cells = grid.dialect.split(line)
    if grid.dialect.delimiter == "," and len(cells) > len(grid.rows[0] if grid.rows else cells):
        cells = [cell.strip(' "') for cell in re.split(r",(?![^()]*\))", line)]  # `V(a,b)` is one name
    elif grid.dialect.delimiter is None and len(cells) != len(grid.positions):
        # Names may hold spaces: try wider gaps, then keep each unit with the word before it.
        for gap in (r"\s*\t\s*|\s{2,}", r"(?<=[)\]])\s+", r"\s+(?![\s(\[])", r"\s*[,;]\s*"):
            if len(parts := re.split(gap, line.strip())) == len(grid.positions):
                return parts
    return cells


def _are_units(grid: SampleGrid, row: Sequence[str]) -> bool:
    cells = [cell_at(row, position) for position in grid.positions]
    if not all(not cell or cell.casefold() in _FILLERS or bare_unit(cell) for cell in cells):
        # In brackets, an unknown unit is still a unit.
        return all(re.fullmatch(r"|\(.*\)|\[.*\]", cell) for cell in cells)
    return any(cell not in ("", "A", "a") for cell in cells)


def _are_names(grid: SampleGrid, row: Sequence[str]) -> bool:
    cells = [cell_at(row, position) for position in grid.positions]
    if grid.dialect.delimiter is None and len(row) != len(cells):
        return False
    if not all(cells[1:]) or not any(cells) or any(_SETTING.fullmatch(cell) for cell in cells[:1]):
        return parse_heading(cells[0]).names_time and len(row) > grid.positions[-1] and not _SETTING.fullmatch(cells[0])
    lead = parse_heading(cells[0])
    if lead.names_time or lead.names_axis or lead.names_index or not cells[0]:
        return True
    # `Points,1000` above the samples is a setting; channels may be numbers, but then as 1, 2 and so on.
    spare = [cell for position, cell in enumerate(row) if position not in grid.positions and cell]
    numbers = [cell for cell in cells if grid.dialect.is_sample(cell) and not cell[:1].isalpha()]
    return all(re.fullmatch(r"\d\d?", cell) for cell in numbers) and not any(map(grid.dialect.is_sample, spare))


def _names_above_units(grid: SampleGrid, row: Sequence[str], units: Sequence[str]) -> bool:
    lead = parse_heading(cell_at(row, grid.positions[0]))
    if not _are_names(grid, row):
        return False
    if re.fullmatch(r"time\s*(?:base|scale|units?|stamp)", lead.text, re.IGNORECASE):
        return False
    expected = lead.names_time or lead.names_axis or lead.names_index or _NAMES_LEAD.fullmatch(lead.text)
    bracketed = cell_at(units, grid.positions[0])[:1] in ("(", "[")
    return bool(expected or bracketed or re.fullmatch(r"(?:CH|C|Channel )\w", lead.text, re.IGNORECASE))
