"""JUnit XML: a suite for each board and scenario, and a test case for each check."""

from collections import Counter
from typing import TextIO
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from drc.files.git_paths import Repository
from drc.reports.common.baseline_diff import changes, changes_title
from drc.reports.common.check_text import INPUT_RULE, details, message_with_status
from drc.reports.common.escaping import printable
from drc.reports.common.grouping import Finding
from drc.reports.common.verdict_text import headline, only, title_of, unchecked_warnings
from drc.result import BoardResult, Check, Report

_TOTALS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def write_junit(report: Report, out: TextIO) -> None:
    """Write the report in ASCII, so that it is valid in a stream of any encoding."""
    repository, totals, suites = Repository(), Counter[str](), []
    for board in report.boards:
        suite = _suite(only(report, board), repository)
        totals.update({key: int(suite.attrib[key]) for key in ("tests", *_TOTALS)})
        indent(suite, level=1)
        suites.append(f"  {tostring(suite, encoding='us-ascii').decode()}\n")
    status_counts = "".join(f' {key}="{totals[key]}"' for key in ("tests", *_TOTALS))
    out.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="drc"{status_counts}>\n')
    out.writelines(suites)
    out.write("</testsuites>\n")


def _add_child(parent: Element, tag: str, *lines: str, **attributes: str) -> Element:
    child = SubElement(parent, tag, {key: printable(value) for key, value in attributes.items()})
    child.text = "\n".join(map(printable, lines)) or None
    return child


def _suite(report: Report, repository: Repository) -> Element:
    [board], strict = report.boards, report.strict or report.sign_off
    title, summary = title_of(board, repository.path(board.file)), headline(report)
    suite = Element("testsuite", name=printable(title))
    properties = SubElement(suite, "properties")
    for name, value in (("verdict", board.verdict), ("summary", summary), ("sensor", board.sensor or "")):
        _add_child(properties, "property", name=name, value=value)
    _add_child(properties, "property", name="unchecked_warnings", value=str(unchecked_warnings([board])))
    seen: Counter[str] = Counter()

    def case(name: str, file: str, line: int) -> Element:
        # Servers keep only one of the cases that share a name.
        seen[name] += 1
        name += f" ({seen[name]})" if seen[name] > 1 else ""
        return _add_child(suite, "testcase", classname=title, name=name, file=repository.path(file), line=str(line))

    for problem in board.problems:
        element = case(INPUT_RULE, problem.location.file, problem.location.line)
        _add_child(element, "error", str(problem), message=problem.message, type=INPUT_RULE)
    for check in board.checks:
        name = f"{check.rule}: {', '.join(check.about or check.subjects)}"
        _add_outcome(case(name, check.location.file, check.location.line), board, check, strict)
    rows = (f"{row.change} {row.rule} {row.text}" for row in changes(board))
    _add_child(suite, "system-out", *filter(None, (summary, changes_title(board), *rows)))
    suite.set("tests", str(len(board.problems) + len(board.checks)))
    for key, tag in _TOTALS.items():
        suite.set(key, str(sum(1 for _ in suite.iter(tag))))
    return suite


def _add_outcome(case: Element, board: BoardResult, check: Check, strict: bool) -> None:
    if check.status == "pass":
        return
    message = message_with_status(Finding((check,)))
    lines = message, str(check.location), *details(board, check)
    if check.fails(strict):
        _add_child(case, "failure", *lines, message=message, type=check.rule)
    elif check.status == "warn":
        _add_child(case, "system-out", f"warning: {message}", *lines[1:])
    else:
        _add_child(case, "skipped", *lines, message=message)
