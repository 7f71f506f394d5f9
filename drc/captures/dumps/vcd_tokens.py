"""Splits a block of VCD text into words, and decodes time stamps, identifier codes and bit strings as arrays."""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from drc.captures.model import FLOATING, UNKNOWN, Ticks

Offsets = NDArray[np.intp]
_Byte = TypeVar("_Byte", np.int8, np.uint8)

MARGIN = 64
"""Spaces on both sides of a block, so that a window of fixed size around any word stays inside it."""

INVALID = -3

BIT_VALUES = np.full(256, INVALID, np.int8)
# VHDL's weak levels count as levels; its other states are unknown.
for _characters, _value in ((b"0lL", 0), (b"1hH", 1), (b"xXuUwW-", UNKNOWN), (b"zZ", FLOATING)):
    BIT_VALUES[list(_characters)] = _value

_FIRST_BYTES = np.array([(1 << 8 * count) - 1 for count in range(9)], np.uint64)
_LAST_BYTES = ~_FIRST_BYTES[::-1]
_EACH_BYTE = 0x0101010101010101


class Tokens:
    """The whitespace-separated words of a block. Word `n` is `text[starts[n]:ends[n]]`."""

    def __init__(self, data: bytes) -> None:
        self.text = b"".join((b" " * MARGIN, data, b" " * MARGIN))
        self.bytes = np.frombuffer(self.text, np.uint8)
        # The eight bytes from each offset on, as one number.
        self.octets: NDArray[np.uint64] = np.ndarray((len(self.text) - 7,), "<u8", self.text, strides=(1,))
        closed = data[-1:] <= b" "
        gaps = np.flatnonzero(self.bytes[MARGIN - 1 : MARGIN + len(data) + (not closed)] <= ord(" "))
        gaps += MARGIN - 1
        self.starts, self.ends = gaps[:-1] + 1, gaps[1:]
        filled = self.starts != self.ends
        if not filled.all():
            kept = np.flatnonzero(filled)
            self.starts, self.ends = self.starts.take(kept), self.ends.take(kept)

    def __getitem__(self, index: int) -> bytes:
        return self.text[self.starts[index] : self.ends[index]]

    def integers(self, starts: Offsets, ends: Offsets) -> Ticks | None:
        """Parse the spans as decimal numbers, eight digits at a time. Return None if any is not 1 to 18 digits."""
        lengths = ends - starts
        shortest, longest = int(lengths.min()), int(lengths.max())
        if longest > 18 or shortest < 1:
            return None
        # Fetching all of a number at once takes no longer than fetching eight of its bytes.
        size = 8 * ((longest + 7) // 8)
        windows = np.ndarray((len(self.text) - size + 1,), f"V{size}", self.text, strides=(1,))
        groups = windows[ends - size].view("<u8").reshape(len(ends), -1)
        total: NDArray[np.uint64] | None = None
        for done in range(0, longest, 8):
            digits = groups[:, -1 - done // 8] ^ np.uint64(ord("0") * _EACH_BYTE)
            if shortest < done + 8:
                digits &= _LAST_BYTES.take((longest if shortest == longest else lengths) - done, mode="clip")
            # The leading digits of the time stamps in one block are usually all the same.
            if done and digits[0] == digits[-1] and (digits == digits[0]).all():
                digits = digits[:1]
            if not _combine_digits(digits):
                return None
            total = digits if total is None else total + digits * np.uint64(10**done)
        return None if total is None else total.view(np.int64)

    def bits(self, starts: Offsets, ends: Offsets, shifts: Offsets, widths: Offsets) -> NDArray[np.int64]:
        """Decode `widths` bits above the lowest `shifts` of each string to a number, UNKNOWN, FLOATING or INVALID."""
        # A string shorter than its bus extends with its first bit, except that 1 extends with 0.
        filler = np.minimum(BIT_VALUES.take(self.bytes.take(starts)), 0)
        present = np.clip(ends - starts - shifts, 0, widths)
        last = ends - 1 - shifts
        values = np.zeros(len(starts), np.int64)
        lowest = np.where(present < widths, filler, np.int8(0))
        floating = (present == widths) | (filler == FLOATING)
        known = lowest >= 0
        for place in range(int(present.max(initial=0))):
            absent = present <= place
            bit = BIT_VALUES.take(self.bytes.take(last - place, mode="clip"))
            floating &= absent | (bit == FLOATING)
            bit[absent] = 0
            np.minimum(lowest, bit, out=lowest)
            values |= (bit & 1).astype(np.int64) << place
        known &= lowest >= 0
        values[~known] = UNKNOWN
        values[floating] = FLOATING
        values[(lowest == INVALID) | (starts == ends)] = INVALID
        return values


def _combine_digits(digits: NDArray[np.uint64]) -> bool:
    """Replace each group of eight digits, one to a byte, by its value. Return False if any byte is above 9."""
    overflows = np.bitwise_or.reduce(digits + np.uint64(0x76 * _EACH_BYTE)) | np.bitwise_or.reduce(digits)
    for bits, weight, mask in ((8, 10, 0x00FF00FF00FF00FF), (16, 100, 0x0000FFFF0000FFFF), (32, 10000, 0)):
        digits *= np.uint64((weight << bits) + 1)
        digits >>= np.uint64(bits)
        if mask:
            digits &= np.uint64(mask)
    return not overflows & np.uint64(0x80 * _EACH_BYTE)


def look_up(table: NDArray[_Byte], keys: NDArray[np.uint8]) -> NDArray[_Byte]:
    """Return `table[keys]` for a table of 256 bytes, without numpy's detour through 64-bit indices."""
    return np.frombuffer(bytearray(keys.data).translate(table.data), table.dtype)


class CodeTable:
    """Finds the channel of an identifier code. Channels count from 1 here, so that 0 can mean an unknown code."""

    def __init__(self, codes: Sequence[bytes]) -> None:
        self._channels = {code: channel for channel, code in enumerate(codes, 1)}
        self._longest = max(map(len, codes))
        keys = np.array([int.from_bytes(code[:8], "little") for code in codes], np.uint64)
        self._order = np.argsort(keys)
        self._keys = keys[self._order]
        if self._longest <= 3:
            self._direct = np.zeros(256**self._longest, np.intp)
            self._direct[keys] = np.arange(1, len(codes) + 1)

    def find(self, words: Tokens, starts: Offsets, ends: Offsets) -> Offsets:
        if self._longest > 8:
            spans = zip(starts.tolist(), ends.tolist(), strict=True)
            return np.array([self._channels.get(words.text[start:end], 0) for start, end in spans], np.intp)
        lengths = ends - starts
        if self._longest == 1:
            channels = self._direct.take(words.bytes.take(starts))
        else:
            keys = words.octets[starts] & _FIRST_BYTES.take(lengths, mode="clip")
            if self._longest <= 3:
                channels = self._direct.take(keys.view(np.int64), mode="clip")
            else:
                places = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
                channels = np.where(self._keys[places] == keys, self._order[places] + 1, 0)
        if lengths.max(initial=0) > self._longest:
            channels[lengths > self._longest] = 0
        return channels

    def could_continue(self, code: bytes) -> bool:
        """Tell whether `code` could be a longer code that the end of the file cut off."""
        return code not in self._channels or any(other != code and other.startswith(code) for other in self._channels)
