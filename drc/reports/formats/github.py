"""Writes a report as workflow commands, one to a line, which GitHub Actions turns into annotations."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TextIO

from drc.errors import Location
from drc.files.git_paths import Repository
from drc.reports.common.baseline_diff import changes
from drc.reports.common.check_text import INPUT_RULE, LEVELS, Level, details, findings, level_of, message_with_status
from drc.reports.common.escaping import printable
from drc.reports.common.todo import todo_list
from drc.reports.common.verdict_text import cautions, headline, problems_of, title_of
from drc.result import BoardResult, Report

# GitHub annotates at most this many errors, and as many warnings, for one step. The log still has them all.
_MAX_SHOWN = 10


class _Annotation(NamedTuple):
    level: Level
    title: str
    lines: list[str]
    location: Location | None = None


def write_github(report: Report, out: TextIO) -> None:
    """Write the verdict first and then the findings, worst first, since GitHub shows only the first few."""
    repository = Repository()
    verdict = _Annotation("warning" if cautions(report.boards) else "note", "drc", [headline(report)])
    found = [_Annotation("error", INPUT_RULE, [problem.message], problem.location) for problem in problems_of(report)]
    for board in report.boards:
        found += _annotations(board, report, repository.path(board.file))
    annotations = [verdict, *sorted(found, key=lambda entry: LEVELS.index(entry.level))]
    counts = Counter(entry.level for entry in annotations if entry.level != "note")
    if hidden := sum(max(count - _MAX_SHOWN, 0) for count in counts.values()):
        verdict.lines.append(f"GitHub annotates {_MAX_SHOWN} errors and warnings each; the log has {hidden} more.")
    for level, title, lines, at in annotations:
        position = {"file": repository.path(at.file), "line": at.line, "col": at.column} if at else {}
        properties = (f"{key}={_escape_property(str(value))}" for key, value in (position | {"title": title}).items())
        command = "notice" if level == "note" else level
        out.write(f"::{command} {','.join(properties)}::{'%0A'.join(map(_escape_data, lines))}\n")


def _annotations(board: BoardResult, report: Report, file: str) -> Iterator[_Annotation]:
    def origin(location: Location) -> list[str]:
        return [f"board: {title_of(board, file)}"] * (board.scenario is not None or location.file != board.file)

    for finding in findings(board):
        check = finding.first
        lines = [message_with_status(finding), *origin(check.location), *details(board, finding)]
        yield _Annotation(level_of(check, report), check.rule, lines, check.location)
    for task in todo_list(board):
        first, *others = task.lines
        lines = [f"unchecked: {first}", *origin(task.location), *others, f"for: {task.rules}"]
        yield _Annotation(level_of(task.first, report), task.first.rule, lines, task.location)
    if rows := changes(board):
        title = f"{title_of(board, file)} since the baseline"
        yield _Annotation("note", title, [f"{row.change}: {row.rule} {row.text}" for row in rows])


def _escape_data(text: str) -> str:
    return printable(text).replace("%", "%25")


def _escape_property(text: str) -> str:
    return _escape_data(text).replace(":", "%3A").replace(",", "%2C")
