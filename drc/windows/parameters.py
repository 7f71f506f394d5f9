"""The values of a board that can be turned, and the grid of numbers that each is tried on."""

from collections.abc import Iterator
from fractions import Fraction
from math import floor, log10
from typing import NamedTuple

from drc.board.field_reader import Adjust
from drc.board.model import Board, Ramp, Setting
from drc.catalog.pin_lists import compact
from drc.engine.scenario import Scenario
from drc.errors import Location
from drc.values.parser import names_in
from drc.values.types import Quantity, Value
from drc.values.worst_case.solver import greatest, least, substitute
from drc.values.worst_case.symbolic import ONE, SymbolicValue

# For each unit, the step of the grid and the most that is tried.
_GRIDS = {
    "V": (Fraction(1, 10**6), 1000),
    "ohm": (Fraction(1, 10**3), 10**6),
    "Hz": (ONE, 10**11),
    "s": (Fraction(1, 10**12), 1000),
    "A": (Fraction(1, 10**9), 1000),
    "F": (Fraction(1, 10**15), 1),
    "%": (Fraction(1, 10**6), 1),
    "": (ONE, 10**9),
}


class Parameter(NamedTuple):
    """One value in the file, which sets the fields at `paths`. `location` is where checks lay the blame for it.

    `kind` is `rail`, `driver`, `clock` or `other`. A knob that is `tracking` keeps the tolerances of the names in
    `follows`, and only its nominal is turned. `reads` has every name that the value is written in terms of.
    """

    name: str
    kind: str
    paths: tuple[str, ...]
    value: Quantity
    location: Location
    follows: tuple[str, ...] = ()
    tracking: bool = False
    reads: tuple[str, ...] = ()

    @property
    def unit(self) -> str:
        return self.value.unit

    @property
    def step(self) -> Fraction:
        return _GRIDS[self.unit][0]

    @property
    def domain(self) -> tuple[int, int]:
        """The first and last point of the grid."""
        step, most = _GRIDS[self.unit]
        last = int(most / step)
        signed = self.unit == "V" and not self.paths[0].endswith((".overshoot", ".undershoot", ".amplitude"))
        return -last if signed else int(self.unit == "Hz"), last

    @property
    def starts(self) -> tuple[int, int]:
        """The present value on the grid, and a point near it that gives every slope."""
        first, last = self.domain
        here = min(max(round(self.value.form.at({}) / self.step), first), last)
        nudge = 10 ** max(floor(log10(abs(here) or 10**5)) - 3, 0)
        return here, here + nudge if here + nudge <= last else here - nudge

    @property
    def present(self) -> tuple[Fraction, Fraction, Fraction]:
        """The least, nominal and greatest value of what is turned."""
        form = self.value.form
        if self.tracking:
            form = form - self._followed(form) + SymbolicValue(form.at({}))
        return least(form).value, form.at({}), greatest(form).value

    def _followed(self, form: SymbolicValue) -> SymbolicValue:
        return substitute(
            form, {own: SymbolicValue(own.nominal) for own in form.sources if own.location == self.location}
        )

    def replaced(self, new: Value) -> Adjust:
        return lambda path, value: new if path in self.paths else value

    def turned_to(self, point: int) -> Adjust:
        number = point * self.step

        def change(path: str, value: Value) -> Value:
            if path not in self.paths or not isinstance(value, Quantity):
                return value
            if not self.tracking:
                return value.with_form(SymbolicValue(number))
            return value.with_form(self._followed(value.form) + SymbolicValue(number - value.form.at({})))

        return change


def parameters_of(subject: Scenario) -> list[Parameter]:
    """In the order of their lines. A rail's value leaves out its ripple."""
    values: dict[str, Value] = {}
    board = subject.board(values.setdefault)
    owners: dict[tuple[str, str, Location], list[tuple[str, str]]] = {}
    reads: dict[Location, tuple[str, ...]] = {}
    for kind, owner, label, path, setting in _fields(board):
        value = values.get(path)
        if isinstance(value, Quantity) and value.unit in _GRIDS and setting.stated:
            owners.setdefault((kind, label, setting.location), []).append((owner, path))
            if setting.expression:
                reads[setting.location] = tuple(dict.fromkeys(name.text for name in names_in(setting.expression)))
    knobs = []
    for (kind, label, location), members in owners.items():
        names, paths = zip(*members, strict=True)
        value = values[paths[0]]
        assert isinstance(value, Quantity)
        read = reads.get(location, ())
        follows = read if any(source.location != location for source in value.form.sources) else ()
        knobs.append(Parameter(label.format(compact(names)), kind, paths, value, location, follows, reads=read))
    return sorted(knobs, key=lambda knob: (knob.location.file, knob.location.line))


def _fields(board: Board) -> Iterator[tuple[str, str, str, str, Setting]]:
    """Each field's kind, its owner, its name with a place for the owners, its path and its setting."""
    clock = board.timing["pixel_clock"].expression
    oscillators = {name.name for name in names_in(clock)} if clock else set()
    for name, setting in board.names.items():
        unit = setting.value.unit if isinstance(setting.value, Quantity) else None
        if name in board.rails:
            yield "rail", name, "{}", f"rails.{name}", setting
        elif name in board.timing and (unit or board.spec.timing[name].type == "count"):
            yield "clock" if name == "pixel_clock" else "other", name, "{}", f"timing.{name}", setting
        elif name not in board.device and unit:
            yield "clock" if name in oscillators and unit == "Hz" else "other", name, "{}", f"values.{name}", setting
    for driver in {pin.driver.path: pin.driver for pin in board.pins.values() if pin.driver}.values():
        section, _, name = driver.path.partition(".")
        for key, setting in driver.fields.items():
            kind, words = "driver" if key == "resistance" else "other", key.replace("_", " ")
            owner, label = (name, f"{{}} {words}") if section == "drivers" else (driver.pins[0], f"{{}} driver {words}")
            yield kind, owner, label, f"{driver.path}.{key}", setting
    for name, pin in board.pins.items():
        for key, setting in pin.fields.items():
            yield "other", name, "{}" if key == "dc" else f"{{}} {key.replace('_', ' ')}", f"pins.{name}.{key}", setting
    for phase, ramps in board.ramps.items():
        for rail, ramp in ramps.items():
            for key in ("start", "delay") if isinstance(ramp, Ramp) else ():
                assert isinstance(ramp, Ramp)
                path = f"{phase.replace('-', '.')}.{rail}.{key}"
                yield "other", rail, f"the {phase} {key} of {{}}", path, Setting(ramp.start, ramp.location)
    yield "other", "first_shutter", "{}", "power.first_shutter", board.first_shutter
