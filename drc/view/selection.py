"""Which of a report's checks the view lists."""

import math
from typing import NamedTuple

from drc.reports.common.causes import fold_by_cause
from drc.reports.common.grouping import Finding, relative_margin
from drc.reports.common.todo import Task, todo_list
from drc.reports.common.view_model import search_text
from drc.result import STATUSES, BoardResult, Check, Report

NOT_PASSED = "not passed"
FACETS = ("status", "category", "pin", "scenario")


class ListEntry(NamedTuple):
    """A row of the checks page: a group of checks, or a task that unchecked checks wait for."""

    board: BoardResult
    content: Finding | Task

    @property
    def key(self) -> object:
        """Return what identifies this entry across edits of the board."""
        if isinstance(self.content, Task):
            return self.board.scenario, self.content.lines[0]
        return self.board.scenario, self.content.first.rule, self.content.first.about


class Filters(NamedTuple):
    """The view's filters. An empty field matches every check."""

    status: str = ""
    category: str = ""
    pin: str = ""
    scenario: str = ""
    search: str = ""


def _facet_values(facet: str, board: BoardResult, check: Check) -> tuple[str, ...]:
    if facet == "status":
        return (check.status,) if check.status == "pass" else (check.status, NOT_PASSED)
    return {"category": (check.category,), "pin": check.subjects, "scenario": (board.scenario or "",)}[facet]


def _matching(board: BoardResult, filters: Filters) -> list[Check]:
    checks = list(board.checks)
    for facet, wanted in zip(FACETS, filters, strict=False):
        if wanted:
            checks = [check for check in checks if wanted in _facet_values(facet, board, check)]
    for word in filters.search.lower().split():
        checks = [check for check in checks if word in search_text(Finding((check,)))]
    return checks


def _sort_key(check: Check) -> tuple[int, float]:
    """Order checks worst first, and passes from the tightest to those with no margin."""
    margin = relative_margin(check) if check.status == "pass" else 0
    return check.rank, math.inf if margin is None else margin


def list_entries(report: Report, filters: Filters) -> list[ListEntry]:
    """List the matching checks, worst first. They are filtered before grouping, so one pin can be seen alone."""
    entries: list[ListEntry] = []
    for board in report.boards:
        checks = _matching(board, filters)
        entries += (ListEntry(board, f) for f in fold_by_cause(c for c in checks if c.status != "unchecked"))
        entries += (ListEntry(board, task) for task in todo_list(board, checks))
    return sorted(entries, key=lambda entry: _sort_key(entry.content.first))


def choices(report: Report, filters: Filters, facet: str) -> dict[str, int]:
    """Return the values that a filter can take, each with the number of checks that it would leave."""
    others, found = filters._replace(**{facet: ""}), dict[str, int]()
    for board in report.boards:
        for check in _matching(board, others):
            for value in _facet_values(facet, board, check):
                found[value] = found.get(value, 0) + 1
    pins = [pin.name for board in report.boards[:1] if board.overview for pin in board.overview.pins]
    order = {"status": [NOT_PASSED, *STATUSES], "pin": [*pins, *sorted(found)], "category": sorted(found)}
    return {value: found[value] for value in order.get(facet, found) if value and value in found}


def finding_keys(report: Report) -> set[object]:
    """Identify the failures and warnings in a form that can be compared across edits."""
    return {
        (board.scenario, check.rule, check.about)
        for board in report.boards
        for check in board.checks
        if check.status in ("fail", "warn")
    }
