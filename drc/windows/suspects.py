"""Decide which values of a board might fix a finding, and which failures are another value's fault."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from drc.errors import Location
from drc.result import Check, Detail
from drc.values.formatting import to_float
from drc.windows.curve import FAILED
from drc.windows.incremental import IncrementalChecker
from drc.windows.parameters import Parameter, tolerance_of
from drc.windows.sweep import CheckRef, ParameterSweep, SweepCache


def _is_ripple_of(ripple: Parameter, rail: Parameter) -> bool:
    return ripple.paths[0] == f"{rail.paths[0]}.ripple"


class Suspects:
    """The parameters of one scenario, as seen from its failures."""

    def __init__(self, cache: SweepCache, checker: IncrementalChecker) -> None:
        self._cache, self._checker = cache, checker
        self._failures = [check for check in checker.checks if check.status == "fail" and check.detail]
        self._sweeps: dict[object, ParameterSweep] = {}
        self._counts: dict[ParameterSweep, int] = {}
        self._excused: dict[ParameterSweep, list[CheckRef]] = {}

    @cached_property
    def _parameters(self) -> dict[Location | None, list[Parameter]]:
        found: dict[Location | None, list[Parameter]] = {}
        for parameter in self._checker.parameters:
            found.setdefault(parameter.location, []).append(parameter)
        return found

    @cached_property
    def failing(self) -> dict[int, Location]:
        """The rule instances that miss a limit, each with the location at which its failure points."""
        return {number: check.location for check in self._failures for number in self._checker.behind(check)}

    @cached_property
    def blamed(self) -> dict[ParameterSweep, int]:
        """The parameters at which failures point, each with the number of failures that measure it."""
        sweeps = (sweep for location in dict.fromkeys(self.failing.values()) for sweep in self.at(location))
        return {sweep: self._failures_measuring(sweep) for sweep in sweeps}

    def _failures_measuring(self, sweep: ParameterSweep) -> int:
        if sweep not in self._counts:
            changed = sweep.scenarios[self._checker.name].changed
            self._counts[sweep] = sum(self._checker.index.measures(number, changed) for number in self.failing)
        return self._counts[sweep]

    @cached_property
    def _faulty_pins(self) -> tuple[str, ...]:
        """The path prefixes of the pins that share one setting, if failures point at it and all of them measure it."""
        paths = (
            path for sweep, count in self.blamed.items() if count == len(self.failing) for path in sweep.parameter.paths
        )
        return tuple(path.rpartition(".")[0] + "." for path in paths if path.startswith("pins."))

    @cached_property
    def misread(self) -> set[str]:
        """The device values that fail. What is computed from one is wrong with it, so no range for that is safe."""
        locations = {check.location for check in self._failures}
        device = self._checker.rebuilder.board.device
        return {name for name, setting in device.items() if setting.stated and setting.location in locations}

    @cached_property
    def _excessive_ripples(self) -> list[Parameter]:
        """The ripples that are wider than a whole allowed range, so that no voltage of their rail can help."""
        widths = [
            (detail.maximum - detail.minimum, {term.location for term in detail.corner})
            for check in self._failures
            if (detail := check.detail)
            and detail.minimum is not None
            and detail.maximum is not None
            and detail.unit == "V"
        ]
        return [
            ripple
            for ripple in self._checker.parameters
            if ripple.kind == "ripple"
            and any(ripple.location in corner and to_float(ripple.present[2]) > width for width, corner in widths)
        ]

    def of(self, check: Check, numbers: list[int]) -> Iterator[ParameterSweep]:
        """Yield the values that might fix a failure, the likeliest first.

        They are an excessive ripple; the values at which failures point, each rail with its ripple; the others in the
        worst corner; the pins' ringing and drivers; and tolerances.
        """
        if not check.detail:
            return
        yield from map(self._sweep, self._excessive_ripples)
        for sweep in self._candidates(check, check.detail, numbers):
            # Where one pin accounts for every failure, moving another value for some of them would only hide it.
            is_elsewhere = self._faulty_pins and not sweep.parameter.paths[0].startswith(self._faulty_pins)
            is_named = sweep.parameter.location == check.location
            if is_named or not is_elsewhere or self._failures_measuring(sweep) == len(self.failing):
                yield sweep

    def _candidates(self, check: Check, detail: Detail, numbers: list[int]) -> Iterator[ParameterSweep]:
        corner = [parameter for term in detail.corner for parameter in self._parameters.get(term.location, ())]
        for sweep in sorted(self.blamed, key=lambda s: (-self.blamed[s], s.parameter.location != check.location)):
            yield sweep
            yield from (self._sweep(ripple) for ripple in corner if _is_ripple_of(ripple, sweep.parameter))
        for parameter in corner:
            if not check.instant or parameter.kind == "ripple":
                yield from self.at(parameter.location)
        ringing = {f"pins.{pin}.{key}" for pin in check.subjects for key in ("overshoot", "undershoot")}
        pins = self._checker.rebuilder.board.pins
        drivers = [driver for pin in check.about if pin in pins and (driver := pins[pin].driver)]
        for paths in (ringing, {f"{driver.path}.{key}" for driver in drivers for key in driver.fields}):
            for parameter in self._checker.parameters:
                if not paths.isdisjoint(parameter.paths):
                    yield from self.at(parameter.location)
        yield from self.tolerances(numbers)

    def tolerances(self, numbers: list[int]) -> Iterator[ParameterSweep]:
        """Yield the common tolerance of the values that make up the worst corners of some rule instances."""
        details = (outcome.check.detail for number in numbers if (outcome := self._checker.outcome(number)))
        locations = {term.location for detail in details if detail for term in detail.corner}
        members = [each for each in self._checker.parameters if each.location in locations and each.has_own_tolerance]
        if members:
            yield self._sweep(tolerance_of(members), members)

    def at(self, location: Location | None) -> Iterator[ParameterSweep]:
        """Yield the parameters that are written at a location, each as a plain number and as it tracks others."""
        for parameter in self._parameters.get(location, ()):
            yield self._sweep(parameter)
            if parameter.follows:
                yield self._sweep(parameter._replace(tracking=True))

    def _sweep(self, parameter: Parameter, members: Sequence[Parameter] = ()) -> ParameterSweep:
        key = tuple(members) or parameter
        if key not in self._sweeps:
            self._sweeps[key] = self._cache.sweep(parameter)
        return self._sweeps[key]

    def excused(self, sweep: ParameterSweep) -> list[CheckRef]:
        """Return the failures that advice on a parameter may leave, since they are another value's fault.

        Such a failure points at the other value, or measures one that also fails where this parameter plays no part.
        """
        if sweep not in self._excused:
            name, parameter = self._checker.name, sweep.parameter
            ripples = (each.location for each in self._checker.parameters if _is_ripple_of(each, parameter))
            others = self._parameters.keys() - {parameter.location, *ripples}
            elsewhere = {number for number, location in self.failing.items() if location in others}
            apart = {self.failing[number] for number in elsewhere - sweep.scenarios[name].representative.keys()}
            faulty = frozenset().union(
                *(other.scenarios[name].changed for location in apart for other in self.at(location))
            )
            # A value at which no failure points is only a remedy for another's fault, and has to be a whole one.
            pointing_elsewhere = elsewhere if sweep in self.blamed else set()
            self._excused[sweep] = [
                ref
                for ref, grade in sweep.grades.items()
                if (grade, ref.scenario) == (FAILED, name)
                and (ref.number in pointing_elsewhere or self._checker.index.measures(ref.number, faulty))
            ]
        return self._excused[sweep]
