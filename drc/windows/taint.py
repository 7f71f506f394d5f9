"""A board with one value left out, which taints all that it touches."""

from drc.engine.scope import Context, Scope
from drc.values.parser import Call
from drc.values.types import Missing, Value, ends

_KEY = "the knob"
UNKNOWN = Missing.of(_KEY)


class BlindContext(Context):
    def scope(self, phase: str = "", **pins: str) -> "BlindScope":
        return BlindScope(self, phase, pins)


class BlindScope(Scope):
    """`given()` would stop the taint, and hide the checks that apply at only some values."""

    def rebound(self, phase: str, **pins: str) -> "BlindScope":
        scope = BlindScope(self.context, phase, self.pins | pins)
        scope.item, scope.row, scope.own_names = self.item, self.row, self.own_names
        return scope

    def call(self, call: Call) -> Value:
        if call.function == "given":
            value = self.evaluate(*self.arguments(call, 1))
            if any(isinstance(end, Missing) and _KEY in end.keys for end in ends(value)):
                return UNKNOWN
        return super().call(call)
