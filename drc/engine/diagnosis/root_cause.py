"""Where a finding points, once all of a board's checks show which of its lines is the wrong one.

By itself a finding points at the rail behind its value. That rail may be right, and the mistake lie in the pin that
names it, in the pin that the value is measured from, or in the ringing.
"""

from dataclasses import replace
from math import inf
from typing import NamedTuple

from drc.board.model import Board, Setting
from drc.engine.evaluator import Outcome
from drc.errors import Location
from drc.result import Check
from drc.values.parser import Name
from drc.values.types import Origin, Quantity
from drc.values.worst_case.solver import greatest

SWAPPED = "each suit the other's place: swap them."
_OPERATING = ("dc-bias", "clock-level")
_RINGING = ("pin.voltage", "pin.undershoot", "pin.overshoot")


class _Level(NamedTuple):
    """A check of one pin's voltage: what the board does, and what is allowed."""

    check: Check
    pin: str
    low: float
    high: float
    minimum: float
    maximum: float
    expression: str

    @property
    def too_low(self) -> bool:
        return self.minimum - self.low > self.high - self.maximum

    @property
    def miss(self) -> float:
        return max(self.minimum - self.low, self.high - self.maximum)

    @property
    def rings(self) -> bool:
        return not self.check.instant and any(word in self.expression for word in _RINGING)

    @property
    def is_operating(self) -> bool:
        """Whether it holds the pin by itself to its operating range."""
        return self.check.category in _OPERATING and len(self.check.subjects) == 1 and not self.rings

    def would_suit(self, other: "_Level") -> bool:
        return other.minimum <= self.low and self.high <= other.maximum


def _level(check: Check, board: Board) -> _Level | None:
    detail = check.detail
    if not detail or detail.unit != "V" or detail.low is None or detail.high is None:
        return None
    if len(check.about) != 1 or check.about[0] not in board.pins or (check.instant and not check.instant.steady):
        return None
    minimum, maximum = (
        -inf if detail.minimum is None else detail.minimum,
        inf if detail.maximum is None else detail.maximum,
    )
    return _Level(check, check.about[0], detail.low, detail.high, minimum, maximum, detail.expression)


def relocate_to_root_cause(outcomes: list[Outcome], board: Board) -> list[Outcome]:
    if all(outcome.check.status != "fail" for outcome in outcomes):
        return outcomes
    levels = [_level(outcome.check, board) for outcome in outcomes]
    culprits = _Culprits(board, [level for level in levels if level and level.is_operating])
    return [
        outcome._replace(check=culprits.repointed(level)) if level and level.check.status != "pass" else outcome
        for outcome, level in zip(outcomes, levels, strict=True)
    ]


class _Culprits:
    def __init__(self, board: Board, operating: list[_Level]) -> None:
        self.board = board
        self.faults = [level for level in operating if level.check.status == "fail"]
        # Failures come first, as a swap explains most. Pins that are wired alike would only repeat the search.
        alike: dict[object, _Level] = {}
        for level in (*self.faults, *(level for level in operating if level.check.severity == "error")):
            alike.setdefault((level.check.location, board.pins[level.pin].location, level[2:]), level)
        self.witnesses = list(alike.values())
        self.miswired = {
            (fault.pin, fault.check.location): found for fault in self.faults if (found := self.wrong_rail(fault))
        }

    def naming(self, level: _Level) -> tuple[Setting, Origin] | None:
        """The pin's entry that does no more than name the rail at which a check points."""
        for setting in self.board.pins[level.pin].fields.values():
            origin = setting.value.origin if isinstance(setting.value, Quantity) else None
            if isinstance(setting.expression, Name) and origin and origin.location == level.check.location:
                return (setting, origin) if origin.rail else None
        return None

    def wrong_rail(self, fault: _Level) -> tuple[Location, str] | None:
        """The entry and the remedy, if the rail is right for another entry whose range excludes this one's."""
        if not (named := self.naming(fault)):
            return None
        setting, origin = named
        entry = self.board.place(f"pins.{fault.pin}")
        for other in self.witnesses:
            if not fault.would_suit(other) or (other.minimum <= fault.maximum and fault.minimum <= other.maximum):
                continue
            theirs = self.naming(other)
            if not theirs or theirs[0].location == setting.location:
                continue
            if other.check.status == "fail" and other.would_suit(fault):
                return entry, f"{origin.rail} and {theirs[1].rail} {SWAPPED}"
            if theirs[1] == origin and (other.low, other.high) == (fault.low, fault.high):
                return entry, (
                    f"No value of {origin.rail} meets both this rule and {other.check.rule} on {other.pin}: "
                    "give them separate rails."
                )
        return None

    def place(self, fault: _Level) -> Location:
        found = self.miswired.get((fault.pin, fault.check.location))
        return found[0] if found else fault.check.location

    def repointed(self, level: _Level) -> Check:
        check = level.check
        if found := self.miswired.get((level.pin, check.location)):
            own = any(fault.check is check for fault in self.faults)
            return replace(check, location=found[0], help=found[1] if own else check.help)
        if any((fault.pin, fault.check.location) == (level.pin, check.location) for fault in self.faults):
            return check
        place = self.reference_place(level) or self.ringing_place(level)
        return replace(check, location=place) if place else check

    def reference_place(self, level: _Level) -> Location | None:
        """That of the rail that the value is measured from, if it is out of range in a way that accounts for this."""
        for fault in self.faults:
            if fault.pin != level.pin and fault.pin in level.check.subjects and self.naming(fault):
                opposed = fault.too_low != level.too_low or level.expression.startswith("abs(")
                if opposed and fault.miss + fault.maximum - fault.minimum >= level.miss:
                    return self.place(fault)
        return None

    def ringing_place(self, level: _Level) -> Location | None:
        """That of the larger ringing, its own or the other pin's, if the level would pass without it."""
        found = []
        for pin in level.check.subjects if level.rings else ():
            key = "undershoot" if level.too_low == (pin == level.pin) else "overshoot"
            ringing = self.board.pins[pin].fields.get(key) if pin in self.board.pins else None
            if ringing and isinstance(ringing.value, Quantity):
                found.append((float(greatest(ringing.value.form).value), ringing.location))
        size, place = max(found, key=lambda entry: entry[0], default=(0.0, None))
        return place if round(level.miss - size, 9) <= 0 else None
