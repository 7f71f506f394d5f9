"""The pin table, the power sequences and the time budgets of a board, as data for pictures."""

from drc.board.keys import keys_of
from drc.drawings import Budget, Overview, PinRow, RailCurve
from drc.engine.scope import Context
from drc.engine.sequence import Sequence
from drc.engine.wording import show_value
from drc.values.display import to_float
from drc.values.errors import ZeroDivisorError
from drc.values.exact import ZERO, Fraction
from drc.values.extremes import greatest, least, substitute
from drc.values.form import Form
from drc.values.model import Missing, Quantity, Truth, ends
from drc.values.syntax import Operation

# The figures whose terms make a time budget.
_BUDGETS = {"line_time": "line", "frame_time": "frame"}


def overview_of(context: Context) -> Overview:
    shutter = context.board.first_shutter.value
    return Overview(
        pins=tuple(_pin_row(context, name) for name in context.board.pins),
        power_up=_curves(context.sequence("power-up")),
        power_down=_curves(context.sequence("power-down")),
        first_shutter=to_float(shutter.form.at({})) if isinstance(shutter, Quantity) else None,
        budgets=tuple(filter(None, (_budget(context, figure, name) for figure, name in _BUDGETS.items()))),
    )


def _pin_row(context: Context, name: str) -> PinRow:
    state, pin = context.pin(name), context.board.pins[name]
    settings = [("open", "")] if pin.open else []
    for key in dict.fromkeys(keys_of(pin.definition)):
        if key in pin.fields or (key in ("rise", "fall") and pin.driver) or pin.definition.role == "ground":
            value = state.get(key)
            if not isinstance(value, Missing) and (text := show_value(value)) != "?":
                settings.append((key, text))
    definition = pin.definition
    idle = state.get("idle") is Truth.ALWAYS
    return PinRow(name, definition.pads, definition.role, definition.description, tuple(settings), idle)


def _curves(sequence: Sequence) -> tuple[RailCurve, ...]:
    levels = {name: level for name in sequence.board.rails if isinstance(level := sequence.rail(name), Quantity)}
    events = {
        progress: [
            time
            for event in (ramp.start.form, ramp.start.form + ramp.duration.form)
            for time in (least(event).value, event.at({}), greatest(event).value)
        ]
        for progress, ramp in sequence.ramps.items()
    }
    if not events:
        return ()
    end = max(map(max, events.values())) * Fraction(11, 10)
    curves = []
    for name, level in levels.items():
        progresses = sequence.progresses(level.form)
        times = sorted({ZERO, end, *(time for progress in progresses for time in events[progress])})
        forms = [substitute(level.form, {p: sequence.progress_at(p, Form(time)) for p in progresses}) for time in times]
        low = tuple(to_float(least(form).value) for form in forms)
        high = tuple(to_float(greatest(form).value) for form in forms)
        curves.append(RailCurve(name, tuple(map(to_float, times)), low, tuple(to_float(f.at({})) for f in forms), high))
    return tuple(curves)


def _budget(context: Context, figure: str, name: str) -> Budget | None:
    definition = context.board.spec.figures.get(figure)
    if definition is None:
        return None
    total = definition.value
    is_sum = isinstance(total, Operation) and set(total.operators) == {"+"}
    parts = []
    for term in total.operands if isinstance(total, Operation) and is_sum else (total,):
        try:
            value = ends(context.scope().evaluate(term))[1]
        except ZeroDivisorError:
            return None
        if not isinstance(value, Quantity):
            return None
        parts.append((term.text, to_float(value.form.at({}))))
    return Budget(name, tuple(parts))
