"""Reading a sensor's `measurements` and the `settings` of its waveform rules, for one board's mode."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import TypeVar

from drc.catalog.library import Library, applies_to
from drc.catalog.model import Rule
from drc.engine.scope import Context
from drc.files.fields import Fields
from drc.files.tree import Node, Scalar
from drc.problems import InputError, Location, Problem, suggest
from drc.values.errors import ExpressionError
from drc.values.model import Missing, Quantity, Truth
from drc.values.syntax import parse
from drc.values.units import DESCRIPTIONS, DIMENSIONS
from drc.waveform import language
from drc.waveform.language import Clocks, Definition, Definitions, Demand, Named, Part, Stays, unit_of
from drc.waveform.phrases import Vocabulary

_T = TypeVar("_T")
Record = dict[str, Node]

_PARTS = (
    "period", "frequency", "interval", "width", "delay", "skew", "count", "state", "still", "opposite", "alike",
    "crossover", "voltage", "share",
)  # fmt: skip
_FLAGS = ("doubtful", "stretches", "from_edge")
_DEFINITION = (*_PARTS, "when", "unless", "scale", "inferred", *_FLAGS)
_STRETCH = ("of", "overlapping", "or_longer_than", "clear_of", "followed_by")
DUTIES = (
    "timing", "dc", "low", "mid", "high", "pulse", "level", "amplitude", "step", "voltage", "overshoot", "undershoot",
    "rise", "fall", "unknown", "nothing", "plan", "ramp-level", "ramp-order",
)  # fmt: skip


def read_definitions(library: Library, context: Context) -> Definitions:
    """A team's files come after the bundled ones, so that its definition of a key replaces ours."""
    spec, reader = context.board.spec, _Reader(context)
    for file in library.rule_files(spec, "waveform"):
        if file.measurements and applies_to(file.sensors, spec):
            reader.measurements(file.measurements)
    for rule in library.rules(spec, "waveform"):
        with reader.collecting():
            reader.settings(rule)
    reader.raise_any()
    return Definitions(reader.keys, tuple(reader.demands), reader.duties, reader.flags, reader.tolerances)


def _mistake(message: str, location: Location) -> InputError:
    return InputError(Problem(message, location))


class _Reader(Fields):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context, self.spec = context, context.board.spec
        self.words = Vocabulary(self.spec)
        self.keys: dict[str, Definition] = {}
        self.demands: list[Demand] = []
        self.duties: dict[str, Rule] = {}
        self.flags: dict[str, Rule] = {}
        self.tolerances: dict[str, Fraction] = {}

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems.update(dict.fromkeys(error.problems))

    def phrase(self, node: Node, read: Callable[[str], _T]) -> _T:
        if not isinstance(node, Scalar):
            raise _mistake("a single value is expected here", node.location)
        try:
            return read(node.text.strip())
        except ExpressionError as error:
            raise _mistake(str(error), node.location) from None

    def applies(self, record: Record) -> bool:
        if "when" not in record:
            return True
        return self.phrase(record["when"], lambda text: self.context.scope().condition(parse(text))) is Truth.ALWAYS

    def number(self, node: Node | None, unit: str) -> Fraction | None:
        if node is None:
            return None
        value = self.phrase(node, lambda text: self.context.scope().evaluate(parse(text)))
        if isinstance(value, Missing):
            raise _mistake(f"this needs {', '.join(value.keys)}; put the condition under 'when'", node.location)
        if not isinstance(value, Quantity) or value.dimension != DIMENSIONS[unit] or value.form.terms:
            raise _mistake(f"expected {DESCRIPTIONS[unit]}, with no tolerance", node.location)
        return value.form.constant

    def measurements(self, node: Node) -> None:
        record = self.record(node, "measurements", ("clocks", "stretches", "keys"))
        for section, read in (("clocks", self.clocks), ("stretches", self.stretch), ("keys", self.key)):
            for name, value in self.entries(record.get(section), section):
                with self.collecting():
                    read(name, value)

    def clocks(self, name: Scalar, node: Node) -> None:
        pins: list[str] = []
        for item in self.items(node):
            record: Record = (
                {"pins": item} if isinstance(item, Scalar) else self.record(item, "clocks", ("pins", "when"))
            )
            chosen = self.phrase(self.needed(record, "pins", item), self.words.clocks).pins
            pins += chosen if self.applies(record) else ()
        self.words.clock_names[name.text] = tuple(dict.fromkeys(pins))

    def stretch(self, name: Scalar, node: Node) -> None:
        record: Record = {"of": node} if isinstance(node, Scalar) else self.record(node, "a stretch", _STRETCH)
        self.words.stretch_names[name.text] = Named(
            name.text,
            self.stretches(self.needed(record, "of", node)),
            self.phrase(record["overlapping"], self.words.stretch) if "overlapping" in record else None,
            self.number(record.get("or_longer_than"), "s"),
            self.stretches(record.get("clear_of")),
            self.phrase(record["followed_by"], self.words.event) if "followed_by" in record else None,
        )

    def stretches(self, node: Node | None) -> tuple[language.Stretch, ...]:
        return tuple(self.phrase(item, self.words.stretch) for item in self.items(node))

    def key(self, name: Scalar, node: Node) -> None:
        """Of several definitions, the first that applies counts."""
        key = self.spec.timing_named(name.text) or name.text
        known = self.spec.timing.get(key) or self.spec.figures.get(key)
        if known is None:
            hint = suggest(key, [*self.spec.timing, *self.spec.figures])
            raise _mistake(f"'{key}' is not a timing key or figure of the {self.spec.sensor}{hint}", name.location)
        for item in reversed(self.items(node)):
            record = self.record(item, "a measurement", _DEFINITION)
            definition = self.definition(record, item)
            if unit_of(definition.part) != known.unit or isinstance(definition.part, language.State | language.Phases):
                raise _mistake(f"{key} is {DESCRIPTIONS[known.unit]}, which this does not measure", item.location)
            if self.applies(record):
                self.keys[key] = definition

    def definition(self, record: Record, node: Node) -> Definition:
        kinds = [kind for kind in _PARTS if kind in record]
        if len(kinds) != 1:
            raise _mistake(f"a measurement takes exactly one of {', '.join(_PARTS)}", node.location)
        scale = self.number(record.get("scale"), "")
        if scale is not None and scale <= 0:
            raise _mistake("a scale is above zero", record["scale"].location)
        return Definition(
            self.part(kinds[0], record[kinds[0]]),
            self.stretches(record.get("unless")),
            scale or Fraction(1),
            self.text(record.get("inferred"), "inferred"),
            *(bool(self.flag(record.get(flag), flag)) for flag in _FLAGS),
        )

    def part(self, kind: str, node: Node) -> Part:
        words = self.words
        if kind in ("period", "frequency"):
            return language.Period(self.phrase(node, words.clocks), kind == "frequency")
        if kind == "interval":
            return language.Interval(self.phrase(node, words.event))
        if kind == "width":
            return language.Width(self.phrase(node, words.stretch))
        if kind in ("delay", "skew", "count"):
            names = ("of", "from", "to") if kind == "count" else ("from", "to")
            record = self.record(node, kind, names)
            events = [self.phrase(self.needed(record, name, node), words.event) for name in names]
            return (language.Count if kind == "count" else language.Delay if kind == "delay" else language.Skew)(
                *events
            )
        if kind in ("state", "still"):
            return self.state(kind, node)
        if kind in ("voltage", "share"):
            record = self.record(node, kind, ("of", "at"))
            event = self.phrase(self.needed(record, "at", node), words.event)
            if event.verb not in ("rises", "falls"):
                raise _mistake("a voltage is taken as a clock rises or falls", record["at"].location)
            return language.Voltage(self.phrase(self.needed(record, "of", node), words.clocks), event, kind == "share")
        clocks: list[Clocks] = [self.phrase(item, words.clocks) for item in self.items(node)]
        if len(clocks) != (1 if kind == "alike" else 2):
            raise _mistake(f"{kind} takes {'one set' if kind == 'alike' else 'two sets'} of clocks", node.location)
        if kind == "crossover":
            return language.Crossover(*clocks)
        return language.Phases(clocks[0], clocks[-1], kind == "opposite")

    def state(self, kind: str, node: Node) -> language.State:
        record = self.record(node, kind, ("of", "during", "before"))
        during: language.Stretch | language.Event
        if "before" in record:
            during = self.phrase(record["before"], self.words.event)
        else:
            during = self.phrase(self.needed(record, "during", node), self.words.stretch)
        subject = self.needed(record, "of", node)
        if kind == "still":
            return language.State(self.phrase(subject, self.words.clocks), None, during)
        stays = self.phrase(subject, self.words.stretch)
        if not isinstance(stays, Stays) or stays.verb != "at":
            raise _mistake("a state is written 'CLOCKS at LEVEL'", subject.location)
        return language.State(stays.clocks, stays.level, during)

    def settings(self, rule: Rule) -> None:
        record = self.record(rule.settings, "settings", ("demands", "states", "duties", "tolerances"))
        if not self.items(record.get("demands")) and not self.items(record.get("duties")):
            raise _mistake(f"the waveform rule {rule.id} needs 'settings' with 'demands'", rule.location)
        for item in self.items(record.get("duties")):
            if duty := self.choice(item, "duties", DUTIES):
                self.duties[duty] = rule
        for name, value in self.record(record.get("tolerances"), "tolerances", ("time", "level", "edge")).items():
            self.tolerances[name] = self.number(value, "%") or Fraction(0)
        if flag := self.scalar(record.get("states"), "states"):
            key = self.spec.timing_named(flag.text)
            if key is None or self.spec.timing[key].type != "flag":
                raise _mistake(f"'{flag.text}' is not a true-or-false timing key", flag.location)
            self.flags[key] = rule
        for item in self.items(record.get("demands")):
            with self.collecting():
                self.demand(rule, item)

    def demand(self, rule: Rule, node: Node) -> None:
        record = self.record(node, "a demand", (*_DEFINITION, "what", "min", "max"))
        definition = self.definition(record, node)
        part = definition.part
        unit = "%" if isinstance(part, language.Phases) else unit_of(part)
        minimum, maximum = (self.number(record.get(side), unit) for side in ("min", "max"))
        if (minimum is None and maximum is None) != isinstance(part, language.State):
            need = "takes no limit" if isinstance(part, language.State) else "needs 'min' or 'max'"
            raise _mistake(f"this demand {need}", node.location)
        if self.applies(record):
            self.demands.append(Demand(rule, definition, self.text(record.get("what"), "what"), minimum, maximum))

    @staticmethod
    def needed(record: Record, key: str, node: Node) -> Node:
        if key not in record:
            raise _mistake(f"this needs '{key}'", node.location)
        return record[key]
