"""The command `drc schema`."""

import json
from argparse import ArgumentParser
from typing import Any

from drc.cli.arguments import add_folders
from drc.cli.console import refusing_bad_input
from drc.cli.libraries import checker_here

KINDS = ("board", "spec", "rule", "part")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("kind", nargs="?", type=str.lower, choices=KINDS, default="board", help="the kind of file")
    add_folders(parser)


def command(kind: str, specs: list[str], rules: list[str]) -> int:
    """Print a JSON Schema for completion in an editor."""
    from drc.catalog.schema import rule_schema, spec_schema
    from drc.netlist.components.schema import part_schema

    schemas = {
        "board": lambda: _board_schema(specs, rules),
        "spec": spec_schema,
        "rule": rule_schema,
        "part": part_schema,
    }
    with refusing_bad_input():
        print(json.dumps(schemas[kind](), indent=1))
    return 0


def _board_schema(specs: list[str], rules: list[str]) -> dict[str, Any]:
    from drc.board.schema import Sensor, board_schema
    from drc.netlist.schema import NETLIST_SCHEMA
    from drc.template.allowed_ranges import allowed_ranges
    from drc.waivers.schema import waivers_schema
    from drc.waveform.schema import CAPTURES_SCHEMA

    checker = checker_here(specs, rules)
    sensors = [Sensor(spec, allowed_ranges(checker.decks.of(spec), None)) for spec in checker.library.specs()]
    waivers = waivers_schema(checker.library.rules())
    return board_schema(sensors, {"waivers": waivers, "netlist": NETLIST_SCHEMA, "captures": CAPTURES_SCHEMA})
