"""The current that the sensor draws from a rail."""

from typing import TYPE_CHECKING

from drc.board.model import Board
from drc.values.model import ABSENT, Missing, Origin, Value

if TYPE_CHECKING:
    from drc.engine.scope import Context


def _fed_by(board: Board, rail: str) -> set[str]:
    """The rail and those computed from it, whose load it carries too."""
    fed = {rail}
    while more := {
        name for name, other in board.rails.items() if name not in fed and not fed.isdisjoint(other.voltage.rails)
    }:
        fed |= more
    return fed


def rail_load(context: "Context", rail: str, clocks: bool) -> Value:
    """The DC currents and the output loads; with `clocks`, their C·V·f too. Absent if nothing adds to it."""
    board = context.board
    fed = _fed_by(board, rail)
    steady: list[Value] = []
    clocked: list[Value] = []
    for name, pin in board.pins.items():
        state = context.pin(name)
        keys = [key for key, setting in pin.fields.items() if not fed.isdisjoint(setting.rails)]
        if any(key in ("dc", "low", "mid", "high", "amplitude") for key in keys):
            steady += state.get("dc_current"), state.get("supplies")
        elif (
            pin.location is None
            and (name, "dc_current") in context.traits.activity
            and isinstance(lack := state.get("dc"), Missing)
        ):
            steady.append(lack)
        # The charge of each cycle comes from one level's rail and goes back into the other's.
        if clocks and any(key in (*pin.definition.levels[:2], "amplitude") for key in keys):
            clocked.append(state.get("clock_current"))
    if all(value is ABSENT for value in (clocked if clocks else steady)):
        return ABSENT
    loads: list[Value] = [value for value in steady + clocked if value is not ABSENT]
    return context.arithmetic.placed(context.arithmetic.fold("+", loads), Origin(board.rails[rail].location))
