"""Reading a sensor's `measurements` and the `settings` of its waveform rules, for one board's mode."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from typing import TypeVar

from drc.catalog.library import Library, applies_to
from drc.catalog.model import Rule
from drc.engine.scope import Context
from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Node, Scalar
from drc.values.errors import ExpressionError
from drc.values.parser import Expression, parse
from drc.values.types import ABSENT, Missing, Quantity, Truth, Value, ends
from drc.values.units import DESCRIPTIONS, DIMENSIONS
from drc.values.worst_case.solver import greatest, least
from drc.waveform.language import ast
from drc.waveform.language.ast import Assertion, Clocks, Definition, Definitions, Length, NamedWindow, unit_of
from drc.waveform.language.parser import Vocabulary

_T = TypeVar("_T")
Record = dict[str, Node]

_KINDS = (
    "period", "frequency", "interval", "width", "delay", "skew", "count", "state", "still", "opposite", "alike",
    "crossover", "voltage", "share",
)  # fmt: skip
_DEFINITION_KEYS = (*_KINDS, "when", "needs", "inside", "unless", "inferred", "doubtful")
_WINDOW_KEYS = (
    "of", "joined_within", "widened_by", "longer_than", "shorter_than", "overlapping", "clear_of", "followed_by",
    "then_still", "needs", "otherwise",
)  # fmt: skip
_FRAME_LISTS = ("needed", "optional", "gates")
_LONGEST_TIME = 1000
_DECLARED_AS = ("every", "shortest", "whole-pixels", "minimum", "never")
DUTIES = (
    "timing", "dc", "low", "mid", "high", "pulse", "level", "amplitude", "step", "voltage", "overshoot", "undershoot",
    "rise", "fall", "unknown", "nothing", "plan", "ramp-level", "ramp-order", "missing", "stuck",
)  # fmt: skip


def read_definitions(library: Library, context: Context) -> Definitions:
    """A team's files come after the bundled ones, so that its definition of a key replaces the bundled one."""
    spec, reader = context.board.spec, _Reader(context)
    for file in library.rule_files(spec, "waveform"):
        if file.measurements and applies_to(file.sensors, spec):
            reader.measurements(file.measurements)
    for rule in library.rules(spec, "waveform"):
        with reader.collect_problems():
            reader.settings(rule)
    reader.raise_any()
    limits = reader.keys, tuple(reader.assertions), reader.rules, reader.flags, reader.tolerances
    return Definitions(*limits, reader.frame, tuple(reader.needed), frozenset(reader.optional), reader.gates)


def _error(message: str, location: Location) -> InputError:
    return InputError(Problem(message, location))


class _Reader(YamlFieldReader):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context, self.spec = context, context.board.spec
        self.vocabulary = Vocabulary(self.spec)
        self.keys: dict[str, tuple[Definition, ...]] = {}
        self.assertions: list[Assertion] = []
        self.rules: dict[str, Rule] = {}
        self.flags: dict[str, Rule] = {}
        self.tolerances: dict[str, Fraction] = {}
        self.frame: Expression | None = None
        self.needed: list[ast.Window | ast.Event] = []
        self.optional: set[tuple[str, str]] = set()
        self.gates: dict[str, str] = {}
        self.input_missing = False

    @contextmanager
    def collect_problems(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems.update(dict.fromkeys(error.problems))

    def phrase(self, node: Node, read: Callable[[str], _T]) -> _T:
        if not isinstance(node, Scalar):
            raise _error("a single value is expected here", node.location)
        try:
            return read(node.text.strip())
        except ExpressionError as error:
            raise _error(str(error), node.location) from None

    def shorthand(self, node: Node, what: str, keys: tuple[str, ...]) -> Record:
        """Read a mapping, or a single value that stands for its first key."""
        return {keys[0]: node} if isinstance(node, Scalar) else self.record(node, what, keys)

    def truth(self, record: Record) -> Value:
        if "when" not in record:
            return Truth.ALWAYS
        return self.phrase(record["when"], lambda text: self.context.scope().condition(parse(text)))

    def applies(self, record: Record) -> bool:
        return self.truth(record) is Truth.ALWAYS

    def quantity(self, node: Node) -> Quantity | None:
        """Evaluate a number. Return None if the board lacks an input, which the board's own checks report."""
        value = ends(self.phrase(node, lambda text: self.context.scope().evaluate(parse(text))))[1]
        if isinstance(value, Missing) or value is ABSENT:
            self.input_missing = True
            return None
        if not isinstance(value, Quantity):
            raise _error("a number is expected here", node.location)
        return value

    def number(self, node: Node | None, unit: str, lowest: bool = False) -> Fraction | None:
        value = self.quantity(node) if node else None
        if node and value and value.dimension != DIMENSIONS[unit] and not value.form.is_zero:
            raise _error(f"expected {DESCRIPTIONS[unit]}", node.location)
        return (least if lowest else greatest)(value.form).value if value else None

    def time(self, node: Node | None, unit: str = "s") -> Fraction | None:
        self.input_missing = False
        time = self.number(node, unit)
        if node and self.input_missing:
            raise _error("this needs a key that the board leaves out; guard it with given()", node.location)
        if node and time is not None and not 0 <= time <= _LONGEST_TIME:
            raise _error(f"this lies between 0 and {_LONGEST_TIME}", node.location)
        return time

    def length(self, node: Node | None) -> Length | None:
        relative = isinstance(node, Scalar) and node.text.rstrip().endswith("%")
        value = self.time(node, "%" if relative else "s")
        return None if value is None else Length(value, relative)

    def measurements(self, node: Node) -> None:
        record = self.record(node, "measurements", ("clocks", "stretches", "keys", "frame", *_FRAME_LISTS))
        for section, read in (("clocks", self.clocks), ("stretches", self.window), ("keys", self.key)):
            for name, value in self.entries(record.get(section), section):
                with self.collect_problems():
                    read(name, value)
        for section in _FRAME_LISTS:
            for item in self.items(record.get(section)):
                with self.collect_problems():
                    self.frame_entry(section, item)
        if "frame" in record:
            with self.collect_problems():
                self.number(record["frame"], "s")
                self.frame = self.phrase(record["frame"], parse)

    def frame_entry(self, section: str, node: Node) -> None:
        """Read one entry of `needed`, `optional` or `gates`. If its `when` lacks an input, it asks for the least."""
        record = self.shorthand(node, f"an entry of '{section}'", ("of", "when"))
        subject, truth = self.required(record, "of", node), self.truth(record)
        if section == "needed":
            needed = self.phrase(subject, self.vocabulary.either)
            self.needed += [needed] if truth is Truth.ALWAYS else []
            return
        pins, level = self.phrase(subject, self.vocabulary.clocks_and_level)
        if section == "gates" and not level:
            raise _error("a gate is written 'CLOCKS at LEVEL', with the level at which it is active", subject.location)
        if section == "gates" and truth is Truth.ALWAYS:
            self.gates |= dict.fromkeys(pins, level)
        elif truth not in (Truth.NEVER, ABSENT):
            self.optional |= {(pin, "" if section == "gates" else level) for pin in pins}

    def clocks(self, name: Scalar, node: Node) -> None:
        pins: list[str] = []
        for item in self.items(node):
            record = self.shorthand(item, "clocks", ("pins", "when"))
            chosen = self.phrase(self.required(record, "pins", item), self.vocabulary.clocks).pins
            pins += chosen if self.applies(record) else ()
        self.vocabulary.clock_names[name.text] = tuple(dict.fromkeys(pins))

    def window(self, name: Scalar, node: Node) -> None:
        # The name is defined at once, so that a mistake in it is not reported again wherever it is used.
        self.vocabulary.window_names.setdefault(name.text, NamedWindow(name.text, ()))
        record = self.shorthand(node, "a time window", _WINDOW_KEYS)
        parts = self.phrases(self.required(record, "of", node), self.vocabulary.either)
        self.vocabulary.window_names[name.text] = NamedWindow(
            name.text,
            parts,
            self.time(record.get("joined_within")),
            self.time(record.get("widened_by")),
            self.length(record.get("longer_than")),
            self.length(record.get("shorter_than")),
            self.phrases(record.get("overlapping"), self.vocabulary.window),
            self.phrases(record.get("clear_of"), self.vocabulary.window),
            self.phrase(record["followed_by"], self.vocabulary.event) if "followed_by" in record else None,
            self.stillness(record["then_still"]) if "then_still" in record else None,
            self.phrases(record.get("needs"), self.vocabulary.clocks),
            self.phrase(record["otherwise"], self.vocabulary.window) if "otherwise" in record else None,
        )

    def stillness(self, node: Node) -> tuple[Clocks, Fraction]:
        record = self.record(node, "then_still", ("of", "for"))
        clocks = self.phrase(self.required(record, "of", node), self.vocabulary.clocks)
        return clocks, self.time(self.required(record, "for", node)) or Fraction(0)

    def phrases(self, node: Node | None, read: Callable[[str], _T]) -> tuple[_T, ...]:
        return tuple(self.phrase(item, read) for item in self.items(node))

    def key(self, name: Scalar, node: Node) -> None:
        key = self.spec.timing_named(name.text) or name.text
        known = self.spec.timing.get(key) or self.spec.figures.get(key)
        if known is None:
            hint = suggest(key, [*self.spec.timing, *self.spec.figures])
            raise _error(f"'{key}' is not a timing key or figure of the {self.spec.sensor}{hint}", name.location)
        found = []
        for item in self.items(node):
            record = self.record(item, "a measurement", (*_DEFINITION_KEYS, "planned"))
            definition = self.definition(record, item)
            if unit_of(definition.kind) != known.unit or isinstance(definition.kind, ast.State | ast.PhaseRelation):
                raise _error(f"{key} is {DESCRIPTIONS[known.unit]}, which this does not measure", item.location)
            found += [definition] if self.applies(record) else []
        self.keys[key] = tuple(found)

    def definition(self, record: Record, node: Node) -> Definition:
        kinds = [kind for kind in _KINDS if kind in record]
        if len(kinds) != 1:
            raise _error(f"a measurement takes exactly one of {', '.join(_KINDS)}", node.location)
        return Definition(
            self.measurement_kind(kinds[0], record[kinds[0]]),
            self.phrases(record.get("unless"), self.vocabulary.window),
            self.phrases(record.get("inside"), self.vocabulary.window),
            self.phrases(record.get("needs"), self.vocabulary.clocks),
            self.text(record.get("inferred"), "inferred"),
            bool(self.flag(record.get("doubtful"), "doubtful")),
            self.choice(record.get("planned"), "planned", _DECLARED_AS) or "every",
        )

    def measurement_kind(self, kind: str, node: Node) -> ast.MeasurementKind:
        vocabulary = self.vocabulary
        if kind in ("period", "frequency"):
            return ast.Period(self.phrase(node, vocabulary.clocks), kind == "frequency")
        if kind == "interval":
            return ast.Interval(self.phrase(node, vocabulary.event))
        if kind == "width":
            return ast.Width(self.phrase(node, vocabulary.window))
        if kind == "delay":
            return ast.Delay(*self.events(self.record(node, kind, ("from", "to")), node, "from", "to"))
        if kind == "skew":
            record = self.record(node, kind, ("from", "to", "within"))
            source, target = self.events(record, node, "from", "to")
            return ast.Skew(source, target, self.time(record.get("within")))
        if kind == "count":
            record = self.record(node, kind, ("of", "from", "to", "with_pauses", "skip_empty"))
            event, source, target = self.events(record, node, "of", "from", "to")
            pauses, skip = (bool(self.flag(record.get(flag), flag)) for flag in ("with_pauses", "skip_empty"))
            return ast.Count(event, source, target, pauses, skip)
        if kind in ("state", "still"):
            return self.state(kind, node)
        if kind in ("voltage", "share"):
            record = self.record(node, kind, ("of", "at", "after"))
            moment = "after" if "after" in record else "at"
            [event] = self.events(record, node, moment)
            if event.verb not in ("rises", "falls"):
                raise _error("a voltage is taken as a clock rises or falls", record[moment].location)
            of = self.phrase(self.required(record, "of", node), vocabulary.clocks)
            return ast.Voltage(of, event, kind == "share", moment == "after")
        clocks = self.phrases(node, self.vocabulary.clocks)
        if len(clocks) != (1 if kind == "alike" else 2):
            raise _error(f"{kind} takes {'one set' if kind == 'alike' else 'two sets'} of clocks", node.location)
        if kind == "crossover":
            return ast.Crossover(*clocks)
        return ast.PhaseRelation(clocks[0], clocks[-1], kind == "opposite")

    def events(self, record: Record, node: Node, *names: str) -> list[ast.Event]:
        return [self.phrase(self.required(record, name, node), self.vocabulary.event) for name in names]

    def state(self, kind: str, node: Node) -> ast.State:
        record = self.record(node, kind, ("of", "during"))
        during = self.phrase(record["during"], self.vocabulary.either) if "during" in record else None
        subject = self.required(record, "of", node)
        if kind == "still":
            return ast.State(self.phrase(subject, self.vocabulary.clocks), None, during)
        phrase = self.phrase(subject, self.vocabulary.window)
        if not isinstance(phrase, ast.LevelPhrase) or phrase.verb != "at":
            raise _error("a state is written 'CLOCKS at LEVEL'", subject.location)
        return ast.State(phrase.clocks, phrase.level, during)

    def settings(self, rule: Rule) -> None:
        record = self.record(rule.settings, "settings", ("demands", "states", "duties", "tolerances"))
        if not self.items(record.get("demands")) and not self.items(record.get("duties")):
            raise _error(f"the waveform rule {rule.id} needs 'settings' with 'demands'", rule.location)
        for item in self.items(record.get("duties")):
            duty = self.choice(item, "duties", DUTIES)
            if duty and self.rules.setdefault(duty, rule) is not rule:
                raise _error(f"the rule {self.rules[duty].id} already has the duty '{duty}'", item.location)
        for name, value in self.record(record.get("tolerances"), "tolerances", ("time", "level", "edge")).items():
            self.tolerances[name] = self.number(value, "%") or Fraction(0)
        if flag := self.scalar(record.get("states"), "states"):
            key = self.spec.timing_named(flag.text)
            if key is None or self.spec.timing[key].type != "flag":
                raise _error(f"'{flag.text}' is not a true-or-false timing key", flag.location)
            self.flags[key] = rule
        for item in self.items(record.get("demands")):
            with self.collect_problems():
                self.assertion(rule, item)

    def assertion(self, rule: Rule, node: Node) -> None:
        record = self.record(node, "a demand", (*_DEFINITION_KEYS, "what", "min", "max"))
        definition = self.definition(record, node)
        kind = definition.kind
        unit = "%" if isinstance(kind, ast.PhaseRelation) else unit_of(kind)
        self.input_missing = False
        minimum, maximum = self.number(record.get("min"), unit), self.number(record.get("max"), unit, lowest=True)
        if ("min" in record or "max" in record) == isinstance(kind, ast.State):
            need = "takes no limit" if isinstance(kind, ast.State) else "needs 'min' or 'max'"
            raise _error(f"this demand {need}", node.location)
        if minimum is not None and maximum is not None and minimum > maximum:
            raise _error("'min' is above 'max'", record["min"].location)
        if not self.input_missing and self.applies(record):
            self.assertions.append(Assertion(rule, definition, self.text(record.get("what"), "what"), minimum, maximum))

    @staticmethod
    def required(record: Record, key: str, node: Node) -> Node:
        if key not in record:
            raise _error(f"this needs '{key}'", node.location)
        return record[key]
