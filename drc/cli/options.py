"""The arguments and options that several commands take, and what they stand for."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from drc.cli.console import refusing_bad_input
from drc.errors import InputError, Location
from drc.reports.common.escaping import printable

if TYPE_CHECKING:
    from drc.catalog.library import Library
    from drc.catalog.model import Part, Spec
    from drc.pipeline import Checker


class PlainFormat(StrEnum):
    text = "text"
    json = "json"


Sensor = Annotated[str, typer.Argument(metavar="SENSOR", help="A sensor family or a part number.")]
TextOrJson = Annotated[PlainFormat, typer.Option("--format", case_sensitive=False, help="The kind of output.")]
Specs = Annotated[list[str] | None, typer.Option("--specs", metavar="DIR", help="A folder of your own sensor specs.")]
Rules = Annotated[list[str] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rules.")]
Strict = Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")]
SignOff = Annotated[
    bool, typer.Option("--sign-off", help="Before ordering a board: warnings fail, and nothing may be unchecked.")
]


def checker_with(specs: list[str] | None, rules: list[str] | None) -> "Checker":
    from drc.pipeline import Checker

    with refusing_bad_input():
        return Checker(specs or (), rules or ())


def sensor_named(library: "Library", name: str) -> "tuple[Spec, Part | None]":
    try:
        return library.find(name, Location(""))
    except InputError as error:
        raise typer.BadParameter(printable(error.problems[0].message), param_hint="SENSOR") from None
