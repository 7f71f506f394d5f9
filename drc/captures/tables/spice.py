"""Reads the two text outputs of SPICE that are not plain tables: the ASCII raw file and the pages of `print`."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np

from drc.captures.byte_stream import CaptureFile, excerpt
from drc.captures.instrument_units import Unit
from drc.captures.model import Floats
from drc.captures.tables.cells import INVALID
from drc.captures.tables.column_names import parse_heading
from drc.captures.tables.model import MAX_VALUES, Column, Run, TimeAxis
from drc.files.encoding import decode

_PAGE_HEADING = re.compile(r"Index\s+(\S+)\s+(\S.*)")
_PAGE_ROW = re.compile(r"\d+(?:\t|\s+[-+]?\d\.\d*e|$)")
_RAW_UNITS = {"voltage": Unit("V"), "current": Unit("A"), "device_current": Unit("A"), "subckt_current": Unit("A")}
_TIME = TimeAxis(0, Fraction(1))


@dataclass(slots=True)
class _Plot:
    """Numbers in the order of the file: for each point its index, its time, and the value of each trace."""

    scale: str = ""
    traces: list[tuple[str, Unit | None]] = field(default_factory=list)
    stepped: bool = False
    points: int = 0
    numbers: bytearray = field(default_factory=bytearray)
    lines: bytearray = field(default_factory=bytearray)

    @property
    def width(self) -> int:
        return len(self.traces) + 2

    def table(self) -> Floats:
        return np.frombuffer(self.numbers, np.float64).reshape(-1, self.width)

    def rows(self) -> np.ndarray:
        return np.frombuffer(self.lines, np.uint32)


def is_raw(lines: Sequence[str]) -> bool:
    return lines[0].startswith("Title:") and any(line.startswith("Plotname:") for line in lines[:10])


def is_listing(lines: Sequence[str]) -> bool:
    return any(
        _PAGE_HEADING.match(line) and lines[index - 1].startswith("-" * 20) for index, line in enumerate(lines[:2000])
    )


class SpiceTable:
    """The transient analyses in a raw file or a listing. Each is a run."""

    def __init__(self, source: CaptureFile, raw: bool) -> None:
        plots = list(_raw_plots(source) if raw else _listed_plots(source))
        transient = [plot for plot in plots if plot.scale.casefold() == "time" and plot.lines]
        if not transient:
            raise source.unreadable("it holds no transient analysis; a capture runs over time")
        traces = dict(trace for plot in transient for trace in plot.traces)
        positions = {name: position for position, name in enumerate(traces, 1)}
        self.columns = [
            Column(positions[name], name, _TIME, unit or label.unit, (label.alias,) if label.alias else ())
            for name, unit in traces.items()
            for label in [parse_heading(name)]
        ]
        self._runs = _runs(transient, positions)
        if any(len(run.numbers) <= len(positions) for run in self._runs):
            raise source.unreadable("its analyses hold different traces; write each to a file of its own")

    def read(self, positions: Collection[int]) -> tuple[Sequence[Run], Sequence[str]]:
        return self._runs, ()


def _runs(plots: Sequence[_Plot], positions: dict[str, int]) -> list[Run]:
    """Traces that do not fit across a page follow as a table of their own, with the same times."""
    joined: list[tuple[_Plot, dict[int, Floats]]] = []
    for plot in plots:
        table = plot.table()
        table[~np.isfinite(table)] = INVALID
        numbers = {positions[name]: table[:, index] for index, (name, _) in enumerate(plot.traces, 2)}
        if joined and not numbers.keys() <= joined[-1][1].keys() and np.array_equal(joined[-1][1][0], table[:, 1]):
            joined[-1][1].update(numbers)
        else:
            joined.append((plot, {0: table[:, 1], **numbers}))
    runs: list[Run] = []
    for plot, numbers in joined:
        whole, times = Run(None, numbers, plot.rows()), numbers[0]
        restarts = np.flatnonzero((times[1:] < times[:-1]) & (times[1:] <= times[0])) + 1 if plot.stepped else ()
        for start, stop in zip([0, *restarts], [*restarts, len(times)], strict=True):
            runs.append(whole.part(f"run {len(runs) + 1}", slice(start, stop)))
    return runs if len(runs) > 1 else [Run(None, runs[0].numbers, runs[0].lines)]


def _lines(source: CaptureFile) -> Iterator[tuple[int, str]]:
    """Both simulators end every line, so one that has no end is cut."""
    for block in source.blocks():
        *lines, unended = decode(block.data, source.path).split("\n")
        yield from enumerate(lines, block.line)
        if re.match(r"\s*[-+\d]", unended):
            raise source.error(f"the file is cut short in the middle of {excerpt(unended)}", block.line + len(lines))


class _NumberBuffer:
    """Adds words to a plot, many at a time."""

    def __init__(self, source: CaptureFile, plot: _Plot) -> None:
        self._source, self._plot = source, plot
        self._words: list[str] = []
        self._lines: list[int] = []

    def add(self, words: Sequence[str], line: int) -> None:
        self._words += words
        self._lines += [line] * len(words)
        if len(self._words) > 100_000:
            self.flush()

    def flush(self) -> None:
        plot = self._plot
        done = len(plot.numbers) // 8
        if done > MAX_VALUES:
            raise self._source.unreadable(f"it holds more than the limit of {MAX_VALUES:,} values")
        values = []
        for word, line in zip(self._words, self._lines, strict=True):
            try:
                values.append(float(word))
            except ValueError:
                raise self._source.error(f"{excerpt(word)} is not a number", line) from None
        plot.numbers += np.array(values, np.float64).data
        plot.lines += np.array(self._lines[-done % plot.width :: plot.width], np.uint32).data
        self._words, self._lines = [], []


def _raw_plots(source: CaptureFile) -> Iterator[_Plot]:
    plot, numbers, section, number = _Plot(), None, "", 1
    for number, line in _lines(source):
        if section == "Values" and not line.startswith(("Title:", "Plotname:")):
            if numbers:
                numbers.add(line.split(), number)
            continue
        if section == "Values":
            yield _finish_plot(source, plot, numbers, number - 1)
            plot, numbers = _Plot(), None
        words = line.split()
        if section == "Variables" and len(words) >= 3 and words[0].isdigit():
            if plot.scale:
                plot.traces.append((words[1], _RAW_UNITS.get(words[2])))
            plot.scale = plot.scale or words[1]
            continue
        section, _, value = line.partition(":")
        if section == "Flags":
            plot.stepped = "stepped" in value
        elif section == "No. Points" and re.fullmatch(r"\s*[0-9]{1,12}\s*", value):
            plot.points = int(value)
        elif section == "Values" and plot.scale.casefold() == "time" and plot.traces:
            numbers = _NumberBuffer(source, plot)
    if section != "Values":
        raise source.error("the file is cut short: it ends before its values", number)
    yield _finish_plot(source, plot, numbers, number)


def _finish_plot(source: CaptureFile, plot: _Plot, numbers: _NumberBuffer | None, last_line: int) -> _Plot:
    if numbers is None:
        return plot
    numbers.flush()
    values = np.frombuffer(plot.numbers, np.float64)
    indices = values[:: plot.width]
    if (wrong := np.flatnonzero(indices != np.arange(len(indices)))).size:
        line = int(plot.rows()[max(wrong[0] - 1, 0)])
        raise source.error(f"this point does not have one value for each of the {plot.width - 1} variables", line)
    if len(values) % plot.width or len(indices) < plot.points:
        whole = len(values) // plot.width
        raise source.error(f"the file is cut short: it holds {whole} whole points of {plot.points}", last_line)
    return plot


def _listed_plots(source: CaptureFile) -> Iterator[_Plot]:
    """Every page repeats the heading, and a row with index 0 begins a new table."""
    heading: re.Match[str] | None = None
    plot, numbers, expected = _Plot(), None, 0
    for number, line in _lines(source):
        if match := _PAGE_HEADING.match(line):
            heading = match
        elif heading and heading[1].casefold() == "time" and _PAGE_ROW.match(line):
            words = line.split()
            if words[0] == "0" or numbers is None:
                if numbers:
                    numbers.flush()
                    yield plot
                plot, expected = _Plot(heading[1], [(name, None) for name in heading[2].split()]), 0
                numbers = _NumberBuffer(source, plot)
            if words[0] != str(expected):
                raise source.error(f"row {excerpt(words[0])} stands where row {expected} belongs", number)
            if len(words) != plot.width:
                raise source.error(f"the row has {len(words)} cells, and its heading {plot.width}", number)
            numbers.add(words, number)
            expected += 1
    if numbers:
        numbers.flush()
        yield plot
