"""The command `drc sensors`."""

import sys
from argparse import ArgumentParser

from drc.cli.arguments import add_folders
from drc.cli.console import console_on
from drc.cli.libraries import checker_here


def add_arguments(parser: ArgumentParser) -> None:
    add_folders(parser)


def command(specs: list[str], rules: list[str]) -> int:
    """List the sensors that drc knows."""
    from drc.reports.listings.sensor import write_sensors

    write_sensors(checker_here(specs, rules).library.specs(), console_on(sys.stdout))
    return 0
