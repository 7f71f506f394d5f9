"""The small pint registry that defines every unit.

Importing pint takes longer than checking a board, so conversions for everyday units are stored in `conversions.json`.
`python -m drc.values.unit_registry` writes that file, and a test compares it with the registry.
"""

import json
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

import pint

from drc.values.prefixes import PREFIXES

_PREFIXES = [f"{prefix.name}- = 1e{prefix.exponent}" for prefix in PREFIXES]
_DEFINITIONS = """
volt = [voltage]
ampere = [current]
second = [time]
celsius = [temperature]
kelvin = celsius; offset: -273.15
fahrenheit = 5 / 9 * celsius; offset: -160 / 9
count = []
percent = 0.01 * count
ppm = 1e-6 * count
minute = 60 * second
hour = 60 * minute
hertz = 1 / second
ohm = volt / ampere
farad = ampere * second / volt
watt = volt * ampere
"""
_BASES = ("[voltage]", "[current]", "[time]", "[temperature]")
_EVERYDAY = """
count percent ppm celsius volt millivolt ampere milliampere microampere second millisecond microsecond nanosecond
picosecond hertz kilohertz megahertz ohm kiloohm farad microfarad nanofarad picofarad watt milliwatt
microvolt nanoampere megaohm picocount nanocount microcount kilocount megacount
"""


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    registry.load_definitions([*_PREFIXES, *_DEFINITIONS.strip().splitlines()])
    return registry


def conversion(name: str) -> tuple[str, str, list[int]]:
    """Return the scale and offset that convert a unit to its base unit, and the exponents of its dimension."""
    zero, one = (_registry().Quantity(Fraction(number), name).to_root_units() for number in (0, 1))
    exponents = [int(one.dimensionality.get(base, 0)) for base in _BASES]
    return str(Fraction(one.magnitude - zero.magnitude)), str(Fraction(zero.magnitude)), exponents


def everyday_conversions() -> str:
    """Return the content of `conversions.json`."""
    rows = (f'  "{name}": {json.dumps(conversion(name))}' for name in _EVERYDAY.split())
    return "{\n" + ",\n".join(rows) + "\n}\n"


if __name__ == "__main__":
    Path(__file__).with_name("conversions.json").write_text(everyday_conversions(), encoding="utf-8")
