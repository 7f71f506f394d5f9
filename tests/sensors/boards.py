"""Variations on the example boards that run only the rules that a test looks at."""

import json
from functools import cache, cached_property

from tests import harness


class Variation:
    """An example with some keys overridden. Any attribute of its result, such as `checks`, runs every rule."""

    def __init__(self, example, overrides):
        self.example, self.overrides = example, overrides
        self._by_rule = {}

    @cached_property
    def result(self):
        return harness.varied(self.example, **self.overrides)

    def result_of(self, rule):
        if "result" in vars(self) or "only" in self.overrides:
            return self.result
        if rule not in self._by_rule:
            self._by_rule[rule] = harness.varied(self.example, only=rule, **self.overrides)
        return self._by_rule[rule]

    @property
    def figures(self):
        return self.result_of("line-length-wrong").figures

    def __getattr__(self, name):
        return getattr(self.result, name)


@cache
def _variation(example, overrides):
    return Variation(example, json.loads(overrides))


def varied(example, **overrides):
    """Tests that ask for the same variation share its results."""
    return _variation(example, json.dumps(overrides))


def the(result, rule, *about):
    """The one check of a rule on these subjects."""
    return harness.the(result.result_of(rule) if isinstance(result, Variation) else result, rule, *about)
