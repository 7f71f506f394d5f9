"""What to tell the user when a file does not say what its time means."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from drc.captures.byte_stream import Source
from drc.errors import InputError, Location, Problem

ASK_INTERVAL = "state the time between samples for this capture, as in 'sample_interval: 1 ns'"
ASK_TIMESCALE = "state the length of one unit of its time for this capture, as in 'timescale: 1 ns'"


@dataclass(frozen=True, slots=True)
class Doubt:
    """Why the times in a file cannot be trusted, and what the board has to state."""

    degree: Literal["doubtful", "absent"]
    cause: str
    request: str

    def __str__(self) -> str:
        lead = "has no time base" if self.degree == "absent" else "has a doubtful time base"
        return f"{lead}: {self.cause}; {self.request}"

    def note(self) -> str:
        return f"The file {self}."

    def error(self, source: Source) -> InputError:
        return InputError(Problem(f"{source.path} {self}", source.named_at or Location(source.path)))


def spoken(seconds: Fraction | float) -> str:
    """A time with the prefix that suits it."""
    for exponent, unit in ((0, "s"), (3, "ms"), (6, "µs"), (9, "ns"), (12, "ps"), (15, "fs")):
        if abs(seconds) * 10**exponent >= 0.9999995:
            return f"{float(seconds * 10**exponent):.6g} {unit}"
    return f"{float(seconds):.6g} s"
