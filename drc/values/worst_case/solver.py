"""Find the least and greatest value of a form over all its tolerances, and the corner that gives each.

Parts that share no tolerance are solved separately. A tolerance whose slope keeps one sign is fixed at one end, and
branch and bound handles the rest. If the budget of steps runs out, the result is a bound that errs on the safe side.
"""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count
from typing import TypeVar

from drc.values.errors import ZeroDivisorError
from drc.values.worst_case import monotonicity
from drc.values.worst_case.piecewise import least_by_pieces
from drc.values.worst_case.symbolic import ONE, ZERO, Atom, NonlinearTerm, Point, Product, SymbolicValue, Tolerance
from drc.values.worst_case.symbolic import Extreme as Extreme

_T = TypeVar("_T")
_Interval = tuple[Fraction, Fraction]
_BUDGET = 20_000
_COST_OF_A_BOX = 100
_RELATIVE_ACCURACY = Fraction(1, 10**9)


def least(form: SymbolicValue) -> Extreme:
    return form.least or _Search().extreme(form, -1)


def greatest(form: SymbolicValue) -> Extreme:
    return form.greatest or _Search().extreme(form, 1)


def larger(a: SymbolicValue, b: SymbolicValue) -> SymbolicValue:
    return _Search().larger(a, b)


def smaller(a: SymbolicValue, b: SymbolicValue) -> SymbolicValue:
    difference = a - b
    if difference.nominal >= 0 and least(difference).value >= 0:
        return b
    if difference.nominal <= 0 and greatest(difference).value <= 0:
        return a
    return -SymbolicValue.of(NonlinearTerm(-a, -b))


def magnitude(form: SymbolicValue) -> SymbolicValue:
    return form if least(form).value >= 0 else larger(form, -form)


def reciprocal(form: SymbolicValue) -> SymbolicValue:
    if least(form).value <= 0 <= greatest(form).value:
        raise ZeroDivisorError
    return form.power(-1)


def substitute(form: SymbolicValue, values: Mapping[Tolerance, SymbolicValue]) -> SymbolicValue:
    """Replace tolerances by forms, each of which must stay within the range of the tolerance that it replaces."""
    terms: list[tuple[Product, Fraction]] = [((), form.constant)]
    for product, coefficient in form.terms.items():
        kept = []
        for atom, power in product:
            new = values.get(atom) if isinstance(atom, Tolerance) else None
            if isinstance(atom, NonlinearTerm) or (new is not None and new.terms):
                return _Search().substitute(form, values, {})
            if new is None:
                kept.append((atom, power))
            elif not new.constant:
                break
            elif new.constant != 1:
                coefficient *= new.constant**power
        else:
            terms.append((tuple(kept), coefficient))
    return SymbolicValue.summing(terms)


def _independent_groups(items: Iterable[_T], sources_of: Callable[[_T], frozenset[Tolerance]]) -> list[list[_T]]:
    groups: list[tuple[set[Tolerance], list[_T]]] = []
    for item in items:
        sources, members, apart = set(sources_of(item)), [], []
        for group in groups:
            if sources.isdisjoint(group[0]):
                apart.append(group)
            else:
                sources |= group[0]
                members += group[1]
        groups = [*apart, (sources, [*members, item])]
    return [members for _, members in groups]


def _product_sources(product: Product) -> frozenset[Tolerance]:
    return frozenset().union(*(atom.sources for atom, _ in product))


def _join(a: Extreme, b: Extreme, value: Fraction) -> Extreme:
    return Extreme(value, {**a.corner, **b.corner}, a.exact and b.exact)


def _pick(candidates: Iterable[Extreme], side: int) -> Extreme:
    return (max if side > 0 else min)(candidates, key=lambda extreme: extreme.value)


def _interval_product(a: _Interval, b: _Interval) -> _Interval:
    if a[0] >= 0 and b[0] >= 0:
        return a[0] * b[0], a[1] * b[1]
    ends = [x * y for x in a for y in b]
    return min(ends), max(ends)


class _Search:
    """One search with its remaining budget of steps. `side` is -1 for the least value and +1 for the greatest."""

    def __init__(self) -> None:
        self.budget = _BUDGET

    def extreme(self, form: SymbolicValue, side: int) -> Extreme:
        if side < 0:
            form.least = form.least or self._solve(form, side)
            return form.least
        form.greatest = form.greatest or self._solve(form, side)
        return form.greatest

    def larger(self, a: SymbolicValue, b: SymbolicValue) -> SymbolicValue:
        difference = a - b
        # The nominal values show which of the two could be the larger one everywhere.
        if difference.nominal >= 0 and self.extreme(difference, -1).value >= 0:
            return a
        if difference.nominal <= 0 and self.extreme(difference, 1).value <= 0:
            return b
        return SymbolicValue.of(NonlinearTerm(a, b))

    def substitute(
        self, form: SymbolicValue, values: Mapping[Tolerance, SymbolicValue], known: dict[NonlinearTerm, SymbolicValue]
    ) -> SymbolicValue:
        terms: list[tuple[Product, Fraction]] = [((), form.constant)]
        for product, coefficient in form.terms.items():
            kept, changed = [], []
            for atom, power in product:
                if isinstance(atom, Tolerance):
                    new = values.get(atom)
                elif atom.sources.isdisjoint(values):
                    new = None
                elif (new := known.get(atom)) is None:
                    parts = [self.substitute(part, values, known) for part in atom.parts]
                    new = known[atom] = parts[0] if len(parts) == 1 else self.larger(*parts)
                if new is None:
                    kept.append((atom, power))
                else:
                    changed.append(new.power(power))
            if not changed:
                terms.append((product, coefficient))
                continue
            term = SymbolicValue(ZERO, {tuple(kept): coefficient}) if kept else SymbolicValue(coefficient)
            for factor in changed:
                term *= factor
            terms += term.summands()
        return SymbolicValue.summing(terms)

    def _solve(self, form: SymbolicValue, side: int) -> Extreme:
        if not form.terms:
            return Extreme(form.constant, {})
        # Most forms are sums. They are added up in integers, which saves reducing a fraction at each step.
        (above, below), corner = form.constant.as_integer_ratio(), {}
        for product, coefficient in form.terms.items():
            source, power = product[0]
            if len(product) > 1 or power != 1 or not isinstance(source, Tolerance):
                return self._nonlinear(form, side)
            top, bottom = coefficient.as_integer_ratio()
            end = corner[source] = source.high if (top > 0) == (side > 0) else source.low
            end_top, end_bottom = end.as_integer_ratio()
            above, below = above * bottom * end_bottom + top * end_top * below, below * bottom * end_bottom
        return Extreme(Fraction(above, below), corner)

    def _nonlinear(self, form: SymbolicValue, side: int) -> Extreme:
        if rising := monotonicity.directions_from_signs(form) or monotonicity.directions_of_quadratic(form):
            corner = {source: source.high if up == (side > 0) else source.low for source, up in rising.items()}
            return Extreme(form.at(corner), corner)
        total = Extreme(form.constant, {})
        for products in _independent_groups(form.terms, _product_sources):
            part = SymbolicValue(ZERO, {product: form.terms[product] for product in products})
            found = self._connected(part, side)
            total = _join(total, found, total.value + found.value)
        return total

    def _connected(self, form: SymbolicValue, side: int) -> Extreme:
        """Solve terms that share tolerances. The result is cached, since one divider can appear in many margins."""
        solved = max(form.sources, key=lambda source: source.key).solved if form.sources else {}
        found = solved.get((form, side))
        if found is None:
            found = self._factored(form, side) or self._lumped(form, side) or self._by_pieces(form, side)
            found = found or self._branch(form, side)
            if found.exact:
                solved[form, side] = found
        return found

    def _factored(self, form: SymbolicValue, side: int) -> Extreme | None:
        """Solve a form that is one atom, or a product of independent factors. Return None for any other."""
        if len(form.terms) == 1:
            [(product, coefficient)] = form.terms.items()
            if len(product) == 1:
                found = self._power(*product[0], side if coefficient > 0 else -side)
                return found and found._replace(value=found.value * coefficient)
            groups = _independent_groups(product, lambda factor: factor[0].sources)
            factors = [
                SymbolicValue(ZERO, {tuple(sorted(group, key=lambda factor: factor[0].key)): ONE}) for group in groups
            ]
            return self._product([SymbolicValue(coefficient), *factors], side) if len(factors) > 1 else None
        products = [set(product) for product in form.terms]
        shared = tuple(factor for factor in next(iter(form.terms)) if all(factor in product for product in products))
        rest = monotonicity.divide(form, shared)
        if shared and rest.sources.isdisjoint(_product_sources(shared)):
            return self._product([SymbolicValue(ZERO, {shared: ONE}), rest], side)
        return None

    def _lumped(self, form: SymbolicValue, side: int) -> Extreme | None:
        """Solve with an isolated sub-network, such as resistors in parallel, replaced by a single tolerance."""
        network = monotonicity.isolated_term(form)
        if network is None:
            return None
        ends = self._atom(network, -1), self._atom(network, 1)
        if ends[0] is None or ends[1] is None:
            return None
        whole = Tolerance(ends[0].value, ends[1].value)
        found = self.extreme(
            self.substitute(form, dict.fromkeys(network.sources, SymbolicValue()), {network: SymbolicValue.of(whole)}),
            side,
        )
        wanted = found.corner.get(whole, whole.low)
        inner = next((end for end in ends if end and end.value == wanted), None)
        inner = inner or _zero_between(SymbolicValue.of(network) - SymbolicValue(wanted), ends[0], ends[1])
        corner = {source: value for source, value in found.corner.items() if source is not whole}
        return Extreme(
            found.value, {**corner, **inner.corner}, found.exact and inner.exact and ends[0].exact and ends[1].exact
        )

    def _by_pieces(self, form: SymbolicValue, side: int) -> Extreme | None:
        if self.budget <= 0:
            return None
        self.budget -= _COST_OF_A_BOX
        found = least_by_pieces(form if side < 0 else -form, lambda piece: self.extreme(piece, -1))
        return found and found._replace(value=-side * found.value)

    def _product(self, factors: list[SymbolicValue], side: int) -> Extreme:
        ends = [Extreme(ONE, {})]
        for factor in factors:
            theirs = self.extreme(factor, -1), self.extreme(factor, 1)
            products = [_join(a, b, a.value * b.value) for a in ends for b in theirs]
            ends = [_pick(products, -1), _pick(products, 1)]
        return _pick(ends, side)

    def _power(self, atom: Atom, power: int, side: int) -> Extreme | None:
        if power == 1:
            return self._atom(atom, side)
        base = SymbolicValue.of(atom)
        ends = [self.extreme(base, -1), self.extreme(base, 1)]
        if ends[0].value <= 0 <= ends[1].value:
            if power < 0:
                raise ZeroDivisorError
            if power % 2 == 0 and side < 0:
                return _zero_between(base, *ends)
        return _pick((end._replace(value=end.value**power) for end in ends), side)

    def _atom(self, atom: Atom, side: int) -> Extreme | None:
        if isinstance(atom, Tolerance):
            end = atom.high if side > 0 else atom.low
            return Extreme(end, {atom: end})
        ends = [self.extreme(part, side) for part in atom.parts]
        if side > 0 or len(ends) == 1:
            return _pick(ends, 1)
        a, b = atom.parts
        if a.sources.isdisjoint(b.sources):
            return _join(ends[0], ends[1], max(ends[0].value, ends[1].value))
        if (a + b).is_zero:
            return _zero_between(a, ends[0], self.extreme(a, 1))
        return None

    def _interval(self, form: SymbolicValue) -> _Interval:
        """Bound a form by interval arithmetic, which treats each atom as if it varied independently."""
        low = high = form.constant
        for product, coefficient in form.terms.items():
            self.budget -= len(product)
            term = (ONE, ONE)
            for atom, power in product:
                term = _interval_product(term, self._atom_interval(atom, power))
            ends = term[0] * coefficient, term[1] * coefficient
            low, high = low + min(ends), high + max(ends)
        return low, high

    def _atom_interval(self, atom: Atom, power: int) -> _Interval:
        if isinstance(atom, Tolerance):
            low, high = atom.low, atom.high
        else:
            low, high = (max(self.extreme(part, side).value for part in atom.parts) for side in (-1, 1))
            if len(atom.parts) == 2 and (atom.parts[0] + atom.parts[1]).is_zero:
                low = max(low, ZERO)
        if power == 1:
            return low, high
        if low <= 0 <= high and power < 0:
            raise ZeroDivisorError
        ends = low**power, high**power
        return ZERO if low < 0 < high and power % 2 == 0 else min(ends), max(ends)

    def _slope(self, form: SymbolicValue, source: Tolerance) -> _Interval:
        """Bound the slope. If its sign is unclear, try again over a common denominator, where more cancels."""
        slope = monotonicity.derivative(form, source, {})
        if all(len(product) == 1 and product[0][1] == 1 and not product[0][0].depth for product in slope.terms):
            self.budget -= len(slope.terms)
            return self._solve(slope, -1).value, self._solve(slope, 1).value
        low, high = self._interval(slope)
        if low < 0 < high:
            factor = monotonicity.common_factor(slope)
            numerator = monotonicity.expand(monotonicity.divide(slope, factor))
            if numerator is not None:
                tighter = _interval_product(
                    self._interval(SymbolicValue.summing([(factor, ONE)])), self._interval(numerator)
                )
                return max(low, tighter[0]), min(high, tighter[1])
        return low, high

    def _branch(self, form: SymbolicValue, side: int) -> Extreme:
        """Minimise `-side * form` by best-first branch and bound over boxes of the tolerances' ranges."""
        goal = form if side < 0 else -form
        best = Extreme(goal.at({}), {})
        floor: Fraction | None = None
        order = count()
        low, high = self._interval(goal)
        slack = max(abs(low), abs(high)) * _RELATIVE_ACCURACY
        # Each box has its bound, its form, the tolerances fixed so far, and the original of each narrowed tolerance.
        boxes: list[tuple[Fraction, int, SymbolicValue, Point, dict[Tolerance, Tolerance]]] = [
            (low, next(order), goal, {}, {})
        ]
        while boxes and boxes[0][0] < best.value:
            bound, _, box, fixed, originals = heappop(boxes)
            if self.budget <= 0 or (originals and best.value - bound <= slack):
                floor = bound if floor is None else min(floor, bound)
                break
            self.budget -= _COST_OF_A_BOX
            sources = sorted(box.sources, key=lambda source: source.key)
            slopes = {source: self._slope(box, source) for source in sources}
            pinned = {s: s.low if lo >= 0 else s.high for s, (lo, hi) in slopes.items() if lo >= 0 or hi <= 0}
            children: list[Point] = [pinned]
            if not pinned and (monotonic := next((s for s in sources if monotonicity.is_monotonic(box, s)), None)):
                children = [{monotonic: monotonic.low}, {monotonic: monotonic.high}]
            if pinned or len(children) == 2 or not sources:
                for child in children:
                    rest = self.extreme(
                        self.substitute(box, {s: SymbolicValue(end) for s, end in child.items()}, {}), -1
                    )
                    corner = {originals.get(s, s): s.nominal for s in sources}
                    corner |= {originals.get(s, s): end for s, end in (*child.items(), *rest.corner.items())}
                    reached = goal.at(corner := {**fixed, **corner})
                    if reached < best.value:
                        best = Extreme(reached, corner)
                    if not rest.exact:
                        floor = max(bound, rest.value) if floor is None else min(floor, max(bound, rest.value))
                continue
            middle = {source: (source.low + source.high) / 2 for source in sources}
            reached = box.at(middle)
            if reached < best.value:
                best = Extreme(reached, {**fixed, **{originals.get(s, s): value for s, value in middle.items()}})
            reach = {s: max(-lo, hi) * (s.high - s.low) / 2 for s, (lo, hi) in slopes.items()}
            bound = max(bound, reached - sum(reach.values()))
            widest = max(sources, key=reach.__getitem__)
            for ends in ((widest.low, middle[widest]), (middle[widest], widest.high)):
                half = Tolerance(*ends)
                narrowed = self.substitute(box, {widest: SymbolicValue.of(half)}, {})
                known = originals | {half: originals.get(widest, widest)}
                # Tolerances that cancel out of the form still need a value inside this box.
                inside = {**fixed, **{known.get(s, s): s.nominal for s in (*sources, half)}}
                heappush(boxes, (max(bound, self._interval(narrowed)[0]), next(order), narrowed, inside, known))
        exact = floor is None or floor >= best.value
        value = best.value if floor is None or exact else floor
        return Extreme(-side * value, best.corner, exact)


def _zero_between(form: SymbolicValue, below: Extreme, above: Extreme) -> Extreme:
    """Find where a form that takes both signs is zero, on the line between its least and greatest corners."""
    sources = form.sources
    corner = dict(below.corner)
    low, high = ({source: end.corner.get(source, source.nominal) for source in sources} for end in (below, above))
    for _ in range(4):
        a, b = form.at(low), form.at(high)
        if not a < 0 <= b:
            break
        corner = {source: low[source] + (high[source] - low[source]) * a / (a - b) for source in sources}
        low, high = (corner, high) if form.at(corner) <= 0 else (low, corner)
        if len(sources) > 4:
            break
    return Extreme(ZERO, corner, form.at(corner) == 0)
