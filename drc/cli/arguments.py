"""The arguments and options that several commands take."""

from argparse import ArgumentParser
from collections.abc import Iterable


class UsageError(Exception):
    """An argument that cannot be used. The command prints it under its usage line and exits 2."""


def add_board(parser: ArgumentParser) -> None:
    parser.add_argument("board", metavar="BOARD", help="a board file")


def add_sensor(parser: ArgumentParser) -> None:
    parser.add_argument("sensor", metavar="SENSOR", help="a sensor family or a part number")


def add_format(parser: ArgumentParser, formats: Iterable[str] = ("text", "json")) -> None:
    parser.add_argument(
        "--format", dest="format_", type=str.lower, choices=list(formats), default="text", help="the kind of output"
    )


def add_folders(parser: ArgumentParser, rules: bool = True) -> None:
    """Add `--specs` and `--rules`, each of which may be repeated and gives a list."""
    parser.add_argument("--specs", metavar="DIR", action="append", default=[], help="a folder of your own sensor specs")
    if rules:
        parser.add_argument("--rules", metavar="DIR", action="append", default=[], help="a folder of your own rules")


def add_strictness(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="fail on warnings too")
    parser.add_argument(
        "--sign-off", action="store_true", help="before ordering a board: warnings fail, and nothing may be unchecked"
    )
