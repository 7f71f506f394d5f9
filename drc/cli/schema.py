"""drc schema"""

import json
from enum import StrEnum
from typing import Annotated, Any

import typer

from drc.cli.console import refusing_bad_input
from drc.cli.libraries import checker_here
from drc.cli.options import Rules, Specs


class Kind(StrEnum):
    board = "board"
    spec = "spec"
    rule = "rule"


def command(
    kind: Annotated[Kind, typer.Argument(case_sensitive=False, help="The kind of file.")] = Kind.board,
    specs: Specs = None,
    rules: Rules = None,
) -> None:
    """Print a JSON Schema for completion in an editor."""
    from drc.catalog.schema import rule_schema, spec_schema

    with refusing_bad_input():
        if kind is Kind.board:
            schema = _board_schema(specs or [], rules or [])
        else:
            schema = spec_schema() if kind is Kind.spec else rule_schema()
    print(json.dumps(schema, indent=1))


def _board_schema(specs: list[str], rules: list[str]) -> dict[str, Any]:
    from drc.board.schema import Sensor, board_schema
    from drc.netlist.schema import NETLIST_SCHEMA
    from drc.template.allowed_ranges import allowed_ranges
    from drc.waivers.schema import waivers_schema
    from drc.waveform.schema import CAPTURES_SCHEMA

    checker = checker_here(specs, rules)
    sensors = [Sensor(spec, allowed_ranges(checker.plans.of(spec), None)) for spec in checker.library.specs()]
    waivers = waivers_schema(checker.library.rules())
    return board_schema(sensors, {"waivers": waivers, "netlist": NETLIST_SCHEMA, "captures": CAPTURES_SCHEMA})
