"""The worst case against plain arithmetic on sampled points."""

import random
from fractions import Fraction as F
from itertools import product
from math import prod

import pytest

from drc.values.errors import ZeroDivisorError
from drc.values.worst_case.solver import greatest, larger, least, magnitude, reciprocal, smaller
from drc.values.worst_case.symbolic import SymbolicValue, Tolerance

SYMBOLIC = {
    "+": SymbolicValue.__add__, "-": SymbolicValue.__sub__, "*": SymbolicValue.__mul__,
    "/": lambda a, b: a * reciprocal(b),
    "max": larger, "min": smaller, "gap": lambda a, b: magnitude(a - b),
}  # fmt: skip
PLAIN = {
    "+": F.__add__, "-": F.__sub__, "*": F.__mul__, "/": F.__truediv__, "max": max, "min": min,
    "gap": lambda a, b: abs(a - b),
}  # fmt: skip


def part(nominal, percent):
    ends = sorted(F(nominal) * (1 + sign * F(percent) / 100) for sign in (-1, 1))
    return Tolerance(*ends)


def evaluate(tree, operators, leaf):
    if not isinstance(tree, tuple):
        return leaf(tree)
    return operators[tree[0]](evaluate(tree[1], operators, leaf), evaluate(tree[2], operators, leaf))


def as_form(tree):
    return evaluate(
        tree, SYMBOLIC, lambda leaf: SymbolicValue.of(leaf) if isinstance(leaf, Tolerance) else SymbolicValue(leaf)
    )


def at(tree, point):
    return evaluate(tree, PLAIN, lambda leaf: point.get(leaf, leaf.nominal) if isinstance(leaf, Tolerance) else leaf)


def any_tree(rng, sources, depth):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice(sources) if rng.random() < 0.85 else F(rng.randint(-5, 5))
    return (
        rng.choice([*"++--**//", "max", "min", "gap"]),
        any_tree(rng, sources, depth - 1),
        any_tree(rng, sources, depth - 1),
    )


def circuit_tree(rng, sources):
    """Sums of rails, dividers and RC terms, which share rails but not resistors."""
    rails = sources[:2]

    def term():
        r1, r2 = part(rng.randint(1, 99), rng.choice([1, 5, 20])), part(rng.randint(1, 99), rng.choice([1, 5]))
        sources.extend((r1, r2))
        return rng.choice(
            [("/", ("*", rng.choice(rails), r2), ("+", r1, r2)), ("*", ("*", F(22, 1000), r1), r2), rng.choice(rails)]
        )

    return rng.choice("+-"), (rng.choice("+-"), term(), term()), term()


def samples(rng, sources):
    corners = list(product(*((source.low, source.high) for source in sources)))
    inside = [[s.low + (s.high - s.low) * F(rng.randint(0, 64), 64) for s in sources] for _ in range(25)]
    return [dict(zip(sources, values, strict=True)) for values in (*corners, *inside)]


@pytest.mark.parametrize("seed", range(12))
def test_no_sampled_point_is_worse_than_the_reported_one(seed):
    rng, tried = random.Random(seed), 0
    while tried < 12:
        sources = [
            part(rng.choice([-1, 1]) * rng.randint(1, 12), rng.choice([1, 5, 30, 150]))
            for _ in range(rng.randint(1, 4))
        ]
        tree = any_tree(rng, sources, 3)
        try:
            form = as_form(tree)
        except ZeroDivisorError:
            continue
        tried += 1
        values = [at(tree, point) for point in samples(rng, sources)]
        for extreme, sign in ((least(form), 1), (greatest(form), -1)):
            assert all(sign * value >= sign * extreme.value for value in values)
            assert all(source.low <= value <= source.high for source, value in extreme.corner.items())
            reached = at(tree, extreme.corner)
            assert reached == extreme.value if extreme.exact else sign * reached >= sign * extreme.value


@pytest.mark.parametrize("seed", range(25))
def test_sums_dividers_and_rc_terms_are_exact(seed):
    rng = random.Random(seed)
    sources = [part(15, 1), part(-9, 2)]
    tree = circuit_tree(rng, sources)
    form, values = as_form(tree), [at(tree, point) for point in samples(rng, sources)]
    for extreme, expected in ((least(form), min(values)), (greatest(form), max(values))):
        assert (extreme.value, extreme.exact, at(tree, extreme.corner)) == (expected, True, expected)


def test_a_source_used_twice_is_one_source():
    rail, other = SymbolicValue.of(part("-8.75", 2)), SymbolicValue.of(part("-8.75", 2))
    assert (least(rail - rail).value, greatest(rail - rail).value) == (0, 0)
    assert (least(rail - other).value, greatest(rail - other).value) == (F("-0.35"), F("0.35"))


def test_two_taps_of_one_divider_add_up_exactly():
    rail, r1, r2 = (SymbolicValue.of(part(value, 5)) for value in (15, 3, 7))
    rest = rail * r1 * reciprocal(r1 + r2) + rail * r2 * reciprocal(r1 + r2) - rail
    assert least(rest)[::2] == greatest(rest)[::2] == (0, True)


# A rail of 15 V with an error of ± 0.5 V and a drop of up to 1 V runs from 13.5 V to 15.5 V. Less 14 V, it passes zero.
@pytest.mark.parametrize(
    ("level", "lowest", "highest"), [(0, "182.25", "240.25"), (14, "0", "2.25"), (20, "20.25", "42.25")]
)
def test_the_square_of_a_swing(level, lowest, highest):
    error, drop = (SymbolicValue.of(Tolerance(*ends)) for ends in ((F(-1, 2), F(1, 2)), (F(0), F(1))))
    swing = SymbolicValue(F(15 - level)) + error - drop
    assert least(swing * swing).value <= F(lowest) <= least(swing * swing).value + F(1, 100)
    assert greatest(swing * swing)[::2] == (F(highest), True)


def test_a_peak_inside_the_range_is_found():
    x = SymbolicValue.of(Tolerance(F(0), F(1)))
    assert greatest(x * (SymbolicValue(F(1)) - x))[::2] == (F(1, 4), True)
    peak = greatest(x * (SymbolicValue(F(2, 3)) - x))
    assert F(1, 9) <= peak.value <= F(1, 9) + F(1, 10**6)


@pytest.mark.parametrize("below", [1, 15, 29])
def test_a_ladder_of_thirty_resistors(below):
    resistors = [SymbolicValue.of(part(1000, 5)) for _ in range(30)]
    tap = (
        SymbolicValue.of(part(15, 1))
        * sum(resistors[:below], SymbolicValue())
        * reciprocal(sum(resistors, SymbolicValue()))
    )
    assert least(tap)[::2] == (F("14.85") * below * 950 / (below * 950 + (30 - below) * 1050), True)


def test_a_cascade_of_fifteen_dividers():
    pairs = [(part(10 + n, 1), part(1000, 1)) for n in range(15)]
    gain = prod(
        (SymbolicValue.of(r2) * reciprocal(SymbolicValue.of(r1) + SymbolicValue.of(r2)) for r1, r2 in pairs),
        start=SymbolicValue(F(1)),
    )
    assert greatest(gain)[::2] == (prod(r2.high / (r1.low + r2.high) for r1, r2 in pairs), True)


def test_thirty_resistors_in_parallel_under_a_divider():
    lower = reciprocal(sum((reciprocal(SymbolicValue.of(part(3000, 1))) for _ in range(30)), SymbolicValue()))
    assert least(lower * reciprocal(lower + SymbolicValue.of(part(1, 1))))[::2] == (F(99) / (99 + F("1.01")), True)


def test_the_larger_of_two_sums_is_least_where_they_cross():
    # 3x + y against 2 - x - 2y. Raising y takes 2 off the second for each 1 that it adds to the first: y = 2/3, x = 0.
    x, y = (SymbolicValue.of(Tolerance(F(0), F(1))) for _ in range(2))
    form = larger(x.scaled(F(3)) + y, SymbolicValue(F(2)) - x - y.scaled(F(2)))
    assert least(form)[::2] == (F(2, 3), True)
    assert greatest(form)[::2] == (4, True)


@pytest.mark.parametrize("seed", range(6))
def test_sums_of_minima_and_maxima_are_never_optimistic(seed):
    rng = random.Random(seed)
    sources = [part(rng.randint(-9, 9) or 1, rng.choice([30, 150, 400])) for _ in range(3)]

    def tree(depth):
        if depth == 0:
            return "*", F(rng.randint(-3, 3)), rng.choice(sources)
        return rng.choice(["+", "-", "max", "min", "gap"]), tree(depth - 1), tree(depth - 1)

    for each in (tree(2) for _ in range(8)):
        form, values = as_form(each), [at(each, point) for point in samples(rng, sources)]
        assert least(form).value <= min(values) <= max(values) <= greatest(form).value
        assert all(at(each, end.corner) == end.value for end in (least(form), greatest(form)) if end.exact)
