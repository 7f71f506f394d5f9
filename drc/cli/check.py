"""The command `drc check`."""

from argparse import ArgumentParser

from drc.cli.arguments import UsageError, add_folders, add_format, add_strictness

FORMATS = ("text", "json", "sarif", "junit", "github", "markdown", "html")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("boards", metavar="BOARD", nargs="+", help="board files, or folders to find them in")
    add_format(parser, FORMATS)
    parser.add_argument("--output", metavar="FILE", help="write the report to this file")
    add_strictness(parser)
    parser.add_argument("--allow-incomplete", action="store_true", help="exit 0 when rules are unchecked")
    parser.add_argument(
        "--baseline", metavar="REPORT.json", help="an earlier JSON report: only new or worse findings fail"
    )
    parser.add_argument(
        "--changed",
        action="store_true",
        help="take the arguments as changed files, and check the boards that read them",
    )
    add_folders(parser)


def command(
    boards: list[str],
    format_: str,
    output: str | None,
    strict: bool,
    sign_off: bool,
    allow_incomplete: bool,
    baseline: str | None,
    changed: bool,
    specs: list[str],
    rules: list[str],
) -> int:
    """Check boards against their sensors' datasheets.

    Exits 0 on a pass, 1 if a check fails, 2 if an input cannot be used, and
    3 if a rule lacks an input.
    """
    from drc.cli.check_run import EXIT_CODES, run_check
    from drc.pipeline import Options

    if sign_off and (baseline is not None or allow_incomplete):
        other = "--allow-incomplete" if allow_incomplete else "--baseline"
        raise UsageError(f"--sign-off cannot be used with {other}: only a waiver excuses a finding in a sign-off")
    options = Options(strict=strict or sign_off, sign_off=sign_off, explain=format_ == "html")
    verdict = run_check(boards, format_, None if output == "-" else output, options, baseline, changed, specs, rules)
    return 0 if allow_incomplete and verdict == "incomplete" else EXIT_CODES[verdict]
