"""The values of a board that a search can move, and the grid of numbers on which each is tried."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from drc.board.field_reader import Adjust
from drc.board.model import Ramp, Setting
from drc.catalog.model import LEVELS
from drc.catalog.pin_lists import compact
from drc.errors import Location
from drc.values.formatting import to_float
from drc.values.parser import names_in
from drc.values.types import Quantity, Value
from drc.values.worst_case.solver import greatest, least, substitute
from drc.values.worst_case.symbolic import ONE, SymbolicValue
from drc.windows.rebuild import BoardRebuilder
from drc.windows.tracing import filled_entries

# For each unit, the step of the grid and the largest value that is tried.
_GRIDS = {
    "V": (Fraction(1, 10**6), 1000),
    "ohm": (Fraction(1, 10**3), 10**6),
    "Hz": (ONE, 10**11),
    "s": (Fraction(1, 10**12), 1000),
    "A": (Fraction(1, 10**9), 1000),
    "F": (Fraction(1, 10**15), 1),
    "%": (Fraction(1, 10**6), 1),
    "degC": (Fraction(1, 10**3), 1000),
    "": (ONE, 10**9),
}
# Each point costs a solution of the circuit, and the parts' models are no more accurate than this.
_SOLVED_VOLTAGE_STEP = Fraction(1, 100)
_MAGNITUDES = (".overshoot", ".undershoot", ".amplitude", ".ripple")


class Parameter(NamedTuple):
    """One value in the file, at `location`, which sets the fields at `paths`.

    `kind` is `rail`, `driver`, `clock`, `ripple`, `condition` (of the environment or the mode), `tolerance` or `other`.
    `reads` has the names in the value's expression, and `follows` has them too if they bring tolerances with them. A
    `tracking` parameter keeps those tolerances, and only its nominal moves. A `tolerance` is that of its `members`.
    A parameter `feeds_circuit` if values that are solved from the schematic may depend on it.
    """

    name: str
    kind: str
    paths: tuple[str, ...]
    value: Quantity
    location: Location
    follows: tuple[str, ...] = ()
    tracking: bool = False
    reads: tuple[str, ...] = ()
    members: tuple["Parameter", ...] = ()
    feeds_circuit: bool = False

    @property
    def unit(self) -> str:
        return self.value.unit

    @property
    def step(self) -> Fraction:
        return _SOLVED_VOLTAGE_STEP if self.feeds_circuit and self.unit == "V" else _GRIDS[self.unit][0]

    @property
    def domain(self) -> tuple[int, int]:
        """The first and last point of the grid."""
        last = _GRIDS[self.unit][1] * self.step.denominator
        if self.feeds_circuit and self.kind == "rail" and (twice := round(2 * self.value.form.nominal / self.step)):
            # The parts' models say nothing of a supply that is reversed, or far above what it was designed for.
            return min(twice, 0), max(twice, 0)
        signed = self.unit in ("V", "degC") and not self.paths[0].endswith(_MAGNITUDES)
        return -last if signed else int(self.unit == "Hz"), last

    @property
    def start(self) -> int:
        """The point of the grid that is nearest to the present nominal value."""
        first, last = self.domain
        return min(max(round(self.value.form.nominal / self.step), first), last)

    @property
    def present(self) -> tuple[Fraction, Fraction, Fraction]:
        """The least, nominal and greatest value of what is moved."""
        form = self.value.form
        if self.tracking:
            form = form - self._followed(form) + SymbolicValue(form.nominal)
        return least(form).value, form.nominal, greatest(form).value

    @property
    def has_own_tolerance(self) -> bool:
        """Whether the value is written with a tolerance that can be given as a percentage, and follows no other."""
        return bool(self.value.form.terms and self.value.form.nominal and not self.follows) and self.kind != "condition"

    def value_at(self, point: int) -> float:
        return to_float(point * self.step, self.unit)

    def _followed(self, form: SymbolicValue) -> SymbolicValue:
        """Remove the tolerance that is written at this parameter's own location."""
        own = {source: SymbolicValue(source.nominal) for source in form.sources if source.location == self.location}
        return substitute(form, own)

    def set_to(self, point: int) -> Adjust:
        number = point * self.step
        # Fields that share a value still share it afterwards.
        results: dict[Quantity, Quantity] = {}

        def change(path: str, value: Value) -> Value:
            if path not in self.paths or not isinstance(value, Quantity):
                return value
            if value not in results:
                results[value] = value.with_form(self._moved(value.form, number))
            return results[value]

        return change

    def _moved(self, form: SymbolicValue, number: Fraction) -> SymbolicValue:
        if self.members:
            nominal, tolerance = SymbolicValue(form.nominal), _relative_tolerance(form)
            return nominal + (form - nominal).scaled(number / tolerance) if number < tolerance else form
        return self._followed(form) + SymbolicValue(number - form.nominal) if self.tracking else SymbolicValue(number)


def _relative_tolerance(form: SymbolicValue) -> Fraction:
    widest = max(greatest(form).value - form.nominal, form.nominal - least(form).value)
    return widest / abs(form.nominal) if form.nominal else Fraction(0)


def tolerance_of(members: Sequence[Parameter]) -> Parameter:
    """Make the parameter that limits the tolerances of several values to one percentage."""
    widest = Quantity.exactly(max(_relative_tolerance(member.value.form) for member in members), "%")
    # A name may list several pins with commas.
    *others, last = (member.name for member in members)
    name = f"the tolerances of {'; '.join(others)} and {last}" if others else f"the tolerance of {last}"
    paths = tuple(path for member in members for path in member.paths)
    feeds = any(member.feeds_circuit for member in members)
    return Parameter(name, "tolerance", paths, widest, members[0].location, members=tuple(members), feeds_circuit=feeds)


def parameters_of(rebuilder: BoardRebuilder) -> list[Parameter]:
    """List a board's parameters in the order of their lines. A rail's value leaves out its ripple."""
    owners: dict[tuple[str, str, Location], list[tuple[str, str]]] = {}
    reads: dict[Location, tuple[str, ...]] = {}
    for kind, owner, label, path, setting in _fields(rebuilder):
        value = rebuilder.values.get(path)
        if isinstance(value, Quantity) and setting.stated and value.unit in _GRIDS:
            owners.setdefault((kind, label, setting.location), []).append((owner, path))
            if setting.expression and setting.location not in reads:
                reads[setting.location] = tuple(dict.fromkeys(name.text for name in names_in(setting.expression)))
    parameters, is_solved = [], bool(rebuilder.solved_rails or any(filled_entries(rebuilder.board)))
    for (kind, label, location), members in owners.items():
        names, paths = zip(*members, strict=True)
        value = rebuilder.values[paths[0]]
        assert isinstance(value, Quantity)
        read = reads.get(location, ())
        follows = read if any(source.location != location for source in value.form.sources) else ()
        name, feeds = label.format(compact(names)), is_solved and not rebuilder.circuit_inputs.isdisjoint(paths)
        parameters.append(Parameter(name, kind, paths, value, location, follows, reads=read, feeds_circuit=feeds))
    return sorted(parameters, key=lambda parameter: (parameter.location.file, parameter.location.line))


def _fields(rebuilder: BoardRebuilder) -> Iterator[tuple[str, str, str, str, Setting]]:
    """Yield each field's kind, its owner, its name with `{}` in place of the owners, its path and its setting."""
    board = rebuilder.board
    clock = board.timing["pixel_clock"].expression
    oscillators = {name.name for name in names_in(clock)} if clock else set()
    for name, setting in board.names.items():
        unit = setting.value.unit if isinstance(setting.value, Quantity) else None
        if name in board.rails:
            yield "rail", name, "{}", f"rails.{name}", setting
            if ripple := rebuilder.field(f"rails.{name}.ripple"):
                yield "ripple", name, "{} ripple", f"rails.{name}.ripple", ripple
        elif name in board.timing and (unit or board.spec.timing[name].type == "count"):
            yield "clock" if name == "pixel_clock" else "other", name, "{}", f"timing.{name}", setting
        elif name not in board.device and unit:
            yield "clock" if name in oscillators and unit == "Hz" else "other", name, "{}", f"values.{name}", setting
    for driver in {pin.driver.path: pin.driver for pin in board.pins.values() if pin.driver}.values():
        for key, setting in driver.fields.items():
            kind, words = "driver" if key == "resistance" else "other", key.replace("_", " ")
            owner, label = (driver.name, f"{{}} {words}") if driver.name else (driver.pins[0], f"{{}} driver {words}")
            yield kind, owner, label, f"{driver.path}.{key}", setting
    for name, pin in board.pins.items():
        for key, setting in pin.fields.items():
            # No value is right for a level that the datasheet does not list.
            if key not in LEVELS or key in pin.definition.levels:
                label = "{}" if key == "dc" else f"{{}} {key.replace('_', ' ')}"
                yield "other", name, label, f"pins.{name}.{key}", setting
    for phase, ramps in board.ramps.items():
        for rail, ramp in ramps.items():
            for key in ("start", "delay", "ramp") if isinstance(ramp, Ramp) else ():
                assert isinstance(ramp, Ramp)
                path = f"{phase.replace('-', '.')}.{rail}.{key}"
                yield "other", rail, f"the {phase} {key} of {{}}", path, Setting(ramp.start, ramp.location)
    yield "other", "first_shutter", "{}", "power.first_shutter", board.first_shutter
    for name, setting in board.modes.items():
        yield "condition", name, "{}", f"mode.{name}", setting
    for name, setting in board.environment.items():
        yield "condition", name, "{}", f"environment.{name.replace('soldering_', 'soldering.')}", setting
