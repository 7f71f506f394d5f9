"""The whole command line. Each command has a module, which imports what it needs only when it runs."""

import sys
from importlib import import_module
from typing import Annotated

import typer

from drc.version import VERSION

COMMANDS = ("check", "init", "sensors", "show", "explain", "schema", "windows", "view", "inspect")


def _version(wanted: bool) -> None:
    if wanted:
        print(f"drc {VERSION}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check a CCD camera board against its image sensor's datasheet."""


def application(commands: tuple[str, ...] = COMMANDS) -> typer.Typer:
    app = typer.Typer(add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)
    app.callback()(_options)
    for name in commands:
        app.command(name)(import_module(f"drc.cli.{name}").command)
    return app


def run() -> None:
    named = tuple(name for name in COMMANDS if [name] == sys.argv[1:2])
    application(named or COMMANDS)(prog_name="drc")
