"""The waveform stage: read a board's captures, fill in what the board leaves out, and check what they show."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

from drc.board.model import Board
from drc.captures.open import read_capture
from drc.engine.check_builder import merge_worst
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import InputError, Location
from drc.files.yaml_fields import YamlFieldReader
from drc.result import Check, InputFile, Status
from drc.values.types import Quantity, Truth, ends
from drc.waveform.checks import measured_vs_declared
from drc.waveform.checks.assertions import check_assertion, check_levels_known
from drc.waveform.checks.back_annotation import interval_quantity
from drc.waveform.checks.datasheet_limits import check_limits
from drc.waveform.checks.excerpts import ViolationLocator, capture_check
from drc.waveform.checks.guard_band import LimitResult
from drc.waveform.checks.measured_vs_declared import can_fill, compare_with_declared, is_left_out
from drc.waveform.checks.power_sequence import check_power_sequence
from drc.waveform.config import read_entries, switching_levels
from drc.waveform.language.ast import Assertion, Definitions
from drc.waveform.language.reader import read_definitions
from drc.waveform.measure.dispatch import Measurer
from drc.waveform.measure.events import EventFinder
from drc.waveform.measure.model import Key, Measured, Measurement
from drc.waveform.measure.pin_measurements import measure_pins
from drc.waveform.signal.recording import Recording, build_recording

_Requirement = tuple[str, tuple[str, ...], object]


class _Run(NamedTuple):
    recording: Recording
    measurer: Measurer
    measured: Measured


def load_captures(scenario: Scenario, board: Board, progress: Callable[[str, int, int], None] | None) -> "Captures":
    context, fields = Context(board, scenario.plan.traits), YamlFieldReader()
    entries, definitions = read_entries(scenario.draft, board), read_definitions(scenario.library, context)
    runs, inputs = list[_Run](), []
    for entry in entries:
        wanted = {name.text: name.location for channel in entry.channels.values() for name in channel.signals}
        pins = [pin for pin in entry.channels if pin in board.pins]
        nominal = {pin: _nominal_levels(pin, scenario, context) for pin in pins}
        idle = [pin for pin in pins if context.pin(pin).get("idle") is Truth.ALWAYS]
        read = partial(read_capture, progress=partial(progress, entry.path) if progress else None)
        try:
            found = read(entry.path, wanted, time_base=entry.time_base, named_at=entry.location)
            runs += (_measure(build_recording(entry, capture, nominal), idle, definitions) for capture in found)
        except InputError as error:
            fields.problems.update(dict.fromkeys(error.problems))
            continue
        with open(entry.path, "rb") as file:
            inputs.append(InputFile(entry.path, hashlib.file_digest(file, "sha256").hexdigest()))
    fields.raise_any()
    return Captures(scenario, context, definitions, runs, list(dict.fromkeys(inputs)))


def _measure(recording: Recording, idle: list[str], definitions: Definitions) -> _Run:
    measurer = Measurer(EventFinder(recording, idle), recording.waves)
    timing = {name: next(filter(None, map(measurer.measure, ways)), None) for name, ways in definitions.keys.items()}
    measured = {Key("", name): measurement for name, measurement in timing.items() if measurement}
    return _Run(recording, measurer, measured | measure_pins(recording))


def _nominal_levels(pin: str, scenario: Scenario, context: Context) -> dict[str, float]:
    """Return each level of a pin as the board declares it, or else as the datasheet gives it."""
    found = {}
    for level in switching_levels(context.board.pins[pin].definition):
        clauses = (bound.clause for bound in scenario.plan.cases if pin in bound.pins and not bound.clause.during)
        rows = (row.limits for row in clauses if row.value and row.value.text == f"pin.{level}" and not row.relative_to)
        cells = (cell for row in rows for cell in (row.nominal, row.min, row.max) if cell)
        values = chain([context.pin(pin).get(level)], map(context.scope(pin=pin).evaluate, cells))
        if known := next((end for value in values if isinstance(end := ends(value)[0], Quantity)), None):
            found[level] = float(known.form.at({}))
    return found


def _requirement(result: LimitResult) -> _Requirement:
    return result.check.rule, result.check.about, result.source


def _drop_covered(results: Iterable[LimitResult], covered: set[_Requirement]) -> list[LimitResult]:
    """Drop each "not in this capture" result whose requirement was checked somewhere else."""
    return [result for result in results if result.observed or _requirement(result) not in covered]


@dataclass(eq=False)
class Captures:
    """The measured captures of one scenario. `declared` is the board as its file gives it, with nothing filled in."""

    scenario: Scenario
    declared: Context
    definitions: Definitions
    runs: list[_Run]
    inputs: list[InputFile]

    def filling(self, scenario: Scenario) -> Scenario:
        """Give each key that the board leaves out the range of all its measured values."""
        found: dict[Key, list[tuple[Measurement, Location]]] = {}
        uncertain, rules = set[Key](), scenario.plan.cases
        for run in self.runs:
            locator = ViolationLocator(run.recording, explain=False)
            wanted = {key: m for key, m in run.measured.items() if is_left_out(key, self.declared) and can_fill(m)}
            for key, measurement in wanted.items():
                found.setdefault(key, []).append((measurement, locator.location(measurement.series[0].pins)))
            results = check_limits(rules if wanted else (), self.declared, wanted, self.definitions, locator)
            uncertain.update(key for key, result in results if not result.at_face_value)
        values: dict[Key, tuple[Quantity | Truth, Location]] = {}
        for key, measurements in found.items():
            numbers = [*chain(*(measured_vs_declared.back_annotated_values(each) for each, _ in measurements))]
            (first, location), name = measurements[0], " ".join(filter(None, ("measured", *key)))
            if key not in uncertain:
                values[key] = interval_quantity(min(numbers), max(numbers), first.unit, name, location), location
        for name, (truth, check) in self._flags.items():
            if is_left_out(Key("", name), self.declared):
                values[Key("", name)] = truth, check.location
        return measured_vs_declared.fill_in(scenario, values)

    def checks(self, context: Context, explain: bool) -> list[Check]:
        rules, deck = self.definitions.rule_for_measurement, self.scenario.plan
        results, others = list[LimitResult](), list[Check]()
        in_every_run: dict[int, set[_Requirement]] = {}
        for run in self.runs:
            locator = ViolationLocator(run.recording, explain)
            own = [result for _, result in check_limits(deck.cases, context, run.measured, self.definitions, locator)]
            own += self._check_assertions(run, self.definitions.assertions, explain)
            own += check_power_sequence(deck.cases, context, self.definitions, locator)
            covered = {_requirement(result) for result in own if result.observed}
            results += _drop_covered(own, covered)
            in_every_run.setdefault(id(run.recording.entry), covered).intersection_update(covered)
            others += check_levels_known(rules["unknown"], deck.spec, locator)
            others += compare_with_declared(self.declared, run.measured, self.definitions, locator)
            others.append(self._check_useful(run.recording, sum(each.check.status != "unchecked" for each in own)))
        # One capture can make up for another, but one run of a sweep cannot: a clock may die in one corner alone.
        results = _drop_covered(results, set(chain(*in_every_run.values())))
        return merge_worst([*(result.check for result in results), *others, *self._compare_flags()])

    def _check_assertions(self, run: _Run, assertions: Iterable[Assertion], explain: bool) -> Iterator[LimitResult]:
        locator = ViolationLocator(run.recording, explain)
        return chain(*(check_assertion(each, run.measurer, self.declared.board.spec, locator) for each in assertions))

    @cached_property
    def _flags(self) -> dict[str, tuple[Truth, Check]]:
        """The value of each true-or-false timing key that the captures settle, with the check that shows it.

        One broken assertion of its rule makes it false. It is true only if every assertion is seen to hold.
        """
        found = {}
        for name, rule in self.definitions.flags.items():
            decided = []
            for assertion in (each for each in self.definitions.assertions if each.rule is rule):
                results = chain(*(self._check_assertions(run, [assertion], explain=False) for run in self.runs))
                decided.append([result.check for result in results if result.check.status != "unchecked"])
            worst = min(chain(*decided), key=lambda check: check.rank, default=None)
            if worst and (worst.status != "pass" or all(decided)):
                found[name] = Truth.of(worst.status == "pass"), worst
        return found

    def _compare_flags(self) -> Iterator[Check]:
        rule, board = self.definitions.rule_for_measurement["plan"], self.declared.board
        for name, (truth, evidence) in self._flags.items():
            if isinstance(stated := board.timing[name].value, Truth):
                message = f"the board declares {name} {str(stated is Truth.ALWAYS).lower()}, and {evidence.message}"
                status: Status = "pass" if truth is stated else "fail"
                check = capture_check(rule, board.spec, (name,), status, message, evidence.location)
                yield replace(check, instant=evidence.instant)

    def _check_useful(self, recording: Recording, count: int) -> Check:
        """A capture in which nothing can be checked leaves the board incomplete, so this keeps its rule's severity."""
        rule, entry, spec = self.definitions.rule_for_measurement["nothing"], recording.entry, self.declared.board.spec
        message = f"{recording.name} has the data for {count or 'none'} of the checks on the {spec.sensor}"
        status: Status = "pass" if count else "unchecked"
        check = capture_check(rule, spec, tuple(entry.channels), status, message, entry.location)
        return replace(check, severity=rule.severity)
