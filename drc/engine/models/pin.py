"""One pin of a board: the values that the board declares for it, and a cache of those derived from them."""

from collections.abc import Callable, Mapping
from typing import Protocol

from drc.board.field_reader import GROUND
from drc.board.keys import keys_of
from drc.board.model import Board, Pin, Setting
from drc.catalog.model import LEVELS, STEADY_LEVELS, PinRole
from drc.engine.models.pin_parameters import PinParameters
from drc.engine.models.power_sequence import PowerSequence
from drc.needs import Need
from drc.values.evaluator import Evaluator
from drc.values.operators import Arithmetic
from drc.values.parser import Expression, parse
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value
from drc.values.worst_case.solver import greatest, least

_RAMPED_KEYS = (*STEADY_LEVELS, "amplitude")
_RAMPED_ATTRIBUTES = frozenset((*_RAMPED_KEYS, "step", "level", "voltage"))
_WHEN_OPEN: dict[str, Value] = {
    "current": Quantity.exactly(0, "A"),
    "load": Quantity.exactly(0, "F"),
    "buffered": Truth.ALWAYS,
}


class PinContext(Protocol):
    """What the models need of the board under evaluation. `attributes` has the model of each pin attribute."""

    board: Board
    pin_parameters: PinParameters
    arithmetic: Arithmetic
    attributes: Mapping[str, Callable[["PinState"], Value]]

    def pin(self, name: str, phase: str = "") -> "PinState": ...

    def scope(self, phase: str = "", **pins: str) -> Evaluator: ...


def _is_about_ground(setting: Setting) -> bool:
    """A clock level such as `0 V ± 50 mV` is ground with a driver's offset, and has no rail to ramp."""
    value = setting.value
    if setting.rails or not isinstance(value, Quantity) or not value.form.terms:
        return False
    return least(value.form).value <= 0 <= greatest(value.form).value


class PinState:
    """One pin in steady operation or, with a `sequence`, while the rails ramp."""

    def __init__(self, context: PinContext, pin: Pin, sequence: PowerSequence | None) -> None:
        self.context, self.pin, self.sequence = context, pin, sequence
        self.name, self.definition = pin.definition.name, pin.definition
        self.arithmetic = context.arithmetic
        self.cache: dict[str, Value] = {}
        self._formulas: dict[str, Expression] = {}

    def get(self, attribute: str) -> Value:
        """The value of an attribute such as `low` or `rise`, as a rule reads it."""
        known = self.cache.get(attribute)
        if known is None:
            if self.sequence is not None and attribute not in _RAMPED_ATTRIBUTES:
                known = self.context.pin(self.name).get(attribute)
            else:
                known = self.context.attributes[attribute](self)
            self.cache[attribute] = known
        return known

    def derive(self, attribute: str, formula: str | Expression) -> Value:
        """Compute an attribute by a formula in the rule language, and keep the formula for the report's arithmetic."""
        expression = self._formulas[attribute] = parse(formula) if isinstance(formula, str) else formula
        return self.context.scope(self.sequence.phase if self.sequence else "", pin=self.name).evaluate(expression)

    def formula(self, attribute: str) -> Expression | None:
        """The formula that gave an attribute, or None if it is not derived."""
        self.get(attribute)
        if self.sequence is not None and attribute not in _RAMPED_ATTRIBUTES:
            return self.context.pin(self.name).formula(attribute)
        return self._formulas.get(attribute)

    def missing(self, key: str) -> Missing:
        """Ask for one of the pin's keys, or for the whole pin if the board does not list it."""
        whole = key == "dc" or (self.pin.location is None and not self.pin.fields)
        return Missing.of(f"pins.{self.name}" if whole else f"pins.{self.name}.{key}")

    def declared(self, key: str) -> Value | None:
        """The value that the board declares for a key, or None if it declares none."""
        setting = self.pin.fields.get(key)
        if setting is None or (not setting.stated and not isinstance(setting.value, Quantity)):
            return None
        if self.sequence is None or key not in _RAMPED_KEYS:
            return setting.value
        if key in LEVELS and _is_about_ground(setting):
            return GROUND
        what = key if key == "amplitude" else f"{key} level"
        hint = f"a rail for {self.name}'s {what}, listed under {self.sequence.key}"
        return self.sequence.level(setting, Need(f"pins.{self.name}.{key}", hint))

    def entry(self, key: str) -> Value:
        """A key that no model derives. A pin that is open, tied or held at DC is not asked for it."""
        if key not in keys_of(self.definition):
            return ABSENT
        if (value := self.declared(key)) is not None:
            return value
        if self.pin.open:
            return _WHEN_OPEN.get(key, ABSENT)
        tied = self.definition.role is PinRole.OUTPUT and self.declared("dc") is not None
        return ABSENT if tied or self.held() else self.missing(key)

    def held(self) -> bool:
        """Whether this is a clock that is held at one level."""
        if self.definition.role is not PinRole.CLOCK:
            return False
        swing = self.context.pin(self.name).get("amplitude")
        return isinstance(swing, Quantity) and swing.form.is_zero
