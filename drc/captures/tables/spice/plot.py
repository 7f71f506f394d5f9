"""One analysis of a SPICE output, which SPICE calls a plot, and the header that a raw file gives it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from drc.captures.instrument_units import Unit
from drc.captures.model import Floats

_UNITS = {"voltage": Unit("V"), "current": Unit("A"), "device_current": Unit("A"), "subckt_current": Unit("A")}


@dataclass(slots=True)
class PlotHeader:
    """What a plot declares. Its first variable is the `scale`, such as time or frequency, and the rest are `traces`."""

    scale: str = ""
    traces: list[tuple[str, Unit | None]] = field(default_factory=list)
    flags: tuple[str, ...] = ()
    command: str = ""
    points: int = 0
    variables: int | None = None
    section: str = ""

    @property
    def is_transient(self) -> bool:
        return self.scale.casefold() == "time" and bool(self.traces) and "complex" not in self.flags

    def add_line(self, line: str) -> None:
        """Take in one line of a raw file's header. After the last, `section` is "Values" or "Binary"."""
        words = line.split()
        if self.section == "Variables" and len(words) >= 3 and words[0].isdigit():
            if self.scale:
                self.traces.append((words[1], _UNITS.get(words[2])))
            self.scale = self.scale or words[1]
            return
        self.section, _, value = line.partition(":")
        count = int(value) if re.fullmatch(r"\s*[0-9]{1,12}\s*", value) else None
        if self.section == "Flags":
            self.flags = tuple(value.casefold().split())
        elif self.section == "Command":
            self.command = value
        elif self.section == "No. Points":
            self.points = count or 0
        elif self.section == "No. Variables":
            self.variables = count


@dataclass(frozen=True, slots=True)
class Plot:
    """A transient analysis. `lines` gives each point's line in the file.

    `read` returns the values of some variables, by their numbers: 0 for the time, and 1 for the first trace.
    """

    header: PlotHeader
    lines: NDArray[np.uint32]
    read: Callable[[Sequence[int]], Sequence[Floats]]
