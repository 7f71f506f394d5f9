"""drc show"""

import sys

from drc.cli.console import console_on
from drc.cli.libraries import checker_for_sensor
from drc.cli.options import Rules, Sensor, Specs


def command(sensor: Sensor, specs: Specs = None, rules: Rules = None) -> None:
    """Show what drc knows of a sensor.

    That is its pins, modes, tables, errata and ledger, with their datasheet sections.
    """
    from drc.reports.listings.sensor import write_spec

    checker, spec, part = checker_for_sensor(sensor, specs, rules)
    write_spec(spec, part, all(spec is not own for own in checker.library.own_specs), console_on(sys.stdout))
