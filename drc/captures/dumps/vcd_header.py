"""Parses the declarations at the top of a VCD file (IEEE 1364-2005, section 18.2)."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain

from drc.captures.byte_stream import Block, CaptureFile, excerpt
from drc.captures.instrument_units import quantity
from drc.captures.signal_names import Declaration, split_bits

MAX_DECLARATIONS = 2_000_000
MAX_SCOPE_DEPTH = 200

_WORD = re.compile(rb"[^\x00-\x20]+")
_REAL_TYPES = {"real", "realtime", "shortreal", "real_parameter"}
_SAMPLE_RATE = re.compile(r"\bchannels at ([\d.]+ ?[kMG]?Hz)")


@dataclass(frozen=True, slots=True)
class Header:
    """The declarations of a dump. `codes[n]` is the identifier that its changes use for channel `n`."""

    declarations: tuple[Declaration, ...]
    codes: tuple[bytes, ...]
    timescale: Fraction | None
    sample_interval: Fraction | None = None

    def channels(self) -> list[Declaration]:
        """Return the first declaration of each channel."""
        first = {entry.channel: entry for entry in reversed(self.declarations)}
        return [first[channel] for channel in range(len(self.codes))]


def read_header(source: CaptureFile) -> tuple[Header, Iterator[Block]]:
    """Return the header, and an iterator over the blocks that follow it."""
    blocks = source.blocks()
    scopes: list[str] = []
    declarations: list[Declaration] = []
    codes: dict[bytes, int] = {}
    timescale = sample_interval = None
    for keyword, words, block, offset in _commands(source, blocks):
        text = [word.decode(errors="replace") for word in words]
        try:
            if keyword == b"$var":
                if len(text) < 4 or not re.fullmatch(r"[0-9]{1,9}", text[1]):
                    raise ValueError(f"$var needs a type, a width, a code and a name, not {excerpt(' '.join(text))}")
                if len(declarations) == MAX_DECLARATIONS:
                    raise ValueError(f"the dump declares more than the limit of {MAX_DECLARATIONS:,} signals")
                channel = codes.setdefault(words[2], len(codes))
                declarations.append(_declare(scopes, text[0], int(text[1]), text[3:], channel))
            elif keyword == b"$scope":
                if len(scopes) == MAX_SCOPE_DEPTH:
                    raise ValueError(f"scopes nest deeper than the limit of {MAX_SCOPE_DEPTH}")
                scopes.append(" ".join(text[1:]).removeprefix("\\"))
            elif keyword == b"$upscope":
                del scopes[-1:]
            elif keyword == b"$timescale" and text:
                timescale = _timescale(" ".join(text))
            elif keyword == b"$comment" and (match := _SAMPLE_RATE.search(" ".join(text))):
                rate = quantity(match[1], "Hz")
                sample_interval = 1 / rate if rate else None
            elif keyword == b"$enddefinitions":
                if not declarations:
                    raise ValueError("the dump declares no signals")
                header = Header(_make_names_unique(declarations), tuple(codes), timescale, sample_interval)
                return header, chain([Block(block.data[offset:], block.line_at(offset))], blocks)
        except ValueError as error:
            raise source.error(str(error), block.line_at(offset)) from None
    raise AssertionError("the commands end with an error")


def _commands(source: CaptureFile, blocks: Iterator[Block]) -> Iterator[tuple[bytes, list[bytes], Block, int]]:
    """Yield each keyword with its words, and the block and offset just past its `$end`."""
    keyword, line = b"", 1
    words: list[bytes] = []
    for block in blocks:
        for match in _WORD.finditer(block.data):
            word = match[0]
            if not keyword:
                if word.startswith(b"$") and word != b"$end":
                    keyword, words = word, []
                elif re.fullmatch(rb"#\d+", word):
                    raise source.error("changes begin before $enddefinitions", block.line_at(match.start()))
            elif word == b"$end":
                yield keyword, words, block, match.end()
                keyword = b""
            elif word == b"$var" and keyword in (b"$var", b"$scope", b"$upscope"):
                raise source.error(f"the {keyword.decode()} before this $var has no $end", block.line_at(match.start()))
            elif len(words) < 1000:
                words.append(word)
        line = block.line_at(len(block.data) - 1)
    raise source.error("the file is cut short: it ends before $enddefinitions", line)


def _timescale(text: str) -> Fraction:
    seconds = quantity(text, "s") if text[-1].isalpha() else None
    if not seconds or seconds < 0:
        raise ValueError(f"$timescale {excerpt(text)} is not a time such as '1 ns'")
    return seconds


def _declare(scopes: Sequence[str], kind: str, width: int, reference: Sequence[str], channel: int) -> Declaration:
    own = " ".join(reference).removeprefix("\\").replace(" [", "[")
    name = ".".join([*filter(None, scopes), own])
    if kind in _REAL_TYPES:
        return Declaration(name, channel, "analogue")
    if kind == "string" or width == 0:
        return Declaration(name, channel, "text")
    stem, bits = split_bits(name)
    if bits is None or abs(bits[0] - bits[1]) + 1 != width:
        return Declaration(name, channel, "logic", (width - 1, 0))
    # A single index stays in the name: the other bits of that bus are declared beside it.
    return Declaration(stem if ":" in name[len(stem) :] else name, channel, "logic", bits)


def _make_names_unique(declarations: Sequence[Declaration]) -> tuple[Declaration, ...]:
    """Add the bit range to the names of declarations that are different slices of one bus."""
    slices = Counter(name for name, _ in {(entry.name, entry.bits) for entry in declarations})
    return tuple(
        replace(entry, name=f"{entry.name}[{entry.bits[0]}:{entry.bits[1]}]") if slices[entry.name] > 1 else entry
        for entry in declarations
    )
