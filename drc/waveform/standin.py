"""A board on which measured values stand in for planned ones."""

from collections.abc import Mapping
from fractions import Fraction

from drc.engine.pins import PinState
from drc.engine.scope import Context
from drc.problems import Location
from drc.values.form import Form, Source
from drc.values.model import Origin, Quantity, Value
from drc.values.syntax import Expression
from drc.waveform.measurement import Key


def ranging(low: Fraction, high: Fraction, unit: str, name: str = "", location: Location | None = None) -> Quantity:
    source = Source(low, high, None, name, unit, location)
    return Quantity.exactly(0, unit).having(Form.of(source)).set_at(Origin(location) if location else None)


class StandIn(Context):
    def __init__(self, planned: Context, values: Mapping[Key, Value]) -> None:
        timing = {
            name: setting._replace(value=values.get(Key("", name), setting.value))
            for name, setting in planned.board.timing.items()
        }
        super().__init__(planned.board._replace(timing=timing), planned.traits)
        self.planned, self.values = planned, values
        self._measured: dict[str, PinState] = {}

    def pin(self, name: str, phase: str = "") -> PinState:
        if name not in self._measured:
            self._measured[name] = _MeasuredPin(self, name)
        return self._measured[name]

    def is_measured(self, pin: str, name: str) -> bool:
        return Key(pin, name) in self.values

    def defined(self, name: str, expression: Expression, phase: str = "") -> Value:
        return self.values.get(Key("", name)) or self.planned.defined(name, expression, phase)


class _MeasuredPin(PinState):
    """What is not measured stays as planned: whether a pin is idle or held does not follow from a faulty capture."""

    def __init__(self, context: StandIn, name: str) -> None:
        super().__init__(context, context.board.pins[name], None)
        self.values, self.planned = context.values, context.planned.pin(name)

    def get(self, attribute: str) -> Value:
        return self.values.get(Key(self.name, attribute)) or self.planned.get(attribute)
