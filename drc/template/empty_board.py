"""A board with no values, on which a sensor's rules show what they need and what they allow."""

from collections.abc import Iterator
from itertools import product
from math import prod

from drc.board.layers import RawBoard
from drc.board.model import Board
from drc.board.resolve import resolve
from drc.catalog.model import Part, Spec
from drc.engine.evaluator import RuleEvaluator
from drc.engine.rule_binding import RuleDeck
from drc.engine.runner import outcomes
from drc.engine.scope import Context, Scope
from drc.files.yaml_fields import YamlFieldReader
from drc.files.yaml_nodes import Scalar
from drc.values.parser import Call, Name
from drc.values.types import Truth, Value

_MAX_MODES = 256


def blank_board(spec: Spec, part: Part | None, modes: dict[str, str]) -> Board:
    """Make a board with no values. Every pin is listed, so that a rule asks for a key and not for the pin."""
    locations = dict.fromkeys(("sensor", *(f"pins.{name}" for name in spec.pins)), spec.location)
    chosen = {key: Scalar(word, spec.location) for key, word in modes.items()}
    return resolve(RawBoard(spec.location.file, None, spec, part, locations, modes={**chosen}), YamlFieldReader())


def needed_keys(deck: RuleDeck, part: Part | None) -> set[str]:
    """Return the key paths, such as `timing.pixel_clock`, that the sensor's rules need in any mode."""
    evaluator = RuleEvaluator(Context(blank_board(deck.spec, part, {}), deck.pin_parameters))
    return {key for _, outcome in outcomes(deck.bound_rules, evaluator) for key in outcome.check.needs}


def pins_that_must_differ(deck: RuleDeck) -> set[frozenset[str]]:
    """Return each pair of pins whose levels a rule compares under a `not`, as in `not same(pin.high, other.high)`."""
    pairs = set()
    for rule in deck.bound_rules:
        negated = isinstance(rule.clause.require, Call) and rule.clause.require.function == "not"
        if negated and any(f"other.{level}" in rule.reads for level in ("dc", "low", "mid", "high")):
            pairs |= {frozenset(pair) for pair in product(rule.pins, rule.against)}
    return pairs


def choices_of(spec: Spec, part: Part | None) -> dict[str, tuple[str, ...]]:
    """Return the mode keys that every board has to choose, with the choices that this part offers."""
    return {
        name: (part.modes.get(name) if part else None) or key.choices or ("true", "false")
        for name, key in spec.modes.items()
        if (key.choices or key.type == "flag") and not (key.optional or key.default)
    }


def each_mode(spec: Spec, part: Part | None) -> Iterator[dict[str, str]]:
    """Yield every combination of mode choices, or one with nothing chosen if there are too many."""
    choices = choices_of(spec, part)
    if prod(map(len, choices.values())) > _MAX_MODES:
        choices = {}
    return (dict(zip(choices, words, strict=True)) for words in product(*choices.values()))


class AllPinsActiveContext(Context):
    """Evaluates rules on a blank board as if no pin were idle or held."""

    def scope(self, phase: str = "", **pins: str) -> "AllPinsActiveScope":
        return AllPinsActiveScope(self, phase, pins)


class AllPinsActiveScope(Scope):
    """A scope in which no pin is idle, and the key named `assumed_key` counts as given."""

    assumed_key = ""

    def lookup(self, name: Name) -> Value:
        return Truth.NEVER if name.attribute in ("idle", "held") else super().lookup(name)

    def call(self, call: Call) -> Value:
        if call.function in ("given", "stated") and call.arguments[0].text.rpartition(".")[2] == self.assumed_key:
            return Truth.ALWAYS
        return super().call(call)
