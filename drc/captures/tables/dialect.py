"""Finds the samples in the first lines of a file: the dialect, the first row, and the columns that hold numbers."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from drc.captures.byte_stream import CaptureFile
from drc.captures.tables.bus_values import is_bus_value, is_marked, radixes_of
from drc.captures.tables.cells import Dialect
from drc.captures.tables.column_names import parse_heading

MAX_COLUMNS = 4096
STEP = re.compile(r'"?Step Information:\s*(.*?)[\s",;]*$')

# On a tie the earlier one wins: `1,5;2,5` is two numbers, and so is `1,5`.
_DIALECTS = (
    *(Dialect(delimiter, comma) for delimiter in (";", "\t", "|", ",") for comma in (False, True)),
    Dialect(None),
    Dialect(None, decimal_comma=True),
)
_TRIAL_LINES = 60
_KEPT_ROWS = 200
# A row whose first cell is blank, or holds the error of a spreadsheet.
_NOT_A_COMMENT = re.compile(r'\s*; +[-+.\d]|\s*"?#(?:N/A|(?:DIV/0|VALUE|REF|NUM)!|NAME\?)')
_SPLIT_DECIMALS = re.compile(r"0\d+|\d+[eE][-+]?\d+")


@dataclass(frozen=True, slots=True)
class SampleGrid:
    """Where a table's samples are. They begin at `first_line`, below the lines `above`; `rows` are the first few.

    `positions` are the cells that hold samples. `notes_beside` is true if other cells of those rows hold text.
    """

    dialect: Dialect
    first_line: int
    above: Sequence[str]
    rows: Sequence[Sequence[str]]
    positions: tuple[int, ...]
    notes_beside: bool


def find_grid(source: CaptureFile, lines: Sequence[str]) -> SampleGrid:
    filled = [line for line in lines if line.strip(' \t,;"\f') and not is_comment(line)]
    # Far enough from the top to be past most preambles, and from the end to be before a footer.
    trial = filled[-2 * _TRIAL_LINES :][:_TRIAL_LINES] if len(filled) > 4 * _TRIAL_LINES else filled
    dialect, positions = _best_dialect(trial)
    if not positions or _is_mostly_text(trial, dialect, positions[0]):
        raise source.unreadable("it is neither a VCD or FST dump nor a table of samples")
    if positions[-1] >= MAX_COLUMNS:
        raise source.unreadable(
            f"it has more than the limit of {MAX_COLUMNS} columns; samples have to run down the rows"
        )
    first = _first_row(lines, dialect, positions)
    rows = _rows(lines[first:], dialect, positions)
    if dialect == Dialect(",") and _decimals_split(rows, positions, lines[:first]):
        if len(positions) > 2:
            raise source.error(
                "commas seem to mark both decimals and columns; export with decimal points or semicolons", first + 1
            )
        dialect, positions = Dialect(";", decimal_comma=True), (0,)
        rows = _rows(lines[first:], dialect, positions)
    beside = any(
        not (dialect.is_sample(cell) or dialect.is_value(cell)) for row in rows for cell in _others(row, positions)
    )
    if rows and not beside:  # a channel may be blank in the rows that were tried
        width = Counter(map(len, rows)).most_common(1)[0][0]
        filled_cells = {at for row in rows for at, cell in enumerate(row) if cell}
        positions = tuple(sorted(at for at in {*positions, *filled_cells} if at < width or at == positions[0]))
    return SampleGrid(dialect, first + 1, lines[:first], rows, positions, beside)


def is_comment(line: str) -> bool:
    return line.lstrip(' \t"').startswith(("#", "%", "//", "; ", "!")) and not _NOT_A_COMMENT.match(line)


def cell_at(row: Sequence[str], position: int) -> str:
    return row[position] if position < len(row) else ""


def _others(row: Sequence[str], positions: Collection[int]) -> list[str]:
    return [cell for position, cell in enumerate(row) if position not in positions]


def _best_dialect(lines: Sequence[str]) -> tuple[Dialect, tuple[int, ...]]:
    """Choose the dialect in which most lines hold only numbers or, failing that, have numbers in the same cells."""
    best: tuple[tuple[bool, int, bool], Dialect, tuple[int, ...]] = ((False, 0, False), _DIALECTS[0], ())
    for dialect in _DIALECTS:
        if dialect.delimiter and not any(dialect.delimiter in line for line in lines):
            continue
        pure: list[tuple[int, ...]] = []
        mixed: Counter[tuple[int, ...]] = Counter()
        rows = [dialect.split(line[: 40 * MAX_COLUMNS]) for line in lines]
        dialect = replace(dialect, has_buses=_has_buses(dialect, rows))
        for row in rows:
            numeric = tuple(position for position, cell in enumerate(row) if dialect.is_sample(cell))
            sampled = frozenset(numeric)
            if numeric and all(map(dialect.is_value, _others(row, sampled))):
                pure.append(numeric)
            elif len(numeric) > 1 and dialect.delimiter:
                mixed[tuple(at for at, cell in enumerate(row) if at in sampled or cell.lower() in ("x", "z"))] += 1
        if pure:
            usual = Counter(pure).most_common(1)[0][0]
            alike = [numeric for numeric in pure if numeric[0] == usual[0]]
            positions = tuple(sorted({position for numeric in alike for position in numeric}))
            beside = sum(count for numeric, count in mixed.items() if set(numeric) >= set(usual))
            if dialect.delimiter is None:  # cells have no fixed place, so a stray line must not add any
                positions = usual
            score = (True, len(alike) + beside, True)
        elif mixed and (count := mixed.most_common(1)[0][1]) > 1:
            usual = mixed.most_common(1)[0][0]
            shared = [set(numeric) for numeric in mixed if len(set(numeric) & set(usual)) > 1]
            positions = tuple(sorted(set.intersection(*shared))) or usual
            count = sum(count for numeric, count in mixed.items() if set(numeric) >= set(positions))
            score = (2 * count > len(lines), count if 4 * count > len(lines) else 0, False)
        else:
            continue
        if score > best[0]:
            best = (score, dialect, positions)
    return best[1], best[2]


def _has_buses(dialect: Dialect, rows: Sequence[Sequence[str]]) -> bool:
    """Tell whether some column holds values such as `h01` or `1F` in rows of samples, and not just in a heading."""
    among_numbers: Counter[int] = Counter()
    in_samples: Counter[int] = Counter()
    for row in rows:
        odd = [at for at, cell in enumerate(row) if not cell.isdigit() and is_bus_value(cell)]
        # `0A` is zero amperes as well, and X is any unknown value, so neither is a sign of a bus.
        if not (odd := [at for at in odd if dialect.number(row[at]) is None]):
            continue
        has_number = any(map(dialect.is_sample, row))
        if all(is_bus_value(cell) or dialect.is_value(cell) or dialect.is_sample(cell) for cell in row):
            if has_number and any(is_marked(row[at]) for at in odd):
                return True
            among_numbers.update(odd)
        in_samples.update(odd if has_number else ())
    columns = [at for at, count in among_numbers.items() if count > 1]
    columns += [at for at, count in in_samples.items() if count > max(len(rows) // 4, 2)]
    return any(re.search("[0-9]", cell_at(row, at)) for at in columns for row in rows[1:])


def _is_mostly_text(lines: Sequence[str], dialect: Dialect, position: int) -> bool:
    """Tell whether the lines with numbers are scattered among lines of text, as the pin numbers of a netlist are."""
    cells = (cell_at(dialect.split(line), position) for line in lines)
    found = [index for index, cell in enumerate(cells) if dialect.is_value(cell) or dialect.is_sample(cell)]
    interruptions = sum(later > earlier + 1 for earlier, later in pairwise(found))
    return interruptions > max(len(found) // 2, 3)


def _first_row(lines: Sequence[str], dialect: Dialect, positions: Sequence[int]) -> int:
    def leads(index: int) -> bool:
        return dialect.is_sample(cell_at(dialect.split(lines[index]), positions[0]))

    def is_row(index: int) -> bool:
        row = dialect.split(lines[index])
        if not leads(index) or len(row) <= positions[-1] or (dialect.delimiter is None and len(row) > len(positions)):
            return False
        return all(dialect.is_value(row[position]) for position in positions[1:])

    def is_damaged_row(index: int) -> bool:
        if leads(index) or index == 0:
            return leads(index)
        above, row = dialect.split(lines[index - 1]), dialect.split(lines[index])
        has_samples = all(dialect.is_sample(cell_at(row, position)) for position in positions[1:])
        under_names = len(above) == len(row) and not any(map(dialect.is_value, above[1:]))
        names_axis = (heading := parse_heading(row[0])).names_time or heading.names_axis or heading.names_index
        return has_samples and under_names and parse_heading(above[0]).names_time and not names_axis

    first = 0
    for first, line in enumerate(lines):
        if radixes_of(dialect.split(line)):
            return first + 1
        # Beside a single column, text makes the line a note such as `1400,points`.
        if is_row(first) and (len(positions) > 1 or sum(map(bool, dialect.split(line))) == 1):
            break
    # A damaged first row must not pass for the names of the columns.
    while first and len(positions) > 1 and positions[0] == 0 and dialect.delimiter and is_damaged_row(first - 1):
        first -= 1
    return first


def _rows(lines: Sequence[str], dialect: Dialect, positions: Sequence[int]) -> list[list[str]]:
    rows = (dialect.split(line) for line in lines[:_KEPT_ROWS] if not is_comment(line))
    return [row for row in rows if dialect.is_sample(cell_at(row, positions[0]))]


def _decimals_split(rows: Sequence[Sequence[str]], positions: Sequence[int], above: Sequence[str]) -> bool:
    """Tell whether commas split decimal numbers in two: no cell has a point, and some look like `-0` or `05`."""
    if any("." in cell for row in rows for cell in row) or (above and above[-1].count(",") >= len(positions) - 1):
        return False
    if len(positions) == 2 and {len(row) for row in rows[:-1]} == {1, 2}:
        return True
    return len(positions) > 1 and any(
        (len(row) > 1 and row[0] == "-0") or any(_SPLIT_DECIMALS.fullmatch(cell) for cell in row[1:]) for row in rows
    )
