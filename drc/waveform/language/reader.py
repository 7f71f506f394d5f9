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
from drc.values.parser import parse
from drc.values.types import ABSENT, Missing, Quantity, Truth, ends
from drc.values.units import DESCRIPTIONS, DIMENSIONS
from drc.values.worst_case.solver import Extreme, greatest, least
from drc.values.worst_case.symbolic import SymbolicValue
from drc.waveform.language import ast
from drc.waveform.language.ast import (
    Assertion,
    Clocks,
    Definition,
    Definitions,
    Length,
    LevelPhrase,
    MeasurementKind,
    NamedWindow,
    unit_of,
)
from drc.waveform.language.parser import Vocabulary

_T = TypeVar("_T")
Record = dict[str, Node]

_PARTS = (
    "period", "frequency", "interval", "width", "delay", "skew", "count", "state", "still", "opposite", "alike",
    "crossover", "voltage", "share",
)  # fmt: skip
_DEFINITION = (*_PARTS, "when", "needs", "inside", "unless", "inferred", "doubtful")
_STRETCH = (
    "of", "joined_within", "widened_by", "longer_than", "shorter_than", "overlapping", "clear_of", "followed_by",
    "then_still", "needs", "otherwise",
)  # fmt: skip
_LONGEST = 1000
_PLANNED = ("every", "shortest", "whole-pixels", "minimum", "never")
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


class _Reader(YamlFieldReader):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context, self.spec = context, context.board.spec
        self.words = Vocabulary(self.spec)
        self.keys: dict[str, tuple[Definition, ...]] = {}
        self.demands: list[Assertion] = []
        self.duties: dict[str, Rule] = {}
        self.flags: dict[str, Rule] = {}
        self.tolerances: dict[str, Fraction] = {}
        self.lacking = False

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

    def quantity(self, node: Node) -> Quantity | None:
        """None where the board lacks an input, which the plan's own rules ask for."""
        value = ends(self.phrase(node, lambda text: self.context.scope().evaluate(parse(text))))[1]
        if isinstance(value, Missing) or value is ABSENT:
            self.lacking = True
            return None
        if not isinstance(value, Quantity):
            raise _mistake("a number is expected here", node.location)
        return value

    def number(
        self, node: Node | None, unit: str, end: Callable[[SymbolicValue], Extreme] = greatest
    ) -> Fraction | None:
        value = self.quantity(node) if node else None
        if node and value and value.dimension != DIMENSIONS[unit] and not value.form.is_zero:
            raise _mistake(f"expected {DESCRIPTIONS[unit]}", node.location)
        return end(value.form).value if value else None

    def time(self, node: Node | None, unit: str = "s") -> Fraction | None:
        self.lacking = False
        time = self.number(node, unit)
        if node and self.lacking:
            raise _mistake("this needs a key that the board leaves out; guard it with given()", node.location)
        if node and time is not None and not 0 <= time <= _LONGEST:
            raise _mistake(f"this lies between 0 and {_LONGEST}", node.location)
        return time

    def length(self, node: Node | None) -> Length | None:
        relative = isinstance(node, Scalar) and node.text.rstrip().endswith("%")
        value = self.time(node, "%" if relative else "s")
        return None if value is None else Length(value, relative)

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
        # So that a mistake in it is not reported again wherever it is used.
        self.words.stretch_names.setdefault(name.text, NamedWindow(name.text, ()))
        record: Record = {"of": node} if isinstance(node, Scalar) else self.record(node, "a stretch", _STRETCH)
        parts = tuple(self.phrase(item, self.words.either) for item in self.items(self.needed(record, "of", node)))
        self.words.stretch_names[name.text] = NamedWindow(
            name.text,
            parts,
            self.time(record.get("joined_within")),
            self.time(record.get("widened_by")),
            self.length(record.get("longer_than")),
            self.length(record.get("shorter_than")),
            self.stretches(record.get("overlapping")),
            self.stretches(record.get("clear_of")),
            self.phrase(record["followed_by"], self.words.event) if "followed_by" in record else None,
            self.stillness(record["then_still"]) if "then_still" in record else None,
            self.clock_sets(record.get("needs")),
            self.phrase(record["otherwise"], self.words.stretch) if "otherwise" in record else None,
        )

    def stillness(self, node: Node) -> tuple[Clocks, Fraction]:
        record = self.record(node, "then_still", ("of", "for"))
        clocks = self.phrase(self.needed(record, "of", node), self.words.clocks)
        return clocks, self.time(self.needed(record, "for", node)) or Fraction(0)

    def stretches(self, node: Node | None) -> tuple[ast.Window, ...]:
        return tuple(self.phrase(item, self.words.stretch) for item in self.items(node))

    def clock_sets(self, node: Node | None) -> tuple[Clocks, ...]:
        return tuple(self.phrase(item, self.words.clocks) for item in self.items(node))

    def key(self, name: Scalar, node: Node) -> None:
        key = self.spec.timing_named(name.text) or name.text
        known = self.spec.timing.get(key) or self.spec.figures.get(key)
        if known is None:
            hint = suggest(key, [*self.spec.timing, *self.spec.figures])
            raise _mistake(f"'{key}' is not a timing key or figure of the {self.spec.sensor}{hint}", name.location)
        found = []
        for item in self.items(node):
            record = self.record(item, "a measurement", (*_DEFINITION, "planned"))
            definition = self.definition(record, item)
            if unit_of(definition.part) != known.unit or isinstance(definition.part, ast.State | ast.PhaseRelation):
                raise _mistake(f"{key} is {DESCRIPTIONS[known.unit]}, which this does not measure", item.location)
            found += [definition] if self.applies(record) else []
        self.keys[key] = tuple(found)

    def definition(self, record: Record, node: Node) -> Definition:
        kinds = [kind for kind in _PARTS if kind in record]
        if len(kinds) != 1:
            raise _mistake(f"a measurement takes exactly one of {', '.join(_PARTS)}", node.location)
        return Definition(
            self.part(kinds[0], record[kinds[0]]),
            self.stretches(record.get("unless")),
            self.stretches(record.get("inside")),
            self.clock_sets(record.get("needs")),
            self.text(record.get("inferred"), "inferred"),
            bool(self.flag(record.get("doubtful"), "doubtful")),
            self.choice(record.get("planned"), "planned", _PLANNED) or "every",
        )

    def part(self, kind: str, node: Node) -> MeasurementKind:
        words = self.words
        if kind in ("period", "frequency"):
            return ast.Period(self.phrase(node, words.clocks), kind == "frequency")
        if kind == "interval":
            return ast.Interval(self.phrase(node, words.event))
        if kind == "width":
            return ast.Width(self.phrase(node, words.stretch))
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
                raise _mistake("a voltage is taken as a clock rises or falls", record[moment].location)
            of = self.phrase(self.needed(record, "of", node), words.clocks)
            return ast.Voltage(of, event, kind == "share", moment == "after")
        clocks = self.clock_sets(node)
        if len(clocks) != (1 if kind == "alike" else 2):
            raise _mistake(f"{kind} takes {'one set' if kind == 'alike' else 'two sets'} of clocks", node.location)
        if kind == "crossover":
            return ast.Crossover(*clocks)
        return ast.PhaseRelation(clocks[0], clocks[-1], kind == "opposite")

    def events(self, record: Record, node: Node, *names: str) -> list[ast.Event]:
        return [self.phrase(self.needed(record, name, node), self.words.event) for name in names]

    def state(self, kind: str, node: Node) -> ast.State:
        record = self.record(node, kind, ("of", "during"))
        during = self.phrase(record["during"], self.words.either) if "during" in record else None
        subject = self.needed(record, "of", node)
        if kind == "still":
            return ast.State(self.phrase(subject, self.words.clocks), None, during)
        stays = self.phrase(subject, self.words.stretch)
        if not isinstance(stays, LevelPhrase) or stays.verb != "at":
            raise _mistake("a state is written 'CLOCKS at LEVEL'", subject.location)
        return ast.State(stays.clocks, stays.level, during)

    def settings(self, rule: Rule) -> None:
        record = self.record(rule.settings, "settings", ("demands", "states", "duties", "tolerances"))
        if not self.items(record.get("demands")) and not self.items(record.get("duties")):
            raise _mistake(f"the waveform rule {rule.id} needs 'settings' with 'demands'", rule.location)
        for item in self.items(record.get("duties")):
            duty = self.choice(item, "duties", DUTIES)
            if duty and self.duties.setdefault(duty, rule) is not rule:
                raise _mistake(f"the rule {self.duties[duty].id} already has the duty '{duty}'", item.location)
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
        unit = "%" if isinstance(part, ast.PhaseRelation) else unit_of(part)
        self.lacking = False
        minimum, maximum = self.number(record.get("min"), unit, greatest), self.number(record.get("max"), unit, least)
        if ("min" in record or "max" in record) == isinstance(part, ast.State):
            need = "takes no limit" if isinstance(part, ast.State) else "needs 'min' or 'max'"
            raise _mistake(f"this demand {need}", node.location)
        if minimum is not None and maximum is not None and minimum > maximum:
            raise _mistake("'min' is above 'max'", record["min"].location)
        if not self.lacking and self.applies(record):
            self.demands.append(Assertion(rule, definition, self.text(record.get("what"), "what"), minimum, maximum))

    @staticmethod
    def needed(record: Record, key: str, node: Node) -> Node:
        if key not in record:
            raise _mistake(f"this needs '{key}'", node.location)
        return record[key]
