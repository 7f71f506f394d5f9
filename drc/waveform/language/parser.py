"""Reading the phrases that name clocks, stretches of time and events."""

import re

from drc.catalog.model import Spec
from drc.values.errors import ExpressionError
from drc.waveform.config import levels_of
from drc.waveform.language.ast import Clocks, Event, LevelPhrase, NamedWindow, Window

_STAYS = re.compile(r"(.+?)\s+(?:(pulses|pauses)|(at)\s+(\w+))")
_EVENT = re.compile(r"(.+?)\s+(?:(rises|falls|changes|cycles|starts|ends)|(reaches|leaves)\s+(\w+))")


class Vocabulary:
    """The names defined so far. Each method raises ExpressionError for a phrase that it cannot read."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.clock_names: dict[str, tuple[str, ...]] = {}
        self.stretch_names: dict[str, NamedWindow] = {}

    def clocks(self, text: str) -> Clocks:
        if text in self.clock_names:
            return Clocks(text, self.clock_names[text])
        pins = self.spec.select(text)
        if still := [pin for pin in pins if not levels_of(self.spec.pins[pin])]:
            raise ExpressionError(f"{still[0]} is not a clock")
        return Clocks(text, pins)

    def stretch(self, text: str) -> Window:
        if text in self.stretch_names:
            return self.stretch_names[text]
        found = _STAYS.fullmatch(text)
        if found is None:
            forms = ["'CLOCKS at LEVEL'", "'CLOCKS pulses'", "'CLOCKS pauses'", *self.stretch_names]
            raise ExpressionError(f"'{text}' is no stretch of time; expected one of {', '.join(forms)}")
        clocks = self.clocks(found[1])
        return LevelPhrase(text, clocks, found[2] or found[3], self._level(clocks, found[4]))

    def event(self, text: str) -> Event:
        found = _EVENT.fullmatch(text)
        if found is None:
            raise ExpressionError(
                f"'{text}' is no event: clocks are followed by rises, falls, changes, cycles, reaches LEVEL or leaves "
                "LEVEL, and a stretch of time by starts or ends"
            )
        if found[2] in ("starts", "ends"):
            return Event(text, self.stretch(found[1]), found[2])
        clocks = self.clocks(found[1])
        return Event(text, clocks, found[2] or found[3], self._level(clocks, found[4]))

    def either(self, text: str) -> Window | Event:
        return self.event(text) if _EVENT.fullmatch(text) and text not in self.stretch_names else self.stretch(text)

    def _level(self, clocks: Clocks, level: str | None) -> str:
        for pin in clocks.pins if level else ():
            if level not in (levels := levels_of(self.spec.pins[pin])):
                raise ExpressionError(f"{pin} has no level '{level}'; it has {', '.join(levels)}")
        return level or ""
