"""Tests of whether a form only rises or only falls with a tolerance, so that its extremes lie at the two ends."""

from fractions import Fraction

from drc.values.worst_case.symbolic import (
    ONE,
    ZERO,
    Atom,
    NonlinearTerm,
    Product,
    SymbolicValue,
    Tolerance,
    multiply_products,
)

_MAX_TERMS = 1000
_ROUNDING, _UNDERFLOW = 1e-9, 1e-15


def derivative(form: SymbolicValue, source: Tolerance, known: dict[NonlinearTerm, SymbolicValue]) -> SymbolicValue:
    """Differentiate by one tolerance. Either part of a maximum may be the larger, so each gets a weight of 0 to 1."""
    terms: list[tuple[Product, Fraction]] = []
    for product, coefficient in form.terms.items():
        for atom, power in product:
            if atom is source:
                terms.append((multiply_products(product, ((atom, -1),)), coefficient * power))
            elif isinstance(atom, NonlinearTerm) and source in atom.sources:
                if atom not in known:
                    slopes = [derivative(part, source, known) for part in atom.parts]
                    if len(slopes) == 2:
                        slopes = [slope * SymbolicValue.of(Tolerance(ZERO, ONE)) for slope in slopes]
                    known[atom] = sum(slopes, SymbolicValue())
                outer = SymbolicValue.summing([(multiply_products(product, ((atom, -1),)), coefficient * power)])
                terms += (outer * known[atom]).summands()
    return SymbolicValue.summing(terms)


def common_factor(form: SymbolicValue) -> Product:
    """Return the product that, once factored out, leaves no divisor and no factor shared by all terms."""
    products = [dict(product) for product, _ in form.summands()]
    atoms = dict.fromkeys(form.atoms())
    lowest = ((atom, min(product.get(atom, 0) for product in products)) for atom in atoms)
    return tuple(sorted(((atom, power) for atom, power in lowest if power), key=lambda factor: factor[0].key))


def divide(form: SymbolicValue, factor: Product) -> SymbolicValue:
    inverse = tuple((atom, -power) for atom, power in factor)
    return SymbolicValue.summing((multiply_products(product, inverse), value) for product, value in form.summands())


def expand(form: SymbolicValue) -> SymbolicValue | None:
    """Multiply out the sums in brackets, or return None if the result would have too many terms."""
    terms: list[tuple[Product, Fraction]] = []
    for product, coefficient in form.summands():
        term = SymbolicValue(coefficient)
        for atom, power in product:
            if isinstance(atom, NonlinearTerm) and len(atom.parts) == 1 and power > 0:
                for _ in range(power):
                    if len(term.terms) * len(atom.parts[0].terms) + len(terms) > _MAX_TERMS:
                        return None
                    term = term.expanded_times(atom.parts[0])
            else:
                term = term.expanded_times(SymbolicValue(ZERO, {((atom, power),): ONE}))
        terms += term.summands()
    return SymbolicValue.summing(terms)


def is_monotonic(form: SymbolicValue, source: Tolerance) -> bool:
    """Return whether the form is (a·x + b) / (c·x + d) in the tolerance x, which makes it monotonic in x."""
    atoms = [atom for atom in dict.fromkeys(form.atoms()) if source in atom.sources]
    if len(atoms) > 1 and not all(_is_linear(atom, source) for atom in atoms):
        return False
    inner = atoms[0] if len(atoms) == 1 else None
    if isinstance(inner, NonlinearTerm) and (len(inner.parts) == 2 or not is_monotonic(inner.parts[0], source)):
        return False
    products = [dict(product) for product, _ in form.summands()]
    below = sum(max(0, -min(product.get(atom, 0) for product in products)) for atom in atoms)
    above = max(sum(product.get(atom, 0) for atom in atoms) for product in products) + below
    return below <= 1 and above <= 1


def _is_linear(atom: Atom, source: Tolerance) -> bool:
    if isinstance(atom, Tolerance):
        return True
    if len(atom.parts) == 2:
        return False
    for product in atom.parts[0].terms:
        inside = [(inner, power) for inner, power in product if source in inner.sources]
        if inside and (len(inside) > 1 or inside[0][1] != 1 or not _is_linear(inside[0][0], source)):
            return False
    return True


def isolated_term(form: SymbolicValue) -> NonlinearTerm | None:
    """Find a nonlinear term, at any depth, with several tolerances that appear nowhere else in the form."""
    containers: dict[Tolerance, set[NonlinearTerm | None]] = {}
    parents: dict[NonlinearTerm, set[NonlinearTerm | None]] = {}
    pending: list[tuple[NonlinearTerm | None, SymbolicValue]] = [(None, form)]
    while pending:
        container, part = pending.pop()
        for atom in part.atoms():
            if isinstance(atom, Tolerance):
                containers.setdefault(atom, set()).add(container)
                continue
            if atom not in parents:
                pending += ((atom, inner) for inner in atom.parts)
            parents.setdefault(atom, set()).add(container)

    def only_within(atom: NonlinearTerm) -> bool:
        seen: set[NonlinearTerm | None] = {atom}
        above = [container for source in atom.sources for container in containers[source]]
        while above:
            container = above.pop()
            if container is None:
                return False
            if container not in seen:
                seen.add(container)
                above += parents[container]
        return True

    return next((atom for atom in parents if len(atom.sources) > 1 and only_within(atom)), None)


def directions_from_signs(form: SymbolicValue) -> dict[Tolerance, bool] | None:
    """Map each tolerance to whether the form rises with it, or return None if the terms' signs do not show that."""
    rising: dict[Tolerance, bool] = {}
    for product, coefficient in form.terms.items():
        positive, effects = coefficient.numerator > 0, []
        for atom, power in product:
            if not isinstance(atom, Tolerance) or (
                atom.low.numerator < 0 < atom.high.numerator and product != ((atom, 1),)
            ):
                return None
            negative = atom.low.numerator < 0
            positive ^= negative and power % 2 == 1
            effects.append((atom, (power > 0) != negative))
        for source, grows in effects:
            if rising.setdefault(source, grows == positive) != (grows == positive):
                return None
    return rising


def directions_of_quadratic(form: SymbolicValue) -> dict[Tolerance, bool] | None:
    """Map each tolerance to whether a quadratic form, such as C·V²·f, rises with it; or None if a slope nears zero.

    Its slopes are linear. They are bounded in floating point, which is quick, and rounding cannot change their signs.
    """
    ends: dict[Tolerance, list[tuple[float, float]]] = {}
    try:
        for product, coefficient in form.terms.items():
            factors = [atom for atom, power in product for _ in range(min(power, 3)) if isinstance(atom, Tolerance)]
            if len(factors) > 2 or len(factors) != sum(abs(power) for _, power in product):
                return None
            size = float(coefficient)
            for source, other in zip(factors, reversed(factors), strict=True):
                pair = (size * float(other.low), size * float(other.high)) if len(factors) == 2 else (size, size)
                ends.setdefault(source, []).append(pair)
    except OverflowError:
        return None
    rising = {}
    for source, pairs in ends.items():
        margin = _ROUNDING * sum(abs(one) + abs(other) for one, other in pairs) + _UNDERFLOW
        rising[source] = sum(map(min, pairs)) > margin
        if not rising[source] and not sum(map(max, pairs)) < -margin:
            return None
    return rising
