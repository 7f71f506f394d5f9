"""Detects the format of a capture from its content, and reads or summarises it."""

import re
from collections.abc import Iterable, Mapping
from typing import Literal

from drc.captures.byte_stream import CaptureFile
from drc.captures.dumps.reader import Dump, Vcd, read_dump, summarize_dump
from drc.captures.model import Capture, Progress, Summary, TimeBase
from drc.errors import InputError, Location
from drc.files.encoding import encoding_of

_HEAD_BYTES = 1 << 16
_VCD = re.compile(r"^[ \t]*\$(?:date|version|timescale|scope|var|comment|enddefinitions)(?!\S)", re.MULTILINE)
# The header block with its fixed length, or the block that wraps a compressed file.
_FST = re.compile(rb"\x00{7}\x01\x49|\xfe\x00\x00\x00")
# LTspice writes its header in UTF-16, which the binary values after it can keep from being recognised.
_SPICE_RAW = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe)?(?:Title:|T\0i\0t\0l\0e\0:\0)")


def read_capture(
    path: str,
    wanted: Iterable[str] | Mapping[str, Location],
    *,
    time_base: TimeBase | None = None,
    named_at: Location | None = None,
    progress: Progress | None = None,
) -> tuple[Capture, ...]:
    """Read the `wanted` signals of a file into one capture, or one for each run of a stepped simulation.

    A name is a full dotted name, an ending that only one signal has, or a channel's name, and may select bits
    (`bus[3]`, `bus[3:2]`). If `wanted` maps names to locations, a bad name is reported at its own; `named_at` is where
    the board names the file. InputError is raised for a damaged file, a bad name, or a time base that is absent or
    uncertain and that `time_base` does not supply.
    """
    source = CaptureFile(path, named_at, progress)
    locations = wanted if isinstance(wanted, Mapping) else dict.fromkeys(wanted, named_at or Location(path))
    stated = _validate_time_base(source, time_base)
    if dump := _open_dump(source):
        return (read_dump(source, dump, locations, stated),)
    from drc.captures.tables.reader import open_table, read_table

    return read_table(source, open_table(source), locations, stated)


def summarize(path: str, *, time_base: TimeBase | None = None, progress: Progress | None = None) -> Summary:
    """Summarise every signal of a file. A missing time base is reported in the summary, not raised as an error."""
    source = CaptureFile(path, None, progress)
    stated = _validate_time_base(source, time_base)
    if dump := _open_dump(source):
        return summarize_dump(source, dump, stated)
    from drc.captures.tables.reader import open_table, summarize_table

    return summarize_table(source, open_table(source), stated)


def is_capture(path: str) -> bool:
    """Tell whether the file begins like a dump or a table of samples."""
    from drc.captures.tables.reader import open_table

    source = CaptureFile(path)
    try:
        if _format(source) == "table":
            open_table(source)
    except InputError:
        return False
    return True


def _validate_time_base(source: CaptureFile, time_base: TimeBase | None) -> TimeBase:
    stated = time_base or TimeBase()
    for key, value in (("sample_interval", stated.sample_interval), ("timescale", stated.timescale)):
        if value is not None and not 1e-24 < value < 1e12:
            raise source.unreadable(f"its {key} has to be a time above zero that an instrument could have")
    return stated


def _open_dump(source: CaptureFile) -> Dump | None:
    if (kind := _format(source)) == "fst":
        from drc.captures.dumps.fst import Fst

        return Fst(source)
    return Vcd(source) if kind == "vcd" else None


def _format(source: CaptureFile) -> Literal["vcd", "fst", "table"]:
    head = source.head(_HEAD_BYTES)
    if _FST.match(head):
        return "fst"
    text = head.decode(encoding_of(head) or "latin-1", errors="replace").replace("\r", "\n")
    if not text.strip():
        raise source.unreadable("it is empty")
    if _SPICE_RAW.match(head) and "Plotname:" in text.replace("\0", ""):
        return "table"
    if _VCD.search(text):
        return "vcd"
    if "\0" in text[:4096] or head.startswith((b"PK\x03\x04", b"GHDLwave")):
        raise source.unreadable("it is a binary file; save the capture as CSV, VCD, FST or a SPICE raw file")
    return "table"
