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

_MOST_MODES = 256


def blank_board(spec: Spec, part: Part | None, modes: dict[str, str]) -> Board:
    """Every pin is listed, so that a rule asks for one of its keys and not for the pin."""
    places = dict.fromkeys(("sensor", *(f"pins.{name}" for name in spec.pins)), spec.location)
    chosen = {key: Scalar(word, spec.location) for key, word in modes.items()}
    return resolve(RawBoard(spec.location.file, None, spec, part, places, modes={**chosen}), YamlFieldReader())


def needed_keys(plan: RuleDeck, part: Part | None) -> set[str]:
    """Paths such as `timing.pixel_clock` and `pins.NAME.low`, in any mode."""
    judge = RuleEvaluator(Context(blank_board(plan.spec, part, {}), plan.traits))
    return {key for _, outcome in outcomes(plan.cases, judge) for key in outcome.check.needs}


def choices_of(spec: Spec, part: Part | None) -> dict[str, tuple[str, ...]]:
    """The mode keys that every board has to choose, with what this part offers."""
    return {
        name: (part.modes.get(name) if part else None) or key.choices or ("true", "false")
        for name, key in spec.modes.items()
        if (key.choices or key.type == "flag") and not (key.optional or key.default)
    }


def each_mode(spec: Spec, part: Part | None) -> Iterator[dict[str, str]]:
    """With too many to list, one in which nothing is chosen."""
    choices = choices_of(spec, part)
    if prod(map(len, choices.values())) > _MOST_MODES:
        choices = {}
    return (dict(zip(choices, words, strict=True)) for words in product(*choices.values()))


class AllPinsActiveContext(Context):
    """A blank board in ordinary operation: every pin at work, and each key that a rule asks after given."""

    def scope(self, phase: str = "", **pins: str) -> "AllPinsActiveScope":
        return AllPinsActiveScope(self, phase, pins)


class AllPinsActiveScope(Scope):
    """`given` is the name of the key in hand."""

    given = ""

    def lookup(self, name: Name) -> Value:
        return Truth.NEVER if name.attribute in ("idle", "held") else super().lookup(name)

    def call(self, call: Call) -> Value:
        if call.function in ("given", "stated") and call.arguments[0].text.rpartition(".")[2] == self.given:
            return Truth.ALWAYS
        return super().call(call)
