"""The arithmetic behind a check: a value traced back, term by term, to the board's lines and the datasheet."""

from fractions import Fraction
from typing import TypeVar

from drc.board.model import Ramp, Setting
from drc.catalog.model import ACTIVITY_UNITS, PinRole
from drc.engine import messages
from drc.engine.explain.formula_text import LOOSEST, SUM, decided, formula
from drc.engine.models.clock_driver import DRIVER_FIELDS
from drc.engine.models.pin import PinState
from drc.engine.models.rail_load import loads_on
from drc.engine.scope import SECTIONS, Scope
from drc.errors import Location
from drc.result import Term
from drc.values.errors import ExpressionError
from drc.values.formatting import show, to_float
from drc.values.parser import Call, Expression, Name, Number, Word, names_in
from drc.values.types import Quantity, Value, ends
from drc.values.worst_case.symbolic import ONE, Point, SymbolicValue

_T = TypeVar("_T")
_NAMES = {
    "dc_current": "DC current",
    "supplies": "output load",
    "width": "shortest pulse",
    "rate": "clock rate",
    "rc_edge": "RC edge",
    "current_limited_edge": "current-limited edge",
}
# A sum over more pins than this lists equal terms once.
_MOST_LISTED = 4


class Derivation:
    """Collects the terms of a value at one tolerance corner and, in a power sequence, at one `time`.

    Each method adds the terms that a value is computed from, then the value itself, and returns the value's label.
    `end` chooses a side of a span: 0 for its lowest value and 1 for its highest.
    """

    def __init__(self, scope: Scope, corner: Point, time: Fraction | None = None) -> None:
        self.context, self.board, self.phase = scope.context, scope.context.board, scope.phase
        self.corner, self.time = dict(corner), time
        self.terms: dict[str, Term] = {}
        self.rails: dict[str, None] = {}

    def number(self, value: Value, end: int = 0) -> Fraction | None:
        value = ends(value)[end]
        if not isinstance(value, Quantity):
            return None
        if self.phase:
            sequence = self.context.sequence(self.phase)
            for progress in sequence.progresses(value.form):
                if progress not in self.corner:
                    share = (
                        SymbolicValue(ONE)
                        if self.time is None
                        else sequence.progress_at(progress, SymbolicValue(self.time))
                    )
                    self.corner[progress] = share.at(self.corner)
        return value.form.at(self.corner)

    def add(self, label: str, value: Value, how: str = "", location: Location | None = None, end: int = 0) -> str:
        number, quantity = self.number(value, end), ends(value)[end]
        if number is None or not isinstance(quantity, Quantity):
            return label
        term = Term(label, to_float(number, quantity.unit), quantity.unit, location, "" if how == label else how)
        if label in self.terms and self.terms[label].value != term.value:
            return self.add(f"{label} ({'highest' if end else 'lowest'})", value, how, location, end)
        self.terms.setdefault(label, term)
        return label

    def expression(self, expression: Expression, scope: Scope, end: int, within: int = LOOSEST) -> str:
        try:
            return formula(expression, scope, lambda part, side: self._part(part, scope, side), end, within)
        except ExpressionError:
            # A part that the check itself skipped cannot be worked out. That must not change the check.
            return expression.text

    def operand(self, expression: Expression, scope: Scope, end: int) -> str:
        """A formula that can stand after a minus sign."""
        return self.expression(expression, scope, end, SUM)

    def _part(self, part: Name | Call, scope: Scope, end: int) -> str | None:
        if isinstance(part, Name):
            return self._name(part, scope, end)
        if part.function == "sum" and isinstance(selector := part.arguments[0], Word):
            scopes = (scope.rebound(scope.phase, each=pin) for pin in self.board.spec.select(selector.word))
            terms = [(inner, self.number(inner.evaluate(part.arguments[1]), end)) for inner in scopes]
            texts = [
                self.operand(part.arguments[1], inner, end) + (f" × {count} pins" if count > 1 else "")
                for inner, count in _tallied([(inner, number) for inner, number in terms if number])
            ]
            return self.add(f"sum over {selector.word}", scope.evaluate(part), " + ".join(texts), end=end)
        if part.function in ("settled", "started"):
            self.ramps(part.arguments[0], scope.rebound("power-up"))
            event, instant = ("is stable", "end") if part.function == "settled" else ("leaves 0 V", "start")
            label = f"{messages.name_of(part.arguments[0], scope)} {event}"
            return self.add(label, scope.evaluate(part), f"the {instant} of its ramp")
        if part.function in ("allowed", "smallest", "largest"):
            name = messages.name_of(part.arguments[0], scope)
            if part.function == "allowed":
                label, how = f"{'most' if end else 'least'} allowed {name}", "datasheet"
            else:
                label, how = f"{part.function} {name}", "over every corner"
            return self.add(label, scope.evaluate(part), how, end=end)
        if part.function == "abs":
            whole = self.number(scope.evaluate(part), end)
            signed = self.number(scope.evaluate(part.arguments[0]), end)
            side = end if signed is None or abs(signed) == whole else 1 - end
            return f"|{self.expression(part.arguments[0], scope, side)}|"
        return part.text if part.function in ("given", "stated") else None

    def _name(self, name: Name, scope: Scope, end: int) -> str:
        spec, value, label = self.board.spec, scope.lookup(name), messages.name_of(name, scope)
        if name.name == "row" and scope.row and (cell := getattr(scope.row, name.attribute or "")):
            how = "" if isinstance(cell, Number) else self.expression(cell, scope, end)
            return self.add(f"datasheet {name.attribute}", value, how, end=end)
        if name.name == "item" and scope.item and name.attribute:
            return self._of_rail(scope.item[1], name.attribute, value, label)
        if name.attribute and name.name not in SECTIONS:
            pin = scope.pins.get(name.name) or spec.pin_named(name.name) or name.name
            return self.pin(self.context.pin(pin, scope.phase), name.attribute, end)
        if name.attribute is None and not (scope.own_names and name.name in self.board.names):
            if name.name in spec.definitions:
                return self.add(label, value, self.expression(spec.definitions[name.name], scope, end), end=end)
            if self.context.is_measured("", name.name):
                return self.add(label, value, "measured", end=end)
            if name.name in spec.figures:
                how = self.expression(spec.figures[name.name].value, self.context.scope(), end)
                return self.add(label, value, how, end=end)
        key = name.attribute or name.name
        key = key if key in self.board.names else spec.timing_named(key) or key
        if self.context.is_measured("", key):
            return self.add(label, value, "measured", end=end)
        setting = self.context.sections.get(name.name, {}).get(key) or self.board.names.get(key)
        return self.setting(label, setting) if setting else label

    def setting(self, label: str, setting: Setting) -> str:
        """A value as the board writes it, after the names that it uses."""
        how = setting.expression.text.replace(" * ", " × ") if setting.expression else ""
        for name in names_in(setting.expression) if setting.expression else ():
            key = name.name if name.name in self.board.names else self.board.spec.timing_named(name.name)
            if key and key not in self.terms:
                self.setting(key, self.board.names[key])
        sources = setting.value.form.sources if isinstance(setting.value, Quantity) else ()
        for source in sorted(sources, key=lambda source: source.key):
            if (part := f"part({source.name})") in how:
                self.add(part, Quantity.exactly(self.corner.get(source, source.nominal), source.unit), "schematic")
            if source.name == f"{label} ripple":
                ripple = Quantity.exactly(self.corner.get(source, source.nominal), "V")
                how += " + " + self.add(source.name, ripple, "within half its peak to peak", source.location)
        if not setting.stated:
            origin = "measured" if label in self.board.timing else "solved from the schematic"
            return self.add(label, setting.value, f"{how}, as the board gives none" if how else origin)
        if setting.expression and isinstance(setting.expression, Number) and how == setting.expression.text:
            how = ""
        return self.add(label, setting.value, how, setting.location)

    def ramps(self, level: Expression, scope: Scope) -> None:
        """The start and the length of each ramp that a level rides on, in the scope's sequence."""
        traced = Derivation(scope, self.corner)
        for end in (0, 1):
            traced.expression(level, scope, end)
        self.rails |= traced.rails
        for rail in traced.rails:
            if isinstance(ramp := self.board.ramps[scope.phase].get(rail), Ramp):
                self._ramp(rail, ramp)

    def _ramp(self, rail: str, ramp: Ramp) -> None:
        for verb, time in (("starts", ramp.start), ("takes", ramp.duration)):
            self.add(f"{rail} ramp {verb}", time, messages.show_value(time) if time.form.terms else "", ramp.location)

    def _rail_now(self, rail: str) -> str:
        setting, ramp = self.board.rails[rail].voltage, self.board.ramps[self.phase].get(rail)
        self.setting(rail, setting)
        self.rails[rail] = None
        followed = [] if ramp else list(map(self._rail_now, setting.rails))
        if self.time is None:
            return rail
        level = self.context.sequence(self.phase).rail(rail)
        label = f"{rail} at {show(to_float(self.time), 's')}"
        if not isinstance(ramp, Ramp):
            return self.add(label, level, "follows " + ", ".join(followed))
        self._ramp(rail, ramp)
        now, steady = self.number(level), self.number(setting.value)
        share = f"{show(to_float(now / steady, '%'), '%')} of {rail}" if now is not None and steady else ""
        return self.add(label, level, share)

    def _of_rail(self, rail: str, attribute: str, value: Value, label: str) -> str:
        if rail not in self.board.rails:
            return label
        if attribute == "voltage":
            return self._rail_now(rail) if self.phase else self.setting(rail, self.board.rails[rail].voltage)
        if attribute == "max_current":
            return self.add(label, value, "", self.board.rails[rail].location)
        loads = [
            ((pin, kind), number)
            for pin, kind, load in loads_on(self.context, rail, clocks=attribute == "load")
            if (number := self.number(load))
        ]
        texts = [
            self.pin(self.context.pin(pin), kind, 1) + (f" × {count} pins" if count > 1 else "")
            for (pin, kind), count in _tallied(loads)
        ]
        return self.add(label.replace(" dc ", " DC "), value, " + ".join(texts))

    def pin(self, state: PinState, attribute: str, end: int) -> str:
        value, setting = state.get(attribute), state.pin.fields.get(attribute)
        label = self._pin_label(state, attribute, end)
        if self.context.is_measured(state.name, attribute):
            return self.add(label, value, "measured", end=end)
        if self.number(value, end) is None:
            return label
        if attribute in DRIVER_FIELDS and (driver := state.pin.driver):
            key = DRIVER_FIELDS[attribute]
            return self.setting(f"{driver.name or f'{state.name} driver'} {key.replace('_', ' ')}", driver.fields[key])
        if derived := state.formula(attribute):
            scope = self.context.scope(state.sequence.phase if state.sequence else "", pin=state.name)
            how = "datasheet" if isinstance(decided(derived, scope), Number) else self.expression(derived, scope, end)
            # An attribute that only selects another term needs no line of its own.
            selects = how in self.terms and attribute not in (*ACTIVITY_UNITS, "rise", "fall")
            return how if selects else self.add(label, value, how, end=end)
        if setting is None or not isinstance(setting.value, Quantity):
            return self.add(label, value, "ground" if state.definition.role is PinRole.GROUND else "", end=end)
        if state.sequence is None or not setting.rails or attribute == "pulse":
            return self.setting(label, setting)
        rails = ", ".join(map(self._rail_now, setting.rails))
        plain = isinstance(setting.expression, Name) or setting.expression is None
        how = rails if plain or not setting.expression else f"{setting.expression.text}, with {rails}"
        return self.add(label, value, how, setting.location)

    def _pin_label(self, state: PinState, attribute: str, end: int) -> str:
        if attribute in ("voltage", "level"):
            return f"{state.name} {'highest' if end else 'lowest'} {attribute}"
        if attribute == "steps":
            return f"{state.name} {'largest' if end else 'smallest'} step"
        if attribute in _NAMES:
            return f"{state.name} {_NAMES[attribute]}"
        label = messages.name_of(Name(f"{state.name}.{attribute}", state.name, attribute), self.context.scope())
        return f"{label} pin" if label in self.board.names else label


def _tallied(terms: list[tuple[_T, Fraction]]) -> list[tuple[_T, int]]:
    """Each term with a count of 1 or, in a long sum, the first of each value with how many have it."""
    groups: dict[object, list[_T]] = {}
    for index, (term, number) in enumerate(terms):
        groups.setdefault(number if len(terms) > _MOST_LISTED else index, []).append(term)
    return [(group[0], len(group)) for group in groups.values()]
