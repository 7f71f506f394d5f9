"""A sensor's spec, and the rules that a board is checked against."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from drc.catalog.pin_lists import expand
from drc.citations import Erratum, Reference
from drc.errors import Location, suggest
from drc.files.yaml_fields import canonical
from drc.files.yaml_nodes import Node
from drc.result import Severity
from drc.values.errors import ExpressionError
from drc.values.parser import Expression

CATEGORIES = (
    "absolute-maximum", "dc-bias", "clock-level", "capacitance", "timing", "power-sequence", "mode", "environment",
    "netlist", "waveform", "board",
)  # fmt: skip


class PinRole(StrEnum):
    """What a pin is for. A reference is driven by the sensor and is not a video output."""

    BIAS = "bias"
    CLOCK = "clock"
    OUTPUT = "output"
    REFERENCE = "reference"
    GROUND = "ground"
    NO_CONNECT = "no-connect"

    @property
    def group(self) -> str:
        """The name by which a rule selects every pin of this role."""
        return f"{self}es" if self is PinRole.BIAS else f"{self}s"


# A pin's voltage keys: a clock's levels, all its steady levels, its ringing, and all that is a voltage to ground.
LEVELS = ("low", "mid", "high")
STEADY_LEVELS = ("dc", *LEVELS)
RINGING = ("overshoot", "undershoot")
VOLTAGES = (*STEADY_LEVELS, "pulse", "level", "voltage")
# What a spec can say of how a pin works, with the unit of each. `dc_current` is a cell of a table row.
ACTIVITY_UNITS = {
    "rate": "Hz",
    "width": "s",
    "supplies": "A",
    "dc_current": "A",
    "offset": "V",
    "impedance": "ohm",
    "signal": None,
}
PHASES = ("power-up", "power-down")
STAGES = ("plan", "netlist", "waveform", "waivers")
POLICIES = ("stricter", "disputed", "slip", "nominal-only", "unknown", "inferred")
# The group of the biases that carry a shutter pulse. A spec's own group names cannot hold an underscore.
PULSED_PINS = "pulsed_pins"
# Rows of these kinds set no limit, so no rule has to read them.
UNCHECKED_KINDS = ("information", "capacitance")


class Key(NamedTuple):
    """A key that a board may give. `type` is a unit, or `number`, `count`, `flag` or `choice`.

    An `optional` key that is left out makes no check; any other leaves its rules unchecked.
    """

    name: str
    type: str
    description: str = ""
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    optional: bool = False
    default: str = ""
    reason: str = ""
    range: str = ""
    section: str = ""

    @property
    def unit(self) -> str:
        return "" if self.type in ("number", "count", "flag", "choice") else self.type


class Part(NamedTuple):
    """`modes` narrows mode keys to the choices that this part offers."""

    number: str
    catalog: str
    description: str
    modes: Mapping[str, tuple[str, ...]]
    aliases: tuple[str, ...] = ()


class PinDefinition(NamedTuple):
    """One pin name, with all its pads.

    Pins of one `signal` carry the same waveform. A pin with a `family` is on one of `pads`, and the datasheet does not
    say which. `unsure` says what else is uncertain about the pads.
    """

    name: str
    role: PinRole
    pads: tuple[str, ...]
    description: str
    levels: tuple[str, ...]
    aliases: tuple[str, ...]
    signal: str
    optional: bool
    pulsed: bool
    self_biased: bool
    family: tuple[str, ...]
    unsure: str
    errata: tuple[str, ...]


class SequenceTrigger(NamedTuple):
    """The moment at which `level` gets to `reaches`, or is stable if that is None."""

    level: Expression
    reaches: Expression | None


class Limits(NamedTuple):
    """One reading of a limit. `section` is set where it differs from the row's."""

    min: Expression | None = None
    nominal: Expression | None = None
    max: Expression | None = None
    strict_min: bool = False
    strict_max: bool = False
    section: str = ""


class Clause(NamedTuple):
    """A value with its limits, or a condition. A table row is a clause, and so is the body of a rule."""

    location: Location
    pins: str = ""
    against: str = ""
    each: str = ""
    when: Expression | None = None
    value: Expression | None = None
    relative_to: Expression | None = None
    limits: Limits = Limits()
    readings: tuple[Limits, ...] = ()
    require: Expression | None = None
    during: str = ""
    until: SequenceTrigger | None = None
    waits_for: SequenceTrigger | None = None
    subjects: str = ""
    what: str = ""
    message: str = ""
    help: str = ""
    severity: Severity | None = None
    assumption: str = ""
    errata: tuple[str, ...] = ()
    cite: tuple[str, ...] = ()
    beyond_doubt: bool = False

    @property
    def is_advisory(self) -> bool:
        """Whether some values outside it only warn: it is advice, is disputed, or has only a nominal."""
        return self.severity == "warning" or bool(self.readings) or not (self.limits.min or self.limits.max)


class Row(NamedTuple):
    """A table row. `cells` is its text, for showing; `clauses` holds one clause for each repeat and each value."""

    section: str
    kind: str
    cells: Mapping[str, str]
    clauses: tuple[Clause, ...]
    location: Location

    @property
    def title(self) -> str:
        return ": ".join(filter(None, (self.cells.get("symbol"), self.cells.get("description"))))


class SpecTable(NamedTuple):
    section: str
    note: str
    rows: tuple[Row, ...]


class Idle(NamedTuple):
    """A state in which pins are properly switched off or parked, so that their operating limits do not apply."""

    pins: str
    when: Expression
    section: str
    description: str


class Activity(NamedTuple):
    """How some pins work. `values` has an expression for each key of `ACTIVITY_UNITS` that the spec gives."""

    pins: str
    values: Mapping[str, Expression]
    assumption: str


class FigureDefinition(NamedTuple):
    name: str
    value: Expression
    unit: str
    description: str
    section: str
    assumption: str
    errata: tuple[str, ...]
    location: Location


class LedgerEntry(NamedTuple):
    """How one datasheet section is covered: the `rules` that enforce it, and what is left `unchecked` and why."""

    section: str
    rules: tuple[str, ...]
    unchecked: str
    location: Location


class Spec(NamedTuple):
    sensor: str
    title: str
    document: str
    revision: str | None
    notes: tuple[str, ...]
    parts: tuple[Part, ...]
    parts_section: str
    modes: Mapping[str, Key]
    device: Mapping[str, Key]
    timing: Mapping[str, Key]
    phases: tuple[str, ...]
    pins: Mapping[str, PinDefinition]
    pins_section: str
    pads_are: str
    groups: Mapping[str, tuple[str, ...]]
    definitions: Mapping[str, Expression]
    idle: tuple[Idle, ...]
    activity: tuple[Activity, ...]
    figures: Mapping[str, FigureDefinition]
    tables: tuple[SpecTable, ...]
    errata: Mapping[str, Erratum]
    ledger: tuple[LedgerEntry, ...]
    location: Location
    pin_spellings: Mapping[str, str]
    timing_spellings: Mapping[str, str]

    @property
    def rows(self) -> list[Row]:
        return [row for table in self.tables for row in table.rows]

    def reference(self, section: str) -> Reference:
        return Reference(self.document, self.revision, section)

    def pin_named(self, name: str) -> str | None:
        return self.pin_spellings.get(canonical(name))

    def timing_named(self, name: str) -> str | None:
        return self.timing_spellings.get(canonical(name))

    def select(self, selector: str) -> tuple[str, ...]:
        return select(selector, self.pin_spellings, self.groups)


def select(selector: str, spellings: Mapping[str, str], groups: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    """The pins that `A, group except B` names."""
    sides = []
    for side in selector.split(" except ", 1):
        pins: list[str] = []
        for name in expand(side):
            if name in groups:
                pins += groups[name]
            elif pin := spellings.get(canonical(name)):
                pins.append(pin)
            else:
                raise ExpressionError(f"unknown pin or group '{name}'{suggest(name, [*spellings.values(), *groups])}")
        sides.append(pins)
    return tuple(pin for pin in dict.fromkeys(sides[0]) if len(sides) == 1 or pin not in sides[1])


class Rule(NamedTuple):
    """A rule of the `plan` stage is its `clauses`, each applied to the spec rows of the kinds in `rows` if it has any.

    Rules of the other stages are carried out by those stages, which read `settings`. `replaces` lists ids that
    this rule's checks had in an earlier release.
    """

    id: str
    category: str
    severity: Severity
    summary: str
    why: str
    help: str
    sensors: tuple[str, ...]
    stage: str
    rows: tuple[str, ...]
    clauses: tuple[Clause, ...]
    cite: tuple[str, ...]
    cite_tables: tuple[str, ...]
    source: Reference | None
    assumption: str
    errata: tuple[str, ...]
    absolute: bool
    unless_idle: bool
    settings: Node | None
    location: Location
    replaces: tuple[str, ...] = ()
    advisory_rows: bool = False


class RuleFile(NamedTuple):
    """`measurements` belongs to the waveform stage."""

    path: str
    sensors: tuple[str, ...]
    rules: tuple[Rule, ...]
    measurements: Node | None
