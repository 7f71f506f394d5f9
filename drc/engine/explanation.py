"""The arithmetic of a check, term by term, at its worst corner."""

from dataclasses import replace

from drc.engine import wording
from drc.engine.cases import Case
from drc.engine.margins import MINIMUM, Side
from drc.engine.scope import Scope
from drc.result import Detail, Term
from drc.values.display import to_float
from drc.values.model import Quantity, ends
from drc.values.syntax import Expression, Name, names_in, parse

# The inputs of each derived pin attribute.
_INPUTS = {
    "voltage": ("level", "pulse", "overshoot", "undershoot"),
    "amplitude": ("high", "mid", "low"),
    "rise": ("driver_load", "amplitude", "peak_current"),
    "fall": ("driver_load", "amplitude", "peak_current"),
    "peak_demand": ("step", "driver_load"),
}


def explained(case: Case, scope: Scope, side: Side, detail: Detail) -> Detail:
    clause, corner = case.clause, side.worst.extreme.corner
    terms: dict[str, Term] = {}

    def add(label: str, expression: Expression, end: int) -> None:
        value = ends(scope.evaluate(expression))[end]
        if isinstance(value, Quantity):
            number = to_float(value.form.at(corner), value.unit)
            terms.setdefault(label, Term(label, number, value.unit, value.origin.location if value.origin else None))

    limits = case.limits or clause.limits
    limit = limits.min if side.side == MINIMUM else limits.max
    for expression, end in ((clause.value, side.side), (clause.relative_to, 1 - side.side), (limit, 1 - side.side)):
        for name in names_in(expression) if expression else ():
            label = wording.name_of(name, scope)
            for attribute in () if scope.phase else _INPUTS.get(name.attribute or "", ()):
                if attribute not in (("pulse", "overshoot") if end == MINIMUM else ("undershoot",)):
                    inner = Name(f"{name.name}.{attribute}", name.name, attribute)
                    add(wording.name_of(inner, scope) + " level" * (attribute == "level"), inner, end)
            if name.attribute in ("rise", "fall", "peak_demand") and name.name in scope.pins:
                driver = scope.context.board.pins[scope.pins[name.name]].driver
                resistance = driver.fields.get("resistance") if driver else None
                if resistance and isinstance(resistance.value, Quantity):
                    ohms = to_float(resistance.value.form.at(corner))
                    terms["resistance"] = Term("driver resistance", ohms, "ohm", resistance.location)
            figure = scope.context.board.spec.figures.get(name.name)
            for inner in names_in(figure.value) if figure else ():
                if inner.name != "each":
                    add(wording.name_of(inner, scope), parse(inner.text), end)
            add(label, name, end)
    assert clause.value
    expression_text = wording.name_of(clause.value, scope)
    if clause.relative_to:
        expression_text += f" - {wording.name_of(clause.relative_to, scope)}"
    value, bound = wording.at_worst(side)
    terms.setdefault(expression_text, Term(expression_text, value, detail.unit))
    closing = (
        Term("minimum" if side.side == MINIMUM else "maximum", bound, detail.unit),
        Term("margin", to_float(side.margin, detail.unit), detail.unit),
    )
    return replace(detail, expression=expression_text, terms=(*terms.values(), *closing))
