"""The way in: tells what kind of capture a file is from its content, and reads it."""

import re
from collections.abc import Iterable, Mapping
from typing import Literal

from drc.captures.byte_stream import Source
from drc.captures.dumps.reader import Dump, Vcd, read_dump, summarize_dump
from drc.captures.model import Capture, Progress, Summary, TimeBase
from drc.captures.tables.reader import open_table, read_table, summarize_table
from drc.errors import InputError, Location
from drc.files.encoding import encoding_of

_HEAD_BYTES = 1 << 16
_VCD = re.compile(r"^[ \t]*\$(?:date|version|timescale|scope|var|comment|enddefinitions)(?!\S)", re.MULTILINE)
# The header block with its fixed length, or the block that wraps a compressed file.
_FST = re.compile(rb"\x00{7}\x01\x49|\xfe\x00\x00\x00")
_RAW_BINARY = re.compile(r"\ATitle:.*?^Binary:", re.MULTILINE | re.DOTALL)


def read_capture(
    path: str,
    wanted: Iterable[str] | Mapping[str, Location],
    *,
    time_base: TimeBase | None = None,
    named_at: Location | None = None,
    progress: Progress | None = None,
) -> tuple[Capture, ...]:
    """The `wanted` signals of a file: one capture, or one for each run of a stepped simulation.

    A name is a full dotted name, an ending that only one signal has, or a channel's name, and may select bits
    (`bus[3]`, `bus[3:2]`). Where `wanted` maps names to places, a bad name is reported at its own; `named_at` is
    where the board names the file. A damaged file, a bad name, and a time base that is absent or doubtful and not
    made good by `time_base` raise InputError.
    """
    source = Source(path, named_at, progress)
    places = wanted if isinstance(wanted, Mapping) else dict.fromkeys(wanted, named_at or Location(path))
    stated = _checked(source, time_base)
    if dump := _open_dump(source):
        return (read_dump(source, dump, places, stated),)
    return read_table(source, open_table(source), places, stated)


def summarize(path: str, *, time_base: TimeBase | None = None, progress: Progress | None = None) -> Summary:
    """Every signal of a file at a glance. A missing time base is no error here: the summary says so."""
    source = Source(path, None, progress)
    stated = _checked(source, time_base)
    if dump := _open_dump(source):
        return summarize_dump(source, dump, stated)
    return summarize_table(source, open_table(source), stated)


def is_capture(path: str) -> bool:
    """Whether the file begins like a dump or a table of samples."""
    source = Source(path)
    try:
        if _format(source) == "table":
            open_table(source)
    except InputError:
        return False
    return True


def _checked(source: Source, time_base: TimeBase | None) -> TimeBase:
    stated = time_base or TimeBase()
    for key, value in (("sample_interval", stated.sample_interval), ("timescale", stated.timescale)):
        if value is not None and not 1e-24 < value < 1e12:
            raise source.refusal(f"its {key} has to be a time above zero that an instrument could have")
    return stated


def _open_dump(source: Source) -> Dump | None:
    match _format(source):
        case "vcd":
            return Vcd(source)
        case "fst":
            from drc.captures.dumps.fst import Fst

            return Fst(source)
        case "table":
            return None


def _format(source: Source) -> Literal["vcd", "fst", "table"]:
    head = source.head(_HEAD_BYTES)
    if _FST.match(head):
        return "fst"
    text = head.decode(encoding_of(head) or "latin-1", errors="replace").replace("\r", "\n")
    if not text.strip():
        raise source.refusal("it is empty")
    if _VCD.search(text):
        return "vcd"
    if _RAW_BINARY.match(text):
        raise source.refusal("it is a binary SPICE raw file; export the traces as text, or 'set filetype=ascii'")
    if "\0" in text[:4096] or head.startswith((b"PK\x03\x04", b"GHDLwave")):
        raise source.refusal("it is a binary file; save the capture as CSV, VCD or FST")
    return "table"
