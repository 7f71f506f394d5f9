"""The terminal report."""

from rich.console import Console

from drc.errors import Location, Problem
from drc.reports.common import check_text
from drc.reports.common.baseline_diff import changes, changes_title
from drc.reports.common.grouping import Finding, counts, tightest
from drc.reports.common.verdict_text import MOST_IN_FULL, TALLIES, board_tally, cautions, counted, qualifiers, title_of
from drc.reports.common.wrapping import Page, Piece
from drc.result import BoardResult, Report
from drc.values.formatting import show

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
_LONGEST_QUOTE = 160


def write_text(report: Report, console: Console, brief: bool = False) -> None:
    """A `brief` report, like one of many boards, shows only what needs attention."""
    page = Page(console)
    brief = brief or len(report.boards) > MOST_IN_FULL
    if len(report.boards) > 1:
        page.line((report.verdict.upper(), _VERDICT_STYLES[report.verdict]), f"  {board_tally(report)}")
        _cautions(page, cautions(report.boards))
    listed: set[Problem] = set()
    apart = len(report.boards) > 1
    for board in report.boards:
        quiet = brief and not board.problems and all(c.status == "pass" and not c.baseline for c in board.checks)
        if apart or (not quiet and board is not report.boards[0]):
            page.line()
        _board(page, board, report.strict, brief, listed)
        apart = not quiet
        page.flush()


def _cautions(page: Page, texts: list[str]) -> None:
    for text in texts:
        page.line((f"CAUTION  {text}", "bold red"), hanging=9)


def _board(page: Page, board: BoardResult, strict: bool, brief: bool, listed: set[Problem]) -> None:
    about = [f"  {text}" for text in (board.sensor, board.name) if text]
    about += (f"  ({text})" for text in qualifiers(board.checks, strict))
    page.line((board.verdict.upper(), _VERDICT_STYLES[board.verdict]), "  ", (title_of(board), "bold"), *about)
    _cautions(page, cautions([board]))
    _problems(page, board, listed)
    _findings(page, board)
    _unchecked(page, board)
    _changes(page, board, brief)
    if brief or board.problems:
        return
    _margins(page, board)
    _figures(page, board)
    page.line()
    tallies = [(f"{n} {TALLIES[status]}", STATUS_STYLES[status]) for status, n in counts(board.checks).items() if n]
    page.line(f"{counted(len(board.checks), 'check')}: ", *[piece for tally in tallies for piece in (", ", tally)][1:])


def _problems(page: Page, board: BoardResult, listed: set[Problem]) -> None:
    """A problem in a file that several boards read is listed once."""
    if repeated := [problem for problem in board.problems if problem in listed]:
        page.line(f"{counted(len(repeated), 'problem')} listed above, from {repeated[0].location}", indent=2)
    for problem in board.problems:
        if problem not in listed:
            page.line()
            page.line(("error", STATUS_STYLES["fail"]), " ", (problem.message, "bold"))
            _source(page, board, problem.location)
    listed.update(board.problems)


def _source(page: Page, board: BoardResult, location: Location) -> None:
    text = " ".join(board.source_line(location)[: 20 * _LONGEST_QUOTE].split())
    quote = text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + " ..."
    if not quote or page.fits(f"  {location}   {quote}"):
        page.line((str(location), "blue"), f"   {quote}", indent=2)
    else:
        page.line((str(location), "blue"), indent=2)
        page.line(quote, indent=4)


def _findings(page: Page, board: BoardResult) -> None:
    """A steady level that is out of bounds breaks the sequence rules too. Those take one line under its finding."""
    findings = check_text.findings(board)
    steady = {_cause(finding): finding for finding in reversed(findings) if not finding.first.instant}
    echoes = [f for f in findings if f.first.instant and f.first.instant.steady and _cause(f) in steady]
    for finding in findings:
        if finding not in echoes:
            _finding(page, board, finding)
            if rules := [echo.first.rule for echo in echoes if steady[_cause(echo)] is finding]:
                page.line(("also breaks  ", "dim"), ", ".join(dict.fromkeys(rules)), indent=2)


def _cause(finding: Finding) -> object:
    check = finding.first
    return check.status, check.location, check.waiver, check_text.standing(check), finding.names


def _finding(page: Page, board: BoardResult, finding: Finding) -> None:
    check, style = finding.first, STATUS_STYLES[finding.first.status]
    tag = f" ({check_text.standing(check)})" if check.baseline else ""
    page.line()
    page.line((f"{_LABELS[check.status]}[{check.rule}]{tag}", style), " ", (finding.message, "bold"))
    _source(page, board, check.location)
    page.fields([(label, (text, style) if label == "margin" else text) for label, text in check_text.numbers(check)])
    if corner := check_text.corner(check):
        page.line(("corner  ", "dim"), corner, indent=2)
    if citation := check_text.citation(board, check):
        page.line((citation, "dim"), indent=2)
    for label, text in check_text.remarks(check):
        page.line((f"{label}: ", "yellow"), text, indent=2)
    if check.waiver:
        page.line(
            ("reason: ", "magenta"), check_text.reason(check), "  ", (str(check.waiver.location), "blue"), indent=2
        )
    else:
        page.line(("help: ", "green"), check.help, indent=2)


def _heading(page: Page, title: str, style: str = "bold") -> None:
    page.line()
    page.line((title, style))


def _unchecked(page: Page, board: BoardResult) -> None:
    """By rule, with the keys that it needs."""
    if groups := check_text.unchecked_rules(board):
        _heading(page, "Unchecked", STATUS_STYLES["unchecked"])
    for group in groups:
        advisory = " (warning)" * (group.first.severity != "error")
        page.line((group.first.rule, "cyan"), advisory, f"  {group.names}", indent=2, hanging=6)
        if keys := check_text.needed_keys(group):
            page.line(("add  ", "dim"), keys, indent=4, hanging=9)
        for finding in check_text.causes(group):
            page.line(finding.message, indent=4)


def _changes(page: Page, board: BoardResult, brief: bool) -> None:
    rows = changes(board)
    if rows or (board.baseline and not brief):
        _heading(page, changes_title(board))
    for change, rule, text in rows:
        page.line((f"{change:6}", _CHANGE_STYLES[change]), "  ", (rule, "cyan"), f"  {text}", indent=2, hanging=10)


def _margins(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = [
        [(show(margin.value, margin.unit), "green"), finding.message]
        for finding in tightest(board.checks)
        if (margin := finding.first.margin)
    ]
    if rows:
        _heading(page, "Tightest passing margins")
        page.table(rows, right=[0])


def _figures(page: Page, board: BoardResult) -> None:
    rows: list[list[Piece]] = [
        [name, (text, "bold"), (note, "dim")] for name, text, note in check_text.figure_rows(board)
    ]
    if rows:
        _heading(page, "Figures")
        page.table(rows)
