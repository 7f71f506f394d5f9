"""Building, ranking and merging checks."""

from itertools import permutations

import pytest

from drc.engine.check_builder import build_check, merge_worst
from drc.errors import Location
from drc.needs import Need
from tests.harness import checker, varied

RULES = {rule.id: rule for rule in checker().library.rules()}


def check(status, rule="bias-out-of-range", **more):
    return build_check(RULES[rule], status, ("A",), Location("board.yaml"), "found", **more)


def test_checks_rank_as_they_do_in_the_verdict():
    worst_first = [
        check("fail"),
        check("unchecked"),
        check("warn"),
        check("unchecked", severity="warning"),
        check("pass"),
    ]
    for a, b in permutations(range(len(worst_first)), 2):
        assert merge_worst([worst_first[a], worst_first[b]]) == [worst_first[min(a, b)]]


@pytest.mark.parametrize(
    ("rule", "severity", "status"),
    [
        ("bias-out-of-range", "error", "fail"),
        ("bias-out-of-range", "warning", "warn"),
        ("bias-far-from-nominal", "error", "warn"),
    ],
)
def test_a_check_is_never_more_severe_than_its_rule(rule, severity, status):
    assert check("fail", rule, severity=severity).status == status


def test_merged_checks_ask_for_all_that_they_lack():
    [merged] = merge_worst(
        [check("unchecked", missing=[Need("timing.X")]), check("unchecked", missing=[Need("", "a spec")])]
    )
    assert (merged.needs, merged.message) == (("timing.X",), "A cannot be checked: add timing.X, a spec")


def test_needs_holds_keys_and_the_message_holds_the_hint():
    result = varied("kai-0340", pins={"H1S": {"driver": None}, "H2S": {"low": "-5 V"}})
    unchecked = {(each.rule, each.about): each for each in result.checks if each.needs}
    edge = unchecked["edge-longer-than-pulse", ("H1S",)]
    assert edge.needs == ("pins.H1S.rise", "pins.H1S.fall")
    assert "(or .driver)" in edge.message
    assert unchecked["power-up-level-wrong", ("H2S",)].needs == ("pins.H2S.low",)
