"""A board on which measured values stand in for planned ones."""

from collections.abc import Mapping
from fractions import Fraction

from drc.engine.models.pin import PinState
from drc.engine.scope import Context
from drc.errors import Location
from drc.values.parser import Expression
from drc.values.types import Origin, Quantity, Span, Value
from drc.values.worst_case.solver import greatest, least, substitute
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance
from drc.waveform.measure.model import LEVEL_KEYS, RINGING_KEYS, Key, Measurement

Corner = Mapping[Tolerance, SymbolicValue]


def interval_quantity(
    low: Fraction, high: Fraction, unit: str, name: str = "", location: Location | None = None
) -> Quantity:
    source = Tolerance(low, high, None, name, unit, location)
    return (
        Quantity.exactly(0, unit)
        .with_form(SymbolicValue.of(source))
        .with_origin(Origin(location) if location else None)
    )


def corner_shown(planned: Context, measured: Mapping[Key, Measurement]) -> Corner:
    """Where the measured board lies within the tolerances of the levels that were measured.

    A pin that is not measured and shares a rail with one that is would otherwise be at the far end of that rail.
    """
    corner: dict[Tolerance, SymbolicValue] = {}
    for key, measurement in measured.items():
        level = planned.pin(key.pin).get(key.name) if key.pin and key.name in LEVEL_KEYS else None
        if isinstance(level, Quantity) and (usual := measurement.usual()) is not None:
            form = substitute(level.form, corner)
            low, high = least(form), greatest(form)
            if low.value < high.value:
                share = min(max((usual - low.value) / (high.value - low.value), Fraction(0)), Fraction(1))
                for source in form.sources:
                    start, end = (extreme.corner.get(source, source.nominal) for extreme in (low, high))
                    corner[source] = SymbolicValue(start + share * (end - start))
    return corner


def _at(value: Value, corner: Corner) -> Value:
    if isinstance(value, Span):
        return Span(
            *(end.with_form(substitute(end.form, corner)) if isinstance(end, Quantity) else end for end in value)
        )
    if isinstance(value, Quantity) and not value.form.sources.isdisjoint(corner):
        return value.with_form(substitute(value.form, corner))
    return value


class BackAnnotatedContext(Context):
    def __init__(self, planned: Context, values: Mapping[Key, Value], corner: Corner) -> None:
        board = planned.board
        timing = {
            name: setting._replace(value=values.get(Key("", name), setting.value))
            for name, setting in board.timing.items()
        }
        device = {name: setting._replace(value=_at(setting.value, corner)) for name, setting in board.device.items()}
        super().__init__(board._replace(timing=timing, device=device), planned.traits)
        self.planned, self.values, self.corner = planned, values, corner
        self._measured: dict[str, PinState] = {}

    def pin(self, name: str, phase: str = "") -> PinState:
        if name not in self._measured:
            self._measured[name] = _MeasuredPin(self, name)
        return self._measured[name]

    def is_measured(self, pin: str, name: str) -> bool:
        return Key(pin, name) in self.values

    def defined(self, name: str, expression: Expression, phase: str = "") -> Value:
        return self.values.get(Key("", name)) or _at(self.planned.defined(name, expression, phase), self.corner)


class _MeasuredPin(PinState):
    """What is not measured stays as planned: whether a pin is idle or held does not follow from a faulty capture."""

    def __init__(self, context: BackAnnotatedContext, name: str) -> None:
        super().__init__(context, context.board.pins[name], None)
        self.values, self.corner, self.planned = context.values, context.corner, context.planned.pin(name)

    def get(self, attribute: str) -> Value:
        return self.values.get(Key(self.name, attribute)) or _at(self.planned.get(attribute), self.corner)

    def written(self, key: str) -> Value | None:
        """Ringing that is measured is held to the limits that ask for it to be stated."""
        measured = self.values.get(Key(self.name, key)) if key in RINGING_KEYS else None
        return measured or super().written(key)
