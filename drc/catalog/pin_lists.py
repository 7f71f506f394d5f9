"""Lists of names as the datasheets write them: `A, B`, `A(a,b,c,d)`, `A(1..40)`."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import product
from math import prod

from drc.values.errors import ExpressionError

MOST_NAMES = 1000

_ITEM = re.compile(r"(?:[^,()]|\([^()]*\))+")
_WELL_FORMED = re.compile(r"[^()]*(?:\([^()]*\)[^()]*)*")
_RANGE = re.compile(r"([0-9]+)\s*(?:\.\.\.?|…|[-–])\s*([0-9]+)")
_NUMBERED = re.compile(r"(.*?)([0-9]+)")
# Last letters that count quadrants or colours. Any other is part of the name.
_SERIES = (set("abcdefgh"), set("rgb"))


def alternatives(text: str) -> list[str]:
    """`a, b` or `1..40`, or a mix of the two."""
    found: list[str] = []
    for part in map(str.strip, text.split(",")):
        if numbers := _RANGE.fullmatch(part):
            if len(part) > 20 or len(found) + int(numbers[2]) - int(numbers[1]) >= MOST_NAMES:
                raise ExpressionError(f"the range '{part[:40]}' is longer than the limit of {MOST_NAMES} names")
            if int(numbers[1]) > int(numbers[2]):
                raise ExpressionError(f"the range '{part}' runs backwards")
            found += map(str, range(int(numbers[1]), int(numbers[2]) + 1))
        else:
            found.append(part)
    return found


@lru_cache(maxsize=2048)
def expand(text: str) -> tuple[str, ...]:
    if len(text) > 20 * MOST_NAMES:
        raise ExpressionError(f"the list is longer than the limit of {MOST_NAMES} names")
    if not _WELL_FORMED.fullmatch(text):
        raise ExpressionError(f"the brackets in '{text[:60]}' do not pair up, or are nested")
    names: list[str] = []
    for item in _ITEM.findall(text):
        pieces = re.split(r"[()]", item)
        options = [alternatives(piece) if index % 2 else [piece.strip()] for index, piece in enumerate(pieces)]
        if len(names) + prod(map(len, options)) > MOST_NAMES:
            raise ExpressionError(f"the list is longer than the limit of {MOST_NAMES} names")
        names += filter(None, map("".join, product(*options)))
    if not names:
        raise ExpressionError("a name is missing")
    return tuple(names)


def compact(names: Iterable[str]) -> str:
    """Names in the datasheets' notation: `A(1..40), B(a,b,c,d), C(a,b,c,d)(1,2)`."""
    numbers: dict[tuple[str, bool], list[str]] = {}
    for name in dict.fromkeys(names):
        numbered = _NUMBERED.fullmatch(name)
        numbers.setdefault((numbered[1], True) if numbered else (name, False), []).append(
            numbered[2] if numbered else ""
        )
    families: dict[tuple[str, tuple[str, ...]], list[str]] = {}
    for (stem, _), endings in numbers.items():
        families.setdefault((stem[:-1], tuple(endings)), []).append(stem)
    parts = []
    for (root, shared), stems in families.items():
        letters = [stem[len(root) :] for stem in stems]
        run = f"({_runs(sorted(map(int, shared)))})" if len(shared) > 1 else shared[0]
        if len(stems) > 2 and root and " " not in root and any(set("".join(letters).lower()) <= s for s in _SERIES):
            parts.append(f"{root}({','.join(letters)}){run}")
            continue
        for stem in stems:
            parts += [stem + run] if len(shared) > 2 and stem and " " not in stem else [stem + end for end in shared]
    return ", ".join(parts)


def _runs(numbers: list[int]) -> str:
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ",".join(f"{run[0]}..{run[-1]}" if len(run) > 2 else ",".join(map(str, run)) for run in runs)


def listing(names: tuple[str, ...], most: int = 6) -> str:
    """Join names for a message, cutting a long list short."""
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
