"""Markdown, for a job summary or a comment on a merge request."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TextIO

from drc.errors import Location
from drc.files.git_paths import Repository
from drc.reports.common import check_text
from drc.reports.common.baseline_diff import changes, changes_title
from drc.reports.common.escaping import printable
from drc.reports.common.grouping import Finding, tightest_passes
from drc.reports.common.todo import Task, todo_list
from drc.reports.common.verdict_text import (
    MAX_DETAILED,
    VERDICTS,
    board_tally,
    cautions,
    only,
    plural,
    tally,
    title_of,
    verdict_notes,
)
from drc.result import BoardResult, Report
from drc.values.formatting import show

# GitHub drops a job summary that is larger than 1 MiB.
MAX_BYTES = 1_000_000

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# Markup, and what forges make a link, a mention, a formula or an emoji of. An underscore inside a word is plain.
_SPECIAL = re.compile(r"[&<>\\`*\[\]|~$#@]|(?<![^\W_])_|_(?![^\W_])|:(?=//|\w+:)|(?<=www)\.|^[-+=]", re.IGNORECASE)
_RESULTS = {"fail": "**error**", "warn": "warning"}


def escape(text: str) -> str:
    return _SPECIAL.sub(lambda match: _ENTITIES.get(match[0]) or "\\" + match[0], printable(text).strip())


def write_markdown(report: Report, out: TextIO) -> None:
    """Write the worst boards first, so that a summary that has to be cut short loses the least."""
    repository, several = Repository(), len(report.boards) > 1
    notes = "; ".join(verdict_notes(report))
    head = [f"## drc: {report.verdict.upper()}" + (notes and f" ({escape(notes)})"), ""]
    for caution in cautions(report.boards):
        head += f"> **Caution: {escape(caution)}.**", ""
    if several:
        head += escape(f"{board_tally(report)}; {tally(report)}"), ""
    boards = sorted(report.boards, key=lambda board: VERDICTS.index(board.verdict))
    full = len(boards) <= MAX_DETAILED
    lines = (line for board in boards for line in _Section(board, repository).lines(tally(only(report, board)), full))
    bytes_left = MAX_BYTES
    for line in (*head, *lines):
        bytes_left -= len(line.encode()) + 1
        if bytes_left < 0:
            out.write("\n**The rest does not fit into a job summary.** `--format text` has it all.\n")
            return
        out.write(line + "\n")


def _table(title: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """Return the lines of a table whose cells are already Markdown, or no lines if it has no rows."""
    body = [f"| {' | '.join(row)} |" for row in rows]
    return [f"**{title}**", "", f"| {' | '.join(headings)} |", "|" + "---|" * len(headings), *body, ""] if body else []


class _Section:
    def __init__(self, board: BoardResult, repository: Repository) -> None:
        self.board, self.repository = board, repository

    def location_text(self, location: Location) -> str:
        return escape(f"{self.repository.path(location.file)}:{location.line}")

    def lines(self, counts: str, full: bool) -> Iterator[str]:
        board = self.board
        yield from (f"### {board.verdict.upper()}: {escape(title_of(board, self.repository.path(board.file)))}", "")
        yield from (" · ".join(map(escape, filter(None, (board.sensor, board.name, counts)))), "")
        problems = ((self.location_text(problem.location), escape(problem.message)) for problem in board.problems)
        yield from _table(plural(len(board.problems), "problem"), ("Where", "Cause"), problems)
        yield from _table(
            "Findings", ("Result", "Rule", "Finding", "Where"), map(self.finding, check_text.findings(board))
        )
        yield from _table("To do", ("Where", "What", "Unchecked"), map(self.task, todo_list(board)))
        if title := escape(changes_title(board)):
            rows = ([escape(cell) for cell in row] for row in changes(board))
            yield from _table(title, ("Change", "Rule", "Check"), rows) or (f"{title}.", "")
        if full:
            margins = (
                (show(margin.value, margin.unit), escape(finding.message))
                for finding in tightest_passes(board.checks)
                if (margin := finding.first.margin)
            )
            yield from _table("Tightest passing margins", ("Margin", "Check"), margins)
            figures = ([escape(cell) for cell in row] for row in check_text.figure_rows(board))
            yield from _table("Figures", ("Figure", "Value", "Note"), figures)

    def task(self, task: Task) -> tuple[str, ...]:
        rules = escape(task.rules) + " (only for sign-off)" * task.advisory
        return self.location_text(task.location), "<br>".join(map(escape, task.lines)), rules

    def finding(self, finding: Finding) -> tuple[str, ...]:
        check = finding.first
        result = ", ".join(filter(None, (_RESULTS.get(check.status), check_text.status_note(check))))
        reason = [f"reason: {check_text.waiver_reason(check)}"] if check.waiver else []
        lines = (f"**{escape(finding.message)}**", *map(escape, (*reason, *check_text.details(self.board, finding))))
        return result, escape(check.rule), "<br>".join(lines), self.location_text(check.location)
