"""A board as a whole, as data for the HTML report and the view: pins, rails, sequences, budgets and rule texts."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from drc.board.keys import keys_of
from drc.catalog.model import PinRole, Rule
from drc.citations import Reference
from drc.engine.explain.formula_text import decided, formula
from drc.engine.messages import name_of, show_value
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.scope import Context, Scope
from drc.result_details import Budget, BudgetPart, Fact, Limits, Overview, PinRow, RailCurve, RuleText
from drc.values.errors import ZeroDivisorError
from drc.values.formatting import show, to_float
from drc.values.parser import Call, Expression, Name, Number, Operation
from drc.values.types import Choice, Quantity, Span, Truth, Value, ends
from drc.values.worst_case.solver import greatest, least, substitute
from drc.values.worst_case.symbolic import ZERO, SymbolicValue

# The figures whose terms make a time budget.
_BUDGETS = {"line_time": "line", "frame_time": "frame"}


def overview_of(context: Context, rules: Iterable[Rule], ratings: Mapping[str, Limits]) -> Overview:
    board, spec = context.board, context.board.spec
    shutter = board.first_shutter.value
    chosen = {**board.modes, **board.device}
    return Overview(
        title=spec.title,
        datasheet=Reference(spec.document, spec.revision, ""),
        part=board.part.number if board.part else "",
        choices=tuple(
            Fact(name, show_value(setting.value), setting.location)
            for name, setting in chosen.items()
            if _is_known(setting.value)
        ),
        rails=tuple(
            Fact(name, show_value(rail.voltage.value), rail.voltage.location) for name, rail in board.rails.items()
        ),
        pins=tuple(_pin_row(context, name) for name in board.pins),
        power_up=_curves(context.sequence("power-up")),
        power_down=_curves(context.sequence("power-down")),
        first_shutter=to_float(least(shutter.form).value) if isinstance(shutter, Quantity) else None,
        budgets=tuple(filter(None, (_budget(context, figure, name) for figure, name in _BUDGETS.items()))),
        figures={name: figure.description for name, figure in spec.figures.items()},
        figure_errata={name: tuple(spec.errata[each] for each in f.errata) for name, f in spec.figures.items()},
        rules={rule.id: RuleText(rule.summary, rule.why) for rule in rules},
        ratings=dict(ratings),
        notes=spec.notes,
        beyond=tuple((entry.section, entry.unchecked) for entry in spec.ledger if entry.unchecked),
    )


def _is_known(value: Value) -> bool:
    return (
        all(isinstance(end, Quantity) for end in value)
        if isinstance(value, Span)
        else isinstance(value, Quantity | Choice | Truth)
    )


def _pin_row(context: Context, name: str) -> PinRow:
    state, pin = context.pin(name), context.board.pins[name]
    definition, settings = pin.definition, [("open", "")] if pin.open else []
    for key in dict.fromkeys(keys_of(definition)):
        if key in pin.fields or (key in ("rise", "fall") and pin.driver) or definition.role is PinRole.GROUND:
            try:
                value = state.get(key)
            except ZeroDivisorError:
                continue
            expression = pin.fields[key].expression if key in pin.fields else None
            rail = (
                f" ({expression.name})"
                if isinstance(expression, Name) and expression.name in context.board.rails
                else ""
            )
            if _is_known(value):
                settings.append((key, show_value(value) + rail))
    idle = state.get("idle") is Truth.ALWAYS
    return PinRow(name, definition.pads, definition.role, definition.description, tuple(settings), idle, pin.location)


def _curves(sequence: PowerSequence) -> tuple[RailCurve, ...]:
    """Each rail's voltage over time, in the order in which the rails move."""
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
        own = sorted({time for progress in progresses for time in events[progress]})
        if not own:
            continue
        times = sorted({ZERO, end, *own})
        forms = [
            substitute(level.form, {p: sequence.progress_at(p, SymbolicValue(time)) for p in progresses})
            for time in times
        ]
        curves.append(
            RailCurve(
                name,
                tuple(map(to_float, times)),
                low=tuple(to_float(least(form).value) for form in forms),
                nominal=tuple(to_float(form.at({})) for form in forms),
                high=tuple(to_float(greatest(form).value) for form in forms),
                moving=(to_float(own[0]), to_float(own[-1])),
            )
        )
    return tuple(sorted(curves, key=lambda curve: curve.moving))


def _summands(expression: Expression, scope: Scope) -> Iterator[Expression]:
    """The terms of a sum. One that subtracts stays whole, since a budget has no negative parts."""
    expression, definitions = decided(expression, scope), scope.context.board.spec.definitions
    if isinstance(expression, Operation) and set(expression.operators) == {"+"}:
        for term in expression.operands:
            yield from _summands(term, scope)
    elif isinstance(expression, Name) and expression.text in definitions:
        inner = list(_summands(definitions[expression.text], scope))
        yield from [expression] if len(inner) == 1 and isinstance(inner[0], Number) else inner
    else:
        yield expression


def _budget(context: Context, figure: str, name: str) -> Budget | None:
    spec, scope = context.board.spec, context.scope()
    if figure not in spec.figures:
        return None

    def named(part: Name | Call, end: int) -> str | None:
        return name_of(part, scope) if isinstance(part, Name) or part.function == "sum" else None

    def valued(part: Name | Call, end: int) -> str | None:
        value = None if named(part, end) is None else ends(scope.evaluate(part))[end]
        return (
            show(to_float(value.form.at({}), value.unit), value.unit)
            if isinstance(value, Quantity)
            else named(part, end)
        )

    parts = []
    try:
        for term in _summands(spec.figures[figure].value, scope):
            value = ends(scope.evaluate(term))[1]
            if not isinstance(value, Quantity):
                return None
            key = spec.timing.get(spec.timing_named(term.name) or "") if isinstance(term, Name) else None
            about = (
                (key.description if key else "") if isinstance(term, Name | Number) else formula(term, scope, valued)
            )
            if seconds := to_float(value.form.at({})):
                parts.append(BudgetPart(formula(term, scope, named), about, seconds))
    except ZeroDivisorError:
        return None
    return Budget(name, tuple(parts)) if parts else None
