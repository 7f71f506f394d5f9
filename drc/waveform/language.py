"""What a measurement is made of: stretches of time, events, and the parts that turn them into numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from drc.catalog.model import Rule


@dataclass(frozen=True, slots=True)
class Clocks:
    """Pins that play one part. Each that is mapped is measured by itself."""

    text: str
    pins: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Stays:
    """`verb` is `at` (with a level), `pulses` or `pauses`."""

    text: str
    clocks: Clocks
    verb: str
    level: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Named:
    """The union of `parts` over all their pins, less the intervals that fail one of the conditions.

    `or_longer_than` takes the place of `overlapping` in a capture that never shows that.
    """

    text: str
    parts: "tuple[Stretch, ...]"
    overlapping: "Stretch | None" = None
    or_longer_than: Fraction | None = None
    clear_of: "tuple[Stretch, ...]" = ()
    followed_by: "Event | None" = None


Stretch = Stays | Named


@dataclass(frozen=True, slots=True)
class Event:
    """A clock `rises`, `falls`, `changes`, `cycles`, `reaches` or `leaves` a level; a stretch `starts` or `ends`."""

    text: str
    source: Clocks | Stretch
    verb: str
    level: str = ""


@dataclass(frozen=True, slots=True)
class Period:
    clocks: Clocks
    inverse: bool


@dataclass(frozen=True, slots=True)
class Interval:
    event: Event


@dataclass(frozen=True, slots=True)
class Width:
    stretch: Stretch


@dataclass(frozen=True, slots=True)
class Delay:
    source: Event
    target: Event


@dataclass(frozen=True, slots=True)
class Skew:
    source: Event
    target: Event


@dataclass(frozen=True, slots=True)
class Count:
    event: Event
    source: Event
    target: Event


@dataclass(frozen=True, slots=True)
class State:
    """The clocks keep still, at `level` if one is given, during a stretch or up to an event."""

    clocks: Clocks
    level: str | None
    during: Stretch | Event


@dataclass(frozen=True, slots=True)
class Phases:
    one: Clocks
    other: Clocks
    opposite: bool


@dataclass(frozen=True, slots=True)
class Crossover:
    one: Clocks
    other: Clocks


@dataclass(frozen=True, slots=True)
class Voltage:
    """With `share`, as a part of the clock's swing."""

    clocks: Clocks
    at: Event
    share: bool


Part = Period | Interval | Width | Delay | Skew | Count | State | Phases | Crossover | Voltage


def unit_of(part: Part) -> str:
    match part:
        case Period(inverse=True):
            return "Hz"
        case Count() | State():
            return ""
        case Crossover() | Voltage(share=True):
            return "%"
        case Voltage():
            return "V"
    return "s"


@dataclass(frozen=True, slots=True)
class Definition:
    """`inferred` says how a lost diagram is read; where that is `doubtful`, a broken limit only warns.

    Idle time may lengthen a value that `stretches`, so only its shortest occurrence is compared with the plan. A time
    that is counted `from_edge` of the pixel clock may be up to one cycle longer than the plan, which counts cycles.
    """

    part: Part
    unless: tuple[Stretch, ...] = ()
    scale: Fraction = Fraction(1)
    inferred: str = ""
    doubtful: bool = False
    stretches: bool = False
    from_edge: bool = False


@dataclass(frozen=True, slots=True)
class Demand:
    """A limit that has no row in the spec. `what` names the value, with `{pin}` and `{other}` for its pins."""

    rule: Rule
    definition: Definition
    what: str
    minimum: Fraction | None
    maximum: Fraction | None


@dataclass(frozen=True, slots=True)
class Definitions:
    """`keys` are timing keys and figures. `duties` gives the rule for each of the stage's own kinds of check, and
    `flags` the rule whose result each true-or-false timing key states."""

    keys: Mapping[str, Definition]
    demands: tuple[Demand, ...]
    duties: Mapping[str, Rule]
    flags: Mapping[str, Rule]
    tolerances: Mapping[str, Fraction]
