"""The command `drc init`, which prints a starter board."""

from argparse import ArgumentParser

from drc.cli.arguments import UsageError, add_folders, add_sensor
from drc.cli.console import refusing_bad_input
from drc.cli.libraries import checker_for_sensor
from drc.cli.streams import utf8_when_piped
from drc.reports.common.escaping import printable


def add_arguments(parser: ArgumentParser) -> None:
    add_sensor(parser)
    parser.add_argument("--from", dest="design", metavar="DESIGN", help="a schematic, layout or netlist to draft from")
    parser.add_argument("--reference", metavar="REF", help="the sensor's reference in it, if drc cannot tell")
    add_folders(parser)


def command(sensor: str, design: str | None, reference: str | None, specs: list[str], rules: list[str]) -> int:
    """Print a starter board.

    It has every key that the sensor needs, with what is allowed in comments.
    With --from, it also has the rails, levels and drivers of your design.
    """
    from drc.template.writer import Starter

    if reference is not None and design is None:
        raise UsageError("--reference names a part of the design, so it needs --from")
    checker, spec, part = checker_for_sensor(sensor, specs, rules)
    deck, draft = checker.decks.of(spec), None
    if design is not None:
        from drc.template.from_design.draft import draft_board

        with refusing_bad_input():
            draft = draft_board(design, reference, deck, part, checker.library)
    utf8_when_piped()
    print("\n".join(map(printable, Starter(deck, part, draft, checker.library).lines())))
    return 0
