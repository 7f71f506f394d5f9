"""drc init"""

from typing import Annotated

import typer

from drc.cli.console import Rules, Specs, refusing_bad_input
from drc.problems import InputError, Location
from drc.reports.plain import printable


def command(
    sensor: Annotated[str, typer.Argument(metavar="SENSOR", help="A sensor family or a part number.")],
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Print a starter board: every key that the sensor needs, with what is allowed in comments."""
    from drc.checker import Checker
    from drc.gate.starter import Starter

    with refusing_bad_input():
        checker = Checker(specs or (), rules or ())
        try:
            spec, part = checker.library.find(sensor, Location(""))
        except InputError as error:
            raise typer.BadParameter(printable(error.problems[0].message), param_hint="SENSOR") from None
        lines = Starter(checker.plans.of(spec), part).lines()
    print("\n".join(map(printable, lines)))
