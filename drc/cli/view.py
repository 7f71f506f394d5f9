"""drc view"""

import os
import sys
from typing import Annotated

import typer

from drc.cli.console import INVALID, refusing_bad_input
from drc.cli.options import Rules, SignOff, Specs, Strict


def command(
    board: Annotated[str, typer.Argument(metavar="BOARD", help="A board file.")],
    strict: Strict = False,
    sign_off: SignOff = False,
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Explore a board's report in the terminal.

    It checks again whenever the board, or a file that it names, is saved. Press ? for the keys.
    """
    streams = sys.stdin, sys.stdout, sys.stderr
    if not all(stream and stream.isatty() for stream in streams) or os.environ.get("TERM") == "dumb":
        print("error: `drc view` needs a terminal; use `drc check` for a report in a pipe or a log", file=sys.stderr)
        raise typer.Exit(INVALID)
    from drc.view.watch import require_file

    with refusing_bad_input():
        require_file(board)
    from drc.pipeline import Options
    from drc.view.app import ReportView
    from drc.view.ascii_fallback import install_ascii_fallback

    install_ascii_fallback()
    view = ReportView(board, specs or (), rules or (), Options(strict=strict or sign_off, sign_off=sign_off))
    view.run()
    raise typer.Exit(view.return_code or 0)
