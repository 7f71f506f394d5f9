"""The figures that are ours and not a datasheet's, from the `settings` of the netlist rules."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from drc.catalog.model import Rule
from drc.files.yaml_nodes import plain
from drc.values.evaluator import Evaluator
from drc.values.parser import parse
from drc.values.types import Quantity


class Thresholds(NamedTuple):
    """Each is explained where it is set."""

    tie: Fraction
    short: Fraction
    hard_short: Fraction
    series: Fraction
    decoupling: Fraction
    heavy_load: Fraction
    diode_drop: Fraction
    slight_departure: Fraction
    marked_departure: Fraction
    collapse: Fraction
    value_departure: Fraction
    output_level: Fraction
    slight_load: Fraction
    ground_names: re.Pattern[str]
    supply_names: re.Pattern[str]
    mechanical_pads: re.Pattern[str]


def thresholds_of(rules: Iterable[Rule], evaluator: Evaluator) -> Thresholds:
    texts = {key: text for rule in rules if rule.settings for key, text in plain(rule.settings).items()}

    def number(key: str) -> Fraction:
        value = evaluator.evaluate(parse(texts[key]))
        assert isinstance(value, Quantity)
        return value.form.constant

    kinds = Thresholds.__annotations__.items()
    return Thresholds._make(number(key) if kind is Fraction else re.compile(texts[key], re.I) for key, kind in kinds)
