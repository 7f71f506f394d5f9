"""Which of a report's checks the view lists."""

import math
from typing import NamedTuple

from drc.reports.common.grouping import Finding, folded, headroom
from drc.reports.common.view_model import search_text
from drc.result import STATUSES, BoardResult, Check, Report

NOT_PASSED = "not passed"
FACETS = ("status", "category", "pin", "scenario")


class Entry(NamedTuple):
    board: BoardResult
    finding: Finding

    @property
    def key(self) -> object:
        """What stays the same when the board is edited."""
        return self.board.scenario, self.finding.first.rule, self.finding.first.about


class Filters(NamedTuple):
    """An empty field lets everything through."""

    status: str = ""
    category: str = ""
    pin: str = ""
    scenario: str = ""
    search: str = ""


def _values(facet: str, board: BoardResult, check: Check) -> tuple[str, ...]:
    if facet == "status":
        return (check.status,) if check.status == "pass" else (check.status, NOT_PASSED)
    return {"category": (check.category,), "pin": check.subjects, "scenario": (board.scenario or "",)}[facet]


def _matching(board: BoardResult, filters: Filters) -> list[Check]:
    checks = list(board.checks)
    for facet, wanted in zip(FACETS, filters, strict=False):
        if wanted:
            checks = [check for check in checks if wanted in _values(facet, board, check)]
    for word in filters.search.lower().split():
        checks = [check for check in checks if word in search_text(Finding((check,)))]
    return checks


def _rank(check: Check) -> tuple[int, float]:
    """Passes go from the tightest to those with no margin to measure."""
    share = headroom(check) if check.status == "pass" else 0
    return STATUSES.index(check.status), math.inf if share is None else share


def entries_of(report: Report, filters: Filters) -> list[Entry]:
    """Worst first. Checks are filtered before they are folded, so one pin of a family can be looked at alone."""
    entries = [Entry(board, finding) for board in report.boards for finding in folded(_matching(board, filters))]
    return sorted(entries, key=lambda entry: _rank(entry.finding.first))


def choices(report: Report, filters: Filters, facet: str) -> dict[str, int]:
    """The values that a filter can take, each with how many checks it would leave."""
    others, found = filters._replace(**{facet: ""}), dict[str, int]()
    for board in report.boards:
        for check in _matching(board, others):
            for value in _values(facet, board, check):
                found[value] = found.get(value, 0) + 1
    pins = [pin.name for board in report.boards[:1] if board.overview for pin in board.overview.pins]
    order = {"status": [NOT_PASSED, *STATUSES], "pin": [*pins, *sorted(found)], "category": sorted(found)}
    return {value: found[value] for value in order.get(facet, found) if value and value in found}


def troubles(report: Report) -> set[object]:
    """What does not pass, in a form that compares across edits."""
    return {
        (board.scenario, check.rule, check.about)
        for board in report.boards
        for check in board.checks
        if check.status in ("fail", "warn")
    }
