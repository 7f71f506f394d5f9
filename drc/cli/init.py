"""drc init"""

from drc.cli.options import Rules, Sensor, Specs, checker_with, sensor_named
from drc.cli.streams import utf8_when_piped
from drc.reports.common.escaping import printable


def command(sensor: Sensor, specs: Specs = None, rules: Rules = None) -> None:
    """Print a starter board.

    It has every key that the sensor needs, with what is allowed in comments.
    """
    from drc.template.writer import Starter

    checker = checker_with(specs, rules)
    spec, part = sensor_named(checker.library, sensor)
    utf8_when_piped()
    print("\n".join(map(printable, Starter(checker.plans.of(spec), part).lines())))
