"""Evaluation contexts that record what a result rests on: the board values read, or the decisions taken."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import Any, TypeVar

from drc.board.model import Board
from drc.engine.models.pin import PinState
from drc.engine.models.pin_parameters import PinParameters
from drc.engine.scope import Context
from drc.values.operators import Arithmetic
from drc.values.parser import Expression
from drc.values.types import Quantity, Span, Value, ends
from drc.values.worst_case.solver import greatest, least

_T = TypeVar("_T")
# One entry of a board: what it belongs to, such as `timing`, `pins.V1` or a driver's path, and its key there.
Entry = tuple[str, str]
# A pin's attribute by its pin, phase and name. A figure has no pin.
_Result = tuple[str, str, str]
_SECTIONS = ("modes", "device", "timing", "environment", "names", "rails")


def entries_of(board: Board) -> dict[str, Mapping[str, Any]]:
    """Return the board's entries, grouped by what they belong to."""
    groups: dict[str, Mapping[str, Any]] = {section: getattr(board, section) for section in _SECTIONS}
    groups |= {"power": {"first_shutter": board.first_shutter}, "ramps": board.ramps}
    for name, pin in board.pins.items():
        groups[f"pins.{name}"] = pin.fields
        if pin.driver:
            groups[pin.driver.path] = pin.driver.fields
    return groups


def changed_entries(before: Mapping[str, Mapping[str, Any]], board: Board) -> Iterator[Entry]:
    """Yield the entries that are different on `board`."""
    after = entries_of(board)
    for owner, entries in before.items():
        if (others := after.get(owner, {})) is not entries:
            yield from ((owner, key) for key, entry in entries.items() if not _is_same(entry, others.get(key)))


def filled_entries(board: Board) -> Iterator[Entry]:
    """Yield the numbers of pins and drivers that the board file does not state."""
    for owner, entries in entries_of(board).items():
        if owner.startswith(("pins.", "drivers.")):
            yield from (
                (owner, key) for key, each in entries.items() if not each.stated and isinstance(each.value, Quantity)
            )


def _is_same(a: object, b: object) -> bool:
    if a is b:
        return True
    if isinstance(a, Quantity) and isinstance(b, Quantity):
        return a.form == b.form
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(_is_same, a, b))
    return a == b


class _TracedPin(PinState):
    context: "_TracingContext"

    def get(self, attribute: str) -> Value:
        phase = self.sequence.phase if self.sequence else ""
        return self.context.cached((self.name, phase, attribute), PinState.get, self, attribute)


class _TracingContext(Context):
    """Collects notes in `trace`. A cached result keeps the notes made for it, and adds them again at each use."""

    def __init__(self, board: Board, pin_parameters: PinParameters) -> None:
        super().__init__(board, pin_parameters)
        self.trace: dict[Any, Any] = {}
        self.results: dict[_Result, tuple[Value, dict[Any, Any]]] = {}
        # The result that is being computed, and the number of notes that it has made itself.
        self.computing: _Result | None = None
        self.count = 0
        self._states: dict[tuple[str, str], PinState] = {}

    def pin(self, name: str, phase: str = "") -> PinState:
        state = self._states.get((name, phase))
        if state is None:
            sequence = self.sequence(phase) if phase else None
            state = self._states[name, phase] = _TracedPin(self, self.board.pins[name], sequence)
        return state

    def defined(self, name: str, expression: Expression, phase: str = "") -> Value:
        return self.cached(("", phase, name), super().defined, name, expression, phase)

    def start_trace(self) -> None:
        self.trace, self.count = {}, 0

    def cached(self, key: _Result, compute: Callable[..., Value], *arguments: object) -> Value:
        known = self.results.get(key)
        if known is None:
            outer = self.trace, self.computing, self.count
            self.trace, self.computing, self.count = {}, key, 0
            try:
                known = self.results[key] = compute(*arguments), self.trace
            finally:
                # What led to an error counts too.
                outer[0].update(self.trace)
                self.trace, self.computing, self.count = outer
        else:
            self.trace.update(known[1])
        return known[0]


class _Watched(dict[str, _T]):
    """Entries that note each look-up in a context's trace. Iterating over them shows only the board's structure."""

    def __init__(self, context: _TracingContext, owner: str, entries: Mapping[str, _T]) -> None:
        super().__init__(entries)
        self.context, self.owner = context, owner

    def __getitem__(self, key: str) -> _T:
        self.context.trace[self.owner, key] = None
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        return self[key] if key in self else default  # noqa: SIM401


class ReadRecorder(_TracingContext):
    """The board as it stands. The keys of the trace are the entries that were read."""

    def __init__(self, board: Board, pin_parameters: PinParameters) -> None:
        pins = {}
        for name, pin in board.pins.items():
            driver = pin.driver and pin.driver._replace(fields=_Watched(self, pin.driver.path, pin.driver.fields))
            pins[name] = pin._replace(fields=_Watched(self, f"pins.{name}", pin.fields), driver=driver)
        sections: dict[str, Any] = {name: _Watched(self, name, getattr(board, name)) for name in _SECTIONS}
        super().__init__(board._replace(pins=pins, **sections), pin_parameters)
        self.sections["power"] = _Watched(self, "power", self.sections["power"])

    def pin(self, name: str, phase: str = "") -> PinState:
        if phase:
            self.trace["ramps", phase] = None
        return super().pin(name, phase)


class DecisionRecorder(_TracingContext):
    """A board on which the `changed` entries differ from the `original`, whose other results it takes over.

    The trace holds a number for each decision, and the decision can change only where its number changes sign.
    """

    def __init__(self, board: Board, original: ReadRecorder, changed: frozenset[Entry]) -> None:
        super().__init__(board, original.pin_parameters)
        self.arithmetic = _DecidingArithmetic(self, original.arithmetic)
        self._original, self._changed = original.results, changed

    def cached(self, key: _Result, compute: Callable[..., Value], *arguments: object) -> Value:
        # Levels during a power sequence are written in terms of that sequence's own ramps, so none is taken over.
        known = None if key[1] or key in self.results else self._original.get(key)
        if known is not None and known[1].keys().isdisjoint(self._changed):
            self.results[key] = known[0], {}
        return super().cached(key, compute, *arguments)

    def note(self, number: Fraction, is_comparison: bool) -> None:
        self.count += 1
        self.trace[self.computing, self.count, is_comparison] = number


class _DecidingArithmetic(Arithmetic):
    """Notes by how much each comparison holds, and which side `min`, `max` and `abs` take at the nominal values."""

    def __init__(self, context: DecisionRecorder, shared: Arithmetic) -> None:
        self._context, self._cache = context, shared._cache

    def compare(self, operator: str, a: Value, b: Value) -> Value:
        truth = super().compare(operator, a, b)
        if isinstance(a, Quantity | Span):
            lowest, highest = ends(self.apply("-", a, b))
            if isinstance(lowest, Quantity) and isinstance(highest, Quantity):
                self._context.note(least(lowest.form).value, True)
                self._context.note(greatest(highest.form).value, True)
        return truth

    def apply(self, operator: str, a: Value, b: Value) -> Value:
        if len(operator) > 1 and a is not b and isinstance(a, Quantity) and isinstance(b, Quantity):
            self._context.note(a.form.nominal - b.form.nominal, False)
        return super().apply(operator, a, b)

    def absolute(self, value: Value) -> Value:
        if isinstance(value, Quantity):
            self._context.note(value.form.nominal, False)
        return super().absolute(value)
