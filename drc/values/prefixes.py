"""The unit prefixes, for every reader and writer of numbers."""

from typing import NamedTuple


class Prefix(NamedTuple):
    name: str
    symbol: str
    exponent: int


PREFIXES = (
    Prefix("femto", "f", -15),
    Prefix("pico", "p", -12),
    Prefix("nano", "n", -9),
    Prefix("micro", "µ", -6),
    Prefix("milli", "m", -3),
    Prefix("kilo", "k", 3),
    Prefix("mega", "M", 6),
    Prefix("giga", "G", 9),
)
# Case-folded spellings. A lone "m" is left out: whether it means milli or mega depends on the unit and on the file.
SPELLINGS = {
    spelling.casefold(): prefix
    for prefix in PREFIXES
    for spelling in (prefix.symbol, prefix.name, {"micro": "u", "mega": "meg"}.get(prefix.name, prefix.name))
    if spelling not in ("m", "M")
}
