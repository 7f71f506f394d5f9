"""The syntax tree of the measurement language: time windows, events, and the kinds of measurement on them."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.model import Rule
from drc.values.parser import Expression


class Clocks(NamedTuple):
    """A set of pins with the same function. Each one that is mapped is measured by itself."""

    text: str
    pins: tuple[str, ...]


class LevelPhrase(NamedTuple):
    """The times when clocks are `at` a level, or when one `pulses` or `pauses`."""

    text: str
    clocks: Clocks
    verb: str
    level: str = ""


class Length(NamedTuple):
    """A time in seconds or, if `relative`, as a fraction of the typical length of the window's intervals."""

    value: Fraction
    relative: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class NamedWindow:
    """A named set of intervals: the union of `parts`, put through the steps in the order of the fields.

    `otherwise` is used instead in a capture that maps none of `parts` or `overlapping`, or lacks one of `needs`.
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


class Event(NamedTuple):
    """A clock `rises`, `falls`, `changes`, `cycles`, `reaches` or `leaves` a level; a window `starts` or `ends`."""

    text: str
    source: Clocks | Window
    verb: str
    level: str = ""


class Period(NamedTuple):
    clocks: Clocks
    inverse: bool


class Interval(NamedTuple):
    event: Event


class Width(NamedTuple):
    window: Window


class Delay(NamedTuple):
    source: Event
    target: Event


class Skew(NamedTuple):
    """The time to the nearest target on either side, if that is `within` a time or half the target's period."""

    source: Event
    target: Event
    within: Fraction | None


class Count(NamedTuple):
    """A number of events. `with_pauses` adds the cycles that a stopped clock skips; `skip_empty` drops zeros."""

    event: Event
    source: Event
    target: Event
    with_pauses: bool = False
    skip_empty: bool = False


class State(NamedTuple):
    """The clocks keep still, at `level` if one is given: during a window, at an event, or else throughout."""

    clocks: Clocks
    level: str | None
    during: Window | Event | None


class PhaseRelation(NamedTuple):
    one: Clocks
    other: Clocks
    opposite: bool


class Crossover(NamedTuple):
    one: Clocks
    other: Clocks


class Voltage(NamedTuple):
    """A voltage as the edge `at` starts, or once it has `arrived`. With `share`, it is a fraction of the swing."""

    clocks: Clocks
    at: Event
    share: bool
    arrived: bool = False


MeasurementKind = Period | Interval | Width | Delay | Skew | Count | State | PhaseRelation | Crossover | Voltage


def unit_of(kind: MeasurementKind) -> str:
    match kind:
        case Period(inverse=True):
            return "Hz"
        case Count() | State():
            return ""
        case Crossover() | Voltage(share=True):
            return "%"
        case Voltage():
            return "V"
    return "s"


class Definition(NamedTuple):
    """How to measure a quantity. Only occurrences that overlap `inside`, if given, and none of `unless` count.

    `inferred` says how we read a missing diagram. `declared_as` is what the board's value stands for: `every`
    occurrence; the `shortest`, as idle time lengthens others; `whole-pixels`, the shortest less up to one pixel; a
    `minimum`, which all may exceed; or something that a capture `never` shows in full, so the two are not compared.
    """

    kind: MeasurementKind
    unless: tuple[Window, ...] = ()
    inside: tuple[Window, ...] = ()
    needs: tuple[Clocks, ...] = ()
    inferred: str = ""
    only_warns: bool = False
    declared_as: str = "every"


class Assertion(NamedTuple):
    """A limit that has no row in the spec. `what` names the value, with `{pin}` and `{other}` for its pins."""

    rule: Rule
    definition: Definition
    what: str
    minimum: Fraction | None
    maximum: Fraction | None


class Definitions(NamedTuple):
    """The measurements and rules for one board. A capture uses the first of a key's definitions that it can.

    `rule_for_measurement` names the rule that reports each kind of check. `flags` gives, for a true-or-false timing
    key, the rule whose result is its value. Each `frame` must have every `needed` window or event. It need not have
    the `optional` levels of pins, where an empty level means any edge. `gates` gives the active level of each gate.
    """

    keys: Mapping[str, tuple[Definition, ...]]
    assertions: tuple[Assertion, ...]
    rule_for_measurement: Mapping[str, Rule]
    flags: Mapping[str, Rule]
    tolerances: Mapping[str, Fraction]
    frame: Expression | None
    needed: tuple[Window | Event, ...]
    optional: frozenset[tuple[str, str]]
    gates: Mapping[str, str]
