"""What got better and what got worse since the baseline."""

from typing import NamedTuple

from drc.catalog.pin_lists import compact
from drc.reports.common.check_text import baseline_note
from drc.reports.common.grouping import group_checks
from drc.result import BoardResult

_ORDER = ("new", "worse", "better", "fixed", "gone")


class ChangeRow(NamedTuple):
    """One line of the comparison. `change` is `gone` for a finding whose check is no longer made."""

    change: str
    rule: str
    text: str


def changes(board: BoardResult) -> list[ChangeRow]:
    rows = []
    for finding in group_checks(check for check in board.checks if check.baseline and check.baseline.change != "known"):
        check = finding.first
        assert check.baseline
        now = "now unchecked; " if check.status == "unchecked" else ""
        rows.append(ChangeRow(check.baseline.change, check.rule, f"{finding.names}: {now}{baseline_note(check)}"))
    gone: dict[str, list[str]] = {}
    for past in board.baseline.gone if board.baseline else ():
        gone.setdefault(past.rule, []).extend(past.about)
    rows += (ChangeRow("gone", rule, f"{compact(names)}: there is no such check now") for rule, names in gone.items())
    return sorted(rows, key=lambda row: _ORDER.index(row.change))


def changes_title(board: BoardResult) -> str:
    """Return the heading of the comparison, or an empty string if the run has no baseline."""
    baseline = board.baseline
    if baseline is None:
        return ""
    if baseline.board is None:
        return f"Not in the baseline {baseline.file}, so every finding is new"
    alias = f", where it is {baseline.board}" if baseline.board != board.file else ""
    return f"{'Changes' if changes(board) else 'No change'} since the baseline {baseline.file}{alias}"
