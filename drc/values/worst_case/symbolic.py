"""Exact symbolic arithmetic over tolerances.

A symbolic value, or *form*, is a constant plus a sum of products of *atoms*: tolerances and nonlinear terms. Like terms
cancel, so a tolerance that is used twice stays correlated with itself. `solver` finds a form's worst case.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from drc.errors import Location
from drc.values.errors import ExpressionError

ZERO, ONE = Fraction(0), Fraction(1)
# Longer products stay factored, which keeps their size linear in the number of parts.
_MAX_EXPANDED_TERMS = 16
_serials = count()


class Extreme(NamedTuple):
    """A least or greatest `value`, reached at `corner`. If not `exact`, it is a safe bound near that corner."""

    value: Fraction
    corner: Point
    exact: bool = True


class Tolerance:
    """One independent source of variation, which takes any value from `low` to `high`."""

    __slots__ = ("high", "key", "location", "low", "name", "nominal", "solved", "unit")
    depth = 0

    def __init__(
        self,
        low: Fraction,
        high: Fraction,
        nominal: Fraction | None = None,
        name: str = "",
        unit: str = "",
        location: Location | None = None,
    ) -> None:
        self.low, self.high = low, high
        self.nominal = (low + high) / 2 if nominal is None else nominal
        self.name, self.unit, self.location = name, unit, location
        self.key = next(_serials)
        # The solver caches costly extremes on one of their tolerances, so that they are freed with the board.
        self.solved: dict[tuple[SymbolicValue, int], Extreme] = {}

    @property
    def sources(self) -> frozenset[Tolerance]:
        return frozenset((self,))


class NonlinearTerm:
    """An atom that is a sum in brackets (with one part), or the larger of two forms (with two parts)."""

    __slots__ = ("depth", "key", "parts", "sources")

    def __init__(self, *parts: SymbolicValue) -> None:
        self.parts = parts
        self.key = sum(map(hash, parts))
        self.sources: frozenset[Tolerance] = frozenset().union(*(part.sources for part in parts))
        self.depth: int = 1 + max((atom.depth for part in parts for atom in part.atoms()), default=0)
        if self.depth > 50:
            raise ExpressionError("the value is nested more than 50 deep")

    def __hash__(self) -> int:
        return self.key

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NonlinearTerm) and self.key == other.key and set(self.parts) == set(other.parts)


Atom = Tolerance | NonlinearTerm
Product = tuple[tuple[Atom, int], ...]
Point = Mapping[Tolerance, Fraction]


def multiply_products(left: Product, right: Product) -> Product:
    if not left or not right:
        return left or right
    powers = dict(left)
    for atom, power in right:
        powers[atom] = powers.get(atom, 0) + power
    return tuple(sorted(((atom, power) for atom, power in powers.items() if power), key=lambda factor: factor[0].key))


class SymbolicValue:
    """An immutable `constant + Σ coefficient · product`."""

    __slots__ = ("_hash", "_nominal", "_sources", "constant", "greatest", "least", "terms")

    def __init__(self, constant: Fraction = ZERO, terms: dict[Product, Fraction] | None = None) -> None:
        self.constant = constant
        self.terms = terms or {}
        self._hash: int | None = None
        self._nominal: Fraction | None = None
        self._sources: frozenset[Tolerance] | None = None
        # The solver caches its results here.
        self.least: Extreme | None = None
        self.greatest: Extreme | None = None

    @staticmethod
    def of(atom: Atom) -> SymbolicValue:
        if isinstance(atom, Tolerance) and atom.low == atom.high:
            return SymbolicValue(atom.low)
        return SymbolicValue(ZERO, {((atom, 1),): ONE})

    @staticmethod
    def summing(terms: Iterable[tuple[Product, Fraction]]) -> SymbolicValue:
        total: dict[Product, Fraction] = {}
        for product, coefficient in terms:
            known = total.get(product)
            total[product] = coefficient if known is None else known + coefficient
        constant = total.pop((), ZERO)
        return SymbolicValue(constant, {product: coefficient for product, coefficient in total.items() if coefficient})

    def summands(self) -> list[tuple[Product, Fraction]]:
        """Return the terms, with the constant as an empty product."""
        return [*self.terms.items(), ((), self.constant)] if self.constant else list(self.terms.items())

    def atoms(self) -> list[Atom]:
        return [atom for product in self.terms for atom, _ in product]

    @property
    def sources(self) -> frozenset[Tolerance]:
        if self._sources is None:
            atoms = self.atoms()
            plain = frozenset([atom for atom in atoms if isinstance(atom, Tolerance)])
            self._sources = plain.union(*[atom.sources for atom in atoms if isinstance(atom, NonlinearTerm)])
        return self._sources

    @property
    def nominal(self) -> Fraction:
        if self._nominal is None:
            self._nominal = self.at({})
        return self._nominal

    @property
    def is_zero(self) -> bool:
        return not self.terms and not self.constant

    def __hash__(self) -> int:
        if self._hash is None:
            terms = frozenset((product, value.numerator, value.denominator) for product, value in self.terms.items())
            self._hash = hash((self.constant.numerator, self.constant.denominator, terms))
        return self._hash

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, SymbolicValue) and self.constant == other.constant and self.terms == other.terms
        )

    def __neg__(self) -> SymbolicValue:
        return SymbolicValue(
            self.constant and -self.constant, {product: -value for product, value in self.terms.items()}
        )

    def __add__(self, other: SymbolicValue) -> SymbolicValue:
        if not other.terms:
            return SymbolicValue(self.constant + other.constant, self.terms) if other.constant else self
        if not self.terms:
            return other + self
        terms = dict(self.terms)
        for product, value in other.terms.items():
            known = terms.get(product)
            if known is None:
                terms[product] = value
            elif total := known + value:
                terms[product] = total
            else:
                del terms[product]
        return SymbolicValue(self.constant + other.constant if other.constant else self.constant, terms)

    def __sub__(self, other: SymbolicValue) -> SymbolicValue:
        if not other.terms:
            return SymbolicValue(self.constant - other.constant, self.terms) if other.constant else self
        return self + -other

    def scaled(self, factor: Fraction) -> SymbolicValue:
        if not factor:
            return SymbolicValue()
        if factor == 1:
            return self
        return SymbolicValue(
            self.constant and self.constant * factor, {product: value * factor for product, value in self.terms.items()}
        )

    def __mul__(self, other: SymbolicValue) -> SymbolicValue:
        if not other.terms:
            return self.scaled(other.constant)
        if not self.terms:
            return other.scaled(self.constant)
        left, right = self.summands(), other.summands()
        if len(left) * len(right) > _MAX_EXPANDED_TERMS or self._divides(other) or other._divides(self):
            (mine, a), (theirs, b) = self._as_term(), other._as_term()
            return _from_term(multiply_products(mine, theirs), a * b)
        return self.expanded_times(other)

    def expanded_times(self, other: SymbolicValue) -> SymbolicValue:
        right = other.summands()
        return SymbolicValue.summing((multiply_products(p, q), a * b) for p, a in self.summands() for q, b in right)

    def _divides(self, other: SymbolicValue) -> bool:
        """Return whether `other` is a single term that has this sum as a divisor."""
        if other.constant or len(other.terms) != 1 or len(self.summands()) == 1:
            return False
        divisors = [atom for atom, power in next(iter(other.terms)) if power < 0 and isinstance(atom, NonlinearTerm)]
        return bool(divisors) and self._as_term()[0][0][0] in divisors

    def _as_term(self) -> tuple[Product, Fraction]:
        summands = self.summands()
        if len(summands) == 1:
            return summands[0]
        _, leading = min(self.terms.items(), key=lambda term: [(atom.key, power) for atom, power in term[0]])
        return ((NonlinearTerm(self.scaled(1 / leading)), 1),), leading

    def power(self, exponent: int) -> SymbolicValue:
        """Raise to a whole power. For a negative one, the caller must make sure that the form is never zero."""
        if exponent == 1:
            return self
        if not self.terms:
            return SymbolicValue(self.constant**exponent)
        product, coefficient = self._as_term()
        return _from_term(tuple((atom, power * exponent) for atom, power in product), coefficient**exponent)

    def at(self, point: Point) -> Fraction:
        """Evaluate at a point. Tolerances that the point leaves out take their nominal values."""
        return self._at(point, {})

    def _at(self, point: Point, known: dict[NonlinearTerm, Fraction]) -> Fraction:
        if not self.terms:
            return self.constant
        above, below = self.constant.as_integer_ratio()
        for product, coefficient in self.terms.items():
            top, bottom = coefficient.as_integer_ratio()
            for atom, power in product:
                if isinstance(atom, Tolerance):
                    base = point.get(atom, atom.nominal)
                elif atom in known:
                    base = known[atom]
                else:
                    base = known[atom] = max(part._at(point, known) for part in atom.parts)
                up, down = base.as_integer_ratio()[:: 1 if power > 0 else -1]
                top, bottom = top * up ** abs(power), bottom * down ** abs(power)
            above, below = above * bottom + top * below, below * bottom
        return Fraction(above, below)


def _from_term(product: Product, coefficient: Fraction) -> SymbolicValue:
    """Make a form of one term. If that term is just a sum in brackets, drop the brackets so that it can cancel."""
    if not product:
        return SymbolicValue(coefficient)
    atom, power = product[0]
    if len(product) == 1 and power == 1 and isinstance(atom, NonlinearTerm) and len(atom.parts) == 1:
        return atom.parts[0].scaled(coefficient)
    return SymbolicValue(ZERO, {product: coefficient})
