"""Checking only what a changed value can affect gives the same results as checking the whole board anew."""

import random

import pytest

from drc.engine.evaluator import RuleEvaluator
from drc.engine.runner import outcomes
from drc.engine.scope import Context
from drc.errors import InputError
from drc.pipeline import Options
from drc.windows.incremental import IncrementalChecker
from drc.windows.rebuild import BoardRebuilder
from tests.harness import EXAMPLES, checker


def summary(outcome):
    return outcome and (outcome.check.status, [margin for sides in outcome.margins for margin in sides])


@pytest.mark.parametrize(
    ("example", "tries"),
    [("kai-0340", 8), ("kai-10100", 4), ("kae-04471", 2), ("kli-8023", 2), ("kai-18000", 2), ("netlist/board", 2)],
)
def test_a_sweep_predicts_every_check_of_the_changed_board(example, tries):
    [(result, scenario)] = checker().evaluate(str(EXAMPLES / f"{example}.yaml"), Options(advise=False))
    incremental, chance = IncrementalChecker(scenario, result.checks), random.Random(example)
    instances = incremental.index.instances
    before = [summary(incremental.outcome(number)) for number in range(len(instances))]
    rail = chance.choice([each for each in incremental.parameters if each.kind == "rail"])
    for parameter in (rail, *chance.sample(incremental.parameters, tries - 1)):
        point = round(parameter.start * chance.choice([0.5, 0.8, 1.3])) + 1
        change, sweep = parameter.set_to(point), incremental.sweep(parameter)
        try:
            board = BoardRebuilder(scenario._replace(adjust=change)).board
        except InputError:
            continue
        whole = RuleEvaluator(Context(board, scenario.deck.pin_parameters))
        for number, instance in enumerate(instances):
            expected = summary(incremental.evaluate(number, whole))
            if number in sweep.representative:
                sample = sweep.curves[sweep.representative[number]].at(point)
                found = sample.check and (sample.check.status, list(sample.margins))
            else:
                found = before[number]
            assert found == expected, (parameter.name, point, instance.rule, instance.about)
        # No rule has come to apply that the index left out.
        known = {instance[:2] for instance in instances}
        assert {(each.check.rule, each.check.about) for _, each in outcomes(scenario.deck.bound_rules, whole)} <= known
