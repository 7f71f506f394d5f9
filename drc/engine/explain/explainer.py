"""What the HTML report and the view show behind a check: its arithmetic, its datasheet row and its inputs."""

from dataclasses import replace

from drc.catalog.model import VOLTAGES
from drc.engine import messages
from drc.engine.explain.derivation import Derivation
from drc.engine.explain.formula_text import formula
from drc.engine.margins import MINIMUM, Assessment, Side
from drc.engine.rule_binding import BoundRule
from drc.engine.scope import Scope
from drc.result import Check, Term
from drc.result_details import Background, DatasheetRow, Fact, Limits
from drc.values.errors import ExpressionError
from drc.values.formatting import to_float
from drc.values.parser import Call, Expression, Name, Number, names_in
from drc.values.types import ABSENT, Missing, Quantity, Value, ends
from drc.values.worst_case.solver import Extreme, greatest, least
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance

_CELLS = (
    "min",
    "above",
    "nominal",
    "equals",
    "within",
    "max",
    "below",
    "require",
    "relative_to",
    "readings",
    "printed",
)


class Explainer:
    """Adds the arithmetic and background to checks. `ratings` collects each quantity's strictest absolute limits."""

    def __init__(self) -> None:
        self.ratings: dict[str, Limits] = {}
        self._rows: dict[int, DatasheetRow] = {}

    def limited(self, bound: BoundRule, scope: Scope, assessment: Assessment, check: Check) -> Check:
        clause, side = bound.clause, assessment.deciding
        assert clause.value
        assert side
        assert check.detail
        derivation = Derivation(scope, side.worst.extreme.corner, side.worst.time)
        name = messages.fill_template(clause.what, scope, {})
        how = derivation.expression(clause.value, scope, side.side)
        if clause.relative_to:
            how = f"{how} − {derivation.operand(clause.relative_to, scope, 1 - side.side)}"
            name = f"{name or messages.name_of(clause.value, scope)} − {messages.name_of(clause.relative_to, scope)}"
        name = name or how
        value = how
        if how not in derivation.terms:
            value = derivation.add(
                "difference" if clause.relative_to else "value" if name == how else name, side.value, how
            )
        limit = self._limit(bound, scope, assessment, side, derivation)
        unit = check.detail.unit
        difference = f"{value} − {limit.name}" if side.side == MINIMUM else f"{limit.name} − {value}"
        margin = Term("margin", to_float(side.margin, unit), unit, None, difference)
        if not side.worst.extreme.exact:
            margin = replace(margin, formula=f"a safe bound on {difference}")
        detail = replace(check.detail, expression=name, terms=(*derivation.terms.values(), limit, margin))
        quantity = "" if scope.phase else _quantity(clause.value, scope)
        if quantity and check.absolute:
            self._rate(quantity, scope.evaluate(clause.value), assessment)
        background = Background(self._row(bound), "" if clause.relative_to else quantity, tuple(derivation.rails))
        return replace(check, detail=detail, background=background)

    @staticmethod
    def _limit(bound: BoundRule, scope: Scope, assessment: Assessment, side: Side, derivation: Derivation) -> Term:
        index = next(index for index, sides in enumerate(assessment.sides) if any(one is side for one in sides))
        scope.row = reading = bound.readings[index]
        limits = bound.limits or reading
        expression = limits.min if side.side == MINIMUM else limits.max
        assert expression
        how = "" if isinstance(expression, Number) else derivation.expression(expression, scope, 1 - side.side)
        if derivation.number(scope.evaluate(expression), 1 - side.side) != derivation.number(side.limit):
            how = f"{how or expression.text}, relaxed to allow 0 V while the rails ramp"
        elif len(bound.readings) > 1:
            how = f"{how} as {reading.section or bound.references[0].section} has it".strip()
        scope.row = bound.clause.limits
        name = "minimum" if side.side == MINIMUM else "maximum"
        return Term(name, messages.at_worst(side)[1], messages.unit_of(side), None, how)

    def _rate(self, quantity: str, own: Value, assessment: Assessment) -> None:
        """Record a rating. One against another pin becomes the voltage at which this pin would have no margin left."""
        low, high = self.ratings.get(quantity, (None, None))
        for side in (side for sides in assessment.sides for side in sides):
            end = ends(own)[side.side]
            if isinstance(end, Quantity) and side.side == MINIMUM:
                found = to_float(least(end.form).value - side.margin, messages.unit_of(side))
                low = found if low is None else max(low, found)
            elif isinstance(end, Quantity):
                found = to_float(greatest(end.form).value + side.margin, messages.unit_of(side))
                high = found if high is None else min(high, found)
        self.ratings[quantity] = low, high

    def ordered(
        self,
        bound: BoundRule,
        scope: Scope,
        lead: tuple[Extreme, Tolerance],
        trigger: tuple[SymbolicValue, str],
        check: Check,
    ) -> Check:
        """`lead` is the worst margin with its ramp, and `trigger` the time and the name of what that waits for."""
        assert bound.clause.value
        assert bound.clause.waits_for
        assert check.detail
        (worst, progress), (opens, event) = lead, trigger
        sequence, derivation = scope.context.sequence(scope.phase), Derivation(scope, worst.corner)
        derivation.ramps(bound.clause.waits_for.level, scope)
        derivation.ramps(bound.clause.value, scope)
        edges = ("the start of its ramp", "the end of its ramp")[:: 1 if sequence.rising else -1]
        second = Quantity.exactly(0, "s")
        first = derivation.add(
            event, second.with_form(opens), "on its ramp" if bound.clause.waits_for.reaches else edges[1]
        )
        verb = "leaves" if sequence.rising else "is back at"
        name = f"{messages.name_of(bound.clause.value, scope)} {verb} 0 V"
        then = derivation.add(name, second.with_form(sequence.leaves_zero(progress)), edges[0])
        how = f"({then}) − ({first})" if sequence.rising else f"({first}) − ({then})"
        terms = (*derivation.terms.values(), Term("margin", to_float(worst.value), "s", None, how))
        background = Background(self._row(bound), rails=tuple(derivation.rails))
        return replace(check, detail=replace(check.detail, terms=terms), background=background)

    def required(self, bound: BoundRule, scope: Scope, check: Check) -> Check:
        condition = bound.clause.require
        assert condition
        facts = {}
        for name in names_in(condition):
            try:
                value, location = scope.evaluate(name), scope.locate(name)
            except ExpressionError:
                # It has a meaning only inside a sum, or in a branch that this board does not take.
                continue
            if value is not ABSENT and not isinstance(value, Missing):
                label = messages.name_of(name, scope)
                facts[label] = Fact(label, messages.show_value(value), location)

        def spell(part: Name | Call, end: int) -> str | None:
            if isinstance(part, Name):
                return messages.name_of(part, scope)
            return messages.name_of(part, scope) if part.function == "sum" else None

        try:
            text = formula(condition, scope, spell)
        except ExpressionError:
            text = messages.name_of(condition, scope)
        return replace(check, background=Background(self._row(bound), condition=text, facts=tuple(facts.values())))

    def unchecked(self, bound: BoundRule, check: Check) -> Check:
        return replace(check, background=Background(self._row(bound)))

    def _row(self, bound: BoundRule) -> DatasheetRow | None:
        row = bound.row
        if row is None:
            return None
        if id(row) not in self._rows:
            cells = [(key.replace("_", " "), row.cells[key]) for key in (*_CELLS, "note") if row.cells.get(key)]
            self._rows[id(row)] = DatasheetRow(row.section, row.title, tuple(cells))
        return self._rows[id(row)]


def _quantity(value: Expression, scope: Scope) -> str:
    """A name that the operating and the absolute checks of one value have in common."""
    if isinstance(value, Name) and value.attribute in VOLTAGES:
        pin = scope.pins.get(value.name) or scope.context.board.spec.pin_named(value.name)
        if pin:
            return f"{pin} voltage"
    return messages.name_of(value, scope)
