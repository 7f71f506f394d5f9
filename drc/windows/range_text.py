"""Format ranges for advice. Every number is rounded inwards, so that what is printed can be typed in."""

from decimal import ROUND_DOWN, Decimal

from drc.catalog.pin_lists import listing
from drc.values.formatting import show, show_ends, to_float
from drc.windows.parameters import Parameter


def _exact(number: float) -> Decimal:
    return Decimal(repr(number))


def tolerance(centre: float, low: float, high: float, unit: str) -> str:
    """Format the widest tolerance that keeps `centre` in the range, as a percentage unless the range spans zero."""
    room = min(_exact(centre) - _exact(low), _exact(high) - _exact(centre))
    if room >= abs(_exact(centre)) or unit == "%":
        return f"± {show(float(room), unit, 2, ROUND_DOWN)}"
    return f"± {show(float(100 * room / abs(_exact(centre))), '%', 2, ROUND_DOWN).replace(' ', '')}"


def centred(low: float, high: float, unit: str) -> str:
    """Format the middle of a range as a round number, with its widest tolerance."""
    if low == high:
        return f"exactly {show(low, unit, 12)}"
    width = _exact(high) - _exact(low)
    centre = float(round((_exact(low) + _exact(high)) / 2, 2 - width.adjusted()))
    return f"{show(centre, unit, 12)} {tolerance(centre, low, high, unit)}"


def advice(parameter: Parameter, low: float | None, high: float | None) -> str:
    """Tell the reader to keep a parameter within a range, with a value or a tolerance that does so."""
    name, unit, follows = parameter.name, parameter.unit, parameter.follows
    if parameter.members and high is not None:
        return f"tighten {name} to ± {show(high, '%', 2, ROUND_DOWN).replace(' ', '')} or better."
    if parameter.tracking:
        name = f"the nominal of {name}, as it follows {listing(follows)},"
    first, last = show_ends(low, high, unit)
    if low is None or high is None:
        return f"keep {name} at {f'{first} or more' if first else f'{last} or less'}."
    if low == high:
        return f"make {name} exactly {first}."
    between = f"keep {name} between {first} and {last}"
    if follows and not parameter.tracking:
        # A tolerance written here would come on top of theirs.
        return f"{between}, with the tolerance of {listing(follows)} included."
    nominal = to_float(parameter.present[1], unit)
    if low < nominal < high and parameter.kind != "condition":
        return f"{between}: tighten it to {tolerance(nominal, low, high, unit)} or better."
    return f"{between}, such as {centred(low, high, unit)}." if unit == "V" else f"{between}."
