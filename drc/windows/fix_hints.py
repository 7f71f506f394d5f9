"""Help for failed checks that names a value to change, and a range in which it breaks no other rule."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drc.catalog.pin_lists import listing
from drc.engine.diagnosis.root_cause import SWAPPED
from drc.engine.evaluator import RuleEvaluator
from drc.engine.scenario import Scenario
from drc.errors import Location
from drc.result import Check
from drc.values.formatting import to_float
from drc.windows import range_text
from drc.windows.incremental import FAILED, GOOD, WARNED
from drc.windows.parameters import Parameter
from drc.windows.search import Demands, Stretch, conflict, nearest_stretch, own_first
from drc.windows.sweep import CheckRef, ParameterSweep, ScenarioSweeps, SweepCache

# Each knob costs about two checks of the whole board. Past this many, a failure keeps its rule's own help.
_MOST_KNOBS = 12
_NUMBERS = ("{allowed}", "{limit}", "{value}")
_Stretches = dict[tuple[ParameterSweep, tuple[int, ...]], Stretch | None]


def add_fix_hints(scenarios: Sequence[tuple[Sequence[Check], Scenario, RuleEvaluator | None]]) -> list[list[Check]]:
    """Each scenario's checks, with help that suits every scenario that shares the value."""
    workshop = SweepCache([ScenarioSweeps(subject, judge) for _, subject, judge in scenarios])
    stretches: _Stretches = {}
    found = []
    for (checks, _, _), scenario in zip(scenarios, workshop.scenarios, strict=True):
        failures = [check for check in checks if check.status == "fail"]
        adviser = _Adviser(workshop, scenario, failures, stretches)
        found.append([replace(c, help=adviser.help(c)) if c.status == "fail" else c for c in checks])
    return found


class _Adviser:
    def __init__(
        self, workshop: SweepCache, scenario: ScenarioSweeps, failures: list[Check], stretches: _Stretches
    ) -> None:
        self.workshop, self.scenario, self._stretches = workshop, scenario, stretches
        self._trials: dict[Parameter, ParameterSweep] = {}
        places = dict.fromkeys(check.location for check in failures if check.detail)
        device = scenario.bench.board.device if failures else {}
        # What is computed from a misread value is wrong with it, and no range for that would be safe to build.
        self.misread = {name for name, given in device.items() if given.stated and given.location in places}
        self.blamed = [trials for place in places for trials in self.trials_at(place)]

    def help(self, check: Check) -> str:
        """The rule's own help is kept too, unless it gives numbers that take no account of the other rules."""
        if check.help.endswith(SWAPPED):
            return check.help
        bench = self.scenario.bench
        items = [CheckRef(self.scenario.name, number) for number in bench.failures[check.rule, check.about]]
        own = "" if any(word in bench.help_template(items[0].number) for word in _NUMBERS) else check.help
        obstacle = ""
        for trials in self.suspects(check):
            # A sequence is mended by its times, and a level by levels; a value that can do neither is no suspect.
            in_time = trials.knob.paths[0].startswith("power.")
            if not set(items) <= trials.present.keys() or (check.instant and check.instant.steady == in_time):
                continue
            if misread := tuple(name for name in trials.knob.reads if name in self.misread):
                return f"Correct {listing(misread)} first: {trials.knob.name} is computed from it."
            best = None
            for demands in self.ambitions(trials, items):
                key = trials, tuple(demands.values())
                if key not in self._stretches:
                    self._stretches[key] = nearest_stretch(trials, demands)
                if (stretch := self._stretches[key]) and _is_useful(trials.knob, stretch):
                    if not _is_exact(trials.knob, stretch):
                        best = stretch
                        break
                    best = best or stretch
            if best:
                advice = _keep(trials.knob, best) + self.proviso(trials)
                return f"{own} With the rest as it is, {advice}" if own else advice[0].upper() + advice[1:]
            if stretch is None and trials.knob.location == check.location:
                obstacle = obstacle or self.obstacle(trials, demands, check, items, own)
        return obstacle or check.help

    def suspects(self, check: Check) -> Iterator[ParameterSweep]:
        """The values that failures blame, the likeliest first; the others in the worst corner; the pin's ringing."""
        if check.detail:
            yield from sorted(self.blamed, key=lambda t: (-self.failures_moved(t), t.knob.location != check.location))
            for term in () if check.instant else check.detail.corner:
                yield from self.trials_at(term.location)
            ringing = {f"pins.{pin}.{key}" for pin in check.subjects for key in ("overshoot", "undershoot")}
            for knob in (knob for knob in self.scenario.knobs if ringing.intersection(knob.paths)):
                yield from self.trials_at(knob.location)

    def failures_moved(self, trials: ParameterSweep) -> int:
        return sum(r.grade == FAILED for item, r in trials.present.items() if item.scenario == self.scenario.name)

    def trials_at(self, location: Location | None) -> Iterator[ParameterSweep]:
        for knob in (knob for knob in self.scenario.knobs if knob.location == location):
            for way in (knob, knob._replace(tracking=True))[: 1 + bool(knob.follows)]:
                if way not in self._trials and len(self._trials) < _MOST_KNOBS:
                    self._trials[way] = self.workshop.trials(way)
                if way in self._trials:
                    yield self._trials[way]

    @staticmethod
    def ambitions(trials: ParameterSweep, failures: list[CheckRef]) -> Iterator[Demands]:
        """From all that could be wished to the least: these failures mended, and no new one made."""
        grades = {item: reading.grade for item, reading in trials.present.items()}
        mended = dict.fromkeys(failures, WARNED)
        yield dict.fromkeys(grades, GOOD)
        yield {item: min(grade, WARNED) for item, grade in grades.items()}
        yield dict.fromkeys(grades, WARNED)
        yield grades | mended
        yield {item: max(grade, WARNED) for item, grade in grades.items()} | mended

    def proviso(self, trials: ParameterSweep) -> str:
        """Typed in as a number, the range would be the same in a scenario that needs it elsewhere."""
        knob = trials.knob
        if not knob.reads or not any(item.shift for item in trials.items):
            return ""
        here = f"That is for scenario {self.scenario.name}"
        return f" {here}: go on computing it from {listing(knob.reads)}, so that it moves in the others."

    def obstacle(self, trials: ParameterSweep, demands: Demands, check: Check, items: list[CheckRef], own: str) -> str:
        knob, name = trials.knob, self.scenario.name
        # Where the rules of these very pins leave no value, a rail of their own would be no better.
        alone = {
            item: demands[item]
            for item, reading in trials.present.items()
            if item.scenario == name
            and reading.check
            and self.scenario.bench.are_alike(reading.check.about, check.about)
        } | {item: demands[item] for item in items}
        separable = nearest_stretch(trials, alone) is not None
        for item in conflict(trials, own_first(demands if separable else alone, name)):
            other = _broken(trials, demands, item, items)
            if (
                not other
                or item in items
                or (item.scenario, other.rule, other.about) == (name, check.rule, check.about)
            ):
                continue
            if other.status == "unchecked":
                wanted = listing(tuple(map(str, other.missing)))
                return f"{check.help} Then add {wanted}, so that {other.rule} can be checked."
            if item.scenario != name:
                ending = f" in scenario {item.scenario}: give each scenario its own value."
            elif knob.kind == "rail" and separable:
                ending = ": give them separate rails."
            else:
                ending = ": another value has to change too."
            both = f"both this rule and {other.rule} on {listing(other.about)}"
            return f"{own} No value of {knob.name} meets {both}{ending}".strip()
        return ""


def _broken(trials: ParameterSweep, demands: Demands, item: CheckRef, failures: list[CheckRef]) -> Check | None:
    """A check as it is at the nearest tried value that breaks it; if possible, at one that mends the failures."""

    def remoteness(point: int) -> tuple[bool, int]:
        return any(trials.at(point)[own].grade == FAILED for own in failures), abs(point - trials.knob.starts[0])

    readings = (trials.at(point)[item] for point in sorted(trials.points, key=remoteness))
    return next((reading.check for reading in readings if reading.check and reading.grade > demands[item]), None)


def _is_useful(knob: Parameter, stretch: Stretch) -> bool:
    """No current or no time at all may silence a rule, and is no way to run a camera."""
    return any(stretch) and not (stretch.high and stretch.high.point == knob.domain[0] and knob.unit != "V")


def _is_exact(knob: Parameter, stretch: Stretch) -> bool:
    """No supply or resistor has one exact value, so a range is better advice, even with a warning."""
    low, high = stretch
    return knob.unit in ("V", "ohm") and low is not None and high is not None and low.point == high.point


def _keep(knob: Parameter, stretch: Stretch) -> str:
    low, high = (to_float(end.point * knob.step, knob.unit) if end else None for end in stretch)
    first, last = range_text.inward(low, high, knob.unit)
    name = f"the nominal of {knob.name}, as it follows {listing(knob.follows)}," if knob.tracking else knob.name
    if low is None or high is None:
        return f"keep {name} at {f'{first} or more' if first else f'{last} or less'}."
    if low == high:
        return f"make {name} exactly {first}."
    advice = f"keep {name} between {first} and {last}"
    if knob.follows and not knob.tracking:
        # A tolerance written here would come on top of theirs.
        return f"{advice}, with the tolerance of {listing(knob.follows)} included."
    nominal = to_float(knob.present[1], knob.unit)
    if low < nominal < high:
        return f"{advice}: tighten it to {range_text.tolerance(nominal, low, high, knob.unit)} or better."
    return f"{advice}, such as {range_text.centred(low, high, knob.unit)}." if knob.unit == "V" else f"{advice}."
