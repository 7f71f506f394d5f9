"""Bars and plots in character cells. Each takes the width that it may fill."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence

from rich.text import Text

from drc.reports.common.margin_bar import MarginBar
from drc.reports.common.view_model import SYMBOLS, SequenceMark, axis_ticks, final_voltage, interpolate, percent_text
from drc.reports.common.wrapping import Piece
from drc.result_details import Budget, RailCurve, Trace, WaveformExcerpt
from drc.values.formatting import show, show_range
from drc.view.styles import COLOURS, FAINT, cell, text

_HEIGHTS = "▁▂▃▄▅▆"
# A bar up to this wide stands in a list, where red is kept for what fails.
_SMALL_BAR_WIDTH = 30
_LONGEST_NAME = 14


class _CellRow:
    """One line of character cells to draw on."""

    def __init__(self, width: int, fill: str = " ", style: str = "") -> None:
        self.cells: list[Piece] = [(fill, style)] * width
        self._taken: set[int] = set()

    def put(self, column: int, characters: str, style: str = "") -> None:
        for index, character in enumerate(characters, column):
            if 0 <= index < len(self.cells):
                self.cells[index] = character, style

    def label(self, column: int, words: str, style: str = "") -> bool:
        """Write a label, shifted to stay on the line. Write nothing and return False if it would touch another."""
        column = max(min(column, len(self.cells) - len(words)), 0)
        if self._taken & set(range(column - 1, column + len(words) + 1)):
            return False
        self._taken.update(range(column, column + len(words)))
        self.put(column, words, style)
        return True

    def text(self) -> Text:
        return text(*self.cells)


def _column(position: float, width: int) -> int:
    return min(max(round(position * (width - 1)), 0), width - 1)


def _value_columns(bar: MarginBar, width: int) -> list[int]:
    """Return the columns of the value's ends. An end that is past a limit never shares the limit's cell."""
    columns = []
    for position in (bar.low, bar.high):
        column = _column(position, width)
        for tick in bar.ticks:
            past = position > tick.position if tick.upper else position < tick.position
            if past and column == _column(tick.position, width):
                column += 1 if tick.upper else -1
        columns.append(column)
    return columns


def track(bar: MarginBar, status: str, width: int) -> Text:
    row = _CellRow(width, "×", FAINT)
    rating = FAINT if status == "pass" and width <= _SMALL_BAR_WIDTH else "red"
    for absolute, character, style in ((True, "·", FAINT), (False, "─", "green")):
        start, end = (_column(position, width) for position in bar.zone(absolute))
        row.put(start, character * (end - start + 1), style)
    (low, high), tone = _value_columns(bar, width), "bold" if status == "pass" else f"bold {COLOURS[status]}"
    row.put(low, "━" * (high - low + 1), tone)
    for tick in bar.ticks:
        column = _column(tick.position, width)
        sign = "┃" if tick.absolute else "┿" if low < column < high else "┤" if tick.upper else "├"
        row.put(column, sign, rating if tick.absolute else "green")
        if tick.off_scale and width > _SMALL_BAR_WIDTH:
            row.put(column + (-3 if tick.upper else 3), "≈", FAINT)
    for column in (low, high):
        row.put(column, "●", tone)
    return row.text()


def labelled_bar(bar: MarginBar, status: str, width: int) -> list[Text]:
    """Draw a bar with the value above it and the limits below."""
    reading, captions = _CellRow(width), [_CellRow(width)]
    middle = _column((bar.low + bar.high) / 2, width)
    reading.label(middle - len(bar.text) // 2, bar.text, "bold" if status == "pass" else f"bold {COLOURS[status]}")
    for tick in bar.ticks:
        column = _column(tick.position, width) - (0 if tick.upper else len(tick.label) - 1)
        if not any(row.label(column, tick.label, FAINT) for row in captions):
            captions.append(_CellRow(width))
            captions[-1].label(column, tick.label, FAINT)
    return [reading.text(), track(bar, status, width), *(row.text() for row in captions)]


def _height(share: float) -> str:
    return _HEIGHTS[min(max(round(share * (len(_HEIGHTS) - 1)), 0), len(_HEIGHTS) - 1)]


def _time_axis(start: float, end: float, width: int, indent: int) -> list[Text]:
    line, labels = _CellRow(width, "─", FAINT), _CellRow(width)
    for time in axis_ticks(start, end, max(width // 11, 2)):
        column, label = _column((time - start) / (end - start or 1), width), show(time, "s") if time else "0"
        line.put(column, "┬", FAINT)
        labels.label(column - len(label) // 2, label, FAINT)
    return [text(" " * indent, row.text()) for row in (line, labels)]


def _flag(column: int, words: str, style: str, width: int, indent: int) -> Text:
    row = _CellRow(width)
    if column + len(words) + 2 <= width or column < len(words) + 1:
        row.put(column, f"▼ {words}", style)
    else:
        row.put(column - len(words) - 1, f"{words} ▼", style)
    return text(" " * indent, row.text())


def _name_width(names: Iterable[str]) -> int:
    return min(max(map(len, names), default=0), _LONGEST_NAME) + 1


def sequence(curves: Sequence[RailCurve], marks: Sequence[SequenceMark], width: int, end: float) -> list[Text]:
    """Plot each rail's nominal level, and under it the span of its ramp over all corners."""
    names = _name_width(curve.name for curve in curves)
    indent = names + 9
    width = max(width - indent, 10)
    columns = {mark.time: _column(mark.time / end, width) for mark in marks}
    lines = [
        _flag(columns[m.time], f"{SYMBOLS[m.status]} {show(m.time, 's')}", f"bold {COLOURS[m.status]}", width, indent)
        for m in marks
    ]
    for curve, following in zip(curves, (*curves[1:], None), strict=True):
        level, lane = final_voltage(curve), _CellRow(width)
        for column in range(width):
            share = interpolate(curve.times, curve.nominal, end * column / (width - 1)) / (level or 1)
            lane.put(column, _height(share) if share > 0.001 else "_", "blue" if share > 0.001 else FAINT)
        for mark in marks:
            if curve.name in mark.rails:
                lane.put(columns[mark.time], SYMBOLS[mark.status], f"bold {COLOURS[mark.status]}")
        label = cell(text((curve.name, "bold")), names), cell(text((show(level, "V", 3), FAINT)), 8, right=True)
        lines.append(text(*label, " ", lane.text()))
        if following is None or following.moving != curve.moving:
            span, (first, last) = _CellRow(width), (_column(time / end, width) for time in curve.moving)
            span.put(first, "╰" + "─" * (last - first - 1) + "╯" if last > first else "╵", FAINT)
            words = show_range(*curve.moving, "s")
            if last - first > len(words) + 4:
                span.label((first + last - len(words)) // 2, f" {words} ", FAINT)
            else:
                span.label(last + 2 if last + 2 + len(words) <= width else first - len(words) - 1, words, FAINT)
            lines.append(text(" " * indent, span.text()))
    return lines + _time_axis(0, end, width, indent)


def _cells(trace: Trace, start: float, end: float, width: int) -> Iterable[str]:
    """Yield a character for each column. A logic cell with several edges is shaded, and an unknown state is X."""
    known = [value for value in trace.values if value is not None] or [0.0]
    low, high = (min(known), max(known)) if trace.analogue else (0, max(*known, 1))
    for column in range(width):
        first, last = (bisect_right(trace.times, start + (end - start) * c / width) for c in (column, column + 1))
        values = trace.values[max(first - 1, 0) : max(last, 1)]
        numbers = [value for value in values if value is not None]
        if len(numbers) < len(values) or not numbers:
            yield "X"
        elif len(numbers) > 2 and not trace.analogue and len(set(numbers)) > 1:
            yield "▒"
        else:
            value = sum(numbers) / len(numbers) if trace.analogue else numbers[-1]
            yield _height((value - low) / (high - low or 1))


def waveform(excerpt: WaveformExcerpt, status: str, width: int) -> list[Text]:
    """Plot an excerpt of a capture, with time counted from the start of the violation."""
    indent = _name_width(trace.name for trace in excerpt.traces)
    width, span = max(width - indent, 10), excerpt.end - excerpt.start or 1
    first, last = (_column((time - excerpt.start) / span, width) for time in excerpt.mark)
    lines = [
        _flag(first, f"{SYMBOLS[status]} {show(excerpt.mark[0], 's', 9)}", f"bold {COLOURS[status]}", width, indent)
    ]
    for trace in excerpt.traces:
        cells = enumerate(_cells(trace, excerpt.start, excerpt.end, width))
        lane = ((character, COLOURS[status] if first <= column <= last else "blue") for column, character in cells)
        lines.append(text(cell(text((trace.name, "bold")), indent), *lane))
    return lines + _time_axis(excerpt.start - excerpt.mark[0], excerpt.end - excerpt.mark[0], width, indent)


def budget_rows(budget: Budget) -> list[list[Text]]:
    def meter(share: float) -> str:
        whole, eighths = divmod(max(round(share * 16 * 8), 1), 8)
        return "█" * whole + " ▏▎▍▌▋▊▉"[eighths].strip()

    return [
        [
            text(part.name, (f"  {part.description}", FAINT)),
            text(show(part.time, "s")),
            text(percent_text(part.time, budget.total)),
            text((meter(min(abs(part.time / (budget.total or 1)), 1)), "blue")),
        ]
        for part in budget.parts
    ]
