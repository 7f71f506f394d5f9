"""How long a frame takes by the board's timing plan, which is the time in which a capture must show every event."""

from math import inf
from typing import NamedTuple

from drc.engine.scope import Context
from drc.values.errors import ZeroDivisorError
from drc.values.parser import Expression, parse
from drc.values.types import Missing, Quantity, Value, ends
from drc.values.worst_case.solver import greatest, least


class PlannedFrame(NamedTuple):
    """`period` includes the exposure, and `readout` is the time for which pixels are clocked. Both are in seconds.

    They are infinite if they are not known. `is_assumed` marks a spec that times only a line, which is then taken for
    the frame. `transfer_outlasts_line` says that the frame transfer must interrupt the rhythm of the lines.
    """

    period: float
    readout: float
    unknown_because: str = ""
    is_assumed: bool = False
    transfer_outlasts_line: bool = False
    needs_shutter: bool = False


def extremes_of(value: Value) -> tuple[float, float] | None:
    lowest, highest = ends(value)
    if isinstance(lowest, Quantity) and isinstance(highest, Quantity):
        return float(least(lowest.form).value), float(greatest(highest.form).value)
    return None


def planned_frame(context: Context, stated: Expression | None) -> PlannedFrame:
    """Take the frame's period from the measurements if it is `stated` there, and otherwise from the spec's figures."""
    board, figures, missing = context.board, context.board.spec.figures, list[str]()

    def longest(expression: Expression | str) -> float:
        """Return the value at its slowest corner, or 0 if it is not known."""
        try:
            value = context.scope().evaluate(parse(expression) if isinstance(expression, str) else expression)
        except ZeroDivisorError:
            return 0.0
        missing.extend(map(str, value.needs) if isinstance(value, Missing) else ())
        return max((extremes_of(value) or (0.0, 0.0))[1], 0.0)

    def figure(time: str, rate: str) -> float:
        return longest(f"1 / {rate}") if rate in figures else longest(time) if time in figures else 0.0

    has_frame = bool(stated) or "frame_rate" in figures or "frame_time" in figures
    period = longest(stated) if stated else figure("frame_time", "frame_rate")
    cause = f"the frame time is not known without {', '.join(dict.fromkeys(missing))}" if missing else ""
    lines, exposure = (longest(f"timing.{key}") for key in ("lines_per_frame", "exposure"))
    pixels = longest("timing.clocks_per_line / timing.pixel_clock")
    line = figure("line_time", "line_rate") or pixels
    if not has_frame:
        period = line * max(lines, 1)
    if not period:
        return PlannedFrame(inf, inf, cause or "neither the spec nor the board's timing gives the time of a frame")
    clocked = longest("frame_time") if "frame_time" in figures else period
    return PlannedFrame(
        period=max(period, exposure),
        readout=min(pixels * max(lines, 1) or period, period),
        is_assumed=not has_frame and not (lines and board.timing["lines_per_frame"].stated),
        transfer_outlasts_line=bool(lines) and clocked - lines * line > line,
        needs_shutter=0 < exposure < clocked,
    )
