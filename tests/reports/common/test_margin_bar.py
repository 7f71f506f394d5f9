import pytest

from drc.reports.common.margin_bar import margin_bar_of
from drc.reports.common.view_model import axis_ticks
from drc.view.plots import track
from tests.harness import check_text, the


def bar(pins, rule="bias-out-of-range", about="VDDL", rest=""):
    [result] = check_text(f"format: 1\nsensor: KAI-0340\npins: {pins}\n{rest}", explain=True, advise=False)
    return margin_bar_of(the(result, rule, about), result.overview)


def test_a_value_stands_inside_its_operating_range_and_that_inside_its_ratings():
    found = bar("{VDDL: 15 V ± 0.125 V}")
    low, high, rated_low, rated_high = found.ticks
    assert [tick.label for tick in found.ticks] == ["min 14.75 V", "max 15.25 V", "abs. min 0 V", "abs. max 25 V"]
    assert rated_low.position < low.position < found.low < found.high < high.position < rated_high.position
    assert (found.high - found.low) / (high.position - low.position) == pytest.approx(0.5)
    assert (low.off_scale, rated_low.off_scale, rated_high.off_scale) == (False, True, True)


def test_a_value_past_a_rating_is_drawn_past_it():
    found = bar("{VDDL: 26 V}")
    assert found.zone(absolute=False)[1] < found.zone(absolute=True)[1] < found.low


@pytest.mark.parametrize(("volts", "picture"), [("15.25 V", "─●·"), ("15.2501 V", "┤●"), ("14.7499 V", "●├")])
def test_in_cells_a_value_just_past_a_limit_is_not_drawn_on_it(volts, picture):
    found = bar(f"{{VDDL: {volts}}}")
    assert picture in track(found, "fail", 15).plain
    assert found.text == volts


def test_a_pass_is_not_drawn_across_a_limit_that_moves_with_it():
    rest = "rails: {A: 15 V ± 1 V, B: A - 0.1 V}\nrequire: [A >= B]\n"
    found = bar("{}", "requirement-not-met", "A >= B", rest)
    assert found.low > found.ticks[0].position
    assert found.text == "15 V at the worst corner"


def test_axes_get_round_steps():
    assert axis_ticks(0, 11.44e-3, 6) == pytest.approx([0, 2e-3, 4e-3, 6e-3, 8e-3, 10e-3])
    assert axis_ticks(-9.3, 0, 2) == [-5, 0]
    assert axis_ticks(3, 3, 5) == [3]
