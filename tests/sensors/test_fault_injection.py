"""Every value that a board may give is made absurd in turn, and has to fail unless a physical reason excuses it."""

from collections import defaultdict

import pytest

from drc.errors import InputError
from tests.sensors.boards import Variation
from tests.sensors.faults import examples, faults, outcome
from tests.sensors.harmless_faults import REASONS, reason_for


def likely_first(bound_rules, fault, earlier):
    """Order the rules so that the one that fails tends to come early. The order cannot change the answer."""
    section, name, *_ = fault.key.split(".")
    names = {name, f"{section}.{name}"}

    def rank(bound):
        if bound.rule.id in earlier:
            return section == "pins" and name not in bound.pins
        if section == "power":
            return 2 if bound.clause.during else 3
        return 4 if bound.clause.during else 2 if name in bound.pins or not names.isdisjoint(bound.reads) else 3

    return sorted(bound_rules, key=rank)


def is_stopped(fault, failed_before):
    """Whether the board is refused or a check fails. `failed_before` has the rules that caught the same kind of key."""
    board, earlier = Variation(fault.example, fault.overrides), failed_before[fault.key.rpartition(".")[2]]
    try:
        checks = board.checks_from(likely_first(board.bound_rules, fault, earlier))
    except InputError:
        return True
    failure = next((check for check in checks if check.status == "fail"), None)
    if failure:
        earlier.add(failure.rule)
    return failure is not None


@pytest.mark.parametrize("example", examples())
def test_every_absurd_value_stops_the_gate(example):
    failed_before = defaultdict(set)
    harmful = [fault for fault in faults(example) if reason_for(fault) is None]
    assert len(harmful) > 100
    assert [str(fault) for fault in harmful if not is_stopped(fault, failed_before)] == []


@pytest.mark.parametrize("example", examples())
def test_the_example_itself_is_not_stopped(example):
    assert not is_stopped(faults(example)[0]._replace(overrides={}), defaultdict(set))


@pytest.mark.parametrize("reason", REASONS, ids=lambda reason: reason.patterns[0])
def test_each_reason_is_needed(reason):
    smallest_first = sorted(examples(), key=lambda example: len(examples()[example].pins))
    covered = (fault for example in smallest_first for fault in faults(example) if reason_for(fault) is reason)
    assert any(outcome(fault) == reason.outcome for fault in covered)
