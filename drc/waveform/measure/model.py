"""One quantity of one recording, with what is needed to judge it."""

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from drc.waveform.language.ast import Definition
from drc.waveform.measure.series import Occurrence, Series

LEVEL_KEYS = ("dc", "low", "mid", "high", "pulse")
RINGING_KEYS = ("overshoot", "undershoot")


class Key(NamedTuple):
    """An attribute of a pin; or, with no pin, a timing key or a figure."""

    pin: str
    name: str


class Extreme(NamedTuple):
    value: Fraction
    series: Series
    occurrence: Occurrence


@dataclass(frozen=True, slots=True, eq=False)
class Measurement:
    """A series for each pin that shows the quantity. `blind` says why a worse occurrence may have been missed.

    `is_level` marks a voltage to ground, as against a swing or an overshoot.
    """

    unit: str
    series: tuple[Series, ...]
    definition: Definition | None = None
    blind: str = ""
    is_level: bool = False

    @property
    def doubtful(self) -> bool:
        return bool(self.definition and self.definition.doubtful)

    @property
    def planned(self) -> str:
        return self.definition.planned if self.definition else "every"

    @property
    def assumptions(self) -> tuple[str, ...]:
        inferred = self.definition.inferred if self.definition else ""
        return (f"The definition is inferred: {inferred}",) if inferred else ()

    @property
    def unresolved(self) -> Series | None:
        return next((series for series in self.series if len(series.unresolved)), None)

    def usual(self) -> Fraction | None:
        return next((series.value(series.extent.usual) for series in self.series if series.extent), None)

    def shortest(self) -> Extreme | None:
        """The occurrence that takes least time or counts fewest, where idle time may have lengthened the others."""
        extremes = self.extremes() if self.planned not in ("every", "never") else None
        return extremes and extremes[extremes[0].series.inverse]

    def extremes(self) -> tuple[Extreme, Extreme] | None:
        """The least and the greatest value; of equal ones, that of the first pin."""
        found = [
            Extreme(series.value(occurrence.reading), series, occurrence)
            for series in self.series
            if series.extent
            for occurrence in (series.extent.least, series.extent.greatest)
        ]
        if not found:
            return None
        return min(found, key=lambda extreme: extreme.value), max(found, key=lambda extreme: extreme.value)
