"""Reads binary SPICE raw files, as LTspice, ngspice and QSPICE write them.

A file is a series of plots, each a text header that ends in `Binary:` followed by little-endian floats, point by point.
Every value has 8 bytes, or 16 in a complex plot, with these exceptions:

- LTspice writes the header in UTF-16 (since version XVII), and every value but the time in 4 bytes unless its flags say
  `double`. With the flag `fastaccess` it stores the values trace by trace. Its compression makes some times negative.
- QSPICE writes the frequency of a complex plot in 8 bytes.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from io import BufferedIOBase

import numpy as np

from drc.captures.byte_stream import MAX_FILE_BYTES, CaptureFile
from drc.captures.model import Floats
from drc.captures.tables.spice.plot import Plot, PlotHeader
from drc.files.encoding import MEGABYTE, decode

MAX_HEADER_BYTES = 16 * MEGABYTE
MAX_PLOTS = 10_000
_CHUNK_BYTES = 1 << 22
_START = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe)?(?:[\r\n]\0?)*(?:Title:|Plotname:|(T\0i\0t\0l\0e\0:\0))")
_END = re.compile(rb"\n(?:Binary|Values): ?\r?\n")
_END_IN_UTF16 = re.compile(rb"\n\0(?:B\0i\0n\0a\0r\0y|V\0a\0l\0u\0e\0s)\0:\0(?:\r\0)?\n\0")
_COMPRESSION_NOTE = (
    "LTspice has compressed the traces, which can flatten a short peak; '.options plotwinsize=0' turns that off."
)


def is_binary_raw(source: CaptureFile) -> bool:
    """Tell whether the file starts with the header of a raw file that is followed by binary values."""
    with source.open() as (stream, _, _):
        found = _read_header(source, stream)
    return found is not None and found[0].section == "Binary"


@dataclass(frozen=True, slots=True)
class _Values:
    """The binary part of one plot, which starts at byte `offset`. `sizes` are the bytes of each variable."""

    source: CaptureFile
    header: PlotHeader
    offset: int
    sizes: Sequence[int]
    notes: list[str]

    def read(self, variables: Sequence[int]) -> list[Floats]:
        """Read only these variables, a chunk at a time: a file may hold thousands of others."""
        points, record = self.header.points, sum(self.sizes)
        starts = np.cumsum([0, *self.sizes]).tolist()
        columns = [np.empty(points) for _ in variables]
        with self.source.open() as (stream, file, size), np.errstate(invalid="ignore"):
            if "fastaccess" in self.header.flags:
                for variable, column in zip(variables, columns, strict=True):
                    stream.seek(self.offset + starts[variable] * points)
                    column[:] = np.frombuffer(stream.read(self.sizes[variable] * points), f"<f{self.sizes[variable]}")
            else:
                stream.seek(self.offset)
                step = max(_CHUNK_BYTES // record, 1)
                for first in range(0, points, step):
                    count = min(step, points - first)
                    data = stream.read(count * record)
                    for variable, column in zip(variables, columns, strict=True):
                        kind = f"<f{self.sizes[variable]}"
                        column[first : first + count] = np.ndarray(count, kind, data, starts[variable], (record,))
                    if self.source.progress:
                        self.source.progress(min(file.tell(), size), size)
        for variable, column in zip(variables, columns, strict=True):
            if variable == 0 and _is_ltspice(self.header) and (column < 0).any():
                np.abs(column, out=column)
                self.notes.append(_COMPRESSION_NOTE)
        return columns


def binary_plots(source: CaptureFile, notes: list[str]) -> list[Plot]:
    """Check that the plots fill the file exactly, and return the transient ones. Reading them may add to `notes`."""
    plots, line = [], 0
    with source.open() as (stream, _, _):
        for _ in range(MAX_PLOTS):
            found = _read_header(source, stream)
            if found is None:
                raise source.error("the file is cut short or damaged in the header of its next plot", line + 1)
            header, line, offset = found[0], line + found[1], stream.tell()
            if header.section != "Binary":
                raise source.error("this plot is text, and the first is binary; write all of them in one form", line)
            if header.variables != len(header.traces) + bool(header.scale) or not header.scale:
                raise source.error("the header's list of variables does not match its 'No. Variables'", line)
            sizes = _value_sizes(header)
            is_last = _skip_values(source, stream, header, sum(sizes), line)
            if header.is_transient and header.points:
                lines = np.broadcast_to(np.uint32(line), header.points)
                plots.append(Plot(header, lines, _Values(source, header, offset, sizes, notes).read))
            if is_last:
                return plots
    raise source.unreadable(f"it holds more than the limit of {MAX_PLOTS:,} plots")


def _read_header(source: CaptureFile, stream: BufferedIOBase) -> tuple[PlotHeader, int] | None:
    """Parse the header at the stream's position and move past it. Return it with its number of lines, if complete."""
    offset = stream.tell()
    data = stream.read(4096)
    if not (start := _START.match(data)):
        return None
    while not (end := (_END_IN_UTF16 if start[1] else _END).search(data)):
        if len(data) >= MAX_HEADER_BYTES or not (more := stream.read(len(data))):
            return None
        data += more
    stream.seek(offset + end.end())
    data = data[: end.end()]
    text = data.decode("utf-16-le", "replace") if start[1] else decode(data, source.path)
    header, lines = PlotHeader(command="LTspice" if start[1] else ""), text.split("\n")[:-1]
    for line in lines:
        header.add_line(line)
    return header, len(lines)


def _is_ltspice(header: PlotHeader) -> bool:
    return "ltspice" in header.command.casefold()


def _value_sizes(header: PlotHeader) -> list[int]:
    if "complex" in header.flags:
        return [8 if "qspice" in header.command.casefold() else 16] + [16] * len(header.traces)
    return [8] + [4 if _is_ltspice(header) and "double" not in header.flags else 8] * len(header.traces)


def _skip_values(source: CaptureFile, stream: BufferedIOBase, header: PlotHeader, record: int, line: int) -> bool:
    """Move past the values of a plot, which must be as many as it states, and tell whether the file ends there."""
    offset = stream.tell()
    end = offset + header.points * record
    if end <= MAX_FILE_BYTES:
        stream.seek(end - 1)
    if end > MAX_FILE_BYTES or not stream.read(1):
        whole = (stream.seek(0, 2) - offset) // record
        raise source.error(f"the file is cut short: it holds {whole} whole points of {header.points}", line)
    rest = stream.read(64)
    stream.seek(end)
    if rest in (b"", b"\n", b"\r\n"):
        return True
    if not _START.match(rest):
        message = f"the header states {header.points} points, but other data follows them"
        raise source.error(f"{message}: the simulation did not finish, or the file is cut short or damaged", line)
    return False
