"""Explain why no value of a parameter fixes a finding: name the rule that is in the way, and say what to do."""

from functools import cached_property
from typing import NamedTuple

from drc.catalog.pin_lists import listing
from drc.result import Check
from drc.windows.incremental import IncrementalChecker
from drc.windows.search import Targets, conflict, nearest_interval, nearest_point, own_first
from drc.windows.sweep import CheckRef, ParameterSweep


class Attempt(NamedTuple):
    """A search that found no useful range for the `targets`. `own` has the checks of the finding itself."""

    sweep: ParameterSweep
    targets: Targets
    own: Targets


class Obstacles:
    """Explains the failed searches of one scenario."""

    def __init__(self, checker: IncrementalChecker) -> None:
        self._checker = checker

    @cached_property
    def _wiring(self) -> dict[str, int]:
        """A number for each pin, which is the same for pins that get the very same values."""
        numbers: dict[object, int] = {}
        return {
            name: numbers.setdefault((pin.open, *((key, s.value) for key, s in pin.fields.items())), len(numbers))
            for name, pin in self._checker.rebuilder.board.pins.items()
        }

    def explain(self, attempt: Attempt, check: Check, lead_in: str = "") -> str:
        """Return the help for a check, after `lead_in`, or an empty string if no other rule is in the way."""
        (sweep, targets, own), name = attempt, self._checker.name
        if nearest_interval(sweep, targets):
            return ""
        # If the rules of these very pins leave no value, a rail of their own would be no better.
        alike = self._on_pins_like(sweep, check.about)
        alone = {ref: grade for ref, grade in targets.items() if ref in alike or ref in own}
        separable = nearest_point(sweep, alone) is not None
        for ref in conflict(sweep, own_first(targets if separable else alone, name)):
            other = None if ref in own else _where_broken(attempt, ref)
            if not other or (ref.scenario, other.rule, other.about) == (name, check.rule, check.about):
                continue
            if other.status == "unchecked":
                if sweep.parameter.location != check.location:
                    # The rule's own numbers are not about this parameter.
                    return ""
                wanted = listing(tuple(map(str, other.missing)))
                return f"{check.help} Then add {wanted}, so that {other.rule} can be checked."
            if ref.scenario != name:
                ending = f" in scenario {ref.scenario}: give each scenario its own value."
            elif sweep.parameter.kind == "rail" and separable:
                ending = ": give them separate rails."
            else:
                ending = ": another value has to change too."
            both = f"both this rule and {other.rule} on {listing(other.about)}"
            return f"{lead_in} No value of {sweep.parameter.name} meets {both}{ending}".strip()
        return ""

    def _on_pins_like(self, sweep: ParameterSweep, subjects: tuple[str, ...]) -> set[CheckRef]:
        """Return the sweep's checks on some subjects, and on the pins that are wired like them."""
        name, instances, wiring = self._checker.name, self._checker.index.instances, self._wiring
        wanted = {wiring.get(subject, subject) for subject in subjects}
        return {
            CheckRef(name, first)
            for number, first in sweep.scenarios[name].representative.items()
            if any(wiring.get(subject, subject) in wanted for subject in instances[number].about)
        }


def _where_broken(attempt: Attempt, ref: CheckRef) -> Check | None:
    """Return a check as it is at a value where it misses its target: if possible, at one that fixes the finding."""
    sweep, here = attempt.sweep, attempt.sweep.parameter.start
    fixing = [] if (point := nearest_point(sweep, attempt.own)) is None else [point]
    points = sorted({*fixing, *sweep.samples(ref)}, key=lambda point: (point not in fixing, abs(point - here)))
    samples = (sweep.at(ref, point) for point in points)
    return next((sample.check for sample in samples if sample.check and sample.grade > attempt.targets[ref]), None)
