"""Parses the value changes of a VCD file, with array operations on a block of text at a time."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from drc.captures.byte_stream import MAX_LINE_BYTES, Block, CaptureFile, excerpt
from drc.captures.dumps.value_changes import Batch, Switch, index_type
from drc.captures.dumps.vcd_header import Header
from drc.captures.dumps.vcd_tokens import BIT_VALUES, INVALID, MARGIN, CodeTable, Offsets, Tokens, look_up
from drc.captures.model import UNKNOWN, Codes, Ticks
from drc.captures.signal_names import BitSlice
from drc.errors import InputError

MAX_TICK = 2**62
FINEST_SUBDIVISION = 10**6

_SCALAR, _STAMP, _VECTOR, _KEYWORD, _CODE, _UNREADABLE = range(6)
_MARKS = {"#": _STAMP, "$": _KEYWORD, **dict.fromkeys("bBrRsS", _VECTOR)}
_ROLES = bytes(_MARKS.get(chr(byte), _UNREADABLE) if BIT_VALUES[byte] == INVALID else _SCALAR for byte in range(256))
_COMMENT = re.compile(rb"(?<!\S)\$comment(?!\S).*?(?:(?<!\S)(\$end)(?!\S)|\Z)", re.DOTALL)
_DECIMAL = re.compile(rb"[0-9]{1,30}(\.[0-9]{0,30})?([eE][-+]?[0-9]{1,2})?")
_KNOWN_LEVEL = re.compile(rb"[01lLhH]|[bB][01]+$")
_SECTIONS = (b"$dumpvars", b"$dumpall", b"$dumpon", b"$dumpoff", b"$vcdclose")


class FractionalStampError(Exception):
    """A time stamp lies between two ticks, so the dump has to be read again with finer ticks."""


class VcdBody:
    """Reads the changes of `slices` as integers and those of `text_channels` as text, and validates every record.

    One unit of the file's time stamps equals `subdivision` ticks.
    """

    def __init__(
        self,
        source: CaptureFile,
        header: Header,
        slices: Sequence[BitSlice],
        text_channels: Collection[int],
        subdivision: int,
    ) -> None:
        self._source = source
        self._subdivision = subdivision
        self._codes = CodeTable(header.codes)
        self._channels = header.channels()
        self._widths = np.array([0] + [entry.width for entry in self._channels], np.intp)
        self._is_text = np.zeros(len(header.codes) + 1, bool)
        self._is_text[[channel + 1 for channel in text_channels]] = True
        self._any_text = bool(text_channels)
        self._no_slice = len(slices)
        self._shifts = np.array([part.shift for part in slices], np.intp)
        self._slice_widths = np.array([part.width for part in slices], np.intp)
        self._only_wires = all(self._channels[part.channel].width == 1 for part in slices)
        # Each layer maps a channel to at most one slice, so a bus with several slices needs as many layers.
        self._layers: list[NDArray[np.integer]] = []
        depths = [0] * len(header.codes)
        for number, part in enumerate(slices):
            if depths[part.channel] == len(self._layers):
                self._layers.append(np.full(len(header.codes) + 1, self._no_slice, index_type(len(slices))))
            self._layers[depths[part.channel]][part.channel + 1] = number
            depths[part.channel] += 1
        self._start: int | None = None
        self._now = 0
        self._is_off = False
        self._switches: list[Switch] = []
        self._open_section: bytes | None = None
        self._block = Block(b"", 1)
        self._words = Tokens(b"")

    def batches(self, blocks: Iterable[Block]) -> Iterator[Batch]:
        rest = Block(b"", 1)
        for block in blocks:
            if len(rest.data) > MAX_LINE_BYTES:
                raise self._source.error("this $comment has no $end", rest.line)
            self._block = Block(rest.data + block.data, rest.line) if rest.data else block
            batch, used = self._read()
            rest = Block(self._block.data[used:], self._block.line_at(used) if used < len(self._block.data) else 1)
            if batch:
                yield batch
        last_line = self._block.line_at(len(self._block.data) - 1)
        if rest.data:
            raise self._truncation_error(rest.data, rest.line)
        if self._open_section:
            raise self._source.error(f"the file is cut short: {self._open_section.decode()} has no $end", last_line)
        if self._start is None:
            raise self._source.error("the dump ends after its declarations: it holds no changes", last_line)

    def _read(self) -> tuple[Batch | None, int]:
        """Return the changes in the current block, and how many of its bytes form complete records."""
        data = _without_comments(self._block.data)
        used = len(data)
        words = self._words = Tokens(data)
        firsts = words.bytes.take(words.starts)
        roles = np.frombuffer(bytearray(firsts).translate(_ROLES), np.uint8)
        vectors = _mark_vectors(roles)
        if len(vectors) and vectors[-1] == len(roles) - 1:
            used = int(words.starts[-1]) - MARGIN
            vectors = vectors[:-1]
        elif data[-1:] > b" ":
            self._check_last_word(int(roles[-1]))
        if (roles == _UNREADABLE).any():
            index = int(np.argmax(roles == _UNREADABLE))
            raise self._error(f"{excerpt(words[index])} is neither a time stamp nor a value change", index)

        stamps = np.flatnonzero(roles == _STAMP)
        keywords = np.flatnonzero(roles == _KEYWORD)
        self._follow_sections(keywords, stamps)
        is_record = roles == _SCALAR
        is_record[vectors] = True
        records = np.flatnonzero(is_record)
        times = self._times(stamps)
        self._follow_switches(keywords, stamps, records, times)
        if self._start is None:
            if len(records) and not (len(stamps) and stamps[0] < records[0]):
                self._start = 0
            elif len(stamps):
                self._start = int(times[1])
            else:
                return None, used
        self._now = int(times[-1])
        # Each record takes the tick of the last time stamp before it.
        if len(stamps) + len(records) == len(roles):
            ticks = times.take(records - np.arange(len(records)))
        else:
            ticks = times.take(np.cumsum(roles == _STAMP, dtype=np.int32).take(records))
        is_vector = roles.take(records) == _VECTOR if len(vectors) else None
        channels = self._find_channels(records, is_vector)
        slices, slice_ticks, values = self._slice_changes(records, channels, ticks, firsts, is_vector)
        texts = self._texts(records, channels, ticks) if self._any_text else ()
        switches, self._switches = self._switches, []
        return Batch(self._start, self._now, slices, slice_ticks, values, texts, switches), used

    def _find_channels(self, records: Offsets, is_vector: NDArray[np.bool_] | None) -> Offsets:
        """Look up each record's identifier code, which is glued to a scalar value and is the word after a vector."""
        words = self._words
        holders = records if is_vector is None else records + is_vector
        starts, ends = words.starts.take(holders), words.ends.take(holders)
        starts += 1 if is_vector is None else ~is_vector
        channels = self._codes.find(words, starts, ends)
        if not channels.all():
            index = int(np.argmin(channels))
            code = words.text[starts[index] : ends[index]]
            cause = f"the code {excerpt(code)}, which no $var declares" if code else "no signal"
            raise self._error(f"the change {excerpt(words[records[index]])} names {cause}", records[index])
        return channels

    def _slice_changes(
        self,
        records: Offsets,
        channels: Offsets,
        ticks: Ticks,
        firsts: NDArray[np.uint8],
        is_vector: NDArray[np.bool_] | None,
    ) -> tuple[NDArray[np.integer], Ticks, Codes]:
        found: list[tuple[NDArray[np.integer], Ticks, Codes]] = []
        for layer in self._layers:
            slices = layer.take(channels)
            is_wanted = slices != self._no_slice
            kept = slice(None) if is_wanted.all() else np.flatnonzero(is_wanted)
            slices, own = slices[kept], records[kept]
            values: Codes = look_up(BIT_VALUES, firsts.take(own))
            if is_vector is not None or not self._only_wires:
                # A bus may be given a single bit, and a wire a vector of one.
                wide = np.flatnonzero((values == INVALID) | (self._widths.take(channels[kept]) > 1))
                if len(wide):
                    decoded = self._vectors(own[wide], channels[kept][wide], slices[wide])
                    values = values.astype(np.int8 if self._slice_widths.max() <= 7 else np.int64)
                    values[wide] = decoded
            found.append((slices, ticks[kept], values))
        if len(found) == 1:
            return found[0]
        found.append((np.empty(0, index_type(self._no_slice)), np.empty(0, np.int64), np.empty(0, np.int8)))
        all_slices, all_ticks, all_values = map(np.concatenate, zip(*found, strict=True))
        return all_slices, all_ticks, all_values

    def _vectors(self, records: Offsets, channels: Offsets, slices: NDArray[np.integer]) -> NDArray[np.int64]:
        words = self._words
        starts = words.starts.take(records)
        letters = words.bytes.take(starts) | 0x20
        is_binary = letters == ord("b")
        ends = np.where(is_binary, words.ends.take(records), starts + 1)
        starts += is_binary
        values = words.bits(starts, ends, self._shifts.take(slices), self._slice_widths.take(slices))
        # Some simulators give a real or a word to what they declared as bits; its level is unknown.
        values[(letters == ord("r")) | (letters == ord("s"))] = UNKNOWN
        excess = ends - starts - self._widths.take(channels)
        for index in np.flatnonzero(excess > 0):
            if words.text[starts[index] : starts[index] + excess[index]].strip(b"0xXzZ"):
                values[index] = INVALID
        if values.min() == INVALID:
            index = np.argmin(values)
            entry = self._channels[channels[index] - 1]
            message = f"{excerpt(words[records[index]])} is not a value of the {entry.width}-bit signal '{entry.name}'"
            raise self._error(message, records[index])
        return values

    def _texts(self, records: Offsets, channels: Offsets, ticks: Ticks) -> list[tuple[int, int, bytes]]:
        kept = np.flatnonzero(self._is_text.take(channels))
        texts = []
        for record, channel, tick in zip(*(part[kept].tolist() for part in (records, channels, ticks)), strict=True):
            word, entry = self._words[record], self._channels[channel - 1]
            text = word[:1] if _ROLES[word[0]] == _SCALAR else word[1:]
            if entry.kind == "analogue":
                try:
                    float(text := b"nan" if word[:1] in b"sS" or text.lower() in (b"x", b"z") else text)
                except ValueError:
                    raise self._error(f"{excerpt(word)} is not a value of the real '{entry.name}'", record) from None
            texts.append((channel - 1, tick, text))
        return texts

    def _times(self, stamps: Offsets) -> Ticks:
        """Return the last tick before this block, followed by the tick of each of its time stamps."""
        words = self._words
        times = np.empty(len(stamps) + 1, np.int64)
        times[0] = self._now
        if len(stamps):
            whole = words.integers(words.starts.take(stamps) + 1, words.ends.take(stamps))
            if whole is None or int(whole.max()) * self._subdivision > MAX_TICK:
                times[1:] = [self._tick(index) for index in stamps.tolist()]
            else:
                np.multiply(whole, self._subdivision, out=times[1:])
        backwards = times[1:] < times[:-1]
        if backwards.any():
            index = int(np.argmax(backwards))
            before = f"{times[index] / self._subdivision:.15g}" if self._subdivision > 1 else times[index]
            raise self._error(f"time runs backwards: {words[stamps[index]].decode()} follows #{before}", stamps[index])
        return times

    def _tick(self, index: int) -> int:
        word = self._words[index]
        if not _DECIMAL.fullmatch(word, 1):
            raise self._error(f"{excerpt(word)} is not a time stamp", index)
        tick = Fraction(word[1:].decode()) * self._subdivision
        if tick > MAX_TICK:
            raise self._error(f"the time stamp {excerpt(word)} is past the limit of 2^62 ticks", index)
        if tick.denominator > 1 and self._subdivision < FINEST_SUBDIVISION:
            raise FractionalStampError
        return round(tick)

    def _follow_sections(self, keywords: Offsets, stamps: Offsets) -> None:
        for index in keywords.tolist():
            word = self._words[index]
            if word != b"$end" and word not in _SECTIONS:
                raise self._error(f"{excerpt(word)} does not belong among the changes of a dump", index)
            self._open_section = word if word in _SECTIONS else None
        # Some writers never close $dumpvars; the next time stamp shows that the file went on.
        if len(stamps) and not (len(keywords) and keywords[-1] > stamps[-1]):
            self._open_section = None

    def _follow_switches(self, keywords: Offsets, stamps: Offsets, records: Offsets, times: Ticks) -> None:
        """Note each `$dumpoff` and `$dumpon`. A known value shows that the dump is on again, even with no `$dumpon`."""
        position = 0
        for index in [*keywords.tolist(), len(self._words.starts)]:
            if self._is_off:
                first, stop = np.searchsorted(records, (position, index))
                known = next((at for at in records[first:stop] if _KNOWN_LEVEL.match(self._words[at])), None)
                if known is not None:
                    self._switch(int(times[np.searchsorted(stamps, known)]), on=True)
            if index < len(self._words.starts) and (word := self._words[index]) in (b"$dumpoff", b"$dumpon"):
                self._switch(int(times[np.searchsorted(stamps, index)]), on=word == b"$dumpon")
            position = index

    def _switch(self, tick: int, on: bool) -> None:
        self._switches.append(Switch(tick, on))
        self._is_off = not on

    def _check_last_word(self, role: int) -> None:
        """Refuse a file that has no final line end, unless its last word cannot be the start of a longer one."""
        words = self._words
        word = words[-1]
        if role == _STAMP:
            earlier = re.findall(rb"(?:^|(?<=\s))#([0-9]{1,30})\s", words.text[: words.starts[-1]])
            before = int(earlier[-1]) * self._subdivision if earlier else self._now
            whole = bool(_DECIMAL.fullmatch(word, 1)) and self._tick(-1) >= before
        elif role in (_SCALAR, _CODE):
            whole = not self._codes.could_continue(word[1:] if role == _SCALAR else word)
        else:
            whole = word == b"$end"
        if not whole:
            raise self._truncation_error(word, self._block.line_at(len(self._block.data)))

    def _truncation_error(self, record: bytes, line: int) -> InputError:
        return self._source.error(f"the file is cut short in the middle of the record {excerpt(record)}", line)

    def _error(self, message: str, word: int) -> InputError:
        return self._source.error(message, self._block.line_at(int(self._words.starts[word]) - MARGIN))


def _without_comments(data: bytes) -> bytes:
    """Replace comments with spaces, which preserves offsets, and cut off a comment that is still open."""
    if b"m" not in data or b"$comment" not in data:  # the search for one byte is far quicker
        return data
    return _COMMENT.sub(lambda match: b" " * len(match[0]) if match[1] else b"", data)


def _mark_vectors(roles: NDArray[np.uint8]) -> Offsets:
    """Return the indices of the words that are vector values, and mark the word after each as its identifier code.

    A code may begin with any character, `b` too. In a run of words that all look like vector values, the first has to
    be a value, and so every second one is.
    """
    vectors = np.flatnonzero(roles == _VECTOR)
    follows = vectors[1:] == vectors[:-1] + 1
    if follows.any():
        row_starts = vectors.copy()
        row_starts[1:][follows] = 0
        vectors = vectors[(vectors - np.maximum.accumulate(row_starts)) % 2 == 0]
    codes = vectors + 1
    roles[codes[codes < len(roles)]] = _CODE
    return vectors
