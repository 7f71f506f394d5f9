"""drc show"""

import sys

from drc.cli.console import console_on
from drc.cli.options import Rules, Sensor, Specs, checker_with, sensor_named


def command(sensor: Sensor, specs: Specs = None, rules: Rules = None) -> None:
    """Show what drc knows of a sensor.

    That is its pins, modes, tables, errata and ledger, with their datasheet sections.
    """
    from drc.reports.listings.sensor import write_spec

    library = checker_with(specs, rules).library
    spec, part = sensor_named(library, sensor)
    write_spec(spec, part, all(spec is not own for own in library.own_specs), console_on(sys.stdout))
