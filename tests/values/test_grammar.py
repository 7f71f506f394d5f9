"""DESIGN's table of values, read through a board's fields."""

from fractions import Fraction as F
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drc.board.field_reader import QuantityReader
from drc.board.layers import RawBoard
from drc.errors import Location
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Scalar
from drc.values import unit_registry
from drc.values.formatting import show, show_apart
from drc.values.types import Quantity
from drc.values.worst_case.solver import greatest, least
from tests.harness import checker

HERE = Location("board.yaml", 3, 7)


def read(text, unit, **values):
    """The value's (least, greatest), or the problems."""
    spec, _ = checker().library.find("KAI-0340", HERE)
    places = {"sensor": HERE} | {f"values.{name}": HERE for name in values}
    draft = RawBoard("board.yaml", None, spec, None, places, values={k: Scalar(v, HERE) for k, v in values.items()})
    fields = YamlFieldReader()
    value = QuantityReader(draft, fields, None, None).quantity(Scalar(text, HERE), unit, "field", "field").value
    if fields.problems or not isinstance(value, Quantity):
        return list(fields.problems)
    return least(value.form).value, greatest(value.form).value


@pytest.mark.parametrize(
    ("unit", "expected", "texts"),
    [
        (
            "V",
            "15",
            ["15 V", "15V", "+15 v", "15000 mV", "1.5e1 V", "15 volts", "15\u00a0V", "15. V", "0.015 kV", "“15 V”"],
        ),
        ("V", "-9", ["-9 V", "−9 V", "–9 V", "- 9 V", "-(9 V)", "‑9\u202fV", "-9\u200b V"]),
        ("V", "3.3", ["3V3", "3v3", "3,3 V", "3300m"]),
        ("V", "8.75", ["8,75 V"]),
        ("V", "0.125", ["0,125 V", ".125 V"]),
        ("V", "0", ["0", "GND", "gnd", "0 V", "0.0"]),
        ("ohm", "4700", ["4k7", "4K7", "4.7 kohm", "4k7 ohm", "4.7k", "4.7 kΩ"]),
        ("ohm", "4.7", ["4R7", "4r7", "4.7R"]),
        ("ohm", "75", ["75 Ohms", "75 Ω", "75 \u2126", "75 ohm"]),
        ("ohm", "0.002", ["2 mohm", "2 mΩ"]),
        ("ohm", "2e6", ["2 Mohm", "2M", "2 Meg"]),
        ("F", "1e-7", ["100n", "100 nF", "0.1 uF", "0,1 µF"]),
        ("F", "1e-11", ["10 pf", "10 PF", "10000 fF"]),
        ("s", "8e-6", ["8 us", "8 µs", "8 μS", "8 usec", "8 uS", "8000 nS"]),
        ("s", "25e-9", ["1 / 40 MHz", "1/40MHz"]),
        ("s", "120", ["2 min"]),
        ("Hz", "17e6", ["17 Mhz", "17 MHZ", "17 mhz", "17000 KHz", "17M"]),
        ("degC", "-10", ["-10 °C", "-10 C", "-10 degC", "263.15 K", "14 °F", "14 F", "-10℃", "−10 ºC", "-10 ° C"]),
        ("degC", "25", ["25 degrees C", "77 degrees F"]),
        ("V", "0.01", ["10 mVpp", "10 mV pp", "10 mV p-p", "10 mVp-p", "0.01 Vp-p"]),
        ("V", "-1", ["0 V - 1 V", "1 V + 4 V / -2", "1 V - 4 V / 2"]),
        ("A", "-0.003", ["(1 V - 10 V) / 3k"]),
        ("s", "6e-6", ["7 us - 1 us"]),
        ("", "120", ["120 e", "120 e-", "120e-", "120 electrons", "1200e-1"]),
        ("%", "0.6", ["60 %", "60%", "60 %RH", "120 ns / 200 ns"]),
    ],
)
def test_spellings(unit, expected, texts):
    assert {text: read(text, unit) for text in texts} == dict.fromkeys(texts, (F(expected), F(expected)))


@pytest.mark.parametrize(
    ("text", "unit", "low", "high"),
    [
        ("15 V ± 1%", "V", "14.85", "15.15"),
        ("15 V +/- 150 mV", "V", "14.85", "15.15"),
        ("15 V +-1%", "V", "14.85", "15.15"),
        ("15 ± 0.15 V", "V", "14.85", "15.15"),
        ("-9 ± 0.1 V", "V", "-9.1", "-8.9"),
        ("-9 V ± 3%", "V", "-9.27", "-8.73"),
        ("40 MHz ± 50 ppm", "Hz", "39998000", "40002000"),
        ("A + 32 V ± 1 V", "V", "40.9", "43.1"),
        ("A ± 10%", "V", "8.91", "11.11"),
        ("10 V ± 1% ± 1 V", "V", "8.9", "11.1"),
        ("0 °C .. 50 °C", "degC", "0", "50"),
        ("-15..-5 °C", "degC", "-15", "-5"),
        ("32 °F to 122 °F", "degC", "0", "50"),
        ("25 °C ± 5 K", "degC", "20", "30"),
        ("77 °F ± 9 °F", "degC", "20", "30"),
        ("14.8..15.3 V", "V", "14.8", "15.3"),
        ("-8.75 V .. -9.25 V", "V", "-9.25", "-8.75"),
        ("50 % ± 5 %", "%", "0.45", "0.55"),
        ("A - A", "V", "0", "0"),
        ("A - B", "V", "-0.2", "0.2"),
        ("A * 10k / (10k + 10k)", "V", "4.95", "5.05"),
        ("A / 2k", "A", "0.00495", "0.00505"),
    ],
)
def test_tolerances_and_ranges(text, unit, low, high):
    assert read(text, unit, A="10 V ± 1%", B="10 V ± 1%") == (F(low), F(high))


def test_a_named_rise_in_temperature_is_not_read_as_a_temperature():
    assert read("AIR + RISE", "degC", AIR="77 °F", RISE="5 °C") == (30, 30)
    for rise in ("9 °F", "5 kelvin"):
        [problem] = read("AIR + RISE", "degC", AIR="25 °C", RISE=rise)
        assert "RISE is used as a difference" in problem.message


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("15", "V", "has no unit; expected a voltage in volts (V)"),
        ("15 ± 1%", "V", "has no unit"),
        ("5 mA", "V", "is a current in amperes (A); expected a voltage in volts (V)"),
        ("5 mA * 1k", "s", "expected a time"),
        ("1,500 V", "V", "ambiguous"),
        ("15 V ± 0.15", "V", "the tolerance needs a unit"),
        ("15 V ± -1%", "V", "cannot be negative"),
        ("15 V + 1%", "V", "mixes"),
        ("0", "degC", "has no unit"),
        ("25 °C ± 5%", "degC", "needs degrees"),
        ("0 °C - 50 °C", "degC", "two dots"),
        ("20 % – 80 %", "%", "two dots"),
        ("4 mA - 12 mA", "A", "two dots"),
        ("15 V +0.4 V -0.3 V", "V", "uneven tolerance"),
        ("A −0.1V +0.3V", "V", "uneven tolerance"),
        ("15 V +0/-0.3 V", "V", "uneven tolerance"),
        ("15 V +2 %/−1 %", "V", "uneven tolerance"),
        ("-9 V (-0.1 V / +0 V)", "V", "uneven tolerance"),
        ("15 V + 0 / -0.3 V", "V", "uneven tolerance"),
        ("0 - 8 V", "V", "a negative value as -8 V"),
        ("0-0.2 V", "V", "as in 0 .. 0.2 V"),
        ("14.7–15.3 V", "V", "as in 14.7 .. 15.3 V"),
        ("1 us - 7 us", "s", "as in 1 us .. 7 us"),
        ("-10 ~ 40 °C", "degC", "as in -10 .. 40 °C"),
        ("15 V (±2%)", "V", "straight after the value"),
        ("±10 mV", "V", "peak to peak"),
        ("240 clocks", "s", "240 / pixel_clock"),
        ("16 ticks", "s", "16 / pixel_clock"),
        ("15 V / (5 V/ms)", "s", "write '/ 1 ms'"),
        ("1k || 2k", "ohm", "in parallel"),
        ("5%", "V", "it is a percentage"),
        ("VDDL", "V", "it is a pin"),
        ("4k7 + 5 %", "ohm", "a tolerance takes ±"),
        ("50m ± 1%", "Hz", "write 50 MHz"),
        ("60", "%", "has no unit"),
        ("1 MOHM", "ohm", "ambiguous"),
        ("10³ V", "V", "not a unit"),
        ("15 Volz", "V", "not a unit"),
        ("1 V / (0 ± 1)", "V", "divisor can be zero"),
        ("1 V / (A - A)", "V", "divisor can be zero"),
        ("LOOP", "V", "LOOP -> AGAIN -> LOOP"),
        ("AGAIM", "V", "did you mean 'AGAIN'"),
        ("(1 V", "V", "')'"),
        ("1 V 2 V", "V", "an operator"),
        ("1e31 V", "V", "limit of ±30"),
        ("1" * 41 + " V", "V", "limit of 40 digits"),
        ("(" * 51 + "1 V" + ")" * 51, "V", "limit of 50"),
        ("__import__('os')", "V", "unknown function"),
        ("1 V > 0 V", "V", "a condition"),
    ],
)
def test_refusals_name_their_cause(text, unit, cause):
    [problem] = read(text, unit, A="10 V ± 1%", LOOP="AGAIN", AGAIN="LOOP")
    assert cause in problem.message
    assert problem.location == HERE


@pytest.mark.parametrize(
    ("text", "unit", "low", "high"),
    [
        ("10k ± 100 ppm * 50", "ohm", "9950", "10050"),
        ("10k ± 2 * TOL", "ohm", "9800", "10200"),
        ("10k ± TOL / 2", "ohm", "9950", "10050"),
        ("10k ± TEMPCO", "ohm", "9999", "10001"),
        ("10k ± DRIFT", "ohm", "9950", "10050"),
        ("10k ± TOL + DRIFT", "ohm", "9850", "10150"),
        ("6 mA - 1 mA", "A", "0.005", "0.005"),
        ("10 V ± 2 * TOL", "V", "9.8", "10.2"),
        ("10 V ± TOL * 20 V", "V", "9.8", "10.2"),
        ("40 MHz ± TEMPCO", "Hz", "39996000", "40004000"),
        ("GAIN ± 2 * TOL", "", "19.6", "20.4"),
        ("GAIN ± TOL * GAIN", "", "19.8", "20.2"),
        ("15 V + 0.4 V - 0.3 V", "V", "15.1", "15.1"),
    ],
)
def test_a_computed_share_is_still_a_share(text, unit, low, high):
    assert read(text, unit, TOL="1 %", TEMPCO="100 ppm", DRIFT="TEMPCO * 50", GAIN="20") == (F(low), F(high))


def test_fifty_brackets_are_allowed():
    assert read("(" * 50 + "1 V" + ")" * 50, "V") == (1, 1)


def test_repeated_squaring_is_refused():
    values = {f"X{n}": f"X{n + 1} * X{n + 1}" for n in range(40)} | {"X40": "3"}
    assert "too large" in read("X0", "", **values)[0].message


PIECES = [
    *"0159.,eE+-*/()±%kmMunpVAsFCRΩµ°'_ <>=[]",
    "..",
    "+/-",
    "GND",
    "A",
    "ohm",
    "Hz",
    "1e9",
    "min(",
    "abs(",
    " to ",
    "−",
]


@settings(max_examples=1500)
@given(
    st.lists(st.sampled_from(PIECES), min_size=1, max_size=12).map("".join) | st.text(min_size=1),
    st.sampled_from(["V", "degC", "%", None]),
)
def test_any_text_gives_a_value_or_a_located_problem(text, unit):
    result = read(text, unit, A="10 V ± 1%")
    if isinstance(result, list):
        assert {problem.location for problem in result} <= {HERE}
    else:
        assert result[0] <= result[1]


def test_the_shipped_conversions_are_pints():
    assert (
        Path(unit_registry.__file__).with_name("conversions.json").read_text(encoding="utf-8")
        == unit_registry.everyday_conversions()
    )


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (-0.02, "V", "-20 mV"),
        (0.27, "V", "0.27 V"),
        (25e-9, "s", "25 ns"),
        (4700, "ohm", "4.7 kohm"),
        (0.5, "Hz", "0.5 Hz"),
        (999.99e-6, "s", "1 ms"),
        (0, "A", "0 A"),
        (-10, "degC", "-10 °C"),
        (20001, "", "20001"),
    ],
)
def test_display(value, unit, text):
    assert show(value, unit) == text


def test_a_value_never_looks_equal_to_a_limit_that_it_breaks():
    assert show_apart(15.250001, 15.25, "V") == ("15.250001 V", "15.25 V")
