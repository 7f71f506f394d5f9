"""A run of `drc check`, from its arguments to its verdict."""

import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TextIO

from drc.ci.output_guard import protect_inputs
from drc.ci.run import NoBoardsAffected, apply_baseline, drop_base_files, unread_files
from drc.cli.batch import check_all
from drc.cli.console import console_on, is_styled, refusing_bad_input
from drc.cli.libraries import rules_in_use
from drc.cli.streams import utf8_when_piped
from drc.files.atomic_write import saving
from drc.pipeline import Options
from drc.reports.common.escaping import printable
from drc.result import Report, Verdict, invalid

EXIT_CODES = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}
_MAX_PATHS_IN_NOTE = 10


def run_check(
    boards: list[str],
    format_: str,
    output: str | None,
    options: Options,
    baseline: str | None,
    changed: bool,
    specs: list[str],
    rules: list[str],
) -> Verdict:
    """Check the boards, write their report to standard output or to `output`, and return the verdict."""
    inputs = [*boards, *specs, *rules, *filter(None, [baseline])]
    if output is not None:
        with refusing_bad_input():
            protect_inputs(output, inputs)
    report = _check_boards(boards, changed, specs, rules, baseline, options)
    if baseline is not None:
        # --changed checks only some boards, so an equal `name` may belong to a copy or an extension of another.
        report = apply_baseline(report, baseline, not changed, partial(rules_in_use, report, specs, rules))
    if output is None:
        if format_ != "text":
            utf8_when_piped()
        _write(report, format_, sys.stdout, specs, rules)
    else:
        _write_text(report, sys.stderr, brief=True)
        with refusing_bad_input():
            protect_inputs(output, inputs, report)
            with saving(output) as stream:
                _write(report, format_, stream, specs, rules, to_file=True)
    return report.verdict


def _check_boards(
    arguments: list[str], changed: bool, specs: list[str], rules: list[str], baseline: str | None, options: Options
) -> Report:
    if len(arguments) == 1 and not changed and not os.path.isdir(arguments[0]):
        return check_all(arguments, specs, rules, options)
    from drc.ci.changed_boards import boards_touched, located
    from drc.ci.find_boards import boards_in

    if changed:
        arguments = located(arguments)
        _note("not there, so taken as deleted", [path for path in arguments if not os.path.lexists(path)])
        found = boards_touched(arguments, [*specs, *rules, *filter(None, [baseline])])
    else:
        found = boards_in(arguments)
    if changed and not found.boards and not found.problems:
        print("No board reads the changed files.", file=sys.stderr)
        return NoBoardsAffected(())
    report = drop_base_files(check_all(found.boards, specs, rules, options), found.fragments)
    _note("not taken for boards", unread_files(found.skipped, report))
    unusable = (invalid(problem.location.file, [problem]) for problem in found.problems)
    return replace(report, boards=(*report.boards, *unusable))


def _note(what: str, paths: list[str]) -> None:
    if paths:
        more = len(paths) - _MAX_PATHS_IN_NOTE
        names = ", ".join(paths[:_MAX_PATHS_IN_NOTE]) + (f" and {more} more" if more > 0 else "")
        print(f"note: {what}: {printable(names)}", file=sys.stderr)


def _write_text(report: Report, out: TextIO, brief: bool = False, plain: bool = False) -> None:
    from drc.reports.formats.terminal import write_text

    write_text(report, console_on(out) if is_styled(out) and not plain else out, brief)


def _write(
    report: Report, format_: str, out: TextIO, specs: Sequence[str], rules: Sequence[str], to_file: bool = False
) -> None:
    """Write the report in one format, importing only that format's renderer."""
    match format_:
        case "text":
            _write_text(report, out, plain=to_file)
        case "json":
            from drc.reports.formats.json import write_json

            write_json(report, out)
        case "sarif":
            from drc.reports.formats.sarif import write_sarif

            write_sarif(report, out, rules_in_use(report, specs, rules))
        case "junit":
            from drc.reports.formats.junit import write_junit

            write_junit(report, out)
        case "github":
            from drc.reports.formats.github import write_github

            write_github(report, out)
        case "markdown":
            from drc.reports.formats.markdown import write_markdown

            write_markdown(report, out)
        case "html":
            from drc.reports.html import write_html

            write_html(report, out)
