"""Frozen data that only the HTML report and the interactive view show. Times are seconds, levels volts."""

from collections.abc import Mapping
from dataclasses import dataclass

from drc.citations import Erratum, Reference
from drc.errors import Location

# A minimum and a maximum, of which either may be absent.
Limits = tuple[float | None, float | None]


@dataclass(frozen=True, slots=True)
class Trace:
    """A logic trace holds each value until the next time, and None is an unknown state; an analogue one is sampled."""

    name: str
    times: tuple[float, ...]
    values: tuple[float | None, ...]
    analogue: bool


@dataclass(frozen=True, slots=True)
class WaveformExcerpt:
    """A capture from `start` to `end`, around the offending interval `mark`. `limits` are levels to draw across it.

    `others` are excerpts around further violations of the same check, the earliest first.
    """

    file: str
    start: float
    end: float
    mark: tuple[float, float]
    traces: tuple[Trace, ...]
    limits: tuple[float, ...] = ()
    others: "tuple[WaveformExcerpt, ...]" = ()


@dataclass(frozen=True, slots=True)
class Fact:
    """Something that the board gives, with its value as text."""

    name: str
    text: str
    location: Location | None


@dataclass(frozen=True, slots=True)
class DatasheetRow:
    """`cells` pairs each heading, such as `min`, with what the spec has under it."""

    section: str
    title: str
    cells: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Background:
    """What stands behind one check.

    `quantity` is its value's key in `Overview.ratings`, and `rails` are those that it follows through a sequence.
    A check with no number has the `condition` that must hold, and the `facts` that it reads.
    """

    row: DatasheetRow | None
    quantity: str = ""
    rails: tuple[str, ...] = ()
    condition: str = ""
    facts: tuple[Fact, ...] = ()


@dataclass(frozen=True, slots=True)
class PinRow:
    """`settings` pairs each of the pin's keys in the board with its value as text."""

    name: str
    pads: tuple[str, ...]
    role: str
    description: str
    settings: tuple[tuple[str, str], ...]
    idle: bool
    location: Location | None


@dataclass(frozen=True, slots=True)
class RailCurve:
    """A rail through a sequence: nominal, and the band that its tolerances span, at each of `times`.

    `moving` runs from its earliest start to its latest end.
    """

    name: str
    times: tuple[float, ...]
    low: tuple[float, ...]
    nominal: tuple[float, ...]
    high: tuple[float, ...]
    moving: tuple[float, float]


@dataclass(frozen=True, slots=True)
class BudgetPart:
    name: str
    description: str
    time: float


@dataclass(frozen=True, slots=True)
class Budget:
    """The parts, at their nominal, that add up to a line or a frame."""

    name: str
    parts: tuple[BudgetPart, ...]

    @property
    def total(self) -> float:
        return sum(part.time for part in self.parts)


@dataclass(frozen=True, slots=True)
class PathStep:
    """One part on the way to a pin, with the net after it and that net's nominal voltage."""

    part: str
    net: str
    voltage: float | None
    location: Location


@dataclass(frozen=True, slots=True)
class CircuitPath:
    """How the schematic makes one level of a pin, from its source. `low` and `high` are the solved level's range."""

    pin: str
    level: str
    steps: tuple[PathStep, ...]
    low: float | None
    high: float | None
    note: str = ""


@dataclass(frozen=True, slots=True)
class RuleText:
    summary: str
    why: str


@dataclass(frozen=True, slots=True)
class Overview:
    """A board as a whole.

    `choices` are its modes and device values, `figures` describes each figure, and `first_shutter` is at its earliest.
    `ratings` has the absolute limits of each quantity. `notes` says what the datasheet leaves unknown, and `beyond`
    pairs each of its sections with what of it no rule can check.
    """

    title: str
    datasheet: Reference
    part: str
    choices: tuple[Fact, ...]
    rails: tuple[Fact, ...]
    pins: tuple[PinRow, ...]
    power_up: tuple[RailCurve, ...]
    power_down: tuple[RailCurve, ...]
    first_shutter: float | None
    budgets: tuple[Budget, ...]
    figures: Mapping[str, str]
    figure_errata: Mapping[str, tuple[Erratum, ...]]
    rules: Mapping[str, RuleText]
    ratings: Mapping[str, Limits]
    notes: tuple[str, ...]
    beyond: tuple[tuple[str, str], ...]
