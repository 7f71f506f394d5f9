"""Matches the signal names that a board uses to the signals that a file declares."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

from drc.errors import InputError, Location, Problem, suggest

# A signed 64-bit value has to leave room for the marks of X and Z.
MAX_BUS_BITS = 62

_BITS = re.compile(r"(.+?)\s*\[\s*(-?\d{1,9})\s*(?::\s*(-?\d{1,9})\s*)?\]", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Declaration:
    """A signal as its file declares it. Declarations that share a `channel` are one signal under several names.

    `bits` are the indices of its leftmost and rightmost bit. `numbered` is false if the file does not keep the design's
    own indices; only the whole signal can then be selected.
    """

    name: str
    channel: int
    kind: Literal["logic", "analogue", "text"]
    bits: tuple[int, int] = (0, 0)
    aliases: tuple[str, ...] = ()
    numbered: bool = True

    @property
    def width(self) -> int:
        return abs(self.bits[0] - self.bits[1]) + 1


@dataclass(frozen=True, slots=True)
class BitSlice:
    """A range of a channel's bits: `width` of them, starting `shift` bits above the least significant."""

    channel: int
    shift: int
    width: int


Selection = tuple[BitSlice, ...]
"""The bits that one name selects, with the most significant slice first."""


class _NoSignalError(Exception):
    pass


def split_bits(name: str) -> tuple[str, tuple[int, int] | None]:
    """Split `bus[7:4]` into `bus` and (7, 4). The range is None if the name has none."""
    match = _BITS.fullmatch(name) if name.endswith("]") else None
    return (match[1], (int(match[2]), int(match[3] or match[2]))) if match else (name, None)


def select(wanted: Mapping[str, Location], declared: Sequence[Declaration], file: str) -> dict[str, Selection]:
    """Resolve each wanted name to its bits, or raise InputError listing all unknown and ambiguous names."""
    selections, problems = {}, []
    for name, location in wanted.items():
        try:
            selections[name] = _resolve(name.strip(), declared, file)
        except _NoSignalError as error:
            problems.append(Problem(str(error), location))
    if problems:
        raise InputError(*problems)
    return selections


def _resolve(name: str, declared: Sequence[Declaration], file: str) -> Selection:
    stem, bits = split_bits(name)
    spellings: tuple[Callable[[str], str], ...] = (str, str.casefold)
    # A large design declares many thousands; only these few need a closer look.
    part = stem.casefold()
    likely = [entry for entry in declared if entry.aliases or part in entry.name.casefold()]
    for spelling in spellings:
        for whole in (True, False):
            if found := _matches(name, likely, spelling, whole, own=lambda text: text):
                return _validate_selection(name, (_slice_of(name, _single(name, found, file), None),), found[0])
            if bits and (found := _matches(stem, likely, spelling, whole, own=lambda text: text)):
                return _validate_selection(name, (_slice_of(name, _single(stem, found, file), bits),), found[0])
            # Some simulators declare a bus piece by piece.
            if found := _matches(stem, likely, spelling, whole, own=lambda text: split_bits(text)[0]):
                return _validate_selection(name, _join(name, found, bits, file), found[0])
    raise _NoSignalError(f"{file} has no signal '{name}'{_suggest_nearest(stem, declared)}")


def _matches(
    name: str, declared: Sequence[Declaration], spelling: Callable[[str], str], whole: bool, own: Callable[[str], str]
) -> list[Declaration]:
    name = spelling(name)
    if whole:
        return [entry for entry in declared if spelling(own(entry.name)) == name]
    endings = ("." + name, "/" + name)
    return [
        entry
        for entry in declared
        if spelling(own(entry.name)).endswith(endings) or (entry.aliases and name in map(spelling, entry.aliases))
    ]


def _single(name: str, found: Sequence[Declaration], file: str) -> Declaration:
    if len({entry.channel for entry in found}) > 1:
        raise _ambiguous(name, [entry.name for entry in found], file)
    return found[0]


def _ambiguous(name: str, candidates: Sequence[str], file: str) -> _NoSignalError:
    listed = ", ".join(f"'{candidate}'" for candidate in candidates[:8]) + (", ..." if len(candidates) > 8 else "")
    return _NoSignalError(f"'{name}' fits {len(candidates)} signals in {file}; write one of {listed}")


def _slice_of(name: str, entry: Declaration, bits: tuple[int, int] | None) -> BitSlice:
    if bits is None:
        return BitSlice(entry.channel, 0, entry.width)
    if entry.kind != "logic":
        raise _NoSignalError(f"'{name}' selects bits, but '{entry.name}' is not a bus")
    if not entry.numbered:
        raise _NoSignalError(f"the bits of '{entry.name}' have no numbers here; map all of it, or use a VCD")
    left, right = entry.bits
    high, low = (abs(bit - right) for bit in bits)
    if not all(min(entry.bits) <= bit <= max(entry.bits) for bit in bits) or high < low:
        raise _NoSignalError(f"'{name}' does not fit '{entry.name}', whose bits are [{left}:{right}]")
    return BitSlice(entry.channel, low, high - low + 1)


def _join(name: str, pieces: Sequence[Declaration], bits: tuple[int, int] | None, file: str) -> Selection:
    stems = list(dict.fromkeys(split_bits(piece.name)[0] for piece in pieces))
    if len(stems) > 1:
        raise _ambiguous(name, stems, file)
    if any(split_bits(piece.name)[1] != piece.bits or piece.kind != "logic" for piece in pieces):
        raise _ambiguous(name, [piece.name for piece in pieces], file)  # the words of a memory
    indices = [bit for piece in pieces for bit in piece.bits]
    left, right = bits or (max(indices), min(indices))
    if abs(left - right) >= MAX_BUS_BITS:
        raise _too_wide(name)
    step = 1 if right > left else -1
    slices = []
    for bit in range(left, right + step, step):
        holders = [piece for piece in pieces if min(piece.bits) <= bit <= max(piece.bits)]
        if not holders:
            raise _NoSignalError(f"{file} does not hold bit {bit} of '{stems[0]}'")
        slices.append(_slice_of(name, _single(name, holders, file), (bit, bit)))
    return tuple(slices)


def _validate_selection(name: str, selection: Selection, entry: Declaration) -> Selection:
    if entry.kind == "text":
        raise _NoSignalError(f"'{entry.name}' holds text, not levels")
    if sum(bit_slice.width for bit_slice in selection) > MAX_BUS_BITS:
        raise _too_wide(name)
    return selection


def _too_wide(name: str) -> _NoSignalError:
    return _NoSignalError(
        f"'{name}' is wider than the limit of {MAX_BUS_BITS} bits; select some, as in '{split_bits(name)[0]}[1:0]'"
    )


def _suggest_nearest(name: str, declared: Sequence[Declaration]) -> str:
    """Suggest similar names. Last parts are compared first, as a shared scope makes all its signals look alike."""

    def leaf(path: str) -> str:
        return re.split(r"[./]", path)[-1].casefold()[:80]

    by_leaf: dict[str, list[str]] = {}
    for entry in declared:
        by_leaf.setdefault(leaf(entry.name), []).append(entry.name)
    nearest = [
        full
        for match in get_close_matches(leaf(name), by_leaf, n=3, cutoff=0.5)
        for full in get_close_matches(name[:200], by_leaf[match], n=2, cutoff=0)
    ]
    if nearest:
        return "; did you mean " + " or ".join(f"'{full}'" for full in nearest[:4]) + "?"
    return suggest(name, [entry.name for entry in declared[:100]])
