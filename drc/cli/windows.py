"""drc windows"""

import sys
from typing import Annotated

import typer

from drc.cli.console import INVALID, console_on, refusing_bad_input
from drc.cli.options import PlainFormat, Rules, Specs, TextOrJson
from drc.cli.progress import Bars
from drc.errors import InputError
from drc.pipeline import Checker, Evaluation, Options
from drc.result import invalid


def command(
    board: Annotated[str, typer.Argument(metavar="BOARD", help="A board file.")],
    format_: TextOrJson = PlainFormat.text,
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Show how far each value may move with every rule still met.

    The values are the rails, the drivers' resistances and the pixel clock.
    """
    from drc.reports.listings.windows import write_windows, write_windows_json
    from drc.windows.stage import surveys_of

    try:
        with Bars() as bars:
            evaluations = Checker(specs or (), rules or ()).evaluate(board, Options(progress=bars.reading))
    except InputError as error:
        evaluations = [Evaluation(invalid(board, error.problems))]
    surveys = surveys_of(evaluations)
    problems = [problem for survey in surveys for problem in survey.board.problems]
    if format_ is PlainFormat.json:
        write_windows_json(surveys, sys.stdout)
        raise typer.Exit(INVALID if problems else 0)
    with refusing_bad_input():
        if problems:
            raise InputError(*problems)
    write_windows(surveys, console_on(sys.stdout))
