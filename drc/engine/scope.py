"""What the names in a spec, a rule or a requirement mean on one board."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from drc.board.field_reader import GROUND
from drc.board.model import Board, Setting
from drc.catalog.model import STEADY_LEVELS, Limits
from drc.engine import functions
from drc.engine.models.attributes import ATTRIBUTES
from drc.engine.models.operating_range import allowed
from drc.engine.models.pin import PinState
from drc.engine.models.pin_parameters import PinParameters
from drc.engine.models.power_sequence import PowerSequence
from drc.engine.models.rail_load import rail_load
from drc.errors import Location, suggest
from drc.values.errors import ExpressionError
from drc.values.evaluator import FUNCTIONS, Evaluator
from drc.values.operators import Arithmetic
from drc.values.parser import Call, Expression, Name, Word
from drc.values.types import ABSENT, Choice, Missing, Origin, Quantity, Truth, Value, ends, origin_of, unavailable
from drc.values.units import SECOND, UNSTATED
from drc.values.worst_case.symbolic import SymbolicValue

_T = TypeVar("_T")
SECTIONS = ("mode", "device", "timing", "environment", "power")
BOUND_PINS = ("pin", "other", "each")
_ITEM_ATTRIBUTES = {"rails": ("voltage", "max_current", "dc_load", "load"), "modes": ("offered",)}


def _member(options: Mapping[str, _T], name: Name) -> _T:
    if name.attribute is None or name.attribute not in options:
        raise ExpressionError(f"unknown name '{name.text}'{suggest(name.attribute or '', options)}")
    return options[name.attribute]


class Context:
    """One board under evaluation, with a cache of its pins, sequences and figures.

    An `exhaustive` context evaluates every branch of every expression, to find mistakes in a spec or a rule.
    """

    attributes: Mapping[str, Callable[[PinState], Value]] = ATTRIBUTES

    def __init__(self, board: Board, pin_parameters: PinParameters, exhaustive: bool = False) -> None:
        self.board, self.pin_parameters, self.exhaustive = board, pin_parameters, exhaustive
        self.arithmetic = Arithmetic()
        self.sections: dict[str, Mapping[str, Setting]] = {
            "mode": board.modes,
            "device": board.device,
            "timing": board.timing,
            "environment": board.environment,
            "power": {"first_shutter": board.first_shutter},
        }
        self.pin_names = tuple(board.pins)
        self._pins: dict[tuple[str, str], PinState] = {}
        self._sequences: dict[str, PowerSequence] = {}
        self._defined: dict[tuple[str, str], Value | None] = {}

    def sequence(self, phase: str) -> PowerSequence:
        if phase not in self._sequences:
            self._sequences[phase] = PowerSequence(self.board, phase, self.arithmetic)
        return self._sequences[phase]

    def pin(self, name: str, phase: str = "") -> PinState:
        state = self._pins.get((name, phase))
        if state is None:
            state = self._pins[name, phase] = PinState(
                self, self.board.pins[name], self.sequence(phase) if phase else None
            )
        return state

    def is_measured(self, pin: str, name: str) -> bool:
        """Whether a pin's attribute comes from a capture. With an empty `pin`, `name` is a timing key or a figure."""
        return False

    def scope(self, phase: str = "", **pins: str) -> "Scope":
        return Scope(self, phase, pins)

    def defined(self, name: str, expression: Expression, phase: str = "") -> Value:
        """The value of a figure, or of a name under the spec's `define`."""
        key = name, phase
        if key not in self._defined:
            self._defined[key] = None
            try:
                self._defined[key] = self.scope(phase).evaluate(expression)
            except ExpressionError:
                del self._defined[key]
                raise
        value = self._defined[key]
        if value is None:
            raise ExpressionError(f"'{name}' is defined through itself")
        return value


class Scope(Evaluator):
    """Evaluates an expression on a board, in steady operation or during the power sequence named by `phase`.

    `pins` says which pins the names `pin`, `other` and `each` stand for. `item` is the section and name of the rail or
    mode key being checked, and `row` has the limits of the datasheet row being checked.
    With `own_names`, as in a board's requirements, the board's rails and values can be named too.
    """

    item: tuple[str, str] | None = None
    row: Limits | None = None
    own_names = False

    def __init__(self, context: Context, phase: str, pins: dict[str, str]) -> None:
        self.arithmetic = context.arithmetic
        self.context, self.phase, self.pins = context, phase, pins
        self.exhaustive = context.exhaustive

    def rebound(self, phase: str, **pins: str) -> "Scope":
        """A copy of this scope in another phase, or with more pins bound."""
        scope = Scope(self.context, phase, self.pins | pins)
        scope.item, scope.row, scope.own_names = self.item, self.row, self.own_names
        return scope

    def lookup(self, name: Name) -> Value:
        head, attribute, context = name.name, name.attribute, self.context
        if attribute is None:
            return self._plain_name(head)
        if head in self.pins and attribute in ATTRIBUTES:
            return context.pin(self.pins[head], self.phase).get(attribute)
        if head in context.sections:
            return self._setting(name).value
        if head == "row" and self.row is not None:
            cell = _member({"min": self.row.min, "nominal": self.row.nominal, "max": self.row.max}, name)
            return self.evaluate(cell) if cell else ABSENT
        if head == "item" and self.item is not None:
            return self._item(*self.item, name)
        pin = self._pin_of(name)
        _member(ATTRIBUTES, name)
        value = context.pin(pin, self.phase).get(attribute)
        if value is ABSENT and context.board.pins[pin].open and not context.board.pins[pin].definition.optional:
            return Missing.of(f"pins.{pin}", f"a connection for {pin}, which is open")
        return value

    def _pin_of(self, name: Name) -> str:
        spec = self.context.board.spec
        pin = self.pins.get(name.name) or spec.pin_named(name.name)
        if pin is None:
            if name.name in (*BOUND_PINS, "row", "item"):
                binder = {"pin": "'pins'", "other": "'against'", "each": "sum()", "row": "'rows'", "item": "'each'"}[
                    name.name
                ]
                raise ExpressionError(f"'{name.text}' needs {binder}")
            raise ExpressionError(
                f"the {spec.sensor} has no pin '{name.name}'{suggest(name.name, [*spec.pins, *SECTIONS])}"
            )
        return pin

    def _setting(self, name: Name) -> Setting:
        board = self.context.board
        if name.attribute is None:
            return board.timing[board.spec.timing_named(name.name) or name.name]
        if name.name == "timing" and (key := board.spec.timing_named(name.attribute)):
            return board.timing[key]
        return _member(self.context.sections[name.name], name)

    def _plain_name(self, name: str) -> Value:
        board = self.context.board
        spec = board.spec
        if name in self.pins:
            return Choice(self.pins[name], self.context.pin_names)
        if name == "item" and self.item:
            return Choice(self.item[1])
        if self.own_names and name in board.names:
            return board.names[name].value
        if name in spec.definitions:
            return self.context.defined(name, spec.definitions[name], self.phase)
        if name in spec.figures:
            return self.context.defined(name, spec.figures[name].value)
        if key := spec.timing_named(name):
            return board.timing[key].value
        if name == "GND":
            return GROUND
        if spec.pin_named(name):
            raise ExpressionError(f"'{name}' is a pin: say which of its values, such as {name}.dc or {name}.high")
        known = [*spec.figures, *spec.definitions, *(board.names if self.own_names else spec.timing)]
        raise ExpressionError(f"unknown name '{name}'{suggest(name, known)}")

    def _item(self, section: str, item: str, name: Name) -> Value:
        board = self.context.board
        _member(dict.fromkeys(_ITEM_ATTRIBUTES[section]), name)
        if section == "modes":
            offered, chosen = board.part.modes.get(item) if board.part else None, board.modes[item].value
            return ABSENT if not offered else Truth.of(chosen.word in offered) if isinstance(chosen, Choice) else chosen
        if name.attribute == "voltage":
            return self.context.sequence(self.phase).rail(item) if self.phase else board.rails[item].voltage.value
        if name.attribute == "max_current":
            return board.rails[item].max_current
        return rail_load(self.context, item, clocks=name.attribute == "load")

    def call(self, call: Call) -> Value:
        function = _FUNCTIONS.get(call.function)
        return function[1](self, *self.arguments(call, function[0])) if function else super().call(call)

    def _sum(self, selector: Expression, term: Expression) -> Value:
        if not isinstance(selector, Word):
            raise ExpressionError("sum() takes quoted pins first, as in sum('outputs', each.current)")
        pins = self.context.board.spec.select(selector.word)
        terms = (self.rebound(self.phase, each=pin).evaluate(term) for pin in pins)
        zero = Quantity(SymbolicValue(), UNSTATED)
        return self.arithmetic.fold("+", [zero, *(term for term in terms if term is not ABSENT)])

    def _span(self, lowest: Expression, highest: Expression) -> Value:
        return self.arithmetic.span(ends(self.evaluate(lowest))[0], ends(self.evaluate(highest))[1])

    def _stated(self, name: Expression) -> Value:
        self.evaluate(name)
        if isinstance(name, Name) and name.name in SECTIONS:
            return Truth.of(self._setting(name).stated)
        if not isinstance(name, Name) or name.attribute is None:
            raise ExpressionError("stated() takes a key, such as device.NAME or pin.rise")
        return Truth.of(self.context.pin(self._pin_of(name)).declared(name.attribute) is not None)

    def _offered(self, key: Expression, choice: Expression) -> Value:
        """Whether the board's part number, if it gives one, offers a choice of a mode key."""
        if not (isinstance(key, Name) and key.name == "mode" and isinstance(choice, Word)):
            raise ExpressionError("offered() takes a mode key and a quoted choice")
        board = self.context.board
        choices = _member(board.spec.modes, key).choices
        if choice.word not in choices:
            raise ExpressionError(f"'{choice.word}' is not a choice for {key.text}{suggest(choice.word, choices)}")
        return Truth.of(choice.word in (board.part.modes.get(key.attribute or "", choices) if board.part else choices))

    def _level_of(self, name: Expression) -> tuple[PinState, str]:
        if not isinstance(name, Name) or name.attribute not in (*STEADY_LEVELS, "pulse", "amplitude"):
            raise ExpressionError(f"'{name.text}' is not a pin's level, pulse or amplitude, such as pin.high")
        return self.context.pin(self._pin_of(name)), name.attribute

    def _moment(self, which: str, expression: Expression) -> Value:
        """The time in power-up at which a level leaves 0 V, or is stable. Absent for one that is always 0 V."""
        sequence = self.context.sequence("power-up")
        levels = ends(self.rebound("power-up").evaluate(expression))
        if gap := unavailable(*levels):
            return gap
        forms = [level.form for level in levels if isinstance(level, Quantity) and sequence.progresses(level.form)]
        if which == "started":
            pick, moments = "min", [sequence.leaves_zero(ramp) for ramp in sequence.progresses(*forms)]
        else:
            pick, moments = "max", [time for form in forms if (time := sequence.passes(form, None))]
        times: list[Value] = [Quantity(time, SECOND) for time in moments]
        return self.arithmetic.fold(pick, times) if times else ABSENT

    def pin_setting(self, name: Name) -> Setting | None:
        """What the board writes for a name such as `pin.high`."""
        if name.attribute is None or name.name in SECTIONS or name.name in ("row", "item"):
            return None
        return self.context.board.pins[self._pin_of(name)].fields.get(name.attribute)

    def locate(self, name: Name) -> Location | None:
        """Where the board gives what a name stands for."""
        board = self.context.board
        if name.name in SECTIONS and name.attribute:
            return self._setting(name).location
        if name.name == "each" and "each" not in self.pins:
            return None
        origin: Origin | None = origin_of(self.lookup(name))
        if origin:
            return origin.location
        if name.name == "item" and self.item:
            return board.modes[self.item[1]].location if self.item[0] == "modes" else board.rails[self.item[1]].location
        if name.attribute is None:
            return self._setting(name).location if board.spec.timing_named(name.name) else None
        if name.name == "row":
            return None
        pin = board.pins[self._pin_of(name)]
        return pin.fields[name.attribute].location if name.attribute in pin.fields else pin.location


# The functions that rules have beyond those of a board's values, each with its number of arguments.
_FUNCTIONS: dict[str, tuple[int, Callable[..., Value]]] = {
    "sum": (2, Scope._sum),
    "span": (2, Scope._span),
    "stated": (1, Scope._stated),
    "offered": (2, Scope._offered),
    "settled": (1, lambda scope, level: scope._moment("settled", level)),
    "started": (1, lambda scope, level: scope._moment("started", level)),
    "smallest": (1, lambda scope, value: functions.at_extreme(scope.evaluate(value), largest=False)),
    "largest": (1, lambda scope, value: functions.at_extreme(scope.evaluate(value), largest=True)),
    "only_in": (2, lambda scope, value, unit: functions.only_in(scope.evaluate(value), scope.evaluate(unit))),
    "same": (2, lambda scope, a, b: functions.same(scope.arithmetic, scope.evaluate(a), scope.evaluate(b))),
    "independent": (2, lambda scope, a, b: functions.independent(scope._level_of(a), scope._level_of(b))),
    "tracks": (2, lambda scope, a, b: functions.tracks(scope._level_of(a), scope._level_of(b))),
    "allowed": (1, lambda scope, level: allowed(*scope._level_of(level))),
}
Scope.functions = (*FUNCTIONS, *_FUNCTIONS)
