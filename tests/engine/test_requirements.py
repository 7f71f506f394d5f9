import pytest

from tests.harness import the, varied


@pytest.mark.parametrize(
    ("condition", "status", "margin"),
    [
        ("frame_rate >= 200 Hz", "pass", 1 / 4675.4e-6 - 200),
        ("frame_rate >= 215 fps", "fail", 1 / 4675.4e-6 - 215),
        ("215 Hz <= frame_rate", "fail", 1 / 4675.4e-6 - 215),
        ("line_time <= 9.425 us", "pass", 0),
        ("line_time < 9.425 us", "fail", 0),
        ("14.9 V <= VP15 <= 16 V", "fail", -0.05),
        ("V1.low - ESD.dc == 0 V", "pass", 0),
        ("exposure <= 1 ms", "unchecked", None),
        ("mode.outputs == 'dual' and VP5 > 4.95 V", "fail", None),
    ],
)
def test_requirements(condition, status, margin):
    check = the(varied("kai-0340", require=[condition]), "requirement-not-met")
    assert check.status == status
    assert (check.margin and check.margin.value) == (None if margin is None else pytest.approx(margin))


def test_two_requirements_on_one_figure_are_two_checks():
    result = varied("kai-0340", require=["frame_rate >= 200 Hz", "frame_rate <= 210 Hz"])
    assert [check.status for check in result.checks if check.rule == "requirement-not-met"] == ["pass", "fail"]


def test_a_long_exposure_sets_the_frame_rate():
    assert varied("kai-0340", timing={"exposure": "100 ms"}).figures["frame_rate"].nominal == 10
