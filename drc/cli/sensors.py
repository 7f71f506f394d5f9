"""drc sensors"""

import sys

from drc.cli.console import console_on
from drc.cli.libraries import checker_here
from drc.cli.options import Rules, Specs


def command(specs: Specs = None, rules: Rules = None) -> None:
    """List the sensors that drc knows."""
    from drc.reports.listings.sensor import write_sensors

    write_sensors(checker_here(specs, rules).library.specs(), console_on(sys.stdout))
