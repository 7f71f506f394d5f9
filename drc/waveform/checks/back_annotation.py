"""Back-annotation: evaluating rules on a board whose declared values are replaced by measured ones."""

from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction

from drc.board.field_reader import GROUND
from drc.catalog.model import RINGING
from drc.engine.models.pin import PinState
from drc.engine.scope import Context, Scope
from drc.errors import Location
from drc.values.parser import Call, Expression, Name, Word, children
from drc.values.types import Origin, Quantity, Span, Truth, Value
from drc.values.worst_case.solver import greatest, least, substitute
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance
from drc.waveform.config import switching_levels
from drc.waveform.measure.model import FROM_PLATEAUS, PLATEAU_KEYS, Key, Measured

Corner = Mapping[Tolerance, SymbolicValue]

WIRING_FUNCTIONS = ("given", "stated", "same", "independent", "tracks", "allowed")
"""These functions ask how the board file is written, which a capture cannot answer."""

RAMP_FUNCTIONS = ("started", "settled")


def walk(
    expressions: Iterable[Expression | None], scope: Scope, skip: tuple[str, ...] = ()
) -> Iterator[tuple[Expression, Scope]]:
    """Yield each part of the expressions with its scope, following sums and definitions but not calls to `skip`."""
    spec = scope.context.board.spec
    for node in filter(None, expressions):
        if isinstance(node, Name) and not node.attribute and node.name in spec.definitions:
            names_a_mode = skip and isinstance(scope.lookup(node), Truth)
            yield from () if names_a_mode else walk([spec.definitions[node.name]], scope, skip)
        elif isinstance(node, Call) and node.function == "sum" and isinstance(node.arguments[0], Word):
            for pin in spec.select(node.arguments[0].word):
                yield from walk(node.arguments[1:], scope.rebound("", each=pin), skip)
        elif not (isinstance(node, Call) and node.function in skip):
            yield node, scope
            yield from walk(children(node), scope, skip)


def keys_in(expressions: Iterable[Expression | None], scope: Scope, skip: tuple[str, ...] = ()) -> list[Key]:
    """Return the pin attributes, rail voltages and timing keys that the expressions read."""
    return list(dict.fromkeys(_key_of(*part) for part in walk(expressions, scope, skip) if isinstance(part[0], Name)))


def _key_of(name: Expression, scope: Scope) -> Key:
    assert isinstance(name, Name)
    spec, bound = scope.context.board.spec, scope.pins | ({"item": scope.item[1]} if scope.item else {})
    if name.attribute is None or name.name == "timing":
        return Key("", spec.timing_named(name.attribute or name.name) or name.attribute or name.name)
    return Key(bound.get(name.name) or spec.pin_named(name.name) or name.name, name.attribute)


def same_subject(scope: Scope, context: Context) -> Scope:
    """Return a scope in `context` that is bound to the same pins or rail as `scope`."""
    moved = context.scope("", **scope.pins)
    moved.item = scope.item
    return moved


def interval_quantity(
    low: Fraction, high: Fraction, unit: str, name: str = "", location: Location | None = None
) -> Quantity:
    form = SymbolicValue.of(Tolerance(low, high, None, name, unit, location))
    return Quantity.exactly(0, unit).with_form(form).with_origin(Origin(location) if location else None)


def measured_corner(declared: Context, measured: Measured) -> Corner:
    """Fix each tolerance of a measured level at the value that best explains the measurement.

    A pin that is not measured but shares a rail with a measured one would otherwise be at the far end of that rail.
    """
    corner: dict[Tolerance, SymbolicValue] = {}
    for key, measurement in measured.items():
        is_level = key.pin in declared.board.pins and key.name in PLATEAU_KEYS
        level = declared.pin(key.pin).get(key.name) if is_level else None
        if isinstance(level, Quantity) and (typical := measurement.typical()) is not None:
            form = substitute(level.form, corner)
            low, high = least(form), greatest(form)
            if low.value < high.value:
                fraction = min(max((typical - low.value) / (high.value - low.value), Fraction(0)), Fraction(1))
                for source in form.sources:
                    start, end = (extreme.corner.get(source, source.nominal) for extreme in (low, high))
                    corner[source] = SymbolicValue(start + fraction * (end - start))
    return corner


def _at_corner(value: Value, corner: Corner) -> Value:
    if isinstance(value, Span):
        return Span(*(e.with_form(substitute(e.form, corner)) if isinstance(e, Quantity) else e for e in value))
    if isinstance(value, Quantity) and not value.form.sources.isdisjoint(corner):
        return value.with_form(substitute(value.form, corner))
    return value


class BackAnnotatedContext(Context):
    """The board in steady operation, with `values` in place of the declared ones and all others at `corner`."""

    def __init__(self, declared: Context, values: Mapping[Key, Value], corner: Corner) -> None:
        board = declared.board
        timing = {name: old._replace(value=values.get(Key("", name), old.value)) for name, old in board.timing.items()}
        device = {name: old._replace(value=_at_corner(old.value, corner)) for name, old in board.device.items()}
        super().__init__(board._replace(timing=timing, device=device), declared.pin_parameters)
        self.declared, self.values, self.corner = declared, values, corner

    def pin(self, name: str, phase: str = "") -> PinState:
        return self.declared.pin(name, phase) if phase else _MeasuredPin(self, name)

    def scope(self, phase: str = "", **pins: str) -> Scope:
        return _MeasuredScope(self, phase, pins)

    def is_measured(self, pin: str, name: str) -> bool:
        return Key(pin, name) in self.values

    def defined(self, name: str, expression: Expression, phase: str = "") -> Value:
        """Figures and the conditions that name a mode stay as declared, unless they are measured themselves."""
        value = self.declared.defined(name, expression, phase)
        if name in self.board.spec.definitions and not isinstance(value, Truth):
            return super().defined(name, expression, phase)
        return self.values.get(Key("", name)) or _at_corner(value, self.corner)


class _MeasuredScope(Scope):
    context: BackAnnotatedContext

    def lookup(self, name: Name) -> Value:
        return (name.name == "item" and self.context.values.get(_key_of(name, self))) or super().lookup(name)

    def call(self, call: Call) -> Value:
        """A measured value counts as given and stated, but says nothing of wiring or of the ramps."""
        if call.function in (*WIRING_FUNCTIONS, *RAMP_FUNCTIONS) and call.function not in ("given", "stated"):
            return same_subject(self, self.context.declared).call(call)
        return super().call(call)


class _MeasuredPin(PinState):
    """Attributes that are not measured stay as declared, so a faulty capture cannot make a pin count as idle."""

    def __init__(self, context: BackAnnotatedContext, name: str) -> None:
        super().__init__(context, context.board.pins[name], None)
        self.values, self.corner, self.as_declared = context.values, context.corner, context.declared.pin(name)

    def get(self, attribute: str) -> Value:
        if self._follows_measured_level(attribute):
            return super().get(attribute)
        return self.values.get(Key(self.name, attribute)) or _at_corner(self.as_declared.get(attribute), self.corner)

    def formula(self, attribute: str) -> Expression | None:
        return (
            super().formula(attribute)
            if self._follows_measured_level(attribute)
            else self.as_declared.formula(attribute)
        )

    def _follows_measured_level(self, attribute: str) -> bool:
        derived = attribute in FROM_PLATEAUS and Key(self.name, attribute) not in self.values
        return derived and any(Key(self.name, level) in self.values for level in PLATEAU_KEYS)

    def declared(self, key: str) -> Value | None:
        """A measured peak includes any ringing, so the limits that apply only to stated ringing apply to it."""
        if key in RINGING and switching_levels(self.definition):
            peak_measured = Key(self.name, "voltage") in self.values
            return self.values.get(Key(self.name, key)) or (GROUND if peak_measured else super().declared(key))
        return super().declared(key)
