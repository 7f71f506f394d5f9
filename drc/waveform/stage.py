"""The waveform stage: read a board's captures, fill in what the board leaves out, and check what they show."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from drc.board.model import Board
from drc.engine.check_builder import merge_worst
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import InputError, Location
from drc.files.yaml_fields import YamlFieldReader
from drc.result import Check, InputFile, Status
from drc.values.types import Quantity, Truth, ends
from drc.waveform.capture_files import CaptureFiles
from drc.waveform.checks import coverage, measured_vs_declared
from drc.waveform.checks.assertions import check_assertion, check_levels_known
from drc.waveform.checks.back_annotation import interval_quantity
from drc.waveform.checks.datasheet_limits import check_limits
from drc.waveform.checks.excerpts import ViolationLocator, capture_check
from drc.waveform.checks.frame_events import FrameChecker
from drc.waveform.checks.guard_band import LimitResult
from drc.waveform.checks.measured_vs_declared import can_fill, check_held_clocks, compare_with_declared, is_left_out
from drc.waveform.checks.planned_frame import PlannedFrame, planned_frame
from drc.waveform.checks.power_sequence import check_power_sequence
from drc.waveform.config import read_entries, switching_levels
from drc.waveform.language.ast import Assertion, Definitions
from drc.waveform.language.reader import read_definitions
from drc.waveform.measure.dispatch import Measurer
from drc.waveform.measure.events import EventFinder
from drc.waveform.measure.model import Key, Measured, Measurement
from drc.waveform.measure.pin_measurements import measure_pins
from drc.waveform.signal.recording import Recording, build_recordings

_UNUSED_KEY_RULE = "key-not-used"

_Requirement = tuple[str, tuple[str, ...], object]


class _Part(NamedTuple):
    recording: Recording
    measurer: Measurer
    measured: Measured


_Run = list[_Part]
"""One run of a capture, in the parts that lie between its gaps."""


def load_captures(
    scenario: Scenario, board: Board, progress: Callable[[str, int, int], None] | None, files: CaptureFiles | None
) -> "Captures":
    context, fields = Context(board, scenario.deck.pin_parameters), YamlFieldReader()
    entries, definitions = read_entries(scenario.raw, board), read_definitions(scenario.library, context)
    files = files or CaptureFiles([scenario.raw], progress)
    runs = list[_Run]()
    for entry in entries:
        pins = [pin for pin in entry.channels if pin in board.pins]
        nominal = {pin: _nominal_levels(pin, scenario, context) for pin in pins}
        idle = [pin for pin in pins if context.pin(pin).get("idle") is Truth.ALWAYS]
        try:
            for capture in files.runs(entry):
                runs.append([_measure(part, idle, definitions) for part in build_recordings(entry, capture, nominal)])
        except InputError as error:
            fields.problems.update(dict.fromkeys(error.problems))
    fields.raise_any()
    inputs = [files.input_file(path) for path in dict.fromkeys(entry.path for entry in entries)]
    return Captures(scenario, context, definitions, runs, inputs)


def _measure(recording: Recording, idle: list[str], definitions: Definitions) -> _Part:
    measurer = Measurer(EventFinder(recording, idle), recording.waves)
    timing = {name: next(filter(None, map(measurer.measure, ways)), None) for name, ways in definitions.keys.items()}
    measured = {Key("", name): measurement for name, measurement in timing.items() if measurement}
    return _Part(recording, measurer, measured | measure_pins(recording))


def _nominal_levels(pin: str, scenario: Scenario, context: Context) -> dict[str, float]:
    """Return each level of a pin as the board declares it, or else as the datasheet gives it."""
    found = {}
    for level in switching_levels(context.board.pins[pin].definition):
        clauses = (bound.clause for bound in scenario.deck.bound_rules if pin in bound.pins and not bound.clause.during)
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
        uncertain, rules = set[Key](), scenario.deck.bound_rules
        for run in chain(*self.runs):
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
        frame = planned_frame(context, self.definitions.frame)
        results, others = list[LimitResult](), list[Check]()
        in_every_run: dict[int, set[_Requirement]] = {}
        for run in self.runs:
            own, covered, checks = self._check_run(run, context, frame, explain)
            results += _drop_covered(own, covered)
            others += checks
            in_every_run.setdefault(id(run[0].recording.entry), covered).intersection_update(covered)
        # One capture can make up for another, but one run of a sweep cannot: a clock may die in one corner alone.
        results = _drop_covered(results, set(chain(*in_every_run.values())))
        # Of several checks that pass, one with a margin says more than a condition does.
        results.sort(key=lambda result: result.check.margin is None)
        return merge_worst([*(result.check for result in results), *others, *self._compare_flags()])

    def _check_run(
        self, run: _Run, context: Context, frame: PlannedFrame, explain: bool
    ) -> tuple[list[LimitResult], set[_Requirement], list[Check]]:
        """Return the results, the requirements that this run settles, and the checks that no other run can affect."""
        defined, deck, first = self.definitions, self.scenario.deck, run[0].recording
        limits, events, compared, others = list[LimitResult](), list[LimitResult](), list[Check](), list[Check]()
        resting: set[str] = set()
        for part in run:
            locator = ViolationLocator(part.recording, explain)
            limits += (result for _, result in check_limits(deck.bound_rules, context, part.measured, defined, locator))
            limits += self._check_assertions(part, defined.assertions, explain)
            limits += check_power_sequence(deck.bound_rules, context, defined, locator)
            frames = FrameChecker(context, defined, frame, part.measurer.finder, locator)
            events += frames.results()
            resting |= frames.resting_gates()
            compared += compare_with_declared(self.declared, part.measured, defined, locator)
            compared += check_held_clocks(self.declared, defined, locator)
            others += check_levels_known(defined.rule_for_measurement["unknown"], deck.spec, locator)
        results = limits + events
        not_arising = (each for each in limits if each.pins and all(resting.intersection(pins) for pins in each.pins))
        covered = {_requirement(each) for each in chain(not_arising, (each for each in results if each.observed))}
        used = set(chain(*(check.subjects for check in chain(compared, (each.check for each in results)))))
        used.update(*(pins for each in results for pins in each.pins))
        count, has_measurements = sum(each.check.status != "unchecked" for each in limits), bool(defined.keys)
        others.append(
            coverage.check_useful(defined.rule_for_measurement["nothing"], deck.spec, first, count, has_measurements)
        )
        if not has_measurements:
            others += coverage.unmeasured_timing(
                defined.rule_for_measurement["timing"], deck.bound_rules, context, first
            )
        unused = next(rule for rule in self.scenario.library.rules(deck.spec, "plan") if rule.id == _UNUSED_KEY_RULE)
        return results, covered, [*others, *compared, *coverage.unused_keys(unused, first, used)]

    def _check_assertions(self, run: _Part, assertions: Iterable[Assertion], explain: bool) -> Iterator[LimitResult]:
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
                results = chain(*(self._check_assertions(run, [assertion], explain=False) for run in chain(*self.runs)))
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
