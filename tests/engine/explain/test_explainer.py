"""The arithmetic that the HTML report and the view show."""

import re
from dataclasses import replace
from functools import cache

import pytest
import yaml

from drc.pipeline import Options
from tests.harness import EXAMPLES, ROOT, check_text, checker, the

SENSORS = ("kai-0340", "kai-10100", "kae-04471", "kli-8023", "kai-18000")
PREFIXES = {"": 1, "p": 1e-12, "n": 1e-9, "u": 1e-6, "µ": 1e-6, "m": 1e-3, "k": 1e3, "M": 1e6}


def explained(**overrides):
    board = {"format": 1, "extends": str(EXAMPLES / "kai-0340.yaml"), **overrides}
    [result] = check_text(yaml.safe_dump(board, allow_unicode=True, sort_keys=False), explain=True)
    assert not result.problems
    return result


@cache
def example(name):
    return checker().check(str(EXAMPLES / f"{name}.yaml"), Options(explain=True))[0]


def terms(check):
    return {term.name: (term.formula, pytest.approx(term.value)) for term in check.detail.terms}


def test_a_bias_is_traced_from_its_rail_to_the_margin():
    result = explained(rails={"VP15": {"voltage": "15 V ± 1%", "ripple": "100 mV"}})
    check = the(result, "bias-out-of-range", "VDDL")
    assert list(terms(check).items()) == [
        ("VP15 ripple", ("within half its peak to peak", -0.05)),
        ("VP15", ("15 V ± 1% + VP15 ripple", 14.8)),
        ("VDDL", ("VP15", 14.8)),
        ("minimum", ("", 14.75)),
        ("margin", ("VDDL − minimum", 0.05)),
    ]
    assert "15 V ± 1%" in result.source_line(check.detail.terms[1].location)
    row = check.background.row
    assert (row.title, row.cells[:3]) == ("VDD", (("min", "14.75 V"), ("nominal", "15 V"), ("max", "15.25 V")))


def test_an_edge_shows_both_limits_of_its_driver():
    result = explained(drivers={"v1": {"resistance": "4.7 ohm ± 10%", "peak_current": "0.5 A", "stray": "1 nF"}})
    found = terms(the(result, "edge-longer-than-pulse", "V1"))
    assert found["sum over V1, V1C"] == ("V1 capacitance + V1C capacitance", 8e-9)
    assert found["V1 driver load"] == ("sum over V1, V1C + v1 stray", 9e-9)
    assert found["V1 current-limited edge"][1] == 0.8 * 9e-9 * 9.09 / 0.5
    assert found["V1 RC edge"][0] == "2.2 × v1 resistance × V1 driver load"
    assert found["V1 rise time"] == ("max(V1 RC edge, V1 current-limited edge)", 0.8 * 9e-9 * 9.09 / 0.5)
    assert found["T_VCCD"] == ("64 × tick", 200e-9)


def test_ringing_is_a_term_of_a_rating_and_only_on_the_side_that_decides():
    result = explained(pins={"H1S": {"undershoot": "4 V", "overshoot": "0.1 V"}})
    found = terms(the(result, "voltage-beyond-absolute-maximum", "H1S"))
    assert found["H1S lowest voltage"] == ("H1S low level − H1S undershoot", -9.1)
    assert found["difference"] == ("H1S lowest voltage − ESD", -9.1 + 8.91)
    assert "H1S overshoot" not in found


def test_a_sequence_is_taken_at_its_worst_instant():
    check = the(explained(power={"up": {"VN5": {"start": "0 ms", "ramp": "1 ms"}}}), "power-up-level-wrong", "H1S")
    found = terms(check)
    assert found["VN9 ramp takes"] == ("1.6 ms .. 2.4 ms", 2.4e-3)
    assert found["VN9 at 1 ms"] == ("41.67 % of VN9", -8.91 / 2.4)
    assert found["margin"][1] == -5.1 + 8.91 / 2.4
    assert check.background.rails == ("VN5", "VN9")


def test_a_rail_that_follows_another_is_traced_to_its_ramp():
    result = explained(rails={"VH": "VN9 / 2"}, pins={"H1S": {"low": "VH"}})
    check = the(result, "power-up-level-wrong", "H1S")
    assert set(check.background.rails) == {"VH", "VN9"}
    assert "VN9 ramp takes" in terms(check)


def test_a_pin_is_told_from_a_rail_of_the_same_name():
    found = terms(the(explained(rails={"ESD": "-9 V ± 1%"}, pins={"ESD": "ESD + 0.2 V"}), "bias-out-of-range", "ESD"))
    assert (found["ESD"], found["ESD pin"]) == (("-9 V ± 1%", -8.91), ("ESD + 0.2 V", -8.71))


def test_a_schematics_parts_are_terms_of_what_is_computed_from_them():
    board = {
        "format": 1,
        "extends": str(ROOT / "tests/releases/v0_1_0/boards/with-netlist.yaml"),
        "require": ["VN3 < 0 V"],
    }
    [result] = check_text(yaml.safe_dump(board), explain=True)
    found = {term.name: term.value for term in the(result, "requirement-not-met").detail.terms}
    assert found["VN3"] == pytest.approx(found["VN5"] * found["part(R4)"] / (found["part(R3)"] + found["part(R4)"]))


def test_an_order_names_the_ramps_of_the_rails_in_it():
    check = the(example("kai-18000"), "power-up-out-of-order", "VDD1")
    found = {term.name: term.value for term in check.detail.terms}
    stable = found["VESD ramp starts"] + found["VESD ramp takes"]
    assert found["ESD is stable"] == pytest.approx(stable)
    assert found["margin"] == pytest.approx(found["VP15 ramp starts"] - stable)


def test_a_long_sum_lists_equal_pins_once():
    found = terms(the(example("kai-18000"), "rail-overloaded", "VP15"))
    assert "× 40 pins" in found["VP15 DC load"][0]
    assert len(found) < 15


def test_a_condition_lists_what_it_reads():
    background = the(explained(pins={"H1BR": {"phase": "H2"}}), "clock-phase-wrong", "H1BR").background
    assert background.condition == "H1BR phase = 'H1'"
    assert [(fact.name, fact.text) for fact in background.facts] == [("H1BR phase", "H2")]


def test_a_requirement_is_traced_through_figures_and_the_boards_own_names():
    result = explained(require=["frame_rate >= 250 Hz", "VP15 - VN9 <= 25 V"])
    rate = terms(the(result, "requirement-not-met", "frame_rate >= 250 Hz"))
    assert rate["frame_time"] == (
        "lines_per_frame × line_time + T_3P + T_V3rd + T_3D + T_3L + shutter_time",
        492 * 9.425e-6 + 38.3e-6,
    )
    assert terms(the(result, "requirement-not-met", "VP15 - VN9 <= 25 V"))["value"] == ("VP15 − VN9", 15.15 + 9.09)


def worked_out(formula, known):
    """A formula's value from the terms above it; None for one in words, or with a tolerance of its own."""
    for name in sorted(known, key=len, reverse=True):
        formula = re.sub(rf"(?<![\w@]){re.escape(name)}(?![\w@])", f"@{list(known).index(name)}@", formula)
    formula = re.sub(r"(\d) ?([pnuµmkM]?)(V|A|s|Hz|F|ohm|°C|W)\b", lambda m: f"({m[1]}*{PREFIXES[m[2]]})", formula)
    formula = re.sub(r"([\d.]*)\((\d\*[-+e.\d]+)\)", r"(\1\2)", formula).replace(" pins", "").replace("GND", "0")
    formula = re.sub(r"\|([^|]+)\|", r"abs(\1)", formula).replace("×", "*").replace("−", "-").replace(" %", "*0.01")
    formula = re.sub(r"@(\d+)@", lambda match: f"({list(known.values())[int(match[1])]!r})", formula)
    if not re.fullmatch(r"(max|min|abs|[-+*/(), e]|\d|\.(?!\.))+", formula):
        return None
    return eval(formula, {"__builtins__": {}, "max": max, "min": min, "abs": abs})


@pytest.mark.parametrize("name", SENSORS)
def test_every_formula_gives_its_terms_value(name):
    worked = 0
    for check in {check.detail.terms: check for check in example(name).checks if check.detail}.values():
        known = {}
        for term in check.detail.terms:
            value = term.value / (100 if term.unit == "%" else 1)
            expected = worked_out(term.formula, known) if term.formula else None
            if expected is not None:
                scale = max(map(abs, [*known.values(), 0])) if term.name == "margin" else 0
                assert value == pytest.approx(expected, rel=1e-9, abs=1e-15 + min(scale, 1) * 1e-12), (
                    check.message,
                    term,
                )
                worked += 1
            assert expected is not None or term.name != "margin", (check.message, term)
            known[term.name] = value
        assert (term.name, term.value) == ("margin", check.margin.value)
    assert worked > 100


@pytest.mark.parametrize("name", SENSORS)
def test_explaining_changes_no_check(name):
    def bare(check):
        return replace(check, background=None, detail=check.detail and replace(check.detail, terms=(), expression=""))

    [plain] = checker().check(str(EXAMPLES / f"{name}.yaml"))
    assert list(map(bare, example(name).checks)) == list(map(bare, plain.checks))


@pytest.mark.parametrize("name", SENSORS)
def test_an_empty_board_can_be_explained(name):
    [result] = check_text(f"format: 1\nsensor: {name}\n", explain=True)
    assert result.verdict == "incomplete"
    assert not result.overview.power_up
    assert {check.rule for check in result.checks} <= set(result.overview.rules)


def test_a_rating_against_another_pin_is_put_where_it_bites():
    ratings = example("kai-0340").overview.ratings
    assert ratings["VDDL voltage"] == (0, 25)
    # No lower than ESD at its highest, and within 17 V of ESD at its lowest.
    assert ratings["H1S voltage"] == pytest.approx((-8.91, -9.09 + 17))
    assert the(example("kai-0340"), "clock-low-out-of-range", "H1S").background.quantity == "H1S voltage"


def test_a_rails_band_spans_its_tolerances():
    curves = example("kai-0340").overview.power_up
    assert [curve.name for curve in curves[:2]] == ["VN9", "VSUB"]
    late = next(curve for curve in curves if curve.name == "VP15")
    # It starts 5 ms ± 20 % after a ramp of 2 ms ± 20 %, and takes 2 ms.
    assert late.moving == pytest.approx((5.6e-3, 10.4e-3))
    at = late.times.index(7e-3)
    assert (late.low[at], late.nominal[at], late.high[at]) == pytest.approx((0, 0, 15.15 * 1.4 / 2))
    assert (late.low[-1], late.high[-1]) == pytest.approx((14.85, 15.15))


def test_the_line_budget_lists_its_parts():
    line, frame = example("kai-0340").overview.budgets
    assert [part.time for part in line.parts] == pytest.approx([9e-6, 200e-9, 200e-9, 25e-9])
    assert (frame.parts[0].name, frame.parts[0].description) == ("lines_per_frame × line_time", "492 × 9.425 µs")


@pytest.mark.parametrize("name", SENSORS)
def test_each_budget_adds_up_to_its_figure(name):
    result = example(name)
    assert result.overview.budgets
    for budget in result.overview.budgets:
        assert budget.total == pytest.approx(result.figures[f"{budget.name}_time"].nominal)
