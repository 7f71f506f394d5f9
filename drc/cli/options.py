"""The arguments and options that several commands take, and what they stand for."""

from enum import StrEnum
from typing import Annotated

import typer


class PlainFormat(StrEnum):
    text = "text"
    json = "json"


Sensor = Annotated[str, typer.Argument(metavar="SENSOR", help="A sensor family or a part number.")]
TextOrJson = Annotated[PlainFormat, typer.Option("--format", case_sensitive=False, help="The kind of output.")]
Specs = Annotated[list[str] | None, typer.Option("--specs", metavar="DIR", help="A folder of your own sensor specs.")]
Rules = Annotated[list[str] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rules.")]
