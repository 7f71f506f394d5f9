"""The parameters that a circuit takes from the board or the spec: rails, settings, and the sensor's own figures."""

from collections.abc import Callable
from fractions import Fraction

from drc.board.field_reader import GROUND
from drc.board.schematic import NamedValues
from drc.errors import InputError, Location, Problem, suggest
from drc.files.yaml_nodes import Node, Scalar, kind_of
from drc.netlist.solver.parameters import Parameter
from drc.values.errors import ExpressionError
from drc.values.evaluator import Evaluator
from drc.values.parser import Expression, Name, parse
from drc.values.types import Missing, Quantity, Truth, Value
from drc.values.units import DESCRIPTIONS, DIMENSIONS
from drc.values.worst_case.solver import greatest, least
from drc.values.worst_case.symbolic import SymbolicValue

Reading = Callable[[NamedValues], Value]


class _BoardEvaluator(Evaluator):
    """Evaluates an expression over the board's names, with or without a section such as `device.` before them."""

    def __init__(
        self, names: NamedValues, label: str, location: Location | None, scope: Evaluator | None = None
    ) -> None:
        super().__init__(names.arithmetic)
        self.names, self.label, self.location, self.scope = names, label, location, scope

    def lookup(self, name: Name) -> Value:
        word = name.attribute or name.name
        if word == "GND":
            return GROUND
        if word not in self.names.sections and self.scope:
            value = self.scope.lookup(name)
            return Truth.NEVER if word == "idle" and isinstance(value, Missing) else value
        if word not in self.names.sections:
            raise ExpressionError(f"unknown name '{name.text}'{suggest(word, self.names.sections)}")
        return self.names.named(word).value


def spec_reading(expression: Expression, label: str, scope: Evaluator) -> Reading:
    """Return a reading of a spec's figure. `scope` gives the modes, and the pins as the board declares them."""

    def read(names: NamedValues) -> Value:
        try:
            return _BoardEvaluator(names, label, None, scope).evaluate(expression)
        except ExpressionError:
            return Missing(())

    return read


def board_reading(node: Node, label: str, *units: str) -> Reading:
    """Return a reading of a value that the board gives in one of some units. It raises InputError if that is wrong."""

    def read(names: NamedValues) -> Value:
        try:
            expression = parse(node.text) if isinstance(node, Scalar) else None
            value = _BoardEvaluator(names, label, node.location).evaluate(expression) if expression else None
            fits = isinstance(value, Quantity) and (
                value.form.is_zero or any(value.unit == unit and value.dimension == DIMENSIONS[unit] for unit in units)
            )
            if value is None or not (fits or isinstance(value, Missing)):
                raise ExpressionError(f"expected {' or '.join(DESCRIPTIONS[unit] for unit in units)}")
            share = value.form if isinstance(value, Quantity) and value.unit == "%" else None
            if share and (least(share).value < 0 or greatest(share).value > 1):
                raise ExpressionError("it must be between 0 % and 100 %")
        except ExpressionError as error:
            raise InputError(Problem(f"cannot use {kind_of(node)} for {label}: {error}", node.location)) from None
        return value

    return read


def scaled_reading(reading: Reading, factor: Fraction, offset: Fraction) -> Reading:
    def read(names: NamedValues) -> Value:
        value = reading(names)
        if not isinstance(value, Quantity):
            return value
        return value.with_form(value.form.scaled(factor) + SymbolicValue(offset))

    return read


def extremes(value: Quantity) -> tuple[float, float, float]:
    """Return the least, nominal and greatest value."""
    return float(least(value.form).value), float(value.form.at({})), float(greatest(value.form).value)


class Inputs:
    """The parameters whose values are read anew each time that the board is, since a search may have moved them."""

    def __init__(self, names: NamedValues) -> None:
        self.names = names
        self.values: dict[Parameter, Value] = {}
        self._readings: dict[Parameter, Reading] = {}

    def add(self, reading: Reading, name: str, unit: str, assumed: bool = False) -> Parameter | None:
        """Return a parameter that follows a reading, or None if the board lacks what that needs."""
        value = reading(self.names)
        if not isinstance(value, Quantity):
            return None
        parameter = Parameter(0.0, 0.0, 0.0, name, unit, value.origin.location if value.origin else None, assumed)
        self._readings[parameter] = reading
        self._set(parameter, value)
        return parameter

    def nominal(self, reading: Reading) -> float:
        """Return the nominal value of a reading, or zero if it has none."""
        value = reading(self.names)
        return float(value.form.at({})) if isinstance(value, Quantity) else 0.0

    def refresh(self, names: NamedValues) -> None:
        """Take the values of another reading of the same board."""
        if names is not self.names:
            for parameter, reading in self._readings.items():
                self._set(parameter, reading(names))
            self.names = names

    def _set(self, parameter: Parameter, value: Value) -> None:
        self.values[parameter] = value
        if isinstance(value, Quantity):
            parameter.low, parameter.nominal, parameter.high = extremes(value)
