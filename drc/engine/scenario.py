"""One scenario of a board, with all that it takes to resolve and evaluate it."""

from collections.abc import Callable
from typing import NamedTuple

from drc.board.field_reader import Adjust
from drc.board.layers import RawBoard
from drc.board.model import Board
from drc.board.resolve import resolve
from drc.board.schematic import NO_SCHEMATIC, SchematicValues
from drc.catalog.library import Library
from drc.engine.diagnosis.root_cause import relocate_to_root_cause
from drc.engine.evaluator import Outcome, RuleEvaluator
from drc.engine.requirements import requirement_outcomes
from drc.engine.rule_binding import REQUIREMENT_RULE, RuleDeck
from drc.engine.runner import outcomes
from drc.files.yaml_fields import YamlFieldReader


class Scenario(NamedTuple):
    """`schematic` reads values from the schematic; `adjust` and `amend` fill in what the captures measured."""

    raw: RawBoard
    deck: RuleDeck
    library: Library
    schematic: SchematicValues = NO_SCHEMATIC
    adjust: Adjust | None = None
    amend: Callable[[Board], Board] | None = None

    def board(self) -> Board:
        fields = YamlFieldReader()
        board = resolve(self.raw, fields, self.adjust, self.schematic)
        fields.raise_any()
        return self.amend(board) if self.amend else board

    def outcomes(self, evaluator: RuleEvaluator) -> list[Outcome]:
        planned = [outcome for _, outcome in outcomes(self.deck.bound_rules, evaluator)]
        return [*relocate_to_root_cause(planned, evaluator.context.board), *self.requirements(evaluator)]

    def requirements(self, evaluator: RuleEvaluator) -> list[Outcome]:
        if not evaluator.context.board.requirements:
            return []
        rule = next(rule for rule in self.library.rules(self.deck.spec, "plan") if rule.id == REQUIREMENT_RULE)
        return list(requirement_outcomes(rule, evaluator))
