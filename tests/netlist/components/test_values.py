from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drc.netlist.components.values import MissingValueError, UnreadableValueError, read_value, value_of
from drc.netlist.model import Part

RESISTANCES = {
    "4700": ["4k7", "4K7", "4.7k", "4,7k", "4700", "4700R", "4.7 k", "4.7kΩ", "4.7 kOhm", "4.7 k ohms", "4.7e3"],
    "0": ["0", "0R", "0r", "0R0", "0 ohm", "0Ω", "0.0", "0E", "0R/0603"],
    "4.7": ["4R7", "4r7", "4.7", "4.7R", "4.7 Ω", "4.7 \u2126", "4,7 Ohm"],
    "0.47": ["R47", "0R47", ".47", "470m", "470 mohm", "0,470"],
    "2200000": ["2M2", "2.2M", "2.2Meg", "2.2 MEG", "2.2MΩ", "2.2 Mohm", "2.2 megohm"],
    "10000": ["10k 0603", "0603 10k", "R_10k", "10k_0402", "10k 1/4W", "10k 0.25W 50V", "10k 25ppm", "10k (thin film)"],
    "33": ["33r", "33E", "33 R", " 33 ", "33R RC0201FR-0733RL"],
    "1206": ["1206"],
}
CAPACITANCES = {
    "1e-7": ["100n", "100nF", "100 nF", "100NF", "100nf", "0.1u", ".1uF", "0.1µF", "0.1μF", "0,1uF", "0u1", "0.1UF"],
    "1.0e-7": ["0.1uF/50V", "100n 50V X7R 0603", "50V 100nF", "100nF-16V", "100n_6V3", "100n,25V", "X7R 100n", "1e-7"],
    "1.00e-7": ["100n50V", "0.1uF16V", "100nF6.3V"],
    "4.7e-9": ["4n7", "4700p", "4700pF", "4n7F", "4.7nF C0G", "4n7 NP0 1kV"],
    "1e-3": ["1mF", "1000u"],
    "1": ["1F", "1 F"],
}


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        (text, unit, expected)
        for unit, table in (("ohm", RESISTANCES), ("F", CAPACITANCES))
        for expected, texts in table.items()
        for text in texts
    ],
)
def test_value_without_tolerance(text, unit, expected):
    value = read_value(text, unit)
    assert value.minimum == value.nominal == value.maximum == Fraction(expected)
    assert not value.has_tolerance


@pytest.mark.parametrize(
    ("text", "unit", "low", "high"),
    [
        *((text, "ohm", "9900", "10100") for text in ("10K 1%", "10k±1%", "10k +/- 1 %", "10k/1%", "10k-1%", "1% 10k")),
        *((text, "ohm", "9900", "10100") for text in ("10k,1%", "10kF", "10k ±100R", "RES 10K OHM 1% 1/10W 0603")),
        ("10k 0,1%", "ohm", "9990", "10010"),
        ("4k7J", "ohm", "4465", "4935"),
        ("4k7 J", "ohm", "4465", "4935"),
        ("100nK", "F", "90e-9", "110e-9"),
        ("100nF K 50V", "F", "90e-9", "110e-9"),
        ("0.1uF 10% 50V X7R", "F", "90e-9", "110e-9"),
        ("1u +80/-20%", "F", "0.8e-6", "1.8e-6"),
        ("1u -20%/+80%", "F", "0.8e-6", "1.8e-6"),
        ("4p7 ±0.25pF", "F", "4.45e-12", "4.95e-12"),
    ],
)
def test_value_with_tolerance(text, unit, low, high):
    value = read_value(text, unit)
    assert (value.minimum, value.maximum, value.has_tolerance) == (Fraction(low), Fraction(high), True)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        *((text, "ohm", "not a resistance") for text in ("R", "R_US", "TBD", "", "100nF", "0603", "4E7", "-10k", "1%")),
        *((text, "ohm", "not a resistance") for text in ("RC0201FR-0710KL", "C17909", "FXL0530-4R7-M", "560112116005")),
        *((text, "ohm", "not a resistance") for text in ("2x10k", "10k x2", "2 x 10k", "10k+1k", "4.7k7", "1" * 300)),
        *((text, "ohm", "not a resistance") for text in ("R0603", "100,1%", "1 000", "10 000 ohm", "10k ± some")),
        *((text, "F", "not a capacitance") for text in ("C", "10k", "0R", "CL03A104KO3NNNC", "104K", "1MF", "50V")),
        ("104", "F", "no unit"),
        ("0.1", "F", "no unit"),
        ("1,500", "ohm", "ambiguous"),
        ("10k/22k", "ohm", "more than one value"),
        ("10k 1% 5%", "ohm", "more than one tolerance"),
        ("10k 200%", "ohm", "larger than itself"),
    ],
)
def test_unreadable_value(text, unit, cause):
    with pytest.raises(UnreadableValueError, match=cause):
        read_value(text, unit)


def part(value, **fields):
    return Part("R1", 1, value, fields=tuple(fields.items()))


def test_a_field_stands_in_for_a_part_number():
    assert value_of(part("RC0201FR-0733RL", R="33r"), "ohm").nominal == 33
    assert value_of(part("C25059", Capacitance="1nF"), "F").nominal == Fraction(1, 10**9)


@pytest.mark.parametrize("tolerance", ["1%", "±1 %", "+/-1%", "F"])
def test_tolerance_field(tolerance):
    value = value_of(part("100", Tolerance=tolerance), "ohm")
    assert (value.minimum, value.maximum) == (99, 101)


def test_unreadable_tolerance_field_is_not_taken_as_exact():
    with pytest.raises(UnreadableValueError, match="tolerance 'tight'"):
        value_of(part("100", Tol="tight"), "ohm")


def test_value_and_field_that_disagree():
    with pytest.raises(UnreadableValueError, match=r"both as '4\.7k' and as '0'"):
        value_of(part("4.7k", R="0"), "ohm")


@pytest.mark.parametrize("value", ["", "R1"])
def test_no_value_is_told_from_a_bad_one(value):
    with pytest.raises(MissingValueError):
        value_of(part(value), "ohm")


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("0123456789.,kKRrMmunpFfEe%±+-/ VΩ_x٣²", max_size=12), st.sampled_from(["ohm", "F"]))
def test_any_text_is_read_or_refused(text, unit):
    try:
        value = read_value(text, unit)
    except UnreadableValueError:
        return
    assert 0 <= value.minimum <= value.nominal <= value.maximum
