"""What rules can ask about a pin: the board's entries, and what follows from them."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from drc.board.field_reader import GROUND
from drc.board.keys import keys_of
from drc.board.model import Pin, Setting
from drc.catalog.model import LEVELS, PinRole
from drc.engine.models import clock_driver
from drc.needs import Need
from drc.values.operators import Arithmetic
from drc.values.types import ABSENT, Choice, Missing, Quantity, Truth, Value, ends, origin_of, unavailable
from drc.values.worst_case.solver import greatest, least

if TYPE_CHECKING:
    from drc.engine.models.power_sequence import PowerSequence
    from drc.engine.scope import Context

_VOLTAGES = ("dc", *LEVELS, "amplitude")
_NOTHING = {"current": Quantity.exactly(0, "A"), "load": Quantity.exactly(0, "F")}


def _is_about_ground(setting: Setting) -> bool:
    """A clock level such as `0 V ± 50 mV` is ground with a driver's offset, and has no rail to ramp."""
    value = setting.value
    if setting.rails or not isinstance(value, Quantity) or not value.form.terms:
        return False
    return least(value.form).value <= 0 <= greatest(value.form).value


class PinState:
    """One pin in steady operation or, with a `sequence`, while the rails ramp."""

    def __init__(self, context: "Context", pin: Pin, sequence: "PowerSequence | None") -> None:
        self.context, self.pin, self.sequence = context, pin, sequence
        self.name, self.definition = pin.definition.name, pin.definition
        self.arithmetic: Arithmetic = context.arithmetic
        self._known: dict[str, Value] = {}

    def get(self, attribute: str) -> Value:
        known = self._known.get(attribute)
        if known is None:
            if self.sequence is not None and attribute not in _RAMPING:
                known = self.context.pin(self.name).get(attribute)
            else:
                known = ATTRIBUTES[attribute](self)
            self._known[attribute] = known
        return known

    def lacks(self, key: str) -> Missing:
        whole = key == "dc" or self.pin.location is None
        return Missing.of(
            f"pins.{self.name}" if whole and (key == "dc" or not self.pin.fields) else f"pins.{self.name}.{key}"
        )

    def written(self, key: str) -> Value | None:
        """The board's entry for a key, or None if it has none."""
        setting = self.pin.fields.get(key)
        if setting is None or (not setting.stated and not isinstance(setting.value, Quantity)):
            return None
        if self.sequence is not None and key in _VOLTAGES:
            if key in LEVELS and _is_about_ground(setting):
                return GROUND
            return self.sequence.level(
                setting,
                Need(
                    f"pins.{self.name}.{key}", f"a rail for {self.name}'s {key} level, listed under {self.sequence.key}"
                ),
            )
        return setting.value

    def entry(self, key: str) -> Value:
        """A key that stands as written. A pin that is open or held still owes none of the keys of a working one."""
        if key not in keys_of(self.definition):
            return ABSENT
        if (value := self.written(key)) is not None:
            return value
        if self.pin.open:
            return Truth.ALWAYS if key == "buffered" else _NOTHING.get(key, ABSENT)
        tied = self.definition.role is PinRole.OUTPUT and self.written("dc") is not None
        return ABSENT if tied or self.held() else self.lacks(key)

    def held(self) -> bool:
        if self.definition.role is not PinRole.CLOCK:
            return False
        swing = self.context.pin(self.name).get("amplitude")
        return isinstance(swing, Quantity) and swing.form.is_zero

    def dc(self) -> Value:
        if (value := self.written("dc")) is not None:
            return value
        role = self.definition.role
        if self.pin.open or role in (PinRole.OUTPUT, PinRole.REFERENCE, PinRole.NO_CONNECT):
            return ABSENT
        if role is PinRole.CLOCK:
            return self.get("low") if self.held() else ABSENT
        return GROUND if role is PinRole.GROUND else self.lacks("dc")

    def clock_level(self, level: str) -> Value:
        levels = self.definition.levels
        if (value := self.written(level)) is not None:
            return value
        if level not in levels or self.pin.open:
            return ABSENT
        if (steady := self.written("dc")) is not None:
            return steady
        swing = self.written("amplitude")
        for end, other, operator in ((levels[-1], "low", "+"), ("low", levels[-1], "-")):
            if level == end and swing is not None and (base := self.written(other)) is not None:
                # The other level has checks of its own, so what is wrong with this one lies in the swing.
                found = self.arithmetic.apply(operator, base, swing)
                origin = origin_of(swing)
                return self.arithmetic.placed(found, origin) if origin else found
        if self.definition.self_biased and all(self.written(key) is None for key in levels):
            return ABSENT
        return self.lacks(level)

    def amplitude(self) -> Value:
        if self.definition.role is not PinRole.CLOCK or self.pin.open:
            return ABSENT
        if (value := self.written("amplitude")) is not None:
            return value
        swing = self.arithmetic.apply("-", self.get(self.definition.levels[-1]), self.get("low"))
        return self.lacks("amplitude") if swing is ABSENT else swing

    def step(self) -> Value:
        """The swing in ordinary clocking, which leaves out a third level."""
        if len(self.definition.levels) < 3:
            return self.get("amplitude")
        return self.arithmetic.apply("-", self.get("mid"), self.get("low"))

    def level(self) -> Value:
        """From the lowest steady level to the highest, whatever the board calls them."""
        if self.definition.role is not PinRole.CLOCK:
            return self.get("dc")
        stated = [value for level in LEVELS if isinstance(value := self.get(level), Quantity)]
        lowest = self.arithmetic.fold("min", [self.get("low"), *stated])
        return self.arithmetic.span(
            lowest, self.arithmetic.fold("max", [self.get(self.definition.levels[-1]), *stated])
        )

    def voltage(self) -> Value:
        """All that the pin sees: its levels, the shutter pulse and ringing. Nothing is clocked while rails ramp."""
        if self.sequence is not None:
            return self.get("level")
        lowest, highest = ends(self.get("level"))
        if (pulse := self.get("pulse")) is not ABSENT:
            lowest = self.arithmetic.apply("min", lowest, pulse) if isinstance(pulse, Quantity) else lowest
            highest = self.arithmetic.apply("max", highest, pulse)
        return self.arithmetic.span(self.rung(lowest, "-", "undershoot"), self.rung(highest, "+", "overshoot"))

    def rung(self, level: Value, operator: str, key: str) -> Value:
        """A level with its ringing. Past ground, only the ringing can be to blame."""
        ringing = self.written(key)
        if ringing is None:
            return level
        peak = self.arithmetic.apply(operator, level, ringing)
        if isinstance(level, Quantity) and level.form.is_zero and isinstance(ringing, Quantity) and ringing.origin:
            return self.arithmetic.placed(peak, ringing.origin)
        return peak

    def idle(self) -> Value:
        # A state whose condition asks whether the pin is idle finds that it is not.
        self._known["idle"] = Truth.NEVER
        truths = [
            self.context.scope(pin=self.name).condition(when) for when in self.context.traits.idle.get(self.name, ())
        ]
        if Truth.ALWAYS in truths:
            return Truth.ALWAYS
        return unavailable(*(truth for truth in truths if truth is not ABSENT)) or Truth.NEVER

    def activity(self, key: str) -> Value:
        expression = self.context.traits.activity.get((self.name, key))
        if expression is None or self.pin.open or self.held():
            return ABSENT
        return self.context.scope(pin=self.name).evaluate(expression)

    def capacitance(self) -> Value:
        expression = self.context.traits.capacitance.get(self.name)
        if expression is not None:
            return self.context.scope(pin=self.name).evaluate(expression)
        if "rise" not in keys_of(self.definition):
            return ABSENT
        return Missing.of(
            f"pins.{self.name}.rise", f"pins.{self.name}.rise and .fall, as the datasheet gives no capacitance"
        )

    def extra_level(self) -> Value:
        if self.definition.role is not PinRole.CLOCK:
            return ABSENT
        return Truth.of(any(self.written(level) is not None for level in LEVELS if level not in self.definition.levels))


def _entry(key: str) -> Callable[[PinState], Value]:
    return lambda pin: pin.entry(key)


ATTRIBUTES: dict[str, Callable[[PinState], Value]] = {
    **{key: _entry(key) for key in ("pulse", "overshoot", "undershoot", "phase", "coupling", "bypass", "buffered")},
    **{key: _entry(key) for key in ("current", "load", "bias_resistor")},
    "dc": PinState.dc,
    "low": lambda pin: pin.clock_level("low"),
    "mid": lambda pin: pin.clock_level("mid"),
    "high": lambda pin: pin.clock_level("high"),
    "amplitude": PinState.amplitude,
    "step": PinState.step,
    "level": PinState.level,
    "voltage": PinState.voltage,
    "rise": lambda pin: clock_driver.edge(pin, "rise"),
    "fall": lambda pin: clock_driver.edge(pin, "fall"),
    "capacitance": PinState.capacitance,
    "driver": clock_driver.driver_id,
    "driver_load": clock_driver.load,
    "driver_resistance": clock_driver.series_resistance,
    "driver_fits": clock_driver.shares_waveform,
    "peak_current": clock_driver.peak_current,
    "peak_demand": clock_driver.peak_demand,
    "clock_current": clock_driver.clock_current,
    "power": lambda pin: pin.arithmetic.apply("*", pin.get("clock_current"), pin.get("step")),
    "rate": lambda pin: pin.activity("rate"),
    "width": lambda pin: pin.activity("width"),
    "supplies": lambda pin: pin.activity("supplies"),
    "dc_current": lambda pin: pin.activity("dc_current"),
    "open": lambda pin: Truth.of(pin.pin.open),
    "listed": lambda pin: Truth.of(pin.pin.location is not None),
    "held": lambda pin: Truth.of(pin.held()),
    "idle": PinState.idle,
    "optional": lambda pin: Truth.of(pin.definition.optional),
    "role": lambda pin: Choice(pin.definition.role, tuple(PinRole)),
    "extra_level": PinState.extra_level,
}
_RAMPING = frozenset((*_VOLTAGES, "step", "level", "voltage"))
