"""The process that reads an FST file: a request on standard input, the answer on standard output."""

import gzip
import os
import pickle
import struct
import sys
from collections.abc import Collection, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import numpy as np

from drc.captures.dumps.changes import Batch, tap_type
from drc.captures.dumps.header import Header
from drc.captures.model import FLOATING, UNKNOWN
from drc.captures.names import Declaration, Tap


def serve(path: str) -> None:
    """Answers no request with the header, and taps with their changes. A failure is answered with its text."""
    with os.fdopen(os.dup(1), "wb") as output:
        os.dup2(2, 1)
        request = pickle.load(sys.stdin.buffer)
        answer: Header | Batch | str
        try:
            import pywellen

            header, variables = _header(pywellen.Waveform(path), path)
            answer = header if request is None else _changes(path, variables, *request)
        except BaseException as error:  # a Rust panic is no Exception
            answer = str(error)
        pickle.dump(answer, output, protocol=pickle.HIGHEST_PROTOCOL)


def _header(waveform: Any, path: str) -> tuple[Header, list[Any]]:
    """The header, and a variable for each channel."""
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
            declarations.append(Declaration(name, channel, "logic", (variable.bitwidth - 1, 0), numbered=False))
    if not declarations:
        raise ValueError("it declares no signals")
    timescale = Fraction(10) ** _fixed_fields(path)[2]
    return Header(tuple(declarations), tuple(code.encode() for code in channels), timescale), variables


def _fixed_fields(path: str) -> tuple[int, int, int]:
    """The first tick, the last tick and the exponent of the timescale, from the file's first block."""
    with open(path, "rb") as file:
        head = file.read(74)
        if head[0] != 0:
            file.seek(17)
            head = gzip.GzipFile(fileobj=file).read(74)
    start, end, exponent = struct.unpack(">9xQQ48xb", head)
    return start, end, exponent


def _changes(path: str, variables: Sequence[Any], taps: Sequence[Tap], as_text: Collection[int]) -> Batch:
    start, end, _ = _fixed_fields(path)
    ticks, values = [np.empty(0, np.int64)], [np.empty(0, np.int8)]
    for tap in taps:
        signal, mask = variables[tap.channel].signal, (1 << tap.width) - 1
        changes = (
            (tick, (value >> tap.shift) & mask if isinstance(value, int) else _code(value, tap))
            for tick, value in signal
        )
        table = np.fromiter(changes, [("tick", np.int64), ("value", np.int8 if tap.width <= 7 else np.int64)])
        ticks.append(table["tick"])
        values.append(table["value"])
        if len(table) and (table["tick"][0] < start or table["tick"][-1] > end or (np.diff(table["tick"]) < 0).any()):
            raise ValueError("time runs backwards")
    texts = [
        (channel, tick, (f"{value:b}" if isinstance(value, int) else str(value)).encode())
        for channel in as_text
        for tick, value in variables[channel].signal
    ]
    owners = np.repeat(np.arange(len(taps), dtype=tap_type(len(taps))), [len(part) for part in ticks[1:]])
    if not start <= end < 2**62:
        raise ValueError("time runs backwards")
    return Batch(start, end, owners, np.concatenate(ticks), np.concatenate(values), texts)


@cache
def _code(value: str, tap: Tap) -> int:
    bits = value[len(value) - tap.shift - tap.width : len(value) - tap.shift].replace("h", "1").replace("l", "0")
    return int(bits, 2) if not bits.strip("01") else UNKNOWN if bits.strip("z") else FLOATING
