"""The least value of a form with `min`, `max` or `abs` in it, found from its smooth pieces with no branch and bound."""

from collections.abc import Callable
from fractions import Fraction

from drc.values.worst_case.symbolic import ZERO, Extreme, NonlinearTerm, Point, SymbolicValue, Tolerance

_MAX_MAXIMA = 6


def least_by_pieces(form: SymbolicValue, least: Callable[[SymbolicValue], Extreme]) -> Extreme | None:
    """Return the exact least value, or None if the pieces do not settle it. `least` solves each piece."""
    if not 0 < _count_maxima(form) <= _MAX_MAXIMA:
        return None
    if pieces := _split(form, subtracted=True):
        # The form is the smaller of the two pieces everywhere.
        ends = [least(piece) for piece in pieces]
        return min(ends, key=lambda end: end.value) if all(end.exact for end in ends) else None
    pieces = _added_pieces(form)
    if len(pieces) < 2:
        return None
    # The form is the largest of the pieces, so the least of any one or two is a bound, and exact if it is reached.
    piece, bound = max(((piece, least(piece)) for piece in pieces), key=lambda found: found[1].value)
    if not bound.exact:
        return None
    if form.at(bound.corner) == bound.value:
        return Extreme(bound.value, {source: source.nominal for source in form.sources} | dict(bound.corner))
    corner = _crossing(piece, max(pieces, key=lambda other: other.at(bound.corner)), bound.corner)
    return Extreme(form.at(corner), corner) if corner and form.at(corner) == piece.at(corner) else None


def _count_maxima(form: SymbolicValue) -> int:
    maxima = (atom for atom in form.atoms() if isinstance(atom, NonlinearTerm) and len(atom.parts) == 2)
    return sum(1 + sum(map(_count_maxima, atom.parts)) for atom in maxima)


def _split(form: SymbolicValue, subtracted: bool) -> list[SymbolicValue]:
    """Find a maximum that is added to the form or subtracted from it, and put each of its parts in its place."""
    for product, coefficient in form.terms.items():
        (atom, power), *others = product
        is_maximum = isinstance(atom, NonlinearTerm) and len(atom.parts) == 2 and power == 1 and not others
        if is_maximum and (coefficient < 0) == subtracted:
            assert isinstance(atom, NonlinearTerm)
            rest = form - SymbolicValue(ZERO, {product: coefficient})
            return [rest + part.scaled(coefficient) for part in atom.parts]
    return []


def _added_pieces(form: SymbolicValue) -> list[SymbolicValue]:
    return [piece for half in _split(form, subtracted=False) for piece in _added_pieces(half)] or [form]


def _slopes(form: SymbolicValue) -> dict[Tolerance, Fraction] | None:
    """Return the coefficient of each tolerance, or None if the form is not linear."""
    slopes = {atom: value for ((atom, power), *rest), value in form.terms.items() if power == 1 and not rest}
    linear = {atom: value for atom, value in slopes.items() if isinstance(atom, Tolerance)}
    return linear if len(linear) == len(form.terms) else None


def _crossing(lower: SymbolicValue, upper: SymbolicValue, start: Point) -> Point | None:
    """Minimise the larger of two linear forms, from the corner at which `lower` is least and `upper` lies above it.

    The tolerances move in the order of how much they take off `upper` for what they add to `lower`, until the two meet.
    """
    rising, falling = _slopes(lower), _slopes(upper)
    if rising is None or falling is None:
        return None
    corner = {source: source.nominal for source in falling} | dict(start)
    gap = upper.at(corner) - lower.at(corner)
    for source in sorted(falling, key=lambda source: (abs(rising.get(source, ZERO) / falling[source]), source.key)):
        move = (source.low if falling[source] > 0 else source.high) - corner[source]
        closes = (rising.get(source, ZERO) - falling[source]) * move
        if closes >= gap:
            return corner | {source: corner[source] + move * gap / closes}
        corner[source] += move
        gap -= closes
    return None
