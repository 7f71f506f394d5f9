"""The command `drc windows`."""

import gc
import sys
from argparse import ArgumentParser

from drc.cli.arguments import add_board, add_folders, add_format
from drc.cli.console import INVALID, console_on, is_styled, refusing_bad_input
from drc.errors import InputError
from drc.result import invalid


def add_arguments(parser: ArgumentParser) -> None:
    add_board(parser)
    add_format(parser)
    add_folders(parser)


def command(board: str, format_: str, specs: list[str], rules: list[str]) -> int:
    """Show how far each value may move with every rule still met.

    The values are the rails, the drivers' resistances and the pixel clock.
    """
    from drc.cli.progress import Bars
    from drc.pipeline import Checker, Evaluation, Options
    from drc.reports.listings.windows import write_windows, write_windows_json
    from drc.windows.stage import surveys_of

    try:
        with Bars() as bars:
            evaluations = Checker(specs, rules).evaluate(board, Options(advise=False, progress=bars.reading))
    except InputError as error:
        evaluations = [Evaluation(invalid(board, error.problems))]
    # Every sample is kept until the end, so the collector would find nothing, and take a tenth of the time.
    gc.disable()
    try:
        surveys = surveys_of(evaluations)
    finally:
        gc.freeze()
        gc.enable()
    problems = [problem for survey in surveys for problem in survey.board.problems]
    if format_ == "json":
        write_windows_json(surveys, sys.stdout)
        return INVALID if problems else 0
    with refusing_bad_input():
        if problems:
            raise InputError(*problems)
    write_windows(surveys, console_on(sys.stdout) if is_styled(sys.stdout) else sys.stdout)
    return 0
