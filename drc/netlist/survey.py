"""One board and its schematic, side by side: what every check is given."""

from collections.abc import Iterator
from typing import NamedTuple

from drc.board.model import Setting
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import RuleDeck
from drc.engine.runner import scopes_of
from drc.engine.scope import Context
from drc.netlist.entry import Entry
from drc.netlist.placement import Pad, Placement
from drc.netlist.tracer import Tracer
from drc.result import Check
from drc.values.types import Quantity, Truth, Value


class Site(NamedTuple):
    """One pad of one pin, on a net."""

    pin: str
    pad: Pad
    net: str

    def __str__(self) -> str:
        return f"{self.pin} (pad {self.pad.label}, net {self.net})"


class Survey(NamedTuple):
    entry: Entry
    context: Context
    plan: RuleDeck
    placement: Placement
    tracer: Tracer

    def role(self, pin: str) -> str:
        return self.plan.spec.pins[pin].role

    def sites(self, *roles: str) -> Iterator[Site]:
        """The pads that something is connected to, of the pins of these roles or of all."""
        for pin in self.placement.pads:
            if not roles or self.role(pin) in roles:
                yield from self.sites_of(pin)

    def sites_of(self, pin: str) -> list[Site]:
        return [
            Site(pin, pad, pad.net) for pad in self.placement.pads[pin] if pad.net and self.tracer.is_wired(pad.net)
        ]

    def get(self, pin: str, attribute: str) -> Value:
        return self.context.pin(pin).get(attribute)

    def level(self, pin: str) -> Setting | None:
        """The board's entry for the one level of a pin that is not clocked."""
        fields = self.context.board.pins[pin].fields
        if self.role(pin) == "clock" and self.get(pin, "held") is not Truth.ALWAYS:
            return None
        return next((fields[key] for key in ("dc", "low", "high") if key in fields), None)

    def switches(self, pin: str) -> bool:
        """Whether the board clocks or pulses a pin."""
        return not self.level(pin) if self.role(pin) == "clock" else isinstance(self.get(pin, "pulse"), Quantity)

    def unused(self, pin: str) -> Value:
        """Whether the board does without what a pin puts out. It is Missing where that hangs on a mode left out."""
        planned = self.context.board.pins[pin]
        unlisted = planned.definition.optional and not planned.fields
        if planned.open or unlisted or isinstance(self.get(pin, "dc"), Quantity):
            return Truth.ALWAYS
        return self.get(pin, "idle")

    def tried(self, pin: str, key: str, value: Value, at: Pad) -> list[Check]:
        """The checks of the board's own rules that read one key of a pin, had the board given this value for it."""
        reads = {f"pin.{key}", f"{pin}.{key}"}
        cases = [
            case
            for case in self.plan.cases
            if not (case.clause.during or reads.isdisjoint(case.reads)) and (pin in case.pins or not case.pins)
        ]
        if not cases:
            return []
        board = self.context.board
        planned = board.pins[pin]
        amended = planned._replace(fields={**planned.fields, key: Setting(value, at.location)}, open=False)
        judge = RuleEvaluator(Context(board._replace(pins={**board.pins, pin: amended}), self.context.traits))
        outcomes = (
            judge.outcome(case, scope)
            for case in cases
            for scope in scopes_of(case._replace(pins=(pin,) if case.pins else ()), judge.context)
        )
        return [outcome.check for outcome in outcomes if outcome]
