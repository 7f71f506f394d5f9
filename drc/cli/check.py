"""drc check"""

import sys
from enum import StrEnum
from typing import Annotated

import typer

from drc.checker import Checker, Options, invalid
from drc.cli.console import Rules, Specs, console_on
from drc.problems import InputError
from drc.result import Report

EXIT_CODES = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}


class Format(StrEnum):
    text = "text"
    json = "json"


def command(
    boards: Annotated[list[str], typer.Argument(metavar="BOARD...", help="Board files.")],
    format_: Annotated[Format, typer.Option("--format", help="The kind of report.")] = Format.text,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    allow_incomplete: Annotated[
        bool, typer.Option("--allow-incomplete", help="Exit 0 when rules are unchecked.")
    ] = False,
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Check boards against their sensors' datasheets.

    Exits 0 on a pass, 1 if a check fails, 2 if an input cannot be used, and 3 if a rule lacks an input.
    """
    try:
        checker = Checker(specs or (), rules or ())
        report = Report(tuple(result for path in boards for result in checker.check(path, Options(strict))))
    except InputError as error:
        report = Report(tuple(invalid(path, error.problems) for path in boards))
    if format_ is Format.json:
        from drc.reports.json_report import write_json

        write_json(report, sys.stdout)
    else:
        from drc.reports.text import write_text

        write_text(report, console_on(sys.stdout))
    raise typer.Exit(0 if allow_incomplete and report.verdict == "incomplete" else EXIT_CODES[report.verdict])
