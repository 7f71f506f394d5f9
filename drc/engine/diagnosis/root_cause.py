"""Moving a finding to the line that causes it, by comparing it with the board's other checks.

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
from drc.values.parser import Call, Name, names_in
from drc.values.types import Origin, Quantity
from drc.values.worst_case.solver import greatest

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
    reads: frozenset[str]
    by_magnitude: bool

    @property
    def too_low(self) -> bool:
        return self.minimum - self.low > self.high - self.maximum

    @property
    def miss(self) -> float:
        return max(self.minimum - self.low, self.high - self.maximum)

    @property
    def rings(self) -> bool:
        return not self.check.instant and not self.reads.isdisjoint(_RINGING)

    @property
    def is_operating(self) -> bool:
        """Whether it checks this pin alone against its operating range."""
        return self.check.category in _OPERATING and len(self.check.subjects) == 1 and not self.rings

    def would_suit(self, other: "_Level") -> bool:
        return other.minimum <= self.low and self.high <= other.maximum


class _Miswiring(NamedTuple):
    """A pin entry that names the wrong rail."""

    location: Location
    remedy: str
    swapped: bool = False


def _level(outcome: Outcome, board: Board) -> _Level | None:
    check, detail, clause = outcome.check, outcome.check.detail, outcome.clause
    if not clause or not clause.value or not detail or detail.unit != "V" or detail.low is None or detail.high is None:
        return None
    if len(check.about) != 1 or check.about[0] not in board.pins or (check.instant and not check.instant.steady):
        return None
    minimum, maximum = (
        -inf if detail.minimum is None else detail.minimum,
        inf if detail.maximum is None else detail.maximum,
    )
    reads = frozenset(name.text for name in names_in(clause.value))
    by_magnitude = isinstance(clause.value, Call) and clause.value.function == "abs"
    return _Level(check, check.about[0], detail.low, detail.high, minimum, maximum, reads, by_magnitude)


def relocate_to_root_cause(outcomes: list[Outcome], board: Board) -> list[Outcome]:
    if all(outcome.check.status != "fail" for outcome in outcomes):
        return outcomes
    levels = [_level(outcome, board) for outcome in outcomes]
    causes = _RootCauses(board, [level for level in levels if level and level.is_operating])
    return [
        outcome._replace(check=causes.relocate(level)) if level and level.check.status != "pass" else outcome
        for outcome, level in zip(outcomes, levels, strict=True)
    ]


class _RootCauses:
    def __init__(self, board: Board, operating: list[_Level]) -> None:
        self.board = board
        self.faults = [level for level in operating if level.check.status == "fail"]
        # Failures come first, as a swap explains most. Pins that are wired alike would only repeat the search.
        alike: dict[object, _Level] = {}
        for level in (*self.faults, *(level for level in operating if level.check.severity == "error")):
            alike.setdefault((level.check.location, board.pins[level.pin].location, level[2:]), level)
        self.comparable = list(alike.values())
        self.miswired = {
            (fault.pin, fault.check.location): found for fault in self.faults if (found := self.wrong_rail(fault))
        }

    def rail_entry(self, level: _Level) -> tuple[Setting, Origin] | None:
        """The pin's entry and its rail, if the entry is just the name of the rail at which the check points."""
        for setting in self.board.pins[level.pin].fields.values():
            origin = setting.value.origin if isinstance(setting.value, Quantity) else None
            if isinstance(setting.expression, Name) and origin and origin.location == level.check.location:
                return (setting, origin) if origin.rail else None
        return None

    def wrong_rail(self, fault: _Level) -> _Miswiring | None:
        """Detect a pin on the wrong rail: the rail suits another pin, whose allowed range excludes this one's."""
        if not (named := self.rail_entry(fault)):
            return None
        setting, origin = named
        entry = self.board.locate(f"pins.{fault.pin}")
        for other in self.comparable:
            if not fault.would_suit(other) or (other.minimum <= fault.maximum and fault.minimum <= other.maximum):
                continue
            theirs = self.rail_entry(other)
            if not theirs or theirs[0].location == setting.location:
                continue
            if other.check.status == "fail" and other.would_suit(fault):
                return _Miswiring(
                    entry, f"{origin.rail} and {theirs[1].rail} each suit the other's place: swap them.", True
                )
            if theirs[1] == origin and (other.low, other.high) == (fault.low, fault.high):
                return _Miswiring(
                    entry,
                    f"No value of {origin.rail} meets both this rule and {other.check.rule} on {other.pin}: "
                    "give them separate rails.",
                )
        return None

    def location(self, fault: _Level) -> Location:
        found = self.miswired.get((fault.pin, fault.check.location))
        return found.location if found else fault.check.location

    def relocate(self, level: _Level) -> Check:
        check = level.check
        if found := self.miswired.get((level.pin, check.location)):
            own = any(fault.check is check for fault in self.faults)
            moved = replace(check, location=found.location)
            return replace(moved, help=found.remedy, final_help=found.swapped) if own else moved
        is_fault = any((fault.pin, fault.check.location) == (level.pin, check.location) for fault in self.faults)
        # A limit on the ringing alone already points at that entry.
        if is_fault or level.reads in ({"pin.undershoot"}, {"pin.overshoot"}):
            return check
        location = self.reference_location(level) or self.ringing_location(level)
        return replace(check, location=location) if location else check

    def reference_location(self, level: _Level) -> Location | None:
        """The location of the pin that this value is measured from, if its own fault is enough to explain this one."""
        for fault in self.faults:
            if fault.pin != level.pin and fault.pin in level.check.subjects and self.rail_entry(fault):
                opposed = fault.too_low != level.too_low or level.by_magnitude
                if opposed and fault.miss + fault.maximum - fault.minimum >= level.miss:
                    return self.location(fault)
        return None

    def ringing_location(self, level: _Level) -> Location | None:
        """The location of the larger ringing on either pin, if the level would pass without it."""
        found = []
        for pin in level.check.subjects if level.rings else ():
            key = "undershoot" if level.too_low == (pin == level.pin) else "overshoot"
            ringing = self.board.pins[pin].fields.get(key) if pin in self.board.pins else None
            if ringing and isinstance(ringing.value, Quantity):
                found.append((float(greatest(ringing.value.form).value), ringing.location))
        size, location = max(found, key=lambda entry: entry[0], default=(0.0, None))
        return location if round(level.miss - size, 9) <= 0 else None
