"""The child process that reads an FST file. It takes a request on standard input and answers on standard output."""

import os
import pickle
import sys
from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

import numpy as np

from drc.captures.dumps.fst_blocks import FstMetadata, read_metadata
from drc.captures.dumps.value_changes import Batch, index_type
from drc.captures.dumps.vcd_header import Header
from drc.captures.model import FLOATING, UNKNOWN
from drc.captures.signal_names import BitSlice, Declaration


def serve(path: str) -> None:
    """Answer an empty request with the header, one for signals with their changes, and a failure with its text."""
    with os.fdopen(os.dup(1), "wb") as output:
        os.dup2(2, 1)
        request = pickle.load(sys.stdin.buffer)
        answer: Header | Batch | str
        try:
            import pywellen

            metadata = read_metadata(path)
            header, variables = _header(pywellen.Waveform(path), metadata)
            answer = header if request is None else _changes(metadata, variables, *request)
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


def _changes(
    metadata: FstMetadata, variables: Sequence[Any], slices: Sequence[BitSlice], text_channels: Collection[int]
) -> Batch:
    start, end = metadata.start, metadata.end
    ticks, values = [np.empty(0, np.int64)], [np.empty(0, np.int8)]
    for part in slices:
        signal, mask = variables[part.channel].signal, (1 << part.width) - 1
        changes = (
            (tick, (value >> part.shift) & mask if isinstance(value, int) else _code(value, part))
            for tick, value in signal
        )
        table = np.fromiter(changes, [("tick", np.int64), ("value", np.int8 if part.width <= 7 else np.int64)])
        ticks.append(table["tick"])
        values.append(table["value"])
        if len(table) and (table["tick"][0] < start or table["tick"][-1] > end or (np.diff(table["tick"]) < 0).any()):
            raise ValueError("time runs backwards")
    texts = [
        (channel, tick, (f"{value:b}" if isinstance(value, int) else str(value)).encode())
        for channel in text_channels
        for tick, value in variables[channel].signal
    ]
    owners = np.repeat(np.arange(len(slices), dtype=index_type(len(slices))), [len(part) for part in ticks[1:]])
    if not start <= end < 2**62:
        raise ValueError("time runs backwards")
    return Batch(start, end, owners, np.concatenate(ticks), np.concatenate(values), texts)


@cache
def _code(value: str, part: BitSlice) -> int:
    bits = value[len(value) - part.shift - part.width : len(value) - part.shift].replace("h", "1").replace("l", "0")
    return int(bits, 2) if not bits.strip("01") else UNKNOWN if bits.strip("z") else FLOATING
