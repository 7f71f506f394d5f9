"""The waveform stage of a check: read a board's captures, fill its plan from them, and hold them to the datasheet."""

import hashlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import chain

from drc.board.model import Board
from drc.captures.open import read_capture
from drc.engine.check_builder import merge_worst
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.errors import InputError, Location
from drc.files.yaml_fields import YamlFieldReader
from drc.result import Check, InputFile
from drc.values.types import Quantity, Truth, ends
from drc.waveform.checks import measured_vs_declared
from drc.waveform.checks.assertions import demand_checks, unknown_checks
from drc.waveform.checks.back_annotation import interval_quantity
from drc.waveform.checks.datasheet_limits import row_checks
from drc.waveform.checks.excerpts import ViolationLocator, blank_check
from drc.waveform.checks.guard_band import LimitResult
from drc.waveform.checks.power_sequence import power_checks
from drc.waveform.config import levels_of, read_entries
from drc.waveform.language.ast import Assertion, Definitions
from drc.waveform.language.reader import read_definitions
from drc.waveform.measure.dispatch import Measurer
from drc.waveform.measure.events import Finder
from drc.waveform.measure.model import Key, Measurement
from drc.waveform.measure.pin_measurements import attributes_of
from drc.waveform.signal.recording import Recording, record

_Shown = set[tuple[str, tuple[str, ...]]]
"""Rules, each with what it is about."""


@dataclass(frozen=True, slots=True, eq=False)
class _Run:
    recording: Recording
    measurer: Measurer
    measured: Mapping[Key, Measurement]


def load_captures(subject: Scenario, board: Board, progress: Callable[[str, int, int], None] | None) -> "Captures":
    context, fields = Context(board, subject.plan.traits), YamlFieldReader()
    entries, definitions = read_entries(subject.draft, board), read_definitions(subject.library, context)
    runs, inputs = [], []
    for entry in entries:
        wanted = {name.text: name.location for tie in entry.ties.values() for name in tie.signals}
        pins = [pin for pin in entry.ties if pin in board.pins]
        intended = {pin: _intended(pin, subject, context) for pin in pins}
        idle = [pin for pin in pins if context.pin(pin).get("idle") is Truth.ALWAYS]
        told = partial(progress, entry.path) if progress else None
        try:
            for capture in read_capture(
                entry.path, wanted, time_base=entry.time_base, named_at=entry.location, progress=told
            ):
                runs.append(_measured(record(entry, capture, intended), idle, definitions))
        except InputError as error:
            fields.problems.update(dict.fromkeys(error.problems))
            continue
        with open(entry.path, "rb") as file:
            inputs.append(InputFile(entry.path, hashlib.file_digest(file, "sha256").hexdigest()))
    fields.raise_any()
    return Captures(subject, context, definitions, runs, list(dict.fromkeys(inputs)))


def _measured(recording: Recording, idle: list[str], definitions: Definitions) -> _Run:
    measurer = Measurer(Finder(recording, idle), recording.waves)
    timing = {
        Key("", name): next(filter(None, map(measurer.measure, ways)), None) for name, ways in definitions.keys.items()
    }
    return _Run(recording, measurer, {key: each for key, each in timing.items() if each} | attributes_of(recording))


def _intended(pin: str, subject: Scenario, context: Context) -> dict[str, float]:
    """Each level of a pin as the board plans it, or else as the datasheet gives it."""
    found = {}
    for level in levels_of(context.board.pins[pin].definition):
        rows = (
            case.clause.limits
            for case in subject.plan.cases
            if pin in case.pins and case.clause.value and case.clause.value.text == f"pin.{level}"
            if not case.clause.relative_to and not case.clause.during
        )
        cells = (cell for row in rows for cell in (row.nominal, row.min, row.max) if cell)
        values = (context.pin(pin).get(level), *(context.scope(pin=pin).evaluate(cell) for cell in cells))
        if known := next((end for value in values if isinstance(end := ends(value)[0], Quantity)), None):
            found[level] = float(known.form.at({}))
    return found


def _unless_shown(held: Iterable[LimitResult], shown: _Shown) -> list[LimitResult]:
    """Without the checks that say only that one of `shown` was not seen."""
    return [each for each in held if each.shown or (each.check.rule, each.check.about) not in shown]


class Captures:
    """`written` is the board as its file gives it, with nothing filled in."""

    def __init__(
        self, subject: Scenario, written: Context, definitions: Definitions, runs: list[_Run], inputs: list[InputFile]
    ) -> None:
        self.cases, self.spec = subject.plan.cases, subject.plan.spec
        self.written, self.definitions, self.runs, self.inputs = written, definitions, runs, inputs

    def filling(self, subject: Scenario) -> Scenario:
        """Each key that the plan leaves out ranges over all that the captures show of it."""
        shown: dict[Key, list[tuple[Measurement, Location]]] = {}
        refused: set[Key] = set()
        for run in self.runs:
            witness = ViolationLocator(run.recording, explain=False)
            wanted = {
                key: measurement
                for key, measurement in run.measured.items()
                if measured_vs_declared.is_left_out(key, self.written) and measured_vs_declared.can_fill(measurement)
            }
            for key, measurement in wanted.items():
                shown.setdefault(key, []).append((measurement, witness.place(measurement.series[0].pins)))
            if wanted:
                rows = row_checks(self.cases, self.written, wanted, self.definitions.duties, witness)
                refused.update(key for key, held in rows if not held.plain)
        values: dict[Key, tuple[Quantity | Truth, Location]] = {}
        for key, found in shown.items():
            numbers = [
                number for measurement, _ in found for number in measured_vs_declared.back_annotated_values(measurement)
            ]
            (first, place), name = found[0], f"measured {key.pin or key.name}{f' {key.name}' if key.pin else ''}"
            if key not in refused:
                values[key] = interval_quantity(min(numbers), max(numbers), first.unit, name, place), place
        for name, (truth, check) in self._flags.items():
            if measured_vs_declared.is_left_out(Key("", name), self.written):
                values[Key("", name)] = truth, check.location
        return measured_vs_declared.filled(subject, values)

    def checks(self, context: Context, explain: bool) -> list[Check]:
        duties, held, others = self.definitions.duties, list[LimitResult](), list[Check]()
        in_every_run: dict[int, _Shown] = {}
        for run in self.runs:
            witness = ViolationLocator(run.recording, explain)
            own = [each for _, each in row_checks(self.cases, context, run.measured, duties, witness)]
            own += self._demands(run, witness, self.definitions.demands)
            own += map(LimitResult, power_checks(self.cases, context, duties, witness))
            shown = {(each.check.rule, each.check.about) for each in own if each.shown}
            held += _unless_shown(own, shown)
            in_every_run.setdefault(id(run.recording.entry), shown).intersection_update(shown)
            others += unknown_checks(duties["unknown"], self.spec, witness)
            others += measured_vs_declared.plan_checks(self.written, run.measured, self.definitions, witness)
            others.append(self._usefulness(run.recording, sum(each.check.status != "unchecked" for each in own)))
        # What one capture does not show, another may. Another run may not: a clock can die in one corner of a sweep.
        shown = set(chain(*in_every_run.values()))
        return merge_worst([*(each.check for each in _unless_shown(held, shown)), *others, *self._flag_checks()])

    def _demands(self, run: _Run, witness: ViolationLocator, demands: Iterable[Assertion]) -> Iterator[LimitResult]:
        for demand in demands:
            yield from demand_checks(demand, run.measurer, self.spec, witness)

    @cached_property
    def _flags(self) -> dict[str, tuple[Truth, Check]]:
        """For each true-or-false key that the captures settle, its value and the check that shows it.

        One broken demand of its rule makes it false; it is true only if every one of them is shown to hold.
        """
        found = {}
        for name, rule in self.definitions.flags.items():
            shown = [
                [
                    held.check
                    for run in self.runs
                    for held in self._demands(run, ViolationLocator(run.recording, explain=False), [demand])
                    if held.check.status != "unchecked"
                ]
                for demand in self.definitions.demands
                if demand.rule is rule
            ]
            worst = min(chain(*shown), key=lambda check: check.status == "pass", default=None)
            if worst and (worst.status != "pass" or all(shown)):
                found[name] = Truth.of(worst.status == "pass"), worst
        return found

    def _flag_checks(self) -> Iterator[Check]:
        for name, (truth, shown) in self._flags.items():
            planned = self.written.board.timing[name].value
            if isinstance(planned, Truth):
                message = f"the plan has {name} {'true' if planned is Truth.ALWAYS else 'false'}, and {shown.message}"
                rule = self.definitions.duties["plan"]
                check = blank_check(
                    rule, self.spec, (name,), "pass" if truth is planned else "fail", message, shown.location
                )
                yield replace(check, instant=shown.instant)

    def _usefulness(self, recording: Recording, made: int) -> Check:
        rule, entry, pins = self.definitions.duties["nothing"], recording.entry, tuple(recording.entry.ties)
        if made:
            message = f"{recording.name} shows what {made} of the sensor's limits need"
            return blank_check(rule, self.spec, pins, "pass", message, entry.location)
        message = f"{recording.name} shows nothing that a limit of the {self.spec.sensor} can be held against"
        return replace(blank_check(rule, self.spec, pins, "unchecked", message, entry.location), severity=rule.severity)
