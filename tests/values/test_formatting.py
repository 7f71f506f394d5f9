"""Numbers that a reader may type in are rounded towards the safe side."""

from drc.values.formatting import show_allowed, show_apart


def test_an_allowed_range_is_rounded_inwards():
    assert show_allowed(1.23411, 2.34599, "V") == "1.235 V .. 2.345 V"
    assert show_allowed(None, 2.34599, "V") == "at most 2.345 V"


def test_a_narrow_range_keeps_its_width():
    assert show_allowed(10.00011, 10.00049, "V") == "10.00011 V .. 10.00049 V"


def test_an_empty_range_is_not_shown_as_a_range():
    assert show_allowed(82.8e-9, 74.8e-9, "s") == "at least 82.8 ns and at most 74.8 ns"


def test_a_value_and_its_limit_are_rounded_away_from_each_other():
    assert show_apart(0.123411, 0.100009, "A", outward=True) == ("123.5 mA", "100 mA")
    assert show_apart(1.00099, 5.80001, "V", outward=True) == ("1 V", "5.801 V")
