"""The rule language's functions on the sources of values."""

import pytest

from tests.engine import invented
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


@pytest.mark.parametrize(
    ("first", "second", "independent", "tracks"),
    [
        ("VP5", "VP5", False, True),
        ("VP5", "VP5 + 0.2 V", False, True),
        ("VP5", "VP4", True, False),
        ("TAP_A", "TAP_B", True, True),
        ("VP12 * CODE_A / 4096", "VP12 * CODE_B / 4096", True, False),
    ],
)
def test_levels_are_independent_by_their_sources_and_not_their_values(first, second, independent, tracks):
    conditions = ["independent(H1.high, H2.high)", "tracks(H1.high, H2.high)"]
    result = invented.board(
        values={"CODE_A": 1700, "CODE_B": 1700},
        rails={"TAP_A": "VP12 * 0.4", "TAP_B": "VP12 * 0.41"},
        pins={"H1": {"high": first}, "H2": {"high": second}},
        require=conditions,
    )
    assert [invented.status(result, "requirement-not-met", each) == "pass" for each in conditions] == [
        independent,
        tracks,
    ]
