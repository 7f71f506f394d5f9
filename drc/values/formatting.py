"""Format numbers for display. This is the only place where a value is rounded."""

from decimal import ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from drc.values.prefixes import PREFIXES

_PREFIXES = {0: ""} | {prefix.exponent: prefix.symbol for prefix in PREFIXES}
# The smallest and largest prefix that engineers use with each unit.
_PREFIX_RANGES = {"V": (-9, 3), "A": (-12, 0), "s": (-15, 0), "Hz": (0, 9), "F": (-15, 0), "W": (-9, 3), "ohm": (0, 6)}
_LARGEST = 1e300


def to_float(value: Fraction, unit: str = "") -> float:
    """Convert an exact value to the float that reports give, in which 50 % is 50 and not 0.5."""
    numerator, denominator = value.as_integer_ratio()
    try:
        return (numerator * 100 if unit == "%" else numerator) / denominator
    except OverflowError:
        return _LARGEST if numerator > 0 else -_LARGEST


@lru_cache(maxsize=16384)
def show(value: float, unit: str, digits: int = 4, rounding: str = ROUND_HALF_EVEN) -> str:
    """Format a value with a unit prefix, such as `-20 mV`. `rounding` is one of the `decimal` module's modes."""
    number = Context(prec=digits if unit else max(digits, 9), rounding=rounding).create_decimal(repr(float(value)))
    exponent = 0
    if number and unit in _PREFIX_RANGES and not (unit == "V" and Decimal("0.1") <= abs(number) < 1):
        smallest, largest = _PREFIX_RANGES[unit]
        exponent = min(max(number.adjusted() // 3 * 3, smallest), largest)
    scaled = number.scaleb(-exponent).normalize() if number else Decimal(0)
    text = f"{scaled:f}" if -7 < scaled.adjusted() < 12 else f"{scaled:e}"
    return f"{text} {_PREFIXES[exponent]}{'°C' if unit == 'degC' else unit}".rstrip()


def show_apart(a: float, b: float, unit: str) -> tuple[str, str]:
    """Format two values with enough digits to tell them apart."""
    for digits in (4, 6, 9, 12, 17):
        texts = show(a, unit, digits), show(b, unit, digits)
        if a == b or texts[0] != texts[1]:
            break
    return texts


def show_range(low: float | None, high: float | None, unit: str) -> str:
    if low is None:
        return "any" if high is None else f"at most {show(high, unit)}"
    if high is None:
        return f"at least {show(low, unit)}"
    if low > high:
        return "at least {} and at most {}".format(*show_apart(low, high, unit))
    return show(low, unit) if low == high else " .. ".join(show_apart(low, high, unit))
