"""Decodes the columns in which a logic analyser writes a bus in binary or hexadecimal.

One cell does not show its notation: `10` may be two, ten or sixteen. So such a column is first read as text, and its
notation is chosen from all its cells together.
"""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

RADIXES = {"unsigned": 10, "signed": 10, "dec": 10, "hex": 16, "binary": 2, "bin": 2, "octal": 8}

# Prefixes and suffixes that give the radix. `H1`, `B0` and `D0` are left out, since they are names of signals.
_MARKED = {
    2: re.compile(r"(?:0[bB]|[0-9]*'[bB]|b)([01xXzZ_ ]+)|([01xXzZ]+)b"),
    16: re.compile(r"(?:0[xX]|[0-9]*'[hH]|h|H(?=..)|\$)([0-9a-fA-FxXzZ_ ]+)|([0-9a-fA-FxXzZ]+)h"),
    10: re.compile(r"(?:[0-9]*'[dD]|d)([0-9xXzZ_]+)"),
}
_BARE = re.compile(r"[0-9a-fA-FxXzZ]+")
_UNKNOWN = re.compile(r"[xXzZ]+")
_DECIMAL = re.compile(r"[0-9]+(?:[eE][0-9]+)?")


class Notation(NamedTuple):
    """The radix of a bus column. `width` is its number of bits, if the digits show it."""

    radix: int
    width: int | None = None


def is_bus_value(cell: str) -> bool:
    """Tell whether a cell could be the value of a bus in some notation."""
    return bool(_BARE.fullmatch(cell)) or any(pattern.fullmatch(cell) for pattern in _MARKED.values())


def is_marked(cell: str) -> bool:
    """Tell whether a cell states its radix, and so cannot be a word such as `DC` that happens to be hexadecimal."""
    return is_bus_value(cell) and not _BARE.fullmatch(cell)


def may_be_bus(cells: Collection[str]) -> bool:
    """Tell from the first cells of a column whether the rest could show it to be a bus that is not in decimal."""
    known = [cell for cell in cells if not _UNKNOWN.fullmatch(cell)]
    if not known or _marked_radix(known):
        return True
    if not all(map(str.isdigit, known)):
        return all(map(_BARE.fullmatch, known))
    has_fixed_width = len(set(map(len, known))) == 1 < len(known[0])
    return has_fixed_width and (any(cell[0] == "0" for cell in known) or not "".join(known).strip("01"))


def _marked_radix(cells: Sequence[str]) -> int | None:
    """Return the radix that a prefix or a suffix gives. The first cell decides, unless it could be bare hexadecimal."""
    deciding = cells if _BARE.fullmatch(cells[0]) else cells[:1]
    return next((radix for radix, pattern in _MARKED.items() if all(map(pattern.fullmatch, deciding))), None)


def find_notation(cells: Collection[str], width: int | None) -> Notation | None:
    """Return the notation of a column's cells, or None if they are plain numbers. `width` is from its heading."""
    known = [cell for cell in cells if not _UNKNOWN.fullmatch(cell)]
    if not known:
        return Notation(2)
    if radix := _marked_radix(known):
        return Notation(radix)
    if not all(map(_BARE.fullmatch, known)):
        return None
    digits = len(known[0]) if len(set(map(len, known))) == 1 else 0
    # Nobody writes a voltage with a leading zero, as in `01`.
    padded = digits > 1 and any(cell[0] == "0" for cell in known)
    if (digits == width or (padded and not width)) and not any(cell.strip("01xXzZ") for cell in known):
        return Notation(2, digits)
    if not all(_DECIMAL.fullmatch(re.sub("[xXzZ]", "0", cell)) for cell in known):
        return Notation(16)
    if padded:
        has_letters = not all(map(str.isdigit, known))
        return Notation(16 if has_letters or (width and 10**digits < 2**width) else 10)
    return None


def parse_bus_value(cell: str, radix: int) -> int | None:
    """Return the value of a cell, or None if any digit is X or Z. Raise ValueError if it is not in that radix."""
    marked = _MARKED[radix].fullmatch(cell) if radix in _MARKED else None
    digits = re.sub("[_ ]", "", marked[marked.lastindex or 1] if marked else cell)
    value = int(known := re.sub("[xXzZ]", "0", digits), radix)
    return value if known == digits else None


def radixes_of(row: Sequence[str]) -> dict[int, int] | None:
    """Return the radix of each column by its position, if the row lists them."""
    words = {at: cell.casefold().removeprefix("radix - ") for at, cell in enumerate(row) if cell}
    return {at: RADIXES[word] for at, word in words.items()} if words and RADIXES.keys() >= {*words.values()} else None
