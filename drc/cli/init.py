"""The command `drc init`, which prints a starter board."""

from argparse import ArgumentParser

from drc.cli.arguments import add_folders, add_sensor
from drc.cli.libraries import checker_for_sensor
from drc.cli.streams import utf8_when_piped
from drc.reports.common.escaping import printable


def add_arguments(parser: ArgumentParser) -> None:
    add_sensor(parser)
    add_folders(parser)


def command(sensor: str, specs: list[str], rules: list[str]) -> int:
    """Print a starter board.

    It has every key that the sensor needs, with what is allowed in comments.
    """
    from drc.template.writer import Starter

    checker, spec, part = checker_for_sensor(sensor, specs, rules)
    utf8_when_piped()
    print("\n".join(map(printable, Starter(checker.plans.of(spec), part, library=checker.library).lines())))
    return 0
