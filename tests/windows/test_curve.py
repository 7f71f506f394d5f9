"""Finding where one check changes, on functions whose zeros are known."""

from fractions import Fraction as F

import pytest

from drc.windows.curve import FAILED, GOOD, Curve, Sample

LAST = 10**9


def curve_of(margin, bend=None):
    def evaluate(x):
        decisions = {("bend", False): F(bend(x))} if bend else {}
        return Sample(GOOD if margin(x) >= 0 else FAILED, [F(margin(x))], decisions, check="a check")

    return Curve(evaluate)


@pytest.mark.parametrize(
    ("margin", "end", "samples"),
    [
        (lambda x: F(12_345_678, 10) - x, 1_234_567, 4),
        (lambda x: F(10**7, x) - 3, 3_333_333, 5),
        (lambda x: min(0, 5000 - x), 5000, 6),
        (lambda x: min(70, F(5000 - x, 3)), 5000, 8),
        (lambda x: 2 * 10**12 - x * x, 1_414_213, 30),
    ],
    ids=["line", "quotient", "zero until it is broken", "bent line", "parabola"],
)
def test_the_last_good_point_is_exact_and_takes_few_samples(margin, end, samples):
    curve = curve_of(margin)
    assert curve.run_end(100, LAST, GOOD) == end
    assert {end, end + 1} <= curve.samples.keys()
    assert len(curve.samples) <= samples


def test_a_narrow_forbidden_band_between_two_good_points_is_found():
    curve = curve_of(lambda x: abs(x - 700_000) - 3, bend=lambda x: x - 700_000)
    assert curve.run_end(0, LAST, GOOD) == 699_997
    assert curve.run_end(LAST, 0, GOOD) == 700_003


def test_a_point_between_two_good_samples_needs_none_of_its_own():
    curve = curve_of(lambda x: 1000 - x)
    assert curve.run_end(0, 500, GOOD) == 500
    assert curve.meets(250, GOOD)
    assert sorted(curve.samples) == [0, 500]
