"""Every attribute that a rule can read of a pin, such as `pin.rise`, with the model that gives it."""

from collections.abc import Callable
from functools import partial

from drc.catalog.model import ACTIVITY_UNITS, LEVELS, RINGING, PinRole
from drc.engine.models import clock_driver, operating_range, voltages, wiring
from drc.engine.models.pin import PinState
from drc.values.types import ABSENT, Choice, Missing, Truth, Value, unavailable

_AS_DECLARED = ("pulse", *RINGING, "phase", "coupling", "bypass", "buffered", "current", "load", "bias_resistor")
_ACTIVITY_OF_ROLE = {PinRole.CLOCK: ("rate", "width"), PinRole.OUTPUT: ("offset", "impedance")}


def _is_idle(pin: PinState) -> Value:
    """Whether the pin is in one of the spec's `idle` states."""
    # A state whose own condition reads `pin.idle` gets "no", which ends the recursion.
    pin.cache["idle"] = Truth.NEVER
    truths = [
        pin.context.scope(pin=pin.name).condition(when) for when in pin.context.pin_parameters.idle.get(pin.name, ())
    ]
    if Truth.ALWAYS in truths:
        return Truth.ALWAYS
    return unavailable(*(truth for truth in truths if truth is not ABSENT)) or Truth.NEVER


def _activity(pin: PinState, key: str) -> Value:
    """A figure from the spec's `activity`. One that a working pin should have and the spec lacks is missing."""
    if pin.pin.open or pin.held():
        return ABSENT
    if expression := pin.context.pin_parameters.activity.get((pin.name, key)):
        return pin.derive(key, expression)
    if key in _ACTIVITY_OF_ROLE.get(pin.definition.role, ()) or (key == "width" and clock_driver.is_driven(pin)):
        return Missing.of("", f"a {key} for {pin.name} to the spec's `activity`, which gives none")
    return ABSENT


ATTRIBUTES: dict[str, Callable[[PinState], Value]] = {
    **{key: partial(PinState.entry, key=key) for key in _AS_DECLARED},
    **{key: partial(voltages.clock_level, key=key) for key in LEVELS},
    "dc": voltages.dc,
    "amplitude": voltages.amplitude,
    "step": voltages.step,
    "swing": lambda pin: pin.derive("swing", "pin.pulse - pin.dc" if pin.definition.pulsed else "pin.amplitude"),
    "level": voltages.level,
    "voltage": voltages.voltage,
    "extra_level": voltages.has_extra_level,
    **{key: partial(clock_driver.edge, key=key) for key in ("rise", "fall")},
    **{name: partial(clock_driver.driver_field, key=key) for name, key in clock_driver.DRIVER_FIELDS.items()},
    "steps": clock_driver.steps,
    "rc_edge": clock_driver.rc_edge,
    "current_limited_edge": clock_driver.current_limited_edge,
    "capacitance": clock_driver.capacitance,
    "driver": clock_driver.driver_id,
    "driver_load": clock_driver.load,
    "coupled_swing": clock_driver.coupled_swing,
    "driver_fits": wiring.shares_waveform,
    "driver_signal_fits": wiring.shares_signal,
    "driver_least_swing": wiring.partner_swing,
    "driver_partners": wiring.partner_names,
    "phase_fits": wiring.phase_fits,
    "allowed_voltage": operating_range.allowed_voltage,
    "least_swing": operating_range.least_swing,
    "rated_below": partial(operating_range.is_rated, side=0),
    "rated_above": partial(operating_range.is_rated, side=1),
    "peak_demand": clock_driver.peak_demand,
    "clock_current": clock_driver.clock_current,
    "power": lambda pin: pin.derive("power", "pin.clock_current * pin.step"),
    **{key: partial(_activity, key=key) for key in ACTIVITY_UNITS},
    "open": lambda pin: Truth.of(pin.pin.open),
    "listed": lambda pin: Truth.of(pin.pin.location is not None),
    "held": lambda pin: Truth.of(pin.held()),
    "idle": _is_idle,
    "optional": lambda pin: Truth.of(pin.definition.optional),
    "role": lambda pin: Choice(pin.definition.role, tuple(PinRole)),
}
