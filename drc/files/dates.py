"""Parses dates as people write them, and refuses any that could be read in two ways."""

import re
import unicodedata
from datetime import date

_MONTHS = (
    "january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november",
    "december",
)  # fmt: skip
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_TIME = re.compile(
    r"(?:(?<=\d)t|,? +)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d?(?::?\d\d)?)?$"
)
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)\b|\bof\b|[年月日]")
_COMPACT = re.compile(r"^([0-9]{4})([0-9]{2})([0-9]{2})$")
_ADVICE = "write it as year-month-day, such as 2030-06-30"


def parse_date(text: str) -> date:
    """Return the date in `text`, ignoring any time of day, or raise ValueError with the cause."""
    plain = _ORDINAL.sub(" ", _TIME.sub("", unicodedata.normalize("NFKC", text[:100]).casefold()))
    parts = re.findall(r"[0-9]+|[^\W0-9_]+", _COMPACT.sub(r"\1-\2-\3", plain))
    if len(parts) == 4 and _position_of(parts[0], _WEEKDAYS):
        del parts[0]
    years = [part for part in parts if len(part) == 4 and part.isdecimal()]
    if len(parts) != 3 or len(years) != 1:
        raise ValueError(f"it needs a day, a month and a year of four digits; {_ADVICE}")
    first, second = (part for part in parts if part != years[0])
    if first.isdecimal() and second.isdecimal():
        orders = [(int(first), int(second))] + [(int(second), int(first))] * (parts[0] != years[0])
    else:
        word, number = (second, first) if first.isdecimal() else (first, second)
        if not number.isdecimal() or not _position_of(word, _MONTHS):
            raise ValueError(f"'{word}' is not the English name of a month; {_ADVICE}")
        orders = [(_position_of(word, _MONTHS), int(number))]
    readings = sorted({found for month, day in orders if (found := _date(int(years[0]), month, day))})
    if len(readings) > 1:
        raise ValueError(f"it is ambiguous; write {readings[0]} or {readings[1]}")
    if not readings:
        raise ValueError(f"there is no such day; {_ADVICE}")
    return readings[0]


def _position_of(word: str, names: tuple[str, ...]) -> int:
    """Return the position, counted from 1, of the name that `word` spells or abbreviates, or else 0."""
    return next((number for number, name in enumerate(names, 1) if len(word) >= 3 and name.startswith(word)), 0)


def _date(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except (ValueError, OverflowError):
        return None
