"""Reads the ASCII raw file of SPICE, and the pages of ngspice's `print`."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from drc.captures.byte_stream import CaptureFile, excerpt
from drc.captures.tables.model import MAX_VALUES
from drc.captures.tables.spice.plot import Plot, PlotHeader
from drc.files.encoding import decode

_PAGE_HEADING = re.compile(r"Index\s+(\S+)\s+(\S.*)")
_PAGE_ROW = re.compile(r"\d+(?:\t|\s+[-+]?\d\.\d*e|$)")


def is_raw(lines: Sequence[str]) -> bool:
    return lines[0].startswith("Title:") and any(line.startswith("Plotname:") for line in lines[:10])


def is_listing(lines: Sequence[str]) -> bool:
    return any(
        _PAGE_HEADING.match(line) and lines[index - 1].startswith("-" * 20) for index, line in enumerate(lines[:2000])
    )


def _lines(source: CaptureFile) -> Iterator[tuple[int, str]]:
    """Yield the numbered lines. Simulators end every line, so a number with no line end has been cut."""
    for block in source.blocks():
        *lines, unended = decode(block.data, source.path).split("\n")
        yield from enumerate(lines, block.line)
        if re.match(r"\s*[-+\d]|Title:|Plotname:", unended):
            raise source.error(f"the file is cut short in the middle of {excerpt(unended)}", block.line + len(lines))


class _PlotBuilder:
    """Collects the numbers of a plot, many at a time: for each point its index, its time, and each trace's value."""

    def __init__(self, source: CaptureFile, header: PlotHeader) -> None:
        self._source, self._header = source, header
        self.width = len(header.traces) + 2
        self._numbers, self._point_lines = bytearray(), bytearray()
        self._words: list[str] = []
        self._word_lines: list[int] = []

    def add(self, words: Sequence[str], line: int) -> None:
        self._words += words
        self._word_lines += [line] * len(words)
        if len(self._words) > 100_000:
            self._convert_words()

    def finish(self, last_line: int) -> Iterator[Plot]:
        """Check that the points are complete, and yield the plot unless it has none."""
        self._convert_words()
        values, lines = np.frombuffer(self._numbers, np.float64), np.frombuffer(self._point_lines, np.uint32)
        indices = values[:: self.width]
        if (wrong := np.flatnonzero(indices != np.arange(len(indices)))).size:
            message = f"this point does not have one value for each of the {self.width - 1} variables"
            raise self._source.error(message, int(lines[max(wrong[0] - 1, 0)]))
        if len(values) % self.width or len(indices) < self._header.points:
            held = f"{len(values) // self.width} whole points of {self._header.points}"
            raise self._source.error(f"the file is cut short: it holds {held}", last_line)
        if len(lines):
            yield Plot(self._header, lines, lambda variables: [values[1 + at :: self.width] for at in variables])

    def _convert_words(self) -> None:
        done = len(self._numbers) // 8
        if done > MAX_VALUES:
            raise self._source.unreadable(f"it holds more than the limit of {MAX_VALUES:,} values")
        values = []
        for word, line in zip(self._words, self._word_lines, strict=True):
            try:
                values.append(float(word))
            except ValueError:
                raise self._source.error(f"{excerpt(word)} is not a number", line) from None
        self._numbers += np.array(values, np.float64).data
        self._point_lines += np.array(self._word_lines[-done % self.width :: self.width], np.uint32).data
        self._words, self._word_lines = [], []


def raw_plots(source: CaptureFile) -> Iterator[Plot]:
    """Yield the transient analyses of an ASCII raw file."""
    header, builder, number = PlotHeader(), None, 1
    for number, line in _lines(source):
        if header.section == "Values" and line.startswith(("Title:", "Plotname:")):
            if builder:
                yield from builder.finish(number - 1)
            header, builder = PlotHeader(), None
        if header.section != "Values":
            header.add_line(line)
            if header.section == "Values" and header.is_transient:
                builder = _PlotBuilder(source, header)
        elif builder:
            builder.add(line.split(), number)
    if header.section != "Values":
        raise source.error("the file is cut short: it ends before its values", number)
    if builder:
        yield from builder.finish(number)


def listed_plots(source: CaptureFile) -> Iterator[Plot]:
    """Yield the tables that `print` wrote. Every page repeats the heading, and a row with index 0 begins a table."""
    heading: re.Match[str] | None = None
    builder, expected, number = None, 0, 1
    for number, line in _lines(source):
        if match := _PAGE_HEADING.match(line):
            heading = match
        elif heading and heading[1].casefold() == "time" and _PAGE_ROW.match(line):
            words = line.split()
            if words[0] == "0" or builder is None:
                if builder:
                    yield from builder.finish(number)
                header = PlotHeader(heading[1], [(name, None) for name in heading[2].split()])
                builder, expected = _PlotBuilder(source, header), 0
            if words[0] != str(expected):
                raise source.error(f"row {excerpt(words[0])} stands where row {expected} belongs", number)
            if len(words) != builder.width:
                raise source.error(f"the row has {len(words)} cells, and its heading {builder.width}", number)
            builder.add(words, number)
            expected += 1
    if builder:
        yield from builder.finish(number)
