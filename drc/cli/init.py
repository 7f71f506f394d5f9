"""The command `drc init`, which prints a starter board."""

from drc.cli.libraries import checker_for_sensor
from drc.cli.options import Rules, Sensor, Specs
from drc.cli.streams import utf8_when_piped
from drc.reports.common.escaping import printable


def command(sensor: Sensor, specs: Specs = None, rules: Rules = None) -> None:
    """Print a starter board.

    It has every key that the sensor needs, with what is allowed in comments.
    """
    from drc.template.writer import Starter

    checker, spec, part = checker_for_sensor(sensor, specs, rules)
    utf8_when_piped()
    print("\n".join(map(printable, Starter(checker.plans.of(spec), part, library=checker.library).lines())))
