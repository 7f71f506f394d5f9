"""same() tells one level used twice from two levels that are equal."""

import pytest

from tests.harness import check_text, the

BOARD = """
format: 1
sensor: KAI-0340
rails: {A: 15 V ± 1%%, B: 15 V ± 1%%, C: 15 V, D: 15 V, E: A}
pins: {VDDL: %s, VDDR: %s}
require: ["%s"]
"""


@pytest.mark.parametrize(
    ("left", "right", "status"),
    [
        ("A", "A", "pass"),
        ("A", "E", "pass"),
        ("C", "C", "pass"),
        ("A", "B", "fail"),
        ("C", "D", "fail"),
        ("C", "C - 1 V", "fail"),
        ("A", "", "unchecked"),
    ],
)
def test_same(left, right, status):
    [result] = check_text(BOARD % (left, right, "same(VDDL.dc, VDDR.dc)"))
    assert the(result, "requirement-not-met").status == status


def test_same_takes_numbers():
    [result] = check_text(BOARD % ("A", "A", "same(VDDL.open, VDDR.open)"))
    assert "same() takes two single numbers" in result.problems[0].message
