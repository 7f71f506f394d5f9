"""Turn solved values into the board's symbolic values, which share their tolerances with its rails and parts."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from drc.board.model import Setting
from drc.errors import Location
from drc.netlist.solver.parameters import Affine, Parameter
from drc.netlist.solver.system import System
from drc.values.parser import parse
from drc.values.types import Missing, Origin, Quantity, Value
from drc.values.units import DIMENSIONS
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance

_NAMED_SUPPLY_TOLERANCE = 0.1
_SMALLEST_SHARE = 0.02  # A level follows a rail as it ramps if at least this share of it comes from that rail.


class _MissingInputError(Exception):
    """The board lacks a value that a solved one depends on."""

    def __init__(self, value: Value) -> None:
        self.value = value


@lru_cache(maxsize=1024)
def _exact(number: float) -> Fraction:
    return Fraction(f"{number:.9g}") if abs(number) > 1e-12 else Fraction(0)


class Binder:
    """Keeps one `Tolerance` for each parameter, so that equal solutions give equal values."""

    def __init__(self, system: System) -> None:
        self.system = system
        self._tolerances: dict[Parameter, SymbolicValue] = dict(system.nodes.exact_values)
        self._forms: dict[tuple[object, ...], SymbolicValue] = {}
        self._quantities: dict[tuple[SymbolicValue, str], Quantity] = {}
        self.rail_of = {node: rail for rail, node in reversed(system.sources.rail_nodes.items())}
        self.rail_of |= system.sources.entering

    def setting(
        self, value: Affine, unit: str, location: Location, rails: Mapping[str, Value], side: int | None = None
    ) -> Setting:
        """Return a solved value as a setting. `rails` gives the board's own values of solved rails, by node.

        With a `side`, each assumed figure is set at its nominal, for 0, or to make the value least or greatest. One
        whose nominal is typical stays there.
        """
        shares = self.rail_shares(value) if unit == "V" else {}
        sum_text = " + ".join(f"({share:.6f}) * {rail}" for rail, share in shares.items())
        expression = parse(sum_text) if len(shares) > 1 else None
        [only] = value.terms if len(value.terms) == 1 else [None]
        is_rail = only and side is None and value == Affine.of(only) and only.supply in self.rail_of
        if only and is_rail and (given := rails.get(only.supply) or self.system.nodes.inputs.values.get(only)):
            return Setting(given, location, None, tuple(shares))
        try:
            form = self._form(value, rails if side is None else {}, side)
        except _MissingInputError as error:
            return Setting(error.value if isinstance(error.value, Missing) else Missing(()), location)
        if (form, unit) not in self._quantities:  # The rules check the pins that share a quantity only once.
            self._quantities[form, unit] = Quantity(form, DIMENSIONS[unit], Origin(location) if form.terms else None)
        return Setting(self._quantities[form, unit], location, expression, tuple(shares))

    def rail_shares(self, value: Affine) -> dict[str, float]:
        """Return how much of each of the board's rails there is in a voltage."""
        shares: dict[str, float] = {}
        for parameter, factor in value.terms.items():
            if parameter.supply in self.rail_of:
                inner = {self.rail_of[parameter.supply]: 1.0}
            else:
                inner = self.rail_shares(parameter.definition) if parameter.definition else {}
            if abs(factor * parameter.nominal) >= _SMALLEST_SHARE * abs(value.nominal) and abs(factor) > 0.01:
                for rail, share in inner.items():
                    shares[rail] = shares.get(rail, 0.0) + factor * share
        return shares

    def named_supplies(self, value: Affine) -> list[str]:
        """Return the nodes behind a value whose voltages are only taken from their nets' names."""
        if not self.system.sources.named:
            return []
        own = [each.supply for each in value.terms if each.supply in self.system.sources.named]
        inner = (node for each in value.terms if each.definition for node in self.named_supplies(each.definition))
        return list(dict.fromkeys((*own, *inner)))

    def rests_on_names(self, value: Affine) -> bool:
        return bool(self.named_supplies(value))

    def rests_on_assumptions(self, value: Affine) -> bool:
        inner = (
            each.assumed or (each.definition and self.rests_on_assumptions(each.definition)) for each in value.terms
        )
        return any(inner) or self.rests_on_names(value)

    def _form(self, value: Affine, rails: Mapping[str, Value], side: int | None) -> SymbolicValue:
        parts = [
            (self._parameter(each, rails, side and (side if factor > 0 else -side)), factor)
            for each, factor in value.terms.items()
        ]
        key = value.constant, *parts
        if key not in self._forms:
            terms = [term for form, factor in parts for term in form.scaled(_exact(factor)).summands()]
            self._forms[key] = SymbolicValue.summing([((), _exact(value.constant)), *terms])
        return self._forms[key]

    def _parameter(self, parameter: Parameter, rails: Mapping[str, Value], side: int | None) -> SymbolicValue:
        if side is not None and parameter.supply in self.system.sources.named:
            return SymbolicValue(_exact(parameter.nominal + side * _NAMED_SUPPLY_TOLERANCE * abs(parameter.nominal)))
        if side is not None and parameter.assumed:
            end = parameter.high if side > 0 else parameter.low
            return SymbolicValue(_exact(parameter.nominal if side == 0 or parameter.is_typical else end))
        given = rails.get(parameter.supply) or self.system.nodes.inputs.values.get(parameter)
        if isinstance(given, Quantity):
            return given.form
        if given is not None:
            raise _MissingInputError(given)
        if parameter.definition:
            return self._form(parameter.definition, rails, side)
        if parameter not in self._tolerances:
            low, nominal, high = map(_exact, (parameter.low, parameter.nominal, parameter.high))
            tolerance = Tolerance(low, high, nominal, parameter.name, parameter.unit, parameter.location)
            self._tolerances[parameter] = SymbolicValue.of(tolerance)
        return self._tolerances[parameter]
