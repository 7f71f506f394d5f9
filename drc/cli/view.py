"""The command `drc view`."""

import os
import sys
from argparse import ArgumentParser

from drc.cli.arguments import add_board, add_folders, add_strictness
from drc.cli.console import INVALID, refusing_bad_input


def add_arguments(parser: ArgumentParser) -> None:
    add_board(parser)
    add_strictness(parser)
    add_folders(parser)


def command(board: str, strict: bool, sign_off: bool, specs: list[str], rules: list[str]) -> int:
    """Explore a board's report in the terminal.

    It checks again whenever the board, or a file that it names, is saved.
    Press ? for the keys.
    """
    streams = sys.stdin, sys.stdout, sys.stderr
    if not all(stream and stream.isatty() for stream in streams) or os.environ.get("TERM") == "dumb":
        print("error: `drc view` needs a terminal; use `drc check` for a report in a pipe or a log", file=sys.stderr)
        return INVALID
    from drc.view.watch import require_file

    with refusing_bad_input():
        require_file(board)
    from drc.pipeline import Options
    from drc.view.app import ReportView
    from drc.view.ascii_fallback import install_ascii_fallback

    install_ascii_fallback()
    view = ReportView(board, specs, rules, Options(strict=strict or sign_off, sign_off=sign_off))
    view.run()
    return view.return_code or 0
