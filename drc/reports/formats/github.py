"""Workflow commands, which GitHub Actions turns into annotations. Every line of the output is one."""

from collections.abc import Iterator
from typing import NamedTuple, TextIO

from drc.errors import Location
from drc.files.git_paths import Repository
from drc.reports.common.baseline_diff import changes
from drc.reports.common.check_text import (
    INPUT_RULE,
    LEVELS,
    Level,
    details,
    findings,
    level_of,
    sentence,
    unchecked_rules,
    wants,
)
from drc.reports.common.escaping import printable
from drc.reports.common.verdict_text import cautions, headline, problems_of, title_of
from drc.result import BoardResult, Report


class _Annotation(NamedTuple):
    level: Level
    title: str
    lines: list[str]
    location: Location | None = None


def write_github(report: Report, out: TextIO) -> None:
    """The verdict and then the worst, since GitHub shows only the first few of each level."""
    repository = Repository()
    verdict = _Annotation("warning" if cautions(report.boards) else "note", "drc", [headline(report)])
    found = [_Annotation("error", INPUT_RULE, [p.message], p.location) for p in problems_of(report)]
    for board in report.boards:
        found += _annotations(board, report.strict, repository.path(board.file))
    for level, title, lines, location in (verdict, *sorted(found, key=lambda entry: LEVELS.index(entry.level))):
        place = (
            {"file": repository.path(location.file), "line": location.line, "col": location.column} if location else {}
        )
        properties = ",".join(f"{key}={_property(str(value))}" for key, value in (place | {"title": title}).items())
        out.write(f"::{'notice' if level == 'note' else level} {properties}::{'%0A'.join(map(_data, lines))}\n")


def _annotations(board: BoardResult, strict: bool, file: str) -> Iterator[_Annotation]:
    def origin(location: Location) -> list[str]:
        return [f"board: {title_of(board, file)}"] * (board.scenario is not None or location.file != board.file)

    for finding in findings(board):
        check = finding.first
        lines = [sentence(finding), *origin(check.location), *details(board, check)]
        yield _Annotation(level_of(check, strict), check.rule, lines, check.location)
    for group in unchecked_rules(board):
        check = group.first
        lines = [f"unchecked: {group.names}", *origin(check.location), *wants(group)]
        yield _Annotation(level_of(check, strict), check.rule, lines, check.location)
    if rows := changes(board):
        title = f"{title_of(board, file)} since the baseline"
        yield _Annotation("note", title, [f"{row.change}: {row.rule} {row.text}" for row in rows])


def _data(text: str) -> str:
    return printable(text).replace("%", "%25")


def _property(text: str) -> str:
    return _data(text).replace(":", "%3A").replace(",", "%2C")
