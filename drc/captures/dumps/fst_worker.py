"""The child process that reads an FST file. It takes a request on standard input and answers on standard output."""

import gc
import os
import pickle
import sys
from array import array
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from drc.captures.dumps.fst_blocks import FstMetadata, read_metadata
from drc.captures.dumps.value_changes import Batch, index_type
from drc.captures.dumps.vcd_header import Header
from drc.captures.model import FLOATING, UNKNOWN
from drc.captures.signal_names import BitSlice, Declaration

_MAX_SEPARATE_LOADS = 100
_WIRE_CHANGE = np.dtype([("tick", np.int64), ("value", np.int8)])
_BUS_CHANGE = np.dtype([("tick", np.int64), ("value", np.int64)])
_Histories = Mapping[int, Iterable[tuple[int, Any]]]


class _History:
    """The changes of one channel, in a fraction of the memory that a list of pairs would take."""

    def __init__(self) -> None:
        self.ticks = array("Q")
        self.values: list[Any] = []

    def __iter__(self) -> Iterator[tuple[int, Any]]:
        return zip(self.ticks, self.values, strict=True)


def serve(path: str) -> None:
    """Answer an empty request with the header, one for signals with their changes, and a failure with its text."""
    with os.fdopen(os.dup(1), "wb") as output:
        os.dup2(2, 1)
        gc.disable()  # it would scan the growing lists again and again, and this process ends soon
        request = pickle.load(sys.stdin.buffer)
        answer: Header | Batch | str
        try:
            import pywellen

            metadata = read_metadata(path)
            waveform = pywellen.Waveform(path)
            answer, variables = _header(waveform, metadata)
            if request is not None:
                slices, text_channels = request
                channels = {*text_channels, *(part.channel for part in slices)}
                answer = _changes(metadata, _load(waveform, variables, channels), slices, text_channels)
        except BaseException as error:  # a Rust panic is no Exception
            answer = str(error)
        pickle.dump(answer, output, protocol=pickle.HIGHEST_PROTOCOL)


def _header(waveform: Any, metadata: FstMetadata) -> tuple[Header, list[Any]]:
    """Return the header, and pywellen's variable for each channel."""
    channels: dict[str, int] = {}
    declarations = []
    variables: list[Any] = []
    for variable in waveform.all_vars():
        channel = channels.setdefault(str(variable.signal_id), len(channels))
        if channel == len(variables):
            variables.append(variable)
        name = variable.full_name
        if variable.is_real:
            declarations.append(Declaration(name, channel, "analogue"))
        elif variable.is_string or not variable.bitwidth:
            declarations.append(Declaration(name, channel, "text"))
        else:
            bits = metadata.bits.get(name, (variable.bitwidth - 1, 0))
            numbered = name in metadata.bits and abs(bits[0] - bits[1]) + 1 == variable.bitwidth
            bits = bits if numbered else (variable.bitwidth - 1, 0)
            declarations.append(Declaration(name, channel, "logic", bits, numbered=numbered))
    if not declarations:
        raise ValueError("it declares no signals")
    return Header(tuple(declarations), tuple(code.encode() for code in channels), metadata.timescale), variables


def _load(waveform: Any, variables: Sequence[Any], channels: Collection[int]) -> _Histories:
    """Return the changes of each channel. Loading one scans the file's whole index, so many are read in one pass."""
    if len(channels) <= _MAX_SEPARATE_LOADS:
        return {channel: variables[channel].signal for channel in channels}
    by_id = {str(variables[channel].signal_id): _History() for channel in channels}

    def keep(tick: int, signal_id: object, value: Any) -> None:
        if (history := by_id.get(str(signal_id))) is not None:
            history.ticks.append(tick)
            history.values.append(value)

    waveform.stream_changes(keep, None)
    return dict(zip(channels, by_id.values(), strict=True))


def _changes(metadata: FstMetadata, histories: _Histories, slices: Sequence[BitSlice], texts: Collection[int]) -> Batch:
    tables = [np.empty(0, _WIRE_CHANGE)]
    for part in slices:
        mask = (1 << part.width) - 1
        changes = (
            (tick, (value >> part.shift) & mask if isinstance(value, int) else _code(value, part))
            for tick, value in histories[part.channel]
        )
        tables.append(np.fromiter(changes, _WIRE_CHANGE if part.width <= 7 else _BUS_CHANGE))
    owners = np.repeat(np.arange(len(slices), dtype=index_type(len(slices))), [len(table) for table in tables[1:]])
    ticks, values = (np.concatenate([table[key] for table in tables]) for key in ("tick", "value"))
    start, end = metadata.start, metadata.end
    in_range = start <= ticks.min(initial=end) and ticks.max(initial=start) <= end < 2**62
    if not in_range or ((ticks[1:] < ticks[:-1]) & (owners[1:] == owners[:-1])).any():
        raise ValueError("time runs backwards")
    words = [
        (channel, tick, (f"{value:b}" if isinstance(value, int) else str(value)).encode())
        for channel in texts
        for tick, value in histories[channel]
    ]
    return Batch(start, end, owners, ticks, values, words, metadata.switches)


@cache
def _code(value: str, part: BitSlice) -> int:
    bits = value[len(value) - part.shift - part.width : len(value) - part.shift].replace("h", "1").replace("l", "0")
    return int(bits, 2) if not bits.strip("01") else UNKNOWN if bits.strip("z") else FLOATING
