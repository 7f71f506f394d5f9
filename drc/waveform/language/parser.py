"""Parsing the phrases that name clocks, time windows and events."""

import re

from drc.catalog.model import Spec
from drc.values.errors import ExpressionError
from drc.waveform.config import switching_levels
from drc.waveform.language.ast import Clocks, Event, LevelPhrase, NamedWindow, Window

_LEVEL_PHRASE = re.compile(r"(.+?)\s+(?:(pulses|pauses)|(at)\s+(\w+))")
_EVENT = re.compile(r"(.+?)\s+(?:(rises|falls|changes|cycles|starts|ends)|(reaches|leaves)\s+(\w+))")


class Vocabulary:
    """The names defined so far. Each method raises ExpressionError for a phrase that it cannot read."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.clock_names: dict[str, tuple[str, ...]] = {}
        self.window_names: dict[str, NamedWindow] = {}

    def clocks(self, text: str) -> Clocks:
        if text in self.clock_names:
            return Clocks(text, self.clock_names[text])
        pins = self.spec.select(text)
        if still := [pin for pin in pins if not switching_levels(self.spec.pins[pin])]:
            raise ExpressionError(f"{still[0]} is not a clock")
        return Clocks(text, pins)

    def window(self, text: str) -> Window:
        if text in self.window_names:
            return self.window_names[text]
        found = _LEVEL_PHRASE.fullmatch(text)
        if found is None:
            forms = ["'CLOCKS at LEVEL'", "'CLOCKS pulses'", "'CLOCKS pauses'", *self.window_names]
            raise ExpressionError(f"'{text}' is not a time window; expected one of {', '.join(forms)}")
        clocks = self.clocks(found[1])
        return LevelPhrase(text, clocks, found[2] or found[3], self._level(clocks, found[4]))

    def event(self, text: str) -> Event:
        found = _EVENT.fullmatch(text)
        if found is None:
            verbs = "rises, falls, changes, cycles, reaches LEVEL or leaves LEVEL"
            raise ExpressionError(f"'{text}' is not an event: a clock {verbs}, and a time window starts or ends")
        if found[2] in ("starts", "ends"):
            return Event(text, self.window(found[1]), found[2])
        clocks = self.clocks(found[1])
        return Event(text, clocks, found[2] or found[3], self._level(clocks, found[4]))

    def clocks_and_level(self, text: str) -> tuple[tuple[str, ...], str]:
        """Parse `CLOCKS`, which has an empty level, or `CLOCKS at LEVEL`."""
        found = _LEVEL_PHRASE.fullmatch(text)
        clocks = self.clocks(found[1] if found and found[4] else text)
        return clocks.pins, self._level(clocks, found[4] if found else None)

    def either(self, text: str) -> Window | Event:
        return self.event(text) if _EVENT.fullmatch(text) and text not in self.window_names else self.window(text)

    def _level(self, clocks: Clocks, level: str | None) -> str:
        for pin in clocks.pins if level else ():
            if level not in (levels := switching_levels(self.spec.pins[pin])):
                raise ExpressionError(f"{pin} has no level '{level}'; it has {', '.join(levels)}")
        return level or ""
