"""Presents the transient analyses of a SPICE output as one table, with a run for each analysis or step."""

from collections.abc import Collection, Sequence
from fractions import Fraction
from typing import Literal

import numpy as np

from drc.captures.byte_stream import CaptureFile
from drc.captures.model import Floats
from drc.captures.tables.cells import INVALID, OUT_OF_RANGE
from drc.captures.tables.column_names import parse_heading
from drc.captures.tables.model import MAX_VALUES, Column, Run, TimeAxis
from drc.captures.tables.spice.plot import Plot

_TIME = TimeAxis(0, Fraction(1))


class SpiceTable:
    """Has a column for each trace of any plot. A run lacks the columns that its own plot does not have."""

    format: Literal["spice"] = "spice"

    def __init__(self, source: CaptureFile, plots: Sequence[Plot], notes: Sequence[str] = ()) -> None:
        if not plots:
            raise source.unreadable("it holds no transient analysis; a capture runs over time")
        self._source, self._plots, self._notes = source, plots, notes
        traces = dict(trace for plot in plots for trace in plot.header.traces)
        self._positions = {name: position for position, name in enumerate(traces, 1)}
        self.columns = [
            Column(self._positions[name], name, _TIME, unit or heading.unit, (heading.alias,) if heading.alias else ())
            for name, unit in traces.items()
            for heading in [parse_heading(name)]
        ]

    def read(self, positions: Collection[int]) -> tuple[Sequence[Run], Sequence[str]]:
        analyses: list[tuple[Plot, dict[int, Floats]]] = []
        earlier: set[int] = set()
        total = 0
        for plot in self._plots:
            own = {self._positions[name]: number for number, (name, _) in enumerate(plot.header.traces, 1)}
            wanted = {0: 0} | {position: number for position, number in own.items() if position in positions}
            if (total := total + len(plot.lines) * len(wanted)) > MAX_VALUES:
                raise self._source.unreadable(f"the traces in use hold more than the limit of {MAX_VALUES:,} values")
            numbers = dict(zip(wanted, plot.read(list(wanted.values())), strict=True))
            for column in numbers.values():
                column[~(np.abs(column) < OUT_OF_RANGE)] = INVALID
            # Traces that do not fit across a page follow as a table of their own, with the same times.
            if analyses and earlier.isdisjoint(own) and np.array_equal(analyses[-1][1][0], numbers[0]):
                analyses[-1][1].update(numbers)
                earlier.update(own)
            else:
                analyses.append((plot, numbers))
                earlier = set(own)
        steps = [(Run(None, numbers, plot.lines), rows) for plot, numbers in analyses for rows in _steps(plot, numbers)]
        if len(steps) == 1:
            return [steps[0][0]], self._notes
        return [run.part(f"run {number}", rows) for number, (run, rows) in enumerate(steps, 1)], self._notes


def _steps(plot: Plot, numbers: dict[int, Floats]) -> list[slice]:
    """Split a stepped plot where its time goes back to the start. Steps that begin after a delay differ slightly."""
    times = numbers[0]
    if "stepped" not in plot.header.flags or not np.isfinite(times).all():
        return [slice(None)]
    near_start = times[1:] - times[0] <= 0.01 * (times[:-1] - times[0])
    restarts = (np.flatnonzero((times[1:] < times[:-1]) & near_start) + 1).tolist()
    return [slice(start, stop) for start, stop in zip([0, *restarts], [*restarts, len(times)], strict=True)]
