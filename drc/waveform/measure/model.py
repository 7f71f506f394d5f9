"""One measured quantity of one recording, with what is needed to check it."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from drc.catalog.model import STEADY_LEVELS
from drc.waveform.language.ast import Definition
from drc.waveform.measure.series import Occurrence, Series

PLATEAU_KEYS = (*STEADY_LEVELS, "pulse")
FROM_PLATEAUS = ("amplitude", "step", "level", "voltage")
"""The pin attributes that follow from its levels, unless the pin's own channel shows them."""


class Key(NamedTuple):
    """An attribute of a pin; or, with no pin, a timing key or a figure."""

    pin: str
    name: str


class Extreme(NamedTuple):
    value: Fraction
    series: Series
    occurrence: Occurrence


@dataclass(frozen=True, eq=False)
class Measurement:
    """A series for each pin that shows the quantity. `unreliable_reason` says why a worse value may be missed.

    `is_level` marks a voltage to ground, as opposed to a swing or an overshoot.
    """

    unit: str
    series: tuple[Series, ...]
    definition: Definition | None = None
    unreliable_reason: str = ""
    is_level: bool = False

    @property
    def only_warns(self) -> bool:
        return bool(self.definition and self.definition.only_warns)

    @property
    def declared_as(self) -> str:
        return self.definition.declared_as if self.definition else "every"

    @property
    def assumptions(self) -> tuple[str, ...]:
        inferred = self.definition.inferred if self.definition else ""
        return (f"The definition is inferred: {inferred}",) if inferred else ()

    @property
    def unresolved(self) -> Series | None:
        return next((series for series in self.series if len(series.unresolved)), None)

    def typical(self) -> Fraction | None:
        return next((series.value(series.extent.typical) for series in self.series if series.extent), None)

    def shortest(self) -> Extreme | None:
        """Return the occurrence with the least time or count, if idle time may have lengthened the others."""
        extremes = self.extremes() if self.declared_as not in ("every", "never") else None
        return extremes and extremes[extremes[0].series.inverse]

    def extremes(self) -> tuple[Extreme, Extreme] | None:
        """Return the least and the greatest value. Of equal values, the first pin's is taken."""
        return self._extremes

    @cached_property
    def _extremes(self) -> tuple[Extreme, Extreme] | None:
        found = [
            Extreme(series.value(occurrence.reading), series, occurrence)
            for series in self.series
            if series.extent
            for occurrence in (series.extent.least, series.extent.greatest)
        ]
        if not found:
            return None
        return min(found, key=lambda extreme: extreme.value), max(found, key=lambda extreme: extreme.value)


Measured = Mapping[Key, Measurement]
