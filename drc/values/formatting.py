"""Format numbers for display. This is the only place where a value is rounded."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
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


def show_apart(a: float, b: float, unit: str, outward: bool = False) -> tuple[str, str]:
    """Format two values with enough digits to tell them apart. `outward` rounds each away from the other."""
    modes = (ROUND_FLOOR, ROUND_CEILING)[:: 1 if a < b else -1] if outward and a != b else (ROUND_HALF_EVEN,) * 2
    for digits in (4, 6, 9, 12, 17):
        if a == b or show(a, unit, digits) != show(b, unit, digits):
            break
    return show(a, unit, digits, modes[0]), show(b, unit, digits, modes[1])


def show_ends(low: float | None, high: float | None, unit: str) -> tuple[str | None, str | None]:
    """Format the ends of an allowed range, rounded inwards so that each can be typed in, however narrow it is."""
    digits = 4
    if low is not None and high is not None:
        width, largest = Decimal(repr(high)) - Decimal(repr(low)), Decimal(repr(max(abs(low), abs(high))))
        digits = max(4, largest.adjusted() - width.adjusted() + 2) if width else 12
    return (
        None if low is None else show(low, unit, digits, ROUND_CEILING),
        None if high is None else show(high, unit, digits, ROUND_FLOOR),
    )


def show_allowed(low: float | None, high: float | None, unit: str) -> str:
    """Format a range as `show_range` does, but rounded inwards."""
    first, last = show_ends(low, high, unit)
    if low is not None and high is not None:
        return show_range(low, high, unit) if low > high else str(first) if first == last else f"{first} .. {last}"
    return f"at least {first}" if first else f"at most {last}" if last else "any"


def show_range(low: float | None, high: float | None, unit: str) -> str:
    if low is None:
        return "any" if high is None else f"at most {show(high, unit)}"
    if high is None:
        return f"at least {show(low, unit)}"
    if low > high:
        return "at least {} and at most {}".format(*show_apart(low, high, unit))
    return show(low, unit) if low == high else " .. ".join(show_apart(low, high, unit))
