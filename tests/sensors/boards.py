"""Variations on the example boards that run only the rules that a test looks at."""

import json
import tempfile
from functools import cache, cached_property, lru_cache
from pathlib import Path
from types import SimpleNamespace

from drc.board.reader import BoardReader
from drc.engine.check_builder import merge_worst
from drc.engine.evaluator import RuleEvaluator
from drc.engine.runner import figures_of, outcomes
from drc.engine.scenario import Scenario
from drc.engine.scope import Context
from drc.files.yaml_fields import YamlFieldReader
from tests import harness

_FOLDER = tempfile.TemporaryDirectory()


@cache
def _without_waivers(example):
    """A copy of the example in which every finding shows. Its waivers, if it has any, come last."""
    path = Path(_FOLDER.name, f"{example}.yaml")
    text = (harness.EXAMPLES / path.name).read_text(encoding="utf-8")
    path.write_text(text.partition("\nwaivers:")[0], encoding="utf-8")
    return str(path)


class Variation:
    """An example with some keys overridden. Any attribute of its result, such as `checks`, runs every rule."""

    def __init__(self, example, overrides, only=None):
        self.text = json.dumps({"format": 1, "extends": _without_waivers(example), **overrides}, ensure_ascii=False)
        self.only, self._by_rule = only, {}

    @cached_property
    def result(self):
        if self.only:
            return self.result_of(self.only)
        [result] = harness.check_text(self.text)
        assert not result.problems, [str(problem) for problem in result.problems]
        return result

    @cached_property
    def _loaded(self):
        """The board's bound rules, and an evaluator for them. Raises InputError if the board is refused."""
        checker, path = harness.checker(), Path(_FOLDER.name, "board.yaml")
        path.write_text(self.text, encoding="utf-8")
        reader = BoardReader(checker.library, YamlFieldReader())
        [raw] = reader.raw_boards(str(path), reader.layers(str(path)))
        reader.fields.raise_any()
        deck = checker.decks.of(raw.spec)
        return deck.bound_rules, RuleEvaluator(
            Context(Scenario(raw, deck, checker.library).board(), deck.pin_parameters)
        )

    @property
    def bound_rules(self):
        return self._loaded[0]

    def checks_from(self, bound_rules):
        """Evaluate these bound rules one by one, as their checks are asked for."""
        return (outcome.check for _, outcome in outcomes(bound_rules, self._loaded[1]))

    def result_of(self, rule):
        if rule not in self._by_rule:
            chosen = (bound for bound in self.bound_rules if bound.rule.id == rule)
            self._by_rule[rule] = SimpleNamespace(checks=merge_worst(self.checks_from(chosen)))
        return self._by_rule[rule]

    @property
    def figures(self):
        return figures_of(self._loaded[1].context)

    def __getattr__(self, name):
        return getattr(self.result, name)


@lru_cache(maxsize=16)
def _variation(example, overrides, only):
    return Variation(example, json.loads(overrides), only)


def varied(example, only=None, **overrides):
    """Tests that ask for the same variation share its results. With `only`, `checks` has those of that one rule."""
    return _variation(example, json.dumps(overrides), only)


def the(result, rule, *about):
    """The one check of a rule on these subjects."""
    return harness.the(result.result_of(rule) if isinstance(result, Variation) else result, rule, *about)
