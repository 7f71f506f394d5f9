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
class LevelPhrase:
    """`verb` is `at` (with a level), `pulses` or `pauses`."""

    text: str
    clocks: Clocks
    verb: str
    level: str = ""


@dataclass(frozen=True, slots=True)
class Length:
    """Seconds, or if `relative` a share of the usual length of the intervals in hand."""

    value: Fraction
    relative: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class NamedWindow:
    """The union of `parts` over all their pins, put through the steps in the order of the fields.

    `otherwise` takes its place in a capture that maps none of `parts` or `overlapping`, or lacks one of `needs`.
    """

    text: str
    parts: "tuple[Window | Event, ...]"
    joined_within: Fraction | None = None
    widened_by: Fraction | None = None
    longer_than: Length | None = None
    shorter_than: Length | None = None
    overlapping: "tuple[Window, ...]" = ()
    clear_of: "tuple[Window, ...]" = ()
    followed_by: "Event | None" = None
    then_still: tuple[Clocks, Fraction] | None = None
    needs: tuple[Clocks, ...] = ()
    otherwise: "Window | None" = None


Window = LevelPhrase | NamedWindow


@dataclass(frozen=True, slots=True)
class Event:
    """A clock `rises`, `falls`, `changes`, `cycles`, `reaches` or `leaves` a level; a stretch `starts` or `ends`."""

    text: str
    source: Clocks | Window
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
    stretch: Window


@dataclass(frozen=True, slots=True)
class Delay:
    source: Event
    target: Event


@dataclass(frozen=True, slots=True)
class Skew:
    """To the nearest target on either side, where that is `within` so many seconds, or half its usual interval."""

    source: Event
    target: Event
    within: Fraction | None


@dataclass(frozen=True, slots=True)
class Count:
    """`with_pauses` counts the cycles that a stopped clock leaves out. `skip_empty` drops counts of none."""

    event: Event
    source: Event
    target: Event
    with_pauses: bool = False
    skip_empty: bool = False


@dataclass(frozen=True, slots=True)
class State:
    """The clocks keep still, at `level` if one is given: during a stretch, at an event, or else throughout."""

    clocks: Clocks
    level: str | None
    during: Window | Event | None


@dataclass(frozen=True, slots=True)
class PhaseRelation:
    one: Clocks
    other: Clocks
    opposite: bool


@dataclass(frozen=True, slots=True)
class Crossover:
    one: Clocks
    other: Clocks


@dataclass(frozen=True, slots=True)
class Voltage:
    """With `share`, as a part of the clock's swing. It is taken as the edge `at` sets off, or once it has `arrived`."""

    clocks: Clocks
    at: Event
    share: bool
    arrived: bool = False


MeasurementKind = Period | Interval | Width | Delay | Skew | Count | State | PhaseRelation | Crossover | Voltage


def unit_of(part: MeasurementKind) -> str:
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
    """Only occurrences that overlap `inside`, if that is given, and none of `unless` count.

    `inferred` says how a lost diagram is read; where that is `doubtful`, a broken limit only warns. `planned` is what
    the plan's figure stands for: `every` occurrence; the `shortest`, as idle time lengthens others; `whole-pixels`,
    which is the shortest less up to one pixel; a `minimum`, which all may exceed; or something that a capture `never`
    shows all of, so that the two are not compared.
    """

    part: MeasurementKind
    unless: tuple[Window, ...] = ()
    inside: tuple[Window, ...] = ()
    needs: tuple[Clocks, ...] = ()
    inferred: str = ""
    doubtful: bool = False
    planned: str = "every"


@dataclass(frozen=True, slots=True)
class Assertion:
    """A limit that has no row in the spec. `what` names the value, with `{pin}` and `{other}` for its pins."""

    rule: Rule
    definition: Definition
    what: str
    minimum: Fraction | None
    maximum: Fraction | None


@dataclass(frozen=True, slots=True)
class Definitions:
    """`keys` has the ways to measure each timing key or figure, of which a capture uses the first that it can.

    `duties` gives the rule for each of the stage's own kinds of check, and `flags` the rule whose result each
    true-or-false timing key states.
    """

    keys: Mapping[str, tuple[Definition, ...]]
    demands: tuple[Assertion, ...]
    duties: Mapping[str, Rule]
    flags: Mapping[str, Rule]
    tolerances: Mapping[str, Fraction]
