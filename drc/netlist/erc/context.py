"""What every netlist check is given: the board, its schematic, and the solution of the circuit."""

from collections.abc import Iterator
from typing import NamedTuple

from drc.board.model import Setting
from drc.catalog.model import PinRole, Spec
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import RuleDeck
from drc.engine.runner import scopes_of
from drc.engine.scope import Context
from drc.netlist.components.circuit import Circuit
from drc.netlist.components.tracer import Tracer
from drc.netlist.config import NetlistConfig
from drc.netlist.pinout.pin_map import Pad, PinMap
from drc.netlist.solver.back_annotation import BackAnnotation
from drc.netlist.solver.levels import PinSolution
from drc.netlist.solver.solution import Solution
from drc.result import Check
from drc.values.types import Quantity, Truth, Value


class PadConnection(NamedTuple):
    """One pad of one pin, on a net."""

    pin: str
    pad: Pad
    net: str

    def __str__(self) -> str:
        return f"{self.pin} (pad {self.pad.label}, net {self.net})"


class ErcContext(NamedTuple):
    """`context` holds the board as declared, with what it leaves out filled in by `annotation`."""

    config: NetlistConfig
    context: Context
    deck: RuleDeck
    pin_map: PinMap
    tracer: Tracer
    annotation: BackAnnotation

    @property
    def solution(self) -> Solution:
        return self.annotation.solution

    @property
    def spec(self) -> Spec:
        return self.deck.spec

    @property
    def circuit(self) -> Circuit:
        return self.tracer.circuit

    def role(self, pin: str) -> PinRole:
        return self.spec.pins[pin].role

    def connections(self, *roles: str) -> Iterator[PadConnection]:
        """Yield the pads that something is connected to, of the pins of some roles or of all."""
        for pin in self.pin_map.pads:
            if not roles or self.role(pin) in roles:
                yield from self.connections_of(pin)

    def connections_of(self, pin: str) -> list[PadConnection]:
        pads = self.pin_map.pads[pin]
        return [PadConnection(pin, pad, pad.net) for pad in pads if pad.net and self.tracer.is_wired(pad.net)]

    def solved(self, connection: PadConnection) -> PinSolution:
        return self.solution.pin(connection.pin, connection.net)

    def get(self, pin: str, attribute: str) -> Value:
        return self.context.pin(pin).get(attribute)

    def declared(self, pin: str, key: str) -> Setting | None:
        """Return what the board file itself gives for a key of a pin, if that is a number."""
        setting = self.context.board.pins[pin].fields.get(key)
        return setting if setting and setting.stated and isinstance(setting.value, Quantity) else None

    def steady_level(self, pin: str) -> Setting | None:
        """Return the board's entry for the one level of a pin that is not clocked."""
        fields = self.context.board.pins[pin].fields
        if self.role(pin) is PinRole.CLOCK and self.get(pin, "held") is not Truth.ALWAYS:
            return None
        return next((fields[key] for key in ("dc", "low", "high") if key in fields), None)

    def running_clocks(self) -> list[PadConnection]:
        """A clock that the board holds still is checked as a bias."""
        return [each for each in self.connections(PinRole.CLOCK) if not self.steady_level(each.pin)]

    def switches(self, pin: str) -> bool:
        """Tell whether the board clocks or pulses a pin."""
        if self.role(pin) is PinRole.CLOCK:
            return not self.steady_level(pin)
        return isinstance(self.get(pin, "pulse"), Quantity)

    def is_unused(self, pin: str) -> Value:
        """Tell whether the board does without what a pin puts out. It is Missing if that hangs on a missing mode."""
        declared = self.context.board.pins[pin]
        is_unlisted = declared.definition.optional and not declared.fields
        if declared.open or is_unlisted or isinstance(self.get(pin, "dc"), Quantity):
            return Truth.ALWAYS
        return self.get(pin, "idle")

    def checks_with(self, pin: str, key: str, value: Value, at: Pad) -> list[Check]:
        """Run the board's own rules that read one key of a pin, as if the board had given this value for it."""
        cases = self.annotation.rules_reading(pin, key)
        if not cases:
            return []
        board = self.context.board
        amended = board.pins[pin]._replace(
            fields={**board.pins[pin].fields, key: Setting(value, at.location)}, open=False
        )
        evaluator = RuleEvaluator(
            Context(board._replace(pins={**board.pins, pin: amended}), self.context.pin_parameters)
        )
        outcomes = (
            evaluator.outcome(case, scope)
            for case in cases
            for scope in scopes_of(case._replace(pins=(pin,) if case.pins else ()), evaluator.context)
        )
        return [outcome.check for outcome in outcomes if outcome]
