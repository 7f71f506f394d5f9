"""Parses units as instruments and simulators spell them.

Their spellings are looser than a board's (`uS`, `Second`, `MSa/s`), and few, so they do not go through pint.
"""

import re
from dataclasses import dataclass
from fractions import Fraction

from drc.values.prefixes import SPELLINGS

NUMBER = r"[-+]?(?:[0-9]{1,40}(?:[.,][0-9]{0,60})?|[.,][0-9]{1,60})(?:[eE][-+]?[0-9]{1,3})?"

_PREFIXES = {"": 0, "m": -3} | {spelling: prefix.exponent for spelling, prefix in SPELLINGS.items()}
_SYMBOLS = {
    "s": r"s|secs?|seconds?|sekunden?",
    "V": r"v|volts?|v ?dc|vv",
    "A": r"a|amps?|amperes?|a ?dc|aa",
    "Hz": r"hz|hertz|sa/s|s/s|sa|sps|samples/s",
}
_UNIT = re.compile(f"({'|'.join(_PREFIXES)})(?:{'|'.join(f'(?P<{key}>{text})' for key, text in _SYMBOLS.items())})")
# Other units are kept as written, so that they cannot be taken for volts.
_OTHER = re.compile(r"[mkμu]?w|watts?|db\w{0,3}|divs?|lsbs?|counts?|codes?|raw|adc|adu|%|°c?|deg|rad|ohms?|ω")
_QUANTITY = re.compile(rf"({NUMBER})\s*(\S*)")


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit that equals `factor` times the unprefixed unit `symbol`."""

    symbol: str
    factor: Fraction = Fraction(1)


def unit_of(text: str) -> Unit | None:
    """Return the unit that `text` names, or None."""
    text = text.strip()
    folded = text.casefold()
    if match := _UNIT.fullmatch(folded):
        symbol = str(match.lastgroup)
        # Nobody samples in millihertz or measures megavolts, whatever the case of the letter.
        exponent = 6 if (match[1], symbol) == ("m", "Hz") else _PREFIXES[match[1]]
        return Unit(symbol, Fraction(10) ** exponent)
    return Unit(text) if _OTHER.fullmatch(folded) else None


def quantity(text: str, symbol: str) -> Fraction | None:
    """Return the exact value of `text` in the unit `symbol`, which the text may omit, or None if it has another."""
    match = _QUANTITY.fullmatch(text.strip())
    if not match:
        return None
    unit = unit_of(match[2] or symbol) or unit_of(match[2] + symbol)
    if unit is None or unit.symbol != symbol:
        return None
    value = Fraction(match[1].replace(",", ".")) * unit.factor
    return value if value == 0 or 1e-24 < abs(value) < 1e24 else None
