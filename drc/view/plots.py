"""Bars and plots in character cells. Each takes the width that it may fill."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence

from rich.text import Text

from drc.reports.common.margin_bar import Gauge
from drc.reports.common.view_model import SIGNS, Mark, level_of, round_steps, share_text, value_at
from drc.reports.common.wrapping import Piece
from drc.result_details import Budget, RailCurve, Trace, WaveformExcerpt
from drc.values.formatting import show, show_range
from drc.view.styles import FAINT, TONES, cell, text

_HEIGHTS = "▁▂▃▄▅▆"
# A bar up to this wide stands in a list, where red is kept for what fails.
_SMALL = 30
_LONGEST_NAME = 14


class _Strip:
    """One line of cells to write on."""

    def __init__(self, width: int, fill: str = " ", style: str = "") -> None:
        self.cells: list[Piece] = [(fill, style)] * width
        self._taken: set[int] = set()

    def put(self, column: int, characters: str, style: str = "") -> None:
        for index, character in enumerate(characters, column):
            if 0 <= index < len(self.cells):
                self.cells[index] = character, style

    def label(self, column: int, words: str, style: str = "") -> bool:
        """Moved to stay on the line, and left out if it would touch another."""
        column = max(min(column, len(self.cells) - len(words)), 0)
        if self._taken & set(range(column - 1, column + len(words) + 1)):
            return False
        self._taken.update(range(column, column + len(words)))
        self.put(column, words, style)
        return True

    def text(self) -> Text:
        return text(*self.cells)


def _column(place: float, width: int) -> int:
    return min(max(round(place * (width - 1)), 0), width - 1)


def _ends(gauge: Gauge, width: int) -> list[int]:
    """The value's columns. An end that is past a limit never shares its cell, however near it is."""
    columns = []
    for place in (gauge.low, gauge.high):
        column = _column(place, width)
        for tick in gauge.ticks:
            if column == _column(tick.place, width) and (place > tick.place if tick.upper else place < tick.place):
                column += 1 if tick.upper else -1
        columns.append(column)
    return columns


def track(gauge: Gauge, status: str, width: int) -> Text:
    strip = _Strip(width, "×", FAINT)
    rating = FAINT if status == "pass" and width <= _SMALL else "red"
    for absolute, character, style in ((True, "·", FAINT), (False, "─", "green")):
        start, end = (_column(place, width) for place in gauge.zone(absolute))
        strip.put(start, character * (end - start + 1), style)
    (low, high), tone = _ends(gauge, width), "bold" if status == "pass" else f"bold {TONES[status]}"
    strip.put(low, "━" * (high - low + 1), tone)
    for tick in gauge.ticks:
        column = _column(tick.place, width)
        sign = "┃" if tick.absolute else "┿" if low < column < high else "┤" if tick.upper else "├"
        strip.put(column, sign, rating if tick.absolute else "green")
        if tick.pulled_in and width > _SMALL:
            strip.put(column + (-3 if tick.upper else 3), "≈", FAINT)
    for column in (low, high):
        strip.put(column, "●", tone)
    return strip.text()


def bar(gauge: Gauge, status: str, width: int) -> list[Text]:
    """The value above its track, and the limits below."""
    reading, captions = _Strip(width), [_Strip(width)]
    middle = _column((gauge.low + gauge.high) / 2, width)
    reading.label(middle - len(gauge.text) // 2, gauge.text, "bold" if status == "pass" else f"bold {TONES[status]}")
    for tick in gauge.ticks:
        column = _column(tick.place, width) - (0 if tick.upper else len(tick.label) - 1)
        if not any(strip.label(column, tick.label, FAINT) for strip in captions):
            captions.append(_Strip(width))
            captions[-1].label(column, tick.label, FAINT)
    return [reading.text(), track(gauge, status, width), *(strip.text() for strip in captions)]


def _height(share: float) -> str:
    return _HEIGHTS[min(max(round(share * (len(_HEIGHTS) - 1)), 0), len(_HEIGHTS) - 1)]


def _time_axis(start: float, end: float, width: int, indent: int) -> list[Text]:
    line, labels = _Strip(width, "─", FAINT), _Strip(width)
    for time in round_steps(start, end, max(width // 11, 2)):
        column, label = _column((time - start) / (end - start or 1), width), show(time, "s") if time else "0"
        line.put(column, "┬", FAINT)
        labels.label(column - len(label) // 2, label, FAINT)
    return [text(" " * indent, strip.text()) for strip in (line, labels)]


def _flag(column: int, words: str, style: str, width: int, indent: int) -> Text:
    strip = _Strip(width)
    if column + len(words) + 2 <= width or column < len(words) + 1:
        strip.put(column, f"▼ {words}", style)
    else:
        strip.put(column - len(words) - 1, f"{words} ▼", style)
    return text(" " * indent, strip.text())


def _names(names: Iterable[str]) -> int:
    return min(max(map(len, names), default=0), _LONGEST_NAME) + 1


def sequence(curves: Sequence[RailCurve], marks: Sequence[Mark], width: int, end: float) -> list[Text]:
    """How far up each rail is, with the span of its ramp over all corners under it."""
    names = _names(curve.name for curve in curves)
    indent = names + 9
    width = max(width - indent, 10)
    columns = {mark.time: _column(mark.time / end, width) for mark in marks}
    lines = [
        _flag(columns[m.time], f"{SIGNS[m.status]} {show(m.time, 's')}", f"bold {TONES[m.status]}", width, indent)
        for m in marks
    ]
    for curve, following in zip(curves, (*curves[1:], None), strict=True):
        level, lane = level_of(curve), _Strip(width)
        for column in range(width):
            share = value_at(curve.times, curve.nominal, end * column / (width - 1)) / (level or 1)
            lane.put(column, _height(share) if share > 0.001 else "_", "blue" if share > 0.001 else FAINT)
        for mark in marks:
            if curve.name in mark.rails:
                lane.put(columns[mark.time], SIGNS[mark.status], f"bold {TONES[mark.status]}")
        label = cell(text((curve.name, "bold")), names), cell(text((show(level, "V", 3), FAINT)), 8, right=True)
        lines.append(text(*label, " ", lane.text()))
        if following is None or following.moving != curve.moving:
            span, (first, last) = _Strip(width), (_column(time / end, width) for time in curve.moving)
            span.put(first, "╰" + "─" * (last - first - 1) + "╯" if last > first else "╵", FAINT)
            words = show_range(*curve.moving, "s")
            if last - first > len(words) + 4:
                span.label((first + last - len(words)) // 2, f" {words} ", FAINT)
            else:
                span.label(last + 2 if last + 2 + len(words) <= width else first - len(words) - 1, words, FAINT)
            lines.append(text(" " * indent, span.text()))
    return lines + _time_axis(0, end, width, indent)


def _cells(trace: Trace, start: float, end: float, width: int) -> Iterable[str]:
    """A logic cell with several edges in it is shaded, and an unknown state is X."""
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
    """Time counts from the start of the offending interval."""
    indent = _names(trace.name for trace in excerpt.traces)
    width, span = max(width - indent, 10), excerpt.end - excerpt.start or 1
    first, last = (_column((time - excerpt.start) / span, width) for time in excerpt.mark)
    lines = [_flag(first, f"{SIGNS[status]} {show(excerpt.mark[0], 's', 9)}", f"bold {TONES[status]}", width, indent)]
    for trace in excerpt.traces:
        cells = enumerate(_cells(trace, excerpt.start, excerpt.end, width))
        lane = ((character, TONES[status] if first <= column <= last else "blue") for column, character in cells)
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
            text(share_text(part.time, budget.total)),
            text((meter(min(abs(part.time / (budget.total or 1)), 1)), "blue")),
        ]
        for part in budget.parts
    ]
