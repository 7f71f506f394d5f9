"""A run of `drc check`, from its arguments to its exit code."""

import io
import os
import sys
from collections.abc import Sequence
from enum import StrEnum
from typing import TextIO

from drc.checker import Options
from drc.cli.batch import check_all
from drc.cli.console import console_on, refusing_bad_input
from drc.files.saving import saving
from drc.gate.output import protect_inputs
from drc.gate.run import Untouched, against_baseline, without_bases
from drc.reports.plain import printable
from drc.result import Report, invalid

EXIT_CODES = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}
_MOST_SKIPPED_NAMED = 10


class Format(StrEnum):
    text = "text"
    json = "json"
    sarif = "sarif"
    junit = "junit"
    github = "github"
    markdown = "markdown"
    html = "html"


def run_check(
    boards: list[str],
    format_: Format,
    output: str | None,
    strict: bool,
    allow_incomplete: bool,
    baseline: str | None,
    changed: bool,
    specs: list[str] | None,
    rules: list[str] | None,
) -> int:
    specs, rules, output = specs or [], rules or [], None if output == "-" else output
    inputs = [*boards, *specs, *rules, *filter(None, [baseline])]
    if output is not None:
        with refusing_bad_input():
            protect_inputs(output, inputs)
    report = _checked(boards, changed, specs, rules, Options(strict, explain=format_ is Format.html))
    if baseline is not None:
        report = against_baseline(report, baseline)
    if output is None:
        if format_ is not Format.text and isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
        _write(report, format_, sys.stdout, specs, rules)
    else:
        _write_text(report, sys.stderr, brief=True)
        with refusing_bad_input():
            protect_inputs(output, inputs, report)
            with saving(output) as stream:
                _write(report, format_, stream, specs, rules, to_file=True)
    return 0 if allow_incomplete and report.verdict == "incomplete" else EXIT_CODES[report.verdict]


def _checked(arguments: list[str], changed: bool, specs: list[str], rules: list[str], options: Options) -> Report:
    if len(arguments) == 1 and not changed and not os.path.isdir(arguments[0]):
        return Report(check_all(arguments, specs, rules, options).boards, options.strict)
    from drc.gate.discovery import boards_in, boards_touched

    found = boards_touched(arguments, [*specs, *rules]) if changed else boards_in(arguments)
    if changed and not found.boards and not found.problems:
        print("No board reads the changed files.", file=sys.stderr)
        return Untouched(())
    report = without_bases(check_all(found.boards, specs, rules, options), found.fragments)
    read = {os.path.realpath(file.path) for board in report.boards for file in board.inputs} if found.skipped else ()
    if skipped := [path for path in found.skipped if os.path.realpath(path) not in read]:
        more = len(skipped) - _MOST_SKIPPED_NAMED
        names = ", ".join(skipped[:_MOST_SKIPPED_NAMED]) + (f" and {more} more" if more > 0 else "")
        print(f"note: not taken for boards: {printable(names)}", file=sys.stderr)
    unusable = (invalid(problem.location.file, [problem]) for problem in found.problems)
    return Report((*report.boards, *unusable), options.strict)


def _write_text(report: Report, out: TextIO, brief: bool = False, plain: bool = False) -> None:
    from drc.reports.text import write_text

    if plain:
        from rich.console import Console

        write_text(report, Console(file=out, force_terminal=False, color_system=None), brief)
    else:
        write_text(report, console_on(out), brief)


def _write(
    report: Report, format_: Format, out: TextIO, specs: Sequence[str], rules: Sequence[str], to_file: bool = False
) -> None:
    """Each renderer is imported only when it is asked for."""
    match format_:
        case Format.text:
            _write_text(report, out, plain=to_file)
        case Format.json:
            from drc.reports.json_report import write_json

            write_json(report, out)
        case Format.sarif:
            from drc.catalog.library import Library
            from drc.reports.sarif import write_sarif

            checked = any(board.checks for board in report.boards)
            write_sarif(report, out, Library(specs, rules).rules() if checked else ())
        case Format.junit:
            from drc.reports.junit import write_junit

            write_junit(report, out)
        case Format.github:
            from drc.reports.github import write_github

            write_github(report, out)
        case Format.markdown:
            from drc.reports.markdown import write_markdown

            write_markdown(report, out)
        case Format.html:
            from drc.reports.html import write_html

            write_html(report, out)
