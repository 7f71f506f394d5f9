"""The current that the sensor draws from a rail."""

from drc.board.model import Board
from drc.catalog.model import STEADY_LEVELS
from drc.engine.models.pin import PinContext
from drc.values.types import ABSENT, Missing, Origin, Value


def _fed_by(board: Board, rail: str) -> set[str]:
    """The rail and those computed from it, whose load it carries too."""
    fed = {rail}
    while more := {
        name for name, other in board.rails.items() if name not in fed and not fed.isdisjoint(other.voltage.rails)
    }:
        fed |= more
    return fed


def loads_on(context: PinContext, rail: str, clocks: bool) -> list[tuple[str, str, Value]]:
    """Each pin's DC current and output load, with the attribute that gives it; with `clocks`, its C·V·f too."""
    board = context.board
    fed = _fed_by(board, rail)
    steady: list[tuple[str, str, Value]] = []
    clocked: list[tuple[str, str, Value]] = []
    for name, pin in board.pins.items():
        state = context.pin(name)
        keys = [key for key, setting in pin.fields.items() if not fed.isdisjoint(setting.rails)]
        if any(key in (*STEADY_LEVELS, "amplitude") for key in keys):
            steady += ((name, kind, state.get(kind)) for kind in ("dc_current", "supplies"))
        elif (
            pin.location is None
            and (name, "dc_current") in context.pin_parameters.activity
            and isinstance(missing := state.get("dc"), Missing)
        ):
            steady.append((name, "dc_current", missing))
        # The charge of each cycle comes from one level's rail and goes back into the other's.
        if clocks and any(key in (*pin.definition.levels[:2], "amplitude") for key in keys):
            clocked.append((name, "clock_current", state.get("clock_current")))
    if all(value is ABSENT for *_, value in (clocked if clocks else steady)):
        return []
    return [load for load in steady + clocked if load[2] is not ABSENT]


def rail_load(context: PinContext, rail: str, clocks: bool) -> Value:
    """The sum of the loads on a rail. Absent if nothing adds to it."""
    loads = [value for *_, value in loads_on(context, rail, clocks)]
    if not loads:
        return ABSENT
    return context.arithmetic.with_origin(
        context.arithmetic.fold("+", loads), Origin(context.board.rails[rail].location)
    )
