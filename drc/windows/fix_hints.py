"""Write help for a finding that names a value to change, and a range in which that value breaks no other rule."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from drc.catalog.pin_lists import listing
from drc.engine.rule_binding import BoundRule
from drc.engine.scenario import Scenario
from drc.errors import Location
from drc.result import Check
from drc.windows import range_text
from drc.windows.curve import FAILED, GOOD, WARNED
from drc.windows.incremental import IncrementalChecker
from drc.windows.parameters import Parameter, tolerance_of
from drc.windows.search import Interval, Targets, conflict, nearest_interval, own_first
from drc.windows.sweep import CheckRef, ParameterSweep, SweepCache

# This bounds the time spent on a board with many separate faults.
_MAX_PARAMETERS = 12
_NUMBERS = ("{allowed}", "{limit}", "{value}", "{row.")
_EMPTY_RANGE = "No value meets both limits at every corner. Tighten the tolerances of the values that they come from."


def add_fix_hints(scenarios: Sequence[tuple[Sequence[Check], Scenario]]) -> list[list[Check]]:
    """Return each scenario's checks, with help that suits every scenario that shares the value to be changed."""
    checkers = [IncrementalChecker(scenario, checks) for checks, scenario in scenarios]
    board = _Board(checkers)
    advisers = [board.advisers[checker.name] for checker in checkers]
    return [[adviser.with_help(check) for check in adviser.checker.checks] for adviser in advisers]


def _gives_numbers(bound: BoundRule | None) -> bool:
    return bound is not None and any(word in (bound.clause.help or bound.rule.help) for word in _NUMBERS)


def _is_empty_range(check: Check) -> bool:
    detail = check.detail
    return bool(
        detail and detail.minimum is not None and detail.maximum is not None and detail.minimum > detail.maximum
    )


class _Board:
    """What the scenarios of one board share: their sweeps, and the results of the searches on them."""

    def __init__(self, checkers: Sequence[IncrementalChecker]) -> None:
        self.cache = SweepCache(checkers)
        self.advisers = {checker.name: _Adviser(self, checker) for checker in checkers}
        self._intervals: dict[object, Interval | None] = {}
        self._conflicts: dict[object, tuple[CheckRef, ...]] = {}
        self._excused: dict[ParameterSweep, set[CheckRef]] = {}

    def interval(self, sweep: ParameterSweep, targets: Targets) -> Interval | None:
        key = sweep, *targets.items()
        if key not in self._intervals:
            self._intervals[key] = nearest_interval(sweep, targets)
        return self._intervals[key]

    def conflict(self, sweep: ParameterSweep, targets: Targets) -> tuple[CheckRef, ...]:
        key = sweep, *targets.items()
        if key not in self._conflicts:
            self._conflicts[key] = conflict(sweep, targets)
        return self._conflicts[key]

    def targets(self, sweep: ParameterSweep, fixed: dict[CheckRef, int]) -> list[Targets]:
        """List what to aim for, from no finding at all down to no failure that is this value's fault.

        In each, the checks in `fixed` have at least the grades given there.
        """
        if sweep not in self._excused:
            self._excused[sweep] = {ref for name in sweep.scenarios for ref in self.advisers[name].excused(sweep)}
        no_new_warning = {ref: min(grade, WARNED) for ref, grade in sweep.grades.items()} | fixed
        no_failure = dict.fromkeys(sweep.grades, WARNED) | fixed
        aims: list[Targets] = [dict.fromkeys(sweep.grades, GOOD), no_new_warning, no_failure]
        if excused := dict.fromkeys(self._excused[sweep] - fixed.keys(), FAILED):
            aims += no_new_warning | excused, no_failure | excused
        return aims


class _Adviser:
    """Writes the help for the findings of one scenario."""

    def __init__(self, board: _Board, checker: IncrementalChecker) -> None:
        self.board, self.checker = board, checker
        self._failures = [check for check in checker.checks if check.status == "fail" and check.detail]
        self._sweeps: dict[Parameter, ParameterSweep] = {}
        self._searched: set[ParameterSweep] = set()

    @cached_property
    def _parameters(self) -> dict[Location | None, list[Parameter]]:
        found: dict[Location | None, list[Parameter]] = {}
        for parameter in self.checker.parameters:
            found.setdefault(parameter.location, []).append(parameter)
        return found

    @cached_property
    def _blamed(self) -> dict[ParameterSweep, int]:
        """The parameters at which failures point, each with the number of failures that depend on it."""
        sweeps = (sweep for place in dict.fromkeys(self._failing.values()) for sweep in self._sweeps_at(place))
        name = self.checker.name
        return {sweep: len(self._failing.keys() & sweep.scenarios[name].representative.keys()) for sweep in sweeps}

    @cached_property
    def _failing(self) -> dict[int, Location]:
        """The rule instances that miss a limit, each with the location at which its failure points."""
        return {number: check.location for check in self._failures for number in self.checker.behind(check)}

    @cached_property
    def _misread(self) -> set[str]:
        """The device values that fail. What is computed from one is wrong with it, so no range for that is safe."""
        places = {check.location for check in self._failures}
        device = self.checker.rebuilder.board.device
        return {name for name, setting in device.items() if setting.stated and setting.location in places}

    def with_help(self, check: Check) -> Check:
        if check.status == "fail" and not check.final_help:
            return replace(check, help=self._help_for_failure(check))
        if (
            check.status == "warn"
            and check.detail
            and not check.final_help
            and (_is_empty_range(check) or self._may_give_numbers(check))
        ):
            return replace(check, help=self._help_for_warning(check))
        return check

    def _may_give_numbers(self, check: Check) -> bool:
        """A quick test, which spares most boards that only have warnings the cost of indexing their rules."""
        return any(
            bound.rule.id == check.rule
            and (bound.about == check.about or check.about[0] in bound.pins or bound.clause.each)
            and _gives_numbers(bound)
            for bound in self.checker.scenario.plan.cases
        )

    def _has_numbers(self, numbers: list[int]) -> bool:
        return any(_gives_numbers(self.checker.index.instances[number].bound) for number in numbers)

    def _help_for_failure(self, check: Check) -> str:
        """The rule's own help is kept too, unless it gives numbers, which take no account of the other rules."""
        if not (numbers := self.checker.behind(check)):
            return check.help
        own = "" if self._has_numbers(numbers) or _is_empty_range(check) else check.help
        partial, blocked = "", []
        for sweep in self._suspects(check, numbers):
            parameter, refs = sweep.parameter, self._refs(sweep, numbers)
            # A sequence is fixed by its times and a steady level by levels, so a value of the other kind cannot help.
            if not refs or (check.instant and check.instant.steady == parameter.paths[0].startswith("power.")):
                continue
            if misread := tuple(name for name in parameter.reads if name in self._misread):
                return f"Correct {listing(misread)} first: {parameter.name} is computed from it."
            if (partial and parameter.kind != "ripple") or not self._may_search(sweep):
                continue
            aims = self.board.targets(sweep, dict.fromkeys(refs, WARNED))
            if interval := self._best_interval(sweep, aims):
                if parameter.kind == "condition" and self._is_safe(sweep, dict.fromkeys(refs, WARNED), aims[-1]):
                    return check.help
                advice = self._advice(sweep, interval)
                advice = f"{own} With the rest as it is, {advice}" if own else advice[0].upper() + advice[1:]
                is_whole = not _is_one_value(parameter, interval) and interval == self._best_interval(sweep, aims[:3])
                if is_whole or all(each.kind != "ripple" for each in self.checker.parameters):
                    return advice
                # Less ripple is the better remedy, if it leaves room for a tolerance and no failure.
                partial = partial or advice
            elif not parameter.members:
                blocked.append((sweep, aims[-1], refs))
        if partial:
            return partial
        cause = next((each for each in blocked if self._is_cause(each[0], each[2], check)), None)
        obstacle = self._obstacle(*cause, check, own) if cause else ""
        if obstacle or own:
            return obstacle or own
        # The diagnosis of the whole board may have moved the finding, and given it a remedy in place of the numbers.
        undiagnosed = [outcome.check for number in numbers if (outcome := self.checker.outcome(number))]
        if all(check.help != each.help for each in undiagnosed):
            return check.help
        cause = next((each for each in blocked if each[0].parameter.location == undiagnosed[0].location), None)
        return (self._obstacle(*cause, check, own) if cause else "") or self._unverified(check, numbers)

    def _help_for_warning(self, check: Check) -> str:
        """The rule's own numbers stand if every value that they allow is safe; otherwise a safe range replaces them."""
        numbers = self.checker.behind(check)
        is_empty, blocked = _is_empty_range(check), None
        if not numbers or not (is_empty or self._has_numbers(numbers)):
            return check.help
        for sweep in (*self._sweeps_at(check.location), *(self._tolerances(numbers) if is_empty else ())):
            if not (refs := self._refs(sweep, numbers)) or not self._may_search(sweep):
                continue
            aims = self.board.targets(sweep, dict.fromkeys(refs, GOOD))
            # An error rule warns where the datasheet has two readings, and its numbers are those of one of them.
            own = dict.fromkeys(refs, WARNED if check.severity == "error" else GOOD)
            if not is_empty and self._is_safe(sweep, own, {**aims[-1], **own}):
                return check.help
            if interval := self._best_interval(sweep, aims):
                advice = self._advice(sweep, interval)
                return advice[0].upper() + advice[1:]
            blocked = blocked or (sweep, aims[-1], refs)
        obstacle = self._obstacle(*blocked, check, "") if blocked and not is_empty else ""
        return obstacle or self._unverified(check, numbers)

    def _unverified(self, check: Check, numbers: list[int]) -> str:
        """With no safe range found, the rule's own numbers stand only if no other failure involves the same values."""
        if _is_empty_range(check):
            return _EMPTY_RANGE
        entries = frozenset().union(*map(self.checker.index.numbers_measured, numbers))
        if not any(owner == "device" and name in self._misread and name in check.about for owner, name in entries):
            for number in self._failing:
                other = self.checker.index.instances[number]
                if other.rule != check.rule and self.checker.index.measures(number, entries):
                    cause = f"{other.rule} on {listing(other.about)}"
                    if check.status == "warn":
                        return f"Fix {cause} first: this comes from the same values."
                    return f"Fix this together with {cause}, which comes from the same values."
        return check.help

    def _is_cause(self, sweep: ParameterSweep, refs: list[CheckRef], check: Check) -> bool:
        """Return whether a failure points at a parameter, or other failures do and it can fix this one harmlessly."""
        if sweep.parameter.location == check.location:
            return True
        harmless = {ref: max(grade, WARNED) for ref, grade in sweep.grades.items()} | dict.fromkeys(refs, WARNED)
        return sweep in self._blamed and self.board.interval(sweep, harmless) is not None

    def _is_safe(self, sweep: ParameterSweep, own: Targets, everything: Targets) -> bool:
        """Return whether the range that a finding's own rule allows is one that the other rules allow too."""
        interval = self.board.interval(sweep, own)
        return interval is not None and interval == self.board.interval(sweep, everything)

    def _may_search(self, sweep: ParameterSweep) -> bool:
        if len(self._searched) < _MAX_PARAMETERS:
            self._searched.add(sweep)
        return sweep in self._searched

    def _refs(self, sweep: ParameterSweep, numbers: list[int]) -> list[CheckRef]:
        """Return the sweep's checks for some rule instances, or none unless they all depend on its parameter."""
        name = self.checker.name
        known = sweep.scenarios[name].representative
        refs = [CheckRef(name, known[number]) for number in numbers if number in known]
        return refs if len(refs) == len(numbers) else []

    def _suspects(self, check: Check, numbers: list[int]) -> Iterator[ParameterSweep]:
        """Yield the values that might fix a failure, the likeliest first.

        They are those at which failures point, each rail with its ripple; the others in the worst corner; the pins'
        ringing and drivers; and tolerances.
        """
        if not check.detail:
            return
        corner = [p for term in check.detail.corner for p in self._parameters.get(term.location, ())]
        for sweep in sorted(self._blamed, key=lambda s: (-self._blamed[s], s.parameter.location != check.location)):
            yield sweep
            ripples = (parameter for parameter in corner if _is_ripple(parameter, sweep.parameter))
            yield from map(self._sweep, ripples)
        for parameter in corner:
            if not check.instant or parameter.kind == "ripple":
                yield from self._sweeps_at(parameter.location)
        ringing = {f"pins.{pin}.{key}" for pin in check.subjects for key in ("overshoot", "undershoot")}
        pins = self.checker.rebuilder.board.pins
        drivers = [driver for pin in check.about if pin in pins and (driver := pins[pin].driver)]
        for paths in (ringing, {f"{driver.path}.{key}" for driver in drivers for key in driver.fields}):
            for parameter in self.checker.parameters:
                if not paths.isdisjoint(parameter.paths):
                    yield from self._sweeps_at(parameter.location)
        yield from self._tolerances(numbers)

    def _tolerances(self, numbers: list[int]) -> Iterator[ParameterSweep]:
        """Yield the common tolerance of the values that make up the worst corners of some rule instances."""
        details = (outcome.check.detail for number in numbers if (outcome := self.checker.finding(number)))
        places = {term.location for detail in details if detail for term in detail.corner}
        members = [each for each in self.checker.parameters if each.location in places and each.has_own_tolerance]
        if members:
            yield self._sweep(tolerance_of(members), members)

    def _sweeps_at(self, location: Location | None) -> Iterator[ParameterSweep]:
        for parameter in self._parameters.get(location, ()):
            yield self._sweep(parameter)
            if parameter.follows:
                yield self._sweep(parameter._replace(tracking=True))

    def _sweep(self, parameter: Parameter, members: Sequence[Parameter] = ()) -> ParameterSweep:
        key = parameter._replace(value=members[0].value) if members else parameter
        if key not in self._sweeps:
            self._sweeps[key] = self.board.cache.sweep(parameter)
        return self._sweeps[key]

    def excused(self, sweep: ParameterSweep) -> list[CheckRef]:
        """Return the failures that advice on a parameter may leave, since they are another value's fault.

        Such a failure points at the other value, or measures one that also fails where this parameter plays no part.
        """
        name, parameter = self.checker.name, sweep.parameter
        own = {parameter.location, *(each.location for each in self.checker.parameters if _is_ripple(each, parameter))}
        dependent = sweep.scenarios[name].representative
        elsewhere = {
            number for number, place in self._failing.items() if place not in own and place in self._parameters
        }
        apart = {self._failing[number] for number in elsewhere if number not in dependent}
        faulty = frozenset().union(
            *(other.scenarios[name].changed for place in apart for other in self._sweeps_at(place))
        )
        failing = (ref for ref, grade in sweep.grades.items() if grade == FAILED and ref.scenario == name)
        # A value at which no failure points is only a remedy for another's fault, and has to be a whole one.
        blamed = elsewhere if sweep in self._blamed else set()
        return [ref for ref in failing if ref.number in blamed or self.checker.index.measures(ref.number, faulty)]

    def _best_interval(self, sweep: ParameterSweep, aims: list[Targets]) -> Interval | None:
        """Return the range for the first aim that has one. A range with a warning is better than one exact value."""
        best = None
        for targets in aims:
            interval = self.board.interval(sweep, targets)
            if interval and _is_useful(sweep.parameter, interval):
                if not _is_one_value(sweep.parameter, interval):
                    return interval
                best = best or interval
        return best

    def _advice(self, sweep: ParameterSweep, interval: Interval) -> str:
        parameter = sweep.parameter
        advice = range_text.advice(parameter, *(None if end is None else parameter.value_at(end) for end in interval))
        if parameter.reads and any(ref.shift for ref in sweep.grades):
            # Typed in as a number, the range would also apply in a scenario that needs the value elsewhere.
            advice += (
                f" That is for scenario {self.checker.name}: go on computing it from {listing(parameter.reads)},"
                " so that it moves in the others."
            )
        return advice

    def _obstacle(self, sweep: ParameterSweep, targets: Targets, refs: list[CheckRef], check: Check, own: str) -> str:
        """Name the other rule that leaves no value for the parameter, and say what to do about it."""
        parameter, name = sweep.parameter, self.checker.name
        if self.board.interval(sweep, targets):
            return ""
        # If the rules of these very pins leave no value, a rail of their own would be no better.
        instances, wiring = self.checker.index.instances, self._wiring
        pins = {wiring.get(subject, subject) for subject in check.about}
        alike = {
            CheckRef(name, first)
            for number, first in sweep.scenarios[name].representative.items()
            if any(wiring.get(subject, subject) in pins for subject in instances[number].about)
        }
        alone = {ref: grade for ref, grade in targets.items() if ref in alike or ref in refs}
        separable = self.board.interval(sweep, alone) is not None
        for ref in self.board.conflict(sweep, own_first(targets if separable else alone, name)):
            other = self._broken(sweep, ref, targets[ref], refs, targets[refs[0]])
            if not other or ref in refs or (ref.scenario, other.rule, other.about) == (name, check.rule, check.about):
                continue
            if other.status == "unchecked":
                wanted = listing(tuple(map(str, other.missing)))
                return f"{check.help} Then add {wanted}, so that {other.rule} can be checked."
            if ref.scenario != name:
                ending = f" in scenario {ref.scenario}: give each scenario its own value."
            elif parameter.kind == "rail" and separable:
                ending = ": give them separate rails."
            else:
                ending = ": another value has to change too."
            both = f"both this rule and {other.rule} on {listing(other.about)}"
            return f"{own} No value of {parameter.name} meets {both}{ending}".strip()
        return ""

    def _broken(self, sweep: ParameterSweep, ref: CheckRef, grade: int, own: list[CheckRef], goal: int) -> Check | None:
        """Return a check as it is where it misses its grade: if possible, at a value that fixes the `own` checks."""
        here = sweep.parameter.start
        points = sorted(sweep.samples(ref), key=lambda point: abs(point - here))
        fixing = self.board.interval(sweep, dict.fromkeys(own, goal))
        ends = sorted((end for end in fixing or () if end is not None), key=lambda point: abs(point - here))
        samples = (sweep.at(ref, point) for point in (*ends, *points))
        return next((sample.check for sample in samples if sample.check and sample.grade > grade), None)

    @cached_property
    def _wiring(self) -> dict[str, int]:
        """Number the pins, so that those which get the very same values have the same number."""
        numbers: dict[object, int] = {}
        return {
            name: numbers.setdefault((pin.open, *((key, s.value) for key, s in pin.fields.items())), len(numbers))
            for name, pin in self.checker.rebuilder.board.pins.items()
        }


def _is_ripple(parameter: Parameter, rail: Parameter) -> bool:
    return parameter.paths[0] == f"{rail.paths[0]}.ripple"


def _is_useful(parameter: Parameter, interval: Interval) -> bool:
    """A current, time, ripple or tolerance of zero may silence a rule, but cannot be built."""
    only_zero = interval.high == parameter.domain[0] and (parameter.unit != "V" or parameter.kind == "ripple")
    return interval != (None, None) and not only_zero and not (parameter.members and interval.low is not None)


def _is_one_value(parameter: Parameter, interval: Interval) -> bool:
    """No supply or resistor has one exact value."""
    return parameter.unit in ("V", "ohm") and interval.low is not None and interval.low == interval.high
