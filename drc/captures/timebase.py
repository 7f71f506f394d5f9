"""Explains to the user why a file's times cannot be trusted, and what to state in the board."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from drc.captures.byte_stream import CaptureFile
from drc.errors import InputError, Location, Problem
from drc.values.prefixes import PREFIXES

ASK_INTERVAL = "state the time between samples for this capture, as in 'sample_interval: 1 ns'"
ASK_TIMESCALE = "state the length of one unit of its time for this capture, as in 'timescale: 1 ns'"


@dataclass(frozen=True, slots=True)
class TimeUncertainty:
    """A missing or suspect time base: its `cause`, and the `request` for the board key that resolves it."""

    degree: Literal["doubtful", "absent"]
    cause: str
    request: str

    def __str__(self) -> str:
        lead = "has no time base" if self.degree == "absent" else "has a doubtful time base"
        return f"{lead}: {self.cause}; {self.request}"

    def note(self) -> str:
        return f"The file {self}."

    def error(self, source: CaptureFile) -> InputError:
        return InputError(Problem(f"{source.path} {self}", source.named_at or Location(source.path)))


def format_time(seconds: Fraction | float) -> str:
    """Format a time with the prefix that suits its size."""
    prefix = next((one for one in PREFIXES[::-1] if abs(float(seconds)) >= 0.9999995 * 10.0**one.exponent), None)
    if prefix is None or abs(float(seconds)) >= 0.9999995:
        return f"{float(seconds):.6g} s"
    return f"{float(seconds * 10**-prefix.exponent):.6g} {prefix.symbol}s"
