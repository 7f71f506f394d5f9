"""Reads what pywellen does not report of an FST file: its completeness, time span, gaps and bit numbers.

The file is a series of blocks, each with a type byte and a big-endian length. One gzip block may wrap them all.
"""

import gzip
import io
import os
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from drc.captures.dumps.value_changes import Switch
from drc.captures.signal_names import split_bits

_BLACKOUTS, _GZIP_HIERARCHY, _LZ4_HIERARCHY, _TWICE_LZ4_HIERARCHY, _WRAPPER = 2, 4, 6, 7, 254
_HIERARCHIES = (_GZIP_HIERARCHY, _LZ4_HIERARCHY, _TWICE_LZ4_HIERARCHY)
_ATTRIBUTE, _ATTRIBUTE_END, _SCOPE, _SCOPE_END = 252, 253, 254, 255


@dataclass(frozen=True, slots=True)
class FstMetadata:
    """The first and last tick, their length, and the leftmost and rightmost bit of each bus that declares them."""

    start: int
    end: int
    timescale: Fraction
    bits: dict[str, tuple[int, int]]
    switches: list[Switch]


def is_complete(path: str) -> bool:
    """Tell whether the blocks fill the file exactly and include the hierarchy, which a simulator writes last."""
    with open(path, "rb") as file:
        blocks = list(_blocks(file))
        filled = sum(1 + length for _, length in blocks) == os.fstat(file.fileno()).st_size
    return filled and any(kind in (*_HIERARCHIES, _WRAPPER) for kind, _ in blocks)


def read_metadata(path: str) -> FstMetadata:
    with open(path, "rb") as file:
        stream: io.BufferedIOBase = file
        if file.read(17)[0] == _WRAPPER:
            stream = io.BytesIO(gzip.decompress(file.read()))
        stream.seek(0)
        start, end, exponent = struct.unpack(">9xQQ48xb", stream.read(74))
        switches = [switch for kind, _ in _blocks(stream) if kind == _BLACKOUTS for switch in _switches(stream)]
        kind, length = next(block for block in _blocks(stream) if block[0] in _HIERARCHIES)
        packed = io.BytesIO(stream.read(length - 8)[8:])
    if kind == _GZIP_HIERARCHY:
        hierarchy = gzip.decompress(packed.read())
    elif kind == _LZ4_HIERARCHY:
        hierarchy = _unpack_lz4(packed.read())
    else:
        _read_number(packed)
        hierarchy = _unpack_lz4(_unpack_lz4(packed.read()))
    bits: dict[str, tuple[int, int]] = {}
    for name in _names(io.BytesIO(hierarchy)):
        stem, own = split_bits(name)
        if own and stem in bits and own != bits[stem]:  # pywellen joins the pieces, highest first
            own = (max(*own, *bits[stem]), min(*own, *bits[stem]))
        if own:
            bits[stem] = own
    return FstMetadata(start, end, Fraction(10) ** exponent, bits, switches)


def _blocks(stream: io.BufferedIOBase) -> Iterator[tuple[int, int]]:
    """Yield the type and length of each block, with the stream positioned at its content."""
    offset, size = 0, stream.seek(0, io.SEEK_END)
    while offset + 9 <= size:
        stream.seek(offset)
        kind, length = struct.unpack(">BQ", stream.read(9))
        if length < 8:
            return
        yield kind, length
        offset += 1 + length


def _names(stream: io.BytesIO) -> Iterator[str]:
    scopes: list[str] = []
    while tag := stream.read(1):
        if tag[0] == _SCOPE:
            stream.read(1)
            scopes.append(_text(stream))
            _text(stream)
        elif tag[0] == _SCOPE_END:
            del scopes[-1:]
        elif tag[0] == _ATTRIBUTE:
            stream.read(2)
            _text(stream)
            _read_number(stream)
        elif tag[0] != _ATTRIBUTE_END:
            stream.read(1)
            yield ".".join([*filter(None, scopes), _text(stream)])
            _read_number(stream)
            _read_number(stream)


def _text(stream: io.BytesIO) -> str:
    return b"".join(iter(lambda: stream.read(1).strip(b"\0"), b"")).decode(errors="replace")


def _read_number(stream: io.BufferedIOBase) -> int:
    """Read an integer stored seven bits to a byte, lowest first. The top bit is set on all bytes but the last."""
    value = shift = 0
    while (byte := stream.read(1)[0]) >= 0x80:
        value, shift = value | (byte & 0x7F) << shift, shift + 7
    return value | byte << shift


def _switches(stream: io.BufferedIOBase) -> Iterator[Switch]:
    """Read a block of blackouts: their count, then for each the new state and the ticks since the one before."""
    tick = 0
    for _ in range(_read_number(stream)):
        on = stream.read(1) != b"\0"
        tick += _read_number(stream)
        yield Switch(tick, on)


def _unpack_lz4(packed: bytes) -> bytes:
    """Decompress one LZ4 block: runs of literal bytes, each but the last followed by a copy of earlier output."""
    stream, output = io.BytesIO(packed), bytearray()

    def length(nibble: int) -> int:
        total, more = nibble, nibble == 15
        while more:
            total += (byte := stream.read(1)[0])
            more = byte == 255
        return total

    while token := stream.read(1):
        output += stream.read(length(token[0] >> 4))
        if distance := int.from_bytes(stream.read(2), "little"):
            count = length(token[0] & 15) + 4
            output += (output[-distance:][:count] * (count // distance + 1))[:count]
    return bytes(output)
