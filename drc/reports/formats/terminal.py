"""The terminal report."""

from typing import TYPE_CHECKING, TextIO

from drc.errors import Location, Problem
from drc.reports.common import check_text, verdict_text
from drc.reports.common.baseline_diff import changes, changes_title
from drc.reports.common.check_text import short_location
from drc.reports.common.grouping import Finding, status_counts, tightest_passes
from drc.reports.common.todo import todo_list
from drc.reports.common.verdict_text import MAX_DETAILED, STATUS_WORDS, board_tally, cautions, plural, title_of
from drc.reports.common.wrapping import Page, Piece
from drc.result import BoardResult, Report
from drc.values.formatting import show

if TYPE_CHECKING:
    from rich.console import Console

STATUS_STYLES = {
    "fail": "bold red",
    "warn": "bold yellow",
    "unchecked": "bold cyan",
    "waived": "bold magenta",
    "pass": "green",
}
_VERDICT_STYLES = {"pass": "bold green", "fail": "bold red", "invalid": "bold red", "incomplete": "bold cyan"}
_CHANGE_STYLES = {"new": "bold red", "worse": "bold red", "better": "green", "fixed": "green", "gone": "yellow"}
_LABELS = {"fail": "error", "warn": "warning", "waived": "waived"}
_MAX_LABEL_WIDTH = 10
_MAX_QUOTE_LENGTH = 160


def write_text(report: Report, output: "Console | TextIO", brief: bool = False) -> None:
    """Write the report. With `brief`, or with many boards, only what needs attention is shown."""
    page = Page(output)
    brief = brief or len(report.boards) > MAX_DETAILED
    if len(report.boards) > 1:
        _write_summary(page, report)
    shown_problems: set[Problem] = set()
    needs_gap = len(report.boards) > 1
    for board in report.boards:
        quiet = brief and not board.problems and all(c.status == "pass" and not c.baseline for c in board.checks)
        if needs_gap or (not quiet and board is not report.boards[0]):
            page.line()
        _write_board(page, verdict_text.only(report, board), brief, shown_problems)
        needs_gap = not quiet
        page.flush()
    if len(report.boards) > MAX_DETAILED:
        # The first line has scrolled out of sight by now.
        page.line()
        _write_summary(page, report)
        page.flush()


def _write_summary(page: Page, report: Report) -> None:
    page.line((report.verdict.upper(), _VERDICT_STYLES[report.verdict]), f"  {board_tally(report)}", *_notes(report))
    _write_cautions(page, cautions(report.boards))


def _write_cautions(page: Page, texts: list[str]) -> None:
    for text in texts:
        page.line((f"CAUTION  {text}", "bold red"), hanging=9)


def _notes(report: Report) -> list[str]:
    return [f"  ({text})" for text in verdict_text.verdict_notes(report)]


def _write_board(page: Page, report: Report, brief: bool, shown_problems: set[Problem]) -> None:
    [board] = report.boards
    captions = [f"  {text}" for text in (board.sensor, board.name) if text]
    captions += _notes(report)
    page.line((board.verdict.upper(), _VERDICT_STYLES[board.verdict]), "  ", (title_of(board), "bold"), *captions)
    _write_cautions(page, cautions([board]))
    _write_problems(page, board, shown_problems)
    for finding in check_text.findings(board):
        _write_finding(page, board, finding)
    _write_todo(page, board)
    _write_changes(page, board, brief)
    if brief or board.problems:
        return
    _write_margins(page, board)
    _write_figures(page, board)
    page.line()
    counts = status_counts(board.checks)
    tallies = [(f"{n} {STATUS_WORDS[status]}", STATUS_STYLES[status]) for status, n in counts.items() if n]
    page.line(f"{plural(len(board.checks), 'check')}: ", *[piece for tally in tallies for piece in (", ", tally)][1:])


def _write_problems(page: Page, board: BoardResult, shown_problems: set[Problem]) -> None:
    """List the board's input problems. One in a file that several boards read is listed once."""
    if repeated := [problem for problem in board.problems if problem in shown_problems]:
        page.line(f"{plural(len(repeated), 'problem')} listed above, from {repeated[0].location}", indent=2)
    for problem in board.problems:
        if problem not in shown_problems:
            page.line()
            page.line(("error", STATUS_STYLES["fail"]), " ", (problem.message, "bold"))
            _write_source(page, board, problem.location)
    shown_problems.update(board.problems)


def _write_source(page: Page, board: BoardResult, location: Location) -> None:
    quote = check_text.quoted_line(board, location, _MAX_QUOTE_LENGTH)
    if not quote or page.fits(f"  {location}   {quote}"):
        page.line((str(location), "blue"), f"   {quote}", indent=2)
    else:
        page.line((str(location), "blue"), indent=2)
        page.line(quote, indent=4)


def _write_finding(page: Page, board: BoardResult, finding: Finding) -> None:
    check, style = finding.first, STATUS_STYLES[finding.first.status]
    tag = f" ({check_text.status_note(check)})" if check.baseline else ""
    page.line()
    page.line((f"{_LABELS[check.status]}[{check.rule}]{tag}", style), " ", (finding.message, "bold"))
    _write_source(page, board, check.location)
    limits = check_text.limit_fields(check)
    page.fields([(label, (text, style) if label == "margin" else text) for label, text in limits])
    if corner := check_text.corner_text(check):
        page.line(("corner  ", "dim"), corner, indent=2)
    for text in check_text.also_broken(finding):
        page.line(("also breaks  ", "dim"), text, indent=2)
    if citation := check_text.citation(board, *finding.all_checks):
        page.line((citation, "dim"), indent=2)
    for label, text in check_text.errata_and_assumptions(finding):
        page.line((f"{label}: ", "yellow"), text, indent=2)
    if check.waiver:
        reason = check_text.waiver_reason(check)
        page.line(("reason: ", "magenta"), reason, "  ", (str(check.waiver.location), "blue"), indent=2)
    else:
        page.line(("help: ", "green"), check.help, indent=2)


def _write_heading(page: Page, title: str, style: str = "bold") -> None:
    page.line()
    page.line((title, style))


def _write_todo(page: Page, board: BoardResult) -> None:
    tasks = todo_list(board)
    labels = [short_location(board, task.location) for task in tasks]
    width = min(max(map(len, labels), default=0), _MAX_LABEL_WIDTH) + 2
    if tasks:
        _write_heading(page, "To do", STATUS_STYLES["unchecked"])
    for label, task in zip(labels, tasks, strict=True):
        needed_by = f"  ({task.rules}{'; only for sign-off' * task.advisory})"
        page.line((f"{label}  ".ljust(width), "blue"), task.lines[0], (needed_by, "dim"), indent=2, hanging=width + 4)
        for line in task.lines[1:]:
            page.line(line, indent=width + 2)


def _write_changes(page: Page, board: BoardResult, brief: bool) -> None:
    rows = changes(board)
    if rows or (board.baseline and not brief):
        _write_heading(page, changes_title(board))
    for change, rule, text in rows:
        page.line((f"{change:6}", _CHANGE_STYLES[change]), "  ", (rule, "cyan"), f"  {text}", indent=2, hanging=10)


def _write_margins(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = [
        [(show(margin.value, margin.unit), "green"), finding.message]
        for finding in tightest_passes(board.checks)
        if (margin := finding.first.margin)
    ]
    if rows:
        _write_heading(page, "Tightest passing margins")
        page.table(rows, right=[0])


def _write_figures(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = [
        [name, (text, "bold"), (note, "dim")] for name, text, note in check_text.figure_rows(board)
    ]
    if rows:
        _write_heading(page, "Figures")
        page.table(rows)
