"""One scenario of a board, ready to be evaluated as it is or with some of its values changed."""

from collections.abc import Callable
from typing import NamedTuple

from drc.board.draft import Draft
from drc.board.model import Board
from drc.board.quantities import Adjust, PartValue
from drc.board.resolve import resolve
from drc.catalog.library import Library
from drc.engine.cases import REQUIREMENT_RULE, Plan
from drc.engine.culprits import repointed
from drc.engine.judge import Judge, Outcome
from drc.engine.requirements import requirement_outcomes
from drc.engine.run import outcomes
from drc.files.fields import Fields


class Subject(NamedTuple):
    """`parts` reads values from the schematic; `adjust` and `amend` fill in what the captures measured."""

    draft: Draft
    plan: Plan
    library: Library
    parts: PartValue | None = None
    adjust: Adjust | None = None
    amend: Callable[[Board], Board] | None = None

    def board(self, change: Adjust | None = None) -> Board:
        first, fields = self.adjust, Fields()
        both: Adjust | None = (
            (lambda path, value: change(path, first(path, value))) if first and change else first or change
        )
        board = resolve(self.draft, fields, both, self.parts)
        fields.raise_any()
        return self.amend(board) if self.amend else board

    def outcomes(self, judge: Judge) -> list[Outcome]:
        planned = [outcome for _, outcome in outcomes(self.plan.cases, judge)]
        return [*repointed(planned, judge.context.board), *self.requirements(judge)]

    def requirements(self, judge: Judge) -> list[Outcome]:
        if not judge.context.board.requirements:
            return []
        rule = next(rule for rule in self.library.rules(self.plan.spec, "plan") if rule.id == REQUIREMENT_RULE)
        return list(requirement_outcomes(rule, judge))
