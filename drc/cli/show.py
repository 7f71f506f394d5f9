"""The command `drc show`."""

import sys
from argparse import ArgumentParser

from drc.cli.arguments import add_folders, add_sensor
from drc.cli.console import console_on
from drc.cli.libraries import checker_for_sensor


def add_arguments(parser: ArgumentParser) -> None:
    add_sensor(parser)
    add_folders(parser)


def command(sensor: str, specs: list[str], rules: list[str]) -> int:
    """Show what drc knows of a sensor.

    That is its pins, modes, tables and errata, and which rules enforce each
    section of its datasheet.
    """
    from drc.reports.listings.sensor import write_spec

    checker, spec, part = checker_for_sensor(sensor, specs, rules)
    write_spec(spec, part, all(spec is not own for own in checker.library.own_specs), console_on(sys.stdout))
    return 0
