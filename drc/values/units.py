"""Dimensions, and the spellings of units that people type."""

import json
import os
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from drc.values.errors import ExpressionError
from drc.values.prefixes import SPELLINGS


class Dimension(NamedTuple):
    """Exponents of the base units. `unstated` counts numbers such as `4k7`, whose unit is left to their field."""

    volt: int = 0
    ampere: int = 0
    second: int = 0
    degree: int = 0
    unstated: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(*[mine + power * theirs for mine, theirs in zip(self, other, strict=True)])


NUMBER = Dimension()
UNSTATED = Dimension(unstated=1)
VOLT = Dimension(volt=1)
SECOND = Dimension(second=1)
DEGREE = Dimension(degree=1)

DIMENSIONS = {
    "": NUMBER,
    "%": NUMBER,
    "V": VOLT,
    "A": Dimension(ampere=1),
    "s": SECOND,
    "Hz": Dimension(second=-1),
    "F": Dimension(volt=-1, ampere=1, second=1),
    "W": Dimension(volt=1, ampere=1),
    "ohm": Dimension(volt=1, ampere=-1),
    "degC": DEGREE,
}
_SYMBOLS = {dimension: symbol for symbol, dimension in DIMENSIONS.items() if symbol != "%"}

DESCRIPTIONS = {
    "": "a plain number",
    "%": "a percentage (%)",
    "V": "a voltage in volts (V)",
    "A": "a current in amperes (A)",
    "s": "a time in seconds (s)",
    "Hz": "a frequency in hertz (Hz)",
    "F": "a capacitance in farads (F)",
    "W": "a power in watts (W)",
    "ohm": "a resistance in ohms (ohm)",
    "degC": "a temperature (°C or degC, K, °F)",
}


def symbol_of(dimension: Dimension) -> str:
    """Return the unprefixed unit of a dimension, such as `V` or `V/s`."""
    if dimension.unstated:
        return ""
    known = _SYMBOLS.get(dimension)
    if known is not None:
        return known
    powers = list(zip(("V", "A", "s", "degC"), dimension, strict=False))
    numerator = "*".join(name + (f"^{power}" if power > 1 else "") for name, power in powers if power > 0)
    return (numerator or "1") + "".join(
        f"/{name}" + (f"^{-power}" if power < -1 else "") for name, power in powers if power < 0
    )


def describe(dimension: Dimension) -> str:
    symbol = symbol_of(dimension)
    return DESCRIPTIONS.get(symbol, f"a value in {symbol}")


class Unit(NamedTuple):
    """A number in this unit is `number * scale + offset` in base units."""

    scale: Fraction
    offset: Fraction
    dimension: Dimension


def _spellings(**units: str) -> dict[str, str]:
    return {spelling: name for name, spellings in units.items() for spelling in spellings.split()}


# Spellings are case-folded, which also merges the two Unicode forms of µ, and those of Ω.
_PREFIXED = _spellings(
    volt="v volt volts vdc vpp vp-p",
    ampere="a amp amps ampere amperes",
    second="s sec secs second seconds",
    hertz="hz hertz",
    farad="f farad farads",
    watt="w watt watts",
    ohm="ohm ohms ω r",
)
_PLAIN = _spellings(
    percent="% percent %rh",
    ppm="ppm",
    hertz="fps",
    minute="min minute minutes",
    hour="h hour hours",
    count="x e e- electrons clocks cycles lines",
    celsius="°c degc degreesc celsius",
    fahrenheit="°f degf degreesf fahrenheit",
    kelvin="kelvin °k",
)
_TEMPERATURES = _spellings(celsius="c ° deg", fahrenheit="f", kelvin="k")


def _m_prefix(spelling: str, base: str) -> str:
    """Decide whether an `m` means milli or mega. Its case matters only where both make sense on a camera board."""
    if base == "hertz":
        return "mega"
    if (base == "ohm" and spelling.startswith("MOHM")) or (base == "farad" and spelling in ("MF", "mf", "Mf")):
        raise ExpressionError(
            f"the unit '{spelling}' is ambiguous; write {'mohm or Mohm' if base == 'ohm' else 'uF or mF'}"
        )
    return "mega" if base in ("ohm", "count") and spelling[0] == "M" else "milli"


@cache
def _everyday() -> dict[str, tuple[str, str, list[int]]]:
    with open(os.path.join(os.path.dirname(__file__), "conversions.json"), encoding="utf-8") as file:
        return dict(json.load(file))


def _unit_named(name: str) -> Unit:
    entry = _everyday().get(name)
    if entry is None:
        from drc.values.unit_registry import conversion

        entry = conversion(name)
    scale, offset, exponents = entry
    return Unit(Fraction(scale), Fraction(offset), Dimension(*exponents))


@lru_cache(maxsize=512)
def unit_spelt(spelling: str, temperature: bool = False) -> Unit:
    """Return the unit that a spelling means. In a temperature field C, F and K are degrees."""
    folded = spelling.casefold()
    if not folded:
        return _unit_named("count")
    name = (_TEMPERATURES.get(folded) if temperature else None) or _PLAIN.get(folded) or _PREFIXED.get(folded)
    if name:
        return _unit_named(name)
    for prefix in ("m", *SPELLINGS):
        if folded.startswith(prefix):
            rest = folded[len(prefix) :]
            base = _PREFIXED.get(rest) if rest else "count"
            if base:
                size = _m_prefix(spelling, base) if prefix == "m" else SPELLINGS[prefix].name
                unit = _unit_named(size + base)
                return unit if rest else unit._replace(dimension=UNSTATED)
    raise ExpressionError(f"'{spelling}' is not a unit that drc knows (V, A, s, Hz, F, W, ohm, °C, %, with a prefix)")
