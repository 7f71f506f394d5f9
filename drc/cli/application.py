"""The command line. Only the module of the command that is run is imported.

Each command's module has `add_arguments(parser)`, and `command(...)`, which takes those arguments by name and returns
the exit code. The docstring of `command` is its help.
"""

import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import NoReturn

from drc.cli.arguments import UsageError
from drc.cli.console import INVALID
from drc.errors import suggest
from drc.reports.common.escaping import printable
from drc.version import VERSION

COMMANDS = ("check", "init", "sensors", "show", "explain", "schema", "windows", "view", "inspect")
_INTERRUPTED = 130
_HELP_WIDTH = 80
# Marks an argument that follows `--`. No real argument can contain it.
_LITERAL = "\0"


class _Parser(ArgumentParser):
    def __init__(self, prog: str, description: str, usage: str | None = None) -> None:
        # With a fixed width, argparse does not import shutil to measure the terminal on every run.
        formatter = partial(RawDescriptionHelpFormatter, width=_HELP_WIDTH)
        super().__init__(prog, usage, description, formatter_class=formatter, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        super().error(printable(message.replace(_LITERAL, "")))


def run(arguments: Sequence[str]) -> int:
    """Run a command line, without the program's name, and return its exit code."""
    try:
        name = arguments[0] if arguments else ""
        return _run_command(name, arguments[1:]) if name in COMMANDS else _run_without_command(arguments)
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    except KeyboardInterrupt:
        return _INTERRUPTED


def _help_of(name: str) -> str:
    return "\n".join(line.strip() for line in (import_module(f"drc.cli.{name}").command.__doc__ or "").splitlines())


def _run_command(name: str, arguments: Sequence[str]) -> int:
    module, parser = import_module(f"drc.cli.{name}"), _Parser(f"drc {name}", _help_of(name))
    module.add_arguments(parser)
    # Before Python 3.12, argparse loses `--` when options and other arguments may come in any order.
    end = arguments.index("--") if "--" in arguments else len(arguments)
    words = [*arguments[:end], *(_LITERAL + word for word in arguments[end + 1 :])]
    parsed, unknown = parser.parse_known_intermixed_args(words)
    if unknown:
        options = [word.strip("[]") for word in parser.format_usage().split() if word.startswith("[--")]
        hint = suggest(unknown[0].partition("=")[0], options) if unknown[0].startswith("-") else ""
        parser.error(f"unexpected argument '{unknown[0]}'{hint}")
    try:
        code: int = module.command(**{key: _unmarked(value) for key, value in vars(parsed).items()})
    except UsageError as error:
        parser.error(str(error))
    return code


def _unmarked(value: object) -> object:
    if isinstance(value, list):
        return [_unmarked(item) for item in value]
    return value.removeprefix(_LITERAL) if isinstance(value, str) else value


def _run_without_command(arguments: Sequence[str]) -> int:
    """Print the version or the list of commands, or else say that the command is unknown."""
    if list(arguments[:1]) == ["--version"]:
        print(f"drc {VERSION}")
        return 0
    summaries = (f"  {name:9}{_help_of(name).splitlines()[0]}" for name in COMMANDS)
    about = "Check a CCD camera board against its image sensor's datasheet.\n\nCommands:\n" + "\n".join(summaries)
    parser = _Parser("drc", about, "drc COMMAND [ARGUMENTS]    (drc COMMAND --help lists them)")
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    if not arguments:
        parser.print_help(sys.stderr)
        return INVALID
    parser.parse_known_args(arguments[:1])
    return parser.error(f"unknown command '{arguments[0]}'{suggest(arguments[0], COMMANDS)}")
