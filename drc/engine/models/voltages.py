"""A pin's voltages: its bias, its clock levels and swing, and the whole range that it sees with pulse and ringing."""

from drc.board.field_reader import GROUND
from drc.catalog.model import LEVELS, PinRole
from drc.engine.models.pin import PinState
from drc.values.types import ABSENT, Quantity, Truth, Value, ends, origin_of


def dc(pin: PinState) -> Value:
    if (value := pin.declared("dc")) is not None:
        return value
    role = pin.definition.role
    if pin.pin.open or role in (PinRole.OUTPUT, PinRole.REFERENCE, PinRole.NO_CONNECT):
        return ABSENT
    if role is PinRole.CLOCK:
        return pin.derive("dc", "pin.low") if pin.held() else ABSENT
    return GROUND if role is PinRole.GROUND else pin.missing("dc")


def clock_level(pin: PinState, key: str) -> Value:
    """One level of a clock: as declared, or from its DC level, or from the opposite level and the amplitude."""
    levels = pin.definition.levels
    if (value := pin.declared(key)) is not None:
        return value
    if key not in levels or pin.pin.open:
        return ABSENT
    if pin.declared("dc") is not None:
        return pin.derive(key, "pin.dc")
    swing = pin.declared("amplitude")
    for end, other, operator in ((levels[-1], "low", "+"), ("low", levels[-1], "-")):
        if key == end and swing is not None and pin.declared(other) is not None:
            # The other level has checks of its own, so a finding on this one points at the amplitude.
            found, origin = pin.derive(key, f"pin.{other} {operator} pin.amplitude"), origin_of(swing)
            return pin.arithmetic.with_origin(found, origin) if origin else found
    if pin.definition.self_biased and all(pin.declared(each) is None for each in levels):
        return ABSENT
    return pin.missing(key)


def amplitude(pin: PinState) -> Value:
    if pin.definition.role is not PinRole.CLOCK or pin.pin.open:
        return ABSENT
    if (value := pin.declared("amplitude")) is not None:
        return value
    swing = pin.derive("amplitude", f"pin.{pin.definition.levels[-1]} - pin.low")
    return pin.missing("amplitude") if swing is ABSENT else swing


def step(pin: PinState) -> Value:
    """The swing in ordinary clocking, which leaves out a third level."""
    return pin.derive("step", "pin.mid - pin.low" if len(pin.definition.levels) == len(LEVELS) else "pin.amplitude")


def level(pin: PinState) -> Value:
    """The span from the pin's lowest steady level to its highest, whatever the board calls them."""
    if pin.definition.role is not PinRole.CLOCK:
        return pin.derive("level", "pin.dc")
    known = [key for key in LEVELS if isinstance(pin.get(key), Quantity)]
    lowest, highest = _extreme(pin, "min", ["low", *known]), _extreme(pin, "max", [pin.definition.levels[-1], *known])
    return pin.derive("level", f"span({lowest}, {highest})")


def _extreme(pin: PinState, function: str, keys: list[str]) -> str:
    """The formula for the lowest or highest of some levels. It names one alone if that one is so at every corner."""
    values = {f"pin.{key}": pin.get(key) for key in keys}
    extreme = pin.arithmetic.fold(function, list(values.values()))
    return next((name for name, value in values.items() if value is extreme), f"{function}({', '.join(values)})")


def voltage(pin: PinState) -> Value:
    """The span of all that the pin sees: levels, shutter pulse and ringing. Nothing is clocked while rails ramp."""
    if pin.sequence is not None:
        return pin.derive("voltage", "pin.level")
    lowest, highest = "lowest(pin.level)", "highest(pin.level)"
    if (pulse := pin.get("pulse")) is not ABSENT:
        lowest = _extreme(pin, "min", ["dc", "pulse"]) if isinstance(pulse, Quantity) else lowest
        highest = _extreme(pin, "max", ["dc", "pulse"])
    undershoot, overshoot = pin.declared("undershoot"), pin.declared("overshoot")
    if pulse is ABSENT and undershoot is None and overshoot is None:
        return pin.derive("voltage", "pin.level")
    lowest += "" if undershoot is None else " - pin.undershoot"
    highest += "" if overshoot is None else " + pin.overshoot"
    peaks = list(ends(pin.derive("voltage", f"span({lowest}, {highest})")))
    for side, (steady, ringing) in enumerate(zip(ends(pin.get("level")), (undershoot, overshoot), strict=True)):
        # Where the level is ground, only the ringing can be at fault.
        if isinstance(steady, Quantity) and steady.form.is_zero and ringing and (origin := origin_of(ringing)):
            peaks[side] = pin.arithmetic.with_origin(peaks[side], origin)
    return pin.arithmetic.span(*peaks)


def has_extra_level(pin: PinState) -> Value:
    """Whether the board gives a clock a level that the datasheet does not list for it."""
    if pin.definition.role is not PinRole.CLOCK:
        return ABSENT
    return Truth.of(any(pin.declared(key) is not None for key in LEVELS if key not in pin.definition.levels))
