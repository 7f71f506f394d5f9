"""Lists of names as the datasheets write them: `A, B`, `A(a,b,c,d)`, `A(1..40)`."""

import re
from functools import lru_cache
from itertools import product
from math import prod

from drc.values.errors import ExpressionError

MOST_NAMES = 1000

_ITEM = re.compile(r"(?:[^,()]|\([^()]*\))+")
_WELL_FORMED = re.compile(r"[^()]*(?:\([^()]*\)[^()]*)*")
_RANGE = re.compile(r"([0-9]+)\s*(?:\.\.\.?|…|[-–])\s*([0-9]+)")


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
