"""Help for failed checks that names a value to change, and a range in which it breaks no other rule."""

from collections.abc import Iterator
from dataclasses import replace

from drc.engine.judge import Judge
from drc.engine.subject import Subject
from drc.engine.wording import listing
from drc.problems import Location
from drc.result import Check
from drc.values.display import to_float
from drc.windows import wording
from drc.windows.knobs import Knob, knobs_of
from drc.windows.search import Demands, Stretch, conflict, nearest_stretch
from drc.windows.trials import FAILED, GOOD, WARNED, Bench, Trials

# Each knob costs about two checks of the whole board. Past this many, a failure keeps its rule's own help.
_MOST_KNOBS = 12
_NUMBERS = ("{allowed}", "{limit}", "{value}")


def advised(checks: list[Check], subject: Subject, judge: Judge) -> list[Check]:
    adviser = _Adviser(subject, judge, [check for check in checks if check.status == "fail" and check.detail])
    return [replace(check, help=adviser.help(check)) if check.status == "fail" else check for check in checks]


class _Adviser:
    def __init__(self, subject: Subject, judge: Judge, failures: list[Check]) -> None:
        self.bench, self.knobs = Bench(subject, judge), knobs_of(subject)
        self.grades = [self.bench.grade(number, outcome) for number, outcome in enumerate(self.bench.outcomes)]
        self._trials: dict[Knob, Trials] = {}
        self._stretches: dict[tuple[Knob, tuple[int, ...]], Stretch | None] = {}
        places = dict.fromkeys(check.location for check in failures)
        self.blamed = [trials for place in places for trials in self.trials_at(place)]

    def help(self, check: Check) -> str:
        """The rule's own help is kept too, unless it gives numbers that take no account of the other rules."""
        numbers = self.bench.failures[check.rule, check.about]
        own = "" if any(word in self.bench.help_template(numbers[0]) for word in _NUMBERS) else check.help
        obstacle = ""
        for trials in self.suspects(check):
            # A sequence is mended by its times, and a level by levels; a value that can do neither is no suspect.
            in_time = trials.knob.paths[0].startswith("power.")
            if not set(numbers) <= set(trials.numbers) or (check.instant and check.instant.steady == in_time):
                continue
            best = None
            for demands in self.ambitions(trials, numbers):
                key = trials.knob, tuple(demands.values())
                if key not in self._stretches:
                    self._stretches[key] = nearest_stretch(trials, demands)
                if (stretch := self._stretches[key]) and _is_useful(trials.knob, stretch):
                    if not _is_exact(trials.knob, stretch):
                        best = stretch
                        break
                    best = best or stretch
            if best:
                advice = _keep(trials.knob, best)
                return f"{own} With the rest as it is, {advice}" if own else advice[0].upper() + advice[1:]
            if stretch is None and trials.knob.location == check.location:
                obstacle = obstacle or self.obstacle(trials, demands, check)
        return f"{own} {obstacle}".strip() if obstacle else check.help

    def suspects(self, check: Check) -> Iterator[Trials]:
        """The values that failures blame, the likeliest first; the others in the worst corner; the pin's ringing."""
        if check.detail:
            yield from sorted(self.blamed, key=lambda t: (-self.failures_moved(t), t.knob.location != check.location))
            for term in () if check.instant else check.detail.corner:
                yield from self.trials_at(term.location)
            ringing = {f"pins.{pin}.{key}" for pin in check.subjects for key in ("overshoot", "undershoot")}
            for knob in (knob for knob in self.knobs if ringing.intersection(knob.paths)):
                yield from self.trials_at(knob.location)

    def failures_moved(self, trials: Trials) -> int:
        return sum(self.grades[number] == FAILED for number in trials.numbers)

    def trials_at(self, location: Location | None) -> Iterator[Trials]:
        for knob in (knob for knob in self.knobs if knob.location == location):
            for way in (knob, knob._replace(tracking=True))[: 1 + bool(knob.follows)]:
                if way not in self._trials and len(self._trials) < _MOST_KNOBS:
                    self._trials[way] = Trials(self.bench, way)
                if way in self._trials:
                    yield self._trials[way]

    def ambitions(self, trials: Trials, failures: list[int]) -> Iterator[Demands]:
        """From all that could be wished to the least: these failures mended, and no new one made."""
        grades = {number: self.grades[number] for number in trials.numbers}
        mended = dict.fromkeys(failures, WARNED)
        yield dict.fromkeys(grades, GOOD)
        yield {number: min(grade, WARNED) for number, grade in grades.items()}
        yield dict.fromkeys(grades, WARNED)
        yield grades | mended
        yield {number: max(grade, WARNED) for number, grade in grades.items()} | mended

    @staticmethod
    def obstacle(trials: Trials, demands: Demands, check: Check) -> str:
        readings = [
            next(found for point in trials.points if (found := trials.at(point)[number]).grade > demands[number])
            for number in conflict(trials, demands)
        ]
        others = [r.check for r in readings if r.check and (r.check.rule, r.check.about) != (check.rule, check.about)]
        if not others:
            return ""
        other, knob = others[0], trials.knob
        apart = knob.kind == "rail" and set(check.subjects).isdisjoint(other.subjects)
        remedy = "give them separate rails" if apart else "another value has to change too"
        return f"No value of {knob.name} meets both this rule and {other.rule} on {listing(other.about)}: {remedy}."


def _is_useful(knob: Knob, stretch: Stretch) -> bool:
    """No current or no time at all may silence a rule, and is no way to run a camera."""
    return any(stretch) and not (stretch.high and stretch.high.point == knob.domain[0] and knob.unit != "V")


def _is_exact(knob: Knob, stretch: Stretch) -> bool:
    """No supply or resistor has one exact value, so a range is better advice, even with a warning."""
    low, high = stretch
    return knob.unit in ("V", "ohm") and low is not None and high is not None and low.point == high.point


def _keep(knob: Knob, stretch: Stretch) -> str:
    low, high = (to_float(end.point * knob.step, knob.unit) if end else None for end in stretch)
    first, last = wording.inward(low, high, knob.unit)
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
        return f"{advice}: tighten it to {wording.tolerance(nominal, low, high, knob.unit)} or better."
    return f"{advice}, such as {wording.centred(low, high, knob.unit)}." if knob.unit == "V" else f"{advice}."
