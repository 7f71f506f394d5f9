"""drc check"""

from typing import Annotated

import typer

from drc.cli.check_run import Format, run_check
from drc.cli.options import Rules, SignOff, Specs, Strict
from drc.pipeline import Options


def command(
    boards: Annotated[list[str], typer.Argument(metavar="BOARD", help="Board files, or folders to find them in.")],
    format_: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="The kind of report.")
    ] = Format.text,
    output: Annotated[
        str | None, typer.Option("--output", metavar="FILE", help="Write the report to this file.")
    ] = None,
    strict: Strict = False,
    sign_off: SignOff = False,
    allow_incomplete: Annotated[
        bool, typer.Option("--allow-incomplete", help="Exit 0 when rules are unchecked.")
    ] = False,
    baseline: Annotated[
        str | None,
        typer.Option(
            "--baseline", metavar="REPORT.json", help="An earlier JSON report; only new or worse findings fail."
        ),
    ] = None,
    changed: Annotated[
        bool,
        typer.Option("--changed", help="Take the arguments as changed files, and check the boards that read them."),
    ] = False,
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Check boards against their sensors' datasheets.

    Exits 0 on a pass, 1 if a check fails, 2 if an input cannot be used, and 3 if a rule lacks an input.
    """
    if sign_off and (baseline is not None or allow_incomplete):
        other = "--allow-incomplete" if allow_incomplete else "--baseline"
        raise typer.BadParameter(
            f"it cannot be used with {other}: only a waiver excuses a finding in a sign-off", param_hint="--sign-off"
        )
    options = Options(strict=strict or sign_off, sign_off=sign_off, explain=format_ is Format.html)
    raise typer.Exit(run_check(boards, format_, output, options, allow_incomplete, baseline, changed, specs, rules))
