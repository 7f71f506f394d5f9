"""Which sensors and rules a command knows: drc's own, those given by options, and those that nearby boards name."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from drc.cli.arguments import UsageError
from drc.cli.console import refusing_bad_input
from drc.errors import InputError, Location
from drc.reports.common.escaping import printable

if TYPE_CHECKING:
    from drc.catalog.model import Part, Rule, Spec
    from drc.pipeline import Checker
    from drc.result import Report

_Folders = Sequence[str] | None


def _checker(specs: _Folders, rules: _Folders) -> "Checker":
    from drc.pipeline import Checker

    with refusing_bad_input():
        return Checker(specs or (), rules or ())


def _note_unusable(error: InputError) -> None:
    print(f"note: cannot use the folders that a board names: {printable(str(error.problems[0]))}", file=sys.stderr)


def checker_here(specs: _Folders, rules: _Folders) -> "Checker":
    """Return a checker with these folders or, if none is given, with those named by boards in the working folder."""
    from drc.ci.board_folders import folders_named_nearby
    from drc.pipeline import Checker

    if not (specs or rules) and (found := list(folders_named_nearby(below=False))):
        try:
            return Checker([path for each in found for path in each.specs], [p for each in found for p in each.rules])
        except InputError as error:
            _note_unusable(error)
    return _checker(specs, rules)


def checkers_to_search(specs: _Folders, rules: _Folders) -> "Iterator[Checker]":
    """Yield a checker with these folders and then, if none is given, one for each nearby board that names its own."""
    yield _checker(specs, rules)
    if not (specs or rules):
        from drc.ci.board_folders import folders_named_nearby
        from drc.pipeline import Checker

        for folders in folders_named_nearby(below=True):
            try:
                checker = Checker(*folders)
            except InputError as error:
                _note_unusable(error)
            else:
                yield checker


def checker_for_sensor(name: str, specs: _Folders, rules: _Folders) -> "tuple[Checker, Spec, Part | None]":
    """Find a sensor by family or part number, with the first checker that knows it."""
    messages = []
    for checker in checkers_to_search(specs, rules):
        try:
            return checker, *checker.library.find(name, Location(""))
        except InputError as error:
            messages.append(error.problems[0].message)
    raise UsageError(messages[-1])


def rules_in_use(report: "Report", specs: Sequence[str], rules: Sequence[str]) -> "list[Rule]":
    """Return every rule that the boards of a report were checked with, those in their own folders included."""
    from drc.pipeline import Checker

    files = dict.fromkeys(board.file for board in report.boards if board.checks)
    if not files:
        return []
    checker = Checker(specs, rules)
    libraries = {id(checker.library): checker.library}
    for file in files:
        # The file has just been checked, so it is unreadable only if it has changed since or was a pipe.
        with suppress(InputError):
            library = checker.library_of(file) if os.path.isfile(file) else checker.library
            libraries[id(library)] = library
    return list({rule.id: rule for library in libraries.values() for rule in library.rules()}.values())
